(** global_rigidity.py's fan_rule: each of the first vertices has a fan. *)

From Laman Require Export Fans NonEdge Matching.

Section Fan.
  Variables (n : Z) (ends : list Z) (fans : py_Rows).
  Notation edges := (pairs ends).
  Notation start_of := (lookup NOBODY (py_Rows'start fans)).

  (** The rule looks the steps up last. Until then, all that it knows depends on this. *)
  Definition steps_are_edges (steps : list Z) (count : Z) : Prop :=
    forall i, 0 <= i < count -> adjacent edges (steps @ (2 * i)) (steps @ (2 * i + 1)).

  Lemma last_step steps i u w : 0 <= 2 * i -> 2 * i + 1 < size steps ->
    steps_are_edges (set (set steps (2 * i) u) (2 * i + 1) w) (i + 1) ->
    steps_are_edges steps i /\ adjacent edges u w.
  Proof.
    intros Hi Hroom Hsteps. split; [intros j Hj; specialize (Hsteps j) | specialize (Hsteps i)];
      arrays; cases; try lia; apply Hsteps; lia.
  Qed.

  (** Only the goal is on two of v's paths, and any other vertex on one is taken by v. *)
  Definition kept_apart (v : Z) (paths : list (list Z)) (taken_by : list Z) : Prop :=
    forall w, ~ is_goal v w -> visits paths w <= if taken_by @ w =? v then 1 else 0.

  (** The paths before this one are right: whole fans, and the beginning of the next. *)
  Definition right_before (path : Z) (paths : list (list Z)) : Prop :=
    (forall v, 0 <= v < path / 3 -> has_fan n edges v) /\
    size paths = path mod 3 /\ Forall (arrives n edges (path / 3)) paths.

  Lemma next_path path paths new taken_by :
    right_before path paths -> arrives n edges (path / 3) new ->
    kept_apart (path / 3) (new :: paths) taken_by ->
    exists paths, right_before (path + 1) paths /\ kept_apart ((path + 1) / 3) paths taken_by.
  Proof.
    intros (Hfans & Hsize & Harrive) Hnew Hapart. unfold right_before.
    destruct (Z.eq_dec (path mod 3) 2).
    - exists []. split; [split; [|split; [change (size []) with 0; lia | easy]]|].
      + intros v Hv. destruct (Z.eq_dec v (path / 3)) as [->|]; [|apply Hfans; lia].
        exists (new :: paths). rewrite size_cons. split; [lia|]. split; [auto|].
        intros w Hw%Hapart. cases; lia.
      + intros w _. now cases.
    - exists (new :: paths). replace ((path + 1) / 3) with (path / 3) by lia.
      rewrite size_cons. repeat split; (lia || auto).
  Qed.

  Lemma fan_rule_ok fuel count : 4 <= count <= n -> ends_within n ends ->
    accepts_only (py_fan_rule fuel n ends fans count)
      (forall v, 0 <= v < count -> has_fan n edges v).
  Proof.
    intros Hn Hends. start py_fan_rule. call first_stranger_ok. intros stranger Hentries. go.
    specialize (Hentries ltac:(easy)).
    (* The steps so far join vertices. If they are edges, the paths so far are right. *)
    loop (fun path '(steps, taken_by) =>
      all_within n steps /\ 0 <= start_of path <= count_of steps /\
      (steps_are_edges steps (start_of path) ->
       exists paths, right_before path paths /\ kept_apart (path / 3) paths taken_by)).
    { split; [intros i Hi; items|]. split; [sizes; lia|]. intros _. exists [].
      split; [split; [lia | easy] | intros w _; now cases]. }
    2: { intros [steps taken_by] (Hsteps & Hcount & Hright). go.
         call first_non_edge_ok; [now apply all_ends_within|]. intros k Hedges. go.
         destruct Hright as (paths & [Hfans _] & _); [intros i Hi; apply Hedges; lia|].
         intros v Hv. apply Hfans. lia. }
    intros path [steps0 taken0] Hpath (Hsteps0 & Hcount0 & Hright0). go. set (v := path / 3) in *.
    (* The same, with a new path that has led from v to `at`, and has left v only by a step. *)
    apply (wp_range _ (fun i '(steps, taken_by, at_) =>
      all_within n steps /\ i <= count_of steps /\ 0 <= at_ < n /\ (i = start_of path -> at_ = v) /\
      (steps_are_edges steps i -> exists paths new, right_before path paths /\
         walk n edges v new at_ /\ kept_apart v (new :: paths) taken_by))).
    - repeat (split; [easy || lia|]). intros (paths & Hpaths & Hapart)%Hright0.
      exists paths, []. auto using no_step.
    - intros i [[steps taken_by] at_] Hi (Hsteps & Hcount & Hat & _ & Hright).
      apply wp_bind, wp_get; [lia|]. intro Hentry. specialize (Hentries i ltac:(lia)). go.
      split; [intros j Hj; specialize (Hsteps j); items|]. do 3 (split; [sizes; lia|]).
      intros [(paths & new & Hpaths & Hwalk & Hapart)%Hright Hedge]%last_step; [|sizes; lia..].
      exists paths, ((py_Rows'entries fans) @ i :: new). split; [easy|].
      split; [now apply (one_step _ _ _ _ at_)|]. intros w Hw%Hapart. rewrite visits_step. items.
    - intros [[steps taken_by] at_] (Hsteps & Hcount & Hat & Hmoved & Hright).
      (* A path that has arrived is not empty, so the next one starts where it stopped. *)
      go; try lia; (split; [easy|]); (split; [lia|]); rewrite Z.max_r in Hright by lia;
        intros (paths & new & Hpaths & Hwalk & Hapart)%Hright;
        apply (next_path path paths new); try easy;
        try (exists at_; unfold is_goal; split; [easy | lia]);
        intros w Hw; specialize (Hapart w Hw); unfold is_goal in Hw; fold v; items.
  Qed.
End Fan.
