"""What to show for a graph with a certificate of each kind."""

from collections.abc import Collection, Iterable, Sequence

from lamancert.algorithms.graph import Edge, Graph
from lamancert.definitions import NOBODY, families, positions, reached
from lamancert.drawing.capacity import MAX_BARS, MAX_EDGES, MAX_NODES, MAX_VERTICES
from lamancert.drawing.model import Cross, GraphView, Ink, Link, Scene, TreeView, holders_of
from lamanverify import Verdict
from lamanverify.checking import Document, TextGraph, listed_labels, look_up

COLOURS = {"red": "red edge", "black": "black edge"}
CLAIMING = ("henneberg", "rank", "stress", "globally-rigid", "cut")
"""The kinds whose captions or keys state something, which a rejected certificate has not shown."""


def of_certificate(graph: TextGraph, document: Document, verdict: Verdict) -> Scene:
    """Show what a certificate says. If it is rejected, it may hold any integers and labels."""
    kind = document["kind"]
    vertex = dict(enumerate(look_up(listed_labels(document), graph.labels)))
    listed = {i: v for i, v in vertex.items() if v != NOBODY}
    place, ends = fault_of(verdict, graph.labels)
    subject = Scene(str(verdict), graph.labels, [GraphView("The graph", plain(graph))])
    if kind == "overbraced":
        subject = overbraced(subject, graph, set(listed.values()), verdict.accepted)
    elif kind == "henneberg":
        subject = henneberg(subject, graph, document["steps"], listed)
    elif kind in ("hierarchy", "rank"):
        subject = hierarchy(subject, graph, document, listed, verdict, ends)
    elif kind == "stress":
        subject = stressed(subject, graph, sets_of(document["regions"], listed))
    elif kind == "globally-rigid":
        order = {v: i + 1 for i, v in listed.items()}
        view = GraphView(
            "The vertices, numbered in the order of the fans", plain(graph), order=order
        )
        subject = subject._replace(graphs=[view])
    elif kind in ("cut", "bridge"):
        subject = parted(subject, graph, kind, listed, verdict.accepted)
    if verdict.accepted or (kind == "overbraced" and len(place) != 1):
        return subject
    return with_fault(as_claimed(subject) if kind in CLAIMING else subject, verdict)


def fault_of(verdict: Verdict, labels: Sequence[str]) -> tuple[list[int], frozenset[int]]:
    """Return the vertices that a rejection names, and the ends of any edge that it names."""
    place = [v for v in look_up(verdict.labels, labels) if v != NOBODY]
    # A rejection that speaks of an edge names its ends last.
    return place, frozenset(place[-2:] if len(place) == len(verdict.labels) else ())


def with_fault(subject: Scene, verdict: Verdict) -> Scene:
    """Mark the place of a rejection in each view of the graph."""
    graphs = [mark(view, *fault_of(verdict, subject.labels)) for view in subject.graphs]
    return subject._replace(graphs=graphs, key={**subject.key, "mark": "where the rule fails"})


def as_claimed(subject: Scene) -> Scene:
    """Say of each caption and each entry of the key that it is only the certificate's word."""
    graphs = [view._replace(caption=f"{view.caption}, as claimed") for view in subject.graphs]
    key = {ink: f"claimed: {meaning}" for ink, meaning in subject.key.items()}
    return subject._replace(graphs=graphs, key=key)


def plain(graph: TextGraph) -> list[Link]:
    """Return the graph's edges, with no colour."""
    return [Link(u, v, "plain") for u, v in Graph(len(graph.labels), graph.ends).edges()]


def mark(view: GraphView, place: list[int], ends: frozenset[int]) -> GraphView:
    """Mark the vertices and the edge that a rejection names, even an edge that is not there."""
    links = [link._replace(marked={link.u, link.v} == ends) for link in view.links]
    if len(ends) == 2 and not any(link.marked for link in links):
        links.append(Link(min(ends), max(ends), "absent", marked=True))
    return view._replace(links=links, marked=place)


def overbraced(subject: Scene, graph: TextGraph, inside: set[int], true: bool) -> Scene:
    """Mark the listed vertices and the edges that they span."""
    links = [
        Link(u, v, "plain", marked=True) if {u, v} <= inside else Link(u, v, "faint")
        for u, v, _, _ in plain(graph)
    ]
    view = GraphView("An overbraced set" if true else "The listed set", links, inside)
    return subject._replace(graphs=[view], key={"mark": "the set, and the edges that it spans"})


def stressed(subject: Scene, graph: TextGraph, regions: list[list[int]]) -> Scene:
    """Tint each region, and draw the edges that no region holds faintly."""
    links = within_sets(plain(graph), regions, "plain", "faint")
    view = GraphView("Stressed regions", links, groups=regions)
    return subject._replace(graphs=[view], key={"tint": "stressed region", "faint": "bridge"})


def within_sets(
    links: list[Link], sets: Sequence[Collection[int]], inside: Ink, outside: Ink
) -> list[Link]:
    """Give one ink to the edges of which some set holds both ends, and another to the rest."""
    holders = holders_of(sets)
    return [Link(u, v, inside if holders[u] & holders[v] else outside) for u, v, _, _ in links]


