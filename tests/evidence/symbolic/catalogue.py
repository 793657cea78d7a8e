"""Each property, with its twins: the same property with a bug planted, which must be refuted."""

from evidence.symbolic import bugs
from evidence.symbolic.bugs import Edit, Wrap

ACCEPTED = "AssertionError"
KERNEL = "check_hierarchy: post:"
RED_BLACK = "red_black_rules: post:"
CYCLES_PASS = Edit("hierarchy.tree_rule", "if a == b:", "if False:", ACCEPTED)
NO_TREE_RULE = Edit("hierarchy.red_black_rules", "or tree_rule(parent, cross)", "", ACCEPTED)
TIGHT_IS_OVERBRACED = Edit("counts.overbraced_rule", "count <= 2", "count < 2")
FORESTS_SUFFICE = Wrap("decide", bugs.takes_two_forests_for_proof, "the answers differ")
CROSS_EDGE_LOST = Wrap("decide", bugs.loses_a_cross_edge, "the kernel rejects it")

QUICK = {
    "of_verifier.doubled_edge_is_rejected": [NO_TREE_RULE],
    "of_verifier.any_cross_edge": [
        Edit("hierarchy.beta_clause", "first[y] <= first[leaf[v]]", "first[y] < first[leaf[v]]"),
        Edit("hierarchy.cross_edge_rule", "if p == q:", "if x == y:"),
    ],
    "of_verifier.any_vertex_count": [
        Edit("counts.single_vertex_rule", "n != 1 or", "n > 2 or"),
        Edit("counts.too_few_edges_rule", "m >= 2", "m > 2"),
    ],
    "of_verifier.any_set_of_3": [TIGHT_IS_OVERBRACED],
    "of_structures.any_turns": [Edit("supported.slack_rule", "onward[u] > 1", "onward[u] > 2")],
    "of_structures.any_speeds": [Edit("placed.flex_rule", "r != NOBODY", "r == 0")],
    "of_structures.any_gates": [Edit("located.gates_rule", "v >= located", "v > located")],
    "of_builder.any_cone_of_5": [FORESTS_SUFFICE, CROSS_EDGE_LOST],
    "of_builder.any_removals_from_4": [
        Wrap("SplittingForest", bugs.keeps_the_old_size, "the invariant fails")
    ],
}

