(** How Laman, rigid, redundantly rigid and globally rigid follow from one another. *)

From Laman Require Export Stressed.

Lemma rigid_by_rank n edges rank :
  2 <= n -> has_rank n edges rank -> rigid n edges <-> rank = 2 * n - 3.
Proof.
  intros Hn Hrank. split; [|intros ->; now right].
  intros [Hone|Hfull]; [lia | now apply (same_rank n edges)].
Qed.

Lemma not_rigid n edges rank : 2 <= n -> rank_at_most n edges rank -> rank < 2 * n - 3 ->
  ~ rigid n edges.
Proof.
  intros Hn Hmost Hlow [Hone|[(some & Hpart & Hsparse & Hsize) _]]; [lia|].
  specialize (Hmost some Hpart Hsparse). lia.
Qed.

Lemma rank_at_most_size n edges : rank_at_most n edges (size edges).
Proof.
  intros some [others Hall%size_permuted] _. rewrite size_app in Hall.
  pose proof (size_nonneg others). lia.
Qed.

Lemma too_few_not_rigid n edges : size edges < 2 * n - 3 -> ~ rigid n edges.
Proof.
  intro Hfew. pose proof (size_nonneg edges).
  apply (not_rigid n edges (size edges)); [lia | apply rank_at_most_size | easy].
Qed.

Lemma rank_at_most_full n edges : is_graph n edges -> 2 <= n -> rank_at_most n edges (2 * n - 3).
Proof.
  intros [_ Hgraph] Hn.
  replace (2 * n - 3) with (cover_sum [range 0 n])
    by (unfold cover_sum; cbn [sum fold_right]; rewrite size_range; lia).
  apply rank_at_most_cover. split.
  - intros X [<-|[]]. split; [apply NoDup_range|].
    split; [apply In_range | rewrite size_range; lia].
  - intros u v Hedge%Hgraph. exists (range 0 n). rewrite !In_range. split; [now left | easy].
Qed.

Lemma rigid_by_a_part n some edges :
  is_graph n edges -> part_of some edges -> laman_count n some -> has_rank n edges (2 * n - 3).
Proof.
  intros Hgraph Hpart [Hsize Hsparse]. split; [eauto|]. pose proof (size_nonneg some).
  apply rank_at_most_full; [easy | lia].
Qed.

Lemma freedom_by_rank n edges rank :
  is_graph n edges -> 2 <= n -> has_rank n edges rank -> has_freedom n edges (2 * n - 3 - rank).
Proof.
  intros Hgraph Hn Hrank. unfold has_freedom. rewrite Z.sub_sub_distr, Z.sub_diag.
  split; [|easy]. destruct Hrank as [(some & Hpart & Hsparse & <-) _].
  pose proof (rank_at_most_full n edges Hgraph Hn some Hpart Hsparse). lia.
Qed.

Lemma laman_rigid n edges : is_graph n edges -> laman n edges -> rigid n edges.
Proof.
  intros Hgraph [Hone|Hcount]; [now left | right]. eauto using rigid_by_a_part, part_of_self.
Qed.

(** * Redundancy *)

Lemma single_vertex_redundant edges : is_graph 1 edges -> redundantly_rigid 1 edges.
Proof. intros [_ Hgraph]. split; [now left|]. intros [u v] Hedge%Hgraph. lia. Qed.

Lemma laman_not_redundant n edges : 2 <= n -> laman n edges -> ~ redundantly_rigid n edges.
Proof.
  intros Hn [Hone|[Hsize _]] [Hrigid Hstressed]; [lia|].
  destruct (Hstressed (lookup (0, 0) edges 0)) as (rest & rank & Hsplit & Hrank & Hrest);
    [apply lookup_In; unfold edge in *; lia|].
  apply size_permuted in Hsplit. rewrite size_cons in Hsplit.
  apply (too_few_not_rigid n rest); [unfold edge in *; lia|].
  now apply (rigid_by_rank n rest rank), (rigid_by_rank n edges rank).
Qed.

