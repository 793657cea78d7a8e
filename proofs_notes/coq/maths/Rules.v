(** The rules of a red-black hierarchy, with no thought for speed. code/ shows that the kernel
    enforces them, and RedBlack.v that they imply Laman's count.

    Each rule is a conjunction of named clauses, so that Clauses.v can drop one at a time. *)

From Laman Require Export Statement.

(** * Lists *)

(** Counts down in Z, so a huge index is cheap and a negative one finds nothing. *)
Fixpoint lookup {A} (default : A) (l : list A) (i : Z) : A :=
  match l with
  | [] => default
  | a :: rest => if i =? 0 then a else lookup default rest (i - 1)
  end.

Fixpoint distinct (l : list Z) : bool :=
  match l with
  | [] => true
  | a :: rest => negb (mem a rest) && distinct rest
  end.

Definition in_range (bound i : Z) : bool := (0 <=? i) && (i <? bound).
Definition is_none {A} (o : option A) : bool := if o then false else true.
Definition is_some_of (p : Z) (o : option Z) : bool :=
  match o with Some q => q =? p | None => false end.
Notation NOBODY := (-1).
Definition or_nobody (o : option Z) : Z := match o with Some x => x | None => NOBODY end.

(** * Multisets of edges *)

Definition edge_eq_dec (e f : edge) : {e = f} + {e <> f}.
Proof. decide equality; apply Z.eq_dec. Defined.

Definition undirected : list edge -> list edge := map (fun '(u, v) => (Z.min u v, Z.max u v)).

Definition contained (a b : list edge) : bool :=
  forallb (fun e => count_occ edge_eq_dec a e <=? count_occ edge_eq_dec b e)%nat a.

(** * Union-find. A merge (a, b) hands all that b led over to a; the last one comes first. *)

Definition follow (merged : list edge) (x : Z) : Z :=
  fold_right (fun '(a, b) c => if c =? b then a else c) x merged.

Fixpoint merges (links : list edge) : list edge :=
  match links with
  | [] => []
  | (x, y) :: rest => let merged := merges rest in (follow merged x, follow merged y) :: merged
  end.

Definition acyclic (links : list edge) : bool :=
  forallb (fun '(a, b) => negb (a =? b)) (merges links).

Definition leaders (links : list edge) (among : list Z) : list Z :=
  let merged := merges links in filter (fun x => follow merged x =? x) among.

Definition parents : Type := list (option Z).       (* by node; None at the root *)
Definition leaves : Type := list Z.                 (* by vertex: its node *)
Definition cross_edge : Type := Z * Z * Z * Z.      (* (u, v, x, y): edge u-v, nodes x and y *)

Section Hierarchy.
  Variables (n : Z) (edges : list edge).
  Variables (parent : parents) (leaf : leaves) (cross_edges : list cross_edge).

  (** * Reading the certificate *)

  Definition nodes : list Z := map Z.of_nat (seq 0 (length parent)).
  Definition parent_of : Z -> option Z := lookup None parent.
  Definition leaf_of : Z -> Z := lookup NOBODY leaf.
  Definition grandparent (x : Z) : option Z :=
    match parent_of x with Some p => parent_of p | None => None end.

  Definition is_root (x : Z) : bool := is_none (parent_of x).
  Definition roots : list Z := filter is_root nodes.
  Definition children (p : Z) : list Z := filter (fun x => is_some_of p (parent_of x)) nodes.
  Definition childless (x : Z) : bool := size (children x) =? 0.
  Definition grandchildren : list Z := filter (fun x => negb (is_none (grandparent x))) nodes.

  Fixpoint climb (steps : nat) (x : Z) : list Z :=
    x :: match steps, parent_of x with S fewer, Some p => climb fewer p | _, _ => [] end.
  Definition ancestors : Z -> list Z := climb (length parent).

  Definition mapped_edges : list edge := map (fun '(u, v, _, _) => (u, v)) cross_edges.
  Definition links : list edge := map (fun '(_, _, x, y) => (x, y)) cross_edges.

  (** * The six rules *)

  Definition vertices_in_range :=
    forallb (fun '(u, v) => in_range n u && in_range n v) mapped_edges.
  Definition no_edge_invented := contained (undirected mapped_edges) (undirected edges).
  Definition no_edge_left_out := contained (undirected edges) (undirected mapped_edges).

  Definition graph_rule := vertices_in_range && no_edge_invented && no_edge_left_out.

  Definition one_root := size roots =? 1.
  Definition parents_in_range :=
    forallb (fun o => match o with Some p => in_range (size parent) p | None => true end) parent.
  Definition no_parent_cycle := forallb (fun x => existsb is_root (ancestors x)) nodes.
  Definition one_leaf_a_vertex := size leaf =? n.
  Definition leaves_in_range := forallb (in_range (size parent)) leaf.
  Definition leaves_childless := forallb childless leaf.
  Definition leaves_distinct := distinct leaf.
  Definition no_spare_leaf := forallb (fun x => implb (childless x) (mem x leaf)) nodes.
  Definition links_in_range :=
    forallb (fun '(x, y) => in_range (size parent) x && in_range (size parent) y) links.
  Definition x_above_u := forallb (fun '(u, _, x, _) => mem x (ancestors (leaf_of u))) cross_edges.
  Definition y_above_v := forallb (fun '(_, v, _, y) => mem y (ancestors (leaf_of v))) cross_edges.

  Definition hierarchy_rule :=
    one_root && parents_in_range && no_parent_cycle
    && one_leaf_a_vertex && leaves_in_range && leaves_childless && leaves_distinct && no_spare_leaf
    && links_in_range && x_above_u && y_above_v.

  Definition root_rule := size (children (hd NOBODY roots)) =? 2.

  Definition only_child (x : Z) : bool := size (children (or_nobody (parent_of x))) =? 1.
  Definition only_child_is_leaf :=
    forallb (fun x => is_root x || implb (only_child x) (childless x)) nodes.
  Definition leaf_is_only_child :=
    forallb (fun x => is_root x || implb (childless x) (only_child x)) nodes.

  Definition leaf_rule := only_child_is_leaf && leaf_is_only_child.

  Definition same_grandparent :=
    forallb (fun '(x, y) =>
      match grandparent x with Some g => is_some_of g (grandparent y) | None => false end) links.
  Definition different_parents :=
    forallb (fun '(x, y) => negb (or_nobody (parent_of x) =? or_nobody (parent_of y))) links.

  Definition cross_edge_rule := same_grandparent && different_parents.

  Definition no_link_cycle := acyclic links.
  Definition one_tree_a_grandparent :=
    distinct (map (fun x => or_nobody (grandparent x)) (leaders links grandchildren)).

  Definition tree_rule := no_link_cycle && one_tree_a_grandparent.

  Definition red_black := hierarchy_rule && root_rule && leaf_rule && cross_edge_rule && tree_rule.
End Hierarchy.
