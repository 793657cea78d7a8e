(** circuits.py's arcs_rule: where the circuits lie among the slots, and where their arcs lead. *)

From Laman Require Export Cover Firm.

Notation start_in rows := (lookup NOBODY (py_Rows'start rows)).
Notation rows_in rows := (size (py_Rows'start rows) - 1).
Notation vertex_in circuits := (lookup NOBODY (py_Rows'entries circuits)).
Notation slots_in circuits := (size (py_Rows'entries circuits)).

Definition width (rows : py_Rows) (r : Z) : Z :=
  wrapped (py_Rows'start rows) (r + 1) - wrapped (py_Rows'start rows) r.
Definition head_in (arcs : py_Rows) (a : Z) : Z := wrapped (py_Rows'entries arcs) (start_in arcs a).
Definition real_in (arcs : py_Rows) (a : Z) : bool := width arcs a =? 1.

Lemma width_ok fuel rows r : gives (py_width fuel rows r) (fun w => w = width rows r).
Proof. now start py_width. Qed.

(** Pass the calls of `width` that come next. *)
Ltac widths := repeat lazymatch goal with
  | |- wp (call (py_width _ _ _)) _ _ => call width_ok; intros ? ->; go
  end.

Section Arcs.
  Variables (n : Z) (circuits arcs : py_Rows).
  Notation start := (start_in circuits).
  Notation count := (rows_in circuits).
  Notation vertex := (vertex_in circuits).
  Notation slots := (slots_in circuits).
  Notation head := (head_in arcs).

  Record laid_out : Prop := {
    some_start : 0 <= count;
    first_start : start 0 = 0;
    last_start : start count = slots;
    row_is_set : forall c, 0 <= c < count -> vertex_set n (row circuits c)
  }.

  Section LaidOut.
    Hypothesis Hlaid : laid_out.

    Lemma next_start c : 0 <= c < count -> start c + 2 <= start (c + 1).
    Proof. intros (_ & _ & Htwo)%(row_is_set Hlaid). rewrite size_row in Htwo. lia. Qed.

    Lemma starts_ordered c d : 0 <= c <= d -> d <= count -> start c <= start d.
    Proof.
      intros [Hc Hd]. pattern d. revert d Hd. apply Z.le_ind; [now intros ? ? -> | lia|].
      intros d Hd IH Hcount. pose proof (next_start d). unfold Z.succ in *. lia.
    Qed.

    Lemma circuit_within c :
      0 <= c < count -> 0 <= start c /\ start c + 2 <= start (c + 1) <= slots.
    Proof.
      intro Hc. rewrite <- (last_start Hlaid). rewrite <- (first_start Hlaid) at 1.
      split; [|split; [now apply next_start|]]; apply starts_ordered; lia.
    Qed.

    Lemma slot_in_circuit s : 0 <= s < slots ->
      exists c, 0 <= c < count /\ start c <= s < start (c + 1).
    Proof.
      rewrite <- (last_start Hlaid). generalize count, (some_start Hlaid).
      apply (natlike_ind (fun k => 0 <= s < start k -> exists c, 0 <= c < k /\ _)).
      - rewrite (first_start Hlaid). lia.
      - intros k Hk IH Hs. destruct (Z.lt_ge_cases s (start k)).
        + destruct IH as (c & Hc); [|exists c]; lia.
        + exists k. unfold Z.succ in *. lia.
    Qed.

    Lemma circuit_is_set c :
      0 <= c < count -> vertex_set n (map vertex (range (start c) (start (c + 1)))).
    Proof.
      intro Hc. pose proof (circuit_within c Hc).
      erewrite map_ext_in; [now apply (row_is_set Hlaid c)|].
      intros s Hs%In_range. symmetry. apply wrapped_nonneg. lia.
    Qed.

    Lemma slot_has_vertex s : 0 <= s < slots -> 0 <= vertex s < n.
    Proof.
      intros (c & Hc & Hs)%slot_in_circuit. now apply (circuit_is_set c Hc), in_map, In_range.
    Qed.
  End LaidOut.

  Record arcs_right (c : Z) : Prop := {
    none_from_first : width arcs (2 * start c) = 0 /\ width arcs (2 * start c + 1) = 0;
    real_or_virtual : forall a, 2 * start c + 2 <= a < 2 * start (c + 1) ->
      width arcs a = 1 \/ width arcs a = 4;
    arcs_directed : well_directed head (start c) (start (c + 1))
  }.

  Lemma arcs_rule_ok fuel : (forall c, 0 <= c < count -> vertex_set n (row circuits c)) ->
    accepts_only (py_arcs_rule fuel circuits arcs)
      (laid_out /\ rows_in arcs = 2 * slots /\ forall c, 0 <= c < count -> arcs_right c).
  Proof.
    intro Hsets. start py_arcs_rule.
    assert (Hlaid : laid_out) by (split; (easy || lia)).
    (* The circuits before c are right, and no slot after them is reached. *)
    loop (fun c reached => (forall d, 0 <= d < c -> arcs_right d) /\
                           forall s, start c <= s < slots -> reached @ s = 0).
    { split; [lia|]. intros s Hs. items. }
    2: { intros reached [Hright _]. now go. }
    intros c reached0 Hc [Hright Hfresh]. pose proof (circuit_within Hlaid c Hc) as Hwithin.
    go. widths.
    pose (arc_right a := (width arcs a = 1 \/ width arcs a = 4) /\
      (start c <= head a < start (c + 1) /\ head a <> a / 2) /\
      (a = 2 * start c + 2 -> head a = start c) /\
      (start c + 1 < a / 2 -> exists b, 2 * start c + 2 <= b < a /\ head b = a / 2)).
    (* The arcs before a are right, and each slot that is reached is the head of one of them. *)
    loop (fun a reached => (forall b, 2 * start c + 2 <= b < a -> arc_right b) /\
      forall s, start c <= s < slots -> reached @ s <> 0 ->
        exists b, 2 * start c + 2 <= b < a /\ head b = s).
    - split; [lia|]. now intros s Hs%Hfresh.
    - intros a reached Ha [Hbefore Hreached]. go.
      (* The tests leave several paths, and each ends with the same facts. *)
      assert (Hround : 0 <= head a < size reached -> arc_right a ->
        (forall b, 2 * start c + 2 <= b < a + 1 -> arc_right b) /\
        forall s, start c <= s < slots -> (set reached (head a) 1) @ s <> 0 ->
          exists b, 2 * start c + 2 <= b < a + 1 /\ head b = s).
      { intros Hhead Hnow. split.
        - intros b Hb. destruct (Z.eq_dec b a) as [->|]; [easy | apply Hbefore; lia].
        - intros s Hs. rewrite lookup_set by easy. destruct (Z.eqb_spec s (head a)).
          + exists a. lia.
          + intros (b & Hb)%Hreached; [exists b|]; lia. }
      widths; (apply Hround; [easy|]); unfold arc_right; fold (head a) in *;
        repeat (split; [lia|]); intro Hlater; try lia; apply Hreached; lia.
    - intros reached [Hall Hreached]. go. split.
      + intros d Hd. destruct (Z.eq_dec d c) as [->|]; [|apply Hright; lia].
        split; [easy | apply Hall | split]; [apply Hall | apply Hall; lia |].
        intros s Hs. destruct (Hall (2 * s)) as (_ & _ & _ & b & Hb); [lia.. | exists b; lia].
      + intros s Hs. destruct (Z.eq_dec (reached @ s) 0) as [|Hmarked]; [easy|].
        apply Hreached in Hmarked as (b & (_ & Hhead & _)%Hall & Hsame); lia.
  Qed.
End Arcs.
