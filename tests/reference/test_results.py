"""What results do as conditions, in a notebook, and in the verifier's hands."""

import io
import json
import pickle
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import lamancert
import lamanverify
from lamancert.drawing import capacity, notebook

TRIANGLE = [(0, 1), (1, 2), (0, 2)]
PATH = TRIANGLE[:2]


@pytest.mark.parametrize(
    ("function", "graph", "attribute"),
    [
        ("certify", TRIANGLE, ".is_laman"),
        ("certify", PATH, ".is_laman"),
        ("rigidity", PATH, ".rigid"),
        ("henneberg", TRIANGLE, ".certificate.is_laman"),
    ],
)
def test_a_result_stays_true_and_warns_at_the_callers_line(function, graph, attribute):
    result = getattr(lamancert, function)(graph)
    with pytest.warns(UserWarning, match=f"always true.*`{attribute}`") as caught:
        assert bool(result) is True
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    "form",
    [
        lambda found: found,
        lambda found: found.to_dict(),
        lambda found: found.to_json(),
        lambda found: found.to_json().encode("utf-8-sig"),
        lambda found: pickle.loads(pickle.dumps(found)),
    ],
)
def test_each_form_of_a_certificate_is_checked_anew(form):
    certificate = form(lamancert.certify(TRIANGLE))
    assert lamanverify.verify(certificate, TRIANGLE)
    assert lamanverify.verify(certificate, PATH).rule == "graph"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("certificate.json", "pass the content"),
        ('{"kind": "hierarchy", "kind": "too-few-edges"}', "twice"),
        ('{"kind": ', "JSON"),
        (b"{\xff}", "UTF-8"),
        ("{\ud800}", "UTF-8"),
    ],
    ids=["path", "key twice", "cut short", "bytes", "surrogate"],
)
def test_unusable_text(text, words):
    with pytest.raises(lamanverify.InputError, match=words):
        lamanverify.verify(text, TRIANGLE)


def words_of(figure):
    return " ".join(a.get_text() for a in figure.artists if hasattr(a, "get_text"))


def test_draw_returns_a_figure_of_the_proof():
    found = lamancert.certify(TRIANGLE)
    figure = lamancert.draw(TRIANGLE)
    assert words_of(figure).startswith("Laman")
    assert figure._repr_png_().startswith(b"\x89PNG")
    assert words_of(lamancert.draw(found)).startswith("VERIFIED: Laman")
    forged = {**json.loads(found.to_json()), "parent": [-1] * len(found.to_dict()["parent"])}
    assert words_of(lamancert.draw(TRIANGLE, forged)).startswith("REJECTED")
    assert words_of(lamancert.draw(PATH, found)).startswith("REJECTED")


def test_labels_in_a_figure_are_never_formulas():
    figure = lamancert.draw([(r"$\no$", "b")])
    figure.savefig(io.BytesIO(), format="png")
    assert r"$\no$" in words_of(figure)


def test_draw_refuses_a_large_graph_and_names_a_missing_extra(monkeypatch):
    with pytest.raises(lamancert.InputError, match="101 vertices"):
        lamancert.draw(lamancert.generate("henneberg1", 101))
    monkeypatch.setattr(capacity, "find_spec", lambda name: None)
    with pytest.raises(ImportError, match=r"\[draw\]"):
        lamancert.draw(TRIANGLE)
    assert lamancert.certify(TRIANGLE)._repr_svg_() is None


@pytest.mark.parametrize(
    "make",
    [
        lamancert.certify,
        lambda edges: lamancert.certify(edges[1:]),
        lambda edges: lamancert.certify(edges + edges[:1], repeated="keep"),
        lambda edges: lamancert.rigidity(edges[1:]).certificate,
        lambda edges: lamancert.henneberg(edges).certificate,
    ],
)
def test_a_small_certificate_shows_itself_with_labels_as_text(make):
    svg = make([("<b>", "x"), ("x", "y"), ("y", "<b>")])._repr_svg_()
    assert "<b>" in [text.strip() for text in ElementTree.fromstring(svg).itertext()]


def test_a_large_certificate_shows_its_repr():
    edges = lamancert.generate("henneberg1", notebook.SHOWN_VERTICES + 1)
    assert lamancert.certify(edges)._repr_svg_() is None


@pytest.mark.parametrize(
    "call",
    [
        "import lamancert; lamancert.certify([(0, 1)])",
        "from lamancert.cli import main; main(['certify', '-', '-o', '-'])",
    ],
)
def test_a_plain_certify_loads_nothing_heavy(call):
    script = f"{call}; import sys; print(*sys.modules)"
    out = subprocess.check_output([sys.executable, "-c", script], input="a b\n", text=True)
    loaded = set(out.split())
    assert "lamancert.answers.certificate" in loaded
    heavy = {"networkx", "numpy", "matplotlib", "multiprocessing", "concurrent", "distributed"}
    assert not loaded & {*heavy, "lamancert.drawing", "lamancert.algorithms.pebbles"}
