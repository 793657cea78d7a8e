(** On a tree, the functions of trees.py end, raise nothing, and reach every node. *)

From Laman Require Export Total Intervals.

Section TreeWalks.
  Variable parent : list Z.
  Hypothesis Hparents : parents_are_nodes parent.

  Lemma count_children_complete fuel : yields (py_count_children fuel parent) (counts parent).
  Proof.
    apply (twp_weaken _ _ (fun _ => False)); [|easy].
    enough (Hends : yields (py_count_children fuel parent) (fun _ => True))
      by (generalize (count_children_ok parent fuel Hparents); now destruct py_count_children).
    pose proof (size_nonneg parent) as Hnodes. begin py_count_children.
    apply (twp_each _ (fun number => size number = size parent)); [items | | intros; run].
    intros p number (x & _ & <-)%In_array Hsize. specialize (Hparents x). run; items.
  Qed.

  Lemma grandparent_complete fuel x : node parent x ->
    yields (py_grandparent fuel parent x) (eq (parent @ (parent @ x))).
  Proof.
    intro Hx. specialize (Hparents x). begin py_grandparent. apply lookup_outside. lia.
  Qed.

  Lemma preorder_intervals_complete fuel order : is_bottom_up parent order ->
    yields (py_preorder_intervals fuel parent order (ints (size parent) 0) (ints (size parent) 1))
      (fun '(_, first, after) => size first = size parent /\ size after = size parent).
  Proof.
    intros [Hdown _]. pose proof (size_nonneg parent) as Hnodes.
    assert (Hlisted : forall x, In x order -> node parent x)
      by (intros x Hx%in_rev; eauto using top_down_nodes).
    begin py_preorder_intervals.
    apply (twp_each _ (fun width => size width = size parent)); [items | |].
    { intros x width Hx%Hlisted Hsize. specialize (Hparents x). run; items. }
    intros width Hwidth. run.
    apply (twp_each _ (fun '(first, after) => size first = size parent /\
      size after = size parent)).
    - items.
    - intros k [first after] Hk%In_below Hsizes. specialize (Hparents (order @ k)).
      specialize (Hlisted _ (lookup_In NOBODY _ _ Hk)). run; items.
    - intros [first after] Hsizes. now run.
  Qed.

  Variables (number : list Z) (depth : Z -> Z).
  Hypothesis Hcounts : counts parent number.
  Hypothesis Hdepth : forall x, node parent x -> parent @ x <> NOBODY ->
    depth (parent @ x) < depth x.

  Lemma size_prefix order listed : size (prefix order listed) = Z.max 0 listed.
  Proof. unfold prefix. rewrite size_map, (size_permuted _ _ (below_range _)), size_range. lia. Qed.

  Lemma room_for order listed x : listing parent order listed -> node parent x ->
    (forall y, In y (prefix order listed) -> node parent y) -> ~ In x (prefix order listed) ->
    listed < size parent.
  Proof.
    intros (_ & Hlisted & Hdistinct & _) Hx Hnodes Hnew.
    assert (Hfew : size (x :: prefix order listed) <= size (range 0 (size parent))).
    { apply size_le; [now constructor|]. intros y [<-|Hy]; apply In_range; auto. }
    rewrite size_cons, size_prefix, size_range in Hfew. lia.
  Qed.

  Lemma all_children p l : node parent p -> (forall c, node parent c -> parent @ c = p -> In c l) ->
    number @ p <= children_among parent p l.
  Proof.
    intros Hp Hall. rewrite (proj2 Hcounts), children_filtered by easy.
    apply size_le; [apply NoDup_filter, NoDup_nodes|].
    intros c [Hc%In_tree Hchild]%filter_In. apply filter_In. split; [|easy].
    apply is_some_of_spec, is_parent in Hchild. now apply Hall.
  Qed.

  Lemma bottom_up_complete fuel : 0 < size parent < Z.of_nat fuel ->
    yields (py_bottom_up fuel parent number) (fun order =>
      size order = size parent /\ order @ (size parent - 1) <> NOBODY).
  Proof.
    intro Hfuel. pose proof Hcounts as [Hlength Hnumber]. begin py_bottom_up.
    (* Just the childless nodes before k are listed. *)
    apply (twp_range _ (fun k '(order, listed) => listing parent order listed /\ listed <= k /\
      forall x, In x (prefix order listed) <-> 0 <= x < k /\ number @ x = 0)); [lia | ..].
    { split; [|split; [easy | cbn; lia]]. split; [items|]. split; [lia|].
      split; [constructor | intros; items]. }
    { intros k [order listed] Hk (Hlisting & Hfew & Hchildless).
      pose proof Hlisting as (Hsize & Hlisted & _). run; (split; [|split; [lia|]]); try easy.
      - apply listing_grown; [easy | lia | intros Hagain%Hchildless; lia].
      - intro x. rewrite prefix_grown by lia. cbn [In]. rewrite Hchildless.
        destruct (Z.eq_dec k x); subst; lia.
      - intro x. rewrite Hchildless. destruct (Z.eq_dec k x); subst; lia. }
    intros [leaves count] (Hleaves & _ & Hchildless). run.
    (* As for soundness, but a node is listed just when all its children are done. *)
    apply (twp_while _ (fun left '(order, listed, done, turn) => left = size parent - turn /\
      listing parent order listed /\ 0 <= turn <= listed /\ size done = size parent /\
      (forall x, In x (prefix order listed) <-> node parent x /\ number @ x <= done @ x) /\
      forall p, node parent p -> done @ p = children_among parent p (prefix order turn))
      (size parent)); [lia | |].
    { split; [lia|]. split; [easy|]. split; [unfold listing in Hleaves; lia|]. split; [items|].
      split; [|intros p Hp; now rewrite lookup_ints by lia]. intro x. rewrite Hchildless.
      specialize (Hnumber x). pose proof (size_nonneg (children (tree_of parent) x)).
      split; intros [Hx Hzero]; rewrite ?lookup_ints in * by lia; lia. }
    clear Hleaves Hchildless.
    intros left [[[order listed] done] turn] (-> & Hlisting & Hturn & Hroom & Hready & Hdone).
    pose proof Hlisting as (Hsize & Hlisted & Hdistinct & Hrest).
    cbn [twp]. destruct (Z.ltb_spec turn listed) as [Hmore|Hover].
    2: { run. replace turn with listed in * by lia. split; [easy|].
         assert (Hall : forall x, node parent x -> In x (prefix order listed)).
         { apply (finite_induction _ (fun x => - depth x)). intros x Hx IH. apply Hready.
           split; [easy|]. rewrite Hdone by easy. apply all_children; [easy|].
           intros c Hc <-. apply IH; [easy|]. specialize (Hdepth c Hc). lia. }
         assert (Hfull : size (range 0 (size parent)) <= size (prefix order listed))
           by (apply size_le; [apply NoDup_range | intros x Hx%In_range; auto]).
         rewrite size_range, size_prefix in Hfull.
         enough (Hlast : In (order @ (size parent - 1)) (prefix order listed))
           by (apply Hready in Hlast; lia).
         apply in_map, In_below. lia. }
    destruct (prefix_within order (turn + 1) listed) as [later Hsplit]; [lia|].
    assert (Hsub : incl (prefix order (turn + 1)) (prefix order listed))
      by (rewrite Hsplit; auto with datatypes).
    rewrite Hsplit in Hdistinct. apply NoDup_suffix in Hdistinct. clear later Hsplit.
    pose proof (prefix_next order turn ltac:(lia)) as Hnext.
    destruct (proj1 (Hready (order @ turn))) as [Hnode _]; [apply Hsub; rewrite Hnext; now left|].
    pose proof (Hparents (order @ turn)) as Hparent. set (p := parent @ (order @ turn)) in *.
    assert (Hshort : node parent p -> done @ p < number @ p).
    { intro Hp. rewrite Hnumber, Hdone by easy.
      pose proof (at_most_all_children parent _ _ (proj1 Hp) Hdistinct) as Hbound.
      rewrite Hnext in Hbound. unfold children_among in *. cbn [total] in Hbound.
      fold p in Hbound. rewrite Z.eqb_refl in Hbound. lia. }
    assert (Hlate : ~ In p (prefix order listed)) by (rewrite Hready; lia).
    assert (Hfits : node parent p -> listed < size parent)
      by (intro; apply (room_for order listed p); try easy; now intros y Hy%Hready).
    unfold children_among in *. run; fold p; rewrite ?(prefix_kept order (turn + 1)) by lia.
    all: exists (size parent - (turn + 1)); do 2 (split; [lia|]);
      (split; [try apply listing_grown; (easy || lia)|]); (split; [lia|]); (split; [items|]); split;
      [|intros q Hq; specialize (Hdone q Hq); rewrite Hnext; cbn [total]; fold p; arrays; cases;
        try subst q; lia].
    all: intro x; rewrite ?prefix_grown by lia; cbn [In]; rewrite Hready; subst p; arrays; cases;
      try subst x; lia.
  Qed.
End TreeWalks.
