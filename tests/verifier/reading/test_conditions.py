"""Small files on which one condition of the table reader decides, by the module that has it."""

import re
from pkgutil import resolve_name
from unittest import mock

import pytest

from lamanverify.reading import text as walking
from lamanverify.reading.tables.cells import Splitter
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
    (r"[('a\d', 'b\'')]", "", r"a\d~b'"),
    # edgelist, header_row and first_row
    ("u,v,weight\na,b,2.5\nb,c,1.5\n", "", "a~b|b~c"),
    ("a,b,none\nb,c,2.5\na,c,1.5\n", "", LETTERS),
    ("v w\nv 1\nx 2\nx 1\n", "", "v~w|v~1|x~2|x~1"),
    ("# from to\na b\nb c\na c\n", YES, "b~c|a~c", "line 2: a, b is skipped"),
    ("# bars\nFloors 1 2 3\nfrom to\n1 2 0.5\n2 3 0.5\n", "", "1~2|2~3"),
    ("a,b\n#,c\nb,c\n", "", "a~b|b~c", "taken to start a comment"),
    ("# bars\na z\nb c\na c\n", YES, "b~c|a~c"),
    ("a b\nb c\na c\n", YES, "b~c|a~c"),
    ("w,node_from,node_to\n2.5,a,b\n1.5,b,c\n", "", "a~b|b~c"),
    ("My id,from,to\n1,2,2.5,0.5\n2,3,3.5,0.5\n1,3,1.5,0.5\n", "", FROM_ONE),
    ("9 8 20\n1 2 20\n2 3 20\n1 3 20\n3 4 20\n", "", FROM_ONE + "|3~4|9~8"),
    ("4\n0 1\n1 2\n0 2\n", "", NUMBERS + "|3", "--header no for a vertex"),
    ("# source,target\n4,3\n0,1\n1,2\n0,2\n", "", NUMBERS + "|3", "as a header"),
    ("source,target\n0,1\n1,2\n0,2\n", "", NUMBERS),
    ("v 1 2.5\nv 2 1.5\nv 3 0.5\n1 2 0.5\n", "", "v~1|v~2|v~3|1~2", "v is read as a vertex"),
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
    ("0\t1\n", "", "0~1"),
    ("x,y # 3\n0,1\n1,2 #\n", "", "0~1|1~2", "comment"),
    ("0\n1\n2\t# 0,1\n1,0\n0,2\n2,1\n", "", "1~0|0~2|2~1"),
    (
        "# type;start;end\n1;4;7\n#1;8\n2;7;8\n#x\n2;2;3\n1;4;5\n",
        "--header yes",
        "4~7|7~8|2~3|4~5",
        "comment",
    ),
    ("0 1 0\n", "--columns 2,3", "1~0"),
    (",p1,p3\n", "", "p1~p3"),
    ("0,1\n2,3\n", "--header no", "0~1|2~3"),
    ("3\na b\na c\n", "--columns 1,2", "a~b|a~c", "as a header"),
    (",0,1\n,1,4\n", "", "0~1|1~4", "pandas"),
    ("A B\nC D\nzed\n", "", "A~B|C~D|zed"),
    ("v1,v2\nN4,N3\n", "", "v1~v2|N4~N3", "touches no other"),
    ("0\t1\n0\t2\n1\t2\n", "", "0~1|0~2|1~2"),
    ("Truss 2\n0;3\n", "", "0~3"),
    (",3,2\n,1,3\n,2,3\n", "", "1~3|2~3", "as a header"),
    ("zed\np2,p3\np1,p3\n", "--header no", "p2~p3|p1~p3|zed"),
    ("Joint 2;Joint 1\n", "--columns 1,2", "Joint 2~Joint 1"),
    ("I Node,J Node\nc,a\nb\n", "", "c~a|b"),
    ("Joint A Joint B\n0 1\n2\n", "", "0~1|2"),
    ("A\tB\tk\n\t\tmm\n0\t1\t200\n1\t2\t100\n", "", "0~1|1~2"),
    ("%3\nTruss 2\nv1 v2\n3\n0 1\n1 2\n0 2\n", "", "0~1|1~2|0~2|3"),
    ("end u 100\nend a-b 100\nu a-b 100\n", "", "end~u|end~a-b|u~a-b"),
    ("A;B;k\n-;-;mm\na;# 7;3\nfrom;# 7;1\n", "--header yes", "a~# 7|from~# 7"),
    ("Joint 1,Joint 2,5\nJoint 3,Joint 1,4\n", "", "Joint 1~Joint 2|Joint 3~Joint 1"),
    (
        "Prism\n0,1\n0.0,2.0\n0.0,3.0\n1.0,2.0\n1.0,3.0\n2.0,3.0\n",
        "",
        "0.0~2.0|0.0~3.0|1.0~2.0|1.0~3.0|2.0~3.0",
    ),
    (
        "# start  end\nzed\nv1  v2\nv1  v3\n# 3\nv2  v3\nv2  v4\nv3  v4\n",
        "--columns start,end",
        "v1~v2|v1~v3|v2~v3|v2~v4|v3~v4|zed",
    ),
    (
        "bar,start,end\n101,York,c\n102,-1,c\n103,York,-1\n104,-1,start\n105,start,c\n",
        "--columns 2,3",
        "York~c|-1~c|York~-1|-1~start|start~c",
    ),
    # cells and separator
    ("a\u00a0b,c\nd,\n", "", "a\u00a0b~c|d"),
    ('a b\n"sep=,"\n', "", "a~b|sep=,"),
    ("a b\n`c\n", "", "a~b|`c"),
    ("a b\n```c b\n", "", "a~b|```c~b"),
    ("0 1 #N/A\n1 2 #N/A\n", "", "0~1|1~2"),
    ("a-x a-y\na-y a-z\nb-w\n", "", "a-x~a-y|a-y~a-z|b-w"),
    ("Doe, Roe, J;Roe, K\nRoe, K;Poe, E\n", "", "Doe, Roe, J~Roe, K|Roe, K~Poe, E"),
    ("1.5\t# 7\t2\n", "", "1.5~# 7", "coordinate"),
    ("Pin #1 - 1.5\nPin #1 - -1\n1.5 - -1\n", "", "Pin #1~1.5|Pin #1~-1|1.5~-1", "coordinate"),
    ("from,to\nx;y,u\nJoint 1,x;y\nJoint 1,v\n", "", "x;y~u|Joint 1~x;y|Joint 1~v"),
    ("p3-p1\np2-p1\t#\n", "--header no", "p3~p1|p2~p1"),
    ("1 % -- N-2 #1 %, N-3 #x\n", "", "1", "comment"),
    ("a-b,x;y,7.41,5\n5%,x;y,4.07,5\n", "", "a-b~x;y|5%~x;y"),
    # doubts
    ('"1 2" a\na b\n', "", "1 2~a|a~b"),
    ("a( b)c\nb)c d\n", "", "a(~b)c|b)c~d"),
    ("a) b\nb c:d\n", "", "a)~b|b~c:d"),
    ("a a)\n", "", "a~a)"),
    ("f(a)--b\nb--c\n", "", "f(a)~b|b~c"),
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
    ('# a remark\na - 2\n"a // c"\n', "", "a~2|a // c"),
    # count_line
    (f"5\n{BARS}", "--columns 2,3", KITE + "|4", "as a header.*--lines 2:"),
    ("3 3\na b 1\nb c 2\na c 3\n", "", LETTERS, "as a header"),
    (f"5 5\n{BARS}", "--columns 2,3", KITE + "|4"),
    ("3 4\n0 1\n1 2\n0 2\n2 5\n", "", NUMBERS + "|2~5|3~4", "As a header"),
    ("4\n3\n3 10\n10 20\n20 30\n", "", "3~10|10~20|20~30", "as a header"),
    ("3\t1\n3\t2\n2\t1\n", "", "3~1|3~2|2~1"),
    (",5,#4\n", "", "5~#4"),
    ("6\n3;5\n", "--header yes", "3~5|1|2|4|6"),
    ("2,0\n1,3\n1,0\n", "", "2~0|1~3|1~0"),
    ("3,3\n3,1\n2,3\n2,1\n", "", "3~1|2~3|2~1", "as a header"),
    ("101\n111\n121\n131\n101\t111\n", "--format edgelist", "101~111|121|131"),
    ("The three bars\n3 1 25\n1 2 30\n3 2 30\n", "", FROM_ONE),
    # geometry and column_names
    ("id,x,y\n7,0,1\n8,1,2\n", "--columns 2,3", "0~1|1~2"),
    ("A 0.5 0.5\nB 2.5 0.5\nA B 7\n", TOLD, "A~0.5|B~2.5|A~B", "coordinate"),
    ("x1,y1,x2,y2\n7,0,1,2\n8,1,2,3\n", "--columns 2,3", "0~1|1~2"),
    ("p,q,y\n0,1,2.5\n1,2,0.5\n0,2,1.5\n", "", NUMBERS),
    ("p,x,w\n0,1,2.5\n1,2,0.5\n0,2,1.5\n", "", NUMBERS),
    ("p,q,x,y\n0,1,2.5,0.5\n1,2,0.5,0.5\n0,2,1.5,0.5\n", "", NUMBERS),
    ("a 0.5\nb 1.5\nc 2.5\n", "", "a~0.5|b~1.5|c~2.5", "0.5 looks like a coordinate"),
    ("0,1,0,1\n1,2,1,2\n0,2,0,2\n", "", NUMBERS, "column 3"),
    ("0,1,2,2,2\n0,2,2,1,2\n1,2,2,1,2\n", "", NUMBERS, "column 3"),
    ("2 3 1 2\n1 3 1 1\n1 2 1 1\t% note\n", "", "2~3|1~3|1~2", "may hold vertices"),
    (
        "1.1\n1.2\n1.3\n2.1\n2.2\n2.3\n2.2;1.3\n2.3;1.1\n2.1;1.1\n",
        "--format edgelist",
        "2.2~1.3|2.3~1.1|2.1~1.1|1.2",
        "coordinate",
    ),
    (
        "0,3,4,1\n3,4,4,3\n0,1,4,1\n0,2,4,2\n2,4,2,2\n2,3,2,2\n1,2,4,1\n0,4,2,3\n1,4,4,1\n1,3,1,2\n",
        "--header no",
        "0~3|3~4|0~1|0~2|2~4|2~3|1~2|0~4|1~4|1~3",
        "may hold vertices",
    ),
    # further, left_behind, body and columns
    ("a,b\nb,c,3\na,c\n", "", LETTERS),
    ("from,to,via,w\n1,2,,9\n2,3,,9\n3,1,2,9\n", "", FROM_ONE, "column via"),
    ("to,from\na,b\nc\n", "", "a~b|c"),
    ("p,P,q\n7,a,b\n", "--columns P,q", "a~b"),
    ("7\n8\n9\n1 1 2\n", "--columns 2,3", "1~2"),
    ("0;2;0\t#x %3\n", "--header no", "0~2", "may hold vertices"),
    (" 0 1\n1 A B\n2 A C\n3 B C\n", "--columns 2,3", "A~B|A~C|B~C"),
    ("3  2  2\n", "", "3~2", "may hold vertices"),
    ("N-2\tN-3\nN-4\tN-5\n", "--columns 1,2", "N-2~N-3|N-4~N-5"),
    ("A\nB\nC\nD\nE\nF\nB,E,3\n", "--columns 1,2", "B~E|A|C|D|F"),
    ("7 %,Pin #A x,,1.37\n", "", "7 %~Pin #A x"),
    ("1;a:b;Joint 1\n2;a:b;01\n", "--header no --columns 2,3", "a:b~Joint 1|a:b~01"),
    (
        "1\ta\n# a remark\na\t2\n#\n1\t2\n4\n",
        "--columns 1,2",
        "1~a|a~2|1~2|4",
        "others are numbers",
    ),
    ("source,target,data,Länge\nN1,N6,{'w': 2},\"1,5\"\n", "--columns source,target", "N1~N6"),
    (
        "The three bars\na\tb\t1\nb\td\t2\nb\tc\t1\na\tc\t2\nc\td\t2\na\td\t1\nzed\n",
        "--columns 1,2",
        "a~b|b~d|b~c|a~c|c~d|a~d|zed",
    ),
    # remarks
    ("a,Pin #1,Pin #2,b\nb,c\n", "--format adjlist", "a~Pin #1|a~Pin #2|a~b|b~c"),
    ("P # a,x\nx,Q % b\nx,Q % c\n", "", "P # a~x|x~Q % b|x~Q % c"),
    ("x,1 // a\ny,1 // b\n", "", "x~1|y~1"),
    ("x, // a\ny, // b\nx, y\n", "", "x~y", "comment"),
    ("y, b, #ff\nx, b #a\ny, x, 1\nz, b #c\n", "--columns 1,2", "y~b|x~b|z~b|x~y", "comment"),
    ("1,2 # a bar\n", "", "1~2"),
    ("#a,b\nsource,target\n#1,#2\n", "", "#1~#2"),
    ("id,from,to\n1,a,b\n2,b,c\n3,a,c #3\n", "", LETTERS, "line 4.*comment"),
    ("B,C\nD,H\t#x\n", "", "B~C|D~H", "comment"),
    (
        'Anfang, Ende\n"Doe, J", Pin #2\nPin #2, Pin #A\n"Doe, J", Pin #A\n',
        "",
        "Doe, J~Pin #2|Pin #2~Pin #A|Doe, J~Pin #A",
    ),
    ("1,2\n2,3 #1,3\n", "--header no", "1~2|2~3"),
    ("# 1,2\n1,3\t%3\n", "", "1~3", "comment"),
    ("2,Pin #2\n2,5%\n", "", "2~Pin #2|2~5%"),
    ("1 2;\n1 3; #1 3\n2 3;\n", "", "1~2|1~3|2~3"),
    ("c;Pin #A\t# 3\n2;Pin #A\n", "", "c~Pin|2~Pin #A", "comment"),
    ("# a remark\nN-1;2 %;200\n", "--header no --format edgelist", "N-1~2 %"),
    (
        "1, b, a\t% note\n2, a, c # checked, twice\n2, b, c # a, b\n",
        "--columns 2,3",
        "b~a|a~c|b~c",
        "comment",
    ),
    ("5,3\n#1,5\n1,4\n", "", "5~3|1~4", "comment"),
    ("c %3\nd %3\na,b\n", "", "a~b|c|d"),
    ("#4,x\nx,a // b\n", "", "x~a", "comment"),
    ("#x\n1.5 5% x;y\t#x\n", "", "1.5 5% x~y", "comment"),
    ("a b\n% note\na c #x\n", "", "a~b|a~c"),
    ("b,Joint 2,1 #b,N-1\n", "", "b~Joint 2"),
    ("0,1\t# a remark\t#0,2\n", "", "0~1"),
    ("#bar  v1  v2\n101  0  2\n", "--columns v1,v2", "0~2"),
    ("Pin #2,5 %,1\nPin,5 %,1\n", "", "Pin #2~5 %|Pin~5 %"),
    ("M1,2,01\nM2,2,5 %\nM3,01,5 %\n", "--columns 2,3", "2~01|2~5 %|01~5 %", "others are numbers"),
    ("1, c\n1, 7 % # 1, c\t#\nc, 7 %\n", "", "1~c|1~7|c~7", "others are numbers"),
    ("# 3\nv1\tv2\n2\t3\n2\t5\n1\t5\n3\t5\n4\n", "", "2~3|2~5|1~5|3~5|4"),
    ("#,0,1\n101,0,1\n102,0,2\n103,1,2\n", "--header yes --columns 2,3", "0~2|1~2", "comment"),
    ("%3\neve,node2 # checked, twice\n", "", "eve~node2", "comment"),
    ("# 3\n5 %--1\n1--a // b\n5 %--a // b\n", "--format edgelist", "1~a|5", "others are numbers"),
    ("Pin #A x\ta %\n#\n2\ta %\nPin #A x\t2 %3\n", "", "Pin #A x~a %|2~a|Pin #A x~2 %3", "comment"),
    (
        "left\tright\nN-1\tPin #2\nPin #2\t#3\nN-1\t#3\n",
        "--header yes",
        "N-1~Pin #2|Pin #2~#3|N-1~#3",
    ),
    ("node1;node2\n#x\t#Pin #1;Pin #4\nPin #2;Pin #3\n", "", "Pin #2~Pin #3"),
    ("// to do\n##5,a // c\nstart,end\n#5,#4\n#5,a // c\n", "", "#5~#4|#5~a // c", "comment"),
    (
        "San José - Pin #A\nSan José - York\nPin #A - York\n1.5 - Pin #A\n1.5 - York\n",
        "",
        "San José~Pin #A|San José~York|Pin #A~York|1.5~Pin #A|1.5~York",
    ),
]

