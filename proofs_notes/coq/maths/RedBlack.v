(** A graph that has a red-black hierarchy meets Laman's count. *)

From Laman Require Export Counting Sparsity.

(** The clauses that the argument uses. *)
Lemma clauses_imply_laman n edges parent leaf cross_edges :
  no_edge_invented edges cross_edges = true -> no_edge_left_out edges cross_edges = true ->
  one_root parent = true -> parents_in_range parent = true -> no_parent_cycle parent = true ->
  one_leaf_a_vertex n leaf = true -> leaves_in_range parent leaf = true ->
  leaves_childless parent leaf = true -> leaves_distinct leaf = true ->
  no_spare_leaf parent leaf = true ->
  x_above_u parent leaf cross_edges = true -> y_above_v parent leaf cross_edges = true ->
  root_rule parent = true -> leaf_is_only_child parent = true ->
  same_grandparent parent cross_edges = true -> different_parents parent cross_edges = true ->
  no_link_cycle cross_edges = true -> one_tree_a_grandparent parent cross_edges = true ->
  laman_count n edges.
Proof.
  intros ? ? ? ? ? <-%Z.eqb_eq. intros.
  apply (laman_count_same_edges _ (mapped_edges cross_edges));
    [now apply contained_both_ways | split].
  - rewrite <- (edge_count parent leaf cross_edges) by assumption.
    apply (f_equal Z.of_nat), map_length.
  - intros X (Hdistinct & Hvertices & Htwo). now apply (subset_count parent leaf).
Qed.

Theorem red_black_laman n parent leaf cross_edges :
  red_black n parent leaf cross_edges = true -> laman_count n (mapped_edges cross_edges).
Proof.
  assert (Hself : forall l, contained l l = true)
    by (intro; apply forallb_forall; intros; apply Nat.leb_refl).
  unfold red_black, hierarchy_rule, leaf_rule, cross_edge_rule, tree_rule.
  rewrite !andb_true_iff. intro.
  apply (clauses_imply_laman n _ parent leaf cross_edges); (apply Hself || tauto).
Qed.
