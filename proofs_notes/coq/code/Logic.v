(** Weakest preconditions for Python.v, and the tactics that every proof about the kernel uses. *)

From Laman Require Export Arrays.

(** If the code goes on, its value meets [next]. If it returns, its result meets [result]. *)
Definition wp {A R} (code : outcome A R) (next : A -> Prop) (result : R -> Prop) : Prop :=
  match code with Next a => next a | Return r => result r | Raise | OutOfFuel => True end.

Definition gives {R} (body : outcome Empty_set R) (result : R -> Prop) : Prop :=
  wp body (fun _ => False) result.
Definition accepts_only (rule : outcome Empty_set verdict) (fact : Prop) : Prop :=
  gives rule (fun v => v = NoFault -> fact).

Lemma gives_weaken {R} (body : outcome Empty_set R) (strong weak : R -> Prop) :
  gives body strong -> (forall r, strong r -> weak r) -> gives body weak.
Proof. destruct body; simpl; auto. Qed.

Section Rules.
  Context {R : Type} (result : R -> Prop).
  Notation "code ==> next" := (wp code next result) (at level 70).

  Lemma wp_bind {A B} (code : outcome A R) (rest : A -> outcome B R) next :
    code ==> (fun a => rest a ==> next) -> bind code rest ==> next.
  Proof. now destruct code. Qed.

  Lemma wp_weaken {A} (code : outcome A R) (strong next : A -> Prop) :
    code ==> strong -> (forall a, strong a -> next a) -> code ==> next.
  Proof. destruct code; simpl; auto. Qed.

  Lemma wp_call {A} (body : outcome Empty_set A) (known next : A -> Prop) :
    gives body known -> (forall a, known a -> next a) -> call body ==> next.
  Proof. destruct body; simpl; auto. easy. Qed.

  Lemma wp_any_call {A} (body : outcome Empty_set A) (next : A -> Prop) :
    (forall a, next a) -> call body ==> next.
  Proof. now destruct body; simpl. Qed.

  (** * Loops. Each rule asks for the invariant at the start, after a round, and at the end. *)

  Lemma wp_while {S} (inv : S -> Prop) fuel s test body (next : S -> Prop) :
    inv s ->
    (forall s, inv s ->
       test s ==> (fun holds : bool => if holds then body s ==> inv else next s)) ->
    while_ fuel s test body ==> next.
  Proof.
    intros Hinv Hround. revert s Hinv. induction fuel; intros s Hinv; [easy|]. cbn [while_].
    eapply wp_bind, wp_weaken; [now apply Hround|]. intros [] Hnext; [|easy].
    eapply wp_bind, wp_weaken; eauto.
  Qed.

  (** The invariant speaks of [f] of the items: those [seen], the last first, and those [todo]. *)
  Lemma wp_for {S} (f : Z -> Z) (inv : list Z -> list Z -> S -> Prop) l s body (next : S -> Prop) :
    inv [] (map f l) s ->
    (forall seen a todo s, map f l = rev seen ++ f a :: todo -> In a l ->
      inv seen (f a :: todo) s ->
       body a s ==> inv (f a :: seen) todo) ->
    (forall s, inv (rev (map f l)) [] s -> next s) -> for_ l s body ==> next.
  Proof.
    intros Hstart Hround Hend.
    enough (Hrest : forall todo seen s, l = rev seen ++ todo -> inv (map f seen) (map f todo) s ->
              for_ todo s body ==> next) by now apply (Hrest l []).
    induction todo as [|a todo IH]; intros seen t -> Hinv; cbn [for_].
    - apply Hend. now rewrite app_nil_r, map_rev, rev_involutive.
    - eapply wp_bind, wp_weaken.
      + eapply Hround; [|apply in_elt | exact Hinv]. now rewrite map_app, map_rev.
      + intro. apply (IH (a :: seen)). cbn [rev]. now rewrite <- app_assoc.
  Qed.

  Lemma wp_for_app {S} a b (s : S) body next :
    for_ a s body ==> (fun s => for_ b s body ==> next) -> for_ (a ++ b) s body ==> next.
  Proof.
    revert s. induction a as [|item a IH]; intro s; [easy|]. cbn [for_ app].
    destruct (body item s); simpl; auto.
  Qed.

  (** [inv i] holds before round i. *)
  Lemma wp_range {S} (inv : Z -> S -> Prop) a b s body (next : S -> Prop) :
    inv a s ->
    (forall i s, a <= i < b -> inv i s -> body i s ==> inv (i + 1)) ->
    (forall s, inv (Z.max a b) s -> next s) -> for_ (range a b) s body ==> next.
  Proof.
    intros Hstart Hround. apply wp_weaken.
    destruct (Z.max_spec a b) as [[Hab%Z.lt_le_incl ->]|[Hba ->]]; [|now rewrite range_empty].
    revert Hround. pattern b. revert b Hab. apply Z.le_ind; [now intros ? ? -> | |].
    - now rewrite range_empty.
    - intros b Hab IH Hround. unfold Z.succ in *. rewrite range_last by easy.
      eapply wp_for_app, wp_weaken; [apply IH; intros; apply Hround; [lia | easy]|].
      intros t Hinv. apply wp_bind, Hround; [lia | easy].
  Qed.

  Lemma wp_range_upto {S} (inv : Z -> S -> Prop) a b s body (next : S -> Prop) :
    a <= b -> inv a s ->
    (forall i s, a <= i < b -> inv i s -> body i s ==> inv (i + 1)) ->
    (forall s, inv b s -> next s) -> for_ (range a b) s body ==> next.
  Proof. intros Hab Hstart Hround Hend. apply (wp_range inv); auto. now rewrite Z.max_r. Qed.

  (** The same for a loop over the items of an array. *)
  Lemma wp_items {S} (inv : Z -> S -> Prop) l s body (next : S -> Prop) :
    inv 0 s ->
    (forall i s, 0 <= i < size l -> inv i s -> body (l @ i) s ==> inv (i + 1)) ->
    (forall s, inv (size l) s -> next s) -> for_ l s body ==> next.
  Proof.
    intros Hstart Hround Hend.
    replace (for_ l s body) with (for_ (range 0 (size l)) s (fun i => body (l @ i))).
    - now apply (wp_range_upto inv); [apply size_nonneg | ..].
    - rewrite <- (tabulate l) at 2. clear. revert s.
      induction (range 0 (size l)) as [|i later IH]; intro s; [easy|].
      cbn [for_ map]. destruct (body (l @ i) s); simpl; auto.
  Qed.

  (** A loop that changes nothing, and checks a fact in each round. *)
  Lemma wp_each (fact : Z -> Prop) a b body (next : unit -> Prop) :
    (forall i, a <= i < b -> body i tt ==> (fun _ => fact i)) ->
    ((forall i, a <= i < b -> fact i) -> next tt) -> for_ (range a b) tt body ==> next.
  Proof.
    intros Hround Hend. apply (wp_range (fun k _ => forall i, a <= i < k -> fact i)); [lia | |].
    - intros k [] Hk Hbefore. eapply wp_weaken; [now apply Hround|].
      intros ? Hnow i Hi. destruct (Z.eq_dec i k) as [->|]; [easy | apply Hbefore; lia].
    - intros [] Hall. apply Hend. intros. apply Hall. lia.
  Qed.

  (** * Items. An index that is out of range raises, so the code that follows knows it is not. *)

  Lemma wp_position l i (next : nat -> Prop) :
    (let k := if i <? 0 then i + size l else i in 0 <= k < size l -> next (Z.to_nat k)) ->
    position l i ==> next.
  Proof.
    unfold position. change (len l) with (size l).
    destruct (Z.leb_spec 0 i), (Z.ltb_spec i (size l)), (Z.ltb_spec i 0), (Z.leb_spec (- size l) i);
      cbn [andb wp]; intro Hnext; (easy || apply Hnext || idtac); lia.
  Qed.

  Lemma wp_get_wrapped l i (next : Z -> Prop) : next (wrapped l i) -> get l i ==> next.
  Proof. intro. apply wp_bind, wp_position. intros k Hk. cbn [wp]. now rewrite lookup_nth. Qed.

  Lemma wp_get l i (next : Z -> Prop) : 0 <= i -> (i < size l -> next (l @ i)) -> get l i ==> next.
  Proof.
    intros Hi Hnext. apply wp_bind, wp_position. destruct (Z.ltb_spec i 0); [lia|].
    cbn [wp]. intro. rewrite lookup_nth by easy. now apply Hnext.
  Qed.

  Lemma wp_put_anywhere l i v (next : list Z -> Prop) :
    (forall k, next (set l k v)) -> put l i v ==> next.
  Proof. intro. apply wp_bind, wp_position. intros k Hk. cbn [wp]. now rewrite set_spliced. Qed.

  Lemma wp_put l i v (next : list Z -> Prop) :
    0 <= i -> (0 <= i < size l -> next (set l i v)) -> put l i v ==> next.
  Proof.
    intros Hi Hnext. apply wp_bind, wp_position. destruct (Z.ltb_spec i 0); [lia|].
    cbn [wp]. intro. rewrite set_spliced by easy. now apply Hnext.
  Qed.
