(** A forest whose trees have names, and two such forests of which one splits the other. *)

From Laman Require Export Sums.

Notation class_size n name v := (number_of n (fun w => name w =? name v)).
Notation trees n up := (number_of n (fun v => up v =? NOBODY)).

(** The [rank] falls on the way up, and each name belongs to one tree. *)
Record named_trees (n : Z) (up name rank : Z -> Z) : Prop := {
  up_in_tree : forall v, 0 <= v < n -> up v <> NOBODY ->
    0 <= up v < n /\ name (up v) = name v /\ rank (up v) < rank v;
  one_root_a_name : forall v w, 0 <= v < n -> 0 <= w < n ->
    up v = NOBODY -> up w = NOBODY -> name v = name w -> v = w
}.
Arguments up_in_tree {n up name rank}. Arguments one_root_a_name {n up name rank}.

Section Named.
  Context {n up name rank} (Hnamed : named_trees n up name rank).

  (** Whatever no edge changes, a vertex has in common with its root. *)
  Lemma root_with (f : Z -> Z) : (forall v, 0 <= v < n -> up v <> NOBODY -> f (up v) = f v) ->
    forall v, 0 <= v < n ->
    exists r, 0 <= r < n /\ up r = NOBODY /\ name r = name v /\ rank r <= rank v /\ f r = f v.
  Proof.
    intro Hkept. refine (finite_induction n rank _ _). intros v Hv IH.
    destruct (Z.eq_dec (up v) NOBODY) as [|Hedge]; [exists v; lia|].
    pose proof (up_in_tree Hnamed v Hv Hedge). specialize (Hkept v Hv Hedge).
    destruct (IH (up v)) as [r Hr]; [easy..|]. exists r. lia.
  Qed.

  Lemma root_of v : 0 <= v < n ->
    exists r, 0 <= r < n /\ up r = NOBODY /\ name r = name v /\ rank r <= rank v.
  Proof. intro Hv. destruct (root_with (fun _ => 0) ltac:(easy) v Hv) as [r Hr]. now exists r. Qed.

  Lemma same_in_tree (f : Z -> Z) : (forall v, 0 <= v < n -> up v <> NOBODY -> f (up v) = f v) ->
    forall v w, 0 <= v < n -> 0 <= w < n -> name v = name w -> f v = f w.
  Proof.
    intros Hkept v w [r Hr]%(root_with f Hkept) [s Hs]%(root_with f Hkept) Hsame.
    rewrite (one_root_a_name Hnamed r s) in Hr; lia.
  Qed.

  Lemma tree_spans X v : 0 <= v < n -> NoDup X ->
    (forall w, In w X <-> 0 <= w < n /\ name w = name v) ->
    size X <= 1 + spanned (forest_edges n up) X.
  Proof.
    intros [r Hr]%root_of Hdistinct HX. unfold spanned, forest_edges.
    change (size (filter ?p ?l)) with (how_many p l). rewrite how_many_map. unfold how_many.
    rewrite <- (size_cons r). apply size_le; [easy|]. intros w [Hw Hname]%HX.
    destruct (Z.eq_dec (up w) NOBODY) as [Hroot|Hedge]; [left; apply Hnamed; lia | right].
    pose proof (up_in_tree Hnamed w Hw Hedge).
    rewrite !filter_In, In_range, andb_true_iff, !mem_In, !HX, negb_true_iff, Z.eqb_neq. lia.
  Qed.
End Named.

Lemma In_forest_edges n up v p : In (v, p) (forest_edges n up) <-> 0 <= v < n /\ p <> NOBODY /\
  up v = p.
Proof.
  unfold forest_edges. rewrite in_map_iff. setoid_rewrite filter_In. setoid_rewrite In_range.
  setoid_rewrite negb_true_iff. setoid_rewrite Z.eqb_neq.
  split; [now intros (w & [= <- <-] & Hw) | intros (Hv & Hp & <-); eauto].
Qed.

Lemma NoDup_forest_edges n up : NoDup (forest_edges n up).
Proof. apply NoDup_map_on; [apply NoDup_filter, NoDup_range | congruence]. Qed.

Lemma size_forest_edges n up : 0 <= n -> size (forest_edges n up) = n - trees n up.
Proof.
  intro Hn. unfold forest_edges. rewrite size_map.
  pose proof (number_split n (fun _ => true) (fun v => negb (up v =? NOBODY)) (fun v =>
    up v =? NOBODY)
    ltac:(intros; cbv beta; now cases)) as Hsplit.
  rewrite (number_interval _ _ 0 n) in Hsplit by easy. unfold number_of, how_many in *. lia.
