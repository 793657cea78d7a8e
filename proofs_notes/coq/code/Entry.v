(** entry.py: the matching, the choice of rules, and the claim. *)

From Laman Require Export Counts Henneberg Basis Stress GloballyRigid Regions Bridge Claims
  Structures.

Section Entry.
  Variables (n : Z) (ends : list Z) (flat : py_FlatCertificate).
  Hypothesis Hgraph : is_graph n (pairs ends).
  Notation edges := (pairs ends).
  Notation kind := (py_FlatCertificate'kind flat).
  Notation rank := (py_FlatCertificate'rank flat).
  Notation vertices := (py_FlatCertificate'vertices flat).
  Notation regions := (py_FlatCertificate'regions flat).
  Notation said count :=
    (kind_holds n edges kind rank count vertices (py_Rows'start regions) (py_Rows'entries regions)).

  (** Leave what the statement says of this kind, if anything, and then what the claims need. *)
  Ltac this_kind := split; [unfold kind_holds; cbv zeta; repeat apply conj; try lia; intro|].

  Lemma bridge_before_renaming place : matched n vertices place -> 2 <= n ->
    ~ rigid n (without 0 1 (renamed (lookup NOBODY place) edges)) ->
    vertex_set n [item vertices 0; item vertices 1] /\
    ~ rigid n (without (item vertices 0) (item vertices 1) edges).
  Proof.
    intros [Hthere Hback] Hn Hloose. destruct (Hback 0), (Hback 1); try lia.
    rewrite !item_wrapped, !wrapped_nonneg by (rewrite ?wrapped_nonneg; lia).
    split; [apply two_vertices; [easy.. | congruence]|].
    now rewrite <- (rigid_without_renamed n _ _ Hthere Hback), !new_name_back by (easy || lia).
  Qed.

  Lemma kind_rule_ok fuel before :
    gives (py_kind_rule fuel n ends flat before) (fun '(v, after) =>
      v = NoFault -> said (hd 0 after) /\ shown n ends flat).
  Proof.
    pose proof (graph_ends _ _ Hgraph) as Hends. pose proof (proj1 Hgraph) as Hn.
    start py_kind_rule.
    { rule single_vertex_rule_ok as Hone. this_kind. now apply single_vertex_shown. }
    { rule too_few_edges_rule_ok as Hfew. this_kind. now apply too_few_edges_shown. }
    rule listing_rule_ok as Hlisted.
    { call overbraced_rule_ok. intros [v after] Hdense. go. intros (Hset & Hcount & Hmany)%Hdense.
      this_kind; [easy|]. apply overbraced_shown, (overbraced_not_laman _ _ _ Hset); lia. }
    { rule cut_rule_ok as [Hover Hcut]. this_kind; [easy|].
      destruct Hcut as (a & b & _ & _ & _ & _ & Hparts & _).
      apply not_globally_rigid_shown; [lia | easy |].
      intros [[Hsmall _]|[[_ Hconnected] _]]; [destruct Hover; lia | eapply Hconnected, Hparts]. }

    call matching_rule_ok; [lia|]. intros [v place] Hmatched. go.
    destruct (Hmatched eq_refl) as [Hplaces _]. pose proof Hplaces as [Hthere Hback].
    call renumbered_ok. intros new Hnew%(f_equal pairs).
    rewrite (pairs_renumbered n) in Hnew by easy.
    assert (Hnew_graph : is_graph n (pairs new))
      by (rewrite Hnew; eapply is_graph_renamed; eassumption).
    pose proof (graph_ends _ _ Hnew_graph) as Hnew_ends.
    assert (Hlaman : laman_count n (pairs new) -> laman_count n edges)
      by (rewrite Hnew; eapply laman_count_before_renaming; eassumption).
    assert (Hrank : has_rank n (pairs new) rank -> has_rank n edges rank)
      by (rewrite Hnew; eapply rank_before_renaming; eassumption).
    assert (Hsize : size (pairs new) = size edges) by (rewrite Hnew; apply size_map).
    go.
    - rule check_hierarchy_ok as Hcount%Hlaman. this_kind; [easy|]. apply laman_shown; auto.
    - rule henneberg_rule_ok as Hcount%Hlaman. this_kind; [easy|]. apply laman_shown; auto.
    - rule rank_at_least_ok as [Htwo Hleast%basis_rank_at_least].
      rule rank_at_most_ok as [Hmost%rank_at_most_cover Hsum].
      rewrite Hsum in Hmost. specialize (Hrank (rank_between _ _ _ Hleast Hmost)).
      this_kind; [auto using freedom_by_rank | now apply rank_shown].
    - call stress_rule_ok. intros [v after] Hstress. go.
      intros (Htwo & _ & Hright%Hrank & Hsets & Hstressed & Hby_sum & Hby_count)%Hstress.
      rewrite Hnew in Hstressed, Hby_count. this_kind.
      + split; [easy|]. split; [eapply stressed_by_regions; eassumption|].
        rewrite Hby_count. eapply bridges_counted; eassumption.
      + apply stress_shown; try easy. erewrite <- no_bridge by eassumption. lia.
    - rule globally_rigid_rule_ok as (Hfour & Hmany & Hconnected & Hredundant).
      rewrite Hnew in Hconnected, Hredundant.
      assert (Hglobal : globally_rigid n edges)
        by now apply (globally_rigid_before_renaming n _ _ Hthere).
      this_kind; [|apply globally_rigid_shown; [easy | split; lia | easy]].
      split; [easy|]. split; [|now apply globally_rigid_redundant].
      destruct Hglobal as [[Hsmall _]|[Hthree _]]; [lia | easy].
    - rule bridge_rule_ok as [[Hfour Hmany] Hloose].
      rewrite Hnew in Hloose. apply bridge_before_renaming in Hloose; [|easy | lia].
      this_kind; [easy|]. apply not_globally_rigid_shown; [lia | split; lia |].
      intros [[Hsmall _]|[_ Hredundant]]; [lia | now apply Hloose].
  Qed.

  Variable question : py_Question.
  Notation held := (py_Question'held question).
  Notation xy := (py_Question'xy question).
  Notation anchors := (py_Question'anchors question).
  Notation answered := (answers n edges held xy (py_Question'toward question) anchors).

  (** All that the rules have shown, with the [count] that they report. *)
  Definition rules_hold (count : Z) : Prop := suits n held xy anchors kind /\
    (kind <= BRIDGE -> said count /\ shown n ends flat) /\
    (SUPPORTED <= kind -> structure_shown n ends question flat).

  Lemma is_of_structure_ok fuel : gives (py_is_of_structure fuel kind) (fun yes =>
    if yes then SUPPORTED <= kind <= LOCATED else ~ SUPPORTED <= kind <= LOCATED).
  Proof. start py_is_of_structure; lia. Qed.

  Lemma follows_ok count fuel claim : is_question n held anchors -> rules_hold count ->
    gives (py_follows fuel n ends question flat claim) (fun yes => yes = true -> answered claim).
  Proof.
    intros Hquestion (Hsuits & Hplain & Hstructure).
    pose proof (suits_kinds _ _ _ _ _ Hsuits) as Hkinds.
    start py_follows. call is_of_structure_ok. intros [] Hkind; go.
    - call structure_implies_ok; [apply Hstructure; lia|]. intros yes Hclaim. now go.
    - call implies_ok; [apply Hplain; lia|]. intros yes Hclaim. go. intro Hyes.
      apply (answers_by_kind _ _ _ _ _ _ _ _ (proj1 Hgraph) Hsuits); auto; lia.
  Qed.

  Lemma check_ok fuel claim before : is_question n held anchors ->
    gives (py_check fuel n ends question flat claim before) (fun '(v, after) =>
      v = NoFault -> answered claim /\ rules_hold (hd 0 after)).
  Proof.
    intro Hquestion. start py_check. rule question_rule_ok as Hsuits.
    call is_of_structure_ok. intros [] Hkind; go.
    - specialize (Hsuits ltac:(lia)). rule structure_rule_ok as Hshown.
      assert (Hrules : rules_hold (hd 0 before)) by (split; [|split]; (easy || lia)).
      call follows_ok. intros follows Hclaim. go. auto.
    - call kind_rule_ok. intros [v after] Hshown. go. specialize (Hshown eq_refl).
      pose proof (proj1 (proj1 Hshown)) as Hplain.
      assert (Hrules : rules_hold (hd 0 after)) by (split; [apply Hsuits|split]; (easy || lia)).
      call follows_ok. intros follows Hclaim. go. auto.
  Qed.

  (** * The same, as Theorems.v needs it *)

  Notation accepts fuel claim before after :=
    (py_check fuel n ends question flat claim before = Return (NoFault, after)).
  Notation proves more word := (py_follows more n ends question flat word = Return true).

  Lemma accepted_rules : is_question n held anchors -> forall fuel claim before after,
    accepts fuel claim before after -> answered claim /\ rules_hold (hd 0 after) /\
    forall more word, proves more word -> answered word.
  Proof.
    intros Hquestion fuel claim before after Haccepts.
    pose proof (check_ok fuel claim before Hquestion) as Hsound. rewrite Haccepts in Hsound.
    destruct (Hsound eq_refl) as [Hclaim Hrules]. do 2 (split; [easy|]). intros more word Hproves.
    pose proof (follows_ok _ more word Hquestion Hrules) as Hword. rewrite Hproves in Hword.
    now apply Hword.
  Qed.

  Lemma accepted : is_question n held anchors -> forall fuel claim before after,
    accepts fuel claim before after -> answered claim /\ structure_said n ends question flat /\
    forall more word, proves more word -> answered word.
  Proof.
    intros Hquestion fuel claim before after (? & (_ & _ & Hshown) & ?)%accepted_rules; [|easy].
    split; [easy|]. split; [|easy]. destruct (Z.le_gt_cases SUPPORTED kind); [now apply Hshown|].
    unfold structure_said, structure_holds. cbv zeta. repeat apply conj; lia.
  Qed.

  Lemma plain_accepted : held = [] /\ xy = [] /\ anchors = [] -> forall fuel claim before after,
    accepts fuel claim before after -> claim_holds n edges claim /\ said (hd 0 after) /\
    shown n ends flat /\ forall more word, proves more word -> claim_holds n edges word.
  Proof.
    intros (Hheld & Hxy & Hanchors) fuel claim before after Haccepts.
    apply accepted_rules in Haccepts as (Hclaim & (Hsuits & Hplain & _) & Hproves);
      rewrite Hheld, ?Hxy, Hanchors in *; [|easy].
    destruct Hplain; [|easy]. destruct Hgraph. unfold suits in Hsuits. cbn in Hsuits. lia.
  Qed.
End Entry.

(** * What holds of any input *)

Lemma kind_rule_known fuel n ends flat before :
  gives (py_kind_rule fuel n ends flat before) (fun '(v, _) =>
    v = NoFault -> 0 <= py_FlatCertificate'kind flat <= BRIDGE).
Proof.
  start py_kind_rule; repeat (apply wp_any_call; intro; repeat match goal with
    result : _ * _ |- _ => destruct result end; go); lia.
Qed.

Lemma accepted_suits n ends flat question fuel claim before after :
  py_check fuel n ends question flat claim before = Return (NoFault, after) ->
  suits n (py_Question'held question) (py_Question'xy question) (py_Question'anchors question)
    (py_FlatCertificate'kind flat).
Proof.
  intro Haccepts. set (suited := suits _ _ _ _ _).
  enough (Hsuits : gives (py_check fuel n ends question flat claim before)
                     (fun '(v, _) => v = NoFault -> suited))
    by (rewrite Haccepts in Hsuits; now apply Hsuits).
  start py_check. rule question_rule_ok as Hsuits. call is_of_structure_ok. intros [] Hkind; go.
  - specialize (Hsuits ltac:(lia)). repeat (apply wp_any_call; intro; go); easy.
  - call kind_rule_known. intros [v counts] Hknown. go. specialize (Hknown eq_refl).
    apply wp_any_call. intro. go. apply Hsuits. lia.
Qed.

Lemma follows_settles_laman n ends flat question fuel yes :
  SUPPORTED <= py_FlatCertificate'kind flat <= SUPPORTED_STRESS ->
  py_follows fuel n ends question flat LAMAN = Return yes ->
  py_follows fuel n ends question flat NOT_LAMAN = Return (negb yes).
Proof.
  intro Hkind. unfold py_follows, py_structure_implies.
  set (kind := py_FlatCertificate'kind flat) in *.
  assert (kind = SUPPORTED \/ kind = SUPPORTED_STRESS) as [-> | ->] by lia;
    destruct (py_count_reactions _ _) as [[]| | |]; try easy; cbn -[Z.mul Z.add Z.sub];
    repeat (destruct (_ =? _); cbn -[Z.mul Z.add Z.sub]); now intros [= <-].
Qed.
