(** The Tree rule, by union-find: the cross edges form one tree under each grandparent. *)

From Laman Require Export Trees Forest.

Section TreeRule.
  Variable parent : list Z.
  Notation is_node x := (node parent x).

  (** Each pointer stays in its class, and leads downhill unless it is a leader's. *)
  Definition forest (class height : Z -> Z) (next : list Z) : Prop := forall x, is_node x ->
    is_node (next @ x) /\ class (next @ x) = class x /\
      (next @ x = x \/ height (next @ x) < height x).
  Definition same_leaders (a b : list Z) : Prop := forall z, is_node z -> b @ z = z <-> a @ z = z.

  Lemma find_ok fuel class height before x : forest class height before -> is_node x ->
    gives (py_find fuel before x) (fun '(top, after) => forest class height after /\
      same_leaders before after /\ is_node top /\ before @ top = top /\ class top = class x).
  Proof.
    intros Hbefore Hx. start py_find.
    (* Halving keeps the forest and its leaders, and the walk stays in the class of x. *)
    apply (wp_while _ (fun '(next, y) =>
      forest class height next /\ same_leaders before next /\ is_node y /\ class y = class x));
        [easy|].
    intros [next y] (Hforest & Hsame & Hy & Hclass).
    destruct (Hforest y Hy) as (Hup & Hup_class & Hup_lower).
    destruct (Hforest _ Hup) as (Hup2 & Hup2_class & Hup2_lower).
    go; [now rewrite <- (Hsame y Hy)|]. arrays. rewrite Z.eqb_refl.
    assert (Hlower : height (next @ (next @ y)) < height y) by (destruct Hup2_lower as [->|]; lia).
    split; [|split; [|lia]]; intros z Hz; arrays; cases; auto; subst z; [lia|].
    rewrite <- (Hsame y Hy). split; [intro Hback; rewrite Hback in *|]; lia.
  Qed.

  Definition one_leader_a_class (class : Z -> Z) (next : list Z) : Prop :=
    (forall a b, is_node a -> is_node b -> next @ a = a -> next @ b = b -> class a = class b ->
      a = b) /\
    (forall x, is_node x -> exists top, is_node top /\ next @ top = top /\ class top = class x).

  (** The links close no cycle, and the pointers have just their classes. *)
  Definition joined (links : list edge) (next : list Z) : Prop :=
    acyclic links = true /\ one_leader_a_class (leader links) next /\
    exists height, forest (leader links) height next.

  Lemma union links before next height x y a b :
    joined links before -> forest (leader links) height next -> same_leaders before next ->
    is_node a -> is_node b -> before @ a = a -> before @ b = b -> a <> b -> 0 <= b < size next ->
    leader links a = leader links x /\ leader links b = leader links y \/
    leader links a = leader links y /\ leader links b = leader links x ->
    joined ((x, y) :: links) (set next b a).
  Proof.
    intros (Hacyclic & [Hunique Hexists] & _) Hforest Hsame Ha Hb Hleads_a Hleads_b Hab Hroom Hends.
    assert (Hapart : leader links a <> leader links b) by auto.
    assert (Hleaders : forall z, is_node z -> (set next b a) @ z = z <-> before @ z = z /\ z <> b).
    { intros z Hz. rewrite <- (Hsame z Hz). items. }
    split; [apply acyclic_cons; split; [lia | easy]|]. split; [split|].
    - intros c d Hc Hd [Hleads_c Hcb]%Hleaders [Hleads_d Hdb]%Hleaders; auto. rewrite !leader_cons.
      generalize (Hunique c d Hc Hd Hleads_c Hleads_d) (Hunique c b Hc Hb Hleads_c Hleads_b)
        (Hunique d b Hd Hb Hleads_d Hleads_b). clear - Hends Hcb Hdb. cases; lia.
    - intros z (top & Htop & Hleads & Hclass)%Hexists.
      destruct (Z.eq_dec top b) as [->|]; [exists a | exists top];
        rewrite Hleaders, !leader_cons by auto; (split; [|split]); auto;
        clear - Hends Hclass; cases; lia.
    - exists (fun z =>
        if leader links z =? leader links b then height z - height b + height a + 1 else height z).
      intros z Hz. destruct (Hforest z Hz) as (Hup & Hclass & Hlower). arrays. rewrite !leader_cons.
      destruct (Z.eqb_spec z b) as [->|]; (split; [easy|]); rewrite ?Hclass;
        clear - Hends Hapart Hlower; cases; lia.
  Qed.

  Notation tree := (tree_of parent).
  Notation up2 x := (parent @ (parent @ x)).
  Hypothesis Hparents : parents_are_nodes parent.

  Lemma one_tree_each cross_edges next under :
    same_grandparent tree cross_edges = true -> joined (links cross_edges) next ->
    (forall x, is_node x -> next @ x = x -> up2 x <> NOBODY -> under @ (up2 x) = x) ->
    one_tree_a_grandparent tree cross_edges = true.
  Proof.
    intros Hcousins (_ & [_ Hexists] & _) Hunder. set (all := links cross_edges) in *.
    assert (Hkept : forall z, up2 (leader all z) = up2 z).
    { apply (leader_keeps (fun z => up2 z)). intros x y Hlink%(forallb_In Hcousins).
      cbv beta iota in Hlink. rewrite <- !grandparent_or_nobody.
      destruct (grandparent tree x); [|easy].
      now apply is_some_of_spec in Hlink as ->. }
    assert (Hfound : forall x, In x (leaders all (grandchildren tree)) ->
      x = leader all (under @ (up2 x))).
    { intros x [(p & g & Hx & Hp)%In_grandchildren Hleads]%In_leaders.
      destruct (Hexists x) as (top & Htop & Hself & Hclass); [eapply In_tree, child_is_node, Hx|].
      assert (Hsame : up2 top = up2 x) by now rewrite <- Hkept, Hclass.
      apply is_parent in Hx as [<- _], Hp as [<- Hg].
      rewrite <- Hsame, Hunder; congruence || easy. }
    apply NoDup_distinct, NoDup_map_on; [apply NoDup_filter, NoDup_some_nodes|].
    intros x y Hx%Hfound Hy%Hfound. rewrite !grandparent_or_nobody. congruence.
  Qed.

  Lemma tree_rule_ok fuel cross : joins_nodes parent cross ->
    same_grandparent tree (all_cross_edges cross) = true ->
    accepts_only (py_tree_rule fuel parent cross) (tree_rule tree (all_cross_edges cross) = true).
  Proof.
    intros Hjoins Hcousins. start py_tree_rule.
    (* The first k nodes lead themselves. *)
    loop (fun k next => forall x, 0 <= x < k -> next @ x = x); [lia | |].
    { intros k next Hk Hself. go. intros x Hx. specialize (Hself x). items. }
    intros alone Hself. go. fold (cross_size cross).
    (* The first k cross edges are joined. The sizes only choose between two right ways. *)
    apply (wp_range_upto _ (fun k '(next, _) => joined (links (quadruples cross k)) next));
      [apply size_nonneg | | |].
    { split; [easy|]. split; [split; [easy|] | exists (fun _ => 0)]; intros x Hx; [exists x|];
        rewrite Hself; auto. }
    { intros k [next weight] Hk Hjoined. destruct (Hjoins k Hk) as [Hx Hy].
      pose proof Hjoined as (_ & _ & height & Hforest).
      unfold quadruples. rewrite below_next by easy. cbn [map links].
      unfold cross_x, cross_y in Hx, Hy. go.
      call find_ok. intros [a halved] (Hhalved & Hsame_once & Ha & Hleads_a & Hclass_a). go.
      call find_ok. intros [b twice] (Htwice & Hsame_twice & Hb & Hleads_b%Hsame_once & Hclass_b);
        [|easy].
      assert (Hsame : same_leaders next twice)
        by (intros z Hz; now rewrite (Hsame_twice z Hz), (Hsame_once z Hz)).
      go; apply (union _ next _ height); auto. }
    intros [next weight] Hjoined. go.
    (* Each leader before k that has a grandparent is the one noted under it. *)
    loop (fun k under =>
      forall x, 0 <= x < k -> next @ x = x -> up2 x <> NOBODY -> under @ (up2 x) = x);
      [lia | |].
    - intros k under Hk Hunder. specialize (Hparents (parent @ k)) as Hg.
      go; [call grandparent_ok; [lia|]; intros g ->; go | ..]; try lia;
        intros x Hx; specialize (Hunder x); destruct (Z.eq_dec x k) as [->|]; try lia; arrays.
      + now rewrite Z.eqb_refl.
      + destruct (Z.eqb_spec (up2 x) (up2 k)) as [Hsame|]; [rewrite Hsame in *|]; lia.
    - intros under Hunder. go. apply andb_true_intro.
      split; [apply Hjoined | now apply (one_tree_each _ next under)].
  Qed.
End TreeRule.
