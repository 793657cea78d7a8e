(** Counting the items of a list that pass a test. *)

From Laman Require Export Arrays Covers.

Definition how_many {A} (p : A -> bool) (l : list A) : Z := size (filter p l).

Section HowMany.
  Context {A : Type}.
  Implicit Types (p q r s : A -> bool) (l : list A).

  Lemma how_many_cons p a l : how_many p (a :: l) = Z.b2z (p a) + how_many p l.
  Proof. unfold how_many. cbn [filter]. destruct (p a); now rewrite ?size_cons. Qed.

  Lemma how_many_app p l m : how_many p (l ++ m) = how_many p l + how_many p m.
  Proof. unfold how_many. now rewrite filter_app, size_app. Qed.

  Lemma how_many_permuted p l m : Permutation l m -> how_many p l = how_many p m.
  Proof. intro. now apply (f_equal Z.of_nat), length_filter_permuted. Qed.

  Lemma how_many_ext p q l : (forall a, In a l -> p a = q a) -> how_many p l = how_many q l.
  Proof. intro Hsame. unfold how_many. now rewrite (filter_ext_in p q). Qed.

  Lemma how_many_bounds p l : 0 <= how_many p l <= size l.
  Proof.
    induction l as [|a l IH]; [easy|]. rewrite how_many_cons, size_cons.
    destruct (p a); cbn [Z.b2z]; lia.
  Qed.

  Lemma how_many_all p l : (forall a, In a l -> p a = true) -> how_many p l = size l.
  Proof.
    induction l as [|a l IH]; intro Hall; [easy|].
    rewrite how_many_cons, size_cons, Hall, IH; auto with datatypes.
  Qed.

  Lemma how_many_none p l : (forall a, In a l -> p a = false) -> how_many p l = 0.
  Proof.
    induction l as [|a l IH]; intro Hnone; [easy|].
    rewrite how_many_cons, Hnone, IH; auto with datatypes.
  Qed.

  (** What holds item by item holds of the counts. *)
  Lemma how_many_both p q r s l :
    (forall a, In a l -> Z.b2z (p a) + Z.b2z (q a) <= Z.b2z (r a) + Z.b2z (s a)) ->
    how_many p l + how_many q l <= how_many r l + how_many s l.
  Proof.
    induction l as [|a l IH]; intro Heach; [easy|]. rewrite !how_many_cons.
    pose proof (Heach a (in_eq _ _)). specialize (IH (fun b Hb => Heach b (in_cons _ _ _ Hb))). lia.
  Qed.

  Lemma how_many_le p q l :
    (forall a, In a l -> p a = true -> q a = true) -> how_many p l <= how_many q l.
  Proof.
    intro Himplies. enough (how_many p l + how_many p l <= how_many q l + how_many q l) by lia.
    apply how_many_both. intros a Ha. specialize (Himplies a Ha).
    destruct (p a); [now rewrite Himplies | now destruct (q a)].
  Qed.

  Lemma how_many_lt p q l a : (forall a, In a l -> p a = true -> q a = true) ->
    In a l -> p a = false -> q a = true -> how_many p l < how_many q l.
  Proof.
    intros Himplies (before & after & ->)%in_split Hp Hq.
    rewrite <- !(how_many_permuted _ _ _ (Permutation_middle _ _ _)), !how_many_cons, Hp, Hq.
    enough (how_many p (before ++ after) <= how_many q (before ++ after)) by (cbn [Z.b2z]; lia).
    apply how_many_le. intros b Hb%in_app_or. apply Himplies, in_or_app. cbn [In]. tauto.
  Qed.

  Lemma how_many_two p l a b :
    a <> b -> In a l -> In b l -> p a = true -> p b = true -> 2 <= how_many p l.
  Proof.
    intros Hother Ha Hb Hpa Hpb. apply (inj_le 2), (@NoDup_incl_length _ [a; b]).
    - repeat constructor; cbn [In]; intuition congruence.
    - intros c [<-|[<-|[]]]; now apply filter_In.
  Qed.
