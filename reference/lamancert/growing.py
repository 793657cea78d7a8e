"""Graphs grown by Henneberg steps, so that their answer is known from how they were made."""

from collections.abc import Iterable
from itertools import combinations

from lamancert.algorithms.graph import Edge

Step = tuple[bool, int, int]
"""Whether to split an edge, and two choices. Any numbers do, so a list of steps can be cut."""


def grow(n: int, start: list[Edge], steps: Iterable[Step], kept: int = 0) -> list[Edge]:
    """Add a vertex a step to a graph on 0..n-1, and never split its first `kept` edges."""
    edges = start.copy()
    for new, (split, first, second) in enumerate(steps, start=n):
        if split and new > 2:
            index = kept + first % (len(edges) - kept)
            joined = sorted(edges[index])
            edges[index] = edges[-1]
            edges.pop()
        else:
            joined = [first % new]
        other = second % (new - len(joined))
        for taken in joined:
            other += other >= taken
        edges += [(v, new) for v in (*joined, other)]
    return edges


def circuit(choices: Iterable[tuple[int, int]]) -> list[Edge]:
    """Return K4 with a vertex more for each choice: overbraced, though no smaller set is."""
    return grow(4, list(combinations(range(4), 2)), ((True, a, b) for a, b in choices))


def around(core: list[Edge], steps: list[Step]) -> list[Edge]:
    """Add a vertex a step to a circuit, so that there are 2n-3 edges. It takes at least one."""
    k = len(core) // 2 + 1
    anchor = steps[0][1] % k
    loose = [*core, (anchor, k)]
    if len(steps) == 1:
        return loose
    # Closing the loose end leaves nothing for a test of degrees or cut vertices to see.
    other = (anchor + 1 + steps[1][1] % (k - 1)) % k
    return grow(k + 2, [*loose, (k, k + 1), (other, k + 1)], steps[2:], kept=len(core))
