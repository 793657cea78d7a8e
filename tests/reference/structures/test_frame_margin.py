"""The estimates in floats: the margin, the near flex, and a flex for a picture."""

from fractions import Fraction
from itertools import combinations
from math import cos, hypot, sin
from random import Random

import pytest
from benchmarks.frame_shapes import Shape, four_bars, lattice, pratt

from lamancert.algorithms.frames import margin
from lamancert.answers.frame_motion import velocities_of
from support.command import lamancert
from support.framing import answer, hanging, on_two_pins

pytestmark = pytest.mark.filterwarnings("error")


def free(shape):
    return shape._replace(pins=[], rollers=[])


def with_joint_between(shape, offset):
    """Add a last joint, on the first two bars, that is so far off the line from joint 0 to 1."""
    (a, b), (c, d) = (map(Fraction, joint) for joint in shape.joints[:2])
    middle, n = ((a + c) / 2 + offset * (b - d), (b + d) / 2 + offset * (c - a)), len(shape.joints)
    return shape._replace(bars=[(n, 0), (n, 1), *shape.bars], joints=[*shape.joints, middle])


SOUND = {
    "determinate": pratt(200, 2),
    "free": free(pratt(20, 2)),
    "overbraced": on_two_pins(pratt(200, 1, crossed=True)),
    "dense": lattice(4, 2)._replace(bars=list(combinations(range(16), 2))),
}


@pytest.mark.parametrize("shape", SOUND.values(), ids=SOUND)
def test_a_sound_frame_has_a_wide_margin(shape):
    found = answer(shape)
    assert 0.1 < found.margin < 1 and not found.nearly_singular and found.nearly_moving == []
    assert velocities_of(found) is None


@pytest.mark.parametrize("shape", SOUND.values(), ids=SOUND)
@pytest.mark.parametrize("places", [3, 6, 40])
def test_finds_the_one_joint_that_is_nearly_in_line(shape, places):
    found = answer(with_joint_between(shape, Fraction(1, 10**places)))
    assert found.rigid and found.nearly_singular and found.nearly_moving == [len(shape.joints)]
    assert 10**-places / 6 < found.margin < max(2 * 10**-places, 1e-6)
    assert hypot(*velocities_of(found)[-1]) == pytest.approx(1)


def test_warns_of_special_frames_that_were_turned_and_rounded():
    prism = [(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (3, 5), (0, 3), (1, 4), (2, 5)]
    bipartite = [(u, v) for u in (0, 2, 4) for v in (1, 3, 5)]
    random = Random(0)
    for _ in range(15):
        circle = [(cos(t), sin(t)) for t in (k + random.uniform(0, 0.5) for k in range(6))]
        concurrent = [(k * x, k * y) for k in (1, 2.5) for x, y in circle[::2]]
        for bars, joints in (bipartite, circle), (prism, concurrent):
            found = answer(Shape(bars, [(f"{x:.3f}", f"{y:.3f}") for x, y in joints], [], []))
            assert found.nearly_singular or not found.rigid


@pytest.mark.parametrize(("unit", "shift"), [("e-390", 0), ("e390", 0), ("", 10**250)])
def test_units_and_the_origin_do_not_matter(unit, shift):
    shape = pratt(10)
    moved = [(f"{int(x) + shift}{unit}", f"{y}{unit}") for x, y in shape.joints]
    assert answer(shape._replace(joints=moved)).margin == answer(shape).margin


@pytest.mark.parametrize("far", [("1e390", "1e390"), ("1e-390", "1e-390")])
def test_survives_lengths_of_all_sizes_in_one_frame(far):
    shape = pratt(10)
    found = answer(
        shape._replace(bars=[*shape.bars, (10, 0), (10, 1)], joints=[*shape.joints, far])
    )
    assert found.rigid and found.nearly_moving == [10]


def test_a_short_bar_that_is_spare_is_no_warning():
    shape = pratt(10, crossed=True)
    bars = [*shape.bars, (10, 2), (10, 3), (10, 4), (10, 5)]
    assert answer(shape._replace(bars=bars, joints=[*shape.joints, (8.0001, 0.0001)])).margin > 0.1


def test_says_so_if_the_margin_is_past_its_limit(monkeypatch, tmp_path):
    monkeypatch.setattr(margin, "MOST_WORK", 100)
    found = answer(lattice(6))
    assert found.rigid and found.margin is None and not found.nearly_singular
    assert "no estimate" in lamancert("frame", *lattice(6).write(tmp_path)).out


def test_a_hub_does_not_count_as_work():
    rim = [(cos(k / 50), sin(k / 50)) for k in range(300)]
    bars = [(0, v) for v in range(1, 301)] + [(v, v + 1) for v in range(1, 300)]
    frame = margin.Framework(
        [round(x * 1e6) for point in [(0, 0), *rim] for x in point], list(sum(bars, ())), []
    )
    assert margin.work_of_factoring(margin.Bars(frame.held_by(0))) < 20 * 300


@pytest.mark.parametrize(
    "shape",
    [
        hanging((3, 1), (6, 2)),
        lattice(6, 1, 0.6),
        free(lattice(6, 1, 0.6)),
        four_bars(12, 38),
        four_bars(14, 38),
        free(lattice(7, 60, 0.68)),
    ],
)
def test_the_velocities_move_the_moving_joints_and_stretch_no_bar(shape):
    found = answer(shape)
    flex, at = velocities_of(found), [tuple(map(float, joint)) for joint in shape.joints]
    assert [v for v, velocity in enumerate(flex) if hypot(*velocity) > 1e-9] == found.moving
    assert max(hypot(*velocity) for velocity in flex) == pytest.approx(1)
    for u, v in shape.bars:
        assert abs(sum((flex[u][i] - flex[v][i]) * (at[u][i] - at[v][i]) for i in (0, 1))) < 1e-9
