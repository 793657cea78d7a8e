(** The Graph rule accepts cross edges that map just the graph's edges. *)

From Laman Require Export Total Matching Surplus.

Lemma first_stranger_complete fuel n values : all_within n values ->
  yields (py_first_stranger fuel n values) (eq NOBODY).
Proof.
  intro Hwithin. begin py_first_stranger. apply twp_checks; [|run].
  intros i Hi. specialize (Hwithin i Hi). run.
Qed.

Lemma mapped_ends_complete fuel cross count :
  size (py_CrossEdges'u cross) = count -> size (py_CrossEdges'v cross) = count ->
  yields (py_mapped_ends fuel cross count) (fun ends => size ends = 2 * count).
Proof.
  intros Hu Hv. pose proof (size_nonneg (py_CrossEdges'u cross)) as Hcount. begin py_mapped_ends.
  apply (twp_each _ (fun ends => size ends = 2 * count)); [items | | now intros; run].
  intros k ends Hk%In_range Hsize. run. items.
Qed.

Lemma chain_edges_complete fuel n ends : ends_within n ends ->
  yields (py_chain_edges fuel ends (ints n NOBODY)) (fun '(following, first) =>
    size following = size ends /\ size first = Z.max 0 n).
Proof.
  intro Hends. pose proof (size_nonneg ends) as Hsize. begin py_chain_edges.
  apply (twp_each _ (fun '(first, following) => size following = size ends /\
    size first = Z.max 0 n)).
  - items.
  - intros k [first following] Hk%In_range Hsizes. specialize (Hends k Hk). run; items.
  - intros [first following] Hsizes. now run.
Qed.

(** The first link of a chain is a position among the ends, and holds a vertex. *)
Lemma chain_head n ends following p k todo : ends_within n ends ->
  chain ends following p (k :: todo) ->
  0 <= p < size ends /\ (0 <= k < count_of ends -> 0 <= ends @ p < n).
Proof.
  intros Hends (Hp & _ & Hend & Hhigh & _). pose proof (lookup_outside ends p) as Hout.
  split; [lia|]. intros Hk%Hends. unfold high in Hend. lia.
Qed.

Lemma edges_from_few ends u : 0 <= size (edges_from ends u (count_of ends)) <= count_of ends.
Proof.
  pose proof (how_many_bounds (fun k => low ends k =? u) (below (count_of ends))) as Hbounds.
  rewrite (size_permuted _ _ (below_range _)), size_range in Hbounds.
  pose proof (size_nonneg ends). unfold how_many, edges_from in *. lia.
Qed.

Lemma surplus_complete fuel n these those : 0 <= n -> ends_within n these -> ends_within n those ->
  same_edges (pairs these) (pairs those) -> count_of those < Z.of_nat fuel ->
  yields (py_surplus fuel n these those) (eq NOBODY).
Proof.
  intros Hn Hthese Hthose Hsame Hfuel.
  assert (Hcopies : forall u v, copies these u v = copies those u v)
    by (intros; rewrite !copies_counted; f_equal; now apply Permutation_count_occ).
  apply size_same_edges in Hsame. rewrite !size_pairs in Hsame. begin py_surplus.
  pass (yields_known _ _ _ (chain_edges_complete _ _ _ Hthese) (chain_edges_ok _ _ _ Hthese)).
  intros [next_here first_here] [Hsizes_here Hhere]. run.
  pass (yields_known _ _ _ (chain_edges_complete _ _ _ Hthose) (chain_edges_ok _ _ _ Hthose)).
  intros [next_there first_there] [Hsizes_there Hthere]. run.
  (* `other` names only vertices before u. *)
  apply (twp_range _ (fun u '(other, spare) =>
    size other = n /\ size spare = n /\ forall v, other @ v < u)); [easy | | | intros [] _; run].
  { repeat split; intros; items. }
  intros u [other0 spare0] Hu (Hother0 & Hspare0 & Hold). run.
  (* Each copy that `those` has of an edge from u is unused, or still to come in the chain. *)
  eapply (twp_while _ (fun left '(other, spare, p) => size other = n /\ size spare = n /\
    exists todo, size todo = left /\ chain those next_there p todo /\
      Forall (fun k => 0 <= k < count_of those) todo /\ forall v, other @ v <= u /\
        unused other spare u v + tally those todo v = copies those u v)
    (size (edges_from those u (count_of those)))).
  { pose proof (edges_from_few those u). lia. }
  { do 2 (split; [easy|]). eexists. split; [easy|]. split; [now apply Hthere|].
    split; [apply Forall_forall; now intros k Hk%In_edges_from|].
    intro v. specialize (Hold v). unfold unused, copies. items. }
  intros left [[other spare1] p] (Hother & Hspare1 & [|k todo] & <- & Hchain & Hall & Hcounted).
  2: { destruct (chain_head n _ _ _ _ _ Hthose Hchain) as [Hp Hv].
       apply Forall_cons_iff in Hall as [Hk Hall]. specialize (Hv Hk).
       destruct Hchain as (_ & _ & Hend & _ & Hrest). pose proof (size_nonneg todo).
       run; exists (size todo); rewrite size_cons; (split; [lia|]); do 2 (split; [items|]);
         exists todo; do 3 (split; [easy|]); intro v; specialize (Hcounted v);
         rewrite tally_cons, <- Hend in Hcounted; unfold unused in *; items. }
  cbn [chain] in Hchain. run.
  (* The unused copies are just those that are still to come in the chain of `these`. *)
  eapply (twp_while _ (fun left '(spare, p) => size spare = n /\
    exists todo, size todo = left /\ chain these next_here p todo /\
      Forall (fun k => 0 <= k < count_of these) todo /\
      forall v, unused other spare u v = tally these todo v)
    (size (edges_from these u (count_of these)))).
  { pose proof (edges_from_few these u). lia. }
  { split; [easy|]. eexists. split; [easy|]. split; [now apply Hhere|].
    split; [apply Forall_forall; now intros k Hk%In_edges_from|].
    intro v. specialize (Hcounted v). rewrite <- Hcopies in Hcounted.
    change (tally those [] v) with 0 in Hcounted. unfold copies in *. lia. }
  clear Hall. intros left [spare q] (Hspare & [|k todo] & <- & Hits & Hall & Hpaid).
  - cbn [chain] in Hits. run. do 2 (split; [easy|]). intro v. specialize (Hcounted v). lia.
  - destruct (chain_head n _ _ _ _ _ Hthese Hits) as [Hq Hv].
    apply Forall_cons_iff in Hall as [Hk Hall]. specialize (Hv Hk).
    destruct Hits as (_ & _ & Hend & _ & Hrest). pose proof (size_nonneg todo).
    assert (Hunused : other @ (these @ q) = u /\ spare @ (these @ q) <> 0).
    { specialize (Hpaid (these @ q)). rewrite tally_cons, <- Hend, Z.eqb_refl in Hpaid.
      assert (0 <= tally these todo (these @ q)) by apply size_nonneg.
      unfold unused in Hpaid. cases; lia. }
    run. exists (size todo). rewrite size_cons. split; [lia|]. split; [items|].
    exists todo. do 3 (split; [easy|]). intro v. specialize (Hpaid v).
    rewrite tally_cons, <- Hend in Hpaid. unfold unused in *. items.
Qed.

Lemma graph_rule_complete fuel n ends cross m : is_graph n (pairs ends) -> size ends = 2 * m ->
  size (py_CrossEdges'u cross) = m -> size (py_CrossEdges'v cross) = m ->
  same_edges (mapped cross m) (pairs ends) -> m < Z.of_nat fuel ->
  accepts (py_graph_rule fuel n ends cross).
Proof.
  intros Hgraph Hsize Hu Hv Hsame Hfuel. begin py_graph_rule. rewrite Hu.
  pass (yields_known _ _ _ (mapped_ends_complete _ _ _ Hu Hv) (mapped_ends_ok _ _ _)).
  intros beta (Hlength & Hbeta & _). rewrite <- Hbeta in Hsame. run.
  pose proof (graph_ends _ _ (is_graph_same_edges _ _ _ Hsame Hgraph)) as Hwithin.
  passes first_stranger_complete.
  { intros i Hi. destruct (Hwithin (i / 2)) as [Heven Hodd]; [lia|].
    assert (i = 2 * (i / 2) \/ i = 2 * (i / 2) + 1) as [-> | ->] by lia; easy. }
  passes surplus_complete; [destruct Hgraph; lia | now apply graph_ends | lia].
Qed.
