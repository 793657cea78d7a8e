"""Tables of joints are read as their authors meant them, or refused with a way out."""

import csv
import gzip
import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lamanverify.cli.parser import Parser
from lamanverify.cli.structure_flags import add_joint_flags, read_setting
from lamanverify.reading import Account, parse_lines
from lamanverify.reading.joints import read_joints
from lamanverify.strict.errors import InputError
from lamanverify.strict.structure import joint_list
from lamanverify.strict.structure.flags import add_label_flags
from lamanverify.strict.structure.posing import pose
from lamanverify.strict.text_graph import TextGraph
from support import DATA, ROOT

TABLES = DATA / "structures" / "tables"
PLACES = [(0, 0), (4, 0), (Fraction(5, 2), 3)]
HELD = [(0, (1, 0)), (0, (0, 1)), (1, (1, 0))]  # the first is pinned, the second held along x


def triangle(labels="123"):
    return TextGraph(list(labels), [0, 1, 1, 2, 0, 2])


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """Return a function from a text, with / for a new line, to its joints and messages."""
    path = tmp_path_factory.mktemp("joints") / "j.txt"

    def run(text, labels="123", lines=None, columns=None):
        path.write_bytes(text if isinstance(text, bytes) else text.replace(" / ", "\n").encode())
        said = []
        lines = lines and parse_lines(lines)
        return read_joints(str(path), triangle(labels), lines, columns, said.append), said

    return run


def check(joints, labels="123", held=()):
    assert joints.positions == dict(zip(labels, PLACES))
    assert [one[:2] for one in joints.reactions] == [(labels[k], to) for k, to in held]


def refusal(read, *args, **flags):
    with pytest.raises(InputError) as caught:
        read(*args, **flags)
    assert "\n" not in str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        "id,x,y / 1,0,0 / 2,4,0 / 3,2.5,3",
        "Y [mm];X [mm];Joint No. / 3;2,5;3 / 0;0;1 / 0;4;2",
        "x_m,y_m / 0,0 / 4,0 / 2.5,3",
        "Node #\tX-Coordinate\tY-Coordinate / 1\t0\t0 / 2\t4\t0 / 3\t2.5\t3",
        "#,x,y / 3,2.5,3 / 1,0,0 / 2,4,0",
        "# y x / 0 0 / 0 4 / 3 2.5",
        "# y x / # in metres / 0,0 / 0,4 / 3,2.5",
        "#.node x y z r / 3 2.5 3 1 7 / 1 0 0 1 7 / 2 4 0 1 7",
        "id,x,y # metres / 1,0,0 / 2,4,0 / 3,2.5,3",
        "Node ID  Y (m)  X (m) / -------  -----  ----- / 1 0 0 / 2 0 4 / 3 3 2.5",
        "Roof 3 of 5,, / ,, / ,Node,X,Y / ,,m,m / ,1,0,0 / ,2,4,0 / ,3,2.5,3",
        "| Node | X | Y | / |---|---|---| / | 1 | 0 | 0 | / | 2 | 4 | 0 | / | 3 | 2.5 | 3 |",
        '"id","x","y" / "1","0","0" / "2","4","0" / "3","2,5","3"',
        "sep=; / id;x;y / 1;0;0 / 2;4;0 / 3;2.5;3",
        ",id,x,y / 0,1,0,0 / 1,2,4,0 / 2,3,2.5,3",
        "Nudo,x,y / 3,2.5,3 / 2,4,0 / 1,0,0",
        "id,name,x,y,z / 1,left,0,0,7 / 2,right,4,0,7.0 / 3,top,2.5,3,7",
        "id,x,y,Load X,Load Y / 1,0,0,1,1 / 2,4,0,1,0 / 3,2.5,3,0,0",
        "id,x,y,Fx,Fy / 1,0,0,0,0 / 2,4,0,0,0 / 3,2.5,3,5,-10",
        "id,x,y,Fix X,Fix Y / 1,0,0,0,0 / 2,4,0,0,0 / 3,2.5,3,0,0",
        "# id x y / 1 0 0 0 / 2 4 0 0 / 3 2.5 3 0",
        "0 0 / 4 0 / 2.5 3",
        "0,0 0,0 / 4,0 0,0 / 2,5 3,0",
        "0,000\t0,000 / 4,000\t0,000 / 2,500\t3,000",
        "0 0 0 / 4 0 0 / 2.5 3 0",
        "0,0,1.5 / 4,0,1.5 / 2.5,3,1.5",
        "3 / 0 0 / 4 0 / 5/2 3",
        "X = [ / 0 0; / 4 0; / 2.5 3; / ];",
        "*NODE / 1, 0., 0., 0. / 2, 4., 0., 0. / 3, 2.5, 3., 0. / *END",
        "*COORDINATES / 3 # joints / 1\t0.0 0.0 # left /  / 2 4.0 0.0 /  / 3 2.5 3.0",
        "A small triangle / 1 0 0 / 2 4 0 / 3 2.5 3",
        "Joints / 1\t\t0\t\t0 / 2\t\t4\t\t0 / 3\t\t2.5\t\t3",
        "1.0 0 0 / 2.0 4 0 / 3.0 2.5 3",
        "1.000e+00 0 0 / 2.000e+00 4 0 / 3.000e+00 2.5 3",
        "001 0 0 / 002 4 0 / 003 2.5 3",
        "1 0.0D+00 −0 / 2 0.4D+01 0 / 3 25.0d-01 3",
    ],
)
def test_tables_with_no_supports(read, text):
    joints, [told] = read(text)
    check(joints)
    assert isinstance(told, Account)
    assert "; no supports" in told


