"""Pictures of frames and networks say what is true, and put each joint where it stands."""

import json
import math
from fractions import Fraction
from itertools import combinations
from types import SimpleNamespace
from xml.etree import ElementTree

import networkx as nx
import pytest
from matplotlib.text import Text

import lamancert
from lamancert.answers import frame
from lamancert.answers.picture_objects import of_objects
from lamancert.cli import main
from lamancert.drawing import capacity
from lamancert.drawing.panels import compose
from lamancert.drawing.strokes import Bundle, Disc, Dots, Stroke, Words, extremes
from support import DATA, rows

CASES = DATA / "structures"
FRAMES = [row for row in rows(CASES / "expected.tsv") if row["anchors"] == "-"]
FOUR_BAR = [("a", "b"), ("b", "c"), ("c", "d")]
CORNERS = {"a": (0, 0), "b": (1, 2), "c": (4, 3), "d": (5, 0)}
NETWORK = [("a", "x"), ("b", "x"), ("c", "x"), ("a", "y"), ("x", "y")]
TRIANGLE = [("a", "b"), ("b", "c"), ("a", "c")]


def placed(edges, positions, kind=nx.Graph):
    graph = kind(edges)
    nx.set_node_attributes(graph, positions, "pos")
    return graph


def strip(bays):
    """A determinate truss with the joints (i, 0) and (i, 1)."""
    graph = nx.grid_2d_graph(bays + 1, 2)
    graph.add_edges_from(((i, 0), (i + 1, 1)) for i in range(bays))
    return placed(graph, {v: v for v in graph})


def shapes(subject, kind, ink=None):
    drawn = compose(subject, escape=False).shapes
    return [shape for shape in drawn if isinstance(shape, kind) and ink in (None, shape.ink)]


def with_role(subject, role):
    return sorted(subject.labels[v] for v, own in subject.graphs[0].roles.items() if own == role)


def with_ink(subject, ink):
    links = [link for link in subject.graphs[0].links if link.ink == ink]
    return sorted("-".join(sorted(subject.labels[v] for v in link[:2])) for link in links)


def text_of(path):
    return " ".join(text.text for text in ElementTree.parse(path).findall(".//{*}text"))


@pytest.fixture
def scene(draw, monkeypatch):
    """Run the command up to the scene, which it returns too."""

    def run(graph, *flags):
        seen = []
        monkeypatch.setattr(
            "lamancert.drawing.rendering.render", lambda subject, *_: seen.append(subject) or b""
        )
        return draw(graph, "a.svg", *flags), *seen

    return run


@pytest.mark.parametrize("row", FRAMES, ids=lambda row: row["case"])
def test_each_case_shows_its_expected_answer(scene, row):
    stem = CASES / row["case"]
    done, subject = scene(f"{stem}.txt", "--joints", f"{stem}.joints")
    is_near, flexes = row["nearly_singular"] == "yes", int(row["flexes"])
    opening = "NEARLY SINGULAR, by an estimate" if is_near else "NOT RIGID" if flexes else "RIGID"
    assert done.code == 0 and subject.headline.startswith(opening)
    stressed = [bar for bar in row["stressed"].split(",") if bar != "none"]
    assert with_ink(subject, "stressed") == sorted("-".join(sorted(b.split("-"))) for b in stressed)
    if row["moving"] != "-" and not is_near:
        assert (",".join(with_role(subject, "moving")) or "none") == row["moving"]
    assert ("estimate" in subject.key["flex"]) == is_near
    assert ("geometry is at fault" in subject.remark) == (flexes > int(row["generic_freedoms"]))

    # The arrows, as the page has them, stretch no bar and go along no roller's axis.
    [view], at, slack = subject.graphs, subject.at, 1e-2 if is_near else 1e-12
    assert bool(view.flex) == (is_near or flexes > 0)
    for u, v, _, _ in view.links:
        apart = view.flex.get(u, 0) - view.flex.get(v, 0)
        assert abs((apart * (at[u] - at[v]).conjugate()).real) < slack
    for v, ink, toward in view.supports:
        velocity = view.flex.get(v, 0j)
        assert abs(velocity if ink == "pin" else (velocity / toward).real) < slack


