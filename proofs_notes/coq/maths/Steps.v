(** Each of Henneberg's two steps keeps Laman's count. The new vertex is n. *)

From Laman Require Export Sparsity.

Definition laman_graph n edges : Prop := is_graph n edges /\ laman_count n edges.

Lemma laman_graph_permuted n a b : Permutation a b -> laman_graph n a -> laman_graph n b.
Proof.
  intros Hsame [[Hn Hedges] Hcount]. split.
  - split; [easy|]. intros u v. rewrite <- Hsame. apply Hedges.
  - apply (laman_count_same_edges n a); [now apply Permutation_map | easy].
Qed.

Lemma one_edge_laman : laman_graph 2 [(0, 1)].
Proof.
  split; [split; [easy | intros u v [[= <- <-]|[]]; lia]|]. split; [easy|].
  intros X (_ & _ & Htwo). rewrite spanned_cons. change (spanned [] X) with 0.
  destruct (_ && _); cbn [Z.b2z]; lia.
Qed.

(** The old vertices Y of a set X: either a set themselves, or one vertex beside the new one. *)
Lemma old_vertices n X : vertex_set (n + 1) X -> exists Y,
  size X = Z.b2z (mem n X) + size Y /\ (forall v, v < n -> mem v X = mem v Y) /\
  (vertex_set n Y \/ size X = 2 /\ exists w, Y = [w]).
Proof.
  intros (Hdistinct & Hvertex & Htwo). set (Y := filter (fun v => negb (v =? n)) X). exists Y.
  assert (Hsize : size X = Z.b2z (mem n X) + size Y).
  { subst Y. clear - Hdistinct. induction Hdistinct as [|a X Ha _ IH]; [easy|].
    rewrite <- mem_In in Ha. unfold mem in *. cbn [filter existsb].
    cases; subst; try lia; cbn [negb orb]; rewrite !size_cons, ?IH;
      destruct existsb; cbn [Z.b2z]; easy || lia. }
  split; [easy|]. split.
  { intros v Hv. apply eq_true_iff_eq. unfold Y. rewrite !mem_In, filter_In. cases; intuition lia. }
  destruct (Z_le_dec 2 (size Y)); [left | right].
  - split; [now apply NoDup_filter|]. split; [|easy].
    intros v [Hv%Hvertex Hold]%filter_In. cases; [easy | lia].
  - destruct Y as [|w [|]], (mem n X); unfold size in *; cbn [length Z.b2z] in *; try lia. eauto.
Qed.

Lemma old_edges n edges X Y :
  is_graph n edges -> (forall v, v < n -> mem v X = mem v Y) -> spanned edges X = spanned edges Y.
Proof.
  intros Hgraph Hmem. unfold spanned. f_equal. apply filter_ext_in.
  intros [u v] Hedge%Hgraph. now rewrite !Hmem.
Qed.

Lemma one_vertex n edges w : is_graph n edges -> spanned edges [w] = 0.
Proof.
  intros [_ Hedges]. induction edges as [|[u v] edges IH]; [easy|].
  rewrite spanned_cons, IH by auto with datatypes.
  specialize (Hedges u v (or_introl eq_refl)). simpl. cases; simpl; lia.
Qed.

Theorem type_i n edges i j :
  laman_graph n edges -> 0 <= i < n -> 0 <= j < n -> i <> j ->
  laman_graph (n + 1) ((j, n) :: (i, n) :: edges).
Proof.
  intros (Hgraph & Hsize & Hsparse) Hi Hj Hij. split; split; [lia | | |].
  - intros u v [[= <- <-]|[[= <- <-]|Hold%Hgraph]]; lia.
  - rewrite !size_cons. unfold edge in *. lia.
  - intros X (Y & HX & Hmem & HY)%old_vertices.
    rewrite !spanned_cons, (old_edges n edges X Y), (Hmem i), (Hmem j) by easy.
    destruct HY as [Hbound%Hsparse|(Htwo & w & ->)].
    + destruct (mem i Y), (mem j Y), (mem n X); cbn [andb Z.b2z] in *; lia.
    + rewrite (one_vertex n) by easy.
      destruct (mem n X); cbn [mem existsb]; cases; cbn [orb andb Z.b2z]; lia.
Qed.

Theorem type_ii n edges i j k :
  laman_graph n ((Z.min i j, Z.max i j) :: edges) ->
  0 <= i < n -> 0 <= j < n -> 0 <= k < n -> i <> j -> i <> k -> j <> k ->
  laman_graph (n + 1) ((k, n) :: (j, n) :: (i, n) :: edges).
Proof.
  intros (Hbefore & Hcount) Hi Hj Hk Hij Hik Hjk.
  assert (Hgraph : is_graph n edges) by (split; [lia | intros; apply Hbefore; now right]).
  apply (laman_count_same_edges n _ ((i, j) :: edges)) in Hcount as [Hsize Hsparse].
  2: { unfold same_edges. cbn [undirected map]. apply Permutation_refl'. do 2 f_equal; lia. }
  split; split; [lia | | |].
  - intros u v [[= <- <-]|[[= <- <-]|[[= <- <-]|Hold%Hgraph]]]; lia.
  - rewrite !size_cons in *. unfold edge in *. lia.
  - intros X (Y & HX & Hmem & HY)%old_vertices.
    rewrite !spanned_cons, (old_edges n edges X Y), (Hmem i), (Hmem j), (Hmem k) by easy.
    destruct HY as [Hbound%Hsparse|(Htwo & w & ->)].
    + rewrite spanned_cons in Hbound.
      destruct (mem i Y), (mem j Y), (mem k Y), (mem n X); cbn [andb Z.b2z] in *; lia.
    + rewrite (one_vertex n) by easy.
      destruct (mem n X); cbn [mem existsb]; cases; cbn [orb andb Z.b2z]; lia.
Qed.
