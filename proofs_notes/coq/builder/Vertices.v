(** A SplittingForest as a forest on the graph's own vertices. *)

From Laman Require Export Splitting NamedTrees.

(** The parent of a vertex in the forest as it is now, and the name of its tree. *)
Definition upper F (v : Z) : Z := vertex F (parent F (number F v)).
Definition name F (v : Z) : Z := tree F (number F v).

Section Vertices.
  Context {n up F} (Hsound : sound n up F).

  Lemma upper_cases v : 0 <= v < n ->
    parent F (number F v) = NOBODY /\ upper F v = NOBODY \/
    0 <= upper F v < n /\ number F (upper F v) = parent F (number F v) /\
    0 <= parent F (number F v).
  Proof.
    intros [Hi _]%(vertex_of_number Hsound). unfold upper.
    destruct (Z.eq_dec (parent F (number F v)) NOBODY) as [->|Hedge%(edge_in_tree Hsound)];
      [| |easy].
    - left. split; [easy | apply lookup_outside; lia].
    - right. generalize (number_of_vertex Hsound (parent F (number F v))). lia.
  Qed.

  Lemma sound_named : named_trees n (upper F) (name F) (fun v => number F v).
  Proof.
    unfold name. split.
    - intros v Hv Hedge. destruct (upper_cases v Hv) as [|(Hup & -> & Hsome)]; [easy|].
      destruct (vertex_of_number Hsound v Hv) as [Hi _]. generalize (edge_in_tree Hsound _ Hi). lia.
    - intros v w Hv Hw Hone Hother Hsame.
      destruct (upper_cases v Hv) as [[? _]|], (upper_cases w Hw) as [[? _]|]; try lia.
      destruct (vertex_of_number Hsound v Hv) as [Hi <-], (vertex_of_number Hsound w Hw) as [Hj <-].
      f_equal. now apply (one_top Hsound).
  Qed.

  Lemma weight_of_name v : 0 <= v < n -> weight F (name F v) = class_size n (name F) v.
  Proof.
    intros [Hi _]%(vertex_of_number Hsound). unfold name. rewrite (weight_counted Hsound) by easy.
    symmetry. apply (number_renamed n (fun j => tree F j =? _) (fun v => number F v) (fun i =>
      vertex F i));
      intro; apply Hsound.
  Qed.

  Lemma names_in_use t : In t (table n (name F)) <-> 0 <= t < n /\ parent F t = NOBODY.
  Proof.
    rewrite In_table. unfold name. split.
    - intros (v & [Hi _]%(vertex_of_number Hsound) & <-). now apply (name_in_use Hsound).
    - intros [Ht Hused]. destruct (header Hsound t Ht Hused)
        as (Hmember%(number_of_vertex Hsound) & Hname & _).
      exists (vertex F (member F t)). now rewrite (proj2 Hmember).
  Qed.

  Lemma member_of_name t : In t (table n (name F)) -> 0 <= t < n /\ 0 <= member F t < n /\
    0 <= vertex F (member F t) < n /\ name F (vertex F (member F t)) = t /\ 1 <= weight F t.
  Proof.
    intros [Ht Hused]%names_in_use. destruct (header Hsound t Ht Hused) as (Hmember & Hname & _).
    pose proof (weight_bounds Hsound _ Hmember) as Hweight. rewrite Hname in Hweight.
    unfold name. now destruct (number_of_vertex Hsound _ Hmember) as [? ->].
  Qed.

  Lemma vertices_ok fuel t : 0 <= n -> takes (py_SplittingForest'vertices fuel F t) (fun X steps =>
    X = filter (fun v => name F v =? t) (range 0 n) /\ steps <= 4 * n).
  Proof.
    intro Hn. pose proof (has_sizes Hsound) as Hsizes. enter py_SplittingForest'vertices.
    replace (size (py_SplittingForest'number F)) with n by easy. exec.
    (* The tree's vertices before v are listed. *)
    apply (cwp_range _ (fun v X now => X = filter (fun v => name F v =? t) (range 0 v) /\
      now <= 4 * v));
      [easy | easy | | intros; now exec].
    intros v X now Hv [-> Hnow]. pose proof (vertex_of_number Hsound v Hv).
    rewrite range_last, filter_app by easy. cbn [filter]. unfold name.
    exec; rewrite ?app_nil_r; parts.
  Qed.
End Vertices.

(** * A Colour. [load] is what it costs to scan a vertex, with the edges that it had at the
    start. *)

Notation forest := py_Colour'forest.
Definition bears n (load up : Z -> Z) F : Prop :=
  forall i, 0 <= i < n -> 12 + 5 * number_of n (fun j => up j =? i) <= load (vertex F i).

Record colour (n : Z) (load : Z -> Z) (own other : py_Colour) : Prop := {
  colour_sound : exists up, sound n up (forest own) /\ bears n load up (forest own);
  colour_sizes : size (py_Colour'twin own) = n /\ size (py_Colour'node own) = n /\
    size (py_Colour'largest own) = n;
  twin_number : forall i, 0 <= i < n ->
    (py_Colour'twin own) @ i = number (forest other) (vertex (forest own) i)
}.

(** A vertex pays for its scan with a halving of its node. *)
Definition scan_potential n (load : Z -> Z) F : Z :=
  sum_below n (fun v => load v * Z.log2 (class_size n (name F) v)).
Definition tree_load n (load : Z -> Z) F (t : Z) : Z :=
  sum_below n (fun v => if name F v =? t then load v else 0).

Lemma load_positive {n load own other} : colour n load own other -> forall v, 0 <= v < n ->
  0 <= load v.
Proof.
  intros [(up & Hsound & Hbears) _ _] v [Hi%Hbears Hv]%(vertex_of_number Hsound). rewrite Hv in Hi.
  pose proof (number_bounds n (fun j => up j =? number (forest own) v)). lia.
Qed.