@pytest.mark.parametrize(
    "text",
    [
        "id,x,y,fix_x,fix_y / 1,0,0,True,True / 2,4,0,True,False / 3,2.5,3,False,False",
        "id,x,y,Y Restraint,X Restraint / 1,0,0,yes,yes / 2,4,0,no,yes / 3,2.5,3,no,no",
        "id;x;y;Fix (X);Fix (Y) / 1;0;0;x;x / 2;4;0;x; / 3;2,5;3;;",
        "id\tx\ty\tFixY\tFixX / 1\t0\t0\t1\t1 / 2\t4\t0\t\t1 / 3\t2.5\t3",
        "id x y xfix yfix / 1 0 0 T T / 2 4 0 T F / 3 2.5 3 F F",
        "Node X Y Fix X Fix Y / 1 0 0 -1 -1 / 2 4 0 -1 0 / 3 2.5 3",
        "x,y,Support X,Support Y / 0,0,1.0,1.0 / 4,0,1.0,0.0 / 2.5,3,0.0,0.0",
        "id,x,y,Fix X,Fix Y,Fix Z,Fix RZ / 1,0,0,1,1,1,1 / 2,4,0,1,0,1,0 / 3,2.5,3,0,0,1,0",
        "id,x,y,Fix X,Fix Y,Fx,Fy / 1,0,0,1,1,0,0 / 2,4,0,1,0,0,0 / 3,2.5,3,0,0,0,-1",
        "id,x,y,type,load / 1,0,0,Pinned,0 / 2,4,0,roller 1 0,0 / 3,2.5,3,free,9",
        "label x y support / 1 0 0 pin / 2 4 0 roller 1 0 / 3 2.5 3",
        "# label x y [pin | roller dx dy] / 1,0,0,pin / 2,4,0,roller,1,0 / 3,2.5,3",
        "0 0 pin / 4 0 roller 1 0 / 2.5 3",
    ],
)
def test_tables_with_supports(read, text):
    joints, [told] = read(text)
    check(joints, held=HELD)
    assert "; 1 pinned and 2 held along x" in told


@pytest.mark.parametrize(
    ("labels", "text"),
    [
        ("012", "0 0 / 4 0 / 2.5 3"),
        ("ABC", "Roof 3 of 5 / y id x / 0 A 0 / 0 B 4 / 3 C 2.5"),
        ("012", ",x,y / 0,0,0 / 1,4,0 / 2,2.5,3"),
        ("ABC", ",x,y,name / 0,0,0,A / 1,4,0,B / 2,2.5,3,C"),
        (["1.0", "2.0", "3.0"], "1,0,0 / 2,4,0 / 3,2.5,3"),
        (["1", "01", "1.0"], "1,0,0 / 01,4,0 / 1.0,2.5,3"),
        (["Joint 1", "Joint 2", "Joint 3"], "Joint 1\t0\t0 / Joint 2\t4\t0 / Joint 3\t2.5\t3"),
    ],
)
def test_labels_are_those_of_the_bars(read, labels, text):
    check(read(text, labels)[0], labels)


