(** Which edges can be removed without lowering the rank. *)

From Laman Require Export Tight.

Definition outside (regions : list (list Z)) : edge -> bool :=
  fun '(u, v) => negb (existsb (fun X => mem u X && mem v X) regions).

Lemma outside_spec regions u v : outside regions (u, v) = false <-> together regions u v.
Proof.
  unfold outside, together. rewrite negb_false_iff, existsb_exists.
  setoid_rewrite andb_true_iff. now setoid_rewrite mem_In.
Qed.

(** The regions are a cover, once each other edge is a set of its own. *)
Lemma rank_at_most_regions n edges regions :
  is_graph n edges -> (forall X, In X regions -> vertex_set n X) ->
  rank_at_most n edges (cover_sum regions + how_many (outside regions) edges).
Proof.
  intros Hgraph Hsets.
  pose (cover (others : list edge) := map (fun '(u, v) => [u; v]) others ++ regions).
  assert (Hsum : forall others, cover_sum regions + size others = cover_sum (cover others)).
  { unfold cover, cover_sum. induction others as [|[u v] others IH]; [apply Z.add_0_r|].
    cbn [map app]. rewrite sum_cons, <- IH, size_cons. change (size [u; v]) with 2. lia. }
  unfold how_many. rewrite Hsum. apply rank_at_most_cover. split.
  - intros X [([u v] & <- & [He _]%filter_In)%in_map_iff|HX]%in_app_or; eauto using pair_is_set.
  - intros u v He. destruct (outside regions (u, v)) eqn:Houtside.
    + exists [u; v]. split; [|cbn; auto]. apply in_or_app. left. apply in_map_iff.
      exists (u, v). now rewrite filter_In.
    + apply outside_spec in Houtside as (X & HX & Hends). exists X. split; [|easy].
      apply in_or_app. now right.
Qed.

Lemma same_rank n edges rank other :
  has_rank n edges rank -> has_rank n edges other -> rank = other.
Proof.
  intros [(B & HB & Hsparse & <-) Hlargest] [(C & HC & Hits & <-) Hmost]. apply Z.le_antisymm; auto.
Qed.

Lemma part_of_rest e rest edges : Permutation (e :: rest) edges -> part_of rest edges.
Proof. intro Hall. exists [e]. now rewrite <- Permutation_cons_append. Qed.

(** An edge that a basis of the others spans adds nothing to the rank. *)
Lemma rank_kept n edges e rest B rank : is_graph n edges -> Permutation (e :: rest) edges ->
  is_basis n B rest -> spans n B e -> has_rank n edges rank -> has_rank n rest rank.
Proof.
  intros Hgraph Hall Hbasis He Hrank. replace rank with (size B).
  { apply basis_rank; eauto using is_graph_part, part_of_rest. }
  apply (same_rank n edges); [|easy]. apply basis_rank; [easy|].
  destruct Hbasis as ([others Hrest] & HB & Hsparse & Hspans). split.
  - exists (e :: others). now rewrite <- Permutation_middle, Hrest.
  - repeat (split; [easy|]). intro f. rewrite <- Hall. intros [<-|Hf]; auto.
Qed.

(** The vertices lie in a tight set of each basis of these edges. *)
Definition braced_by (n : Z) (edges : list edge) (vertices : list Z) : Prop :=
  forall B, is_basis n B edges -> exists X, tight n B X /\ forall v, In v vertices -> X v = true.

Theorem stressed_in_regions n edges regions rank :
  is_graph n edges -> (forall X, In X regions -> vertex_set n X) ->
  (forall X e rest, In X regions -> Permutation (e :: rest) edges -> braced_by n rest X) ->
  rank_at_least n edges rank -> cover_sum regions + how_many (outside regions) edges <= rank ->
  has_rank n edges rank /\ rank - cover_sum regions = how_many (outside regions) edges /\
  forall u v rest, Permutation ((u, v) :: rest) edges ->
    has_rank n rest rank <-> together regions u v.
Proof.
  intros Hgraph Hsets Hbraced Hleast Hsum.
  pose proof (rank_at_most_regions n edges regions Hgraph Hsets) as Hmost.
  assert (Hequal : cover_sum regions + how_many (outside regions) edges = rank).
  { destruct Hleast as (some & Hpart & Hsparse & Hsize).
    specialize (Hmost some Hpart Hsparse). lia. }
  assert (Hrank : has_rank n edges rank) by (apply rank_between; [|rewrite <- Hequal]; easy).
  split; [easy|]. split; [lia|]. intros u v rest Hall.
  assert (Hrest : is_graph n rest) by eauto using is_graph_part, part_of_rest. split.
  - (* Without an edge that is in no region, the cover adds up to less. *)
    intros [(some & Hpart & Hsparse & Hsize) _]. apply outside_spec.
    pose proof (rank_at_most_regions n rest regions Hrest Hsets some Hpart Hsparse) as Hless.
    rewrite <- (how_many_permuted _ _ _ Hall), how_many_cons in Hequal.
    destruct (outside regions (u, v)); [cbn [Z.b2z] in Hequal; unfold edge in *; lia | easy].
  - intros (region & Hregion & Hu & Hv). destruct (basis_exists n rest Hrest) as [B Hbasis].
    destruct (Hbraced region _ _ Hregion Hall B Hbasis) as (X & HX & Hin).
    apply (rank_kept n edges (u, v) rest B); [easy.. | | easy].
    exists X. split; [easy|]. apply andb_true_intro. auto.
Qed.

Theorem rigid_if_braced n edges :
  is_graph n edges -> braced_by n edges (range 0 n) -> has_rank n edges (2 * n - 3).
Proof.
  intros Hgraph Hbraced. destruct (basis_exists n edges Hgraph) as [B Hbasis].
  replace (2 * n - 3) with (size B); [now apply basis_rank|].
  destruct (Hbraced B Hbasis) as (X & [_ Hfull] & Hall). destruct Hbasis as (_ & [Hn HB] & _).
  unfold edges_in in Hfull. rewrite (how_many_all X), how_many_all, size_range in Hfull;
    [lia | | easy].
  intros [u v] (Hu%In_range & Hv%In_range & _)%HB. apply andb_true_intro. auto.
Qed.
