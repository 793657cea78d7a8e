(** rank.py's rank_at_least: the basis is a sparse part of the edges. *)

From Laman Require Export Hierarchy.

Lemma mapped_part cross count : count <= cross_size cross ->
  part_of (mapped cross count) (mapped cross (cross_size cross)).
Proof.
  intro Hcount. unfold mapped. destruct (Z.le_ge_cases count 0).
  - rewrite (range_empty 0 count) by easy. eexists. apply Permutation_refl.
  - rewrite (range_app 0 count (cross_size cross)), map_app by easy. eexists.
    apply Permutation_refl.
Qed.

(** The edges that the certificate lists as its basis are such a part, up to their direction. *)
Definition lists_basis (n : Z) (edges : list edge) (flat : py_FlatCertificate) : Prop :=
  exists B, part_of B edges /\ sparse n B /\ py_FlatCertificate'rank flat <= size B /\
    same_edges (mapped (py_FlatCertificate'cross_edges flat) (py_FlatCertificate'basis flat)) B.

Lemma basis_rank_at_least n edges flat :
  lists_basis n edges flat -> rank_at_least n edges (py_FlatCertificate'rank flat).
Proof. intros (B & HB). now exists B. Qed.

Lemma rank_at_least_ok fuel n ends flat : ends_within n ends ->
  accepts_only (py_rank_at_least fuel n ends flat) (2 <= n /\ lists_basis n (pairs ends) flat).
Proof.
  intro Hends. start py_rank_at_least.
  set (cross := py_FlatCertificate'cross_edges flat). fold (cross_size cross).
  call mapped_ends_ok. intros braced [Hbraced _]. go.
  call first_stranger_ok. intros i Hwithin. go.
  assert (Hmaps : maps_vertices n cross)
    by (refine (proj1 (mapped_within n _ _ _ Hbraced) _); auto using all_ends_within).
  call mapped_ends_ok. intros basis [Hbasis Hcount]. go.
  call surplus_ok; [apply (mapped_within n _ _ _ Hbasis); intros k Hk; apply Hmaps; lia|].
  intros k Hpart. go. rule red_black_rules_ok as [Hsize Hsparse].
  split; [unfold size in Hsize; lia|].
  destruct (part_of_undirected (pairs basis) (pairs ends)) as (some & Hsome & Hsame); [auto|].
  rewrite Hbasis in Hsame. exists some. split; [easy|]. split; [|split; [|easy]].
  - eapply sparse_same_edges, sparse_part; eauto using mapped_part.
  - rewrite <- (size_same_edges _ _ Hsame). unfold mapped. rewrite size_map, size_range. lia.
Qed.
