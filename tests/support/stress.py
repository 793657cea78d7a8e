"""Hold `stress` and `global_rigidity` against the oracles, on one graph."""

import networkx as nx

import lamancert
import lamanverify
from lamancert import oracles


def bag(edges):
    return sorted(map(sorted, edges))


def truths(n, edges):
    """Return the four words of `verify --expect` that hold of a graph."""
    answers = {
        "laman": oracles.pebble_game(n, edges),
        "rigid": n == 1 or oracles.rigidity_matrix_rank(n, edges) == 2 * n - 3,
        "redundantly-rigid": oracles.redundantly_rigid_by_rank(n, edges),
        "globally-rigid": oracles.globally_rigid_by_stress(n, edges),
    }
    return {word if yes else f"not-{word}" for word, yes in answers.items()}


def proven(certificate, n, edges):
    """Return what the verifier makes of the certificate's text."""
    verdict = lamanverify.verify(certificate.to_json(), edges, range(n), repeated="keep")
    assert verdict.accepted, verdict
    assert verdict.proves == certificate.proves
    return set(verdict.proves)


def check_stress(n, edges, true):
    found = lamancert.stress(edges, range(n), repeated="keep")
    assert bag(found.stressed_edges) == bag(oracles.stressed_by_rank(n, edges))
    assert bag(found.stressed_edges + found.bridges) == bag(edges)
    within = [edge for edge in edges if any(set(edge) <= set(r) for r in found.regions)]
    assert bag(within) == bag(found.stressed_edges)
    assert found.rank == oracles.rigidity_matrix_rank(n, edges)
    assert found.rigid == ("rigid" in true)
    assert found.redundantly_rigid == ("redundantly-rigid" in true)
    assert len(proven(found.certificate, n, edges) & true) == len(found.certificate.proves) >= 3
    return found


def check_global(n, edges, true):
    """Return the kind of reason, which is checked too."""
    found = lamancert.global_rigidity(edges, range(n), repeated="keep")
    assert found.globally_rigid == ("globally-rigid" in true)
    assert proven(found.certificate, n, edges) <= true
    rank = oracles.rigidity_matrix_rank(n, edges)
    assert found.degrees_of_freedom == max(0, 2 * n - 3 - rank)
    reasons = {"freedom": found.degrees_of_freedom, "bridge": found.bridge, "cut": found.cut}
    [reason] = [name for name, value in reasons.items() if value] + ["yes"] * found.globally_rigid
    if found.bridge:
        rest = [edge for edge in edges if set(edge) != set(found.bridge)]
        assert oracles.rigidity_matrix_rank(n, rest) == rank - 1
    if found.cut:
        assert len(set(found.cut)) == 2
        assert not nx.is_connected(nx.Graph(edges).subgraph(set(range(n)) - set(found.cut)))
    return reason
