(** Sorting out the grandchildren: each child that is split waits, and keeps a largest piece
    back. *)

From Laman Require Export NamedTrees.

Section Sorting.
  Variables (child_of weight : Z -> Z) (is_part : Z -> Prop).

  Record sorted_out (seen waiting scanned : list Z) (largest : Z -> Z) : Prop := {
    waiting_once : NoDup waiting;
    scanned_once : NoDup scanned;
    has_largest : forall c, In c waiting ->
      In (largest c) seen /\ is_part (largest c) /\ child_of (largest c) = c;
    each_part : forall g, In g seen -> is_part g ->
      In (child_of g) waiting /\ (g = largest (child_of g) \/ In g scanned);
    no_larger : forall g, In g scanned -> In g seen /\ In (child_of g) waiting /\
      g <> largest (child_of g) /\ weight g <= weight (largest (child_of g))
  }.

  Lemma NoDup_appended (l : list Z) a : NoDup l -> ~ In a l -> NoDup (l ++ [a]).
  Proof. intros. rewrite <- Permutation_cons_append. now constructor. Qed.

  Lemma In_appended (l : list Z) a b : In b (l ++ [a]) <-> a = b \/ In b l.
  Proof. now rewrite <- Permutation_cons_append. Qed.

  Variables (seen waiting scanned : list Z) (largest : Z -> Z) (g : Z).
  Hypothesis Hsorted : sorted_out seen waiting scanned largest.
  Notation c := (child_of g).

  Lemma sorted_whole : ~ is_part g -> sorted_out (g :: seen) waiting scanned largest.
  Proof.
    intro Hwhole. destruct Hsorted as [? ? Hlargest Heach Hsmaller]. split; try easy; cbn [In].
    - intros d Hd%Hlargest. tauto.
    - intros h [<-|Hh]; [easy | auto].
    - intros h Hh%Hsmaller. tauto.
  Qed.

  Hypotheses (Hnew : ~ In g seen) (Hpart : is_part g).

  Lemma sorted_smaller : In c waiting -> weight g <= weight (largest c) ->
    sorted_out (g :: seen) waiting (scanned ++ [g]) largest.
  Proof.
    intros Hc Hless. destruct Hsorted as [? ? Hlargest Heach Hsmaller]. split; try easy; cbn [In].
    - apply NoDup_appended; [easy|]. now intros Hg%Hsmaller.
    - intros d Hd%Hlargest. tauto.
    - intros h. rewrite In_appended. specialize (Heach h). intros [<-|Hh]; tauto.
    - intros h [<-|Hh%Hsmaller]%In_appended; [|tauto]. specialize (Hlargest c Hc).
      intuition congruence.
  Qed.

  Variable new : Z -> Z.
  Hypothesis Hupdated : forall d, new d = if d =? c then g else largest d.

  Lemma sorted_first : ~ In c waiting -> sorted_out (g :: seen) (waiting ++ [c]) scanned new.
  Proof.
    intro Hc. destruct Hsorted as [? ? Hlargest Heach Hsmaller].
    split; auto using NoDup_appended; intro h; rewrite In_appended, Hupdated; cbn [In].
    - specialize (Hlargest h). cases; intuition congruence.
    - specialize (Heach h). cases; intuition congruence.
    - specialize (Hsmaller h). cases; intuition congruence.
  Qed.

  Lemma sorted_larger : In c waiting -> weight (largest c) < weight g ->
    sorted_out (g :: seen) waiting (scanned ++ [largest c]) new.
  Proof.
    intros Hc Hmore. destruct Hsorted as [? ? Hlargest Heach Hsmaller].
    destruct (Hlargest c Hc) as (Hseen & _ & Hits).
    split; [easy | | intro h; rewrite ?In_appended, Hupdated; cbn [In]..].
    - apply NoDup_appended; [easy|]. intros Hg%Hsmaller. now rewrite Hits in Hg.
    - specialize (Hlargest h). cases; intuition congruence.
    - specialize (Heach h). cases; intuition congruence.
    - intros [<-|Hh%Hsmaller]; [rewrite Hits, Z.eqb_refl|].
      + repeat split; auto; [congruence | lia].
      + destruct (Z.eqb_spec (child_of h) c) as [Hsame|]; [rewrite Hsame in *|tauto].
        repeat split; try tauto; [intuition congruence | lia].
  Qed.
End Sorting.

(** What a level begins with: the trees of [outer] that wait, and the children that are scanned. *)
Record queued (n : Z) (outer inner : Z -> Z) (waiting scanned : list Z) : Prop := {
  level_nested : nested n outer inner (fun v => mem (outer v) waiting);
  waiting_trees : NoDup waiting /\ incl waiting (table n outer);
  scanned_trees : NoDup scanned /\ incl scanned (table n inner);
  at_most_half : forall v, 0 <= v < n -> In (inner v) scanned ->
    2 * class_size n inner v <= class_size n outer v;
  all_but_one : forall v w, 0 <= v < n -> 0 <= w < n -> outer v = outer w -> inner v <> inner w ->
    In (inner v) scanned \/ In (inner w) scanned
}.
Arguments level_nested {n outer inner waiting scanned}.
Arguments waiting_trees {n outer inner waiting scanned}.
Arguments scanned_trees {n outer inner waiting scanned}.
Arguments at_most_half {n outer inner waiting scanned}.
Arguments all_but_one {n outer inner waiting scanned}.