def parted(
    subject: Scene, graph: TextGraph, kind: str, listed: dict[int, int], true: bool
) -> Scene:
    """Mark the two vertices that are listed first: a cut with one side tinted, or a bridge."""
    pair = [listed[i] for i in (0, 1) if i in listed]
    view = GraphView(f"A {kind}" if true else f"The listed {kind}", plain(graph), pair)
    if kind == "bridge":
        view = mark(view, pair, frozenset(pair))
        key = {"mark": "the graph moves if no edge joins these two"}
    else:
        view = view._replace(groups=[list(listed.values())])
        key = {"mark": "removing these two disconnects the graph", "tint": "the side that flips"}
    return subject._replace(graphs=[view], key=key)


def sets_of(sets: Sequence[Sequence[int]], listed: dict[int, int]) -> list[list[int]]:
    """Return the vertices that a certificate's sets name, where there are such."""
    return [[listed[i] for i in members if i in listed] for members in sets[:MAX_BARS]]


def henneberg(
    subject: Scene, graph: TextGraph, steps: Sequence[Sequence[int]], listed: dict[int, int]
) -> Scene:
    """Number the vertices as they are added, and show the edges that steps of type II remove."""
    removed = edges_of([step for step in steps[: len(graph.labels)] if len(step) == 3], listed)
    links = plain(graph) + [Link(u, v, "absent") for u, v in removed]
    order = {v: i + 1 for i, v in listed.items()}
    view = GraphView("The vertices, numbered in the order of construction", links, order=order)
    return subject._replace(graphs=[view], key={"absent": "edge that a step removes"})


def edges_of(entries: Iterable[Sequence[int]], listed: dict[int, int]) -> list[Edge]:
    """Return the pairs of vertices that the entries start with, where there are such."""
    pairs = [(listed[i], listed[j]) for i, j, *_ in entries if i in listed and j in listed]
    return [(u, v) for u, v in pairs if u != v]


def hierarchy(
    subject: Scene,
    graph: TextGraph,
    document: Document,
    listed: dict[int, int],
    verdict: Verdict,
    ends: frozenset[int],
) -> Scene:
    """Colour the graph by its hierarchy. A `rank` certificate adds its braces and its cover."""
    parent, is_rank = document["parent"], document["kind"] == "rank"
    entries = document["basis"] + document["braces"] if is_rank else document["cross_edges"]
    fits = len(parent) <= MAX_NODES and len(entries) <= MAX_EDGES
    if not fits or len(graph.labels) > MAX_VERTICES:
        subject = subject._replace(remark="The hierarchy is too large to draw.")
    if not (fits or verdict.accepted):
        return subject
    depth = depths(parent)
    if not depth:
        return subject._replace(remark="The hierarchy cannot be drawn: its parents form no tree.")

    held: list[list[int]] = [[] for _ in parent]
    for v, x in {listed[i]: x for i, x in enumerate(document["leaf"]) if i in listed}.items():
        if 0 <= x < len(parent):
            held[x].append(v)
    named = set(verdict.nodes)
    crosses = []
    for i, j, x, y in entries:
        if 0 <= x < len(parent) and 0 <= y < len(parent):
            pair = frozenset(listed[k] for k in (i, j) if k in listed)
            # The root's own tree is red, and its cross edges lie two levels down.
            ink: Ink = "plain" if depth[x] != depth[y] else "black" if depth[x] % 2 else "red"
            crosses.append(Cross(x, y, pair, ink, len(pair) == 2 and pair == ends))
    named = named or {x for x, vertices in enumerate(held) if ends.intersection(vertices)}
    caption = "Its red-black hierarchy" if verdict else "The certificate's hierarchy"
    tree = (
        None
        if subject.remark
        else TreeView(caption, parent, depth, held, crosses, named, numbered=not verdict)
    )

    key = {**COLOURS, "branch": "parent and child"}
    if not is_rank:
        view = GraphView("The graph", coloured(plain(graph), crosses))
        return subject._replace(graphs=[view], tree=tree, key={**key, "faint": "no cross edge"})
    braces = edges_of(document["braces"], listed)
    cover = sets_of(document["cover"], listed)
    links = plain(graph) + [Link(u, v, "plain") for u, v in braces]
    graphs = [
        GraphView(
            "Rank at most: the cover",
            plain(graph) + [Link(u, v, "absent") for u, v in braces],
            groups=cover,
        ),
        GraphView("Rank at least: basis and braces", coloured(links, crosses)),
    ]
    key |= {"tint": "set of the cover", "absent": "brace", "faint": "redundant edge"}
    return subject._replace(graphs=graphs, tree=tree, key=key)


def depths(parent: list[int | None]) -> list[int]:
    """Return each node's depth, or nothing if the parents are no forest."""
    if not all(p is None or 0 <= p < len(parent) for p in parent):
        return []
    above = [NOBODY if p is None else p for p in parent]
    children = families(above)
    order = [x for root in positions(above, NOBODY) for x in reached(children, root)]
    depth = [0] * len(parent)
    for x in order:
        for child in children[x]:
            depth[child] = depth[x] + 1
    return depth if len(order) == len(parent) else []


def coloured(links: list[Link], crosses: list[Cross]) -> list[Link]:
    """Give each edge the colour of a cross edge of its own. One that has none is faint."""
    inks: dict[frozenset[int], list[Ink]] = {}
    for cross in crosses:
        inks.setdefault(cross.ends, []).append(cross.ink)
    unused = (inks.get(frozenset(link[:2])) for link in links)
    return [link._replace(ink=own.pop() if own else "faint") for link, own in zip(links, unused)]
