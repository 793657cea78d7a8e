"""Edge lists: each is read as it was meant, or refused with the line and a way out."""

import re
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lamanverify import InputError
from lamanverify.reading import text as walking
from lamanverify.reading.tables.cells import Splitter
from support.reading import contents, graphs, of_pairs, read, read_all, spelled

NUMBERS = "0~1|1~2|0~2"
LETTERS = "a~b|b~c|a~c"
CITIES = "New York~Rome|Rome~San José|New York~San José"

READ = [
    # Separators
    ("0 1\n1 2\n0 2", NUMBERS),
    ("  0   1 \n\n1\t2\n \n0 2\n", NUMBERS),
    ("0\t1\n1\t\t2\n\t0\t2\n", NUMBERS),
    ("0\t1\n1\t2\n0 2\n", NUMBERS),
    ("0\u00a01\n1\u00a02\n0 2\n", NUMBERS),
    ("0,1\n1, 2\n0 ,2,\n,,\n", NUMBERS),
    ("0;1\n1;2\n0;2\n", NUMBERS),
    ("0 1;\n1 2;\n0 2;\n", NUMBERS),
    ("sep=;\n0;1\n1;2\n0;2\n", NUMBERS),
    ("sep=,\n0,1\n1,2\n0,2\n", NUMBERS),
    ("sep=|\n0|1\n1|2\n0|2\n", NUMBERS),
    (",,\n,0,1\n,1,2\n,0,2\n", NUMBERS),
    ("New York,Rome\nRome,San José\nNew York,San José\n", CITIES),
    ("New York\tRome\nRome\tSan José\nNew York\tSan José\n", CITIES),
    ('"New York" Rome\nRome "San José"\n"New York" "San José"\n', CITIES),
    ("New York - Rome\nRome - San José\nNew York - San José\n", CITIES),
    ("Doe, J;Roe, K\nRoe, K;Poe, E\n", "Doe, J~Roe, K|Roe, K~Poe, E"),
    ("f(0,1) f(1,1)\nf(1,1) f(2,1)\n", "f(0,1)~f(1,1)|f(1,1)~f(2,1)"),
    ("-1 -2\n-2 3\n", "-1~-2|-2~3"),
    # Links
    ("a-b\nb-c\na-c\n", LETTERS),
    ("a--b\nb <-> c\na – c\n", LETTERS),
    ("a -> b\nb -> c\na -> c\n", LETTERS),
    ("0 -- 1;\n1 -- 2;\n0 -- 2;\n3;\n", NUMBERS + "|3"),
    ("Saint-Denis--Paris\nParis--Lyon\n", "Saint-Denis~Paris|Paris~Lyon"),
    ("Joint 1 - Joint 2\nJoint 2 - Joint 3\n", "Joint 1~Joint 2|Joint 2~Joint 3"),
    ("a-1 a-2\na-2 a-3\n", "a-1~a-2|a-2~a-3"),
    # Comments and quotes
    ("# x, y\n0 1 % a, b\n// c\n1 2 // d\n  # e\n0 2 #f\n", NUMBERS),
    ("```text\n0 1\n1 2\n0 2\n```\n", NUMBERS),
    ('0 1 # a 5" bar\n1 2\n0 2\n', NUMBERS),
    ("C#1 http://x\nhttp://x 5%\n", "C#1~http://x|http://x~5%"),
    ('"a # b","say ""c"""\n"say ""c""",d\n', 'a # b~say "c"|say "c"~d'),
    ('5" bar,O\'Hara\nO\'Hara,Jo "J" Doe\n', '5" bar~O\'Hara|O\'Hara~Jo "J" Doe'),
    ('from,to,remark\na,b,"one\nc,d\nthree"\nb,c,\na,c,x\n', LETTERS),
    ("a,b\nBolt #4,a\n", "a~b|Bolt #4~a"),
    ("a,#2\n#2,b\nb,a\n", "a~#2|#2~b|b~a"),
    # Further columns
    ("0 1 2.5\n1 2\n0 2 1e-3\n", NUMBERS),
    ("0 1 2,5\n1 2 3,5\n0 2 1,25\n", NUMBERS),
    ("0 1 {}\n1 2 {'a': 1, 'b': '# x'}\n0 2 {'a': 2, 'b': 3}\n", NUMBERS),
    ("0 1 1\n1 2 1\n2 0 1\n", NUMBERS),
    ("0 1 10\n1 2 25\n0 2 40\n", NUMBERS),
    ("0 1 red\n1 2 blue\n0 2 red\n", NUMBERS),
    ("a b 3\nb c 4\nc a 5\n", LETTERS),
    ("a b w=3\nb c w=4\nc a w=5\n", LETTERS),
    ("a,b,steel\nb,c,wood\na,c,steel\n", LETTERS),
    # Column names and titles
    ("source target\n0 1\n1 2\n0 2\n", NUMBERS),
    ("FROM;TO\na;b\nb;c\na;c\n", LETTERS),
    ('"Source Node","Target Node"\n"a","b"\n"b","c"\n"a","c"\n', LETTERS),
    ("node1;node2\na;b\nb;c\na;c\n", LETTERS),
    ("Joint A\tJoint B\n0\t1\n1\t2\n0\t2\n", NUMBERS),
    ("u v\n0 1\n1 2\n0 2\n", NUMBERS),
    ("u v w\n0 1 2\n1 2 0\n2 0 1\n", NUMBERS),
    ("v1,v2\n0,1\n1,2\n0,2\n", NUMBERS),
    ("Node 1 Node 2\n0 1\n1 2\n0 2\n", NUMBERS),
    ("Anfang;Ende\n0;1\n1;2\n0;2\n", NUMBERS),
    ("The three bars\n0 1\n1 2\n0 2\n", NUMBERS),
    ("My truss\nsaved on 1 May\n\nfrom to\na b\nb c\na c\n", LETTERS),
    ("length,target,source\n7,1,0\n8,2,1\n9,2,0\n", NUMBERS),
    (",source,target\n0,a,b\n1,b,c\n2,a,c\n", LETTERS),
    ("bar,i,j\n1,0,1\n2,1,2\n3,0,2\n", NUMBERS),
    ("from,to,length\n,,mm\n0,1,n/a\n1,2,#REF!\n0,2,\n3,,\n", NUMBERS + "|3"),
    ("from,to,length\n-,-,mm\n0,1,2\n1,2,3\n0,2,4\n", NUMBERS),
    ("from,to\nNew York,Rome\nSan José,\n", "New York~Rome|San José"),
    ("a \x1b[2J\na \\frac{\n", "a~\x1b[2J|a~\\frac{"),
    ("source target\n0 1 2.5\n1 2 2.5\n0 2 2.5\n", NUMBERS),
    ("source,target\n3,2\n1,2\n1,3\n", "3~2|1~2|1~3"),
    ("node1,node2,weight\nnode1,node3,2\nnode3,node2,5\n", "node1~node3|node3~node2"),
    # Labels that only look like column names
    ("node1 node2\nnode2 node3\n", "node1~node2|node2~node3"),
    ("v1 v2\nv3 v4\nv4 v5\n", "v1~v2|v3~v4|v4~v5"),
    ("u v\nv w\nu w\n", "u~v|v~w|u~w"),
    ("a b\nc d\nd e\n", "a~b|c~d|d~e"),
    ("start mid\nmid end\nstart end\n", "start~mid|mid~end|start~end"),
    ("p q\nq e\nc p\n", "p~q|q~e|c~p"),
    # Vertices alone
    ("d\na b\nb c\na c\n", LETTERS + "|d"),
    ("zoe\nann\nbob\ncy\nann bob\nbob cy\n", "zoe|ann~bob|bob~cy"),
    ("Bo\nAl\nCy\nAl Bo\nBo Cy\n", "Al~Bo|Bo~Cy"),
    ("1\n2\n3\n4\n1 2\n2 3\n", "1~2|2~3|4"),
    ("0\n", "0"),
    ("1\n", "1"),
    ("A\n", "A"),
    ("0\n1\n2\n", "0|1|2"),
    ("alice\n", "alice"),
    # The size in front
    ("3 3\n0 1\n1 2\n0 2\n", NUMBERS),
    ("4 3\n0 1 0.5\n1 2 0.5\n0 2 0.5\n", NUMBERS + "|3"),
    ("5 3\n1 2\n2 3\n1 3\n", "1~2|2~3|1~3|4|5"),
    ("3 2\n3 2\n1 2\n", "3~2|1~2"),
    ("4 3\na b\nb c\na c\n", LETTERS + "|1"),
    ("3 3\n10 20\n20 30\n10 30\n", "10~20|20~30|10~30"),
    ("3 3\n0 1\n1 0\n1 2\n2 1\n0 2\n2 0\n", NUMBERS),
    ("3\n0 1\n1 2\n0 2\n", NUMBERS),
    ("3\n1 2\n2 3\n1 3\n", "1~2|2~3|1~3"),
    ("5\n0 1\n1 2\n0 2\n", NUMBERS + "|3|4"),
    ("4\n3\n0 1\n1 2\n0 2\n", NUMBERS + "|3"),
    ("1 2\n2 3\n3 4\n", "1~2|2~3|3~4"),
    # Literals
    ("edges = [(0, 1),  # a bar\n (1, 2),\n (0, 2),\n]", NUMBERS),
    ("[[0,1],[1,2],[0,2]]", NUMBERS),
    ("[[0 1]\n [1 2]\n [0 2]]", NUMBERS),
    ("array([[0, 1],\n       [1, 2],\n       [0, 2]])", NUMBERS),
    ("[(np.int64(0), np.int64(1)), (1, 2), (0, 2)]", NUMBERS),
    ("{(0, 1), (1, 2), (0, 2)}", NUMBERS),
    ("(0, 1)\n(1, 2)\n(0, 2)\n", NUMBERS),
    ("(0, 1), (1, 2), (0, 2)\n", NUMBERS),
    ("[(0, 1)]", "0~1"),
    ("[(0, 1, None), (1, 2, None), (0, 2, None)]", NUMBERS),
    ("[(0, 1, {'w': [1, 2]}), (1, 2, {}), (0, 2, 2.5)]", NUMBERS),
    ("EdgeView([('a', 'b'), ('b', 'c'), ('a', 'c')])", LETTERS),
    ("G = nx.Graph([(0, 1), (1, 2), (0, 2)])", NUMBERS),
    ("Graph with vertices [0, 1, 2, 3] and edges [[0, 1], [1, 2], [0, 2]]", NUMBERS + "|3"),
    (
        "Graph[{0, 1, 2, 3}, {0 <-> 1, 1 \\[UndirectedEdge] 2, UndirectedEdge[0, 2]}]",
        NUMBERS + "|3",
    ),
    ("{a->b, b->c, a->c}", LETTERS),
    ('{{"a", "b"}, {"b", "c"}, {"a", "c"}}', LETTERS),
    ("[((0, 0), (0,1)), ((0, 1), (1, 1))]", "(0, 0)~(0, 1)|(0, 1)~(1, 1)"),
    (r"""[["\u00e9", 'it\'s'], ["\ud83d\ude00"]]""", "é~it's|😀"),
]

