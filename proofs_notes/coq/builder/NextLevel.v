(** One round of red_black_hierarchy leads from the invariant of a level to that of the next. *)

From Laman Require Export Level Grandchildren Naming.

Section NextLevel.
  Context {n count first : Z} {edges : list edge} {load up : Z -> Z} {F children G :
    py_SplittingForest}.
  Context {twins nodes largests child_twins child_nodes child_largests : list Z}.
  Context {parents leaves us vs xs ys waiting scanned cuts lower higher : list Z}.
  Hypothesis Hlevel : level n edges load (new_Colour F twins nodes largests)
    (new_Colour children child_twins child_nodes child_largests)
    (new_Levels (new_Hierarchy parents leaves us vs xs ys) count first waiting scanned).
  Hypotheses (Hedges : size edges = 2 * n - 3) (Hsound : sound n up F) (Hbears : bears n load up F).
  Hypothesis Hcutting : cutting n up F children xs ys waiting first cuts G lower higher.
  Hypothesis Hall : forall i, crossing n up F children i -> In i cuts.

  Notation pieces := (waiting ++ cuts).
  Notation live := (fun v => mem (name F v) waiting).
  Notation child_of := (child_of G children twins).
  Notation is_part := (is_part G children twins).
  Notation mapped m u v := (table m (fun k => (u @ k, v @ k))).
  Let Hstill := cut_sound _ _ _ _ _ _ _ _ _ _ _ _ Hcutting.
  Let Hqueued : queued n (name F) (name children) waiting scanned :=
    level_queued _ _ _ _ _ _ Hlevel.
  Let Hwithin := pieces_within Hsound Hcutting Hall.
  Let Hqueue := queue_of_pieces Hsound Hcutting (proj1 (waiting_trees Hqueued))
    (proj2 (waiting_trees Hqueued)).

  Lemma children_sound : exists above, sound n above children.
  Proof. pose proof Hlevel as [_ [(above & Hchildren & _) _ _] _ _ _ _ _ _]. eauto. Qed.

  Lemma piece_facts g : In g pieces -> let v := vertex G (member G g) in
    (0 <= g < n /\ 0 <= member G g < n /\ 0 <= v < n /\ name G v = g /\ 1 <= weight G g) /\
    0 <= twins @ (member G g) < n /\ 0 <= child_of g < n.
  Proof.
    intros Hg%Hqueue%(member_of_name Hstill). split; [easy|].
    destruct children_sound as [? Hchildren].
    pose proof (twin_number _ _ _ _ (own_colour _ _ _ _ _ _ Hlevel) (member G g) ltac:(easy))
      as Htwin.
    fields_in Htwin. unfold Grandchildren.child_of. rewrite Htwin, <- (same_vertex Hcutting).
    split; repeat apply Hchildren; easy.
  Qed.

  Lemma piece_of v : 0 <= v < n -> child_of (name G v) = name children v /\
    weight G (name G v) = class_size n (name G) v /\
    (is_part (name G v) <-> class_size n (name G) v <> class_size n (name children) v).
  Proof.
    intro Hv. destruct children_sound as [? Hchildren].
    destruct (member_of_name Hstill (name G v)) as (_ & Hmember & Hw & Hname & _);
      [apply In_table; eauto|].
    assert (Hchild : child_of (name G v) = name children v).
    { rewrite <- (Hwithin _ v Hw Hv Hname), (same_vertex Hcutting).
      apply (f_equal (fun j => tree children j)),
        (twin_number _ _ _ _ (own_colour _ _ _ _ _ _ Hlevel) _ Hmember). }
    unfold Grandchildren.is_part.
    now rewrite Hchild, (weight_of_name Hstill), (weight_of_name Hchildren).
  Qed.

  Lemma no_largest g : In g pieces -> child_largests @ (child_of g) = NOBODY.
  Proof.
    intro Hg. apply Hqueue in Hg as Hname. apply In_table in Hname as (v & Hv & <-).
    rewrite (proj1 (piece_of v Hv)).
    apply (no_largest_yet _ _ _ _ _ _ Hlevel); [easy | now apply Hqueue].
  Qed.

  Lemma edges_now : same_edges
    ((mapped first us vs ++ map (fun i => (vertex F i, vertex F (up i))) cuts) ++
    forest_edges n (upper G) ++ forest_edges n (upper children)) edges.
  Proof.
    eapply Permutation_trans; [|apply (all_edges _ _ _ _ _ _ Hlevel)]. apply Permutation_map.
    fields.
    now rewrite (edges_after Hsound Hcutting), <- !app_assoc.
  Qed.

  Lemma room_now : 3 <= count /\ 0 <= first /\ first + size cuts <= 2 * n - 3 /\
    count + size pieces <= 3 * n - 1.
  Proof.
    pose proof (size_same_edges _ _ edges_now) as Hsize.
    rewrite !size_app, size_table, size_map in Hsize.
    pose proof Hlevel as [_ _ _ _ _ (low & _ & [[Hcount _] _ _ _ _ _ _] & _) _ Hfew].
    fields_in Hfew. fields_in Hcount.
    generalize (size_nonneg cuts) (size_nonneg (forest_edges n (upper G))) (size_nonneg edges)
      (size_nonneg (forest_edges n (upper children)))
      (number_bounds n (fun v => upper children v =? NOBODY)).
    rewrite size_app. unfold edge in *. lia.
  Qed.

  Lemma stuck_overbraced g : In g pieces -> ~ is_part g -> 1 < weight G g ->
    overbraced n edges (filter (fun v => name G v =? g) (range 0 n)).
  Proof.
    intros (v & Hv & <-)%Hqueue%In_table. destruct (piece_of v Hv) as (_ & -> & ->), children_sound
      as [? Hchildren].
    intros Hwhole Htwo. eapply (both_colours_overbraced n (name children) _ Hwithin
      (sound_named Hchildren) (sound_named Hstill));
      [easy | easy | lia | apply edges_now].
  Qed.

  Lemma noted_ends k : first <= k < first + size cuts ->
    lower @ k = cuts @ (k - first) /\ higher @ k = up (lower @ k) /\ In (lower @ k) cuts /\
    crossing n up F children (lower @ k).
  Proof.
    intro Hk. destruct (cut_ends _ _ _ _ _ _ _ _ _ _ _ _ Hcutting (k - first) ltac:(lia))
      as [Hlower Hhigher].
    rewrite Zplus_minus in *. rewrite Hlower.
    assert (Hin : In (cuts @ (k - first)) cuts) by (apply lookup_In; lia).
    parts. now apply Hcutting.
  Qed.

  Context {new_parents new_leaves new_nodes new_largests kept new_waiting new_scanned u v x y :
    list Z}.
  Hypothesis Hadded : added n G children count twins child_nodes parents leaves pieces (size pieces)
    new_parents new_leaves new_nodes new_largests.
  Hypothesis Hsorted : sorted_out child_of (fun g => weight G g) is_part (rev pieces)
    new_waiting new_scanned (lookup NOBODY kept).
  Hypothesis Hnamed : named G new_nodes us vs lower higher first (first + size cuts) u v x y.

  Lemma next_queued : queued n (name children) (name G) new_waiting new_scanned.
  Proof.
    eapply (queued_next (level_nested Hqueued) Hwithin); [| exact piece_of | | exact Hsorted].
    - split; [intros g Hg%in_rev; now apply Hqueue | intros w Hw; rewrite <- in_rev;
        now apply Hqueue].
    - intros g (k & Hk & <-)%in_rev%In_array. now apply Hadded.
  Qed.

  Lemma place_in_queue w : 0 <= w < n -> live w = true -> exists k, 0 <= k < size pieces /\
    pieces @ k = name G w.
  Proof. intros Hw Hlive. now apply In_array, Hqueue. Qed.

  Section Low.
    Variable low : Z -> Z.
    Hypothesis Hlow : forall w, 0 <= w < n ->
      low w = if live w then child_nodes @ (name children w) else leaves @ w.
    Definition new_low (w : Z) : Z := if live w then new_nodes @ (name G w) else low w.

    Lemma level_extends : extended n count (count + size pieces) (lookup NOBODY parents)
      (lookup NOBODY new_parents) low new_low (name G) live.
    Proof.
      pose proof (added_nodes _ _ _ _ _ _ _ _ _ _ _ _ _ _ Hadded) as Hnodes. unfold new_low. split.
      - split; [pose proof (size_nonneg pieces); lia | intros a Ha; now apply Hadded].
      - now intros w _ ->.
      - intros w Hw Hlive. rewrite Hlow, Hlive, <- (proj1 (piece_of w Hw)) by easy.
        destruct (place_in_queue w Hw Hlive) as (k & Hk & <-), (Hnodes k Hk) as (-> & -> & _). lia.
      - intros a b Ha Hb Hone Hother. rewrite Hone, Hother. split; [|congruence].
        destruct (place_in_queue a Ha Hone) as (j & Hj%Hnodes & <-), (place_in_queue b Hb Hother)
          as (k & Hk%Hnodes & <-).
        intro. f_equal. lia.
      - intros a Ha. assert (Hin : In (pieces @ (a - count)) pieces) by (apply lookup_In; lia).
        apply Hqueue in Hin as Hname. apply In_table in Hname as (w & Hw & Hname).
        rewrite <- Hname in Hin.
        apply Hqueue in Hin; [|easy]. exists w. rewrite Hin, Hname.
        destruct (Hnodes (a - count)); parts.
    Qed.

    Lemma new_low_is_noted w : 0 <= w < n ->
      new_low w =
        if mem (name children w) new_waiting then new_nodes @ (name G w) else new_leaves @ w.
    Proof.
      intro Hw. pose proof (level_nested next_queued) as Hnext. unfold new_low.
      destruct (mem (name children w) new_waiting) eqn:Hwaits;
        [now rewrite (was_live (level_nested Hqueued) Hnext)|].
      rewrite Hlow by easy. destruct (mem (name F w) waiting) eqn:Hlive.
      - destruct (place_in_queue w Hw Hlive) as (k & Hk & Hname).
        destruct (added_leaves _ _ _ _ _ _ _ _ _ _ _ _ _ _ Hadded k Hk) as [_ Hleaf].
        { rewrite Hname. intro Hpart.
          rewrite <- not_true_iff_false, mem_In, <- (proj1 (piece_of w Hw)) in Hwaits.
          apply Hwaits, Hsorted; [|easy]. rewrite <- in_rev. now apply Hqueue. }
        destruct (piece_facts _ (lookup_In NOBODY _ _ Hk)) as [(_ & _ & Hz & Hits & _) _].
        rewrite (else_alone Hnext w _ Hw Hz Hwaits) in Hleaf by (apply Hwithin; congruence || easy).
        rewrite Hleaf, <- Hname. now apply Hadded.
      - symmetry. apply Hadded. intro Hin. apply Hqueue in Hin; congruence || easy.
    Qed.

    Lemma new_cross_edge k : first <= k < first + size cuts ->
      (0 <= u @ k < n /\ upper F (u @ k) <> NOBODY /\ upper G (u @ k) = NOBODY /\
       v @ k = upper F (u @ k)) /\
      name children (v @ k) <> name children (u @ k) /\
      x @ k = new_low (u @ k) /\ y @ k = new_low (v @ k).
    Proof.
      intro Hk. destruct (named_ends _ _ _ _ _ _ _ _ _ _ _ _ Hnamed k Hk) as (-> & -> & -> & ->).
      destruct (noted_ends k Hk) as (_ & -> & Hin%mem_In & Hcrossing).
      rewrite !(same_vertex Hcutting).
      destruct (vertex_of_crossing Hsound _ Hcrossing) as (Hu & Hup & Hupper & Hv).
      pose proof (crossing_live Hsound _ _ (level_nested Hqueued) Hcrossing) as Hlive.
      assert (Halso : live (vertex F (up (lower @ k))) = true).
      { rewrite <- Hlive. apply (live_together _ _ (level_nested Hqueued)); [easy..|].
        rewrite <- Hupper.
        clear Hin Hlive. apply (sound_named Hsound); lia. }
      unfold new_low. cbv beta in Hlive, Halso. rewrite Hlive, Halso, (upper_after Hcutting).
      unfold name at 3 4.
      rewrite !(same_number Hcutting), !(fun i Hi => proj2 (number_of_vertex Hsound i Hi)), Hin
        by (easy || apply Hcrossing).
      clear Hin Hlive Halso. parts. apply Hcrossing.
    Qed.
  End Low.

  Lemma earlier_cross_edge k : k < first -> u @ k = us @ k /\ v @ k = vs @ k /\ x @ k = xs @ k /\
    y @ k = ys @ k.
  Proof.
    intro Hk. destruct (cut_earlier _ _ _ _ _ _ _ _ _ _ _ _ Hcutting k Hk) as [<- <-]. apply Hnamed.
    now left.
  Qed.

  Lemma new_edge k : 0 <= k < size cuts ->
    u @ (first + k) = vertex F (cuts @ k) /\ v @ (first + k) = vertex F (up (cuts @ k)).
  Proof.
    intro Hk. destruct (named_ends _ _ _ _ _ _ _ _ _ _ _ _ Hnamed (first + k) ltac:(lia))
      as (-> & -> & _).
    rewrite !(same_vertex Hcutting). now destruct (cut_ends _ _ _ _ _ _ _ _ _ _ _ _ Hcutting k Hk)
      as [-> ->].
  Qed.

  Lemma mapped_now : mapped (first + size cuts) u v = mapped first us vs ++ map (fun i =>
    (vertex F i, vertex F (up i))) cuts.
  Proof.
    pose proof room_now as Hroom. pose proof (size_nonneg cuts). unfold table at 1.
    rewrite (range_app 0 first), map_app by lia. f_equal.
    - apply table_ext. intros k Hk. now destruct (earlier_cross_edge k) as (-> & -> & _).
    - rewrite <- (tabulate cuts) at 2. unfold range. rewrite Z.add_simpl_l, Z.sub_0_r, !map_map.
      apply map_ext_in. intros k Hk%in_seq.
      now destruct (new_edge (Z.of_nat k) ltac:(lia)) as [-> ->].
  Qed.

  Theorem level_next : size kept = n ->
    level n edges load (new_Colour children child_twins child_nodes kept)
      (new_Colour G twins new_nodes new_largests)
      (new_Levels (new_Hierarchy new_parents new_leaves u v x y) (count + size pieces)
        (first + size cuts) new_waiting new_scanned).
  Proof.
    intro Hkept. pose proof (level_nested Hqueued) as Hnested.
    pose proof (level_nested next_queued) as Hnext.
    pose proof Hlevel as [[_ Hown_sizes Htwins] [Hchildren Hother_sizes Hchild_twins] _ _ Hsizes
      (low & Hlow & Hgrown & Hcrossed) _ Hfew].
    pose proof (added_sizes _ _ _ _ _ _ _ _ _ _ _ _ _ _ Hadded) as Hlengths.
    pose proof (size_nonneg cuts) as Hcuts.
    fields_in Hfew. split; cbv zeta; fields.
    - split; fields; [easy | easy |]. intros i Hi. rewrite (same_number Hcutting).
      now apply Hchild_twins.
    - split; fields; [exists up; split; [easy|] | easy |]; intros i Hi;
        rewrite (same_vertex Hcutting); auto.
    - exact next_queued.
    - intros w Hw Hlive. apply (was_live Hnested Hnext) in Hlive; [|easy].
      destruct (place_in_queue w Hw Hlive) as (k & Hk & <-). now apply Hadded.
    - pose proof Hnamed as [(-> & -> & -> & ->) _ _].
      pose proof Hcutting as [_ _ _ _ _ _ [-> ->] _ _].
      destruct Hlengths as (-> & -> & _). cbv zeta in Hsizes. now fields_in Hsizes.
    - pose proof (level_extends low Hlow) as Hextended. exists (new_low low).
      split; [exact (new_low_is_noted low Hlow)|].
      split; [exact (grown_next Hgrown Hextended Hnested Hnext)|].
      eapply (crossed_next Hgrown Hextended Hnested Hcrossed (sound_named Hsound) (left :=
        upper G)).
      + destruct (sound_named Hstill) as [Hup Hone]. split; [|easy]. intro w.
        rewrite <- !(same_number Hcutting). apply Hup.
      + intros a b Ha Hb Hsame. apply (live_together a b Hnested Ha Hb), (within_parent Hnested);
          auto.
      + fields. split; [lia|]. intros k Hk. now apply earlier_cross_edge.
      + exact (new_cross_edge low).
      + fields. intros j k Hj Hk. rewrite <- (Zplus_minus first j), <- (Zplus_minus first k).
        rewrite !(fun k Hk => proj1 (new_edge k Hk)) by lia. intro Hsame. f_equal.
        apply (lookup_injective NOBODY cuts); [apply Hcutting | lia | lia |].
        apply (NoDup_map_injective (fun i => vertex F i) cuts); [|apply lookup_In; lia.. | easy].
        apply (vertices_distinct (children := children) Hsound); apply Hcutting.
      + fields. intros w [_ Hw]%(vertex_of_number Hsound). rewrite (upper_after Hcutting).
        destruct mem eqn:Hmem; [|easy]. intros _ _.
        apply mem_In, In_array in Hmem as (k & Hk & Hcut).
        exists (first + k). rewrite (proj1 (new_edge k Hk)), Hcut. lia.
    - rewrite mapped_now. eapply Permutation_trans; [|apply edges_now].
      apply Permutation_map, Permutation_app_head, Permutation_app_comm.
    - destruct children_sound as [? Hsplit]. rewrite size_app.
      enough (trees n (upper children) + size new_waiting <= trees n (upper G)) by lia.
      apply (more_trees n _ _ Hwithin (sound_named Hsplit) (sound_named Hstill)); [apply Hsorted|].
      intros t Ht. apply (waiting_trees next_queued) in Ht as Hname.
      apply In_table in Hname as (a & Ha & <-).
      apply mem_In, (live_if_split Hnext) in Ht as (b & Hb); [|easy]. now exists a, b.
  Qed.
End NextLevel.