@pytest.mark.parametrize(
    ("origin", "unit"), [(0, 1), (10**200, 1), (-(10**40), Fraction(1, 10**40)), (0, 10**250)]
)
@pytest.mark.parametrize("question", [{"pins": ["a"]}, {"anchors": list("abc")}])
def test_joints_stand_where_they_are_at_one_scale(origin, unit, question):
    joints = {v: (origin + unit * x, origin + unit * y) for v, (x, y) in CORNERS.items()}
    subject = of_objects(FOUR_BAR, joints=joints, **question)
    at = {words.text: words.at for words in shapes(subject, Words)}
    scale = (at["d"] - at["a"]).real / 5
    assert scale > 20
    for v, (x, y) in CORNERS.items():
        assert at[v] - at["a"] == pytest.approx(scale * complex(x, -y))


@pytest.mark.parametrize("toward", [(0, 1), (1, 0), (3, 4), (-3 * 10**250, 4 * 10**250)])
def test_a_roller_points_along_its_reaction(toward):
    subject = of_objects(FOUR_BAR, joints=CORNERS, pins=["a"], rollers={"d": toward})
    tip, left, right, _ = shapes(subject, Bundle, "roller")[0].pieces[0]
    axis = (left + right) / 2 - tip
    assert (axis / complex(toward[0], -toward[1])).imag * math.hypot(*toward) == pytest.approx(0)


def test_supports_in_general_position_show_no_ground():
    edges = [*TRIANGLE, ("c", "d")]
    subject = of_objects(edges, pins=["a", "b"])
    assert subject.headline.startswith("NOT HELD") and not subject.at
    assert (with_role(subject, "moving"), with_ink(subject, "stressed")) == (["d"], ["a-b"])
    assert len([disc for disc in shapes(subject, Disc) if disc.part]) == 4
    assert len(shapes(subject, Stroke, "plain")) == 3


def test_positions_are_no_part_of_the_question_of_anchors():
    in_one_spot = dict.fromkeys("abcx", (0, 0)) | {"y": (1, 0), "spare": (2, 2)}
    for joints in None, in_one_spot:
        subject = of_objects(NETWORK, joints=joints, anchors=list("abc"))
        assert subject.headline.startswith("NOT ALL LOCATED")
        assert (with_role(subject, "anchor"), with_role(subject, "located")) == (list("abc"), ["x"])
        assert with_ink(subject, "faint") == ["a-y", "x-y"]
        assert "not guaranteed" in [words.text for words in shapes(subject, Words)]
    assert subject.at == [0, 0, 0, 0, 1] and "not drawn: 1 joint" in subject.remark


PRATT, JOINTS = CASES / "pratt.txt", ("--joints", CASES / "pratt.joints")
SUPPORTS, ANCHORS = ("--pin", "L0", "--roller", "L4"), ("--anchors", "L0,L1,U2")


@pytest.mark.parametrize(
    ("command", "asked", "flags"),
    [
        *((name, (), ()) for name in ("certify", "rigidity", "stress", "henneberg", "global")),
        ("rigidity", SUPPORTS, ()),  # the file of joints has these supports
        ("stress", SUPPORTS, ()),
        ("locate", ANCHORS, ANCHORS),
        ("frame", JOINTS, ()),
    ],
)
def test_any_kind_is_judged_on_its_question_and_drawn_in_place(
    scene, draw, tmp_path, capsys, command, asked, flags
):
    proof = tmp_path / "proof.json"
    main([command, str(PRATT), *map(str, asked), "-o", str(proof)])
    capsys.readouterr()
    done, subject = scene(PRATT, *JOINTS, *flags, "--certificate", proof)
    assert (done.code, done.out) == (0, subject.headline + "\n")
    assert subject.at[subject.labels.index("U1")] == pytest.approx(0.25)
    assert bool(subject.graphs[0].supports) == (asked in (SUPPORTS, JOINTS))
    assert ("no part of this question" in done.err) == (asked in ((), ANCHORS))
    assert compose(subject, escape=False).shapes


