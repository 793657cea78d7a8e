(** [lia] multiplies out all disjunctions before it looks at any. [by_cases] takes the premises of
    the goal one at a time, and drops each case as soon as it is impossible. *)

From Coq Require Import Lia ZArith.
Open Scope Z_scope.

Ltac by_cases :=
  let a := fresh in let b := fresh in
  lazymatch goal with
  | |- _ /\ _ -> _ => intros [a b]; revert a b; by_cases
  | |- (_ <-> _) -> _ => intros [a b]; revert a b; by_cases
  | |- _ \/ _ -> _ => first [exfalso; lia | intros [a|a]; revert a; by_cases]
  | |- ?i <> ?j -> _ => intro a; apply Z.lt_gt_cases in a; revert a; by_cases
  | |- ~ (?A /\ ?B) -> _ =>
    intro a; assert (b : ~ A \/ ~ B) by (clear - a; lia); clear a; revert b; by_cases
  | |- (?A -> ?B) -> _ =>
    intro a; first [assert (b : B) by (apply a; clear a; lia) |
                    assert (b : ~ A \/ B) by (clear - a; lia)]; clear a; revert b; by_cases
  | |- _ -> _ => intro a; by_cases
  | |- _ => lia
  end.
