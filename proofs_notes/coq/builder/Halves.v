(** The two halves that the removal of an edge leaves, and the forest that results. *)

From Laman Require Export Splitting.

(** What a removal changes. Its callers need nothing else. *)
Record removed n up F edge G : Prop := {
  still_sound : sound n up G;
  same_numbers : py_SplittingForest'vertex G = py_SplittingForest'vertex F /\
    py_SplittingForest'number G = py_SplittingForest'number F /\
    py_SplittingForest'end G = py_SplittingForest'end F;
  edge_gone : py_SplittingForest'parent G = set (py_SplittingForest'parent F) edge NOBODY;
  new_names : forall i, 0 <= i < n ->
    tree G i = tree F i \/ tree G i = edge /\ tree F i = tree F edge
}.

(** The lower half, or the upper. *)
Definition half F (edge : Z) (lower : bool) (i : Z) : bool :=
  (tree F i =? tree F edge) && Bool.eqb ((edge <=? i) && (i <? stop F edge)) lower.

(** The new tree has a member in the half that it takes, and the old tree one in the other. *)
Definition one_in_each n F edge (lower : bool) (members : list Z) : Prop :=
  0 <= members @ edge < n /\ half F edge lower (members @ edge) = true /\
  0 <= members @ (tree F edge) < n /\ half F edge (negb lower) (members @ (tree F edge)) = true.

Section Halves.
  Variables (n : Z) (up : Z -> Z) (F : py_SplittingForest) (edge : Z).
  Hypotheses (Hsound : sound n up F) (Hedge : 0 <= edge < n) (Hthere : parent F edge <> NOBODY).
  Notation old := (tree F edge).
  Notation inside i := (edge <= i < stop F edge).
  Notation half := (half F edge).

  Lemma both_halves lower :
    weight F old = number_of n (half lower) + number_of n (half (negb lower)).
  Proof.
    rewrite (weight_counted Hsound) by easy. apply number_split. intros i _. unfold Halves.half.
    now destruct (_ =? _), (_ && (_ <? _)), lower.
  Qed.

  Variables (lower : bool) (new : Z -> Z).
  Hypothesis Hnew : forall i, 0 <= i < n -> new i = if half lower i then edge else tree F i.

  Lemma new_name_cases i : 0 <= i < n -> tree F i <> edge /\
    (half lower i = true /\ new i = edge \/ half lower i = false /\ new i = tree F i).
  Proof.
    intro Hi. destruct (name_in_use Hsound i Hi). split; [congruence|].
    rewrite Hnew by easy. destruct (half lower i); auto.
  Qed.

  Lemma same_new_name i j : 0 <= i < n -> 0 <= j < n ->
    new i = new j <-> tree F i = tree F j /\ (tree F i = old -> inside i <-> inside j).
  Proof.
    intros Hi Hj. generalize (proj1 (new_name_cases i Hi)) (proj1 (new_name_cases j Hj)).
    rewrite !Hnew by easy. unfold Halves.half. clear. destruct lower; by_tests.
  Qed.
End Halves.

