"""Matrices as people measure them, and Matrix Market."""

import io

import networkx as nx
import pytest
import scipy.io

from lamanverify import InputError
from support.reading import attempt, of_pairs, read, spelled, told_of

PATH = "0~1|1~2"
NAMED = "a~b|b~c"
BANNER = "%%MatrixMarket matrix coordinate"


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        *((f"0 2.5 {gap}\n2.5 0 4\n{gap} 4 0\n", PATH) for gap in ("-", "inf", "NaN", "NA")),
        ("inf,1,inf\n1,inf,2\ninf,2,inf\n", PATH),
        (",5,1,7\n5,,,\n1,,,\n7,,,\n", "0~1|0~2|0~3"),
        (";1;\n1;;1\n;1;\n", PATH),
        ("0 2.5 0\n2.6 0 4\n0 4.1 0\n", PATH),
        ("0 5 0 0\n6 0 4 0\n0 3 0 1\n0 0 1 0\n", PATH + "|2~3"),
        ("[[0, 1.5, None], [1.5, 0, 2], [np.nan, 2, 0]]", PATH),
        # One triangle
        ("0 5 0\n0 0 4\n0 0 0\n", PATH),
        ("0\n5 0\n0 4 0\n", PATH),
        ("0 5 0\n0 4\n0\n", PATH),
        ("0,5,0\n0,4\n0\n", PATH),
        (",5,,\n,,4,\n,,,\n,,,\n", PATH + "|3"),
        (",,\n5,,\n,4,\n", PATH),
        ("a b c\na 5 0\nb 4\nc\n", NAMED),
        (",a,b,c\na,,,\nb,5,,\nc,,4,\n", NAMED),
        # Titles and names
        ("Bar lengths\nin m\n0,5,0\n5,0,4\n,,\n0,4,0\n", PATH),
        ("Truss 2\n\njoint;a;b;c\na;0;1,5;\nb;1,5;0;3\nc;;3;0\n", NAMED),
        ("a,b,c,\n0,1,0,a\n1,0,1,b\n0,1,0,c\n", NAMED),
        ("a b c name\n0 1 0 c\n0 1 0 a\n1 0 1 b\n", NAMED),
        (",a,b\na,0,7\nb,7,0\n", "a~b"),
        (",1,2,3\n1,,5,\n2,5,,4\n3,,4,\n", "1~2|2~3"),
        ("10 20 30\n0 5 0\n5 0 4\n0 4 0\n", "10~20|20~30"),
        ("a 0 5 0\nb 5 0 4\nc 0 4 0\n", NAMED),
        ("3\n0\n5 0\n0 4 0\n", PATH),
        # Edge lists that come close
        ("0 1 2.5\n2 0 3.5\n1 2 0.0\n", "0~1|0~2|1~2"),
        (",0,1,2\n0,0,1,2.5\n1,1,2,3.5\n2,0,2,1.5\n", "0~1|0~2|1~2"),
        ("source,target\n0,1\n2\n3\n", "0~1|2|3"),
    ],
)
def test_reads_with_no_flag(text, meant):
    assert read(text) == spelled(meant)


@pytest.mark.parametrize("n", [5, 29, 30, 31, 150])
@pytest.mark.parametrize("names", [str, "P{}".format])
@pytest.mark.parametrize("options", [{}, {"index_label": "name"}, {"index": False}])
def test_reads_lengths_with_gaps_as_pandas_saves_them(n, names, options):
    graph = nx.relabel_nodes(nx.gnm_random_graph(n, 2 * n - 3, seed=n), names)
    frame = (2.5 * nx.to_pandas_adjacency(graph)).replace(0, float("nan"))
    for v in graph:
        frame.loc[v, v] = 0
    assert read(frame.to_csv(**options)) == of_pairs(graph.edges, graph)


