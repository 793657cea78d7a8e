"""Files that pass for plain edge lists and hold something more, or something else."""

import re

import pytest

from support.reading import attempt, spelled

LETTERS = "a~b|b~c|a~c"
NUMBERS = "0~1|1~2|0~2"
TRUSS = "1~3|1~4|3~4"
BARS = "\n1,1,3\n2,1,4\n3,3,4\n"
CITIES = "New York~Bern|New York~Oslo|Bern~Oslo"
ADJLIST = "--format adjlist"

TRUSS_HEADERS = [
    "Member,I Node,J Node",
    "Element,NodeI,NodeJ",
    "Bar #,Start Node,End Node",
    "#,from,to",
    "Member,i-node,j-node",
    "Member,Near End,Far End",
    "Member,I-End,J-End",
    "Member,J1,J2",
    "Member,Node 1 ID,Node 2 ID",
    "Member,Start Joint No.,End Joint No.",
    "Member,1st node,2nd node",
    "Stab,Anfangsknoten,Endknoten",
    "frame,particle1,particle2",
]

QUIET = [
    *((header + BARS, "", TRUSS) for header in TRUSS_HEADERS),
    ("Member  I Node  J Node" + BARS.replace(",", " "), "", TRUSS),
    ("start,end,source,target\n1,2,a,b\n2,3,b,c\n3,4,a,c\n", "", LETTERS),
    ("source,from,to\nDoe,1,3\nDoe,1,4\nRoe,3,4\n", "", TRUSS),
    ("Report\nfrom,to\n0,1\n", "", "0~1"),
    ("My bars,\n0,1\na,b\nb,c\na,c\n", "", LETTERS),
    ("0,1,2\na,b,0.5\nb,c,0.7\na,c,1\n", "", LETTERS),
    (",0,1\n0,0,2\n1,1,2\n2,0,1\n", "", NUMBERS),
    ('"","V1","V2"\n"1","a","b"\n"2","b","c"\n"3","a","c"\n', "", LETTERS),
    # Marks in cells
    *(
        (f"id,from,to\n1,a,P {m}1\n2,a,P {m}2\n", "", f"a~P {m}1|a~P {m}2")
        for m in ("#", "%", "//", "# ", "% x", "// x")
    ),
    ("from,to\n5 %,a\na,7 %\n", "", "5 %~a|a~7 %"),
    ("from,to\na,5 % up\n5 % up,b\n", "", "a~5 % up|5 % up~b"),
    ("id,from,to\n#1,a,b\n#2,b,c\n#3,a,c\n", "", LETTERS),
    ("a\t#1\n#1\tb\n", "", "a~#1|#1~b"),
    ("a %b\n%b c\n", "", "a~%b|%b~c"),
    ("# source,target\n1,2 # a bar\n# the rest, at last\n0,1\n0,2\n", "", NUMBERS),
    ("a, b, #ff0000\nb, c, #00ff00\na, c, #00ff00\n", "", LETTERS),
    ("a,b\nb,c # d\na,c\n", "", LETTERS),
    # Separators
    ("a, b, x;y\nb, c, x;z\na, c, w;v\n", "", LETTERS),
    ("a,b,x;y\nb,c,x;z\na,c,w;v\n", "", LETTERS),
    ("source, target, r\na, b, x;y\nb, c, x;z\na, c, w;v\n", "", LETTERS),
    ("a;1,b;2\nb;2,c;3\na;1,c;3\n", "", "a;1~b;2|b;2~c;3|a;1~c;3"),
    ("a;c;2,5\nb;d;3,5\n", "", "a~c|b~d"),
    ("0 1 1,5 x\n1 2 3,5 x\n0 2 5,5 x\n", "", NUMBERS),
    ("a,b c {}\na,b d {}\n", "", "a,b~c|a,b~d"),
    # --columns
    ("P,Q,R\n1,0,1\n2,1,2\n3,0,2\n", "--columns q,3", NUMBERS),
    ("P,Q,R\nM1,a,b\nM2,b,c\nM3,a,c\n", "--columns 3,2 --header yes", LETTERS),
    ("# id u v\n1 0 1\n2 1 2\n3 0 2\n", "--columns u,v", NUMBERS),
    ("4 3\n1 0 1\n2 1 2\n3 0 2\n", "--columns 2,3", NUMBERS + "|3"),
    ("0,1\n1,2\n0,1\n0,2\n", "--columns 0,1", NUMBERS),
    ("[(7, 0, 1), (7, 1, 2), (7, 0, 2)]", "--columns 2,3", NUMBERS),
    ("0.5 1.5\n2.5 3.5\n4.5 0.5\n0.5 2.5\n", "--columns 1,2", "0.5~1.5|2.5~3.5|4.5~0.5|0.5~2.5"),
    ("Bars\nM,P,Q\nM1,a,b\nM2,b,c\nM3,a,c\n", "--columns 2,3", LETTERS),
    # Adjacency lists
    ("New York\tBern\tOslo\nBern\tOslo\n", ADJLIST, CITIES),
    ("Bern,New York,Oslo\nOslo,New York\n", ADJLIST, CITIES),
    ("New York: Bern, Oslo\nBern: Oslo\n", ADJLIST, CITIES),
    ("a\tb c\nb\tc\n", ADJLIST, LETTERS),
    ("a b, c\nb c\nc d, e\nd\ne\n", ADJLIST, LETTERS + "|c~d|c~e"),
    ("my graph\na b c\nb c\n", ADJLIST + " --header yes", LETTERS),
    ("4\n0 1 2\n1 2\n", ADJLIST + " --header yes", NUMBERS + "|3"),
    ("3\n0: 1 2\n1: 2\n", ADJLIST + " --header no", NUMBERS + "|3"),
    ("node,neighbors\na,b,c\nb,c\n", ADJLIST, LETTERS),
    ("id,n1,n2\n0,1,2\n1,0,2\n2,0,1\n", ADJLIST + " --repeated merge", NUMBERS),
    ("a->b b->c\nb->c\n", ADJLIST, "a->b~b->c"),
    ("a -> b, c\nb -> c\n", ADJLIST, LETTERS),
    ("\nGraph 1, order 3.\n3 3\n0 1  0 2  1 2\n", "", NUMBERS),
    ("\nGraph 1, order 4.\n 0 : 1\n 2;\n 1 : 0 2;\n 2 : 0 1;\n 3 : ;\n", "", NUMBERS + "|3"),
    # Literals
    ("E = [1, 3; ...\n 1, 4 % a bar\n 3, 4];", "", TRUSS),
    ("[1 3 2.5; 1 4 1.5; 3 4 2.5]", "", TRUSS),
    ("{0: [1, 2], 1: [0, 2], 3: []}", "", NUMBERS + "|3"),
    ("{0: [1, 2], 1: [2]}", ADJLIST, NUMBERS),
    ('{"a": ["b", "c"], "b": ["c"]}', "", LETTERS),
    ('{"a": ["b", "c"], "b": ["c"]}', "--format json", LETTERS),
    ("{'a': {'b': {'w': 1}}, 'b': {'a': {'w': 1}}, 'c': {}}", "", "a~b|c"),
    ("Graph({0: {1, 2}, 1: set(), 2: (1,)})", "", NUMBERS),
    ("{(0, 0): [(0, 1)], (0, 1): []}", "", "(0, 0)~(0, 1)"),
    ("{0: [1, 1], 1: [0, 0]}", "--repeated keep", "0~1|0~1"),
    # The declared strict form
    ("# strict edge list\nsource target\n%a b-c\n", "", "source~target|%a~b-c"),
    ("# strict edge list\n0 1\n1 0\n", "--repeated merge", "0~1"),
]

