"""The verifier for Python callers."""

from collections.abc import Hashable, Iterable

from lamanverify.reading.certificate_object import as_document
from lamanverify.reading.objects import GraphLike, Repeated, from_objects
from lamanverify.strict.errors import InputError
from lamanverify.strict.judge import judge
from lamanverify.strict.verdict import CLAIMS, Verdict


def verify(
    certificate: object,
    edges: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    expect: str | None = None,
    repeated: Repeated | None = None,
) -> Verdict:
    """Check a certificate against a graph.

    Args:
        certificate: A dict, its JSON text, or a `lamancert.Certificate`. All are checked in full.
        edges: A networkx graph, a PyRigi framework, an adjacency dict, a scipy sparse matrix, or
            edges as pairs, a numpy array or a pandas DataFrame.
        vertices: Further vertices. Pairs cannot show an isolated one.
        expect: Reject a certificate that does not prove this: "laman", "rigid",
            "redundantly-rigid" or "globally-rigid", or one of them after "not-".
        repeated: "merge" counts a repeated edge once, and "keep" each time. By default it counts
            each time, unless every edge is given once in each direction.

    Returns:
        A Verdict, which is true only if the certificate is accepted.

    Raises:
        InputError: The certificate is malformed, or the graph is unusable.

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
    return judge(as_document(certificate), graph, expected)
