(** One circuit. Its vertices stand at the slots low..high-1, and the arcs 2s and 2s+1 leave the
    slot s. Without any one of its arcs, it is Laman on those vertices. *)

From Laman Require Export Tight.

Lemma two_arcs_a_slot (S : Z -> bool) low high : low <= high ->
  how_many (fun a => S (a / 2)) (range (2 * low) (2 * high)) = 2 * how_many S (range low high).
Proof.
  revert high. apply Z.le_ind; [now intros ? ? -> | now rewrite !range_empty by lia|].
  intros s Hs IH. unfold Z.succ. replace (2 * (s + 1)) with (2 * s + 1 + 1) by lia.
  rewrite !how_many_range_last, IH by lia.
  replace (2 * s / 2) with s by lia. replace ((2 * s + 1) / 2) with s by lia. lia.
Qed.

Section Circuit.
  Variables (n : Z) (vertex head : Z -> Z) (low high : Z).
  Notation slots := (range low high).
  Notation arcs := (range (2 * low + 2) (2 * high)).

  Definition slot_edge (a : Z) : edge := (a / 2, head a).
  Definition arc_edge (a : Z) : edge := (vertex (a / 2), vertex (head a)).

  (** The first arc closes the circuit, and each later slot has an arc from an earlier one. *)
  Record well_directed : Prop := {
    head_within : forall a, 2 * low + 2 <= a < 2 * high -> low <= head a < high /\ head a <> a / 2;
    first_closes : head (2 * low + 2) = low;
    slot_reached : forall s, low + 2 <= s < high -> exists a, 2 * low + 2 <= a < 2 * s /\ head a = s
  }.

  Record is_circuit : Prop := {
    circuit_set : vertex_set n (map vertex slots);
    circuit_directed : well_directed;
    circuit_open : sparse_on slots (map slot_edge (range (2 * low + 3) (2 * high)))
  }.

  Hypothesis Hcircuit : is_circuit.
  Let Hdirected := circuit_directed Hcircuit.

  Lemma two_slots : low + 2 <= high.
  Proof.
    destruct (circuit_set Hcircuit) as (_ & _ & Htwo). rewrite size_map, size_range in Htwo. lia.
  Qed.

  Lemma arc_ends a : 2 * low + 2 <= a < 2 * high ->
    In (a / 2) slots /\ In (head a) slots /\ vertex (a / 2) <> vertex (head a).
  Proof.
    intro Ha. destruct (head_within Hdirected a Ha) as [Hhead%In_range Hother].
    assert (Htail : In (a / 2) slots) by (apply In_range; lia). repeat (split; [easy|]).
    intro Hsame. apply Hother, (NoDup_map_injective vertex slots); [apply Hcircuit | easy..].
  Qed.

  Lemma all_or_left (S : Z -> bool) : S low = true -> S (low + 1) = true ->
    (forall s, low <= s < high -> S s = true) \/
    exists a, In a arcs /\ S (a / 2) = true /\ S (head a) = false.
  Proof.
    intros Hfirst Hsecond. pose proof two_slots as Htwo.
    enough (Hupto : forall k, low + 2 <= k -> k <= high -> (forall s, low <= s < k -> S s = true) \/
              exists a, In a arcs /\ S (a / 2) = true /\ S (head a) = false) by now apply Hupto.
    intros k Hk. pattern k. revert k Hk. apply Z.le_ind; [now intros ? ? -> | |].
    - intros _. left. intros s Hs. assert (Hwhich : s = low \/ s = low + 1) by lia.
      now destruct Hwhich; subst.
    - intros k Hk IH Hhigh. destruct IH as [Hall|Hleft]; [lia | | now right].
      destruct (S k) eqn:Hin.
      + left. intros s Hs. destruct (Z.eq_dec s k) as [->|]; [easy | apply Hall; lia].
      + right. destruct (slot_reached Hdirected k) as (a & Ha & Hhead); [lia|].
        exists a. rewrite In_range, Hhead, Hall by lia. split; [lia | easy].
  Qed.

  (** Only the set of all slots is overbraced. *)
  Lemma all_or_sparse (S : Z -> bool) : 2 <= how_many S slots ->
    (forall s, low <= s < high -> S s = true) \/
    how_many (fun a => S (a / 2) && S (head a)) arcs <= 2 * how_many S slots - 3.
  Proof.
    intro HS. pose proof two_slots as Htwo.
    destruct (S (low + 1) && S low) eqn:Hclosed.
    - (* Two arcs leave each slot of S but the first, and one of them leaves S. *)
      apply andb_prop in Hclosed as [Hsecond Hfirst].
      destruct (all_or_left S) as [Hall|(a & Ha & Htail & Hhead)]; auto. right.
      assert (Hfewer : how_many (fun a => S (a / 2) && S (head a)) arcs <
                       how_many (fun a => S (a / 2)) arcs).
      { apply (how_many_lt _ _ _ a); [now intros b _ []%andb_prop | easy | | easy].
        now rewrite Htail, Hhead. }
      replace (2 * low + 2) with (2 * (low + 1)) in Hfewer at 2 by lia.
      rewrite two_arcs_a_slot in Hfewer by lia.
      rewrite (how_many_range_first S), Hfirst by lia. cbn [Z.b2z]. lia.
    - (* S lacks the closing arc. *)
      right. rewrite how_many_range_first, (first_closes Hdirected) by lia.
      replace ((2 * low + 2) / 2) with (low + 1) by lia.
      replace (2 * low + 2 + 1) with (2 * low + 3) by lia. rewrite Hclosed.
      apply (circuit_open Hcircuit) in HS. unfold edges_in in HS. now rewrite how_many_map in HS.
  Qed.

  Lemma sparse_without r others : Permutation (r :: others) arcs ->
    size others = 2 * size slots - 3 /\ sparse_on (map vertex slots) (map arc_edge others).
  Proof.
    intro Hall. pose proof two_slots as Htwo.
    assert (Hsize : size others = 2 * size slots - 3)
      by (apply size_permuted in Hall; rewrite size_cons in Hall; rewrite size_range in *; lia).
    split; [easy|]. intro X. unfold edges_in. rewrite !how_many_map.
    intros [Hwhole|Hsparse]%all_or_sparse.
    - rewrite (how_many_all _ slots), <- Hsize by (intros s Hs%In_range; auto).
      apply how_many_bounds.
    - rewrite <- Hsparse, <- (how_many_permuted _ _ _ Hall), how_many_cons.
      apply (Z.add_le_mono_r 0). now destruct (_ && _).
  Qed.

  (** If B spans all arcs but at most one, then the circuit lies in a tight set. *)
  Theorem circuit_spanned B : is_graph n B -> sparse_on (range 0 n) B ->
    (forall a b, In a arcs -> In b arcs -> a <> b ->
       spans n B (arc_edge a) \/ spans n B (arc_edge b)) ->
    exists X, tight n B X /\ forall v, In v (map vertex slots) -> X v = true.
  Proof.
    intros Hgraph Hsparse Hpairs. pose proof two_slots as Htwo.
    assert (Hone : exists r, In r arcs /\ forall a, In a arcs -> a <> r -> spans n B (arc_edge a)).
    { assert (Hsearch : forall l, (forall a, In a l -> spans n B (arc_edge a)) \/
                                  exists r, In r l /\ ~ spans n B (arc_edge r)).
      { induction l as [|a l [Hall|(r & Hr & Hnot)]]; [now left | | right; exists r; cbn; auto].
        destruct (spans_dec n B Hgraph (arc_edge a));
          [left; intros b [<-|Hb] | right; exists a; cbn]; auto. }
      destruct (Hsearch arcs) as [Hall|(r & Hr & Hnot)].
      - exists (2 * low + 2). split; [apply In_range; lia | auto].
      - exists r. split; [easy|]. intros a Ha Hother. now destruct (Hpairs a r). }
    destruct Hone as (r & (before & after & Hsplit)%in_split & Hspans).
    assert (Hall : Permutation (r :: before ++ after) arcs)
      by (rewrite Hsplit; apply Permutation_middle).
    assert (Hothers : forall a, In a (before ++ after) -> In a arcs /\ a <> r).
    { intros a Ha. split; [rewrite <- Hall; now right|]. intros ->. revert Ha.
      apply NoDup_remove_2. rewrite <- Hsplit. apply NoDup_range. }
    destruct (sparse_without _ _ Hall) as [Hsize Hits].
    apply (spanned_laman n B Hgraph Hsparse _ (map arc_edge (before ++ after))).
    - apply Hcircuit.
    - intros u v (a & [= <- <-] & [Ha%In_range _]%Hothers)%in_map_iff.
      destruct (arc_ends a Ha) as (Htail & Hhead & Hother). auto using in_map.
    - easy.
    - rewrite !size_map. lia.
    - intros e (a & <- & [Ha Hother]%Hothers)%in_map_iff. auto.
  Qed.

  (** Two parallel arcs overbrace their ends, so the circuit has no other slot. *)
  Theorem parallel_arcs a b : In a arcs -> In b arcs -> a <> b ->
    undirected [arc_edge a] = undirected [arc_edge b] -> high - low = 2.
  Proof.
    intros Ha Hb Hother [= Hmin Hmax]. pose proof two_slots as Htwo.
    destruct (arc_ends a) as (Htail & Hhead & Hloop); [now apply In_range|].
    pose (S s := mem (vertex s) [vertex (a / 2); vertex (head a)]).
    assert (Hpair : how_many S slots = 2).
    { unfold S. rewrite <- (how_many_map vertex (fun v => mem v _)). apply how_many_members.
      - repeat constructor; cbn [In]; intuition congruence.
      - apply Hcircuit.
      - intros v [<-|[<-|[]]]; now apply in_map. }
    destruct (all_or_sparse S) as [Hwhole|Hsparse]; [lia | |].
    - rewrite how_many_all, size_range in Hpair by (intros s Hs%In_range; auto). lia.
    - enough (2 <= how_many (fun a => S (a / 2) && S (head a)) arcs) by lia.
      apply (how_many_two _ _ a b); [easy.. | |];
        apply andb_true_intro; split; apply mem_In; cbn [In]; clear - Hmin Hmax; lia.
  Qed.
End Circuit.
