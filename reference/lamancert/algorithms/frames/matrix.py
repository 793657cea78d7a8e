"""A frame's rigidity matrix, in exact integers. The unknowns 2v and 2v+1 are v's velocity."""

from typing import NamedTuple

Vector = dict[int, int]
"""The entries that are not 0."""


class Framework(NamedTuple):
    """Joint v stands at xy[2v], xy[2v+1]. A reaction is a joint and a direction."""

    xy: list[int]
    ends: list[int]
    reactions: list[tuple[int, int, int]]

    def rows(self) -> list[Vector]:
        """Return a row for each reaction, and then one for each bar."""
        xy = self.xy
        rows = [{2 * v: dx, 2 * v + 1: dy} for v, dx, dy in self.reactions]
        for u, v in zip(self.ends[0::2], self.ends[1::2]):
            a, b = 2 * u, 2 * v
            dx, dy = xy[a] - xy[b], xy[a + 1] - xy[b + 1]
            rows.append({a: dx, a + 1: dy, b: -dx, b + 1: -dy})
        return [row if all(row.values()) else without_zeros(row) for row in rows]

    def held_by(self, bar: int) -> "Framework":
        """Return a free body with one end of a bar pinned, and the other kept from turning."""
        u, v, xy = self.ends[2 * bar], self.ends[2 * bar + 1], self.xy
        across = v, xy[2 * u + 1] - xy[2 * v + 1], xy[2 * v] - xy[2 * u]
        return Framework(xy, self.ends, [(u, 1, 0), (u, 0, 1), across])


def without_zeros(vector: Vector) -> Vector:
    """Return the entries that are not 0."""
    return {i: x for i, x in vector.items() if x}


def transposed(rows: list[Vector], columns: int) -> list[Vector]:
    """Return the columns."""
    found: list[Vector] = [{} for _ in range(columns)]
    for r, row in enumerate(rows):
        for c, x in row.items():
            found[c][r] = x
    return found


def add_combination(total: Vector, lines: list[Vector], weights: Vector) -> None:
    """Add to `total` each line times its weight. That may leave zeros in it."""
    for i, weight in weights.items():
        for j, x in lines[i].items():
            total[j] = total.get(j, 0) + weight * x
