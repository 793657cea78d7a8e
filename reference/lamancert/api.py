"""The functions for Python callers. Unusable input raises InputError, a ValueError."""

import os
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, get_args, overload

from lamancert.algorithms.decide import Partition, Scan
from lamancert.algorithms.graph import Edge
from lamancert.answers.certificate import Certificate
from lamancert.answers.certifying import explain, prove
from lamancert.answers.given_forests import given_forests
from lamancert.answers.global_rigidity import GlobalRigidity, global_rigidity_of
from lamancert.answers.henneberg import Henneberg, henneberg_of
from lamancert.answers.rigidity import Rigidity, rigidity_of
from lamancert.answers.stress import Stress, stress_of
from lamancert.answers.user_graph import UserGraph
from lamanverify import InputError
from lamanverify.checking import GraphLike, Repeated, from_objects
from lamanverify.reading import ReadOptions, limits

if TYPE_CHECKING:
    import networkx
    from matplotlib.figure import Figure

    from lamancert.answers.supported import SupportedRigidity, SupportedStress
    from lamanverify.structures import Rollers

Answer = Rigidity | Stress | GlobalRigidity | Henneberg


def certify(
    graph: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    forests: GraphLike | None = None,
    repeated: Repeated | None = None,
    partition: Partition = "orientation",
    scan: Scan = "smaller",
) -> Certificate:
    """Prove that a graph is Laman, or that it is not.

    Args:
        graph: A networkx graph, a PyRigi framework, an adjacency dict, a scipy sparse matrix, or
            edges as pairs, a numpy array or a pandas DataFrame. It is not changed.
        vertices: Further vertices. Pairs cannot show an isolated one.
        forests: The edges of one forest of a partition into two forests, to start from.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").
        partition: "matroid" finds the two forests by the slower, classical algorithm.
        scan: "all" builds the hierarchy by the slower algorithm that the paper improves on.

    Returns:
        A Certificate that the verifier has accepted. Its `is_laman` is the answer.

    Example:
        >>> import lamancert
        >>> certificate = lamancert.certify([("a", "b"), ("b", "c"), ("a", "c")])
        >>> certificate.is_laman, certificate.kind
        (True, 'hierarchy')
    """
    if partition not in get_args(Partition):
        raise InputError('partition must be "orientation" or "matroid"')
    if scan not in get_args(Scan):
        raise InputError('scan must be "smaller" or "all"')
    labelled = UserGraph.from_caller(graph, vertices, repeated)
    given = None
    if forests is not None:
        _, forest = from_objects(forests, labelled.objects, None, count_all=True)
        given = given_forests(labelled, forest)
    return explain(labelled, forests=given, partition=partition, scan=scan)


def is_laman(
    graph: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    forests: GraphLike | None = None,
    repeated: Repeated | None = None,
) -> bool:
    """Say whether a graph is Laman.

    Args:
        graph: A graph, as `certify` takes it.
        vertices: Further vertices. Pairs cannot show an isolated one.
        forests: The edges of one forest of a partition into two forests, to start from.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").

    Returns:
        The answer of `certify`, whose certificate has been built and verified.

    Example:
        >>> import lamancert
        >>> triangle = [(0, 1), (1, 2), (0, 2)]
        >>> lamancert.is_laman(triangle), lamancert.is_laman(triangle, vertices=[3])
        (True, False)
    """
    if forests is None:  # nobody will read the witness, so it need not be small
        return prove(UserGraph.from_caller(graph, vertices, repeated)).is_laman
    return certify(graph, vertices, forests=forests, repeated=repeated).is_laman


def is_rigid(
    graph: GraphLike, vertices: Iterable[Hashable] = (), *, repeated: Repeated | None = None
) -> bool:
    """Say whether a graph is generically rigid in the plane.

    Args:
        graph: A graph, as `certify` takes it.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").

    Returns:
        The answer of `rigidity`, whose certificate has been built and verified.

    Example:
        >>> import lamancert, networkx
        >>> lamancert.is_rigid(networkx.complete_graph(4))
        True
        >>> lamancert.is_rigid(networkx.cycle_graph(4))
        False
    """
    return rigidity(graph, vertices, repeated=repeated).rigid


def is_redundantly_rigid(
    graph: GraphLike, vertices: Iterable[Hashable] = (), *, repeated: Repeated | None = None
) -> bool:
    """Say whether a graph is rigid in the plane, and stays so without any one edge.

    Args:
        graph: A graph, as `certify` takes it.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").

    Returns:
        The answer of `stress`, whose certificate has been built and verified.

    Example:
        >>> import lamancert, networkx
        >>> lamancert.is_redundantly_rigid(networkx.complete_graph(4))
        True
        >>> lamancert.is_redundantly_rigid(networkx.complete_graph(3))
        False
    """
    return stress(graph, vertices, repeated=repeated).redundantly_rigid


