(** SplittingForest.plant starts as the given forest, with the invariant. *)

From Laman Require Export Vertices Preorder Planted.

Definition blank (n : Z) : py_SplittingForest :=
  let none := ints n NOBODY in
  new_SplittingForest none none none (ints n 0) none none none (ints n 0) none.

Lemma new_forest_ok fuel n : 0 <= n ->
  takes (py_SplittingForest'__init__ fuel n) (fun F steps => F = blank n /\ steps = 9 * n).
Proof. intro. enter py_SplittingForest'__init__. exec. parts. Qed.

(** The trees follow each other, and each is named after its root. *)
Record planted n (given : Z -> Z) F : Prop := {
  planted_sound : exists up, sound n up F;
  planted_parents : forall v, 0 <= v < n -> upper F v = given v;
  first_root : parent F 0 = NOBODY;
  planted_trees : forall r, 0 <= r < n -> parent F r = NOBODY ->
    1 <= weight F r <= n - r /\ (r + weight F r < n -> parent F (r + weight F r) = NOBODY) /\
    forall i, 0 <= i < n -> tree F i = r <-> r <= i < r + weight F r
}.

Lemma subtrees_ext n up stop same : (forall i, 0 <= i < n -> same i = stop i) ->
  subtrees n up stop -> subtrees n up same.
Proof. intros Hsame [? ? ?]; split; [easy|..]; intros i; intros; rewrite Hsame; auto. Qed.

Lemma plant_ok fuel n given trees : is_forest n given trees -> 0 < n ->
  takes (py_SplittingForest'plant fuel (blank n) (table n given)) (fun '(_, F) steps =>
    planted n given F /\ steps <= 37 * n + 2).
Proof.
  intros Hforest Hn. pose proof (forest_parents _ _ _ Hforest) as Hgiven.
  enter py_SplittingForest'plant. unfold blank. rewrite size_table, Z.max_r by lia. exec.
  invoke preorder_ok; [in_bounds|]. intros [[] order] steps (Hsize & Hsteps & place & Hplaced).
  destruct (all_placed _ _ _ _ Hplaced) as (Horder & Hplace & Hpreorder).
  pose proof (proj1 (no_place _ _ _ _ _ Hplaced)) as Hnobody. clear Hplaced Hforest.
  remember (fun i => place (given (order @ i))) as up eqn:Hup.
  assert (Hparent : forall i, 0 <= i < n -> given (order @ i) = NOBODY /\ up i = NOBODY \/
    0 <= given (order @ i) < n /\ 0 <= up i < i /\ order @ (up i) = given (order @ i)).
  { intros i Hi. generalize (proj1 Hpreorder i Hi) (Hgiven _ (proj1 (Horder i Hi))). subst up.
    destruct (Z.eq_dec (given (order @ i)) NOBODY) as [->|]; [auto|].
    generalize (Hplace (given (order @ i))). lia. }
  clear Hup Hgiven Hnobody. exec.
  (* The first k numbers have their parents and trees, and each is a subtree by itself. *)
  apply (cwp_range _ (fun k '(F, root) now =>
    exists numbers parents stops afters befores names members,
    F = new_SplittingForest order numbers parents stops afters befores names (ints n 0) members /\
    (sized n F /\ now <= 1 + steps + 13 * k) /\
    (0 <= root <= Z.max 0 (k - 1) /\ up root = NOBODY /\
     forall j, root < j < k -> up j <> NOBODY) /\
    (forall i, k <= i -> parents @ i = NOBODY) /\
    (forall i, 0 <= i < k -> numbers @ (order @ i) = i) /\
    forall i, 0 <= i < k ->
      (parents @ i = up i /\ members @ i = i /\ befores @ i = i - 1 /\ afters @ i = i + 1 /\
       stops @ i = i + 1) /\
      0 <= names @ i <= i /\ up (names @ i) = NOBODY /\
      forall j, names @ i < j <= i -> up j <> NOBODY));
    [lia | | |].
  { do 7 eexists. split; [reflexivity|]. fields. pose proof (proj1 Hpreorder 0).
    parts; intros; items. }
  { intros k [F root] now Hk (numbers & parents & stops & afters & befores & names & members & -> &
      Hsizes & (Hroot & Htop & Hlast) & Hblank & Hnumbers & Hdone). fields_in Hsizes.
    destruct (Horder k Hk) as [Hv Hback]. specialize (Hparent k Hk).
    assert (Hmore : forall i, 0 <= i < k + 1 -> (set numbers (order @ k) k) @ (order @ i) = i).
    { intros i Hi. arrays. generalize (Hnumbers i) (Horder i). cases; [rewrite e in *; lia|].
      destruct (Z.eq_dec i k); [congruence | lia]. }
    destruct Hparent as [[Hnone Hup]|(Hsome & Hup & Hnamed)].
    all: ahead; rewrite lookup_table by easy; exec; rewrite ?lookup_table by easy; try lia.
    2: rewrite <- Hnamed, Hmore by lia.
    all: do 7 eexists; split; [reflexivity|]; fields; parts.
    all: try (intros j Hj; arrays; generalize (Hblank j) (Hlast j); cases; try lia;
      destruct (Z.eq_dec j k); subst; lia).
    all: intros i Hi; arrays; destruct (Z.eqb_spec i k) as [->|]; [|apply Hdone; lia].
    - specialize (Hblank k). parts.
    - parts. intros j Hj. specialize (Hlast j). destruct (Z.eq_dec j k); subst; lia. }
  intros [F root] start (numbers & parents & stops0 & afters0 & befores0 & names & members & -> &
    Hsizes & _ & _ & Hnumbers & Hdone). fields_in Hsizes.
  destruct (subtrees_exist _ _ Hpreorder) as (last & Hsubtrees & Hlast).
  pose proof (fun i Hi => proj2 (Hdone i Hi)) as Hroot.
  pose proof (own_tree n up last (lookup NOBODY names) Hpreorder Hsubtrees Hlast Hroot) as Hown.
  pose proof (in_tree n up last (lookup NOBODY names) Hpreorder Hsubtrees Hlast Hroot) as Hin.
  exec.
  (* The numbers from k on have told their parents where their subtrees end, or closed a ring. *)
  apply (cwp_reversed _ (fun k F now => exists stops afters befores weights,
    F = new_SplittingForest order numbers parents stops afters befores names weights members /\
    (sized n F /\ now <= start + 8 * (n - k)) /\
    (forall i, 0 <= i < n -> i < stops @ i <= last i) /\
    (forall c, k <= c < n -> stops @ c = last c /\ (up c <> NOBODY -> last c <= stops @ (up c))) /\
    (forall r, k <= r < n -> up r = NOBODY -> weights @ r = last r - r) /\
    forall i, 0 <= i < n ->
      afters @ i =
        (if (k <=? names @ i) && (i + 1 =? last (names @ i)) then names @ i else i + 1) /\
      befores @ i = (if (k <=? i) && (up i =? NOBODY) then last i - 1 else i - 1))); [lia | | |].
  { do 4 eexists. split; [reflexivity|]. fields.
    split; [split; [easy | clear; lia]|]. clear - Hdone Hsubtrees Hown.
    split; [|split; [clear; lia | split; [clear; lia|]]]; intros i Hi.
    - destruct (Hdone i Hi) as [(_ & _ & _ & _ & ->) _].
      generalize (stop_after _ _ _ Hsubtrees i Hi). lia.
    - destruct (Hdone i Hi) as [(_ & _ & -> & -> & _) [Hname _]].
      now rewrite !(proj2 (Z.leb_gt n _)) by lia. }
  { intros k F now Hk (stops & afters & befores & weights & ->
      & Hlengths & Hwithin & Htold & Hweights & Hlinks).
    fields_in Hlengths. clear Hsizes Hsteps.
    assert (Hend : stops @ k = last k).
    { pose proof (Hwithin k Hk). pose proof (stop_after _ _ _ Hsubtrees k Hk).
      destruct (Z.eq_dec (last k) (k + 1)); [lia|].
      destruct (under_a_child _ _ _ Hsubtrees k Hk (last k - 1)) as (c & Hc & <- & Hbelow);
        [lia..|].
      generalize (Htold c) (proj1 Hpreorder c Hc). lia. }
    pose proof (stop_after _ _ _ Hsubtrees k Hk) as Hstop. pose proof (proj1 Hpreorder k Hk) as Hup.
    assert (Hsize_parents : size parents = n) by easy.
    ahead. rewrite (proj1 (proj1 (Hdone k Hk))). clear Hdone Hroot Hparent.
    exec; rewrite ?Hend in *; do 4 eexists; (split; [reflexivity|]); fields; parts.
    all: try (intros r Hr; specialize (Hweights r); arrays; destruct (Z.eq_dec r k) as [->|]; cases;
      lia).
    all: try (intros c Hc; specialize (Htold c); arrays; destruct (Z.eq_dec c k) as [->|];
      [|destruct (Z.eqb_spec (up c) (up k)) as [Hsame|]; [rewrite Hsame in *|]]; cases; lia).
    2: { intros i Hi. specialize (Hwithin i Hi). arrays.
         destruct (Z.eqb_spec i (up k)) as [->|]; [|easy].
         generalize (child_inside _ _ _ Hsubtrees k Hk) (subtrees_nested _ _ _ Hsubtrees (up k) k).
         lia. }
    all: intros i Hi; arrays; destruct (Hlinks i Hi) as [-> ->]; pose proof (Hown i Hi) as Hits;
      split;
      [destruct (Z.eq_dec (names @ i) k) as [Hsame|]; [rewrite Hsame in *|] |
       destruct (Z.eq_dec i k) as [->|]].
    2: assert (i <> last k - 1) by (specialize (Hin k i); lia).
    all: by_tests. }
  intros F now (stops & afters & befores & weights & -> & Hlengths & _ & Htold & Hweights & Hlinks).
  exec. split; [|lia].
  assert (Hparents : forall i, 0 <= i < n -> parents @ i = up i) by apply Hdone.
  assert (Hnumber : forall v, 0 <= v < n -> 0 <= numbers @ v < n /\ order @ (numbers @ v) = v).
  { intros v [Hv Hback]%Hplace. apply Hnumbers in Hv as Hsame. rewrite Hback in Hsame.
    now rewrite Hsame. }
  pose proof (root_of_root n up (lookup NOBODY names) Hroot) as Hself. split; unfold upper; fields.
  - exists up. split; fields; try easy.
    + apply (subtrees_ext _ _ last); [apply Htold | easy].
    + intros i Hi. split; [now apply Horder | auto].
    + intros i Hi. rewrite Hparents by easy. intro Hsome. pose proof (proj1 Hpreorder i Hi).
      parts; [now apply (root_of_parent n up last (lookup NOBODY names)) | now apply Hdone].
    + intros i j Hi Hj. rewrite !Hparents, !Hself by easy. congruence.
    + intros i Hi%Hown. rewrite Hparents; lia.
    + intros t Ht. rewrite Hparents by easy. intro Htop. destruct (Hdone t Ht) as [(_ & -> & _) _].
      pose proof (stop_after _ _ _ Hsubtrees t Ht). parts; [now apply Hself|].
      rewrite Hweights by easy. symmetry. apply number_interval; [lia..|].
      intros i Hi. rewrite Z.eqb_eq. auto.
    + apply (planted_rings n up last); try easy. intros i Hi. destruct (Hlinks i Hi) as [-> ->].
      specialize (Hown i Hi). clear - Hown Hi. split; by_tests.
  - intros v [Hi Hv]%Hnumber. rewrite Hparents by easy. specialize (Hparent _ Hi).
    rewrite Hv in Hparent.
    destruct Hparent as [[-> ->]|]; [apply lookup_outside; lia | easy].
  - rewrite Hparents by lia. generalize (proj1 Hpreorder 0). lia.
  - intros r Hr. rewrite Hparents by easy. intro Htop. pose proof (stop_after _ _ _ Hsubtrees r Hr).
    rewrite Hweights, Zplus_minus by easy. parts; [|auto].
    intro Hmore. rewrite Hparents by lia. now apply (next_root n).
Qed.
