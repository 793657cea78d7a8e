(** Total correctness for Costs.v, with a clock, and the tactics of every proof about the
    builder. *)

From Coq Require Export ZifyBool.
From Laman Require Export Sums ByCases Costs Builder.

(** The code ends and raises nothing. Begun at the time [now], it meets [next] if it goes on and
    [result] if it returns. Both are told the time. *)
Definition cwp {A R} (code : timed A R) (now : Z) (next : A -> Z -> Prop) (result :
  R -> Z -> Prop) :=
  match code with
  | (Python.Next a, steps) => next a (now + steps)
  | (Python.Return r, steps) => result r (now + steps)
  | _ => False
  end.
Definition takes {R} (body : timed Empty_set R) : (R -> Z -> Prop) -> Prop :=
  cwp body 0 (fun _ _ => False).

Lemma takes_result {R} (body : timed Empty_set R) known :
  takes body known -> exists r steps, body = (Python.Return r, steps) /\ known r steps.
Proof. destruct body as [[] steps]; cbn; (easy || eauto). Qed.

Section Rules.
  Context {R : Type} (result : R -> Z -> Prop).
  Notation "code 'at' now ==> next" := (cwp code now next result) (at level 70, now at next level).

  Lemma cwp_bind {A B} (code : timed A R) (rest : A -> timed B R) now next :
    code at now ==> (fun a later => rest a at later ==> next) -> bind code rest at now ==> next.
  Proof.
    destruct code as [[a| | |] steps]; try easy. cbn.
    destruct (rest a) as [[] more]; cbn; now rewrite ?Z.add_assoc.
  Qed.

  Lemma cwp_next {A} (a : A) now (next : A -> Z -> Prop) : next a now -> Next a at now ==> next.
  Proof. cbn. now rewrite Z.add_0_r. Qed.

  Lemma cwp_return {A} r now (next : A -> Z -> Prop) : result r now -> Return r at now ==> next.
  Proof. cbn. now rewrite Z.add_0_r. Qed.

  Lemma cwp_weaken {A} (strong next : A -> Z -> Prop) (code : timed A R) now :
    code at now ==> strong -> (forall a later, strong a later -> next a later) ->
    code at now ==> next.
  Proof. destruct code as [[] steps]; cbn; auto. Qed.

  Lemma cwp_call {A} (body : timed Empty_set A) (known next : A -> Z -> Prop) now :
    takes body known -> (forall a steps, known a steps -> next a (now + (1 + steps))) ->
    call body at now ==> next.
  Proof. intros (r & steps & -> & Hknown)%takes_result Hnext. now apply Hnext. Qed.

  (** * Loops *)

  (** The invariant also bounds the rounds that are left. *)
  Lemma cwp_while {S} (inv : Z -> S -> Z -> Prop) left fuel s test body now (next :
    S -> Z -> Prop) :
    0 <= left < Z.of_nat fuel -> inv left s now ->
    (forall left s now, inv left s now -> test s at now ==> (fun (holds : bool) now =>
       if holds
       then body s at (now + 1) ==> (fun t now => exists less, 0 <= less < left /\ inv less t now)
       else next s now)) ->
    while_ fuel s test body at now ==> next.
  Proof.
    intros Hfuel Hinv Hround. revert left s now Hinv Hfuel.
    induction fuel as [|fuel IH]; intros left s now Hinv Hfuel; [lia|]. cbn [while_].
    eapply cwp_bind, cwp_weaken; [eapply Hround, Hinv|].
    intros [] later Hnext; [|now apply cwp_next].
    apply cwp_bind. eapply cwp_bind, cwp_weaken; [exact Hnext|]. intros t ? (less & Hless & Ht).
    apply (IH less); [easy | lia].
  Qed.

  (** [inv i] holds before the round of the item [f i]. *)
  Lemma cwp_for {S} (f : Z -> Z) (inv : Z -> S -> Z -> Prop) a b s body now (next :
    S -> Z -> Prop) :
    a <= b -> inv a s now ->
    (forall i s now, a <= i < b -> inv i s now -> body (f i) s at (now + 1) ==> inv (i + 1)) ->
    (forall s now, inv b s now -> next s now) -> for_ (map f (range a b)) s body at now ==> next.
  Proof.
    intros Hab Hstart Hround Hend. revert s now Hab Hstart Hround.
    induction a as [a IH] using (induction_ltof1 _ (fun a => Z.to_nat (b - a))). intros.
    destruct (Z.eq_dec a b) as [->|]; [rewrite range_empty by lia; apply cwp_next; auto|].
    rewrite range_first by lia. cbn [map for_]. apply cwp_bind.
    eapply cwp_bind, cwp_weaken; [apply Hround; [lia | easy]|].
    intros. apply IH; [unfold ltof; lia | lia | easy | intros; apply Hround; [lia | easy]].
  Qed.

  Lemma cwp_range {S} (inv : Z -> S -> Z -> Prop) a b s body now (next : S -> Z -> Prop) :
    a <= b -> inv a s now ->
    (forall i s now, a <= i < b -> inv i s now -> body i s at (now + 1) ==> inv (i + 1)) ->
    (forall s now, inv b s now -> next s now) -> for_ (range a b) s body at now ==> next.
  Proof. rewrite <- (map_id (range a b)). apply (cwp_for (fun i => i)). Qed.

  (** [inv i] holds after the round of i. *)
  Lemma cwp_reversed {S} (inv : Z -> S -> Z -> Prop) b s body now (next : S -> Z -> Prop) :
    0 <= b -> inv b s now ->
    (forall i s now, 0 <= i < b -> inv (i + 1) s now -> body i s at (now + 1) ==> inv i) ->
    (forall s now, inv 0 s now -> next s now) -> for_ (rev (range 0 b)) s body at now ==> next.
  Proof.
    intros Hb Hstart Hround Hend. revert s now Hstart Hround. pattern b. revert b Hb.
    apply natlike_ind; [intros; apply cwp_next; auto|]. unfold Z.succ. intros b Hb IH **.
    rewrite range_last, rev_unit by easy. cbn [for_]. apply cwp_bind.
    eapply cwp_bind, cwp_weaken; [apply Hround; [lia | easy]|].
    intros. apply IH; [easy | intros; apply Hround; [lia | easy]].
  Qed.

  (** * Single steps *)

  Lemma in_position l i : 0 <= i < size l -> @position R l i = Python.Next (Z.to_nat i).
  Proof. unfold position. change (len l) with (size l). now intros [->%Z.leb_le ->%Z.ltb_lt]. Qed.

  Lemma cwp_get l i now (next : Z -> Z -> Prop) :
    0 <= i < size l -> next (l @ i) (now + 1) -> get l i at now ==> next.
  Proof. intro. unfold get, Python.get. rewrite in_position, <- lookup_nth by easy. easy. Qed.

  Lemma cwp_put l i v now (next : list Z -> Z -> Prop) :
    0 <= i < size l -> next (set l i v) (now + 1) -> put l i v at now ==> next.
  Proof. intro. unfold put, Python.put. rewrite in_position, <- set_spliced by easy. easy. Qed.

  Lemma cwp_make n v now (next : list Z -> Z -> Prop) :
    0 <= n -> next (ints n v) (now + n) -> make n v at now ==> next.
  Proof. intro. unfold make. now rewrite Z.max_r. Qed.

  Lemma cwp_slice l stop now (next : list Z -> Z -> Prop) : 0 <= stop <= size l ->
    next (table stop (lookup NOBODY l)) (now + size l) -> slice l stop at now ==> next.
  Proof.
    intros Hstop Hnext. unfold slice. destruct (Z.ltb_spec stop 0); [lia|].
    rewrite <- (tabulate l) at 1. rewrite (range_app 0 stop), map_app by easy.
    fold (table stop (lookup NOBODY l)). pose proof (size_table stop (lookup NOBODY l)) as Hsize.
    replace (Z.to_nat stop) with (length (table stop (lookup NOBODY l)) + 0)%nat
      by (unfold size in Hsize; lia).
    now rewrite firstn_app_2, app_nil_r.
  Qed.

  Lemma cwp_pop top rest now (next : Z * list Z -> Z -> Prop) :
    next (top, rev rest) (now + 1) -> pop (rev (top :: rest)) at now ==> next.
  Proof. unfold pop. now rewrite rev_involutive. Qed.

  Lemma cwp_assert holds now (next : unit -> Z -> Prop) :
    holds = true -> next tt now -> assert_ holds at now ==> next.
  Proof. intros ->. apply cwp_next. Qed.
