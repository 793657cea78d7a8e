"""Small files on which one condition of the table reader decides, by the module that has it."""

import re
from unittest import mock

import pytest

from lamanverify.reading import text as walking
from lamanverify.strict import limits
from support.reading import attempt, offered, read, spelled, told_of

NUMBERS = "0~1|1~2|0~2"
FROM_ONE = "1~2|2~3|1~3"
LETTERS = "a~b|b~c|a~c"
KITE = "0~1|0~2|1~2|1~3|2~3"
BARS = "1 0 1\n2 0 2\n3 1 2\n4 1 3\n5 2 3\n"
YES, NO, TOLD = "--header yes", "--header no", "--format edgelist"

# The text, the flags, the graph, and a pattern for the notes if there are any.
READ = [
    # brackets, literal and mapping
    ("[1, 2,\n 2.5; 2, 3, 1.5; 1, 3, 0.5]", "", FROM_ONE),
    ("[1, 2,; 2, 3,; 1, 3]", "", FROM_ONE),
    ("[(0, 1) (1, 2)\n (0, 2) (2, 3)]", "", NUMBERS + "|2~3"),
    ("[0; 1]", "", "0~1"),
    ("[7, 31]", "", "7~31"),
    ("[1 2 2.5; 2 3 1.5]", "", "1~2|2~3"),
    ("[(('a', 1), 'b')]", "", "('a', 1)~b"),
    ("[((0, 0), (0, 1))]", "", "(0, 0)~(0, 1)"),
    ("{7, 31}", TOLD, "7~31"),
    ("{a, b}", "", "a~b"),
    ("(0, 1, 5)", TOLD, "0~1", "column 3"),
    ("(0, 1, {})\n(1, 2, {})", "", "0~1|1~2"),
    ("Graph([0], [])", "", "0"),
    ("Graph((0, 1), (1, 2))", "", "0~1|1~2"),
    ("{0: frozenset({1, 2}), 1: [2]}", "", NUMBERS),
    ("{(0, 0): ((0, 1),)}", "", "(0, 0)~(0, 1)"),
    # edgelist, header_row and first_row
    ("# source,target\n4,3\n0,1\n1,2\n0,2\n", "", NUMBERS + "|3", "as a header"),
    ("# id,from,to\na,b\nb,c\na,c\n", "", LETTERS),
    ("# id,from,to\nu,v,w\n0,1,2.5\n1,2,2.5\n0,2,2.5\n", "", NUMBERS),
    (",d\n,a,b\n,b,c\n,a,c\n", "", LETTERS + "|d"),
    (",0,1\n,a,b\n,b,c\n,a,c\n", "", LETTERS),
    ("node1,node2\nnode1,node2\nnode3,node4\n", YES, "node1~node2|node3~node4"),
    ("from,to\nfrom,to\nfrom,x\n", YES, "from~to|from~x"),
    ("from,to\nfrom,to\nx,to\n", YES, "from~to|x~to"),
    ("My bars\nstart end\nstart mid\nmid end\n", YES, "start~mid|mid~end"),
    ("1 u\nu v\n1 2\n", "", "1~u|u~v|1~2"),
    ("T\nu v\n0 1\n1 2\n0 2\n", "", NUMBERS),
    ("inode jnode\n", "", "inode~jnode"),
    ("inode jnode\njnode knode\n", "", "inode~jnode|jnode~knode"),
    # cells and separator
    ("a\u00a0b,c\nd,\n", "", "a\u00a0b~c|d"),
    ("a b\n`c\n", "", "a~b|`c"),
    ("a b\n```c b\n", "", "a~b|```c~b"),
    ("0 1 #N/A\n1 2 #N/A\n", "", "0~1|1~2"),
    ("a-x a-y\na-y a-z\nb-w\n", "", "a-x~a-y|a-y~a-z|b-w"),
    ("Doe, Roe, J;Roe, K\nRoe, K;Poe, E\n", "", "Doe, Roe, J~Roe, K|Roe, K~Poe, E"),
    # doubts
    ('"1 2" a\na b\n', "", "1 2~a|a~b"),
    ("a( b)c\nb)c d\n", "", "a(~b)c|b)c~d"),
    ("a) b\nb c:d\n", "", "a)~b|b~c:d"),
    ("a Q:\na b\n", "", "a~Q:|a~b"),
    ("x,a->b\nx,y\n", "", "x~a->b|x~y"),
    ("a-x b\nc\n", "", "a-x~b|c"),
    ("from,to\na-b,x\nb-c,y\n", "", "a-b~x|b-c~y"),
    ("a-b x\nb-c a-b\n", "", "a-b~x|b-c~a-b"),
    ('"a-b" x\n"b-c" y\n', "", "a-b~x|b-c~y"),
    ("a-b x-y\nb-c x-y\n", "", "a-b~x-y|b-c~x-y"),
    ("a-b x\nb-c x\nd-e x\n", "", "a-b~x|b-c~x|d-e~x", "names of edges"),
    ("1 2\n2 x\nx y\n2 3\n3 4\n", "", "1~2|2~x|x~y|2~3|3~4", "x is read as a vertex"),
    ("1 2\n2 3\nx y\n", "", "1~2|2~3|x~y", "x is read as a vertex"),
    # count_line
    (f"5\n{BARS}", "--columns 2,3", KITE + "|4", "as a header.*--lines 2:"),
    (f"5 5\n{BARS}", "--columns 2,3", KITE + "|4"),
    ("3 4\n0 1\n1 2\n0 2\n2 5\n", "", NUMBERS + "|2~5|3~4", "As a header"),
    ("4\n3\n3 10\n10 20\n20 30\n", "", "3~10|10~20|20~30", "as a header"),
    # geometry and column_names
    ("p,q,y\n0,1,2.5\n1,2,0.5\n0,2,1.5\n", "", NUMBERS),
    ("p,x,w\n0,1,2.5\n1,2,0.5\n0,2,1.5\n", "", NUMBERS),
    ("p,q,x,y\n0,1,2.5,0.5\n1,2,0.5,0.5\n0,2,1.5,0.5\n", "", NUMBERS),
    ("a 0.5\nb 1.5\nc 2.5\n", "", "a~0.5|b~1.5|c~2.5", "0.5 looks like a coordinate"),
    ("0,1,0,1\n1,2,1,2\n0,2,0,2\n", "", NUMBERS, "column 3"),
    ("0,1,2,2,2\n0,2,2,1,2\n1,2,2,1,2\n", "", NUMBERS, "column 3"),
    # further, left_behind, body and columns
    ("a,b\nb,c,3\na,c\n", "", LETTERS),
    ("from,to,via,w\n1,2,,9\n2,3,,9\n3,1,2,9\n", "", FROM_ONE, "column via"),
    ("to,from\na,b\nc\n", "", "a~b|c"),
    ("p,P,q\n7,a,b\n", "--columns P,q", "a~b"),
    ("7\n8\n9\n1 1 2\n", "--columns 2,3", "1~2"),
    # remarks
    ("a,Pin #1,Pin #2,b\nb\n", "--format adjlist", "a~Pin #1|a~Pin #2|a~b", "names of edges"),
    ("#a,b\nsource,target\n#1,#2\n", "", "#1~#2"),
    ("id,from,to\n1,a,b\n2,b,c\n3,a,c #3\n", "", LETTERS, "line 4.*comment"),
]

