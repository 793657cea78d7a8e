(** elimination.py: the first rows settle the unknowns of the steps. *)

From Laman Require Export Matrices Matching.

Lemma residue_ok fuel x m : gives (py_residue fuel x m) (fun r => exists q, x = r + q * m).
Proof. start py_residue. exists (x / m). ring. Qed.

Lemma gives_for_all {A R} (body : outcome Empty_set R) (P : A -> Prop) (result : A -> R -> Prop) :
  (forall a, P a -> gives body (result a)) -> gives body (fun r => forall a, P a -> result a r).
Proof. destruct body as [[]| | |]; cbn; auto. Qed.

Section Steps.
  (** In some solution, w k is the value of step k's unknown. *)
  Variables (plan : py_Elimination) (w : vector).
  Notation M := (py_Elimination'modulus plan).
  Notation steps := (size (py_Elimination'order plan)).
  Notation from := (py_Rows'start (py_Elimination'pattern plan)).
  Notation listed := (py_Rows'entries (py_Elimination'pattern plan)).
  Hypothesis Hpattern : ascending from listed steps steps.

  (** The value of row k, from the place i of its pattern on. *)
  Definition row_from (k i : Z) (row : list Z) : Z :=
    sum (fun t => row @ (listed @ t) * w (listed @ t)) (range i (from @ (k + 1))).
  Definition solved_part (solved : list Z) (a b : Z) : Z :=
    sum (fun t => solved @ t * w (listed @ t)) (range a b).

  (** Step e's unknown is known in terms of the later ones, by the entries from i on. *)
  Definition is_solved (solved : list Z) (e i : Z) : Prop :=
    from @ e <= i /\ (forall t, i <= t < from @ (e + 1) -> e < listed @ t < steps) /\
    (M | solved_part solved i (from @ (e + 1)) - w e).
  Definition is_open (opened : list Z) (k : Z) : Prop :=
    forall j, opened @ j = k -> exists t, in_row from k t /\ listed @ t = j.

  Lemma pattern_row k : 0 <= k < steps ->
    0 <= from @ k <= from @ (k + 1) /\ forall t, in_row from k t -> 0 <= listed @ t < steps.
  Proof.
    intro Hk. destruct Hpattern as [[_ Hrows] _ Hstarts _]. specialize (Hstarts k (k + 1)).
    destruct (Hrows k Hk). split; [lia | easy].
  Qed.

  Lemma pattern_order k t u : 0 <= k < steps -> in_row from k t -> in_row from k u ->
    (t < u <-> listed @ t < listed @ u) /\ (t = u <-> listed @ t = listed @ u).
  Proof. intro. now apply rises_order, Hpattern. Qed.

  Lemma row_from_added k i t row d : 0 <= k < steps -> from @ k <= i <= t -> t < from @ (k + 1) ->
    0 <= listed @ t < size row ->
    row_from k i (set row (listed @ t) (row @ (listed @ t) + d)) =
      row_from k i row + d * w (listed @ t).
  Proof.
    intros Hk Hi Ht Hj. unfold row_from.
    rewrite (sum_ext _ (fun u =>
      row @ (listed @ u) * w (listed @ u) + unit_at t u * d * w (listed @ u))).
    - rewrite sum_plus. f_equal. rewrite (sum_at _ _ _ t); unfold unit_at; intros; cases; lia.
    - intros u Hu%In_range. destruct (pattern_order k u t) as [_ Hsame]; try (red; lia); [easy|].
      unfold unit_at. arrays. cases; subst; lia.
  Qed.

  Lemma substitute_ok fuel k i row opened solved later :
    0 <= k < steps -> in_row from k i -> is_open opened k ->
    is_solved solved (listed @ i) (later @ (listed @ i)) -> (M | row_from k i row) ->
    gives (py_substitute fuel plan (listed @ i) k row opened solved later) (fun '(j, new) =>
      j = NOBODY -> (M | row_from k (i + 1) new)).
  Proof.
    intros Hk Hi Hopen (Hfrom & Hlater & a & Ha) [b Hb].
    unfold row_from in Hb. rewrite sum_first in Hb by apply Hi. fold (row_from k (i + 1) row) in Hb.
    pose proof (proj2 (pattern_row k Hk) i Hi) as He. destruct (pattern_row _ He) as [? _].
    start py_substitute. call residue_ok. intros factor [q Hq]. go. set (e := listed @ i) in *.
    (* The row has gained the factor times the solution's entries before t. *)
    apply (wp_range _ (fun t new => (M | row_from k (i + 1) new - row_from k (i + 1) row -
                                         factor * solved_part solved (later @ e) t))).
    - exists 0. unfold solved_part. rewrite sum_empty; lia.
    - intros t new Ht [c Hc]. specialize (Hlater t Ht). unfold solved_part in *. go.
      + destruct (Hopen (listed @ t)) as (u & Hu & Hsame); [easy|].
        pose proof (pattern_order k i u Hk Hi Hu). unfold in_row in *. exists c.
        rewrite sum_last, <- Hsame, row_from_added by lia. lia.
      + call residue_ok. intros rest [d Hd]. go; [|lia]. exists (c - d * w (listed @ t)).
        rewrite sum_last by lia. apply (f_equal (Z.mul (w (listed @ t)))) in Hd. subst rest. lia.
    - intros new [c Hc]. go. intros _. unfold solved_part in *. rewrite range_max in Hc.
      exists (c + b + factor * a - q * w e). apply (f_equal (Z.mul factor)) in Ha.
      rewrite Hq in Hb. lia.
  Qed.

  (** Substitute backwards. *)
  Lemma all_divisible solved later : (forall e, 0 <= e < steps -> is_solved solved e (later @ e)) ->
    forall e, 0 <= e < steps -> (M | w e).
  Proof.
    intro Hsolved. apply (finite_induction _ Z.opp). intros e He IH.
    destruct (Hsolved e He) as (_ & Hlater & Hequal). revert Hequal. unfold solved_part.
    setoid_rewrite <- In_range in Hlater at 1. induction (range _ _) as [|t l IHl]; intros [a Ha].
    - exists (- a). cbn in Ha. lia.
    - apply IHl; [auto with datatypes|]. rewrite sum_cons in Ha. specialize (Hlater t (in_eq _ _)).
      destruct (IH (listed @ t)) as [b Hb]; [lia..|]. exists (a - solved @ t * b).
      rewrite Hb in Ha. lia.
  Qed.

  Lemma steps_rule_ok fuel first column value step count unknowns x :
    is_matrix first column count unknowns -> steps <= count ->
    (forall c, 0 <= c < unknowns ->
       step @ c = NOBODY /\ x c = 0 \/ 0 <= step @ c /\ x c = w (step @ c)) ->
    (forall k, 0 <= k < steps -> row_times first column value k x = 0) ->
    accepts_only (py_steps_rule fuel first column value step plan)
      (forall e, 0 <= e < steps -> (M | w e)).
  Proof.
    intros [_ Hrows] Hcount Hstep Hx. start py_steps_rule.
    (* The steps before k are solved, and only they have opened anything. *)
    loop (fun k '(_, opened, solved, later) => (forall j, opened @ j < k) /\
            forall e, 0 <= e < k -> is_solved solved e (later @ e)).
    { split; [intro; items | lia]. }
    2: { intros [[[row opened] solved] later] [_ Hsolved]. go.
         now apply (all_divisible solved later). }
    intros k [[[row0 opened0] solved] later] Hk [Hbefore Hsolved].
    destruct (pattern_row k Hk) as [Hfrom Hlisted].
    destruct (Hrows k) as [Hfirst Hcolumns]; [lia|]. go.
    (* Only the pattern is open, and the row is 0 on it as far as t. *)
    loop (fun t '(row, opened) => (forall j, opened @ j <= k) /\ is_open opened k /\
            forall u, from @ k <= u < t -> row @ (listed @ u) = 0).
    { repeat split; [| |lia]; intro j; specialize (Hbefore j); lia. }
    { intros t [row opened] Ht (Hmost & Hopen & Hzero). pose proof (Hlisted t Ht). go.
      repeat split; intro j; arrays; cases; eauto with zarith.
      intro. apply Hzero. destruct (Z.eq_dec j t); [congruence | lia]. }
    intros [row1 opened] (Hmost & Hopen & Hzero). go.
    destruct (Hopen k) as (pivot & Hpivot & Hisk); [easy|].
    (* The row has the matrix's entries before t. *)
    apply (wp_range _ (fun t row => (M | row_from k (from @ k) row -
      sum (fun u => value @ u * x (column @ u)) (range (first @ k) t)))).
    { exists 0. unfold row_from. rewrite (sum_empty _ (first @ k)), sum_zero; [easy | | easy].
      now intros u ->%In_range%Hzero. }
    { intros t row Ht [a Ha]. pose proof (Hcolumns t Ht) as Hc. rewrite sum_last by lia.
      destruct (Hstep _ Hc) as [[Hnone ->]|[Hsome ->]]; go; try lia; [exists a; lia|].
      call residue_ok. intros rest [q Hq]. go.
      - exists (a - q * w (step @ (column @ t))). rewrite Hq. subst rest. lia.
      - destruct (Hopen (step @ (column @ t))) as (u & Hu & Hsame); [easy|]. exists a. red in Hu.
        rewrite <- Hsame, row_from_added; lia. }
    intros row2 Hloaded. rewrite range_max in Hloaded.
    fold (row_times first column value k x) in Hloaded.
    rewrite Hx, Z.sub_0_r in Hloaded by easy. go.
    (* From i on, which is not past the pivot, the row is still an equation of the solution. *)
    apply (wp_while _ (fun '(row, i) => from @ k <= i <= pivot /\ (M | row_from k i row))).
    { split; [red in Hpivot; lia | easy]. }
    intros [row i] [Hi Hrow]. assert (Hin : in_row from k i) by (red in Hpivot |- *; lia).
    pose proof (pattern_order k i pivot Hk Hin Hpivot) as Horder. pose proof (Hlisted i Hin). go.
    { call substitute_ok; [apply Hsolved; lia|]. intros [j new] Hnew. go. split; [lia | auto]. }
    assert (i = pivot) as -> by lia. clear Horder Hin. red in Hpivot.
    call residue_ok. intros rest [q Hq]. go.
    set (inverse := (py_Elimination'inverses plan) @ k) in *.
    (* The earlier solutions are kept, and this one is the row times the inverse, as far as t. *)
    loop (fun t new => (forall u, u <= pivot -> new @ u = solved @ u) /\
      (M | solved_part new (pivot + 1) t -
           inverse * sum (fun u => row @ (listed @ u) * w (listed @ u)) (range (pivot + 1) t))).
    { split; [easy|]. exists 0. unfold solved_part. rewrite !sum_empty; lia. }
    { intros t new Ht [Hkept [a Ha]]. assert (0 <= listed @ t) by (apply Hlisted; red; lia). go.
      call residue_ok. intros entry [b Hb]. go. split; [intros u Hu; items|].
      exists (a - b * w (listed @ t)). unfold solved_part in *. rewrite !sum_last by lia.
      rewrite (sum_ext _ (fun u => new @ u * w (listed @ u))) by (intros u Hu%In_range; items).
      arrays. rewrite Z.eqb_refl. apply (f_equal (Z.mul (w (listed @ t)))) in Hb.
      fold inverse in Hb. lia. }
    intros new [Hkept [a Ha]]. go. split; [intro j; specialize (Hmost j); lia|].
    intros j Hj. arrays. destruct (Z.eqb_spec j k) as [->|].
    - split; [lia|]. split.
      + intros t Ht. pose proof (pattern_order k pivot t Hk). specialize (Hlisted t).
        unfold in_row in *. lia.
      + destruct Hrow as [b Hb]. unfold row_from in Hb. rewrite sum_first, Hisk in Hb by lia.
        exists (a + inverse * b - q * w k). apply (f_equal (Z.mul inverse)) in Hb.
        apply (f_equal (Z.mul (w k))) in Hq. subst rest. lia.
    - destruct (Hsolved j) as (? & ? & Hequal); [lia|]. split; [easy|]. split; [easy|].
      pose proof (ascending_starts _ _ _ _ Hpattern (j + 1) k). unfold solved_part.
      erewrite sum_ext; [exact Hequal|]. intros t Ht%In_range. cbv beta. rewrite Hkept; lia.
  Qed.
End Steps.

(** If M divides each solution that is 0 at the free places, it divides the quotient, and so on. *)
Lemma settled_by_descent (A : Z -> vector) rows N free M : 2 <= M ->
  (forall x, solves A rows (range 0 N) x /\ is_zero free x -> forall j, 0 <= j < N -> (M | x j)) ->
  settled N (solves A rows (range 0 N)) free.
Proof.
  intros HM Hdivides x Hx Hzero j Hj%In_range.
  induction x as [x IH] using (induction_ltof1 _ (fun x : vector => Z.abs_nat (x j))).
  assert (Hexact : forall i, 0 <= i < N -> x i = M * (x i / M)).
  { intros i [q ->]%(Hdivides x); [|easy]. rewrite Z.div_mul; [ring | lia]. }
  destruct (Z.eq_dec (x j) 0); [easy|]. rewrite (Hexact j Hj), (IH (fun i => x i / M)); [lia | | |].
  - unfold ltof. specialize (Hexact j Hj). revert Hexact. generalize (x j / M). nia.
  - intros i Hi. apply (Z.mul_reg_l _ _ M); [lia|]. rewrite <- sum_times, Z.mul_0_r.
    etransitivity; [|exact (Hx i Hi)].
    apply sum_ext. intros c Hc%In_range. now rewrite Z.mul_assoc, <- Hexact.
  - now intros i ->%Hzero.
Qed.

Lemma how_many_others {A} (p : A -> bool) l :
  how_many (fun a => negb (p a)) l = size l - how_many p l.
Proof.
  induction l as [|a l IH]; [easy|]. rewrite !how_many_cons, size_cons.
  destruct (p a); cbn [negb Z.b2z]; lia.
Qed.

(** The free unknowns are those with no step. *)
Lemma pivot_rule_ok fuel first column value count N plan :
  is_matrix first column count N -> 0 <= N ->
  let r := size (py_Elimination'order plan) in
  accepts_only (py_pivot_rule fuel first column value N plan) (r <= count /\
    exists free, size free = N - r /\
      settled N (solves (coefficient first column value) (range 0 r) (range 0 N)) free).
Proof.
  intros Hmatrix HN. pose proof (proj1 Hmatrix). start py_pivot_rule.
  call first_stranger_ok. intros stranger Hwithin. go. specialize (Hwithin ltac:(easy)).
  call first_repeat_ok. intros [k step] Hplaces. go. destruct Hplaces as [_ Hplaces]; [easy|].
  call is_ascending_ok. intros yes Hpattern. go. specialize (Hpattern eq_refl).
  set (order := py_Elimination'order plan) in *.
  pose (free := filter (fun c => negb (mem c order)) (range 0 N)).
  assert (Hfree : forall c, 0 <= c < N -> step @ c = NOBODY -> In c free).
  { intros c Hc Hnone. apply filter_In.
    rewrite In_range, negb_true_iff, <- not_true_iff_false, mem_In.
    split; [easy|]. intros (i & Hi & <-)%In_array. rewrite (proj1 Hplaces) in Hnone; lia. }
  eapply wp_call.
  - apply (gives_for_all _ (fun x =>
      solves (coefficient first column value) (range 0 (size order)) (range 0 N) x /\
        is_zero free x)).
    intros x [Hx Hzero].
    apply (steps_rule_ok plan (fun k => x (order @ k)) Hpattern _ _ _ _ _ count N x);
      fold order; [easy | lia | |].
    + intros c Hc. destruct (Z.eq_dec (step @ c) NOBODY) as [|[[? _] ->]%Hplaces]; auto.
    + intros i Hi. rewrite (row_times_dense _ _ _ count N) by (easy || lia). now apply Hx, In_range.
  - intros v Hdivides. go. intro Hv. split; [lia|]. exists free. split.
    + etransitivity; [apply (how_many_others (fun c => mem c order))|].
      rewrite how_many_members, size_range; [lia | | apply NoDup_range |].
      * now apply (places_distinct _ step).
      * intros c (i & Hi & <-)%In_array. now apply In_range, Hwithin.
    + apply (settled_by_descent _ _ _ _ (py_Elimination'modulus plan)); [easy|].
      intros x Hx c Hc. destruct (Z.eq_dec (step @ c) NOBODY) as [|[Hstep <-]%Hplaces].
      * rewrite (proj2 Hx); auto using Z.divide_0_r.
      * now apply Hdivides.
Qed.
