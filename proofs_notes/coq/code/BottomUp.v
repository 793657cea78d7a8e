(** trees.py's bottom_up: a full order has each node after its children, so there is no cycle. *)

From Laman Require Export Trees.

Section BottomUp.
  Variable parent : list Z.
  Hypothesis Hparents : parents_are_nodes parent.
  Notation tree := (tree_of parent).

  (** No node comes twice, or before its parent. *)
  Fixpoint top_down (l : list Z) : Prop :=
    match l with
    | [] => True
    | x :: rest => node parent x /\ ~ In x rest /\ ~ In (parent @ x) (x :: rest) /\ top_down rest
    end.

  Lemma top_down_suffix a b : top_down (a ++ b) -> top_down b.
  Proof. induction a; simpl; tauto. Qed.

  Lemma top_down_distinct l : top_down l -> NoDup l.
  Proof. induction l; simpl; constructor; tauto. Qed.

  Lemma top_down_nodes l x : top_down l -> In x l -> node parent x.
  Proof. induction l; cbn [top_down In]; [easy | intuition congruence]. Qed.

  Definition is_bottom_up (order : list Z) : Prop :=
    top_down (rev order) /\ forall x, node parent x -> In x (rev order).

  Lemma full_order order : size order = size parent -> top_down (rev order) -> is_bottom_up order.
  Proof.
    intros Hsize Hdown. split; [easy|]. intros x Hx%In_tree. revert x Hx.
    apply NoDup_length_incl; [now apply top_down_distinct | |].
    - unfold nodes, tree_of, size in *. rewrite map_length, seq_length, map_length, rev_length. lia.
    - intros x Hx. now apply In_tree, (top_down_nodes (rev order)).
  Qed.

  (** The first [listed] items are distinct, and the others are NOBODY. *)
  Definition listing (order : list Z) (listed : Z) : Prop :=
    size order = size parent /\ 0 <= listed <= size parent /\ NoDup (prefix order listed) /\
    forall i, listed <= i -> order @ i = NOBODY.

  Lemma listing_grown order listed x : listing order listed -> 0 <= listed < size order ->
    ~ In x (prefix order listed) -> listing (set order listed x) (listed + 1).
  Proof.
    intros (Hsize & _ & Hdistinct & Hrest) Hroom Hnew. split; [items|]. split; [lia|]. split.
    - rewrite prefix_grown by easy. now constructor.
    - intros i Hi. specialize (Hrest i). items.
  Qed.

  Lemma bottom_up_ok fuel number : counts parent number ->
    gives (py_bottom_up fuel parent number) (fun order =>
      order @ (size parent - 1) <> NOBODY -> is_bottom_up order).
  Proof.
    intros [_ Hnumber]. pose proof (size_nonneg parent) as Hnodes. start py_bottom_up.
    (* Only childless nodes before k are listed. *)
    loop (fun k '(order, listed) => listing order listed /\
      forall x, In x (prefix order listed) -> 0 <= x < k /\ number @ x = 0).
    { split; [|easy]. split; [items|]. split; [lia|]. split; [constructor | intros; items]. }
    { intros k [order listed] Hk [Hlisting Hchildless]. pose proof Hlisting as (_ & Hlisted & _).
      go; [|split; [easy | intros x Hx%Hchildless; lia]]. split.
      - apply listing_grown; [easy.. | intros Hagain%Hchildless; lia].
      - rewrite prefix_grown by easy. intros x [<-|Hx%Hchildless]; lia. }
    intros [leaves count] [Hleaves Hchildless]. go.
    (* The nodes that have had their turn are in order, and `done` counts them by their parents.
       A node is listed only when all its children are done. *)
    apply (wp_while _ (fun '(order, listed, done, turn) =>
      listing order listed /\ 0 <= turn <= listed /\ top_down (prefix order turn) /\
      (forall x, In x (prefix order listed) -> node parent x /\ number @ x <= done @ x) /\
      forall p, node parent p -> done @ p = children_among parent p (prefix order turn))).
    { split; [easy|]. split; [unfold listing in Hleaves; lia|]. split; [easy|].
      split; [intros x Hx%Hchildless; items | intros p Hp; now rewrite lookup_ints by lia]. }
    clear Hleaves Hchildless.
    intros [[[order listed] done] turn] (Hlisting & Hturn & Hdown & Hready & Hdone).
    pose proof Hlisting as (Hsize & Hlisted & Hdistinct & Hrest).
    cbn [wp]. destruct (Z.ltb_spec turn listed) as [Hmore|Hover].
    2: { go. intro Hlast. apply full_order; [easy|]. specialize (Hrest (size parent - 1)).
         rewrite <- prefix_all. now replace (size order) with turn by lia. }
    destruct (prefix_within order (turn + 1) listed) as [later Hsplit]; [lia|].
    assert (Hsub : incl (prefix order (turn + 1)) (prefix order listed))
      by (rewrite Hsplit; auto with datatypes).
    rewrite Hsplit in Hdistinct. apply NoDup_suffix in Hdistinct. clear later Hsplit.
    pose proof (prefix_next order turn ltac:(lia)) as Hnext.
    destruct (Hready (order @ turn)) as [Hnode _]; [apply Hsub; rewrite Hnext; now left|].
    pose proof (Hparents (order @ turn)) as Hparent.
    assert (Hlate : ~ In (parent @ (order @ turn)) (prefix order listed)).
    { intros [Hp Hall]%Hready. rewrite Hnumber, Hdone in Hall by easy.
      pose proof (at_most_all_children parent _ _ (proj1 Hp) Hdistinct) as Hbound.
      rewrite Hnext in Hbound. unfold children_among in *. cbn [total] in Hbound.
      rewrite Z.eqb_refl in Hbound. lia. }
    assert (Hdown' : top_down (prefix order (turn + 1))).
    { rewrite Hnext in *. apply NoDup_cons_iff in Hdistinct as [Hnew _].
      cbn [top_down]. specialize (Hsub (parent @ (order @ turn))). tauto. }
    unfold children_among in *. go; rewrite ?(prefix_kept order (turn + 1)) by lia.
    all: split; [auto using listing_grown|]; split; [lia|]; split; [easy|]; split;
      [|intros p Hp; specialize (Hdone p Hp); rewrite Hnext; cbn [total]; items].
    - easy.
    - rewrite prefix_grown by easy. intros x [<-|Hx%Hready]; items.
    - intros x Hx%Hready. items.
  Qed.

  Lemma parent_came_before order seen x todo : is_bottom_up order ->
    rev order = rev seen ++ x :: todo ->
    parent @ x <> NOBODY -> In (parent @ x) seen.
  Proof.
    intros [Hdown Hall] Hsplit Hx. specialize (Hall (parent @ x)). specialize (Hparents x).
    rewrite Hsplit in *. rewrite in_app_iff, <- in_rev in Hall.
    apply top_down_suffix in Hdown as (_ & _ & Hlate & _). tauto.
  Qed.

  Lemma bottom_up_acyclic order : is_bottom_up order -> no_parent_cycle tree = true.
  Proof.
    intro Horder.
    assert (Hclimb : forall seen todo, rev order = rev seen ++ todo -> forall x steps,
      In x seen -> (length seen <= steps)%nat ->
        existsb (is_root tree) (climb tree steps x) = true).
    { induction seen as [|y seen IH]; [easy|]. intros todo Hsplit.
      cbn [rev] in Hsplit. rewrite <- app_assoc in Hsplit.
      intros x steps [<-|Hx] Hsteps; cbn [length] in Hsteps; [|eapply IH; eauto; lia].
      destruct steps; [lia|]. cbn [climb existsb]. rewrite is_root_in_tree, parent_in_tree.
      cases; [easy|]. eapply IH; [eassumption | eapply parent_came_before; eauto | lia]. }
    destruct Horder as [Hdown Hall]. apply forallb_forall. intros x Hx%In_tree%Hall%in_rev.
    apply (Hclimb order []); [now rewrite app_nil_r | easy |].
    replace (length tree) with (length (nodes tree))
      by (unfold nodes; now rewrite map_length, seq_length).
    rewrite <- rev_length. apply NoDup_incl_length; [now apply top_down_distinct|].
    intros y Hy. now apply In_tree, (top_down_nodes (rev order)).
  Qed.
End BottomUp.
