"""What an accepted certificate of a structure has shown, as fields and in words."""

from collections.abc import Sequence
from itertools import compress
from typing import Any

from lamanverify.kernel.flat import LOCATED, PLACED, FlatCertificate, Placed
from lamanverify.kernel.matching import renumbered
from lamanverify.strict.display import counted, show_list
from lamanverify.strict.structure.posing import Structure
from lamanverify.strict.wording import in_words

Facts = dict[str, Any]

ON_SUPPORTS = {
    "laman": "statically determinate",
    "not-laman": "not statically determinate",
    "rigid": "held",
    "not-rigid": "not held",
}


def facts_of(structure: Structure, flat: FlatCertificate) -> Facts:
    """Return the fields of a verdict. A count that is only bounded is None."""
    labels, n, bars = structure.graph.labels, len(flat.vertices), len(structure.graph.ends) // 2
    if flat.kind == LOCATED:
        return {"located": [labels[v] for v in sorted(flat.vertices[: flat.located])]}
    if flat.kind == PLACED:
        least, most = rank_bounds(structure, flat.placed)
        if least < most:
            return {"flexes": None, "stresses": None}
        return {"flexes": 2 * n - least, "stresses": count_rows(structure) - least}
    freedom = freedom_of(structure, flat)
    return {
        "degrees_of_freedom": freedom,
        "redundancies": bars + sum(structure.held) - (2 * n - freedom),
        "moving": [labels[v] for v in sorted(renumbered(flat.moving, flat.vertices))],
    }


def freedom_of(structure: Structure, flat: FlatCertificate) -> int:
    """Return what the rank lacks of that of a rigid grounded graph."""
    return 2 * (len(flat.vertices) + 2 + sum(structure.held)) - 3 - flat.rank


def count_rows(structure: Structure) -> int:
    """Count the rows of the rigidity matrix. A frame with no support gets three reactions."""
    return len(structure.graph.ends) // 2 + (sum(structure.held) or 3)


def rank_bounds(structure: Structure, proof: Placed) -> tuple[int, int]:
    """Return the least and the most that the rank of the rigidity matrix can be."""
    stresses = len(proof.stresses.start) - 1
    most = min(len(structure.xy) - proof.flexes, count_rows(structure) - stresses)
    return len(proof.plan.order), most


def reason_of(structure: Structure, flat: FlatCertificate) -> str:
    """Say what was asked, and what was found."""
    n, m = len(flat.vertices), len(structure.graph.ends) // 2
    if flat.kind == LOCATED:
        asked = f"{counted(n, 'node')}, {counted(m, 'distance')}, {len(structure.anchors)} anchors"
        return f"{asked}; {flat.located} nodes are located"
    asked = f"{counted(n, 'joint')}, {counted(m, 'bar')}; {supports_in_words(structure)}"
    if flat.kind != PLACED:
        freedom = f"{counted(freedom_of(structure, flat), 'degree')} of freedom"
        return f"{asked}; {freedom}, {counted(len(flat.moving), 'moving joint')}"
    least, most = rank_bounds(structure, flat.placed)
    flexes = between(2 * n - most, 2 * n - least, "first-order flex")
    rows = count_rows(structure)
    return f"{asked}; {flexes}, {between(rows - most, rows - least, 'self-stress')}"


def between(least: int, most: int, noun: str) -> str:
    """Return `1 flex`, `0 flexes` or `2 to 5 flexes`."""
    amount = str(most) if least == most else f"{least} to {most}"
    return f"{amount} {noun if amount == '1' else noun + 'es'}"


def supports_in_words(structure: Structure) -> str:
    """Name the supports, since one that was lost would change the question."""
    held = list(compress(zip(structure.graph.labels, structure.held), structure.held))
    parts = []
    for noun, reactions in ("pin", 2), ("roller", 1):
        if labels := [label for label, count in held if count == reactions]:
            parts.append(f"{noun}{'s' if len(labels) > 1 else ''} at {show_list(labels)}")
    return " and ".join(parts) or "no supports"


def message_of(structure: Structure, flat: FlatCertificate, claims: Sequence[str]) -> str:
    """Return the sentence of a verdict that opens with these claims."""
    words = ", ".join(ON_SUPPORTS.get(claim) or in_words(claim) for claim in claims)
    return f"{words} ({reason_of(structure, flat)})"
