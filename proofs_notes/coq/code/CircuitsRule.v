(** circuits.py's circuits_rule: its four parts together. *)

From Laman Require Export Independence RealArcs VirtualArcs.

Section CircuitsRule.
  Variables (n : Z) (ends : list Z) (flat : py_FlatCertificate).
  Notation circuits := (py_FlatCertificate'circuits flat).
  Notation arcs := (py_FlatCertificate'arcs flat).
  Notation start := (start_in circuits).
  Notation count := (rows_in circuits).
  Notation vertex := (vertex_in circuits).
  Notation head := (head_in arcs).

  Record circuits_shown (first : list Z) : Prop := {
    shown_laid_out : laid_out n circuits;
    shown_circuits : forall c, 0 <= c < count -> is_circuit n vertex head (start c) (start (c + 1));
    shown_drawn : drawn_from count start vertex head (real_in arcs) (pairs ends);
    shown_size : size first = count;
    shown_knit : knit_regions n circuits arcs first count
  }.

  Lemma circuits_rule_ok fuel : is_graph n (pairs ends) ->
    gives (py_circuits_rule fuel n ends flat (ints count 0)) (fun '(v, first) =>
      v = NoFault -> circuits_shown first).
  Proof.
    intro Hgraph. start py_circuits_rule. rule sets_rule_ok as Hsets.
    rule arcs_rule_ok as (Hlaid & Harcs & Hright). rule independence_rule_ok as Hcircuits.
    rule real_arcs_rule_ok as Hdrawn.
    call virtual_arcs_rule_ok; [rewrite size_ints; apply Z.max_r, Hlaid|].
    intros [v first] Hregions. go. now intros [Hsize Hknit]%Hregions.
  Qed.
End CircuitsRule.
