(** TRUSTED: which nodes the anchors locate. *)

From Laman Require Export Statement.

(** The sparse sets of edges are the independent sets of the rigidity matroid. A graph is
    M-connected if that matroid is connected: it is not the direct sum of two parts with edges. *)
Definition direct_sum (n : Z) (one other : list edge) : Prop :=
  forall a b, part_of a one -> part_of b other -> sparse n a -> sparse n b -> sparse n (a ++ b).
Definition m_connected (n : Z) (H : list edge) : Prop :=
  forall one other, Permutation (one ++ other) H -> direct_sum n one other ->
    one = [] \/ other = [].

(** H is a simple graph. It joins each two anchors, and its other edges are the graph's. *)
Definition anchored_subgraph (edges : list edge) (anchors : list Z) (H : list edge) : Prop :=
  NoDup H /\ (forall u v, In (u, v) H -> ~ In (v, u) H) /\
  (forall u v, In u anchors -> In v anchors -> u <> v -> adjacent H u v) /\
  (forall u v, In (u, v) H -> adjacent edges u v \/ In u anchors /\ In v anchors).

(** Without some two other vertices, v is on one side and the anchors are on the other, with no
    edge between. By Menger's theorem, that is when v lacks three disjoint paths to the anchors. *)
Definition cut_off (H : list edge) (anchors : list Z) (v : Z) : Prop :=
  exists a b (side : Z -> bool), let other u := u <> a /\ u <> b in
    other v /\ side v = true /\ (forall u, other u -> In u anchors -> side u = false) /\
    forall u w, other u -> other w -> In (u, w) H -> side u = side w.

(** Jackson, Jordán and Szabadka's condition, for three or more anchors. That such a node has just
    one position, at generic distances, is their theorem: we trust it. *)
Definition located (n : Z) (edges : list edge) (anchors : list Z) (v : Z) : Prop :=
  In v anchors \/
  exists H, anchored_subgraph edges anchors H /\ m_connected n H /\ ~ cut_off H anchors v.
