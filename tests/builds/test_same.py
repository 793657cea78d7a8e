"""Both builds give the same bytes, messages and exit codes."""

import json
from random import Random

import networkx as nx
import pytest

import lamancert
from lamancert.families import FAMILIES
from lamanverify.strict.shape import COMMON
from support import run

pytestmark = pytest.mark.compiled


def in_both(*words):
    """Run a command in each build, and return what both print."""
    plain, compiled = (run("lamancert", *words, env={"LAMANCERT_PLAIN": flag}) for flag in "10")
    assert plain.stdout == compiled.stdout
    assert (plain.returncode, plain.stderr) == (compiled.returncode, compiled.stderr)
    return plain.stdout


@pytest.fixture(scope="module")
def stream(tmp_path_factory):
    graphs = [
        nx.Graph(lamancert.generate(family, n, seed, near_miss=seed > 0))
        for family in FAMILIES
        for n in (5, 40, 300)
        for seed in range(3)
    ]
    graphs += [
        nx.gnm_random_graph(n, k * n // 2, n) for n in (1, 2, 9, 60, 400) for k in (1, 4, 6, 14)
    ]
    path = tmp_path_factory.mktemp("stream") / "graphs.g6"
    writers = [nx.to_graph6_bytes, nx.to_sparse6_bytes, nx.to_sparse6_bytes]
    path.write_bytes(b"".join(writers[k % 3](g, header=False) for k, g in enumerate(graphs)))
    return path


@pytest.mark.parametrize(
    "command", ["certify", "check", "filter", "rigidity", "stress", "global", "henneberg"]
)
def test_answers(stream, command):
    assert in_both(command, stream).count("\n") > 30


def forged(document, rng):
    """Replace one integer, often by one that a C integer cannot hold."""
    places = [(document, "rank")] * ("rank" in document)
    for field in sorted(document.keys() - {*COMMON, "vertices", "rank"}):
        for k, entry in enumerate(document.get(field, ())):
            if entry != []:
                is_row = isinstance(entry, list)
                places.append((entry, k % len(entry)) if is_row else (document[field], k))
    if places:
        holder, key = rng.choice(places)
        offset = rng.choice([1, -1, 2**31, 2**32, -(2**32), 2**64, -(2**64)])
        holder[key] = rng.choice([(holder[key] or 0) + offset, offset, -1, 2**31 - 1, -(2**31)])
    return document


@pytest.mark.parametrize("command", ["certify", "rigidity", "stress", "global", "henneberg"])
def test_rejections(stream, command, tmp_path):
    rng, path = Random(0), tmp_path / "certificates.jsonl"
    if command == "henneberg":
        (tmp_path / "laman.g6").write_text(run("lamancert", "filter", stream).stdout)
        stream = tmp_path / "laman.g6"
    run("lamancert", command, stream, "-o", path)
    documents = [forged(json.loads(line), rng) for line in path.read_text().splitlines()]
    path.write_text("".join(json.dumps(document) + "\n" for document in documents))
    assert in_both("verify", path, stream).count("REJECTED") > 30
