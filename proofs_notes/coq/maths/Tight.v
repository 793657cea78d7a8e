(** Tight sets, and what a sparse set of edges spans. A set of vertices is a test here. *)

From Laman Require Export HowMany.

Definition holds (X : Z -> bool) (e : edge) : bool := X (fst e) && X (snd e).
Definition edges_in (edges : list edge) (X : Z -> bool) : Z := how_many (holds X) edges.
Definition subset (X Y : Z -> bool) : Prop := forall v, X v = true -> Y v = true.

(** Sparsity, for edges between the vertices of the list W. *)
Definition sparse_on (W : list Z) (edges : list edge) : Prop :=
  forall X, 2 <= how_many X W -> edges_in edges X <= 2 * how_many X W - 3.

Definition joins_two_of (W : list Z) (edges : list edge) : Prop :=
  forall u v, In (u, v) edges -> In u W /\ In v W /\ u <> v.

Lemma holds_subset X Y e : subset X Y -> holds X e = true -> holds Y e = true.
Proof. unfold holds. now intros Hsubset [->%Hsubset ->%Hsubset]%andb_prop. Qed.

Lemma spanned_edges_in edges X : spanned edges X = edges_in edges (fun v => mem v X).
Proof. apply how_many_ext. now intros [u v]. Qed.

Lemma edges_in_ext n edges X Y : is_graph n edges ->
  (forall v, In v (range 0 n) -> X v = Y v) -> edges_in edges X = edges_in edges Y.
Proof.
  intros [_ Hgraph] Hsame. apply how_many_ext. intros [u v] (Hu & Hv & _)%Hgraph.
  unfold holds. now rewrite !Hsame by now apply In_range.
Qed.

Lemma how_many_vertex_set n X : vertex_set n X -> how_many (fun v => mem v X) (range 0 n) = size X.
Proof.
  intros (Hdistinct & Hvertex & _). apply how_many_members; auto using NoDup_range.
  now intros v Hv%Hvertex%In_range.
Qed.

Lemma sparse_on_range n edges : is_graph n edges -> sparse n edges <-> sparse_on (range 0 n) edges.
Proof.
  intro Hgraph. split; intros Hsparse X HX.
  - rewrite (edges_in_ext n _ X (fun v => mem v (filter X (range 0 n)))), <- spanned_edges_in.
    + apply Hsparse. split; [apply NoDup_filter, NoDup_range|]. split; [|easy].
      now intros v [Hv%In_range _]%filter_In.
    + easy.
    + intros v Hv. apply eq_true_iff_eq. rewrite mem_In, filter_In. tauto.
  - rewrite spanned_edges_in, <- (how_many_vertex_set n X HX). apply Hsparse.
    rewrite how_many_vertex_set by easy. apply HX.
Qed.

Lemma sparse_on_part W V some edges : NoDup W -> NoDup V -> incl W V ->
  part_of some edges -> joins_two_of W some -> sparse_on V edges -> sparse_on W some.
Proof.
  intros HW HV Hincl Hpart Hjoins Hsparse X. rewrite <- (how_many_among X W V) by easy.
  intros Htwo%Hsparse. rewrite <- Htwo. unfold edges_in.
  rewrite <- (how_many_part _ _ _ Hpart). apply how_many_le.
  intros [u v] (Hu%mem_In & Hv%mem_In & _)%Hjoins. unfold holds. cbn [fst snd]. now rewrite Hu, Hv.
Qed.

Lemma pair_is_set n edges u v : is_graph n edges -> In (u, v) edges -> vertex_set n [u; v].
Proof.
  intros [_ Hgraph] (Hu & Hv & Hother)%Hgraph. split; [|split; [|easy]].
  - repeat constructor; cbn [In]; lia.
  - cbn [In]. lia.
Qed.