REFUSED = [
    ("0 1\n1 2\n2,3\n0 2\n", "line 3.*one kind of separator"),
    ("0,1\n1,2\n2 3\n0,2\n", "line 3.*one kind of separator"),
    ("0 1\n1 2\n2-3\n0 2\n", "line 3.*one kind of separator"),
    ("0 1\n1 2\n2, 3\n0 2\n", "line 3.*one kind of separator"),
    ("a b\nb c\nc - d\na c\n", "line 3"),
    ("0 1; 1 2; 0 2\n", "line 1.*one edge a line"),
    ("0,0 0,1\n0,1 1,1\n", "line 1.*several numbers"),
    ("a b\t2.5\nb c\t1.5\n", "line 1.*whole edge, beside a weight"),
    ("a-b 2.5\nb-c 1.5\n", "line 1.*whole edge, beside a weight"),
    ("a - b 2.5\nb - c 1.5\n", "line 1.*more than one edge"),
    ("a-b\nb-c-d\n", "line 2.*more than one edge"),
    ("a|b\nb|c\n", "line 1"),
    ("0: 1\n1: 2\n", "line 1.*--format adjlist"),
    ("0 [1, 2]\n1 [2, 3]\n", "line 1"),
    ('a,b\n"b,c\na,c\n', "line 2.*quote"),
    ('"a"x,b\nb,c\n', "line 1.*quote"),
    ("a,b\nb,c\na,c #3\n", "line 3.*comment"),
    ("a b\nb #3\n", "line 2.*comment"),
    ("0,1\n#REF!,2\n", "line 2.*error value"),
    ("0\t1\n2\t#N/A\n", "line 2.*error value"),
    ("bar,from,to\n1,a,b\n2 b c\n", "line 3.*an end is missing"),
    ("bar,from,to,length\n1,,,2.5\n2,a,b,1\n", "line 2.*an end is missing"),
    ("a,b\n,c\n", "line 2.*an end is missing"),
    ("from,to,length\na,b,1\nTotal,,1\n", "line 3.*an end is missing"),
    ("from to length\na b 2.5\nNew York b 2.5\n", "line 3.*4 cells"),
    # Further columns that may be vertices
    ("0 1 2\n1 2\n", "line 1.*--format adjlist"),
    ("0 1 2\n1 2 3\n2 3 0\n", "--columns 1,2 reads 0-1, 1-2, 2-3"),
    ("1 4 5\n2 5 6\n3 4 6\n", "vertex; --columns 2,3 reads 4-5, 5-6, 4-6; --columns 1,2 reads"),
    ("1 a b\n2 b c\n3 a c\n", "--columns 2,3 reads a-b"),
    ("2.5 0 1\n1.5 1 2\n2.5 2 0\n", "--columns 2,3 reads 0-1"),
    ("e 1 2\ne 2 3\n", "--columns 2,3 reads 1-2"),
    ("0 1 2\n0 2 3\n1 3 4\n", "--columns 1,2 reads 0-1"),
    ("a,joins,x\nb,joins,y\n", "--columns 1,3 reads a-x, b-y"),
    ("New York Rome\nRome San José\n", "line 1.*quotes"),
    ("a b\nb Gate 3\n", "line 2"),
    ("0 0.0 0.5\n1 1.5 2.5\n", "line 1.*0.5 may be a weight or a vertex; save only"),
    ('"V1" "V2"\n"1" 4 5\n"2" 5 6\n"3" 4 6\n', "line 2"),
    # A first row that may be a header
    ("u v\nann bob\nbob cy\n", "line 1.*--header"),
    ("Person,Friend\nann,bob\nbob,cy\n", "line 1.*--header"),
    ("Prism\n0 1\n1 2\n", "line 1.*--header"),
    ("Truss 2\n0 1\n1 2\n", "line 1.*--header"),
    ("ann bob\n0 1\n1 2\n", "line 1.*--header"),
    ("start end\nstart mid\nmid end\n", "line 1.*--header"),
    ("0,1\n1,2\nsource,target\n", "line 1.*line 3"),
    ("a,b\nb,c\nsource,target\nc,d\n", "line 2.*line 3"),
    ("source,target\na,b\nsource,target\nb,c\n", "line 3.*column names again"),
    ("3 2\n1 2\n1 3\n", "line 1.*--header"),
    ("4\n1 4\n1 2\n", "line 1.*--header"),
    ("5\n0 1\n1 2\n2 3\n0 2\n1 3\n", "line 1.*--header"),
    # No edge at all
    ("", "holds no graph"),
    ("source,target\n", "holds no graph"),
    ("[]", "holds no graph"),
    ("29327\n", "--format integer"),
    ("E{\n", "graph6"),
    ("Es\n", "graph6"),
    ("C5\n", "graph6"),
    # Loops and repeats
    ("# c\n0 1\n\n1 1\n", "line 4.*loop"),
    ("# c\n0 1\n\n1 2\n0 1\n", "line 5.*line 2.*--repeated"),
    ("0 1\n1 0\n1 2\n", "line 2.*line 1.*--repeated"),
    ("4 3\n0 1\n1 2\n0 1\n", "line 4.*line 2"),
    ("[(0, 1),\n (1, 1)]", "line 2.*loop"),
    # Literals
    ("[(0, 1), (1, 2)", "not closed"),
    ("[(0, 1], (1, 2)]", "out of place"),
    ("[[1, 2], [2], []]", "not a pair"),
    ("[(0, 1, 2), (1, 2, 3)]", "--columns 1,2 reads 0-1"),
    ("[0: [1, 2], 1: [2]]", "out of place"),
    ("[(0, 1), (1, 2)]\n[(0, 1), (0, 2)]\n", "line 2.*one list"),
    ("(0, 1) (0, 2)\n(1, 2) (1, 3)\n", "one list"),
    ("[0, 1, 2]", "not a pair|--format"),
    # Formats that are not read
    ("graph G {\n a -- b\n}\n", "Graphviz"),
    ("*Vertices 3\n*Edges\n1 2\n", "Pajek"),
    ("/* a\n b\n c\n d\n e */\nstrict graph\n{ a -- b }\n", "Graphviz.*`a -- b`"),
    ("// a\ndigraph {\ngraph [rankdir=LR];\na -> b }\n", "Graphviz"),
    ('{"file_spec": 1.1, "edges_vertices": [[0, 1]]}', "FOLD.*edges_vertices"),
]

