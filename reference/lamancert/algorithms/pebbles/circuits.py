"""A pebble game that writes down the circuit behind each search that fails."""

from lamancert.algorithms.arrays import Ints, Stack, ints
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.pebbles.clusters import ClusterGame


class CircuitGame(ClusterGame):
    """A cluster is one edge of the graph, or else a region, and then all its arcs are virtual.

    Each circuit adds its vertices to `vertex`, where a position is called a slot, and its length
    to `sizes`. For each arc it adds the slot of the head to `arcs`, and then NONE if the arc is
    real. If it is virtual, there follow the region's circuit and earlier slots of both ends.

    latest[cluster]   the last circuit of a region, and NONE for a single edge
    absorber[c]       the circuit that absorbed the region of the circuit c, or NONE
    """

    def __init__(self, n: int) -> None:
        ClusterGame.__init__(self, n)
        self.vertex: Stack = Stack()
        self.sizes: Stack = Stack()
        self.arcs: Stack = Stack()
        self.latest: Ints = ints(2 * n, NONE)
        self.absorber: Ints = ints(4 * n, NONE)  # a circuit joins clusters, or doubles an edge
        self.slot: Ints = ints(n, NONE)
        self.tail_slot: Ints = ints(2 * n, NONE)
        self.head_slot: Ints = ints(2 * n, NONE)

    def is_settled(self, u: int, v: int) -> bool:
        """Do both lie in one region? A copy of a single edge still needs its circuit."""
        cluster = self.cluster_of(u, v)
        return cluster != NONE and self.latest[cluster] != NONE

    def reverse(self, arc: int) -> int:
        """The slots turn with the arc."""
        turned = ClusterGame.reverse(self, arc)
        self.tail_slot[turned], self.head_slot[turned] = self.head_slot[arc], self.tail_slot[arc]
        return turned

    def absorb(self, rigid: Ints) -> int:
        """Write down the circuit: the refused edge, and the arcs within the set."""
        circuit = len(self.sizes)
        self.sizes.append(len(rigid))
        for w in rigid:
            self.slot[w] = len(self.vertex)
            self.vertex.append(w)
        self.arcs.append(self.slot[rigid[0]])
        self.arcs.append(NONE)
        for w in rigid:
            for arc in range(2 * w, 2 * w + 2):
                if self.head[arc] != NONE:
                    self.write(arc, circuit)
        cluster = ClusterGame.absorb(self, rigid)
        self.latest[cluster] = circuit
        for w in rigid:
            for arc in range(2 * w, 2 * w + 2):
                if self.head[arc] != NONE:
                    self.tail_slot[arc] = self.slot[w]
                    self.head_slot[arc] = self.slot[self.head[arc]]
        return cluster

    def write(self, arc: int, circuit: int) -> None:
        """Add one arc to the circuit."""
        earlier = self.latest[self.cluster_at(arc)]
        self.arcs.append(self.slot[self.head[arc]])
        self.arcs.append(earlier)
        if earlier != NONE:
            self.arcs.append(self.tail_slot[arc])
            self.arcs.append(self.head_slot[arc])
            self.absorber[earlier] = circuit
