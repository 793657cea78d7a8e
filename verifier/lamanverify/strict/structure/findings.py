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
    """Return the fields of a verdict. One that the certificate leaves open is None."""
    labels, n, bars = structure.graph.labels, len(flat.vertices), len(structure.graph.ends) // 2
    if flat.kind == LOCATED:
        return {"located": [labels[v] for v in sorted(flat.vertices[: flat.located])]}
    if flat.kind == PLACED:
        return frame_facts(structure, flat)
    freedom = freedom_of(structure, flat)
    return {
        "degrees_of_freedom": freedom,
        "redundancies": bars + sum(structure.held) - (2 * n - freedom),
        "moving": [labels[v] for v in sorted(renumbered(flat.moving, flat.vertices))],
    }


def frame_facts(structure: Structure, flat: FlatCertificate) -> Facts:
    """Only a certificate that lists all flexes says what moves, and so too for self-stresses."""
    facts: Facts = dict.fromkeys(["flexes", "stresses", "moving", "stressed_edges"])
    (labels, ends), proof = structure.graph, flat.placed
    least, most = rank_bounds(structure, proof)
    flexes, stresses = len(structure.xy) - least, count_rows(structure) - least
    if least == most:
        facts.update(flexes=flexes, stresses=stresses)
    # What moves in a free frame depends on the joints that the certificate keeps still.
    if proof.flexes == flexes and (any(structure.held) or not flexes):
        facts["moving"] = [labels[v] for v in moving_joints(flat)]
    if len(proof.stresses.start) - 1 == stresses:
        bars = stressed_bars(structure, flat)
        facts["stressed_edges"] = [[labels[ends[2 * e]], labels[ends[2 * e + 1]]] for e in bars]
    return facts


def moving_joints(flat: FlatCertificate) -> list[int]:
    """Return the vertices that the listed flexes move."""
    start = flat.placed.movers.start
    return sorted(v for i, v in enumerate(flat.vertices) if start[2 * i] < start[2 * i + 2])


def stressed_bars(structure: Structure, flat: FlatCertificate) -> list[int]:
    """Return the edges that the listed self-stresses load. Parallel bars are all stressed."""
    ends, listed = structure.graph.ends, renumbered(flat.placed.bars, flat.vertices)
    reactions = count_rows(structure) - len(ends) // 2
    loaded = {row - reactions for row in flat.placed.stresses.entries if row >= reactions}
    pairs = {(listed[2 * k + end], listed[2 * k + 1 - end]) for k in loaded for end in (0, 1)}
    return [e for e, pair in enumerate(zip(ends[0::2], ends[1::2])) if pair in pairs]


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
