"""Positions, supports and anchors that callers hold as Python objects."""

from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from lamanverify.reading.setting_objects import positions_in, setting_from
from lamanverify.strict.errors import InputError

ROWS = [(0, 0), (4, 0.1)]
MEANT = {"0": (0, 0), "1": (4, Fraction(1, 10))}


def positions(joints):
    return setting_from(joints, (), (), None).joints.positions


def graph_with(attributes):
    graph = nx.Graph([(0, 1)])
    nx.set_node_attributes(graph, dict(enumerate(attributes)))
    return graph


@pytest.mark.parametrize(
    "joints",
    [
        ROWS,
        dict(enumerate(ROWS)),
        {1: [Fraction(4), Decimal("0.1")], np.int64(0): ("0", "0/5")},
        np.array(ROWS),
        np.array(ROWS, dtype=np.float32),
        graph_with({"pos": np.array(row)} for row in ROWS),
        graph_with({"x": str(x), "y": y} for x, y in ROWS),
    ],
)
def test_a_float_is_the_decimal_that_it_prints_as(joints):
    assert positions(joints) == MEANT


def test_a_graph_with_no_positions():
    assert positions_in(graph_with([{"x": 1}, {}])) is None


@pytest.mark.parametrize(
    ("joints", "words"),
    [
        ("joints.csv", "found no positions in str"),
        (nx.path_graph(2), "found no positions in Graph"),
        (pd.DataFrame(ROWS), "found no positions in DataFrame"),
        (np.zeros((2, 3)), "at 0: with 3 numbers, the frame is not plane"),
        (graph_with([{"x": 0, "y": 0, "z": 1}]), "not plane"),
        ({1: (0, 0), "1": (1, 1)}, "the same text"),
        *[({"a": bad}, "at a: give two numbers") for bad in [1, None, "12", (1,), {1, 2}]],
        ({"a": frozenset([1, 2])}, "give two numbers"),
        ({"a": {0: 5, 1: 6}}, "give two numbers"),
        ({"a": np.array(1)}, "give two numbers"),
        *[({"a": (0, bad)}, "is not a number") for bad in [np.nan, np.inf, None, True, 1j]],
        ({"a": (0, 10**5000)}, "at a: a number is past the limit of 300 characters"),
    ],
)
def test_bad_joints(joints, words):
    with pytest.raises(InputError, match=f"^joints.*{words}"):
        positions(joints)


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        (("ab", (), None), "pins must be a collection"),
        (({"a": False}, (), None), "pins must be a collection"),
        (((), 3, None), "rollers must be a collection"),
        (((), {"a": (0, 1)}, None), "a direction needs joints"),
        (((), (), "abc"), "anchors must be a collection"),
    ],
)
def test_bad_supports_and_anchors(asked, words):
    with pytest.raises(InputError, match=words):
        setting_from(None, *asked)


def test_rollers_with_and_without_a_direction():
    assert setting_from(ROWS, (), iter([1]), None).reactions == [("1", (0, 1), "rollers")]
    assert setting_from(ROWS, (), {1: (3, -4)}, None).reactions == [("1", (3, -4), "rollers")]


def test_a_pyrigi_framework():
    pyrigi = pytest.importorskip("pyrigi")

    def framework(*far):
        return pyrigi.Framework(pyrigi.Graph([(0, 1)]), {0: [0] * len(far), 1: far})

    assert positions(framework(4, 0.1)) == positions(framework("4", "1/10")) == MEANT
    assert positions(framework(1, 0.1 + 0.2))["1"][1] == Fraction("0.30000000000000004")
    with pytest.raises(InputError, match="irrational coordinates"):
        positions(framework(1, "sqrt(3)/2"))
    with pytest.raises(InputError, match="not plane"):
        positions(framework(1, 2, 3))
