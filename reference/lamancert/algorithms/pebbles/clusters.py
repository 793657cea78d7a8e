"""A pebble game that remembers the rigid sets that it meets, so that m edges cost O(n^2 + m)."""

from lamancert.algorithms.arrays import Ints, ints
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.pebbles.game import PebbleGame


class ClusterGame(PebbleGame):
    """Clusters are rigid sets that partition the arcs. No two share more than one vertex.

    An edge within a cluster is refused with no search. Any other refusal joins at least two
    clusters, so fewer than 2n searches ever fail.

    A cluster of k vertices has 2k-3 arcs, so all its vertices but at most one, its sink, are tails
    of them. That is how a vertex's clusters are found, with no sets.
    """

    def __init__(self, n: int) -> None:
        PebbleGame.__init__(self, n)
        self.clusters: int = 0
        # Union-find: label[arc] is a cluster that the arc has been in, which leads to its own.
        self.label: Ints = ints(2 * n, NONE)
        self.leader: Ints = ints(2 * n, NONE)
        self.weight: Ints = ints(2 * n, 1)
        self.sink: Ints = ints(2 * n, NONE)  # if the cluster has none, any of its vertices
        self.is_merged: Ints = ints(n, 0)  # whether the vertex has been in a `merge`

    def insert(self, u: int, v: int) -> bool:
        """Add the edge u-v if it is independent of those so far, and say whether it was."""
        if self.is_settled(u, v):
            return False
        if self.degree(u) < self.degree(v):
            u, v = v, u
        # A vertex's first two edges to different others lie in no circuit, and need no search.
        if (self.degree(v) < 2 and self.cluster_of(u, v) == NONE) or self.gather(u, v):
            cluster = self.clusters
            self.clusters += 1
            self.leader[cluster], self.sink[cluster] = cluster, u
            self.label[self.add(v, u)] = cluster
            return True
        self.absorb(self.reach(u, v))
        return False

    def is_settled(self, u: int, v: int) -> bool:
        """Can the edge u-v be refused with no search?"""
        return self.cluster_of(u, v) != NONE

    def absorb(self, rigid: Ints) -> int:
        """Make one cluster of a rigid set, whose first two vertices hold its three pebbles."""
        cluster = self.merge(rigid)
        self.condense(rigid, cluster)
        return cluster

    def cluster_of(self, u: int, v: int) -> int:
        """Return the cluster that holds both vertices, or NONE."""
        if not ((self.is_merged[u] and self.is_merged[v]) or self.are_joined(u, v)):
            return NONE  # the commonest case, which needs no look at the labels
        for arc in range(2 * u, 2 * u + 2):
            c = self.cluster_at(arc)
            if c != NONE and (self.sink[c] == v or self.leaves_in(v, c)):
                return c
        for arc in range(2 * v, 2 * v + 2):
            c = self.cluster_at(arc)
            if c != NONE and self.sink[c] == u:
                return c
        return NONE

    def leaves_in(self, v: int, cluster: int) -> bool:
        """Is v the tail of an arc of the cluster?"""
        return self.cluster_at(2 * v) == cluster or self.cluster_at(2 * v + 1) == cluster

    def cluster_at(self, arc: int) -> int:
        """Return the cluster of an arc, or NONE for a free pebble."""
        if self.head[arc] == NONE:
            return NONE
        c = self.label[arc]
        while self.leader[c] != c:
            self.leader[c] = self.leader[self.leader[c]]
            c = self.leader[c]
        return c

    def reverse(self, arc: int) -> int:
        """The arc stays in its cluster, and its old tail may become the sink."""
        cluster = self.cluster_at(arc)
        turned = PebbleGame.reverse(self, arc)
        self.label[turned] = cluster
        if self.cluster_at(arc ^ 1) != cluster:
            self.sink[cluster] = arc // 2
        return turned

    def merge(self, rigid: Ints) -> int:
        """Make one cluster of all that share an arc with a rigid set, which no arc leaves."""
        kept = NONE
        for v in rigid:
            self.is_merged[v] = 1
            for arc in range(2 * v, 2 * v + 2):
                c = self.cluster_at(arc)
                if kept == NONE:
                    kept = c
                elif c != NONE and c != kept:
                    if self.weight[c] > self.weight[kept]:
                        c, kept = kept, c
                    self.leader[c] = kept
                    self.weight[kept] += self.weight[c]
        return kept

    def condense(self, rigid: Ints, cluster: int) -> None:
        """Rewire a rigid set as triangles on two of its vertices, to keep later searches short.

        Any Laman graph on the same vertices makes the same further edges redundant. The two are
        those with the most arcs from outside, so that the paths from there do not grow.
        """
        for w in rigid:
            self.free(w)
        a = self.busiest(rigid, NONE)
        b = self.busiest(rigid, a)
        self.sink[cluster] = a
        for w in rigid:
            if w != a:
                self.label[self.add(w, a)] = cluster
            if w != a and w != b:
                self.label[self.add(w, b)] = cluster

    def busiest(self, vertices: Ints, but: int) -> int:
        """Return the first of the vertices, but for one, into which most arcs lead."""
        best = NONE
        for w in vertices:
            if w != but and (best == NONE or self.in_degree[w] > self.in_degree[best]):
                best = w
        return best
