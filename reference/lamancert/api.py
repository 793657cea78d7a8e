"""The functions for Python callers.

A graph is a networkx graph or an iterable of pairs, and is never changed. `vertices` adds isolated
ones. `repeated` says whether an edge that is given twice counts once ("merge") or twice ("keep").
Unusable input raises InputError, a ValueError.
"""

from collections.abc import Hashable, Iterable
from typing import Any, get_args

from lamancert.algorithms.decide import Partition, Scan, decide
from lamancert.algorithms.graph import Edge
from lamancert.answers.certificate import Certificate
from lamancert.answers.certifying import certificate_of, given_forests
from lamancert.answers.reports import Henneberg, Rigidity, henneberg_of, rigidity_of
from lamancert.answers.user_graph import UserGraph
from lamanverify import InputError
from lamanverify.checking import Repeated, from_objects
from lamanverify.reading import limits


def certify(
    graph: Iterable[Any],
    vertices: Iterable[Hashable] = (),
    *,
    forests: Iterable[Any] | None = None,
    repeated: Repeated | None = None,
    partition: Partition = "orientation",
    scan: Scan = "smaller",
) -> Certificate:
    """Return a verified certificate that the graph is Laman, or that it is not.

    `forests` is one forest of a partition of the edges into two, to start from.
    `partition="matroid"` and `scan="all"` select the slower algorithms that the paper improves on.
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
    return certificate_of(labelled, decide(labelled.bare(), given, partition=partition, scan=scan))


def is_laman(
    graph: Iterable[Any],
    vertices: Iterable[Hashable] = (),
    *,
    forests: Iterable[Any] | None = None,
    repeated: Repeated | None = None,
) -> bool:
    """Is the graph Laman? The answer has been certified and verified, like any other."""
    return certify(graph, vertices, forests=forests, repeated=repeated).is_laman


def henneberg(
    graph: Iterable[Any], vertices: Iterable[Hashable] = (), *, repeated: Repeated | None = None
) -> Henneberg:
    """Return a verified Henneberg construction, or raise NotLamanError."""
    return henneberg_of(UserGraph.from_caller(graph, vertices, repeated))


def rigidity(
    graph: Iterable[Any], vertices: Iterable[Hashable] = (), *, repeated: Repeated | None = None
) -> Rigidity:
    """Return the verified rank of any graph, its rigid components and how to make it Laman."""
    return rigidity_of(UserGraph.from_caller(graph, vertices, repeated))


def generate(family: str, n: int, seed: int = 0, *, near_miss: bool = False) -> list[Edge]:
    """Return the shuffled edges of a Laman graph on 0..n-1; `near_miss` then moves one edge."""
    from random import Random

    from lamancert.families import FAMILIES, family_edges, move_one_edge, shuffled

    if family not in FAMILIES:
        raise InputError(f"unknown family; choose one of {', '.join(FAMILIES)}")
    if not 1 <= n <= limits.MAX_VERTICES:
        raise InputError(f"the number of vertices must be from 1 to {limits.MAX_VERTICES:,}")
    rng = Random(seed)
    edges = family_edges(family, n, rng)
    return shuffled(n, move_one_edge(n, edges, rng) if near_miss else edges, rng)
