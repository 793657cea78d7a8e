"""Forged certificates of the kinds `stress`, `globally-rigid`, `cut` and `bridge`.

A blind change mostly fails the first check that it meets. So most forgeries are then mended in
their other parts, until the change itself is all that is left to object to.
"""

from collections import Counter
from copy import deepcopy
from itertools import pairwise
from random import Random

import networkx as nx
import pytest
from hypothesis import settings

import lamancert
from evidence.properties import naive
from evidence.properties.forgery import Case, change_the_graph, change_the_list, index, swap
from evidence.properties.test_soundness import judged
from evidence.properties.test_stress import glued
from lamancert import definitions as words
from lamancert import oracles

TABLES = "regions", "circuits", "arcs", "arcs", "fans", "fans", "cover", "circuit_edges"


def change_a_table(case, rng):
    name = rng.choice([name for name in TABLES if case.certificate.get(name)] or [None])
    if name is None:
        return change_the_list(case, rng)
    table, r = case[name], rng.randrange(len(case[name]))
    row, choice = table[r], rng.random()
    if choice < 0.6 and row:
        i = rng.randrange(len(row))
        row[i] = rng.choice([row[i] - 1, row[i] + 1, index(case.n, rng)])
    elif choice < 0.7:
        swap(rng.choice([table, row]), rng)
    elif choice < 0.8 or name == "circuit_edges":
        del table[r]
    else:
        table[r] = rng.choice([row[:1], row[:-1], [*row, index(case.n, rng)]])
    return None


def drop_the_last_circuit(case, rng):
    if case.certificate.get("circuits"):
        del case["arcs"][-2 * len(case["circuits"].pop()) :]


def move_the_cut(case, rng):
    """List one vertex more or one fewer, at any place."""
    vertices, label = case["vertices"], rng.choice(case.labels)
    if label in vertices:
        vertices.remove(label)
    if rng.random() < 0.6:
        vertices.insert(rng.randint(0, len(vertices)), label)


def braced(size, edges):
    """Return the fields of a `rank` certificate, for the vertices 0..size-1 in that order."""
    proof = lamancert.rigidity(edges, range(size), repeated="keep").certificate.to_dict()
    vertex = list(map(int, proof["vertices"]))
    for row in proof["basis"] + proof["braces"]:
        row[:2] = vertex[row[0]], vertex[row[1]]
    return proof | {"leaf": [x for _, x in sorted(zip(vertex, proof["leaf"]))]}


def mend_the_circuits(case):
    """Brace the arcs anew, and give the graph the real ones that it lacks."""
    circuits, arcs = case["circuits"], case["arcs"]
    are_sets = circuits and all(words.is_vertex_set(case.n, members) for members in circuits)
    if are_sets and words.are_directed(circuits, arcs):
        proof = braced(len(arcs) // 2, words.not_closing(circuits, arcs))
        case.certificate["circuit_parent"] = proof["parent"]
        case.certificate["circuit_leaf"] = proof["leaf"]
        case.certificate["circuit_edges"] = proof["basis"] + proof["braces"]
        lacking = naive.bag(words.real_edges(circuits, arcs)) - naive.bag(case.edges)
        case.edges += map(list, lacking.elements())


def mend_the_fans(case):
    steps = [step for r, path in enumerate(case["fans"]) for step in pairwise([r // 3, *path])]
    lacking = set(naive.bag(steps)) - set(naive.bag(case.edges))
    case.edges += sorted(sorted(step) for step in lacking if words.is_vertex_set(case.n, [*step]))


def mend_the_basis(case):
    proof = braced(case.n, case.edges)
    case.certificate |= {key: proof[key] for key in ("rank", "parent", "leaf", "basis", "braces")}


MENDS = {"circuits": mend_the_circuits, "fans": mend_the_fans, "basis": mend_the_basis}


def right_cases(kind, rng):
    while True:
        n, edges = glued(rng)
        answer = lamancert.stress if kind == "stress" else lamancert.global_rigidity
        certificate = answer(edges, range(n), repeated="keep").certificate if n <= 9 else None
        if certificate is not None and certificate.kind == kind:
            document = certificate.to_dict()
            document["vertices"] = list(map(str, document["vertices"]))
            rest = [str(v) for v in range(n) if str(v) not in document["vertices"]]
            case = Case(document | {"vertices": document["vertices"] + rest}, edges)
            case.certificate = document
            yield case


def check_the_reason(case):
    """`judged` has checked the words that are proved. The verdict also names a cut or a bridge."""
    pair = {case.labels.index(label) for label in case["vertices"][:2]}
    if case["kind"] == "cut":
        graph = nx.Graph(case.edges)
        graph.add_nodes_from(range(case.n))
        assert not nx.is_connected(graph.subgraph(set(graph) - pair))
    if case["kind"] == "bridge":
        rest = [edge for edge in case.edges if set(edge) != pair]
        assert oracles.rigidity_matrix_rank(case.n, rest) < 2 * case.n - 3


@pytest.mark.parametrize(
    ("kind", "rules"),
    [
        ("stress", "graph rank circuit stress"),
        ("globally-rigid", "graph circuit globally-rigid fan"),
        ("cut", "graph cut"),
        ("bridge", "graph bridge"),
    ],
)
def test_whatever_is_accepted_is_true(kind, rules):
    rng, met = Random(0), Counter()
    forgers = [change_the_graph, change_the_graph, change_the_list, drop_the_last_circuit]
    forgers += [move_the_cut if kind == "cut" else change_a_table] * 6
    for _, good in zip(range(settings().max_examples // 4), right_cases(kind, rng)):
        for _ in range(30):
            case = deepcopy(good)
            for forge in rng.choices(forgers, k=rng.choice([1, 1, 2, 3])):
                forge(case, rng)
            for field, mend in MENDS.items():
                if field in case.certificate and rng.random() < 0.6:
                    mend(case)
            rule = judged(case.certificate, case.labels, case.labelled_edges())
            if rule == "accepted":
                check_the_reason(case)
            met[rule] += 1
    assert set(met) == {"accepted", *rules.split()}
    assert min(met.values()) >= 3, met
