(** Each class of the numbers 0..n-1 is linked into a ring, in increasing order. *)

From Laman Require Export Finite ByCases.

(** Going upwards from i, and round from the top to the bottom, one meets k before j. *)
Definition between (i k j : Z) : Prop := i < k < j \/ j <= i < k \/ k < j <= i.

Definition not_between (i k j : Z) : Prop := k <= i < j \/ i < j <= k \/ j <= k <= i.

Definition follows (n : Z) (class : Z -> Z) (i j : Z) : Prop :=
  (0 <= i < n /\ 0 <= j < n /\ class i = class j) /\
  forall k, 0 <= k < n -> class k = class i -> not_between i k j.

Definition rings (n : Z) (class : Z -> Z) (after before : list Z) : Prop :=
  forall i, 0 <= i < n -> follows n class i (after @ i) /\ follows n class (before @ i) i.

Lemma follows_unique n class i j a b :
  follows n class i j -> follows n class a b -> class i = class a -> i = a <-> j = b.
Proof.
  intros [Hij Hone] [Hab Hother] Hsame.
  split; intros <-; [generalize (Hone b) (Hother j) | generalize (Hone a) (Hother i)];
    unfold not_between; by_cases.
Qed.

(** A walk of [size l] links from [start] meets just the list. *)
Fixpoint trail (after : list Z) (start : Z) (l : list Z) : Prop :=
  match l with [] => True | i :: rest => i = start /\ trail after (after @ start) rest end.

Lemma ring_trail n class after before start : rings n class after before -> 0 <= start < n ->
  exists l, trail after start l /\ NoDup l /\
    forall i, In i l <-> 0 <= i < n /\ (class i =? class start) = true.
Proof.
  intros Hrings Hstart.
  enough (Hrest : forall w, 0 <= w < n -> class w = class start -> exists l,
    trail after w l /\ NoDup l /\
    forall i, In i l <-> 0 <= i < n /\ class i = class start /\ (i = w \/ between w i start)).
  { destruct (Hrest start) as (l & Htrail & Hdistinct & Hl); [easy..|]. exists l.
    do 2 (split; [easy|]). intro i. rewrite Hl, Z.eqb_eq. unfold between. lia. }
  refine (finite_induction n (fun w => if start <=? w then - w else - w - n) _ _).
  intros w Hw IH Hclass. destruct (Hrings w Hw) as [[Hnext Hnone] _].
  destruct (Z.eq_dec (after @ w) start) as [Hround|Hmore].
  - exists [w]. split; [easy|]. split; [now repeat constructor|]. intro i.
    cbn [In]. destruct (Z.eq_dec w i) as [<-|]; [tauto|]. split; [tauto|].
    generalize (Hnone i). unfold between, not_between. by_cases.
  - pose proof (Hnone start Hstart (eq_sym Hclass)) as Hbefore.
    destruct (IH (after @ w)) as (l & Htrail & Hdistinct & Hl); [lia | | lia |].
    { unfold not_between in Hbefore.
      destruct (Z.leb_spec start w), (Z.leb_spec start (after @ w)); lia. }
    exists (w :: l). split; [easy|]. split.
    + constructor; [|easy]. rewrite Hl. intro Hagain. revert Hmore Hbefore Hagain.
      unfold between, not_between. by_cases.
    + intro i. cbn [In]. rewrite Hl. destruct (Z.eq_dec w i) as [<-|Hother]; [tauto|].
      enough (Hrest : 0 <= i < n -> class i = class w ->
        i = after @ w \/ between (after @ w) i start <-> between w i start)
        by (rewrite Hclass in Hrest; pose proof (not_eq_sym Hother); tauto).
      intros Hi Hsame. split; generalize (Hnone i Hi Hsame); revert Hmore Hother Hbefore;
        unfold between, not_between; by_cases.
Qed.

(** The members of one ring from [edge] to before [stop] are cut out, and both parts are closed. *)
Section Cut.
  Variables (n : Z) (class new : Z -> Z) (edge stop ahead last following : Z).
  Notation inside i := (edge <= i < stop).
  Hypothesis Hnew : forall i j, 0 <= i < n -> 0 <= j < n ->
    new i = new j <-> class i = class j /\ (class i = class edge -> inside i <-> inside j).
  Hypothesis Henter : follows n class ahead edge.
  Hypothesis Hleave : follows n class last following.
  Hypothesis Hends : class last = class edge /\ inside last /\ ~ inside ahead /\ ~ inside following.

  Lemma lower_closed : follows n new last edge.
  Proof.
    destruct Henter as [Hin _], Hleave as [Hout Hnone]. split; [rewrite Hnew; lia|].
    intros k Hk Hsame. apply Hnew in Hsame; [|lia..]. revert Hsame. generalize (Hnone k Hk).
    unfold not_between. by_cases.
  Qed.

  Lemma upper_closed : follows n new ahead following.
  Proof.
    destruct Henter as [Hin Hbefore], Hleave as [Hout Hafter]. split; [rewrite Hnew; lia|].
    intros k Hk Hsame. apply Hnew in Hsame as [Hclass Hhalf]; [|lia..].
    assert (Hupper : ~ inside k) by (rewrite Hhalf; [easy | lia]). clear Hhalf.
    generalize (Hbefore k Hk) (Hafter k Hk). revert Hends Hupper. unfold not_between. by_cases.
  Qed.

  Lemma link_kept i j : follows n class i j ->
    i <> last /\ i <> ahead \/ j <> edge /\ j <> following -> follows n new i j.
  Proof.
    intros Hlink Hother. pose proof Hlink as [Hij Hnone].
    split; [|intros k Hk [Hsame _]%Hnew; auto; easy]. rewrite Hnew by easy.
    do 3 (split; [easy|]). intro Hclass.
    pose proof Henter as [Hin _]. pose proof Hleave as [Hout Hafter].
    assert (Hneither : i <> last /\ j <> edge).
    { rewrite (follows_unique _ _ _ _ _ _ Hlink Henter),
        (follows_unique _ _ _ _ _ _ Hlink Hleave) in *;
        intuition congruence. }
    revert Hneither. clear Hother. destruct Hends as (Hlast & Hinside & _ & Houtside).
    intros [Hi Hj].
    generalize (Hnone edge ltac:(easy) ltac:(easy)) (Hnone last ltac:(easy) ltac:(congruence))
      (Hafter i ltac:(easy) ltac:(congruence)).
    revert Hi Hj Houtside. clear - Hinside. unfold not_between. by_cases.
  Qed.

  Lemma cut_rings after before : size after = n -> size before = n -> rings n class after before ->
    rings n new (set (set after ahead following) last edge)
      (set (set before following ahead) edge last).
  Proof.
    intros Hafter Hbefore Hrings i [Hnext Hprevious]%Hrings.
    pose proof (proj1 Henter) as Hin. pose proof (proj1 Hleave) as Hout. arrays.
    split; cases; try subst i; auto using lower_closed, upper_closed, link_kept.
  Qed.
End Cut.
