"""Formats that are known and not read. Most would pass for an edge list with strange vertices."""

import re

from lamanverify.reading.records import Note
from lamanverify.reading.text import is_number, lines
from lamanverify.strict.errors import InputError

MESHES = ("OFF", "OBJ")
# The characters that the text may start with, which spare most files the patterns.
STARTS = {
    "Graphviz DOT": (
        "sdg/",
        r'(?s:/\*.*)?(?:strict\s+)?\b(?:di)?graph(?:\s+[\w.-]+|\s*"[^"]*")?\s*\{',
    ),
    "Pajek": ("*", r"\*(?:vertices|network)\b"),
    "LEDA": ("l", r"LEDA\.GRAPH"),
    "UCINET DL": ("d", r"dl\s+n\s*="),
    "TSPLIB": ("n", r"name\s*:.*\n(?:.*\n)?type\s*:"),
    "FOLD": ("{", r'(?s:.*)"(?:file_spec|(?:edges|faces)_vertices|vertices_coords)"\s*:'),
    "OFF": ("ocns", r"(?:ST)?C?N?OFF\s+\d+[ \t]+\d+(?:[ \t]+\d+|.*\n\S+[ \t]+\S+[ \t]+\S)"),
    "OBJ": ("mogusv", r"(?:(?:mtllib|usemtl|[ogs])\b.*\n)*(?:v[nt]?(?:[ \t]+[-+.\de]+){2,}\n){3}"),
}
EXTENSIONS = {
    ".tgf": "Trivial Graph Format",
    ".metis": "METIS",
    ".sif": "Cytoscape SIF",
    ".lgl": "igraph's LGL",
}
WAYS_OUT = {
    "FOLD": 'save its list "edges_vertices" alone, which is read',
    "Graphviz DOT": "write a line `a -- b` for each edge, with nothing around them, or GraphML",
}


def check_foreign(top: list[str], extension: str, name: str) -> str | None:
    """Refuse a file whose `top` lines show another format, or return the name of a mesh's."""
    if extension in EXTENSIONS:
        raise foreign(name, EXTENSIONS[extension])
    for format, (initials, pattern) in STARTS.items():
        if top[0][0].lower() in initials and re.match(pattern, "\n".join(top), re.IGNORECASE):
            if format in MESHES:
                return format
            raise foreign(name, format)
    return None


def check_lgl(text: str, name: str, note: Note) -> None:
    """Refuse igraph's LGL, where `# a` is a vertex and each line under it a neighbour."""
    if not re.match(r"# \S+\n", text):
        return
    heads, neighbours, weights, head = set(), set(), set(), ""
    loop = False
    for _, line in lines(text):
        cells = line.split()
        if len(cells) == 2 and cells[0] == "#":
            head = cells[1]
            heads.add(head)
        elif len(cells) > 2 or head in cells[:1] or line.startswith("#"):
            return
        elif cells:
            neighbours.add(cells[0])
            weights.update(cells[1:])
            loop = loop or cells[:1] == cells[1:]
    numbers = all(is_number(cell) or cell.lstrip("-") in ("NaN", "Inf") for cell in weights)
    if heads.isdisjoint(neighbours) or not numbers:
        return
    if weights and not loop and all(map(str.isdigit, weights | neighbours)):
        note(
            f"{name}: the lines with # are skipped as comments, which is wrong if this is "
            "igraph's LGL; export an edge list or GraphML then"
        )
        return
    raise foreign(name, "igraph's LGL")


def foreign(name: str, format: str, way_out: str = "") -> InputError:
    """Return the refusal of a format that is not read."""
    way_out = way_out or WAYS_OUT.get(format, "export an edge list or GraphML")
    return InputError(f"{name}: this looks like {format}, which is not read; {way_out}")
