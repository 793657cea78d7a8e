"""DIMACS, adjacency matrices and integer codes."""

import io
import random

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lamanverify import InputError
from lamanverify.reading.formats.integer import binary, decimal_digits
from support.reading import of_pairs, read, read_all, spelled

PATH = "0~1|1~2"
NAMED = "a~b|b~c"


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("c one\nc\np edge 4 2\nc two\ne 1 2\n\ne 2 3\n", "1~2|2~3|4"),
        ("p col 3 2\nn 1 7\ne\t1\t2\t5\ne 2 3 2.5", "1~2|2~3"),
        ("p edge 2 2\ne 1 2\ne 2 1\n", "1~2"),
        ("p edge 1 0\n", "1"),
        ("p edge 2 1\nd 2 L2\nv 0 0\nv 1 0.5\nx MINLENGTH 1\ne 1 2\n", "1~2"),
        ("0 1 0\n1 0 1\n0 1 0\n", PATH),
        ("0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0\n", PATH + "|3"),
        ("# m\n0\t1\t0\n1\t0\t1\n0\t1\t0\n", PATH),
        ("sep=;\n0;1;0\n1;0;1\n0;1;0\n", PATH),
        ("010\n101\n010\n", PATH),
        ("3\n0 1 0\n1 0 1\n0 1 0\n", PATH),
        ("A = [[0, 1, 0], [1, 0, 1], [0, 1, 0]]", PATH),
        ("[0 1 0; 1 0 1; 0 1 0]", PATH),
        ("[0 1 0]\n[1 0 1]\n[0 1 0]\n", PATH),
        (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", NAMED),
        ("name;a;b;c\na;0;1;0\nb;1;0;1\nc;0;1;0\n", NAMED),
        ('"a" "b" "c"\n"a" 0 1 0\n"b" 1 0 1\n"c" 0 1 0\n', NAMED),
        ("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", NAMED),
        (",0,1,2\n0,0.0,1.0,0.0\n1,1.0,0.0,1.0\n2,0.0,1.0,0.0\n", PATH),
        ("000 001\n001 011\n", "000~001|001~011"),
    ],
)
def test_reads_with_no_flag(text, meant):
    assert read(text) == spelled(meant)


@pytest.mark.parametrize(
    ("text", "format", "message"),
    [
        ("p edge 3 1\ne 1 2\ne 2 3\n", None, "line 3.*more edges"),
        ("p edge 3 3\ne 1 2\n", None, "line 1.*promises 3 edges"),
        ("p edge 3 1\ne 0 1\n", None, "line 2.*1 to 3"),
        ("p edge 3 1\ne 1 4\n", None, "line 2.*1 to 3"),
        ("p edge 3 1\ne 1\n", None, "line 2.*e u v"),
        ("p edge 3 1\ne 1 2 e 2 3\n", None, "line 2.*e u v"),
        ("p edge 3 1\ne 2 2\n", None, "line 2.*loop"),
        ("p edge 3 2\ne 1 2\ne 1 2\n", None, "line 3.*line 2"),
        ("p edge 3 1\np edge 3 1\n", None, "line 2.*one line"),
        ("p edge 3 1\n1 2\n", None, "line 2.*starts with c, p, e"),
        ("p edge 0 0\n", None, "no vertex"),
        ("p edge 3\n", None, "p edge n m"),
        ("p cnf 3 1\n1 2 0\n", None, "no other problem"),
        ("e 1 2\n", "dimacs", "line 1.*before the edges"),
        ("0 1 0\n1 0 1\n0 0 0\n", None, "line 3.*not symmetric at 2 and 1"),
        ("0 1 0\n1 1 1\n0 1 0\n", None, "line 2.*loop"),
        ("0 1 0 0\n1 0 1 0\n0 1 0 0\n", None, "after 3 of its 4 rows"),
        ("0 1 0\n1 0 1\n0 1 0\n0 0 0\n", None, "line 4"),
        ("0 1 0\n1 0\n0 1 0\n", None, "line 2"),
        (",a,b,c\na,0,1,0\nd,1,0,1\nb,0,1,0\n", None, "line 3.*d has no column"),
        ("a,a,c\n0,1,0\n1,0,1\n0,1,0\n", None, "name of its own"),
        ("0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,x\n", None, "line 4: x is neither"),
        ("0 -2\n-2 0\n", "matrix", "line 1.*neither 0 nor a length"),
        ("7\n-7\n", "integer", "line 2.*not an integer code"),
        ("0\n", "integer", "no edge"),
    ],
)
def test_refuses(text, format, message):
    with pytest.raises(InputError, match=message):
        read_all(text, format=format)


@pytest.mark.parametrize("n", [3, 40, 700])
def test_reads_matrices_as_numpy_saves_them(n):
    graph = nx.gnm_random_graph(n, 2 * n - 3, seed=n)
    matrix, saved = nx.to_numpy_array(graph), io.StringIO()
    np.savetxt(saved, matrix)
    assert read(saved.getvalue()) == of_pairs(graph.edges, graph)


def test_reads_a_matrix_that_numpy_wraps_over_lines():
    graph = nx.cycle_graph(30)
    assert read(str(nx.to_numpy_array(graph))) == of_pairs(graph.edges)


def test_the_first_pair_is_the_highest_bit():
    assert read("1", format="integer") == spelled("0~1")
    assert read("6", format="integer") == spelled("0~1|0~2")
    assert read("3", format="integer") == spelled("0~2|1~2")
    assert read("8", format="integer") == spelled("0~3|1|2")
    assert [len(graph.ends) // 2 for graph in read_all("7\n31\n", format="integer")] == [3, 5]


@given(st.integers(1, 14_000), st.integers(0, 100))
def test_long_numbers_agree_with_python(length, seed):
    number = random.Random(seed).getrandbits(length) | 1 << length - 1
    assert binary(str(number)).lstrip("0") == format(number, "b")
    assert decimal_digits(format(number, "b")) == str(number)


def test_a_code_longer_than_python_converts():
    n = 300
    code = decimal_digits("1" * (n - 1) + "0" * ((n - 1) * (n - 2) // 2))
    assert len(code) > 4300
    assert read(code, format="integer") == of_pairs((0, v) for v in range(1, n))
