(** splitting_forest.py's preorder lists the vertices of a forest in preorder. *)

From Laman Require Export Clock Search.

Lemma forest_parents n up trees : is_forest n up trees -> forall v, 0 <= v < n -> -1 <= up v < n.
Proof. intros [_ [depth Hdepth]] v Hv. specialize (Hdepth v Hv). lia. Qed.

Lemma last_child_next up p v w :
  last_child up p v w -> last_child up p (v + 1) (if p =? up v then v else w).
Proof.
  intros (Hw & Hchild & Hlast). destruct (Z.eqb_spec p (up v)); (split; [lia|]); (split; [auto|]);
    intros c Hc; [lia|]. destruct (Z.eq_dec c v); [congruence | apply Hlast; lia].
Qed.

Lemma preorder_ok fuel n up trees order : is_forest n up trees -> 0 < n -> size order = n ->
  takes (py_preorder fuel (table n up) order) (fun '(_, order) steps =>
    size order = n /\ steps <= 16 * n + 1 /\
    exists place, placed n up n (lookup NOBODY order) place).
Proof.
  intros Hforest Hn Hsize. pose proof (forest_parents _ _ _ Hforest) as Hup.
  enter py_preorder. rewrite size_table, Z.max_r by lia. exec.
  (* The vertices before v are chained to their siblings, from the largest down. *)
  apply (cwp_range _ (fun v '(first_child, next_sibling, first_root) now =>
    (size first_child = n /\ size next_sibling = n /\ now <= 2 * n + 5 * v) /\
    last_child up NOBODY v first_root /\
    (forall p, 0 <= p < n -> last_child up p v (first_child @ p)) /\
    forall w, 0 <= w < v -> last_child up (up w) w (next_sibling @ w))); [lia | | |].
  { parts; intros; arrays; repeat split; lia. }
  { intros v [[first_child next_sibling] first_root] now Hv (Hsizes & Hroot & Hfirst & Hnext).
    specialize (Hup v Hv). ahead. rewrite lookup_table by easy.
    apply last_child_next in Hroot as Hroots.
    exec; parts; try (cases; (easy || lia)).
    1, 3: intros p Hp; pose proof (last_child_next _ _ _ _ (Hfirst p Hp)); arrays; cases;
      (easy || lia).
    all: intros w Hw; arrays; destruct (Z.eqb_spec w v) as [->|]; [|apply Hnext; lia].
    - congruence.
    - apply Hfirst. lia. }
  intros [[first_child next_sibling] first_root] start (Hsizes & Hroot & Hfirst & Hnext). exec.
  (* i vertices are in order, and the stack holds the way to all others. *)
  apply (cwp_range _ (fun i '(order, to_do) now => exists place stack, to_do = rev stack /\
    (size order = n /\ now <= start + 1 + 9 * i) /\ placed n up i (lookup NOBODY order) place /\
    stacked n up place stack /\ none_forgotten n up place stack)); [lia | | |].
  - destruct Hroot as (Hrange & Hroot & Hlast). destruct Hforest as [_ [depth Hdepth]].
    assert (Hsome : first_root <> NOBODY).
    { intros ->. refine (finite_induction n depth (fun _ => False) _ 0 _); [|lia].
      intros v Hv IH. destruct (Hdepth v Hv) as [Hnone|[]]; [apply (Hlast v); lia | eauto]. }
    exists (fun _ => NOBODY), [first_root]. parts.
    + split; try (intros; lia); [split; [easy | lia] | now apply how_many_none].
    + repeat split; (easy || lia).
    + intros w Hw _ Hparent. exists first_root. specialize (Hlast w). split; [now left | lia].
  - clear order Hsize.
    intros i [order to_do] now Hi (place & [|v rest] & -> & Hnow & Hplaced & Hstack & Hnone).
    { now destruct (stack_not_empty _ _ _ _ _ _ Hforest Hplaced). }
    pose proof (proj1 (proj1 Hstack)) as Hv. specialize (Hnext v Hv). specialize (Hfirst v Hv).
    pose proof (stacked_next _ _ _ _ _ _ _ Hplaced Hstack _ _ Hnext Hfirst) as Hmore.
    pose proof (none_forgotten_next _ _ _ _ _ _ _ Hplaced Hstack _ _ Hnext Hfirst Hnone) as Hall.
    exec; eexists _, _; (split; [|split; [in_bounds | split; [|split; eassumption]]]).
    1, 3, 5, 7: unfold push; cases; (easy || lia).
    all: eapply placed_next; [eassumption.. | intro; apply lookup_set; lia].
  - intros [final to_do] now (place & _ & _ & Hnow & Hplaced & _). exec. parts. eauto.
Qed.
