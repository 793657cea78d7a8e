"""Builder, verifier and oracles give one answer."""

import json

import pytest

import lamancert
from evidence.properties import naive
from evidence.properties.cases import ANY_COUNT, graphs, multigraph, tally
from lamancert.oracles import laman_count, pebble_game, rigidity_matrix_rank
from lamanverify import verify


@pytest.mark.parametrize(("smallest", "largest"), [(2, 7), (5, 11), (12, 40)])
def test_all_agree(smallest, largest):
    def check(graph):
        n, edges = graph
        laman = pebble_game(n, edges)
        assert (rigidity_matrix_rank(n, edges) == len(edges) == 2 * n - 3) == laman
        assert n > 11 or laman_count(n, edges) == laman

        certificate = lamancert.certify(edges, range(n), repeated="keep")
        document = json.loads(certificate.to_json())
        verdict = verify(document, edges, range(n), repeated="keep")
        assert verdict.accepted
        assert certificate.is_laman == (verdict.claim == "laman") == laman
        assert naive.first_failure(document, range(n), edges) is None
        assert len(document.get("parent", [])) <= 3 * n - 1

        if len(edges) != 2 * n - 3:
            yield "another count"
        elif laman:
            yield "Laman"
        else:
            yield "overbraced" if len(naive.bag(edges)) == len(edges) else "parallel edges"

    met = tally(check, graphs([*ANY_COUNT, multigraph], smallest, largest))
    assert met["another count"] < 0.4 * met.total()
    met.assert_common(0.15, "Laman")
    met.assert_common(0.04, "another count")
    met.assert_common(0.02, "parallel edges")
    if smallest >= 5:  # below that, each simple graph with 2n-3 edges is Laman
        met.assert_common(0.08, "overbraced")
