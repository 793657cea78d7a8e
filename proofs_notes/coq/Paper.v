(** TRUSTED: the paper's words. Theorems.v says what is proved in them. No verdict rests on this. *)

From Laman Require Export Statement Python.

(** The values of f at 0..count-1, as an array holds them. *)
Definition table {A} (count : Z) (f : Z -> A) : list A := map f (range 0 count).

(** Two lists hold the same edges, whatever their order and direction. *)
Definition same_graph (a b : list edge) : Prop :=
  let sorted := map (fun '(u, v) => (Z.min u v, Z.max u v)) in Permutation (sorted a) (sorted b).

(** A rooted forest has the nodes 0..count-1. The parent of a root is -1, and that of any other node
    is less deep than the node. *)
Section Forest.
  Variables (count : Z) (parent : Z -> Z).

  Definition is_forest (trees : Z) : Prop :=
    size (filter (fun a => parent a =? -1) (range 0 count)) = trees /\
    exists depth : Z -> Z, forall a, 0 <= a < count ->
      parent a = -1 \/ 0 <= parent a < count /\ depth (parent a) < depth a.
  Definition forest_edges : list edge :=
    map (fun a => (a, parent a)) (filter (fun a => negb (parent a =? -1)) (range 0 count)).

  Definition child (a p : Z) : Prop := 0 <= a < count /\ 0 <= p < count /\ parent a = p.
  Definition grandchild (a g : Z) : Prop := child a (parent a) /\ child (parent a) g.
  Definition is_leaf (a : Z) : Prop := 0 <= a < count /\ forall c, ~ child c a.
  Inductive ancestor (a : Z) : Z -> Prop :=
  | ancestor_self : ancestor a a
  | ancestor_child b p : child b p -> ancestor a p -> ancestor a b.
End Forest.

(** What the paper's theorems are given: the edges, split into a spanning tree and two trees. *)
Definition two_forests (n : Z) (edges : list edge) (red black : Z -> Z) : Prop :=
  is_forest n red 1 /\ is_forest n black 2 /\
  same_graph (forest_edges n red ++ forest_edges n black) edges.

(** Cross edge k joins the nodes [x k] and [y k]. A path leads along those that are [allowed]. *)
Inductive path (x y : Z -> Z) (allowed : Z -> Prop) : Z -> Z -> Prop :=
| path_empty a : path x y allowed a a
| path_edge k : allowed k -> path x y allowed (x k) (y k)
| path_back a b : path x y allowed a b -> path x y allowed b a
| path_join a b c : path x y allowed a b -> path x y allowed b c -> path x y allowed a c.

(** Section 2 of the paper. The tree T is [count] and [parent], and beta maps the edge from [u k] to
    [v k] to the cross edge k. *)
Section Hierarchy.
  Variables (n : Z) (edges : list edge) (count : Z) (parent alpha u v x y : Z -> Z).
  Notation cross k := (0 <= k < size edges).
  Notation child := (child count parent).
  Notation grandchild := (grandchild count parent).
  Notation is_leaf := (is_leaf count parent).
  Notation ancestor := (ancestor count parent).

  Record red_black_hierarchy : Prop := {
    T_is_a_tree : is_forest count parent 1;
    alpha_one_to_one : forall a b, 0 <= a < n -> 0 <= b < n -> alpha a = alpha b -> a = b;
    alpha_onto_leaves : forall a, is_leaf a <-> exists w, 0 <= w < n /\ alpha w = a;
    beta_of_each_edge : same_graph (table (size edges) (fun k => (u k, v k))) edges;
    beta_to_ancestors : forall k, cross k ->
      ancestor (x k) (alpha (u k)) /\ ancestor (y k) (alpha (v k));

    Root_rule : forall root, 0 <= root < count -> parent root = -1 ->
      exists a b, a <> b /\ forall c, child c root <-> c = a \/ c = b;
    Leaf_rule : forall a p, child a p -> (forall c, child c p -> c = a) <-> is_leaf a;
    Cross_edge_rule : forall k, cross k ->
      parent (x k) <> parent (y k) /\ exists g, grandchild (x k) g /\ grandchild (y k) g;
    (** By the rule above, a path of cross edges stays among the grandchildren of one node. *)
    Tree_rule_connected : forall g a b, grandchild a g -> grandchild b g ->
      path x y (fun k => cross k) a b;
    Tree_rule_no_cycle : forall k, cross k -> ~ path x y (fun j => cross j /\ j <> k) (x k) (y k)
  }.
End Hierarchy.

(** These six arrays write down a red-black hierarchy of the graph. *)
Definition hierarchy_in n edges (parents leaves us vs xs ys : list Z) : Prop :=
  exists count parent alpha u v x y, red_black_hierarchy n edges count parent alpha u v x y /\
    parents = table count parent /\ leaves = table n alpha /\
    [us; vs; xs; ys] = map (table (size edges)) [u; v; x; y].

Definition overbraced (n : Z) (edges : list edge) (X : list Z) : Prop :=
  vertex_set n X /\ spanned edges X > 2 * size X - 3.
