(** A kernel that accepts nothing is sound too. This one accepts a certificate of each kind. *)

From Laman Require Import Statement Python Kernel.

Definition cross_edges (l : list (Z * Z * Z * Z)) : py_CrossEdges := {|
  py_CrossEdges'u := map (fun '(u, _, _, _) => u) l;
  py_CrossEdges'v := map (fun '(_, v, _, _) => v) l;
  py_CrossEdges'x := map (fun '(_, _, x, _) => x) l;
  py_CrossEdges'y := map (fun '(_, _, _, y) => y) l |}.

Definition rows (l : list (list Z)) : py_Rows := {|
  py_Rows'start := map (fun k => len (concat (firstn k l))) (seq 0 (S (length l)));
  py_Rows'entries := concat l |}.

Definition certificate kind vertices parent leaf cross steps rank cover : py_FlatCertificate := {|
  py_FlatCertificate'kind := kind;
  py_FlatCertificate'vertices := vertices;
  py_FlatCertificate'parent := parent;
  py_FlatCertificate'leaf := leaf;
  py_FlatCertificate'cross_edges := cross_edges cross;
  py_FlatCertificate'steps := rows steps;
  py_FlatCertificate'rank := rank;
  py_FlatCertificate'basis := rank;
  py_FlatCertificate'cover := rows cover |}.

Definition by_counting kind vertices := certificate kind vertices [] [] [] [] 0 [].
Definition hierarchy vertices parent leaf cross := certificate 0 vertices parent leaf cross [] 0 [].
Definition henneberg vertices steps := certificate 2 vertices [] [] [] steps 0 [].

Definition verdict_on n edges flat claim : option verdict :=
  match py_check 100 n (ends_of edges) flat claim [0] with Return (v, _) => Some v | _ => None end.

Definition prism : list edge := [(0,1); (1,2); (0,2); (3,4); (4,5); (3,5); (0,3); (1,4); (2,5)].
Definition k4 : list edge := [(0,1); (0,2); (0,3); (1,2); (1,3); (2,3)].

Example each_kind_accepted : Forall (eq (Some NoFault)) [
  verdict_on 1 [] (by_counting SINGLE_VERTEX []) LAMAN;
  verdict_on 3 [(0,1); (1,2)] (by_counting TOO_FEW_EDGES []) NOT_LAMAN;
  verdict_on 5 ((3,4) :: k4) (by_counting OVERBRACED [3; 0; 2; 1]) NOT_LAMAN;
  verdict_on 6 prism
    (hierarchy [3; 4; 5; 0; 1; 2] [-1; 0; 0; 1; 2; 2; 2; 4; 5; 6; 5; 5; 8; 10; 11]
       [3; 7; 12; 9; 13; 14]
       [(0,1,3,4); (0,2,3,5); (0,3,3,6); (1,2,7,8); (3,4,9,10); (3,5,9,11); (1,4,7,10);
        (4,5,13,14); (2,5,12,14)]) LAMAN;
  verdict_on 6 prism (henneberg [3; 4; 5; 0; 1; 2] [[0; 1]; [0; 2]; [1; 3]; [2; 3; 4]]) LAMAN;
  verdict_on 5 ((3,4) :: k4)
    (certificate RANK [1; 2; 0; 3; 4] [-1; 0; 0; 1; 1; 2; 2; 2; 4; 5; 3; 6; 7] [11; 8; 9; 10; 12]
       [(1,0,4,6); (2,1,5,4); (3,0,3,6); (4,3,7,3); (3,1,10,8); (2,0,9,11); (4,2,12,9)]
       [] 6 [[0; 1; 2; 3]; [3; 4]]) NOT_LAMAN ].
Proof. vm_compute. repeat constructor. Qed.

(** A hierarchy of K4 less the edge 0-3, forged to map 0-3 to the same nodes as 0-2. A Tree rule
    that read the cross edges as a set would accept it. *)
Example forged_k4_rejected :
  verdict_on 4 k4
    (hierarchy [0; 1; 2; 3] [-1; 0; 0; 1; 2; 2; 4; 5; 5; 7; 8] [3; 6; 9; 10]
       [(0,3,3,5); (0,1,3,4); (0,2,3,5); (1,2,6,7); (1,3,6,8); (2,3,9,10)]) LAMAN = Some Fault.
Proof. vm_compute. reflexivity. Qed.
