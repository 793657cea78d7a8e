(** A frame as a matrix, the reactions that stop a free frame, and the claims. *)

From Laman Require Export Numbering.

Lemma In_axes_of l v a : In (v, a) (axes_of l) <-> In v l.
Proof.
  unfold axes_of. rewrite in_flat_map. split; [now intros (u & Hu & [[= <-]|[[= <-]|[]]])|].
  exists v. destruct a; cbn; auto.
Qed.

Lemma NoDup_axes_of l : NoDup l -> NoDup (axes_of l).
Proof.
  induction 1 as [|v l Hnew _ IH]; repeat constructor; fold (axes_of l); cbn [In app];
    rewrite ?In_axes_of; intuition congruence.
Qed.

Lemma sum_axes_of f l : sum f (axes_of l) = sum (fun v => f (v, Across) + f (v, Up)) l.
Proof.
  induction l as [|v l IH]; [easy|]. cbn [axes_of flat_map app]. fold (axes_of l).
  rewrite !sum_cons. lia.
Qed.

Lemma size_axes_of l : size (axes_of l) = 2 * size l.
Proof.
  induction l as [|v l IH]; [easy|]. cbn [axes_of flat_map app]. fold (axes_of l).
  rewrite !size_cons. lia.
Qed.

Lemma lookup_axes_of d l : forall i, 0 <= i < size l ->
  lookup d (axes_of l) (2 * i) = (l @ i, Across) /\ lookup d (axes_of l) (2 * i + 1) = (l @ i, Up).
Proof.
  induction l as [|v l IH]; intros i Hi; [cbn in Hi; lia|]. rewrite size_cons in Hi.
  cbn [axes_of flat_map app lookup]. fold (axes_of l). cases; try (easy || lia).
  destruct (IH (i - 1)) as [<- <-]; [lia|]. split; f_equal; lia.
Qed.

