(** The invariant of a SplittingForest, and the potential that pays for its removals. *)

From Laman Require Export Clock Rings Subtrees.

Notation vertex F i := ((py_SplittingForest'vertex F) @ i).
Notation number F v := ((py_SplittingForest'number F) @ v).
Notation parent F i := ((py_SplittingForest'parent F) @ i).
Notation stop F i := ((py_SplittingForest'end F) @ i).
Notation tree F i := ((py_SplittingForest'tree F) @ i).
Notation weight F t := ((py_SplittingForest'size F) @ t).
Notation member F t := ((py_SplittingForest'member F) @ t).

Notation sized n F := (
  size (py_SplittingForest'vertex F) = n /\ size (py_SplittingForest'number F) = n /\
  size (py_SplittingForest'parent F) = n /\ size (py_SplittingForest'end F) = n /\
  size (py_SplittingForest'after F) = n /\ size (py_SplittingForest'before F) = n /\
  size (py_SplittingForest'tree F) = n /\ size (py_SplittingForest'size F) = n /\
  size (py_SplittingForest'member F) = n).

(** [up] gives the parents at the start. The names in use are the numbers that have no parent. *)
Record sound (n : Z) (up : Z -> Z) (F : py_SplittingForest) : Prop := {
  has_sizes : sized n F;
  has_subtrees : subtrees n up (fun i => stop F i);
  number_of_vertex : forall i, 0 <= i < n -> 0 <= vertex F i < n /\ number F (vertex F i) = i;
  vertex_of_number : forall v, 0 <= v < n -> 0 <= number F v < n /\ vertex F (number F v) = v;
  edge_in_tree : forall i, 0 <= i < n -> parent F i <> NOBODY ->
    parent F i = up i /\ 0 <= parent F i < i /\ tree F (parent F i) = tree F i /\ member F i = i;
  one_top : forall i j, 0 <= i < n -> 0 <= j < n ->
    parent F i = NOBODY -> parent F j = NOBODY -> tree F i = tree F j -> i = j;
  name_in_use : forall i, 0 <= i < n -> 0 <= tree F i < n /\ parent F (tree F i) = NOBODY;
  header : forall t, 0 <= t < n -> parent F t = NOBODY ->
    0 <= member F t < n /\ tree F (member F t) = t /\
    weight F t = number_of n (fun i => tree F i =? t);
  has_rings : rings n (fun i => tree F i) (py_SplittingForest'after F) (py_SplittingForest'before F)
}.
Arguments has_sizes {n up F}. Arguments has_subtrees {n up F}. Arguments number_of_vertex {n up F}.
Arguments vertex_of_number {n up F}. Arguments edge_in_tree {n up F}. Arguments one_top {n up F}.
Arguments name_in_use {n up F}. Arguments header {n up F}. Arguments has_rings {n up F}.

(** A vertex pays for its new name with a halving of its tree. *)
Definition potential (n : Z) (F : py_SplittingForest) : Z :=
  sum_below n (fun i => Z.log2 (weight F (tree F i))).

Lemma potential_nonneg n F : 0 <= potential n F.
Proof. apply sum_below_nonneg. intros. apply Z.log2_nonneg. Qed.

Section Sound.
  Context {n up F} (Hsound : sound n up F).

  Lemma top_exists : forall i, 0 <= i < n ->
    exists r, 0 <= r <= i /\ parent F r = NOBODY /\ tree F r = tree F i.
  Proof.
    refine (finite_induction n (fun i => i) _ _). intros i Hi IH.
    destruct (Z.eq_dec (parent F i) NOBODY) as [|Hedge%(edge_in_tree Hsound)];
      [exists i; lia| |easy].
    destruct (IH (parent F i)) as [r Hr]; [lia..|]. exists r. lia.
  Qed.

  Lemma weight_counted i : 0 <= i < n -> weight F (tree F i) = number_of n (fun j =>
    tree F j =? tree F i).
  Proof. intros [Hname Hused]%(name_in_use Hsound). now apply (header Hsound). Qed.

  Lemma weight_bounds i : 0 <= i < n -> 1 <= weight F (tree F i) <= n.
  Proof.
    intro Hi. rewrite weight_counted by easy. split; [apply (number_positive _ _ i); lia|].
    rewrite (proj2 (number_bounds _ _)). lia.
  Qed.

  Lemma potential_at_most : 0 <= n -> potential n F <= Z.log2 n * n.
  Proof.
    intro Hn. transitivity (sum_below n (fun _ => Z.log2 n)).
    - apply sum_below_le. intros i Hi%weight_bounds. now apply Z.log2_le_mono.
    - unfold sum_below. rewrite sum_constant, size_range, Z.max_r; lia.
  Qed.
End Sound.