def test_a_length_with_a_gap_opposite_is_noted():
    notes = []
    assert read(",a,b,c\na,0,5,\nb,5,0,\nc,,4,0\n", notes) == spelled(NAMED)
    assert "line 3: b and c have a gap here" in notes[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2 -1 -1\n-1 2 -1\n-1 -1 2\n", "Laplacian"),
        (",a,b,c\na,0.5,-0.5,0\nb,-0.5,1.5,-1\nc,0,-1,1\n", "Laplacian"),
        ("1 1 0\n0 1 1\n1 0 1\n", "incidence"),
        ("1 1 0 0 0\n1 0 1 1 0\n0 1 1 0 1\n0 0 0 1 1\n", "incidence"),
        ("1 -1 0 0\n1 0 -1 0\n0 1 -1 0\n0 1 0 -1\n0 0 1 -1\n", "incidence"),
        (",e1,e2,e3,e4\na,1,0,1,0\nb,1,1,0,0\nc,0,1,1,1\nd,0,0,0,1\n", "incidence"),
        (",e1,e2,e3,e4\na,-1,0,1,0\nb,1,-1,0,0\nc,0,1,-1,1\nd,0,0,0,-1\n", "incidence"),
        (",a,b,c\na,x,5,6\nb,5,x,4\nc,6,4,x\n", "line 2: x is neither"),
        (",a,b,c\na,0,5,6\nb,5,0,4\nc,6,4,0\nTotal,11,9,10\n", "line 5.*Total has no column"),
        ("Bars\n,A,B,C\na,0,5,6\nb,5,0,4\nc,6,4,0\n", "line 3.*a has no column"),
        (",a,b,c,remark\na,0,5,6,ok\nb,5,0,4,\nc,6,4,0,\n", "line 2: ok is neither"),
        ("1 0.5 0\n0.5 1 0.2\n0 0.2 1\n", "line 1: the diagonal is not 0"),
        ("9 5 6 7\n5 9 4 3\n6 4 9 2\n7 3 2 9\n", "line 1: the diagonal is not 0"),
        (",a,b,c\na,0,5,0\nb,5,7,4\nc,0,4,0\n", "line 3: the diagonal is not 0"),
        (",a,b,c\na,0,5,0\nb,5,0,0\nc,0,4,0\n", "line 3.*not symmetric at b and c"),
        (f"{BANNER} pattern general\n2 3 0\n", "line 2.*square"),
        (f"{BANNER} pattern general\n2 2 2\n1 2\n", "line 2: promises 2"),
        (f"{BANNER} pattern general\n2 2 1\n0 1\n", "line 3.*from 1 to 2"),
        (f"{BANNER} pattern general\n2 2 1\n1 2 5\n", "line 3.*0 numbers"),
        (f"{BANNER} real general\n2 2 1\n1 2 x\n", "line 3.*1 number"),
        (f"{BANNER} pattern symmetric\n3 3 3\n2 1\n2 1\n3 1\n", "line 4.*twice"),
        (f"{BANNER} pattern general\n99999999999 99999999999 0\n", "limit"),
        (f"{BANNER} odd general\n2 2 0\n", "line 1: not the first line"),
        ("%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0\n", "line 1.*`array`"),
    ],
)
def test_a_refusal_names_what_the_matrix_is(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
@pytest.mark.parametrize("field", ["pattern", "integer", "real", "complex"])
def test_reads_matrix_market_as_scipy_saves_it(symmetry, field):
    graph, saved = nx.gnm_random_graph(30, 25, seed=1), io.BytesIO()
    matrix = nx.laplacian_matrix(graph).astype({"real": float, "complex": complex}.get(field, int))
    scipy.io.mmwrite(saved, matrix, field=field, symmetry=symmetry)
    graph = nx.relabel_nodes(graph, lambda v: v + 1)
    assert read(saved.getvalue()) == of_pairs(graph.edges, graph)


def test_the_diagonal_and_stored_zeros_are_told(saved):
    path = saved(f"{BANNER} real general\n% x\n3 3 5\n1 1 4\n1 2 1D0\n2 1 1\n1 3 0\n3 1 nan\n")
    assert attempt(path) == ([spelled("1~2|3")], [])
    assert told_of(path).endswith("first 3; skipped 1 value on the diagonal and 2 stored zeros")


def test_matrix_market_with_an_entry_on_one_side_only_is_noted(saved):
    graphs, (note,) = attempt(saved(f"{BANNER} pattern general\n3 3 3\n1 2\n2 1\n2 3\n"))
    assert graphs == [spelled("1~2|2~3")]
    assert "not symmetric" in note
