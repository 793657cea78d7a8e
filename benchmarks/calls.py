"""Calls within one process: small graphs, and the share of each stage."""

import gc
import time
from itertools import pairwise

import networkx as nx

import lamancert
from benchmarks.measure import best_time, table
from benchmarks.methods import DEFAULT, METHODS, PYRIGI
from lamancert.algorithms.decide import decide
from lamancert.answers.flat_proofs import flat_proof
from lamancert.answers.user_graph import UserGraph


def small_graphs(lines: list[bytes]) -> str:
    """All graphs with 9 vertices and 15 edges."""
    graphs = [nx.from_graph6_bytes(line) for line in lines]

    def total(method: str) -> float:
        calls = [METHODS[method](graph) for graph in graphs]
        return best_time(lambda: [call() is None for call in calls], most=1)

    compared = [method for method in (DEFAULT, PYRIGI) if method in METHODS]
    ours, *theirs = map(min, zip(*[[total(method) for method in compared] for _ in range(3)]))
    lead = theirs[0] / ours if theirs else "not installed"
    header = ["Graphs", "`certify`, in microseconds a graph", "Times as fast as PyRigi"]
    return table(header, [[len(graphs), ours / len(graphs) * 1e6, lead]])


def stage_shares() -> str:
    """Where the time of `certify` goes, in percent."""
    rows = []
    for family, n in [("book", 1000), *[(f, 100_000) for f in ("henneberg", "strip", "grid")]]:
        graph = nx.Graph(lamancert.generate(family, n))
        runs = [stage_times(graph) for _ in range(3 if n > 1000 else 30)]
        best = {stage: min(run[stage] for run in runs) for stage in runs[0]}
        rows.append([family, n, *[f"{t / sum(best.values()):.0%}" for t in best.values()]])
    return table(["Family", "Vertices", *map(str.capitalize, best)], rows)


def stage_times(graph: "nx.Graph[int]") -> dict[str, float]:
    """Time each stage, with the garbage collector off so that none pays for another."""
    marks: list[tuple[str, float]] = []

    def announce(stage: str) -> None:
        marks.append((stage, time.perf_counter()))

    gc.disable()
    announce("reading")
    labelled = UserGraph.from_caller(graph, (), None)
    proof = decide(labelled.for_builder(), announce=announce)
    announce("self-check")
    lamancert.Certificate(labelled, flat_proof(proof))
    announce("done")
    gc.enable()
    return {stage: end - start for (stage, start), (_, end) in pairwise(marks)}
