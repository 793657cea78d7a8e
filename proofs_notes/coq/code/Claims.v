(** claims.py: each claim that it derives follows from what the rules of the kind have shown. *)

From Laman Require Export Cover Cut Rigidity Numbers.

Section Claims.
  Variables (n : Z) (ends : list Z) (flat : py_FlatCertificate).
  Notation edges := (pairs ends).
  Notation kind := (py_FlatCertificate'kind flat).
  Notation rank := (py_FlatCertificate'rank flat).
  Notation regions := (py_FlatCertificate'regions flat).
  Notation region_sets := (rows regions (size (py_Rows'start regions) - 1)).

  (** What the claims need of each kind. *)
  Inductive shown : Prop :=
  | single_vertex_shown : kind = SINGLE_VERTEX -> n = 1 -> shown
  | too_few_edges_shown : kind = TOO_FEW_EDGES -> size edges < 2 * n - 3 -> shown
  | overbraced_shown : kind = OVERBRACED -> ~ laman n edges -> shown
  | rank_shown : kind = RANK -> 2 <= n -> has_rank n edges rank -> shown
  | stress_shown : kind = STRESS -> 2 <= n -> has_rank n edges rank ->
      (forall X, In X region_sets -> vertex_set n X) ->
      (cover_sum region_sets = rank <-> forall e, In e edges -> stressed n edges e) -> shown
  | globally_rigid_shown : kind = GLOBAL -> overcounted n edges -> globally_rigid n edges -> shown
  | not_globally_rigid_shown :
      kind = CUT \/ kind = BRIDGE -> overcounted n edges -> ~ globally_rigid n edges -> shown
  | laman_shown : kind = HIERARCHY \/ kind = HENNEBERG -> laman_count n edges -> shown.

  Hypothesis Hgraph : is_graph n edges.
  Hypothesis Hshown : shown.

  (** * The same, by what it says *)

  Ltac by_kind := destruct Hshown; try lia.

  Lemma rank_kinds : kind = RANK \/ kind = STRESS -> 2 <= n /\ has_rank n edges rank.
  Proof. intro. by_kind; easy. Qed.

  Lemma too_few_kind : kind = TOO_FEW_EDGES -> ~ rigid n edges.
  Proof. intro. by_kind. now apply too_few_not_rigid. Qed.

  Lemma global_kind : kind = GLOBAL -> globally_rigid n edges /\ redundantly_rigid n edges.
  Proof. intro. by_kind. unfold overcounted in *. now split; [|apply globally_rigid_redundant]. Qed.

  Lemma other_laman_kinds : kind <> SINGLE_VERTEX -> laman n edges -> 2 <= n.
  Proof.
    intros Hkind Hlaman. pose proof (size_nonneg edges).
    by_kind; unfold overcounted, laman_count in *; (easy || lia).
  Qed.

  (** * The four questions *)

  Lemma claim_of_ok fuel : gives (py_claim_of fuel n ends flat) (fun claim =>
    claim = LAMAN /\ laman n edges \/ claim = NOT_LAMAN /\ ~ laman n edges).
  Proof.
    assert (Hover : overcounted n edges -> ~ laman n edges)
      by (intros [Hn Hmany] [Hone|[Hsize _]]; lia).
    destruct Hshown as [Hkind Hone | Hkind Hfew%too_few_not_laman | Hkind Hnot
      | Hkind Htwo Hrank%laman_by_rank | Hkind Htwo Hrank%laman_by_rank _ _ | Hkind Hnot%Hover _
      | Hkind Hnot%Hover _ | Hkind Hcount]; try easy;
      start py_claim_of; try lia; try (rewrite Hrank, size_pairs; lia); unfold laman; auto.
  Qed.

  (** global_claim relies on the cases in which this leaves the question open. *)
  Lemma rigidity_claim_ok fuel : gives (py_rigidity_claim fuel n ends flat) (fun claim =>
    claim = RIGID /\ rigid n edges \/ claim = NOT_RIGID /\ ~ rigid n edges \/
    claim = NOBODY /\ ~ laman n edges /\ kind <> STRESS).
  Proof.
    start py_rigidity_claim;
      try (destruct rank_kinds as [Htwo Hrank%rigid_by_rank]; [lia | rewrite Hrank |]; lia).
    - left. split; [easy | now apply global_kind].
    - call claim_of_ok. intros claim [[-> Hlaman]|[-> Hnot]]; go; try lia;
        auto 6 using laman_rigid, too_few_kind.
  Qed.

  Lemma redundancy_claim_ok fuel : gives (py_redundancy_claim fuel n ends flat) (fun claim =>
    claim = REDUNDANTLY_RIGID /\ redundantly_rigid n edges \/
    claim = NOT_REDUNDANTLY_RIGID /\ ~ redundantly_rigid n edges /\
      (~ rigid n edges \/ laman n edges \/ kind = STRESS) \/
    claim = NOBODY).
  Proof.
    start py_redundancy_claim.
    { left. split; [easy | now apply global_kind]. }
    { left. split; [easy|]. assert (Hone : n = 1) by by_kind.
      rewrite Hone in Hgraph |- *. now apply single_vertex_redundant. }
    call rigidity_claim_ok. intros rigidity Hrigidity. go.
    { right. left. unfold redundantly_rigid. intuition lia. }
    call claim_of_ok. intros claim [[-> Hlaman]|[-> Hnot]];
      go; try lia.
    { right. left. auto 6 using laman_not_redundant, other_laman_kinds. }
    assert (Hrigid : rigid n edges) by intuition lia.
    destruct Hshown as [| | | |_ _ _ Hsets Hall| | |]; try lia.
    call sum_of_sets_ok; [intros s Hs; now apply Hsets, in_map, In_below|].
    intros total ->. go; unfold redundantly_rigid; tauto.
  Qed.

  Lemma global_claim_ok fuel : gives (py_global_claim fuel n ends flat) (fun claim =>
    claim = NOBODY \/ claim_holds n edges claim).
  Proof.
    assert (Hrefuted : kind = CUT \/ kind = BRIDGE -> ~ globally_rigid n edges)
      by (intro; by_kind; easy).
    pose proof (small_globally_rigid n edges Hgraph) as Hsmall.
    pose proof (globally_rigid_redundant n edges Hgraph) as Hlarge.
    start py_global_claim; cbn [claim_holds]; auto; [right; now apply global_kind | |].
    - call rigidity_claim_ok. intros rigidity Hrigidity. go; cbn [claim_holds]; auto.
      { right. apply Hsmall; intuition lia. }
      call redundancy_claim_ok. intros redundancy Hredundancy. go; auto.
      right. intros Hrigid%Hsmall; [intuition lia | easy].
    - call redundancy_claim_ok. intros redundancy Hredundancy. go; auto.
      right. intros Hredundant%Hlarge; [intuition lia | lia].
  Qed.

  Lemma implies_ok fuel claim : gives (py_implies fuel n ends flat claim) (fun follows =>
    follows = true -> claim_holds n edges claim).
  Proof.
    start py_implies; [easy|].
    call claim_of_ok. intros answer Hlaman. go; [now destruct Hlaman as [[-> ?]|[-> ?]]; subst|].
    call rigidity_claim_ok. intros rigidity Hrigid.
    go; [now destruct Hrigid as [[-> ?]|[[-> ?]|[-> _]]]; subst|].
    call redundancy_claim_ok. intros redundancy Hredundant.
    go; [now destruct Hredundant as [[-> ?]|[[-> ?]| ->]]; subst|].
    call global_claim_ok. intros global Hglobal. go. intros ->%Z.eqb_eq. tauto.
  Qed.
End Claims.
