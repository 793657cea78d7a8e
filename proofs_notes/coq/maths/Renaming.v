(** Sparsity and the rank do not depend on how the vertices are numbered. *)

From Laman Require Export Sparsity.

Definition renamed (f : Z -> Z) : list edge -> list edge := map (fun '(u, v) => (f u, f v)).

(** f takes vertices to vertices, and g takes them back. *)
Definition undone_by (n : Z) (f g : Z -> Z) : Prop :=
  forall v, 0 <= v < n -> 0 <= f v < n /\ g (f v) = v.

Section OneWay.
  Variables (n : Z) (f g : Z -> Z) (edges : list edge).
  Hypothesis Hundone : undone_by n f g.
  Hypothesis Hgraph : is_graph n edges.

  Lemma one_to_one u v : 0 <= u < n -> 0 <= v < n -> f u = f v -> u = v.
  Proof. intros [_ Hu]%Hundone [_ Hv]%Hundone. congruence. Qed.

  Lemma is_graph_renamed : is_graph n (renamed f edges).
  Proof.
    split; [apply Hgraph|].
    intros ? ? ([u v] & [= <- <-] & (Hu & Hv & Hloop)%Hgraph)%in_map_iff.
    split; [now apply Hundone|]. split; [now apply Hundone | auto using one_to_one].
  Qed.

  Lemma renamed_back : renamed g (renamed f edges) = edges.
  Proof.
    unfold renamed. rewrite map_map. rewrite <- map_id. apply map_ext_in.
    intros [u v] ([_ ->]%Hundone & [_ ->]%Hundone & _)%Hgraph. reflexivity.
  Qed.

  Lemma sparse_before_renaming : sparse n (renamed f edges) -> sparse n edges.
  Proof.
    intros Hsparse X (Hdistinct & Hvertex & Htwo).
    assert (Hmem : forall v, 0 <= v < n -> mem (f v) (map f X) = mem v X).
    { intros v Hv. apply eq_true_iff_eq. rewrite !mem_In. split; [|apply in_map].
      intros (w & Hsame & Hw)%in_map_iff. apply one_to_one in Hsame; subst; auto. }
    replace (spanned edges X) with (spanned (renamed f edges) (map f X)).
    - rewrite <- (size_map f X). apply Hsparse. split; [|split].
      + apply NoDup_map_on; auto using one_to_one.
      + intros ? (v & <- & Hv%Hvertex)%in_map_iff. now apply Hundone.
      + now rewrite size_map.
    - unfold spanned, renamed, size. erewrite length_filter_map by reflexivity.
      do 2 f_equal. apply filter_ext_in. intros [u v] (Hu & Hv & _)%Hgraph. now rewrite !Hmem.
  Qed.

  Lemma laman_count_before_renaming : laman_count n (renamed f edges) -> laman_count n edges.
  Proof.
    intros [Hsize Hsparse]. unfold renamed in Hsize. rewrite size_map in Hsize.
    split; auto using sparse_before_renaming.
  Qed.
End OneWay.

Lemma sparse_renamed n f g edges : undone_by n f g -> undone_by n g f ->
  is_graph n edges -> sparse n edges -> sparse n (renamed f edges).
Proof.
  intros Hf Hg Hgraph Hsparse. apply (sparse_before_renaming n g f); eauto using is_graph_renamed.
  now rewrite (renamed_back n).
Qed.

Lemma rank_before_renaming n f g edges rank : undone_by n f g -> undone_by n g f ->
  is_graph n edges -> has_rank n (renamed f edges) rank -> has_rank n edges rank.
Proof.
  intros Hf Hg Hgraph [(some & Hpart & Hsparse & Hsize) Hlargest]. split.
  - exists (renamed g some). split; [|split].
    + rewrite <- (renamed_back n f g edges) by easy. now apply part_of_map.
    + apply (sparse_renamed n g f); eauto using is_graph_part, is_graph_renamed.
    + unfold renamed. now rewrite size_map.
  - intros other Hother Hits. replace (size other) with (size (renamed f other)) by apply size_map.
    apply Hlargest; [now apply part_of_map | eauto using sparse_renamed, is_graph_part].
Qed.
