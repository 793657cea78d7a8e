(** check_hierarchy accepts each red-black hierarchy, as Paper.v defines one. *)

From Laman Require Export SameEdges NoCycle.

Section EachRule.
  Variables (n : Z) (edges : list edge) (count : Z) (up alpha u v x y : Z -> Z) (fuel : nat).
  Notation m := (size edges).
  Hypothesis Hgraph : is_graph n edges.
  Hypothesis Hpaper : red_black_hierarchy n edges count up alpha u v x y.
  Hypothesis Hfuel : count + m < Z.of_nat fuel.

  Let parent := table count up.
  Let leaf := table n alpha.
  Let cross := new_CrossEdges (table m u) (table m v) (table m x) (table m y).
  Notation child := (child count up).
  Notation is_leaf := (is_leaf count up).

  (** * The arrays, in the words of the rules' other lemmas *)

  Lemma size_parent : size parent = count /\ 0 < count < Z.of_nat fuel.
  Proof.
    destruct (T_is_a_tree _ _ _ _ _ _ _ _ _ Hpaper) as [Hone _].
    pose proof (number_bounds count (fun a => up a =? NOBODY)) as Hfew.
    pose proof (size_nonneg edges).
    unfold parent, number_of, how_many in *. rewrite size_table. lia.
  Qed.

  Lemma parent_at a : 0 <= a < count -> parent @ a = up a.
  Proof. apply lookup_table. Qed.

  Lemma column f : size (table m f) = m /\ forall k, 0 <= k < m -> (table m f) @ k = f k.
  Proof. split; [rewrite size_table; unfold size; lia | apply lookup_table]. Qed.

  Lemma parents_in_tree : parents_are_nodes parent.
  Proof.
    destruct Hpaper as [[_ [depth Hdepth]] _ _ _ _ _ _ _ _ _], size_parent as [Hsize _]. intro a.
    generalize (Hdepth a) (parent_at a) (lookup_outside parent a). lia.
  Qed.

  Lemma child_at c p : child c p <-> parent @ c = p /\ p <> NOBODY.
  Proof.
    generalize size_parent (parents_in_tree c) (parent_at c) (lookup_outside parent c).
    unfold Paper.child. lia.
  Qed.

  Lemma ancestor_above a b : ancestor count up a b -> above (tree_of parent) a b.
  Proof. induction 1 as [|b p Hchild%child_at%is_parent]; eauto using above. Qed.

  Lemma one_root_counted : size (filter (fun a => parent @ a =? NOBODY) (range 0 count)) = 1.
  Proof.
    destruct Hpaper as [[<- _] _ _ _ _ _ _ _ _ _]. apply (number_ext count). intros a Ha.
    now rewrite parent_at.
  Qed.

  Lemma ends_are_vertices k : 0 <= k < m -> 0 <= u k < n /\ 0 <= v k < n.
  Proof.
    intro Hk.
    destruct (is_graph_same_edges n _ _ (beta_of_each_edge _ _ _ _ _ _ _ _ _ Hpaper) Hgraph)
      as [_ Hedges].
    destruct (Hedges (u k) (v k)); [apply In_table; eauto | tauto].
  Qed.

  Lemma ends_are_cousins k : 0 <= k < m -> 0 <= x k < count /\ 0 <= y k < count /\
    0 <= parent @ (x k) < count /\ 0 <= parent @ (y k) < count /\
    parent @ (x k) <> parent @ (y k) /\
    0 <= parent @ (parent @ (x k)) /\ parent @ (parent @ (x k)) = parent @ (parent @ (y k)).
  Proof.
    intros (Hother & g & Hx & Hy)%(Cross_edge_rule _ _ _ _ _ _ _ _ _ Hpaper).
    unfold grandchild, Paper.child in *. rewrite (parent_at (x k)), (parent_at (y k)), !parent_at;
      lia.
  Qed.

  Lemma leaf_at w : 0 <= w < n -> leaf @ w = alpha w /\ is_leaf (alpha w).
  Proof. intro. split; [now apply lookup_table | apply Hpaper; eauto]. Qed.

  Section Counted.
    Variable number : list Z.
    Hypothesis Hcounts : counts parent number.

    Lemma size_number : size number = count.
    Proof. destruct Hcounts as [-> _]. apply size_parent. Qed.

    Lemma children_listed p : 0 <= p < count ->
      exists l, number @ p = size l /\ NoDup l /\ forall c, In c l <-> child c p.
    Proof.
      intro Hp. exists (children (tree_of parent) p). destruct size_parent as [Hsize _].
      split; [apply Hcounts; lia|]. split; [apply NoDup_some_nodes|].
      intro c. now rewrite In_children, is_parent, child_at.
    Qed.

    Lemma no_children a : 0 <= a < count -> number @ a = 0 <-> is_leaf a.
    Proof.
      intro Ha. destruct (children_listed a Ha) as ([|c l] & -> & _ & Hl).
      - split; [|easy]. split; [easy|]. now intros c Hc%Hl.
      - split; [easy|]. intros [_ Hnone]. destruct (Hnone c). apply Hl. now left.
    Qed.

    Lemma alpha_clause_complete : accepts (py_alpha_clause fuel n number leaf).
    Proof.
      pose proof size_number as Hsize. pose proof (proj1 Hgraph) as Hn. pose proof size_parent.
      assert (Hleaves : size leaf = n) by (unfold leaf; rewrite size_table; lia).
      begin py_alpha_clause.
      (* Just the leaves of the vertices before w are taken. *)
      apply (twp_range _ (fun w taken => size taken = count /\ forall a, 0 <= a < count ->
        taken @ a <> 0 <-> exists z, 0 <= z < w /\ alpha z = a)); [lia | | |].
      - split; [sizes; lia|]. intros a Ha. rewrite lookup_ints by lia.
        split; [easy | intros [z Hz]; lia].
      - intros w taken Hw [Hlength Htaken]. destruct (leaf_at w Hw) as [Hat Hleaf].
        pose proof (proj1 Hleaf) as Hnode. apply no_children in Hleaf; [|easy].
        assert (Hfree : ~ taken @ (alpha w) <> 0).
        { intros (z & Hz & Hsame)%Htaken; [|easy]. apply Hpaper in Hsame; lia. }
        rewrite <- Hat in Hnode, Hleaf, Hfree. run. split; [sizes; lia|]. intros a Ha. arrays.
        destruct (Z.eqb_spec a (leaf @ w)); [split; [exists w; lia | easy]|].
        rewrite Htaken by easy. split; intros (z & Hz & <-); exists z; [lia|].
        destruct (Z.eq_dec z w); [congruence | lia].
      - intros taken [Hlength Htaken]. run. apply twp_checks; [|run]. rewrite Hsize. intros a Ha.
        assert (Hused : number @ a = 0 -> taken @ a <> 0)
          by (rewrite no_children, Htaken by easy; apply Hpaper).
        run.
    Qed.

    Lemma root_rule_complete : accepts (py_root_rule fuel parent number).
    Proof.
      pose proof size_number as Hsize. destruct size_parent as [Hnodes _].
      begin py_root_rule. apply twp_checks; [|run]. rewrite Hnodes. intros r Hr.
      enough (parent @ r = NOBODY -> number @ r = 2) by run. rewrite parent_at by easy.
      intros (a & b & Hab & Hboth)%(Root_rule _ _ _ _ _ _ _ _ _ Hpaper); [|easy].
      destruct (children_listed r Hr) as (l & -> & Hdistinct & Hl).
      apply (size_permuted l [a; b]), NoDup_Permutation; [easy | repeat constructor; cbn; lia |].
      intro c. rewrite Hl, Hboth. cbn. lia.
    Qed.

    Lemma leaf_rule_complete : accepts (py_leaf_rule fuel parent number).
    Proof.
      pose proof size_number as Hsize. destruct size_parent as [Hnodes _].
      begin py_leaf_rule. apply twp_checks; [|run]. rewrite Hnodes. intros a Ha.
      pose proof (parents_in_tree a) as Hp.
      enough (parent @ a <> NOBODY -> number @ (parent @ a) = 1 <-> number @ a = 0) by run.
      intro Hsome. assert (Hchild : child a (parent @ a)) by now apply child_at.
      rewrite no_children, <- (Leaf_rule _ _ _ _ _ _ _ _ _ Hpaper _ _ Hchild) by easy.
      destruct (children_listed (parent @ a)) as (l & -> & Hdistinct & Hl); [lia|].
      apply Hl in Hchild. split; [intros Hone c Hc%Hl; eauto using size_one|].
      intro Honly. destruct (Z.eq_dec (size l) 1) as [|Hmore]; [easy|].
      now destruct (another l a) as (c & Hc%Hl%Honly & Hother).
    Qed.
  End Counted.

  Lemma beta_clause_complete order : is_bottom_up parent order ->
    accepts (py_beta_clause fuel parent order leaf cross).
  Proof.
    intro Horder. destruct size_parent as [Hnodes _]. pose proof parents_in_tree as Hparents.
    assert (Hroot : one_root (tree_of parent) = true).
    { apply Z.eqb_eq. rewrite <- one_root_counted, <- Hnodes.
      change (size (roots ?t)) with (how_many (is_root t) (nodes t)).
      rewrite (how_many_permuted _ _ _ (nodes_of_tree _)),
        (how_many_permuted _ _ _ (below_range _)).
      apply how_many_ext. intros. apply is_root_in_tree. }
    begin py_beta_clause.
    eapply twp_call;
      [apply yields_known;
        [now apply preorder_intervals_complete | now apply preorder_intervals_ok]|].
    intros [[[] first] after] [Hsizes Habove]. run. apply twp_checks; [|run].
    cbn [cross py_CrossEdges'u py_CrossEdges'v py_CrossEdges'x py_CrossEdges'y].
    rewrite (proj1 (column u)). intros k Hk.
    do 4 (apply twp_bind, twp_get; [now rewrite (proj1 (column _))|]).
    rewrite !lookup_table by easy.
    destruct (ends_are_vertices k Hk) as [Hu Hv], (ends_are_cousins k Hk) as (Hx & Hy & _).
    destruct (leaf_at _ Hu) as (Hleaf_u & Hnode_u & _), (leaf_at _ Hv) as (Hleaf_v & Hnode_v & _).
    destruct (beta_to_ancestors _ _ _ _ _ _ _ _ _ Hpaper k Hk)
      as [Hxu%ancestor_above Hyv%ancestor_above]. rewrite <- Habove in Hxu, Hyv by lia.
    rewrite <- Hleaf_u in Hxu. rewrite <- Hleaf_v in Hyv.
    assert (Hleaves : size leaf = n) by (unfold leaf; rewrite size_table; lia). run.
  Qed.

  Lemma hierarchy_rule_complete : accepts (py_hierarchy_rule fuel n parent leaf cross).
  Proof.
    destruct size_parent as [Hnodes Hfew]. pose proof parents_in_tree as Hparents.
    begin py_hierarchy_rule.
    (* The roots among the first k nodes are counted. *)
    apply (twp_range _ (fun k roots =>
      roots = how_many (fun a => parent @ a =? NOBODY) (range 0 k)));
      [lia | easy | |].
    { intros k roots Hk ->. specialize (Hparents k). rewrite how_many_range_last by easy.
      run; cbn [Z.b2z]; lia. }
    intros roots Hroots. unfold how_many in Hroots. rewrite Hnodes, one_root_counted in Hroots. run.
    pass count_children_complete. intros number Hcounts. run.
    destruct (T_is_a_tree _ _ _ _ _ _ _ _ _ Hpaper) as [_ [depth Hdepth]].
    eapply twp_call; [apply yields_known; [|now apply bottom_up_ok]|].
    { apply (bottom_up_complete _ Hparents _ depth Hcounts); [|lia].
      rewrite Hnodes. intros a Ha. specialize (Hdepth a Ha). rewrite parent_at by easy. lia. }
    intros order [[Hsize Hlast] Horder]. specialize (Horder Hlast). run.
    passes alpha_clause_complete. passes beta_clause_complete.
  Qed.

  Lemma cross_edge_rule_complete : accepts (py_cross_edge_rule fuel parent cross).
  Proof.
    destruct size_parent as [Hnodes _]. begin py_cross_edge_rule. apply twp_checks; [|run].
    cbn [cross py_CrossEdges'u py_CrossEdges'v py_CrossEdges'x py_CrossEdges'y].
    rewrite (proj1 (column u)). intros k Hk.
    do 2 (apply twp_bind, twp_get; [now rewrite (proj1 (column _))|]).
    rewrite !lookup_table by easy.
    pose proof (ends_are_cousins k Hk) as Hcousins. run.
  Qed.

  Lemma red_black_rules_complete : accepts (py_red_black_rules fuel n parent leaf cross).
  Proof.
    destruct size_parent as [Hnodes Hfew]. pose proof parents_in_tree as Hparents.
    assert (Hm : cross_size cross = m) by apply column.
    assert (Hcross : forall k, 0 <= k < m -> cross_x cross k = x k /\ cross_y cross k = y k)
      by (split; now apply column).
    begin py_red_black_rules. passes hierarchy_rule_complete.
    pass count_children_complete. intros number Hcounts. run.
    passes root_rule_complete. passes leaf_rule_complete. passes cross_edge_rule_complete.
    eapply twp_call; [|intros ? Hverdict; run; exact Hverdict].
    apply (tree_rule_complete _ _ x y); unfold joins_nodes; rewrite ?Hm, ?Hnodes;
      try apply column; try easy; [|apply Hpaper|].
    - intros k Hk. destruct (Hcross k Hk) as [-> ->]. pose proof (ends_are_cousins k Hk). tauto.
    - assert (Hgrandchild : forall a, parent @ (parent @ a) <> NOBODY ->
        grandchild count up a (parent @ (parent @ a))).
      { intros a Ha. pose proof (lookup_outside parent (parent @ a)) as Hp.
        pose proof (lookup_outside parent a) as Hout. unfold grandchild.
        rewrite <- (parent_at a), !child_at; lia. }
      intros a b Ha Hsame. apply (Tree_rule_connected _ _ _ _ _ _ _ _ _ Hpaper _ _ _
        (Hgrandchild a Ha)).
      rewrite Hsame in *. auto.
  Qed.

  Lemma check_hierarchy_complete ends : pairs ends = edges -> size ends = 2 * m ->
    accepts (py_check_hierarchy fuel n ends parent leaf cross).
  Proof.
    intros Hpairs Hsize. destruct size_parent as [_ Hfew]. begin py_check_hierarchy.
    eapply twp_call; [apply (graph_rule_complete _ _ _ _ m) | intros ? <-; run];
      rewrite ?Hpairs; try apply column; try (easy || lia).
    - replace (mapped cross m) with (table m (fun k => (u k, v k))); [apply Hpaper|].
      apply table_ext. intros k Hk. f_equal; symmetry; now apply column.
    - passes red_black_rules_complete.
  Qed.
End EachRule.
