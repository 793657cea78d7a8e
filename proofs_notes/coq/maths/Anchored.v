(** Which vertices are located, when the anchors are the first k, and are joined to the first
    three in the graph [whole]. The graph [inner] is what that has within the [region]. *)

From Laman Require Export Fans MConnected.

Lemma simple_graph edges : exists H, NoDup H /\
  forall u v, In (u, v) H <-> u < v /\ adjacent edges u v.
Proof.
  exists (nodup edge_eq_dec (filter (fun '(u, v) => u <? v) (undirected edges))).
  split; [apply NoDup_nodup|]. intros u v.
  rewrite nodup_In, filter_In, Z.ltb_lt, <- has_pair_adjacent, has_pair_undirected.
  split; [intros [He Hless] | intros [Hless He]]; rewrite Z.min_l, Z.max_r in * by lia; easy.
Qed.

Lemma subgraph_is_graph n edges anchors H : is_graph n edges ->
  (forall u, In u anchors -> 0 <= u < n) -> anchored_subgraph edges anchors H -> is_graph n H.
Proof.
  intros [Hn Hgraph] Hanchors (_ & Hsimple & _ & Hedges). split; [easy|]. intros u v He.
  assert (u <> v) by (intros ->; now apply (Hsimple v v)).
  destruct (Hedges u v He) as [[Hedge%Hgraph|Hedge%Hgraph]|[Hu%Hanchors Hv%Hanchors]]; lia.
Qed.

Section Anchored.
  Variables (n k count region : Z) (edges whole inner : list edge) (anchors : list Z).
  Hypothesis Hgraph : is_graph n edges.
  Hypothesis Horder : 3 <= k <= count /\ count <= region <= n.
  Hypothesis Hanchors : forall u, In u anchors <-> 0 <= u < k.
  Hypothesis Hwhole :
    forall u v, In (u, v) whole <-> In (u, v) edges \/ 0 <= u < Z.min v 3 /\ v < k.
  Hypothesis Hinner : forall u v, In (u, v) inner <-> In (u, v) whole /\ u < region /\ v < region.

  Lemma whole_graph : is_graph n whole.
  Proof. split; [lia|]. intros u v [He%Hgraph|He]%Hwhole; lia. Qed.

  Lemma inner_graph : is_graph region inner.
  Proof. split; [lia|]. intros u v [He%whole_graph Hbelow]%Hinner. lia. Qed.

  (** * The first [count] vertices are located *)

  Theorem fans_locate circuits start vertex head real v :
    drawn_from circuits start vertex head real inner ->
    knit region circuits start vertex head real (range 0 region) ->
    (forall u, 0 <= u < count -> has_fan region inner u) ->
    0 <= v < count -> located n edges anchors v.
  Proof.
    intros Hdrawn Hknit Hfans Hv. right.
    destruct (simple_graph (inner ++ list_prod anchors anchors)) as (H & Hdistinct & Hedges).
    assert (HH : forall u w, In (u, w) H <->
                   u < w /\ (adjacent inner u w \/ In u anchors /\ In w anchors)).
    { intros u w. rewrite Hedges. unfold adjacent, edge. rewrite !in_app_iff, !in_prod_iff. tauto. }
    assert (Hkept : forall u w, adjacent inner u w -> adjacent H u w).
    { intros u w He. assert (u < w \/ w < u)
        by (destruct He as [He|He]; apply inner_graph in He; lia).
      unfold adjacent in *. rewrite !HH. tauto. }
    exists H. split; [|split].
    - split; [easy|]. split; [|split]; intros u w.
      + intros [Hless _]%HH [Hmore _]%HH. lia.
      + intros Hu Hw Hother%Z.lt_gt_cases. unfold adjacent. rewrite !HH. tauto.
      + intros [_ [[He|He]|He]]%HH; [..|now right]; unfold adjacent; rewrite !Hanchors;
          apply Hinner in He as [[He|He]%Hwhole _]; (tauto || right; lia).
    - apply (knit_connected n region _ _ _ _ _ _ H ltac:(lia) Hdrawn Hknit).
      + split; [lia|]. intros u w [Hless [[He%inner_graph|He%inner_graph]|He]]%HH;
          rewrite ?Hanchors in He; lia.
      + intros [u w]. rewrite !has_pair_adjacent. apply Hkept.
    - intros (a & b & side & Hother & Hside & Hfar & Hsides).
      assert (exists u, 0 <= u < 3 /\ u <> a /\ u <> b) as (u & Hu)
        by (assert (0 <> a /\ 0 <> b \/ 1 <> a /\ 1 <> b \/ 2 <> a /\ 2 <> b) as [|[|]] by lia;
            [exists 0 | exists 1 | exists 2]; lia).
      enough (Hsame : side u = side v) by (rewrite Hside, Hfar in Hsame; rewrite ?Hanchors; lia).
      apply (one_side region inner count a b); try (easy || lia).
      intros x y [_ Hx] [_ Hy] [He|He]%Hkept; [|symmetry]; now apply Hsides.
  Qed.

  (** * No other is *)

  Variables (cover : list (list Z)) (gate other_gate : Z -> Z).
  Hypothesis Hcover : is_cover n whole cover.
  Hypothesis Hrank : rank_at_least n whole (cover_sum cover).
  Hypothesis Houtside : forall Y, In Y cover -> incl [0; 1; 2] Y -> forall v, In v Y -> v < region.

  Lemma within_region H : anchored_subgraph edges anchors H -> m_connected n H ->
    forall u v, In (u, v) H -> u < region /\ v < region.
  Proof.
    intros Hsub Hconnected. pose proof Hsub as (_ & _ & Hjoined & Hedges).
    apply (subgraph_is_graph n) in Hsub; [|easy | intros u Hu%Hanchors; lia].
    destruct (proj2 Hcover 0 1) as (Y & HY & Hzero%mem_In & Hone%mem_In); [apply Hwhole; lia|].
    destruct (tight_cover_splits n whole cover Y whole_graph Hcover Hrank HY)
      as (B & C & HB & HC & Hskew & Htight & Hspans). set (y v := mem v Y) in *.
    assert (Hbeyond : forall u v, adjacent whole u v -> y u && y v = false -> spans n C (u, v))
      by (intros u v He%has_pair_adjacent; exact (Hspans _ He)).
    (* With a fourth anchor, Y holds all anchors, and so the edges that [whole] leaves out. *)
    assert (Hall : forall u, 4 <= k -> 0 <= u < k -> y u = true).
    { intros u Hk Hu. assert (Hlater : y 2 && y (Z.max 3 u) = true).
      { apply (four_stay n B C); try (easy || lia). intros. apply Hbeyond; [|easy].
        left. apply Hwhole. lia. }
      apply andb_prop in Hlater as [Htwo Hlater].
      assert (u = 0 \/ u = 1 \/ u = 2 \/ u = Z.max 3 u) as [->|[->|[->| ->]]] by lia; easy. }
    assert (Hstays : forall e, In e H -> holds y e = true).
    { destruct (proj2 (has_pair_adjacent H 0 1)) as (e & He & Hsame);
        [apply Hjoined; rewrite ?Hanchors; lia|].
      apply (connected_stays n B C y HB HC Hskew Htight H e); [easy | easy | | easy |].
      - intros [u v] Huv Hout. apply Hbeyond; [|easy]. unfold adjacent. rewrite !Hwhole.
        destruct (proj2 Hsub u v Huv) as (_ & _ & Hother).
        destruct (Hedges u v Huv) as [[|]|[Hu%Hanchors Hv%Hanchors]]; [tauto..|].
        destruct (Z.le_gt_cases 4 k); [|destruct (Z.le_gt_cases u v); [left | right]; right; lia].
        unfold holds in Hout. now rewrite !Hall in Hout.
      - rewrite (holds_undirected y _ _ Hsame). now apply andb_true_intro. }
    assert (Hthree : incl [0; 1; 2] Y).
    { intros u [<-|[<-|[<-|[]]]]; apply mem_In; [easy..|].
      destruct (Hjoined 0 2) as [He|He]; rewrite ?Hanchors; try lia;
        now apply Hstays, andb_prop in He. }
    intros u v [Hu%mem_In Hv%mem_In]%Hstays%andb_prop. eauto.
  Qed.

  (** The edge from v to an earlier u leads to one of v's gates, or stays behind the same two. *)
  Definition behind_gates (u v : Z) : Prop :=
    u < count /\ (u = gate v \/ u = other_gate v) \/
    count <= u /\ gate u = gate v /\ other_gate u = other_gate v.
  Hypothesis Hgates : forall v, gate v < count /\ other_gate v < count.
  Hypothesis Hbehind : forall u v, In (u, v) inner -> count <= Z.max u v ->
    behind_gates (Z.min u v) (Z.max u v).

  Theorem gates_cut_off v : count <= v -> ~ located n edges anchors v.
  Proof.
    intros Hv [Hanchor%Hanchors|(H & Hsub & Hconnected & Hpaths)]; [lia|]. apply Hpaths.
    pose (side u := (count <=? u) && (gate u =? gate v) && (other_gate u =? other_gate v)).
    assert (Hside : forall u, side u = true <->
                      count <= u /\ gate u = gate v /\ other_gate u = other_gate v)
      by (intro u; unfold side; rewrite !andb_true_iff, !Z.eqb_eq, Z.leb_le; tauto).
    assert (Hstep : forall u w, In (u, w) inner -> u <> gate v /\ u <> other_gate v ->
                      w <> gate v /\ w <> other_gate v -> side u = side w).
    { intros u w He Hu Hw. apply eq_true_iff_eq. rewrite !Hside. specialize (Hbehind u w He).
      unfold behind_gates in Hbehind. clear - Hbehind Hu Hw. destruct (Z.le_ge_cases u w);
        [rewrite Z.min_l, Z.max_r in Hbehind | rewrite Z.min_r, Z.max_l in Hbehind]; lia. }
    exists (gate v), (other_gate v), side. split; [specialize (Hgates v); lia|].
    split; [now apply Hside|].
    assert (Hfar : forall u, In u anchors -> side u = false)
      by (intros u Hu%Hanchors; apply not_true_is_false; rewrite Hside; lia).
    split; [auto|]. intros u w Hu Hw He. destruct (within_region H Hsub Hconnected u w He).
    apply Hsub in He as [[He|He]|[]]; [|symmetry | now rewrite !Hfar];
      apply Hstep; rewrite ?Hinner, ?Hwhole; auto.
  Qed.
End Anchored.
