(** TRUSTED: what the wider subset of Python means, and how many steps it takes. The builder's
    translation uses nothing else. No verdict rests on this.

    A step is a read or a store of an item, an operation on a queue or a stack, a call, or a round
    of a loop. To make or slice an array also costs its length. Between two steps the code only does
    a bounded amount of arithmetic, and of reading and storing of fields. *)

From Laman Require Export Python.

(** An outcome, as in Python.v, and the steps that led to it. *)
Definition timed (A R : Type) : Type := outcome A R * Z.
Definition Next {A R} (a : A) : timed A R := (Python.Next a, 0).
Definition Return {A R} (r : R) : timed A R := (Python.Return r, 0).
Definition step {A R} (done : outcome A R) : timed A R := (done, 1).

Definition bind {A B R} (first : timed A R) (rest : A -> timed B R) : timed B R :=
  match first with
  | (Python.Next a, steps) => let (done, more) := rest a in (done, steps + more)
  | (Python.Return r, steps) => (Python.Return r, steps)
  | (Raise, steps) => (Raise, steps)
  | (OutOfFuel, steps) => (OutOfFuel, steps)
  end.
Declare Scope timed_scope.
Notation "'do' x <- first ; rest" := (bind first (fun x => rest))
  (at level 200, x pattern, first at level 100, rest at level 200, right associativity)
  : timed_scope.
Open Scope timed_scope.

Definition call {A R} (body : timed Empty_set A) : timed A R :=
  let (done, steps) := body in (Python.call done, 1 + steps).

Fixpoint for_ {S R} (items : list Z) (state : S) (body : Z -> S -> timed S R) : timed S R :=
  match items with
  | [] => Next state
  | item :: later =>
    do _ <- step (Python.Next tt); do state <- body item state; for_ later state body
  end.

Fixpoint while_ {S R} (fuel : nat) (state : S) (test : S -> timed bool R) (body : S -> timed S R)
  : timed S R :=
  match fuel with
  | O => (OutOfFuel, 0)
  | S less =>
    do holds <- test state;
    if holds then do _ <- step (Python.Next tt); do state <- body state; while_ less state test body
    else Next state
  end.

Definition assert_ {R} (holds : bool) : timed unit R := if holds then Next tt else (Raise, 0).
Definition floordiv {R} (a b : Z) : timed Z R := (Python.floordiv a b, 0).

Definition get {R} (array : list Z) (i : Z) : timed Z R := step (Python.get array i).
Definition put {R} (array : list Z) (i value : Z) : timed (list Z) R :=
  step (Python.put array i value).
Definition make {R} (size value : Z) : timed (list Z) R :=
  (Python.Next (ints size value), Z.max 0 size).
(** array[:stop] *)
Definition slice {R} (array : list Z) (stop : Z) : timed (list Z) R :=
  (Python.Next (firstn (Z.to_nat (if stop <? 0 then stop + len array else stop)) array), len array).

(** Queues and stacks list their items in Python's order. *)
Notation queue := (list Z) (only parsing).
Notation stack := (list Z) (only parsing).
Definition append {R} (items : list Z) (value : Z) : timed (unit * list Z) R :=
  step (Python.Next (tt, items ++ [value])).
Definition popleft {R} (items : queue) : timed (Z * queue) R :=
  step (match items with [] => Raise | first :: rest => Python.Next (first, rest) end).
Definition pop {R} (items : stack) : timed (Z * stack) R :=
  step (match rev items with [] => Raise | last :: rest => Python.Next (last, rev rest) end).