def test_nothing_of_a_rejected_certificate_is_shown_as_true():
    overbraced = [*combinations("abcd", 2), ("d", "e")]
    in_line = {"a": (0, 0), "b": (1, 0), "c": (2, 0)}
    flexing = lamancert.frame(TRIANGLE, in_line, pins=["a", "c"]).certificate.to_dict()
    stressed = lamancert.stress(overbraced, pins=["a", "b"]).certificate.to_dict()
    located = lamancert.locate(NETWORK, list("abc")).certificate.to_dict()
    for subject in [
        of_objects(TRIANGLE, flexing, joints={**in_line, "b": (1, 1)}, pins=["a", "c"]),
        of_objects(overbraced, stressed, pins=["a", "e"]),
        of_objects(NETWORK, located, anchors=list("aby")),
    ]:
        [view] = subject.graphs
        assert subject.headline.startswith("REJECTED") and not view.flex
        assert set(view.roles.values()) <= {"anchor"} and not with_ink(subject, "stressed")
        assert "not guaranteed" not in [words.text for words in shapes(subject, Words)]
    subject = of_objects(overbraced[1:], lamancert.stress(overbraced))
    assert subject.graphs[0].caption.endswith("as claimed")
    assert subject.key["tint"] == "claimed: stressed region"


def test_a_certificate_for_other_coordinates_exits_1_and_without_them_2(draw, tmp_path):
    [graph] = lamancert.read(PRATT)
    elsewhere = {v: (i, i * i) for i, v in enumerate(graph)}
    proof = tmp_path / "proof.json"
    found = lamancert.frame(graph, elsewhere, pins=["L0"], rollers=["L4"])
    proof.write_text(found.certificate.to_json())
    done = draw(PRATT, "a.svg", *JOINTS, "--certificate", proof)
    assert done.code == 1 and text_of(done.path).startswith("REJECTED")
    done = draw(PRATT, "b.svg", "--certificate", proof)
    assert done.code == 2 and "proof.json" in done.err and "give --joints" in done.err


def test_unusable_questions_get_one_message_and_no_file(draw, tmp_path):
    (tmp_path / "few.joints").write_text("L0 0 0\nL1 1 0\nL2 2 1\n")
    (tmp_path / "many.txt").write_text("".join(f"v{v} v{v + 1}\n" for v in range(10_000)))
    (tmp_path / "many.joints").write_text("".join(f"v{v} {v} 0\n" for v in range(10_001)))
    for graph, flags, words in [
        (PRATT, ["--pin", "Z"], "no vertex is called Z"),
        (PRATT, ["--joint-lines", "1:2"], "name it with --joints"),
        (PRATT, [*ANCHORS, "--pin", "L0"], "one at a time"),
        (PRATT, [*ANCHORS, "--joints", tmp_path / "few.joints"], "has no coordinates"),
        (tmp_path / "many.txt", ["--joints", tmp_path / "many.joints"], "with 10,001 joints"),
        (tmp_path / "many.txt", ["--pin", "v0"], "a picture holds 100 and 500"),
    ]:
        done = draw(graph, "a.svg", *flags)
        assert done.code == 2 and done.err.count("error: ") == 1 and words in done.err
        assert not done.path.exists()


def test_the_limit_on_bars_holds(monkeypatch):
    monkeypatch.setattr(capacity, "MAX_BARS", 3)
    assert of_objects(FOUR_BAR, joints=CORNERS).at
    with pytest.raises(lamancert.InputError, match="4 joints and 4 bars"):
        of_objects([*FOUR_BAR, ("a", "d")], joints=CORNERS)


def test_the_file_of_joints_is_not_overwritten(draw, tmp_path):
    (tmp_path / "a.svg").write_text(kept := JOINTS[1].read_text())
    assert draw(PRATT, "a.svg", "--joints", tmp_path / "a.svg").code == 2
    assert (tmp_path / "a.svg").read_text() == kept


