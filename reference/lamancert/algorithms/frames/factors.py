"""The triangular factors that an elimination leaves, and sparse equations solved by them."""

from heapq import heapify, heappop, heappush

from lamancert.algorithms.arrays import Ints, ints, stacked
from lamancert.algorithms.frames.elimination import Elimination, plus
from lamancert.algorithms.frames.matrix import Vector
from lamancert.algorithms.graph import NONE, places


class Table:
    """A square matrix: line k has value[i] at index[i], for start[k] <= i < start[k + 1]."""

    def __init__(self, start: Ints, entries: int) -> None:
        self.start: Ints = start
        self.line: Ints = ints(entries, 0)
        self.index: Ints = ints(entries, 0)
        self.value: Ints = ints(entries, 0)


class Factors:
    """Both factors in one matrix, whose rows and columns are numbered by their steps."""

    def __init__(self, done: Elimination) -> None:
        self.prime: int = done.prime
        self.pivots: Ints = stacked(done.pivots)
        self.order: Ints = stacked(done.order)
        self.inverses: Ints = stacked(done.inverses)
        self.rank: int = len(self.order)
        self.step_of_row: Ints = places(self.pivots, len(done.weight))
        self.step_of_column: Ints = places(self.order, len(done.holders))
        rows = looked_up(stacked(done.left_row), self.step_of_row)
        columns = looked_up(stacked(done.left_column), self.step_of_column)
        table = tabled(self.rank, columns, rows, stacked(done.left_value))
        self.by_column: Table = table
        self.by_row: Table = tabled(self.rank, table.index, table.line, table.value)


class Solver:
    """Combines the matrix's rows, or else its columns. Call those lines, and the others places."""

    def __init__(self, factors: Factors, of_rows: bool) -> None:
        self.prime: int = factors.prime
        self.inverses: Ints = factors.inverses
        self.table: Table = factors.by_row if of_rows else factors.by_column
        self.lines: Ints = factors.pivots if of_rows else factors.order
        self.step_of_line: Ints = factors.step_of_row if of_rows else factors.step_of_column
        self.step_of_place: Ints = factors.step_of_column if of_rows else factors.step_of_row
        self.rest: Ints = ints(factors.rank, 0)
        self.is_queued: Ints = ints(factors.rank, 0)
        self.work: int = 0

    def spare(self) -> list[int]:
        """Return the lines that have no step."""
        return [i for i in range(len(self.step_of_line)) if self.step_of_line[i] == NONE]

    def cancelling(self, vector: Vector) -> Vector:
        """Return weights for the steps' lines that cancel a vector at the steps' places.

        The work goes by the entries that are met, and not by the size of the matrix.
        """
        steps = []
        for place, exact in vector.items():
            k = self.step_of_place[place]
            if k != NONE:
                self.rest[k] = -exact % self.prime
                steps.append(k)
        weights = {}
        for k in self.sweep(self.sweep(steps, 1), -1):
            weights[self.lines[k]] = plus(0, self.rest[k], self.inverses[k], self.prime)
            self.rest[k] = 0
        return weights

    def sweep(self, steps: list[int], way: int) -> list[int]:
        """Substitute forwards (1) or backwards (-1), and return the steps that are not 0."""
        queue, found = [], []
        for step in steps:
            self.is_queued[step] = 1
            queue.append(way * step)
        heapify(queue)
        while queue:
            step = way * heappop(queue)
            self.is_queued[step] = 0
            if self.rest[step] != 0:
                found.append(step)
                self.spread(step, way, queue)
        return found

    def spread(self, k: int, way: int, queue: list[int]) -> None:
        """Substitute step k in the steps that are still to come."""
        table = self.table
        factor = plus(0, self.rest[k], -self.inverses[k], self.prime)
        for at in range(table.start[k], table.start[k + 1]):
            j = table.index[at]
            if way * (j - k) > 0 and table.value[at] != 0:
                self.rest[j] = plus(self.rest[j], factor, table.value[at], self.prime)
                if not self.is_queued[j]:
                    self.is_queued[j] = 1
                    heappush(queue, way * j)
        self.work += table.start[k + 1] - table.start[k]


def factored(
    rows: list[Vector], columns: int, leading: int, prime: int, limit: int
) -> Factors | None:
    """Eliminate, starting with the leading rows. Return None if the work is past the limit."""
    elimination = Elimination(len(rows), columns, prime)
    for r in range(len(rows)):
        elimination.load(r, rows[r])
    return Factors(elimination) if elimination.run(leading, limit + elimination.work) else None


def tabled(size: int, line: Ints, index: Ints, value: Ints) -> Table:
    """Sort entries by their line, and otherwise keep their order. NONE drops an entry."""
    start = ints(size + 1, 0)
    for i in range(len(line)):
        if line[i] != NONE and index[i] != NONE:
            start[line[i]] += 1
    for k in range(size):
        start[k + 1] += start[k]
    table = Table(start, start[size])
    for i in reversed(range(len(line))):
        if line[i] != NONE and index[i] != NONE:
            start[line[i]] -= 1
            at = start[line[i]]
            table.line[at], table.index[at], table.value[at] = line[i], index[i], value[i]
    return table


def looked_up(keys: Ints, table: Ints) -> Ints:
    """Return the table's entry for each key."""
    found = ints(len(keys), 0)
    for k in range(len(keys)):
        found[k] = table[keys[k]]
    return found