def test_rows_count_from_the_least_number_and_not_from_the_first_bar(read):
    check(read("0 0 / 4 0 / 2.5 3", "312")[0])
    check(read("0 0 / 4 0 / 2.5 3", "201")[0], "012")


FLAGGED = "id,x,y,{} / 1,0,0,{} / 2,4,0,{} / 3,2.5,3,{}".format


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "no row has two numbers"),
        ("id,x,y", "no row has two numbers"),
        (FLAGGED("z", 0, 0, 1), "not plane"),
        (FLAGGED("Z (m)", "", "", 1), "not plane"),
        ("0 0 0 / 4 0 0 / 2.5 3 1", "not plane"),
        ("id,x,y / 1,0,0 / 2,4,0", "the joint 3 has no coordinates"),
        ("0 0 0 / 1 4 0 / 2 2.5 3", "the joint 3 has no coordinates"),
        ("2,0,0 / 1,1,0 / 0.5,3,0 / 3,1,1", "neither as `id x y` nor as `x y z`"),
        ("0 0 / 4 0", "the joint 3 has no coordinates"),
        ("id,x,y / 1,0,0 / 2,4,0 / 3,2.5,3 / 2,4,0", "line 5: the joint 2 is given twice"),
        ("1.0,0,0 / 2,4,0 / 3.0,2.5,3 / 1,5,5", "line 4: the joint 1 is given twice"),
        ("id,x,y / 1,0,0 / 2,4,0 / 3,2.5,3 / ,5,5", "line 5: a label must"),
        ("NaN NaN / 4 0 / 2.5 3", "line 1: NaN is not a number"),
        ("id,x,y / 1,0,0 / 2,4,0 / 3,inf,3", "line 4: inf is not a number"),
        ("id,x,y / 4,,  / 1,0,0 / 2,4, / 3,2.5,3", "line 4: a joint needs two coordinates"),
        ("id,x,y / D,5, / 1,0,0 / 2,4,0 / 3,2.5,3", "line 2: a joint needs two coordinates"),
        ("id,x,y / 1,0,0 / 2,4,0 / 3,2,5,3", "line 4: 4 cells stand under 3 names"),
        ("id;x;y / 1;0;0 / 2;4,000;0 / 3;2,500;3", "decimals or thousands"),
        ("id;x;y / 1;0;0 / 2;4.000;0 / 3;2,5;3", "decimals or thousands"),
        ("id;x;y / 1;0;0 / 2;4.000,5;0 / 3;2;3", "is not a number"),
        ("id,x,y / 1,0,0 / 2,1D999,0 / 3,2,3", "line 3: an exponent is past the limit"),
        ("4 / 1 0 0 / 2 4 0 / 3 2.5 3", "line 1: 4 may count the joints, but 3 rows follow"),
        ("node,r,theta / 1,0,0 / 2,4,0 / 3,4,50", "line 1: none of node, r, theta"),
        ("pt,N,E,remark / ,m / 1,0,0 / 2,0,4 / 3,3,2", "line 1: none of pt, N, E"),
        ("node r theta / 1 0 0 / 2 4 0 / 3 4 50", "line 1: none of node, r, theta"),
        ("id,x,z / 1,0,0 / 2,4,0 / 3,2.5,3", "give 2,3 as X,Y"),
        (FLAGGED("X,Y", "1,1", "1,0", "0,0"), "2 (x) and 4 (X) name one axis"),
        ("id,x,y,Fix,Fix / ,,,x,y / 1,0,0,1,1 / 2,4,0,1,0 / 3,2.5,3,0,0", "two rows of names"),
        ("x y / 1 0 0 / 2 4 0 / 3 2.5 3", "2 names stand above rows of up to 3 cells"),
        ("x,y / 1,0,0 / 2,4,0 / 3,2.5,3", "2 names stand above rows of up to 3 cells"),
        ("# x y coordinates / 1,0,0 / 2,4,0 / 3,2.5,3", "labels may be in"),
        (",id,x,y / 1,2,0,0 / 2,3,4,0 / 3,4,2.5,3", "labels may be in the columns 1, id"),
        ("no,id,x,y / 1,3,0,0 / 2,2,4,0 / 3,1,2.5,3", "labels may be in the columns no, id"),
        ("x,y,Nudo / 2.5,3,3 / 4,0,2 / 0,0,1", "labels may be in the column Nudo"),
        ("id x y fixx fixy / 1 0 0 1 1 / 2 4 0   1 / 3 2.5 3", "line 3: a cell is missing"),
        ("id x y load type / 1 0 0 0 pin / 2 4 0 pin / 3 2.5 3", "line 3: a cell is missing"),
        ("id\tx\ty\tto\tfixx / 1\t0\t0\tBolt #4\t1 / 2\t4\t0 / 3\t2\t3", "a comment may hide"),
        (FLAGGED("Fix X,Fix Y", "F,F", "F,R", "R,R"), "line 2: F in column"),
        (FLAGGED("Fix X,Fix Y", "1,1", "1,NaN", "0,0"), "line 3: NaN in column"),
        (FLAGGED("Fix X,Fix Y", "0,0", "0,", ","), "line 2: 0 in column"),
        (FLAGGED("id2," * 200 + "w", "0," * 200 + "0", 0, 0), "limit of 200 columns"),
    ],
)
def test_refusals(read, text, words):
    assert words in refusal(read, text)