NOTED = [
    ("from,to\na,b\n%4,a\n//x,b\n", "", "a~b", 'line 3.*comment.*"quotes"'),
    ("a b\n#c a\n", "", "a~b", 'line 2.*comment.*"quotes"'),
    ("a b\nb %c\n", "", "a~b", 'line 2.*comment.*"quotes"'),
    ("My bars,\n0,1\n1,2\n0,2\n", "--header yes", NUMBERS, "line 2.*--lines 3:"),
    ("Report\na,b,c\nb,c\n", ADJLIST, LETTERS + "|Report", "line 1.*--header yes"),
    ("1.1 1.2\n1.2 2.1\n3.1 3.2\n", "", "1.1~1.2|1.2~2.1|3.1~3.2", "line 1.*coordinate"),
    ("a,b,c // d\nb\n", ADJLIST, "a~b|a~c", 'line 1.*"quotes"'),
    ("0;1\n1;2\n0;2\n", "", NUMBERS, "line 1.*--header yes"),
    ("0\t1\n1\t2\n", "", "0~1|1~2", "line 1.*--header yes"),
    ("0 1\na b\nb c\n", "", "0~1|a~b|b~c", "line 1.*--header yes"),
    ("source,from,to\n1,1,3\n2,1,4\n3,3,4\n", "", TRUSS, "column source is skipped"),
    ("a,b;c\nb,c\nc,a\n", "", "a~b;c|b~c|c~a", "line 1.*one vertex.*--format adjlist"),
    ("x,y\na,b\nb,c\n", "", "x~y|a~b|b~c", "line 1.*--header yes"),
    ("from,to,i,j\n1,2,0,1\n2,3,1,2\n", "", "1~2|2~3", "--columns 3,4 reads 0-1, 1-2"),
    ("1.1 1.2\n1.2 2.1\n1.1 2.1\n", "", "1.1~1.2|1.2~2.1|1.1~2.1", "line 1.*coordinate"),
    ("1.0 2.0\n4.0 0.0\n2.0 3.0\n", "", "1.0~2.0|4.0~0.0|2.0~3.0", "line 1.*coordinate"),
    ("# 0\n1 5\n2 5\n# 1\n2 6\n", "", "1~5|2~5|2~6", "LGL"),
    ("3\n0 1 2\n1 2\n", ADJLIST, NUMBERS, "line 1.*size.*--header no"),
    ("3 2\n0 1\n1 2\n", ADJLIST, "3~2|0~1|1~2", "line 1.*--header yes"),
    ("a\tb c\n", ADJLIST, "a~b|a~c", '"quotes"'),
    ('a,"b,c"\nb\n', ADJLIST, "a~b,c|b", "line 1.*one vertex"),
    ("{0: [2, 3], 1: [2, 3]}", "", "0~2|0~3|1~2|1~3", "no neighbour has a list"),
    ("{7, 31}", "", "7~31", "--format integer"),
]

