"""Frames with coordinates, for the benchmarks and the tests."""

from collections.abc import Iterable
from pathlib import Path
from random import Random
from typing import NamedTuple


class Shape(NamedTuple):
    """Bars between the joints 0..n-1, their coordinates as text, and the supports."""

    bars: list[tuple[int, int]]
    joints: list[tuple[str, str]]
    pins: list[int]
    rollers: list[int]

    def write(self, folder: Path, seed: int | None = None) -> list[str]:
        """Write both files, with a seed relabelled and shuffled. Return a command's arguments."""
        names, random = [f"J{v}" for v in range(len(self.joints))], Random(seed)
        if seed is not None:
            random.shuffle(names)
        supports = dict.fromkeys(self.pins, " pin") | dict.fromkeys(self.rollers, " roller 0 1")
        files = {
            folder / "bars.txt": [f"{names[u]} {names[v]}\n" for u, v in self.bars],
            folder / "joints.txt": [
                f"{names[v]} {x} {y}{supports.get(v, '')}\n" for v, (x, y) in enumerate(self.joints)
            ],
        }
        for path, lines in files.items():
            if seed is not None:
                random.shuffle(lines)
            path.write_text("".join(lines))
        return [str(folder / "bars.txt"), "--joints", str(folder / "joints.txt")]


def shaken(points: Iterable[tuple[int, int]], places: int) -> list[tuple[str, str]]:
    """Add to each coordinate a random fraction with so many decimal places."""
    random = Random(0)

    def written(x: int) -> str:
        return f"{x}.{random.randrange(10**places):0{places}}" if places else str(x)

    return [(written(x), written(y)) for x, y in points]


def pratt(n: int, places: int = 0, crossed: bool = False) -> Shape:
    """A truss on a pin and a roller. Its diagonals fall to the middle, or `crossed`, both ways."""
    panels = n // 2 - 1
    bars = [(2 * k, 2 * k + 1) for k in range(panels + 1)] + [(v, v + 2) for v in range(2 * panels)]
    bars += [(2 * k + 1, 2 * k + 2) for k in range(panels) if crossed or 2 * k < panels]
    bars += [(2 * k, 2 * k + 3) for k in range(panels) if crossed or 2 * k >= panels]
    points = [(4 * k, y) for k in range(panels + 1) for y in (0, 5)]
    return Shape(bars, shaken(points, places), [0], [2 * panels])


def lattice(side: int, places: int = 0, share: float = 1.0) -> Shape:
    """A share of the bars of a triangulated lattice, on a pin and a roller at its lower corners."""
    random, cells = Random(0), [(i, j) for j in range(side) for i in range(side)]
    bars = [
        (j * side + i, (j + dj) * side + i + di)
        for i, j in cells
        for di, dj in ((1, 0), (0, 1), (-1, 1))
        if 0 <= i + di < side and j + dj < side and random.random() < share
    ]
    return Shape(bars, shaken([(6 * i + 3 * j, 5 * j) for i, j in cells], places), [0], [side - 1])


def four_bars(cranks: int, places: int = 3) -> Shape:
    """A row of pinned cranks, each coupled to the next. The one flex gains digits with each."""
    bars = [(2 * k, 2 * k + 1) for k in range(cranks)]
    bars += [(2 * k + 1, 2 * k + 3) for k in range(cranks - 1)]
    points = [(4 * k, y) for k in range(cranks) for y in (0, 5)]
    return Shape(bars, shaken(points, places), list(range(0, 2 * cranks, 2)), [])
