"""Rows that are faces: each is a closed cycle through three or more corners."""

import re

from lamanverify.reading.listing import Listing
from lamanverify.strict.errors import InputError


def sides(corners: list[str]) -> list[tuple[str, str]]:
    """Return the edges around a face."""
    return list(zip(corners, corners[1:] + corners[:1]))


def add_face(listing: Listing, line: int, corners: list[str]) -> None:
    """List the sides of a face. Its last cells may be empty, as for a triangle among quads."""
    while corners and not corners[-1]:
        corners.pop()
    if len(corners) < 3 or "" in corners:
        cause = "a corner of the face is missing; fill it in, or choose the faces with --lines"
    elif len(set(corners)) < len(corners):
        cause = "the face has a corner twice; mend it, or choose other --columns"
    elif re.fullmatch(r"\d+/[\d/]+", corners[0]):
        cause = "each corner has OBJ's textures or normals after a slash; remove those"
    else:
        for u, v in sides(corners):
            listing.add_edge(line, u, v)
        return
    raise InputError(f"{listing.name}, line {line}: {cause}")
