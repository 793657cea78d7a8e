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


def as_part_of(rule: str, part: str, fault: Fault) -> Fault:
    """Return the fault of one rule as that of a larger one."""
    reason = f"{part} break the {fault.rule} rule: {fault.reason}"
    return fault._replace(rule=rule, reason=reason)


def of_sets(rule: str, part: str, fault: Fault) -> Fault:
    """Return a fault of `sets_rule`, whose one node is the number of a set, as a whole sentence."""
    return Fault(rule, f"set {fault.nodes[0]} of {part} {fault.reason}", (), fault.vertices)


def of_slots(rule: str, part: str, fault: Fault) -> Fault:
    """Return a fault of the circuits' hierarchy, whose vertices are slots and have no labels."""
    reason = fault.reason.format(x=fault.nodes, v=[f"slot {s}" for s in fault.vertices])
    return as_part_of(rule, part, Fault(fault.rule, reason))
