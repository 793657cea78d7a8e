(** TRUSTED: which questions there are, and what the kinds 10 to 13 say of them. *)

From Laman Require Export Supports Frames Anchors.

(** Each kind answers one sort of question. What was not given is an empty list. *)
Definition suits (n : Z) (held xy anchors : list Z) (kind : Z) : Prop :=
  0 <= kind <= 9 /\ held = [] /\ xy = [] /\ anchors = [] \/
  10 <= kind <= 11 /\ size held = n /\ xy = [] /\ anchors = [] \/
  kind = 12 /\ size held = n /\ size xy = 2 * n /\ anchors = [] \/
  kind = 13 /\ held = [] /\ xy = [] /\ 3 <= size anchors.

(** All that is assumed of a question. *)
Definition is_question (n : Z) (held anchors : list Z) : Prop :=
  is_supports held /\ forall v, In v anchors -> 0 <= v < n.

(** [xy] has the coordinates of the joints, and [toward] the directions of the rollers. *)
Section Answers.
  Variables (n : Z) (edges : list edge) (held xy toward anchors : list Z).
  Let F := frame_of n edges held xy toward.

  Definition network_claim (claim : Z) : Prop :=
    match claim with
    | 10 (* all-located *) => forall v, 0 <= v < n -> located n edges anchors v
    | 11 (* not-all-located *) => exists v, 0 <= v < n /\ ~ located n edges anchors v
    | _ => False
    end.

  (** The question alone decides what a claim speaks of. *)
  Definition answers (claim : Z) : Prop :=
    match held, xy, anchors with
    | [], [], [] => claim_holds n edges claim
    | _, [], [] => supported_claim n edges held claim
    | _, _, [] => frame_claim_holds F claim
    | _, _, _ => network_claim claim
    end.

  (** What each kind says. The arguments are fields of the certificate, which names a vertex by its
      place in [vertices]. [placed] is [placed_holds], given the fields of that kind. *)
  Definition structure_holds (kind rank count : Z) (vertices moving start entries : list Z)
    (placed : frame -> Prop) : Prop :=
    let supported := supported_holds n edges held rank (map (item vertices) moving) in
    (10 <= kind -> Permutation vertices (range 0 n)) /\
    (kind = 10 (* supported *) -> supported) /\
    (kind = 11 (* supported-stress *) ->
       supported /\ regions_hold n edges held vertices start entries) /\
    (kind = 12 (* placed *) -> placed F) /\
    (kind = 13 (* located *) -> size anchors <= count <= n /\
       forall i, 0 <= i < n -> located n edges anchors (item vertices i) <-> i < count).
End Answers.