# The text, the flags, and a pattern for the refusal.
REFUSED = [
    # brackets, literal and mapping
    ("[" * 70, "", "64 levels"),
    ("[-> 1]", "", "out of place"),
    ("{a -> -> b}", "", "out of place"),
    ("{0 < [1]}", "", "out of place"),
    ("{: [1]}", "", "out of place"),
    ("[(0, 1, [])]", "", "not a pair"),
    ("[(0, 1), (2,)]", "", "not a pair"),
    ("[(0, 1), {1: 2}]", "", "not a pair"),
    ("[{0: [1]}]", "", "not a pair"),
    ("(0)", "", "not a pair"),
    ("Graph(0)", "", "in no pair"),
    ("[0, (1, 2, 3)]", "--columns 1,2", "in no pair"),
    ("[(0, 1)] x", "", "not a pair|in no pair"),
    ("[([0], 1), (1, 2)]", "", "where a vertex is due"),
    ("[(((0, 0), 1), 2), (2, 3)]", "", "where a vertex is due"),
    ("{0: [1],\n 1: [1]}", "", "line 2.*loop"),
    ("{0: [1], 2}", "", "lacks its one value"),
    ("{0: [1] 2 3 4}", "", "lacks its one value"),
    ("{0: 1 -> 2}", "", "no plain list"),
    ("{0: [[1]]}", "", "no plain list"),
    ('{"a": {"x": []}}', "", "hold objects"),
    # edgelist, header_row and first_row
    ("#,from,to\n1,a,b\n2,b,c\n", NO, "weight or a vertex"),
    ("4 3\n1 0 1\n2 1 2\n3 0 2\n", f"--columns 2,3 {NO}", "line 1.*end is missing"),
    ("0 1\n0 2\n0 1\n", "", "twice.*pandas"),
    (",name\n0,a\n1,b\n", "", "end is missing"),
    (",5,7\n1,2,3\n2,3,4\n", "", "end is missing"),
    ("Node 1 Bar 2\n0 1\n1 2\n", "", "line 1"),
    ("id,from,to\nx\n1,a,b\n", "", "line 2.*end is missing"),
    # cells and doubts
    ('a "b\nc" d\n', "", "line 1.*quote"),
    ("0 -> 1, 2\n", "", "--format adjlist"),
    # count_line
    ("00 1\n1 2\n", YES, "no header"),
    ("4\n1 4\n1 4\n1 2\n", "--repeated merge", "alike"),
    ("3 1\n1 3\n", "", "alike"),
    ("3 2\n0 1\n1 0\n0 1\n1 0\n", YES, "promises"),
    # geometry and column_names
    ("x1,y1,x2,y2\n0,1,4,0\n", "", "name coordinates"),
    ("0 0\n1.0 2\n", "", r"line 2: 1\.0 looks like"),
    ("1.0 1.0\n1.0 2.0\n2.0 3.0\n1.0 3.0\n", "", "loop"),
    ("1.0 0.5\n2 3.5\n4 5\n", "", r"0\.5 looks like"),
    ("1.1 1.2\n2.1 2.2\n3.1 3.2\n", "", "coordinate"),
    # further, body, faces and columns
    ("1,D,G\n", "", "vertex; --columns"),
    ("a b\na b\n", "", "parallel edges$"),
    ("7 1 1\n8 1 2\n", "--columns 2,3", "remove it$"),
    ("a,b,c\na,c,b\nb,c,b\n", "", "weight or a vertex"),
    ("a,joins,x\na,joins,y\nb,joins,x\n", "--repeated merge", "weight or a vertex"),
    ("w,from,to\n1,a\n", "", "end is missing"),
    ("a,b\n,c\n", "", "the row with c"),
    ("from,to,length\na,b,1\n,,2.5\n", "", "line 3.*end is missing"),
    ("".join(f",{v},{v + 1}\n" for v in range(200)) + "a,b,c\n", "", "line 201.*earlier column"),
    ("f,1,2,3\ng\n", "--columns 2,3,4", "line 2.*corner"),
    ("Member Id p q\n1 a b\n", "--columns p,q", "4 names.*by position"),
    ("p,q\n1,a,b\n", "--columns p,q", "2 names.*by position"),
    # remarks
    ("source,target\n# none yet, sorry\n", "", "holds no graph"),
]