End HowMany.

Lemma how_many_split {A} (p q r : A -> bool) l :
  (forall a, In a l -> Z.b2z (p a) = Z.b2z (q a) + Z.b2z (r a)) ->
  how_many p l = how_many q l + how_many r l.
Proof.
  induction l as [|a l IH]; intro Heach; [easy|].
  rewrite !how_many_cons, IH, Heach by auto with datatypes. lia.
Qed.

Lemma how_many_one {A} (p : A -> bool) l a : In a l -> p a = true -> 1 <= how_many p l.
Proof.
  intros Ha Hp. enough (Hlt : how_many (fun _ => false) l < how_many p l)
    by (rewrite how_many_none in Hlt by easy; lia).
  now apply (how_many_lt _ _ _ a).
Qed.

Lemma how_many_map {A B} (f : A -> B) p l : how_many p (map f l) = how_many (fun a => p (f a)) l.
Proof. now apply (f_equal Z.of_nat), length_filter_map. Qed.

Lemma how_many_part p some edges : part_of some edges -> how_many p some <= how_many p edges.
Proof.
  intros [others Hall]. rewrite <- (how_many_permuted p _ _ Hall), how_many_app.
  pose proof (how_many_bounds p others). lia.
Qed.

Lemma how_many_among p some all : NoDup some -> NoDup all -> incl some all ->
  how_many (fun v => mem v some && p v) all = how_many p some.
Proof.
  intros Hsome Hall Hincl. apply (f_equal Z.of_nat), same_length; auto using NoDup_filter.
  intro v. rewrite !filter_In, andb_true_iff, mem_In. specialize (Hincl v). tauto.
Qed.

Lemma how_many_members some all : NoDup some -> NoDup all -> incl some all ->
  how_many (fun v => mem v some) all = size some.
Proof.
  intros. rewrite <- (how_many_all (fun _ => true) some), <- (how_many_among _ some all) by easy.
  apply how_many_ext. intros. now rewrite andb_true_r.
Qed.

(** There are finitely many tests on a list, so a search among them needs no excluded middle. *)
Lemma some_test_dec (l : list Z) : forall P : (Z -> bool) -> Prop,
  (forall p q, (forall v, In v l -> p v = q v) -> P p -> P q) -> (forall p, P p \/ ~ P p) ->
  (exists p, P p) \/ ~ exists p, P p.
Proof.
  induction l as [|a l IH]; intros P Hext Hdec.
  { destruct (Hdec (fun _ => true)) as [Hyes|Hno]; [eauto|].
    right. intros [p Hp]. now apply Hno, (Hext p). }
  pose (fixed (b : bool) p v := if v =? a then b else p v).
  destruct (IH (fun p => P (fixed true p) \/ P (fixed false p))) as [[p [Hp|Hp]]|Hnone]; eauto.
  - intros p q Hsame [Hp|Hp]; [left | right]; revert Hp; apply Hext;
      intros v [Hv|Hv]; unfold fixed; cases; (congruence || auto).
  - intro p. destruct (Hdec (fixed true p)), (Hdec (fixed false p)); tauto.
  - right. intros [p Hp]. apply Hnone. exists p.
    assert (Hfixed : P (fixed (p a) p))
      by (revert Hp; apply Hext; intros; unfold fixed; cases; congruence).
    destruct (p a); auto.
Qed.

Lemma how_many_range_first p a b :
  a < b -> how_many p (range a b) = Z.b2z (p a) + how_many p (range (a + 1) b).
Proof.
  intro. rewrite (range_app a (a + 1) b), range_last, (range_empty a a) by lia. apply how_many_cons.
Qed.

Lemma how_many_range_last p a b :
  a <= b -> how_many p (range a (b + 1)) = how_many p (range a b) + Z.b2z (p b).
Proof. intro. rewrite range_last, how_many_app, how_many_cons by easy. cbn. lia. Qed.
