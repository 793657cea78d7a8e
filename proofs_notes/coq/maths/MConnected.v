(** A region is M-connected, and no M-connected graph leaves a set of a cover that is tight. *)

From Laman Require Export Anchors DirectSums.

Theorem knit_connected n m count start vertex head real edges H :
  m <= n -> drawn_from count start vertex head real edges ->
  knit m count start vertex head real (range 0 m) ->
  is_graph m H -> (forall e, has_pair edges e -> has_pair H e) -> m_connected n H.
Proof.
  intros Hm Hdrawn Hknit [Hsome Hwithin] Hpairs one other Hall Hsum.
  assert (Hgraph : is_graph n (one ++ other))
    by (split; [lia | intros u v; rewrite Hall; intros He%Hwithin; lia]).
  destruct (basis_exists n one) as [B HB]; [eauto using is_graph_part, part_of_left|].
  destruct (basis_exists n other) as [C HC]; [eauto using is_graph_part, part_of_right|].
  pose proof HB as (HB_part & HB_graph & HB_sparse%sparse_on_range & HB_spans); [|easy].
  pose proof HC as (HC_part & HC_graph & HC_sparse%sparse_on_range & HC_spans); [|easy].
  assert (Hskew : sparse_on (range 0 n) (B ++ C))
    by (apply sparse_on_range; auto using is_graph_app).
  (* One of the two bases spans every pair, so the other spans no edge. *)
  assert (Hnone : forall u v, In (u, v) (one ++ other) ->
            incl [u; v] (range 0 m) /\ (spans n B (u, v) -> spans n C (u, v) -> False)).
  { intros u v. rewrite Hall. intros He%Hwithin. split; [|apply not_both; (easy || lia)].
    intros w [<-|[<-|[]]]; now apply In_range. }
  eapply (one_sided_knit n B C) in Hknit as [Hbraces|Hbraces]; try eassumption.
  - right. destruct other as [|[u v] other]; [easy|].
    destruct (Hnone u v) as [Hends []]; eauto with datatypes.
    apply braces_pair. eauto using braces_incl.
  - left. destruct one as [|[u v] one]; [easy|].
    destruct (Hnone u v) as [Hends []]; eauto with datatypes.
    apply braces_pair. eauto using braces_incl.
  - intros e (f & Hf & Hsame)%Hpairs. rewrite <- Hall in Hf.
    apply in_app_or in Hf as [Hf|Hf]; [left; apply (spans_pair n B one) |
      right; apply (spans_pair n C other)]; (easy || now exists f).
Qed.

(** A cover is tight if it adds up to the rank. Each of its sets then splits a basis in two. *)
Lemma tight_cover_splits n edges cover Y :
  is_graph n edges -> is_cover n edges cover -> rank_at_least n edges (cover_sum cover) ->
  In Y cover -> exists B C, is_graph n B /\ is_graph n C /\ sparse_on (range 0 n) (B ++ C) /\
    tight n B (fun v => mem v Y) /\
    forall e, has_pair edges e -> holds (fun v => mem v Y) e = false -> spans n C e.
Proof.
  intros Hgraph [Hsets Hcovered] (basis & Hpart & Hsparse & Hsize) HY.
  pose proof (Hsets Y HY) as Hset. set (y v := mem v Y).
  apply in_split in HY as (before & after & ->).
  replace (cover_sum _) with (2 * size Y - 3 + cover_sum (before ++ after)) in Hsize
    by (clear; unfold cover_sum; induction before; cbn [app]; rewrite !sum_cons; lia).
  pose (beyond e := In e edges /\ holds y e = false).
  assert (Hrest : forall D, sparse n D -> (forall e, In e D -> beyond e) ->
                            size D <= cover_sum (before ++ after)).
  { intros D HD Hbeyond. apply (cover_bound n D); [| | apply part_of_self | easy].
    - intros X HX%in_app_or. apply Hsets, in_or_app. cbn [In]. tauto.
    - intros u v [(X & [->|HX]%in_elt_inv & Hu & Hv)%Hcovered Hout]%Hbeyond; [|now exists X].
      apply mem_In in Hu, Hv. unfold holds, y in Hout. cbn [fst snd] in Hout.
      now rewrite Hu, Hv in Hout. }
  destruct (sorted_out (fun e => holds y e = true) beyond basis) as (B & C & Hall & HinB & HinC).
  { intros e He%(part_of_In _ _ _ Hpart). unfold beyond. destruct (holds y e); auto. }
  assert (Hboth : part_of (B ++ C) basis) by (exists []; now rewrite app_nil_r).
  apply (sparse_part _ _ _ Hboth) in Hsparse.
  assert (Hboth_graph : is_graph n (B ++ C)) by eauto using is_graph_part.
  assert (HB : is_graph n B) by eauto using is_graph_part, part_of_left.
  assert (HC : is_graph n C) by eauto using is_graph_part, part_of_right.
  pose proof (sparse_part _ _ _ (part_of_right B C) Hsparse) as HC_sparse.
  (* Neither B nor C has more than its share of the sum, so each has just that. *)
  pose proof (sparse_part _ _ _ (part_of_left B C) Hsparse Y Hset) as HB_size.
  pose proof (Hrest C HC_sparse HinC) as HC_size.
  rewrite <- (size_permuted _ _ Hall), size_app in Hsize.
  apply how_many_all in HinB. rewrite spanned_edges_in in HB_size. fold y in HB_size.
  exists B, C. do 2 (split; [easy|]). split; [now apply sparse_on_range|]. split.
  - unfold tight, edges_in in *. unfold y at 1 3. rewrite (how_many_vertex_set n Y Hset).
    split; [apply Hset | lia].
  - intros e (f & Hf & Hsame) Hout. rewrite <- (holds_undirected _ _ _ Hsame) in Hout.
    destruct (spans_dec n C HC f) as [(X & HX & Hin)|Hfree].
    { exists X. now rewrite <- (holds_undirected _ _ _ Hsame). }
    enough (Hmore : size (f :: C) <= cover_sum (before ++ after))
      by (rewrite size_cons in Hmore; unfold edges_in in HB_size; lia).
    apply Hrest; [|now intros g [<-|Hg%HinC]].
    apply sparse_on_range; [|now apply sparse_with; [apply sparse_on_range|]].
    split; [apply HC|]. intros u v [->|He]; [now apply Hgraph | now apply HC].