DEEP = {
    "of_verifier.k4_is_rejected": [CYCLES_PASS],
    "of_verifier.k4_with_tail_is_rejected": [NO_TREE_RULE],
    "of_verifier.any_tree_of_3": [
        Edit("hierarchy.alpha_clause", "not 0 <= x < len", "not x < len", "IndexError"),
        Edit("hierarchy.hierarchy_rule", " or beta_clause(parent, order, leaf, cross)", ""),
    ],
    "of_verifier.any_tree_of_5": [
        Edit("hierarchy.beta_clause", "0 <= y < nodes", "-nodes <= y < nodes", KERNEL)
    ],
    "of_verifier.any_one_entry": [
        Edit("hierarchy.alpha_clause", "not 0 <= x <", "not -len(children) <= x <", RED_BLACK)
    ],
    "of_verifier.any_mapped_edges": [Edit("hierarchy.graph_rule", "k != NOBODY", "k > 0")],
    "of_verifier.any_parents": [
        Edit("trees.count_children", "children[p] += 1", "children[p] = 1"),
        Edit("trees.bottom_up", "done[p] == children[p]", "done[p] == 1"),
        Edit("trees.first_missing", "x += 1", "x += 1; break"),
        Edit("trees.preorder_intervals", "after[p] += size[x]", "after[p] += 1"),
        Edit("hierarchy.root_rule", "!= 2", "< 2"),
        Edit("hierarchy.leaf_rule", "1) != (children[x] == 0)", "1) and children[x] != 0"),
        Edit("trees.grandparent", "if p == NOBODY", "if p <= 1"),
    ],
    "of_verifier.any_leaves": [Edit("hierarchy.alpha_clause", "len(leaf) != n", "len(leaf) < n")],
    "of_verifier.any_cousins": [Edit("hierarchy.tree_rule", "tree_under[g] = x", "pass")],
    "of_verifier.any_leaders": [Edit("trees.find", "= leader[leader[x]]", "= x")],
    "of_verifier.any_list_of_3": [
        Edit("matching.first_stranger", "values[i] < n", "values[i] <= n"),
        Edit("matching.listing_rule", "i != NOBODY", "i > 0"),
        Edit("matching.first_repeat", "!= NOBODY:", "> 0:"),
        Edit("matching.matching_rule", "range(len(place)):", "range(1, len(place)):"),
        Edit("matching.renumbered", "= place[ends[p]]", "= ends[p]"),
    ],
    "of_verifier.any_two_edges": [
        Edit("edges.chain_edges", "following[2 * k] = first[v]", "pass"),
        Edit("edges.surplus", "spare[v] -= 1", "pass"),
        Edit("edges.first_non_edge", "]] != u", "]] == NOBODY"),
    ],
    "of_verifier.any_pair": [
        Edit("edges.has_edge", " or (s == v and t == u)", ""),
        Edit("edges.mapped_ends", "cross.v[k]", "cross.v[0]"),
    ],
    "of_verifier.any_set_of_5": [TIGHT_IS_OVERBRACED],
    "of_verifier.any_places": [Edit("counts.count_spanned", "+= 1", "= 1")],
    "of_verifier.any_steps_to_4": [
        Edit("henneberg.henneberg_rule", "built, min(i, j), max(i, j)", "built, i, j")
    ],
    "of_verifier.any_steps_to_5": [
        Edit("henneberg.henneberg_rule", "found = take_edge(built, u, v)", "return None")
    ],
    "of_verifier.any_slots": [Edit("henneberg.take_edge", "built[slot] = NOBODY", "pass")],
    "of_verifier.any_basis": [
        Edit("rank.rank_at_least", "if flat.basis != flat.rank", "if flat.basis > flat.rank")
    ],
    "of_verifier.any_cover": [
        Edit("rank.sets_rule", "last_set[v] = s", "pass"),
        Edit("rank.sum_of_sets", "total +=", "total ="),
        Edit("rank.rank_at_most", "total != rank", "total < rank"),
    ],
    "of_verifier.any_two_sets": [
        Edit("rank.mark_members", "range(cover.start[s],", "range(0,"),
        Edit("rank.covered_edges", "next_cell[cells] = first_cell[u]", "pass"),
    ],
    "of_verifier.any_marks": [Edit("rank.tick_edges", "p = following[p]", "break")],
    "of_verifier.any_heads": [Edit("circuits.arcs_rule", "tail > low + 1", "tail > low + 2")],
    "of_verifier.any_two_arcs": [
        Edit("circuits.width", " - rows.start[r]", ""),
        Edit("circuits.arcs_rule", "not low <= head", "not 0 <= head"),
    ],
    "of_verifier.any_circuit_edge": [
        Edit("circuits.open_arcs", "k += 1", "pass"),
        Edit("circuits.independence_rule", "if fault is not None", "if False"),
    ],
    "of_verifier.any_virtual_arc": [
        Edit("circuits.virtual_arcs_rule", "low <= q < high", "low <= q <= high"),
        Edit("circuits.mark_region", "start[first[c]]", "start[c]"),
    ],
    "of_verifier.any_last_circuit": [
        Edit("circuits.real_arcs_rule", "if k != NOBODY", "if k == 0"),
        Edit("circuits.circuits_rule", "or real_arcs_rule(n, ends, flat.circuits, flat.arcs)", ""),
    ],
    "of_verifier.any_regions": [Edit("stress.regions_rule", "c = first[c] - 1", "c -= 1")],
    "of_verifier.any_stress": [
        Edit("stress.bridges_rule", "total != rank", "total < rank"),
        Edit("stress.stress_rule", " - sum_of_sets(flat.regions)", ""),
    ],
    "of_verifier.any_path": [Edit("global_rigidity.fan_rule", "taken_by[w] = v", "pass")],
    "of_verifier.any_global_proof": [
        Edit("global_rigidity.is_overcounted", "2 > 2", "2 >= 2"),
        Edit("global_rigidity.one_region_rule", "c) == 2", "c) < 2"),
        Edit("global_rigidity.globally_rigid_rule", " or fan_rule(n, ends, flat.fans, n)", ""),
    ],
    "of_verifier.any_cut": [Edit("global_rigidity.cut_rule", "j) >= 2", "j) > 2")],
    "of_verifier.any_bridge": [
        Edit("global_rigidity.bridge_rule", " or cover.entries[at + 1] != 1", "")
    ],
    "of_verifier.any_claim": [
        Edit("claims.rigidity_claim", "flat.rank == 2 * n - 3", "flat.rank >= 2 * n - 4"),
        Edit("claims.redundancy_claim", "regions) == flat.rank", "regions) > 0"),
        Edit("claims.global_claim", "n <= 3", "n <= 4"),
        Edit("claims.implies", "claim != NOBODY and ", ""),
    ],
    "of_verifier.any_kind": [
        Edit("claims.claim_of", "flat.rank == len(ends) // 2 == 2", "flat.rank == 2"),
        Edit("entry.kind_rule", "return single_vertex_rule(n, ends)", "return None"),
        Edit("entry.check", "if follows(n, ends, question, flat, claim)", "if claim != LAMAN"),
    ],
    "of_verifier.any_rank": [
        Edit(
            "claims.claim_of", "flat.rank == len(ends) // 2 == 2", "flat.rank == 2", "judge: post:"
        ),
        Edit(
            "claims.global_claim",
            "is_lacking = ",
            "return GLOBALLY_RIGID; _ = ",
            "judge_flat: post:",
        ),
    ],
    "of_structures.any_question": [
        Edit("question.question_rule", "anchors < 3", "anchors < 2"),
        Edit("entry.is_of_structure", "return SUPPORTED <=", "return SUPPORTED <"),
    ],
    "of_structures.any_supports": [
        Edit("question.count_reactions", "total += reactions", "total += min(reactions, 1)"),
        Edit("supported.grounded", "ground += held[v]", "ground += 1"),
        Edit("placed.row_starts", "max(0, r - reactions)", "(r - reactions)"),
        Edit("placed.write_reactions", "= 1 - k", "= 1"),
    ],
    "of_structures.any_moving": [
        Edit("supported.moving_rule", "in range(size)", "in range(n - 1)"),
        Edit("supported.supported_rule", " or moving_rule(n, size, flat)", ""),
    ],
    "of_structures.any_bound": [
        Edit("located.anchored", "whole[at] = u", "whole[at] = 0"),
        Edit("located.edges_below", "at += 2", "pass"),
    ],
    "of_structures.any_region": [Edit("located.outside_rule", "last >= region", "last > region")],
    "of_structures.any_edge_at_gates": [
        Edit("located.keeps_within", " and gates.entries[at + 1] == b", "")
    ],
    "of_structures.any_located": [
        Edit("located.located_rule", "outside_rule(flat.cover, region) or ", "")
    ],
    "of_structures.any_rows": [
        Edit("matrices.is_ascending", "entries[i] + 1", "entries[i]"),
        Edit("matrices.count_leading", "1 - is_leading[last]", "1"),
    ],
    "of_structures.any_values": [
        Edit("matrices.has_values", "return len(value) ==", "return len(value) >="),
        Edit("matrices.first_nonzero_row", "] += value", "] = value"),
        Edit("elimination.residue", "x // modulus", "abs(x) // modulus"),
    ],
    "of_structures.any_order": [Edit("elimination.pivot_rule", "return steps_rule", "steps_rule")],
    "of_structures.any_inverses": [Edit("elimination.steps_rule", "row[j] += value[t]", "pass")],
    "of_structures.any_substitution": [Edit("elimination.substitute", "return j", "pass")],
    "of_structures.any_coordinates": [
        Edit("placed.write_bars", "xy[v + axis] - xy[u + axis]", "xy[u + axis] - xy[v + axis]"),
        Edit("structures.as_listed", "vertices[i] + 1]", "vertices[i]]"),
    ],
    "of_structures.any_forces": [Edit("placed.self_stress_rule", "s != NOBODY", "s > 0")],
    "of_structures.any_second_joint": [
        Edit("placed.stop_free_body", "xy[1] - xy[3]", "xy[3] - xy[1]"),
        Edit("placed.placed_rule", "xy[0] == xy[2] and", "xy[0] == xy[2] or"),
    ],
    "of_structures.any_counts": [Edit("structures.first_order_claim", ") < unk", ") <= unk")],
    "of_structures.any_listing": [
        Edit(
            "structures.structure_rule", "renumbered(flat.vertices, question.held)", "question.held"
        )
    ],
    "of_structures.any_claim_of_structure": [
        Edit("structures.structure_implies", "is_held and bars", "bars"),
        Edit("entry.follows", "return structure_", "return claim == LAMAN or structure_"),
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
