(** Tables, counts and choices over the numbers 0..n-1. *)

From Laman Require Export HowMany Paper.

Lemma size_table {A} n (f : Z -> A) : size (table n f) = Z.max 0 n.
Proof. unfold table. rewrite size_map, size_range. lia. Qed.

Lemma In_table {A} n (f : Z -> A) a : In a (table n f) <-> exists i, 0 <= i < n /\ f i = a.
Proof. unfold table. rewrite in_map_iff. setoid_rewrite In_range. firstorder. Qed.

Lemma table_ext {A} n (f g : Z -> A) : (forall i, 0 <= i < n -> f i = g i) -> table n f = table n g.
Proof. intro Hsame. apply map_ext_in. intros i Hi%In_range. auto. Qed.

Lemma lookup_table n f i : 0 <= i < n -> (table n f) @ i = f i.
Proof.
  intro Hi. pose proof (tabulate (table n f)) as Hsame. rewrite size_table, Z.max_r in Hsame by lia.
  apply (proj1 map_ext_in_iff Hsame). now apply In_range.
Qed.

Lemma table_lookup l n : size l = n -> l = table n (lookup NOBODY l).
Proof. intros <-. symmetry. apply tabulate. Qed.

Lemma range_first a b : a < b -> range a b = a :: range (a + 1) b.
Proof. intro. now rewrite (range_app a (a + 1) b), range_last, (range_empty a a) by lia. Qed.

Lemma size_le {A} (a b : list A) : NoDup a -> incl a b -> size a <= size b.
Proof. intros. now apply inj_le, NoDup_incl_length. Qed.

(** Finitely many choices need no axiom. *)
Lemma finite_choice n (P : Z -> Z -> Prop) :
  (forall i, 0 <= i < n -> exists r, P i r) -> exists f, forall i, 0 <= i < n -> P i (f i).
Proof.
  setoid_rewrite <- In_range. induction (range 0 n) as [|a l IH]; intro Hall; [now exists id|].
  destruct IH as [f Hf]; [auto with datatypes|]. destruct (Hall a (in_eq _ _)) as [r Hr].
  exists (fun i => if i =? a then r else f i). intros i [<-|Hi]; cases; subst; auto. easy.
Qed.

Lemma bounded n (f : Z -> Z) : exists most, forall i, 0 <= i < n -> f i <= most.
Proof.
  setoid_rewrite <- In_range. induction (range 0 n) as [|a l [most IH]]; [now exists 0|].
  exists (Z.max most (f a)). intros i [<-|Hi%IH]; lia.
Qed.

Lemma finite_induction n (f : Z -> Z) (P : Z -> Prop) :
  (forall i, 0 <= i < n -> (forall j, 0 <= j < n -> f j < f i -> P j) -> P i) ->
  forall i, 0 <= i < n -> P i.
Proof.
  intro Hstep. destruct (bounded n (fun i => - f i)) as [most Hmost]. intro i.
  induction i as [i IH] using (induction_ltof1 _ (fun i => Z.to_nat (f i + most))). intro Hi.
  apply Hstep; [easy|]. intros j Hj Hless. apply IH; [|easy]. apply Hmost in Hj. unfold ltof. lia.
Qed.

(** * How many of 0..n-1 pass a test *)

Definition number_of (n : Z) (p : Z -> bool) : Z := how_many p (range 0 n).

