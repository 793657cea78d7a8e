"""Every small graph, against the oracles and the published counts."""

from random import Random

import networkx
import pytest

import lamancert
from evidence.exhaustive.small_graphs import from_graph6, geng, graphs, sizes
from lamancert.families import shuffled
from lamancert.oracles import laman_count, pebble_game, rigidity_matrix_rank
from support import run


@sizes({2: 1, 3: 1, 4: 1, 5: 3, 6: 13, 7: 70, 8: 608, 9: 7222})  # OEIS A227117
def test_laman_graphs(n, count):
    rng, found = Random(n), 0
    for natural in graphs(n, 2 * n - 3):
        edges = shuffled(n, natural, rng)
        laman = laman_count(n, edges)
        assert pebble_game(n, edges) == laman, edges
        assert (rigidity_matrix_rank(n, edges) == 2 * n - 3) == laman, edges
        assert lamancert.is_laman(edges, range(n)) == laman, edges
        slow = lamancert.certify(edges, range(n), partition="matroid", scan="all")
        assert slow.is_laman == laman, edges
        found += laman
    assert found == count


@pytest.mark.deep
def test_laman_graphs_on_ten_vertices():
    """Through the command, which certifies each answer but leaves the slow contracts off."""
    lines, found, batch = geng(10, "17:17"), 0, 20_000
    for start in range(0, len(lines), batch):
        some = lines[start : start + batch]
        done = run("lamancert", "filter", "--jobs", 1, stdin="\n".join([*some, ""]))
        assert done.returncode == 0, done.stderr
        laman = [line for line in some if pebble_game(10, from_graph6(line))]
        assert done.stdout.split() == laman
        found += len(laman)
    assert found == 110_132


@sizes({2: 1, 3: 1, 4: 1, 5: 3, 6: 11, 7: 61, 8: 499, 9: 5500})  # OEIS A273468
def test_graphs_built_by_type_one_alone(n, count):
    found = 0
    for edges in graphs(n, 2 * n - 3):
        if pebble_game(n, edges):
            found += all(step.removed is None for step in lamancert.henneberg(edges).steps)
        else:
            with pytest.raises(lamancert.NotLamanError):
                lamancert.henneberg(edges, range(n))
    assert found == count


@sizes({1: 1, 2: 1, 3: 1, 4: 2, 5: 7, 6: 42, 7: 377, 8: 6199})
def test_rigid_graphs(n, count):
    found = 0
    for edges in graphs(n):
        report = lamancert.rigidity(edges, range(n))
        assert report.rank == rigidity_matrix_rank(n, edges), edges
        found += report.rigid
    assert found == count


def test_the_decoder_here_reads_graph6_as_networkx_writes_it():
    graph = networkx.petersen_graph()
    line = networkx.to_graph6_bytes(graph, header=False).decode().strip()
    assert sorted(from_graph6(line)) == sorted(graph.edges)


def test_a_missing_geng_is_a_failure_that_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(pytest.fail.Exception, match="install nauty"):
        graphs(8)
