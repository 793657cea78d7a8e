"""What to show for a question, with a given certificate or with our own answer."""

from lamancert.answers.certifying import explain
from lamancert.answers.locate import location_of
from lamancert.answers.picture_frame import of_frame
from lamancert.answers.picture_question import Posed
from lamancert.answers.rigidity import rigidity_of
from lamancert.answers.supported import supported_stress_of
from lamancert.answers.user_graph import UserGraph
from lamancert.drawing.model import GraphView, Link, Scene
from lamancert.drawing.scene import of_certificate, plain
from lamancert.drawing.structure_scene import as_posed, of_structure
from lamanverify import InputError, Verdict
from lamanverify.checking import Document, TextGraph, judge
from lamanverify.console import counted
from lamanverify.structures import Structure, judge_structure

GENERAL = "The answer is for general position, and not for these coordinates"


def scene_of(posed: Posed, given: tuple[Document, Verdict] | None) -> Scene:
    """Show a certificate that has been judged, or else find the answer."""
    graph, structure, at, remarks = posed
    if structure is None:
        subject = of_graph(graph) if given is None else of_certificate(graph, *given)
    elif structure.xy and (given is None or given[1].accepted):
        subject = at_coordinates(structure, given)
    elif given is None:
        subject = in_general_position(structure)
    else:
        subject = of_structure(structure, *given)
    return subject._replace(at=at, remark=" ".join([subject.remark, *remarks]).strip())


def at_coordinates(structure: Structure, given: tuple[Document, Verdict] | None) -> Scene:
    """Show the answer of `frame`. Where that is past a limit, the frame is still worth seeing."""
    try:
        return of_frame(structure, None if given is None else given[1])
    except InputError as error:
        limit = str(error).partition("; ")[0]
    if given is not None:
        remark = f"No flex or self-stress is shown ({limit})."
        return as_posed(structure, str(given[1]))._replace(remark=remark)
    unplaced = structure._replace(xy=[], toward=[])
    subject = in_general_position(unplaced) if any(structure.held) else of_graph(structure.graph)
    return subject._replace(remark=f"{GENERAL} ({limit}). {subject.remark}".strip())


def in_general_position(structure: Structure) -> Scene:
    """Show the answer of `locate`, or that of `stress` on supports."""
    if structure.anchors:
        network = location_of(structure.graph.labels, structure)
        certificate = network.certificate
        answer = "ALL LOCATED" if network.all_located else "NOT ALL LOCATED"
    else:
        frame = supported_stress_of(structure.graph.labels, structure)
        certificate = frame.certificate
        determinate = f"{'' if frame.statically_determinate else 'not '}statically determinate"
        answer = f"HELD, and {determinate}" if frame.held else "NOT HELD"
    document = certificate.to_dict()
    subject = of_structure(structure, document, judge_structure(document, structure))
    return subject._replace(headline=f"{answer}: {certificate.reason}")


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
