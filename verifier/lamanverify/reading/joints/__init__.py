"""A frame's joints, from a file in the strict form."""

from lamanverify.reading.records import Note
from lamanverify.strict.structure import joint_list
from lamanverify.strict.structure.setting import Joints
from lamanverify.strict.text_file import name_of, read_text
from lamanverify.strict.text_graph import TextGraph


def read_joints(
    path: str,
    graph: TextGraph,
    lines: tuple[int, int | None] | None,
    columns: str | None,
    note: Note,
) -> Joints:
    """Return the joints and supports of a file."""
    return joint_list.read(read_text(path), name_of(path))
