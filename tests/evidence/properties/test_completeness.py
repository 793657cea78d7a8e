"""The verifier is not tied to our builder's habits: any true certificate is accepted."""

from hypothesis import given
from hypothesis import strategies as st

import lamancert
from evidence.properties.cases import ANY_COUNT, graphs, randoms, tally
from evidence.properties.forgery import random_hierarchy, renumbered
from evidence.properties.shapes import HEADER
from lamancert.definitions import built_by
from lamancert.families import shuffled
from lamanverify import verify


def test_our_certificates_stay_accepted_under_any_renumbering():
    def check(graph, rng):
        n, edges = graph
        certificates = [
            lamancert.certify(edges, range(n), repeated="keep"),
            lamancert.rigidity(edges, range(n), repeated="keep").certificate,
        ]
        if certificates[0].is_laman:
            certificates.append(lamancert.henneberg(edges).certificate)
        for certificate in certificates:
            if certificate.kind != "too-few-edges":  # which has nothing to renumber
                document = renumbered(certificate.to_dict(), rng)
                reordered = [rng.sample(edge, 2) for edge in rng.sample(edges, len(edges))]
                verdict = verify(document, reordered, rng.sample(range(n), n), repeated="keep")
                assert verdict.accepted, document
                assert (verdict.claim == "laman") == certificate.is_laman
                yield certificate.kind

    met = tally(check, graphs(ANY_COUNT, 2, 20), randoms)
    met.assert_common(0.04, "hierarchy", "overbraced", "henneberg", "rank")


@given(st.integers(2, 60), randoms)
def test_any_hierarchy_that_follows_the_rules_is_accepted(n, rng):
    certificate = random_hierarchy(n, rng, slip=0)
    edges = [(u, v) for u, v, _, _ in certificate["cross_edges"]]
    assert verify(renumbered(certificate, rng), edges, repeated="keep").accepted
    assert lamancert.is_laman(shuffled(n, edges, rng))


@given(st.integers(2, 30), randoms)
def test_any_lawful_henneberg_steps_are_accepted(n, rng):
    steps, edges = [], [(0, 1)]
    for new in range(2, n):
        step = rng.sample(range(new), 2)
        if new > 2 and rng.random() < 0.5:
            step = rng.sample(rng.choice(edges), 2)
            step.append(rng.choice([v for v in range(new) if v not in step]))
        steps.append(step)
        edges = built_by(steps)
    certificate = {**HEADER, "kind": "henneberg", "vertices": list(range(n)), "steps": steps}
    assert verify(certificate, edges).accepted
