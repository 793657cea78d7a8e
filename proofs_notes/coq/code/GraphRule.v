(** The Graph rule: the cross edges map just the graph's edges. *)

From Laman Require Export Matching Surplus.

Lemma graph_rule_ok fuel n ends cross : ends_within n ends ->
  accepts_only (py_graph_rule fuel n ends cross)
    (maps_vertices n cross /\ same_edges (mapped cross (cross_size cross)) (pairs ends)).
Proof.
  intro Hends. start py_graph_rule. fold (cross_size cross).
  call mapped_ends_ok. intros beta [Hbeta _]. go.
  call first_stranger_ok. intros i Hwithin. go. apply all_ends_within in Hwithin; [|easy].
  call surplus_ok. intros k Hpart. go.
  split; [exact (proj1 (mapped_within n _ _ _ Hbeta) Hwithin)|].
  rewrite <- Hbeta. apply part_of_all; [auto|]. unfold undirected. rewrite !size_map, !size_pairs.
  lia.
Qed.
