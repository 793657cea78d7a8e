"""`--lines`, `--columns` with three or more columns, and the refusals that offer them."""

import re
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lamanverify import InputError
from lamanverify.reading import Source, source
from support import run
from support.reading import attempt, offered, piped, spelled

KITE = "1~2|1~3|2~3|2~4|3~4"
HOUSE = "1~2|2~3|3~4|1~4|3~5|4~5"
BARS = "1 1 2\n2 1 3\n3 2 3\n4 2 4\n5 3 4\n"
POINTS = "0 0 0\n1 0 0\n1 1.5 0\n0 1 0\n"
OBJ = "# a kite\no kite\n" + "".join(f"v {point}\n" for point in POINTS.splitlines())
G2O = "".join(f"VERTEX_SE2 {v} 0.5 {v}.5 0\n" for v in range(1, 5)) + "".join(
    f"EDGE_SE2 {bar[2:]} 1.5 0.5 0 500 0 0 500\n" for bar in BARS.splitlines()
)


@given(st.text("ab\n", max_size=20), st.integers(1, 8), st.none() | st.integers(0, 6))
def test_the_chosen_lines_keep_their_numbers(text, first, more):
    last = None if more is None else first + more
    chosen = list(enumerate(text.splitlines(), 1))[first - 1 : last]
    with mock.patch.object(source, "CHUNK", 3), piped("x" * 130 + text):
        if not chosen and first > 1:
            with pytest.raises(InputError, match="--lines"):
                Source("-", (first, last))
            return
        lines = Source("-", (first, last)).text().replace("x", "").splitlines()
    assert [row for row in enumerate(lines, 1) if row[1]] == [row for row in chosen if row[1]]


@pytest.mark.parametrize(
    ("text", "flags", "meant"),
    [
        ("a b\nb c\nc d\n", "--lines :2", "a~b|b~c"),
        ("junk\nsep=|\na|b\n", "--lines 2:", "a~b"),
        ("x\n" * 1_200_000 + "0 1 0\n1 0 1\n0 1 0\n", "--lines 1200001:", "0~1|1~2"),
        ("Bw\nBg\nBw\n", "--lines 2:2", "0~1|1~2"),
        ("*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n", "--lines 5:", "1~2"),
        ("1 2 3\n2 4 3\n", "--columns 1,2,3", KITE),
        ("1 2 3\n2 4 3\n", "--columns 3,1,2 --repeated merge", KITE),
        ("1,2,3,4\n4,3,5,\n", "--columns 1,2,3,4", HOUSE),
        ("4 3 5\n" * 300 + "1 2 3 4\n", "--columns 1,2,3,4", HOUSE),
        ("id,P,Q,R,area\nt1,1,2,3,0.5\nt2,2,4,3,0.5\n", "--columns P,Q,R", KITE),
        ("[[1, 2, 3, 4], [4, 3, 5]]", "--columns 1,2,3,4", HOUSE),
    ],
    ids=lambda value: value[:20],
)
def test_the_flags_read(text, flags, meant, saved):
    assert attempt(saved(text), flags) == ([spelled(meant)], [])


def test_a_part_need_not_be_in_the_format_of_the_extension(saved):
    path = saved("1 a\n2 b\n#\n1 2\n", "g.tgf")
    assert attempt(path).graphs is None
    assert attempt(path, "--lines 4:").graphs == [spelled("1~2")]


@pytest.mark.parametrize(
    ("text", "flags", "cause"),
    [
        ("x\na b\nb b\n", "--lines 2:", "line 3.*loop"),
        ("x\nBw\nB\n", "--lines 2: --format graph6", "line 3"),
        ("a b\n", "--lines 2:", "ends at line 1"),
        ("4 2\n1 2 3\n", "--columns 1,2,3", "line 1.*corner.*missing.*--lines"),
        ("4\n1 2 3\n", "--columns 1,2,3", "line 1.*corner.*missing"),
        ("1,2,3,4\n1,,3,4\n", "--columns 1,2,3,4", "line 2.*corner.*missing"),
        ("1 2 3\n1 2 1\n", "--columns 1,2,3", "line 2.*corner twice"),
        ("f 1/1 2/2 3/3\n", "--columns 2,3,4", "line 1.*slash"),
        ("1 2 3\n", "--columns 1,2,3,4", "from 1 to 3"),
        ("1 2 3\n" * 300, "--columns 2,3,4,5", "from 1 to"),
        ("[(1, 2, 3)]", "--columns 1,2,3,4", "no columns"),
        ("1 2 3\n", "--columns 1,2,1", "column 1"),
        ("1 2 3\n", "--columns 1,2,3 --repeated keep", "counts once"),
    ],
    ids=lambda value: value[:20],
)
def test_the_flags_refuse(text, flags, cause, saved):
    graphs, (message,) = attempt(saved(text), flags)
    assert graphs is None
    assert re.search(cause, message)


