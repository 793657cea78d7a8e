"""GraphML.

It is not handed to networkx, which refuses legal files, merges equal ids and invents missing nodes.
"""

import re
from xml.parsers import expat

from lamanverify.reading.checks import check_size
from lamanverify.reading.formats.declared import assemble, without_groups
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.strict import limits
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
CLOSERS = {"<!--": "-->", "<?": "?>", "<![CDATA[": "]]>"}
LONG = 1 << 16
UNREAD = {
    "hyperedge": "a hyperedge is no edge between two vertices; replace it with edges",
    "locator": "the graph is in another file; give that one",
}


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph:
    """Return the graph, with the nodes' ids as labels."""
    scan = Scan(name)
    try:
        scan.parser.Parse(prepared(text), True)
    except expat.ExpatError as error:
        cause = f"not valid XML: {expat.ErrorString(error.code)}; mend it, or export it again"
        if expat.ErrorString(error.code) == expat.errors.XML_ERROR_UNDEFINED_ENTITY:
            cause = "an entity is not expanded, and may hold nodes or edges; write out its text"
        raise InputError(f"{name}, line {error.lineno}: {cause}") from None
    if scan.foreign:
        cause = "a node or an edge of another namespace is no part of GraphML, and is skipped"
        note(f"{name}, line {scan.foreign}: {cause}")
    for end, line in scan.awaited.items():
        if end not in scan.index:
            cause = f"an edge ends at {show(end)}, which is no node's id; declare every end"
            raise InputError(f"{name}, line {line}: {cause}")
    ids = list(scan.index)
    kept, ends = without_groups(name, ids, [scan.index[x] for x in scan.ends], scan.groups, note)
    multigraph = "".join(scan.multigraph).strip().lower() in ("true", "1")
    labels, directed = [ids[v] for v in kept], scan.directed
    return assemble(
        name,
        labels,
        ends,
        directed=directed,
        multigraph=multigraph,
        repeated=options.repeated,
        note=note,
    )


def prepared(text: str) -> str:
    """Return the XML, on the same lines, in a form that expat reads strictly and in linear time."""
    # In a standalone document, expat refuses the entities that it would otherwise skip.
    declaration = re.match(r"\s*(?:<\?xml\s[^>]*\?>)?", text)
    assert declaration is not None
    start = '<?xml version="1.0" standalone="yes"?>' + "\n" * declaration[0].count("\n")
    # Python hands over a megabyte at a time, and expat starts an unfinished comment afresh.
    pieces, at, opening = [start], declaration.end(), re.compile(r"<!--|<\?|<!\[CDATA\[")
    done = at
    while found := opening.search(text, at):
        closer = CLOSERS[found[0]]
        end = text.find(closer, found.end())
        at = len(text) if end < 0 else end + len(closer)
        if at - found.start() > LONG and closer != "]]>":
            empty = "<!--" if end < 0 else "<!---->" + "\n" * text.count("\n", found.start(), at)
            pieces += (text[done : found.start()], empty)
            done = at
    return "".join([*pieces, text[done:]])


class Scan:
    """One pass through the XML, which refuses entities and whatever is not one plain graph."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.path: list[str] = []
        self.prefixes: list[dict[str, str]] = []  # the attributes of each open element
        self.own = {"", NAMESPACE}
        self.foreign = 0  # the first line with a node or an edge of another namespace
        self.index: dict[str, int] = {}
        self.ends: list[str] = []
        self.awaited: dict[str, int] = {}  # ends that came before their nodes, with their lines
        self.groups: set[int] = set()
        self.has_graph = self.directed = False
        self.multigraph_key: str | None = None
        self.multigraph: list[str] = []  # the text of that attribute
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.StartDoctypeDeclHandler = self.doctype

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """Take in an element."""
        path, (prefix, _, tag) = self.path, tag.rpartition(":")
        self.prefixes.append(attributes)
        if not path and tag != "graphml":
            raise self.refusal(
                f"this XML is {show(tag)}, not GraphML; export GraphML or an edge list"
            )
        if len(path) == limits.MAX_NESTING:
            raise self.refusal(f"the XML is nested past the limit of {limits.MAX_NESTING} levels")
        if not path:
            self.own.add(self.namespace(prefix))
        if "data" in path or "key" in path:
            pass
        elif self.namespace(prefix) not in self.own or "" in path:
            if tag in ("node", "edge"):
                self.foreign = self.foreign or self.parser.CurrentLineNumber
            tag = ""
        elif tag in UNREAD:
            raise self.refusal(UNREAD[tag])
        elif tag == "graph":
            self.start_graph(attributes)
        elif tag == "node":
            self.start_node(attributes)
        elif tag == "edge":
            self.start_edge(attributes)
        elif tag == "key" and attributes.get("attr.name") == "multigraph":
            self.multigraph_key = attributes.get("id")
        elif (
            tag == "data"
            and path[-1] == "graph"
            and attributes.get("key", "") == self.multigraph_key
        ):
            self.parser.CharacterDataHandler = self.multigraph.append
        path.append(tag)

    def namespace(self, prefix: str) -> str:
        """Return what a prefix stands for. expat would refuse one that is not declared."""
        key = f"xmlns:{prefix}" if prefix else "xmlns"
        for attributes in reversed(self.prefixes):
            if key in attributes:
                return attributes[key]
        return prefix

    def end(self, _tag: str) -> None:
        """Leave an element."""
        self.path.pop()
        self.prefixes.pop()
        self.parser.CharacterDataHandler = None

    def start_graph(self, attributes: dict[str, str]) -> None:
        """Take in the graph, or the inside of one of yEd's groups."""
        in_group = self.path[-1] == "node" and len(self.index) - 1 in self.groups
        if self.has_graph and not in_group:
            raise self.refusal(
                "a second or a nested graph; ungroup the nodes, and save one graph a file"
            )
        self.has_graph = True
        self.directed |= attributes.get("edgedefault") == "directed"

    def start_node(self, attributes: dict[str, str]) -> None:
        """Take in a node."""
        id, v = self.needed("node", "id", attributes), len(self.index)
        if self.index.setdefault(id, v) != v:
            raise self.refusal(f"two nodes have the id {show(id)}; rename one")
        if attributes.get("yfiles.foldertype") in ("group", "folder"):
            self.groups.add(v)
        check_size(self.name, vertices=len(self.index))

    def start_edge(self, attributes: dict[str, str]) -> None:
        """Take in an edge."""
        for key in ("source", "target"):
            end = self.needed("edge", key, attributes)
            self.ends.append(end)
            if end not in self.index:
                self.awaited.setdefault(end, self.parser.CurrentLineNumber)
        self.directed |= attributes.get("directed") in ("true", "1")
        check_size(self.name, edges=len(self.ends) // 2)

    def needed(self, tag: str, key: str, attributes: dict[str, str]) -> str:
        """Return an attribute that an element must have."""
        if key not in attributes:
            raise self.refusal(f"this {tag} has no {key}; give it one")
        return attributes[key]

    def doctype(self, _name: str, _system: str | None, _public: str | None, inner: bool) -> None:
        """Refuse a DOCTYPE with declarations of its own."""
        if inner:
            raise self.refusal(
                "the DOCTYPE may define entities, which can expand without bound; remove it"
            )

    def refusal(self, cause: str) -> InputError:
        """Return the refusal of the current line."""
        return InputError(f"{self.name}, line {self.parser.CurrentLineNumber}: {cause}")