def is_globally_rigid(
    graph: GraphLike, vertices: Iterable[Hashable] = (), *, repeated: Repeated | None = None
) -> bool:
    """Say whether generic edge lengths fix one placement of a graph in the plane.

    Args:
        graph: A graph, as `certify` takes it.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").

    Returns:
        The answer of `global_rigidity`, whose certificate has been built and verified.

    Example:
        >>> import lamancert, networkx
        >>> lamancert.is_globally_rigid(networkx.wheel_graph(5))
        True
        >>> lamancert.is_globally_rigid(networkx.diamond_graph())
        False
    """
    return global_rigidity(graph, vertices, repeated=repeated).globally_rigid


def henneberg(
    graph: GraphLike, vertices: Iterable[Hashable] = (), *, repeated: Repeated | None = None
) -> Henneberg:
    """Build a Laman graph from one edge, adding one vertex per step.

    Args:
        graph: A graph, as `certify` takes it.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").

    Returns:
        A verified Henneberg construction, with its `start`, `steps` and `certificate`.

    Raises:
        NotLamanError: The graph is not Laman. The error's `certificate` proves that.

    Example:
        >>> import lamancert
        >>> construction = lamancert.henneberg([(0, 1), (1, 2), (0, 2), (1, 3), (2, 3)])
        >>> [len(step.neighbours) for step in construction.steps]
        [2, 2]
    """
    return henneberg_of(UserGraph.from_caller(graph, vertices, repeated))


@overload
def rigidity(
    graph: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    repeated: Repeated | None = None,
) -> Rigidity: ...
@overload
def rigidity(
    graph: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    repeated: Repeated | None = None,
    pins: Iterable[Hashable] = (),
    rollers: Iterable[Hashable] = (),
) -> "SupportedRigidity": ...
def rigidity(
    graph: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    repeated: Repeated | None = None,
    pins: Iterable[Hashable] | None = None,
    rollers: Iterable[Hashable] | None = None,
) -> "Rigidity | SupportedRigidity":
    """Find the rank of any graph, its rigid components, and how to make it Laman.

    Args:
        graph: A graph, as `certify` takes it.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").
        pins: The joints that are held in place.
        rollers: The joints that are held along one direction, which is generic.

    Returns:
        A Rigidity, or with supports a SupportedRigidity. Its `certificate` proves the rank.

    Example:
        >>> import lamancert
        >>> square = lamancert.rigidity([(0, 1), (1, 2), (2, 3), (3, 0)])
        >>> square.rigid, square.rank, square.degrees_of_freedom, len(square.braces)
        (False, 4, 1, 1)
    """
    if pins is not None or rollers is not None:
        from lamancert.answers.supported import supported_rigidity_of
        from lamancert.structure_api import on_supports

        return supported_rigidity_of(*on_supports(graph, vertices, repeated, pins, rollers))
    return rigidity_of(UserGraph.from_caller(graph, vertices, repeated))


@overload
def stress(
    graph: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    repeated: Repeated | None = None,
) -> Stress: ...
@overload
def stress(
    graph: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    repeated: Repeated | None = None,
    pins: Iterable[Hashable] = (),
    rollers: Iterable[Hashable] = (),
) -> "SupportedStress": ...
def stress(
    graph: GraphLike,
    vertices: Iterable[Hashable] = (),
    *,
    repeated: Repeated | None = None,
    pins: Iterable[Hashable] | None = None,
    rollers: Iterable[Hashable] | None = None,
) -> "Stress | SupportedStress":
    """Find every overbraced edge of a graph, and whether it is redundantly rigid.

    Args:
        graph: A graph, as `certify` takes it.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").
        pins: The joints that are held in place.
        rollers: The joints that are held along one direction, which is generic.

    Returns:
        A Stress, or with supports a SupportedStress. Its `certificate` proves the rank, the
        `stressed_edges` and the `bridges`.

    Example:
        >>> import lamancert, networkx
        >>> wheel = lamancert.stress(networkx.wheel_graph(5))
        >>> len(wheel.stressed_edges), wheel.bridges, wheel.redundantly_rigid
        (8, [], True)
    """
    if pins is not None or rollers is not None:
        from lamancert.answers.supported import supported_stress_of
        from lamancert.structure_api import on_supports

        return supported_stress_of(*on_supports(graph, vertices, repeated, pins, rollers))
    return stress_of(UserGraph.from_caller(graph, vertices, repeated))


def global_rigidity(
    graph: GraphLike, vertices: Iterable[Hashable] = (), *, repeated: Repeated | None = None
) -> GlobalRigidity:
    """Say whether generic edge lengths fix one placement of a graph in the plane.

    Args:
        graph: A graph, as `certify` takes it.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").

    Returns:
        A GlobalRigidity. Its `globally_rigid` is the answer, and its `certificate` proves that.

    Example:
        >>> import lamancert
        >>> square = lamancert.global_rigidity([(0, 1), (1, 2), (2, 3), (3, 0)])
        >>> square.globally_rigid, square.reason
        (False, 'it has 1 degree of freedom')
    """
    return global_rigidity_of(UserGraph.from_caller(graph, vertices, repeated))