@pytest.mark.parametrize(
    "text",
    [
        FLAGGED("bcx,bcy", "1,1", "1,0", "0,0"),
        FLAGGED("Rx,Ry", "1,1", "1,0", "0,0"),
        FLAGGED("Fx,Fy", "1,1", "1,0", "0,0"),
        FLAGGED("Free X,Free Y", "0,0", "0,1", "1,1"),
        FLAGGED("Fix X (0=yes),Fix Y (0=yes)", "0,0", "0,1", "1,1"),
        FLAGGED("ux,uy", "0,0", "0,", ","),
        FLAGGED("opora1,opora2", "1,1", "1,0", "0,0"),
        FLAGGED("type", 2, 1, 0),
        FLAGGED("code", "11", "10", "00"),
        FLAGGED("Support", "P", "R", ""),
        FLAGGED("Restraint", "110", "100", "000"),
        FLAGGED("kind", "pin", "roller", ""),
        FLAGGED("kind", "fixed", "sliding", "loose"),
        FLAGGED("kind,a,b", "pin,,", "roller,0,-10", ",,"),
        FLAGGED("Fix X,Fix Y,Support angle", "1,1,0", "1,0,30", "0,0,0"),
        "1 0 0 1 1 / 2 4 0 1 0 / 3 2.5 3 0 0",
        "1 0 0 pin / 2 4 0 roller / 3 2.5 3",
    ],
)
def test_supports_that_are_not_understood_are_never_skipped_in_silence(read, text):
    assert "--joint-columns 1,2,3" in refusal(read, text)
    joints, [told, *notes] = read(text, columns="1,2,3")
    check(joints)
    assert "; no supports; skipped column" in told
    assert ["supports may be in the column" in note for note in notes] == [True]


@pytest.mark.parametrize(
    ("text", "flag", "value"),
    [
        ("3 3 / 0 0 / 4 0 / 2.5 3", "lines", "2:"),
        ("0,1 / 0,0 / 4,0 / 2.5,3", "lines", "2:"),
        ("3 3 / 1 0 0 / 2 4 0 / 3 2.5 3", "lines", "2:4"),
        ("0,1,2 / 1,0,0 / 2,4,0 / 3,2.5,3", "lines", "2:"),
        ("NODES / 1 0 0 / 2 4 0 / 3 2.5 3 / SUPPORTS / 1 1 1 / 2 1 0", "lines", "2:4"),
        ("id,y,x / 1,0,0 / 2,0,4 / 3,3,2.5 /  / id,fx,fy / 1,1,1", "lines", "1:4"),
        ("1 0 0 / 2 4 0 / 3 2.5 3 /  / 1 1 1 / 2 1 0", "lines", "1:3"),
        ("1 1 1 / 2 1 0 / id y x / 1 0 0 / 2 0 4 / 3 3 2.5", "lines", "3:6"),
        ("0 0 / 4 0 / 2.5 3 /  / 1 2 / 2 3 / 1 3", "lines", "1:3"),
        ("1,0,0 / 2,4,0 / 3,2.5,3 / # bars / 11,1,2 / 12,2,3", "lines", ":3"),
        ("id,x,y / 1,0,0 / 2,4,0 / 3,2.5,3 / Total,6.5,3", "lines", ":4"),
        ("id,x,y,z / 1,0,0,0 / 2,4,0,0 / 3,2.5,0,3", "columns", "1,2,4"),
        ("id,x (m),y (ft) / 1,0,0 / 2,4,0 / 3,2.5,3", "columns", "1,2,3"),
    ],
)
def test_the_flag_that_a_refusal_offers_leads_to_the_frame(read, text, flag, value):
    assert re.search(rf"--joint-{flag} {value}(?![\d,])", refusal(read, text))
    check(read(text, **{flag: value})[0])


