"""Henneberg steps undone with no search, for as long as one hierarchy vouches for them.

A graph with 2n-3 edges is Laman if each colour is a forest, and each edge has the colour of the
lowest common ancestor of its ends. Both stay true, in the same tree, when a vertex of degree 2
goes, and when a path p, v, q in the colour of the ancestor of p and q becomes the edge p-q.
"""

from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.henneberg.ancestors import Ancestors
from lamancert.algorithms.henneberg.shrinking import ShrinkingGraph
from lamancert.algorithms.results import Construction, Hierarchy


class Round:
    """What one hierarchy lets us undo, with up to `guesses` steps that it does not vouch for.

    After a guess it vouches for nothing. All steps were right if what is left is Laman.
    """

    def __init__(self, hierarchy: Hierarchy, guesses: int) -> None:
        n = len(hierarchy.leaf)
        self.hierarchy: Hierarchy = hierarchy
        self.ancestors: Ancestors = Ancestors(hierarchy.parent)
        self.graph: ShrinkingGraph = ShrinkingGraph(n, 2 * n - 3)
        self.undone: Construction = Construction(n)
        self.guesses: int = guesses
        self.has_guessed: bool = False

    def play(self) -> Graph:
        """Undo all the steps that can be, and return what is left."""
        hierarchy, graph = self.hierarchy, self.graph
        self.ancestors.find_paths()
        for k in range(len(hierarchy.u)):
            colour = self.ancestors.colour[hierarchy.x[k]]  # a grandchild has its ancestor's
            graph.attach(2 * k, hierarchy.u[k], colour)
            graph.attach(2 * k + 1, hierarchy.v[k], colour)
        for v in range(len(hierarchy.leaf)):
            graph.changed.append(v)
        while graph.changed:
            v = graph.changed.pop()
            if 2 <= graph.degree[v] <= 3:
                self.try_to_undo(v)
        self.undone.list_the_rest()
        return graph.renamed(self.undone.left, self.undone.place)

    def try_to_undo(self, v: int) -> None:
        """Take out a vertex of degree 2 or 3, if that can be done."""
        graph = self.graph
        a = graph.first[v] = graph.live(graph.first[v])
        b = graph.following[a] = graph.live(graph.following[a])
        c = graph.following[b] = graph.live(graph.following[b])
        if c == NONE:
            self.undone.undo(v, graph.across(a), graph.across(b), NONE)
            graph.drop(a)
            graph.drop(b)
            return
        if graph.colour[a] != graph.colour[b]:
            a, b, c = (a, c, b) if graph.colour[a] == graph.colour[c] else (b, c, a)
        p, q = graph.across(a), graph.across(b)
        if self.may_join(p, q, graph.colour[a]):
            self.undone.undo(v, p, q, graph.across(c))
            graph.splice(a, b)
            graph.drop(c)

    def may_join(self, p: int, q: int, colour: int) -> bool:
        """May the edge p-q take the place of a path of this colour? If need be, spend a guess."""
        leaf = self.hierarchy.leaf
        is_vouched = self.ancestors.common_colour(leaf[p], leaf[q]) == colour
        if is_vouched and not self.has_guessed:
            return True
        # A doubled edge might be undone again, and so escape the test of what is left.
        if (not is_vouched and self.guesses == 0) or self.graph.may_be_joined(p, q):
            return False
        if not is_vouched:
            self.guesses -= 1
            self.has_guessed = True
        return True
