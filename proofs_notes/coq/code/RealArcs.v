(** circuits.py's real_arcs_rule: the real arcs are different copies of the graph's edges. *)

From Laman Require Export Arcs Filling Surplus.

Section RealArcs.
  Variables (n : Z) (ends : list Z) (circuits arcs : py_Rows).
  Notation start := (start_in circuits).
  Notation count := (rows_in circuits).
  Notation slots := (slots_in circuits).
  Notation vertex := (vertex_in circuits).
  Notation head := (head_in arcs).
  Notation real := (real_in arcs).
  Hypothesis Hgraph : is_graph n (pairs ends).
  Hypothesis Hlaid : laid_out n circuits.
  Hypothesis Harcs : rows_in arcs = 2 * slots.
  Hypothesis Hright : forall c, 0 <= c < count -> arcs_right circuits arcs c.
  Hypothesis Hcircuits :
    forall c, 0 <= c < count -> is_circuit n vertex head (start c) (start (c + 1)).

  Lemma real_ends a : 0 <= a < 2 * slots -> width arcs a = 1 ->
    0 <= head a < slots /\ vertex (a / 2) <> vertex (head a).
  Proof.
    intros Ha Hreal. destruct (slot_in_circuit _ _ Hlaid (a / 2)) as (c & Hc & Htail); [lia|].
    destruct (none_from_first _ _ _ (Hright c Hc)) as [Hone Hother].
    assert (a <> 2 * start c /\ a <> 2 * start c + 1) by (split; congruence).
    destruct (arc_ends _ _ _ _ _ (Hcircuits c Hc) a) as (_ & Hhead%In_range & Hloop); [lia|].
    apply (circuit_within _ _ Hlaid) in Hc. lia.
  Qed.

  Definition real_before (a : Z) : list edge :=
    map (arc_edge vertex head) (filter real (range 0 a)).

  Lemma real_before_next a : 0 <= a ->
    real_before (a + 1) =
      real_before a ++ if width arcs a =? 1 then [arc_edge vertex head a] else [].
  Proof.
    intro. unfold real_before. rewrite range_last, filter_app, map_app by easy. cbn [filter].
    unfold real_in at 2. now cases.
  Qed.

  Lemma real_graph : is_graph n (real_before (2 * slots)).
  Proof.
    split; [apply Hgraph|].
    intros u v (a & [= <- <-] & [Ha%In_range Hreal%Z.eqb_eq]%filter_In)%in_map_iff.
    destruct (real_ends a Ha Hreal).
    split; [|split; [|easy]]; apply (slot_has_vertex _ _ Hlaid); lia.
  Qed.

  Lemma real_arcs_rule_ok fuel : accepts_only (py_real_arcs_rule fuel n ends circuits arcs)
    (drawn_from count start vertex head real (pairs ends)).
  Proof.
    start py_real_arcs_rule. rewrite Harcs.
    (* The real arcs before a are counted. *)
    loop (fun a total => total = size (real_before a)); [easy | |].
    { intros a total Ha ->. go. widths; rewrite real_before_next, size_app by easy; cases;
        (easy || apply Zplus_0_r_reverse). }
    intros total ->. go.
    (* The k real arcs before a are filled in. *)
    loop (fun a '(listed, k) => size listed = 2 * size (real_before (2 * slots)) /\
                                k = size (real_before a) /\ filled listed (real_before a)).
    { split; [rewrite size_ints; unfold size; lia | easy]. }
    { intros a [listed k] Ha (Hroom & Hk & Hfilled).
      assert (Hsome : 0 <= k) by (rewrite Hk; apply size_nonneg).
      pose proof (real_ends a Ha) as Hends. unfold head_in in Hends.
      go. widths; rewrite real_before_next by easy; cases; try easy; [|now rewrite app_nil_r].
      sizes. split; [easy|]. split; [now rewrite size_app, <- Hk | now apply filled_next]. }
    intros [listed k] (Hroom & _ & Hlisted%filled_all); [|easy]. go.
    call (surplus_ok fuel n);
      [apply graph_ends; rewrite Hlisted; apply real_graph | now apply graph_ends|].
    intros i Hpart. go. rewrite Hlisted in Hpart. eexists. split; [now apply Hpart|].
    intros c a Hc%(circuit_within _ _ Hlaid) Ha%In_range Hreal. apply filter_In.
    split; [apply In_range; lia | easy].
  Qed.
End RealArcs.
