"""The splitting forest, one removal after another, against a list of edges."""

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from evidence.properties.cases import randoms
from lamancert.algorithms.arrays import packed
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.hierarchy.splitting_forest import SplittingForest

PARENT_OF = {
    "any": lambda v, rng: rng.randrange(v),
    "path": lambda v, rng: v - 1,
    "star": lambda v, rng: 0,
    "binary": lambda v, rng: (v - 1) // 2,
    "thin": lambda v, rng: rng.randrange(max(0, v - 3), v),
}


class Removals(RuleBasedStateMachine):
    @initialize(n=st.integers(1, 24), shape=st.sampled_from(sorted(PARENT_OF)), rng=randoms)
    def plant(self, n, shape, rng):
        name = rng.sample(range(n), n)
        # The model: the upper end of each edge, by its lower end.
        self.above = {
            name[v]: name[PARENT_OF[shape](v, rng)] for v in range(1, n) if rng.random() < 0.95
        }
        self.vertices = range(n)
        self.forest = SplittingForest(n)
        self.forest.plant(packed([self.above.get(v, NONE) for v in self.vertices]))

    def model(self):
        """Return each vertex's tree, as a set."""
        root = {}
        for v in self.vertices:
            root[v] = v
            while root[v] in self.above:
                root[v] = self.above[root[v]]
        return [{w for w in root if root[w] == root[v]} for v in root]

    def names(self):
        return [self.forest.tree[self.forest.number[v]] for v in self.vertices]

    @precondition(lambda self: self.above)
    @rule(choice=st.integers(0, 23))
    def remove(self, choice):
        lower = sorted(self.above)[choice % len(self.above)]
        upper, before = self.above.pop(lower), self.names()
        self.forest.remove(self.forest.number[lower])
        # Only a smaller half is renamed: that is what the O(n log n) rests on.
        renamed = {v for v, name in enumerate(self.names()) if name != before[v]}
        trees = self.model()
        assert renamed in (trees[lower], trees[upper])
        assert len(renamed) == min(len(trees[lower]), len(trees[upper]))
        assert self.names()[min(renamed)] == self.forest.number[lower]

    @precondition(lambda self: not self.above)
    @rule()
    def nothing_is_left_to_remove(self):
        assert len(set(self.names())) == len(self.vertices)

    @invariant()
    def agrees_with_the_model(self):
        forest, names = self.forest, self.names()
        for v, tree in enumerate(self.model()):
            assert forest.vertex[forest.number[v]] == v
            assert {w for w in self.vertices if names[w] == names[v]} == tree
            assert forest.size[names[v]] == len(tree)
            assert forest.vertices(names[v]) == sorted(tree)
            ring = [forest.member[names[v]]]
            while len(ring) < len(tree):
                ring.append(forest.after[ring[-1]])
            assert sorted(forest.vertex[i] for i in ring) == sorted(tree)


TestRemovals = Removals.TestCase
TestRemovals.settings = settings(stateful_step_count=24)
