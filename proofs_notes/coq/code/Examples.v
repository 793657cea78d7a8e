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

Definition certificate kind vertices '(parent, leaf, cross) steps rank cover regions
  '(circuits, arcs, (circuit_parent, circuit_leaf, circuit_edges)) fans : py_FlatCertificate := {|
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
  py_FlatCertificate'fans := rows fans |}.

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

Definition verdict_on n edges flat claim : option verdict :=
  match py_check 100 n (ends_of edges) flat claim [0] with Return (v, _) => Some v | _ => None end.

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
