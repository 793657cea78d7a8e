"""Compiled loops hear signals, so Ctrl-C ends a long stage."""

import signal
import traceback
from functools import partial
from random import Random

import pytest

from lamancert.algorithms.decide import two_forests
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.hierarchy.construction import red_black_hierarchy
from lamancert.algorithms.pebbles.analysis import first_circuit
from lamancert.families import strip

pytestmark = pytest.mark.compiled


@pytest.mark.parametrize("module", ["construction", "game"])
def test_a_signal_is_handled_within_a_stage(module):
    """Both stages take quadratic time here, all of it in C. The timer only sends the signal."""
    n = 40_000
    edges = strip(n, Random(0))
    if module == "construction":
        stage = partial(red_black_hierarchy, two_forests(Graph.of(n, edges)), scan_all=True)
    else:
        stage = partial(first_circuit, Graph.of(n, Random(0).sample(edges, len(edges))))

    def interrupt(number, frame):
        raise KeyboardInterrupt

    before = signal.signal(signal.SIGVTALRM, interrupt)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.05)
    try:
        with pytest.raises(KeyboardInterrupt) as caught:
            stage()
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)
    assert any(f".{module}." in frame.name for frame in traceback.extract_tb(caught.tb))
