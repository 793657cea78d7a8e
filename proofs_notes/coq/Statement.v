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

(** An edge is stressed if the rank stays the same without that one copy, and else is a bridge. *)
Definition stressed (n : Z) (edges : list edge) (e : edge) : Prop :=
  exists rest rank, Permutation (e :: rest) edges /\ has_rank n edges rank /\ has_rank n rest rank.
Definition rigid (n : Z) (edges : list edge) : Prop := n = 1 \/ has_rank n edges (2 * n - 3).
Definition redundantly_rigid (n : Z) (edges : list edge) : Prop :=
  rigid n edges /\ forall e, In e edges -> stressed n edges e.

(** The vertices a and b part the graph if the others fall on two sides, with no edge between. *)
Definition adjacent (edges : list edge) (u v : Z) : Prop := In (u, v) edges \/ In (v, u) edges.
Definition parts (n : Z) (edges : list edge) (a b : Z) : Prop :=
  let other v := 0 <= v < n /\ v <> a /\ v <> b in
  exists side : Z -> bool, (exists u v, other u /\ other v /\ side u <> side v) /\
    forall u v, other u -> other v -> adjacent edges u v -> side u = side v.
Definition three_connected (n : Z) (edges : list edge) : Prop :=
  4 <= n /\ forall a b, ~ parts n edges a b.

(** Jackson and Jordán's condition. That it is global rigidity is their theorem, not proved here. *)
Definition without (a b : Z) : list edge -> list edge :=
  filter (fun '(u, v) => negb ((u =? a) && (v =? b) || (u =? b) && (v =? a))).
Definition globally_rigid (n : Z) (edges : list edge) : Prop :=
  n <= 3 /\ (forall u v, 0 <= u < v -> v < n -> adjacent edges u v) \/
  three_connected n edges /\ forall a b, rigid n (without a b edges).

(** The kernel takes the edges as one row of ends, and claims and kinds as numbers. *)
Definition ends_of (edges : list edge) : list Z := flat_map (fun '(u, v) => [u; v]) edges.
Definition LAMAN := 0.
Definition NOT_LAMAN := 1.
Definition SINGLE_VERTEX := 1.
Definition TOO_FEW_EDGES := 3.
Definition OVERBRACED := 4.
Definition RANK := 5.

(** What an acceptance says. The first line holds for every kind, and is all that `hierarchy` and
    `henneberg` claim. [kind], [rank] and [vertices] are fields of the certificate, and [count] is
    the number of edges that the verdict reports for an overbraced set. *)
Definition truthful n edges (claim kind rank : Z) (vertices : list Z) (count : Z) : Prop :=
  (claim = LAMAN /\ laman n edges \/ claim = NOT_LAMAN /\ ~ laman n edges) /\
  (kind = SINGLE_VERTEX -> n = 1) /\
  (kind = TOO_FEW_EDGES -> size edges < 2 * n - 3) /\
  (kind = OVERBRACED ->
     vertex_set n vertices /\ count = spanned edges vertices /\ count > 2 * size vertices - 3) /\
  (kind = RANK -> has_rank n edges rank).