# The text, the flags, and a pattern for the refusal.
REFUSED = [
    # brackets, literal and mapping
    ("[" * 70, "", "64 levels"),
    ("[-> 1]", "", "out of place"),
    ("{1 2\n3 4}", "", "integer codes"),
    ("[(1, 2, 3), {1: 2}]", "--columns 1,2,3", "a colon stands"),
    ("i,j,weight\ni,k,2.5\nj,k,1.5\n", "", "line 1: i, j may be an edge"),
    ("a,b\n1,2\n", "--columns a,5", "no row names"),
    ("0.5 1.5\n1.5 2.5\n2.5 3.5\n" + "0.5 4.5 1.5\n" * 3, "", "^(?!.*several tables).*line 4"),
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
    (",name\n0,a\n1,b\n", "", "line 1.*end is missing"),
    (",5,7\n1,2,3\n2,3,4\n", "", "end is missing"),
    ("Node 1 Bar 2\n0 1\n1 2\n", "", "line 1"),
    ("id,from,to\nx\n1,a,b\n", "", "line 2.*end is missing"),
    ("tag i j capacity k\ne //srv from 18 100\n", "--header yes --columns i,j", "end is missing"),
    ("u;v\na;c\nb;c\n", "", "may be a title"),
    ("a %;5 %;1\na %;5;1 #x\n", "--columns 1,2 --format edgelist", "may be an edge"),
    ("0 start end\n1 end cy\n", "", "may be an edge"),
    (
        "#tag\ti\tj\ne\t# 7\t1\ne\t# 7\tstart\ne\t# 7\ta // b\ne\t1\tstart\ne\t1\ta // b\n",
        "",
        "weight or a vertex",
    ),
    (
        "#i j Länge\n- - mm\n%x from 1,5\n%x v 2,5\nv b 3,5\t#\nv from 4,5\n%x b 5,5\n",
        "",
        "weight or a vertex",
    ),
    # cells and doubts
    ('a "b\nc" d\n', "", "line 1.*not closed"),
    ("0 -> 1, 2\n", "", "--format adjlist"),
    ("Truss 2\np3,p4 #\n", "", "not split"),
    ("4,2\n1--3\n0--3\n", "", "not split"),
    ("x y\nu x;y\nx;y u\n", "", "not split"),
    (";1 -- 2\n;1 -- 3\n;2 -- 3\n", "", "holds a separator"),
    ("%3\nc -> x;y\nx;y -> a // b\nc -> a // b\n", "", "holds an arrow"),
    ("Bridge, north span\nD--B\nE--A\nB--C\nB--A\n", "", "not split"),
    ("p1\tp2;\np1\tp3;\np1\tp4;\np2\tp3;\np2\tp4;\nzed;\n", "", "ends in a separator"),
    ("Prism\n4\na--b\na--c\na--d\t#\nb--c #a,d\nc--d\n", "", "not split"),
    # count_line
    ("00 1\n1 2\n", YES, "no header"),
    ("4\n1 4\n1 4\n1 2\n", "--repeated merge", "alike"),
    ("3 1\n1 3\n", "", "alike"),
    ("3 2\n0 1\n1 0\n0 1\n1 0\n", YES, "promises"),
    ("3\n4\n2\t1\n", "--format edgelist", "alike"),
    ("#\n#\n1, # 7, 2\n2, 2, start\t%3\n", "--columns 2,3", "promises"),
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
    ("i j w\nc b 2.0\nc a 3.0\n", "", "weight or a vertex"),
    ("1, 0.0, 2.0, 21\n2, 1.0, 2.0, 25\n2, 0.0, 1.0, 23\n", "", "weight or a vertex"),
    ("A;B;data\n;;mm\t// to do\n1;c;{'w': 2}\n1;2;{'w': 2}\nc;2;{'w': 2}\n", "", "end is missing"),
    (
        " 0 1 2\ne 3 1 27 # checked, twice\ne 5 2 1\ne 4 5 1\ne 1 5 28 #1 5\n",
        "",
        "weight or a vertex",
    ),
    # remarks
    ("y,b,#ff\nx,b #2\n", "", "line 2.*comment"),
    ("source,target\n# none yet, sorry\n", "", "holds no graph"),
    ("1,Pin #B\n# 3\nPin # 2,Pin #B\n1,Pin # 2 // to do\n", "", "given twice"),
    ("0, San José, 01;\n1, San José, #4;\n2, #4, from;\n", "--columns 2,3", "end is missing"),
    ("a, Pin #B, 3;\na, Pin #A, 2;\nPin #B, Pin #A, 3;\nzed; #x\n", "--header no", "not split"),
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
    ("e 1 2\ne 2 3\n7\n", "", ["--columns 2,3"]),
    (
        "e a b\ne b c\ne a c\n",
        "",
        [
            "--columns 1,2 --repeated merge",
            "--columns 2,3",
            "--columns 1,2,3",
        ],
    ),
    ("p a b\nq c d\n", "", ["--columns 1,2", "--columns 2,3", "--columns 1,2,3", ADJLIST]),
    ("1 a b u=1 w=2\n2 b c u=2 w=3\n", "", ["--columns 2,3"]),
    ("v 1 0.5\nv 2 1.5\nv 3 0.5\ne 1 2\ne 2 3\ne 1 3\n", "", ["--lines 4:6 --columns 2,3"]),
    (
        "1 0 0\n2 0 0\n3 0 0\nA B 7\nB C 7\nC A 7\n",
        "",
        ["--columns 1,2", "--lines 4:6 --columns 1,2"],
    ),
    (
        "a b c\nb c d\nc d a\n",
        "",
        [
            *(f"--columns {c}" for c in ("1,2", "2,3", "1,2,3")),
            "--columns 1,3 --repeated merge",
            ADJLIST,
        ],
    ),
    (
        "v1,v2,v3\n1,2,4\n2,3,4\n",
        "",
        [*(f"--columns {c}" for c in ("1,2", "2,3", "1,2,3")), ADJLIST],
    ),
    ("5 3 0\n1 1 2 3\n2 2 4 3\n", "", ["--columns 2,3", "--columns 1,3"]),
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


@pytest.mark.parametrize(
    ("step", "quick", "slow"),
    [
        ("tables.doubts.refuse_bad_splits", "a b\nb c\n", "a b\nb c+\n"),
        ("tables.geometry.kind", "a b\nb c\n", "a b\nb c.\n"),
        ("tables.separator.filled", "a b\nb c\n", "a,b\nb,c\n"),
        ("tables.count_line.Claim", "1 2\n2 3\n3 4\n4 5\n", "1 2\n2 3\n"),
        ("tables.body.add_rows", "a_1 b.2\né-3 c+\n", "a b\nb c!\n"),
        ("tables.remarks.remark_in", "a#1 b\nb c\n", "a b # 1\nb c\n"),
        ("formats.brackets.re", "[('a', 'b')]", r"[('a', '\x62')]"),
    ],
)
@pytest.mark.plain
def test_an_ordinary_file_is_spared_a_slow_step(step, quick, slow):
    target = f"lamanverify.reading.{step}"
    with mock.patch(target, wraps=resolve_name(target)) as spy:
        read(quick)
        assert not spy.mock_calls
        read(slow)
        assert spy.mock_calls


def test_two_quoted_cells_need_no_masking():
    with mock.patch.object(Splitter, "split_masked") as spy:
        assert read('"a","b"\n"b","c"\n') == spelled("a~b|b~c")
    assert not spy.called


def test_ascii_is_not_searched_for_wide_spaces():
    with mock.patch("lamanverify.reading.tables.cells.re", wraps=re) as spy:
        assert read("a b\nb c\n") == spelled("a~b|b~c")
    assert not spy.search.called


def test_only_the_edges_of_a_long_file_are_counted_in_advance():
    with mock.patch("lamanverify.reading.tables.body.check_size") as spy:
        read("a,b\nb,c\n")
        assert not spy.called
        with mock.patch.object(limits, "MAX_EDGES", 2):
            read("a,b\nb,c\n")
        assert spy.called
