"""The strict form of a joints file: `label x y`, perhaps followed by `pin` or `roller dx dy`."""

import re
from itertools import islice

from lamanverify.strict.display import show
from lamanverify.strict.edge_list import COMMENT, flaw, lines
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL, MAX_VERTICES
from lamanverify.strict.structure.numbers import exact
from lamanverify.strict.structure.setting import Joints, Reaction, Vector, pin

PLAIN = re.compile(rf"[-\w./+ \t]{{0,{MAX_LABEL}}}", re.ASCII)  # such a line has no `flaw`
FORM = "write `label x y`, and for a support add `pin` or `roller dx dy`"


def read(text: str, name: str) -> Joints:
    """Return the joints of a file, each of whose lines is a joint, a comment, or blank."""
    check_size(text, name)
    positions: dict[str, Vector] = {}
    reactions: list[Reaction] = []
    for number, line in enumerate(lines(text), 1):
        words, place = [] if COMMENT.match(line) else line.split(), f"{name}, line {number}"
        try:
            if not PLAIN.fullmatch(line) and (cause := flaw(line, words[:1])):
                raise InputError(f"{cause}; {FORM}")
            if words:
                reactions += add_joint(positions, words, place)
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
    return Joints(name, positions, reactions)


def check_size(text: str, name: str) -> None:
    """Refuse too many rows before any is read, since reading them would take minutes."""
    if text.count("\n") >= MAX_VERTICES:
        rows = re.finditer(r"(?m)^[ \t]*[^\s#]", text)
        if next(islice(rows, MAX_VERTICES, None), None):
            raise InputError(f"{name}: the frame is past the limit of {MAX_VERTICES:,} joints")


def add_joint(positions: dict[str, Vector], words: list[str], place: str) -> list[Reaction]:
    """Add the joint of one line, and return its reactions."""
    if len(words) < 3:
        raise InputError(f"a joint needs a label and two coordinates; {FORM}")
    label, x, y, *support = words
    if label in positions:
        raise InputError(f"the joint {show(label)} is given twice; remove one")
    positions[label] = exact(x), exact(y)
    match support:
        case []:
            return []
        case ["pin"]:
            return pin(label, place)
        case ["roller", dx, dy]:
            return [Reaction(label, (exact(dx), exact(dy)), place)]
    raise InputError(f"{show(' '.join(support))} is no support, and the frame is plane; {FORM}")