Section Next.
  Context {n : Z} {outer inner pieces child_of weight largest : Z -> Z} {is_part : Z -> Prop}.
  Context {live : Z -> bool} {seen waiting scanned : list Z}.
  Hypothesis Hlevel : nested n outer inner live.
  Hypothesis Hwithin : forall v w, 0 <= v < n -> 0 <= w < n -> pieces v = pieces w ->
    inner v = inner w.
  Hypothesis Hseen : incl seen (table n pieces) /\ forall v, 0 <= v < n -> In (pieces v) seen <->
    live v = true.
  Hypothesis Hpieces : forall v, 0 <= v < n -> child_of (pieces v) = inner v /\
    weight (pieces v) = class_size n pieces v /\
    (is_part (pieces v) <-> class_size n pieces v <> class_size n inner v).
  Hypothesis Hsingle : forall g, In g seen -> ~ is_part g -> weight g = 1.
  Hypothesis Hsorted : sorted_out child_of weight is_part seen waiting scanned largest.

  Lemma split_piece v w : 0 <= v < n -> 0 <= w < n -> inner w = inner v -> pieces w <> pieces v ->
    In (inner v) waiting /\ (pieces v = largest (inner v) \/ In (pieces v) scanned).
  Proof.
    intros Hv Hw Hsame Hother. destruct (Hpieces v Hv) as (Hchild & _ & Hpart).
    rewrite <- Hchild. apply Hsorted.
    - apply Hseen; [easy|]. destruct (live v) eqn:Hdone; [easy|].
      rewrite (else_alone Hlevel v w) in Hother; try easy. now apply (within_parent Hlevel).
    - rewrite Hpart, child_smaller by easy. eauto.
  Qed.

  Lemma largest_piece c : In c waiting -> exists v, 0 <= v < n /\ pieces v = largest c /\
    inner v = c /\
    exists w, 0 <= w < n /\ inner w = inner v /\ pieces w <> pieces v.
  Proof.
    intros ((v & Hv & Hname)%(proj1 Hseen)%In_table & Hpart &
      Hchild)%(has_largest _ _ _ _ _ _ _ Hsorted).
    exists v. rewrite <- Hname in *. destruct (Hpieces v Hv) as (Hinner & _ & Hsmaller).
    rewrite Hsmaller, child_smaller in Hpart by easy. intuition congruence.
  Qed.

  Theorem queued_next : queued n inner pieces waiting scanned.
  Proof.
    split; [split; [easy|..]|..].
    - intros v Hv. rewrite mem_In.
      split; [|intros (w & Hw & Hsame & Hother); now apply (split_piece v w)].
      intros (a & Ha & _ & Hsame & b & Hb & Halso & Hother)%largest_piece.
      destruct (Z.eq_dec (pieces a) (pieces v)); [exists b | exists a]; intuition congruence.
    - intros v w Hv Hw Hnot Hsame. rewrite <- not_true_iff_false, mem_In in Hnot.
      destruct (live v) eqn:Hlive;
        [|apply (else_alone Hlevel); auto; now apply (within_parent Hlevel)].
      apply Hseen in Hlive; [|easy]. destruct (Hpieces v Hv) as (Hchild & Hweight & _).
      destruct (Z.eq_dec (pieces w) (pieces v)) as [Hpiece|]; [|now destruct (split_piece v w)].
      destruct (Z.eq_dec w v) as [|Hother]; [easy|].
      rewrite Hsingle in Hweight;
        [|easy | rewrite <- Hchild in Hnot; intro; now apply Hnot, Hsorted].
      generalize (number_two n (fun z => pieces z =? pieces v) w v Hw Hv Hother).
      rewrite !Z.eqb_eq. lia.
    - split; [apply Hsorted|]. intros c (v & Hv & _ & Hsame & _)%largest_piece. apply In_table.
      eauto.
    - split; [apply Hsorted|]. intros g Hg. now apply Hseen, Hsorted.
    - intros v Hv (_ & Hwaits & Hother & Hless)%(no_larger _ _ _ _ _ _ _ Hsorted).
      destruct (Hpieces v Hv) as (Hchild & Hweight & _). rewrite Hchild in *.
      destruct (largest_piece _ Hwaits) as (w & Hw & Hname & Hsame & _). rewrite <- Hname in *.
      generalize (two_children n inner pieces Hwithin v w Hv Hw Hsame (not_eq_sym Hother))
        (proj1 (proj2 (Hpieces w Hw))). lia.
    - intros v w Hv Hw Hsame Hother. destruct (split_piece v w) as [_ Hone], (split_piece w v)
        as [_ Htwo]; auto.
      intuition congruence.
  Qed.
End Next.