Section Tight.
  Variables (n : Z) (B : list edge).
  Notation card X := (how_many X (range 0 n)).

  Definition tight (X : Z -> bool) : Prop := 2 <= card X /\ edges_in B X = 2 * card X - 3.
  (** To add such an edge to B would overbrace the tight set. *)
  Definition spans (e : edge) : Prop := exists X, tight X /\ holds X e = true.

  Hypothesis Hgraph : is_graph n B.
  Hypothesis Hsparse : sparse_on (range 0 n) B.

  Lemma tight_if_full X : 2 <= card X -> 2 * card X - 3 <= edges_in B X -> tight X.
  Proof. intros Htwo Hfull. specialize (Hsparse X Htwo). split; lia. Qed.

  Lemma tight_union X Y :
    tight X -> tight Y -> 2 <= card (fun v => X v && Y v) -> tight (fun v => X v || Y v).
  Proof.
    intros [Htwo HX] [_ HY] Hshared. pose proof (Hsparse _ Hshared) as Hmeet.
    assert (Hvertices :
      card (fun v => X v || Y v) + card (fun v => X v && Y v) <= card X + card Y)
      by (apply how_many_both; intros v _; now destruct (X v), (Y v)).
    assert (Hedges : edges_in B X + edges_in B Y <=
      edges_in B (fun v => X v || Y v) + edges_in B (fun v => X v && Y v)).
    { apply how_many_both. intros [u v] _. unfold holds. cbn [fst snd].
      now destruct (X u), (Y u), (X v), (Y v). }
    apply tight_if_full; [|lia]. rewrite Htwo. apply how_many_le. now intros v _ ->.
  Qed.

  Lemma spans_own e : In e B -> spans e.
  Proof.
    destruct e as [u v]. intro He. exists (fun w => mem w [u; v]).
    assert (Hholds : holds (fun w => mem w [u; v]) (u, v) = true)
      by (apply andb_true_intro; split; apply mem_In; cbn; auto).
    split; [|easy]. pose proof (pair_is_set _ _ _ _ Hgraph He) as Hpair%how_many_vertex_set.
    apply tight_if_full; rewrite Hpair; [easy|].
    apply in_split in He as (before & after & ->). unfold edges_in.
    rewrite <- (how_many_permuted _ _ _ (Permutation_middle _ _ _)), how_many_cons, Hholds.
    apply (Z.add_le_mono_l 0 _ 1), how_many_bounds.
  Qed.

  Lemma sparse_with e : ~ spans e -> sparse_on (range 0 n) (e :: B).
  Proof.
    intros Hfree X HX. pose proof (Hsparse X HX) as Hbound. unfold edges_in. rewrite how_many_cons.
    fold (edges_in B X). destruct (holds X e) eqn:He; cbn [Z.b2z]; [|lia].
    enough (edges_in B X <> 2 * card X - 3) by lia. intro Hfull. apply Hfree. now exists X.
  Qed.

  Lemma spans_dec e : spans e \/ ~ spans e.
  Proof.
    apply (some_test_dec (fst e :: snd e :: range 0 n)); unfold tight.
    - intros X Y Hsame. unfold holds.
      rewrite (edges_in_ext n B X Y), (how_many_ext X Y), !Hsame; auto with datatypes.
    - intro X. destruct (holds X e); intuition lia.
  Qed.

  (** * Tight sets of which no two share two vertices *)

  Fixpoint apart (family : list (Z -> bool)) : Prop :=
    match family with
    | [] => True
    | X :: others =>
      tight X /\ (forall Y, In Y others -> card (fun v => X v && Y v) < 2) /\ apart others
    end.
  Definition held (family : list (Z -> bool)) (e : edge) : bool :=
    existsb (fun X => holds X e) family.

  Lemma apart_without before X after :
    apart (before ++ X :: after) -> tight X /\ apart (before ++ after).
  Proof.
    induction before as [|Y before IH]; cbn [app apart]; [tauto|].
    intros (HY & Hothers & [HX Hrest]%IH). repeat (split; [easy|]). split; [|easy].
    intros W HW%in_app_or. apply Hothers, in_or_app. cbn [In]. tauto.
  Qed.

  (** A new tight set swallows the members that it meets twice, until there is none. *)
  Lemma apart_with family : forall X, apart family -> tight X ->
    exists whole others, apart (whole :: others) /\ subset X whole /\ incl others family /\
      forall Y, In Y family -> In Y others \/ subset Y whole.
  Proof.
    induction family as [family IH] using (induction_ltof1 _ (@length _)). intros X Hapart HX.
    destruct (Exists_dec (fun Y => 2 <= card (fun v => X v && Y v)) family) as [Hmeets|Hnone];
      [intro; apply Z_le_dec | |].
    - apply Exists_exists in Hmeets as (Y & (before & after & ->)%in_split & Hshared).
      apply apart_without in Hapart as [HY Hrest].
      destruct (IH (before ++ after)) with (X := fun v => X v || Y v)
        as (whole & others & Hnew & Hwhole & Hincl & Hkept); auto using tight_union.
      { unfold ltof. rewrite !app_length. cbn [length]. lia. }
      exists whole, others. split; [easy|]. split; [|split].
      + intros v Hv. apply Hwhole. now rewrite Hv.
      + intros W HW%Hincl%in_app_or. apply in_or_app. cbn [In]. tauto.
      + intros W [->|HW]%in_elt_inv; [|auto].
        right. intros v Hv. apply Hwhole. rewrite Hv. apply orb_true_r.
    - exists X, family. split; [|split; [easy | split; [easy | auto]]].
      split; [easy|]. split; [|easy]. intros Y HY. apply Z.nle_gt. intro Hshared.
      apply Hnone, Exists_exists. eauto.
  Qed.

  Lemma components edges : (forall e, In e edges -> spans e) ->
    exists family, apart family /\ (forall e, In e edges -> held family e = true) /\
      forall X, In X family -> exists e, In e edges /\ holds X e = true.
  Proof.
    induction edges as [|e edges IH]; intro Hspans; [now exists []|].
    destruct IH as (family & Hapart & Hheld & Hused); [auto with datatypes|].
    destruct (Hspans e (in_eq _ _)) as (X & HX & He).
    destruct (apart_with family X Hapart HX) as (whole & others & Hnew & Hwhole & Hincl & Hkept).
    apply (holds_subset _ _ _ Hwhole) in He. exists (whole :: others). split; [easy|]. split.
    - intros f [<-|(Y & [HY|HY]%Hkept & Hf)%Hheld%existsb_exists]; apply existsb_exists;
        [exists whole | exists Y | exists whole]; eauto using holds_subset with datatypes.
    - intros Y [<-|(f & Hf & Hholds)%Hincl%Hused]; [exists e | exists f]; auto with datatypes.
  Qed.

  (** No edge lies in two members. *)
  Lemma apart_sum family : apart family ->
    sum (fun X => 2 * card X - 3) family <= how_many (held family) B.
  Proof.
    induction family as [|X others IH]; [intros _; apply how_many_bounds|].
    intros ([_ HX] & Hothers & Hrest%IH). rewrite sum_cons, <- HX.
    enough (Hadd : edges_in B X + how_many (held others) B <=
                   how_many (held (X :: others)) B + how_many (fun _ => false) B)
      by (rewrite (how_many_none (fun _ => false)) in Hadd by easy; lia).
    apply how_many_both. intros [u v] (Hu%In_range & Hv%In_range & Hother)%Hgraph.
    change (held (X :: others) (u, v)) with (holds X (u, v) || held others (u, v)).
    destruct (holds X (u, v)) eqn:HinX, (held others (u, v)) eqn:Hheld; try easy.
    apply existsb_exists in Hheld as (Y & HY%Hothers & [HYu HYv]%andb_prop).
    apply andb_prop in HinX as [HXu HXv]. apply Z.nle_gt in HY. destruct HY.
    apply (how_many_two _ _ u v); auto using andb_true_intro.
  Qed.

  Lemma held_sum family edges : how_many (held family) edges <= sum (edges_in edges) family.
  Proof.
    induction family as [|X others IH]; [now rewrite how_many_none|]. rewrite sum_cons.
    enough (Hadd : how_many (held (X :: others)) edges + how_many (fun _ => false) edges <=
                   edges_in edges X + how_many (held others) edges)
      by (rewrite (how_many_none (fun _ => false)) in Hadd by easy; lia).
    apply how_many_both. intros e _.
    change (held (X :: others) e) with (holds X e || held others e).
    now destruct (holds X e), (held others e).
  Qed.

  (** * Sparse edges that B spans *)

  Lemma spanned_sum W edges :
    joins_two_of W edges -> sparse_on W edges -> (forall e, In e edges -> spans e) ->
    exists family, apart family /\ size edges <= sum (fun X => 2 * how_many X W - 3) family.
  Proof.
    intros Hjoins Hits (family & Hapart & Hheld & Hused)%components.
    exists family. split; [easy|]. rewrite <- (how_many_all _ _ Hheld), held_sum. apply sum_le.
    intros X ([u v] & (Hu & Hv & Hother)%Hjoins & [HXu HXv]%andb_prop)%Hused.
    now apply Hits, (how_many_two _ _ u v).
  Qed.

  (** They are no more than B's own. *)
  Theorem spanned_no_more edges :
    is_graph n edges -> sparse n edges -> (forall e, In e edges -> spans e) -> size edges <= size B.
  Proof.
    intros Hedges Hits%sparse_on_range Hspans; [|easy].
    destruct (spanned_sum (range 0 n) edges) as (family & Hsum%apart_sum & Hsize); [|easy..|].
    - intros u v. rewrite !In_range. apply Hedges.
    - pose proof (how_many_bounds (held family) B). lia.
  Qed.

  (** B leaves no more freedom to X with their components than they leave to X. *)
  Theorem spanned_widens W edges X :
    vertex_set n W -> joins_two_of W edges -> sparse_on W edges ->
    (forall e, In e edges -> spans e) -> subset (fun v => mem v W) X ->
    exists Y, subset X Y /\ 2 * card Y - edges_in B Y <= 2 * card X - size edges.
  Proof.
    intros HW Hjoins Hits Hspans HX.
    destruct (spanned_sum W edges) as (family & Hsum%apart_sum & Hsize); [easy..|].
    pose (union (sets : list (Z -> bool)) v := existsb (fun Y => Y v) sets || X v).
    assert (Hvertices : forall sets, 2 * card (union sets) <=
      2 * card X + sum (fun Y => 2 * card Y - 3) sets - sum (fun Y => 2 * how_many Y W - 3) sets).
    { induction sets as [|Y sets IH].
      { change (card (union [])) with (card X). cbn [sum fold_right]. lia. }
      rewrite !sum_cons, <- (how_many_among Y W (range 0 n));
        [|apply HW | apply NoDup_range | intros v Hv; now apply In_range, HW].
      enough (card (union (Y :: sets)) + card (fun v => mem v W && Y v) <=
              card Y + card (union sets)) by lia.
      apply how_many_both. intros v _. unfold union. cbn [existsb]. specialize (HX v).
      cbv beta in HX. destruct (mem v W); [rewrite HX by easy | destruct (X v)];
        now destruct (Y v), (existsb _ sets). }
    assert (Hedges : how_many (held family) B <= edges_in B (union family)).
    { apply how_many_le. intros e _ (Y & HY & He)%existsb_exists. revert He. apply holds_subset.
      intros v Hv. apply orb_true_intro. left. apply existsb_exists. eauto. }
    exists (union family). split; [|specialize (Hvertices family); lia].
    intros v Hv. apply orb_true_intro. now right.
  Qed.

  Lemma two_or_more W X : vertex_set n W -> subset (fun v => mem v W) X -> 2 <= card X.
  Proof.
    intros HW HX. transitivity (size W); [apply HW|]. rewrite <- (how_many_vertex_set n W HW).
    apply how_many_le. auto.
  Qed.

  (** If they are Laman on W, then W lies in a tight set. *)
  Theorem spanned_laman W edges :
    vertex_set n W -> joins_two_of W edges -> sparse_on W edges -> 2 * size W - 3 <= size edges ->
    (forall e, In e edges -> spans e) -> exists X, tight X /\ forall v, In v W -> X v = true.
  Proof.
    intros HW Hjoins Hits Hmany Hspans.
    destruct (spanned_widens W edges (fun v => mem v W)) as (X & HX & Hfull); [easy..|].
    rewrite (how_many_vertex_set n W HW) in Hfull. exists X. split; [|now intros v Hv%mem_In%HX].
    apply tight_if_full; [now apply (two_or_more W) | lia].
  Qed.
End Tight.

(** * Bases *)

Definition is_basis (n : Z) (B edges : list edge) : Prop :=
  part_of B edges /\ is_graph n B /\ sparse_on (range 0 n) B /\
  forall e, In e edges -> spans n B e.

(** Take each edge that is not yet spanned. *)
Lemma basis_exists n edges : is_graph n edges -> exists B, is_basis n B edges.
Proof.
  induction edges as [|e edges IH]; intro Hgraph.
  { exists []. split; [apply part_of_self|]. split; [easy|]. split; [|easy].
    intros X HX. change (edges_in [] X) with 0. lia. }
  destruct IH as (B & [others Hall] & HB & Hsparse & Hspans).
  { split; [apply Hgraph|]. intros u v Huv. apply Hgraph. now right. }
  destruct (spans_dec n B HB e) as [Hspanned|Hfree].
  { exists B. split; [exists (e :: others); now rewrite <- Permutation_middle, Hall|].
    repeat (split; [easy|]). intros f [<-|Hf]; auto. }
  assert (Hpart : part_of (e :: B) (e :: edges)) by (exists others; now apply perm_skip).
  assert (Hmore : is_graph n (e :: B)) by eauto using is_graph_part.
  pose proof (sparse_with n B Hsparse e Hfree) as Hstill.
  exists (e :: B). repeat (split; [easy|]).
  intros f [<-|(X & [Htwo HX] & Hf)%Hspans]; [apply spans_own; auto with datatypes|].
  exists X. split; [|easy]. apply tight_if_full; [easy..|]. rewrite <- HX. unfold edges_in.
  rewrite how_many_cons. destruct (holds X e); cbn [Z.b2z]; lia.
Qed.

Theorem basis_rank n B edges : is_graph n edges -> is_basis n B edges -> has_rank n edges (size B).
Proof.
  intros Hgraph (Hpart & HB & Hsparse & Hspans). split.
  - exists B. now rewrite sparse_on_range.
  - intros some Hsome Hits. apply (spanned_no_more n); eauto using is_graph_part, part_of_In.
Qed.

Corollary rank_exists n edges : is_graph n edges -> exists rank, has_rank n edges rank.
Proof. intro Hgraph. destruct (basis_exists n edges Hgraph). eauto using basis_rank. Qed.
