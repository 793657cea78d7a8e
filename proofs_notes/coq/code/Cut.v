(** global_rigidity.py's cut_rule: the two vertices listed first cut off the others. *)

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

(** No edge joins a vertex that is not listed to one that is listed after the first two. *)
Lemma is_cut_by_places n edges vertices place :
  all_within n vertices -> places vertices (size vertices) place -> 2 < size vertices < n ->
  (forall u v, adjacent edges u v -> 2 <= place @ u -> place @ v <> NOBODY) ->
  is_cut n edges vertices.
Proof.
  intros Hlisted Hplaces Hsize Hclosed. pose proof Hplaces as [Hplace Hvertex].
  assert (Hin : forall v, place @ v <> NOBODY -> In v vertices)
    by (intros v [? ?]%Hvertex; apply In_array; eauto).
  assert (Hafter : forall v, v <> vertices @ 0 -> v <> vertices @ 1 ->
                     place @ v = NOBODY \/ 2 <= place @ v).
  { intros v Hnot_first Hnot_second. specialize (Hvertex v).
    destruct (Z.eq_dec (place @ v) 0) as [Hat|], (Z.eq_dec (place @ v) 1) as [Hat'|];
      rewrite ?Hat, ?Hat' in Hvertex; lia. }
  assert (Hparts : parts n edges (vertices @ 0) (vertices @ 1)).
  { pose proof (Hplace 0) as Hfirst. pose proof (Hplace 1) as Hsecond.
    exists (fun v => place @ v =? NOBODY). split.
    - destruct (one_is_not_listed n vertices) as (v & Hv & Hout); [lia|].
      assert (Hnowhere : place @ v = NOBODY)
        by (destruct (Z.eq_dec (place @ v) NOBODY); [easy | now destruct Hout; apply Hin]).
      exists v, (vertices @ 2). specialize (Hplace 2). specialize (Hlisted 2).
      repeat split; try lia; try (intro Hsame; rewrite Hsame in *; lia).
    - intros u v (_ & Hu0 & Hu1) (_ & Hv0 & Hv1) Hedge.
      pose proof (Hafter u Hu0 Hu1) as Hu. pose proof (Hafter v Hv0 Hv1) as Hv.
      pose proof (Hclosed u v Hedge) as Hthere.
      pose proof (Hclosed v u (proj1 (or_comm _ _) Hedge)) as Hback. cases; (easy || lia). }
  assert (Hset : vertex_set n vertices).
  { split; [now apply (places_distinct _ place)|]. split; [|lia].
    intros v (i & Hi & <-)%In_array. auto. }
  destruct vertices as [|a [|b side]]; [now destruct Hsize.. |].
  exists a, b, side. repeat (split; [easy|]). intros u v Hu Hedge. apply Hin, (Hclosed u); [easy|].
  destruct Hset as [[Ha [Hb _]%NoDup_cons_iff]%NoDup_cons_iff _].
  destruct (Hafter u) as [Hnowhere|]; [intros ->; auto with datatypes.. | | easy].
  assert (In u (a :: b :: side)) as (i & Hi & <-)%In_array by auto with datatypes.
  specialize (Hplace i Hi). lia.
Qed.

Lemma cut_rule_ok fuel n ends vertices : ends_within n ends -> all_within n vertices ->
  accepts_only (py_cut_rule fuel n ends vertices)
    (overcounted n (pairs ends) /\ is_cut n (pairs ends) vertices).
Proof.
  intros Hends Hlisted. start py_cut_rule. call is_overcounted_ok. intros holds Hover. go.
  call first_repeat_ok. intros [i place] Hfirst. go.
  destruct Hfirst as [_ Hplaces]; [easy|].
  pose (crosses u v :=
    Z.min (place @ u) (place @ v) = NOBODY /\ 2 <= Z.max (place @ u) (place @ v)).
  (* No edge so far joins a vertex that is not listed to one that is listed after the cut. *)
  loop (fun k _ => forall j, 0 <= j < k -> ~ crosses (ends @ (2 * j)) (ends @ (2 * j + 1))).
  { lia. }
  { intros k last Hk Hnone. specialize (Hends k Hk).
    go; intros j Hj; (destruct (Z.eq_dec j k) as [->|]; [unfold crosses | apply Hnone]); lia. }
  intros last Hnone. go. split; [auto|]. apply (is_cut_by_places _ _ _ place); [easy.. | lia |].
  intros u v [Hedge|Hedge];
    apply In_pairs in Hedge as (k & [<- <-]%pair_equal_spec & Hk%Hnone); unfold crosses in Hk; lia.
Qed.
