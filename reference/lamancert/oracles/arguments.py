"""The one thing that the oracles share: a check of their arguments."""

from collections.abc import Iterable, Sequence

Edge = tuple[int, int]
Pairs = Iterable[Sequence[int]]


def checked_edges(n: int, edges: Pairs) -> list[Edge]:
    """Return the edges of a loopless graph on 0..n-1, or raise ValueError."""
    if not is_integer(n) or n < 1:
        raise ValueError("n, the number of vertices, must be an int of at least 1")
    try:
        pairs = [(u, v) for u, v in edges]
    except (TypeError, ValueError):
        raise ValueError("edges must be a sequence of pairs (u, v)") from None
    for index, (u, v) in enumerate(pairs):
        if not (is_integer(u) and is_integer(v) and 0 <= u < n and 0 <= v < n):
            raise ValueError(f"edge {index} (from 0) must join two ints from 0 to {n - 1}")
        if u == v:
            raise ValueError(f"edge {index} (from 0) is a loop; remove it")
    return pairs


def checked_vertices(n: int, vertices: Iterable[int], name: str) -> list[int]:
    """Return vertices from 0..n-1, or raise ValueError."""
    listed = list(vertices)
    if not all(is_integer(v) and 0 <= v < n for v in listed):
        raise ValueError(f"{name} must name ints from 0 to {n - 1}")
    return listed


def checked_seed(seed: int) -> int:
    """Return a seed that repeats, or raise ValueError."""
    if not is_integer(seed):
        raise ValueError("seed must be an int")
    return seed


def is_integer(value: object) -> bool:
    """Is this an int? Python takes True for one."""
    return isinstance(value, int) and not isinstance(value, bool)
