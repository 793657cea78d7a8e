(** Two sparse sets that are sparse together. No circuit runs through what both of them span. *)

From Laman Require Export Firm Rigidity.

Lemma sorted_out {A} (P Q : A -> Prop) l : (forall a, In a l -> P a \/ Q a) ->
  exists ps qs, Permutation (ps ++ qs) l /\ (forall a, In a ps -> P a) /\ forall a, In a qs -> Q a.
Proof.
  induction l as [|a l IH]; intro Heach; [now exists [], []|].
  destruct IH as (ps & qs & Hall & Hps & Hqs); [auto with datatypes|].
  destruct (Heach a (in_eq _ _)); [exists (a :: ps), qs | exists ps, (a :: qs)];
    (split; [now rewrite <- Hall, <- ?Permutation_middle|]); cbn [In]; intuition (subst; auto).
Qed.

Lemma sparse_on_less W some edges : part_of some edges -> sparse_on W edges -> sparse_on W some.
Proof. intros Hpart Hsparse X HX%Hsparse. rewrite <- HX. now apply how_many_part. Qed.

Lemma is_graph_app n a b : is_graph n a -> is_graph n b -> is_graph n (a ++ b).
Proof. intros [Hn Ha] [_ Hb]. split; [easy|]. intros u v [He|He]%in_app_or; auto. Qed.

Lemma part_of_left a b : part_of a (a ++ b).
Proof. now exists b. Qed.

Lemma part_of_right a b : part_of b (a ++ b).
Proof. exists a. apply Permutation_app_comm. Qed.

