(** The kind `hierarchy`: the six rules together imply Laman's count. *)

From Laman Require Export RedBlack GraphRule HierarchyRule RootRule LeafRule CrossEdgeRule TreeRule.

Lemma red_black_rules_ok fuel n parent leaf cross : maps_vertices n cross ->
  accepts_only (py_red_black_rules fuel n parent leaf cross)
    (laman_count n (mapped cross (cross_size cross))).
Proof.
  intro Hmaps. start py_red_black_rules.
  rule hierarchy_rule_ok as (Hparents & Hjoins & Hone_root & Hhierarchy).
  call count_children_ok. intros number Hcounts. go.
  rule root_rule_ok as Hroot. rule leaf_rule_ok as Hleaf. rule cross_edge_rule_ok as Hcross.
  rule tree_rule_ok as Htree; [now apply andb_prop in Hcross|].
  apply (laman_count_same_edges n (mapped_edges (all_cross_edges cross))).
  - apply Permutation_map. unfold mapped_edges, quadruples. rewrite map_map.
    apply Permutation_map, below_range.
  - apply (red_black_laman n (tree_of parent) leaf). unfold red_black.
    now rewrite Hhierarchy, Hroot, Hleaf, Hcross, Htree.
Qed.

Lemma check_hierarchy_ok fuel n ends parent leaf cross : ends_within n ends ->
  accepts_only (py_check_hierarchy fuel n ends parent leaf cross) (laman_count n (pairs ends)).
Proof.
  intro Hends. start py_check_hierarchy.
  rule graph_rule_ok as [Hmaps Hsame]. rule red_black_rules_ok as Hlaman.
  eapply laman_count_same_edges; eassumption.
Qed.
