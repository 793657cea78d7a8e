"""A splitting forest that counts its work, by watching the lists that the real loops use.

Only the plain build has lists to watch.
"""

from typing import Any

from lamancert.algorithms.arrays import Ints
from lamancert.algorithms.hierarchy.splitting_forest import SplittingForest
from lamancert.algorithms.tally import Tally


class Links(list[int]):
    """A ring's links, which count each time one is followed."""

    steps: Tally

    def __getitem__(self, index: Any) -> Any:
        self.steps.walks += 1
        return super().__getitem__(index)


class Names(list[int]):
    """The vertices' tree names, which count each change."""

    steps: Tally

    def __setitem__(self, index: Any, value: Any) -> None:
        self.steps.relabels += 1
        super().__setitem__(index, value)


class CountingForest(SplittingForest):
    """The same forest, adding to `steps`."""

    def __init__(self, n: int, steps: Tally) -> None:
        super().__init__(n)
        self.steps = steps

    def plant(self, parents: Ints) -> None:
        super().plant(parents)
        after, before, tree = Links(self.after), Links(self.before), Names(self.tree)
        after.steps = before.steps = tree.steps = self.steps
        self.after, self.before, self.tree = after, before, tree
