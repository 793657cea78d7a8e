"""A frame's joints and supports, from the strict form or from a truss program's table."""

from lamanverify.reading.account import Account
from lamanverify.reading.dispatch import part_taken, whole_text
from lamanverify.reading.records import Note
from lamanverify.reading.source import Source
from lamanverify.strict.display import counted, show
from lamanverify.strict.errors import InputError
from lamanverify.strict.structure import joint_list
from lamanverify.strict.structure.setting import Joints
from lamanverify.strict.text_graph import TextGraph


def read_joints(
    path: str,
    graph: TextGraph,
    lines: tuple[int, int | None] | None,
    columns: str | None,
    note: Note,
) -> Joints:
    """Return the joints and supports of a file, with a position for each vertex of the graph."""
    source = Source(path, lines, "--joint-lines")
    said: list[str] = []  # held back, so that a refusal stands alone
    text, name = whole_text(source, said.append), source.name
    joint_list.check_size(text, name)
    joints = None if columns is not None else read_strict(text, name, graph)
    if joints is None:
        from lamanverify.reading.joints.lenient import read_table

        joints, told = read_table(text, name, graph.labels, columns, bool(lines), said.append)
    else:
        told = tell_strict(joints, graph, bool(lines))
        said += doubt_strict(joints, text)
    if told:
        note(Account(f"{told}; {part_taken(lines)}" if lines else told))
    for doubt in said:
        note(doubt)
    return joints


def read_strict(text: str, name: str, graph: TextGraph) -> Joints | None:
    """Return the joints if `verify --strict` would take them for this graph."""
    try:
        joints = joint_list.read(text, name)
    except InputError:
        return None
    return joints if all(label in joints.positions for label in graph.labels) else None


def tell_strict(joints: Joints, graph: TextGraph, is_part: bool) -> str:
    """Return the `read:` line, or nothing if the whole file gave just the graph's vertices."""
    told = f"read: {counted(len(joints.positions), 'joint')} in the strict form"
    vertices = set(graph.labels)
    if loose := [label for label in joints.positions if label not in vertices]:
        return f"{told}, {len(loose)} with no bar, first {show(loose[0])}"
    return told if is_part else ""


def doubt_strict(joints: Joints, text: str) -> list[str]:
    """Point out rows that could as well be `x y z`, and names that say something else."""
    if joints.reactions:
        return []
    taken = f"{joints.name}: the rows are read as `label x y`"
    comments = text[:1000].lower().splitlines()
    if {"#xyz", "#xyid", "#idyx"}.intersection("".join(line.split()) for line in comments):
        return [f"{taken}, though a comment has other names; --joint-columns picks by name"]
    is_level = len({y for _, y in joints.positions.values()}) == 1
    if is_level and all(label.isdigit() for label in joints.positions):
        return [f"{taken}, all with one y; if they are `x y z`, say --joint-columns 1,2"]
    return []
