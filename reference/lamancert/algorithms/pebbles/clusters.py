"""A pebble game that remembers the rigid sets that it meets, so that m edges cost O(n^2 + m)."""

from lamancert.algorithms.graph import Edge
from lamancert.algorithms.pebbles.game import PebbleGame


class ClusterGame(PebbleGame):
    """Clusters are rigid vertex sets, no two of which share more than one vertex.

    An edge within a cluster is refused with no search. Any other refusal joins at least two
    clusters or lone arcs into one, so fewer than 2n searches ever fail.
    """

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.offered: set[Edge] = set()
        self.members: list[list[int]] = []
        self.clusters_of: list[set[int]] = [set() for _ in range(n)]

    def insert(self, u: int, v: int) -> bool:
        """Add the edge u-v if it is independent of those so far, and say whether it was."""
        if (u, v) in self.offered or (v, u) in self.offered:
            return False
        self.offered.add((u, v))
        if not self.clusters_of[u].isdisjoint(self.clusters_of[v]):
            return False
        if self.gather(u, v):
            self.add(v, u)
            return True
        rigid = self.reach(u, v)
        self.merge(rigid)
        self.condense(rigid)
        return False

    def merge(self, rigid: list[int]) -> None:
        """Make one cluster of a rigid set and of all the clusters that share an arc with it."""
        members, clusters_of = self.members, self.clusters_of
        met = {c for u in rigid for v in self.heads[u] for c in clusters_of[u] & clusters_of[v]}
        if not met:
            met = {len(members)}
            members.append([])
        kept = max(met, key=lambda cluster: len(members[cluster]))
        joining = rigid.copy()
        for cluster in met - {kept}:
            for v in members[cluster]:
                clusters_of[v].remove(cluster)
            joining += members[cluster]
            members[cluster] = []
        for v in joining:
            if kept not in clusters_of[v]:
                clusters_of[v].add(kept)
                members[kept].append(v)

    def condense(self, rigid: list[int]) -> None:
        """Rewire a rigid set as triangles on its first two vertices, to keep later searches short.

        Any Laman graph on the same vertices makes the same further edges redundant.
        """
        u, v, *others = rigid
        for w in rigid:
            for head in self.heads[w].copy():
                self.remove(w, head)
        self.add(v, u)
        for w in others:
            self.add(w, u)
            self.add(w, v)
