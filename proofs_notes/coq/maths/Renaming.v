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

(** * Stress, rigidity and connectivity *)

Section BothWays.
  Variables (n : Z) (f g : Z -> Z).
  Hypothesis Hf : undone_by n f g.
  Hypothesis Hg : undone_by n g f.

  Lemma rank_renamed edges rank :
    is_graph n edges -> has_rank n (renamed f edges) rank <-> has_rank n edges rank.
  Proof.
    intro Hgraph. split; [now apply (rank_before_renaming n f g)|]. intro Hrank.
    apply (rank_before_renaming n g f); eauto using is_graph_renamed. now rewrite (renamed_back n).
  Qed.

  Lemma renamed_equal u v : 0 <= u < n -> 0 <= v < n -> (f u =? f v) = (u =? v).
  Proof.
    intros Hu Hv. pose proof (one_to_one n f g Hf u v Hu Hv) as Hsame. cases; (tauto || congruence).
  Qed.

  (** What is no vertex has no new name. *)
  Definition new_name (v : Z) : Z := if in_range n v then f v else NOBODY.

  Lemma new_name_equal u v : 0 <= u < n -> (f u =? new_name v) = (u =? v).
  Proof.
    intro Hu. unfold new_name. destruct (in_range n v) eqn:Hv.
    - now apply renamed_equal, in_range_spec.
    - rewrite <- not_true_iff_false, in_range_spec in Hv. destruct (Hf u Hu). cases; (easy || lia).
  Qed.

  Lemma new_name_back v : 0 <= v < n -> new_name (g v) = v.
  Proof. intros [Hold%in_range_spec Hback]%Hg. unfold new_name. now rewrite Hold. Qed.

  Lemma rigid_without_renamed edges a b : is_graph n edges ->
    rigid n (without (new_name a) (new_name b) (renamed f edges)) <-> rigid n (without a b edges).
  Proof.
    intros [Hn Hgraph]. unfold rigid. rewrite <- (rank_renamed (without a b edges)).
    2: { split; [easy|]. now intros u v [Hedge%Hgraph _]%filter_In. }
    enough (Hsame : without (new_name a) (new_name b) (renamed f edges) =
                    renamed f (without a b edges)) by now rewrite Hsame.
    induction edges as [|[u v] edges IH]; [easy|]. cbn [without renamed map filter].
    destruct (Hgraph u v) as (Hu & Hv & _); [now left|]. rewrite !new_name_equal by easy.
    destruct (negb _); [apply (f_equal (cons (f u, f v)))|]; apply IH; auto with datatypes.
  Qed.

  Lemma three_connected_before_renaming edges :
    is_graph n edges -> three_connected n (renamed f edges) -> three_connected n edges.
  Proof.
    intros Hgraph [Hn Hconnected]. split; [easy|].
    intros a b (side & (u & v & Hu & Hv & Hdiffer) & Hsides).
    assert (Hother : forall w, 0 <= w < n ->
              f w <> new_name a /\ f w <> new_name b <-> w <> a /\ w <> b)
      by (intros w Hw; now rewrite <- !Z.eqb_neq, !new_name_equal).
    apply (Hconnected (new_name a) (new_name b)). exists (fun w => side (g w)). split.
    - exists (f u), (f v). rewrite !Hother by easy.
      destruct (Hf u (proj1 Hu)) as [Hnew_u ->], (Hf v (proj1 Hv)) as [Hnew_v ->]. tauto.
    - clear u v Hu Hv Hdiffer. intros x y [_ Hx] [_ Hy] [Hedge|Hedge];
        apply in_map_iff in Hedge as ([u v] & [= <- <-] & Hedge);
        destruct (proj2 Hgraph u v Hedge) as (Hu & Hv & _); rewrite Hother in Hx, Hy by easy;
        rewrite (proj2 (Hf u Hu)), (proj2 (Hf v Hv)); apply Hsides; unfold adjacent; auto.
  Qed.

  Lemma globally_rigid_before_renaming edges : is_graph n edges ->
    three_connected n (renamed f edges) ->
    (forall a b, has_rank n (without a b (renamed f edges)) (2 * n - 3)) -> globally_rigid n edges.
  Proof.
    intros Hgraph Hconnected Hrigid. right. split; [now apply three_connected_before_renaming|].
    intros a b. apply rigid_without_renamed; [easy | now right].
  Qed.
End BothWays.