Section Skew.
  Variables (n : Z) (B C : list edge).
  Notation card X := (how_many X (range 0 n)).
  Hypotheses (HB : is_graph n B) (HC : is_graph n C) (Hskew : sparse_on (range 0 n) (B ++ C)).
  Let HB_sparse := sparse_on_less _ _ _ (part_of_left B C) Hskew.
  Let HC_sparse := sparse_on_less _ _ _ (part_of_right B C) Hskew.

  (** Otherwise W, with the components of both, would be overbraced in B and C together. *)
  Lemma skew_bound W these those : vertex_set n W -> joins_two_of W (these ++ those) ->
    sparse_on W these -> (forall e, In e these -> spans n B e) ->
    sparse_on W those -> (forall e, In e those -> spans n C e) ->
    size these + size those <= 2 * size W - 3.
  Proof.
    intros HW Hjoins Hthese HinB Hthose HinC.
    assert (joins_two_of W these /\ joins_two_of W those) as []
      by (split; intros u v He; auto with datatypes).
    destruct (spanned_widens n B HB HB_sparse W these (fun v => mem v W)) as (X & HX & Hfirst);
      [easy..|].
    destruct (spanned_widens n C HC HC_sparse W those X) as (Y & HY & Hsecond); [easy..|].
    assert (Hmore : edges_in B X <= edges_in B Y)
      by (apply how_many_le; eauto using holds_subset).
    assert (Htwo : 2 <= card Y) by (apply (two_or_more n W); [easy | intros v Hv; auto]).
    apply Hskew in Htwo. unfold edges_in in *. rewrite how_many_app in Htwo.
    rewrite (how_many_vertex_set n W HW) in Hfirst. lia.
  Qed.

  Theorem skew_sparse these those :
    is_graph n these -> sparse n these -> (forall e, In e these -> spans n B e) ->
    is_graph n those -> sparse n those -> (forall e, In e those -> spans n C e) ->
    sparse n (these ++ those).
  Proof.
    intros Hthese Hone HinB Hthose Hother HinC W HW. rewrite spanned_app, !spanned_edges_in.
    pose (within := filter (holds (fun v => mem v W))).
    assert (Hjoins : forall edges, is_graph n edges -> joins_two_of W (within edges))
      by now intros edges Hgraph u v [He%Hgraph [Hu%mem_In Hv%mem_In]%andb_prop]%filter_In.
    assert (Hsparse : forall edges, is_graph n edges -> sparse n edges ->
                                    sparse_on W (within edges)).
    { intros edges Hgraph Hits%sparse_on_range; [|easy].
      apply (sparse_on_part W (range 0 n) _ edges); auto using NoDup_range;
        [apply HW | intros v Hv; now apply In_range, HW | apply part_of_filter]. }
    apply (skew_bound W (within these) (within those)); auto.
    - unfold within. rewrite <- filter_app. now apply Hjoins, is_graph_app.
    - intros e [He _]%filter_In. auto.
    - intros e [He _]%filter_In. auto.
  Qed.

  Lemma not_both u v : 0 <= u < n -> 0 <= v < n -> u <> v ->
    spans n B (u, v) -> spans n C (u, v) -> False.
  Proof.
    intros Hu Hv Hother HinB HinC.
    assert (Hone : sparse_on [u; v] [(u, v)])
      by (intros X HX; pose proof (how_many_bounds (holds X) [(u, v)]) as Hmost;
          change (size _) with 1 in Hmost; unfold edges_in; lia).
    apply (skew_bound [u; v] [(u, v)] [(u, v)]); auto using two_vertices.
    - intros a b [[= <- <-]|[[= <- <-]|[]]]; cbn; auto.
    - now intros e [<-|[]].
    - now intros e [<-|[]].
  Qed.

  Definition one_sided (vertices : list Z) : Prop := braces n B vertices \/ braces n C vertices.

  Lemma one_sided_union these those u v : one_sided these -> one_sided those ->
    0 <= u < n -> 0 <= v < n -> u <> v -> incl [u; v] these -> incl [u; v] those ->
    one_sided (these ++ those).
  Proof.
    intros Hthese Hthose Hu Hv Hother Hhere Hthere.
    destruct Hthese as [Hthese|Hthese], Hthose as [Hthose|Hthose].
    2, 3: destruct (not_both u v); try apply braces_pair; eauto using braces_incl.
    - left. now apply (braces_union n B HB_sparse _ _ u v).
    - right. now apply (braces_union n C HC_sparse _ _ u v).
  Qed.

  (** If B and C each spanned some of the arcs, there would be one too many for [skew_bound]. *)
  Theorem one_sided_circuit vertex head low high : is_circuit n vertex head low high ->
    (forall a, In a (range (2 * low + 2) (2 * high)) ->
       spans n B (arc_edge vertex head a) \/ spans n C (arc_edge vertex head a)) ->
    one_sided (map vertex (range low high)).
  Proof.
    intros Hcircuit (these & those & Hall & HinB & HinC)%sorted_out.
    destruct these as [|a these]; [right | destruct those as [|b those]; [left | exfalso]].
    1, 2: apply (circuit_spanned _ _ _ _ _ Hcircuit); [easy.. |]; intros x y Hx _ _;
      rewrite <- Hall, ?app_nil_r in Hx; auto.
    destruct (sparse_without _ _ _ _ _ Hcircuit a (these ++ b :: those) Hall) as [Hsize Hthose].
    destruct (sparse_without _ _ _ _ _ Hcircuit b ((a :: these) ++ those)) as [_ Hthese];
      [now rewrite Permutation_middle|].
    rewrite map_app in Hthese, Hthose.
    enough (Hfew : size (map (arc_edge vertex head) (a :: these)) +
      size (map (arc_edge vertex head) (b :: those)) <= 2 * size (map vertex (range low high)) - 3)
      by (rewrite size_app in Hsize; rewrite !size_map, (size_cons a) in Hfew; lia).
    apply skew_bound; eauto using sparse_on_less, part_of_left, part_of_right, circuit_set.
    - rewrite <- map_app. intros u v (x & [= <- <-] & Hx)%in_map_iff.
      rewrite Hall, In_range in Hx.
      destruct (arc_ends _ _ _ _ _ Hcircuit x Hx) as (Htail & Hhead & Hother). auto using in_map.
    - intros e (x & <- & Hx)%in_map_iff. auto.
    - intros e (x & <- & Hx)%in_map_iff. auto.
  Qed.

  (** The circuits may have been checked among the first m vertices only. *)
  Theorem one_sided_knit m count start vertex head real edges vertices :
    m <= n -> drawn_from count start vertex head real edges ->
    (forall e, has_pair edges e -> spans n B e \/ spans n C e) ->
    knit m count start vertex head real vertices -> one_sided vertices.
  Proof.
    intros Hm Hdrawn Hspans.
    induction 1 as [some all Hincl _ []|these those u v|c Hc [(Hset & Hwithin & Htwo)] _ IH].
    - left. eauto using braces_incl.
    - right. eauto using braces_incl.
    - apply (one_sided_union _ _ u v); (easy || lia).
    - apply (one_sided_circuit vertex head).
      + split; [|easy..]. split; [easy|]. split; [intros v Hv%Hwithin; lia | easy].
      + intros a Ha. destruct (real a) eqn:Hreal; [eauto using drawn_pair|].
        unfold arc_edge. rewrite <- !braces_pair. now apply IH.
  Qed.
End Skew.