REFUSED = [
    ("p q\n3 2\n1 2\n1 3\n", "--header yes", "line 2.*--lines 2: --header no for an edge"),
    ("0,1\n0,1\n1,2\n", "", "twice.*pandas.*--header yes"),
    ("1 1 2 3\n1 2 3 4\n1 1 2 4\n2 1 3 5\n", "", "loop.*--columns 3,4 reads 2-3, 3-4"),
    (
        "1,1,3\n2,1,4\n3,3,4\n4,3,5\n5,4,5\n6,2,4\n",
        "",
        "vertex; --columns 2,3 reads 1-3, 1-4, 3-4",
    ),
    ("6 9\n0 1 0 2 0 3 1 2 1 4\n2 5 3 4 3 5 4 5\n", "", "vertex; save only"),
    ("M1,N1-N3\nM2,N1-N4\nM3,N3-N4\n", "", "line 1.*whole edge"),
    ("0,1,4,0\n4,0,2,3\n2,3,0,1\n", "", "coordinates of two points"),
    ("Bar,Start X,Start Y,End X,End Y\n1,0,1,4,0\n", "", "line 1.*name coordinates"),
    ("id,x,y\n1,0,2\n2,4,0\n", "", "line 1.*name coordinates"),
    ("0.0 0.0\n4.0 0.0\n2.0 3.0\n", "", "coordinate"),
    ("0,15;0,25\n1,5;2,5\n3,5;4,5\n", "", "coordinate"),
    ("[(0.5, 1.5), (2.5, 3.5), (4.5, 0.1)]", "", "coordinate"),
    ("{0: (0.0, 1.0), 1: (2.5, 0.5)}", "", "coordinate"),
    ("# a\nb\nc\n# b\nc\n", "", "LGL"),
    ("# 0\n1 1\n2 1\n# 1\n2 1\n", "", "LGL"),
    ("3 3\n0 1  0 2  1 2\n3 3\n0 1  0 2  1 2\n", "", "listg.*graph6"),
    ("Graph 1, order 3.\n011\n101\n110\n", "", "listg.*graph6"),
    ("[1 1 3; 3 4 4]", "", "transpose"),
    ("{415, 1016, 997}", "", "--format integer"),
    ("{415, 1016,\n", "--format integer", "line 1.*not closed"),
    ("{0: [(1, 2.5)]}", "", "no plain list"),
    ("{0: 1, 1: 2}", "", "no plain list"),
    ("{0: [1], 0: [2]}", "", "a key twice"),
    ("{0: [1, 1]}", "", "--repeated"),
    ('{"source": [0, 1], "target": [1, 2]}', "", "columns of a table"),
    ("# strict edge list\na b c\n", "", "line 2.*remove line 1"),
    # A flag is obeyed or refused.
    ("a b\nb c\n", "--columns 1,1", "both ends"),
    ("a b\nb c\n", "--columns 1,3", "from 1 to 2"),
    ("p q\nb c\n", "--columns p,r", "the first row has p, q"),
    ("p,q,q\na,b,c\n", "--columns p,q", "2 columns are named q"),
    ("p q\nb c\n", "--columns p,q --header no", "no names"),
    ("u v\n1 a b\n2 b c\n", "--columns u,v", "by position"),
    ("Bw\n", "--columns 1,2", "leave out --columns"),
    ("Bw\n", "--header yes", "leave out --header"),
    ("[(0, 1)]", "--header yes", "leave out --header"),
    ("{0: [1]}", "--columns 1,2", "leave out --columns"),
    ("a b c\n", ADJLIST + " --columns 1,2", "leave out --columns"),
    ("2 5\n0 1\n", ADJLIST + " --header yes", "not the size"),
    ("0 2\n2 0\n", "--format matrix --repeated keep", "cannot change"),
]


