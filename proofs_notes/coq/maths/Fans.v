(** No two vertices part those that have fans. If all have one, the graph is 3-connected. *)

From Laman Require Export Lists.

Section Fans.
  Variables (n : Z) (edges : list edge).

  (** A path from v to an end. It leaves out v itself, and lists the last vertex first. *)
  Inductive walk (v : Z) : list Z -> Z -> Prop :=
  | no_step : walk v [] v
  | one_step path u w : walk v path u -> adjacent edges u w -> 0 <= w < n -> walk v (w :: path) w.

  (** The paths from 0, 1 and 2 share their end, the goal. All others end at an earlier vertex. *)
  Definition is_goal (v w : Z) : Prop := v < 2 /\ w = v + 1 \/ v = 2 /\ w = 0.
  Definition arrives (v : Z) (path : list Z) : Prop :=
    exists last, walk v path last /\ (is_goal v last \/ 3 <= v /\ last < v).
  Definition visits (paths : list (list Z)) (w : Z) : Z :=
    Z.of_nat (count_occ Z.eq_dec (concat paths) w).
  Definition has_fan (v : Z) : Prop :=
    exists paths, size paths = 3 /\ Forall (arrives v) paths /\
      forall w, ~ is_goal v w -> visits paths w <= 1.

  Lemma visits_step w path paths x :
    visits ((w :: path) :: paths) x = (if x =? w then 1 else 0) + visits (path :: paths) x.
  Proof. unfold visits. cbn [concat app count_occ]. destruct (Z.eq_dec w x); cases; lia. Qed.

  Lemma one_path_is_clear paths a b : visits paths a + visits paths b < size paths ->
    exists path, In path paths /\ ~ In a path /\ ~ In b path.
  Proof.
    unfold visits. induction paths as [|path paths IH]; [easy|].
    cbn [concat]. rewrite !count_occ_app, size_cons. intro Hfew.
    destruct (Nat.eq_dec (count_occ Z.eq_dec path a + count_occ Z.eq_dec path b) 0).
    - exists path. rewrite !(count_occ_not_In Z.eq_dec). split; [now left | lia].
    - destruct IH as (clear_path & Hin & Hclear); [lia|]. exists clear_path. auto with datatypes.
  Qed.

  Section Removed.
    Variables (count a b : Z) (side : Z -> bool).
    Let other v := 0 <= v < n /\ v <> a /\ v <> b.
    Hypothesis Hsides : forall u v, other u -> other v -> adjacent edges u v -> side u = side v.
    Hypothesis Hfans : forall v, 0 <= v < count -> has_fan v.

    Lemma walk_keeps_side v path last : walk v path last -> other v -> ~ In a path -> ~ In b path ->
      other last /\ side v = side last.
    Proof.
      induction 1 as [|path u w _ IH Hedge Hw]; [easy|]. cbn [In]. intros Hv Ha Hb.
      destruct IH as [Hu ->]; [tauto..|]. assert (other w) by (unfold other; tauto). auto.
    Qed.

    Lemma fan_keeps_side v : other v -> v < count -> ~ is_goal v a -> ~ is_goal v b ->
      exists last, other last /\ side v = side last /\ (is_goal v last \/ 3 <= v /\ last < v).
    Proof.
      intros Hv Hcount Ha Hb.
      destruct (Hfans v) as (paths & Hthree & Harrive & Hapart); [unfold other in Hv; lia|].
      apply Hapart in Ha, Hb.
      destruct (one_path_is_clear paths a b) as (path & Hpath & Hno_a & Hno_b); [lia|].
      destruct (proj1 (Forall_forall _ _) Harrive path Hpath) as (last & Hwalk & Hlast).
      exists last. now destruct (walk_keeps_side v path last).
    Qed.

    Lemma goal_keeps_side u v : other u -> other v -> u < count -> is_goal u v -> side u = side v.
    Proof.
      intros Hu Hv Hcount Hgoal.
      destruct (fan_keeps_side u Hu) as (last & _ & -> & Hlast); [..| f_equal];
        unfold other, is_goal in *; lia.
    Qed.

    Lemma side_of_the_first_three v : other v -> v < count ->
      exists w, other w /\ w < 3 /\ w < count /\ side v = side w.
    Proof.
      induction v as [v IH] using (well_founded_ind (Z.lt_wf 0)). intros Hv Hcount.
      destruct (Z.lt_ge_cases v 3); [now exists v|].
      destruct (fan_keeps_side v Hv) as (last & Hother & -> & Hlast); [..| apply IH];
        unfold other, is_goal in *; lia.
    Qed.

    Lemma one_side u v : other u -> other v -> u < count -> v < count -> side u = side v.
    Proof.
      intros Hu Hv (s & Hs & Hs3 & Hs_fan & ->)%(side_of_the_first_three u Hu).
      intros (t & Ht & Ht3 & Ht_fan & ->)%(side_of_the_first_three v Hv).
      assert (s = t \/ is_goal s t \/ is_goal t s) as [->|[Hgoal|Hgoal]]
        by (unfold other, is_goal in *; lia); [easy | | symmetry]; now apply goal_keeps_side.
    Qed.
  End Removed.

  Theorem fans_connect : 4 <= n -> (forall v, 0 <= v < n -> has_fan v) -> three_connected n edges.
  Proof.
    intros Hn Hfans. split; [easy|]. intros a b (side & (u & v & Hu & Hv & Hdiffer) & Hsides).
    now apply Hdiffer, (one_side n a b).
  Qed.
End Fans.
