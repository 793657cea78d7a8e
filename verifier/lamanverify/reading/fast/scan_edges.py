"""An edge list in which each line is two labels of ASCII letters, digits and `_`."""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.edges import chain_edges


class Labels:
    """The labels so far. Looking one up makes no string.

    A small number is its own slot, from `hashed` on, if it follows the same `prefix` of letters as
    in the first label. Other labels have the slots before that.
    """

    def __init__(self, text: bytes, most: int) -> None:
        self.text: bytes = text
        self.prefix: int = 0
        while self.prefix < len(text) and text[self.prefix] > ord("9"):
            self.prefix += 1
        self.found: list[str] = []
        self.first_at: Ints = ints(most, 0)
        self.hashed: int = 1 << most.bit_length()
        self.slots: Ints = ints(self.hashed + most, NOBODY)
        self.probes: int = 16 * most  # labels that are made to collide use these up

    def vertex(self, start: int, stop: int) -> int:
        """Return the vertex of the label text[start:stop], or NOBODY to give up."""
        slot = self.own_slot(start, stop)
        if slot == NOBODY:
            slot = self.hashed_slot(start, stop)
        if slot == NOBODY:
            return NOBODY
        if self.slots[slot] == NOBODY:
            self.slots[slot] = len(self.found)
            self.first_at[len(self.found)] = start
            self.found.append(self.text[start:stop].decode("ascii"))
        return self.slots[slot]

    def own_slot(self, start: int, stop: int) -> int:
        """Return the slot of a small number with no leading zero, and NOBODY for other labels."""
        number, most = 0, len(self.first_at)
        first = start + self.prefix
        if first >= stop:
            return NOBODY
        for k in range(self.prefix):
            if self.text[start + k] != self.text[k]:
                return NOBODY
        for at in range(first, stop):
            digit = self.text[at] - ord("0")
            if not 0 <= digit <= 9 or (number == 0 and at > first) or 10 * number + digit >= most:
                return NOBODY
            number = 10 * number + digit
        return self.hashed + number

    def hashed_slot(self, start: int, stop: int) -> int:
        """Return the slot that has the label or is free for it, or NOBODY."""
        slot = 0
        for at in range(start, stop):
            slot = (slot + self.text[at]) * 0x2545F491 >> 16 & 0x7FFFFFFF
        while self.probes > 0:
            self.probes -= 1
            slot &= self.hashed - 1
            v = self.slots[slot]
            if v == NOBODY or self.is_again(start, stop, self.first_at[v]):
                return slot
            slot += 1
        return NOBODY

    def is_again(self, start: int, stop: int, earlier: int) -> bool:
        """Is text[start:stop] the whole label that starts at an earlier place?"""
        for k in range(stop - start):
            if self.text[start + k] != self.text[earlier + k]:
                return False
        return not is_word(self.text[earlier + stop - start])


def scan_edges(text: bytes, longest: int, ends: Ints) -> list[str] | None:
    """Fill `ends`, which has two places for each line, and return the labels."""
    labels, at = Labels(text, len(ends)), 0
    for p in range(len(ends)):
        start = at
        while at < len(text) and is_word(text[at]):
            at += 1
        mark = text[at] if at < len(text) else ord("\n")
        is_due = mark == ord("\n") if p % 2 else mark == ord(" ") or mark == ord("\t")
        if not is_due or not 0 < at - start <= longest:
            return None
        ends[p] = labels.vertex(start, at)
        if ends[p] == NOBODY:
            return None
        at += 1
    return labels.found if at >= len(text) else None


def is_word(mark: int) -> bool:
    """Is this the code of an ASCII letter, a digit or `_`?"""
    return ord("0") <= mark <= ord("9") or ord("a") <= mark | 32 <= ord("z") or mark == ord("_")


def is_simple(n: int, ends: Ints) -> bool:
    """Is there no loop, and no repeated edge?"""
    first, other = ints(n, NOBODY), ints(n, NOBODY)
    following = chain_edges(ends, first)
    for u in range(n):
        other[u] = u
        p = first[u]
        while p != NOBODY:
            if other[ends[p]] == u:
                return False
            other[ends[p]] = u
            p = following[p]
    return True
