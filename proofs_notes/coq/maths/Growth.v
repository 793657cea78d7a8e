(** The tree T as far as it is built, and how a level adds to it. *)

From Laman Require Export NamedTrees.

(** [low v] is the deepest node that holds v. For a live v it stands for v's tree in [inner], and
    its parent for v's tree in [outer]. For any other it is v's leaf. *)
Record grown (n count : Z) (up low outer inner : Z -> Z) (live : Z -> bool) : Prop := {
  root_first : 3 <= count /\ up 0 = NOBODY;
  parents_first : forall a, 0 < a < count -> 0 <= up a < a /\ (up a = 0 <-> a <= 2);
  childless_low : forall a, is_leaf count up a <-> exists v, 0 <= v < n /\ low v = a;
  same_low : forall v w, 0 <= v < n -> 0 <= w < n -> low v = low w <-> inner v = inner w;
  same_parent : forall v w, 0 <= v < n -> 0 <= w < n -> live v = true -> live w = true ->
    up (low v) = up (low w) <-> outer v = outer w;
  low_siblings : forall v a, 0 <= v < n -> live v = true -> child count up a (up (low v)) ->
    is_leaf count up a;
  only_children : forall a p, child count up a p ->
    (forall c, child count up c p -> c = a) <-> exists v, 0 <= v < n /\ live v = false /\ low v = a
}.
Arguments root_first {n count up low outer inner live}.
Arguments parents_first {n count up low outer inner live}.
Arguments childless_low {n count up low outer inner live}.
Arguments same_low {n count up low outer inner live}.
Arguments same_parent {n count up low outer inner live}.
Arguments low_siblings {n count up low outer inner live}.
Arguments only_children {n count up low outer inner live}.

Lemma low_is_leaf {n count up low outer inner live} v : grown n count up low outer inner live ->
  0 <= v < n -> 0 < low v < count /\ forall c, ~ child count up c (low v).
Proof.
  intros Hgrown Hv. destruct (proj2 (childless_low Hgrown (low v))) as [Hnode Hnone]; [eauto|].
  split; [|easy]. generalize (Hnone 1) (root_first Hgrown) (parents_first Hgrown 1). unfold child.
  lia.
Qed.

(** A level gives a new node, below its old one, to each tree of [pieces] that was live. *)
Record extended (n count more : Z) (up new_up low new_low pieces : Z -> Z) (live : Z -> bool) := {
  old_nodes : count <= more /\ forall a, 0 <= a < count -> new_up a = up a;
  finished_low : forall v, 0 <= v < n -> live v = false -> new_low v = low v;
  new_node : forall v, 0 <= v < n -> live v = true ->
    count <= new_low v < more /\ new_up (new_low v) = low v;
  node_a_piece : forall v w, 0 <= v < n -> 0 <= w < n -> live v = true -> live w = true ->
    new_low v = new_low w <-> pieces v = pieces w;
  piece_a_node : forall a, count <= a < more ->
    exists v, 0 <= v < n /\ live v = true /\ new_low v = a
}.
Arguments old_nodes {n count more up new_up low new_low pieces live}.
Arguments finished_low {n count more up new_up low new_low pieces live}.
Arguments new_node {n count more up new_up low new_low pieces live}.
Arguments node_a_piece {n count more up new_up low new_low pieces live}.
Arguments piece_a_node {n count more up new_up low new_low pieces live}.

