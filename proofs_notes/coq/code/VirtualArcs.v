(** circuits.py's virtual_arcs_rule and mark_region: each circuit's region is knit, and so firm. *)

From Laman Require Export Arcs.

Section VirtualArcs.
  Variables (n : Z) (circuits arcs : py_Rows).
  Notation start := (start_in circuits).
  Notation count := (rows_in circuits).
  Notation vertex := (vertex_in circuits).
  Notation head := (head_in arcs).
  Notation knit := (knit n count start vertex head (real_in arcs)).
  Notation arcs_of c := (range (2 * start c + 2) (2 * start (c + 1))).
  Notation ends_of_arc a := [vertex (a / 2); vertex (head a)].

  (** The vertices of the circuits from b to c. *)
  Definition stretch (b c : Z) : list Z := map vertex (range (start b) (start (c + 1))).
  Definition knit_regions (first : list Z) (k : Z) : Prop :=
    forall c, 0 <= c < k -> 0 <= first @ c <= c /\ knit (stretch (first @ c) c).

  Hypothesis Hlaid : laid_out n circuits.

  Lemma mark_region_ok fuel first c before mark : 0 <= c < count -> 0 <= first @ c <= c ->
    gives (py_mark_region fuel circuits first c before mark) (fun '(_, marks) =>
      forall v, marks @ v = before @ v \/ marks @ v = mark /\ In v (stretch (first @ c) c)).
  Proof.
    intros Hc Hfirst. pose proof (circuit_within _ _ Hlaid (first @ c)) as Hwithin.
    start py_mark_region.
    (* Only vertices of the region have been marked. *)
    apply (wp_range _ (fun _ marks =>
      forall v, marks @ v = before @ v \/ marks @ v = mark /\ In v (stretch (first @ c) c))).
    - auto.
    - intros s marks Hs Hmarks. pose proof (slot_has_vertex _ _ Hlaid s) as Hvertex.
      assert (Hin : In (vertex s) (stretch (first @ c) c)) by now apply in_map, In_range.
      go. intro v. items.
    - intros marks Hmarks. now go.
  Qed.

  Hypothesis Hright : forall c, 0 <= c < count -> arcs_right circuits arcs c.
  Hypothesis Hcircuits :
    forall c, 0 <= c < count -> is_circuit n vertex head (start c) (start (c + 1)).

  (** The region before b joins the stretch from b to c, if it holds an arc of c. *)
  Lemma absorbed earlier b c a : 0 <= earlier < b -> b <= c < count ->
    In a (arcs_of c) -> incl (ends_of_arc a) (stretch earlier (b - 1)) ->
    knit (stretch earlier (b - 1)) -> knit (stretch b c) -> knit (stretch earlier c).
  Proof.
    intros Hearlier Hb Ha%In_range Hshared Hbefore Hafter.
    assert (Hc : 0 <= c < count) by lia. pose proof (circuit_within _ _ Hlaid c Hc) as Hwithin.
    destruct (arc_ends _ _ _ _ _ (Hcircuits c Hc) a Ha)
      as (Htail%In_range & Hhead%In_range & Hloop).
    assert (Horder : start earlier <= start b <= start c)
      by (split; apply (starts_ordered _ _ Hlaid); lia).
    unfold stretch in *. rewrite Z.sub_add in *. rewrite (range_app _ (start b)), map_app by lia.
    apply (knit_union _ _ _ _ _ _ _ _ (vertex (a / 2)) (vertex (head a))); try assumption.
    1, 2: apply (slot_has_vertex _ _ Hlaid); lia.
    intros v [<-|[<-|[]]]; apply in_map, In_range; lia.
  Qed.

  Lemma virtual_arcs_rule_ok fuel before : size before = count ->
    gives (py_virtual_arcs_rule fuel circuits arcs before) (fun '(v, first) =>
      v = NoFault -> size first = count /\ knit_regions first count).
  Proof.
    intro Hcount. pose proof (some_start _ _ Hlaid) as Hsome. start py_virtual_arcs_rule.
    rewrite Hcount.
    (* The regions before c are knit, and `used_by` names only those circuits. *)
    loop (fun c '(first, used_by) =>
      size first = count /\ knit_regions first c /\ forall e, used_by @ e < c).
    { split; [easy|]. split; [intros c Hc; lia | intro e; items]. }
    2: { intros [first used_by] (Hsize & Hknit & _). now go. }
    intros c [first used0] Hc (Hsize & Hknit & Hold).
    pose proof (circuit_within _ _ Hlaid c Hc) as Hwithin.
    destruct (Hright c Hc) as [[Hnone Hneither] Hwidths [Hheads _ _]]. go.
    pose (lies_in a e := 0 <= e < c /\ incl (ends_of_arc a) (stretch (first @ e) e)).
    (* Each virtual arc before a lies in an earlier region, and each region that c uses has one. *)
    loop (fun a used_by =>
      (forall b, 2 * start c + 2 <= b < a -> real_in arcs b = false -> exists e, lies_in b e) /\
      forall e, used_by @ e < c \/ used_by @ e = c /\ exists b, In b (arcs_of c) /\ lies_in b e).
    { split; [lia | auto]. }
    { intros a used_by Ha [Hvirtual Hused]. go. call width_ok. intros ? ->.
      destruct (Z.eq_dec (width arcs a) 4) as [Hfour|Hother].
      2: { go; [easy..|]. split; [|easy]. intros b Hb Hreal. apply Hvirtual; [|easy].
           apply Z.eqb_neq in Hreal. specialize (Hwidths b).
           assert (b <> a) by (intros ->; lia). lia. }
      assert (Harc : 2 * start c + 2 <= a < 2 * start (c + 1))
        by (assert (a <> 2 * start c /\ a <> 2 * start c + 1) by (split; congruence); lia).
      specialize (Hheads a Harc). unfold head_in in Hheads.
      (* So that `go` sees that the earlier region's slots are not negative. *)
      remember (wrapped (py_Rows'entries arcs) (start_in arcs a + 1)) as earlier eqn:Hearlier.
      assert (Hlow : 0 <= earlier < c -> 0 <= first @ earlier /\ 0 <= start (first @ earlier)).
      { intro He. destruct (Hknit earlier He) as [Hfirst _].
        pose proof (circuit_within _ _ Hlaid (first @ earlier)). lia. }
      rewrite Hearlier in Hlow. go; [|easy]. rewrite <- Hearlier in *.
      assert (Hlies : lies_in a earlier).
      { split; [lia|]. intros v [<-|[<-|[]]]; apply in_map_iff;
          (eexists; split; [eassumption | apply In_range; lia]). }
      split.
      - intros b Hb. destruct (Z.eq_dec b a) as [->|]; [eauto | apply Hvirtual; lia].
      - intro d. rewrite lookup_set by easy. destruct (Z.eqb_spec d earlier) as [->|]; [|easy].
        right. split; [easy|]. exists a. now rewrite In_range. }
    intros used_by [Hvirtual Hused]. go.
    (* The circuits from b to c are knit together. *)
    apply (wp_while _ (fun b => 0 <= b <= c /\ knit (stretch b c))).
    { split; [lia|]. apply knit_circuit; auto.
      intros a Ha%In_range (e & [_ He]%Hknit & Hends)%Hvirtual; eauto using knit_incl. }
    intros b [Hb Hstretch].
    assert (Hdone : size (set first c b) = count /\ knit_regions (set first c b) (c + 1) /\
                    forall e, used_by @ e < c + 1).
    { split; [now rewrite size_set|]. split; [|intro e; destruct (Hused e) as [|[]]; lia].
      intros d Hd. rewrite lookup_set by lia.
      destruct (Z.eqb_spec d c) as [->|]; [easy | apply Hknit; lia]. }
    go; [|exact Hdone..].
    destruct (Hused (b - 1)) as [|(_ & a & Ha & [Hfirst Hregion]%Hknit & Hends)]; [lia|].
    split; [lia|]. apply (absorbed _ b c a); (assumption || lia).
  Qed.
End VirtualArcs.
