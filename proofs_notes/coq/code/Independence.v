(** circuits.py's independence_rule: each circuit is sparse without its closing arc. *)

From Laman Require Export Arcs Basis Filling.

Section Independence.
  Variables (n : Z) (flat : py_FlatCertificate).
  Notation circuits := (py_FlatCertificate'circuits flat).
  Notation arcs := (py_FlatCertificate'arcs flat).
  Notation start := (start_in circuits).
  Notation count := (rows_in circuits).
  Notation slots := (slots_in circuits).
  Notation slot_edge := (slot_edge (head_in arcs)).
  Hypothesis Hlaid : laid_out n circuits.
  Hypothesis Hright : forall c, 0 <= c < count -> arcs_right circuits arcs c.

  Definition open_upto (c a : Z) : list edge := map slot_edge (range (2 * start c + 3) a).
  Definition open_before (k : Z) : list edge :=
    flat_map (fun c => open_upto c (2 * start (c + 1))) (range 0 k).

  Lemma open_arcs_ok fuel :
    gives (py_open_arcs fuel circuits arcs) (fun opened => pairs opened = open_before count).
  Proof.
    destruct Hlaid as [Hcount Hfirst Hlast _]. start py_open_arcs.
    set (room := Z.max 0 (2 * (2 * slots - 3 * count))).
    (* The k open arcs of the circuits before c are filled in. *)
    loop (fun c '(opened, k) => size opened = room /\ k = 2 * start c - 3 * c /\
                                k = size (open_before c) /\ filled opened (open_before c)).
    - split; [apply size_ints|]. now split; [lia|].
    - intros c [opened0 k0] Hc (Hroom0 & Hk0 & Hsize0 & Hfilled0).
      pose proof (circuit_within _ _ Hlaid c Hc) as Hwithin. go.
      (* So are those of the circuit c before a. *)
      loop (fun a '(opened, k) => size opened = room /\ k = a - 3 * (c + 1) /\
        k = size (open_before c ++ open_upto c a) /\
        filled opened (open_before c ++ open_upto c a)).
      + unfold open_upto. rewrite range_empty, app_nil_r by easy. repeat split; (easy || lia).
      + intros a [opened k] Ha (Hroom & Hk & Hsize & Hfilled).
        assert (Hsome : 0 <= k) by (rewrite Hsize; apply size_nonneg). go. sizes.
        unfold open_upto in *. rewrite range_last, map_app, app_assoc by easy.
        split; [easy|]. split; [lia|].
        split; [now rewrite size_app, <- Hsize | now apply filled_next].
      + intros [opened k] Hdone. go. unfold open_before.
        rewrite range_last, flat_map_app by easy. cbn [flat_map]. now rewrite app_nil_r.
    - intros [opened k] (Hroom & Hk & Hsize & Hfilled). go. apply filled_all; [|easy].
      pose proof (size_nonneg (open_before count)). lia.
  Qed.

  Lemma open_joins c : 0 <= c < count ->
    joins_two_of (range (start c) (start (c + 1))) (open_upto c (2 * start (c + 1))).
  Proof.
    intros Hc u v (a & [= <- <-] & Ha%In_range)%in_map_iff. rewrite !In_range.
    destruct (head_within _ _ _ (arcs_directed _ _ _ (Hright c Hc)) a); lia.
  Qed.

  Lemma circuits_if_sparse :
    is_graph slots (open_before count) -> sparse slots (open_before count) ->
    forall c, 0 <= c < count ->
      is_circuit n (vertex_in circuits) (head_in arcs) (start c) (start (c + 1)).
  Proof.
    intros Hgraph Hsparse%sparse_on_range c Hc; [|easy].
    pose proof (circuit_within _ _ Hlaid c Hc) as Hwithin.
    split; [now apply circuit_is_set | now apply Hright |].
    apply (sparse_on_part _ (range 0 slots) _ (open_before count)); auto using NoDup_range.
    - intro s. rewrite !In_range. lia.
    - apply In_range, in_split in Hc as (before & after & Hsplit). unfold open_before.
      rewrite Hsplit, flat_map_app. cbn [flat_map]. eexists. apply Permutation_app_swap_app.
    - now apply open_joins.
  Qed.

  Lemma independence_rule_ok fuel : accepts_only (py_independence_rule fuel flat)
    (forall c, 0 <= c < count ->
       is_circuit n (vertex_in circuits) (head_in arcs) (start c) (start (c + 1))).
  Proof.
    start py_independence_rule. { intros c Hc%(circuit_within _ _ Hlaid). lia. }
    assert (Hgraph : is_graph slots (open_before count)).
    { split; [unfold size in *; lia|]. intros u v (c & Hc%In_range & Hedge)%in_flat_map.
      apply open_joins in Hedge; [|easy]. rewrite !In_range in Hedge.
      apply (circuit_within _ _ Hlaid) in Hc. lia. }
    set (cross := py_FlatCertificate'circuit_edges flat). fold (cross_size cross).
    call mapped_ends_ok. intros braced [Hbraced _]. go.
    call first_stranger_ok. intros i Hwithin. go.
    assert (Hends : ends_within slots braced) by auto using all_ends_within.
    pose proof (proj1 (mapped_within slots _ _ _ Hbraced) Hends) as Hmaps.
    call open_arcs_ok. intros opened Hopened. go.
    call surplus_ok; [apply graph_ends; now rewrite Hopened|]. intros k Hpart. go.
    rule red_black_rules_ok as [_ Hsparse]. apply circuits_if_sparse; [easy|].
    destruct (part_of_undirected (pairs opened) (pairs braced)) as (some & Hsome & Hsame); [auto|].
    rewrite <- Hopened. apply (sparse_same_edges _ some); [now apply Permutation_sym|].
    apply (sparse_part _ _ _ Hsome). now rewrite Hbraced.
  Qed.
End Independence.
