(** The invariant between two levels, and what holds once a level has lost its cross edges. *)

From Laman Require Export Cutting Crossings Largest.

Notation hierarchy := py_Levels'hierarchy.
Notation column f levels := (lookup NOBODY (f (hierarchy levels))).
Notation waits own levels := (fun v => mem (name (forest own) v) (py_Levels'waiting levels)).

(** The trees of [own] that wait are the open nodes, and the trees of [other] their children. *)
Record level n (edges : list edge) load (own other : py_Colour) (levels : py_Levels) : Prop := {
  own_colour : colour n load own other;
  other_colour : colour n load other own;
  level_queued : queued n (name (forest own)) (name (forest other))
    (py_Levels'waiting levels) (py_Levels'scanned levels);
  no_largest_yet : forall v, 0 <= v < n -> waits own levels v = true ->
    (py_Colour'largest other) @ (name (forest other) v) = NOBODY;
  level_sizes : let H := hierarchy levels in
    size (py_Hierarchy'parent H) = 3 * n - 1 /\ size (py_Hierarchy'leaf H) = n /\
    size (py_Hierarchy'u H) = 2 * n - 3 /\ size (py_Hierarchy'v H) = 2 * n - 3 /\
    size (py_Hierarchy'x H) = 2 * n - 3 /\ size (py_Hierarchy'y H) = 2 * n - 3;
  level_tree : exists low,
    (forall v, 0 <= v < n -> low v = if waits own levels v
       then (py_Colour'node other) @ (name (forest other) v)
       else column py_Hierarchy'leaf levels v) /\
    grown n (py_Levels'nodes levels) (column py_Hierarchy'parent levels) low
      (name (forest own)) (name (forest other)) (waits own levels) /\
    crossed n (py_Levels'nodes levels) (column py_Hierarchy'parent levels) low
      (py_Levels'cross_edges levels)
      (column py_Hierarchy'u levels) (column py_Hierarchy'v levels)
      (column py_Hierarchy'x levels) (column py_Hierarchy'y levels);
  all_edges : same_edges
    (table (py_Levels'cross_edges levels)
       (fun k => (column py_Hierarchy'u levels k, column py_Hierarchy'v levels k))
     ++ forest_edges n (upper (forest own)) ++ forest_edges n (upper (forest other))) edges;
  (** Each node that has waited has added a tree, so the nodes will not pass 3n-1. *)
  few_nodes : 0 <= py_Levels'cross_edges levels /\
    py_Levels'nodes levels + size (py_Levels'waiting levels) <=
    2 + py_Levels'cross_edges levels + trees n (upper (forest other))
}.

Section Cut.
  Context {n up F} {children : py_SplittingForest} (Hsound : sound n up F).
  Notation crossing := (crossing n up F children).

  Lemma vertex_of_crossing i : crossing i -> 0 <= vertex F i < n /\ 0 <= up i < n /\
    upper F (vertex F i) = vertex F (up i) /\ 0 <= vertex F (up i) < n.
  Proof.
    intros (Hi & Hedge & _). destruct (edge_in_tree Hsound i Hi Hedge) as (<- & Hless & _).
    unfold upper.
    destruct (number_of_vertex Hsound i Hi) as [Hv ->]. parts; apply (number_of_vertex Hsound); lia.
  Qed.

  Lemma vertices_distinct l : NoDup l -> (forall i, In i l -> crossing i) ->
    NoDup (map (fun i => vertex F i) l).
  Proof.
    intros Hdistinct Hall. apply NoDup_map_on; [easy|].
    intros i j [[_ Hi]%(number_of_vertex Hsound) _]%Hall [[_ Hj]%(number_of_vertex Hsound) _]%Hall.
    congruence.
  Qed.

  Lemma crossing_few l : NoDup l -> (forall i, In i l -> crossing i) ->
    size l <= size (forest_edges n (upper F)).
  Proof.
    intros Hdistinct Hall.
    rewrite <- (size_map (fun i => vertex F i)), <- (size_map (fun v => (v, upper F v))).
    apply size_le; [apply NoDup_map_on; [now apply vertices_distinct | congruence]|].
    intros ? (? & <- & (i & <- & Hi%Hall%vertex_of_crossing)%in_map_iff)%in_map_iff.
    apply In_forest_edges. lia.
  Qed.

  Lemma crossing_live live i : nested n (name F) (name children) live -> crossing i ->
    live (vertex F i) = true.
  Proof.
    intros Hnested Hcrossing. destruct (vertex_of_crossing i Hcrossing) as (Hv & _ & Hupper & Hw).
    apply (live_if_split Hnested); [easy|]. exists (vertex F (up i)). split; [easy|].
    split; [|apply Hcrossing].
    rewrite <- Hupper. apply (sound_named Hsound); lia.
  Qed.

  Context {xs ys waiting cuts lower higher : list Z} {first : Z} {G : py_SplittingForest}.
  Hypothesis Hcutting : cutting n up F children xs ys waiting first cuts G lower higher.
  Let Hstill := cut_sound _ _ _ _ _ _ _ _ _ _ _ _ Hcutting.

  Lemma same_vertex i : vertex G i = vertex F i.
  Proof. now pose proof Hcutting as [_ [-> _] _ _ _ _ _ _ _]. Qed.

  Lemma same_number v : number G v = number F v.
  Proof. now pose proof Hcutting as [_ (_ & -> & _) _ _ _ _ _ _ _]. Qed.

  Lemma upper_after v : upper G v = if mem (number F v) cuts then NOBODY else upper F v.
  Proof.
    unfold upper. rewrite same_vertex, same_number, (cut_parents _ _ _ _ _ _ _ _ _ _ _ _ Hcutting).
    destruct mem; [apply lookup_outside; lia | easy].
  Qed.

  Lemma edges_after : Permutation (forest_edges n (upper F))
    (map (fun i => (vertex F i, vertex F (up i))) cuts ++ forest_edges n (upper G)).
  Proof.
    pose proof (cut_crossing _ _ _ _ _ _ _ _ _ _ _ _ Hcutting) as Hall.
    rewrite (forest_edges_cut n _ (upper G) (map (fun i => vertex F i) cuts)), map_map.
    - apply Permutation_app_tail, Permutation_refl', map_ext_in.
      now intros i (_ & _ & -> & _)%Hall%vertex_of_crossing.
    - apply vertices_distinct; [apply Hcutting | easy].
    - intros ? (i & <- & Hi%Hall%vertex_of_crossing)%in_map_iff. lia.
    - intros v [_ Hv]%(vertex_of_number Hsound). rewrite upper_after.
      replace (mem v _) with (mem (number F v) cuts); [easy|]. apply eq_true_iff_eq.
      rewrite !mem_In, in_map_iff.
      split; [eauto|]. intros (i & <- & Hi).
      now rewrite (proj2 (number_of_vertex Hsound i (proj1 (Hall i Hi)))).
  Qed.

  Lemma pieces_within : (forall i, crossing i -> In i cuts) ->
    forall v w, 0 <= v < n -> 0 <= w < n -> name G v = name G w ->
    name children v = name children w.
  Proof.
    intro Hall. apply (same_in_tree (sound_named Hstill)). intros v Hv. rewrite upper_after.
    destruct mem eqn:Hmem; [easy|]. intro Hedge.
    destruct (vertex_of_number Hsound v Hv) as [Hi Hback].
    destruct (Z.eq_dec (name children (upper F v)) (name children v)) as [|Hother]; [easy|].
    rewrite <- not_true_iff_false, mem_In in Hmem. destruct Hmem. apply Hall.
    assert (Hthere : parent F (number F v) <> NOBODY) by (destruct (upper_cases Hsound v Hv); lia).
    do 2 (split; [easy|]). unfold side.
    now rewrite <- (proj1 (edge_in_tree Hsound _ Hi Hthere)), Hback.
  Qed.

  (** The queue now holds each piece of a live tree, once. *)
  Lemma queue_of_pieces : NoDup waiting -> incl waiting (table n (name F)) ->
    NoDup (waiting ++ cuts) /\ incl (waiting ++ cuts) (table n (name G)) /\
    forall v, 0 <= v < n -> In (name G v) (waiting ++ cuts) <-> mem (name F v) waiting = true.
  Proof.
    intros Hdistinct Hnames. pose proof Hcutting as [_ _ Honce Hall Hparents Hlive _ _ _].
    split; [|split].
    - apply NoDup_append; [easy..|].
      now intros t [_ Hused]%Hnames%(names_in_use Hsound) (_ & Hedge & _)%Hall.
    - intros t Ht. rewrite (names_in_use Hstill), Hparents.
      apply in_app_or in Ht as [Ht%Hnames%(names_in_use Hsound)|Ht]; [now destruct mem|].
      split; [now apply Hall|]. now apply mem_In in Ht as ->.
    - intros v [Hi _]%(vertex_of_number Hsound). unfold name. rewrite same_number, mem_In. auto.
  Qed.
End Cut.
