"""The conformance vectors, as the tests use them."""

import json

import pytest

from support import ROOT


def load(*path):
    return json.loads(ROOT.joinpath(*path).read_text(encoding="utf-8"))


FILE = load("conformance", "vectors.json")
VECTORS = FILE["vectors"]
BY_ID = {vector["id"]: vector for vector in VECTORS}
WELL_FORMED = [vector for vector in VECTORS if vector["outcome"] != "malformed"]

STRUCTURE_FILE = load("conformance", "structure-vectors.json")
STRUCTURES = STRUCTURE_FILE["vectors"]
ALL = VECTORS + STRUCTURES

EXIT = {"accept": 0, "reject": 1, "malformed": 2, "unusable": 2}
LENIENT = ["--format", "edgelist", "--header", "no"]
SCHEMA = load("conformance", "vectors.schema.json")


def each(vectors):
    return pytest.mark.parametrize("vector", vectors, ids=[vector["id"] for vector in vectors])


def text_of(vector):
    return vector["text"] if "text" in vector else json.dumps(vector["certificate"])


def numbered(vector):
    """Return the graph as the oracles take it. Vertices are numbered in sorted order."""
    labels = sorted(vector["graph"]["vertices"])
    return len(labels), [(labels.index(u), labels.index(v)) for u, v in vector["graph"]["edges"]]


def arguments(vector, folder, reading=LENIENT):
    """Save the vector as two files, and return the arguments that verify them."""
    certificate, graph = folder / "certificate.json", folder / "graph.txt"
    certificate.write_text(text_of(vector), encoding="utf-8")
    vertices, edges = vector["graph"]["vertices"], vector["graph"]["edges"]
    lone = [v for v in vertices if not any(v in edge for edge in edges)]
    graph.write_text("\n".join([*map(" ".join, edges), *lone, ""]), encoding="utf-8")
    flags = ["--json", *reading, "--repeated", "keep"]
    if "expect" in vector:
        flags += ["--expect", vector["expect"]]
    return [str(certificate), str(graph), *flags]
