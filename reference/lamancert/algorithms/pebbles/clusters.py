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
        """Make one cluster of all that share an arc with a rigid set, and return it.

        No arc leaves the set, and its first vertex has both its pebbles.
        """
        kept = NONE
        for v in rigid:
            for arc in range(2 * v, 2 * v + 2):
                c = self.cluster_at(arc)
                if kept == NONE:
                    kept = c
                elif c != NONE and c != kept:
                    if self.weight[c] > self.weight[kept]:
                        c, kept = kept, c
                    self.leader[c] = kept
                    self.weight[kept] += self.weight[c]
        self.sink[kept] = rigid[0]
        return kept

    def condense(self, rigid: Ints, cluster: int) -> None:
        """Rewire a rigid set as triangles on its first two vertices, to keep later searches short.

        Any Laman graph on the same vertices makes the same further edges redundant.
        """
        for i in range(1, len(rigid)):
            w = rigid[i]
            self.free(w)
            self.label[self.add(w, rigid[0])] = cluster
            if i > 1:
                self.label[self.add(w, rigid[1])] = cluster
