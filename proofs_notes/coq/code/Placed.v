(** placed.py, and structures.py's first_order_claim. *)

From Laman Require Export Matching Frames.

(** The array has the field's two numbers for each vertex of the list. *)
Definition lists_field (vertices : list Z) (f : field) (row : list Z) : Prop :=
  forall i, 0 <= i < size vertices ->
    row @ (2 * i) = f (vertices @ i, Across) /\ row @ (2 * i + 1) = f (vertices @ i, Up).

Definition lists_supports (vertices : list Z) (F : frame) (held : list Z) : Prop :=
  size held = size vertices /\ forall i, 0 <= i < size vertices -> held @ i = support F (vertices @ i).

Definition placed_shown (F : frame) (vertices : list Z) (proof : py_Placed) : Prop :=
  placed_holds vertices (py_Placed'bars proof)
    (size (py_Elimination'order (py_Placed'plan proof))) (py_Placed'flexes proof)
    (size (py_Rows'start (py_Placed'stresses proof)) - 1)
    (py_Rows'start (py_Placed'movers proof)) (py_Rows'entries (py_Placed'stresses proof)) F.

Lemma placed_rule_ok fuel F vertices place ends held xy toward proof :
  is_frame F -> size vertices = joint_count F -> matched (joint_count F) vertices place ->
  pairs ends = renamed (lookup NOBODY place) (bars_of F) -> lists_supports vertices F held ->
  lists_field vertices (location F) xy -> lists_field vertices (direction F) toward ->
  gives (py_placed_rule fuel (joint_count F) ends held xy toward proof) (fun '(v, _, _) =>
    v = NoFault -> placed_shown F vertices proof).
Admitted.

Lemma first_order_claim_ok fuel F vertices proof reactions :
  is_frame F -> Permutation vertices (joints F) -> placed_shown F vertices proof ->
  reactions = sum_of (support F) (joints F) ->
  let rows := size (bars_of F) + (if reactions =? 0 then 3 else reactions) in
  gives (py_first_order_claim fuel (2 * joint_count F) rows proof) (fun claim =>
    claim <> NOBODY -> frame_claim_holds F claim).
Admitted.