def test_an_answer_brings_its_own_question():
    graph = placed(FOUR_BAR, CORNERS)
    for found in [
        lamancert.frame(FOUR_BAR, CORNERS, pins=["a"], rollers={"d": (3, 4)}),
        lamancert.rigidity(FOUR_BAR, pins=["a"], rollers=["d"]),
        lamancert.stress(FOUR_BAR, pins=["a", "d"]),
        lamancert.locate(FOUR_BAR, list("abd")),
    ]:
        alone, at_positions = of_objects(found), of_objects(graph, found)
        assert alone.headline.startswith("VERIFIED") and alone.graphs == at_positions.graphs
        assert at_positions == of_objects(found, joints=CORNERS) and at_positions.at
        assert bool(alone.at) == (found.certificate.kind == "placed")
        assert "VERIFIED" in found.certificate._repr_svg_()
    assert of_objects(graph, found, anchors=list("abc")).headline.startswith("REJECTED")
    assert lamancert.frame(strip(20)).certificate._repr_svg_() is None


def test_positions_come_from_a_graph_or_a_framework():
    by_axis = nx.Graph(FOUR_BAR)
    by_axis.add_nodes_from((v, {"x": x, "y": y}) for v, (x, y) in CORNERS.items())
    framework = SimpleNamespace(graph=nx.Graph(FOUR_BAR), realization=lambda as_points: CORNERS)
    expected = of_objects(FOUR_BAR, joints=CORNERS)
    assert expected.headline.startswith("NOT RIGID") and "is kept still" in expected.remark
    for graph in placed(FOUR_BAR, CORNERS), by_axis, framework:
        assert of_objects(graph) == expected
    figure = lamancert.draw(framework, pins=["a", "d"], rollers={"b": (1, 0)})
    assert figure.findobj(Text)[0].get_text().startswith("RIGID")
    with pytest.raises(lamancert.InputError, match="a direction needs exact joints"):
        lamancert.draw(FOUR_BAR, rollers={"b": (1, 0)})


class Root3:
    """It prints as sympy's does."""

    def __float__(self):
        return 3**0.5

    def __str__(self):
        return "sqrt(3)"


@pytest.mark.parametrize(
    ("positions", "in_place"),
    [
        ({"a": (0, 0), "b": (2, 0), "c": (1, Root3())}, True),
        ({"a": (0, 0), "b": (2, 0), "c": (2, 0)}, True),
        ({"a": (0, 0), "b": (2, 0)}, False),
        ({"a": (0, 0, 0), "b": (2, 0, 0), "c": (1, 1, 1)}, False),
        ({"a": (0, 0), "b": (2, 0), "c": (1, math.nan)}, False),
        ({"a": (0, 0), "b": (2, 0), "c": (1, math.inf)}, False),
        ({"a": "12", "b": "34", "c": "57"}, False),
        ({"a": 1, "b": 2, "c": 3}, False),
        (dict.fromkeys("abc", (1, 1)), False),
    ],
)
def test_positions_that_make_no_frame_are_never_refused(positions, in_place):
    subject, without = of_objects(placed(TRIANGLE, positions)), of_objects(nx.Graph(TRIANGLE))
    assert subject._replace(at=[], remark="") == without
    assert bool(subject.at) == in_place
    assert ("for general position" if in_place else "positions are not used") in subject.remark
    assert compose(subject, escape=False).shapes


def test_a_frame_past_the_limits_of_its_proof_is_drawn_in_general_position(monkeypatch):
    found = lamancert.frame(FOUR_BAR, CORNERS, pins=["a", "d"])
    monkeypatch.setattr(frame, "is_quick_to_check", lambda found: False)
    for pins, opening in (["a", "d"], "NOT HELD"), ([], "not Laman"):
        subject = of_objects(FOUR_BAR, joints=CORNERS, pins=pins)
        assert subject.headline.startswith(opening) and subject.at
        assert "for general position" in subject.remark and "past the limit" in subject.remark
    subject = of_objects(found)
    assert subject.headline.startswith("VERIFIED") and "No flex or self-stress" in subject.remark