Section NumberOf.
  Variable n : Z.
  Implicit Types p q : Z -> bool.

  Lemma number_bounds p : 0 <= number_of n p <= Z.max 0 n.
  Proof.
    pose proof (how_many_bounds p (range 0 n)) as Hbounds. rewrite size_range in Hbounds.
    unfold number_of. lia.
  Qed.

  Lemma number_le p q :
    (forall i, 0 <= i < n -> p i = true -> q i = true) -> number_of n p <= number_of n q.
  Proof. intro Himplies. apply how_many_le. intros i Hi%In_range. auto. Qed.

  Lemma number_ext p q : (forall i, 0 <= i < n -> p i = q i) -> number_of n p = number_of n q.
  Proof. intro Hsame. apply how_many_ext. intros i Hi%In_range. auto. Qed.

  Lemma number_lt p q a : (forall i, 0 <= i < n -> p i = true -> q i = true) ->
    0 <= a < n -> p a = false -> q a = true -> number_of n p < number_of n q.
  Proof.
    intros Himplies Ha. apply how_many_lt; [|now apply In_range]. intros i Hi%In_range. auto.
  Qed.

  Lemma number_at_least p l : NoDup l -> (forall i, In i l -> 0 <= i < n /\ p i = true) ->
    size l <= number_of n p.
  Proof. intros Hl Hin. apply size_le; [easy|]. intros i Hi%Hin. now rewrite filter_In, In_range.
  Qed.

  Lemma number_at_most p l : (forall i, 0 <= i < n -> p i = true -> In i l) ->
    number_of n p <= size l.
  Proof.
    intro Hin. apply size_le; [apply NoDup_filter, NoDup_range|].
    intros i [Hi%In_range Hp]%filter_In. auto.
  Qed.

  Lemma number_listed p l : NoDup l -> (forall i, In i l <-> 0 <= i < n /\ p i = true) ->
    number_of n p = size l.
  Proof.
    intros Hl Hin. apply Z.le_antisymm; [apply number_at_most | apply number_at_least]; firstorder.
  Qed.

  Lemma number_one p a : 0 <= a < n -> (forall i, 0 <= i < n -> p i = true <-> i = a) ->
    number_of n p = 1.
  Proof.
    intros Ha Honly. apply (number_listed p [a]); [now repeat constructor|].
    intro i. specialize (Honly i). cbn [In]. destruct (p i); lia.
  Qed.

  Lemma number_split p q r : (forall i, 0 <= i < n -> Z.b2z (p i) = Z.b2z (q i) + Z.b2z (r i)) ->
    number_of n p = number_of n q + number_of n r.
  Proof.
    setoid_rewrite <- In_range. unfold number_of. induction (range 0 n) as [|a l IH]; [easy|].
    intro Heach. rewrite !how_many_cons, IH, Heach by auto with datatypes. lia.
  Qed.

  Lemma number_next p q a : 0 <= a < n -> q a = false ->
    (forall i, 0 <= i < n -> p i = q i || (i =? a)) -> number_of n p = number_of n q + 1.
  Proof.
    intros Ha Hnew Hp. rewrite (number_split p q (fun i => i =? a)).
    - f_equal. apply (number_one _ a); [easy|]. intros. apply Z.eqb_eq.
    - intros i ->%Hp. destruct (Z.eqb_spec i a) as [->|]; [now rewrite Hnew | now destruct (q i)].
  Qed.

  Lemma number_positive p a : 0 <= a < n -> p a = true -> 1 <= number_of n p.
  Proof. intros. apply (number_at_least p [a]); [now repeat constructor | now intros i [<-|[]]].
  Qed.

  Lemma number_two p a b : 0 <= a < n -> 0 <= b < n -> a <> b -> p a = true -> p b = true ->
    2 <= number_of n p.
  Proof. intros. apply (how_many_two _ _ a b); now rewrite ?In_range. Qed.

  Lemma number_more p q : number_of n p < number_of n q ->
    exists a, 0 <= a < n /\ p a = false /\ q a = true.
  Proof.
    intro Hmore. destruct (forallb (fun i => implb (q i) (p i)) (range 0 n)) eqn:Hall.
    - apply Z.lt_nge in Hmore as []. apply number_le. intros i Hi%In_range%(forallb_In Hall) Hq.
      now rewrite Hq in Hi.
    - apply forallb_false in Hall as (a & Ha%In_range & Hfails). exists a.
      now destruct (p a), (q a).
  Qed.

  Lemma number_interval p a b : 0 <= a <= b -> b <= n ->
    (forall i, 0 <= i < n -> p i = true <-> a <= i < b) -> number_of n p = b - a.
  Proof.
    intros Ha Hb Hp. rewrite (number_listed p (range a b)), size_range; [lia | apply NoDup_range|].
    intro i. rewrite In_range. specialize (Hp i). destruct (p i); lia.
  Qed.
End NumberOf.

Lemma path_more x y (some more : Z -> Prop) a b :
  (forall k, some k -> more k) -> path x y some a b -> path x y more a b.
Proof. induction 2; eauto using path. Qed.
