(** The Hierarchy rule: a rooted tree, alpha one-to-one onto its leaves, and beta to ancestors. *)

From Laman Require Export Intervals.

Lemma alpha_clause_ok fuel n number leaf : accepts_only (py_alpha_clause fuel n number leaf)
  (size leaf = n /\ NoDup leaf /\ forall x, In x leaf <-> node number x /\ number @ x = 0).
Proof.
  start py_alpha_clause. subst n.
  (* The first v leaves are distinct childless nodes, and just they are taken. *)
  loop (fun v taken => NoDup (prefix leaf v) /\
    (forall x, In x (prefix leaf v) -> node number x /\ number @ x = 0) /\
    forall x, node number x -> taken @ x <> 0 <-> In x (prefix leaf v)).
  { split; [constructor|]. split; [easy|]. intros x Hx. now rewrite lookup_ints by lia. }
  { intros v taken Hv (Hdistinct & Hchildless & Htaken). go. rewrite prefix_next by easy.
    split; [|split].
    - constructor; [rewrite <- Htaken; lia | easy].
    - intros x [<-|Hx]; auto.
    - intros x Hx. cbn [In]. rewrite <- Htaken by easy. items. }
  rewrite prefix_all. setoid_rewrite <- in_rev. intros taken (Hdistinct & Hchildless & Htaken). go.
  (* Each childless node is taken. *)
  apply (wp_each _ (fun x => number @ x = 0 -> taken @ x <> 0)); [intros x Hx; now go|].
  intro Hall. go. split; [easy|]. split; [rewrite <- rev_involutive; now apply NoDup_rev|].
  intro x. split; [auto|]. intros [Hx Hnone]. apply Htaken; auto.
Qed.

Lemma beta_clause_ok fuel parent order leaf cross :
  parents_are_nodes parent -> is_bottom_up parent order -> one_root (tree_of parent) = true ->
  (forall x, In x leaf -> node parent x) -> maps_vertices (size leaf) cross ->
  accepts_only (py_beta_clause fuel parent order leaf cross) (forall k, 0 <= k < cross_size cross ->
    (node parent (cross_x cross k) /\ node parent (cross_y cross k)) /\
    above (tree_of parent) (cross_x cross k) (leaf @ (cross_u cross k)) /\
    above (tree_of parent) (cross_y cross k) (leaf @ (cross_v cross k))).
Proof.
  intros Hparents Horder Hroot Hleaves Hmaps. start py_beta_clause.
  call preorder_intervals_ok. intros [[[] first] after] Habove. go.
  (* Each cross edge so far is as the lemma says. *)
  eapply wp_each; [|intro Hall; go; exact Hall]. intros k Hk. destruct (Hmaps k Hk) as [Hu Hv].
  pose proof (Hleaves _ (lookup_In NOBODY _ _ Hu)) as Hleaf_u.
  pose proof (Hleaves _ (lookup_In NOBODY _ _ Hv)) as Hleaf_v.
  unfold cross_u, cross_v, cross_x, cross_y in *. go. split; [lia|]. split; apply Habove; lia.
Qed.

Lemma hierarchy_rule_ok fuel n parent leaf cross : maps_vertices n cross ->
  accepts_only (py_hierarchy_rule fuel n parent leaf cross)
    (parents_are_nodes parent /\ joins_nodes parent cross /\ one_root (tree_of parent) = true /\
     hierarchy_rule n (tree_of parent) leaf (all_cross_edges cross) = true).
Proof.
  intro Hmaps. start py_hierarchy_rule.
  (* The roots among the first k nodes are counted, and the others have a node for a parent. *)
  loop (fun k count => count <= k /\ count = size (filter (is_root (tree_of parent)) (below k)) /\
    forall x, 0 <= x < k -> parent @ x = NOBODY \/ node parent (parent @ x)).
  { split; [easy|]. split; [easy | lia]. }
  { intros k count Hk (Hfew & Hcount & Hbefore). rewrite below_next by easy. cbn [filter].
    rewrite is_root_in_tree. go; rewrite ?size_cons; (split; [lia|]); (split; [lia|]);
      intros x Hx; specialize (Hbefore x); destruct (Z.eq_dec x k) as [->|]; lia. }
  intros count (Hfew & Hcount & Hchecked). go.
  assert (Hparents : parents_are_nodes parent).
  { intro x. specialize (Hchecked x). pose proof (lookup_outside parent x). lia. }
  assert (Hroot : one_root (tree_of parent) = true).
  { apply Z.eqb_eq. unfold roots, size in *.
    rewrite (length_filter_permuted _ _ _ (nodes_of_tree parent)).
    unfold size. lia. }
  call count_children_ok. intros number Hcounts. go.
  call bottom_up_ok. intros order Hfull. go.
  assert (Horder : is_bottom_up parent order) by auto. destruct Hcounts as [Hsize Hnumber].
  rule alpha_clause_ok as (Hone_each & Hdistinct & Hleaves). rewrite Hsize in Hleaves. subst n.
  rule beta_clause_ok as Hbeta; [now intros x Hx%Hleaves|].
  split; [easy|]. split; [intros k Hk; now apply Hbeta|]. split; [easy|].
  pose proof (bottom_up_acyclic _ Hparents _ Horder) as Hacyclic.
  unfold hierarchy_rule. repeat (apply andb_true_intro; split); auto using NoDup_distinct.
  - apply forallb_map. intros p (x & _ & <-)%In_array. specialize (Hparents x).
    cases; [easy|]. apply in_range_spec. rewrite size_tree. lia.
  - apply Z.eqb_refl.
  - apply forallb_forall. intros x Hx%Hleaves. apply in_range_spec. now rewrite size_tree.
  - apply forallb_forall. intros x [Hx Hnone]%Hleaves. apply Z.eqb_eq. now rewrite <- Hnumber.
  - apply forallb_forall. intros x Hx%In_tree. unfold childless. rewrite <- Hnumber by easy.
    cases; [now apply mem_In, Hleaves | easy].
  - apply each_link. intros k Hk%Hbeta. rewrite andb_true_iff, !in_range_spec, size_tree. tauto.
  - apply forallb_map. intros k Hk%In_below%Hbeta. now apply ancestors_spec.
  - apply forallb_map. intros k Hk%In_below%Hbeta. now apply ancestors_spec.
Qed.
