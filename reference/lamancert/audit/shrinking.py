"""From a failing graph to a smaller one, with the same fault."""

import time
from collections.abc import Callable
from functools import partial

from lamancert.audit.case import Case
from lamancert.audit.moves import smaller, tidied


def shrink(
    case: Case,
    fails: Callable[[Case], bool],
    seconds: float,
    keep_answer: bool = True,
    min_vertices: int = 1,
) -> tuple[Case, bool]:
    """Return the smallest failing graph found, and whether the moves ran out before the time.

    With `keep_answer`, a graph is tried only if it is Laman just when the first one is.
    """
    deadline = time.monotonic() + seconds
    is_laman = case.is_laman()

    def allowed(other: Case) -> bool:
        if other.n < min_vertices or not other.is_plain():
            return False
        return not keep_answer or other.is_laman() == is_laman

    tried: set[int] = set()
    # Tidying comes last, or each new order of the edges would have every move tried again.
    for moves in partial(smaller, keep_answer=keep_answer), tidied:
        candidates = moves(case)
        while time.monotonic() < deadline:
            candidate = next(candidates, None)
            if candidate is None:
                break
            if size(candidate) < size(case) and hash(candidate) not in tried:
                tried.add(hash(candidate))
                if allowed(candidate) and fails(candidate):
                    case, candidates = candidate, moves(candidate)
        else:
            return case, False
    return case, True


def size(case: Case) -> tuple[int, int, Case]:
    """What each move must lessen, so that shrinking ends."""
    return case.n, len(case.edges), case
