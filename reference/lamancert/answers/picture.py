"""What to show for a graph that comes with no certificate."""

from lamancert.answers.certifying import explain
from lamancert.answers.rigidity import rigidity_of
from lamancert.answers.user_graph import UserGraph
from lamancert.drawing.model import GraphView, Link, Scene
from lamancert.drawing.scene import of_certificate, plain
from lamanverify.checking import TextGraph, judge
from lamanverify.console import counted


def of_graph(graph: TextGraph) -> Scene:
    """Show our own proof: the hierarchy, or what is overbraced and what still moves."""
    certificate = explain(UserGraph.from_file(graph))
    document = certificate.to_dict()
    verdict = judge(document, graph)
    subject = of_certificate(graph, document, verdict)._replace(headline=verdict.message)
    if certificate.is_laman:
        return subject
    found = rigidity_of(UserGraph.from_file(graph))
    if found.rigid:
        return subject
    vertex_of = {label: v for v, label in enumerate(graph.labels)}
    groups = [[vertex_of[str(label)] for label in group] for group in found.components]
    braces = [Link(vertex_of[str(s)], vertex_of[str(t)], "absent") for s, t in found.braces]
    caption = f"Rigid components: {counted(found.degrees_of_freedom, 'degree')} of freedom"
    view = GraphView(caption, plain(graph) + braces, groups=groups)
    return subject._replace(
        graphs=[*subject.graphs, view] if certificate.kind == "overbraced" else [view],
        key={**subject.key, "tint": "rigid component", "absent": "brace to add"},
    )
