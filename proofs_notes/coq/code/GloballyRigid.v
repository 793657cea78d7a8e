(** global_rigidity.py's globally_rigid_rule: 3-connected, and rigid without any one pair. *)

From Laman Require Export CircuitsRule Cut Fan.

Definition one_region n ends flat first : Prop :=
  let circuits := py_FlatCertificate'circuits flat in let last := rows_in circuits - 1 in
  circuits_shown n ends flat first /\ 0 <= last /\
  (forall c, 0 <= c <= last -> width circuits c <> 2) /\
  incl (range 0 n) (stretch circuits (first @ last) last).

Lemma rigid_without n ends flat first u v :
  is_graph n (pairs ends) -> one_region n ends flat first ->
  has_rank n (without u v (pairs ends)) (2 * n - 3).
Proof.
  intros [Hn Hedges] ([_ Hcircuits Hdrawn _ Hknit] & Hlast & Hlarge & Hall).
  set (circuits := py_FlatCertificate'circuits flat) in *.
  apply rigid_if_braced. { split; [easy|]. now intros a b [Hab%Hedges _]%filter_In. }
  destruct (Hknit (rows_in circuits - 1)) as [_ Hregion%knit_firm]; [lia|].
  apply (firm_incl _ _ _ _ _ _ _ _ Hall Hregion).
  apply (spares_without_pair n _ _ _ _ _ (pairs ends) (u, v)); [easy.. | |].
  - intros c Hc. specialize (Hlarge c). unfold width in Hlarge.
    rewrite !wrapped_nonneg in Hlarge; lia.
  - intros [a b] Hab Hother. apply filter_In. split; [easy|]. cbn in Hother.
    cases; subst; try easy; now rewrite Z.min_comm, Z.max_comm in Hother.
Qed.

Lemma one_region_rule_ok fuel n ends flat : is_graph n (pairs ends) ->
  accepts_only (py_one_region_rule fuel n ends flat) (exists first, one_region n ends flat first).
Proof.
  intro Hgraph. pose proof (proj1 Hgraph) as Hn. start py_one_region_rule.
  call circuits_rule_ok. intros [verdict first] Hshown. go. specialize (Hshown eq_refl).
  pose proof Hshown as [Hlaid _ _ Hsize Hknit]. rewrite Hsize.
  set (circuits := py_FlatCertificate'circuits flat) in *.
  (* No circuit so far is a pair. *)
  apply (wp_each _ (fun c => width circuits c <> 2)); [intros c Hc; go; now widths|].
  intro Hno_pair. go.
  - call (mark_region_ok n); [lia | apply Hknit; lia|]. intros [[] inside] Hmarks. go.
    (* Each vertex so far is marked. *)
    apply (wp_each _ (fun v => inside @ v <> 0)); [intros v Hv; now go|].
    intro Hmarked. go. exists first. split; [easy|]. fold circuits. split; [lia | split].
    + intros c Hc. apply Hno_pair. lia.
    + intros w Hw%In_range. destruct (Hmarks w) as [Hold|[_ Hin]]; [|easy].
      rewrite lookup_ints in Hold by lia. now apply Hmarked in Hw.
  - (* With no circuit, no vertex is marked, so the loop ends in a fault. *)
    apply (wp_each _ (fun _ => False)); [|intro Hnone; destruct (Hnone 0); lia].
    intros v Hv. go. rewrite lookup_ints in * by lia. easy.
Qed.

Lemma globally_rigid_rule_ok fuel n ends flat : is_graph n (pairs ends) ->
  accepts_only (py_globally_rigid_rule fuel n ends flat)
    (4 <= n /\ 2 * n - 3 < size (pairs ends) /\ three_connected n (pairs ends) /\
     forall u v, has_rank n (without u v (pairs ends)) (2 * n - 3)).
Proof.
  intro Hgraph. pose proof (graph_ends _ _ Hgraph) as Hends. start py_globally_rigid_rule.
  call is_overcounted_ok. intros large Hlarge. go. destruct Hlarge as [Hfour Hmany]; [easy|].
  rule one_region_rule_ok as [first Hregion]. rule fan_rule_ok as Hfans; [lia|].
  eauto 6 using fans_connect, rigid_without.
Qed.