WITH_FLAGS = [
    ("Person,Friend\na,b\nb,c\na,c\n", {"header": True}, LETTERS),
    ("Prism\n3 3\n0 1\n1 2\n0 2\n", {"header": True}, NUMBERS),
    ("0,1\n0,1\n1,2\n0,2\n", {"header": True}, NUMBERS),
    ("start end\nstart mid\nmid end\n", {"header": True}, "start~mid|mid~end"),
    ("source target\na b\n", {"header": False}, "source~target|a~b"),
    ("3\n0 1\n1 2\n0 2\n", {"header": False}, NUMBERS + "|3"),
    ("3\n", {"header": True}, "0|1|2"),
    ("3\n", {"header": False}, "3"),
    ("Es\n", {"format": "edgelist"}, "Es"),
    ("0 1 2\n1 2 0\n2 0 1\n", {"format": "edgelist"}, NUMBERS),
    ("0 1 2\n1 2\n2\n3\n", {"format": "adjlist"}, NUMBERS + "|3"),
    ("0: 1, 2\n1: 0, 2\n2 : 0 1;\n", {"format": "adjlist"}, NUMBERS),
    ("0 1\n1 0\n", {"repeated": "keep"}, "0~1|0~1"),
    ("0 1\n1 2\n2 1\n0 2\n", {"repeated": "merge"}, NUMBERS),
]

