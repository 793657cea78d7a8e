"""A JSON list of small natural numbers and nulls, or a list of such lists."""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.flat import CrossEdges


class Table:
    """The list that starts at text[at] and ends before `stop`. Reading moves `at` past it.

    entries   its `count` numbers, with NOBODY for null
    start     row r of its `rows` is entries[start[r]:start[r + 1]]
    """

    def __init__(self, text: str, at: int, stop: int) -> None:
        self.text: str = text
        self.at: int = at
        self.entries: Ints = ints(text.count(",", at, stop) + 1, 0)
        self.start: Ints = ints(text.count("[", at, stop), 0)
        self.count: int = 0
        self.rows: int = 0
        self.has_null: bool = False
        self.narrowest: int = len(self.entries)
        self.widest: int = 0

    def read(self) -> bool:
        """Read the list, and say whether it is one of ours. IndexError also says that it is not."""
        self.at += 1
        if self.peek() != ord("["):
            return self.read_numbers()
        mark = ord(",")
        while mark == ord(","):
            if self.take() != ord("[") or not self.read_numbers():
                return False
            width = self.count - self.start[self.rows]
            self.narrowest, self.widest = min(self.narrowest, width), max(self.widest, width)
            self.rows += 1
            self.start[self.rows] = self.count
            mark = self.take()
        return mark == ord("]")

    def read_numbers(self) -> bool:
        """Read from just after a `[` to just after its `]`."""
        mark = self.take() if self.peek() == ord("]") else ord(",")
        while mark == ord(","):
            if not self.read_number():
                return False
            mark = self.take()
        return mark == ord("]")

    def read_number(self) -> bool:
        """Read null, or up to nine digits with no leading zero."""
        first, value = self.peek(), 0
        at = self.at
        if first == ord("n") and self.text.startswith("null", at):
            at, value, self.has_null = at + 4, NOBODY, True
        else:
            digit, last = first - ord("0"), at + (1 if first == ord("0") else 9)
            while 0 <= digit <= 9 and at < last:
                value = 10 * value + digit
                at += 1
                digit = ord(self.text[at]) - ord("0")
        if at == self.at:
            return False
        self.entries[self.count], self.at = value, at
        self.count += 1
        return True

    def peek(self) -> int:
        """Pass white space, and return the code of the next character."""
        mark = ord(self.text[self.at])
        while mark == ord(" ") or mark == ord("\n") or mark == ord("\t") or mark == ord("\r"):
            self.at += 1
            mark = ord(self.text[self.at])
        return mark

    def take(self) -> int:
        """Return the same, and pass that character too."""
        mark = self.peek()
        self.at += 1
        return mark

    def copy_into(self, cross: CrossEdges, first: int) -> None:
        """Make the rows, which are four wide, the cross edges from `first` on."""
        for r in range(self.rows):
            cross.u[first + r], cross.v[first + r] = self.entries[4 * r], self.entries[4 * r + 1]
            cross.x[first + r] = self.entries[4 * r + 2]
            cross.y[first + r] = self.entries[4 * r + 3]