Section Result.
  Variables (n : Z) (up : Z -> Z) (F : py_SplittingForest) (edge : Z).
  Hypotheses (Hsound : sound n up F) (Hedge : 0 <= edge < n) (Hthere : parent F edge <> NOBODY).
  Variables (lower : bool) (afters befores trees members : list Z).
  Notation old := (tree F edge).
  Notation moved := (half F edge lower).
  Notation count := (number_of n moved).
  Hypothesis Hsizes : size afters = n /\ size befores = n /\ size trees = n /\ size members = n.
  Hypothesis Htrees : forall i, 0 <= i < n -> trees @ i = if moved i then edge else tree F i.
  Hypothesis Hrings : rings n (fun i => trees @ i) afters befores.
  Hypothesis Hmembers : one_in_each n F edge lower members.
  Hypothesis Hothers : forall t, t <> edge -> t <> old -> members @ t = member F t.

  Definition after_removal : py_SplittingForest :=
    let counted := set (py_SplittingForest'size F) edge count in
    new_SplittingForest (py_SplittingForest'vertex F) (py_SplittingForest'number F)
      (set (py_SplittingForest'parent F) edge NOBODY)
      (py_SplittingForest'end F) afters befores trees
      (set counted old (counted @ old - count)) members.

  Let Hcases := new_name_cases n up F edge Hsound Hthere lower _ Htrees.
  Let Hsame := same_new_name n up F edge Hsound Hthere lower _ Htrees.

  Lemma new_weight t : weight after_removal t =
    if t =? old then weight F old - count else if t =? edge then count else weight F t.
  Proof.
    pose proof (has_sizes Hsound). pose proof (name_in_use Hsound edge Hedge).
    destruct (Hcases edge Hedge) as [Hother _]. unfold after_removal. cbv zeta. fields. arrays.
    cases; lia.
  Qed.

  Lemma new_header t : 0 <= t < n -> t = edge \/ parent F t = NOBODY ->
    0 <= members @ t < n /\ trees @ (members @ t) = t /\
    weight after_removal t = number_of n (fun i => trees @ i =? t).
  Proof.
    intros Ht Hused. rewrite new_weight. destruct Hmembers as (Hone & Hmoved & Hother & Hstays).
    destruct (Z.eqb_spec t old) as [->|Hnot_old]; [|destruct (Z.eqb_spec t edge) as [->|Hnot_edge]].
    - rewrite (both_halves n up F edge Hsound Hedge lower), Z.add_simpl_l. split; [easy|]. split.
      + specialize (Hcases _ Hother). clear - Hcases Hstays. unfold half in *.
        destruct lower; cbn [negb] in *; lia.
      + apply number_ext. intros i Hi%Hcases. specialize (Hcases _ Hedge) as [Hold _].
        clear - Hi Hold. unfold half in *. destruct lower; cbn [negb]; lia.
    - split; [easy|]. split; [now rewrite Htrees, Hmoved|]. apply number_ext. intros i Hi%Hcases.
      clear - Hi. destruct (moved i); lia.
    - rewrite Hothers by easy. destruct (header Hsound t Ht) as (Hmember & Hname & ->); [lia|].
      assert (Hkept : forall i, 0 <= i < n -> (tree F i =? t) = (trees @ i =? t)).
      { intros i Hi%Hcases. clear - Hi Hnot_old Hnot_edge. unfold half in Hi. destruct lower; lia. }
      split; [easy|]. split; [specialize (Hkept _ Hmember); clear - Hkept Hname;
        lia | now apply number_ext].
  Qed.

  Lemma after_removal_ok : removed n up F edge after_removal.
  Proof.
    pose proof (has_sizes Hsound) as Hlengths.
    assert (Hparent : forall i, parent after_removal i = if i =? edge then NOBODY else parent F i)
      by (intro; apply lookup_set; lia).
    pose proof (stop_after _ _ _ (has_subtrees Hsound) edge Hedge) as Hstop. cbv beta in Hstop.
    pose proof (edge_in_tree Hsound edge Hedge Hthere) as Habove.
    split; [split; try (exact Hrings || apply Hsound) | easy | easy |].
    - unfold after_removal. cbv zeta. fields. in_bounds.
    - intros i Hi. rewrite Hparent. destruct (Z.eqb_spec i edge) as [|Hother]; [easy|]. intro Hkept.
      destruct (edge_in_tree Hsound i Hi Hkept) as (Hup & Hless & Htree & Hmember).
      do 2 (split; [easy|]). split.
      + apply Hsame; [lia | easy |]. split; [easy|]. intros _. rewrite Hup. symmetry.
        now apply (in_subtree _ _ _ (has_subtrees Hsound)).
      + destruct (name_in_use Hsound edge Hedge). cbn. rewrite Hothers; congruence.
    - (* The old top lies above the edge, and so in the upper half. *)
      assert (Hupper : forall i, 0 <= i < n -> parent F i = NOBODY -> tree F i = old -> i < edge).
      { intros i Hi Htop Hname. destruct (top_exists Hsound (parent F edge)) as [r Hr]; [lia|].
        clear - Hsound Hi Htop Hname Hr Habove Hedge. rewrite (one_top Hsound i r); lia. }
      intros i j Hi Hj. rewrite !Hparent. intros Htop_i Htop_j [Htree Hhalf]%Hsame; [|easy..].
      generalize (Hupper i Hi) (Hupper j Hj) (one_top Hsound i j Hi Hj).
      clear - Htop_i Htop_j Htree Hhalf Hstop. cases; subst; lia.
    - intros i Hi. rewrite Hparent. change (tree after_removal i) with (trees @ i).
      pose proof (name_in_use Hsound i Hi) as Hname.
      destruct (Hcases i Hi) as [_ [[_ ->]|[_ ->]]]; cases; lia.
    - intros t Ht Hused. apply new_header; [easy|]. rewrite Hparent in Hused. cases; auto.
    - intros i [_ Hi]%Hcases. change (tree after_removal i) with (trees @ i). clear - Hi.
      unfold half in Hi. destruct lower; lia.
  Qed.

  Lemma smaller_half_pays : 2 * count <= weight F old ->
    count + potential n after_removal <= potential n F.
  Proof.
    intro Hsmaller. unfold number_of at 1. rewrite <- sum_counts. apply sum_below_both. intros i Hi.
    rewrite new_weight. change (tree after_removal i) with (trees @ i).
    destruct (Hcases edge Hedge) as [Hold _], (Hcases i Hi) as [Hother [[Hmoved ->]|[-> ->]]].
    - pose proof (number_positive _ _ _ Hi Hmoved) as Hsome. rewrite Hmoved.
      apply andb_prop in Hmoved as [->%Z.eqb_eq _]. cases; try easy; try congruence.
      now apply log2_half.
    - pose proof (number_bounds n moved) as Hcount. cbn [Z.b2z Z.add].
      destruct (Z.eqb_spec (tree F i) old) as [->|]; [apply Z.log2_le_mono; lia | now cases].
  Qed.
End Result.
