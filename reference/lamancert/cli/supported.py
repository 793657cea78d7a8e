"""`lamancert rigidity` and `lamancert stress`, with pins and rollers."""

from lamancert.answers.supported import (
    SupportedRigidity,
    SupportedStress,
    supported_rigidity_of,
    supported_stress_of,
)
from lamancert.cli.structure_loop import StructureQuestion
from lamancert.cli.wording import edges_row, sets_row, vertices_row
from lamanverify.console import counted
from lamanverify.structures import Structure, supports_in_words

GENERIC = "  Joints and rollers are in general position here; `lamancert frame` takes coordinates."


def opening(
    headline: str, structure: Structure, found: SupportedRigidity | SupportedStress
) -> list[str]:
    """Return what was asked, whether the frame is held and determinate, and what moves."""
    labels, ends = structure.graph
    size = f"{counted(len(labels), 'joint')}, {counted(len(ends) // 2, 'bar')}"
    held = "held" if found.held else "not held"
    determinate = f"{'' if found.statically_determinate else 'not '}statically determinate"
    freedom = f"{counted(found.degrees_of_freedom, 'degree')} of freedom"
    spare = f"{found.redundancies} {'redundancy' if found.redundancies == 1 else 'redundancies'}"
    return [
        f"{headline}: {size}; {supports_in_words(structure)}",
        f"  {held} and {determinate}: {freedom}, {spare}",
        *vertices_row("moving joints", found.moving),
    ]


def rigidity_in_words(structure: Structure, found: SupportedRigidity) -> list[str]:
    """Return the lines of one frame's report."""
    return [
        *opening("RIGID" if found.held else "NOT RIGID", structure, found),
        *sets_row("rigid components", found.components),
        *edges_row("redundant bars to remove", found.redundant_edges),
        *edges_row("braces to add", found.braces),
        *vertices_row("rollers to add", found.rollers_to_add),
        *edges_row("bars of a circuit", found.circuit),
        *vertices_row("supports of that circuit", found.circuit_supports),
        GENERIC,
    ]


def stress_in_words(structure: Structure, found: SupportedStress) -> list[str]:
    """Return the lines of one frame's report."""
    headline = f"{'' if found.redundantly_rigid else 'NOT '}REDUNDANTLY RIGID"
    return [
        *opening(headline, structure, found),
        *sets_row("stressed regions", found.regions),
        *edges_row("stressed bars", found.stressed_edges),
        *vertices_row("stressed supports", found.stressed_supports),
        *edges_row("bridges", found.bridges),
        *vertices_row("needed supports", found.needed_supports),
        GENERIC,
    ]


RIGIDITY = StructureQuestion(supported_rigidity_of, rigidity_in_words, SupportedRigidity._fields)
STRESS = StructureQuestion(supported_stress_of, stress_in_words, SupportedStress._fields)
