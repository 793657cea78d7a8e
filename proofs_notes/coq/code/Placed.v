(** placed.py's rules, and structures.py's first_order_claim. *)

From Laman Require Export RigidityMatrix Elimination Surplus.

Section Witnesses.
  Variables (first column value : list Z) (m N : Z) (proof : py_Placed).
  Notation A := (coefficient first column value).
  Hypothesis Hmatrix : is_matrix first column m N.

  Lemma flex_rule_ok fuel : let movers := py_Rows'start (py_Placed'movers proof) in
    accepts_only (py_flex_rule fuel first column value N proof)
      (exhibits N (solves A (range 0 m) (range 0 N)) (py_Placed'flexes proof)
         (fun k => item movers k < item movers (k + 1))).
  Proof.
    start py_flex_rule. call is_ascending_ok. intros yes Hrows. go. specialize (Hrows eq_refl).
    call has_values_ok. intros yes Hvalues. go. specialize (Hvalues eq_refl).
    call count_leading_ok. intros ? (ends & -> & Hends). go.
    pose proof (ascending_matrix _ _ _ _ Hrows) as Hspeeds.
    call first_nonzero_row_ok. intros r Hproduct. go. specialize (Hproduct ltac:(easy)).
    set (f := py_Placed'flexes proof) in *. set (movers := py_Rows'start _) in *.
    set (speed := coefficient movers _ _) in *. destruct Hspeeds as [Hsize Hwithin].
    assert (Hflex : forall k, 0 <= k < f -> solves A (range 0 m) (range 0 N) (fun j => speed j k))
      by (intros k Hk i Hi%In_range; auto).
    pose proof (how_many_bounds ends (range 0 f)). split; [lia|]. split; [|split; [|lia]].
    - apply (echelon_of_lasts _ _ (transposed speed)). intros k Hk. split; [split; [auto|]|].
      + intros j Hj Hmoves. rewrite !item_lookup by lia. apply Z.nle_gt. intro.
        now apply Hmoves, sum_empty.
      + apply Hends, not_false_is_true. intro Hnot.
        pose proof (how_many_lt ends (fun _ => true) (range 0 f) k) as Hless.
        rewrite (how_many_all (fun _ => true)), size_range, In_range in Hless by easy.
        specialize (Hless (fun _ _ _ => eq_refl) Hk Hnot eq_refl). lia.
    - intros j Hj. rewrite !item_lookup by lia. intro.
      assert (Hfirst : in_row movers j (movers @ j)) by (red; lia).
      eexists. split; [now apply Hflex, (proj2 (Hwithin j Hj) _ Hfirst)|].
      now apply (coefficient_present _ _ _ _ _ Hrows).
  Qed.

  Lemma self_stress_rule_ok fuel : 0 <= m -> let stresses := py_Placed'stresses proof in
    accepts_only (py_self_stress_rule fuel first column value N proof)
      (exhibits m (solves (transposed A) (range 0 N) (range 0 m))
         (size (py_Rows'start stresses) - 1) (fun k => In k (py_Rows'entries stresses))).
  Proof.
    intro Hm. start py_self_stress_rule. rewrite (proj1 Hmatrix), Z.add_simpl_r.
    call is_ascending_ok. intros yes Hrows. go. specialize (Hrows eq_refl).
    call has_values_ok. intros yes Hvalues. go. specialize (Hvalues eq_refl).
    call count_leading_ok. intros ? (ends & -> & Hends). go.
    pose proof (ascending_matrix _ _ _ _ Hrows) as Hforces.
    call first_nonzero_row_ok. intros r Hproduct. go. specialize (Hproduct ltac:(easy)).
    set (s := size _ - 1) in *. set (listed := py_Rows'entries _) in *.
    set (force := coefficient _ listed _) in *.
    assert (Hstress : forall k, 0 <= k < s ->
              solves (transposed A) (range 0 N) (range 0 m) (force k)).
    { intros k Hk c Hc%In_range. rewrite <- (Hproduct k c Hk Hc) at 2. apply sum_ext.
      intros. ring. }
    split; [apply Hrows|]. split; [|split; [|intro i; destruct (in_dec Z.eq_dec i listed); auto]].
    - replace s with (how_many ends (range 0 m)). apply echelon_of_ends; [easy|].
      intros c _ (k & Hk & Hlast)%Hends. exists (force k). split; [|easy]. split; [auto|].
      intros i _ Hcarries. destruct (in_dec Z.eq_dec i listed) as [|Hout]; [easy|].
      destruct Hcarries. apply coefficient_absent. intros t Ht <-.
      apply Hout, lookup_In, (in_some_row _ _ _ _ Hrows). eauto.
    - intros i _ (t & (k & Hk & Ht)%(in_some_row _ _ _ _ Hrows) & <-)%In_array.
      exists (force k). split; [auto | now apply (coefficient_present _ _ _ _ _ Hrows)].
  Qed.
End Witnesses.

Section Placed.
  Variables (F : frame) (vertices place : list Z).
  Notation n := (joint_count F).
  Hypothesis Hframe : is_frame F.
  Hypothesis Hsize : size vertices = n.
  Hypothesis Hmatched : matched n vertices place.

  Lemma vertices_are_joints : Permutation vertices (joints F).
  Proof.
    destruct Hmatched as [Hplace Hvertex]. apply NoDup_Permutation; [|apply NoDup_range|].
    - apply NoDup_array. rewrite Hsize. apply (one_to_one _ _ _ Hvertex).
    - intro v. unfold joints. rewrite In_array, In_range, Hsize.
      split; [now intros (i & Hi%Hvertex & <-) | intros Hv%Hplace; eauto].
  Qed.

  Lemma bars_in_order bars : same_edges (pairs bars) (renamed (lookup NOBODY place) (bars_of F)) ->
    count_of bars = size (bars_of F) ->
    exists order, Permutation order (range 0 (size (bars_of F))) /\ forall k, 0 <= k < size order ->
      adjacent [bar_ends F (order @ k)]
        (vertices @ (bars @ (2 * k))) (vertices @ (bars @ (2 * k + 1))).
  Proof.
    unfold same_edges, undirected, renamed, pairs. intros Hsame Hcount.
    rewrite <- (bars_numbered F), !map_map in Hsame.
    apply Permutation_map_inv in Hsame as (order & Hsame & Horder). exists order. split; [easy|].
    intros k Hk. pose proof (size_permuted _ _ Horder) as Hlength. rewrite size_range in Hlength.
    rewrite <- (tabulate order), map_map in Hsame.
    replace (count_of bars) with (size order) in * by (unfold size in *; lia).
    apply map_ext_in_iff with (a := k) in Hsame; [|now apply In_range].
    assert (Hedge : In (bar_ends F (order @ k)) (bars_of F))
      by (apply bar_is_edge; rewrite Horder; now apply lookup_In).
    destruct (bar_ends F (order @ k)) as [u v]. apply pair_equal_spec in Hsame.
    apply Hframe in Hedge as ([_ Hu]%(proj1 Hmatched) & [_ Hv]%(proj1 Hmatched) & _).
    assert (bars @ (2 * k) = place @ u /\ bars @ (2 * k + 1) = place @ v \/
            bars @ (2 * k) = place @ v /\ bars @ (2 * k + 1) = place @ u)
      as [[-> ->]|[-> ->]] by lia; rewrite Hu, Hv; [left | right]; now left.
  Qed.

  Lemma count_held_ok fuel G held : lists_supports vertices G held ->
    gives (py_count_reactions fuel held) (fun count => count = sum (support G) vertices).
  Proof.
    intros [Hlength Hheld]. start py_count_reactions.
    (* The total is that of the joints before i. *)
    apply (wp_items _ (fun i count => count = reactions_before G vertices i)); [easy | |].
    - intros i ? Hi ->. go. unfold reactions_before. rewrite sum_last, Hheld; lia.
    - intros ? ->. go. rewrite <- (tabulate vertices) at 2. now rewrite sum_map, Hlength.
  Qed.

  Notation G := (stopped F (vertices @ 0) (vertices @ 1)).

  Lemma stop_free_body_ok fuel held xy toward : 2 <= n -> is_free F ->
    lists_supports vertices F held -> lists_field vertices (location F) xy ->
    gives (py_stop_free_body fuel held xy toward) (fun '(_, held, toward) =>
      lists_supports vertices G held /\ lists_rollers vertices G toward).
  Proof.
    intros Hn Hfree [Hlength Hheld] Hxy. start py_stop_free_body.
    assert (Hsupport : forall i, 0 <= i < size vertices ->
              support G (vertices @ i) = if i =? 0 then 2 else if i =? 1 then 1 else 0).
    { intros i Hi. pose proof (one_to_one _ _ _ (proj2 Hmatched) i) as Hother.
      cbn [support stopped].
      pose proof (Hother 0). pose proof (Hother 1). cases; subst; lia. }
    split; [split; [items|]|]; intros i Hi; rewrite Hsupport by easy.
    - arrays. cases; try lia. rewrite Hheld by easy. apply Hfree. rewrite <- vertices_are_joints.
      now apply lookup_In.
    - intro. replace i with 1 by (cases; lia). pose proof (Hxy 0). pose proof (Hxy 1).
      arrays. cbn [direction stopped Z.mul Z.add Pos.mul Pos.add Z.eqb Pos.eqb] in *.
      unfold difference. lia.
  Qed.
End Placed.

Lemma apart_as_listed vertices f xy : lists_field vertices f xy -> 2 <= size vertices ->
  xy @ 0 <> xy @ 2 \/ xy @ 1 <> xy @ 3 ->
  let arm := difference f (vertices @ 1) (vertices @ 0) in dot arm arm <> 0.
Proof.
  intros Hxy Hn Hdiffer. unfold dot, difference.
  destruct (Hxy 0 ltac:(lia)) as [<- <-], (Hxy 1 ltac:(lia)) as [<- <-].
  cbn [Z.mul Z.add Pos.mul Pos.add].
  enough (Hsquares : forall x y, x * x + y * y = 0 -> x = 0 /\ y = 0) by (intros ?%Hsquares; lia).
  nia.
Qed.

(** Give a definition of Frames.v the certificate's fields. *)
Notation of_fields claim vertices proof := (claim vertices (py_Placed'bars proof)
  (size (py_Elimination'order (py_Placed'plan proof))) (py_Placed'flexes proof)
  (size (py_Rows'start (py_Placed'stresses proof)) - 1)
  (py_Rows'start (py_Placed'movers proof)) (py_Rows'entries (py_Placed'stresses proof)))
  (only parsing).
Definition placed_shown (F : frame) (vertices : list Z) (proof : py_Placed) : Prop :=
  of_fields placed_holds vertices proof F.

Lemma placed_rule_ok fuel F vertices place ends held xy toward proof :
  is_frame F -> size vertices = joint_count F -> matched (joint_count F) vertices place ->
  pairs ends = renamed (lookup NOBODY place) (bars_of F) -> lists_supports vertices F held ->
  lists_field vertices (location F) xy -> lists_field vertices (direction F) toward ->
  gives (py_placed_rule fuel (joint_count F) ends held xy toward proof) (fun '(v, _, _) =>
    v = NoFault -> placed_shown F vertices proof).
Proof.
  intros Hframe Hsize Hmatched Hends Hheld Hxy Htoward.
  pose proof (vertices_are_joints F vertices place Hsize Hmatched) as Hvertices.
  assert (Hcount : count_of ends = size (bars_of F))
    by (rewrite <- size_pairs, Hends; apply size_map).
  start py_placed_rule. set (bars := py_Placed'bars proof) in *.
  call first_stranger_ok. intros stranger Hbars. go. apply all_ends_within in Hbars; [|easy].
  call surplus_ok.
  { apply graph_ends. rewrite Hends. apply (is_graph_renamed _ _ _ _ (proj1 Hmatched)), Hframe. }
  intros k Hpart. go. destruct (bars_in_order F vertices place Hframe Hmatched bars)
    as (order & Horder & Hjoins); [|congruence|].
  { rewrite <- Hends. apply Permutation_sym, part_of_all; [auto|].
    unfold undirected. rewrite !size_map, !size_pairs. congruence. }
  call count_held_ok. intros ? ->. rewrite (sum_permuted _ _ _ Hvertices). apply wp_bind.
  (* From here on the arrays have the supports of G, which is F or F stopped. *)
  apply (wp_weaken _ _ (fun '(held, toward) => exists G, is_frame G /\
    (joint_count G = joint_count F /\ bars_of G = bars_of F /\ location G = location F) /\
    lists_supports vertices G held /\ lists_rollers vertices G toward /\
    (of_fields counts_hold vertices proof G -> placed_shown F vertices proof))).
  { pose proof (free_by_count F Hframe) as Hfree. go.
    3: { exists F. do 3 (split; [easy|]). split; [red; auto | left; tauto]. }
    (* The first two joints differ across, or else upwards. *)
    all: assert (is_free F) by tauto; call stop_free_body_ok; intros [[[] held'] toward'] Hnew; go.
    all: exists (stopped F (vertices @ 0) (vertices @ 1)); split; [now apply stopped_is_frame|].
    all: do 3 (split; [easy|]); right; rewrite !item_lookup by lia; split; [easy|]; split; [|easy].
    all: apply stopped_just_rigid_motions;
      [easy | (rewrite <- Hvertices; apply lookup_In; lia).. |].
    all: apply (apart_as_listed _ _ xy); auto; lia. }
  clear held toward Hheld Htoward.
  intros [held toward] (G & HG & (Hn & Hedges & Hlocation) & Hheld & Htoward & Hconclude). go.
  rewrite <- Hlocation in Hxy. unfold bar_ends, joints in Hjoins, Hvertices.
  rewrite <- Hedges, <- Hn in *. fold (joints G) in Hvertices.
  assert (Hsupports : forall v, In v vertices -> 0 <= support G v <= 2)
    by (intro; rewrite Hvertices; apply HG).
  assert (Hlength : size order = size (bars_of G))
    by (rewrite (size_permuted _ _ Horder), size_range; unfold size; lia).
  rewrite <- Hsize in Hbars.
  call count_held_ok. intros ? ->. rewrite <- size_reactions by easy. go.
  rewrite Hcount, <- Hlength.
  pose proof (size_nonneg (reactions_at G vertices)). pose proof (size_nonneg order).
  call row_starts_ok; [lia|]. intros first [Hrows Hfirst]. go.
  call write_reactions_ok. intros [[[] column0] value0] Hreactions. go.
  call write_bars_ok; [lia|]. intros [[[] column] value] [Hkept Hwritten]. go.
  destruct (whole_matrix G vertices first column value order) as [Hmatrix HA]; [easy | easy | | |].
  { intros r Hr. apply (row_of_kept _ _ column0 value0); [auto | intros; apply Hkept; lia]. }
  { intros j Hj.
    apply (row_of_bar _ _ bars xy); try apply Hwritten; try apply Hjoins; (easy || lia). }
  (* The arrays now hold the rigidity matrix of G. *)
  rewrite <- Hsize, <- size_axes_of.
  rule pivot_rule_ok as (Hsteps & free & Hfree & Hsettled); [apply size_nonneg|].
  rule flex_rule_ok as Hflexes. call self_stress_rule_ok; [apply size_nonneg|].
  intros v Hstresses. go.
  intros ->. eapply Hconclude, counts_of_matrix; eauto using size_nonneg.
  split; [easy|]. intros j Hj. destruct (Hbars j); [lia|].
  rewrite !(item_lookup bars), !item_lookup by lia. now apply Hjoins.
Qed.

Lemma first_order_claim_ok fuel F vertices proof reactions :
  is_frame F -> Permutation vertices (joints F) -> placed_shown F vertices proof ->
  reactions = sum_of (support F) (joints F) ->
  let rows := size (bars_of F) + (if reactions =? 0 then 3 else reactions) in
  gives (py_first_order_claim fuel (2 * joint_count F) rows proof) (fun claim =>
    claim <> NOBODY -> frame_claim_holds F claim).
Proof.
  intros Hframe _ Hshown -> rows. start py_first_order_claim; try easy; intros _.
  1: now apply (rigid_by_steps _ _ _ _ _ _ _ _ Hshown).
  all: apply (flexible_by_count _ _ _ _ _ _ _ _ Hframe Hshown); auto.
Qed.
