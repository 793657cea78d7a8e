"""Sparse Gaussian elimination modulo a prime below 2^31, so that each value fits an `Ints`."""

from heapq import heappop, heappush
from typing import Final

from lamancert.algorithms.arrays import Ints, Stack, ints
from lamancert.algorithms.frames.matrix import Vector
from lamancert.algorithms.graph import NONE

NEW_ENTRY: Final = 10
"""The work that an entry is charged when it appears, so that a limit on work bounds memory."""


class Elimination:
    """Step k solves the row `pivots[k]` for the unknown `order[k]`, and takes it out of the rest.

    The open row r has its entries in `column` and `value`, from first[r] to before stop[r]. One
    that has cancelled stays, as a 0, since the certificate lists all that a row ever holds.

    weight     for each open row, its entries that are not 0; NONE once it has had its step
    holders    for each column, the open rows with an entry in it
    latest     for each column, the start of a chain, through `earlier`, of each `holder` so far
    left_*     each entry as it left the open rows, with its row or with its column
    """

    def __init__(self, rows: int, columns: int, prime: int) -> None:
        self.prime: int = prime
        self.work: int = 0
        self.first: Ints = ints(rows, 0)
        self.stop: Ints = ints(rows, 0)
        self.room: Ints = ints(rows, 0)
        self.weight: Ints = ints(rows, 0)
        self.used: int = 0
        self.column: Ints = ints(8 * rows, 0)
        self.value: Ints = ints(8 * rows, 0)
        self.holders: Ints = ints(columns, 0)
        self.latest: Ints = ints(columns, NONE)
        self.links: int = 0
        self.holder: Ints = ints(8 * rows, 0)
        self.earlier: Ints = ints(8 * rows, 0)
        self.solved: Ints = ints(columns, 0)
        self.met: Ints = ints(columns, NONE)
        self.waiting: list[int] = []
        self.pivots: Stack = Stack()
        self.order: Stack = Stack()
        self.inverses: Stack = Stack()
        self.left_row: Stack = Stack()
        self.left_column: Stack = Stack()
        self.left_value: Stack = Stack()

    def load(self, r: int, row: Vector) -> None:
        """Enter a row of exact integers."""
        for c, exact in row.items():
            residue = exact % self.prime
            if residue:
                self.append(r, c, residue)
        self.wait(r)

    def run(self, leading: int, limit: int) -> bool:
        """Take the leading rows, and then always the shortest. False: that is too much work.

        This grows a truss triangle by triangle, with next to no new entries.
        """
        for r in range(leading):
            if self.weight[r] > 0:
                self.step(r)
        while self.waiting and self.work <= limit:
            weight, row = divmod(heappop(self.waiting), len(self.weight))
            if self.weight[row] == weight:
                self.step(row)
        return not self.waiting

    def wait(self, r: int) -> None:
        """Queue a row by its weight. Its older places in the queue are passed over."""
        if self.weight[r] > 0:
            heappush(self.waiting, self.weight[r] * len(self.weight) + r)

    def step(self, r: int) -> None:
        """Solve a row for its rarest column, and substitute that in the other rows."""
        pivot = self.rarest(r)
        c, inverse = self.column[pivot], inverse_of(self.value[pivot], self.prime)
        self.pivots.append(r)
        self.order.append(c)
        self.inverses.append(inverse)
        self.weight[r] = NONE
        for at in range(self.first[r], self.stop[r]):
            self.leave(r, at)
            if at != pivot:
                self.solved[self.column[at]] = plus(0, inverse, -self.value[at], self.prime)
        link = self.latest[c]
        while link != NONE:
            other = self.holder[link]
            if self.weight[other] != NONE:
                self.substitute(r, other, self.take(other, c))
            link = self.earlier[link]
        for at in range(self.first[r], self.stop[r]):
            self.solved[self.column[at]] = 0

    def rarest(self, r: int) -> int:
        """Return the place of the row's entry, not 0, whose column the fewest rows hold."""
        best, fewest = self.first[r], len(self.weight) + 1
        for at in range(self.first[r], self.stop[r]):
            if self.value[at] != 0 and self.holders[self.column[at]] < fewest:
                best, fewest = at, self.holders[self.column[at]]
        return best

    def take(self, r: int, c: int) -> int:
        """Remove a row's entry in a column, and return its value."""
        at, last = self.first[r], self.stop[r] - 1
        while self.column[at] != c:
            at += 1
        self.work += at - self.first[r]
        value = self.value[at]
        self.leave(r, at)
        self.column[at], self.value[at], self.stop[r] = self.column[last], self.value[last], last
        return value

    def substitute(self, source: int, r: int, factor: int) -> None:
        """Add a multiple of `solved`, which comes from the row `source`, to the row r."""
        if factor == 0:
            return
        column, value, solved, met = self.column, self.value, self.solved, self.met
        before, weight = self.weight[r], 0
        for at in range(self.first[r], self.stop[r]):
            if solved[column[at]] != 0:
                value[at] = plus(value[at], factor, solved[column[at]], self.prime)
                met[column[at]] = r
            if value[at] != 0:
                weight += 1
        self.weight[r] = weight
        for at in range(self.first[source], self.stop[source]):
            c = column[at]
            if solved[c] != 0 and met[c] != r:
                self.append(r, c, plus(0, factor, solved[c], self.prime))
            met[c] = NONE
        self.work += self.stop[r] - self.first[r]
        if self.weight[r] != before:
            self.wait(r)

    def append(self, r: int, c: int, value: int) -> None:
        """Give a row an entry, not 0, in a new column."""
        if self.stop[r] == self.room[r]:
            self.move(r)
        self.column[self.stop[r]], self.value[self.stop[r]] = c, value
        self.stop[r] += 1
        self.weight[r] += 1
        if self.links == len(self.holder):
            self.holder, self.earlier = doubled(self.holder), doubled(self.earlier)
        self.holder[self.links], self.earlier[self.links] = r, self.latest[c]
        self.latest[c] = self.links
        self.links += 1
        self.holders[c] += 1
        self.work += NEW_ENTRY

    def move(self, r: int) -> None:
        """Move a full row to the end of the arrays, with twice the room."""
        first, size = self.first[r], self.stop[r] - self.first[r]
        room = self.used + 2 * size + 6
        while room > len(self.column):
            self.column, self.value = doubled(self.column), doubled(self.value)
        for k in range(size):
            self.column[self.used + k] = self.column[first + k]
            self.value[self.used + k] = self.value[first + k]
        self.first[r], self.stop[r], self.room[r] = self.used, self.used + size, room
        self.used = room

    def leave(self, r: int, at: int) -> None:
        """Note an entry that leaves the open rows."""
        self.left_row.append(r)
        self.left_column.append(self.column[at])
        self.left_value.append(self.value[at])
        self.holders[self.column[at]] -= 1


def plus(x: int, factor: int, y: int, prime: int) -> int:
    """Return x + factor * y. As arguments, they are multiplied in 64 bits when compiled."""
    return (x + factor * y) % prime


def inverse_of(x: int, prime: int) -> int:
    """Return the inverse of a residue that is not 0."""
    return pow(x, -1, prime)


def doubled(values: Ints) -> Ints:
    """Return a copy with as much room again."""
    larger = ints(2 * len(values), 0)
    for k in range(len(values)):
        larger[k] = values[k]
    return larger