def generate(family: str, n: int, seed: int = 0, *, near_miss: bool = False) -> list[Edge]:
    """Make a Laman graph of a named family.

    Args:
        family: One of the families that `lamancert generate --help` lists.
        n: The number of vertices.
        seed: The same seed gives the same graph.
        near_miss: Whether to move one edge afterwards. The graph may or may not stay Laman.

    Returns:
        The edges as pairs of the vertices 0..n-1, shuffled.

    Example:
        >>> import lamancert
        >>> edges = lamancert.generate("henneberg2", 10, seed=1)
        >>> len(edges), lamancert.is_laman(edges)
        (17, True)
    """
    from random import Random

    from lamancert.families import FAMILIES, family_edges, move_one_edge, shuffled

    if family not in FAMILIES:
        raise InputError(f"unknown family; choose one of {', '.join(FAMILIES)}")
    if not 1 <= n <= limits.MAX_VERTICES:
        raise InputError(f"the number of vertices must be from 1 to {limits.MAX_VERTICES:,}")
    rng = Random(seed)
    edges = family_edges(family, n, rng)
    return shuffled(n, move_one_edge(n, edges, rng) if near_miss else edges, rng)


def read(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Sequence[str | int] | str | None = None,
    lines: Sequence[int | None] | str | None = None,
    repeated: Repeated | None = None,
) -> Iterator["networkx.Graph[str]"]:
    """Read the graphs of a file, exactly as the commands do.

    Where a command would print a note on how it read the file, this gives a UserWarning. What it
    would print as its `read:` line is in `graph.graph["reading"]`.

    Args:
        path: The file, or "-" for standard input.
        format: The format, as for `--format`, if not the one that the content suggests.
        header: Whether an edge list's first line is a header, if that is not to be guessed.
        columns: The columns of an edge's two ends, by header name or by position from 1. It is a
            pair, or text such as "2,3". Three or more columns are the corners of a face.
        lines: The first and the last line to read, counted from 1. It is a pair such as (5, None),
            or text such as "5:20".
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").

    Returns:
        An iterator that reads one networkx graph at a time. The vertices are the file's labels,
        as strings. A graph with parallel edges is a MultiGraph.

    Example:
        >>> import lamancert
        >>> [prism] = lamancert.read("examples/prism.txt")
        >>> len(prism), prism.number_of_edges(), lamancert.is_laman(prism)
        (6, 9, True)
    """
    from lamancert.files.as_networkx import networkx_graphs

    return networkx_graphs(path, ReadOptions(format, header, repeated), columns, lines)


def draw(
    graph: GraphLike | Certificate | Answer,
    certificate: object = None,
    *,
    vertices: Iterable[Hashable] = (),
    repeated: Repeated | None = None,
    joints: object = None,
    pins: Iterable[Hashable] = (),
    rollers: "Rollers" = (),
    anchors: Iterable[Hashable] | None = None,
) -> "Figure":
    """Draw a graph with its answer. This needs the extra `draw`.

    Up to 10,000 vertices with positions stand where they are, and show the answer of `frame`.
    Without positions, up to 100 are laid out beside their proof.

    Args:
        graph: A graph, as `certify` takes it. A Certificate stands for its own graph
            and proof, and so does the answer of `rigidity`, `stress`, `global_rigidity`,
            `henneberg`, `frame` or `locate`.
        certificate: The proof to draw, in any form that `lamanverify.verify` takes. A wrong one
            is drawn with its fault marked. By default, lamancert finds a proof itself.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").
        joints: The positions, as `frame` takes them. By default they are the graph's own, if any.
        pins: The joints that are held in place.
        rollers: The joints that are held along one direction, as `frame` takes them.
        anchors: The nodes whose positions are known. The picture then shows the answer of `locate`.

    Returns:
        A matplotlib Figure. Save it with `savefig`, or let a notebook show it.

    Example:
        >>> import io, lamancert
        >>> figure = lamancert.draw([(0, 1), (1, 2), (0, 2)])
        >>> figure.savefig(io.BytesIO(), format="pdf")
    """
    from lamancert.answers.picture_objects import of_objects
    from lamancert.drawing import capacity

    if not capacity.has_extra():
        raise ImportError(capacity.NO_EXTRA)
    from lamancert.drawing.figure import figure_of
    from lamancert.drawing.panels import compose

    subject = of_objects(graph, certificate, vertices, repeated, joints, pins, rollers, anchors)
    return figure_of(compose(subject, escape=True))
