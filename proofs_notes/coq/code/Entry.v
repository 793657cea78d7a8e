(** entry.py: the matching, the choice of rules, and the claim. *)

From Laman Require Export Counts Henneberg Basis Cover.

Section Entry.
  Variables (n : Z) (ends : list Z) (flat : py_FlatCertificate).
  Hypothesis Hgraph : is_graph n (pairs ends).
  Notation edges := (pairs ends).
  Notation kind := (py_FlatCertificate'kind flat).
  Notation rank := (py_FlatCertificate'rank flat).
  Notation vertices := (py_FlatCertificate'vertices flat).

  (** What the rules of each kind show. An unknown kind is held to the rules of a hierarchy. *)
  Inductive shown (count : Z) : Prop :=
  | single_vertex_shown : kind = SINGLE_VERTEX -> n = 1 -> shown count
  | too_few_edges_shown : kind = TOO_FEW_EDGES -> size edges < 2 * n - 3 -> shown count
  | overbraced_shown : kind = OVERBRACED -> vertex_set n vertices ->
      count = spanned edges vertices -> count > 2 * size vertices - 3 -> shown count
  | rank_shown : kind = RANK -> 2 <= n -> has_rank n edges rank -> shown count
  | laman_shown : ~ In kind [SINGLE_VERTEX; TOO_FEW_EDGES; OVERBRACED; RANK] ->
      laman_count n edges -> shown count.

  Ltac numbers := unfold LAMAN, NOT_LAMAN, SINGLE_VERTEX, TOO_FEW_EDGES, OVERBRACED, RANK, In in *.

  Lemma kind_rule_ok fuel before :
    gives (py_kind_rule fuel n ends flat before) (fun '(v, after) =>
      v = NoFault -> shown (hd 0 after)).
  Proof.
    pose proof (graph_ends _ _ Hgraph) as Hends. pose proof (proj1 Hgraph) as Hn.
    start py_kind_rule.
    { rule single_vertex_rule_ok as Hone. now apply single_vertex_shown. }
    { rule too_few_edges_rule_ok as Hfew. now apply too_few_edges_shown. }
    rule listing_rule_ok as Hlisted.
    { call overbraced_rule_ok. intros [v after] Hdense. go. intros (Hset & Hcount & Hmany)%Hdense.
      now apply overbraced_shown. }
    call matching_rule_ok; [lia|]. intros [v place] Hmatched. go.
    destruct Hmatched as [Hthere Hback]; [easy|].
    call renumbered_ok. intros new Hnew.
    assert (Hnew_ends : ends_within n new)
      by (apply graph_ends; rewrite Hnew; eapply is_graph_renamed; eassumption).
    assert (Hlaman : laman_count n (pairs new) -> laman_count n edges)
      by (rewrite Hnew; eapply laman_count_before_renaming; eassumption).
    go.
    - rule henneberg_rule_ok as Hbuilt. apply laman_shown; [numbers; lia | auto].
    - rule rank_at_least_ok as [Htwo Hleast]. rule rank_at_most_ok as Hmost.
      apply rank_shown; [easy.. |]. apply (rank_before_renaming _ _ _ _ _ Hthere Hback Hgraph).
      rewrite <- Hnew. now apply rank_between.
    - rule check_hierarchy_ok as Hcount. apply laman_shown; [numbers; lia | auto].
  Qed.

  Lemma claim_of_ok fuel count : shown count -> gives (py_claim_of fuel n ends flat) (fun claim =>
    claim = LAMAN /\ laman n edges \/ claim = NOT_LAMAN /\ ~ laman n edges).
  Proof.
    intros [Hkind Hone | Hkind Hfew%too_few_not_laman | Hkind Hset -> Hmany
           | Hkind Htwo Hrank%laman_by_rank | Hkind Hcount]; [..| easy |];
      numbers; start py_claim_of; try lia; try (rewrite Hrank, size_pairs; lia).
    - left. split; [easy | now left].
    - now right.
    - right. split; [easy|]. apply (overbraced_not_laman _ _ _ Hset). lia.
    - left. split; [easy | now right].
  Qed.

  Lemma check_ok fuel claim before :
    gives (py_check fuel n ends flat claim before) (fun '(v, after) =>
      v = NoFault -> truthful n edges claim kind rank vertices (hd 0 after)).
  Proof.
    start py_check. call kind_rule_ok. intros [v after] Hshown. go. specialize (Hshown eq_refl).
    call claim_of_ok. intros made Hclaim. go. split; [now subst|]. clear Hclaim.
    destruct Hshown; numbers; repeat apply conj; intro Hkind; (lia || auto).
  Qed.
End Entry.
