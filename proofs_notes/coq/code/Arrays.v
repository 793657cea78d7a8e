(** Ranges and arrays. [l @ i] is an item, and NOBODY outside the array. [set l i v] is a store. *)

From Laman Require Export Python Lists.

(** [Z.div_mod_to_equations] alone also instantiates each invariant in sight, which slows [lia]. *)
Ltac Zify.zify_post_hook ::=
  tryif progress Z.div_mod_to_equations' then Z.euclidean_division_equations_cleanup else idtac.

Notation "l @ i" := (lookup NOBODY l i) (at level 9, i at level 8).

(** * Ranges *)

Lemma In_range a b i : In i (range a b) <-> a <= i < b.
Proof.
  unfold range. rewrite in_map_iff. split; [intros (k & <- & Hk%in_seq); lia|].
  exists (Z.to_nat (i - a)). rewrite in_seq. lia.
Qed.

Lemma range_empty a b : b <= a -> range a b = [].
Proof. intro. unfold range. now replace (Z.to_nat (b - a)) with 0%nat by lia. Qed.

Lemma range_last a b : a <= b -> range a (b + 1) = range a b ++ [b].
Proof.
  intro. unfold range. replace (Z.to_nat (b + 1 - a)) with (S (Z.to_nat (b - a))) by lia.
  rewrite seq_S, map_app. cbn [map]. do 2 f_equal. lia.
Qed.

Lemma range_app a b c : a <= b <= c -> range a c = range a b ++ range b c.
Proof.
  intros [Hab Hbc]. pattern c. revert c Hbc. apply Z.le_ind; [now intros ? ? -> | |].
  - now rewrite (range_empty b b), app_nil_r.
  - intros c Hbc IH. unfold Z.succ. now rewrite !range_last, IH, app_assoc by lia.
Qed.

Lemma size_range a b : size (range a b) = Z.max 0 (b - a).
Proof. unfold size, range. rewrite map_length, seq_length. lia. Qed.

Lemma NoDup_range a b : NoDup (range a b).
Proof. apply NoDup_map_on; [apply seq_NoDup | lia]. Qed.

(** The numbers below k, the last one first: what a loop has seen before round k. *)
Definition below (k : Z) : list Z := rev (range 0 k).

Lemma In_below k i : In i (below k) <-> 0 <= i < k.
Proof. unfold below. now rewrite <- in_rev, In_range. Qed.

Lemma below_next k : 0 <= k -> below (k + 1) = k :: below k.
Proof. intro. unfold below. now rewrite range_last, rev_unit. Qed.

Lemma below_range k : Permutation (below k) (range 0 k).
Proof. symmetry. apply Permutation_rev. Qed.

(** * Items *)

Lemma lookup_outside l i : ~ 0 <= i < size l -> l @ i = NOBODY.
Proof. destruct (lookup_cases NOBODY l i); tauto. Qed.

Lemma lookup_nth l : forall i, 0 <= i < size l -> nth (Z.to_nat i) l 0 = l @ i.
Proof.
  induction l as [|a l IH]; intros i Hi; [cbn in Hi; lia|]. rewrite size_cons in Hi. cbn [lookup].
  destruct (Z.eqb_spec i 0) as [->|]; [easy|].
  replace (Z.to_nat i) with (S (Z.to_nat (i - 1))) by lia. apply IH. lia.
Qed.

Lemma tabulate l : map (lookup NOBODY l) (range 0 (size l)) = l.
Proof.
  unfold range, size. rewrite Z.sub_0_r, Nat2Z.id, map_map. induction l as [|a l IH]; [easy|].
  cbn [length seq map]. f_equal. rewrite <- seq_shift, map_map. rewrite <- IH at 2.
  apply map_ext. intro i. cbn [lookup]. cases; [lia|]. f_equal. lia.
Qed.

Lemma lookup_app {A} (d : A) a b : forall i, 0 <= i ->
  lookup d (a ++ b) i = if i <? size a then lookup d a i else lookup d b (i - size a).
Proof.
  induction a as [|x a IH]; intros i Hi; cbn [app lookup].
  - change (size []) with 0. destruct (Z.ltb_spec i 0); [|f_equal]; lia.
  - rewrite size_cons. pose proof (size_nonneg a). destruct (Z.ltb_spec i (1 + size a)); cases;
      rewrite ?IH by lia; try destruct (Z.ltb_spec (i - 1) (size a)); (easy || lia || f_equal; lia).
Qed.

Lemma lookup_map {A B} (f : A -> B) d e l : forall i, 0 <= i < size l ->
  lookup e (map f l) i = f (lookup d l i).
Proof.
  induction l as [|a l IH]; intros i Hi; [cbn in Hi; lia|]. rewrite size_cons in Hi.
  cbn [map lookup]. cases; [easy | apply IH; lia].
Qed.

Lemma In_array l v : In v l <-> exists i, 0 <= i < size l /\ l @ i = v.
Proof.
  rewrite <- (tabulate l) at 1. rewrite in_map_iff. setoid_rewrite In_range. firstorder.
Qed.

Lemma NoDup_array l :
  (forall i j, 0 <= i < size l -> 0 <= j < size l -> l @ i = l @ j -> i = j) -> NoDup l.
