"""The shipped verifier against the checker that is proved sound: the same first failing rule.

`make proofs` runs this file. Its name keeps it from `make test`, which has no Coq.
"""

import json
import subprocess
from collections import Counter
from random import Random

import networkx as nx
import pytest

import lamancert
from evidence.coq.cases import Case, coq_says, lists_the_vertices, python_says
from evidence.coq.forgery import forged_hierarchy, forged_overbraced, forged_too_few_edges
from support import ROOT

LAMAN_GRAPHS = {2: 1, 3: 1, 4: 1, 5: 3, 6: 13, 7: 70, 8: 608}
HIERARCHY_RULES = ["graph", "hierarchy", "root", "leaf", "cross-edge", "tree"]


def agreed(title, cases):
    """Return the outcome of each case, which must be the same from both checkers."""
    outcomes = coq_says(cases)
    for case, outcome in zip(cases, outcomes, strict=True):
        assert python_says(case) == outcome, case
    print(f"\n{title}: agreed on {len(cases)}: {dict(Counter(outcomes).most_common())}")
    return outcomes


def graphs_with_the_laman_count(n):
    command = ["nauty-geng", "-q", str(n), f"{2 * n - 3}:{2 * n - 3}"]
    for line in subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout.split():
        yield list(nx.from_graph6_bytes(line).edges)


def test_the_builders_certificate_for_every_small_graph():
    cases = [
        Case(list(range(n)), edges, lamancert.certify(edges, vertices=range(n)).to_dict())
        for n in LAMAN_GRAPHS
        for edges in graphs_with_the_laman_count(n)
    ]
    assert set(agreed("built", cases)) == {"accepted"}
    laman = Counter(len(case.vertices) for case in cases if case.certificate["kind"] == "hierarchy")
    assert laman == LAMAN_GRAPHS


@pytest.mark.parametrize(
    ("forge", "count", "rules"),
    [
        (forged_hierarchy, 30_000, HIERARCHY_RULES),
        (forged_overbraced, 5_000, ["graph", "overbraced"]),
        (forged_too_few_edges, 1_000, ["too-few-edges"]),
    ],
)
def test_forgeries(forge, count, rules):
    rng = Random(0)
    mix = Counter(agreed(forge.__name__, [forge(rng) for _ in range(count)]))
    assert set(mix) == {"accepted", *rules}
    assert 0.2 * count < mix["accepted"] < 0.8 * count
    assert min(mix.values()) > 0.02 * count


def conformance_cases():
    """Yield each well-formed vector of a kind that Coq checks, with its stated outcome."""
    for vector in json.loads((ROOT / "conformance" / "vectors.json").read_bytes())["vectors"]:
        if vector["outcome"] == "malformed":
            continue
        certificate = vector.get("certificate") or json.loads(vector["text"].encode())
        if certificate["kind"] in ("hierarchy", "overbraced", "too-few-edges"):
            # The rule `expect` comes last, and here no claim is asked for.
            stated = "accepted" if vector["rule"] in (None, "expect") else vector["rule"]
            yield Case(vector["graph"]["vertices"], vector["graph"]["edges"], certificate), stated


def test_conformance_vectors():
    cases, stated = zip(*[pair for pair in conformance_cases() if lists_the_vertices(pair[0])])
    assert agreed("vectors", cases) == list(stated)
    assert set(stated) == {"accepted", "overbraced", "too-few-edges", *HIERARCHY_RULES}


def test_vectors_with_the_wrong_labels_fail_before_the_rules():
    cases = [case for case, _ in conformance_cases() if not lists_the_vertices(case)]
    assert {python_says(case) for case in cases} == {"graph"}
    print(f"\nvectors that only Python can judge: {len(cases)}")
