(** What holds of a matrix holds of it with names in place of the numbers of rows and columns. *)

From Laman Require Export Linear.

Lemma tabulate_any {A} (d : A) l : map (lookup d l) (range 0 (size l)) = l.
Proof.
  unfold range, size. rewrite Z.sub_0_r, Nat2Z.id, map_map. induction l as [|a l IH]; [easy|].
  cbn [length seq map]. f_equal. rewrite <- seq_shift, map_map. rewrite <- IH at 2.
  apply map_ext. intro i. cbn [lookup]. cases; [lia|]. f_equal. lia.
Qed.

(** [name] lists each of the places once, and [number] undoes it. *)
Definition numbers {P} (N : Z) (name : Z -> P) (places : list P) : Prop :=
  Permutation (map name (range 0 N)) places /\
  exists number, forall k, 0 <= k < N -> number (name k) = k.

Lemma list_numbers {P} (d : P) l places : (forall p q : P, {p = q} + {p <> q}) ->
  NoDup places -> Permutation l places -> numbers (size l) (lookup d l) places.
Proof.
  intros Hdecide Hdistinct Hall. split; [now rewrite tabulate_any|]. rewrite <- Hall in Hdistinct.
  clear Hall. induction Hdistinct as [|a l Hnew _ [number IH]]; [exists (fun _ => 0); cbn; lia|].
  exists (fun p => if Hdecide p a then 0 else number p + 1). intro k. rewrite size_cons.
  cbn [lookup]. cases; destruct Hdecide as [Hsame|]; try easy; intro; [|rewrite IH; lia].
  destruct Hnew. rewrite <- Hsame. apply lookup_In. lia.
Qed.

Section Places.
  Context {P : Type} (N : Z) (name : Z -> P) (places : list P).
  Hypothesis Hnumbers : numbers N name places.

  Lemma sum_numbered f : sum f places = sum (fun k => f (name k)) (range 0 N).
  Proof. now rewrite <- (sum_permuted f _ _ (proj1 Hnumbers)), sum_map. Qed.

  Lemma zero_numbered x y : (forall k, 0 <= k < N -> x (name k) = y k) ->
    is_zero places x <-> is_zero (range 0 N) y.
  Proof.
    intro Hsame. unfold is_zero. setoid_rewrite <- (proj1 Hnumbers). split.
    - intros Hx k Hk. rewrite <- Hsame by now apply In_range. now apply Hx, in_map.
    - intros Hy ? (k & <- & Hk)%in_map_iff. rewrite Hsame by now apply In_range. auto.
  Qed.

  Lemma same_coefficients a b :
    (forall x, sum (fun k => x (name k) * a k) (range 0 N) = sum (fun p => x p * b p) places) ->
    forall k, 0 <= k < N -> a k = b (name k).
  Proof.
    intros Hsame k Hk. destruct (proj2 Hnumbers) as [number Hnumber].
    specialize (Hsame (fun p => unit_at k (number p))). rewrite sum_numbered in Hsame.
    rewrite !(sum_at _ _ _ k Hk), Hnumber in Hsame; unfold unit_at in *;
      intros; rewrite ?Hnumber by easy; cases; lia.
  Qed.

  Variables (space : (P -> Z) -> Prop) (numbered : vector -> Prop).
  Hypothesis Hspace : forall x y, (forall k, 0 <= k < N -> x (name k) = y k) ->
    space x <-> numbered y.

  Lemma independent_numbered count :
    has_independent places space count <-> has_independent (range 0 N) numbered count.
  Proof.
    destruct (proj2 Hnumbers) as [number Hnumber]. split; intros (x & Hx & Hfree).
    - exists (fun j k => x j (name k)). split; [intros j Hj; now apply (Hspace (x j)), Hx|].
      intros c Hzero. apply Hfree. revert Hzero. now apply zero_numbered.
    - exists (fun j p => x j (number p)). split.
      + intros j Hj. apply (Hspace _ (x j)); [now intros k ->%Hnumber | auto].
      + intros c Hzero. apply Hfree. revert Hzero. apply zero_numbered. now intros k ->%Hnumber.
  Qed.

  Lemma counts_named least most marked complete :
    dimension_between (range 0 N) numbered least most /\
      marks_used (range 0 N) numbered marked complete ->
    dimension_between places space least most /\
      marks_used (map name (range 0 N)) space marked complete.
  Proof.
    intros [Hbetween Hmarks]. split; [red; now setoid_rewrite independent_numbered|].
    intros k p Hp. rewrite nth_error_map in Hp. specialize (Hmarks k).
    destruct (nth_error _ k) as [i|] eqn:Hi; [|easy]. injection Hp as <-.
    apply nth_error_In, In_range in Hi. destruct (proj2 Hnumbers) as [number Hnumber].
    destruct (Hmarks i eq_refl) as [Hused Hall]. split.
    - intros (y & Hy & Hlead)%Hused. exists (fun p => y (number p)). rewrite Hnumber by easy.
      split; [|easy]. apply (Hspace _ y); [now intros j ->%Hnumber | easy].
    - intros Hcomplete (x & Hx & Hlead). apply Hall; [easy|]. exists (fun j => x (name j)).
      split; [now apply (Hspace x) | easy].
  Qed.
End Places.

Lemma solves_numbered {I J} (B : I -> J -> Z) A m N row column rows columns x y :
  numbers m row rows -> numbers N column columns ->
  (forall i j, 0 <= i < m -> 0 <= j < N -> A i j = B (row i) (column j)) ->
  (forall j, 0 <= j < N -> x (column j) = y j) ->
  solves B rows columns x <-> solves A (range 0 m) (range 0 N) y.
Proof.
  intros Hrows Hcolumns HA Hx. apply (zero_numbered _ _ _ Hrows). intros i Hi.
  rewrite (sum_numbered _ _ _ Hcolumns). apply sum_ext. intros j Hj%In_range. now rewrite HA, Hx.
Qed.