Lemma taken_out (e : edge) edges : In e edges -> exists rest, Permutation (e :: rest) edges.
Proof. intros (a & b & ->)%in_split. exists (a ++ b). apply Permutation_middle. Qed.

Lemma In_without a b edges u v :
  In (u, v) (without a b edges) <-> In (u, v) edges /\ ~ (u = a /\ v = b \/ u = b /\ v = a).
Proof.
  unfold without. rewrite filter_In, negb_true_iff, <- not_true_iff_false.
  now rewrite orb_true_iff, !andb_true_iff, !Z.eqb_eq.
Qed.

Lemma part_of_trans a b c : part_of a b -> part_of b c -> part_of a c.
Proof. intros [x Hx] [y Hy]. exists (x ++ y). now rewrite app_assoc, Hx. Qed.

Lemma part_of_filter p edges : part_of (filter p edges) edges.
Proof.
  induction edges as [|e edges [others Hall]]; [now exists []|]. cbn [filter]. destruct (p e).
  - exists others. now constructor.
  - exists (e :: others). now rewrite <- Permutation_middle, Hall.
Qed.

Lemma part_of_without a b rest edges :
  Permutation ((a, b) :: rest) edges -> part_of (without a b edges) rest.
Proof.
  intro Hsplit. destruct (part_of_filter _ rest : part_of (without a b rest) rest) as [others Hall].
  exists others. rewrite <- Hall. apply Permutation_app_tail.
  transitivity (without a b ((a, b) :: rest)); [|cbn [without filter]; now rewrite !Z.eqb_refl].
  clear Hall. symmetry. unfold without.
  induction Hsplit; cbn [filter]; repeat destruct (_ : bool); eauto using Permutation.
Qed.

Lemma rigid_by_a_rigid_part n some edges : is_graph n edges -> part_of some edges ->
  has_rank n some (2 * n - 3) -> has_rank n edges (2 * n - 3).
Proof.
  intros Hgraph Hpart [(basis & Hbasis & Hsparse & Hsize) _].
  apply (rigid_by_a_part n basis); [easy | now apply (part_of_trans _ some) | easy].
Qed.

Lemma globally_rigid_redundant n edges :
  is_graph n edges -> 4 <= n -> globally_rigid n edges -> redundantly_rigid n edges.
Proof.
  intros Hgraph Hn [[Hsmall _]|[_ Hrigid]]; [lia|].
  assert (Hfull : forall a b, has_rank n (without a b edges) (2 * n - 3))
    by (intros a b; destruct (Hrigid a b); [lia | easy]).
  assert (Hrank : has_rank n edges (2 * n - 3))
    by (apply (rigid_by_a_rigid_part n (without 0 0 edges)); [easy | apply part_of_filter | easy]).
  split; [now right|]. intros [a b] [rest Hsplit]%taken_out. exists rest, (2 * n - 3).
  do 2 (split; [easy|]). apply (rigid_by_a_rigid_part n (without a b edges)); [| |easy].
  - eauto using is_graph_part, part_of_rest.
  - now apply part_of_without.
Qed.

(** * Up to three vertices, a graph is rigid just when it is complete *)

Lemma adjacent_dec edges u v : adjacent edges u v \/ ~ adjacent edges u v.
Proof.
  unfold adjacent.
  destruct (in_dec edge_eq_dec (u, v) edges), (in_dec edge_eq_dec (v, u) edges); tauto.
Qed.

Lemma two_vertices n u v : 0 <= u < n -> 0 <= v < n -> u <> v -> vertex_set n [u; v].
Proof.
  intros Hu Hv Hother. split; [|split; [cbn [In]; lia | easy]].
  repeat constructor; cbn [In]; lia.
Qed.

Lemma small_rigid_complete n edges : is_graph n edges -> n <= 3 -> rigid n edges ->
  forall u v, 0 <= u < v -> v < n -> adjacent edges u v.
