(** structures.py: the kinds with supports, coordinates or anchors, and what follows from them. *)

From Laman Require Export QuestionRule Ungrounding Located AnchorsRenamed Placed.

Lemma as_listed_ok fuel n vectors vertices : all_within n vertices ->
  gives (py_as_listed fuel vectors vertices) (lists_field vertices (field_of vectors)).
Proof.
  intro Hwithin. start py_as_listed. unfold lists_field, field_of.
  (* The first k vertices have their numbers. *)
  loop (fun k listed => forall i, 0 <= i < k ->
    listed @ (2 * i) = item vectors (2 * vertices @ i) /\
    listed @ (2 * i + 1) = item vectors (2 * vertices @ i + 1)); [lia | | now intros; go].
  intros k listed Hk Hdone. specialize (Hwithin k Hk). go. intros i Hi. specialize (Hdone i).
  arrays. cases; try lia. replace i with k by lia. now rewrite !item_lookup by lia.
Qed.

Lemma supports_item held v : is_supports held -> 0 <= v < size held -> 0 <= item held v <= 2.
Proof. intros Hheld Hv. rewrite item_lookup by easy. now apply Hheld, lookup_In. Qed.

Lemma reactions_summed held l : is_supports held -> (forall v, In v l -> 0 <= v < size held) ->
  size (reactions held l) = sum_of (item held) l.
Proof.
  intro Hheld. induction l as [|v l IH]; intro Hl; [easy|].
  change (size (ints (item held v) v ++ reactions held l) = item held v + sum_of (item held) l).
  pose proof (supports_item held v Hheld (Hl v (in_eq _ _))).
  rewrite size_app, size_ints, IH by auto with datatypes. lia.
Qed.

