(** The Cross-edge rule: a cross edge's ends have the same grandparent but different parents. *)

From Laman Require Export Trees.

Lemma cross_edge_rule_ok fuel parent cross : parents_are_nodes parent -> joins_nodes parent cross ->
  accepts_only (py_cross_edge_rule fuel parent cross)
    (cross_edge_rule (tree_of parent) (all_cross_edges cross) = true).
Proof.
  intros Hparents Hjoins. start py_cross_edge_rule.
  (* Each cross edge so far obeys the rule. *)
  apply (wp_each _ (fun k =>
    let p := parent @ (cross_x cross k) in let q := parent @ (cross_y cross k) in
    p <> NOBODY /\ q <> NOBODY /\ parent @ p <> NOBODY /\ parent @ p = parent @ q /\ p <> q)).
  - intros k Hk. specialize (Hjoins k Hk).
    pose proof (Hparents (cross_x cross k)) as Hp. pose proof (Hparents (cross_y cross k)) as Hq.
    unfold cross_x, cross_y in *. go. lia.
  - intro Hall. go. apply andb_true_intro. split; apply each_link; intros k Hk%Hall.
    + unfold grandparent. rewrite !parent_in_tree. cases; try lia.
      rewrite !parent_in_tree. cases; try lia. now apply Z.eqb_eq.
    + rewrite !parent_or_nobody. cases; [lia | easy].
Qed.