Proof.
  intros [_ Hgraph] Hsmall Hrigid u v Huv Hv.
  destruct (adjacent_dec edges u v) as [|Hmissing]; [easy | exfalso].
  assert (Hothers : forall a b, In (a, b) edges -> ~ (a = u /\ b = v \/ a = v /\ b = u))
    by (intros a b Hedge [[-> ->]|[-> ->]]; apply Hmissing; [now left | now right]).
  (* The other pairs are a cover that adds up to too little. *)
  pose (w := 3 - u - v). pose (cover := if n =? 2 then [] else [[u; w]; [v; w]]).
  apply (not_rigid n edges (cover_sum cover)); [lia | apply rank_at_most_cover; split | | easy];
    unfold cover; cases; try (cbn -[Z.mul Z.sub]; lia).
  - intros X [<-|[<-|[]]]; apply two_vertices; lia.
  - intros a b Hedge. specialize (Hgraph a b Hedge). specialize (Hothers a b Hedge). lia.
  - intros a b Hedge. specialize (Hgraph a b Hedge). specialize (Hothers a b Hedge).
    assert (a = u \/ b = u \/ a = v \/ b = v) as [Hu|[Hu|Hu]] by lia;
      [exists [u; w] | exists [u; w] | exists [v; w]];
      (split; [auto with datatypes | cbn [In]; lia]).
Qed.

Lemma small_complete_laman n : n = 2 \/ n = 3 ->
  laman_count n (if n =? 2 then [(0, 1)] else [(0, 1); (0, 2); (1, 2)]).
Proof.
  intro Hn. split; [now destruct Hn as [-> | ->]|]. intros X (_ & _ & Htwo).
  assert (Hbit : forall b, Z.b2z b <= 1) by now intros [].
  destruct (Z.eq_dec (size X) 2) as [Hpair|Hmore].
  - destruct X as [|u [|v [|]]]; rewrite ?size_cons in Hpair; try easy; [|unfold size in *; lia].
    destruct (n =? 2); rewrite !spanned_cons; cbn [mem existsb]; cases; (easy || lia).
  - destruct (n =? 2); rewrite !spanned_cons; change (spanned [] X) with 0;
      repeat destruct (_ && _); cbn [Z.b2z]; lia.
Qed.

Lemma small_complete_rigid n edges : is_graph n edges -> n <= 3 ->
  (forall u v, 0 <= u < v -> v < n -> adjacent edges u v) -> rigid n edges.
Proof.
  intros Hgraph Hsmall Hcomplete. destruct (Z.eq_dec n 1); [now left | right].
  pose proof (proj1 Hgraph) as Hn. pose proof (small_complete_laman n ltac:(lia)) as Hlaman.
  set (complete := if n =? 2 then _ else _) in Hlaman.
  destruct (part_of_undirected complete edges) as (some & Hpart & Hsame);
    [|eauto using rigid_by_a_part, laman_count_same_edges].
  apply part_of_by_counting. intros [u v].
  destruct (in_dec edge_eq_dec (u, v) (undirected complete)) as [Hin|Hout];
    [|apply (count_occ_not_In edge_eq_dec) in Hout; unfold edge in *; lia].
  transitivity 1%nat.
  - apply NoDup_count_occ. unfold complete. cases; repeat constructor; cbn; intuition easy.
  - apply count_occ_In, in_map_iff.
    assert (Hpair : 0 <= u < v /\ v < n)
      by (unfold complete in Hin; cases; cbn in Hin; decompose [or] Hin; try easy;
          match goal with Hsame : (_, _) = _ |- _ => injection Hsame; lia end).
    destruct (Hcomplete u v); [easy.. | exists (u, v) | exists (v, u)];
      (split; [f_equal; lia | easy]).
Qed.

Lemma small_globally_rigid n edges :
  is_graph n edges -> n <= 3 -> globally_rigid n edges <-> rigid n edges.
Proof.
  intros Hgraph Hsmall. split; [|left; eauto using small_rigid_complete].
  intros [[_ Hcomplete]|[[Hlarge _] _]]; [now apply small_complete_rigid | lia].
Qed.
