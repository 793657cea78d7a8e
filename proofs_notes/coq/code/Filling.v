(** A row of ends that is filled from the left, one edge at a time. *)

From Laman Require Export Edges.

Definition filled (ends : list Z) (listed : list edge) : Prop :=
  map (edge_at ends) (range 0 (size listed)) = listed.

Lemma filled_next ends listed k u v : k = size listed -> 2 * k + 1 < size ends ->
  filled ends listed -> filled (set (set ends (2 * k) u) (2 * k + 1) v) (listed ++ [(u, v)]).
Proof.
  intros Hk Hroom Hfilled. pose proof (size_nonneg listed). unfold filled in *.
  rewrite size_app. change (size [(u, v)]) with 1. rewrite <- Hk in *.
  rewrite range_last, map_app, <- Hfilled by easy. unfold edge_at. f_equal.
  - apply map_ext_in. intros i Hi%In_range. items.
  - cbn [map]. items.
Qed.

Lemma filled_all ends listed :
  size ends = 2 * size listed -> filled ends listed -> pairs ends = listed.
Proof. intro Hsize. unfold pairs. now replace (count_of ends) with (size listed) by lia. Qed.
