(** entry.py: the matching, the choice of rules, and the claim. *)

From Laman Require Export Counts Henneberg Basis Stress GloballyRigid Regions Bridge Claims.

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

    call matching_rule_ok; [lia|]. intros [v place] Hmatched. go. specialize (Hmatched eq_refl).
    pose proof Hmatched as [Hthere Hback]. call renumbered_ok. intros new Hnew.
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
    - rule rank_at_least_ok as [Htwo Hleast].
      rule rank_at_most_ok as [Hmost%rank_at_most_cover Hsum].
      rewrite Hsum in Hmost. specialize (Hrank (rank_between _ _ _ Hleast Hmost)).
      this_kind; [auto using freedom_by_rank | now apply rank_shown].
    - call stress_rule_ok. intros [v after] Hstress. go.
      intros (Htwo & Hright%Hrank & Hsets & Hstressed & Hby_sum & Hby_count)%Hstress.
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

  Lemma check_ok fuel claim before :
    gives (py_check fuel n ends flat claim before) (fun '(v, after) =>
      v = NoFault -> claim_holds n edges claim /\ said (hd 0 after) /\ shown n ends flat).
  Proof.
    start py_check. call kind_rule_ok. intros [v after] Hkind. go.
    destruct Hkind as [Hsaid Hshown]; [easy|]. call implies_ok. intros follows Hclaim. go. auto.
  Qed.
End Entry.
