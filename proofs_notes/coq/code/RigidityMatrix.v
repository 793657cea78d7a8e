(** placed.py: the matrix that it writes has a row for each member of the frame. *)

From Laman Require Export Matrices Matching Statics.

(** The array has the field's two numbers for each vertex of the list. *)
Definition lists_field (vertices : list Z) (f : field) (row : list Z) : Prop :=
  forall i, 0 <= i < size vertices ->
    row @ (2 * i) = f (vertices @ i, Across) /\ row @ (2 * i + 1) = f (vertices @ i, Up).
Definition lists_supports (vertices : list Z) (F : frame) (held : list Z) : Prop :=
  size held = size vertices /\
  forall i, 0 <= i < size vertices -> held @ i = support F (vertices @ i).
Definition lists_rollers (vertices : list Z) (F : frame) (toward : list Z) : Prop :=
  forall i, 0 <= i < size vertices -> support F (vertices @ i) = 1 ->
    toward @ (2 * i) = direction F (vertices @ i, Across) /\
    toward @ (2 * i + 1) = direction F (vertices @ i, Up).

Lemma row_starts_ok fuel reactions bars : 0 <= reactions + bars ->
  gives (py_row_starts fuel reactions bars) (fun first => size first = reactions + bars + 1 /\
    forall r, 0 <= r <= reactions + bars -> first @ r = 2 * r + 2 * Z.max 0 (r - reactions)).
Proof.
  intro. start py_row_starts. rewrite size_ints, Z.max_r by lia.
  (* The starts before k are written. *)
  loop (fun k first => size first = reactions + bars + 1 /\
          forall r, 0 <= r < k -> first @ r = 2 * r + 2 * Z.max 0 (r - reactions)).
  - split; [items | lia].
  - intros k first Hk [Hsize Hdone]. go. split; [items|]. intros r Hr. specialize (Hdone r). items.
  - intros first [Hsize Hdone]. go. auto with zarith.
Qed.

Section Rows.
  Variables (F : frame) (vertices : list Z).
  Notation n := (size vertices).
  Notation unknown := (lookup (0, Across) (axes_of vertices)).
  Notation reactions := (reactions_at F vertices).
  Hypothesis Hheld : forall v, In v vertices -> 0 <= support F v <= 2.

  (** The entries from a to before b are the row of the member. *)
  Definition row_of (column value : list Z) (a b : Z) (m : member) : Prop :=
    (forall t, a <= t < b -> 0 <= column @ t < 2 * n) /\
    forall w, sum (fun t => value @ t * w (unknown (column @ t))) (range a b) = strain F m w.

  Lemma row_of_kept column value column' value' a b m : row_of column value a b m ->
    (forall t, a <= t < b -> column' @ t = column @ t /\ value' @ t = value @ t) ->
    row_of column' value' a b m.
  Proof.
    intros [Hwithin Hstrain] Hkept. split.
    - intros t Ht. rewrite (proj1 (Hkept t Ht)). auto.
    - intro w. rewrite <- Hstrain. apply sum_ext. now intros t [-> ->]%In_range%Hkept.
  Qed.

  Lemma row_of_reaction column value a i m : 0 <= i < n ->
    column @ a = 2 * i -> column @ (a + 1) = 2 * i + 1 ->
    (forall w, value @ a * w (vertices @ i, Across) + value @ (a + 1) * w (vertices @ i, Up) =
               strain F m w) ->
    row_of column value a (a + 2) m.
  Proof.
    intros Hi Hacross Hup Hstrain. split.
    - intros t Ht. assert (t = a \/ t = a + 1) as [->| ->]; lia.
    - intro w. do 2 rewrite sum_first by lia. rewrite sum_empty, Hacross, Hup, <- Hstrain by lia.
      destruct (lookup_axes_of (0, Across) vertices i Hi) as [-> ->]. ring.
  Qed.

  Definition reactions_before (i : Z) : Z := sum (fun j => support F (vertices @ j)) (range 0 i).

  Lemma size_reactions_before i : 0 <= i <= n ->
    size (reactions_at F (map (lookup NOBODY vertices) (range 0 i))) = reactions_before i.
  Proof.
    intro. rewrite size_reactions; [apply sum_map|]. intros ? (j & <- & Hj%In_range)%in_map_iff.
    apply Hheld, lookup_In. lia.
  Qed.

  Lemma lookup_reaction i k : 0 <= i < n -> 0 <= k < support F (vertices @ i) ->
    lookup (Bar 0) reactions (reactions_before i + k) =
    if support F (vertices @ i) =? 1 then Roller (vertices @ i)
    else Pin (vertices @ i) (if k =? 0 then Across else Up).
  Proof.
    intros Hi Hk. rewrite <- size_reactions_before by lia. rewrite <- (tabulate vertices) at 1.
    rewrite (range_app 0 i n), (range_first i n), map_app by lia. unfold reactions_at.
    rewrite flat_map_app. set (before := flat_map _ _). pose proof (size_nonneg before).
    rewrite lookup_app, (proj2 (Z.ltb_ge _ _)), Z.add_simpl_l by lia. cbn [map flat_map].
    pose proof (Hheld _ (lookup_In NOBODY vertices i Hi)).
    assert (support F (vertices @ i) = 1 /\ k = 0 \/
            support F (vertices @ i) = 2 /\ (k = 0 \/ k = 1))
      as [[-> ->]|[-> [->| ->]]] by lia; reflexivity.
  Qed.

  Definition reactions_written (column value : list Z) (count : Z) : Prop :=
    forall r, 0 <= r < count ->
      row_of column value (2 * r) (2 * r + 2) (lookup (Bar 0) reactions r).

  Lemma write_reactions_ok fuel held toward column0 value0 :
    lists_supports vertices F held -> lists_rollers vertices F toward ->
    gives (py_write_reactions fuel held toward column0 value0) (fun '(_, column, value) =>
      reactions_written column value (size reactions)).
  Proof.
    intros [Hsize Hsupports] Hrollers. start py_write_reactions. rewrite Hsize.
    (* The first r reactions are written, and the next goes to 2r. *)
    pose (written := fun r '(column, value, next) =>
      0 <= r /\ next = 2 * r /\ reactions_written column value r).
    loop (fun i => written (reactions_before i)).
    - repeat split; cbn in *; lia.
    - intros i [[column1 value1] next1] Hi Hbefore. go. specialize (Hsupports i Hi).
      pose proof (Hheld _ (lookup_In NOBODY vertices i Hi)).
      loop (fun k => written (reactions_before i + k)); [now rewrite Z.add_0_r | |].
      2: { intros [[column value] next] Hall. go. unfold reactions_before.
           now rewrite sum_last, <- Hsupports. }
      intros k [[column value] next] Hk (Hcount & -> & Hrows). specialize (Hrollers i Hi).
      go; (split; [lia|]; split; [lia|]); intros r Hr;
        (destruct (Z.eq_dec r (reactions_before i + k)) as [->|];
         [|apply (row_of_kept column value); [apply Hrows; lia | split; items]]);
        (apply (row_of_reaction _ _ _ i); [easy | items | items |]); intro w;
        rewrite lookup_reaction, <- Hsupports by lia; arrays; cases; try lia; cbn [strain].
      + destruct Hrollers as [-> ->]; (easy || lia).
      + subst. lia.
      + replace k with 1; lia.
    - intros [[column value] next] (_ & _ & Hrows). go.
      now rewrite <- size_reactions_before, tabulate in Hrows by (unfold size; lia).
  Qed.

  Section Bars.
    Variables (bars xy : list Z) (first : Z).
    Hypothesis Hbars : ends_within n bars.
    Hypothesis Hfirst : 0 <= first.

    Definition axis_written (column value : list Z) (k along : Z) : Prop :=
      let u := 2 * bars @ (2 * k) + along in let v := 2 * bars @ (2 * k + 1) + along in
      let t := first + 4 * k in
      column @ (t + along) = u /\ value @ (t + along) = xy @ u - xy @ v /\
      column @ (t + 2 + along) = v /\ value @ (t + 2 + along) = xy @ v - xy @ u.

    Lemma write_bars_ok fuel column0 value0 :
      gives (py_write_bars fuel bars xy first column0 value0) (fun '(_, column, value) =>
        (forall t, t < first -> column @ t = column0 @ t /\ value @ t = value0 @ t) /\
        forall k along, 0 <= k < count_of bars -> 0 <= along < 2 ->
          axis_written column value k along).
    Proof.
      start py_write_bars.
      (* The reactions are kept, and so many axes of bars are written. *)
      pose (written := fun count '(column, value) =>
        (forall t, t < first -> column @ t = column0 @ t /\ value @ t = value0 @ t) /\
        forall k along, 0 <= 2 * k + along < count -> 0 <= along < 2 ->
          axis_written column value k along).
      loop (fun k => written (2 * k)).
      - split; [easy | lia].
      - intros k [column1 value1] Hk Hbefore. pose proof (Hbars k Hk). go.
        loop (fun along => written (2 * k + along)); [now rewrite Z.add_0_r | |].
        2: { intros [column value] Hall. go. now rewrite Z.mul_add_distr_l. }
        intros along [column value] Halong [Hkept Hdone]. go.
        split; [intros t Ht; specialize (Hkept t Ht); items|]. intros j a Hj Ha.
        specialize (Hdone j a). unfold axis_written in *. cbv zeta. arrays.
        assert (j = k /\ a = along \/ 2 * j + a < 2 * k + along) as [[-> ->]|Hold] by lia.
        + clear Hdone. cases; lia.
        + rewrite !(proj2 (Z.eqb_neq _ _)) by lia. apply Hdone; lia.
      - intros [column value] [Hkept Hdone]. go. split; [easy|]. intros. apply Hdone; lia.
    Qed.

    Lemma row_of_bar column value k b :
      lists_field vertices (location F) xy -> 0 <= k < count_of bars ->
      adjacent [bar_ends F b] (vertices @ (bars @ (2 * k))) (vertices @ (bars @ (2 * k + 1))) ->
      axis_written column value k 0 -> axis_written column value k 1 ->
      row_of column value (first + 4 * k) (first + 4 * k + 4) (Bar b).
    Proof.
      unfold axis_written. rewrite !Z.add_0_r. set (a := first + 4 * k).
      intros Hxy [Hu Hv]%Hbars Hends (Hc0 & Hv0 & Hc2 & Hv2) (Hc1 & Hv1 & Hc3 & Hv3). split.
      - intros t Ht.
        assert (t = a \/ t = a + 1 \/ t = a + 2 \/ t = a + 2 + 1) as [->|[->|[->| ->]]]; lia.
      - intro w. do 4 rewrite sum_first by lia. replace (a + 1 + 1) with (a + 2) by ring.
        rewrite sum_empty, Hc0, Hc1, Hc2, Hc3, Hv0, Hv1, Hv2, Hv3 by lia.
        destruct (lookup_axes_of (0, Across) _ _ Hu) as [-> ->], (Hxy _ Hu) as [-> ->].
        destruct (lookup_axes_of (0, Across) _ _ Hv) as [-> ->], (Hxy _ Hv) as [-> ->].
        cbn [strain]. destruct Hends as [[->|[]]|[->|[]]]; unfold dot, difference; ring.
    Qed.
  End Bars.

  Lemma whole_matrix first column value order :
    let R := size reactions in let rows := reactions ++ map Bar order in
    size first = R + size order + 1 ->
    (forall r, 0 <= r <= R + size order -> first @ r = 2 * r + 2 * Z.max 0 (r - R)) ->
    reactions_written column value R ->
    (forall k, 0 <= k < size order ->
       row_of column value (2 * R + 4 * k) (2 * R + 4 * k + 4) (Bar (order @ k))) ->
    is_matrix first column (size rows) (size (axes_of vertices)) /\
    forall r w, 0 <= r < size rows ->
      sum (fun c => w (unknown c) * coefficient first column value r c)
        (range 0 (size (axes_of vertices))) = strain F (lookup (Bar 0) rows r) w.
  Proof.
    intros R rows Hsize Hfirst Hreactions Hbars.
    assert (Hcount : size rows = R + size order) by (unfold rows; now rewrite size_app, size_map).
    assert (Hrows : forall r, 0 <= r < size rows ->
              row_of column value (first @ r) (first @ (r + 1)) (lookup (Bar 0) rows r)).
    { intros r Hr. unfold rows. rewrite lookup_app, !Hfirst by lia. fold R.
      destruct (Z.ltb_spec r R).
      - rewrite !Z.max_l, !Z.add_0_r, Z.mul_add_distr_l by lia. apply Hreactions. lia.
      - rewrite (lookup_map _ NOBODY) by lia.
        replace (2 * r + _) with (2 * R + 4 * (r - R)) by lia.
        replace (2 * (r + 1) + _) with (2 * R + 4 * (r - R) + 4) by lia. apply Hbars. lia. }
    assert (Hmatrix : is_matrix first column (size rows) (size (axes_of vertices))).
    { split; [lia|]. intros r Hr. rewrite size_axes_of.
      split; [rewrite Hfirst; lia | now apply Hrows]. }
    split; [easy|]. intros r w Hr.
    rewrite <- (row_times_dense _ _ _ _ _ r (fun c => w (unknown c)) Hmatrix Hr). now apply Hrows.
  Qed.
End Rows.
