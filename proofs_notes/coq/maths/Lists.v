(** Facts about lists that the standard library lacks, and what the rules' list tests mean. *)

From Coq Require Export Lia.
From Laman Require Export Rules.

(** The cache grows to a hundred megabytes, and each file would load it. *)
Global Unset Lia Cache.

Lemma mem_In v l : mem v l = true <-> In v l.
Proof.
  unfold mem. rewrite existsb_exists. split.
  - intros (w & Hw & ->%Z.eqb_eq). exact Hw.
  - exists v. auto using Z.eqb_refl.
Qed.

Lemma distinct_NoDup l : distinct l = true -> NoDup l.
Proof.
  induction l as [|a l IH]; simpl; [constructor|].
  intros [Ha%negb_true_iff Hl]%andb_prop. constructor; auto. rewrite <- mem_In. congruence.
Qed.

Lemma in_range_spec bound i : in_range bound i = true <-> 0 <= i < bound.
Proof. unfold in_range. now rewrite andb_true_iff, Z.leb_le, Z.ltb_lt. Qed.

Lemma is_some_of_spec p o : is_some_of p o = true <-> o = Some p.
Proof. destruct o; simpl; rewrite ?Z.eqb_eq; split; congruence. Qed.

Lemma is_none_spec {A} (o : option A) : is_none o = true <-> o = None.
Proof. destruct o; simpl; split; congruence. Qed.

Lemma forallb_In {A} {f : A -> bool} {l a} : forallb f l = true -> In a l -> f a = true.
Proof. rewrite forallb_forall. auto. Qed.

Lemma forallb_map {A B} (f : A -> B) p l :
  (forall a, In a l -> p (f a) = true) -> forallb p (map f l) = true.
Proof. intro Hall. apply forallb_forall. intros ? (a & <- & Ha)%in_map_iff. auto. Qed.

Lemma lookup_cases {A} (d : A) l i :
  0 <= i < size l /\ In (lookup d l i) l \/ ~ 0 <= i < size l /\ lookup d l i = d.
Proof.
  unfold size. revert i. induction l as [|a l IH]; intro i; cbn [lookup length In].
  - right. split; [lia | reflexivity].
  - destruct (Z.eqb_spec i 0); [|destruct (IH (i - 1)) as [[]|[]]];
      [left | left | right]; split; auto; lia.
Qed.

Lemma lookup_In {A} (d : A) l i : 0 <= i < size l -> In (lookup d l i) l.
Proof. destruct (lookup_cases d l i); tauto. Qed.

Lemma lookup_injective {A} (d : A) l i j :
  NoDup l -> 0 <= i < size l -> 0 <= j < size l -> lookup d l i = lookup d l j -> i = j.
Proof.
  unfold size. intro H. revert i j.
  induction H as [|a l Ha _ IH]; cbn [lookup length]; intros i j Hi Hj; [lia|].
  destruct (Z.eqb_spec i 0), (Z.eqb_spec j 0); intro E; [lia | | |].
  - destruct Ha. rewrite E. apply lookup_In. unfold size. lia.
  - destruct Ha. rewrite <- E. apply lookup_In. unfold size. lia.
  - apply IH in E; lia.
Qed.

Lemma NoDup_append {A} (a b : list A) :
  NoDup a -> NoDup b -> (forall x, In x a -> In x b -> False) -> NoDup (a ++ b).
Proof.
  induction 1; simpl; intros; auto. constructor; [rewrite in_app_iff|]; firstorder.
Qed.

Lemma NoDup_suffix {A} (a b : list A) : NoDup (a ++ b) -> NoDup b.
Proof. induction a as [|x a IH]; [easy|]. now intros [_ Hrest%IH]%NoDup_cons_iff. Qed.

Lemma NoDup_map_on {A B} (f : A -> B) l :
  NoDup l -> (forall x y, In x l -> In y l -> f x = f y -> x = y) -> NoDup (map f l).
Proof.
  induction 1 as [|a l Ha _ IH]; simpl; intro Hf; constructor; auto.
  intros (b & E & Hb)%in_map_iff. apply Hf in E; subst; auto.
Qed.

Lemma NoDup_map_injective {A B} (f : A -> B) l x y :
  NoDup (map f l) -> In x l -> In y l -> f x = f y -> x = y.
Proof.
  induction l as [|a l IH]; simpl; [tauto|]. intros [Ha Hl]%NoDup_cons_iff [->|Hx] [->|Hy] E; auto;
    destruct Ha; [rewrite E | rewrite <- E]; now apply in_map.
Qed.

Lemma same_length {A} (a b : list A) :
  NoDup a -> NoDup b -> (forall x, In x a <-> In x b) -> length a = length b.
Proof. auto using Permutation_length, NoDup_Permutation. Qed.

Lemma size_one {A} (l : list A) x y : size l = 1 -> In x l -> In y l -> x = y.
Proof.
  unfold size. destruct l as [|a [|]]; cbn [length In]; try lia. intuition congruence.
Qed.

Lemma another (l : list Z) x : NoDup l -> size l <> 1 -> In x l -> exists y, In y l /\ y <> x.
Proof.
  destruct l as [|a [|b l]]; [easy | easy |]. intros [Ha _]%NoDup_cons_iff _ _.
  destruct (Z.eq_dec a x); [exists b | exists a]; simpl in *; intuition congruence.
Qed.

Lemma forallb_false {A} (f : A -> bool) l : forallb f l = false -> exists a, In a l /\ f a = false.
Proof.
  induction l as [|a l IH]; simpl; [easy|]. destruct (f a) eqn:E; [|eauto].
  intros (b & ? & ?)%IH. eauto.
Qed.

Lemma length_filter_map {A B} (f : A -> B) p q l :
  (forall a, p (f a) = q a) -> length (filter p (map f l)) = length (filter q l).
Proof. intro H. induction l as [|a l IH]; simpl; auto. rewrite H. destruct (q a); simpl; auto. Qed.

Lemma length_filter_permuted {A} (p : A -> bool) a b :
  Permutation a b -> length (filter p a) = length (filter p b).
Proof. induction 1; simpl; repeat destruct (p _); simpl; congruence. Qed.

Lemma contained_both_ways a b : contained a b = true -> contained b a = true -> Permutation a b.
Proof.
  assert (at_most : forall a b e, contained a b = true ->
            (count_occ edge_eq_dec a e <= count_occ edge_eq_dec b e)%nat).
  { clear. intros a b e H. destruct (in_dec edge_eq_dec e a) as [He|He].
    - apply Nat.leb_le, (forallb_In H He).
    - apply (count_occ_not_In edge_eq_dec) in He. lia. }
  intros. apply (Permutation_count_occ edge_eq_dec). auto using Nat.le_antisymm.
Qed.

Lemma NoDup_distinct l : NoDup l -> distinct l = true.
Proof.
  induction 1 as [|a l Ha _ IH]; simpl; auto. rewrite <- mem_In in Ha. rewrite IH. now destruct mem.
Qed.

Lemma size_nonneg {A} (l : list A) : 0 <= size l.
Proof. unfold size. lia. Qed.

Lemma size_cons {A} (a : A) l : size (a :: l) = 1 + size l.
Proof. unfold size. cbn [length]. lia. Qed.

Lemma size_app {A} (a b : list A) : size (a ++ b) = size a + size b.
Proof. unfold size. rewrite app_length. lia. Qed.

Lemma size_map {A B} (f : A -> B) l : size (map f l) = size l.
Proof. unfold size. now rewrite map_length. Qed.

Lemma size_permuted {A} (a b : list A) : Permutation a b -> size a = size b.
Proof. unfold size. now intros ->%Permutation_length. Qed.

(** Decide every test of equality, in the goal and in the hypotheses. *)
Ltac cases := repeat match goal with
  | |- context [?a =? ?b] => destruct (Z.eqb_spec a b)
  | _ : context [?a =? ?b] |- _ => destruct (Z.eqb_spec a b)
  end.
