(** The Tree rule accepts cross edges that close no cycle and connect each node's grandchildren. *)

From Laman Require Export TreeWalks TreeRule.

Section NoCycle.
  Variables (parent : list Z) (cross : py_CrossEdges) (x y : Z -> Z).
  Notation m := (cross_size cross).
  Notation class k := (leader (links (quadruples cross k))).
  Notation up2 a := (parent @ (parent @ a)).
  Hypothesis Hcross : forall k, 0 <= k < m -> cross_x cross k = x k /\ cross_y cross k = y k.

  Lemma In_links k e : In e (links (quadruples cross k)) <->
    exists i, (cross_x cross i, cross_y cross i) = e /\ 0 <= i < k.
  Proof. unfold links, quadruples. rewrite map_map, in_map_iff. now setoid_rewrite In_below. Qed.

  Lemma path_to_leader k : 0 <= k -> k <= m ->
    forall a, path x y (fun j => 0 <= j < k) a (class k a).
  Proof.
    intro Hk. pattern k. revert k Hk. apply natlike_ind; [constructor|]. unfold Z.succ.
    intros k Hk IH Hless a.
    assert (Hold : forall b, path x y (fun j => 0 <= j < k + 1) b (class k b))
      by (intro b; eapply path_more; [|apply IH]; cbv beta; lia).
    unfold quadruples. rewrite below_next by easy. cbn [map links].
    change (map _ (map _ (below k))) with (links (quadruples cross k)). rewrite leader_cons.
    destruct (Hcross k) as [-> ->]; [lia|].
    destruct (Z.eqb_spec (class k a) (class k (y k))) as [Hsame|]; [|easy].
    apply (path_join _ _ _ _ _ _ (Hold a)). rewrite Hsame.
    apply (path_join _ _ _ _ _ _ (path_back _ _ _ _ _ (Hold _))).
    apply (path_join _ _ _ _ (x k)); [apply path_back, path_edge; lia | easy].
  Qed.

  Lemma path_one_leader a b : path x y (fun k => 0 <= k < m) a b -> class m a = class m b.
  Proof.
    induction 1 as [|k Hk| |]; try congruence.
    destruct (Hcross k Hk) as [<- <-]. apply leader_joins, In_links. eauto.
  Qed.

  Lemma find_complete fuel class height before a : forest parent class height before ->
    size before = size parent -> node parent a -> size parent < Z.of_nat fuel ->
    yields (py_find fuel before a) (fun '(_, after) => size after = size parent).
  Proof.
    intros Hbefore Hsize Ha Hfuel. begin py_find.
    pose (lower b := number_of (size parent) (fun c => height c <? height b)).
    (* Halving keeps the forest, and the walk leads downhill. *)
    apply (twp_while _ (fun left '(next, b) => left = lower b /\ size next = size parent /\
      forest parent class height next /\ node parent b) (lower a)); [|easy|].
    { pose proof (number_bounds (size parent) (fun c => height c <? height a)). unfold lower. lia. }
    intros left [next b] (-> & Hlength & Hforest & Hb).
    destruct (Hforest b Hb) as (Hup & Hup_class & Hup_lower).
    destruct (Hforest _ Hup) as (Hup2 & Hup2_class & Hup2_lower).
    run; [easy|]. arrays. rewrite Z.eqb_refl.
    assert (Hlower : height (next @ (next @ b)) < height b) by (destruct Hup2_lower as [->|]; lia).
    exists (lower (next @ (next @ b))). split.
    - split; [apply number_bounds|]. apply (number_lt _ _ _ (next @ (next @ b)));
        [intros c _|..]; rewrite ?Z.ltb_ge, ?Z.ltb_lt; lia.
    - do 2 (split; [easy|]). split; [|easy]. intros z Hz. arrays. cases; auto. subst z. lia.
  Qed.

  Lemma tree_rule_complete fuel : parents_are_nodes parent -> joins_nodes parent cross ->
    size (py_CrossEdges'x cross) = m -> size (py_CrossEdges'y cross) = m ->
    (forall k, 0 <= k < m -> ~ path x y (fun j => 0 <= j < m /\ j <> k) (x k) (y k)) ->
    (forall a b, up2 a <> NOBODY -> up2 a = up2 b -> path x y (fun k => 0 <= k < m) a b) ->
    size parent < Z.of_nat fuel -> accepts (py_tree_rule fuel parent cross).
  Proof.
    intros Hparents Hjoins Hxs Hys Hacyclic Hconnected Hfuel.
    pose proof (size_nonneg parent) as Hnodes. begin py_tree_rule.
    (* The first k nodes lead themselves. *)
    apply (twp_range _ (fun k next =>
      size next = size parent /\ forall a, 0 <= a < k -> next @ a = a)); [easy | | |].
    { split; [items | lia]. }
    { intros k next Hk [Hsize Hself]. run. split; [items|]. intros a Ha. specialize (Hself a).
      items. }
    intros alone [Halone Hself]. run. fold m.
    (* The first k cross edges are joined. *)
    apply (twp_range _ (fun k '(next, weight) => size next = size parent /\
      size weight = size parent /\ joined parent (links (quadruples cross k)) next));
      [apply size_nonneg | | |].
    { do 2 (split; [items|]). split; [easy|].
      split; [split; [easy|] | exists (fun _ => 0)]; intros a Ha; [exists a|]; rewrite Hself;
        auto. }
    { intros k [next weight] Hk (Hsize & Hweight & Hjoined). destruct (Hjoins k Hk) as [Hx Hy].
      pose proof Hjoined as (_ & _ & height & Hforest).
      assert (Hapart : class k (cross_x cross k) <> class k (cross_y cross k)).
      { destruct (Hcross k Hk) as [-> ->]. intro Hsame. apply (Hacyclic k Hk).
        apply (path_more _ _ (fun j => 0 <= j < k)); [lia|].
        apply (path_join _ _ _ _ (class k (x k))); [|rewrite Hsame; apply path_back];
          apply path_to_leader; lia. }
      unfold quadruples. rewrite below_next by easy. cbn [map links].
      unfold cross_x, cross_y in Hx, Hy, Hapart. run.
      eapply twp_call; [apply yields_known; [eapply find_complete | eapply find_ok]; eauto|].
      intros [a halved] (Hlength & Hhalved & Hsame_once & Ha & Hleads_a & Hclass_a). run.
      eapply twp_call; [apply yields_known; [eapply find_complete | eapply find_ok]; eauto|].
      intros [b twice] (Hstill & Htwice & Hsame_twice & Hb & Hleads_b%Hsame_once & Hclass_b);
        [|easy].
      assert (Hsame : same_leaders parent next twice)
        by (intros z Hz; now rewrite (Hsame_twice z Hz), (Hsame_once z Hz)).
      assert (Hab : a <> b) by congruence.
      run; do 2 (split; [items|]); apply (union _ _ next _ height); auto; lia. }
    intros [next weight] (Hsize & _ & _ & [Hunique _] & _). run.
    (* What is noted under a node is a leader before k, and its grandchild. *)
    apply (twp_range _ (fun k under => size under = size parent /\ forall g, under @ g <> NOBODY ->
      0 <= under @ g < k /\ next @ (under @ g) = under @ g /\ up2 (under @ g) = g));
      [easy | split; intros; [items | now rewrite lookup_ints in * by lia] | | intros; run].
    intros k under Hk [Hlength Hunder]. pose proof (Hparents (parent @ k)) as Hg.
    assert (Hfree : next @ k = k -> up2 k <> NOBODY -> under @ (up2 k) = NOBODY).
    { intros Hleads Hsome. destruct (Z.eq_dec (under @ (up2 k)) NOBODY) as [|Hother%Hunder];
        [easy|].
      enough (k = under @ (up2 k)) by lia. apply Hunique; try lia.
      apply path_one_leader, Hconnected; lia. }
    run; [passes grandparent_complete|]; (split; [items|]); intro g; specialize (Hunder g); items.
  Qed.
End NoCycle.
