(** TRUSTED: what is claimed. Theorems.v says of which function. *)

From Coq Require Export Bool List Permutation ZArith.
Export ListNotations.
Open Scope Z_scope.

Definition size {A} (l : list A) : Z := Z.of_nat (length l).
Definition mem (v : Z) (l : list Z) : bool := existsb (Z.eqb v) l.

(** A graph has the vertices 0..n-1 and no loop. An edge that is listed twice counts twice. *)
Definition edge : Type := Z * Z.
Definition is_graph (n : Z) (edges : list edge) : Prop :=
  1 <= n /\ forall u v, In (u, v) edges -> 0 <= u < n /\ 0 <= v < n /\ u <> v.

(** A set of two or more vertices, and the number of edges with both ends in it. *)
Definition vertex_set (n : Z) (X : list Z) : Prop :=
  NoDup X /\ (forall v, In v X -> 0 <= v < n) /\ 2 <= size X.
Definition spanned (edges : list edge) (X : list Z) : Z :=
  size (filter (fun '(u, v) => mem u X && mem v X) edges).

Definition sparse (n : Z) (edges : list edge) : Prop :=
  forall X, vertex_set n X -> spanned edges X <= 2 * size X - 3.
Definition laman_count (n : Z) (edges : list edge) : Prop :=
  size edges = 2 * n - 3 /\ sparse n edges.
(** A single vertex fails the count, but is Laman by convention. *)
Definition laman (n : Z) (edges : list edge) : Prop := n = 1 \/ laman_count n edges.

(** The rank is the size of a largest sparse part of the edges. *)
Definition part_of (some edges : list edge) : Prop :=
  exists others, Permutation (some ++ others) edges.
Definition has_rank (n : Z) (edges : list edge) (rank : Z) : Prop :=
  (exists some, part_of some edges /\ sparse n some /\ size some = rank) /\
  (forall some, part_of some edges -> sparse n some -> size some <= rank).

(** The degrees of freedom are what the rank lacks of 2n-3, which is the most that it can be. *)
Definition has_freedom (n : Z) (edges : list edge) (degrees : Z) : Prop :=
  0 <= degrees /\ has_rank n edges (2 * n - 3 - degrees).

(** An edge is stressed if the rank stays the same without that one copy, and else is a bridge. *)
Definition stressed (n : Z) (edges : list edge) (e : edge) : Prop :=
  exists rest rank, Permutation (e :: rest) edges /\ has_rank n edges rank /\ has_rank n rest rank.
Definition rigid (n : Z) (edges : list edge) : Prop := n = 1 \/ has_rank n edges (2 * n - 3).
Definition redundantly_rigid (n : Z) (edges : list edge) : Prop :=
  rigid n edges /\ forall e, In e edges -> stressed n edges e.

(** Removing a and b disconnects the graph, or parts it, if the others fall on two sides, with no
    edge between. *)
Definition adjacent (edges : list edge) (u v : Z) : Prop := In (u, v) edges \/ In (v, u) edges.
Definition parts (n : Z) (edges : list edge) (a b : Z) : Prop :=
  let other v := 0 <= v < n /\ v <> a /\ v <> b in
  exists side : Z -> bool, (exists u v, other u /\ other v /\ side u <> side v) /\
    forall u v, other u -> other v -> adjacent edges u v -> side u = side v.
Definition three_connected (n : Z) (edges : list edge) : Prop :=
  4 <= n /\ forall a b, ~ parts n edges a b.

(** A cut is two vertices a and b, and then the side that can flip over them. All are distinct
    vertices, some vertex is left, and the side's edges lead to none that is left. *)
Definition is_cut (n : Z) (edges : list edge) (listed : list Z) : Prop :=
  exists a b side, listed = a :: b :: side /\ vertex_set n listed /\ 2 < size listed < n /\
    parts n edges a b /\ forall u v, In u side -> adjacent edges u v -> In v listed.

(** Jackson and Jordán's condition. That it is global rigidity is their theorem: we trust it. *)
Definition without (a b : Z) : list edge -> list edge :=
  filter (fun '(u, v) => negb ((u =? a) && (v =? b) || (u =? b) && (v =? a))).
Definition globally_rigid (n : Z) (edges : list edge) : Prop :=
  n <= 3 /\ (forall u v, 0 <= u < v -> v < n -> adjacent edges u v) \/
  three_connected n edges /\ forall a b, rigid n (without a b edges).

(** The kernel takes the edges as one row of ends, and claims and kinds as numbers. The comments
    give the word that each number stands for, in a verdict or in a certificate. *)
Definition ends_of (edges : list edge) : list Z := flat_map (fun '(u, v) => [u; v]) edges.
Definition claim_holds (n : Z) (edges : list edge) (claim : Z) : Prop :=
  match claim with
  | 0 (* laman *) => laman n edges
  | 1 (* not-laman *) => ~ laman n edges
  | 2 (* rigid *) => rigid n edges
  | 3 (* not-rigid *) => ~ rigid n edges
  | 4 (* redundantly-rigid *) => redundantly_rigid n edges
  | 5 (* not-redundantly-rigid *) => ~ redundantly_rigid n edges
  | 6 (* globally-rigid *) => globally_rigid n edges
  | 7 (* not-globally-rigid *) => ~ globally_rigid n edges
  | _ => False
  end.

(** Region r is the [entries] from [start] r to before [start] (r + 1), and each is a place in the
    list of [vertices]. A negative index counts from the end. *)
Definition item (l : list Z) (i : Z) : Z := nth (Z.to_nat (if i <? 0 then i + size l else i)) l 0.
Definition in_region (vertices start entries : list Z) (r v : Z) : Prop :=
  0 <= r < size start - 1 /\
  exists i, item start r <= i < item start (r + 1) /\ v = item vertices (item entries i).

(** What each kind says: the words in a verdict's brackets. The arguments are fields of the
    certificate, but for [count], which the kernel reports. *)
Definition kind_holds n edges (kind rank count : Z) (vertices start entries : list Z) : Prop :=
  let region := in_region vertices start entries in
  let a := item vertices 0 in let b := item vertices 1 in
  0 <= kind <= 9 /\
  (kind = 0 (* hierarchy *) -> laman_count n edges) /\
  (kind = 1 (* single-vertex *) -> n = 1) /\
  (kind = 2 (* henneberg *) -> laman_count n edges) /\
  (kind = 3 (* too-few-edges *) -> size edges < 2 * n - 3) /\
  (kind = 4 (* overbraced *) ->
     vertex_set n vertices /\ count = spanned edges vertices /\ count > 2 * size vertices - 3) /\
  (kind = 5 (* rank *) -> has_rank n edges rank /\ has_freedom n edges (2 * n - 3 - rank)) /\
  (kind = 6 (* stress *) -> has_rank n edges rank /\
     (forall u v, In (u, v) edges -> stressed n edges (u, v) <-> exists r, region r u /\ region r v)
     /\ exists is_bridge, count = size (filter is_bridge edges) /\
          forall e, In e edges -> is_bridge e = false <-> stressed n edges e) /\
  (kind = 7 (* globally-rigid *) ->
     globally_rigid n edges /\ three_connected n edges /\ redundantly_rigid n edges) /\
  (kind = 8 (* cut *) -> is_cut n edges vertices) /\
  (kind = 9 (* bridge *) -> vertex_set n [a; b] /\ ~ rigid n (without a b edges)).
