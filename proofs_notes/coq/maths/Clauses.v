(** Which clauses does soundness need? Drop each in turn: either a graph that is not Laman passes
    all the others, so that no proof could survive, or the others still suffice. *)

From Laman Require Export RedBlack.

Inductive clause :=
| VerticesInRange | NoEdgeInvented | NoEdgeLeftOut
| OneRoot | ParentsInRange | NoParentCycle | OneLeafAVertex | LeavesInRange | LeavesChildless
| LeavesDistinct | NoSpareLeaf | LinksInRange | XAboveU | YAboveV
| RootRule
| OnlyChildIsLeaf | LeafIsOnlyChild
| SameGrandparent | DifferentParents
| NoLinkCycle | OneTreeAGrandparent.

Definition holds n edges parent leaf cross_edges (c : clause) : bool :=
  match c with
  | VerticesInRange => vertices_in_range n cross_edges
  | NoEdgeInvented => no_edge_invented edges cross_edges
  | NoEdgeLeftOut => no_edge_left_out edges cross_edges
  | OneRoot => one_root parent
  | ParentsInRange => parents_in_range parent
  | NoParentCycle => no_parent_cycle parent
  | OneLeafAVertex => one_leaf_a_vertex n leaf
  | LeavesInRange => leaves_in_range parent leaf
  | LeavesChildless => leaves_childless parent leaf
  | LeavesDistinct => leaves_distinct leaf
  | NoSpareLeaf => no_spare_leaf parent leaf
  | LinksInRange => links_in_range parent cross_edges
  | XAboveU => x_above_u parent leaf cross_edges
  | YAboveV => y_above_v parent leaf cross_edges
  | RootRule => root_rule parent
  | OnlyChildIsLeaf => only_child_is_leaf parent
  | LeafIsOnlyChild => leaf_is_only_child parent
  | SameGrandparent => same_grandparent parent cross_edges
  | DifferentParents => different_parents parent cross_edges
  | NoLinkCycle => no_link_cycle cross_edges
  | OneTreeAGrandparent => one_tree_a_grandparent parent cross_edges
  end.

Definition needed (dropped : clause) : Prop :=
  exists n edges parent leaf cross_edges,
    is_graph n edges /\ ~ laman n edges /\
    forall c, c <> dropped -> holds n edges parent leaf cross_edges c = true.

Definition dispensable (dropped : clause) : Prop :=
  forall n edges parent leaf cross_edges,
    (forall c, c <> dropped -> holds n edges parent leaf cross_edges c = true) ->
      laman_count n edges.

(** Proves that a clause holds from a fact [H] about clauses, by trying each of them in turn. *)
Ltac ask H :=
  let Hc := fresh in
  solve [unshelve epose proof (H _) as Hc; [constructor | ..]; apply Hc; discriminate].

Lemma clauses_are_the_rules n edges parent leaf cross_edges :
  graph_rule n edges cross_edges && red_black n parent leaf cross_edges = true <->
  forall c, holds n edges parent leaf cross_edges c = true.
Proof.
  unfold graph_rule, red_black, hierarchy_rule, leaf_rule, cross_edge_rule, tree_rule.
  rewrite !andb_true_iff. split; [now intros ? [] | intro H; repeat split; ask H].
Qed.

Lemma dispensable_clauses c :
  In c [VerticesInRange; NoSpareLeaf; LinksInRange; OnlyChildIsLeaf] -> dispensable c.
Proof.
  intros Hc n edges parent leaf cross_edges H.
  destruct Hc as [<-|[<-|[<-|[<-|[]]]]];
    apply (clauses_imply_laman n edges parent leaf cross_edges); try ask H.
  apply (no_spare_leaf_follows parent leaf cross_edges); ask H.
Qed.

(** * Counterexamples *)

