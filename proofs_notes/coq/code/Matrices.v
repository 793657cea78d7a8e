(** matrices.py: sparse matrices, their echelons and their products. *)

From Laman Require Export Logic Linear Kernel.

Section Sparse.
  Variables start column value : list Z.

  Definition in_row (r t : Z) : Prop := start @ r <= t < start @ (r + 1).
  Definition row_times (r : Z) (x : vector) : Z :=
    sum (fun t => value @ t * x (column @ t)) (range (start @ r) (start @ (r + 1))).
  Definition coefficient (r c : Z) : Z := row_times r (unit_at c).

  Definition is_matrix (count columns : Z) : Prop :=
    size start = count + 1 /\ forall r, 0 <= r < count ->
      0 <= start @ r /\ forall t, in_row r t -> 0 <= column @ t < columns.

  Lemma row_times_dense count columns r x : is_matrix count columns -> 0 <= r < count ->
    row_times r x = sum (fun c => x c * coefficient r c) (range 0 columns).
  Proof.
    intros [_ Hrows] [_ Hrow]%Hrows. unfold coefficient, row_times. rewrite sum_exchange.
    apply sum_ext. intros t Ht%In_range%Hrow. f_equal.
    rewrite (sum_at _ _ _ (column @ t)); unfold unit_at; intros; cases; lia.
  Qed.

  Lemma coefficient_absent r c : (forall t, in_row r t -> column @ t <> c) -> coefficient r c = 0.
  Proof. intro Hnone. apply sum_zero. intros t Ht%In_range%Hnone. unfold unit_at. cases; lia. Qed.

  Definition row_rises (r : Z) : Prop :=
    forall t u, start @ r <= t < u -> u < start @ (r + 1) -> column @ t < column @ u.

  Record ascending (count columns : Z) : Prop := {
    ascending_matrix : is_matrix count columns;
    ascending_ends : 0 <= count /\ start @ 0 = 0 /\ start @ count = size column;
    ascending_starts : forall q r, 0 <= q <= r -> r <= count -> start @ q <= start @ r;
    ascending_rows : forall r, 0 <= r < count -> row_rises r }.

  Lemma rises_order r t u : row_rises r -> in_row r t -> in_row r u ->
    (t < u <-> column @ t < column @ u) /\ (t = u <-> column @ t = column @ u).
  Proof.
    unfold in_row. intros Hrises Ht Hu. pose proof (Hrises t u). pose proof (Hrises u t).
    destruct (Z.eq_dec t u) as [->|]; lia.
  Qed.

  Definition all_nonzero : Prop := forall t, 0 <= t < size column -> value @ t <> 0.

  Section Ascending.
    Variables count columns : Z.
    Hypothesis Hascending : ascending count columns.

    Lemma in_some_row t : 0 <= t < size column <-> exists r, 0 <= r < count /\ in_row r t.
    Proof.
      destruct Hascending as [_ (Hcount & Hfirst & <-) Hstarts _]. unfold in_row. split.
      - clear Hascending Hstarts. revert count Hcount. refine (natlike_ind _ _ _); [lia|].
        unfold Z.succ. intros r Hr IH Ht. destruct (Z.lt_ge_cases t (start @ r)).
        + destruct IH as [q Hq]; [|exists q]; lia.
        + exists r. lia.
      - intros (r & Hr & Ht). pose proof (Hstarts 0 r). pose proof (Hstarts (r + 1) count). lia.
    Qed.

    Lemma coefficient_present r t : all_nonzero -> 0 <= r < count -> in_row r t ->
      coefficient r (column @ t) <> 0.
    Proof.
      intros Hvalues Hr Ht. unfold coefficient, row_times, unit_at. rewrite (sum_at _ _ _ t Ht).
      - rewrite Z.eqb_refl, Z.mul_1_r. apply Hvalues, in_some_row. eauto.
      - intros u Hu. pose proof (rises_order r t u (ascending_rows _ _ Hascending r Hr) Ht Hu).
        cases; lia.
    Qed.

    Definition some_row_ends (c : Z) : Prop :=
      exists r, 0 <= r < count /\ start @ r < start @ (r + 1) /\ column @ (start @ (r + 1) - 1) = c.

    Lemma row_ends_at c : all_nonzero -> some_row_ends c ->
      exists r, 0 <= r < count /\ ends_at (coefficient r) c.
    Proof.
      intros Hvalues (r & Hr & Hfilled & <-). exists r. split; [easy|].
      assert (Hlast : in_row r (start @ (r + 1) - 1)) by (unfold in_row; lia).
      split; [now apply coefficient_present|]. intros j Hj. apply coefficient_absent. intros t Ht.
      pose proof (rises_order r _ t (ascending_rows _ _ Hascending r Hr) Hlast Ht). red in Ht. lia.
    Qed.
  End Ascending.