Qed.

Lemma forest_edges_cut n up left cut : NoDup cut ->
  (forall v, In v cut -> 0 <= v < n /\ up v <> NOBODY) ->
  (forall v, 0 <= v < n -> left v = if mem v cut then NOBODY else up v) ->
  Permutation (forest_edges n up) (map (fun v => (v, up v)) cut ++ forest_edges n left).
Proof.
  intros Hdistinct Hcut Hleft. apply NoDup_Permutation; [apply NoDup_forest_edges | |].
  - apply NoDup_append; [apply NoDup_map_on; [easy | congruence] | apply NoDup_forest_edges |].
    intros ? (v & <- & Hv%mem_In)%in_map_iff (Hin%Hleft & Hedge)%In_forest_edges. rewrite Hv in Hin.
    lia.
  - intros [v p]. rewrite in_app_iff, in_map_iff, !In_forest_edges. split.
    + intros (Hv & Hp & <-). rewrite Hleft by easy.
      destruct (mem v cut) eqn:Hmem; [apply mem_In in Hmem|]; eauto.
    + intros [(w & [= <- <-] & Hw%Hcut)|(Hv & Hp & <-)]; [easy|].
      rewrite Hleft in * by easy. now destruct (mem v cut).
Qed.

(** * A level: the trees of [inner] are the children of those of [outer]

    A vertex is [live] while its tree has two or more children, and after that it is alone. *)
Record nested (n : Z) (outer inner : Z -> Z) (live : Z -> bool) : Prop := {
  within_parent : forall v w, 0 <= v < n -> 0 <= w < n -> inner v = inner w -> outer v = outer w;
  live_if_split : forall v, 0 <= v < n ->
    live v = true <-> exists w, 0 <= w < n /\ outer w = outer v /\ inner w <> inner v;
  else_alone : forall v w, 0 <= v < n -> 0 <= w < n -> live v = false -> outer w = outer v -> w = v
}.
Arguments within_parent {n outer inner live}. Arguments live_if_split {n outer inner live}.
Arguments else_alone {n outer inner live}.

Lemma live_together {n outer inner live} v w : nested n outer inner live ->
  0 <= v < n -> 0 <= w < n -> outer v = outer w -> live v = live w.
Proof.
  intros Hnested Hv Hw Hsame. destruct (live v) eqn:Hone, (live w) eqn:Hother; try easy;
    [rewrite (else_alone Hnested w v) in Hone | rewrite (else_alone Hnested v w) in Hother];
    (easy || congruence).
Qed.

Lemma finished_alone {n outer inner live} : nested n outer inner live ->
  forall v w, 0 <= v < n -> 0 <= w < n -> live v = false -> inner w = inner v -> w = v.
Proof.
  intros Hlevel v w Hv Hw Hdone Hsame. apply (else_alone Hlevel); auto.
  now apply (within_parent Hlevel).
Qed.