Qed.

Section Split.
  Variables (n : Z) (B C : list edge) (Y : Z -> bool).
  Hypotheses (HB : is_graph n B) (HC : is_graph n C) (Hskew : sparse_on (range 0 n) (B ++ C)).
  Hypothesis Htight : tight n B Y.

  Theorem connected_stays H e : is_graph n H -> m_connected n H ->
    (forall f, In f H -> holds Y f = false -> spans n C f) ->
    In e H -> holds Y e = true -> forall f, In f H -> holds Y f = true.
  Proof.
    intros Hgraph Hconnected Hspans He Hin.
    destruct (sorted_out (fun f => holds Y f = true) (fun f => holds Y f = false) H)
      as (one & other & Hall & Hone & Hother); [intros f _; destruct (holds Y f); auto|].
    assert (part_of one H /\ part_of other H) as [Hleft Hright]
      by (split; [exists other | exists one; rewrite Permutation_app_comm]; easy).
    destruct (Hconnected one other Hall) as [->| ->].
    - intros a b Ha Hb Ha_sparse Hb_sparse.
      apply (skew_sparse n B C); eauto using is_graph_part, part_of_In.
      + intros f Hf. exists Y. eauto using part_of_In.
      + intros f Hf. apply Hspans; eauto using part_of_In.
    - rewrite <- Hall in He. now rewrite Hother in Hin.
    - intro f. rewrite <- Hall, app_nil_r. apply Hone.
  Qed.

  (** The complete graph on four vertices is a circuit, so it is not split either. *)
  Lemma four_stay w : 3 <= w < n ->
    (forall u v, 0 <= u < v -> u < 3 -> v < 3 \/ v = w -> Y u && Y v = false -> spans n C (u, v)) ->
    Y 0 = true -> Y 1 = true -> Y 2 && Y w = true.
  Proof.
    intros Hw Hspans Hzero Hone. apply not_false_is_true. intro Hsplit.
    pose (four := [(0, 1); (0, 2); (1, 2); (0, w); (1, w); (2, w)]).
    pose (these := filter (holds Y) four). pose (those := filter (fun e => negb (holds Y e)) four).
    assert (Hfour : forall u v, In (u, v) four -> 0 <= u < v /\ u < 3 /\ (v < 3 \/ v = w))
      by (intros u v He; repeat destruct He as [[= <- <-]|He]; (easy || lia)).
    assert (Hparts : sparse_on [0; 1; 2; w] these /\ sparse_on [0; 1; 2; w] those /\
                     size these + size those = 6).
    { unfold these, those, four, sparse_on, edges_in, how_many, holds. cbn [filter fst snd].
      rewrite Hzero, Hone. destruct (Y 2), (Y w); [easy|..]; cbn [andb negb filter fst snd];
        repeat split; intro X; now destruct (X 0), (X 1), (X 2), (X w). }
    destruct Hparts as (Hthese & Hthose & Hsix).
    enough (size these + size those <= 2 * 4 - 3) by lia.
    apply (skew_bound n B C HB HC Hskew [0; 1; 2; w]); try assumption.
    - split; [repeat constructor | split; [|easy]]; cbn [In]; lia.
    - intros u v [[He%Hfour _]%filter_In|[He%Hfour _]%filter_In]%in_app_or; cbn [In]; lia.
    - intros e [_ He]%filter_In. now exists Y.
    - intros [u v] [He%Hfour Hout%negb_true_iff]%filter_In. now apply Hspans.
  Qed.
End Split.
