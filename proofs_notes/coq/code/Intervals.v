(** trees.py's preorder_intervals: a node's number lies in just the intervals of its ancestors. *)

From Laman Require Export BottomUp.

Section Intervals.
  Variables parent order : list Z.
  Notation tree := (tree_of parent).
  Hypothesis Hparents : parents_are_nodes parent.
  Hypothesis Horder : is_bottom_up parent order.
  Hypothesis Hone_root : one_root tree = true.

  (** The interval of each child in [l], from [first] to [last], lies within what its parent has
      handed out, and apart from those of its siblings. *)
  Definition nested (l : list Z) (first last after : Z -> Z) : Prop :=
    (forall c, In c l -> parent @ c <> NOBODY ->
       first (parent @ c) < first c /\ last c <= after (parent @ c)) /\
    (forall c d, In c l -> In d l -> parent @ c <> NOBODY -> parent @ c = parent @ d ->
       c = d \/ last c <= first d \/ last d <= first c).

  Lemma root_above_all : exists root, forall x, node parent x -> above tree root x.
  Proof.
    exists (hd NOBODY (roots tree)). intros x Hx.
    destruct (root_above tree (bottom_up_acyclic _ Hparents _ Horder) x) as (r & Habove & Hr);
      [now apply In_tree|].
    apply Z.eqb_eq in Hone_root as Hone.
    rewrite (size_one _ (hd NOBODY (roots tree)) r Hone); [easy | |].
    - destruct (roots tree); [easy | now left].
    - apply In_roots. split; [apply In_tree | easy]. clear Hr.
      induction Habove as [|y p Hy%is_parent _ IH]; [easy|]. apply IH. specialize (Hparents y). lia.
  Qed.

  Lemma nested_above first after : nested (rev order) first after after ->
    (forall x, node parent x -> first x < after x) ->
    forall x y, node parent x -> node parent y -> first x <= first y < after x <-> above tree x y.
  Proof.
    intros [Hinside Hapart] Hwide x y Hx Hy.
    assert (Hchild : forall c p, parent_of tree c = Some p ->
              In c (rev order) /\ parent @ c = p /\ first p < first c /\ after c <= after p /\
                p <> NOBODY).
    { intros c p Hc. assert (Hin : In c (rev order)) by eapply Horder, In_tree, child_is_node, Hc.
      apply is_parent in Hc as [<- Hp]. specialize (Hinside c Hin Hp). tauto. }
    assert (Hwithin : forall a b, above tree a b -> first a <= first b /\ after b <= after a).
    { induction 1 as [|b p (_ & Hb)%Hchild]; lia. }
    split; [|intros Habove%Hwithin; specialize (Hwide y Hy); lia].
    destruct root_above_all as [root Hroot]. pose proof (Hroot y Hy) as Hroot_y. apply Hroot in Hx.
    induction Hx as [|x p (Hin & Hx)%Hchild _ IH]; intro Hnumber; [easy|].
    destruct (above_descend tree p y) as [->|(c & (Hsibling & Hc)%Hchild & Hbelow)];
      [apply IH; lia | lia |].
    specialize (Hwithin _ _ Hbelow). specialize (Hwide y Hy).
    destruct (Hapart c x Hsibling Hin) as [->|Hdisjoint]; (easy || lia).
  Qed.

  Lemma preorder_intervals_ok fuel :
    gives (py_preorder_intervals fuel parent order (ints (size parent) 0) (ints (size parent) 1))
      (fun '(_, first, after) => forall x y, node parent x -> node parent y ->
         first @ x <= first @ y < after @ x <-> above tree x y).
  Proof.
    pose proof Horder as [Hdown Hall]. start py_preorder_intervals.
    (* A node's size, [width] here, is one more than those of its children seen so far. *)
    apply (wp_items _ (fun k width => forall p, node parent p ->
      1 <= width @ p /\ width @ p = 1 + total parent (lookup NOBODY width) p (prefix order k))).
    { intros p Hp. now rewrite lookup_ints by lia. }
    { intros k width Hk Hwidth.
      destruct (prefix_within order (k + 1) (size order)) as [later Hsplit]; [lia|].
      rewrite prefix_all in Hsplit. rewrite Hsplit in Hdown. rewrite prefix_next in * by easy.
      apply top_down_suffix in Hdown as (Hx & _ & Hlate & _). specialize (Hparents (order @ k)).
      pose proof (Hwidth _ Hx) as [Hpositive _]. apply not_in_cons in Hlate as [Hother Hlate].
      go; intros p Hp; specialize (Hwidth p Hp); cbn [total]; [items|].
      rewrite (total_ext _ _ (lookup NOBODY width)) by (intros c Hc; items). items. }
    rewrite prefix_all. intros width Hwidth. go.
    (* A node has numbers left for just the children that are to come, and has handed out none
       before its own turn. The intervals of the nodes seen are nested. *)
    apply (wp_for _ (lookup NOBODY order) (fun seen todo '(first, after) =>
      (forall p, node parent p -> first @ p < after @ p /\
         after @ p + total parent (lookup NOBODY width) p todo = first @ p + width @ p) /\
      (forall p, In p todo -> after @ p = first @ p + 1) /\
      nested seen (lookup NOBODY first) (fun c => first @ c + width @ c) (lookup NOBODY after)));
      rewrite map_rev, tabulate.
    - split; [|split; [|easy]]; intros p Hp; [|apply (top_down_nodes parent) in Hp; [|easy]];
        specialize (Hwidth p Hp); items.
    - intros seen k todo [first after] Hsplit Hk%In_below (Hleft & Hfresh & Hinside & Hapart).
      rewrite Hsplit in Hdown. pose proof (top_down_suffix _ _ _ Hdown) as (Hx & Honce & Hlate & _).
      assert (Hold : forall c, In c seen -> c <> order @ k /\ parent @ c <> order @ k).
      { intros c (a & b & Hc)%in_rev%in_split. rewrite Hc, <- app_assoc in Hdown.
        apply top_down_suffix in Hdown as (_ & Hnot_again & Hnot_before & _).
        split; intros Hsame; [apply Hnot_again | apply Hnot_before; right]; rewrite Hsame;
          apply in_elt. }
      apply not_in_cons in Hlate as [Hother Hlate]. specialize (Hparents (order @ k)).
      pose proof (Hwidth _ Hx) as [Hpositive _]. pose proof (Hfresh _ (or_introl eq_refl)) as Hnone.
      cbn [total] in Hleft. clear Hwidth Hdown Hall Hsplit. go.
      { split; [intros p Hp; specialize (Hleft p Hp); items|]. split; [auto with datatypes|].
        split; [intros c [<-|Hc] | intros c d [<-|Hc] [<-|Hd]]; auto; lia. }
      set (x := order @ k) in *. set (p := parent @ x) in *.
      pose proof (Hleft p ltac:(lia)) as [Hopen _].
      split; [|split; [|split]].
      + intros q Hq. specialize (Hleft q Hq). arrays. cases; subst q || idtac; lia.
      + intros q Hq. specialize (Hfresh q (or_intror Hq)). arrays. cases; congruence.
      + intros c [<-|Hc] Hchild; [fold p; arrays; cases; lia|].
        specialize (Hold c Hc). specialize (Hinside c Hc Hchild). arrays.
        destruct (Z.eqb_spec (parent @ c) p) as [Hsame|]; [rewrite Hsame in *|]; cases; lia.
      + assert (Hsibling : forall c, In c seen -> parent @ c = p ->
          first @ c + width @ c <= after @ p)
          by (intros c Hc Hsame; rewrite <- Hsame; apply Hinside; [easy | lia]).
        intros c d [<-|Hc] [<-|Hd] Hchild Hsame; [auto | ..]; arrays.
        * specialize (Hold d Hd). specialize (Hsibling d Hd (eq_sym Hsame)). cases; lia.
        * specialize (Hold c Hc). specialize (Hsibling c Hc Hsame). cases; lia.
        * specialize (Hapart c d Hc Hd Hchild Hsame). apply Hold in Hc, Hd. cases; lia.
    - rewrite rev_involutive. intros [first after] (Hleft & _ & Hinside & Hapart). go.
      apply (nested_above (lookup NOBODY first) (lookup NOBODY after)); [|now apply Hleft].
      assert (Hlast : forall c, In c (rev order) -> after @ c = first @ c + width @ c).
      { intros c Hc%(top_down_nodes parent); [|easy]. specialize (Hleft c Hc).
        cbn [total] in Hleft. lia. }
      split; [intros c Hc | intros c d Hc Hd]; rewrite (Hlast c), ?(Hlast d) by easy;
        [apply Hinside | apply Hapart]; now apply in_rev.
  Qed.
End Intervals.