@pytest.fixture
def outcome(tmp_path):
    def read(text, flags):
        (tmp_path / "g.txt").write_text(text)
        return attempt(tmp_path / "g.txt", flags)

    return read


@pytest.mark.parametrize(("text", "flags", "meant"), QUIET)
def test_one_sensible_reading_needs_no_word(text, flags, meant, outcome):
    assert outcome(text, flags) == ([spelled(meant)], [])


@pytest.mark.parametrize(("text", "flags", "taken", "note"), NOTED)
def test_a_choice_is_noted(text, flags, taken, note, outcome):
    graphs, (message,) = outcome(text, flags)
    assert graphs == [spelled(taken)]
    assert re.search(note, message)


@pytest.mark.parametrize(("text", "flags", "cause"), REFUSED)
def test_a_refusal_names_its_cause(text, flags, cause, outcome):
    graphs, (message,) = outcome(text, flags)
    assert graphs is None
    assert re.search(cause, message)


def test_integer_codes_may_stand_in_lists(outcome):
    graphs, _ = outcome("{7,\n 3\\\n1}\n[1];\n", "--format integer")
    assert [edges.total() for _, edges in graphs] == [3, 5, 1]


def test_slices_of_graph6_may_be_empty(outcome):
    graphs, _ = outcome(">>graph6<<>>graph6<<Bw\n>>graph6<<>>sparse6<<:An\n>>graph6<<", "")
    assert graphs == [spelled(NUMBERS), spelled("0~1")]
