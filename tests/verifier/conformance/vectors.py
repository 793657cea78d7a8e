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


def each(vectors):
    return pytest.mark.parametrize("vector", vectors, ids=[vector["id"] for vector in vectors])


def text_of(vector):
    return vector["text"] if "text" in vector else json.dumps(vector["certificate"])


def numbered(vector):
    """Return the graph as the oracles take it. Vertices are numbered in sorted order."""
    labels = sorted(vector["graph"]["vertices"])
    return len(labels), [(labels.index(u), labels.index(v)) for u, v in vector["graph"]["edges"]]