End Rules.

(** * Tactics *)

(** Read the fields of objects that are written out. *)
Declare Reduction read_fields := cbn [py_Forests'n py_Forests'red py_Forests'black
  py_Hierarchy'parent py_Hierarchy'leaf py_Hierarchy'u py_Hierarchy'v py_Hierarchy'x py_Hierarchy'y
  py_SplittingForest'vertex py_SplittingForest'number py_SplittingForest'parent
  py_SplittingForest'end py_SplittingForest'after py_SplittingForest'before py_SplittingForest'tree
  py_SplittingForest'size py_SplittingForest'member
  py_Colour'forest py_Colour'twin py_Colour'node py_Colour'largest
  py_Levels'hierarchy py_Levels'nodes py_Levels'cross_edges py_Levels'waiting py_Levels'scanned
  negb].
Ltac fields := lazymatch goal with |- ?G => let H := eval read_fields in G in change H end.
Ltac fields_in H := let T := type of H in let U := eval read_fields in T in change U in H.

Ltac decide_test test :=
  match test with
  | context [?a =? ?b] => destruct (Z.eqb_spec a b)
  | context [?a <? ?b] => destruct (Z.ltb_spec a b)
  | context [?a <=? ?b] => destruct (Z.leb_spec a b)
  end.

(** Decide each test in the goal, and finish by cases. *)
Ltac by_tests :=
  cbn [andb orb negb Bool.eqb];
  lazymatch goal with
  | |- ?G => tryif decide_test G then first [exfalso; lia | by_tests] else by_cases
  end.

