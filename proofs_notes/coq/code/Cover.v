(** rank.py from rank_at_most on: the rows are vertex sets that hold every edge, and their sum. *)

From Laman Require Export Chains Covers.

Section Cover.
  Variables (n : Z) (ends : list Z) (cover : py_Rows).
  Notation start_of := (lookup NOBODY (py_Rows'start cover)).
  Notation entry := (wrapped (py_Rows'entries cover)).
  Notation count := (size (py_Rows'start cover) - 1).

  (** A row may begin at a negative index. It is then what Python reads there. *)
  Definition row (s : Z) : list Z := map entry (range (start_of s) (start_of (s + 1))).
  Definition rows (k : Z) : list (list Z) := map row (below k).
  Notation together := (together (rows count)).

  Lemma size_row s : size (row s) = Z.max 0 (start_of (s + 1) - start_of s).
  Proof. unfold row. now rewrite size_map, size_range. Qed.

  Lemma In_row s i : start_of s <= i < start_of (s + 1) -> In (entry i) (row s).
  Proof. intro. now apply in_map, In_range. Qed.

  Lemma in_one_row s u v : 0 <= s < count -> In u (row s) -> In v (row s) -> together u v.
  Proof. intros Hs Hu Hv. exists (row s). split; [now apply in_map, In_below | easy]. Qed.

  Section Ticks.
    Hypothesis Hends : ends_within n ends.
    Hypothesis Hsets : forall s, 0 <= s < count -> vertex_set n (row s).

    Lemma entry_is_vertex s i : 0 <= s < count -> start_of s <= i < start_of (s + 1) ->
      0 <= entry i < n.
    Proof. intros Hs Hi. now apply (Hsets s Hs), In_row. Qed.

    Lemma mark_members_ok fuel s before mark : 0 <= s < count ->
      gives (py_mark_members fuel cover s before mark) (fun '(_, marks) =>
        forall v, marks @ v = before @ v \/ marks @ v = mark /\ In v (row s)).
    Proof.
      intro Hs. start py_mark_members.
      (* Only members of the set have been marked. *)
      apply (wp_range _ (fun _ marks =>
        forall v, marks @ v = before @ v \/ marks @ v = mark /\ In v (row s))).
      - auto.
      - intros i marks Hi Hmarks. pose proof (entry_is_vertex s i Hs Hi).
        pose proof (In_row s i Hi).
        go. intro v. items.
      - intros marks Hmarks. now go.
    Qed.

    (** Each edge with a tick lies within a row. *)
    Definition well_ticked (covered : list Z) : Prop :=
      size covered = count_of ends /\
      forall k, 0 <= k < count_of ends -> covered @ k <> 0 -> together (low ends k) (high ends k).

    Lemma tick_edges_ok fuel u first following marks mark covered :
      chained ends n (count_of ends) first following -> 0 <= u < n ->
      (forall v, marks @ v = mark -> together u v) -> well_ticked covered ->
      gives (py_tick_edges fuel ends (first @ u) following marks mark covered) (fun '(_, ticked) =>
        well_ticked ticked).
    Proof.
      intros Hchained Hu Hmarks Hticked. start py_tick_edges.
      (* The ticks are right, and the rest of the chain is edges from u. *)
      apply (wp_while _ (fun '(p, covered) => well_ticked covered /\
        exists todo, chain ends following p todo /\ forall k, In k todo -> low ends k = u)).
      { split; [easy|]. eexists. split; [now apply Hchained | now intros k Hk%In_edges_from]. }
      intros [p ticked] ([Hsize Hticks] & [|k todo] & Hchain & Hfrom); cbn [chain] in Hchain.
      { go; (easy || lia). }
      destruct Hchain as (Hp & Hk & Hend & Hhigh & Hrest).
      go; try lia; (split; [|exists todo; auto with datatypes]); [|easy].
      split; [items|]. intros i Hi. arrays. cases; [intros _ | auto].
      replace i with k by lia. rewrite Hfrom, <- Hend; auto with datatypes.
    Qed.

    (** From this cell on, the chain uses only cells that are taken, for sets that hold u. *)
    Inductive waiting (cells : Z) (next_cell set_in : list Z) (u : Z) : Z -> Prop :=
    | no_cell : waiting cells next_cell set_in u NOBODY
    | one_cell cell :
        0 <= cell < cells -> 0 <= set_in @ cell < count -> In u (row (set_in @ cell)) ->
        waiting cells next_cell set_in u (next_cell @ cell) ->
        waiting cells next_cell set_in u cell.

    Lemma waiting_kept cells next_cell set_in u cell a b :
      0 <= cells < size next_cell -> 0 <= cells < size set_in ->
      waiting cells next_cell set_in u cell ->
      waiting (cells + 1) (set next_cell cells a) (set set_in cells b) u cell.
    Proof. intros Hnext Hset. induction 1; constructor; arrays; cases; (easy || lia). Qed.

    Definition all_waiting first_cell next_cell set_in cells : Prop :=
      0 <= cells /\ forall u, waiting cells next_cell set_in u (first_cell @ u).

    Lemma covered_edges_ok fuel : gives (py_covered_edges fuel n ends cover) well_ticked.
    Proof.
      start py_covered_edges. call chain_edges_ok. intros [following first] Hchained. go.
      (* The degrees only choose between two ways that are both right. *)
      apply (wp_items _ (fun _ _ => True)); [easy | intros; now go |]. intros degree _. go.
      (* The ticks and the chains of cells are right, and a vertex's mark is a set that holds it. *)
      apply (wp_range _ (fun _ '(covered, first_cell, next_cell, set_in, cells, in_set) =>
        well_ticked covered /\ all_waiting first_cell next_cell set_in cells /\
        forall v, in_set @ v = NOBODY \/ In v (row (in_set @ v)))).
      { split; [|split]; [split; [rewrite size_ints; unfold size; lia|] | split; [easy|] |];
          intro; intros; arrays; auto using no_cell; try lia.
        now rewrite lookup_ints in * by lia. }
      { intros s [[[[[covered0 first_cell0] next_cell0] set_in0] cells0] before] Hs
          (Hticked0 & Hwaiting0 & Hbefore).
        go. call mark_members_ok. intros [[] in_set] Hmarked. go.
        assert (Hin_set : forall v, in_set @ v = NOBODY \/ In v (row (in_set @ v)))
          by (intro v; destruct (Hmarked v) as [->|[-> Hv]]; auto).
        (* The same holds from one member to the next. *)
        apply (wp_range _ (fun _ '(covered, first_cell, next_cell, set_in, cells) =>
          well_ticked covered /\ all_waiting first_cell next_cell set_in cells)); [easy | |].
        2: { intros [[[[covered first_cell] next_cell] set_in] cells] [Hticked Hwaiting]. now go. }
        intros i [[[[covered first_cell] next_cell] set_in] cells] Hi (Hticked & Hcells & Hwaiting).
        pose proof (entry_is_vertex s i Hs Hi) as Hvertex. pose proof (In_row s i Hi) as Hmember.
        go.
        - call tick_edges_ok; [|intros [[] ticked] Hnow; now go].
          intros v Hv. apply (in_one_row s); auto. destruct (Hin_set v); [lia | congruence].
        - split; [easy|]. split; [lia|]. intro u. arrays.
          cases; [subst u | apply waiting_kept; auto].
          apply one_cell; arrays; rewrite ?Z.eqb_refl; (lia || auto). apply waiting_kept; auto. }
      intros [[[[[covered0 first_cell] next_cell] set_in] cells] in_set]
        (Hticked0 & [_ Hwaiting] & _). go.
      pose (well_marked marks := forall v, marks @ v = NOBODY \/ together (marks @ v) v).
      (* The ticks are right, and a mark names a vertex that shares a set with the marked one. *)
      apply (wp_range _ (fun _ '(covered, marks) => well_ticked covered /\ well_marked marks)).
      { split; [easy|]. intro v. items. }
      2: { intros [covered marks] [Hticked _]. now go. }
      intros u [covered marks0] Hu [Hticked Hmarks0]. go.
      (* The marks stay right along u's chain of cells. *)
      apply (wp_while _ (fun '(marks, cell) =>
        well_marked marks /\ waiting cells next_cell set_in u cell)); [now auto|].
      intros [marks cell] [Hmarks Hcell].
      destruct Hcell as [|cell Htaken Hs Hmember Hlater]; go; try lia.
      - call tick_edges_ok; [|intros [[] ticked] Hnow; now go].
        intros v Hv. destruct (Hmarks v); [lia | congruence].
      - call mark_members_ok. intros [[] more] Hmore. go. split; [|easy].
        intro v. destruct (Hmore v) as [->|[-> Hv]]; eauto using in_one_row.
    Qed.
  End Ticks.

  Lemma sets_rule_ok fuel :
    accepts_only (py_sets_rule fuel n cover) (forall s, 0 <= s < count -> vertex_set n (row s)).
  Proof.
    start py_sets_rule.
    (* The rows before s are vertex sets. *)
    apply (wp_range _ (fun s _ => forall r, 0 <= r < s -> vertex_set n (row r))); [lia | |].
    2: { intros last_set Hsets. go. intros s Hs. apply Hsets. lia. }
    intros s last_set0 Hs Hsets. go.
    (* The entries of row s before i are distinct vertices, and each is marked with s. *)
    loop (fun i last_set => NoDup (map entry (range (start_of s) i)) /\
      forall v, In v (map entry (range (start_of s) i)) -> 0 <= v < n /\ last_set @ v = s).
    - rewrite range_empty by easy. split; [constructor | easy].
    - intros i last_set Hi [Hdistinct Hmarked]. go.
      rewrite range_last, map_app by easy. cbn [map]. split.
      + rewrite <- Permutation_cons_append. constructor; [intros Hagain%Hmarked; lia | easy].
      + intros v [Hv%Hmarked|[<-|[]]]%in_app_iff; items.
    - intros last_set [Hdistinct Hmarked]. go.
      intros r Hr. destruct (Z.eq_dec r s) as [->|]; [|apply Hsets; lia].
      split; [easy|]. split; [apply Hmarked | rewrite size_row; lia].
  Qed.

  Lemma sum_of_sets_ok fuel : (forall s, 0 <= s < count -> vertex_set n (row s)) ->
    gives (py_sum_of_sets fuel cover) (fun total => total = cover_sum (rows count)).
  Proof.
    intro Hsets. start py_sum_of_sets.
    (* The total is that of the rows before s. *)
    apply (wp_range _ (fun s total => total = cover_sum (rows s))); [easy | |].
    - intros s total Hs ->. go. destruct (Hsets s Hs) as (_ & _ & Htwo).
      unfold rows, cover_sum. rewrite below_next by easy. cbn [map]. rewrite sum_cons.
      rewrite size_row in *. lia.
    - intros total ->. go. destruct (Z.max_spec 0 count) as [[_ ->]|[Hnone ->]]; [easy|].
      unfold rows, below. now rewrite (range_empty 0 count).
  Qed.

  Lemma together_low_high k :
    together (low ends k) (high ends k) <-> together (ends @ (2 * k)) (ends @ (2 * k + 1)).
  Proof.
    unfold low, high. destruct (Z.le_ge_cases (ends @ (2 * k)) (ends @ (2 * k + 1)));
      [now rewrite Z.min_l, Z.max_r | rewrite Z.min_r, Z.max_l by easy].
    split; intros (X & HX); now exists X.
  Qed.

  Lemma rank_at_most_ok fuel rank : ends_within n ends ->
    accepts_only (py_rank_at_most fuel n ends rank cover)
      (is_cover n (pairs ends) (rows count) /\ cover_sum (rows count) = rank).
  Proof.
    intro Hends. start py_rank_at_most. rule sets_rule_ok as Hsets.
    call sum_of_sets_ok. intros total Htotal. go.
    call covered_edges_ok. intros covered [Hsize Hticks]. go.
    (* Each edge so far has a tick. *)
    apply (wp_each _ (fun k => covered @ k <> 0)); [intros k Hk; now go|].
    rewrite Hsize. intro Hall. go. split; [split | lia].
    - intros X (s & <- & Hs%In_below)%in_map_iff. auto.
    - intros u v (k & [<- <-]%pair_equal_spec & Hk)%In_pairs. apply together_low_high. auto.
  Qed.
End Cover.