Lemma is_graph_by_computing n edges :
  1 <= n -> forallb (fun '(u, v) => in_range n u && in_range n v && negb (u =? v)) edges = true ->
  is_graph n edges.
Proof.
  intros Hn H. split; [easy|].
  intros u v [[?%in_range_spec ?%in_range_spec]%andb_prop ?%negb_true_iff%Z.eqb_neq]
    %(forallb_In H)%andb_prop. auto.
Qed.

Lemma overbraced_by_computing n edges X :
  distinct X && forallb (in_range n) X && (2 <=? size X)
  && (2 * size X - 3 <? spanned edges X) = true -> ~ laman n edges.
Proof.
  intros [[[Hdistinct%distinct_NoDup Hrange]%andb_prop Htwo]%andb_prop Hmany]%andb_prop.
  apply (overbraced_not_laman n edges X); [|now apply Z.ltb_lt].
  split; [easy|]. split; [|now apply Z.leb_le]. intros v Hv.
  apply in_range_spec, (forallb_In Hrange Hv).
Qed.

(** Each graph has too few edges, or else the vertices [dense] are overbraced. *)
Ltac forge n edges dense parent leaf cross_edges :=
  exists n, edges, parent, leaf, cross_edges;
  assert (is_graph n edges) by (now apply is_graph_by_computing);
  split; [assumption | split];
  [ first [now apply too_few_not_laman | now apply (overbraced_by_computing n edges dense)]
  | intros [] ?; (reflexivity || contradiction) ].

(** A hierarchy of K4 less the edge 0-3, and a forgery that maps 0-3 to the same nodes as 0-2.
    A Tree rule that read the cross edges as a set would accept it. *)
Definition k4 : list edge := [(0,1); (0,2); (0,3); (1,2); (1,3); (2,3)].
Definition k4_parent : parents := None :: map Some [0; 0; 1; 2; 2; 4; 5; 5; 7; 8].
Definition k4_leaf : leaves := [3; 6; 9; 10].
Definition k4_honest : list cross_edge := [(0,1,3,4); (0,2,3,5); (1,2,6,7); (1,3,6,8); (2,3,9,10)].
Definition k4_forged : list cross_edge := (0,3,3,5) :: k4_honest.

Definition rooted (others : list Z) : parents := None :: map Some others.
Definition one_edge : parents := rooted [0; 0; 1; 2].
Definition triangle : parents := rooted [0; 0; 1; 2; 2; 4; 5].
Definition none : list Z := [].

Lemma needed_clauses c :
  ~ In c [VerticesInRange; NoSpareLeaf; LinksInRange; OnlyChildIsLeaf] -> needed c.
Proof.
  intro Hc. destruct c; try (destruct Hc; simpl; tauto); clear Hc.
  - (* NoEdgeInvented *)
    forge 2 (@nil edge) none one_edge [3; 4] [(0,1,3,4)].
  - (* NoEdgeLeftOut *)
    forge 4 k4 [0; 1; 2; 3] k4_parent k4_leaf k4_honest.
  - (* OneRoot: two disjoint edges, each with a hierarchy of its own. *)
    forge 4 [(0,1); (2,3)] none (one_edge ++ rooted [5; 5; 6; 7]) [3; 4; 8; 9]
      [(0,1,3,4); (2,3,8,9)].
  - (* ParentsInRange: the same, but the second root is no node. *)
    forge 4 [(0,1); (2,3)] none (rooted [0; 0; 1; 2; -7; -7; 5; 6]) [3; 4; 7; 8]
      [(0,1,3,4); (2,3,7,8)].
  - (* NoParentCycle: node 5 is its own parent, and so its own grandchild. *)
    forge 4 [(0,1); (2,3); (2,3); (2,3); (2,3)] [2; 3] (rooted [0; 0; 1; 2; 5; 5; 5; 6; 7])
      [3; 4; 8; 9] [(0,1,3,4); (2,3,8,9); (2,3,5,9); (2,3,6,9); (2,3,8,7)].
  - (* OneLeafAVertex: here and in the next three, vertex 2 has no edge. *)
    forge 3 [(0,1)] none one_edge [3; 4] [(0,1,3,4)].
  - (* LeavesInRange *)
    forge 3 [(0,1)] none one_edge [3; 4; 5] [(0,1,3,4)].
  - (* LeavesChildless *)
    forge 3 [(0,1)] none one_edge [3; 4; 0] [(0,1,3,4)].
  - (* LeavesDistinct *)
    forge 3 [(0,1)] none one_edge [3; 4; 4] [(0,1,3,4)].
  - (* XAboveU: the triangle's hierarchy, with 1-2 again in the place of 0-2. *)
    forge 3 [(0,1); (1,2); (1,2)] [1; 2] triangle [3; 6; 7] [(0,1,3,4); (1,2,3,5); (1,2,6,7)].
  - (* YAboveV *)
    forge 3 [(0,1); (1,2); (1,2)] [1; 2] triangle [3; 6; 7] [(0,1,3,4); (2,1,5,3); (1,2,6,7)].
  - (* RootRule: a path, under a root with three children. *)
    forge 3 [(0,1); (1,2)] none (rooted [0; 0; 0; 1; 2; 3]) [4; 5; 6] [(0,1,4,5); (1,2,5,6)].
  - (* LeafIsOnlyChild *)
    forge 2 (@nil edge) none (rooted [0; 0]) [1; 2] (@nil cross_edge).
  - (* SameGrandparent *)
    forge 4 k4 [0; 1; 2; 3] k4_parent k4_leaf ((0,3,1,5) :: k4_honest).
  - (* DifferentParents *)
    forge 3 [(0,1); (1,2); (1,2)] [1; 2] triangle [3; 6; 7] [(0,1,3,4); (1,2,4,5); (1,2,6,7)].
  - (* NoLinkCycle *)
    forge 4 k4 [0; 1; 2; 3] k4_parent k4_leaf k4_forged.
  - (* OneTreeAGrandparent *)
    forge 2 (@nil edge) none one_edge [3; 4] (@nil cross_edge).
Qed.
