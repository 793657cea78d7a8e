"""`lamancert draw`, as a user meets it."""

import json
import sys
from xml.etree import ElementTree

import pytest
from docs import stages
from matplotlib.image import imread

import lamancert
from support import DATA, EXAMPLES, ROOT, rows, run

PRISM = EXAMPLES / "prism.txt"
V1 = DATA / "v1"


def texts(svg):
    return [text.text for text in ElementTree.parse(svg).findall(".//{*}text")]


@pytest.mark.parametrize(
    ("name", "start"),
    [("a.svg", b"<?xml"), ("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF"), ("a.html", b"<!DOCTYPE html")],
)
def test_another_process_with_other_settings_writes_the_same_bytes(draw, tmp_path, name, start):
    done = draw(PRISM, name)
    assert (done.code, done.out, done.err) == (0, "", "")
    assert done.path.read_bytes().startswith(start)
    settings = tmp_path / "matplotlibrc"
    settings.write_text("text.usetex: True\nsavefig.facecolor: black\nfont.family: serif\n")
    env = {"PYTHONHASHSEED": "7", "MATPLOTLIBRC": str(settings)}
    again = run(
        "lamancert", "draw", "-", "-o", tmp_path / f"b{name}", stdin=PRISM.read_text(), env=env
    )
    assert again.returncode == 0, again.stderr
    assert (tmp_path / f"b{name}").read_bytes() == done.path.read_bytes()


def test_the_background_is_white_and_red_is_dashed(draw):
    assert imread(draw(PRISM, "a.png").path)[0, 0].tolist() == [1, 1, 1, 1]
    styles = [
        p.get("style") for p in ElementTree.parse(draw(PRISM, "a.svg").path).findall(".//{*}path")
    ]
    red = [style for style in styles if "stroke: #d1242f" in style]
    assert len(red) == 5 + 5 + 1  # the graph, the hierarchy and the key
    assert [style for style in styles if "dasharray" in style] == red


def test_the_picture_in_the_docs_shows_what_the_command_draws(draw):
    kept = ROOT / "docs" / "images" / "prism.svg"
    assert sorted(texts(kept)) == sorted(texts(draw(PRISM, "a.svg").path))


def test_the_pictures_of_the_stages_show_what_the_stages_return(tmp_path):
    stages.draw(tmp_path)
    drawn = {path.name: texts(path) for path in tmp_path.iterdir()}
    assert set(drawn) == {"forests.svg", "levels.svg", "stuck.svg"}
    assert drawn == {name: texts(ROOT / "docs" / "images" / name) for name in drawn}


def test_a_graph_that_is_not_laman_is_drawn_with_exit_0(draw):
    done = draw(EXAMPLES / "overbraced.txt", "a.svg")
    assert done.code == 0
    assert {"(a) An overbraced set", "rigid component", "brace to add"} <= set(texts(done.path))


SMALL = [row for row in rows(V1 / "expected.tsv") if "1500" not in row["graph"]]


@pytest.mark.parametrize("row", SMALL, ids=lambda row: row["certificate"])
def test_every_certificate_gets_the_exit_code_of_verify(draw, row):
    done = draw(V1 / row["graph"], "a.svg", "--certificate", V1 / row["certificate"])
    assert done.code == int(row["exit"]), done.err
    if done.code == 2:
        assert done.err.startswith("error: ") and done.err.count("\n") == 1
        assert not done.path.exists()
    else:
        assert done.out.startswith("REJECTED: " if done.code else "VERIFIED: ")
        assert done.out.strip() in " ".join(texts(done.path))


@pytest.mark.parametrize("name", ["a.svg", "a.png", "a.pdf"])
@pytest.mark.filterwarnings("error")
def test_labels_stay_text(draw, prism_with, name):
    long = ["x" * 400 + "1" + "x" * 400, "x" * 400 + "2" + "x" * 400]
    done = draw(prism_with(["<script>", r"$\frac{$", "a\x1b\n\u202e", "节点", *long]), name)
    assert done.code == 0
    if name == "a.svg":
        cut = "xxxxxxx…xxxxxx"
        shown = ["<script>", r"$\frac{$", r"a\x1b\n\u202e", "节点", f"{cut} #5", f"{cut} #6"]
        assert [texts(done.path).count(label) for label in shown] == [2] * 6
        assert done.err == ""
    else:
        assert done.err.startswith("note: the font lacks") and done.err.count("\n") == 1


def refused(done, words):
    return (
        done.code == 2
        and done.err.count("\n") == 1
        and words in done.err
        and not done.path.exists()
    )


def test_unusable_input_gets_one_message_and_no_file(draw, tmp_path):
    (tmp_path / "two.g6").write_text("Bw\nBw\n")
    (tmp_path / "two.json").write_text(2 * (lamancert.certify([(0, 1)]).to_json() + "\n"))
    (tmp_path / "path.txt").write_text("".join(f"v{v} v{v + 1}\n" for v in range(100)))
    (tmp_path / "dense.txt").write_text("a b\n" * 501)
    assert refused(draw(PRISM, "a.jpg"), ".svg, .png, .pdf, .html")
    assert refused(draw(PRISM, "missing/a.svg"), "cannot write there")
    assert refused(draw(tmp_path / "none.txt", "a.svg"), "none.txt")
    assert refused(draw(tmp_path / "two.g6", "a.svg"), "takes one graph")
    assert refused(draw(tmp_path / "path.txt", "a.svg"), "too large to draw, with 101 vertices")
    assert refused(draw(tmp_path / "dense.txt", "a.svg", "--repeated", "keep"), "501 edges")
    assert refused(draw(PRISM, "a.svg", "--certificate", tmp_path / "two.json"), "one certificate")
    assert refused(draw("-", "a.svg", "--certificate", "-"), "only one of")


@pytest.mark.parametrize("missing", ["matplotlib", "scipy"])
def test_without_the_extra_it_says_what_to_install(draw, monkeypatch, missing):
    monkeypatch.setitem(sys.modules, missing, None)
    assert refused(draw(PRISM, "a.svg"), 'pip install ".[draw]"')


def test_help_imports_no_drawing_library():
    done = run("lamancert", "draw", "--help", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert "--certificate" in done.stdout and "lamancert.drawing.scene" in done.stderr
    assert not any(name in done.stderr for name in ("matplotlib", "scipy", "numpy"))


def test_an_input_is_not_overwritten(draw, tmp_path):
    (tmp_path / "a.svg").write_text("a b\n")
    assert draw(tmp_path / "a.svg", "a.svg").code == 2
    assert (tmp_path / "a.svg").read_text() == "a b\n"


def test_a_huge_forged_hierarchy_is_left_out(draw, tmp_path):
    forged = json.loads((V1 / "good-edge.json").read_text())
    forged["parent"] += [0] * 5000
    (tmp_path / "forged.json").write_text(json.dumps(forged))
    done = draw(V1 / "edge.txt", "a.svg", "--certificate", tmp_path / "forged.json")
    assert (done.code, done.err) == (1, "note: The hierarchy is too large to draw.\n")
    assert "The hierarchy is too large to draw." in texts(done.path)
