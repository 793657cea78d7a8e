(** TRUSTED: what the subset of Python means. The translator's output uses nothing else.

    An int is a [Z], a bool is a [bool], and an array is a [list Z]. *)

From Coq Require Export Bool List ZArith.
Export ListNotations.
Open Scope Z_scope.

(** [Fault | None]. What a fault says is left out. *)
Inductive verdict := NoFault | Fault.
Definition no_fault (v : verdict) : bool := match v with NoFault => true | Fault => false end.

(** A piece of code goes on with a value, or leaves its function with a result, or raises an
    exception. [OutOfFuel] is no behaviour of Python: it says that a [while] needed more rounds
    than it was given. A run of Python that ends is matched by every large enough fuel. *)
Inductive outcome (A R : Type) := Next (a : A) | Return (r : R) | Raise | OutOfFuel.
Arguments Next {A R}. Arguments Return {A R}. Arguments Raise {A R}. Arguments OutOfFuel {A R}.

Definition bind {A B R} (first : outcome A R) (rest : A -> outcome B R) : outcome B R :=
  match first with
  | Next a => rest a | Return r => Return r | Raise => Raise | OutOfFuel => OutOfFuel
  end.
Notation "'do' x <- first ; rest" := (bind first (fun x => rest))
  (at level 200, x pattern, first at level 100, rest at level 200, right associativity).

(** A function's body cannot go on, so the caller goes on with what it returns. *)
Definition call {A R} (body : outcome Empty_set A) : outcome A R :=
  match body with
  | Next no => match no with end | Return a => Next a | Raise => Raise | OutOfFuel => OutOfFuel
  end.

(** The state of a loop is the variables that it changes. *)
Fixpoint for_ {S R} (items : list Z) (state : S) (body : Z -> S -> outcome S R) : outcome S R :=
  match items with
  | [] => Next state
  | item :: later => do state <- body item state; for_ later state body
  end.

Fixpoint while_ {S R} (fuel : nat) (state : S) (test : S -> outcome bool R)
  (body : S -> outcome S R) : outcome S R :=
  match fuel with
  | O => OutOfFuel
  | S less =>
    do holds <- test state;
    if holds then do state <- body state; while_ less state test body else Next state
  end.

Definition range (start stop : Z) : list Z :=
  map (fun i => start + Z.of_nat i) (seq 0 (Z.to_nat (stop - start))).
Definition ints (size value : Z) : list Z := repeat value (Z.to_nat size).
Definition len (array : list Z) : Z := Z.of_nat (length array).

(** A negative index counts from the end. *)
Definition position {R} (array : list Z) (i : Z) : outcome nat R :=
  if (0 <=? i) && (i <? len array) then Next (Z.to_nat i)
  else if (- len array <=? i) && (i <? 0) then Next (Z.to_nat (i + len array))
  else Raise.
Definition get {R} (array : list Z) (i : Z) : outcome Z R :=
  do k <- position array i; Next (nth k array 0).
Definition put {R} (array : list Z) (i value : Z) : outcome (list Z) R :=
  do k <- position array i; Next (firstn k array ++ value :: skipn (S k) array).

(** Coq's division rounds down, as Python's does. *)
Definition floordiv {R} (a b : Z) : outcome Z R := if b =? 0 then Raise else Next (a / b).

Definition as_part_of {R} (v : verdict) : outcome verdict R :=
  if no_fault v then Raise else Next Fault.
