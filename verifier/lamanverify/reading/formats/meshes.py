"""OFF and OBJ are not read, but `--lines` and `--columns` can often read their faces."""

import re
from itertools import chain

from lamanverify.reading.checks import natural
from lamanverify.reading.foreign import foreign
from lamanverify.reading.listing import sides
from lamanverify.reading.tables.cells import Row
from lamanverify.reading.tables.offers import Offer
from lamanverify.reading.text import content_lines
from lamanverify.strict.errors import InputError

BY_HAND = (
    "save the numbers of its faces' corners alone, one face a line, and name them with --columns; "
    "--lines reads a part of a file, and a point that is in no face is left out"
)


def refusal(text: str, name: str, format: str) -> InputError:
    """Return the refusal of a mesh, with the flags that read it if they give all of it."""
    rows = [Row(number, line.partition("#")[0].split()) for number, line in content_lines(text)]
    points, faces = parts_of_off(rows) if format == "OFF" else parts_of_obj(rows)
    corners = [cells[1 : 1 + (natural(cells[0]) or len(cells))] for _, cells in faces]
    width = max(map(len, corners), default=0)
    used = set(chain(*corners))
    # The columns must hold the corners and nothing else, such as a colour after a triangle.
    exact = all(cells[1 : 1 + width] == face[:width] for (_, cells), face in zip(faces, corners))
    if not (exact and len(used) == points and all(map(str.isdigit, used)) and corners):
        return foreign(name, format, BY_HAND)
    if min(map(len, corners)) < 3 or width > 20:
        return foreign(name, format, BY_HAND)
    offer = Offer(tuple(range(1, width + 1)), sides(corners[0]) + sides(corners[-1]))
    return foreign(name, format, f"--lines {faces[0].line}:{faces[-1].line} {offer.text(None)}")


def parts_of_off(rows: list[Row]) -> tuple[int, list[Row]]:
    """Return the number of points, and the rows after them."""
    k = int(len(rows[0].cells) == 1)  # the counts may stand beside the word OFF
    points = natural(rows[k].cells[1 - k]) or 0
    return points, rows[k + 1 + points :]


def parts_of_obj(rows: list[Row]) -> tuple[int, list[Row]]:
    """Return the number of points, and the faces if they stand together and hold every edge."""
    tags = "".join(cells[0] if cells[0] in ("v", "f", "l") else "-" for _, cells in rows)
    found = re.fullmatch(r"[v-]*(f+)-*", tags)
    return tags.count("v"), rows[found.start(1) : found.end(1)] if found else []
