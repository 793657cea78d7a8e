(** When no vertex is live, what has grown is a red-black hierarchy. *)

From Laman Require Export Crossings.

Section Finished.
  Context {n count : Z} {edges : list edge} {up low outer inner u v x y : Z -> Z} {live :
    Z -> bool}.
  Notation m := (size edges).
  Hypothesis Hcrossed : crossed n count up low m u v x y.

  (** Each grandchild has a path downhill to the one that has no way out. *)
  Lemma crossed_connected g a b : grandchild count up a g -> grandchild count up b g ->
    path x y (fun k => 0 <= k < m) a b.
  Proof.
    destruct (downhill Hcrossed) as [height Hdown].
    assert (Hsink : forall c, 0 <= c < count -> grandchild count up c g ->
      exists s, grandchild count up s g /\ ~ In s (table m x) /\
      path x y (fun k => 0 <= k < m) c s).
    { refine (finite_induction count height _ _). intros c _ IH Hc.
      destruct (in_dec Z.eq_dec c (table m x)) as [(k & Hk & <-)%In_table|]; [|eauto using path].
      destruct (cousins Hcrossed k Hk) as (_ & h & Hx & Hy).
      replace h with g in * by (unfold grandchild, child in *; lia).
      destruct (IH (y k)) as (s & Hs & Hnone & Hpath); [apply Hy | auto.. |].
      exists s. do 2 (split; [easy|]).
      apply (path_join _ _ _ _ (y k)); [now apply path_edge | easy]. }
    intros Ha Hb. destruct (Hsink a) as (s & Hs & Hnone & Hpath); [apply Ha | easy |].
    destruct (Hsink b) as (t & Ht & Hnot & Hback); [apply Hb | easy |].
    rewrite (one_sink Hcrossed g s t) in Hpath by easy. eauto using path.
  Qed.

  (** The nodes from which the cross edges other than k lead to [x k]. *)
  Inductive upstream (k : Z) : Z -> Prop :=
  | upstream_self : upstream k (x k)
  | upstream_edge j : 0 <= j < m -> j <> k -> upstream k (y j) -> upstream k (x j).

  Lemma crossed_no_cycle k : 0 <= k < m -> ~ path x y (fun j => 0 <= j < m /\ j <> k) (x k) (y k).
  Proof.
    intros Hk Hpath. destruct (downhill Hcrossed) as [height Hdown].
    assert (Hhigher : forall a, upstream k a -> height (x k) <= height a)
      by (induction 1 as [|j Hj%Hdown]; lia).
    assert (Hclosed : forall a b, path x y (fun j => 0 <= j < m /\ j <> k) a b -> upstream k a <->
      upstream k b).
    { induction 1 as [|j [Hj Hother]| |]; try tauto. split; [|now apply upstream_edge].
      inversion 1 as [Hsame|i Hi _ Hrest Hsame]; apply Hcrossed in Hsame; (congruence || easy). }
    apply Hclosed, proj1 in Hpath. specialize (Hhigher _ (Hpath (upstream_self k))).
    specialize (Hdown k Hk). lia.
  Qed.

  Hypothesis Hgrown : grown n count up low outer inner live.
  Hypothesis Hnested : nested n outer inner live.
  Hypothesis Hdone : forall w, live w = false.

  Theorem finished : same_graph (table m (fun k => (u k, v k))) edges ->
    red_black_hierarchy n edges count up low u v x y.
  Proof.
    intro Hedges. pose proof (root_first Hgrown) as Hroot.
    pose proof (parents_first Hgrown) as Hparents.
    assert (Hfirst : forall a, 0 <= a < count -> up a = NOBODY <-> a = 0)
      by (intros a Ha; specialize (Hparents a); destruct (Z.eq_dec a 0) as [->|]; lia).
    split; try easy; try apply Hcrossed; eauto using crossed_connected, crossed_no_cycle.
    - split.
      + apply (number_one count _ 0); [lia|]. intros. rewrite Z.eqb_eq. auto.
      + exists (fun a => a). intros a Ha. generalize (Hparents a) (Hfirst a). lia.
    - intros a b Ha Hb Hsame%(same_low Hgrown); [|easy..]. now apply (finished_alone Hnested).
    - apply Hgrown.
    - intros root Hnode ->%Hfirst; [|easy]. exists 1, 2. split; [easy|]. intro c. unfold child.
      generalize (Hparents c) (Hfirst c). lia.
    - intros a p Hchild. rewrite (only_children Hgrown a p Hchild), (childless_low Hgrown).
      split; intros (w & Hw); exists w; intuition.
  Qed.
End Finished.
