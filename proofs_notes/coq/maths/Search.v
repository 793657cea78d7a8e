(** A depth-first search with a stack numbers a forest in preorder. *)

From Laman Require Export Subtrees Renaming.

(** w is the largest child of p below the bound, or NOBODY. The roots are NOBODY's children. *)
Definition last_child (up : Z -> Z) (p bound w : Z) : Prop :=
  -1 <= w < bound /\ (w <> NOBODY -> up w = p) /\ forall c, w < c < bound -> up c <> p.

Section Search.
  Variables (n : Z) (up : Z -> Z).

  (** i vertices have their [place] in the order, and all others have the place NOBODY. *)
  Record placed (i : Z) (order place : Z -> Z) : Prop := {
    no_place : place NOBODY = NOBODY /\ forall v, -1 <= place v < i;
    placed_count : number_of n (fun v => 0 <=? place v) = i;
    placed_at : forall k, 0 <= k < i -> 0 <= order k < n /\ place (order k) = k;
    place_of : forall v, 0 <= v < n -> 0 <= place v -> order (place v) = v /\
      place (up v) < place v /\ (up v = NOBODY \/ 0 <= place (up v));
    placed_nested : forall v w, 0 <= v < n -> 0 <= w < n ->
      place (up v) < place w < place v -> place (up v) <= place (up w)
  }.

  (** The stack, from the top: each vertex stands for itself and its smaller siblings. Its parent is
      on the way up from the last vertex placed, and deeper than the parents of the later ones. *)
  Definition pending (place : Z -> Z) (s : Z) : Prop :=
    0 <= s < n /\ (up s = NOBODY \/ 0 <= place (up s)) /\
    (forall w, 0 <= w <= s -> up w = up s -> place w = NOBODY) /\
    forall w, 0 <= w < n -> place (up s) < place w -> place (up s) <= place (up w).
  Fixpoint stacked (place : Z -> Z) (stack : list Z) : Prop :=
    match stack with
    | [] => True
    | s :: rest => pending place s /\ (forall t, In t rest -> place (up t) < place (up s)) /\
      stacked place rest
    end.
  Definition none_forgotten (place : Z -> Z) (stack : list Z) : Prop :=
    forall w, 0 <= w < n -> place w = NOBODY -> up w = NOBODY \/ 0 <= place (up w) ->
      exists s, In s stack /\ up s = up w /\ w <= s.

  Lemma stack_not_empty trees i order place : is_forest n up trees -> placed i order place ->
    i < n ->
    ~ none_forgotten place [].
  Proof.
    intros [_ [depth Hdepth]] [[_ Hplace] Hcount _ _ _] Hi Hnone.
    rewrite (number_interval _ _ 0 n) in Hcount; [lia | pose proof (Hplace 0); lia | easy |].
    apply (finite_induction n depth). intros v Hv IH. rewrite Z.leb_le. split; [easy|]. intros _.
    destruct (Z.eq_dec (place v) NOBODY) as [Hnot|]; [|specialize (Hplace v); lia].
    destruct (Hnone v Hv Hnot) as (? & [] & _). destruct (Hdepth v Hv) as [|[Hparent Hless]];
      [auto|].
    right. now apply Z.leb_le, IH.
  Qed.

  Lemma stacked_pending place stack s : stacked place stack -> In s stack -> pending place s.
  Proof. induction stack; cbn; intuition congruence. Qed.

  Section Round.
    Variables (i v : Z) (order place : Z -> Z) (rest : list Z).
    Hypothesis Hplaced : placed i order place.
    Hypothesis Hstack : stacked place (v :: rest).
    Let new w := if w =? v then i else place w.

    Lemma top_is_new : 0 <= v < n /\ place v = NOBODY /\ 0 <= i.
    Proof.
      destruct Hstack as [(Hv & _ & Hnew & _) _].
      generalize (proj2 (no_place _ _ _ Hplaced) v) (Hnew v). lia.
    Qed.

    Lemma place_kept w : w = NOBODY \/ 0 <= place w -> new w = place w.
    Proof. pose proof top_is_new. unfold new. cases; subst; lia. Qed.

    Lemma parent_kept w : 0 <= w < n -> 0 <= new w -> new (up w) = place (up w).
    Proof.
      intros Hw Hnew. apply place_kept. unfold new in Hnew.
      destruct (Z.eqb_spec w v) as [->|]; [apply Hstack | now apply (place_of _ _ _ Hplaced)].
    Qed.

    Lemma placed_next more : (forall k, more k = if k =? i then v else order k) ->
      placed (i + 1) more new.
    Proof.
      intro Hmore. pose proof top_is_new as Hv.
      destruct Hplaced as [[Hnobody Hless] Hcount Hat Hof Hnested].
      destruct Hstack as [(_ & Hparent & _ & Hway) _]. split.
      - split; [rewrite place_kept; auto|]. intro w. specialize (Hless w). unfold new. cases; lia.
      - rewrite <- Hcount. apply (number_next _ _ _ v); [easy | apply Z.leb_gt; lia|].
        intros w _. unfold new.
        cases; [rewrite orb_true_r; now apply Z.leb_le | now rewrite orb_false_r].
      - intros k Hk. rewrite Hmore.
        destruct (Z.eqb_spec k i); [unfold new; rewrite Z.eqb_refl; lia|].
        destruct (Hat k); [|rewrite place_kept]; lia.
      - intros w Hw Hnew. rewrite parent_kept, Hmore by easy. generalize (Hless w) (Hless (up w)).
        unfold new in *. destruct (Z.eqb_spec w v) as [->|]; [|specialize (Hof w Hw Hnew)]; cases;
          lia.
      - intros a b Ha Hb Hbetween.
        assert (Hleast : -1 <= new (up a)) by (specialize (Hless (up a)); unfold new; cases; lia).
        rewrite (parent_kept b) by lia.
        assert (Hkept : new (up a) = place (up a)) by (apply parent_kept; lia).
        rewrite Hkept in *. clear Hparent. generalize (Hless a). unfold new in Hbetween.
        generalize (Hway b Hb) (Hnested a b Ha Hb).
        destruct (Z.eqb_spec a v) as [->|], (Z.eqb_spec b v); lia.
    Qed.

    (** What waited with a parent no deeper than v's, and is not v's turn, still waits. *)
    Lemma pending_kept s : pending place s -> place (up s) <= place (up v) -> up s <> up v \/
      s < v ->
      pending new s.
    Proof.
      intros (Hs & Hparent & Hnew & Hway) Hhigher Hother. unfold pending.
      rewrite place_kept by easy.
      do 2 (split; [easy|]). split.
      - intros w Hw Hsibling. unfold new. cases; [subst; lia | auto].
      - intros w Hw Hlater. pose proof (proj2 (no_place _ _ _ Hplaced) (up s)) as Hleast.
        rewrite parent_kept by lia. unfold new in Hlater. destruct (Z.eqb_spec w v) as [->|]; auto.
    Qed.

    Lemma rest_stacked : stacked new rest /\ forall t, In t rest -> new (up t) < place (up v).
    Proof.
      destruct Hstack as (_ & Hhigher & Hrest).
      assert (Hkept : forall t, In t rest -> new (up t) = place (up t))
        by (intros t Ht%(stacked_pending _ _ _ Hrest); apply place_kept, Ht).
      split; [|intros t Ht; rewrite Hkept; auto]. pose proof pending_kept as Hpending.
      clearbody new. clear - Hhigher Hrest Hkept Hpending. induction rest as [|s later IH]; [easy|].
      destruct Hrest as (Hs & Hbelow & Hlater). pose proof (Hhigher s (in_eq _ _)) as Hless.
      split; [apply Hpending; [easy | lia | left; intro Hsame; rewrite Hsame in *; lia]|].
      split; [intros t Ht; rewrite !Hkept | apply IH]; auto with datatypes.
    Qed.

    Definition push (s : Z) (stack : list Z) : list Z := if s =? NOBODY then stack else s :: stack.

    Lemma In_push s stack t : In t (push s stack) <-> t = s /\ s <> NOBODY \/ In t stack.
    Proof. unfold push. cases; cbn [In]; intuition congruence. Qed.

    Variables sibling child : Z.
    Hypothesis Hsibling : last_child up (up v) v sibling.
    Hypothesis Hchild : last_child up v n child.

    Lemma stacked_next : stacked new (push child (push sibling rest)).
    Proof.
      destruct rest_stacked as [Hrest Hhigher]. pose proof top_is_new as Hv.
      destruct Hstack as [(_ & Hparent & Hunplaced & Hway) _].
      destruct Hsibling as (Hsmaller & Hsame & _), Hchild as (Hvertex & Hbelow & _).
      pose proof (proj2 (no_place _ _ _ Hplaced)) as Hless.
      pose proof (place_kept _ Hparent) as Hkept.
      assert (Hnew : new v = i) by (unfold new; now rewrite Z.eqb_refl).
      assert (Hboth : stacked new (push sibling rest)).
      { unfold push. destruct (Z.eqb_spec sibling NOBODY) as [|Hsome]; [easy|].
        specialize (Hsame Hsome).
        split; [|now rewrite Hsame, Hkept]. apply pending_kept; unfold pending; rewrite ?Hsame;
          try lia.
        split; [lia|]. split; [easy|]. split; [intros; apply Hunplaced; lia | easy]. }
      unfold push at 1. destruct (Z.eqb_spec child NOBODY) as [|Hsome]; [easy|].
      cbn [stacked]. unfold pending. rewrite (Hbelow Hsome), Hnew. split; [|split; [|easy]].
      - do 2 (split; [lia|]).
        split; intros w Hw; [|specialize (Hless w); unfold new at 1; cases; lia].
        intro Hunder. unfold new. destruct (Z.eqb_spec w v) as [->|]; [rewrite Hunder in *; lia|].
        generalize (Hless w) (place_of _ _ _ Hplaced w). rewrite Hunder. lia.
      - specialize (Hless (up v)). intros t [[-> ->%Hsame]|Ht%Hhigher]%In_push; lia.
    Qed.

    Lemma none_forgotten_next : none_forgotten place (v :: rest) ->
      none_forgotten new (push child (push sibling rest)).
    Proof.
      intros Hnone w Hw Hunplaced Hparent. pose proof top_is_new as Hv. setoid_rewrite In_push.
      setoid_rewrite In_push. unfold new in *. destruct (Z.eqb_spec w v); [lia|].
      destruct Hsibling as (Hsmaller & Hsame & Hlargest), Hchild as (Hvertex & Hbelow & Hlast).
      destruct (Z.eqb_spec (up w) v) as [Hunder|].
      - exists child. assert (w <= child) by (specialize (Hlast w); lia). split; [left|]; lia.
      - destruct (Hnone w Hw Hunplaced Hparent) as (s & [<-|Hs] & Hsiblings & Hle); [|eauto 6].
        exists sibling. assert (w <= sibling) by (specialize (Hlargest w); lia).
        split; [right; left|]; lia.
    Qed.
  End Round.

  Lemma all_placed order place : placed n order place ->
    undone_by n order place /\ undone_by n place order /\
    in_preorder n (fun i => place (up (order i))).
  Proof.
    intros [[_ Hless] Hcount Hat Hof Hnested].
    assert (Hall : forall v, 0 <= v < n -> 0 <= place v).
    { intros v Hv. destruct (0 <=? place v) eqn:Hnot; [now apply Z.leb_le|].
      pose proof (number_lt n (fun v => 0 <=? place v) (fun _ =>
        true) v ltac:(easy) Hv Hnot eq_refl).
      pose proof (number_bounds n (fun _ => true)). lia. }
    split; [easy|]. split; [intros v Hv; generalize (Hall v Hv) (Hless v) (Hof v Hv); lia|]. split.
    - intros i [Hv Hi]%Hat. generalize (Hof _ Hv (Hall _ Hv)) (Hless (up (order i))). lia.
    - intros j k Hk Hj Hbetween. destruct (Hat j), (Hat k); try apply Hnested; lia.
  Qed.
End Search.
