(** red_black_hierarchy: the paper's Theorems 1 and 2. *)

From Laman Require Export Start Scan NextLevel Finished.

Definition answer n (edges : list edge) (result : py_Hierarchy + py_Overbraced) : Prop :=
  match result with
  | inl H => size (py_Hierarchy'parent H) <= 3 * n - 1 /\
    hierarchy_in n edges (py_Hierarchy'parent H) (py_Hierarchy'leaf H)
      (py_Hierarchy'u H) (py_Hierarchy'v H) (py_Hierarchy'x H) (py_Hierarchy'y H)
  | inr X => overbraced n edges (py_Overbraced'vertices X)
  end.

Lemma two_forests_size n edges red black :
  two_forests n edges red black -> 2 <= n /\ size edges = 2 * n - 3.
Proof.
  intros ([Hred _] & [Hblack _] & Hedges). change (trees n red = 1) in Hred.
  change (trees n black = 2) in Hblack.
  pose proof (number_bounds n (fun v => black v =? NOBODY)). apply size_same_edges in Hedges.
  rewrite size_app, !size_forest_edges in Hedges; lia.
Qed.

Section Level.
  Context {n edges load own other levels} (Hlevel : level n edges load own other levels).
  Let Hload := load_positive (own_colour _ _ _ _ _ _ Hlevel).

  Lemma scan_potential_bounds F :
    0 <= n -> 0 <= scan_potential n load F <= Z.log2 n * sum_below n load.
  Proof.
    intro Hn. unfold scan_potential.
    split; [apply sum_below_nonneg | unfold sum_below at 2; rewrite <- sum_times;
      apply sum_below_le];
      intros v Hv%Hload; [apply Z.mul_nonneg_nonneg, Z.log2_nonneg; easy|].
    rewrite Z.mul_comm. apply Z.mul_le_mono_nonneg_r, Z.log2_le_mono; [easy|].
    rewrite (proj2 (number_bounds _ _)). lia.
  Qed.

  (** A child that is scanned is at most half of its parent. *)
  Lemma scans_are_paid : sum (tree_load n load (forest other)) (py_Levels'scanned levels) +
    scan_potential n load (forest other) <= scan_potential n load (forest own).
  Proof.
    pose proof (level_queued _ _ _ _ _ _ Hlevel) as Hqueued. unfold tree_load.
    rewrite sum_by_class by apply Hqueued. apply sum_below_both. intros v Hv.
    specialize (Hload v Hv).
    destruct mem eqn:Hscanned.
    - apply mem_In, (at_most_half Hqueued), log2_half in Hscanned;
        [clear - Hscanned Hload; nia | | easy].
      apply (number_positive _ _ v Hv), Z.eqb_refl.
    - apply Z.mul_le_mono_nonneg_l, Z.log2_le_mono, child_no_larger; try easy. apply Hqueued.
  Qed.

  Hypothesis Hedges : size edges = 2 * n - 3.

  Lemma edges_left : py_Levels'cross_edges levels + size (forest_edges n (upper (forest own))) +
    size (forest_edges n (upper (forest other))) = 2 * n - 3.
  Proof.
    pose proof Hlevel as [_ _ _ _ _ _ Hsize%size_same_edges [Hsome _]].
    rewrite !size_app, size_table in Hsize.
    unfold edge in *. lia.
  Qed.

  Lemma nodes_few : 3 <= py_Levels'nodes levels <= 3 * n - 1.
  Proof.
    generalize edges_left (few_nodes _ _ _ _ _ _ Hlevel) (size_nonneg (py_Levels'waiting levels))
      (size_nonneg (forest_edges n (upper (forest own))))
      (size_nonneg (forest_edges n (upper (forest other))))
      (number_bounds n (fun v => upper (forest other) v =? NOBODY)).
    pose proof Hlevel as [_ _ _ _ _ (low & _ & [[Hcount _] _ _ _ _ _ _] & _) _ _]. lia.
  Qed.

  Lemma level_ready up : sound n up (forest own) -> ready n up (forest own) (forest other)
    (py_Hierarchy'x (hierarchy levels)) (py_Hierarchy'y (hierarchy levels))
    (py_Levels'waiting levels) (py_Levels'cross_edges levels).
  Proof.
    intro Hsound. pose proof Hlevel as [_ _ Hqueued _ Hsizes _ _ [Hfirst _]]. cbv zeta in Hsizes.
    split; [lia | split].
    - intros l Hdistinct Hall. generalize edges_left (crossing_few Hsound l Hdistinct Hall)
        (size_nonneg (forest_edges n (upper (forest other)))). lia.
    - intros i Hi. pose proof (crossing_live Hsound _ _ (level_nested Hqueued) Hi) as Hlive%mem_In.
      unfold name in Hlive. now rewrite (proj2 (number_of_vertex Hsound i (proj1 Hi))) in Hlive.
  Qed.

  Lemma last_level : py_Levels'waiting levels = [] -> let H := hierarchy levels in
    hierarchy_in n edges (table (py_Levels'nodes levels) (column py_Hierarchy'parent levels))
      (py_Hierarchy'leaf H) (py_Hierarchy'u H) (py_Hierarchy'v H)
      (py_Hierarchy'x H) (py_Hierarchy'y H).
  Proof.
    intros Hnone. pose proof edges_left as Hleft.
    pose proof Hlevel as [[(? & Hown & _) _ _] [(? & Hother & _) _ _] [Hnested _ _ _ _] _ Hsizes
      (low & Hlow & Hgrown & Hcrossed) Hall _].
    rewrite Hnone in *. cbv zeta in *.
    assert (Hempty : forall up name rank, named_trees n up name rank ->
      (forall v w, 0 <= v < n -> 0 <= w < n -> name w = name v -> w = v) -> forest_edges n up = []).
    { intros up name rank Hnamed Halone. destruct (forest_edges n up) as [|[v p] rest] eqn:Hsome;
        [easy|].
      destruct (proj1 (In_forest_edges n up v p)) as (Hv & Hp & <-); [rewrite Hsome; now left|].
      destruct (up_in_tree Hnamed v Hv Hp) as (Hup & Hsame & Hless).
      rewrite (Halone v (up v)) in Hless; (easy || lia). }
    rewrite (Hempty _ _ _ (sound_named Hown)), (Hempty _ _ _ (sound_named Hother)) in Hall, Hleft
      by (intros v w Hv Hw; now apply (else_alone Hnested) || now apply (finished_alone Hnested)).
    assert (Hevery : py_Levels'cross_edges levels = size edges)
      by (change (size []) with 0 in Hleft; lia).
    rewrite Hevery in Hall, Hcrossed. rewrite app_nil_r in Hall.
    do 7 eexists. split; [apply (finished Hcrossed Hgrown Hnested); easy|]. split; [easy|]. split.
    - rewrite (table_ext _ _ _ Hlow). now apply table_lookup.
    - cbn [map]. rewrite <- !table_lookup by lia. easy.
  Qed.
End Level.

Theorem red_black_hierarchy_ok fuel n edges red black :
  two_forests n edges red black -> 3 * n < Z.of_nat fuel ->
  exists result steps,
    py_red_black_hierarchy fuel (new_Forests n (table n red) (table n black)) false =
      (Python.Return result, steps) /\
    answer n edges result /\ steps <= 70 * (Z.log2 n * n) + 220 * n.
Proof.
  intros Hforests Hfuel. apply takes_result.
  destruct (two_forests_size _ _ _ _ Hforests) as [Hn Hedges].
  enter py_red_black_hierarchy. do 2 (exec; invoke new_colour_ok; [lia|]; intros ? ? [-> ->]).
  exec. invoke new_levels_ok. intros ? ? [-> ->]. exec.
  invoke start_ok. intros [[[[] levels] own] other] steps (load & Hlevel & Hload & Hnodes & Hsteps).
  exec.
  set (budget := 70 * (Z.log2 n * n)).
  (* The potentials pay for the removals and the scans, and each node to come has 32 steps. *)
  apply (cwp_while _ (fun left '(own, other, levels) now => level n edges load own other levels /\
    left = 3 * n - 1 - py_Levels'nodes levels /\
    now + 24 * potential n (forest own) + 24 * potential n (forest other) +
      scan_potential n load (forest own) + 32 * left <= budget + 211 * n) (3 * n - 4)); [lia | |].
  { parts. destruct (scan_potential_bounds Hlevel (forest own)) as [_ Hscans]; [lia|].
    pose proof Hlevel as [[(? & Hown%potential_at_most & _) _ _]
      [(? & Hother%potential_at_most & _) _ _] _ _ _ _ _ _]; [|lia..].
    apply (Z.mul_le_mono_nonneg_l _ _ (Z.log2 n)) in Hload; [lia | apply Z.log2_nonneg]. }
  clearbody budget. clear levels own other steps Hlevel Hload Hnodes Hsteps Hforests.
  intros left [[own other] levels] now (Hlevel & -> & Hnow).
  pose proof (nodes_few Hlevel Hedges) as Hcount.
  pose proof (level_sizes _ _ _ _ _ _ Hlevel) as Hsizes. cbv zeta in Hsizes.
  pose proof (potential_nonneg n (forest other)) as Hother_potential.
  pose proof (proj1 (scan_potential_bounds Hlevel (forest other) ltac:(lia))) as Hother_scans. exec.
  2: { apply cwp_slice; [lia|]. exec. cbn [answer]. fields.
       pose proof (potential_nonneg n (forest own)).
       destruct (scan_potential_bounds Hlevel (forest own)); [lia|]. parts.
       apply (last_level Hlevel Hedges).
       destruct (py_Levels'waiting levels); [easy | cbn in *; lia]. }
  pose proof (scans_are_paid Hlevel) as Hpaid. pose proof Hlevel as [Hown Hother Hqueued _ _ _ _ _].
  destruct (colour_sound _ _ _ _ Hown) as (up & Hsound & Hbears).
  pose proof (level_ready Hlevel Hedges up Hsound) as Hready.
  pose proof (colour_sizes _ _ _ _ Hown) as Hown_sizes.
  pose proof (colour_sizes _ _ _ _ Hother) as Hother_sizes.
  destruct own as [F twins nodes largests],
    other as [children child_twins child_nodes child_largests],
    levels as [[parents leaves us vs xs ys] count first waiting scanned].
  repeat match goal with H : _ |- _ => progress fields_in H end. fields.
  (* Each edge that leaves a child is removed, unless that child is still to be scanned. *)
  apply (cwp_while _ (fun left '(own, levels) t =>
    exists G seen todo, own = new_Colour G twins nodes largests /\
    scanned = seen ++ todo /\ left = size todo /\
    parted n up F children parents leaves us vs xs ys waiting count first
      (fun e => In (side F children e) seen \/ In (side F children (up e)) seen) todo levels G /\
    t + 24 * potential n G + sum (tree_load n load children) todo <=
      now + 1 + 24 * potential n F + sum (tree_load n load children) scanned) (size scanned)).
  { destruct (scanned_trees Hqueued) as [Hdistinct Hfew%(size_le _ _ Hdistinct)].
    rewrite size_table in Hfew.
    pose proof (size_nonneg scanned). lia. }
  { exists F, [], scanned. parts. eapply parted_weaken; [now apply parted_start | cbn; tauto]. }
  intros left [own levels] t (G & seen & todo & -> & Hscanned & ->
    & (cuts & lower & higher & Hcutting & -> & Hdone) & Ht).
  destruct todo as [|child todo]; ahead.
  2: { rewrite size_cons, sum_cons in *. pose proof (size_nonneg todo). exec.
       eapply cwp_call; [eapply (remove_cross_edges_ok n up load F); try eassumption; [lia | |]|].
       - apply Hqueued. rewrite Hscanned. apply in_elt.
       - exists cuts, lower, higher. split; [eassumption|]. split; [reflexivity | exact Hdone].
       - cbv beta. fields. intros [[[] levels] own] steps (K & -> & Hparted & Hsteps). exec.
         exists (size todo). split; [lia|]. exists K, (seen ++ [child]), todo. rewrite <- app_assoc.
         parts.
         eapply parted_weaken; [eassumption|]. intros e _. rewrite !In_appended. intuition. }
  change (0 <? size []) with false. change (sum _ []) with 0 in Ht. rewrite app_nil_r in Hscanned.
  subst seen.
  assert (Hall : forall i, crossing n up F children i -> In i cuts).
  { intros i Hi. apply Hdone; [easy|].
    destruct (vertex_of_crossing Hsound i Hi) as (Hv & _ & Hupper & Hw).
    apply (all_but_one Hqueued); [easy | easy | | apply not_eq_sym, Hi].
    rewrite <- Hupper. symmetry. apply (sound_named Hsound); lia. }
  pose proof (cut_sound _ _ _ _ _ _ _ _ _ _ _ _ Hcutting) as Hstill.
  pose proof (potential_nonneg n G).
  pose proof (room_now Hlevel Hedges Hsound Hcutting) as Hroom. pose proof (size_nonneg cuts).
  pose proof (size_app waiting cuts) as Hpieces. exec.
  eapply cwp_call; [apply (add_grandchildren_ok n); try (apply Hstill || lia)|].
  { apply (queue_of_pieces Hsound Hcutting); apply Hqueued. }
  { eapply piece_facts; eassumption. }
  { destruct (children_sound Hlevel) as [? Hchildren]. apply Hchildren. }
  { eapply no_largest; eassumption. }
  intros [[[stuck levels] own] other] steps [Hsteps [(Hstuck & Hwhole & Hlarge & Hforest)|
    (-> & new_parents & new_leaves & new_nodes & new_largests & kept & new_waiting & new_scanned &
    -> & -> & -> & Hkept & Hadded & Hsorted)]].
  - assert (0 <= stuck) by (eapply piece_facts in Hstuck;
      [cbv zeta in Hstuck; lia | eassumption..]). exec. rewrite Hforest.
    invoke (vertices_ok Hstill); [lia|]. intros ? more [-> Hmore]. exec. split; [|lia].
    eapply stuck_overbraced; eassumption.
  - exec. eapply cwp_call; [apply (name_cross_edges_ok n) with (up := up); [easy | lia | |]|].
    { pose proof Hcutting as [_ _ _ _ _ _ [-> ->] _ _]. destruct Hadded as [Hlengths _ _ _ _].
      lia. }
    { intros k (_ & -> & _ & Hcrossing)%(noted_ends Hcutting).
      split; [apply Hcrossing | now apply (vertex_of_crossing Hsound _ Hcrossing)]. }
    intros [[] levels] more (u & v & x & y & -> & Hnamed & Hmore). exec.
    exists (3 * n - 1 - (count + size (waiting ++ cuts))). parts. eapply level_next; eassumption.
Qed.
