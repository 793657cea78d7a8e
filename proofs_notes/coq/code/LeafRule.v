(** The Leaf rule: a node other than the root is an only child if and only if it is a leaf. *)

From Laman Require Export Trees.

Lemma leaf_rule_ok fuel parent number : parents_are_nodes parent -> counts parent number ->
  accepts_only (py_leaf_rule fuel parent number) (leaf_rule (tree_of parent) = true).
Proof.
  intros Hparents [_ Hnumber]. start py_leaf_rule. set (tree := tree_of parent) in *.
  (* Each node so far obeys the rule. *)
  apply (wp_each _ (fun x => is_root tree x = true \/ only_child tree x = childless tree x)).
  - intros x Hx. specialize (Hparents x). unfold only_child, childless, tree.
    rewrite is_root_in_tree, parent_or_nobody. fold tree.
    go; auto; right; rewrite <- !Hnumber by lia; cases; (easy || lia).
  - intro Hall. go. apply andb_true_intro.
    split; apply forallb_forall; intros x [->| ->]%In_tree%Hall; auto; destruct childless;
      apply orb_true_r.
Qed.
