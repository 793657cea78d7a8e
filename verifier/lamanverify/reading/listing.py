"""The vertices and edges of a file as it lists them, by name, and the lines where they stand."""

import re
from collections import defaultdict
from itertools import count

from lamanverify.reading.checks import check_label, check_size
from lamanverify.reading.records import Note
from lamanverify.reading.text import is_number
from lamanverify.strict import limits
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


class Listing:
    """A graph in the making. Looking a label up in `index` numbers it if it is new."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.index: dict[str, int] = defaultdict(count().__next__)
        self.ends: list[int] = []
        self.lone: list[tuple[str, int]] = []  # the labels that stood alone, with their lines
        # Edge k is on line k + shift, by the last pair (first edge, shift) that applies to it.
        self.shifts = [(0, 0)]

    def add_edges(self, line: int, ends: list[str]) -> None:
        """List edges that stand one a line."""
        k = len(self.ends) // 2
        self.shifts.append((k, line - k))
        self.ends += map(self.index.__getitem__, ends)
        self.check_size(line)

    def add_edge(self, line: int, u: str, v: str) -> None:
        """List one edge."""
        k = len(self.ends) // 2
        if line - k != self.shifts[-1][1]:
            self.shifts.append((k, line - k))
        self.ends += (self.index[u], self.index[v])
        if not k % 4096:
            self.check_size(line)

    def add_face(self, line: int, corners: list[str]) -> None:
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
                self.add_edge(line, u, v)
            return
        raise InputError(f"{self.name}, line {line}: {cause}")

    def add_vertex(self, line: int, label: str) -> None:
        """List a vertex that may have no edge."""
        self.lone.append((label, line))
        if self.index[label] >= limits.MAX_VERTICES:
            self.check_size(line)

    def check_size(self, line: int) -> None:
        """Stop early past a limit. A header `n m` may still be among the edges."""
        check_size(f"{self.name}, line {line}", len(self.index) - 2, len(self.ends) // 2 - 1)

    def check_labels(self) -> None:
        """Refuse a label past the limit."""
        if max(map(len, self.index), default=0) > limits.MAX_LABEL:
            longest = max(self.index, key=len)
            check_label(self.place_of(longest), longest)

    def graph(self) -> TextGraph:
        """Return the graph as listed, with any loops and repeats."""
        return TextGraph(list(self.index), self.ends)

    def line_of(self, edge: int) -> int:
        """Return the line of an edge."""
        return edge + next(shift for first, shift in reversed(self.shifts) if first <= edge)

    def place_of(self, label: str) -> str:
        """Return where a label first stands."""
        lines = [line for lone, line in self.lone if lone == label]
        if self.index[label] in self.ends:
            lines.append(self.line_of(self.ends.index(self.index[label]) // 2))
        return f"{self.name}, line {min(lines)}"

    def occurrences(self, label: str) -> int:
        """Return how often a label is listed."""
        if label not in self.index:
            return 0
        return self.ends.count(self.index[label]) + sum(lone == label for lone, _ in self.lone)

    def isolated(self) -> list[tuple[str, int]]:
        """Return the labels that are in no edge, with their lines."""
        touched = set(self.ends) if self.lone else set()
        return [(label, line) for label, line in self.lone if self.index[label] not in touched]

    def note_lists(self, note: Note) -> None:
        """Point out a label such as `b;c`, which is more likely several neighbours in one cell."""
        between = re.compile(r"[\s,;]+")
        for label in filter(between.search, self.index):
            known = [part in self.index for part in between.split(label)]
            if all(known) or (any(known) and re.search(r"[,;]\S", label)):
                note(
                    f"{self.place_of(label)}: {show(label)} is read as one vertex; if it is a list "
                    "of neighbours, remove any quotes and use --format adjlist"
                )
                return

    def note_lookalikes(self, note: Note) -> None:
        """Point out the first two labels that a person would take for one."""
        joined = "\n".join(["", *self.index, ""])
        bare = joined.replace("\n", "").replace("_", "")
        if bare.isascii() and bare.isalnum() and joined.count("\n0") == ("0" in self.index):
            lower = joined.lower()
            if lower == joined or len(set(lower.split())) == len(self.index):
                return
        seen: dict[str, str] = {}
        for label in self.index:
            twin = seen.setdefault(appearance(label), label)
            if twin != label:
                note(
                    f"{self.place_of(label)}: {show(label)} and {show(twin)} look alike but are "
                    "two vertices, since labels are compared as text; respell one if they are one"
                )
                return


def sides(corners: list[str]) -> list[tuple[str, str]]:
    """Return the edges around a face."""
    return list(zip(corners, corners[1:] + corners[:1]))


def appearance(label: str) -> str:
    """Return one spelling for labels that differ only in case, spaces, form or zeros."""
    if not label.isascii():
        from unicodedata import normalize

        label = normalize("NFKC", label)
    if not label.isprintable():
        label = "".join(filter(str.isprintable, label))
    label = " ".join(label.casefold().split()).removesuffix(".")
    if label.isdigit():
        return label.lstrip("0") or "0"
    if is_number(label):
        value = float(label)
        return str(int(value)) if value.is_integer() else repr(value)
    return label
