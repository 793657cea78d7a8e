(** What sparsity and the rank do not see: the order of the edges, and their direction. *)

From Laman Require Export Lists.

Lemma spanned_cons u v edges X :
  spanned ((u, v) :: edges) X = Z.b2z (mem u X && mem v X) + spanned edges X.
Proof. unfold spanned. cbn [filter]. destruct (_ && _); now rewrite ?size_cons. Qed.

Lemma spanned_app a b X : spanned (a ++ b) X = spanned a X + spanned b X.
Proof. unfold spanned. now rewrite filter_app, size_app. Qed.

Lemma spanned_permuted a b X : Permutation a b -> spanned a X = spanned b X.
Proof. intro. now apply (f_equal Z.of_nat), length_filter_permuted. Qed.

Lemma spanned_undirected edges X : spanned (undirected edges) X = spanned edges X.
Proof.
  apply (f_equal Z.of_nat), length_filter_map. intros [u v].
  destruct (Z.le_ge_cases u v);
    [rewrite Z.min_l, Z.max_r | rewrite Z.min_r, Z.max_l]; auto using andb_comm.
Qed.

Definition same_edges (a b : list edge) : Prop := Permutation (undirected a) (undirected b).

Lemma size_same_edges a b : same_edges a b -> size a = size b.
Proof. intros Hsame%size_permuted. unfold undirected in Hsame. now rewrite !size_map in Hsame. Qed.

Lemma sparse_same_edges n a b : same_edges a b -> sparse n a -> sparse n b.
Proof.
  intros Hsame Hsparse X HX.
  rewrite <- spanned_undirected, <- (spanned_permuted _ _ X Hsame), spanned_undirected. auto.
Qed.

Lemma is_graph_same_edges n a b : same_edges a b -> is_graph n b -> is_graph n a.
Proof.
  intros Hsame [Hn Hedges]. split; [easy|]. intros u v Hin.
  apply (in_map (fun '(u, v) => (Z.min u v, Z.max u v))), (Permutation_in _ Hsame) in Hin.
  apply in_map_iff in Hin as ([s t] & [= Hlow Hhigh] & Hin%Hedges). lia.
Qed.

Lemma laman_count_same_edges n a b : same_edges a b -> laman_count n a -> laman_count n b.
Proof.
  intros Hsame [Hsize Hsparse].
  split; [now rewrite <- (size_same_edges a b) | now apply (sparse_same_edges n a)].
Qed.

(** * Parts *)

Lemma part_of_self edges : part_of edges edges.
Proof. exists []. now rewrite app_nil_r. Qed.

Lemma part_of_In some edges e : part_of some edges -> In e some -> In e edges.
Proof. intros [others <-] He. auto with datatypes. Qed.

Lemma part_of_map f some edges : part_of some edges -> part_of (map f some) (map f edges).
Proof. intros [others Hall]. exists (map f others). now rewrite <- map_app, Hall. Qed.

Lemma part_of_all some edges :
  part_of some edges -> size some = size edges -> Permutation some edges.
Proof.
  intros [[|e others] Hall] Hsize; [now rewrite app_nil_r in Hall|].
  apply size_permuted in Hall. rewrite size_app, size_cons in Hall.
  pose proof (size_nonneg others). lia.
Qed.

Lemma part_of_by_counting some : forall edges,
  (forall e, count_occ edge_eq_dec some e <= count_occ edge_eq_dec edges e)%nat ->
    part_of some edges.
Proof.
  induction some as [|e some IH]; intros edges Hcounts; [now exists edges|].
  destruct (in_split e edges) as (before & after & ->).
  { apply (count_occ_In edge_eq_dec). specialize (Hcounts e).
    rewrite count_occ_cons_eq in Hcounts by easy. lia. }
  destruct (IH (before ++ after)) as [others Hall].
  - intro f. specialize (Hcounts f). rewrite count_occ_app in *. cbn [count_occ] in Hcounts.
    destruct (edge_eq_dec e f); lia.
  - exists others. now apply Permutation_cons_app.
Qed.

Lemma part_of_undirected a edges :
  part_of (undirected a) (undirected edges) -> exists some, part_of some edges /\ same_edges a some.
Proof.
  intros [others (all & Hmapped & Hall)%Permutation_map_inv].
  symmetry in Hmapped. apply map_eq_app in Hmapped as (some & rest & -> & Hsome & _).
  exists some. split; [now exists rest|]. unfold same_edges. now rewrite <- Hsome.
Qed.

Lemma sparse_part n some edges : part_of some edges -> sparse n edges -> sparse n some.
Proof.
  intros [others Hall] Hsparse X HX%Hsparse.
  rewrite <- (spanned_permuted _ _ X Hall), spanned_app in HX.
  assert (0 <= spanned others X) by apply size_nonneg. lia.
Qed.

Lemma is_graph_part n some edges : part_of some edges -> is_graph n edges -> is_graph n some.
Proof. intros Hpart [Hn Hedges]. split; eauto using part_of_In. Qed.

(** * Which graphs are Laman *)

Lemma too_few_not_laman n edges : size edges < 2 * n - 3 -> ~ laman n edges.
Proof. pose proof (size_nonneg edges). intros Hfew [Hone|[Hsize _]]; lia. Qed.

Lemma overbraced_not_laman n edges X :
  vertex_set n X -> 2 * size X - 3 < spanned edges X -> ~ laman n edges.
Proof.
  intros HX Hmany [->|[_ Hsparse]]; [|specialize (Hsparse X HX); lia].
  destruct HX as (Hdistinct & Hvertex & Htwo).
  assert (Hu : In (lookup 0 X 0) X) by (apply lookup_In; lia).
  destruct (another _ _ Hdistinct ltac:(lia) Hu) as (v & Hv%Hvertex & Hother).
  apply Hvertex in Hu. lia.
Qed.

Lemma laman_by_rank n edges rank :
  2 <= n -> has_rank n edges rank -> laman n edges <-> rank = size edges /\ size edges = 2 * n - 3.
Proof.
  intros Hn [(some & Hpart & Hsparse & <-) Hlargest]. split.
  - intros [Hone|[Hsize Hall]]; [lia|]. specialize (Hlargest edges (part_of_self _) Hall).
    destruct Hpart as [others Hsum%size_permuted]. rewrite size_app in Hsum.
    pose proof (size_nonneg others). lia.
  - intros [Hall Hsize]. right. split; [easy|]. apply (sparse_same_edges n some); [|easy].
    now apply Permutation_map, part_of_all.
Qed.

(** * The rank, from both sides *)

Definition rank_at_least (n : Z) (edges : list edge) (rank : Z) : Prop :=
  exists some, part_of some edges /\ sparse n some /\ rank <= size some.
Definition rank_at_most (n : Z) (edges : list edge) (rank : Z) : Prop :=
  forall some, part_of some edges -> sparse n some -> size some <= rank.

Lemma rank_between n edges rank :
  rank_at_least n edges rank -> rank_at_most n edges rank -> has_rank n edges rank.
Proof.
  intros (some & Hpart & Hsparse & Hsize) Hmost. split; [|easy].
  exists some. specialize (Hmost some Hpart Hsparse). repeat split; (easy || lia).
Qed.