End Sparse.

Notation on_rows f rows := (f (py_Rows'start rows) (py_Rows'entries rows)) (only parsing).

Lemma is_ascending_ok fuel rows count columns :
  gives (py_is_ascending fuel rows count columns) (fun yes =>
    yes = true -> on_rows ascending rows count columns).
Proof.
  destruct rows as [first column]. unfold py_is_ascending. cbn [py_Rows'start py_Rows'entries].
  start py_is_ascending; try easy. assert (0 <= count) by lia.
  (* Each row so far rises within the columns. *)
  apply (wp_each _ (fun r => first @ r <= first @ (r + 1) /\ (0 <= first @ r ->
    row_rises first column r /\ forall t, in_row first r t -> 0 <= column @ t < columns))).
  - intros r Hr. go; [easy|]. apply (wp_range _ (fun i least => 0 <= first @ r -> 0 <= least /\
      forall t, first @ r <= t < i -> 0 <= column @ t < least /\ column @ t < columns /\
        forall u, t < u < i -> column @ t < column @ u)).
    + split; lia.
    + intros i least Hi Hbefore. go; try easy. intro Hstart. rewrite wrapped_nonneg in * by lia.
      destruct (Hbefore Hstart) as [Hleast Hrises]. split; [lia|]. intros t Ht.
      destruct (Z.eq_dec t i) as [->|]; [repeat split; lia|].
      destruct (Hrises t) as (? & ? & Hlater); [lia|].
      repeat split; try lia. intros u Hu. destruct (Z.eq_dec u i) as [->|]; [|apply Hlater]; lia.
    + intros least Hrow. go. split; [easy|]. intros [_ Hrises]%Hrow. unfold in_row.
      split; [intros t u Ht Hu; apply Hrises; lia | intros t Ht; destruct (Hrises t); lia].
  - intro Hrows. go. intros _.
    assert (Hstarts : forall q r, 0 <= q <= r -> r <= count -> first @ q <= first @ r).
    { intros q r [Hq Hr]. pattern r. revert r Hr. apply Z.le_ind; [now intros ? ? -> | easy |].
      unfold Z.succ. intros r Hr IH Hless. destruct (Hrows r); lia. }
    assert (Hstart : forall r, 0 <= r < count -> 0 <= first @ r)
      by (intros r Hr; specialize (Hstarts 0 r); lia).
    split; [split; [easy|] | easy | easy |]; intros r Hr; [split; [auto|]|]; apply Hrows; auto.
Qed.