Proof.
  intro Hdistinct. rewrite <- tabulate. apply NoDup_map_on; [apply NoDup_range|].
  intros i j Hi%In_range Hj%In_range. auto.
Qed.

(** Python's [l[i]], for an index that may be negative. *)
Definition wrapped (l : list Z) (i : Z) : Z := l @ (if i <? 0 then i + size l else i).

Lemma wrapped_nonneg l i : 0 <= i -> wrapped l i = l @ i.
Proof. unfold wrapped. destruct (Z.ltb_spec i 0); [lia | easy]. Qed.

Lemma item_wrapped l i : wrapped l i <> NOBODY -> item l i = wrapped l i.
Proof.
  unfold item, wrapped. generalize (if i <? 0 then i + size l else i). intros k Hthere.
  apply lookup_nth. destruct (lookup_cases NOBODY l k); tauto.
Qed.

Lemma item_lookup l i : 0 <= i < size l -> item l i = l @ i.
Proof. intro. unfold item. destruct (Z.ltb_spec i 0); [lia | now apply lookup_nth]. Qed.

Lemma size_ints n v : size (ints n v) = Z.max 0 n.
Proof. unfold size, ints. rewrite repeat_length. lia. Qed.

Lemma lookup_ints n v i : 0 <= i < n \/ v = NOBODY -> (ints n v) @ i = v.
Proof.
  destruct (lookup_cases NOBODY (ints n v) i) as [[_ Hin%repeat_spec]|[Hout ->]]; [easy|].
  rewrite size_ints in Hout. lia.
Qed.

(** * Stores *)

Fixpoint set (l : list Z) (i v : Z) : list Z :=
  match l with [] => [] | a :: rest => if i =? 0 then v :: rest else a :: set rest (i - 1) v end.

Lemma size_set l v : forall i, size (set l i v) = size l.
Proof. induction l as [|a l IH]; intro i; cbn [set]; cases; now rewrite ?size_cons, ?IH. Qed.

Lemma lookup_set l : forall i v j, 0 <= i < size l -> (set l i v) @ j = if j =? i then v else l @ j.
Proof.
  induction l as [|a l IH]; intros i v j Hi; [cbn in Hi; lia|]. rewrite size_cons in Hi. cbn [set].
  destruct (Z.eqb_spec i 0); cbn [lookup]; rewrite ?IH by lia; cases; lia.
Qed.

Lemma set_spliced l v : forall i, 0 <= i < size l ->
  firstn (Z.to_nat i) l ++ v :: skipn (S (Z.to_nat i)) l = set l i v.
Proof.
  induction l as [|a l IH]; intros i Hi; [cbn in Hi; lia|]. rewrite size_cons in Hi. cbn [set].
  destruct (Z.eqb_spec i 0) as [->|]; [easy|].
  replace (Z.to_nat i) with (S (Z.to_nat (i - 1))) by lia. now rewrite <- IH by lia.
Qed.

(** * The first k items, the last one first *)

Definition prefix (l : list Z) (k : Z) : list Z := map (lookup NOBODY l) (below k).

Lemma prefix_next l k : 0 <= k -> prefix l (k + 1) = l @ k :: prefix l k.
Proof. intro. unfold prefix. now rewrite below_next. Qed.

Lemma prefix_all l : prefix l (size l) = rev l.
Proof. unfold prefix, below. now rewrite map_rev, tabulate. Qed.

Lemma prefix_kept l k i v : 0 <= i < size l -> k <= i -> prefix (set l i v) k = prefix l k.
Proof.
  intros Hi Hk. apply map_ext_in. intros j Hj%In_below. rewrite lookup_set by easy. cases; lia.
Qed.

Lemma prefix_grown l k v : 0 <= k < size l -> prefix (set l k v) (k + 1) = v :: prefix l k.
Proof. intro. now rewrite prefix_next, prefix_kept, lookup_set, Z.eqb_refl by lia. Qed.

Lemma prefix_within l j k : 0 <= j <= k -> exists later, prefix l k = later ++ prefix l j.
Proof.
  intro. unfold prefix, below. rewrite (range_app 0 j k), rev_app_distr, map_app by easy. eauto.
Qed.

(** * Tactics *)

Ltac sizes := repeat match goal with
  | |- context [size (set _ _ _)] => rewrite size_set
  | |- context [size (ints _ _)] => rewrite size_ints
  | H : context [size (set _ _ _)] |- _ => rewrite size_set in H
  | H : context [size (ints _ _)] |- _ => rewrite size_ints in H
  end.

(** Work out the sizes and the items of arrays that were just made or stored into. *)
Ltac arrays := sizes; repeat match goal with
  | |- context [(set ?l ?i ?v) @ ?j] => rewrite (lookup_set l i v j) by (sizes; lia)
  | |- context [(ints ?n ?v) @ ?i] => rewrite (lookup_ints n v i) by lia
  | H : context [(set ?l ?i ?v) @ ?j] |- _ => rewrite (lookup_set l i v j) in H by (sizes; lia)
  end.

(** Prove a fact about the items of such arrays. *)
Ltac items := arrays; cases; subst; solve [lia | auto | congruence].
