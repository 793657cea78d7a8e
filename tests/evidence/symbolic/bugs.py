"""Bugs to plant. Each changes the running process only."""

import inspect
import sys
from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple


class Edit(NamedTuple):
    """In `function`, a module of the kernel and a name, the text `old` becomes `new`."""

    function: str
    old: str
    new: str
    symptom: str = ""

    @property
    def sign(self):
        """What the refutation must say: by default, that this function's contract is broken."""
        return self.symptom or f"{self.function.split('.')[1]}: post:"

    def plant(self):
        module, name = self.function.split(".")
        function = getattr(import_module(f"lamanverify.kernel.{module}"), name)
        source = inspect.getsource(function)
        if source.count(self.old) != 1:
            sys.exit(f"{self.function} does not have {self.old!r} exactly once")
        made = {}
        exec(source.replace(self.old, self.new), function.__globals__, made)
        function.__code__ = made[name].__code__


class Wrap(NamedTuple):
    """The builder's function `name` gets a faulty wrapper, which needs nothing of its insides."""

    name: str
    wrapper: Callable
    sign: str

    def plant(self):
        properties = import_module("evidence.symbolic.of_builder")
        setattr(properties, self.name, self.wrapper(getattr(properties, self.name)))


def takes_two_forests_for_proof(decide):
    from lamancert.algorithms.decide import two_forests
    from lamancert.algorithms.results import Forests, Hierarchy

    def faulty(graph):
        proof = decide(graph)
        has_forests = graph.m == 2 * graph.n - 3 and isinstance(two_forests(graph), Forests)
        return Hierarchy(1, 0) if has_forests and not isinstance(proof, Hierarchy) else proof

    return faulty


def loses_a_cross_edge(build):
    def faulty(*arguments):
        proof = build(*arguments)
        if hasattr(proof, "cross_edges"):
            for column in proof.u, proof.v, proof.x, proof.y:
                column.pop()
        return proof

    return faulty


def loses_a_vertex_of_the_witness(stage):
    def faulty(*arguments):
        result = stage(*arguments)
        return type(result)(result.vertices[1:]) if hasattr(result, "vertices") else result

    return faulty


def keeps_the_old_size(forest_class):
    class Faulty(forest_class):
        def remove(self, edge):
            old = self.tree[edge]
            size = self.size[old]
            super().remove(edge)
            self.size[old] = size

    return Faulty


def keeps_the_old_member(forest_class):
    class Faulty(forest_class):
        def remove(self, edge):
            old = self.tree[edge]
            member = self.member[old]
            super().remove(edge)
            self.member[old] = member

    return Faulty