NOTED = [
    ("6 5\n0 1\n1 2\n2 3\n3 4\n4 5\n", "line 1: 6 5 is read as a header"),
    ("6 9\n0 1\n1 2\n2 3\n3 4\n4 5\n", "line 1: 6 9 is read as an edge"),
    ("0 1\n1 0\n1 2\n2 1\n", "once in each direction"),
    ("0 1\n1.0 2\n", "line 2: 1.0 and 1 look alike"),
    ("0 1\n01 2\n", "line 2: 01 and 1 look alike"),
    ("ann bob\nBob cy\nann cy\n", "line 2: Bob and bob look alike"),
    ("a \u00e9\ne\u0301 a\n", "look alike"),
    ("a b\nb\u200b a\n", "look alike"),
    ("0 1\n1 2\n0 2\nEND\n", "line 4: END is read as a vertex"),
    ("a b\nb. c\nc a\n", "look alike"),
]


@pytest.mark.parametrize(("text", "meant"), READ)
def test_reads_what_was_meant(text, meant):
    assert read(text) == spelled(meant)


@pytest.mark.parametrize(("text", "message"), REFUSED)
def test_refuses_what_is_wrong_or_unclear(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(("text", "options", "meant"), WITH_FLAGS)
def test_a_flag_settles_it(text, options, meant):
    assert read(text, **options) == spelled(meant)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("6 9\n0 1\n", {"header": True}, "line 1.*promises 6 vertices and 9 edges"),
        ("0 1\n0 2\n", {"format": "adjlist"}, "line 2.*also starts line 1"),
        ("0: [1, 2]\n", {"format": "adjlist"}, "line 1.*bracket"),
    ],
)
def test_a_flag_that_does_not_fit_is_refused(text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)