Section Structures.
  Variables (n : Z) (ends : list Z) (question : py_Question) (flat : py_FlatCertificate).
  Notation edges := (pairs ends).
  Notation held := (py_Question'held question).
  Notation xy := (py_Question'xy question).
  Notation toward := (py_Question'toward question).
  Notation anchors := (py_Question'anchors question).
  Notation kind := (py_FlatCertificate'kind flat).
  Notation rank := (py_FlatCertificate'rank flat).
  Notation count := (py_FlatCertificate'located flat).
  Notation vertices := (py_FlatCertificate'vertices flat).
  Notation listed := (py_FlatCertificate'regions flat).
  Notation regions := (rows listed (rows_in listed)).
  Notation total := (n + 2 + size (reactions held (range 0 n))).
  Notation whole := (grounded n edges (reactions held (range 0 n))).
  Notation F := (frame_of n edges held xy toward).

  Definition structure_said : Prop :=
    structure_holds n edges held xy toward anchors kind rank count vertices
      (py_FlatCertificate'moving flat) (py_Rows'start listed) (py_Rows'entries listed)
      (fun F => placed_shown F vertices (py_FlatCertificate'placed flat)).

  (** What the claims need besides. *)
  Definition structure_shown : Prop := structure_said /\ (kind = SUPPORTED_STRESS ->
    (forall X, In X regions -> vertex_set total X) /\
    (cover_sum regions = rank <-> forall e, In e whole -> stressed total whole e)).

  Hypothesis Hgraph : is_graph n edges.
  Hypothesis Hquestion : is_question n held anchors.
  Hypothesis Hkind : SUPPORTED <= kind <= LOCATED.
  Hypothesis Hsuits : suits n held xy anchors kind.

  Lemma held_for_each : kind <> LOCATED -> size held = n.
  Proof. unfold suits in Hsuits. lia. Qed.

  Lemma frame_given : kind <> LOCATED -> is_frame F.
  Proof.
    intros Hsize%held_for_each. split; [easy|]. intros v Hv%In_range. cbn in Hv.
    apply supports_item; [apply Hquestion | lia].
  Qed.

  Ltac this_kind := unfold structure_shown, structure_said, structure_holds; cbv zeta;
    repeat apply conj; try lia; try easy.

  Lemma structure_rule_ok fuel :
    accepts_only (py_structure_rule fuel n ends question flat) structure_shown.
  Proof.
    pose proof (proj1 Hgraph) as Hn. destruct Hquestion as [Hheld Hanchors].
    start py_structure_rule. rule listing_rule_ok as Hlisted.
    call matching_rule_ok; [lia|]. intros [v place] Hmatched. go.
    destruct Hmatched as (Hmatched & Hsize & Hplaces); [easy|].
    pose proof Hmatched as [Hthere Hback]. pose proof (matched_all _ _ _ Hmatched Hsize) as Hall.
    call renumbered_ok. intros new Hnew%(f_equal pairs).
    rewrite (pairs_renumbered n) in Hnew by now apply graph_ends.
    assert (Hnew_graph : is_graph n (pairs new))
      by (rewrite Hnew; eapply is_graph_renamed; eassumption).
    go; call renumbered_ok; intros ? ->; go.
    - rewrite (map_ext_in _ (lookup NOBODY place))
        by (intros a Ha%Hanchors; now apply wrapped_nonneg).
      rule located_rule_ok as [Hcount Hlocated]; [rewrite size_map; unfold suits in Hsuits; lia|].
      rewrite size_map in Hcount. this_kind. intros _. split; [easy|]. intros i Hi.
      destruct (Hback i Hi) as [Hvertex Hagain].
      rewrite item_lookup, <- (located_renamed n _ _ _ _ _ Hthere Hback), Hagain, <- Hnew
        by (easy || lia). auto.
    - call as_listed_ok. intros its_xy Hxy. go. call as_listed_ok. intros its_toward Htoward. go.
      pose proof (held_for_each ltac:(lia)) as Heach.
      call (placed_rule_ok _ F vertices place); [apply frame_given; lia | | ].
      + split; [apply size_map|]. intros i Hi. specialize (Hlisted i Hi). cbn [support frame_of].
        now rewrite (lookup_map _ NOBODY), wrapped_nonneg, item_lookup by lia.
      + intros [[v ?] ?] Hplaced. go. intros Hshown%Hplaced. this_kind.
    - pose proof (held_for_each ltac:(lia)) as Heach.
      rule supported_rule_ok as (Hrank & Hmoving & Hregions); [| now rewrite size_map |].
      { intros ? (v & <- & Hv)%in_map_iff. rewrite Hall in Hv. apply In_range in Hv.
        rewrite wrapped_nonneg by lia. apply Hheld, lookup_In. lia. }
      rewrite Hnew in Hrank, Hmoving, Hregions.
      apply supported_before_renaming in Hmoving; try easy.
      assert (Hstress : kind = SUPPORTED_STRESS -> _)
        by (intro; apply (regions_before_renaming n edges held vertices place flat), Hregions;
            (easy || lia)).
      this_kind; tauto.
  Qed.

  Hypothesis Hshown : structure_shown.

  (** * The claims *)

  Lemma network_claim_shown : kind = LOCATED ->
    network_claim n edges anchors (if count =? n then ALL_LOCATED else NOT_ALL_LOCATED).
  Proof.
    destruct Hshown as [(Hall & _ & _ & _ & Hlocated) _]. specialize (Hall (proj1 Hkind)).
    intros [Hcount Hfirst]%Hlocated. pose proof (size_nonneg anchors).
    assert (Hsize : size vertices = n) by (rewrite (size_permuted _ _ Hall), size_range; lia).
    destruct (Z.eqb_spec count n).
    - intros v Hv%In_range. rewrite <- Hall in Hv. apply In_array in Hv as (i & Hi & <-).
      rewrite <- item_lookup by easy. apply Hfirst; lia.
    - exists (item vertices count). rewrite Hfirst by lia. split; [|lia].
      apply In_range. rewrite <- Hall, item_lookup by lia. apply lookup_In. lia.
  Qed.

  Lemma supported_claims : kind < PLACED ->
    (rigid total whole <-> rank = 2 * total - 3) /\
    (laman total whole <->
     rank = 2 * total - 3 /\ count_of ends + size (reactions held (range 0 n)) = 2 * n).
  Proof.
    intro Hsupports. destruct Hshown as [(_ & Hplain & Hstress & _) _].
    assert (Hrank : has_rank total whole rank)
      by (destruct (Z.eq_dec kind SUPPORTED); [apply Hplain | apply Hstress]; lia).
    assert (Htwo : 2 <= total) by (destruct Hgraph; unfold size; lia).
    rewrite (rigid_by_rank _ _ _ Htwo Hrank), (laman_by_rank _ _ _ Htwo Hrank).
    rewrite size_grounded, size_pairs. lia.
  Qed.

  Ltac this_sort :=
    apply (answers_by_kind _ _ _ _ _ _ _ _ (proj1 Hgraph) Hsuits); try easy; try lia.

  Lemma structure_implies_ok fuel claim :
    gives (py_structure_implies fuel n ends question flat claim) (fun follows =>
      follows = true -> answers n edges held xy toward anchors claim).
  Proof.
    destruct Hquestion as [Hheld _]. destruct (Z.eq_dec kind LOCATED) as [Hnetwork|Hframe].
    { apply network_claim_shown in Hnetwork as Hclaim. start py_structure_implies; try lia;
        intros ->%Z.eqb_eq; this_sort. }
    pose proof (held_for_each Hframe) as Heach. start py_structure_implies; try lia.
    call count_reactions_ok. rewrite Heach. intros reacting Htotal.
    destruct (Z.eq_dec kind PLACED) as [Hplaced|Hsupports].
    { destruct Hshown as [(Hall & _ & _ & Hframes & _) _].
      rewrite reactions_summed in Htotal by (easy || intros v Hv%In_range; lia).
      pose proof (first_order_claim_ok fuel F _ _ _ (frame_given Hframe) (Hall (proj1 Hkind))
        (Hframes Hplaced) (eq_sym Htotal)) as Hclaim.
      cbn [bars_of joint_count frame_of] in Hclaim. rewrite size_pairs in Hclaim.
      go; try (easy || lia); call Hclaim; intros answer Hanswer; go; intros ->%Z.eqb_eq;
        this_sort; auto. }
    destruct supported_claims as [Hrigid Hlaman]; [lia|]. subst reacting.
    assert (Hanswer : claim <= 5 -> claim_holds total whole claim ->
                      answers n edges held xy toward anchors claim) by (intros; this_sort).
    go; try lia.
    (* What is left of the kind `supported-stress` needs the sum of its regions. *)
    all: try (destruct (proj2 Hshown) as [Hsets Hall]; [lia|];
      call sum_of_sets_ok; [intros s Hs; now apply Hsets, in_map, In_below|]; intros ? ->; go).
    all: intro Hfollows; apply Hanswer; cases; try (easy || lia); subst claim; cbn [claim_holds];
      unfold redundantly_rigid; tauto.
  Qed.
End Structures.
