(** TRUSTED: what is claimed of a frame at its own coordinates. Numbers are integers, since a
    rational vector has a multiple that is integral. *)

From Laman Require Export Statement.
From Laman Require Import Python. (* for [range] *)

(** * Linear algebra. A vector has a number for each of some [places]. *)

Definition sum_of {A} (f : A -> Z) : list A -> Z := fold_right (fun a rest => f a + rest) 0.
Definition is_zero {P} (places : list P) (x : P -> Z) : Prop := forall p, In p places -> x p = 0.

Definition has_independent {P} (places : list P) (space : (P -> Z) -> Prop) (count : Z) : Prop :=
  exists x : Z -> P -> Z, (forall k, 0 <= k < count -> space (x k)) /\
    forall c, is_zero places (fun p => sum_of (fun k => c k * x k p) (range 0 count)) ->
      is_zero (range 0 count) c.
Definition dimension_between {P} (places : list P) space (least most : Z) : Prop :=
  has_independent places space least /\
  forall count, has_independent places space count -> count <= most.

(** If the k-th place is marked, some vector is not 0 there. If [complete], the converse holds. *)
Definition marks_used {P} (places : list P) space (marked : Z -> Prop) (complete : Prop) : Prop :=
  forall k p, nth_error places k = Some p ->
    let used := exists x : P -> Z, space x /\ x p <> 0 in
    (marked (Z.of_nat k) -> used) /\ (complete -> used -> marked (Z.of_nat k)).

(** * Frames *)

Inductive axis := Across | Up.
Definition dot (a b : axis -> Z) : Z := a Across * b Across + a Up * b Up.

(** A field has a plane vector for each joint. *)
Definition field : Type := Z * axis -> Z.
Definition axes_of : list Z -> list (Z * axis) := flat_map (fun v => [(v, Across); (v, Up)]).
Definition at_joint (f : field) (v : Z) (a : axis) : Z := f (v, a).
Definition difference (f : field) (u v : Z) (a : axis) : Z := f (u, a) - f (v, a).

(** The [support] of a joint is 0, 1 for a roller that pushes in its [direction], or 2 for a pin. *)
Record frame := new_frame
  { joint_count : Z; bars_of : list edge; support : Z -> Z; location : field; direction : field }.
Definition joints (F : frame) : list Z := range 0 (joint_count F).
Definition is_frame (F : frame) : Prop :=
  is_graph (joint_count F) (bars_of F) /\ forall v, In v (joints F) -> 0 <= support F v <= 2.

(** The kernel takes a field as one row, with two numbers for each joint. *)
Definition field_of (row : list Z) : field :=
  fun '(v, a) => item row (match a with Across => 2 * v | Up => 2 * v + 1 end).
Definition frame_of (n : Z) (edges : list edge) (held xy toward : list Z) : frame :=
  new_frame n edges (item held) (field_of xy) (field_of toward).

(** A first-order flex is a field of velocities that stretches no bar, and obeys the supports. *)
Definition is_flex (F : frame) (w : field) : Prop :=
  (forall u v, In (u, v) (bars_of F) -> dot (difference (location F) u v) (difference w u v) = 0) /\
  forall v, In v (joints F) ->
    (support F v = 1 -> dot (at_joint (direction F) v) (at_joint w v) = 0) /\
    (support F v = 2 -> forall a, w (v, a) = 0).

(** The members are the reactions and the bars. *)
Inductive member := Roller (v : Z) | Pin (v : Z) (a : axis) | Bar (k : Z).
Definition bar_ends (F : frame) (k : Z) : edge := nth (Z.to_nat k) (bars_of F) (0, 0).
Definition reactions_at (F : frame) : list Z -> list member := flat_map (fun v =>
  match support F v with 1 => [Roller v] | 2 => [Pin v Across; Pin v Up] | _ => [] end).
Definition members (F : frame) : list member :=
  reactions_at F (joints F) ++ map Bar (range 0 (size (bars_of F))).

(** How a member pushes the joint v along the axis a, for each unit of its force per length. *)
Definition push (F : frame) (m : member) : field := fun '(v, a) =>
  match m with
  | Roller u => if v =? u then direction F (u, a) else 0
  | Pin u b => if v =? u then match a, b with Across, Across | Up, Up => 1 | _, _ => 0 end else 0
  | Bar k => let '(s, t) := bar_ends F k in
      (if v =? s then difference (location F) s t a else 0) +
      (if v =? t then difference (location F) t s a else 0)
  end.