ADJLIST = "--format adjlist"
# The text, the flags, and all the flags that the refusal offers.
OFFERED = [
    ("1,0,1\n1,0,2\n", "", ["--columns 1,2 --repeated merge", "--columns 2,3"]),
    ("1,0,1\n1,0,2\n", "--repeated keep", ["--columns 1,2", "--columns 2,3"]),
    ("7,2,3\n8,3,2\n9,3,3\n", "", ["--columns 1,2"]),
    ("e,2,3\ne,3,2\ne,1,3\n", "", ["--columns 2,3 --repeated merge"]),
    ("1,0.5,3\n2,1.5,4\n5,2.5,6\n", "", ["--columns 1,3"]),
    ("0 1 2\n1 2\n", "", ["--columns 1,2", ADJLIST]),
    ("1,a,2\n2,b,3\n", "", ["--columns 1,3"]),
    ("1 B C {'w': 2}\n2 C D {'w': 3}\n", "", ["--columns 2,3"]),
    ("4 1\ne 0 1\n", "", ["--columns 2,3"]),
    ("2,a,b\n1,b,c\n", "", ["--columns 2,3"]),
    ("Bars\n0 1\n1 2\n0 2\n2,3\n3 4\n4 5\n3 5\n", "", [YES, NO]),
    ("0.5 1 7\n0.5 2 8\n0.5 3 9\nBARS\n1 2\n2 3\n1 3\n", "", ["--lines 5:7 --columns 1,2"]),
]


def brief(value):
    return str(value)[:30]


@pytest.mark.parametrize("case", READ, ids=lambda case: brief(case[0]))
def test_reads(case, saved):
    text, flags, meant, *note = case
    graphs, notes = attempt(saved(text), flags)
    assert graphs == [spelled(meant)]
    assert re.search(note[0], " ".join(notes)) if note else notes == []


@pytest.mark.parametrize(("text", "flags", "cause"), REFUSED, ids=brief)
def test_refuses(text, flags, cause, saved):
    graphs, (message,) = attempt(saved(text), flags)
    assert graphs is None
    assert re.search(cause, message)


@pytest.mark.parametrize(("text", "flags", "offers"), OFFERED, ids=brief)
def test_offers(text, flags, offers, saved):
    graphs, messages = attempt(saved(text), flags)
    assert (graphs, sorted(offered(messages))) == (None, sorted(offers))


def test_a_size_that_changes_nothing_is_still_told_as_skipped(saved):
    assert told_of(saved("3\n1 2\n2 3\n"), YES).endswith("skipped line 1")


def test_names_of_two_words_are_told_for_columns_by_position(saved):
    told = told_of(saved("Member I Node J Node\n1 1 3\n"), "--columns 2,3")
    assert 'columns "I Node","J Node"' in told


def test_tabs_in_a_sheet_may_be_from_pandas(saved):
    assert "pandas" in attempt(saved("0\t1\n1\t2\n0\t2\n", "g.tsv")).messages[0]


def test_a_quoted_cell_may_run_into_the_next_block():
    with mock.patch.object(walking, "BLOCK", 1):
        assert read('from,to,remark\na,b,"one\nc,d\nthree"\n') == spelled("a~b")


def test_comments_do_not_count_against_the_limit_on_edges():
    with mock.patch.object(limits, "MAX_EDGES", 2):
        assert read("a b\n#\n#\n#\nb c\n") == spelled("a~b|b~c")
