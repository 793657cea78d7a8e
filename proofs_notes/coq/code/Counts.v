(** counts.py: the kinds `single-vertex`, `too-few-edges` and `overbraced`. *)

From Laman Require Export Matching.

Lemma single_vertex_rule_ok fuel n ends : accepts_only (py_single_vertex_rule fuel n ends) (n = 1).
Proof. start py_single_vertex_rule. lia. Qed.

Lemma too_few_edges_rule_ok fuel n ends :
  accepts_only (py_too_few_edges_rule fuel n ends) (size (pairs ends) < 2 * n - 3).
Proof. start py_too_few_edges_rule. rewrite size_pairs. lia. Qed.

Lemma count_spanned_ok fuel n ends vertices place :
  ends_within n ends -> places vertices (size vertices) place ->
  gives (py_count_spanned fuel ends place) (fun count => count = spanned (pairs ends) vertices).
Proof.
  intros Hends [Hplace Hvertex]. start py_count_spanned.
  assert (Hmem : forall v, mem v vertices = negb (place @ v =? NOBODY)).
  { intro v. apply eq_true_iff_eq. rewrite mem_In, In_array, negb_true_iff, Z.eqb_neq.
    split; [intros (i & Hi & <-); rewrite Hplace|]; eauto; lia. }
  (* The count is right for the first k edges. *)
  loop (fun k count => count = spanned (map (edge_at ends) (below k)) vertices).
  - easy.
  - intros k count Hk Hcount. specialize (Hends k Hk). rewrite below_next by lia.
    cbn [map]. unfold edge_at at 1. rewrite spanned_cons, !Hmem.
    go; cases; cbn [negb andb Z.b2z]; lia.
  - intros count ->. go. apply spanned_permuted, Permutation_map, below_range.
Qed.

Lemma overbraced_rule_ok fuel n ends vertices before :
  ends_within n ends -> all_within n vertices ->
  gives (py_overbraced_rule fuel n ends vertices before) (fun '(v, after) => v = NoFault ->
    vertex_set n vertices /\ hd 0 after = spanned (pairs ends) vertices /\
    hd 0 after > 2 * size vertices - 3).
Proof.
  intros Hends Hwithin. start py_overbraced_rule. call first_repeat_ok. intros [i place] Hfirst. go.
  destruct Hfirst as [_ Hplaces]; [easy|]. call count_spanned_ok. intros count Hcount. go.
  destruct before; [change (size []) with 0 in *; lia|]. cbn [set Z.eqb hd]. split; [|lia].
  split; [now apply (places_distinct _ place)|]. split; [|lia].
  intros v (k & Hk & <-)%In_array. auto.
Qed.
