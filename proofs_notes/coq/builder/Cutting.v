(** The state of a level while it loses its cross edges, and Levels.add_cross_edge. *)

From Laman Require Export Vertices Remove.

Lemma lookup_appended l a : forall k, (l ++ [a]) @ k = if k =? size l then a else l @ k.
Proof.
  induction l as [|b l IH]; [easy|]. intro k. cbn [app lookup]. rewrite IH, size_cons.
  pose proof (size_nonneg l). cases; lia.
Qed.

Section Cutting.
  (** The level as it began: its forest [F], the [children] of its trees, and its arrays. *)
  Variables (n : Z) (up : Z -> Z) (F children : py_SplittingForest).
  Variables (parents leaves us vs xs ys waiting : list Z) (count first : Z).

  Definition side (i : Z) : Z := name children (vertex F i).
  Definition crossing (i : Z) : Prop := 0 <= i < n /\ parent F i <> NOBODY /\ side (up i) <> side i.

  (** The edges in the list are removed, and their ends are noted. *)
  Record cutting (cuts : list Z) (G : py_SplittingForest) (lower higher : list Z) : Prop := {
    cut_sound : sound n up G;
    cut_numbers : py_SplittingForest'vertex G = py_SplittingForest'vertex F /\
      py_SplittingForest'number G = py_SplittingForest'number F /\
      py_SplittingForest'end G = py_SplittingForest'end F;
    cut_once : NoDup cuts;
    cut_crossing : forall i, In i cuts -> crossing i;
    cut_parents : forall i, parent G i = if mem i cuts then NOBODY else parent F i;
    cut_names : forall i, 0 <= i < n -> In (tree G i) (waiting ++ cuts) <-> In (tree F i) waiting;
    cut_sizes : size lower = size xs /\ size higher = size ys;
    cut_earlier : forall k, k < first -> lower @ k = xs @ k /\ higher @ k = ys @ k;
    cut_ends : forall k, 0 <= k < size cuts ->
      lower @ (first + k) = cuts @ k /\ higher @ (first + k) = up (cuts @ k)
  }.

  (** Among them is each crossing edge that is [done]. *)
  Definition parted (done : Z -> Prop) (scanned : list Z) (levels : py_Levels) G : Prop :=
    exists cuts lower higher, cutting cuts G lower higher /\
      levels = new_Levels (new_Hierarchy parents leaves us vs lower higher) count
        (first + size cuts) (waiting ++ cuts) scanned /\
      forall e, crossing e -> done e -> In e cuts.

  Lemma parted_start scanned : sound n up F -> parted (fun _ => False) scanned
    (new_Levels (new_Hierarchy parents leaves us vs xs ys) count first waiting scanned) F.
  Proof.
    intro Hsound. exists [], xs, ys. rewrite app_nil_r, Z.add_0_r. split; [|easy].
    split; rewrite ?app_nil_r; try easy; [constructor | cbn; lia].
  Qed.

  Lemma parted_weaken (done less : Z -> Prop) scanned levels G : parted done scanned levels G ->
    (forall e, crossing e -> less e -> done e) -> parted less scanned levels G.
  Proof. intros (cuts & lower & higher & ? & ? & ?) ?. exists cuts, lower, higher. auto. Qed.

  Lemma parted_forest done scanned levels G : parted done scanned levels G ->
    sound n up G /\ py_SplittingForest'end G = py_SplittingForest'end F.
  Proof. intros (cuts & lower & higher & Hcutting & _). split; apply Hcutting. Qed.

  Lemma parted_skip done scanned levels G i : parted done scanned levels G ->
    parent G i = NOBODY \/ side (up i) = side i ->
    parted (fun e => done e \/ e = i) scanned levels G.
  Proof.
    intros (cuts & lower & higher & Hcutting & Hlevels & Hdone) Hskip. exists cuts, lower, higher.
    do 2 (split; [easy|]). intros e Hcrossing [He| ->]; [auto|]. apply mem_In.
    rewrite (cut_parents _ _ _ _ Hcutting) in Hskip. unfold crossing in Hcrossing.
    destruct (mem i cuts); tauto.
  Qed.

  (** The level has room for its crossing edges, and they lie in trees that wait. *)
  Definition ready : Prop := (0 <= first /\ size ys = size xs) /\
    (forall l, NoDup l -> (forall i, In i l -> crossing i) -> first + size l <= size xs) /\
    forall i, crossing i -> In (tree F i) waiting.

  Lemma add_cross_edge_ok fuel done scanned levels G i j : ready -> n < Z.of_nat fuel ->
    parted done scanned levels G -> 0 <= i < n -> parent G i <> NOBODY -> j = up i ->
    side j <> side i ->
    takes (py_Levels'add_cross_edge fuel levels G i j) (fun '(_, levels, H) steps =>
      parted (fun e => done e \/ e = i) scanned levels H /\
      1 + steps + 24 * potential n H <= 24 * potential n G).
  Proof.
    intros (Hfirst & Hroom & Hwaits) Hfuel (cuts & lower & higher & Hcutting & ->
      & Hdone) Hi Hthere -> Hsides.
    destruct Hcutting as [Hsound Hnumbers Honce Hcrossing Hparents Hnames Hsizes Hearlier Hends].
    assert (Hnew : ~ In i cuts /\ crossing i)
      by (rewrite Hparents in Hthere; rewrite <- mem_In; now destruct (mem i cuts)).
    assert (Hdistinct : NoDup (cuts ++ [i])) by (rewrite <- Permutation_cons_append;
      now constructor).
    assert (Hall : forall e, In e (cuts ++ [i]) -> crossing e)
      by (intros e [He|[<-|[]]]%in_app_or; [auto | easy]).
    specialize (Hroom _ Hdistinct Hall). pose proof (size_nonneg cuts) as Hcuts.
    assert (Hlength : size (cuts ++ [i]) = size cuts + 1) by apply size_app.
    enter py_Levels'add_cross_edge. exec. invoke remove_ok.
    intros [[] H] steps ([Hstill Hsame Hgone Hrenamed] & Hless & Hsteps). exec. split; [|lia].
    eexists (cuts ++ [i]), _, _. split; [|split; [now rewrite Hlength, app_assoc, Z.add_assoc|]].
    2: { intros e He [Hold| ->]; auto with datatypes. }
    split; try easy; [intuition congruence | | | in_bounds | |].
    - intro e. pose proof (has_sizes Hsound). unfold mem.
      rewrite Hgone, lookup_set, Hparents, existsb_app by lia.
      cbn [existsb]. fold (mem e cuts). now destruct (e =? i), (mem e cuts).
    - intros e He. rewrite app_assoc, in_app_iff, <- Hnames by easy. cbn [In].
      destruct (name_in_use Hsound e He) as [_ Hused], (Hrenamed e He) as [->|[-> ->]];
        [intuition congruence|].
      rewrite (Hnames i Hi). intuition.
    - intros k Hk. specialize (Hearlier k Hk). arrays. cases; lia.
    - intros k Hk. arrays. rewrite lookup_appended by lia. specialize (Hends k). cases; lia.
  Qed.
End Cutting.
Arguments parted_forest {n up F children parents leaves us vs xs ys waiting count first done scanned
  levels G}.
