"""The definitions: Laman graph, hierarchy, the four rules, and the other words of the contracts.

This is their one executable statement, for the contracts of the kernel and of the builder, for
CrossHair and for the property tests. It imports nothing else of ours, and no answer depends on it.

`is_red_black_hierarchy` and its parts are quick enough for some thousand vertices. Most others take
any time that plainness needs. Integers are bounded before they are used as indices, sorted or
hashed, so that CrossHair can leave the others unknown.
"""

# The contracts take all the words from one namespace.
# ruff: noqa: F403
from lamancert.definitions.frames import *
from lamancert.definitions.graphs import *
from lamancert.definitions.hierarchies import *
from lamancert.definitions.kernel import *
from lamancert.definitions.kinds import *
from lamancert.definitions.structures import *