def test_three_numbers_that_fit_both_ways(read):
    rows = "1,5,0 / 2,7,0 / 3,6,0"
    assert "--joint-columns 1,2,3 or --joint-columns ,1,2" in refusal(read, rows)
    assert read(rows, columns="1,2,3")[0].positions["2"] == (7, 0)
    assert read(rows, columns=",1,2")[0].positions["2"] == (2, 7)
    assert "may be `id x y` or `x y z`" in refusal(read, "0,5,0 / 1,7,0 / 2,6,0")


def test_a_numbering_that_the_bars_leave_open(read):
    rows = "0 0 / 4 0 / 2.5 3 / 9 9"
    assert "--joint-columns 0..,1,2 or --joint-columns 1..,1,2" in refusal(read, rows)
    assert read(rows, columns="0..,1,2")[0].positions["1"] == (4, 0)
    assert read(rows, columns="1..,1,2")[0].positions["1"] == (0, 0)
    assert "number their joints from 0 to 2" in refusal(read, rows, "012", columns="1,2")
    assert "names such as A" in refusal(read, rows, "ABC")


@pytest.mark.parametrize(
    ("text", "columns", "held"),
    [
        ("GRID 1 0 0 / GRID 2 4 0 / GRID 3 2.5 3", "2,3,4", []),
        ("N,E,pt / 0,0,1 / 0,4,2 / 3,2.5,3", "PT, e, n", []),
        ("% pt east north / 1 0 0 / 2 4 0 / 3 2.5 3", "pt,east,north", []),
        ("x,y / 1,0,0 / 2,4,0 / 3,2.5,3", "1,2,3", []),
        ("0 0 7 / 4 0 8 / 2.5 3 9", "1,2", []),
        ("0 0 1 1 / 4 0 1 0 / 2.5 3", ",1,2,3,4", HELD),
        (FLAGGED("a,b", "1,1", "1,0", "0,0"), "id,2,3,a,b", HELD),
        (FLAGGED("a", 0, 1, 0), "id,x,y,,a", [(1, (0, 1))]),
    ],
)
def test_chosen_columns(read, text, columns, held):
    check(read(text, columns=columns)[0], held=held)


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ("", "give ID,X,Y"),
        ("1,2,3,4", "give ID,X,Y"),
        ("1,,3", "give ID,X,Y"),
        ("1,2,2", "given twice"),
        ("0,1,2", "has no column 0; give positions from 1 to 4"),
        ("1,2,5", "has no column 5"),
        ("id,x,north", "no line above the joints names"),
        ("id,x,y", "not plane"),
    ],
)
def test_bad_columns(read, columns, words):
    assert words in refusal(read, FLAGGED("z", 0, 0, 1), columns=columns)


def test_lines_past_the_end(read):
    assert "let --joint-lines start earlier" in refusal(read, "0 0", lines="5:")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (FLAGGED("Fix X,Fix Y", "0,1", "1,1", "1,1"), "that is most of them"),
        (FLAGGED("Fix X,Fix Y", "0,0", "0,1", "2,3"), "several such values"),
        ("id x y / 1 0 0 / 2 4 0 / 3 2.5 3 / pin left", "line 5: skipped, though it may name"),
        ("id,x,y,n\xe9 / 1,0,0 / 2,4,0 / 3,2,3".replace(" / ", "\n").encode("cp1252"), "1252"),
        ("1 5 0 / 2 7 0 / 3 6 0", "if they are `x y z`, say --joint-columns 1,2"),
        ("# x y z / 1 5 0 / 2 7 0 / 3 6 1", "a comment has other names"),
        (
            "% 3 3 / 1 0 0 / 2 4 0 / 3 2.5 3",
            '4 joints in the strict form, 1 with no bar, first "%"',
        ),
    ],
)
def test_doubts_are_told(read, text, words):
    assert words in read(text)[1][-1]