Ltac in_bounds := rewrite ?size_set, ?size_ints, ?size_table; try lia.

(** One move of the code. An index that [lia] does not show to be in range is left as a goal. *)
Ltac move_on then_ :=
  lazymatch goal with
  | |- cwp (bind _ _) _ _ _ => apply cwp_bind; then_
  | |- cwp (Next _) _ _ _ => apply cwp_next; then_
  | |- cwp (Return _) _ _ _ => apply cwp_return; then_
  | |- cwp (get _ _) _ _ _ => apply cwp_get; [in_bounds | then_]
  | |- cwp (put _ _ _) _ _ _ => apply cwp_put; [in_bounds | then_]
  | |- cwp (make _ _) _ _ _ => apply cwp_make; [in_bounds | then_]
  | |- cwp (assert_ _) _ _ _ => apply cwp_assert; [try lia | then_]
  | |- cwp (pop (rev (_ :: _))) _ _ _ => apply cwp_pop; then_
  | |- cwp (append ?l ?v) ?now ?next _ => change (next (tt, l ++ [v]) (now + 1)); then_
  | |- cwp (popleft (?a :: ?l)) ?now ?next _ => change (next (a, l) (now + 1)); then_
  | |- _ => idtac
  end.

(** [ahead] runs the code until a test, a loop, a call or the end. *)
Ltac ahead := cbv beta iota zeta; fields; move_on ltac:(idtac; ahead).

(** [exec] also goes down both sides of each test, unless [lia] shows that one is impossible. *)
Ltac exec :=
  cbv beta iota zeta; fields;
  lazymatch goal with
  | |- cwp (if ?test then _ else _) _ _ _ => decide_test test; first [exfalso; lia | exec]
  | |- if ?test then _ else _ => decide_test test; first [exfalso; lia | exec]
  | |- _ => move_on ltac:(idtac; exec)
  end.

Ltac enter f := unfold takes, f; change len with (@size Z).

(** Pass a call by its lemma. The last goal is the code that follows. *)
Tactic Notation "invoke" uconstr(lemma) := eapply cwp_call; [eapply lemma; eauto | cbv beta].

(** Name the time at which a loop begins. *)
Ltac clock name := lazymatch goal with |- cwp _ ?now _ _ => set (name := now) end.

(** Split a conjunction, and leave what is not immediate. *)
Ltac parts := repeat lazymatch goal with |- _ /\ _ => split end; try solve [trivial | in_bounds].