@pytest.mark.parametrize(("text", "note"), NOTED)
def test_says_what_it_assumed(text, note):
    notes = []
    read(text, notes)
    assert len(notes) == 1
    assert re.search(note, notes[0])


@pytest.mark.parametrize("text", ["0 1\n1 2\n0 2\n", "source,target\na,b\n", "1 2\n2 3\n3 4\n"])
def test_an_ordinary_file_gets_no_note(text):
    notes = []
    read(text, notes)
    assert notes == []


def test_lines_are_counted_across_blocks():
    lines = [f"{v} {v + 1}" for v in range(30_000)]
    lines[12_000:12_000] = ["# a remark", ""]
    with pytest.raises(InputError, match=r"line 30003: .*first on line 20003;"):
        read("\n".join([*lines, "20001 20000"]))


def outcome(text):
    notes = []
    try:
        return read_all(text, notes), notes
    except InputError as error:
        return str(error)


CELLS = st.sampled_from([*"0123456789abc", "é", "10", "x_1", "1.5", "-1", "a-b", "u", "v", "E"])
ODD_LINES = st.text('01a ,;\t#%/"{}-\u00a0\u2003\x1c\x0c', max_size=5)


@given(
    st.sampled_from(" \t,;"),
    st.lists(st.tuples(CELLS, CELLS), min_size=1, max_size=12, unique_by=frozenset),
    st.lists(st.tuples(st.integers(0, 12), ODD_LINES), max_size=2),
    st.sampled_from([1, 9, 1 << 16]),
)
def test_the_quick_way_agrees_with_the_general_one(separator, rows, odd_lines, block):
    lines = [separator.join(row) for row in rows if row[0] != row[1]]
    for position, line in odd_lines:
        lines.insert(position, line)
    text = "\n".join(lines)
    with mock.patch.object(walking, "BLOCK", block):
        quick = outcome(text)
    with mock.patch.object(Splitter, "plain_ends", return_value=None):
        assert quick == outcome(text)


def test_a_plain_file_takes_the_quick_way():
    text = "# a path\nsource,target\n" + "".join(f"p{v},p{v + 1}\n" for v in range(1000))
    with mock.patch("lamanverify.reading.tables.body.add_rows") as general:
        assert read(text) == of_pairs((f"p{v}", f"p{v + 1}") for v in range(1000))
    general.assert_not_called()


@given(graphs(), st.booleans())
def test_a_true_header_is_never_misread(graph, from_one):
    labels = [str(int(label) + from_one) for label in graph.labels]
    pairs = [(labels[u], labels[v]) for u, v in zip(graph.ends[0::2], graph.ends[1::2])]
    text = "".join(f"{u} {v}\n" for u, v in [(len(labels), len(pairs)), *pairs])
    result = outcome(text)
    if isinstance(result, str):
        assert "--header" in result
        result = read_all(text, header=True), []
    vertices, edges = contents(result[0][0])
    assert (len(vertices), edges) == (len(labels), of_pairs(pairs)[1])
