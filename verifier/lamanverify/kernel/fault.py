"""What a rule returns when it fails."""

from typing import NamedTuple


class Fault(NamedTuple):
    """The rule that fails, why, and where.

    In `reason`, `{x[0]}` stands for the first of `nodes` and `{v[0]}` for the label of the first
    of `vertices`, so that the rules need know nothing of labels or printing.
    """

    rule: str
    reason: str
    nodes: tuple[int, ...] = ()
    vertices: tuple[int, ...] = ()
