(** Which nodes are located does not depend on how the vertices are numbered. *)

From Laman Require Export Anchored Renaming.

Section OneWay.
  Variables (n : Z) (f g : Z -> Z).
  Hypotheses (Hf : undone_by n f g) (Hg : undone_by n g f).

  Lemma m_connected_renamed H : is_graph n H -> m_connected n H -> m_connected n (renamed f H).
  Proof.
    intros Hgraph Hconnected new_one new_other (all & Hmapped & Hall)%Permutation_map_inv Hsum.
    symmetry in Hmapped, Hall. apply map_eq_app in Hmapped as (one & other & -> & <- & <-).
    destruct (Hconnected one other Hall) as [->| ->]; auto.
    assert (Hboth : is_graph n (one ++ other))
      by (split; [apply Hgraph | intros u v; rewrite Hall; apply Hgraph]).
    intros a b Ha Hb Ha_sparse Hb_sparse.
    assert (is_graph n a /\ is_graph n b) as []
      by (split; eauto using is_graph_part, part_of_left, part_of_right).
    apply (sparse_before_renaming n f g); auto using is_graph_app. unfold renamed. rewrite map_app.
    apply Hsum; auto using part_of_map; now apply (sparse_renamed n f g).
  Qed.

  Lemma In_renamed edges u v : In (u, v) edges -> In (f u, f v) (renamed f edges).
  Proof. apply (in_map (fun '(u, v) => (f u, f v)) edges (u, v)). Qed.

  Lemma located_after_renaming edges anchors v :
    is_graph n edges -> (forall u, In u anchors -> 0 <= u < n) -> 0 <= v < n ->
    located n edges anchors v -> located n (renamed f edges) (map f anchors) (f v).
  Proof.
    intros Hgraph Hanchors Hv [Hanchor|(H & Hsub & Hconnected & Hpaths)]; [left; now apply in_map|].
    pose proof (subgraph_is_graph n edges anchors H Hgraph Hanchors Hsub) as HH.
    destruct Hsub as (Hdistinct & Hsimple & Hjoined & Hedges).
    pose proof (renamed_back n f g H Hf HH) as Hback.
    right. exists (renamed f H). split; [|split; [now apply m_connected_renamed|]].
    - split; [rewrite <- Hback in Hdistinct; now apply NoDup_map_inv in Hdistinct|].
      split; [|split].
      + intros x y Hthere%(in_map (fun '(u, v) => (g u, g v)))
          Hagain%(in_map (fun '(u, v) => (g u, g v))).
        rewrite <- Hback in Hsimple. now apply (Hsimple (g x) (g y)).
      + intros ? ? (x & <- & Hx)%in_map_iff (y & <- & Hy)%in_map_iff Hother.
        destruct (Hjoined x y); [congruence.. | left | right]; now apply In_renamed.
      + intros ? ? ([x y] & [= <- <-] & [[He|He]|[Hx Hy]]%Hedges)%in_map_iff;
          unfold adjacent; auto using In_renamed, in_map.
    - intros (a & b & side & Hother & Hside & Hfar & Hsides). apply Hpaths.
      assert (Hothers : forall u, 0 <= u < n ->
                u <> new_name n g a /\ u <> new_name n g b <-> f u <> a /\ f u <> b).
      { intros u [Hu Hsame]%Hf. rewrite <- Hsame at 1 2.
        now rewrite <- !Z.eqb_neq, !(new_name_equal n g f). }
      exists (new_name n g a), (new_name n g b), (fun u => side (f u)).
      split; [now apply Hothers|]. split; [easy|]. split.
      + intros u Hu Hanchor. apply Hfar; [apply Hothers|]; auto using in_map.
      + intros u w Hu Hw He. destruct (proj2 HH u w He) as (Hu_within & Hw_within & _).
        apply Hsides; [now apply Hothers.. | now apply In_renamed].
  Qed.
End OneWay.

Theorem located_renamed n f g edges anchors v : undone_by n f g -> undone_by n g f ->
  is_graph n edges -> (forall u, In u anchors -> 0 <= u < n) -> 0 <= v < n ->
  located n (renamed f edges) (map f anchors) (f v) <-> located n edges anchors v.
Proof.
  intros Hf Hg Hgraph Hanchors Hv. split; [|now apply (located_after_renaming n f g)].
  destruct (Hf v Hv) as [Hnew Hback].
  intros Hlocated%(located_after_renaming n g f); eauto using is_graph_renamed.
  - rewrite (renamed_back n), Hback, map_map, (map_ext_in _ (fun u => u)), map_id in Hlocated;
      [easy | now intros u Hu%Hanchors%Hf | easy..].
  - now intros ? (u & <- & Hu%Hanchors%Hf)%in_map_iff.
Qed.
