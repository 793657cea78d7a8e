from itertools import combinations

import networkx as nx
import numpy
import pytest

from lamancert import InputError, certify, generate
from lamancert.testing import assert_answer, assert_certificate, assert_laman, assert_not_laman

TRIANGLE = list(combinations("abc", 2))
K4_WITH_TAIL = [*combinations("abcd", 2), ("d", "e")]


def message(assertion, *args):
    with pytest.raises(AssertionError) as failure:
        assertion(*args)
    return str(failure.value)


def test_assert_laman_shows_the_witness():
    assert_laman(iter(TRIANGLE))
    text = message(assert_laman, iter(K4_WITH_TAIL))
    assert "4 vertices span 6 edges, and at most 5 are allowed: a, b, c, d" in text
    assert "graph on 5 vertices: a-b, a-c" in text


def test_assert_not_laman_shows_the_certificate():
    assert_not_laman(TRIANGLE, ["isolated"])
    assert certify(TRIANGLE).to_json() in message(assert_not_laman, TRIANGLE)


def test_assert_answer_takes_only_the_right_boolean():
    assert_answer(True, nx.Graph(TRIANGLE))
    assert_answer(numpy.bool_(False), K4_WITH_TAIL)
    assert message(assert_answer, True, K4_WITH_TAIL).startswith("the answer was True, but")
    assert "not NoneType" in message(assert_answer, None, K4_WITH_TAIL)


def test_assert_certificate_names_the_rule():
    proof = certify(TRIANGLE)
    for form in proof, proof.to_dict(), proof.to_json():
        assert_certificate(form, TRIANGLE)
        assert "Graph rule" in message(assert_certificate, form, K4_WITH_TAIL)
    assert "malformed" in message(assert_certificate, "{", TRIANGLE)


def test_an_unusable_graph_is_an_error_and_no_failure():
    with pytest.raises(InputError, match="loop"):
        assert_certificate(certify(TRIANGLE), [(1, 1)])


def test_messages_are_short_and_printable():
    assert len(message(assert_not_laman, generate("strip", 300))) < 3000
    assert "\x1b" not in message(assert_not_laman, [("\x1b[2J", "b")])
