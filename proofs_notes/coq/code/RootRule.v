(** The Root rule: the root has exactly two children. *)

From Laman Require Export Trees.

Lemma root_rule_ok fuel parent number : counts parent number -> one_root (tree_of parent) = true ->
  accepts_only (py_root_rule fuel parent number) (root_rule (tree_of parent) = true).
Proof.
  intros [_ Hnumber] Hone. start py_root_rule.
  (* Each root so far has two children. *)
  apply (wp_each _ (fun x => parent @ x = NOBODY -> number @ x = 2)); [intros x Hx; now go|].
  intro Hall. go. unfold one_root, root_rule in *.
  assert (Hroot : In (hd NOBODY (roots (tree_of parent))) (roots (tree_of parent)))
    by (destruct (roots _); [easy | now left]).
  apply filter_In in Hroot as [Hnode%In_tree Hroot]. rewrite is_root_in_tree in Hroot.
  apply Z.eqb_eq. rewrite <- Hnumber by easy. now apply Hall, Z.eqb_eq.
Qed.
