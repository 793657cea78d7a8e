(** The counting argument: the rules give 2n-3 cross edges, and at most 2k-3 among k vertices.

    Both halves sort a set of nodes in two ways. From above, all but the top ones are joined by
    links into a forest. From below, each is a leaf, the parent of a leaf, or the grandparent of
    one of that forest's trees. The number of trees cancels. *)

From Laman Require Export Ancestors Forest.

Section Counting.
  Variables (parent : parents) (leaf : leaves) (cross_edges : list cross_edge).

  Hypothesis Hone_root : one_root parent = true.
  Hypothesis Hparents_in_range : parents_in_range parent = true.
  Hypothesis Hno_parent_cycle : no_parent_cycle parent = true.
  Hypothesis Hleaves_in_range : leaves_in_range parent leaf = true.
  Hypothesis Hleaves_childless : leaves_childless parent leaf = true.
  Hypothesis Hleaves_distinct : leaves_distinct leaf = true.
  Hypothesis Hx_above_u : x_above_u parent leaf cross_edges = true.
  Hypothesis Hy_above_v : y_above_v parent leaf cross_edges = true.
  Hypothesis Hroot_rule : root_rule parent = true.
  Hypothesis Hleaf_is_only_child : leaf_is_only_child parent = true.
  Hypothesis Hsame_grandparent : same_grandparent parent cross_edges = true.
  Hypothesis Hdifferent_parents : different_parents parent cross_edges = true.
  Hypothesis Hno_link_cycle : no_link_cycle cross_edges = true.
  Hypothesis Hone_tree : one_tree_a_grandparent parent cross_edges = true.

  Notation parent_of := (parent_of parent).
  Notation leaf_of := (leaf_of leaf).
  Notation nodes := (nodes parent).
  Notation above := (above parent).
  Notation all_links := (links cross_edges).
  Notation grandchildren := (grandchildren parent).

  Let root := hd NOBODY (roots parent).
  Let up x := or_nobody (parent_of x).
  Let up2 x := or_nobody (grandparent parent x).

  (** * What the clauses say *)

  Lemma up_is x p : parent_of x = Some p -> up x = p.
  Proof. unfold up. now intros ->. Qed.

  Lemma up2_is x p g : parent_of x = Some p -> parent_of p = Some g -> up2 x = g.
  Proof. unfold up2, grandparent. now intros -> ->. Qed.

  Lemma root_spec x : In x nodes /\ parent_of x = None <-> x = root.
  Proof.
    rewrite <- In_roots. pose proof (proj1 (Z.eqb_eq _ _) Hone_root) as H.
    assert (In root (roots parent)) by (unfold root; destruct (roots parent); [easy | now left]).
    split; [eauto using size_one | congruence].
  Qed.

  Lemma root_children : size (children parent root) = 2.
  Proof. apply Z.eqb_eq, Hroot_rule. Qed.

  Lemma below_root x : In x nodes -> above root x.
  Proof.
    intro Hx. destruct (root_above _ Hno_parent_cycle x Hx) as (r & H & Hr).
    replace root with r; [easy|]. apply root_spec. split; [|easy].
    clear Hr. induction H; eauto using parent_is_node.
  Qed.

  Lemma has_parent x :
    In x nodes -> size (children parent x) <> 2 -> exists p, parent_of x = Some p.
  Proof.
    intros Hx H. destruct (parent_of x) eqn:E; [eauto|].
    destruct H. replace x with root by now symmetry; apply root_spec. apply root_children.
  Qed.

  Lemma childless_alone x p :
    childless parent x = true -> parent_of x = Some p -> size (children parent p) = 1.
  Proof.
    intros H Hx. pose proof (forallb_In Hleaf_is_only_child (child_is_node _ _ _ Hx)) as E.
    unfold is_root, only_child in E. rewrite H, Hx in E. now apply Z.eqb_eq.
  Qed.

  Lemma no_sibling x y p :
    childless parent x = true -> parent_of x = Some p -> parent_of y = Some p -> x = y.
  Proof.
    intros H Hx Hy. apply (size_one _ _ _ (childless_alone _ _ H Hx)); now apply In_children.
  Qed.

  Lemma leaf_is_node x : In x leaf -> In x nodes.
  Proof. intro H. apply In_nodes, in_range_spec, (forallb_In Hleaves_in_range H). Qed.

  Lemma leaf_childless x : In x leaf -> childless parent x = true.
  Proof. apply (forallb_In Hleaves_childless). Qed.

  Lemma leaf_no_child x c : In x leaf -> parent_of c <> Some x.
  Proof. auto using childless_true, leaf_childless. Qed.

  Lemma leaf_parent x : In x leaf -> parent_of x = Some (up x).
  Proof.
    intro H. destruct (has_parent x) as [p Hp]; [now apply leaf_is_node | |].
    - apply leaf_childless, Z.eqb_eq in H. lia.
    - now rewrite (up_is _ _ Hp).
  Qed.

  Lemma cross_edge_above u v x y :
    In (u, v, x, y) cross_edges -> above x (leaf_of u) /\ above y (leaf_of v).
  Proof.
    intro H. split; eapply climb_above, mem_In;
      [apply (forallb_In Hx_above_u H) | apply (forallb_In Hy_above_v H)].
  Qed.

  Lemma link_cousins x y : In (x, y) all_links ->
    exists p q g, parent_of x = Some p /\ parent_of y = Some q /\
                  parent_of p = Some g /\ parent_of q = Some g /\ p <> q.
  Proof.
    intro H. generalize (forallb_In Hsame_grandparent H) (forallb_In Hdifferent_parents H).
    unfold grandparent. destruct (parent_of x) as [p|]; [|easy].
    destruct (parent_of p) as [g|] eqn:Hp; [|easy]. destruct (parent_of y) as [q|]; [|easy].
    intros ?%is_some_of_spec ?%negb_true_iff%Z.eqb_neq. exists p, q, g. auto.
  Qed.

  Lemma links_within : within grandchildren all_links.
  Proof.
    intros x y (p & q & g & ? & ? & ? & ? & _)%link_cousins. rewrite !In_grandchildren. eauto 8.
  Qed.

  Lemma leader_up2 some z : incl some all_links -> up2 (leader some z) = up2 z.
  Proof.
    intro H. apply leader_keeps. intros x y (p & q & g & ? & ? & ? & ? & _)%H%link_cousins.
    now rewrite (up2_is x p g), (up2_is y q g).
  Qed.

  (** The grandparents of the trees that [some] links form on the nodes [among]. *)
  Let tops some among := map up2 (leaders some among).

  Lemma In_tops some among z p g :
    incl some all_links -> within among some ->
    In z among -> parent_of z = Some p -> parent_of p = Some g -> In g (tops some among).
  Proof.
    intros. rewrite <- (up2_is z p g), <- (leader_up2 some) by assumption.
    now apply in_map, leader_listed.
  Qed.

  (** * The edge count *)

  Lemma nodes_from_above : size nodes = 3 + size grandchildren.
  Proof.
    pose proof root_children. pose proof (proj2 (root_spec root) eq_refl) as [? Hroot].
    unfold size in *.
    rewrite (same_length nodes (root :: children parent root ++ grandchildren)).
    - cbn [length]. rewrite app_length. lia.
    - apply NoDup_nodes.
    - constructor.
      + rewrite in_app_iff, In_children, In_grandchildren. intros [|(? & ? & ? & _)]; congruence.
      + apply NoDup_append; try apply NoDup_some_nodes.
        intros x ?%In_children (? & ? & ? & ?)%In_grandchildren. congruence.
    - intro x. cbn [In]. rewrite in_app_iff, In_children, In_grandchildren. split.
      + intro Hx. destruct (parent_of x) as [p|] eqn:Ep; [|left; symmetry; now apply root_spec].
        right. destruct (parent_of p) eqn:Eg; [eauto|].
        left. f_equal. apply root_spec. eauto using parent_is_node.
      + intros [<-|[|(? & ? & ? & _)]]; eauto using child_is_node.
  Qed.

  Lemma nodes_from_below : no_spare_leaf parent leaf = true ->
    size nodes = 2 * size leaf + size (leaders all_links grandchildren).
  Proof.
    intro Hno_spare_leaf.
    assert (Hused : forall x, In x nodes -> In x leaf \/ exists c, parent_of c = Some x).
    { intros x H%(forallb_In Hno_spare_leaf).
      destruct (childless parent x) eqn:E; [left; now apply mem_In | auto using childless_false]. }
    assert (Htop : forall g, In g (tops all_links grandchildren) ->
                     exists z p, parent_of z = Some p /\ parent_of p = Some g).
    { intros ? (z & <- & [(p & g & ? & ?)%In_grandchildren _]%In_leaders)%in_map_iff.
      rewrite (up2_is z p g); eauto. }
    pose proof (distinct_NoDup _ Hleaves_distinct). unfold size.
    rewrite (same_length nodes (leaf ++ map up leaf ++ tops all_links grandchildren)).
    - unfold tops. rewrite !app_length, !map_length. lia.
    - apply NoDup_nodes.
    - repeat apply NoDup_append; [easy | | exact (distinct_NoDup _ Hone_tree) | |].
      + apply NoDup_map_on; [easy|]. intros x y Hx Hy E.
        apply (no_sibling x y (up x)); [| |rewrite E]; auto using leaf_childless, leaf_parent.
      + intros ? (x & <- & Hx)%in_map_iff (z & p & Hz & Hp)%Htop. apply (leaf_no_child x z Hx).
        rewrite (no_sibling x p (up x)); auto using leaf_childless, leaf_parent.
      + intros x Hx [(y & <- & Hy)%in_map_iff | (z & p & _ & Hp)%Htop]%in_app_iff;
          eapply (leaf_no_child _ _ Hx); eauto using leaf_parent.
    - intro x. rewrite !in_app_iff. split.
      + intros [|[c Hc]]%Hused; [auto | right].
        destruct (Hused c (child_is_node _ _ _ Hc)) as [|[z Hz]].
        * left. rewrite <- (up_is _ _ Hc). now apply in_map.
        * right. apply (In_tops _ _ z c); auto using incl_refl, links_within.
          apply In_grandchildren. eauto.
      + intros [|[(y & <- & ?)%in_map_iff | (? & ? & _ & ?)%Htop]];
          eauto using leaf_is_node, parent_is_node, leaf_parent.
  Qed.

  Theorem edge_count : no_spare_leaf parent leaf = true -> size cross_edges = 2 * size leaf - 3.
  Proof.
    intros ?%nodes_from_below. pose proof nodes_from_above.
    pose proof (forest_count _ grandchildren (NoDup_some_nodes _ _) links_within Hno_link_cycle)
      as E.
    unfold links at 1 in E. rewrite map_length in E. unfold size, cross_edge in *. lia.
  Qed.

  (** * The count within a set of vertices *)

  Section Subset.
    Variable vertices : list Z.
    Hypothesis Hdistinct : NoDup vertices.
    Hypothesis Hvertices : forall v, In v vertices -> 0 <= v < size leaf.
    Hypothesis Htwo : 2 <= size vertices.

    (** A node splits the set if some of its vertices are below it and some are not. *)
    Let covers x v := mem x (ancestors parent (leaf_of v)).
    Let covers_all x := forallb (covers x) vertices.
    Let splits x := existsb (covers x) vertices && negb (covers_all x).
    Let splitting := filter splits nodes.
    Let lower := filter (fun x => splits (up x)) splitting.
    Let inner := links (filter (fun '(u, v, _, _) => mem u vertices && mem v vertices) cross_edges).

    Lemma vertex_leaf v : In v vertices -> In (leaf_of v) leaf.
    Proof. intro. now apply lookup_In, Hvertices. Qed.

    Lemma covers_all_spec x :
      covers_all x = true <-> forall v, In v vertices -> above x (leaf_of v).
    Proof.
      unfold covers_all, covers. rewrite forallb_forall.
      now setoid_rewrite (ancestors_spec _ Hno_parent_cycle).
    Qed.

    Lemma splits_spec x : splits x = true <->
      exists u v, In u vertices /\ In v vertices /\ above x (leaf_of u) /\ ~ above x (leaf_of v).
    Proof.
      unfold splits. rewrite andb_true_iff, negb_true_iff, existsb_exists.
      pose proof (ancestors_spec _ Hno_parent_cycle x) as E. split.
      - intros [(u & ? & ?%E) (v & ? & Hv)%forallb_false]. exists u, v. repeat split; auto.
        rewrite <- E. now apply not_true_iff_false.
      - intros (u & v & ? & ? & ?%E & ?). split; [eauto|].
        rewrite <- not_true_iff_false, covers_all_spec. auto.
    Qed.

    Lemma In_splitting x p u v :
      parent_of x = Some p -> In u vertices -> In v vertices ->
      above x (leaf_of u) -> ~ above x (leaf_of v) -> In x splitting.
    Proof.
      intros. apply filter_In. split; [eauto using child_is_node | apply splits_spec; eauto 6].
    Qed.

    Lemma In_lower x p u v :
      parent_of x = Some p -> In u vertices -> In v vertices ->
      above x (leaf_of u) -> ~ above p (leaf_of v) -> In x lower.
    Proof.
      intros Hx ? ? ? ?. apply filter_In. split.
      - apply (In_splitting x p u v); eauto using above_parent.
      - rewrite (up_is _ _ Hx). apply splits_spec. exists u, v. eauto using above_parent.
    Qed.

    Lemma inner_links : incl inner all_links.
    Proof. apply incl_map, incl_filter. Qed.

    Lemma inner_within : within lower inner.
    Proof.
      intros x y H.
      destruct (link_cousins x y (inner_links _ H)) as (p & q & g & Hx & Hy & Hp & Hq & Hpq).
      apply in_map_iff in H as ([[[u v] ?] ?] & [= -> ->] & [H Huv]%filter_In).
      apply cross_edge_above in H as [Hu Hv]. apply andb_prop in Huv as [?%mem_In ?%mem_In].
      split; [apply (In_lower x p u v) | apply (In_lower y q v u)]; auto; intro; apply Hpq;
        eapply (siblings_disjoint _ Hno_parent_cycle p q g); eauto using above_parent.
    Qed.

    (** The lowest node above the whole set has two children that part it. *)
    Lemma fork : exists top c d u v,
      covers_all top = true /\ parent_of c = Some top /\ parent_of d = Some top /\
      In u vertices /\ above c (leaf_of u) /\ ~ above d (leaf_of u) /\
      In v vertices /\ above d (leaf_of v) /\ ~ above c (leaf_of v).
    Proof.
      assert (exists u w, In u vertices /\ In w vertices /\ w <> u) as (u & w & Hu & Hw & Hwu).
      { assert (Hu : In (lookup 0 vertices 0) vertices) by (apply lookup_In; lia).
        destruct (another _ _ Hdistinct ltac:(lia) Hu) as (w & ? & ?). eauto. }
      assert (Hleaf : covers_all (leaf_of u) = false).
      { rewrite <- not_true_iff_false, covers_all_spec. intro H.
        destruct (above_descend _ _ _ (H w Hw)) as [E|(c & Hc & _)].
        - apply lookup_injective in E; auto using distinct_NoDup.
        - now apply leaf_no_child in Hc; [|apply vertex_leaf]. }
      assert (Hroot : covers_all root = true).
      { apply covers_all_spec. auto using below_root, leaf_is_node, vertex_leaf. }
      assert (exists top c, covers_all top = true /\ covers_all c = false /\
                            parent_of c = Some top /\ above c (leaf_of u))
        as (top & c & Htop & Hnot & Hc & Hcu).
      { pose proof (below_root _ (leaf_is_node _ (vertex_leaf _ Hu))) as H.
        induction H as [|y p Hy _ IH]; [congruence|].
        destruct (covers_all p) eqn:E; [exists p, y; auto using above_self|].
        destruct (IH eq_refl) as (top & c & ? & ? & ? & ?).
        exists top, c. eauto using above_child. }
      apply forallb_false in Hnot as (v & Hv & Hcv%not_true_iff_false).
      unfold covers in Hcv. rewrite ancestors_spec in Hcv by assumption.
      destruct (above_descend _ _ _ (proj1 (covers_all_spec _) Htop v Hv)) as [->|(d & Hd & Hdv)].
      - now apply leaf_no_child in Hc; [|apply vertex_leaf].
      - exists top, c, d, u, v. repeat split; auto. intro Hdu.
        now rewrite (siblings_disjoint _ Hno_parent_cycle _ _ _ _ Hc Hd Hcu Hdu) in Hcv.
    Qed.

    Lemma splitting_from_above : (2 + length lower <= length splitting)%nat.
    Proof.
      destruct fork as (top & c & d & u & v & Htop & Hc & Hd & Hu & Hcu & Hdu & Hv & Hdv & Hcv).
      assert (Hhigh : forall x, parent_of x = Some top -> ~ In x lower).
      { intros x Hx [_ H]%filter_In. rewrite (up_is _ _ Hx) in H. unfold splits in H.
        now rewrite Htop, andb_false_r in H. }
      apply (NoDup_incl_length (l := c :: d :: lower)).
      - repeat constructor; [intros [->|]; [|apply (Hhigh c)] | |]; auto.
        apply NoDup_filter, NoDup_some_nodes.
      - intros x [<-|[<-|[]%filter_In]]; eauto using In_splitting.
    Qed.

    Lemma splitting_from_below :
      (1 + length splitting <= 2 * length vertices + length (leaders inner lower))%nat.
    Proof.
      destruct fork as (top & c & d & u & v & Htop & Hc & Hd & Hu & Hcu & Hdu & Hv & Hdv & Hcv).
      enough (H : (length (top :: splitting) <= length
                (map leaf_of vertices ++ map up (map leaf_of vertices) ++ tops inner lower))%nat).
      { unfold tops in H. rewrite !app_length, !map_length in H. cbn [length] in H. lia. }
      pose proof (fun z p g => In_tops inner lower z p g inner_links inner_within) as Htops.
      apply NoDup_incl_length.
      - constructor; [|apply NoDup_some_nodes]. intros [_ H]%filter_In. unfold splits in H.
        now rewrite Htop, andb_false_r in H.
      - intros x Hx. rewrite !in_app_iff. destruct Hx as [<-|[_ Hx]%filter_In].
        + (* c has a sibling, so it is no leaf, and top has a grandchild that counts. *)
          destruct (above_descend _ _ _ Hcu) as [E|(z & ? & ?)]; [|eauto 6 using In_lower].
          rewrite (no_sibling c d top) in Hcu; try easy.
          rewrite E. now apply leaf_childless, vertex_leaf.
        + apply splits_spec in Hx as (a & b & Ha & Hb & Hxa & Hxb).
          destruct (above_descend _ _ _ Hxa) as [->|(p & Hp & Hpa)]; [auto using in_map|].
          destruct (above_descend _ _ _ Hpa) as [->|(z & Hz & Hza)].
          * rewrite <- (up_is _ _ Hp). auto using in_map.
          * right. right. apply (Htops z p); auto.
            apply (In_lower z p a b); eauto using above_parent.
    Qed.

    Theorem subset_count : spanned (mapped_edges cross_edges) vertices <= 2 * size vertices - 3.
    Proof.
      pose proof splitting_from_above. pose proof splitting_from_below.
      assert (length inner + length (leaders inner lower) = length lower)%nat.
      { apply forest_count; [apply NoDup_filter, NoDup_some_nodes | apply inner_within |].
        apply acyclic_filter, Hno_link_cycle. }
      replace (spanned _ _) with (size inner); [unfold size; lia|].
      unfold spanned, size, inner, links, mapped_edges. rewrite map_length. f_equal.
      symmetry. apply length_filter_map. now intros [[[] ?] ?].
    Qed.
  End Subset.

  (** * A spare leaf could not be linked to its cousins, so the other clauses forbid it *)

  Lemma no_spare_leaf_follows :
    only_child_is_leaf parent = true -> no_spare_leaf parent leaf = true.
  Proof.
    intro Honly. apply forallb_forall. intros z Hnode.
    destruct (childless parent z) eqn:Hchildless; [simpl | reflexivity].
    destruct (has_parent z Hnode) as [p Hz]; [apply Z.eqb_eq in Hchildless; lia|].
    pose proof (childless_alone _ _ Hchildless Hz).
    destruct (has_parent p) as [g Hp]; [eauto using parent_is_node | lia |].
    destruct (another (children parent g) p) as (q & Hq%In_children & Hqp);
      [apply NoDup_some_nodes | | now apply In_children |].
    { intros E%Z.eqb_eq. pose proof (forallb_In Honly (child_is_node _ _ _ Hp)) as F.
      unfold is_root, only_child in F. rewrite Hp in F. simpl in F. rewrite E in F.
      exact (childless_true _ _ _ F Hz). }
    destruct (childless parent q) eqn:E; [destruct Hqp; eauto using no_sibling|].
    apply childless_false in E as [cousin Hcousin].
    assert (Hjoined : leader all_links z = leader all_links cousin).
    { apply (NoDup_map_injective up2 _ _ _ (distinct_NoDup _ Hone_tree)).
      1, 2: apply leader_listed; [apply links_within | apply In_grandchildren; eauto].
      now rewrite !leader_up2, (up2_is z p g), (up2_is cousin q g) by auto using incl_refl. }
    destruct (mem z leaf) eqn:Hspare; [reflexivity | exfalso].
    assert (Hbare : forall x v, above x (leaf_of v) -> (x =? z) = false).
    { intros x v Hx. apply Z.eqb_neq. intros ->.
      destruct (above_descend _ _ _ Hx) as [E|(c & Hc & _)]; [|now apply childless_true in Hc].
      apply In_nodes in Hnode. unfold Rules.leaf_of in E.
      destruct (lookup_cases NOBODY leaf v) as [[_ Hv]|[_ Hv]]; rewrite <- E in Hv.
      - apply mem_In in Hv. now rewrite Hv in Hspare.
      - lia. }
    assert (Halone : forall x, (leader all_links x =? z) = (x =? z)).
    { apply (leader_keeps (fun x => x =? z)).
      intros x y ([[[u v] ?] ?] & [= -> ->] & [->%Hbare ->%Hbare]%cross_edge_above)%in_map_iff.
      reflexivity. }
    pose proof (Halone cousin) as E. rewrite <- Hjoined, Halone, Z.eqb_refl in E.
    symmetry in E. apply Z.eqb_eq in E. congruence.
  Qed.
End Counting.
