(** TRUSTED: what is claimed of a frame on pins and rollers, in general position. *)

From Laman Require Export Statement Python.

(** The joint v has [item held v] reactions: one on a roller, and two on a pin. *)
Definition is_supports (held : list Z) : Prop := forall count, In count held -> 0 <= count <= 2.
Definition reactions (held joints : list Z) : list Z :=
  flat_map (fun v => repeat v (Z.to_nat (item held v))) joints.

(** The ground is the edge from n to n+1. Each reaction is one more vertex g, from n+2 on, which is
    joined to both ends of that edge, and to its joint. *)
Fixpoint legs (n g : Z) (reactions : list Z) : list edge :=
  match reactions with
  | [] => []
  | joint :: later => (g, n) :: (g, n + 1) :: (joint, g) :: legs n (g + 1) later
  end.
Definition grounded (n : Z) (edges : list edge) (reactions : list Z) : list edge :=
  (n, n + 1) :: legs n (n + 2) reactions ++ edges.

(** The vertex v is fixed to a and b if edges to them both would not raise the rank. *)
Definition fixed_to (n : Z) (edges : list edge) (a b v : Z) : Prop :=
  exists rank, has_rank n edges rank /\ has_rank n ((v, a) :: (v, b) :: edges) rank.

Section Supported.
  Variables (n : Z) (edges : list edge) (held : list Z).
  Let total := n + 2 + size (reactions held (range 0 n)).
  Let whole := grounded n edges (reactions held (range 0 n)).

  (** With supports, the first six claims speak of the grounded graph. *)
  Definition supported_claim (claim : Z) : Prop := claim <= 5 /\ claim_holds total whole claim.

  (** The rank and the degrees of freedom are those of the grounded graph, and [moving] has each
      joint once that is not fixed to the ground. *)
  Definition supported_holds (rank : Z) (moving : list Z) : Prop :=
    has_rank total whole rank /\ has_freedom total whole (2 * total - 3 - rank) /\ NoDup moving /\
    forall v, In v moving <-> 0 <= v < n /\ ~ fixed_to total whole n (n + 1) v.

  (** The regions hold just the stressed edges. They name the vertices of the ground by number, so
      here the reactions are numbered in the order in which the certificate lists their joints. *)
  Definition regions_hold (vertices start entries : list Z) : Prop :=
    let listed := grounded n edges (reactions held vertices) in
    let region := in_region (vertices ++ range n total) start entries in
    forall u v, In (u, v) listed ->
      stressed total listed (u, v) <-> exists r, region r u /\ region r v.
End Supported.