Section Sizes.
  Variables (n : Z) (outer inner : Z -> Z).
  Hypothesis Hwithin : forall v w, 0 <= v < n -> 0 <= w < n -> inner v = inner w ->
    outer v = outer w.

  Lemma child_no_larger v : 0 <= v < n -> class_size n inner v <= class_size n outer v.
  Proof. intro Hv. apply number_le. intros w Hw. rewrite !Z.eqb_eq. auto. Qed.

  Lemma two_children v w : 0 <= v < n -> 0 <= w < n -> outer w = outer v -> inner w <> inner v ->
    class_size n inner v + class_size n inner w <= class_size n outer v.
  Proof.
    intros Hv Hw Hsame Hother.
    rewrite <- (number_split n (fun z => (inner z =? inner v) || (inner z =? inner w))).
    - apply number_le. intros z Hz. generalize (Hwithin z v Hz Hv) (Hwithin z w Hz Hw).
      cases; (easy || lia).
    - intros z _. cases; (easy || congruence).
  Qed.

  Lemma child_smaller v : 0 <= v < n -> class_size n inner v <> class_size n outer v <->
    exists w, 0 <= w < n /\ outer w = outer v /\ inner w <> inner v.
  Proof.
    intro Hv. pose proof (child_no_larger v Hv) as Hle. split.
    - intro Hother. destruct (number_more n (fun w => inner w =? inner v) (fun w =>
        outer w =? outer v))
        as (w & Hw & Hout%Z.eqb_neq & Hin%Z.eqb_eq); [lia | eauto].
    - intros (w & Hw & Hsame & Hother). generalize (two_children v w Hv Hw Hsame Hother)
        (number_positive n (fun z => inner z =? inner w) w Hw (Z.eqb_refl _)). lia.
  Qed.

  Context {up_outer up_inner rank_outer rank_inner : Z -> Z}.
  Hypothesis Houter : named_trees n up_outer outer rank_outer.
  Hypothesis Hinner : named_trees n up_inner inner rank_inner.

  (** Each tree has a child that holds its root, and each tree in the list has another. *)
  Lemma more_trees l : NoDup l ->
    (forall t, In t l -> exists v w,
      0 <= v < n /\ 0 <= w < n /\ outer v = t /\ outer w = t /\ inner w <> inner v) ->
    trees n up_outer + size l <= trees n up_inner.
  Proof.
    intros Hdistinct Hsplit. pose (roots up := filter (fun v => up v =? NOBODY) (range 0 n)).
    assert (Hroots : forall up v, In v (roots up) <-> 0 <= v < n /\ up v = NOBODY)
      by (intros; unfold roots; now rewrite filter_In, In_range, Z.eqb_eq).
    pose (kind v := (outer v, mem (inner v) (map inner (roots up_outer)))).
    assert (Hkind : forall v, 0 <= v < n -> In (kind v) (map kind (roots up_inner))).
    { intros v Hv. destruct (root_of Hinner v Hv) as (r & Hr & Hroot & Hname & _). apply in_map_iff.
      exists r. rewrite Hroots. unfold kind. now rewrite Hname, (Hwithin r v). }
    change (size (roots up_outer) + size l <= size (roots up_inner)).
    rewrite <- (size_map (fun r => (outer r, true)) (roots up_outer)),
      <- (size_map (fun t => (t, false)) l).
    rewrite <- (size_map kind (roots up_inner)), <- size_app.
    apply size_le; [apply NoDup_append | apply incl_app].
    - apply NoDup_map_on; [apply NoDup_filter, NoDup_range|].
      intros v w Hv%Hroots Hw%Hroots [= Hsame]. now apply Houter.
    - apply NoDup_map_on; [easy | congruence].
    - now intros ? (v & <- & _)%in_map_iff (w & Hsame & _)%in_map_iff.
    - intros ? (r & <- & Hr)%in_map_iff.
      replace (outer r, true) with (kind r); [apply Hkind, (Hroots up_outer), Hr|].
      unfold kind. f_equal. now apply mem_In, in_map.
    - intros ? (t & <- & (v & w & Hv & Hw & <- & Hsame & Hother)%Hsplit)%in_map_iff.
      generalize (Hkind v Hv) (Hkind w Hw). unfold kind at 1 3. rewrite Hsame.
      destruct (mem (inner v) _) eqn:Hone; [|easy]. destruct (mem (inner w) _) eqn:Htwo; [|easy].
      apply mem_In, in_map_iff in Hone as (r & Hr_name & Hr%Hroots), Htwo
        as (s & Hs_name & Hs%Hroots).
      enough (r = s) by congruence. apply Houter; try easy.
      now rewrite (Hwithin r v), (Hwithin s w).
  Qed.

  (** A tree in both colours has 2k-2 edges. *)
  Lemma both_colours_overbraced v others edges : 0 <= v < n ->
    1 < class_size n inner v -> class_size n inner v = class_size n outer v ->
    same_edges (others ++ forest_edges n up_inner ++ forest_edges n up_outer) edges ->
    overbraced n edges (filter (fun w => inner w =? inner v) (range 0 n)).
  Proof.
    intros Hv Htwo Hwhole Hedges. set (X := filter _ _). change (1 < size X) in Htwo.
    assert (Hdistinct : NoDup X) by apply NoDup_filter, NoDup_range.
    assert (HX : forall w, In w X <-> 0 <= w < n /\ inner w = inner v)
      by (intro; unfold X; now rewrite filter_In, In_range, Z.eqb_eq).
    assert (Hboth : forall w, In w X <-> 0 <= w < n /\ outer w = outer v).
    { intro w. rewrite HX. split; intros [Hw Hsame]; split; auto.
      destruct (Z.eq_dec (inner w) (inner v)); [easy|].
      destruct (proj2 (child_smaller v Hv)); eauto. }
    split; [split; [easy|]; split; [apply HX | lia]|].
    rewrite <- spanned_undirected, <- (spanned_permuted _ _ X Hedges), spanned_undirected,
      !spanned_app.
    generalize (tree_spans Hinner X v Hv Hdistinct HX) (tree_spans Houter X v Hv Hdistinct Hboth).
    assert (0 <= spanned others X) by apply size_nonneg. lia.
  Qed.
End Sizes.
