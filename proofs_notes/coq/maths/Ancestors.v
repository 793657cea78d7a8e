(** The list [parent] as a rooted tree. *)

From Laman Require Export Lists.

Section Ancestors.
  Variable parent : parents.
  Notation parent_of := (parent_of parent).
  Notation nodes := (nodes parent).

  Lemma In_nodes x : In x nodes <-> 0 <= x < size parent.
  Proof.
    unfold Rules.nodes, size. rewrite in_map_iff. split.
    - intros (i & <- & ?%in_seq). lia.
    - exists (Z.to_nat x). rewrite in_seq. lia.
  Qed.

  Lemma NoDup_nodes : NoDup nodes.
  Proof. apply NoDup_map_on; [apply seq_NoDup | lia]. Qed.

  Lemma NoDup_some_nodes f : NoDup (filter f nodes).
  Proof. apply NoDup_filter, NoDup_nodes. Qed.

  Lemma child_is_node x p : parent_of x = Some p -> In x nodes.
  Proof.
    rewrite In_nodes. unfold Rules.parent_of.
    destruct (lookup_cases None parent x) as [[]|[]]; [auto | congruence].
  Qed.

  Lemma parent_is_node x p : parents_in_range parent = true -> parent_of x = Some p -> In p nodes.
  Proof.
    intros H Hx. apply In_nodes, in_range_spec, (forallb_In (a := Some p) H).
    rewrite <- Hx. eapply lookup_In, In_nodes, child_is_node, Hx.
  Qed.

  Lemma In_children x p : In x (children parent p) <-> parent_of x = Some p.
  Proof.
    unfold children. rewrite filter_In, is_some_of_spec. intuition eauto using child_is_node.
  Qed.

  Lemma In_roots x : In x (roots parent) <-> In x nodes /\ parent_of x = None.
  Proof. unfold roots, is_root. now rewrite filter_In, is_none_spec. Qed.

  Lemma In_grandchildren x :
    In x (grandchildren parent) <-> exists p g, parent_of x = Some p /\ parent_of p = Some g.
  Proof.
    unfold grandchildren, grandparent. rewrite filter_In. split.
    - intros [_ H]. destruct (parent_of x) as [p|]; [|easy].
      destruct (parent_of p) eqn:E; [eauto | easy].
    - intros (p & g & Hx & Hp). rewrite Hx, Hp. eauto using child_is_node.
  Qed.

  Lemma childless_true p x : childless parent p = true -> parent_of x <> Some p.
  Proof. unfold childless. rewrite <- In_children. now destruct (children parent p). Qed.

  Lemma childless_false p : childless parent p = false -> exists x, parent_of x = Some p.
  Proof.
    unfold childless. destruct (children parent p) as [|x] eqn:E; [easy|].
    exists x. apply In_children. rewrite E. now left.
  Qed.

  (** [above x y]: x is y or an ancestor of y. *)
  Inductive above (x : Z) : Z -> Prop :=
  | above_self : above x x
  | above_child y p : parent_of y = Some p -> above x p -> above x y.

  Lemma above_trans x y z : above x y -> above y z -> above x z.
  Proof. induction 2; eauto using above. Qed.

  Lemma above_parent x p z : parent_of x = Some p -> above x z -> above p z.
  Proof. eauto using above_trans, above. Qed.

  Lemma above_descend x z : above x z -> x = z \/ exists c, parent_of c = Some x /\ above c z.
  Proof. induction 1 as [|y p Hy _ [->|(c & ? & ?)]]; eauto 6 using above. Qed.

  Lemma above_linear x y z : above x z -> above y z -> above x y \/ above y x.
  Proof.
    induction 1 as [|z p Hz Hx IH]; auto. inversion 1 as [|? q]; subst; eauto using above.
    apply IH. congruence.
  Qed.

  Lemma climb_above steps x y : In x (climb parent steps y) -> above x y.
  Proof.
    revert y. induction steps; simpl; intros y [<-|H]; try easy; try constructor.
    destruct (parent_of y) eqn:E; [eauto using above | easy].
  Qed.

  Lemma above_climb x y : above x y -> forall steps,
    existsb (is_root parent) (climb parent steps y) = true -> In x (climb parent steps y).
  Proof.
    induction 1 as [|y p Hy _ IH]; intros [|steps]; simpl; auto;
      unfold is_root at 1; rewrite Hy; simpl; [easy | auto].
  Qed.

  Hypothesis Hno_parent_cycle : no_parent_cycle parent = true.

  Lemma ancestors_spec x y : mem x (ancestors parent y) = true <-> above x y.
  Proof.
    rewrite mem_In. split; [apply climb_above|]. intro H. inversion H; subst.
    - unfold ancestors. destruct (length parent); now left.
    - eapply above_climb, (forallb_In Hno_parent_cycle), child_is_node; eassumption.
  Qed.

  Lemma root_above y : In y nodes -> exists r, above r y /\ parent_of r = None.
  Proof.
    intros (r & ?%climb_above & ?%is_none_spec)%(forallb_In Hno_parent_cycle)%existsb_exists.
    eauto.
  Qed.

  Lemma not_above_parent y p : parent_of y = Some p -> ~ above y p.
  Proof.
    intro Hy. destruct (root_above y (child_is_node _ _ Hy)) as (r & Habove & Hr).
    revert p Hy. induction Habove as [|y q Hq _ IH]; intros p Hy Hcycle; [congruence|].
    replace q with p in * by congruence. inversion Hcycle as [|? g Hp]; subst.
    - exact (IH _ Hy Hcycle).
    - eapply (IH _ Hp), above_parent; eassumption.
  Qed.

  Lemma siblings_disjoint p q g z :
    parent_of p = Some g -> parent_of q = Some g -> above p z -> above q z -> p = q.
  Proof.
    intros Hp Hq Hpz Hqz.
    destruct (above_linear _ _ _ Hpz Hqz) as [H|H]; inversion H; subst; auto; exfalso;
      [apply (not_above_parent p g) | apply (not_above_parent q g)]; congruence.
  Qed.
End Ancestors.
