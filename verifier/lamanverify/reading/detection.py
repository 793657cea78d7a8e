"""Which format a file is in, from its first lines, with the extension as a hint."""

import re

from lamanverify.reading.foreign import check_foreign
from lamanverify.reading.formats.plain import DECLARATION
from lamanverify.reading.source import HEAD
from lamanverify.reading.text import content_lines, first_lines
from lamanverify.strict.errors import InputError

EXTENSIONS = {
    ".g6": "graph6",
    ".graph6": "graph6",
    ".s6": "sparse6",
    ".sparse6": "sparse6",
    ".col": "dimacs",
    ".clq": "dimacs",
    ".dimacs": "dimacs",
    ".int": "integer",
    ".adjlist": "adjlist",
    ".graphml": "graphml",
    ".gml": "gml",
    ".mtx": "mtx",
}
HEADERS = (">>graph6<<", ">>sparse6<<", ">>digraph6<<")
DECLARATIONS = {
    DECLARATION.strip(): "edgelist",
    "# format: adjlist": "adjlist",
    "# format: matrix": "matrix",
}


def detect(head: str, extension: str, name: str) -> str:
    """Return the format or the mesh that the start of a file shows. Refuse other known formats."""
    if declared := DECLARATIONS.get(head[:30].partition("\n")[0]):
        return declared
    if head[:20].lstrip("%").lower().startswith("matrixmarket") and head[0] == "%":
        return "mtx"
    hint = EXTENSIONS.get(extension)
    lines = [line.strip() for line in first_lines(head, 100)]
    if not lines:
        return hint or "edgelist"
    start = "\n".join(lines[:5])
    if mesh := check_foreign(lines, extension, name):
        return mesh
    if hint in ("graph6", "sparse6"):
        # Only a pair of numbers is surely not a damaged line of the format that the name promises.
        if not (lines[0][0].isdigit() and len(lines[0].replace(",", " ").split()) > 1):
            return hint
    elif is_nauty(lines):
        return "graph6"
    if marked := marked_up(start, head, name):
        return marked
    if lines[0][0].isalpha() and is_gml(head, hint == "gml"):
        return "gml"
    if is_dimacs(head, hint == "dimacs"):
        return "dimacs"
    if hint == "adjlist" or (
        hint == "integer" and re.fullmatch(r"\d+|[{\[][\d\s,\\]*[}\]]?", lines[0])
    ):
        return hint
    # A matrix has rows of three cells or more, unless they are runs of digits.
    if not all(map(is_pair, first_lines(head, 6))):
        from lamanverify.reading.formats.squares import looks_like_matrix

        if looks_like_matrix(head):
            return "matrix"
    return "edgelist"


def is_pair(line: str) -> bool:
    """Is a line two cells, with no empty one beside them?"""
    words = line.replace(",", " ").replace(";", " ").split()
    return len(words) == 2 and sum(map(line.count, ",;\t")) < 2


def is_nauty(lines: list[str]) -> bool:
    """Is this graph6 or sparse6, even if damaged, and not a list of vertices?"""
    first = lines[0]
    if first.startswith(HEADERS):
        return True
    coded = [line for line in lines if is_coded(line)]
    sound = [line for line in coded if line[0] in ":;&" or has_graph6_length(line)]
    if first in sound:
        # The title `Edge` and the vertex `Bo` have the right length by chance.
        return len(lines) - len(coded) < 2 or not first.isalpha()
    if len(coded) == len(lines) and (len(first) > 40 or not first.isidentifier()):
        return not first.startswith(("[[", "{{", "[]", "{}"))
    return 2 * len(sound) > len(lines)


def is_dimacs(head: str, hinted: bool) -> bool:
    """Is the first line after the `c` comments a problem line?"""
    rows = (line.split(None, 4) for _, line in content_lines(head))
    fields = next((fields for fields in rows if fields[0][0] != "c"), None)
    if fields is None:
        return hinted
    if hinted and fields[0] in ("p", "e") and len(fields) > 2:
        return True
    counts = len(fields) == 4 and len(fields[1]) > 1 and "".join(fields[2:]).isdigit()
    return fields[0] == "p" and (fields[1:2] == ["edge"] or (counts and fields[1].isalpha()))


def is_coded(line: str) -> bool:
    """Is a line made of the characters that graph6 and its kin use?"""
    code = line[1:] if line[0] in ":;&" else line
    return bool(code) and min(code) >= "?" and max(code) <= "~"


def has_graph6_length(line: str) -> bool:
    """Is a line as long as its first character says?"""
    n = ord(line[0]) - 63
    return len(line) > 300 if n == 63 else len(line) == 1 + (n * (n - 1) // 2 + 5) // 6


def marked_up(start: str, head: str, name: str) -> str | None:
    """Return the format of a file with a syntax of its own."""
    if start[0] == "{" and re.match(r'\{\s*"[^"\n]*"\s*:', start):
        if re.search(r'"laman-certificate"|"cross_edges"\s*:', head):
            raise certificate_as_graph(name)
        return "edgelist" if is_adjacency_dict(head) else "json"
    if start[0] == "<" and re.match(r"<(?:\?xml|!|(?:[\w.-]+:)?graphml|gexf)", start):
        return "graphml"
    return None


def is_gml(head: str, hinted: bool) -> bool:
    """Is there a key `graph` with a list, after any other keys?"""
    if "[" not in head:  # the keys may run on past the head
        return hinted and len(head) == HEAD and '"' in head
    bare = re.sub(r'"[^"]*"|#.*', " ", head)
    key = r"\w+" if hinted else "graph"
    return re.search(rf"(?<![^\s\]]){key}\s*\[\s*(?:[A-Za-z_]\w*[\s\[]|\]|$)", bare) is not None


def is_adjacency_dict(head: str) -> bool:
    """Is this JSON object one of lists of neighbours, as far as the head shows?"""
    if re.search(r'"(?:nodes|vertices|joints|edges|links|directed|graph)"\s*:', head):
        return False
    if not re.search(r'":\s*[^\s\[{]|\[\s*[\[{]', head):
        return True
    # With attributes of edges, the whole must be seen: node-link JSON may open with other data.
    return len(head) < HEAD and re.match(r"[^:]*:\s*\{[^:]*:\s*\{", head) is not None


def is_listg(text: str) -> bool:
    """Is this how nauty's `listg` prints a graph, as neighbours or as many pairs a line?"""
    start = text[:300].lstrip()
    if start.startswith("Graph "):
        return re.match(r"Graph \d+, order \d+\.\s*\n\s*\d", start) is not None
    if not start[:1].isdigit() or not (":" in start or "  " in start):
        return False
    # Two pairs a line are more likely an edge and two weights, unless they are all there is.
    pairs = r"\d+ \d+\s*\n\d+ \d+(?:  \d+ \d+){2}|\d+ 2\s*\n\d+ \d+  \d+ \d+\s*$"
    return re.match(rf"\d+\s*\n\s*[01] :[\d\s]*;|{pairs}", start) is not None


def certificate_as_graph(name: str) -> InputError:
    """Return the refusal of a certificate where a graph is due."""
    return InputError(
        f"{name}: this is a certificate, not a graph; are the arguments swapped? "
        "`verify` takes the certificate first and the graph second"
    )
