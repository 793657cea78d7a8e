(** The trees of a forest in preorder are intervals of numbers, each named after its first. *)

From Laman Require Export Subtrees Rings.

Section Planted.
  Variables (n : Z) (up stop root : Z -> Z).
  Hypothesis Hpreorder : in_preorder n up.
  Hypothesis Hsubtrees : subtrees n up stop.
  Hypothesis Hstop : forall i, 0 <= i < n -> stop i < n -> up (stop i) < i.
  Hypothesis Hroot : forall i, 0 <= i < n ->
    0 <= root i <= i /\ up (root i) = NOBODY /\ forall j, root i < j <= i -> up j <> NOBODY.

  Lemma next_root r : 0 <= r < n -> up r = NOBODY -> stop r < n -> up (stop r) = NOBODY.
  Proof.
    intros Hr Hnone Hmore. pose proof (stop_after _ _ _ Hsubtrees r Hr).
    generalize (Hstop r Hr Hmore) (proj1 Hpreorder (stop r)) (proj2 Hpreorder r (stop r)). lia.
  Qed.

  Lemma in_tree r i : 0 <= r < n -> up r = NOBODY -> 0 <= i < n -> root i = r <-> r <= i < stop r.
  Proof.
    intros Hr Hnone Hi. destruct (Hroot i Hi) as (Hbefore & Htop & Hlast).
    pose proof (stop_after _ _ _ Hsubtrees r Hr). split; intro Hin.
    - generalize (next_root r Hr Hnone) (Hlast (stop r)). lia.
    - generalize (Hlast r) (in_subtree _ _ _ Hsubtrees r (root i) Hr ltac:(lia)). by_cases.
  Qed.

  Lemma own_tree i : 0 <= i < n ->
    0 <= root i <= i /\ i < stop (root i) <= n /\ up (root i) = NOBODY.
  Proof.
    intro Hi. destruct (Hroot i Hi) as (Hbefore & Htop & _).
    generalize (proj1 (in_tree (root i) i ltac:(lia) Htop Hi) eq_refl)
      (stop_after _ _ _ Hsubtrees (root i)). lia.
  Qed.

  Lemma root_of_root i : 0 <= i < n -> up i = NOBODY <-> root i = i.
  Proof.
    intro Hi. destruct (Hroot i Hi) as (Hbefore & Htop & Hlast). specialize (Hlast i).
    split; [lia | congruence].
  Qed.

  Lemma root_of_parent i : 0 <= i < n -> up i <> NOBODY -> root (up i) = root i.
  Proof.
    intros Hi Hsome. destruct (own_tree i Hi) as (Hbefore & Hin & Htop).
    pose proof (proj1 Hpreorder i Hi). apply in_tree; [lia.. |].
    apply (in_subtree _ _ _ Hsubtrees (root i) i); (congruence || lia).
  Qed.

  Lemma planted_rings after before : (forall i, 0 <= i < n ->
      after @ i = (if i + 1 =? stop (root i) then root i else i + 1) /\
      before @ i = (if up i =? NOBODY then stop i - 1 else i - 1)) ->
    rings n root after before.
  Proof.
    intros Hlinks i Hi. destruct (Hlinks i Hi) as [-> ->], (own_tree i Hi)
      as (Hbefore & Hin & Htop).
    assert (Hfollows : forall a b, root i <= a < stop (root i) -> root i <= b < stop (root i) ->
      b = a + 1 \/ b = root i /\ a + 1 = stop (root i) -> follows n root a b).
    { intros a b Ha Hb Hnext. unfold follows, not_between.
      rewrite (proj2 (in_tree (root i) a ltac:(lia) Htop ltac:(lia)) Ha).
      rewrite (proj2 (in_tree (root i) b ltac:(lia) Htop ltac:(lia)) Hb).
      split; [lia|]. intros k Hk. rewrite in_tree by lia. lia. }
    split; [cases; apply Hfollows; lia|].
    destruct (Z.eqb_spec (up i) NOBODY) as [Hself|Hself]; rewrite root_of_root in Hself by easy;
      apply Hfollows; rewrite ?Hself in *; lia.
  Qed.
End Planted.
