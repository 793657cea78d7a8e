"""Self-stresses among neighbouring joints, such as that of a braced panel or of a wheel.

An elimination pairs each spare bar with a circuit that may span the frame, and whose forces then
have too many digits. So the frame is grown joint by joint, and each bar that may be spare is first
tried against the earlier bars near it.
"""

from collections import Counter
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count, islice
from math import gcd

from lamancert.algorithms.frames.matrix import Framework, Vector

MOST_JOINTS = 32
"""The size of a neighbourhood, and the most neighbours of one joint that are looked at."""


class Span:
    """Rows in echelon form. A row also says, under the keys ~r, which rows r it is the sum of."""

    def __init__(self) -> None:
        self.place: dict[int, int] = {}
        self.ending_in: dict[int, Vector] = {}
        self.work = 0

    def entered(self, r: int, row: Vector) -> Vector:
        """Return a row of the matrix, with its joints numbered by their places here."""
        return {2 * self.place[c // 2] + c % 2: x for c, x in row.items()} | {~r: 1}

    def add(self, r: int, row: Vector) -> None:
        """Add a row of the matrix."""
        row = self.reduced(self.entered(r, row))
        if max(row) >= 0:
            self.ending_in[max(row)] = row

    def reduced(self, row: Vector) -> Vector:
        """Cancel a row's last column for as long as another row ends in it."""
        while (last := max(row)) in self.ending_in:
            other = self.ending_in[last]
            common = gcd(row[last], other[last])
            keep, take = other[last] // common, row[last] // common
            row = {c: keep * x for c, x in row.items()}
            for c, x in other.items():
                row[c] = row.get(c, 0) - take * x
            common = gcd(*row.values())
            row = {c: x // common for c, x in row.items() if x}
            self.work += len(row) * (1 + (keep.bit_length() + take.bit_length()) // 256)
        return row


class Growth:
    """The frame so far: each joint's reactions, and its bars by their other ends, as rows."""

    def __init__(self, frame: Framework, rows: list[Vector]) -> None:
        self.rows, self.work = rows, 0
        self.bars: list[dict[int, int]] = [{} for _ in frame.xy[::2]]
        self.reactions: dict[int, list[int]] = {}
        for r, (v, _, _) in enumerate(frame.reactions):
            self.reactions.setdefault(v, []).append(r)

    def self_stress(self, r: int, u: int, v: int) -> Vector | None:
        """Return a self-stress of the new bar r, from u to v, and of the frame so far nearby."""
        span, target = Span(), None
        for joint in islice(self.joints_near([v, *islice(self.bars[u], 2), u]), MOST_JOINTS):
            bars = [self.bars[joint][other] for other in span.place if other in self.bars[joint]]
            span.place[joint] = len(span.place)
            for row in [*self.reactions.get(joint, ()), *bars]:
                span.add(row, self.rows[row])
            if u in span.place:
                target = span.reduced(target or span.entered(r, self.rows[r]))
                if max(target) < 0:
                    break
        self.work += span.work + len(span.place)
        return {~key: x for key, x in target.items()} if target and max(target) < 0 else None

    def joints_near(self, first: list[int]) -> Iterator[int]:
        """Yield the first joints, and then always the one that is best tied to those so far."""
        yield from dict.fromkeys(first)  # a parallel bar names its end twice
        inside, fresh, ties = set(first), first, Counter[int]()
        while True:
            for joint in fresh:
                for other in islice(self.bars[joint], MOST_JOINTS):
                    if other not in inside:
                        ties[other] = ties.get(other, len(self.reactions.get(other, ()))) + 1
            self.work += len(ties) // 4
            best = max(ties, key=ties.__getitem__, default=None)
            if best is None or ties.pop(best) < 2:
                return
            yield best
            inside.add(best)
            fresh = [best]


def local_stresses(
    frame: Framework, rows: list[Vector], too_large: int, work: int
) -> dict[int, Vector]:
    """Return spare rows, each with a self-stress that loads none of the later ones."""
    growth, found = Growth(frame, rows), {}
    for r, u, v in bars_as_grown(frame):
        if len(growth.bars[u]) + len(growth.reactions.get(u, ())) >= 2:
            stress = growth.self_stress(r, u, v)
            if growth.work > work or (stress and max(map(abs, stress.values())) >= too_large):
                break
            if stress:
                found[r] = stress
        growth.bars[u][v] = growth.bars[v][u] = r
    return found


def bars_as_grown(frame: Framework) -> Iterator[tuple[int, int, int]]:
    """Yield each bar's row, new end and old end.

    The next joint is the one with most bars to old joints. But it waits while those bars do not
    form a fan of triangles, since it would close a ring that no local self-stress goes round.
    """
    bars: list[list[tuple[int, int]]] = [[] for _ in frame.xy[::2]]
    for r, u, v in zip(count(len(frame.reactions)), frame.ends[0::2], frame.ends[1::2]):
        bars[u].append((r, v))
        bars[v].append((r, u))
    ties: list[set[int]] = [set() for _ in bars]
    is_old, triangles, clock = [False] * len(bars), [0] * len(bars), count()
    for root in [frame.reactions[0][0], *range(len(bars))]:
        queue = [(False, 0, 0, root)]
        while queue:
            _, minus_ties, _, u = heappop(queue)
            if is_old[u] or len(ties[u]) != -minus_ties:
                continue
            is_old[u] = True
            for r, v in bars[u]:
                if is_old[v]:
                    yield r, u, v
                    continue
                triangles[v] += len(ties[v] & ties[u])
                waits = triangles[v] < max(1, len(ties[v]))
                ties[v].add(u)
                heappush(queue, (waits, -len(ties[v]), next(clock), v))
