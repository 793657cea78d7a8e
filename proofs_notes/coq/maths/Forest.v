(** Union-find: a forest has as many nodes as links and leaders together. *)

From Laman Require Export Lists.

Definition leader (links : list edge) (x : Z) : Z := follow (merges links) x.

Lemma leader_cons x y links z :
  leader ((x, y) :: links) z =
  if leader links z =? leader links y then leader links x else leader links z.
Proof. reflexivity. Qed.

Lemma acyclic_cons x y links :
  acyclic ((x, y) :: links) = true <-> leader links x <> leader links y /\ acyclic links = true.
Proof. unfold acyclic. simpl. now rewrite andb_true_iff, negb_true_iff, Z.eqb_neq. Qed.

Lemma In_leaders links among x : In x (leaders links among) <-> In x among /\ leader links x = x.
Proof. unfold leaders. now rewrite filter_In, Z.eqb_eq. Qed.

(** Whatever no link changes, a node has in common with its leader. *)
Lemma leader_keeps {A} (f : Z -> A) links :
  (forall x y, In (x, y) links -> f x = f y) -> forall z, f (leader links z) = f z.
Proof.
  induction links as [|[x y] links IH]; intros H z; [reflexivity|].
  specialize (IH (fun a b Hab => H a b (or_intror Hab))).
  rewrite leader_cons. destruct (Z.eqb_spec (leader links z) (leader links y)) as [E|]; auto.
  rewrite <- (IH z), E, !IH. apply H. now left.
Qed.

Lemma leader_joins links x y : In (x, y) links -> leader links x = leader links y.
Proof.
  induction links as [|[a b] links IH]; [easy|]. rewrite !leader_cons. intros [[= -> ->] | ->%IH].
  - rewrite Z.eqb_refl. now destruct (_ =? _).
  - reflexivity.
Qed.

Lemma leader_leader links z : leader links (leader links z) = leader links z.
Proof. apply leader_keeps, leader_joins. Qed.

Definition within (among : list Z) (links : list edge) : Prop :=
  forall x y, In (x, y) links -> In x among /\ In y among.

Lemma leader_listed links among z :
  within among links -> In z among -> In (leader links z) (leaders links among).
Proof.
  intros H Hz. apply In_leaders. split; [|apply leader_leader].
  apply mem_In. rewrite (leader_keeps (fun x => mem x among)); [now apply mem_In|].
  intros x y [->%mem_In ->%mem_In]%H. reflexivity.
Qed.

Lemma acyclic_filter {A} (f : A -> edge) keep l :
  acyclic (map f l) = true -> acyclic (map f (filter keep l)) = true.
Proof.
  induction l as [|a l IH]; simpl; auto.
  destruct (keep a); simpl; destruct (f a) as [x y]; intros [Hxy Hl]%acyclic_cons; auto.
  apply acyclic_cons. split; auto. contradict Hxy.
  assert (coarser : forall z,
            leader (map f l) (leader (map f (filter keep l)) z) = leader (map f l) z).
  { apply leader_keeps. intros b c H. apply leader_joins.
    revert H. apply incl_map, incl_filter. }
  now rewrite <- (coarser x), Hxy.
Qed.

Theorem forest_count links among :
  NoDup among -> within among links -> acyclic links = true ->
  (length links + length (leaders links among) = length among)%nat.
Proof.
  intro Hamong. induction links as [|[x y] links IH]; intros Hwithin Hacyclic.
  - apply same_length; [now apply NoDup_filter | easy |]. intro. now rewrite In_leaders.
  - apply acyclic_cons in Hacyclic as [Hxy Hacyclic].
    assert (Hrest : within among links) by (intros a b H; apply Hwithin; now right).
    (* The link deposes the leader of y, and no other. *)
    assert (Hstays : forall z, leader ((x, y) :: links) z = z <->
                               leader links z = z /\ z <> leader links y).
    { intro z. rewrite leader_cons. pose proof (leader_leader links x).
      destruct (Z.eqb_spec (leader links z) (leader links y)); intuition congruence. }
    rewrite <- IH by assumption.
    rewrite (same_length (leaders links among)
                         (leader links y :: leaders ((x, y) :: links) among)).
    + apply plus_n_Sm.
    + now apply NoDup_filter.
    + constructor; [rewrite In_leaders, Hstays; tauto | now apply NoDup_filter].
    + assert (Hy : In (leader links y) (leaders links among))
        by (apply leader_listed, (Hwithin x y); simpl; auto).
      intro z. cbn [In]. rewrite !In_leaders, Hstays in *.
      destruct (Z.eq_dec z (leader links y)); subst; intuition congruence.
Qed.
