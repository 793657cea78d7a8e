"""The docs' examples run, and their links lead somewhere."""

import doctest
import json
import os
import re
import shutil
import subprocess
import sys
from itertools import combinations

import pytest

import lamanverify
from support import EXAMPLES, ROOT

FOLDERS = ["", "docs", "proofs_notes", "conformance", "examples/*"]
PAGES = sorted(page for folder in FOLDERS for page in ROOT.glob(os.path.join(folder, "*.md")))


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text(name), re.DOTALL | re.MULTILINE)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links():
    links = [
        (page, *link.partition("#")[::2])
        for page in PAGES
        for link in re.findall(r"\]\((?!http)([\w./#-]+)\)", text(page))
    ]
    assert len(links) > 30
    for page, path, anchor in links:
        target = page.parent / path if path else page
        assert target.exists(), (page, path)
        assert not anchor or anchor in anchors(target), (page, path, anchor)


@pytest.mark.parametrize(
    "page", [str(page.relative_to(ROOT)) for page in PAGES if "\n>>> " in text(page)]
)
def test_python_examples(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, attempted = doctest.testfile(page, module_relative=False, encoding="utf-8")
    assert attempted > 0 == failed


@pytest.fixture
def shell(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    env = {**os.environ, "PATH": os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]}
    return lambda script: subprocess.check_output(
        ["sh", "-ec", script], cwd=tmp_path, env=env, text=True
    )


@pytest.mark.parametrize(
    "name", ["commands", "rigidity", "stress", "henneberg", "supports", "anchors", "frames"]
)
def test_transcripts(name, shell):
    transcripts = blocks(f"docs/{name}.md", "console")
    assert transcripts
    for transcript in transcripts:
        command, _, output = transcript.removeprefix("$ ").partition("\n")
        code = int(output.startswith(("NOT GLOB", "NOT ALL")))
        assert shell(f"{command} || test $? = {code}") == output


def test_the_tutorial(shell, tmp_path):
    lines = "".join(blocks("docs/tutorial.md", "console")).splitlines(keepends=True)
    commands = [line[2:].strip() for line in lines if line.startswith("$ ")]
    script = [f"{words} || test $? = {int(' locate ' in words)}" for words in commands]
    assert shell("\n".join(script)) == "".join(line for line in lines if not line.startswith("$ "))
    assert len(list((tmp_path / "trial").glob("*.svg"))) == 3


def test_supports_and_expectations(shell):
    assert "VERIFIED: not held" in shell(blocks("docs/supports.md", "sh")[0])
    assert "VERIFIED: not infinitesimally rigid" in shell(blocks("docs/frames.md", "sh")[0])
    assert "VERIFIED: all located" in shell(blocks("docs/anchors.md", "sh")[0])
    assert "VERIFIED: not globally rigid" in shell(blocks("docs/stress.md", "sh")[0])


def test_commands(shell):
    assert "VERIFIED: Laman" in shell(blocks("README.md", "sh")[1])
    assert "2 claims checked, 0 wrong" in shell("".join(blocks("docs/commands.md", "sh")))


def test_the_strict_example(shell):
    assert "VERIFIED: Laman" in shell(blocks("docs/trusted-path.md", "sh")[0])


def test_the_sample_certificates_are_right():
    path = [("x", "z"), ("y", "z")]
    graphs = {
        "hierarchy": [*path, ("x", "y")],
        "henneberg": [*path, ("x", "y")],
        "rank": path,
        "overbraced": [*combinations("abcd", 2)],
        "stress": [("a", "b"), ("a", "b"), ("b", "c")],
        "globally-rigid": [*combinations("abcd", 2)],
        "cut": {*combinations("abcd", 2), *combinations("cdef", 2)},
        "bridge": [*combinations("bcde", 2), ("a", "b"), ("a", "c")],
    }
    samples = blocks("docs/certificate.md", "json") + blocks("docs/stress-certificates.md", "json")
    for sample in map(json.loads, samples):
        assert lamanverify.verify(sample, graphs.pop(sample["kind"]))
    assert not graphs


def test_the_sample_certificates_of_structures_are_right():
    line = {"a": (0, 0), "b": (0.5, 0), "c": (1, 0)}
    swings = {"degrees_of_freedom": 1, "moving": ["b"]}
    cases = {
        "supported": ("ab", {"pins": ["a"]}, {**swings, "redundancies": 0}),
        "supported-stress": ("ab ab", {"pins": ["a"]}, {**swings, "redundancies": 1}),
        "placed": (
            "ab bc",
            {"joints": line, "pins": ["a", "c"]},
            {
                "flexes": 1,
                "stresses": 1,
                "moving": ["b"],
                "stressed_edges": [["a", "b"], ["b", "c"]],
            },
        ),
        "located": ("da db dc ec ed", {"anchors": [*"abc"]}, {"located": [*"dabc"]}),
    }
    for sample in map(json.loads, blocks("docs/structure-certificates.md", "json")):
        edges, question, facts = cases.pop(sample["kind"])
        verdict = lamanverify.verify(sample, map(tuple, edges.split()), **question)
        assert verdict.accepted and verdict.facts == facts
    assert not cases
