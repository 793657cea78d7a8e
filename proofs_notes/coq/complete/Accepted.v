(** entry.check accepts each red-black hierarchy, in whichever order it lists the vertices. *)

From Laman Require Export EachRule.

Lemma size_ends_of edges : size (ends_of edges) = 2 * size edges.
Proof.
  induction edges as [|[u v] edges IH]; [easy|].
  change (ends_of ((u, v) :: edges)) with (u :: v :: ends_of edges). rewrite !size_cons, IH. lia.
Qed.

Lemma renumbered_complete fuel ends place : (forall v, In v ends -> 0 <= v < size place) ->
  yields (py_renumbered fuel ends place) (fun new => size new = size ends).
Proof.
  intro Hends. pose proof (size_nonneg ends) as Hsize. begin py_renumbered.
  apply (twp_each _ (fun new => size new = size ends)); [items | | now intros; run].
  intros p new Hp%In_range Hlength. specialize (Hends _ (lookup_In NOBODY _ _ Hp)). run. items.
Qed.

Lemma renamed_in_order n edges : is_graph n edges -> renamed (item (range 0 n)) edges = edges.
Proof.
  intro Hgraph. rewrite <- map_id. apply map_ext_in. intros [u v] Hedge%Hgraph.
  rewrite <- (map_id (range 0 n)). fold (table n (fun i => i)).
  now rewrite !item_lookup, !lookup_table by (rewrite ?size_table; lia).
Qed.

Section Accepted.
  Variables (n : Z) (vertices : list Z).
  Hypothesis Hn : 0 <= n.
  Hypothesis Hvertices : Permutation vertices (range 0 n).

  Lemma size_vertices : size vertices = n.
  Proof. rewrite (size_permuted _ _ Hvertices), size_range. lia. Qed.

  Lemma vertices_within : all_within n vertices.
  Proof. intros i Hi. apply In_range. rewrite <- Hvertices. now apply lookup_In. Qed.

  Lemma first_repeat_complete fuel :
    yields (py_first_repeat fuel vertices (ints n NOBODY)) (fun '(i, _) => i = NOBODY).
  Proof.
    assert (Hdistinct : NoDup vertices) by (rewrite Hvertices; apply NoDup_range).
    begin py_first_repeat.
    (* No vertex from the k-th on has a place yet. *)
    apply (twp_range _ (fun k place => size place = n /\
      forall i, k <= i < size vertices -> place @ (vertices @ i) = NOBODY));
      [apply size_nonneg | split; intros; items | | intros; run].
    intros k place Hk [Hsize Hfree]. pose proof (vertices_within k Hk). pose proof (Hfree k). run.
    split; [items|]. intros i Hi. specialize (Hfree i).
    pose proof (lookup_injective NOBODY vertices i k Hdistinct). arrays. cases; lia.
  Qed.

  Lemma matching_rule_complete fuel :
    yields (py_matching_rule fuel vertices (ints n NOBODY)) (fun '(v, place) =>
      v = NoFault /\ size place = n).
  Proof.
    begin py_matching_rule.
    pass (yields_known _ _ _ (first_repeat_complete _) (first_repeat_ok _ _ _ vertices_within)).
    intros [i place] [-> Hplaces]. destruct Hplaces as (Hsize & Hplace & _); [easy|]. run.
    apply twp_checks; [|run; split; [easy | lia]]. intros v Hv.
    assert (Hin : In v vertices) by (rewrite Hvertices; apply In_range; lia).
    apply In_array in Hin as (i & Hi & <-). specialize (Hplace i Hi). run.
  Qed.

  Lemma check_complete edges question flat fuel spanned : is_graph n edges ->
    py_Question'held question = [] /\ py_Question'xy question = [] /\
      py_Question'anchors question = [] ->
    py_FlatCertificate'kind flat = 0 -> py_FlatCertificate'vertices flat = vertices ->
    (let cross := py_FlatCertificate'cross_edges flat in
     hierarchy_in n edges (py_FlatCertificate'parent flat) (py_FlatCertificate'leaf flat)
       (py_CrossEdges'u cross) (py_CrossEdges'v cross) (py_CrossEdges'x cross)
       (py_CrossEdges'y cross)) ->
    size (py_FlatCertificate'parent flat) + size edges < Z.of_nat fuel ->
    py_check fuel n (ends_of (renamed (item vertices) edges)) question flat 0 spanned =
      Return (NoFault, spanned).
  Proof.
    intros Hgraph (Hheld & Hxy & Hanchors) Hkind Hlisted
      (count & up & alpha & u & v & x & y & Hpaper & Hup & Halpha & Hcross).
    rewrite Hup, size_table. intro Hfuel. pose proof size_vertices as Hsize.
    replace (renamed (item vertices) edges) with (renamed (lookup NOBODY vertices) edges)
      by (apply map_ext_in; intros [a b] Hedge%Hgraph; now rewrite !item_lookup by lia).
    apply yields_result. begin py_check.
    eapply (twp_call _ _ (eq NoFault)); [|intros ? <-; run].
    { unfold py_question_rule. now rewrite Hkind, Hheld, Hxy, Hanchors. }
    eapply (twp_call _ _ (eq false)); [now rewrite Hkind | intros ? <-; run].
    eapply (twp_call _ _ (eq (NoFault, spanned))).
    2: { intros ? <-. run. unfold py_follows, py_implies, py_claim_of. now rewrite Hkind. }
    unfold py_kind_rule. rewrite Hkind, Hlisted, Hup, Halpha. cbn [Z.eqb]. unfold yields. run.
    eapply (twp_call _ _ (eq NoFault)); [|intros ? <-; run].
    { begin py_listing_rule. passes first_stranger_complete. apply vertices_within. }
    pass (yields_known _ _ _ (matching_rule_complete _)
      (matching_rule_ok _ _ _ Hn vertices_within)).
    intros [verdict place] [[-> Hplace] Hmatched]. destruct Hmatched as [[_ Hback] _]; [easy|]. run.
    pose proof (is_graph_renamed _ _ _ _ Hback Hgraph) as Hnamed.
    eapply twp_call; [apply yields_known; [apply renumbered_complete | apply renumbered_ok]|].
    { intros w ([a b] & Hedge%Hnamed & Hw)%in_flat_map. cbn in Hw. lia. }
    intros ends [Hlength Hpairs%(f_equal pairs)]. run.
    rewrite (pairs_renumbered n) in Hpairs by (apply graph_ends; now rewrite pairs_ends_of).
    rewrite pairs_ends_of, (renamed_back n) in Hpairs by easy.
    unfold renamed in Hlength. rewrite size_ends_of, size_map in Hlength.
    destruct (py_FlatCertificate'cross_edges flat). cbn in Hcross. injection Hcross as -> -> -> ->.
    passes check_hierarchy_complete. lia.
  Qed.
End Accepted.