Definition is_self_stress (F : frame) (force : member -> Z) : Prop :=
  is_zero (axes_of (joints F)) (fun p => sum_of (fun m => force m * push F m p) (members F)).

(** * The claims *)

Definition is_free (F : frame) : Prop := is_zero (joints F) (support F).
Definition rigid_motion (F : frame) (shift : axis -> Z) (spin : Z) : field := fun '(v, a) =>
  shift a + spin * match a with Across => - location F (v, Up) | Up => location F (v, Across) end.

(** Some multiple of w is [rest] and a rigid motion. *)
Definition differs_rigidly (F : frame) (w rest : field) : Prop :=
  exists c shift spin, c <> 0 /\
    forall p, In p (axes_of (joints F)) -> c * w p = rest p + rigid_motion F shift spin p.

(** The trivial flexes are the rigid motions if there is no support, and else just 0. *)
Definition is_trivial (F : frame) (w : field) : Prop :=
  is_zero (axes_of (joints F)) w \/ is_free F /\ differs_rigidly F w (fun _ => 0).
Definition frame_claim_holds (F : frame) (claim : Z) : Prop :=
  match claim with
  | 8 (* infinitesimally-rigid *) => forall w, is_flex F w -> is_trivial F w
  | 9 (* not-infinitesimally-rigid *) => exists w, is_flex F w /\ ~ is_trivial F w
  | _ => False
  end.

(** * What the kind `placed` says besides *)

(** A free frame is given a pin at a, and a roller that keeps b from turning about it. *)
Definition stopped (F : frame) (a b : Z) : frame :=
  let arm := difference (location F) b a in
  new_frame (joint_count F) (bars_of F) (fun v => if v =? a then 2 else if v =? b then 1 else 0)
    (location F) (fun '(_, along) => match along with Across => - arm Up | Up => arm Across end).

(** G's reactions remove just the rigid motions from F's flexes, and carry no self-stress. *)
Definition stops_just_rigid_motions (F G : frame) : Prop :=
  (forall w, is_flex F w -> exists rest, is_flex G rest /\ differs_rigidly F w rest) /\
  (forall w, is_flex G w -> is_trivial F w -> is_zero (axes_of (joints F)) w) /\
  (forall force, is_self_stress G force -> is_zero (reactions_at G (joints G)) force).

Section Certificate.
  (** The certificate has r steps, f flexes and s self-stresses. It names a joint by its place in
      [vertices], and has the ends of the bars in one row. [movers] are the starts of the rows of
      that field, and [stresses] are the entries of that one. *)
  Variables (vertices bars : list Z) (r f s : Z) (movers stresses : list Z).

  (** The certificate's k-th bar is the frame's bar [item order k], in either direction. *)
  Definition lists_bars (F : frame) (order : list Z) : Prop :=
    Permutation order (range 0 (size (bars_of F))) /\ forall k, 0 <= k < size order ->
      adjacent [bar_ends F (item order k)]
        (item vertices (item bars (2 * k))) (item vertices (item bars (2 * k + 1))).

  Definition counts_hold (F : frame) : Prop :=
    let n := joint_count F in let m := size (members F) in
    dimension_between (axes_of (joints F)) (is_flex F) (Z.max f (2 * n - (m - s))) (2 * n - r) /\
    dimension_between (members F) (is_self_stress F) (Z.max s (m - (2 * n - f))) (m - r) /\
    marks_used (axes_of vertices) (is_flex F)
      (fun k => item movers k < item movers (k + 1)) (r + f = 2 * n) /\
    exists order, lists_bars F order /\
      marks_used (reactions_at F vertices ++ map Bar order) (is_self_stress F)
        (fun k => In k stresses) (r + s = m).

  Definition placed_holds (F : frame) : Prop :=
    let G := stopped F (item vertices 0) (item vertices 1) in
    ~ is_free F /\ counts_hold F \/ is_free F /\ stops_just_rigid_motions F G /\ counts_hold G.
End Certificate.
