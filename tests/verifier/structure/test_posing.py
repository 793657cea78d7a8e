"""The strict form of joints, and the question that a graph and a setting make."""

import pytest

from lamanverify.reading.setting_objects import setting_from
from lamanverify.strict.errors import InputError
from lamanverify.strict.structure import joint_list
from lamanverify.strict.structure.posing import pose
from lamanverify.strict.structure.setting import Setting
from lamanverify.strict.text_graph import TextGraph

TRIANGLE = TextGraph(["a", "b", "c"], [0, 1, 1, 2, 0, 2])
PLACES = {"a": (0, 0), "b": (4, 0), "c": (2, 3)}


def posed(joints=None, pins=(), rollers=(), anchors=None, graph=TRIANGLE):
    return pose(graph, setting_from(joints, pins, rollers, anchors))


def from_text(text):
    return pose(TRIANGLE, Setting(joint_list.read(text, "j")))


def test_the_strict_form():
    found = from_text("# note\r\n\nc 1/3 1\n d\t7 7 \nb .5 0 roller -0.2 0.4\r\na 0 0 pin")
    assert found.graph == TextGraph(["a", "b", "c", "d"], TRIANGLE.ends)
    assert (found.xy, found.held) == ([0, 0, 3, 0, 2, 6, 42, 42], [2, 1, 0, 0])
    assert found.toward[2:4] == [-1, 2]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("d 1", "a label and two coordinates"),
        ("a 1 1", "the joint a is given twice"),
        ("d 1 nan", "nan is not a number"),
        ("d 1 1 1", "the frame is plane"),
        ("d 1 1 roller", "roller is no support"),
        ("d 1 1 pin 0 1", "is no support"),
        ("d 1 1 roller 0 0", "has no direction"),
        ("d 1 1 # far", "may not hold '#'"),
        ("d,1,1", "may not hold ','"),
        ("d\xa01 1", "not printable"),
        ("d" * 1001 + " 1 1", "1,000 characters"),
        ("d 1e401 1", "exponent"),
    ],
)
def test_a_bad_line_is_named(line, words):
    with pytest.raises(InputError, match=f"^j, line 4: .*{words}"):
        from_text(f"a 0 0\nb 4 0\nc 2 3\n{line}\n")


def test_large_coordinates_reach_the_kernel_unchanged():
    xy = [0, 1, 3_000_000_000, 0, 5_000_000_000, -(2**80)]
    assert list(posed(dict(zip("abc", zip(xy[0::2], xy[1::2])))).question().xy) == xy


def test_supports_and_anchors_without_coordinates():
    assert posed(pins=["c"], rollers=["a"])[1:] == ([1, 0, 2], [], [], [])
    assert posed(anchors=["c", "a", "b"])[1:] == ([], [], [], [2, 0, 1])


def test_two_rollers_make_a_pin_only_across_each_other():
    joints = joint_list.read("a 0 0 roller 1 2\nb 4 0\nc 2 3", "j")
    across, along = (setting_from(PLACES, (), {"a": to}, None) for to in [(2, 1), (-2, -4)])
    assert pose(TRIANGLE, across._replace(joints=joints)).held == [2, 0, 0]
    with pytest.raises(InputError, match="held that way already"):
        pose(TRIANGLE, along._replace(joints=joints))


def test_joints_with_no_bar_between_them_may_coincide():
    assert posed({**PLACES, "d": (4, 0)}).xy[6:] == [4, 0]


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        ({"pins": ["z"]}, "pins: no vertex is called z; the first is a"),
        ({"joints": PLACES, "rollers": ["z"]}, "rollers: no vertex is called z"),
        ({"anchors": ["a", "b", "z"]}, "anchors: no vertex is called z"),
        ({"anchors": ["a", "b"]}, "three or more"),
        ({"anchors": []}, "three or more"),
        ({"anchors": ["a", "b", "a"]}, "a is given twice"),
        ({"anchors": ["a", "b", "c"], "pins": ["a"]}, "neither joints nor supports"),
        ({"anchors": ["a", "b", "c"], "joints": PLACES}, "neither joints nor supports"),
        ({"pins": ["a", "a"]}, "held that way already"),
        ({"pins": ["a"], "rollers": ["a"]}, "held that way already"),
        ({"rollers": ["a", "a"]}, "held that way already"),
        ({"joints": {**PLACES, "c": ("8/2", 0.0)}}, "the bar b-c has length 0"),
        ({"joints": dict.fromkeys("abc", (0, 0))}, "the bar a-b has length 0"),
        ({"joints": {"a": (0, 0), "b": (1, 1)}}, "the joint c has no coordinates"),
        ({"joints": {**PLACES, "c": ("9" * 290 + "e400", "1e-400")}}, "joints: .*999 digits"),
        ({"joints": PLACES, "graph": TextGraph(["a"], [])}, "neither a bar nor a support"),
    ],
)
def test_refusals(asked, words):
    with pytest.raises(InputError, match=words):
        posed(**asked)
