(** Which vertices are fixed to an edge: those of a set of the cover, if the others have slack. *)

From Laman Require Export Rigidity Supports.

Lemma edges_in_same_edges a b X : same_edges a b -> edges_in a X = edges_in b X.
Proof.
  assert (Hsorted : forall edges, edges_in (undirected edges) X = edges_in edges X).
  { intro edges. apply (f_equal Z.of_nat), length_filter_map. intros [u v]. unfold holds.
    destruct (Z.le_ge_cases u v);
      [rewrite Z.min_l, Z.max_r | rewrite Z.min_r, Z.max_l]; auto using andb_comm. }
  intro Hsame. rewrite <- (Hsorted a), <- (Hsorted b). now apply how_many_permuted.
Qed.

(** No tight set holds two vertices that stand still, and one that moves. *)
Definition has_slack (n : Z) (B : list edge) (moves : Z -> Prop) : Prop :=
  forall X a b v, vertex_set n [a; b] -> 0 <= v < n -> ~ moves a -> ~ moves b -> moves v ->
    X a = true -> X b = true -> X v = true -> edges_in B X < 2 * how_many X (range 0 n) - 3.

(** * Owners

    The vertices that move have the turns 0..count-1, and the others have the turn NOBODY. An edge
    is owned by its first end. *)
Section Owners.
  Variables (n count : Z) (B : list edge) (turn mover : Z -> Z).
  Notation card X := (how_many X (range 0 n)).

  Definition owned (u : Z) (e : edge) : bool := fst e =? u.
  Definition onward (u : Z) (e : edge) : bool :=
    (fst e =? u) && negb (in_range (turn (fst e)) (turn (snd e))).
  Definition well_owned : Prop :=
    (forall u, turn u <> NOBODY -> how_many (owned u) B <= 2 /\ how_many (onward u) B <= 1) /\
    forall u v, In (u, v) B -> turn u = NOBODY -> turn v = NOBODY.

  Hypothesis Hgraph : is_graph n B.
  Hypothesis Hturns : forall v, turn v <> NOBODY -> 0 <= turn v < count /\ mover (turn v) = v.
  Hypothesis Howned : well_owned.

  (** The members of X with a turn below k own two of its edges each, but the first owns one. *)
  Lemma early_owners X k : 0 <= k ->
    how_many (fun e => holds X e && in_range k (turn (fst e))) B <=
    Z.max 0 (2 * card (fun v => X v && in_range k (turn v)) - 1).
  Proof.
    revert k. apply natlike_ind.
    { rewrite how_many_none; [lia|]. intros e _. apply andb_false_intro2, not_true_iff_false.
      rewrite in_range_spec. lia. }
    intros k Hk IH. set (early := fun v => X v && in_range k (turn v)) in IH.
    assert (Hnext : forall (b : bool) t, Z.b2z (b && in_range (Z.succ k) t) =
                                         Z.b2z (b && in_range k t) + Z.b2z (b && (t =? k))).
    { intros [] t; [|easy]. unfold in_range.
      destruct (Z.leb_spec 0 t), (Z.ltb_spec t k), (Z.ltb_spec t (Z.succ k)); cases; cbn; lia. }
    erewrite how_many_split, (how_many_split _ early _ (range 0 n)) by (intros; apply Hnext).
    cbv beta. set (last := fun v => X v && (turn v =? k)).
    set (its := fun e => holds X e && (turn (fst e) =? k)).
    pose proof (how_many_bounds early (range 0 n)). pose proof (how_many_bounds last (range 0 n)).
    assert (Hits : forall u v, In (u, v) B -> its (u, v) = true ->
              X v = true /\ turn u = k /\ u = mover k /\ 1 <= card last).
    { intros u v (Hu%In_range & _)%Hgraph [[HXu HXv]%andb_prop Hturn]%andb_prop. cbn [fst snd] in *.
      pose proof (how_many_one last _ u Hu (andb_true_intro (conj HXu Hturn))).
      apply Z.eqb_eq in Hturn. destruct (Hturns u); [lia | intuition congruence]. }
    destruct (existsb its B) eqn:Hsome.
    2: { rewrite (how_many_none its); [lia|]. intros e He. apply not_true_iff_false. intro Hit.
         apply not_true_iff_false in Hsome. apply Hsome, existsb_exists. eauto. }
    apply existsb_exists in Hsome as ([w ?] & Hedge & (_ & Hturn & -> & Hone)%Hits); [|easy].
    destruct (proj1 Howned (mover k)) as [Htwo Honward]; [lia|].
    destruct (Z.eq_dec (card early) 0) as [Hfirst|].
    - enough (how_many its B <= how_many (onward (mover k)) B) by lia.
      apply how_many_le. intros [u v] Huv (HXv & _ & -> & _)%Hits; [|easy].
      unfold onward. cbn [fst snd]. rewrite Z.eqb_refl, Hturn.
      destruct (in_range k (turn v)) eqn:Hearlier; [|easy].
      apply Hgraph in Huv as (_ & Hv%In_range & _).
      pose proof (how_many_one early _ v Hv (andb_true_intro (conj HXv Hearlier))). lia.
    - enough (how_many its B <= how_many (owned (mover k)) B) by lia.
      apply how_many_le. intros [u v] Huv (_ & _ & -> & _)%Hits; [apply Z.eqb_refl | easy].
  Qed.

  Theorem owners_leave_slack : sparse n B -> has_slack n B (fun v => turn v <> NOBODY).
  Proof.
    intros Hsparse%sparse_on_range; [|easy]. intros X a b v Hab Hv Ha Hb Hmoves HXa HXb HXv.
    assert (Hmoving : forall w, in_range count (turn w) = negb (turn w =? NOBODY)).
    { intro w. apply eq_true_iff_eq. rewrite in_range_spec, negb_true_iff, Z.eqb_neq.
      specialize (Hturns w). lia. }
    pose proof (early_owners X count ltac:(specialize (Hturns v); lia)) as Hfew.
    set (loose := fun w => X w && in_range count (turn w)) in Hfew.
    pose (still w := X w && (turn w =? NOBODY)).
    assert (Hone : 1 <= card loose).
    { apply (how_many_one _ _ v); [now apply In_range|]. unfold loose. rewrite HXv, Hmoving.
      now cases. }
    assert (Htwo : 2 <= card still).
    { destruct Hab as ([Hother _]%NoDup_cons_iff & Hin & _). cbn [In] in Hother, Hin.
      apply (how_many_two _ _ a b); unfold still; rewrite ?In_range, ?HXa, ?HXb; auto; now cases. }
    apply Hsparse in Htwo. unfold edges_in in *. rewrite (how_many_split X still loose).
    2: { intros w _. unfold still, loose. rewrite Hmoving. now destruct (X w), (turn w =? _). }
    rewrite (how_many_split _ (holds still) (fun e => holds X e && in_range count (turn (fst e)))).
    - lia.
    - intros [x y] Hedge. pose proof (proj2 Howned x y Hedge). unfold holds, still. cbn [fst snd].
      rewrite Hmoving. destruct (X x), (X y); cases; (easy || tauto).
  Qed.