Lemma has_values_ok fuel rows value : gives (py_has_values fuel rows value) (fun yes =>
  yes = true -> all_nonzero (py_Rows'entries rows) value).
Proof.
  start py_has_values.
  (* No value so far is 0. *)
  apply (wp_items _ (fun i _ => forall t, 0 <= t < i -> value @ t <> 0)); [lia | |].
  - intros i [] Hi Hbefore. go; [easy|]. intros t Ht.
    destruct (Z.eq_dec t i) as [->|]; [easy | apply Hbefore; lia].
  - intros [] Hall. go. intros Hsize%Z.eqb_eq. red. now rewrite <- Hsize.
Qed.

Lemma count_leading_ok fuel rows value count columns :
  on_rows ascending rows count columns -> all_nonzero (py_Rows'entries rows) value ->
  gives (py_count_leading fuel rows columns) (fun leading =>
    exists ends, leading = how_many ends (range 0 columns) /\ forall c, ends c = true ->
      exists r, 0 <= r < count /\ ends_at (on_rows coefficient rows value r) c).
Proof.
  intros Hascending Hvalues. pose proof Hascending as [[Hsize Hrows] _ _ _]. start py_count_leading.
  (* The flags are 0 or 1, the count is that of the ones, and a row ends at each of those. *)
  apply (wp_range _ (fun _ '(flags, leading) =>
    leading = sum (lookup NOBODY flags) (range 0 columns) /\ forall c, 0 <= c < columns ->
      flags @ c = 0 \/ flags @ c = 1 /\ on_rows some_row_ends rows count c)).
  - split; [symmetry; apply sum_zero; intros c Hc%In_range | intros; left]; items.
  - intros r [flags leading] Hr [-> Hflags]. destruct (Hrows r) as [Hstart Hrow]; [lia|].
    pose proof (Hrow ((py_Rows'start rows) @ (r + 1) - 1)) as Hlast. unfold in_row in Hlast.
    go; [|easy]. set (last := (py_Rows'entries rows) @ _) in *. split.
    + rewrite <- (sum_ext (fun c => flags @ c + unit_at last c * (1 - flags @ c))
        (lookup _ (set _ _ _))).
      * rewrite sum_plus. f_equal. rewrite (sum_at _ _ _ last); unfold unit_at; intros; cases; lia.
      * intros. unfold unit_at. arrays. cases; lia.
    + intros c Hc. arrays. cases; [|auto]. right. split; [easy|]. exists r. lia.
  - intros [flags leading] [-> Hflags]. go.
    exists (fun c => in_range columns c && (flags @ c =? 1)). split.
    + rewrite <- sum_counts. apply sum_ext. intros c Hc%In_range.
      rewrite (proj2 (in_range_spec _ _) Hc). now destruct (Hflags c Hc) as [->|[-> _]].
    + intros c [Hc%in_range_spec Hone%Z.eqb_eq]%andb_prop.
      destruct (Hflags c Hc) as [|[_ Hends]]; [lia|]. now apply (row_ends_at _ _ _ _ columns).
Qed.

Lemma first_nonzero_row_ok fuel first column value first' column' value' count inner columns :
  is_matrix first column count inner -> is_matrix first' column' inner columns ->
  gives (py_first_nonzero_row fuel first column value first' column' value' columns) (fun r =>
    r = NOBODY -> forall r c, 0 <= r < count -> 0 <= c < columns ->
      sum (fun j => coefficient first' column' value' j c * coefficient first column value r j)
        (range 0 inner) = 0).
Proof.
  intros Hleft [_ Hright]. pose proof Hleft as [Hsize Hrows]. start py_first_nonzero_row.
  pose (right c j := coefficient first' column' value' j c).
  (* The totals are 0, as are the rows of the product so far. *)
  apply (wp_range _ (fun k totals => forall c, 0 <= c < columns -> totals @ c = 0 /\
    forall r, 0 <= r < k -> row_times first column value r (right c) = 0)).
  { split; [items | lia]. }
  2: { intros totals Hall. go. intros _ r c Hr Hc.
       rewrite <- (row_times_dense _ _ _ count _ _ (right c)) by easy. apply Hall; lia. }
  intros r clean Hr Hclean. destruct (Hrows r) as [Hstart Hrow]; [lia|]. go.
  (* The totals hold what the entries before i add to the row of the product. *)
  apply (wp_range _ (fun i totals => forall c, 0 <= c < columns ->
    totals @ c = sum (fun t => value @ t * right c (column @ t)) (range (first @ r) i))).
  { intros c Hc. rewrite sum_empty by easy. now apply Hclean. }
  { intros i before Hi Hbefore. pose proof (Hrow i Hi) as Hj.
    destruct (Hright _ Hj) as [? Hits]. go.
    apply (wp_range _ (fun t totals => forall c, 0 <= c < columns -> totals @ c = before @ c +
      value @ i * sum (fun u => value' @ u * unit_at c (column' @ u))
                      (range (first' @ (column @ i)) t))).
    - intros. rewrite sum_empty; lia.
    - intros t totals Ht Htotals. pose proof (Hits t Ht). go. intros c Hc.
      rewrite sum_last by lia. unfold unit_at at 2. specialize (Htotals c Hc). arrays.
      cases; subst; lia.
    - intros totals Htotals. go. intros c Hc.
      now rewrite sum_last, Htotals, Hbefore, range_max by lia. }
  intros totals Htotals. rewrite range_max in Htotals. go.
  (* Each total that was added to is 0. *)
  apply (wp_each _ (fun i => forall t, in_row first' (column @ i) t -> totals @ (column' @ t) = 0)).
  { intros i Hi. pose proof (Hrow i Hi) as Hj. destruct (Hright _ Hj) as [? Hits]. go.
    apply (wp_each _ (fun t => totals @ (column' @ t) = 0)); [|now intro; go].
    intros t Ht. pose proof (Hits t Ht). go; lia. }
  intro Htouched. go. intros c Hc. assert (Hzero : totals @ c = 0).
  { destruct (Z.eq_dec (totals @ c) 0) as [|Hnot]; [easy|]. rewrite Htotals by easy.
    apply sum_zero. intros i Hi%In_range. unfold right. rewrite coefficient_absent; [lia|].
    intros t Ht%(Htouched i Hi). congruence. }
  split; [easy|]. intros q Hq.
  destruct (Z.eq_dec q r) as [->|]; [now rewrite Htotals in Hzero | apply Hclean; lia].
Qed.
