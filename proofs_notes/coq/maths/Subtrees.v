(** A forest that is numbered in preorder: each subtree is an interval of numbers. *)

From Laman Require Export Finite ByCases.

(** Each parent comes before its child, and what lies between the two lies below the parent. *)
Definition in_preorder (n : Z) (up : Z -> Z) : Prop :=
  (forall i, 0 <= i < n -> -1 <= up i < i) /\
  forall j k, 0 <= k < n -> 0 <= j -> up k < j < k -> up k <= up j.

(** The subtree of i is the numbers from i to before [stop i]. *)
Record subtrees (n : Z) (up stop : Z -> Z) : Prop := {
  parent_before : forall i, 0 <= i < n -> -1 <= up i < i;
  stop_after : forall i, 0 <= i < n -> i < stop i <= n;
  in_subtree : forall i j, 0 <= i < n -> 0 <= j < n -> j <> i ->
    i <= j < stop i <-> i <= up j < stop i
}.

Lemma subtrees_exist n up : in_preorder n up -> exists stop, subtrees n up stop /\
  forall i, 0 <= i < n -> stop i < n -> up (stop i) < i.
Proof.
  intros [Hbefore Hnested].
  destruct (finite_choice n (fun i e =>
    i < e <= n /\ (e < n -> up e < i) /\ forall j, i < j < e -> i <= up j)) as [stop Hstop].
  { intros i Hi.
    assert (Hgrow : forall e, i + 1 <= e -> e <= n -> exists s,
      i < s <= e /\ (s < e -> up s < i) /\ forall j, i < j < s -> i <= up j).
    { intros e He. pattern e. revert e He.
      apply Z.le_ind; [now intros ? ? -> | exists (i + 1); repeat split; lia|].
      intros e He IH Hless. destruct IH as (s & Hs & Hout & Hin); [lia|].
      destruct (Z_lt_dec s e); [exists s; repeat split; auto; lia|].
      destruct (Z_lt_dec (up e) i); [exists s | exists (e + 1)]; replace s with e in * by lia;
        repeat split; auto; try lia.
      intros j Hj. specialize (Hin j). destruct (Z.eq_dec j e) as [->|]; lia. }
    apply Hgrow; lia. }
  exists stop. split; [split; [easy | now apply Hstop |] | now apply Hstop].
  intros i j Hi Hj Hother. destruct (Hstop i Hi) as (Hrange & Hout & Hin).
  generalize (Hbefore j Hj) (Hin j) (Hnested (stop i) j Hj).
  destruct (Z.eq_dec j (stop i)) as [->|]; lia.
Qed.

Section Subtrees.
  Variables (n : Z) (up stop : Z -> Z).
  Hypothesis Hsubtrees : subtrees n up stop.
  Let Hbefore := parent_before _ _ _ Hsubtrees.
  Let Hafter := stop_after _ _ _ Hsubtrees.
  Let Hinside := in_subtree _ _ _ Hsubtrees.

  Lemma subtrees_nested i j : 0 <= i < n -> i <= j < stop i -> stop j <= stop i.
  Proof.
    intros Hi Hj. pose proof (Hafter i Hi) as Hstop.
    generalize (Hafter j) (Hbefore (stop i)) (Hinside i (stop i)) (Hinside j (stop i)). by_cases.
  Qed.

  Lemma child_inside j : 0 <= j < n -> up j <> -1 -> up j < j < stop (up j).
  Proof. intros Hj Hup. generalize (Hbefore j Hj) (Hafter (up j)) (Hinside (up j) j). lia. Qed.

  Lemma under_a_child i : 0 <= i < n -> forall j, 0 <= j < n -> i < j < stop i ->
    exists c, 0 <= c < n /\ up c = i /\ c <= j < stop c.
  Proof.
    intro Hi. refine (finite_induction n (fun j => j) _ _). intros j Hj IH Hwithin.
    pose proof (Hafter j Hj) as Hstop. destruct (Z.eq_dec (up j) i); [exists j; lia|].
    generalize (Hbefore j Hj) (Hinside i j Hi Hj). intros Hup Hin.
    destruct (IH (up j)) as (c & Hc & Hchild & Hbelow); [lia..|].
    exists c. specialize (Hinside c j Hc Hj). lia.
  Qed.

  (** The children of i are i + 1, and then the end of each child's subtree. *)
  Lemma first_child i : 0 <= i < n -> i + 1 < stop i -> up (i + 1) = i.
  Proof. intros Hi Hmore. generalize (Hafter i) (Hbefore (i + 1)) (Hinside i (i + 1)). lia. Qed.

  Lemma no_child_within j c : 0 <= j < n -> j < c < stop j -> up c <> up j.
  Proof. intros Hj Hc. generalize (Hafter j) (Hbefore j) (Hinside j c). lia. Qed.

  Lemma next_child j : 0 <= j < n -> 0 <= up j -> stop j < stop (up j) -> up (stop j) = up j.
  Proof.
    intros Hj Hup Hmore. generalize (Hbefore j Hj) (Hafter j Hj) (Hafter (up j)). intros.
    destruct (under_a_child (up j) ltac:(lia) (stop j)) as (c & Hc & Hchild & Hbelow); [lia..|].
    destruct (Z.eq_dec c (stop j)); [congruence|]. destruct (Z.eq_dec c j); [subst; lia|].
    generalize (no_child_within j c) (no_child_within c j). lia.
  Qed.
End Subtrees.
