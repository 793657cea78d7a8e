"""Every method on every family, at every size that it reaches."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from statistics import geometric_mean
from typing import Any

import networkx as nx

import lamancert
from benchmarks.measure import apart, best_time, table
from lamancert.families import FAMILIES
from lamancert.oracles import pebble_game

DEFAULT, PYRIGI = "certify", "PyRigi"
PATIENCE = 10.0
"""Seconds after which a slower method is given up, at that size and the larger ones."""

Call = Callable[[], object]
Times = dict[tuple[str, int, str], float | str]


def pyrigi_call(graph: Any) -> Call:
    """The conversion to PyRigi's own class is not timed."""
    call: Call = import_module("pyrigi").Graph(graph).is_min_rigid
    return call


METHODS: dict[str, Callable[[Any], Call]] = {
    DEFAULT: lambda graph: partial(lamancert.certify, graph),
    "2005 scan": lambda graph: partial(lamancert.certify, graph, scan="all"),
    "matroid": lambda graph: partial(lamancert.certify, graph, partition="matroid"),
    "pebble oracle": lambda graph: partial(pebble_game, len(graph), list(graph.edges)),
}
if find_spec("pyrigi"):
    import_module("pyrigi")  # once, before the forks
    METHODS[PYRIGI] = pyrigi_call


def measure(sizes: list[int]) -> Times:
    """Time each method on each family."""
    times: Times = {}
    for family in FAMILIES:
        graphs = {n: nx.Graph(lamancert.generate(family, n)) for n in sizes}
        found = {**slower_methods(graphs), **compared_methods(graphs)}
        times.update({(family, *key): seconds for key, seconds in found.items()})
    return times


def slower_methods(graphs: dict[int, Any]) -> dict[tuple[int, str], float | str]:
    """Take each other method as far as it gets."""
    times = {}
    for method in [method for method in METHODS if method != DEFAULT]:
        for n, graph in graphs.items():
            found = times[n, method] = apart(partial(timed, method, graph), PATIENCE)
            if isinstance(found, str) or 10 * found > PATIENCE:
                break
    return times


def compared_methods(graphs: dict[int, Any]) -> dict[tuple[int, str], float | str]:
    """Time what goes into the ratios in turns, so that a slow spell hits all alike."""
    entries = [(n, DEFAULT) for n in graphs] + [(1000, PYRIGI)] * (PYRIGI in METHODS)
    rounds = [[timed(method, graphs[n]) for n, method in entries] for _ in range(4)]
    return dict(zip(entries, map(min, zip(*rounds))))


def timed(method: str, graph: Any) -> float:
    """Time one method on one graph."""
    return best_time(METHODS[method](graph), enough=0.5)


def ratios(times: Times, sizes: list[int]) -> str:
    """Return the table of the lead over PyRigi, and of what a tenfold n costs."""
    columns = {
        f"Times as long at {10 * n:,} vertices as at {n:,}": ((10 * n, DEFAULT), (n, DEFAULT))
        for n in (1_000, 10_000)
        if 10 * n in sizes
    }
    if PYRIGI in METHODS:
        lead = (1000, PYRIGI), (1000, DEFAULT)
        columns = {"Times as fast as PyRigi at 1,000 vertices": lead, **columns}
    rows = {
        family: [
            float(times[(family, *above)]) / float(times[(family, *below)])
            for above, below in columns.values()
        ]
        for family in FAMILIES
    }
    rows["geometric mean"] = [geometric_mean(column) for column in zip(*rows.values())]
    return table(["Family", *columns], [[name, *row] for name, row in rows.items()])


def plot(times: Times, sizes: list[int], path: Path) -> None:
    """Draw time against n on log-log axes, a panel a family."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=(11, 7.5), layout="constrained")
    *panels, spare = figure.subplots(3, 4, sharex=True, sharey=True).flat
    for family, panel in zip(FAMILIES, panels, strict=True):
        for method, marker in zip(METHODS, "os^vD"):
            reached = [n for n in sizes if isinstance(times.get((family, n, method)), float)]
            seconds = [times[family, n, method] for n in reached]
            panel.loglog(reached, seconds, marker=marker, markersize=4, label=method)
        panel.set_title(family)
        panel.grid(alpha=0.3)
    spare.axis("off")
    spare.legend(*panels[0].get_legend_handles_labels(), loc="center")
    figure.supxlabel("vertices")
    figure.supylabel("seconds")
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "lamancert"}):
        figure.savefig(path, metadata={"Date": None})
