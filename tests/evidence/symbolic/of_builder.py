"""Properties of the builder.

CrossHair switches icontract off, so the stages' postconditions are asserted here by name.
"""

from itertools import combinations

from evidence.symbolic.unknowns import UNBOUNDED, Int, ints, pick
from lamancert.algorithms.contracts import orients, partitions, proves
from lamancert.algorithms.decide import decide
from lamancert.algorithms.forests.orientation import orient
from lamancert.algorithms.forests.spanning_trees import two_spanning_trees
from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.hierarchy.construction import red_black_hierarchy
from lamancert.algorithms.hierarchy.splitting_forest import SplittingForest
from lamancert.algorithms.results import Hierarchy, Overbraced
from lamancert.oracles import laman_count, pebble_game
from lamanverify.kernel.counts import overbraced_rule, too_few_edges_rule
from lamanverify.kernel.hierarchy import check_hierarchy
from support.packing import cross, packed

# icontract's wrappers make one lasting set at their first call. Made under CrossHair, it would be
# a stand-in that nests deeper with each change, until the stack overflows.
orient(Graph.of(2, [(0, 1)]))


def chosen(pairs, choices):
    return [pair for pair, choice in zip(pairs, choices) if choice > 0]


def agrees_and_is_verified(n, edges):
    graph = Graph.of(n, edges)
    proof = decide(graph)
    agrees = isinstance(proof, Hierarchy) == laman_count(n, edges) == pebble_game(n, edges)
    assert agrees, "the answers differ"
    if isinstance(proof, Hierarchy):
        arrays = proof.parent, proof.leaf, cross(proof.cross_edges())
        fault = check_hierarchy(n, packed(graph.ends), *arrays)
    elif isinstance(proof, Overbraced):
        fault = overbraced_rule(n, packed(graph.ends), packed(proof.vertices), packed([0]))
    else:
        fault = too_few_edges_rule(n, packed(graph.ends))
    assert fault is None, "the kernel rejects it"


def any_cone_of_5(choices: ints(6)):
    assert UNBOUNDED
    spokes = [(0, v) for v in range(1, 5)]
    agrees_and_is_verified(5, spokes + chosen(combinations(range(1, 5), 2), choices))


def any_graph_of_5(choices: ints(10)):
    assert UNBOUNDED
    agrees_and_is_verified(5, chosen(combinations(range(5), 2), choices))


def stages_keep_contracts(n, copies):
    pairs = combinations(range(n), 2)
    graph = Graph.of(
        n, [e for e, c in zip(pairs, copies) for _ in range(pick(range(2 * n - 2), c))]
    )
    result = orient(graph)
    assert orients(graph, result), "stage 1"
    if not isinstance(result, Overbraced):
        result = two_spanning_trees(result)
        assert partitions(graph, result), "stage 2"
    if not isinstance(result, Overbraced):
        assert proves(graph, red_black_hierarchy(result)), "stage 3"


def any_multigraph_of_4(copies: ints(6)):
    assert sum(copies) == 5
    assert all(c >= 0 for c in copies)
    stages_keep_contracts(4, copies)


def any_forest(above):
    """Vertex v hangs from an earlier one, or is a root."""
    forest = SplittingForest(len(above) + 1)
    forest.plant([NONE, *(pick(range(NONE, v), p) for v, p in enumerate(above, 1))])
    return forest


def edges_of(forest):
    return [i for i, p in enumerate(forest.parent) if p != NONE]


def remove_and_check(forest, choice):
    edge = pick(edges_of(forest), choice)
    left = [i for i in edges_of(forest) if i != edge]
    forest.remove(edge)
    assert edges_of(forest) == left, "another edge went"
    assert forest.is_sound(), "the invariant fails"
    assert has_headers_ready(forest), "an edge's header is in use"


def has_headers_ready(forest):
    """What `is_sound` needs to be inductive: the header that each edge will name is untouched."""
    return all(i not in forest.tree and forest.member[i] == i for i in edges_of(forest))


def any_removals_from_4(above: ints(3), order: ints(3)):
    assert UNBOUNDED
    forest = any_forest(above)
    for choice in order[: len(edges_of(forest))]:
        remove_and_check(forest, choice)


def one_removal_from_any_state(
    above: ints(3), gone: ints(4), names: ints(4), sizes: ints(4), members: ints(4), edge: Int
):
    """The inductive step: the state is any that has the invariant, be it reachable or not."""
    assert UNBOUNDED
    forest = any_forest(above)
    for i in chosen(edges_of(forest), gone):
        forest.parent[i] = NONE
    if not edges_of(forest):
        return
    top = []
    for i, p in enumerate(forest.parent):
        top.append(i if p == NONE else top[p])
    roots = sorted(set(top))
    free = roots.copy()
    # The invariant leaves open only the trees' names and members, and the sizes in unused headers.
    forest.size = list(sizes)
    for root in roots:
        ring = [i for i in range(4) if top[i] == root]
        name = pick(free, names[root])
        free.remove(name)
        if sum(members[root] == i for i in ring) == 0:
            return
        forest.size[name], forest.member[name] = len(ring), members[root]
        for i, j in zip(ring, [*ring[1:], root]):
            forest.tree[i], forest.after[i], forest.before[j] = name, j, i
    assert forest.is_sound() and has_headers_ready(forest), "the state was badly made"
    remove_and_check(forest, edge)
