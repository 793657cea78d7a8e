"""Each property, with its twins: the same property with a bug planted, which must be refuted."""

from evidence.symbolic import bugs
from evidence.symbolic.bugs import Edit, Wrap

ACCEPTED = "AssertionError"
KERNEL = "check_hierarchy: post:"
CYCLES_PASS = Edit("hierarchy.tree_rule", "if a == b:", "if False:", ACCEPTED)
NO_TREE_RULE = Edit("hierarchy.check_hierarchy", "or tree_rule(parent, cross_edges)", "", ACCEPTED)
TIGHT_IS_OVERBRACED = Edit("counts.overbraced_rule", "spanned <= 2", "spanned < 2")
FORESTS_SUFFICE = Wrap("decide", bugs.takes_two_forests_for_proof, "the answers differ")
CROSS_EDGE_LOST = Wrap("decide", bugs.loses_a_cross_edge, "the kernel rejects it")

QUICK = {
    "of_verifier.doubled_edge_is_rejected": [NO_TREE_RULE],
    "of_verifier.any_cross_edge": [Edit("hierarchy.cross_edge_rule", "if p == q:", "if x == y:")],
    "of_verifier.any_vertex_count": [
        Edit("counts.single_vertex_rule", "n != 1 or", "n > 2 or"),
        Edit("counts.too_few_edges_rule", "m >= 2", "m > 2"),
    ],
    "of_verifier.any_set_of_3": [TIGHT_IS_OVERBRACED],
    "of_builder.any_cone_of_5": [FORESTS_SUFFICE, CROSS_EDGE_LOST],
    "of_builder.any_removals_from_4": [
        Wrap("SplittingForest", bugs.keeps_the_old_size, "the invariant fails")
    ],
}

DEEP = {
    "of_verifier.k4_is_rejected": [CYCLES_PASS],
    "of_verifier.k4_with_tail_is_rejected": [NO_TREE_RULE],
    "of_verifier.any_tree_of_3": [
        Edit("hierarchy.hierarchy_rule", "not 0 <= x < nodes:", "not x < nodes:", "IndexError"),
        Edit("hierarchy.hierarchy_rule", "first[leaf[v]] < after[y]", "first[leaf[v]] <= after[y]"),
    ],
    "of_verifier.any_tree_of_5": [
        Edit("hierarchy.hierarchy_rule", "0 <= y < nodes", "-nodes <= y < nodes", KERNEL)
    ],
    "of_verifier.any_one_entry": [
        Edit("hierarchy.hierarchy_rule", "not 0 <= x < nodes:", "not -nodes <= x < nodes:", KERNEL)
    ],
    "of_verifier.any_mapped_edges": [
        Edit("hierarchy.graph_rule", "0 <= v < n)", "0 <= v <= n + 2)")
    ],
    "of_verifier.any_parents": [
        Edit("hierarchy.count_children", "children[p] += 1", "children[p] = 1"),
        Edit("hierarchy.bottom_up", "order.append(p)", "order.append(p) if p else None"),
        Edit("hierarchy.preorder_intervals", "after[p] += size[x]", "after[p] += 1"),
        Edit("hierarchy.root_rule", "!= 2", "< 2"),
        Edit("hierarchy.leaf_rule", "children[p] != 1", "children[p] > 2"),
        Edit("hierarchy.grandparent", "if g is None", "if not g"),
    ],
    "of_verifier.any_cousins": [Edit("hierarchy.tree_rule", "tree_under[g] = x", "pass")],
    "of_verifier.any_leaders": [Edit("hierarchy.find", "= leader[leader[x]]", "= x")],
    "of_verifier.any_set_of_5": [TIGHT_IS_OVERBRACED],
    "of_verifier.any_spanning_vertices": [Edit("counts.count_spanned", "+= 1", "= 1")],
    "of_verifier.any_steps_to_4": [
        Edit("henneberg.henneberg_rule", "(min(step[:2]), max(step[:2]))", "tuple(step[:2])")
    ],
    "of_verifier.any_steps_to_5": [
        Edit("henneberg.henneberg_rule", "zip(ends[0::2], ends[1::2])", "sorted(built)")
    ],
    "of_verifier.any_basis": [
        Edit("rank.rank_at_least", "len(basis) != rank", "len(basis) > rank")
    ],
    "of_verifier.any_cover": [Edit("rank.rank_at_most", "total != rank", "total < rank")],
    "of_verifier.any_rank": [
        Edit("judge.claim_of", '["rank"] == m == 2', '["rank"] == 2', "judge: post:")
    ],
    "of_builder.any_graph_of_5": [FORESTS_SUFFICE, CROSS_EDGE_LOST],
    "of_builder.any_multigraph_of_4": [
        Wrap("orient", bugs.loses_a_vertex_of_the_witness, "stage 1"),
        Wrap("two_spanning_trees", bugs.loses_a_vertex_of_the_witness, "stage 2"),
        Wrap("red_black_hierarchy", bugs.loses_a_cross_edge, "stage 3"),
    ],
    "of_builder.one_removal_from_any_state": [
        Wrap("SplittingForest", bugs.keeps_the_old_member, "the invariant fails")
    ],
}

TWINS = QUICK | DEEP
