"""Evaluate the PEP 316 contracts in the verifier's docstrings, which Python itself ignores."""

import inspect
import re
from types import SimpleNamespace

from lamancert import definitions
from lamanverify.kernel import (
    circuits,
    claims,
    counts,
    edges,
    elimination,
    entry,
    global_rigidity,
    henneberg,
    hierarchy,
    located,
    matching,
    matrices,
    placed,
    question,
    rank,
    stress,
    structures,
    supported,
    trees,
)

KERNEL = [matching, edges, trees, hierarchy, counts, henneberg, rank]
KERNEL += [circuits, stress, global_rigidity, claims, question, supported, located]
KERNEL += [matrices, elimination, placed, structures, entry]
"""The modules of the kernel in which every function has a contract."""

CONDITION = re.compile(r"^ *(pre|post)(?:\[(\w+(?:, \w+)*)\])?: (.+)$", re.MULTILINE)
# Python 3.13 strips a docstring's indentation, so any line but the first may hold a label.
LABEL = re.compile(r"\n *(\w+)(?:\[[^\]\n]*\])? ?:")


class BrokenContract(AssertionError):
    """A condition is false."""


def conditions(function, kind):
    """The text of each `pre` or `post` condition."""
    return [text for k, _, text in CONDITION.findall(function.__doc__ or "") if k == kind]


class Contract:
    """Call this as you would the function. It raises BrokenContract where a condition is false."""

    def __init__(self, function):
        self.function = function
        parameters = inspect.signature(function).parameters
        self.names = list(parameters)
        self.defaults = [p.default for p in parameters.values()]
        listed = [names for _, names, _ in CONDITION.findall(function.__doc__) if names]
        self.changed = {name for names in listed for name in names.split(", ")}
        self.pre = self.compiled("pre", self.names)
        self.post = self.compiled("post", ["_", "__old__", *self.names])
        labels = [label for label in LABEL.findall(function.__doc__) if label != "raises"]
        if len(labels) != len(self.pre) + len(self.post) or not self.changed <= set(self.names):
            raise BrokenContract(f"{function.__name__} has a misspelt condition")
        if not self.post:
            raise BrokenContract(f"{function.__name__} has no postcondition")

    def compiled(self, kind, names):
        words = {**vars(definitions), **self.function.__globals__}
        return [
            (text, eval(f"lambda {', '.join(names)}: {text}", words))
            for text in conditions(self.function, kind)
        ]

    def admits(self, *arguments):
        return all(holds(*arguments) for _, holds in self.pre)

    def ensures(self, *arguments):
        """Call the function on arguments that it admits, and check the result."""
        old = {name: list(a) for name, a in zip(self.names, arguments) if name in self.changed}
        result = self.function(*arguments)
        for text, holds in self.post:
            if not holds(result, SimpleNamespace(**old), *arguments):
                raise BrokenContract(f"{self.function.__name__}: post: {text}")
        return result

    def __call__(self, *arguments):
        arguments = (*arguments, *self.defaults[len(arguments) :])
        if not self.admits(*arguments):
            raise BrokenContract(f"{self.function.__name__}: a precondition is false")
        return self.ensures(*arguments)


def with_contracts(module):
    """The functions with a contract that the module defines or imports, by name."""
    return {
        name: value
        for name, value in vars(module).items()
        if inspect.isfunction(value) and conditions(value, "post")
    }