Section Level.
  Context {n count more : Z} {up new_up low new_low outer inner pieces : Z -> Z}.
  Context {live : Z -> bool}.
  Hypothesis Hgrown : grown n count up low outer inner live.
  Hypothesis Hextended : extended n count more up new_up low new_low pieces live.

  Lemma new_child c p : child more new_up c p <->
    child count up c p \/ exists v, 0 <= v < n /\ live v = true /\ new_low v = c /\ low v = p.
  Proof.
    destruct (old_nodes Hextended) as [Hmore Hold]. unfold child. split.
    - intros (Hc & Hp & <-). destruct (Z_lt_dec c count); [left | right].
      + rewrite Hold in * by lia. generalize (root_first Hgrown) (parents_first Hgrown c).
        destruct (Z.eq_dec c 0) as [->|]; lia.
      + destruct (piece_a_node Hextended c) as (v & Hv & Hlive & <-); [lia|]. exists v.
        now destruct (new_node Hextended v Hv Hlive).
    - intros [Hchild|(v & Hv & Hlive & <- & <-)]; [rewrite Hold; lia|].
      generalize (new_node Hextended v Hv Hlive) (proj1 (low_is_leaf v Hgrown Hv)). lia.
  Qed.

  Lemma new_low_old v : 0 <= v < n -> new_low v < count -> live v = false /\ new_low v = low v.
  Proof.
    intros Hv Hold. generalize (new_node Hextended v Hv) (finished_low Hextended v Hv).
    destruct (live v); [lia | auto].
  Qed.

  Context {new_live : Z -> bool}.
  Hypothesis Hlevel : nested n outer inner live.
  Hypothesis Hnext : nested n inner pieces new_live.

  Lemma was_live v : 0 <= v < n -> new_live v = true -> live v = true.
  Proof.
    intros Hv (w & Hw & Hsame & Hother)%(live_if_split Hnext); [|easy].
    destruct (live v) eqn:Hdone; [easy|]. now rewrite (finished_alone Hlevel v w) in Hother.
  Qed.

  Lemma same_new_low v w : 0 <= v < n -> 0 <= w < n -> new_low v = new_low w <->
    pieces v = pieces w.
  Proof.
    assert (Hfinished : forall v w, 0 <= v < n -> 0 <= w < n -> live v = false ->
      new_low w = new_low v \/ pieces w = pieces v -> w = v).
    { clear v w. intros v w Hv Hw Hdone Hsame. apply (finished_alone Hlevel); try easy.
      destruct Hsame as [Hsame|]; [|now apply (within_parent Hnext)].
      rewrite (finished_low Hextended v) in Hsame by easy.
      destruct (low_is_leaf v Hgrown Hv) as [Hold _].
      destruct (new_low_old w Hw); [lia|]. apply (same_low Hgrown); congruence || easy. }
    intros Hv Hw. destruct (live v) eqn:Hone;
      [destruct (live w) eqn:Hother; [now apply Hextended|]|].
    - split; intro; now rewrite (Hfinished w v) by auto.
    - split; intro; now rewrite (Hfinished v w) by auto.
  Qed.

  Lemma new_leaf a : is_leaf more new_up a <-> exists v, 0 <= v < n /\ new_low v = a.
  Proof.
    destruct (old_nodes Hextended) as [Hmore _]. unfold is_leaf. setoid_rewrite new_child. split.
    - intros [Ha Hnone]. destruct (Z_lt_dec a count).
      + destruct (proj1 (childless_low Hgrown a)) as (v & Hv & <-); [split; [lia | firstorder]|].
        exists v. split; [easy|]. destruct (live v) eqn:Hlive; [|now apply Hextended].
        destruct (Hnone (new_low v)). right. eauto.
      + destruct (piece_a_node Hextended a) as (v & Hv & _ & <-); [lia | eauto].
    - intros (v & Hv & <-). destruct (low_is_leaf v Hgrown Hv) as [Hold Hnone], (live v) eqn:Hlive.
      + destruct (new_node Hextended v Hv Hlive) as [Hnew _]. split; [lia|].
        intros c [Hchild|(w & [Hw _]%(low_is_leaf w Hgrown) & Hsame)]; unfold child in *; lia.
      + rewrite (finished_low Hextended) by easy. split; [lia|].
        intros c [Hchild%Hnone|(w & Hw & Hother & _ & Hsame%(same_low Hgrown))]; try easy.
        rewrite (finished_alone Hlevel v w) in Hother; congruence || easy.
  Qed.

  Lemma new_only_child a p : child more new_up a p -> (forall c, child more new_up c p -> c = a) <->
    exists v, 0 <= v < n /\ new_live v = false /\ new_low v = a.
  Proof.
    setoid_rewrite new_child. intros [Hchild|(v & Hv & Hlive & <- & <-)].
    - transitivity (forall c, child count up c p -> c = a).
      { split; [auto|]. intros Honly c [Hc|(w & Hw & _ & _ & <-)]; [auto|].
        now apply (low_is_leaf w Hgrown Hw) in Hchild. }
      rewrite (only_children Hgrown a p Hchild). split; intros (v & Hv & Hdone & <-); exists v.
      + rewrite (finished_low Hextended) by easy. generalize (was_live v Hv).
        destruct (new_live v); intuition congruence.
      + now destruct (new_low_old v Hv); [apply Hchild|].
    - split.
      + intro Honly. exists v. split; [easy|]. split; [|easy]. apply not_true_is_false.
        intros (w & Hw & Hsame & Hother)%(live_if_split Hnext); [|easy].
        apply Hother, same_new_low, Honly; try easy. right. exists w.
        rewrite (same_low Hgrown) by easy.
        rewrite (live_together w v Hlevel); auto. now apply (within_parent Hlevel).
      + intros (w & Hw & Hdone & Hpiece%same_new_low) c
          [Hc|(z & Hz & _ & <- & Hsame%(same_low Hgrown))];
          try easy; [now apply (low_is_leaf v Hgrown Hv) in Hc|].
        apply (within_parent Hnext) in Hpiece; [|easy..].
        rewrite (else_alone Hnext w z), (else_alone Hnext w v); (easy || congruence).
  Qed.

  Theorem grown_next : grown n more new_up new_low inner pieces new_live.
  Proof.
    destruct (old_nodes Hextended) as [Hmore Hold]. pose proof (root_first Hgrown) as Hroot.
    assert (Hup : forall v, 0 <= v < n -> new_live v = true -> new_up (new_low v) = low v)
      by (intros v Hv Hlive%was_live; now try apply Hextended).
    split; auto using new_leaf, same_new_low, new_only_child.
    - rewrite Hold; lia.
    - intros a Ha. destruct (Z_lt_dec a count); [rewrite Hold by lia; apply Hgrown; lia|].
      destruct (piece_a_node Hextended a) as (v & Hv & Hlive & <-); [lia|].
      generalize (new_node Hextended v Hv Hlive) (proj1 (low_is_leaf v Hgrown Hv)). lia.
    - intros v w Hv Hw Hone Hother. rewrite !Hup by easy. now apply Hgrown.
    - intros v a Hv Hlive. rewrite Hup, new_child, new_leaf by easy.
      intros [Hchild|(w & Hw & _ & Ha & _)];
        [now apply (low_is_leaf v Hgrown Hv) in Hchild | eauto].
  Qed.
End Level.
