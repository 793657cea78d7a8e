(** What stress_rule shows of the renumbered graph, said of the graph itself. *)

From Laman Require Export Cover Matching Rigidity.

Lemma none_filtered {A} (p : A -> bool) l :
  size (filter p l) = 0 <-> forall a, In a l -> p a = false.
Proof.
  induction l as [|a l IH]; [easy|]. cbn [filter In]. destruct (p a) eqn:Ha.
  - rewrite size_cons. pose proof (size_nonneg (filter p l)).
    split; [lia | intro Hnone; now rewrite Hnone in Ha by auto].
  - rewrite IH. split; [intros Hnone b [<-|Hb]|]; auto.
Qed.

Section Regions.
  Variables (n rank : Z) (edges : list edge) (vertices place : list Z) (regions : py_Rows).
  Notation new := (lookup NOBODY place).
  Notation sets := (rows regions (size (py_Rows'start regions) - 1)).
  Notation region := (in_region vertices (py_Rows'start regions) (py_Rows'entries regions)).

  Hypothesis Hgraph : is_graph n edges.
  Hypothesis Hmatched : matched n vertices place.
  Hypothesis Hsets : forall X, In X sets -> vertex_set n X.
  Hypothesis Hrank : has_rank n edges rank.
  Hypothesis Hstress : forall u v rest, Permutation ((u, v) :: rest) (renamed new edges) ->
    has_rank n rest rank <-> together sets u v.

  Lemma stressed_if_together u v :
    In (u, v) edges -> stressed n edges (u, v) <-> together sets (new u) (new v).
  Proof.
    intro Hedge. destruct Hmatched as [Hthere Hback].
    assert (Hrest : forall rest, Permutation ((u, v) :: rest) edges ->
              has_rank n rest rank <-> together sets (new u) (new v)).
    { intros rest Hsplit. rewrite <- (rank_renamed n _ _ Hthere Hback rest).
      - apply Hstress. now apply (Permutation_map (fun '(u, v) => (new u, new v))) in Hsplit.
      - eauto using is_graph_part, part_of_rest. }
    split.
    - intros (rest & its_rank & Hsplit & Hits & Hsame).
      rewrite (same_rank _ _ _ _ Hits Hrank) in Hsame. now apply (Hrest rest).
    - intro Htogether. destruct (taken_out _ _ Hedge) as [rest Hsplit]. exists rest, rank.
      do 2 (split; [easy|]). now apply (Hrest rest).
  Qed.

  Lemma region_is_row r v : 0 <= v < n ->
    region r v <-> 0 <= r < size (py_Rows'start regions) - 1 /\ In (new v) (row regions r).
  Proof.
    intro Hv. destruct Hmatched as [Hthere Hback]. unfold in_region.
    enough (Hrow : 0 <= r < size (py_Rows'start regions) - 1 -> forall i,
              (py_Rows'start regions) @ r <= i < (py_Rows'start regions) @ (r + 1) ->
              v = item vertices (item (py_Rows'entries regions) i) <->
              wrapped (py_Rows'entries regions) i = new v).
    { unfold row. rewrite in_map_iff. setoid_rewrite In_range.
      split; intros (Hr & i & Hi); (split; [easy|]); exists i;
        rewrite 2 (item_lookup (py_Rows'start regions)) in * by lia;
        specialize (Hrow Hr i); tauto. }
    intros Hr i Hi%In_row. apply Hsets in Hi; [|now apply in_map, In_below].
    rewrite (item_wrapped _ i) by lia. destruct (Hback _ Hi) as [Hold Hagain], (Hthere v Hv).
    rewrite item_wrapped; rewrite wrapped_nonneg by lia; [split; congruence | lia].
  Qed.

  Lemma stressed_by_regions u v :
    In (u, v) edges -> stressed n edges (u, v) <-> exists r, region r u /\ region r v.
  Proof.
    intro Hedge. rewrite stressed_if_together by easy. apply Hgraph in Hedge as (Hu & Hv & _).
    setoid_rewrite (fun r => region_is_row r u Hu). setoid_rewrite (fun r => region_is_row r v Hv).
    split.
    - intros (X & (r & <- & Hr%In_below)%in_map_iff & Hends). now exists r.
    - intros (r & [Hr Hin_u] & [_ Hin_v]). now apply (in_one_row _ r).
  Qed.

  Lemma bridges_counted : exists is_bridge,
    how_many (outside sets) (renamed new edges) = size (filter is_bridge edges) /\
    forall e, In e edges -> is_bridge e = false <-> stressed n edges e.
  Proof.
    exists (fun '(u, v) => outside sets (new u, new v)). split.
    - apply (f_equal Z.of_nat), length_filter_map. now intros [u v].
    - intros [u v] Hedge. now rewrite outside_spec, stressed_if_together.
  Qed.

  Lemma no_bridge : how_many (outside sets) (renamed new edges) = 0 <->
    forall e, In e edges -> stressed n edges e.
  Proof.
    destruct bridges_counted as (is_bridge & -> & Hbridges). rewrite none_filtered.
    split; intros Hall e He; apply (Hbridges e He); auto.
  Qed.
End Regions.