End Owners.

(** * Fixed vertices *)

Section Fixed.
  Variables (n rank a b v : Z) (edges : list edge).
  Hypothesis Hgraph : is_graph n edges.
  Hypothesis Hrank : has_rank n edges rank.

  Lemma fixed_in_a_set cover X : is_cover n edges cover -> cover_sum cover = rank ->
    In X cover -> In a X -> In b X -> In v X -> fixed_to n edges a b v.
  Proof.
    intros [Hsets Hcovered] Hsum HX Ha Hb Hv. exists rank. split; [easy|]. split.
    - destruct Hrank as [(B & [others Hall] & HB) _]. exists B. split; [|easy].
      exists ((v, a) :: (v, b) :: others). now rewrite <- !Permutation_middle, Hall.
    - rewrite <- Hsum. apply rank_at_most_cover. split; [easy|].
      intros x y [[= <- <-]|[[= <- <-]|Hedge]]; [now exists X.. | auto].
  Qed.

  (** A basis would span the triangle on a, b and v, which would then lie in a tight set. *)
  Lemma fixed_is_tight B : In (a, b) edges -> 0 <= v < n -> v <> a -> v <> b ->
    part_of B edges -> sparse n B -> rank <= size B -> fixed_to n edges a b v ->
    exists X, tight n B X /\ X a = true /\ X b = true /\ X v = true.
  Proof.
    intros Hab Hv Hva Hvb Hpart Hsparse Hsize (its_rank & Hits & [_ Hmost]).
    rewrite (same_rank _ _ _ _ Hits Hrank) in Hmost. pose proof (proj2 Hgraph a b Hab) as Hends.
    pose proof (is_graph_part _ _ _ Hpart Hgraph) as HB.
    apply sparse_on_range in Hsparse; [|easy]. pose (triangle := [(v, a); (v, b); (a, b)]).
    assert (Hmore : is_graph n ((v, a) :: (v, b) :: edges))
      by (split; [apply Hgraph | intros x y [[= <- <-]|[[= <- <-]|Hedge%Hgraph]]; lia]).
    assert (Hspans : forall e, In e ((v, a) :: (v, b) :: edges) -> spans n B e).
    { destruct Hpart as [others Hall]. intros e He.
      assert (Hsplit : Permutation (B ++ (v, a) :: (v, b) :: others) ((v, a) :: (v, b) :: edges))
        by now rewrite <- !Permutation_middle, Hall.
      rewrite <- Hsplit in He. apply in_app_or in He as [He|[rest Hrest]%taken_out].
      { now apply spans_own. }
      destruct (spans_dec n B HB e) as [|Hfree%sparse_with]; [easy | | easy].
      assert (Hlarger : part_of (e :: B) ((v, a) :: (v, b) :: edges))
        by (exists rest; rewrite <- Hsplit, <- Hrest; apply Permutation_middle).
      apply sparse_on_range, Hmost in Hfree; eauto using is_graph_part.
      rewrite size_cons in Hfree. lia. }
    destruct (spanned_laman n B HB Hsparse [a; b; v] triangle) as (X & HX & Hin).
    - split; [repeat constructor | split; [|easy]]; cbn [In]; lia.
    - intros x y [[= <- <-]|[[= <- <-]|[[= <- <-]|[]]]]; cbn [In]; lia.
    - intro X. unfold edges_in, triangle. rewrite !how_many_cons. unfold holds. cbn [fst snd].
      destruct (X a), (X b), (X v); cbn; lia.
    - easy.
    - intros e [<-|[<-|[<-|[]]]]; auto with datatypes.
    - exists X. auto 8 with datatypes.
  Qed.
End Fixed.
