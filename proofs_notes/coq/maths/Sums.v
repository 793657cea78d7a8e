(** Sums over the numbers 0..n-1, and the logarithms with which the steps are counted. *)

From Laman Require Export Finite Renaming.

Definition sum_below (n : Z) (f : Z -> Z) : Z := sum f (range 0 n).

Lemma sum_app {A} (f : A -> Z) a b : sum f (a ++ b) = sum f a + sum f b.
Proof. induction a as [|x a IH]; [easy|]. cbn [app]. rewrite !sum_cons. lia. Qed.

Lemma sum_permuted {A} (f : A -> Z) a b : Permutation a b -> sum f a = sum f b.
Proof. induction 1; rewrite ?sum_cons; lia. Qed.

Lemma sum_plus {A} (f g : A -> Z) l : sum (fun a => f a + g a) l = sum f l + sum g l.
Proof. induction l as [|a l IH]; [easy|]. rewrite !sum_cons. lia. Qed.

Lemma sum_times {A} c (f : A -> Z) l : sum (fun a => c * f a) l = c * sum f l.
Proof. induction l as [|a l IH]; [cbn; lia|]. rewrite !sum_cons. lia. Qed.

Lemma sum_constant {A} c (l : list A) : sum (fun _ => c) l = c * size l.
Proof. induction l as [|a l IH]; [cbn; lia|]. rewrite sum_cons, size_cons. lia. Qed.

Lemma sum_map {A B} (f : B -> Z) (g : A -> B) l : sum f (map g l) = sum (fun a => f (g a)) l.
Proof. induction l as [|a l IH]; [easy|]. cbn [map]. rewrite !sum_cons. lia. Qed.

Lemma sum_filter {A} (f : A -> Z) p l :
  sum f (filter p l) = sum (fun a => if p a then f a else 0) l.
Proof.
  induction l as [|a l IH]; [easy|]. cbn [filter]. rewrite sum_cons.
  destruct (p a); rewrite ?sum_cons; lia.
Qed.

Lemma sum_counts {A} (p : A -> bool) l : sum (fun a => Z.b2z (p a)) l = how_many p l.
Proof. induction l as [|a l IH]; [easy|]. now rewrite sum_cons, how_many_cons, IH. Qed.

Section Below.
  Variable n : Z.

  Lemma sum_below_le f g : (forall i, 0 <= i < n -> f i <= g i) -> sum_below n f <= sum_below n g.
  Proof. intro Heach. apply sum_le. intros i Hi%In_range. auto. Qed.

  Lemma sum_below_both f g h : (forall i, 0 <= i < n -> f i + g i <= h i) ->
    sum_below n f + sum_below n g <= sum_below n h.
  Proof. unfold sum_below. rewrite <- sum_plus. apply sum_below_le. Qed.

  Lemma sum_below_nonneg f : (forall i, 0 <= i < n -> 0 <= f i) -> 0 <= sum_below n f.
  Proof. intros <-%(sum_below_le (fun _ => 0)). unfold sum_below. now rewrite sum_constant. Qed.

  Lemma sum_listed f p l : NoDup l -> (forall i, In i l <-> 0 <= i < n /\ p i = true) ->
    sum f l = sum_below n (fun i => if p i then f i else 0).
  Proof.
    intros Hl Hin. unfold sum_below. rewrite <- sum_filter.
    apply sum_permuted, NoDup_Permutation; [easy | apply NoDup_filter, NoDup_range|].
    intro i. now rewrite filter_In, In_range.
  Qed.

  Lemma sum_renamed f g back : undone_by n g back -> undone_by n back g ->
    sum_below n (fun i => f (g i)) = sum_below n f.
  Proof.
    intros Hthere Hback. unfold sum_below. rewrite <- sum_map.
    apply sum_permuted, NoDup_Permutation; [|apply NoDup_range|].
    - apply NoDup_map_on; [apply NoDup_range|]. intros i j Hi%In_range Hj%In_range.
      now apply (one_to_one n g back).
    - intro i. rewrite In_range. fold (table n g). rewrite In_table.
      split; [intros (j & Hj%Hthere & <-); easy | intros Hi%Hback; eauto].
  Qed.

  Lemma number_renamed p g back : undone_by n g back -> undone_by n back g ->
    number_of n (fun i => p (g i)) = number_of n p.
  Proof. unfold number_of. rewrite <- !sum_counts. apply (sum_renamed (fun i => Z.b2z (p i))). Qed.

  (** Sum class by class: those of the list are distinct. *)
  Lemma sum_by_class (class f : Z -> Z) l : NoDup l ->
    sum (fun c => sum_below n (fun i => if class i =? c then f i else 0)) l =
    sum_below n (fun i => if mem (class i) l then f i else 0).
  Proof.
    induction 1 as [|c l Hnew _ IH]; [cbn; unfold sum_below; now rewrite sum_constant|].
    rewrite sum_cons, IH. unfold sum_below. rewrite <- sum_plus. rewrite <- mem_In in Hnew.
    apply Z.le_antisymm; apply sum_le; intros i _; unfold mem in *; cbn [existsb];
      destruct (Z.eqb_spec (class i) c) as [->|]; cbn [orb]; destruct existsb; (easy || lia).
  Qed.
End Below.

Lemma log2_half a b : 1 <= a -> 2 * a <= b -> 1 + Z.log2 a <= Z.log2 b.
Proof. intros Ha Hb%Z.log2_le_mono. rewrite Z.log2_double in Hb; lia. Qed.
