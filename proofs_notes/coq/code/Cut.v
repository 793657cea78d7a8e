(** global_rigidity.py's cut_rule: the two vertices listed first part the graph. *)

From Laman Require Export Matching.

Definition overcounted (n : Z) (edges : list edge) : Prop := 4 <= n /\ 2 * n - 3 < size edges.

Lemma is_overcounted_ok fuel n ends : gives (py_is_overcounted fuel n ends) (fun holds =>
  holds = true -> overcounted n (pairs ends)).
Proof. start py_is_overcounted; [intros Hmany%Z.ltb_lt | easy]. split; now rewrite ?size_pairs. Qed.

Lemma one_is_not_listed n vertices : size vertices < n -> exists v, 0 <= v < n /\ ~ In v vertices.
Proof.
  intro Hfew. destruct (forallb (fun v => mem v vertices) (range 0 n)) eqn:Hall.
  - enough (size (range 0 n) <= size vertices) by (rewrite size_range in *; lia).
    apply inj_le, NoDup_incl_length; [apply NoDup_range|].
    intros v Hv. apply mem_In, (forallb_In Hall Hv).
  - apply forallb_false in Hall as (v & Hv%In_range & Hout). exists v.
    now rewrite <- mem_In, Hout.
Qed.

Lemma cut_rule_ok fuel n ends vertices : ends_within n ends -> all_within n vertices ->
  accepts_only (py_cut_rule fuel n ends vertices)
    (overcounted n (pairs ends) /\ parts n (pairs ends) (item vertices 0) (item vertices 1)).
Proof.
  intros Hends Hlisted. start py_cut_rule. call is_overcounted_ok. intros holds Hover. go.
  call first_repeat_ok. intros [i place] Hfirst. go.
  destruct Hfirst as (_ & Hplace & Hvertex); [easy|].
  pose (crosses u v :=
    Z.min (place @ u) (place @ v) = NOBODY /\ 2 <= Z.max (place @ u) (place @ v)).
  (* No edge so far joins a vertex that is not listed to one that is listed after the cut. *)
  loop (fun k _ => forall j, 0 <= j < k -> ~ crosses (ends @ (2 * j)) (ends @ (2 * j + 1))).
  { lia. }
  { intros k last Hk Hnone. specialize (Hends k Hk).
    go; intros j Hj; (destruct (Z.eq_dec j k) as [->|]; [unfold crosses | apply Hnone]); lia. }
  intros last Hnone. go. split; [auto|]. rewrite !item_lookup by lia.
  pose proof (Hplace 0) as Hfirst. pose proof (Hplace 1) as Hsecond.
  exists (fun v => place @ v =? NOBODY). split.
  - destruct (one_is_not_listed n vertices) as (v & Hv & Hout); [lia|].
    assert (Hnowhere : place @ v = NOBODY).
    { destruct (Z.eq_dec (place @ v) NOBODY) as [|[Hin Hback]%Hvertex]; [easy|].
      destruct Hout. apply In_array. eauto. }
    exists v, (vertices @ 2). specialize (Hplace 2). specialize (Hlisted 2).
    repeat split; try lia; try (intro Hsame; rewrite Hsame in *; lia).
  - assert (Hafter : forall v, v <> vertices @ 0 -> v <> vertices @ 1 ->
                       place @ v = NOBODY \/ 2 <= place @ v).
    { intros v Hnot_first Hnot_second. specialize (Hvertex v).
      destruct (Z.eq_dec (place @ v) 0) as [Hat|], (Z.eq_dec (place @ v) 1) as [Hat'|];
        rewrite ?Hat, ?Hat' in Hvertex; lia. }
    intros u v (_ & Hu0 & Hu1) (_ & Hv0 & Hv1) Hedge.
    pose proof (Hafter u Hu0 Hu1) as Hu. pose proof (Hafter v Hv0 Hv1) as Hv.
    destruct Hedge as [Hedge|Hedge];
      apply In_pairs in Hedge as (k & [<- <-]%pair_equal_spec & Hk%Hnone);
      unfold crosses in Hk; cases; (easy || lia).
Qed.