@pytest.mark.parametrize(
    "save", [lambda text: text.encode("utf-16"), lambda text: gzip.compress(text.encode())]
)
def test_encodings_and_compression(read, save):
    check(read(save("id,x,y\r\n1,0,0\r\n2,4,0\r\n3,2.5,3\r\n"))[0])


def test_the_line_that_tells_the_reading(read):
    text = "cut / Roof / x,y,w / 0,0,5 / 4,0,6 # right / 2.5,3,7 / 9,9,9"
    assert read(text, lines="2:6")[1] == [
        "read: 3 joints from columns x,y, numbered from 1, first 1 at (0 0); no supports; skipped "
        "line 2 and a comment on line 5 and column w; only lines 2 to 6 of the file"
    ]
    assert "1 with no bar, first 4" in read("id,x,y / 1,0,0 / 2,4,0 / 3,2,3 / 4,9,9")[1][0]


def test_too_many_rows_are_refused_before_any_is_read(read, monkeypatch):
    monkeypatch.setattr(joint_list, "MAX_VERTICES", 3)
    check(read("# three /  / 1 0 0 / 2 4 0 / 3 2.5 3 / ")[0])
    assert "past the limit of 3 joints" in refusal(read, "a / b / c / d")


def listed_tables():
    with open(TABLES / "expected.tsv", encoding="utf-8") as file:
        return [(row["joints"], row["flags"]) for row in csv.DictReader(file, delimiter="\t")]


@pytest.mark.parametrize(("name", "flags"), listed_tables())
def test_the_sample_tables(name, flags):
    parser = Parser("test", "", "")
    add_joint_flags(parser)
    add_label_flags(parser)
    args = parser.parse_args(["--joints", str(TABLES / name), *flags.split()])
    structure = pose(triangle(), read_setting(args, triangle()))
    assert (structure.xy, structure.held) == ([0, 0, 4, 0, 2, 3], [2, 1, 0])
    assert structure.toward[2:4] == [1, 0]


LABELS = st.sampled_from(["0", "1", "2", "01", "1.0", "x", "y", "id", "pin", "%", "//", "a|b", "é"])
NUMBERS = st.sampled_from(["0", "1", "2", "-1", "1/3", "2.", "1e3", "1.000"])
SUPPORTS = st.sampled_from(["", "", "pin", "roller 1 0", "roller -3 4/5"])
ABOVE = st.sampled_from(["", "", "\n", "# x y z\n", "# id,y,x\r\n"])


@given(st.dictionaries(LABELS, st.tuples(ABOVE, NUMBERS, NUMBERS, SUPPORTS), min_size=3))
def test_the_strict_form_reads_the_same(read, rows):
    text = "".join(f"{top}{v} {x}\t{y} {held}\n" for v, (top, x, y, held) in rows.items())
    joints = read(text.encode(), list(rows)[-3:])[0]
    assert joints == joint_list.read(text, joints.name)


PIECES = [*'0123,,;;\t  \n\n\n"#|-', "x", "y", "z", "id", "fix x", "pin", "roller", "1.5", "nan"]
PIECES += ["\n1,0,0\n2,4,0\n3,2,3", "\n1 0 0\n2 4 0\n3 2 3", "id,x,y", "id x y"]


@given(st.lists(st.sampled_from(PIECES)), st.sampled_from([None, None, "1,2", "id,x,y,4,5"]))
def test_any_text_is_read_whole_or_refused(read, pieces, columns):
    try:
        joints, _ = read("".join(pieces).encode(), columns=columns)
    except InputError as error:
        assert "j.txt" in str(error) or "--joint-columns" in str(error)
    else:
        assert set(joints.positions) >= set("123")


def test_the_examples_of_the_manual(read):
    page = (ROOT / "docs" / "joints.md").read_text(encoding="utf-8")
    strict, table, told = re.findall(r"(?ms)^```(?:text)?\n(.*?)^```", page)[-3:]
    check(read(strict)[0], held=HELD)
    joints, said = read(table)
    check(joints, held=HELD)
    assert said == [told.strip().replace("\n", " ")]
