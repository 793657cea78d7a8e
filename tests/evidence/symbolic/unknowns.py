"""What the properties are written with.

They are in CrossHair's `asserts` form: the leading asserts bound the arguments, and whatever fails
or raises after them is a counterexample.
"""

from crosshair import register_type
from crosshair.libimpl.builtinslib import SymbolicBoundedInt

UNBOUNDED = True
"""CrossHair passes over a function that does not open with an assert."""


class Int(int):
    """Any integer.

    CrossHair's own `int` gives most of its time to guessing values, which can refute a property
    but never confirm one.
    """


register_type(Int, lambda factory: SymbolicBoundedInt(factory.varname, int))


def ints(count):
    """The type of `count` integers."""
    return tuple[(Int,) * count]


def rows(values, *widths):
    """Cut `values` into lists of these lengths."""
    rest = iter(values)
    return [[next(rest) for _ in range(width)] for width in widths]


def pick(options, index):
    """Return options[index] as a plain value, on one path an option. Any other index: the last."""
    options = list(options)
    for i, option in enumerate(options[:-1]):
        if index == i:
            return option
    return options[-1]
