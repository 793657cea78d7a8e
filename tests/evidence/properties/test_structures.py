"""The answers for supports, coordinates and anchors on random structures, against the oracles."""

import json
from collections import Counter
from fractions import Fraction
from random import Random

import pytest
from hypothesis import settings

from evidence.properties import naive_structures
from evidence.properties.naive import bag
from evidence.properties.structure_cases import KINDS, disguised, structure
from support.structures import answered, in_order, statics, truth, verified


def named(labels, found):
    """Return the oracle's moving joints, stressed bars and stressed supports by their labels."""
    bars = bag((labels[u], labels[v]) for u, v in found.stressed_edges)
    return {labels[v] for v in found.moving}, bars, {labels[v] for v in found.stressed_supports}


def check_counts(found, labels, edges, question):
    true = statics(labels, edges, question)
    assert (found.degrees_of_freedom, found.redundancies) == (true.flexes, true.stresses)
    assert found.rank == 2 * len(labels) - true.flexes
    assert found.held == found.rigid == (true.flexes == 0)
    assert found.statically_determinate == (true.flexes == true.stresses == 0)
    assert sorted(found.moving) == sorted(named(labels, true)[0])
    return true


def check_supported(found, labels, edges, question):
    true = check_counts(found, labels, edges, question)
    kept = [*map(tuple, (bag(edges) - bag(found.redundant_edges)).elements())]
    assert len(kept) == len(edges) - len(found.redundant_edges)
    rollers = [*question.get("rollers", ()), *found.rollers_to_add]
    repaired = statics(labels, kept + found.braces, question | {"rollers": rollers})
    assert repaired.flexes == repaired.stresses == 0
    assert bool(found.circuit) == (true.stresses > 0)
    if found.circuit:
        held = {key: set(part) & set(found.circuit_supports) for key, part in question.items()}
        circuit = statics(labels, found.circuit, held)
        assert circuit.stresses == 1 and len(circuit.stressed_edges) == len(found.circuit)
    return found.held, found.redundancies > 0


def check_supported_stress(found, labels, edges, question):
    _, bars, supports = named(labels, check_counts(found, labels, edges, question))
    assert bag(found.stressed_edges) == bars
    assert bag(found.stressed_edges + found.bridges) == bag(edges)
    assert bag(e for e in edges if any(set(e) <= set(region) for region in found.regions)) == bars
    assert sorted(found.stressed_supports) == sorted(supports)
    assert sorted([*supports, *found.needed_supports]) == sorted(found.pins + found.rollers)
    assert found.redundantly_rigid == (found.held and not found.bridges + found.needed_supports)
    return found.held, bool(supports)


def check_placed(found, labels, edges, question):
    true = statics(labels, edges, question)
    assert (found.flexes, found.stresses) == (true.flexes, true.stresses)
    assert found.rigid == (true.flexes == 0) == (found.margin is not None)
    supports = {key: question[key] for key in ("pins", "rollers") if key in question}
    generic = statics(labels, edges, supports).flexes - 3 * (not supports)
    assert found.generic_flexes == generic
    moving, bars, stressed_supports = named(labels, true)
    if true.flexes and not supports:
        u, v = found.held_bar
        assert frozenset(found.held_bar) in bag(edges)
        (x0, y0), (x1, y1) = (map(Fraction, question["joints"][end]) for end in (u, v))
        still = {"pins": [u], "rollers": [v], "toward": {v: (y0 - y1, x1 - x0)}}
        moving = named(labels, statics(labels, edges, question | still))[0]
    assert sorted(found.moving) == sorted(moving if true.flexes else [])
    assert bag(found.stressed_edges) == bars
    assert sorted(found.stressed_supports) == sorted(stressed_supports)
    return "rigid" if found.rigid else "special" if true.flexes > generic else "loose", bool(bars)


def check_located(found, labels, edges, question):
    assert sorted(found.located) == truth(labels, edges, question)[1]["located"]
    assert sorted(found.located + found.not_guaranteed) == sorted(labels)
    assert found.all_located == (not found.not_guaranteed)
    if found.all_located or len(found.located) == len(question["anchors"]):
        return found.all_located
    return "behind gates" if found.certificate.to_dict()["gates"] else "outside the region"


CHECKS = dict(zip(KINDS, [check_supported, check_supported_stress, check_placed, check_located]))


def check(kind, *asked):
    """Check the answer and its certificate, and return what sort of case it was."""
    found = answered(kind, *asked)
    text = found.certificate.to_json()
    verdict = verified(text, *asked)
    proves, facts = verdict.proves, in_order(verdict.facts)
    assert naive_structures.reading(json.loads(text), *asked) == (None, proves, facts)
    true_words, true_facts = truth(*asked)
    assert proves == found.certificate.proves and set() < set(proves) <= true_words
    assert facts == true_facts
    return CHECKS[kind](found, *asked)


@pytest.mark.parametrize(("kind", "sorts"), [*zip(KINDS, [4, 4, 5, 4])])
def test_the_answers_are_true_under_any_labels_and_order(kind, sorts):
    rng, met = Random(0), Counter()
    for _ in range(settings().max_examples):
        met[check(kind, *disguised(rng, *structure(kind, rng, most=8)))] += 1
    assert len(met) == sorts and min(met.values()) >= 3, met


@pytest.mark.parametrize("kind", KINDS)
def test_a_certificate_suits_the_same_structure_in_another_order(kind):
    rng = Random(1)
    for _ in range(settings().max_examples // 4):
        labels, edges, question = structure(kind, rng)
        text = answered(kind, labels, edges, question).certificate.to_json()
        before = verified(text, labels, edges, question)
        edges = [rng.sample(edge, 2) for edge in rng.sample(edges, len(edges))]
        question = {key: x[::-1] if type(x) is list else x for key, x in question.items()}
        after = verified(text, rng.sample(labels, len(labels)), edges, question)
        assert after.accepted and after.proves == before.proves
        assert in_order(after.facts) == in_order(before.facts)
