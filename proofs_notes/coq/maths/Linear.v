(** Linear algebra over the integers: bounds on the dimension of a matrix's solutions. *)

From Laman Require Export Sums Frames.

(** * Sums *)

Lemma sum_ext {A} (f g : A -> Z) l : (forall a, In a l -> f a = g a) -> sum f l = sum g l.
Proof. intro Hsame. apply Z.le_antisymm; apply sum_le; now intros a ->%Hsame. Qed.

Lemma sum_zero {A} (f : A -> Z) l : (forall a, In a l -> f a = 0) -> sum f l = 0.
Proof. intros ->%(sum_ext f (fun _ => 0)). now rewrite sum_constant. Qed.

Lemma sum_single {A} (f : A -> Z) l a :
  NoDup l -> In a l -> (forall b, In b l -> b <> a -> f b = 0) -> sum f l = f a.
Proof.
  intros Hl (before & after & ->)%in_split Hothers. apply NoDup_remove_2 in Hl.
  rewrite <- (sum_permuted _ _ _ (Permutation_middle _ _ _)), sum_cons, sum_zero; [lia|].
  intros b Hb. apply Hothers; [|congruence]. rewrite in_app_iff in *. cbn [In]. tauto.
Qed.

Lemma sum_at f a b i : a <= i < b -> (forall j, a <= j < b -> j <> i -> f j = 0) ->
  sum f (range a b) = f i.
Proof. setoid_rewrite <- In_range. apply sum_single, NoDup_range. Qed.

Lemma sum_empty f a b : b <= a -> sum f (range a b) = 0.
Proof. intro. now rewrite range_empty. Qed.

Lemma sum_last f a b : a <= b -> sum f (range a (b + 1)) = sum f (range a b) + f b.
Proof. intro. rewrite range_last, sum_app by easy. cbn. lia. Qed.

Lemma sum_first f a b : a < b -> sum f (range a b) = f a + sum f (range (a + 1) b).
Proof. intro. now rewrite range_first. Qed.

Lemma sum_linear {A} a b (x y c : A -> Z) l : sum (fun j => (a * x j + b * y j) * c j) l =
  a * sum (fun j => x j * c j) l + b * sum (fun j => y j * c j) l.
Proof. rewrite <- !sum_times, <- sum_plus. apply sum_ext. intros. ring. Qed.

Lemma sum_exchange {I J} (A : I -> J -> Z) x y rows columns :
  sum (fun i => y i * sum (fun j => x j * A i j) columns) rows =
  sum (fun j => x j * sum (fun i => y i * A i j) rows) columns.
Proof.
  induction rows as [|i rows IH]; [symmetry; apply sum_zero; intros; apply Z.mul_0_r|].
  rewrite sum_cons, IH, <- sum_times, <- sum_plus. apply sum_ext. intros. rewrite sum_cons. ring.
Qed.

Definition unit_at (c j : Z) : Z := if j =? c then 1 else 0.

Lemma range_max a b : range a (Z.max a b) = range a b.
Proof. unfold range. do 2 f_equal. lia. Qed.

Lemma nth_error_range N k i : nth_error (range 0 N) k = Some i <-> i = Z.of_nat k /\ i < N.
Proof.
  unfold range. rewrite nth_error_map. destruct (Nat.lt_ge_cases k (Z.to_nat (N - 0))).
  - rewrite (nth_error_nth' _ O), seq_nth by now rewrite ?seq_length.
    split; [intros [= <-]; lia | now intros [-> _]].
  - rewrite (proj2 (nth_error_None _ _)) by now rewrite seq_length. split; [easy | lia].
Qed.

(** * Echelons *)

Notation vector := (Z -> Z).

(** The space has k vectors, each of which is not 0 at a place where the later ones are. *)
Inductive echelon (N : Z) : (vector -> Prop) -> Z -> Prop :=
| no_vector space k : k <= 0 -> echelon N space k
| one_more (space : vector -> Prop) k x i : space x -> 0 <= i < N -> x i <> 0 ->
    echelon N (fun y => space y /\ y i = 0) (k - 1) -> echelon N space k.

Definition ends_at (x : vector) (c : Z) : Prop := x c <> 0 /\ forall j, c < j -> x j = 0.
Definition is_subspace (space : vector -> Prop) : Prop :=
  forall a b x y, space x -> space y -> space (fun j => a * x j + b * y j).
Definition is_linear (f : vector -> Z) : Prop :=
  forall a b x y, f (fun j => a * x j + b * y j) = a * f x + b * f y.

Section Echelon.
  Variable N : Z.
  Implicit Types space wider : vector -> Prop.

  Lemma echelon_weaken space k : echelon N space k ->
    forall wider l, (forall x, space x -> wider x) -> l <= k -> echelon N wider l.
  Proof.
    induction 1 as [|space k x i Hx Hi Hlead _ IH]; intros wider l Hwider Hl; [left; lia|].
    apply (one_more _ _ _ x i); auto. apply IH; [intuition | lia].
  Qed.

  Lemma echelon_nonzero space k : echelon N space k -> 0 < k ->
    exists x i, space x /\ 0 <= i < N /\ x i <> 0.
  Proof. destruct 1; [lia | eauto]. Qed.

  Lemma echelon_independent space k : echelon N space k -> has_independent (range 0 N) space k.
  Proof.
    induction 1 as [space k Hk|space k x i Hx Hi Hlead _ (u & Hu & Hfree)].
    { exists (fun _ _ => 0). split; [lia|]. intros c _ j Hj%In_range. lia. }
    exists (fun j => if j =? k - 1 then x else u j). split.
    { intros j Hj. cases; [easy | apply Hu; lia]. }
    intros c Hzero j Hj%In_range. change @sum_of with @sum in *.
    assert (Hsum : forall p, In p (range 0 N) ->
              sum (fun j => c j * u j p) (range 0 (k - 1)) + c (k - 1) * x p = 0).
    { intros p Hp%Hzero. replace (range 0 k) with (range 0 (k - 1 + 1)) in Hp by (f_equal; lia).
      rewrite sum_last, Z.eqb_refl in Hp by lia. rewrite <- Hp at 2. f_equal.
      apply sum_ext. intros l Hl%In_range. cases; lia. }
    assert (Hlast : c (k - 1) = 0).
    { specialize (Hsum i (proj2 (In_range _ _ _) Hi)). rewrite sum_zero in Hsum; [nia|].
      intros l [_ ->]%In_range%Hu. lia. }
    destruct (Z.eq_dec j (k - 1)) as [->|]; [easy|]. apply Hfree; [|apply In_range; lia].
    intros p Hp%Hsum. lia.
  Qed.

  (** Vectors that end at different places. *)
  Lemma echelon_of_ends space ends : 0 <= N ->
    (forall c, 0 <= c < N -> ends c = true -> exists x, space x /\ ends_at x c) ->
    echelon N space (how_many ends (range 0 N)).
  Proof.
    intros HN Hends.
    enough (Hupto : forall b, 0 <= b -> b <= N ->
      echelon N (fun x => space x /\ forall j, b <= j -> x j = 0) (how_many ends (range 0 b)))
      by (eapply echelon_weaken; [now apply (Hupto N) | now intros x [] | easy]).
    refine (natlike_ind _ _ _); [now left|]. unfold Z.succ. intros b Hb IH Hless.
    rewrite how_many_range_last by easy. destruct (ends b) eqn:Hend; cbn [Z.b2z].
    1: destruct (Hends b) as (x & Hx & Hlead & Hafter); [lia | easy |].
    1: apply (one_more _ _ _ x b); [auto with zarith | lia | easy |].
    all: eapply echelon_weaken; [apply IH; lia | intros y []; auto with zarith | lia].
  Qed.

  (** Vectors, each of which is the last that is not 0 at some place. *)
  Lemma echelon_of_lasts space (x : Z -> vector) f :
    (forall k, 0 <= k < f -> space (x k) /\ exists i, 0 <= i < N /\ ends_at (fun l => x l i) k) ->
    echelon N space f.
  Proof.
    intro Heach. destruct (Z.le_ge_cases f 0) as [|Hf]; [now left|].
    enough (Hlast : forall d, 0 <= d -> d <= f ->
      echelon N (fun y => exists k, f - d <= k < f /\ y = x k) d).
    { eapply echelon_weaken; [now apply (Hlast f) | | easy].
      intros ? (k & ? & ->). apply Heach. lia. }
    refine (natlike_ind _ _ _); [now left|]. intros d Hd IH Hless.
    destruct (Heach (f - Z.succ d)) as (_ & i & Hi & Hlead & Hafter); [lia|].
    apply (one_more _ _ _ (x (f - Z.succ d)) i); [eexists; split; [|easy]; lia | easy | easy |].
    eapply echelon_weaken; [apply IH; lia | | lia]. intros ? (k & Hk & ->).
    split; [exists k; split; [lia | easy] | apply Hafter; lia].
  Qed.

  Lemma echelon_all : echelon N (fun _ => True) N.
  Proof.
    apply (echelon_of_lasts _ unit_at). intros k Hk. split; [easy|]. exists k.
    unfold ends_at, unit_at. repeat split; intros; cases; lia.
  Qed.

  (** One equation costs at most one vector, and only if some vector w breaks it. Multiples of w
      then mend the earlier vectors. *)
  Lemma echelon_cut f space k : is_linear f -> echelon N space k -> is_subspace space ->
    let cut := echelon N (fun x => space x /\ f x = 0) in
    cut k \/ (exists w, space w /\ f w <> 0) /\ cut (k - 1).
  Proof.
    intro Hf. induction 1 as [|space k x i Hx Hi Hlead _ IH]; intro Hspace; [now do 2 left|].
    destruct IH as [Hrest|[(w & [Hw Hwi] & Hfw) Hrest]].
    - intros a b y z [Hy Hyi] [Hz Hzi]. split; [auto | lia].
    - destruct (Z.eq_dec (f x) 0); [left; apply (one_more _ _ _ x i); auto | right; split; eauto];
        apply (echelon_weaken _ _ Hrest); (tauto || lia).
    - right. split; [eauto|]. apply (one_more _ _ _ (fun j => f w * x j + - f x * w j) i).
      + split; [auto | rewrite Hf; ring].
      + easy.
      + nia.
      + apply (echelon_weaken _ _ Hrest); (tauto || lia).
  Qed.

  Lemma echelon_cuts (f : Z -> vector -> Z) l space k :
    (forall i, is_linear (f i)) -> is_subspace space -> echelon N space k ->
    echelon N (fun x => space x /\ is_zero l (fun i => f i x)) (k - size l).
  Proof.
    intros Hf Hspace Hk. induction l as [|i l IH].
    { apply (echelon_weaken _ _ Hk); [easy | cbn; lia]. }
    apply (echelon_cut (f i)) in IH as [Hcut|[_ Hcut]]; [| | easy |].
    1, 2: apply (echelon_weaken _ _ Hcut); [|rewrite size_cons; lia].
    1, 2: intros x [[] ?]; split; [easy | intros j [<-|]; auto].
    intros a b x y [Hx Hfx] [Hy Hfy]. split; [auto|]. intros j Hj.
    rewrite Hf, Hfx, Hfy by easy. lia.
  Qed.
End Echelon.

(** * The solutions of a matrix *)

Definition solves {I J} (A : I -> J -> Z) (rows : list I) (columns : list J) (x : J -> Z) : Prop :=
  is_zero rows (fun i => sum (fun j => x j * A i j) columns).
Notation transposed A := (fun j i => A i j).

Lemma many_solutions N (A : Z -> vector) rows :
  echelon N (solves A rows (range 0 N)) (N - size rows).
Proof.
  pose proof (echelon_all N) as Hall.
  apply (echelon_cuts N (fun i x => sum (fun j => x j * A i j) (range 0 N)) rows) in Hall.
  - now apply (echelon_weaken _ _ _ Hall).
  - intros i a b x y. apply sum_linear.
  - easy.
Qed.

(** A solution is settled by its values at the [free] places. *)
Definition settled (N : Z) (space : vector -> Prop) (free : list Z) : Prop :=
  forall x, space x -> is_zero free x -> is_zero (range 0 N) x.

(** The space has [count] vectors that are 0 off the marked places, and it uses each of those. *)
Definition exhibits (N : Z) (space : vector -> Prop) (count : Z) (marked : Z -> Prop) : Prop :=
  0 <= count /\
  echelon N (fun x => space x /\ forall i, 0 <= i < N -> x i <> 0 -> marked i) count /\
  (forall i, 0 <= i < N -> marked i -> exists x, space x /\ x i <> 0) /\
  forall i, marked i \/ ~ marked i.

Section Matrix.
  Variables (A : Z -> Z -> Z) (m N : Z).
  Notation solves_rows rows := (solves A rows (range 0 N)).
  Notation solution := (solves_rows (range 0 m)).
  Notation dependence := (solves (transposed A) (range 0 N) (range 0 m)).

  (** Of more solutions than free places, some combination is 0 at all of those. *)
  Lemma few_solutions free k :
    settled N solution free -> has_independent (range 0 N) solution k -> k <= size free.
  Proof.
    intros Hsettled (u & Hu & Hindependent). apply Z.nlt_ge. intro Hmany.
    destruct (echelon_nonzero _ _ _ (many_solutions k (transposed u) free))
      as (c & l & Hc & Hl%In_range & []); [lia|].
    apply Hindependent; [|easy]. apply Hsettled; [|exact Hc]. intros i Hi.
    erewrite sum_ext by (intros; apply Z.mul_comm). change @sum_of with @sum. rewrite sum_exchange.
    apply sum_zero. intros j Hj%In_range. erewrite sum_ext by (intros; apply Z.mul_comm).
    rewrite (Hu j Hj i Hi). lia.
  Qed.

  (** A row that is in a dependence follows from the others. *)
  Lemma row_follows rows x y i : dependence y -> 0 <= i < m -> y i <> 0 ->
    (forall j, 0 <= j < m -> ~ In j rows -> y j = 0) ->
    solves_rows (remove Z.eq_dec i rows) x -> solves_rows rows x.
  Proof.
    intros Hy Hi Hlead Hwithin Hx j Hj.
    destruct (Z.eq_dec j i) as [->|]; [|now apply Hx, in_in_remove].
    pose proof (sum_exchange A x y (range 0 m) (range 0 N)) as Hwork.
    rewrite (sum_at _ 0 m i), (sum_zero (fun j => x j * sum _ _)) in Hwork; [nia | | easy |].
    - intros j ->%Hy. lia.
    - intros j Hrow Hother. destruct (in_dec Z.eq_dec j rows);
        [rewrite Hx by now apply in_in_remove | rewrite Hwithin by easy]; lia.
  Qed.

  Lemma size_remove i rows : In i rows -> size (remove Z.eq_dec i rows) < size rows.
  Proof. intro. now apply inj_lt, remove_length_lt. Qed.

  (** Each dependence spares a row. *)
  Lemma spare_rows space s : echelon m space s -> forall rows,
    (forall y, space y -> dependence y /\ forall j, 0 <= j < m -> ~ In j rows -> y j = 0) ->
    echelon N (solves_rows rows) (N - (size rows - s)).
  Proof.
    induction 1 as [|space s y i Hy Hi Hlead _ IH]; intros rows Hspace.
    { apply (echelon_weaken _ _ _ (many_solutions N A rows)); [easy | lia]. }
    destruct (Hspace y Hy) as [Hdependence Hwithin].
    destruct (in_dec Z.eq_dec i rows) as [Hin%size_remove|]; [|now destruct Hlead; auto].
    eapply echelon_weaken; [apply (IH (remove Z.eq_dec i rows)) | | lia].
    - intros z [[Hz Hrest]%Hspace Hzi]. split; [easy|]. intros j Hj Hout.
      destruct (Z.eq_dec j i) as [->|]; auto using in_in_remove.
    - intro x. now apply (row_follows rows x y i).
  Qed.

  (** If the first r rows leave N - r places free, they are independent. *)
  Lemma settled_transposed r free : 0 <= r -> size free = N - r ->
    settled N (solves_rows (range 0 r)) free -> settled m dependence (range r m).
  Proof.
    intros Hr Hfree Hsettled y Hy Hlater i Hi%In_range.
    destruct (Z.eq_dec (y i) 0) as [|Hlead]; [easy|]. exfalso.
    assert (Hwithin : forall j, 0 <= j < m -> ~ In j (range 0 r) -> y j = 0)
      by (intros j Hj Hout; apply Hlater; rewrite In_range in *; lia).
    destruct (in_dec Z.eq_dec i (range 0 r)) as [Hin%size_remove|]; [|now auto].
    pose proof (many_solutions N A (remove Z.eq_dec i (range 0 r))) as Hmany.
    apply (echelon_cuts N (fun j x => x j) free) in Hmany; [|easy|].
    - apply echelon_nonzero in Hmany as (x & j & [Hx Hzero] & Hj%In_range & []).
      + apply Hsettled; [|easy..]. now apply (row_follows _ x y i).
      + rewrite size_range in Hin. lia.
    - intros a b x z Hx Hz j Hj. rewrite sum_linear, Hx, Hz by easy. lia.
  Qed.

  Theorem solutions_counted free f s marked others : 0 <= m -> settled N solution free ->
    exhibits N solution f marked -> exhibits m dependence s others ->
    dimension_between (range 0 N) solution (Z.max f (N - (m - s))) (size free) /\
    marks_used (range 0 N) solution marked (f = size free).
  Proof.
    intros Hm Hsettled (_ & Hf & Hused & Hdecide) (_ & Hs & _). split; [split|].
    - apply echelon_independent, Z.max_case; [now apply (echelon_weaken _ _ _ Hf)|].
      replace m with (size (range 0 m)) at 2 by (rewrite size_range; lia).
      apply (spare_rows _ _ Hs). intros y [Hy _]. split; [easy|]. now intros j ?%In_range.
    - intro. now apply few_solutions.
    - intros k i Hk. pose proof (proj1 (In_range _ _ _) (nth_error_In _ _ Hk)) as Hi.
      replace (Z.of_nat k) with i by now apply nth_error_range in Hk.
      split; [auto|]. intros Hall (x & Hx & Hlead). destruct (Hdecide i) as [|Hnot]; [easy|].
      (* x is one more than there can be. *)
      enough (f + 1 <= size free) by lia. apply few_solutions, echelon_independent; [easy|].
      apply (one_more _ _ _ x i); auto. apply (echelon_weaken _ _ _ Hf); [|lia].
      intros y [Hy Hmarked]. split; [easy|]. destruct (Z.eq_dec (y i) 0); [easy|].
      destruct Hnot. auto.
  Qed.
End Matrix.
