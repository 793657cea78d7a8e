"""The names that people give to the columns of an edge's ends, and to coordinates."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

PARTNERS = (("source", "target"), ("from", "to"), ("near", "far"))
STARTS = {*dict(PARTNERS), "src", "start", "begin", "tail", "origin", "first", "1st"}
ENDS = {*dict(PARTNERS).values(), "tgt", "dst", "dest", "destination", "end", "head", "second"}
STARTS |= {"von", "quelle", "anfang", "anfangs"}
ENDS |= {"2nd", "nach", "ziel", "ende"}
NOUNS = ("id", "name", "label", "index", "node", "vertex", "joint", "point", "atom", "knoten")
STEMS = {*NOUNS, "end", "endpoint", "column", "col", "particle", "site"}
FILLERS = ("number", "no", "jt", *NOUNS)
LETTERS = ("", "v", "n", "p", "j")  # too short to tell `v1 v2` from an edge
MARKS = ("12", "01", "ab", "uv", "ij", "st", "vw")


class Twins(NamedTuple):
    """Two columns whose names differ in one mark, as `Node 1` and `Node 2` do."""

    columns: tuple[int, int]
    stem: str
    mark_is_last: bool


def keys_of(cells: Sequence[str]) -> list[str]:
    """Return the names without case, spaces or punctuation."""
    return ["".join(filter(str.isalnum, cell[:40].lower())) for cell in cells[:100]]


def core(key: str) -> str:
    """Return `source` for `sourcenodeid`, `nodesource` and `sourceend`."""
    for filler in FILLERS:
        key = key.removesuffix(filler)
        key = key if filler == "no" else key.removeprefix(filler)
    return key.removesuffix("end") or key


def start_and_end(cells: list[str]) -> tuple[int, int] | None:
    """Return the columns with names like `from` and `to`."""
    cores = list(map(core, keys_of(cells)))
    # `source` alone may be a citation, and `start` and `end` beside these are times.
    partners = [(cores.index(a), cores.index(b)) for a, b in PARTNERS if {a, b} <= set(cores)]
    starts = [k for k, key in enumerate(cores) if key in STARTS]
    ends = [k for k, key in enumerate(cores) if key in ENDS]
    return min(partners) if partners else (starts[0], ends[0]) if starts and ends else None


def twins(cells: list[str]) -> Iterator[Twins]:
    """Yield the columns with names like `u` and `v`, or `I Node` and `J Node`."""
    keys = keys_of(cells)
    for i, key in enumerate(keys):
        for first, second in map(tuple, MARKS):
            for at in (at for at, mark in enumerate(key) if mark == first):
                before, after = key[:at], key[at + 1 :]
                stem, twin = before + after, before + second + after
                known = not after if stem in LETTERS else stem in STEMS or not core(stem)
                if twin in keys and known and not key.isdigit():
                    yield Twins((i, keys.index(twin)), stem, not after)


def any_ends(cells: list[str]) -> tuple[int, int] | None:
    """Return two columns whose names could be those of the ends."""
    return start_and_end(cells) or next((found.columns for found in twins(cells)), None)


def joined_names(words: list[str]) -> list[str]:
    """Return `Member`, `I Node`, `J Node` for a header that was split at its spaces."""
    noun, mark = "(?:node|joint|end|point)", "(?:[ijab12]|start|end|from|to|near|far)"
    return re.findall(rf"(?i){mark} {noun}\b|{noun} {mark}\b|\S+", " ".join(words[:100]))


def x_columns(cells: list[str]) -> list[int]:
    """Return the columns like `x`, `x1` and `Start X` that have their `y` next to them."""
    keys = keys_of(cells)
    axes = (("x", "y"), ("lat", "lon"), ("lon", "lat"), ("latitude", "longitude"))
    return [
        k
        for k, (key, following) in enumerate(pairwise(keys))
        if any(
            (key.startswith(x) and following == y + key[len(x) :])
            or (key.endswith(x) and following == key[: -len(x)] + y)
            for x, y in axes
        )
    ]
