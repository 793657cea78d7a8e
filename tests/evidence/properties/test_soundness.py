"""Whatever a forger does, the verifier reads the format rightly and accepts no false claim."""

from copy import deepcopy

from hypothesis import strategies as st

import lamancert
from evidence.properties import naive
from evidence.properties.cases import ANY_COUNT, LOOSE, graphs, laman, randoms, tally
from evidence.properties.forgery import FORGERS, Case, random_hierarchy, renumbered
from evidence.properties.shapes import HEADER
from lamancert.oracles import laman_count, rigidity_matrix_rank, stressed_by_rank
from lamanverify import verify
from support.stress import truths

TRIES = 25
"""Forgeries of each certificate: they are cheaper than the certificate is."""


def judged(certificate, labels, edges):
    """Check one verdict against the naive reading and the oracles, and return its rule."""
    verdict = verify(certificate, edges, labels, repeated="keep")
    shown = certificate, labels, edges
    assert verdict.rule == naive.first_failure(certificate, labels, edges), shown
    assert verdict.accepted == (verdict.rule is None), shown
    assert verdict.claim == naive.claim(certificate, labels, edges), shown
    if verdict.accepted:
        graph = len(labels), [(labels.index(u), labels.index(v)) for u, v in edges]
        assert laman_count(*graph) == (verdict.claim == "laman"), shown
        assert verdict.proves == naive.proves(certificate, labels, edges), shown
        assert set(verdict.proves) <= truths(*graph), shown
        if "rank" in certificate:
            assert rigidity_matrix_rank(*graph) == certificate["rank"], shown
        if "regions" in certificate:
            listed = [labels.index(label) for label in certificate["vertices"]]
            regions = [{listed[v] for v in region} for region in certificate["regions"]]
            within = [edge for edge in graph[1] if any(set(edge) <= region for region in regions)]
            assert naive.bag(within) == naive.bag(stressed_by_rank(*graph)), shown
    return verdict.rule or "accepted"


def loosely_replayed(steps):
    """The edges that a verifier which checked no step would arrive at."""
    edges = [[0, 1]]
    for new, step in enumerate(steps, start=2):
        if len(step) == 3:
            edges = [edge for edge in edges if set(edge) != set(step[:2])]
        edges += [[old, new] for old in step]
    return edges


def forgeries(certificate, edges, rng):
    """Yield the rule that stops each of some forgeries, or "accepted"."""
    good = Case(renumbered(certificate.to_dict(), rng), edges)
    for _ in range(TRIES):
        case = deepcopy(good)
        for forge in rng.choices(FORGERS[certificate.kind], k=rng.choice([1, 1, 2, 3])):
            forge(case, rng)
        if rng.random() < 0.6:
            if certificate.kind == "henneberg":
                case.adopt(loosely_replayed(case["steps"]))
            elif certificate.kind == "hierarchy":
                case.adopt(case["cross_edges"])
        if case.certificate != good.certificate or case.edges != good.edges or case.n != good.n:
            yield judged(case.certificate, case.labels, case.labelled_edges())


def test_forged_hierarchies():
    def check(graph, rng):
        return forgeries(lamancert.certify(graph[1]), graph[1], rng)

    met = tally(check, graphs([laman], 2, 8), randoms)
    met.assert_common(0.02, "accepted", "graph", "hierarchy", "cross-edge", "tree")
    met.assert_common(0.001, "root", "leaf")


def test_forged_henneberg_constructions():
    def check(graph, rng):
        return forgeries(lamancert.henneberg(graph[1]).certificate, graph[1], rng)

    met = tally(check, graphs([laman], 2, 9), randoms)
    met.assert_common(0.05, "accepted", "graph", "henneberg")


def test_forged_ranks():
    def check(graph, rng):
        n, edges = graph
        report = lamancert.rigidity(edges, range(n), repeated="keep")
        return forgeries(report.certificate, edges, rng)

    met = tally(check, graphs(LOOSE, 2, 8), randoms)
    met.assert_common(0.01, "accepted", "graph", "rank")


def test_a_rank_one_off_is_rejected_even_when_all_its_sums_are_right():
    def check(graph, rng):
        n, edges = graph
        good = lamancert.rigidity(edges, range(n), repeated="keep").certificate.to_dict()
        rank, basis, braces, cover = good["rank"], good["basis"], good["braces"], good["cover"]
        if braces:
            higher = {"rank": rank + 1, "basis": [*basis, braces[0]], "braces": braces[1:]}
            higher["cover"] = [*cover, braces[0][:2]]
            assert judged(good | higher, range(n), edges) == "rank"
            # Only the missing edge was wrong with it.
            assert judged(good | higher, range(n), [*edges, tuple(braces[0][:2])]) == "accepted"
            yield "too high"
        if basis:
            *kept, last = rng.sample(basis, rank)
            lower = {"rank": rank - 1, "basis": kept, "braces": [*braces, last]}
            for sets in [*cover, last[:1]], [entry[:2] for entry in kept]:
                assert sum(2 * len(part) - 3 for part in sets) == rank - 1
                assert judged(good | lower | {"cover": sets}, range(n), edges) == "rank"
            yield "too low"

    tally(check, graphs(LOOSE, 2, 9), randoms).assert_common(0.1, "too high", "too low")


def test_hierarchies_made_at_random_with_no_builder():
    def check(n, rng):
        for _ in range(TRIES):
            certificate = random_hierarchy(n, rng, slip=0.04)
            edges = [(u, v) for u, v, _, _ in certificate["cross_edges"]]
            yield judged(certificate, range(n), edges)

    met = tally(check, st.integers(1, 8), randoms)
    met.assert_common(0.1, "accepted")
    met.assert_common(0.01, "hierarchy", "root", "leaf", "cross-edge", "tree")


def test_counting_claims_made_at_random():
    def check(graph, rng):
        n, edges = graph
        for kind in "single-vertex", "too-few-edges":
            yield kind, judged({**HEADER, "kind": kind}, range(n), edges)
        for _ in range(TRIES // 3):
            listed = rng.sample(range(n), rng.randint(0, n))
            listed += rng.choices(range(n + 1), k=rng.random() < 0.2)
            certificate = {**HEADER, "kind": "overbraced", "vertices": listed}
            yield "overbraced", judged(certificate, range(n), edges)

    met = tally(check, graphs(ANY_COUNT + LOOSE, 2, 7) | st.just((1, [])), randoms)
    assert set(met) == {("overbraced", "graph")} | {
        (kind, outcome)
        for kind in ("single-vertex", "too-few-edges", "overbraced")
        for outcome in (kind, "accepted")
    }
