"""Smaller graphs to try in place of one that fails. The edges that stay keep their order."""

from collections.abc import Iterable, Iterator
from itertools import chain, combinations, islice

from lamancert.algorithms.arrays import unpacked
from lamancert.algorithms.graph import Edge
from lamancert.algorithms.henneberg.rounds import henneberg_construction
from lamancert.algorithms.pebbles.analysis import first_circuit
from lamancert.algorithms.pebbles.witness import CIRCUIT_LIMIT
from lamancert.audit.case import Case

TRIES = 32
"""For each sort of move. A small graph has no more, and a large one has no time for all."""

Reversal = tuple[int, Edge | None]
"""A reverse Henneberg step: the vertex that goes, and any edge that comes back."""


def smaller(case: Case, keep_answer: bool) -> Iterator[Case]:
    """Yield candidates, the boldest first. With `keep_answer`, a Laman graph is only unbuilt."""
    is_laman = case.is_laman()
    steps = unbuilding(case) if is_laman else loosening(case)
    sorts = [(undone(case, steps[:k]) for k in halves(len(steps))), single_steps(case)]
    if not (is_laman and keep_answer):
        sorts += [
            bare_circuit(case),
            without_vertices(case),
            contractions(case),
            without_edges(case),
        ]
    for sort in sorts:
        yield from islice(sort, TRIES)


def halves(k: int) -> Iterator[int]:
    """Yield k, k/2, k/4, ..., 1."""
    return (k >> shift for shift in range(k.bit_length()))


def induced(case: Case, gone: Iterable[int], added: Iterable[Edge] = ()) -> Case:
    """Add edges, remove vertices, and close the gaps in the numbering."""
    kept = sorted(set(range(case.n)).difference(gone))
    edges = {frozenset(edge): edge for edge in chain(case.edges, added) if edge[0] != edge[1]}
    return Case.of(len(kept), Case.of(case.n, edges.values()).bare().induced(kept).edges())


def undone(case: Case, steps: list[Reversal]) -> Case:
    """Take reverse steps."""
    return induced(case, [v for v, _ in steps], [edge for _, edge in steps if edge])


def unbuilding(case: Case) -> list[Reversal]:
    """Return the steps that take a Laman graph down to an edge, through Laman graphs."""
    built = henneberg_construction(case.bare()) if case.n > 2 else None
    if built is None:
        return []
    order = unpacked(built.order)
    return [
        (v, (order[step[0]], order[step[1]]) if len(step) == 3 else None)
        for v, step in zip(reversed(order), reversed(built.steps()))
    ]


def loosening(case: Case) -> list[Reversal]:
    """Return a run of reverse steps for a graph that is not Laman.

    None makes it Laman, or the forward step would have kept it so. All keep its surplus of edges.
    """
    neighbours = [set(around) for around in case.bare().neighbours()]
    steps: list[Reversal] = []
    waiting = list(range(case.n))
    while waiting:
        v = waiting.pop()
        around = sorted(neighbours[v]) if len(neighbours[v]) <= 3 else []
        free = [(a, b) for a, b in combinations(around, 2) if b not in neighbours[a]]
        if len(around) == 3 and free:
            a, b = free[0]
            neighbours[a].add(b)
            neighbours[b].add(a)
            steps.append((v, (a, b)))
        elif len(around) == 2:
            steps.append((v, None))
        else:
            continue
        for w in around:
            neighbours[w].remove(v)
        neighbours[v].clear()
        waiting += around
    return steps


def single_steps(case: Case) -> Iterator[Case]:
    """Yield the result of each reverse step by itself."""
    for v, around in enumerate(case.bare().neighbours()):
        if len(around) in (1, 2):
            yield induced(case, [v])
        elif len(around) == 3:
            for pair in combinations(around, 2):
                if pair not in case.edges and pair[::-1] not in case.edges:
                    yield induced(case, [v], [pair])


def bare_circuit(case: Case) -> Iterator[Case]:
    """Yield one circuit of the graph, with a dangling vertex that brings it back to 2n-3 edges."""
    if case.n <= CIRCUIT_LIMIT and (found := first_circuit(case.bare())):
        circuit = set(map(frozenset, found))
        edges = [edge for edge in case.edges if frozenset(edge) in circuit]
        dangling = Case.of(case.n + 1, [*edges, (edges[0][0], case.n)])
        yield induced(dangling, dangling.isolated())


def runs(total: int) -> Iterator[range]:
    """Yield the halves of range(total), then its quarters, and so on; of a short one, each item."""
    for length in halves(total // 2) if total > TRIES else [1]:
        for start in range(0, total, length):
            yield range(start, start + length)


def without_vertices(case: Case) -> Iterator[Case]:
    """Yield induced subgraphs."""
    return (induced(case, run) for run in runs(case.n) if case.n > 1)


def without_edges(case: Case) -> Iterator[Case]:
    """Yield spanning subgraphs."""
    for run in runs(len(case.edges)):
        yield Case(case.n, case.edges[: run.start] + case.edges[run.stop :])


def contractions(case: Case) -> Iterator[Case]:
    """Yield the graph with an edge contracted, which in a triangle undoes a vertex split."""
    neighbours = case.bare().neighbours()
    for u, v in case.edges:
        yield induced(case, [v], [(u, w) for w in neighbours[v]])


def tidied(case: Case) -> Iterator[Case]:
    """Yield the same graph in ways that are easier to read."""
    yield Case.of(case.n, sorted((min(edge), max(edge)) for edge in case.edges))
    appearance = dict.fromkeys(chain(*case.edges, range(case.n)))
    number = {v: i for i, v in enumerate(appearance)}
    yield Case.of(case.n, ((number[u], number[v]) for u, v in case.edges))
