(** Total correctness: as code/Logic.v, but an exception, or too little fuel, is a failure. *)

From Laman Require Export Edges Finite.

Definition twp {A R} (code : outcome A R) (next : A -> Prop) (result : R -> Prop) : Prop :=
  match code with Next a => next a | Return r => result r | Raise | OutOfFuel => False end.
Definition yields {R} (body : outcome Empty_set R) : (R -> Prop) -> Prop :=
  twp body (fun _ => False).
Notation accepts rule := (yields rule (eq NoFault)).

(** What soundness has proved of a result comes for free. *)
Lemma yields_known {R} (body : outcome Empty_set R) P Q :
  yields body P -> gives body Q -> yields body (fun r => P r /\ Q r).
Proof. now destruct body. Qed.

Lemma yields_result {R} (body : outcome Empty_set R) r : yields body (eq r) -> body = Return r.
Proof. destruct body; simpl; (easy || congruence). Qed.

Section Rules.
  Context {R : Type} (result : R -> Prop).
  Notation "code ==> next" := (twp code next result) (at level 70).

  Lemma twp_bind {A B} (code : outcome A R) (rest : A -> outcome B R) next :
    code ==> (fun a => rest a ==> next) -> bind code rest ==> next.
  Proof. now destruct code. Qed.

  Lemma twp_weaken {A} (code : outcome A R) (strong next : A -> Prop) :
    code ==> strong -> (forall a, strong a -> next a) -> code ==> next.
  Proof. destruct code; simpl; auto. Qed.

  Lemma twp_call {A} (body : outcome Empty_set A) (known next : A -> Prop) :
    yields body known -> (forall a, known a -> next a) -> call body ==> next.
  Proof. destruct body; simpl; auto. easy. Qed.

  (** The invariant also bounds the rounds that are left. *)
  Lemma twp_while {S} (inv : Z -> S -> Prop) left fuel s test body (next : S -> Prop) :
    0 <= left < Z.of_nat fuel -> inv left s ->
    (forall left s, inv left s -> test s ==> (fun holds : bool =>
       if holds then body s ==> (fun t => exists less, 0 <= less < left /\ inv less t)
       else next s)) ->
    while_ fuel s test body ==> next.
  Proof.
    intros Hfuel Hinv Hround. revert left s Hinv Hfuel.
    induction fuel as [|fuel IH]; intros left s Hinv Hfuel; [lia|].
    cbn [while_]. eapply twp_bind, twp_weaken; [eapply Hround, Hinv|]. intros [] Hnext; [|easy].
    eapply twp_bind, twp_weaken; [exact Hnext|]. intros t (less & Hless & Ht).
    apply (IH less); [easy | lia].
  Qed.

  (** [inv i] holds before round i. *)
  Lemma twp_range {S} (inv : Z -> S -> Prop) b s body (next : S -> Prop) : 0 <= b -> inv 0 s ->
    (forall i s, 0 <= i < b -> inv i s -> body i s ==> inv (i + 1)) ->
    (forall s, inv b s -> next s) -> for_ (range 0 b) s body ==> next.
  Proof.
    intros Hb Hstart Hround. apply twp_weaken. revert Hround. pattern b. revert b Hb.
    apply natlike_ind; [easy|]. intros b Hb IH Hround. unfold Z.succ in *.
    rewrite range_last by easy. specialize (IH ltac:(intros; apply Hround; [lia | easy])).
    clear Hstart. revert s IH. induction (range 0 b) as [|i l IHl]; intro s; cbn [for_ app].
    - intro. apply twp_bind, Hround; [lia | easy].
    - destruct (body i s); simpl; auto.
  Qed.

  (** A loop whose invariant is the same in each round. *)
  Lemma twp_each {S} (inv : S -> Prop) l s body (next : S -> Prop) : inv s ->
    (forall i s, In i l -> inv s -> body i s ==> inv) ->
    (forall s, inv s -> next s) -> for_ l s body ==> next.
  Proof.
    intros Hstart Hround. apply twp_weaken. revert s Hstart.
    induction l as [|i l IH]; intros s Hs; [easy|]. cbn [for_].
    eapply twp_bind, twp_weaken; [apply Hround|apply IH]; auto with datatypes.
  Qed.

  (** A loop that only checks. *)
  Lemma twp_checks b body (next : unit -> Prop) :
    (forall i, 0 <= i < b -> body i tt ==> (fun _ => True)) -> next tt ->
    for_ (range 0 b) tt body ==> next.
  Proof.
    intros Hround Hend. apply (twp_each (fun _ => True)); [easy | | now intros []].
    intros i [] Hi%In_range _. auto.
  Qed.

  Lemma twp_position l i (next : nat -> Prop) :
    0 <= i < size l -> next (Z.to_nat i) -> position l i ==> next.
  Proof. unfold position. change (len l) with (size l). now intros [->%Z.leb_le ->%Z.ltb_lt]. Qed.

  Lemma twp_get l i (next : Z -> Prop) : 0 <= i < size l -> next (l @ i) -> get l i ==> next.
  Proof. intros. apply twp_bind, twp_position; [easy|]. cbn [twp]. now rewrite lookup_nth. Qed.

  Lemma twp_put l i v (next : list Z -> Prop) :
    0 <= i < size l -> next (set l i v) -> put l i v ==> next.
  Proof. intros. apply twp_bind, twp_position; [easy|]. cbn [twp]. now rewrite set_spliced. Qed.
End Rules.

(** [run] is the [go] of total correctness. It drops a path that [lia] shows to be impossible, and
    leaves as a goal each index that [lia] does not show to be in range. *)
Ltac run :=
  cbv beta iota zeta; cbn [negb xorb Bool.eqb no_fault];
  lazymatch goal with
  | |- twp (bind _ _) _ _ => apply twp_bind; run
  | |- twp (Next ?a) ?next _ => change (next a); run
  | |- twp (Return ?r) _ ?result => change (result r); run
  | |- twp (get _ _) _ _ => apply twp_get; [try (sizes; lia) | run]
  | |- twp (put _ _ _) _ _ => apply twp_put; [try (sizes; lia) | run]
  | |- twp (floordiv _ _) _ _ => unfold floordiv at 1; cbn [Z.eqb]; run
  | |- twp (if ?test then _ else _) _ _ => decide_test test; first [exfalso; lia | run]
  | |- if ?test then _ else _ => decide_test test; first [exfalso; lia | run]
  | |- _ => try reflexivity
  end.

Ltac begin f := unfold yields, f; change len with (@size Z); run.

(** Pass a call by its lemma. The last goal is the code that follows. *)
Tactic Notation "pass" uconstr(lemma) := eapply twp_call; [eapply lemma; eauto | cbv beta].

(** Pass a call whose lemma gives its result. *)
Tactic Notation "passes" uconstr(lemma) := pass lemma; [..| intros ? <-; run].