def test_a_bar_through_another_joint_bows_round_it():
    subject = of_objects(TRIANGLE, joints={"a": (0, 0), "b": (1, 0), "c": (2, 0)})
    bowed = [stroke.part.vertices for stroke in shapes(subject, Stroke) if stroke.curved]
    assert bowed == [{0, 2}]


@pytest.mark.parametrize("n", [30, 300])
def test_no_two_labels_overlap(n):
    graph = nx.random_geometric_graph(n, (2 / n) ** 0.5, seed=1)
    subject = of_objects(graph, anchors=[0, 1, 2])
    boxes = [extremes(words) for words in shapes(subject, Words) if words.part]
    assert len(boxes) > 0.8 * n
    for (a, b), (c, d) in combinations(boxes, 2):
        assert b.real <= c.real or d.real <= a.real or b.imag <= c.imag or d.imag <= a.imag


def test_a_lone_flex_and_a_few_stressed_bars_are_found_in_a_crowd():
    graph = strip(1000)
    graph.add_edge((300, 1), (301, 0))
    graph.add_edge((700, 1), "loose")
    graph.nodes["loose"]["pos"] = 700, 2
    drawn = compose(of_objects(graph, pins=[(0, 0)], rollers=[(1000, 0)]), escape=False)
    assert len(drawn.shapes) < 300  # matplotlib takes about a millisecond for each
    labels = {shape.text for shape in drawn.shapes if isinstance(shape, Words)}
    assert {"loose", "(300, 1)", "A", "B", "C"} <= labels
    first = {shape.ink: shape for shape in reversed(drawn.shapes)}
    assert isinstance(first["moving"], Dots) and first["moving"].radius > 4
    assert (len(first["stressed"].pieces), first["stressed"].weight) == (6, 1)
    assert len(first["flex"].pieces) == 1
    points = [point for shape in drawn.shapes for point in extremes(shape)]
    assert all(0 < point.real < drawn.width and 0 < point.imag < drawn.height for point in points)


def test_a_close_up_enlarges_even_a_joint_that_stands_alone():
    joints = {v: (v % 30, v // 30) for v in range(600)} | {600: (10**6, 0)}
    subject = of_objects(nx.path_graph(601), joints=joints, anchors=[600, 0, 1])
    lenses, rims = shapes(subject, Disc, "lens"), shapes(subject, Disc, "rim")
    assert len(lenses) == len(rims) == 2
    assert all(2 * lens.radius < rim.radius for lens, rim in zip(lenses, rims))


def test_a_large_certificate_of_a_graph_keeps_all_its_sets():
    graph = nx.Graph(pair for i in range(510) for pair in combinations(range(3 * i, 3 * i + 4), 2))
    subject = of_objects(lamancert.stress(graph), joints={v: (v // 2, v % 2) for v in graph})
    assert len(subject.graphs[0].groups) == 510 and not with_ink(subject, "faint")


@pytest.mark.parametrize("name", ["a.svg", "a.png", "a.pdf", "a.html"])
@pytest.mark.filterwarnings("error")
def test_a_crowd_is_written_in_each_format_with_labels_as_text(draw, tmp_path, name):
    labels = ["<b>", r"$\no$", *(f"v{v}" for v in range(2, 200))]
    links = [{"source": labels[v - k], "target": labels[v]} for k in (1, 2) for v in range(k, 200)]
    graph = tmp_path / "strip.json"
    graph.write_text(json.dumps({"nodes": [{"id": label} for label in labels], "edges": links}))
    joints = tmp_path / "strip.joints"
    joints.write_text("".join(f"{label} {v} {v % 2}\n" for v, label in enumerate(labels)))
    done = draw(graph, name, "--joints", joints, "--pin", "<b>")
    assert done.code == 0, done.err
    assert done.path.stat().st_size > 10_000
    if name == "a.svg":
        assert {"<b>", r"$\no$"} <= set(text_of(done.path).split())
    if name == "a.html":
        assert "<b>" not in done.path.read_text()
