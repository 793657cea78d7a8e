"""Every graph of a size, one of each isomorphism class, as lists of pairs on 0..n-1."""

import shutil
import subprocess
from functools import cache

import networkx
import pytest

ATLAS_LIMIT = 7


def sizes(counts):
    """Parametrize by n and its known count. What the atlas lacks needs nauty, and is deep."""
    marks = {n: [pytest.mark.deep] if n > ATLAS_LIMIT else [] for n in counts}
    cases = [pytest.param(n, count, marks=marks[n], id=f"n={n}") for n, count in counts.items()]
    return pytest.mark.parametrize(("n", "count"), cases)


def graphs(n, m=None):
    """Return the graphs with n vertices, and m edges if that is given."""
    if n > ATLAS_LIMIT:
        return [from_graph6(line) for line in geng(n, *([] if m is None else [f"{m}:{m}"]))]
    return [list(g.edges) for g in atlas() if len(g) == n and m in (None, len(g.edges))]


atlas = cache(networkx.graph_atlas_g)


def geng(*arguments):
    """Return the lines that nauty's geng prints."""
    program = shutil.which("nauty-geng") or shutil.which("geng")
    if program is None:
        pytest.fail(
            "this test needs nauty's geng, but neither nauty-geng nor geng is on the PATH; "
            "install it with `apt install nauty` or `brew install nauty`",
            pytrace=False,
        )
    command = [program, "-q", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()


def from_graph6(line):
    """Decode a small graph here, so that the oracles do not depend on the product's reader."""
    bits = "".join(f"{ord(character) - 63:06b}" for character in line[1:])
    pairs = [(u, v) for v in range(ord(line[0]) - 63) for u in range(v)]
    return [pair for pair, bit in zip(pairs, bits) if bit == "1"]
