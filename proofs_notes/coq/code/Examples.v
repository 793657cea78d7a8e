(** A kernel that accepts nothing is sound too. This one accepts each kind, and each claim. *)

From Laman Require Import Statement Python Kernel Numbers.

Definition cross_edges (l : list (Z * Z * Z * Z)) : py_CrossEdges := {|
  py_CrossEdges'u := map (fun '(u, _, _, _) => u) l;
  py_CrossEdges'v := map (fun '(_, v, _, _) => v) l;
  py_CrossEdges'x := map (fun '(_, _, x, _) => x) l;
  py_CrossEdges'y := map (fun '(_, _, _, y) => y) l |}.

Definition rows (l : list (list Z)) : py_Rows := {|
  py_Rows'start := map (fun k => len (concat (firstn k l))) (seq 0 (S (length l)));
  py_Rows'entries := concat l |}.

Definition all_fields moving located placed kind vertices '(parent, leaf, cross) steps rank cover
  regions '(circuits, arcs, (circuit_parent, circuit_leaf, circuit_edges)) fans := {|
  py_FlatCertificate'kind := kind;
  py_FlatCertificate'vertices := vertices;
  py_FlatCertificate'parent := parent;
  py_FlatCertificate'leaf := leaf;
  py_FlatCertificate'cross_edges := cross_edges cross;
  py_FlatCertificate'steps := rows steps;
  py_FlatCertificate'rank := rank;
  py_FlatCertificate'basis := rank;
  py_FlatCertificate'cover := rows cover;
  py_FlatCertificate'regions := rows regions;
  py_FlatCertificate'circuits := rows circuits;
  py_FlatCertificate'arcs := rows arcs;
  py_FlatCertificate'circuit_parent := circuit_parent;
  py_FlatCertificate'circuit_leaf := circuit_leaf;
  py_FlatCertificate'circuit_edges := cross_edges circuit_edges;
  py_FlatCertificate'fans := rows fans;
  py_FlatCertificate'moving := moving;
  py_FlatCertificate'located := located;
  py_FlatCertificate'gates := rows [];
  py_FlatCertificate'placed := placed |}.

(** The modulus is 7. *)
Definition statics bars '(order, inverses, pattern) '(flexes, movers, speeds) '(stresses, forces) :=
  new_Placed (ends_of bars) (new_Elimination 7 order inverses (rows pattern))
    flexes (rows movers) speeds (rows stresses) forces.
Definition no_statics := statics [] ([], [], []) (0, [], []) ([], []).
Definition certificate := all_fields [] 0 no_statics.

Notation no_tree := ([], [], []).
Notation no_circuits := ([], [], no_tree).

Definition listing kind vertices := certificate kind vertices no_tree [] 0 [] [] no_circuits [].
Definition hierarchy vertices tree := certificate HIERARCHY vertices tree [] 0 [] [] no_circuits [].
Definition henneberg vertices steps :=
  certificate HENNEBERG vertices no_tree steps 0 [] [] no_circuits [].
Definition rank vertices tree r cover :=
  certificate RANK vertices tree [] r cover [] no_circuits [].
Definition stress vertices tree r regions circuits :=
  certificate STRESS vertices tree [] r [] regions circuits [].
Definition global vertices := certificate GLOBAL vertices no_tree [] 0 [] [].
Definition bridge vertices cover :=
  certificate BRIDGE vertices no_tree [] 0 cover [] no_circuits [].

Definition verdict_for question n edges flat claim : option verdict :=
  match py_check 100 n (ends_of edges) question flat claim [0] with
  | Return (v, _) => Some v
  | _ => None
  end.
Definition verdict_on := verdict_for (new_Question [] [] [] []).

Definition prism : list edge := [(0,1); (1,2); (0,2); (3,4); (4,5); (3,5); (0,3); (1,4); (2,5)].
Definition k4 : list edge := [(0,1); (0,2); (0,3); (1,2); (1,3); (2,3)].

(** Two circuits of four slots, the second with three virtual arcs in the first. *)
Definition two_circuits (circuits virtual_arcs : list (list Z)) :=
  (circuits, [[]; []; [0]; [2]; [3]; [0]; [0]; [1]; []; []; [4]; [6]] ++ virtual_arcs ++ [[5]],
   ([-1; 0; 0; 2; 1; 2; 2; 1; 3; 4; 5; 3; 6; 7; 7; 11; 13; 8; 8; 14; 18; 17],
    [19; 10; 9; 16; 21; 12; 20; 15],
    [(2,1,4,5); (3,1,7,5); (5,0,6,7); (4,0,3,7); (5,1,12,10); (7,5,11,12); (6,5,8,12); (3,2,13,9);
     (0,2,14,9); (7,4,15,17); (6,7,18,15); (0,3,19,16); (4,6,21,20)])).

Definition k5_less_one : list edge := k4 ++ [(2,4); (3,4); (0,4)].
Definition k5_less_one_global := global [2; 1; 0; 4; 3]
  (two_circuits [[0; 4; 1; 2]; [4; 3; 2; 0]] [[7; 0; 3; 0]; [4; 0; 3; 1]; [4; 0; 0; 1]])
  [[1]; [1]; [1]; [2]; [2]; [2]; [0]; [0]; [0]; [4; 1]; [0]; [2]; [0]; [1]; [2]].

Example each_kind_accepted : Forall (eq (Some NoFault)) [
  verdict_on 1 [] (listing SINGLE_VERTEX []) LAMAN;
  verdict_on 3 [(0,1); (1,2)] (listing TOO_FEW_EDGES []) NOT_RIGID;
  verdict_on 5 ((3,4) :: k4) (listing OVERBRACED [3; 0; 2; 1]) NOT_LAMAN;
  verdict_on 6 prism
    (hierarchy [3; 4; 5; 0; 1; 2]
       ([-1; 0; 0; 1; 2; 2; 2; 4; 5; 6; 5; 5; 8; 10; 11], [3; 7; 12; 9; 13; 14],
        [(0,1,3,4); (0,2,3,5); (0,3,3,6); (1,2,7,8); (3,4,9,10); (3,5,9,11); (1,4,7,10);
         (4,5,13,14); (2,5,12,14)])) LAMAN;
  verdict_on 6 prism (henneberg [3; 4; 5; 0; 1; 2] [[0; 1]; [0; 2]; [1; 3]; [2; 3; 4]]) RIGID;
  verdict_on 5 ((3,4) :: k4)
    (rank [1; 2; 0; 3; 4]
       ([-1; 0; 0; 1; 1; 2; 2; 2; 4; 5; 3; 6; 7], [11; 8; 9; 10; 12],
        [(1,0,4,6); (2,1,5,4); (3,0,3,6); (4,3,7,3); (3,1,10,8); (2,0,9,11); (4,2,12,9)])
       6 [[0; 1; 2; 3]; [3; 4]]) NOT_LAMAN;
  verdict_on 6 (k4 ++ [(2,4); (3,4); (0,4); (4,5)])
    (stress [0; 1; 2; 3; 4; 5]
       ([-1; 0; 0; 2; 1; 2; 2; 1; 5; 4; 6; 3; 3; 7; 12; 11], [10; 9; 13; 8; 14; 15],
        [(1,0,4,6); (3,1,5,4); (2,0,7,6); (4,2,3,7); (3,0,8,10); (4,3,12,8); (2,1,13,9);
         (5,4,15,14); (5,3,11,8)])
       8 [[0; 1; 2; 3; 4]]
       (two_circuits [[2; 3; 1; 0]; [0; 4; 3; 2]] [[7; 0; 1; 0]; [4; 0; 1; 3]; [4; 0; 0; 3]]))
    NOT_REDUNDANTLY_RIGID;
  verdict_on 5 k5_less_one k5_less_one_global REDUNDANTLY_RIGID;
  verdict_on 5 k5_less_one k5_less_one_global GLOBALLY_RIGID;
  verdict_on 6 (k4 ++ [(2,4); (3,4); (2,5); (3,5); (4,5)]) (listing CUT [2; 3; 4; 5])
    NOT_GLOBALLY_RIGID;
  verdict_on 5 (k4 ++ [(2,4); (3,4)]) (bridge [2; 4; 0; 1; 3] [[0; 1]; [4; 1]; [2; 3; 0; 4]])
    NOT_GLOBALLY_RIGID ].
Proof. vm_compute. repeat constructor. Qed.

(** A hierarchy of K4 less the edge 0-3, forged to map 0-3 to the same nodes as 0-2. A Tree rule
    that read the cross edges as a set would accept it. *)
Example forged_k4_rejected :
  verdict_on 4 k4
    (hierarchy [0; 1; 2; 3]
       ([-1; 0; 0; 1; 2; 2; 4; 5; 5; 7; 8], [3; 6; 9; 10],
        [(0,3,3,5); (0,1,3,4); (0,2,3,5); (1,2,6,7); (1,3,6,8); (2,3,9,10)])) LAMAN = Some Fault.
Proof. vm_compute. reflexivity. Qed.

(** * Supports, coordinates and anchors *)

Definition on_supports held := verdict_for (new_Question held [] [] []).
Definition anchored_at anchors := verdict_for (new_Question [] [] [] anchors).

(** The joint 0 swings about a pin at the joint 1. *)
Definition pendulum moving cover := all_fields moving 0 no_statics SUPPORTED [0; 1]
  ([-1; 0; 0; 1; 2; 2; 2; 5; 6; 4; 4; 4; 11; 10; 9], [13; 14; 3; 8; 7; 12],
   [(5,2,4,3); (4,2,5,3); (3,2,6,3); (4,3,7,8); (1,4,9,7); (5,3,11,8); (0,1,13,14); (1,5,14,12);
    (0,4,10,7)]) [] 8 cover [] no_circuits [].

(** A bar between two pins: all of the grounded graph is one circuit. *)
Definition pinned_bar := certificate SUPPORTED_STRESS [0; 1]
  ([-1; 0; 0; 2; 1; 2; 1; 5; 4; 3; 3; 3; 3; 6; 12; 9; 10; 11; 10; 18; 16],
   [13; 20; 7; 14; 8; 17; 19; 15],
   [(3,4,3,4); (2,4,5,4); (0,1,6,3); (7,2,9,7); (6,2,10,7); (5,2,11,7); (3,2,12,7); (0,4,13,8);
    (7,3,15,14); (1,7,16,15); (5,3,17,14); (6,3,18,14); (1,6,20,19)])
  [] 13 [range 0 8] [range 0 8]
  ([[0; 5; 3; 2; 7; 4; 1; 6]],
   [[]; []; [0]; [2]; [3]; [4]; [5]; [1]; [3]; [6]; [2]; [0]; [7]; [0]; [2]; [3]],
   ([-1; 0; 0; 1; 2; 2; 2; 2; 2; 8; 7; 5; 4; 7; 6; 6; 13; 15; 10; 14],
    [19; 12; 3; 9; 16; 17; 18; 11],
    [(2,1,3,4); (7,2,5,3); (5,2,6,3); (4,2,7,3); (3,2,8,3); (7,3,11,9); (6,7,10,11); (3,1,9,12);
     (4,3,13,9); (0,6,14,10); (5,3,15,9); (6,4,18,16); (0,5,19,17)])) [].

(** Two bars between pins at (0, 0) and (2, 0). They meet at (1, height). *)
Definition two_bars : list edge := [(0,1); (1,2)].
Definition arch height proof :=
  verdict_for (new_Question [2; 0; 2] [0; 0; 1; height; 2; 0] (ints 6 0) []) 3 two_bars
    (all_fields [] 0 proof PLACED [0; 1; 2] no_tree [] 0 [] [] no_circuits []).
Definition stands := statics two_bars
  ([0; 1; 4; 5; 2; 3], [6; 6; 6; 6; 6; 3], [[0]; [1]; [2]; [3]; [0; 1; 4; 5]; [2; 3; 4; 5]])
  (0, [[]; []; []; []; []; []], []) ([], []).
Definition sags := statics two_bars
  ([0; 1; 4; 5; 2], [6; 6; 6; 6; 6], [[0]; [1]; [2]; [3]; [0; 1; 4]])
  (1, [[]; []; []; [0]; []; []], [1]) ([[0; 2; 4; 5]], [1; -1; 1; 1]).

(** The node 0 is measured from the anchors 1, 2 and 3, and a node 4 from two of them. *)
Definition star : list edge := [(0,1); (0,2); (0,3)].
Definition network count vertices tree r cover :=
  all_fields [] count no_statics LOCATED vertices tree [] r cover []
    ([[0; 3; 2; 1]], [[]; []; [0]; [2]; [3]; [0]; [0]; [1]],
     ([-1; 0; 0; 1; 2; 2; 5; 4; 4; 7; 8], [10; 3; 6; 9],
      [(3,1,4,3); (2,1,5,3); (3,2,7,6); (0,2,8,6); (0,3,10,9)]))
    [[1]; [1]; [1]; [2]; [2]; [2]; [0]; [0]; [0]; [2]; [1]; [0]].
Definition four_nodes := network 4 [1; 2; 3; 0]
  ([-1; 0; 0; 1; 2; 2; 5; 4; 4; 8; 7], [3; 6; 9; 10],
   [(2,0,4,3); (1,0,5,3); (3,1,7,6); (2,1,8,6); (3,2,10,9)]) 5 [[0; 1; 2; 3]].
Definition five_nodes count := network count [1; 2; 3; 0; 4]
  ([-1; 0; 0; 2; 1; 2; 5; 3; 3; 3; 9; 8; 7], [4; 6; 10; 11; 12],
   [(2,0,3,4); (1,0,5,4); (4,1,7,6); (3,1,8,6); (2,1,9,6); (3,2,11,10); (4,2,12,10)])
  7 [[0; 1; 2; 3]; [1; 4]; [2; 4]].

Example each_structure_accepted : Forall (eq (Some NoFault)) [
  on_supports [0; 2] 2 [(0,1)] (pendulum [0] [[1; 2; 3; 4; 5]; [0; 1]]) NOT_RIGID;
  on_supports [2; 2] 2 [(0,1)] pinned_bar REDUNDANTLY_RIGID;
  arch 1 stands INFINITESIMALLY_RIGID;
  arch 0 sags NOT_INFINITESIMALLY_RIGID;
  anchored_at [1; 2; 3] 4 star four_nodes ALL_LOCATED;
  anchored_at [1; 2; 3] 5 (star ++ [(3,4); (2,4)]) (five_nodes 4) NOT_ALL_LOCATED ].
Proof. vm_compute. repeat constructor. Qed.

(** The first has a cover that adds up to the rank, but says that the pinned joint moves. The next
    three are right for other supports or coordinates. The last two call too many nodes located,
    and too few. *)
Example forged_structures_rejected : Forall (eq (Some Fault)) [
  on_supports [0; 2] 2 [(0,1)] (pendulum [0; 1] [[2; 3; 4; 5]; [1; 4]; [1; 5]; [0; 1]]) NOT_RIGID;
  on_supports [2; 1] 2 [(0,1)] pinned_bar REDUNDANTLY_RIGID;
  arch 0 stands INFINITESIMALLY_RIGID;
  arch 1 sags NOT_INFINITESIMALLY_RIGID;
  anchored_at [1; 2; 3] 5 (star ++ [(3,4); (2,4)]) (five_nodes 5) ALL_LOCATED;
  anchored_at [1; 2; 3] 5 (star ++ [(3,4); (2,4)]) (five_nodes 3) NOT_ALL_LOCATED ].
Proof. vm_compute. repeat constructor. Qed.
