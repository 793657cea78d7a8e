"""The verifier for Python callers."""

from collections.abc import Hashable, Iterable

from lamanverify.reading.certificate_object import as_document
from lamanverify.reading.objects import GraphLike, Repeated, from_objects
from lamanverify.reading.setting_objects import Rollers, Vertices, setting_from
from lamanverify.strict.errors import InputError
from lamanverify.strict.judge import judge
from lamanverify.strict.structure.judging import judge_structure
from lamanverify.strict.structure.posing import pose
from lamanverify.strict.verdict import CLAIMS, Verdict


def verify(
    certificate: object,
    edges: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    expect: str | None = None,
    repeated: Repeated | None = None,
    joints: object = None,
    pins: Vertices = (),
    rollers: Rollers = (),
    anchors: Vertices | None = None,
) -> Verdict:
    """Check a certificate against a graph.

    Args:
        certificate: A dict, its JSON text, or a `lamancert.Certificate`. All are checked in full.
        edges: A networkx graph, a PyRigi framework, an adjacency dict, a scipy sparse matrix, or
            edges as pairs, a numpy array or a pandas DataFrame.
        vertices: Further vertices. Pairs cannot show an isolated one.
        expect: Reject a certificate that does not prove this: "laman", "rigid",
            "redundantly-rigid", "globally-rigid", "infinitesimally-rigid" or "all-located", or one
            of them after "not-".
        repeated: "merge" counts a repeated edge once, and "keep" each time. By default it counts
            each time, unless every edge is given once in each direction.
        joints: The positions of a frame, as `lamancert.frame` takes them.
        pins: The joints that are held in place.
        rollers: The joints that are held along one direction, as `lamancert.frame` takes them.
        anchors: The nodes of a network whose positions are known.

    Returns:
        A Verdict, which is true only if the certificate is accepted.

    Raises:
        InputError: The certificate is malformed, or the graph is unusable, or the certificate's
            kind does not suit the joints, supports and anchors.

    Example:
        >>> import lamanverify
        >>> text = '{"format": "laman-certificate", "version": 1, "kind": "too-few-edges"}'
        >>> bool(lamanverify.verify(text, [(0, 1), (1, 2)]))
        True
        >>> lamanverify.verify(text, [(0, 1), (1, 2), (0, 2)]).rule
        'too-few-edges'
    """
    if expect not in (None, *CLAIMS):
        raise InputError(f"expect must be None or one of {', '.join(CLAIMS)}")
    _, graph = from_objects(edges, vertices, repeated, count_all=True)
    expected = () if expect is None else (expect,)
    setting = setting_from(joints, pins, rollers, anchors)
    if setting.is_empty:
        return judge(as_document(certificate), graph, expected)
    return judge_structure(as_document(certificate), pose(graph, setting), expected)