End Rules.

(** * Tactics

    [go] runs the code, down both sides of each test, until a loop, a call or the end. It closes
    the paths that end in a fault. What it learns goes into hypotheses that no proof names: they are
    comparisons, which [lia] finds. If it cannot see that an index is not negative, it reads a
    [wrapped] item, or stores at an unknown place. *)

Ltac decide_test test :=
  match test with
  | context [?a =? ?b] => destruct (Z.eqb_spec a b)
  | context [?a <? ?b] => destruct (Z.ltb_spec a b)
  | context [?a <=? ?b] => destruct (Z.leb_spec a b)
  | context [no_fault ?v] => is_var v; destruct v
  | context [?b] => is_var b; lazymatch type of b with bool => destruct b end
  end.

Ltac go :=
  cbv beta iota zeta; cbn [negb xorb Bool.eqb no_fault];
  lazymatch goal with
  | |- wp (bind _ _) _ _ => apply wp_bind; go
  | |- wp (Next ?a) ?next _ => change (next a); go
  | |- wp (Return ?r) _ ?result => change (result r); go
  | |- wp Raise _ _ => exact I
  | |- wp (get _ _) _ _ => first [apply wp_get; [lia | intro] | apply wp_get_wrapped]; go
  | |- wp (put _ _ _) _ _ => first [apply wp_put; [lia | intro] | apply wp_put_anywhere; intro]; go
  | |- wp (floordiv _ _) _ _ => unfold floordiv at 1; cbn [Z.eqb]; go
  | |- wp (as_part_of _) _ _ => unfold as_part_of at 1; go
  | |- wp (if ?test then _ else _) _ _ => decide_test test; go
  | |- if ?test then _ else _ => decide_test test; go
  | |- wp (call _) _ _ => try solve [apply wp_any_call; intro; go]
  | |- Fault = NoFault -> _ => discriminate
  | |- NoFault = NoFault -> _ => intros _
  | |- _ => idtac
  end.

(** Begin the proof about a function. *)
Ltac start f := unfold accepts_only, gives, f; change len with (@size Z); go.

(** Pass a call by its lemma. The last goal is the code that follows. *)
Tactic Notation "call" uconstr(lemma) := eapply wp_call; [eapply lemma; eauto | cbv beta].

(** Pass the call of a rule, and name what is known if it finds no fault. *)
Tactic Notation "rule" uconstr(lemma) "as" simple_intropattern(fact) :=
  call lemma;
  [..| let H := fresh in intros [|] H; [specialize (H eq_refl); revert H; intros fact|]; go].

(** Enter a loop over a range that is known not to run backwards. *)
Tactic Notation "loop" uconstr(inv) :=
  lazymatch goal with |- wp (for_ (range ?a ?b) _ _) _ _ =>
    apply (wp_range_upto _ inv); [unfold size in *; lia | ..]
  end.
