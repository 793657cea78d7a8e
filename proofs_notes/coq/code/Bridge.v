(** global_rigidity.py's bridge_rule: without the pair 0-1, the graph is not rigid. *)

From Laman Require Export Cover Cut Rigidity.

Lemma not_rigid_without n edges a b others : is_graph n edges -> 2 <= n ->
  is_cover n edges (others ++ [[a; b]]) -> cover_sum (others ++ [[a; b]]) = 2 * n - 3 ->
  ~ rigid n (without a b edges).
Proof.
  intros [_ Hgraph] Hn [Hsets Hcovered] Hsum.
  apply (not_rigid _ _ (cover_sum others)); [easy | apply rank_at_most_cover; split |].
  - auto with datatypes.
  - intros u v [Hedge Hother]%In_without. specialize (Hgraph u v Hedge).
    destruct (Hcovered u v Hedge) as (X & [HX|[<-|[]]]%in_app_iff & Hends); [now exists X|].
    cbn [In] in Hends. lia.
  - rewrite <- Hsum. clear. unfold cover_sum.
    induction others as [|X others IH]; [easy|]. cbn [app]. rewrite !sum_cons. lia.
Qed.

Lemma bridge_rule_ok fuel n ends cover : is_graph n (pairs ends) ->
  accepts_only (py_bridge_rule fuel n ends cover)
    (overcounted n (pairs ends) /\ ~ rigid n (without 0 1 (pairs ends))).
Proof.
  intro Hgraph. pose proof (graph_ends _ _ Hgraph) as Hends. start py_bridge_rule.
  call is_overcounted_ok. intros holds Hover. go. destruct Hover as [Hn Hmany]; [easy|].
  rule rank_at_most_ok as [Hcover Hsum].
  set (starts := py_Rows'start cover) in *.
  (* `width` raises unless there is a first set. *)
  apply (wp_call _ _ (fun width => 1 < size starts /\ width = starts @ 1 - starts @ 0));
    [start py_width; now split|].
  intros width [Hone_set ->]. go.
  assert (Hfirst : row cover 0 = [0; 1]).
  { unfold row. fold starts. replace (starts @ (0 + 1)) with (starts @ 0 + 1 + 1) by (cbn; lia).
    rewrite !range_last, range_empty by lia. cbn [app map]. congruence. }
  unfold rows, below in Hcover, Hsum.
  rewrite (range_app 0 1), rev_app_distr, map_app in Hcover, Hsum by lia.
  change (map (row cover) (rev (range 0 1))) with [row cover 0] in *. rewrite Hfirst in *.
  split; [easy|]. eapply not_rigid_without; (eassumption || lia).
Qed.