@pytest.mark.parametrize("value", ["3", "0:2", "3:2", "a:b", "1:2:3", "-1:", "9" * 5000 + ":"])
def test_lines_must_be_a_range(value):
    done = run("lamancert", "check", "-", f"--lines={value}", stdin="a b\n")
    assert done.returncode == 2
    assert "as in 5:20" in done.stderr


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("1 2 3\n2 4 3\n", KITE),
        ("7 1 2 3\n8 2 4 3\n", KITE),
        ("1 2 3 4\n4 3 5\n", HOUSE),
        ("1 2 3\n2 3 4\n3 4\n", KITE),
        ("1 -> 2, 3\n2 -> 3, 4\n3 -> 4\n", KITE),
        ("1->2,3\n2->3,4\n3->4\n", KITE),
        ("a,b,c\nP,Q,R\nQ,S,R\n", "P~Q|Q~R|P~R|Q~S|R~S"),
        ("id,from,to\n" + BARS.replace(" ", ",") + "id,x,y\n1,0,5\n2,2,0\n3,1,1.5\n", KITE),
        ("joint,x,y\nA,0,0\nB,2,0\nC,1,1\nbar,from,to\nAB,A,B\nBC,B,C\nAC,A,C\n", "A~B|B~C|A~C"),
        ("a -> b c\nb -> c d\nc -> d\n", "a~b|a~c|b~c|b~d|c~d"),
        ("id,n1,n2,n3\n1,2,3\n2,1,3,4\n3,1,2,4\n4,2,3\n", KITE),
        ("5 1\n" + BARS.replace("\n", " 0\n"), KITE),
        (f"NODES\n1 0 0\n2 2 0\n3 1 1.5\n4 3 1.5\nBARS\n{BARS}LOADS\n4 0 -1.5\n", KITE),
        (f"1 5 6\n2 7 6\n3 6 8\n4 9 8\n[members]\n{BARS}", KITE),
        (f"0.5 0.5\n2.5 0.5\n1.5 1.5\n3.5 1.5\n{BARS}", KITE),
        (G2O, KITE),
        (f"{OBJ}s off\nf 1 2 3\nf 2 4 3\n", KITE),
        (f"{OBJ}v 2 2 0\nf 1 2 3 4\nf 4 3 5\n", HOUSE),
        (f"# a kite\nOFF\n4 2 0\n{POINTS}\n3 0 1 2\n3 1 3 2\n", "0~1|0~2|1~2|1~3|2~3"),
        (f"OFF 4 1 0\n{POINTS}4 0 1 2 3 255 0 0\n", "0~1|1~2|2~3|0~3"),
    ],
)
def test_a_refusal_offers_flags_that_lead_to_the_graph(text, meant, saved):
    path = saved(text)
    graphs, messages = attempt(path)
    assert graphs is None
    assert [spelled(meant)] in [attempt(path, flags).graphs for flags in offered(messages)]


@pytest.mark.parametrize(
    "text",
    [
        "0 1\n1 2\n0 2\n2,3\n3 4\n4 5\n3 5\n",
        "0 1\n1 2\n0 2\n2 2\n",
        f"{OBJ}f 1 2 3\n",  # the fourth point is in no face
        f"{OBJ}f 1/1 2/1 3/1\nf 2/2 4/1 3/2\n",
        f"{OBJ}f 1 2 3\ng other\nf 2 4 3\n",
        f"{OBJ}f 1 2 3\nf 2 4 3\nl 1 4\n",
        f"OFF\n4 2 0\n{POINTS}4 0 1 2 3\n3 0 1 3 255\n",
    ],
)
def test_no_flags_are_offered_that_would_give_a_wrong_graph(text, saved):
    graphs, messages = attempt(saved(text))
    assert (graphs, offered(messages)) == (None, [])
