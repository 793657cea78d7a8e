"""The numbers of vertices that the parts of the suite take."""

from collections.abc import Iterator
from itertools import count
from math import sqrt
from random import Random
from typing import NamedTuple

MODEST = 300
"""Up to here a quadratic program is quick. A larger graph may take it seconds."""
WORD = 32
BESIDE = 0, 1, -1, 2
LEAN = 0.7
"""Under 1, it leans to large sizes, which the other parts of the suite leave out."""
GOLDEN = (sqrt(5) - 1) / 2
"""Its multiples leave no wide gap modulo 1, however few of them are taken."""


def power_within(number: int) -> int:
    """Return the greatest power of two that is no greater."""
    return 1 << number.bit_length() >> 1


class Sizes(NamedTuple):
    """The fewest vertices and the most."""

    low: int
    high: int

    def capped(self, cap: int) -> "Sizes":
        """Return the small end, which keeps some breadth even if it starts past the cap."""
        return Sizes(self.low, min(self.high, max(cap, 2 * self.low)))

    def at(self, share: float) -> int:
        """Return the size that lies this share of the way up, on a scale of logarithms."""
        return round(float(self.low * (self.high / self.low) ** share))

    def growing(self, rng: Random) -> Iterator[int]:
        """Yield sizes without end: a ladder first, then random ones that are mostly small."""
        n = self.low
        while n < self.high:
            yield n
            n = n * 5 // 2
        yield self.high
        while True:
            yield self.at(rng.random() ** 2)

    def spread(self, rng: Random) -> Iterator[int]:
        """Yield sizes without end, evenly spread. Every third large one fills whole words."""
        sizes = Sizes(max(self.low, min(WORD, self.high // 2)), self.high)
        start = rng.random()
        for turn in count():
            n = sizes.at(((start + turn * GOLDEN) % 1) ** LEAN)
            whole = n - n % WORD
            yield whole if turn % 3 == 0 and whole >= max(self.low, 8 * WORD) else n

    def powers(self, least: int) -> list[int]:
        """Return the powers of two from `least`, until they are past the largest size."""
        return [least << shift for shift in range(self.high.bit_length())]

    def near_powers(self) -> list[int]:
        """Return the sizes at and beside the powers of two, and some other round ones.

        They go up to two past a power, where a degree or a set of n-2 reaches it, and 2n-3 passes
        the next.
        """
        powers = self.powers(WORD)
        near = [power + step for step in BESIDE for power in powers]
        near += [3 * power for power in powers]
        near += [lead * 10**k for k in range(2, len(str(self.high))) for lead in (1, 2, 5)]
        return [n for n in near if self.low <= n <= self.high]

    def last_multiples(self) -> list[int]:
        """Return more sizes of that sort, for a fault that takes many words to show."""
        last = {self.high - self.high % power for power in self.powers(WORD)}
        last |= {self.high - self.high % (2 * WORD) + step for step in BESIDE}
        return sorted(n for n in last.difference(self.near_powers()) if self.low <= n <= self.high)

    def graded(self) -> Iterator[tuple[int, int]]:
        """Yield the sizes of a flaw and of its graph.

        The flaws are at, beside and between the powers of two. The graphs count down from the
        largest size, and so leave every remainder by a word.
        """
        flaws = [k for p in self.powers(4) for k in (p - 1, p, p + 1, 3 * p // 2)]
        graphs = (max(self.low, self.high - turn) for turn in count())
        return ((k, n) for k, n in zip(flaws, graphs) if 4 <= k <= n - 2)
