(** stress.py: the rank is right, and the regions hold just the stressed edges. *)

From Laman Require Export CircuitsRule.

Section Stress.
  Variables (n : Z) (ends : list Z) (flat : py_FlatCertificate).
  Notation edges := (pairs ends).
  Notation rank := (py_FlatCertificate'rank flat).
  Notation circuits := (py_FlatCertificate'circuits flat).
  Notation arcs := (py_FlatCertificate'arcs flat).
  Notation listed := (py_FlatCertificate'regions flat).
  Notation regions := (rows listed (rows_in listed)).
  Notation firm := (firm n (rows_in circuits) (start_in circuits) (vertex_in circuits)
                         (head_in arcs) (real_in arcs)).
  Hypothesis Hgraph : is_graph n edges.

  Section Sets.
    Hypothesis Hsets : forall r, 0 <= r < rows_in listed -> vertex_set n (row listed r).

    Lemma regions_rule_ok fuel first : circuits_shown n ends flat first ->
      accepts_only (py_regions_rule fuel n circuits first listed)
        (forall X, In X regions -> firm X).
    Proof.
      intros [Hlaid _ _ Hsize Hknit]. start py_regions_rule. fold (below (rows_in listed)).
      (* The rows seen are firm, and no mark names a row that is still to do. *)
      apply (wp_for _ (fun r => r) (fun seen todo '(marks, c) => c < rows_in circuits /\
        (forall r, In r seen -> firm (row listed r)) /\ forall v, ~ In (marks @ v) todo));
        rewrite map_id.
      - split; [lia|]. split; [easy|]. intros v Hv%In_below. revert Hv. arrays. lia.
      - intros seen r todo [before c] Hsplit Hr%In_below (Hc & Hseen & Hunused). go.
        destruct (Hknit c) as [Hfirst Hregion%knit_firm]; [lia|].
        call (mark_region_ok n). intros [[] marks] Hmarks. go.
        (* Each entry of the row so far has the row's mark. *)
        apply (wp_each _ (fun i => marks @ (wrapped (py_Rows'entries listed) i) = r)).
        { intros i Hi. pose proof (entry_is_vertex n listed Hsets r i Hr Hi). now go. }
        intro Hmarked. go. split; [lia|]. split.
        + intros s [<-|Hs]; [|auto]. revert Hregion. apply firm_incl.
          intros v (i & <- & Hi%In_range%Hmarked)%in_map_iff.
          edestruct Hmarks as [Hold|[_ Hin]]; [|exact Hin].
          edestruct Hunused. left. rewrite <- Hold. now symmetry.
        + intro v. destruct (Hmarks v) as [->|[-> _]]; [specialize (Hunused v); cbn in *; tauto|].
          apply NoDup_cons_iff, (NoDup_suffix (rev seen)). rewrite <- Hsplit, below_range.
          apply NoDup_range.
      - intros [marks c] (_ & Hseen & _). go. intros X (r & <- & Hr)%in_map_iff.
        apply Hseen. now apply -> in_rev.
    Qed.

    Lemma bridges_rule_ok fuel : accepts_only (py_bridges_rule fuel n ends rank listed)
      (cover_sum regions + how_many (outside regions) edges <= rank).
    Proof.
      pose proof (graph_ends _ _ Hgraph) as Hends. start py_bridges_rule.
      call sum_of_sets_ok. intros ? ->. go.
      call covered_edges_ok. intros covered [Hsize Hticks]. go.
      unfold pairs. rewrite how_many_map, Hsize.
      (* The total counts the regions, and at least those edges before k that are in none. *)
      loop (fun k total => cover_sum regions +
        how_many (fun k => outside regions (edge_at ends k)) (range 0 k) <= total).
      - now rewrite Z.add_0_r.
      - intros k total Hk Htotal. go; rewrite how_many_range_last by easy.
        + destruct (outside regions (edge_at ends k)); cbn [Z.b2z]; lia.
        + replace (outside regions (edge_at ends k)) with false; [cbn [Z.b2z]; lia|].
          symmetry. now apply outside_spec, together_low_high, Hticks.
      - intros total Htotal. go. lia.
    Qed.
  End Sets.

  Lemma stress_rule_ok fuel before :
    gives (py_stress_rule fuel n ends flat before) (fun '(v, after) => v = NoFault ->
      2 <= n /\ lists_basis n edges flat /\ has_rank n edges rank /\
      (forall X, In X regions -> vertex_set n X) /\
      (forall u v rest, Permutation ((u, v) :: rest) edges ->
         has_rank n rest rank <-> together regions u v) /\
      hd 0 after = rank - cover_sum regions /\ hd 0 after = how_many (outside regions) edges).
  Proof.
    pose proof (graph_ends _ _ Hgraph) as Hends. start py_stress_rule.
    rule rank_at_least_ok as [Htwo Hbasis]. pose proof (basis_rank_at_least _ _ _ Hbasis).
    rule sets_rule_ok as Hsets.
    call circuits_rule_ok. intros [v first] Hshown. go. specialize (Hshown eq_refl).
    call sum_of_sets_ok. intros ? ->. go.
    rule regions_rule_ok as Hfirm. rule bridges_rule_ok as Hsum.
    assert (Hregions : forall X, In X regions -> vertex_set n X)
      by (intros X (r & <- & Hr%In_below)%in_map_iff; auto).
    destruct (stressed_in_regions n edges regions rank) as (Hrank & Hbridges & Hstressed); auto.
    - intros X e rest HX Hall. apply (Hfirm X HX), (spares_without_copy _ _ _ _ _ edges e); [|easy].
      apply Hshown.
    - replace (hd 0 (set before 0 _)) with (rank - cover_sum regions); [tauto|].
      destruct before; [unfold size in *; cbn [length] in *; lia | easy].
  Qed.
End Stress.