Section Frame.
  Variable F : frame.

  Lemma In_reactions l m : In m (reactions_at F l) <->
    match m with
    | Roller v => In v l /\ support F v = 1 | Pin v _ => In v l /\ support F v = 2 | Bar _ => False
    end.
  Proof.
    unfold reactions_at. rewrite in_flat_map. split.
    - intros (v & Hv & Hm). destruct (support F v) as [|[|[]|]|] eqn:Hheld; cbn in Hm;
        intuition (subst; auto).
    - destruct m as [v|v []|]; intros []; exists v; replace (support F v); cbn; auto.
  Qed.

  Lemma NoDup_reactions l : NoDup l -> NoDup (reactions_at F l).
  Proof.
    induction 1 as [|v l Hnew _ IH]; [constructor|]. cbn [reactions_at flat_map].
    fold (reactions_at F l). destruct (support F v) as [|[|[]|]|]; cbn [app]; try easy;
      repeat constructor; cbn [In]; rewrite ?In_reactions; intuition congruence.
  Qed.

  Lemma NoDup_members : NoDup (members F).
  Proof.
    apply NoDup_append; [apply NoDup_reactions, NoDup_range | |].
    - apply NoDup_map_on; [apply NoDup_range | congruence].
    - now intros m Hm%In_reactions (k & <- & _)%in_map_iff.
  Qed.

  Lemma size_reactions l : (forall v, In v l -> 0 <= support F v <= 2) ->
    size (reactions_at F l) = sum (support F) l.
  Proof.
    induction l as [|v l IH]; intro Hheld; [easy|]. cbn [reactions_at flat_map].
    fold (reactions_at F l). rewrite size_app, sum_cons, IH by auto with datatypes.
    specialize (Hheld v (in_eq _ _)).
    now assert (support F v = 0 \/ support F v = 1 \/ support F v = 2) as [->|[->| ->]] by lia.
  Qed.

  Lemma bars_numbered : map (bar_ends F) (range 0 (size (bars_of F))) = bars_of F.
  Proof.
    unfold range, size, bar_ends. rewrite Z.sub_0_r, Nat2Z.id, map_map.
    induction (bars_of F) as [|e l IH]; [easy|]. cbn [length seq map]. f_equal.
    rewrite <- seq_shift, map_map. rewrite <- IH at 2. apply map_ext. intro i.
    now rewrite !Z.add_0_l, !Nat2Z.id.
  Qed.

  Lemma bar_is_edge k : In k (range 0 (size (bars_of F))) -> In (bar_ends F k) (bars_of F).
  Proof. intro. rewrite <- bars_numbered. now apply in_map. Qed.

  (** The member's row of the rigidity matrix, times the velocities. *)
  Definition strain (m : member) (w : field) : Z :=
    match m with
    | Roller v => dot (at_joint (direction F) v) (at_joint w v)
    | Pin v a => w (v, a)
    | Bar k => let '(u, v) := bar_ends F k in dot (difference (location F) u v) (difference w u v)
    end.

  Hypothesis Hframe : is_frame F.

  Lemma size_members : size (members F) = sum (support F) (joints F) + size (bars_of F).
  Proof.
    unfold members. rewrite size_app, size_map, size_range, size_reactions by apply Hframe.
    pose proof (size_nonneg (bars_of F)). lia.
  Qed.

  Lemma free_by_count : is_free F <-> sum (support F) (joints F) = 0.
  Proof.
    split; [apply sum_zero|]. intros Hsum v Hv. pose proof (proj2 Hframe) as Hheld.
    enough (Hle : sum (fun u => unit_at v u * support F u) (joints F) <=
                  sum (support F) (joints F)).
    - specialize (Hheld v Hv). rewrite (sum_single _ _ v) in Hle; try apply NoDup_range;
        unfold unit_at in *; intros; cases; (easy || lia).
    - apply sum_le. intros u Hu%Hheld. unfold unit_at. cases; lia.
  Qed.

  Lemma strain_is_work m w : In m (members F) ->
    strain m w = sum (fun p => w p * push F m p) (axes_of (joints F)).
  Proof.
    rewrite sum_axes_of. intros [Hm%In_reactions|(k & <- & Hk%bar_is_edge)%in_map_iff]%in_app_or.
    - destruct m as [v|v []|]; [..|easy];
        (rewrite (sum_single _ _ v); [| apply NoDup_range | easy |]);
        intros; cbn [push strain]; unfold dot, at_joint; cases; lia.
    - cbn [push strain]. destruct (bar_ends F k) as [s t].
      apply Hframe in Hk as (Hs & Ht & Hloop).
      pose (half s t v := unit_at s v * dot (difference (location F) s t) (at_joint w v)).
      rewrite (sum_ext _ (fun v => half s t v + half t s v)), sum_plus.
      1: unfold joints; rewrite (sum_at (half s t) _ _ s Hs), (sum_at (half t s) _ _ t Ht).
      all: intros; unfold half, unit_at, dot, difference, at_joint; cases; lia.
  Qed.

  Lemma flex_strains_nothing w : is_flex F w <-> is_zero (members F) (fun m => strain m w).
  Proof.
    split.
    - intros [Hbars Hheld] m [Hm%In_reactions|(k & <- & Hk%bar_is_edge)%in_map_iff]%in_app_or.
      + destruct m; [now apply Hheld..|easy].
      + cbn [strain]. destruct (bar_ends F k). auto.
    - intro Hnone. split.
      + intros u v. rewrite <- bars_numbered. intros (k & Hends & Hk)%in_map_iff.
        specialize (Hnone (Bar k)). cbn [strain] in Hnone. rewrite Hends in Hnone.
        apply Hnone, in_or_app. auto using in_map.
      + intros v Hv. split; intros; [apply (Hnone (Roller v)) | apply (Hnone (Pin v a))];
          apply in_or_app; left; now apply In_reactions.
  Qed.

  Lemma flex_solves w : is_flex F w <-> solves (push F) (members F) (axes_of (joints F)) w.
  Proof.
    rewrite flex_strains_nothing.
    split; intros Hzero m Hm; [rewrite <- strain_is_work | rewrite strain_is_work]; auto.
  Qed.

  (** A self-stress does no work, whatever the velocities. *)
  Lemma virtual_work force w : is_self_stress F force ->
    sum (fun m => force m * strain m w) (members F) = 0.
  Proof.
    intro Hbalance. erewrite sum_ext by (intros; now rewrite strain_is_work).
    rewrite sum_exchange. apply sum_zero. intros p Hp%Hbalance. change @sum_of with @sum in Hp. lia.
  Qed.
End Frame.

(** * From the matrix to the frame *)

Section Counts.
  Variables (F : frame) (vertices order : list Z) (A : Z -> Z -> Z).
  Notation rows := (reactions_at F vertices ++ map Bar order).
  Notation columns := (axes_of vertices).
  Notation row := (lookup (Bar 0) rows).
  Notation unknown := (lookup (0, Across) columns).
  Notation m := (size rows).
  Notation N := (size columns).
  Notation solution := (solves A (range 0 m) (range 0 N)).
  Notation dependence := (solves (transposed A) (range 0 N) (range 0 m)).
  Hypothesis Hframe : is_frame F.
  Hypothesis Hvertices : Permutation vertices (joints F).
  Hypothesis Horder : Permutation order (range 0 (size (bars_of F))).
  Hypothesis HA : forall i w, 0 <= i < m ->
    sum (fun c => w (unknown c) * A i c) (range 0 N) = strain F (row i) w.

  Lemma rows_are_members : Permutation rows (members F).
  Proof. unfold members, reactions_at. now rewrite Hvertices, Horder. Qed.

  Lemma rows_numbered : numbers m row (members F).
  Proof.
    apply list_numbers; [repeat decide equality | apply NoDup_members | apply rows_are_members].
  Qed.

  Lemma columns_numbered : numbers N unknown (axes_of (joints F)).
  Proof.
    apply list_numbers; [repeat decide equality | apply NoDup_axes_of, NoDup_range |].
    unfold axes_of. now rewrite Hvertices.
  Qed.

  Lemma entries_push i c : 0 <= i < m -> 0 <= c < N -> A i c = push F (row i) (unknown c).
  Proof.
    intro Hi. apply (same_coefficients _ _ _ columns_numbered). intro w.
    rewrite HA by easy. apply strain_is_work; [easy|]. rewrite <- rows_are_members.
    now apply lookup_In.
  Qed.

  Theorem counts_of_matrix bars r f s movers stresses free :
    lists_bars vertices bars F order -> 0 <= r <= m -> size free = N - r ->
    settled N (solves A (range 0 r) (range 0 N)) free ->
    exhibits N solution f (fun k => item movers k < item movers (k + 1)) ->
    exhibits m dependence s (fun k => In k stresses) ->
    counts_hold vertices bars r f s movers stresses F.
  Proof.
    intros Hbars Hr Hfree Hsettled Hflexes Hstresses.
    assert (HN : 2 * joint_count F = N).
    { rewrite size_axes_of, (size_permuted _ _ Hvertices). unfold joints. rewrite size_range.
      destruct Hframe as [[]]. lia. }
    assert (Hlater : size (range r m) = m - r) by (rewrite size_range; lia).
    edestruct (counts_named _ _ _ columns_numbered (is_flex F) solution) as [Hflex Hmoves].
    { intros x y Hsame. rewrite flex_solves by easy.
      eapply solves_numbered; eauto using rows_numbered, columns_numbered, entries_push. }
    { eapply (solutions_counted A m N free); [lia | | eassumption..].
      intros x Hx. apply Hsettled. intros i Hi%In_range. apply Hx, In_range. lia. }
    edestruct (counts_named _ _ _ rows_numbered (is_self_stress F) dependence)
      as [Hstress Hcarries].
    { intros x y. apply (solves_numbered (transposed (push F)) _ _ _ unknown row);
        auto using rows_numbered, columns_numbered, entries_push. }
    { eapply (solutions_counted (transposed A) N m (range r m));
        [apply size_nonneg | | eassumption..].
      now apply (settled_transposed A m N r free). }
    rewrite (tabulate_any _ columns), (tabulate_any _ rows), Hfree, Hlater in *.
    unfold counts_hold. rewrite HN, <- (size_permuted _ _ rows_are_members).
    split; [easy|]. split; [easy|]. split; [|exists order; split; [easy|]]; intros k p Hp.
    - destruct (Hmoves k p Hp). split; auto with zarith.
    - destruct (Hcarries k p Hp). split; auto with zarith.
  Qed.
End Counts.

(** * A frame with no support *)

Section Free.
  Variables (F : frame) (a b : Z).
  Hypothesis Hframe : is_frame F.
  Notation G := (stopped F a b).
  Notation arm := (difference (location F) b a).

  Lemma stopped_is_frame : is_frame G.
  Proof. split; [apply Hframe|]. intros v _. cbn [support stopped]. cases; lia. Qed.

  Lemma few_reactions : sum (support G) (joints G) <= 3.
  Proof.
    assert (Hone : forall v, sum (unit_at v) (joints G) <= 1).
    { intro v. destruct (in_dec Z.eq_dec v (joints G));
        [rewrite (sum_single _ _ v); try apply NoDup_range | rewrite sum_zero];
        unfold unit_at; intros; cases; subst; easy. }
    transitivity (sum (fun v => 2 * unit_at a v + unit_at b v) (joints G)).
    - apply sum_le. intros v _. unfold unit_at. cbn [support stopped]. cases; lia.
    - rewrite sum_plus, sum_times. pose proof (Hone a). pose proof (Hone b). lia.
  Qed.

  Hypothesis Ha : In a (joints F).
  Hypothesis Hb : In b (joints F).
  Hypothesis Hapart : dot arm arm <> 0.

  Ltac geometry := cbn [strain support direction location stopped] in *;
    unfold dot, difference, at_joint, rigid_motion in *.

  Lemma two_joints : b <> a.
  Proof. intros ->. geometry. lia. Qed.

  Lemma stopped_reactions :
    Permutation (reactions_at G (joints G)) [Pin a Across; Pin a Up; Roller b].
  Proof.
    pose proof two_joints. apply NoDup_Permutation.
    - apply NoDup_reactions, NoDup_range.
    - repeat constructor; cbn [In]; intuition congruence.
    - intro m. rewrite In_reactions.
      destruct m as [v|v []|]; cbn [In support stopped]; cases; subst;
        intuition (congruence || lia).
  Qed.

  Lemma rest_is_flex w : is_flex F w -> exists rest, is_flex G rest /\ differs_rigidly F w rest.
  Proof.
    intros [Hbars _]. pose (c := dot arm arm).
    pose (spin := arm Across * difference w b a Up - arm Up * difference w b a Across).
    pose (shift along := c * w (a, along) - rigid_motion F (fun _ => 0) spin (a, along)).
    exists (fun p => c * w p - rigid_motion F shift spin p). split; [split|].
    - intros u v Hbar%Hbars. apply (f_equal (Z.mul c)) in Hbar.
      clearbody c spin shift. geometry. lia.
    - intros v _. cbn [support stopped]. cases; subst; split; try easy; intros _; [intros []|];
        unfold shift, spin, c; geometry; ring.
    - exists c, shift, spin. split; [easy | intros; ring].
  Qed.

  Lemma no_rigid_motion w : is_flex G w -> is_trivial F w -> is_zero (axes_of (joints F)) w.
  Proof.
    intros [_ Hheld] [|(_ & c & shift & spin & Hc & Hmotion)]; [easy|]. pose proof two_joints.
    assert (Hpin : forall along, w (a, along) = 0) by (apply Hheld; geometry; cases; easy).
    assert (Hroller : strain G (Roller b) w = 0) by (apply Hheld; geometry; cases; easy).
    assert (Hat : forall v along, In v (joints F) ->
              c * w (v, along) = rigid_motion F shift spin (v, along))
      by (intros; now apply Hmotion, In_axes_of).
    pose proof (Hat a Across Ha) as Hax. pose proof (Hat a Up Ha) as Hay. rewrite Hpin in Hax, Hay.
    assert (Hspin : spin * dot arm arm = c * strain G (Roller b) w).
    { transitivity (arm Across * (c * w (b, Up) - c * 0) - arm Up * (c * w (b, Across) - c * 0));
        [rewrite Hax at 2; rewrite Hay, !Hat by easy|]; geometry; ring. }
    assert (spin = 0) as ->
      by (rewrite Hroller, Z.mul_0_r in Hspin; apply Z.mul_eq_0 in Hspin; tauto).
    intros [v along] Hv%In_axes_of%(Hat v along). apply (Z.mul_reg_l _ _ c Hc).
    clear Hspin Hroller Hapart. geometry. destruct along; lia.
  Qed.

  (** In a rigid motion only the reactions work. Turn about a, and then shift along each axis. *)
  Lemma reactions_idle force : is_self_stress G force -> is_zero (reactions_at G (joints G)) force.
  Proof.
    intro Hbalance. assert (Hwork : forall shift spin,
      sum (fun m => force m * strain G m (rigid_motion F shift spin))
        [Pin a Across; Pin a Up; Roller b] = 0).
    { intros shift spin. rewrite <- (sum_permuted _ _ _ stopped_reactions).
      rewrite <- (virtual_work G stopped_is_frame force (rigid_motion F shift spin) Hbalance).
      unfold members. rewrite sum_app, sum_map, (sum_zero _ (range 0 (size _))); [ring|].
      intros k _. cbn [strain]. destruct (bar_ends G k). geometry. ring. }
    assert (Hroller : force (Roller b) = 0).
    { apply (Z.mul_reg_r _ _ _ Hapart). rewrite Z.mul_0_l.
      rewrite <- (Hwork (fun along => rigid_motion F (fun _ => 0) (-1) (a, along)) 1).
      cbn [sum fold_right]. geometry. ring. }
    pose proof (Hwork (fun along => if along then 1 else 0) 0) as Hacross.
    pose proof (Hwork (fun along => if along then 0 else 1) 0) as Hup.
    cbn [sum fold_right strain rigid_motion] in Hacross, Hup. rewrite Hroller in Hacross, Hup.
    intros m Hm. rewrite stopped_reactions in Hm. destruct Hm as [<-|[<-|[<-|[]]]]; lia.
  Qed.

  Theorem stopped_just_rigid_motions : stops_just_rigid_motions F G.
  Proof. split; [exact rest_is_flex|]. split; [exact no_rigid_motion | exact reactions_idle]. Qed.
End Free.

(** * The claims *)

Lemma dimension_zero {P} (places : list P) space least x :
  dimension_between places space least 0 -> space x -> is_zero places x.
Proof.
  intros [_ Hmost] Hx p Hp. destruct (Z.eq_dec (x p) 0); [easy|]. enough (1 <= 0) by lia.
  apply Hmost. exists (fun _ => x). split; [easy|]. intros c Hzero k [<-|[]].
  specialize (Hzero p Hp). change (c 0 * x p + 0 = 0) in Hzero. change (c 0 = 0). nia.
Qed.

Lemma dimension_positive {P} (places : list P) space least most :
  dimension_between places space least most -> 0 < least -> exists x, space x /\ ~ is_zero places x.
Proof.
  intros [(x & Hx & Hfree) _] Hleast. exists (x 0). split; [apply Hx; lia|]. intro Hzero.
  enough (unit_at 0 0 = 0) by easy. apply Hfree; [|apply In_range; lia]. intros p Hp%Hzero.
  apply sum_zero. intros k _. unfold unit_at. cases; subst; lia.
Qed.

Section Claims.
  Variables (F : frame) (vertices bars : list Z) (r f s : Z) (movers stresses : list Z).
  Hypothesis Hframe : is_frame F.
  Hypothesis Hholds : placed_holds vertices bars r f s movers stresses F.
  Notation reactions := (sum (support F) (joints F)).

  Lemma rigid_by_steps : r = 2 * joint_count F -> frame_claim_holds F 8.
  Proof.
    intros -> w Hw. destruct Hholds as [(_ & Hflexes & _)|(Hfree & [Hrest _] & Hflexes & _)];
      cbn [joint_count stopped] in Hflexes; rewrite Z.sub_diag in Hflexes.
    - left. now apply (dimension_zero _ _ _ _ Hflexes).
    - right. split; [easy|]. destruct (Hrest w Hw) as (rest & Hflex & c & shift & spin & Hc & Hsum).
      exists c, shift, spin. split; [easy|]. intros p Hp.
      now rewrite Hsum, (dimension_zero _ _ _ rest Hflexes).
  Qed.

  Lemma flexible_by_count :
    0 < f \/ size (bars_of F) + (if reactions =? 0 then 3 else reactions) - s < 2 * joint_count F ->
    frame_claim_holds F 9.
  Proof.
    intro Hfew. pose proof (free_by_count F Hframe) as Hcount.
    destruct Hholds as [(Hheld & Hflexes & _)|(Hfree & (_ & Hstops & _) & Hflexes & _)];
      apply dimension_positive in Hflexes as (w & Hw & Hmoves).
    - exists w. split; [easy|]. now intros [|[]].
    - rewrite size_members by easy. cases; [tauto | lia].
    - exists w. split; [|auto]. split; [apply Hw|]. now intros v ->%Hfree.
    - rewrite size_members by now apply stopped_is_frame.
      pose proof (few_reactions F (item vertices 0) (item vertices 1)).
      cbn [joint_count bars_of stopped]. cases; [lia | tauto].
  Qed.
End Claims.
