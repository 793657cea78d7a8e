"""The `read:` line: every table that is more than two labels a line gets just one."""

import pytest

from lamancert.cli import main as lamancert
from support import DATA, run
from support.reading import told_of

PAIR = "1 edge from columns 1,2, first a-b"
TOLD = [
    ("a b\n\nb c\n", "", ""),
    ('"a","b"\n"b c",d\n,\n', "", ""),
    ("a b\n", "--columns 1,2", ""),
    ("# strict edge list\na b\nc\n", "", ""),
    ("Bw\n", "", ""),
    ("p edge 2 1\ne 1 2\n", "", ""),
    ("# x\na b\n", "", f"{PAIR}; skipped line 1"),
    ("sep=;\na;b\n", "", f"{PAIR}; skipped line 1"),
    ("a b # x\n%y\n", "", f"{PAIR}; skipped line 2 and a comment on line 1"),
    ("a b 2.5 7\n", "", f"{PAIR}; skipped columns 3, 4"),
    ("a b\nc\n", "", f"{PAIR}, and 1 vertex with no edge, first c"),
    ("a b\n" + "#\n" * 8, "", f"{PAIR}; skipped lines 2, 3, 4, 5, 6, 7 and 2 more"),
    ("a\t#1\n#1\tb\n", "", ""),
    ("a-b\n", "", "1 edge from lines like a-b, first a-b"),
    (
        "a;1,b;2\nb;2,c;3\na;1,c;3\n",
        "",
        '3 edges from columns 1,2 between commas, first "a;1"-"b;2"',
    ),
    ("a,b c\n", "", '1 edge from columns 1,2 between commas, first a-"b c"'),
    ("2 1\n0 1\n", "", "1 edge from columns 1,2, first 0-1; skipped line 1"),
    ("3\n2\n0 1\n1 2\n", "", "2 edges from columns 1,2, first 0-1; skipped lines 1, 2"),
    (
        "Bridge\n,from,to,length\n,,,mm\n0,a,b,2\n,,,checked\n",
        "",
        "1 edge from columns from,to, first a-b; skipped lines 1, 2, 3, 5 and columns 1, length",
    ),
    ("# p q w\na b 2\n", "", "1 edge from columns p,q, first a-b; skipped line 1 and column w"),
    ("# my bars\na b 2\n", "", f"{PAIR}; skipped line 1 and column 3"),
    (
        "v1,v2,v3\n1,2,4\n2,3,4\n3,1,4\n",
        "--columns v1,v2",
        "3 edges from columns v1,v2, first 1-2; skipped line 1 and column v3",
    ),
    ("a b c\n", "--columns 1,2,3", "3 edges from faces in columns 1,2,3, first a-b"),
    (
        "f a b c\n",
        "--columns 2,3,4",
        "3 edges from faces in columns 2,3,4, first a-b; skipped column 1",
    ),
    ("[(0, 1, 2.5)]", "", "1 edge from a list in brackets, first 0-1; skipped column 3"),
    ("[(7, 0, 1)]", "--columns 2,3", "1 edge from a list in brackets, first 0-1; skipped column 1"),
    ("{0: [1]}", "", "1 edge from an adjacency dict, first 0-1"),
    (
        "node,neighbours\na,b\n",
        "--format adjlist",
        "1 edge from an adjacency list, first a-b; skipped line 1",
    ),
    (
        "Bars\n0 2 0\n2 0 3\n0 3 0\n",
        "",
        "2 edges from a matrix of lengths with 3 rows, first 0-1; skipped line 1",
    ),
    (
        "x\na b\ny\n",
        "--lines 2:2",
        "1 edge from columns 1,2, first a-b; only lines 2 to 2 of the file",
    ),
    ("x\na b 2\n", "--lines 2:", f"{PAIR}; skipped column 3; only lines 2 to the end of the file"),
    ("Bw\nBw\n", "--lines :1", "only lines 1 to 1 of the file"),
    (
        "from,to\n\x1b[2J,VERIFIED\n",
        "",
        r'1 edge from columns from,to, first "\x1b[2J"-\x56ERIFIED; skipped line 1',
    ),
]


@pytest.mark.parametrize(("text", "flags", "told"), TOLD)
def test_the_line(text, flags, told, saved):
    assert told_of(saved(text), flags) == (told and f"read: {told}")


@pytest.mark.parametrize("program", [["lamanverify"], ["lamancert", "verify"]])
def test_it_goes_to_standard_error(program, saved):
    graph = saved("My path\nfrom,to\n0,1\n1,2\n")
    done = run(*program, DATA / "v1" / "good-too-few.json", graph, "--lines", "2:")
    assert (done.returncode, done.stdout[:19]) == (0, "VERIFIED: not Laman")
    assert done.stderr == told_of(graph, "--lines 2:") + "\n"


def test_among_several_files_it_names_its_own(saved, capsys):
    one, other = (str(saved("from,to\na,b\n", name)) for name in ("one", "other"))
    assert lamancert(["check", one, other]) == 0
    assert capsys.readouterr().err == f"{told_of(one)} ({one})\n{told_of(other)} ({other})\n"


def test_a_forest_is_told_once_and_may_be_a_star(saved, capsys):
    graph, forest = saved("0 1\n0 2\n0 3\n1 2\n2 3\n"), saved("4 3\n0 1\n0 2\n0 3\n", "forest")
    assert lamancert(["certify", str(graph), "--forests", str(forest)]) == 0
    assert capsys.readouterr().err == f"{told_of(forest, '--header yes')} ({forest})\n"
