(** The grounded graph is a graph, and the order of its reactions does not matter. *)

From Laman Require Export Rigidity Renaming Supports.

Lemma size_legs n joints : forall g, size (legs n g joints) = 3 * size joints.
Proof.
  induction joints as [|v l IH]; intro g; [easy|]. cbn [legs]. rewrite !size_cons, IH. lia.
Qed.

Lemma size_grounded n edges joints :
  size (grounded n edges joints) = 1 + 3 * size joints + size edges.
Proof. unfold grounded. rewrite size_cons, size_app, size_legs. unfold edge. lia. Qed.

Lemma legs_app n a b : forall g, legs n g (a ++ b) = legs n g a ++ legs n (g + size a) b.
Proof.
  induction a as [|v a IH]; intro g; [now rewrite Z.add_0_r|].
  cbn [app legs]. now rewrite IH, size_cons, Z.add_assoc.
Qed.

Lemma is_graph_grounded n edges joints : is_graph n edges ->
  (forall v, In v joints -> 0 <= v < n) -> is_graph (n + 2 + size joints) (grounded n edges joints).
Proof.
  intros [Hn Hedges] Hjoints. pose proof (size_nonneg joints) as Hsize. split; [lia|].
  intros u v [[= <- <-]|[Hleg|Hedge%Hedges]%in_app_or]; [lia | | lia].
  revert Hleg. generalize (Z.le_refl (n + 2)). generalize (n + 2) at 2 3 4 5. clear Hsize.
  induction joints as [|w l IH]; intros g Hg; [easy|]. rewrite size_cons.
  pose proof (size_nonneg l). pose proof (Hjoints w (in_eq _ _)).
  intros [[= <- <-]|[[= <- <-]|[[= <- <-]|Hlater%IH]]]; auto with datatypes; lia.
Qed.

Lemma reaction_has_joint held joints v : In v (reactions held joints) -> In v joints.
Proof. now intros (w & Hw & ->%repeat_spec)%in_flat_map. Qed.

Lemma renamed_legs f n joints : f n = n -> f (n + 1) = n + 1 ->
  forall g, (forall w, g <= w < g + size joints -> f w = w) ->
  renamed f (legs n g joints) = legs n g (map f joints).
Proof.
  intros Ha Hb. induction joints as [|v l IH]; intro g; [easy|]. rewrite size_cons. intro Hkept.
  pose proof (size_nonneg l). cbn [legs map renamed]. rewrite Ha, Hb, (Hkept g) by lia.
  do 3 f_equal. apply IH. intros. apply Hkept. lia.
Qed.

Lemma renamed_grounded f n edges joints : renamed f (grounded n edges joints) =
  (f n, f (n + 1)) :: renamed f (legs n (n + 2) joints) ++ renamed f edges.
Proof. unfold renamed. now rewrite <- map_app. Qed.

(** * Another order of the reactions is another numbering of their vertices *)

(** f and g undo each other, and move only the numbers from [low] to before [high]. *)
Definition shuffles (low high : Z) (f g : Z -> Z) : Prop :=
  forall v, g (f v) = v /\ f (g v) = v /\ (f v <> v -> low <= v < high).

Lemma shuffles_undone n low f g : 0 <= low -> shuffles low n f g ->
  undone_by n f g /\ undone_by n g f.
Proof.
  intros Hlow Hfg. split; intros v Hv; (split; [|apply Hfg]).
  - destruct (Z.eq_dec (f (f v)) (f v)) as [Hsame%(f_equal g)|Hmoved%Hfg]; [|lia].
    rewrite !(fun w => proj1 (Hfg w)) in Hsame. lia.
  - pose proof (Hfg v). pose proof (Hfg (g v)). lia.
Qed.

Lemma legs_permuted n a b : Permutation a b -> (forall v, In v a -> v < n) ->
  forall k, n + 2 <= k -> exists f g, shuffles k (k + size a) f g /\
    Permutation (renamed f (legs n k a)) (legs n k b).
Proof.
  induction 1 as [|v a b _ IH|u v l|a b c Hab IHab _ IHbc]; intros Hjoints k Hk.
  - now exists id, id.
  - destruct (IH (fun w Hw => Hjoints w (in_cons _ _ _ Hw)) (k + 1))
      as (f & g & Hfg & Hlegs); [lia|].
    exists f, g. rewrite size_cons. split; [intro w; specialize (Hfg w); lia|].
    assert (Hkept : forall w, w <= k -> f w = w) by (intro w; specialize (Hfg w); lia).
    specialize (Hjoints v (in_eq _ _)). cbn [legs renamed map]. rewrite !Hkept by lia.
    now repeat apply perm_skip.
  - pose (f w := if w =? k then k + 1 else if w =? k + 1 then k else w). exists f, f.
    assert (Hkept : forall w, w < k \/ k + 1 < w -> f w = w) by (intro w; unfold f; cases; lia).
    assert (Hswap : f k = k + 1 /\ f (k + 1) = k) by (unfold f; cases; lia).
    rewrite !size_cons. pose proof (size_nonneg l). split; [intro w; unfold f; cases; lia|].
    pose proof (Hjoints v (in_eq _ _)). pose proof (Hjoints u (in_cons _ _ _ (in_eq _ _))).
    cbn [legs renamed map]. fold (renamed f). rewrite renamed_legs by (intros; apply Hkept; lia).
    rewrite (proj1 Hswap), (proj2 Hswap), !Hkept by lia.
    rewrite (map_ext_in f (fun w => w)), map_id.
    + apply (Permutation_app_swap_app [_; _; _] [_; _; _]).
    + intros w Hw. apply Hkept. specialize (Hjoints w (in_cons _ _ _ (in_cons _ _ _ Hw))). lia.
  - destruct (IHab Hjoints k Hk) as (f & g & Hfg & Hfirst).
    destruct (IHbc ltac:(intro w; rewrite <- Hab; auto) k Hk) as (p & q & Hpq & Hsecond).
    rewrite <- (size_permuted _ _ Hab) in Hpq. exists (fun w => p (f w)), (fun w => g (q w)). split.
    + intro w. rewrite (proj1 (Hpq _)), (proj1 (proj2 (Hfg _))).
      pose proof (Hfg w). pose proof (Hpq w). destruct (Z.eq_dec (f w) w) as [Hsame|];
        [rewrite Hsame in *|]; lia.
    + rewrite <- Hsecond. unfold renamed in *. rewrite <- Hfirst, map_map.
      erewrite map_ext; [reflexivity | now intros []].
Qed.

(** H is G with the vertices renamed by f, and the edges in any order. *)
Definition alike (n : Z) (f : Z -> Z) (G H : list edge) : Prop :=
  exists g, undone_by n f g /\ undone_by n g f /\ Permutation (renamed f G) H.

Lemma alike_renamed n f G H p q : alike n f G H -> undone_by n p q -> undone_by n q p ->
  alike n (fun v => p (f v)) G (renamed p H).
Proof.
  intros (g & Hf & Hg & Hsame) Hp Hq. exists (fun v => g (q v)). split; [|split].
  - now intros v [[Hnew ->]%Hp Hback]%Hf.
  - now intros v [[Hold ->]%Hg Hback]%Hq.
  - unfold renamed in *. rewrite <- Hsame, map_map. erewrite map_ext; [reflexivity | now intros []].
Qed.

Lemma grounded_permuted n edges a b : is_graph n edges -> Permutation a b ->
  (forall v, In v a -> v < n) -> exists f, (forall v, v < n + 2 -> f v = v) /\
    alike (n + 2 + size a) f (grounded n edges a) (grounded n edges b).
Proof.
  intros [Hn Hedges] Hab Hjoints.
  destruct (legs_permuted n a b Hab Hjoints (n + 2)) as (f & g & Hfg & Hlegs); [easy|].
  assert (Hkept : forall v, v < n + 2 -> f v = v) by (intro v; specialize (Hfg v); lia).
  apply shuffles_undone in Hfg as [Hf Hg]; [|lia]. exists f. split; [easy|]. exists g.
  do 2 (split; [easy|]). rewrite renamed_grounded, Hlegs. unfold renamed.
  rewrite !Hkept, (map_ext_in _ id edges), map_id; [easy | | lia..].
  intros [u v] Hedge%Hedges. now rewrite !Hkept by lia.
Qed.

(** * What graphs that are alike have in common *)

Lemma rank_permuted n a b rank : Permutation a b -> has_rank n a rank -> has_rank n b rank.
Proof. intro Hab. unfold has_rank, part_of. now setoid_rewrite Hab. Qed.

Lemma rank_alike n f G H rank :
  is_graph n G -> alike n f G H -> has_rank n H rank <-> has_rank n G rank.
Proof.
  intros Hgraph (g & Hf & Hg & Hsame). rewrite <- (rank_renamed n f g Hf Hg G) by easy.
  split; now apply rank_permuted.
Qed.

Section Alike.
  Variables (n : Z) (f : Z -> Z) (G H : list edge).
  Hypothesis Hgraph : is_graph n G.
  Hypothesis Halike : alike n f G H.

  Lemma fixed_alike a b v : 0 <= a < n -> 0 <= b < n -> 0 <= v < n -> v <> a -> v <> b ->
    fixed_to n H (f a) (f b) (f v) <-> fixed_to n G a b v.
  Proof.
    intros Ha Hb Hv Hva Hvb. unfold fixed_to.
    setoid_rewrite (fun rank => rank_alike n f G H rank Hgraph Halike).
    enough (Hmore : forall rank, has_rank n ((f v, f a) :: (f v, f b) :: H) rank <->
                                 has_rank n ((v, a) :: (v, b) :: G) rank)
      by now setoid_rewrite Hmore.
    intro rank. apply (rank_alike n f).
    - split; [apply Hgraph | intros x y [[= <- <-]|[[= <- <-]|Hedge%Hgraph]]; lia].
    - destruct Halike as (g & Hf & Hg & Hsame). exists g. do 2 (split; [easy|]).
      now do 2 apply perm_skip.
  Qed.

  Lemma stressed_alike u v : In (u, v) G -> stressed n H (f u, f v) <-> stressed n G (u, v).
  Proof.
    intros [rest Hsplit]%taken_out. pose proof Halike as (g & Hf & Hg & Hsame).
    assert (Hany : forall edges e rest, Permutation (e :: rest) edges ->
              stressed n edges e <-> exists rank, has_rank n edges rank /\ has_rank n rest rank).
    { intros edges e one Hone. split; [|intros (rank & Hranks); now exists one, rank].
      intros (other & rank & Hother & Hrank & Hkept). exists rank. split; [easy|].
      rewrite <- Hone in Hother. eapply rank_permuted, Hkept. eapply Permutation_cons_inv, Hother. }
    rewrite (Hany G _ rest Hsplit), (Hany H _ (renamed f rest)).
    - setoid_rewrite (fun rank => rank_alike n f G H rank Hgraph Halike).
      assert (Hrest : is_graph n rest) by eauto using is_graph_part, part_of_rest.
      now setoid_rewrite (fun rank => rank_renamed n f g Hf Hg rest rank Hrest).
    - rewrite <- Hsame. now apply (Permutation_map (fun '(u, v) => (f u, f v))) in Hsplit.
  Qed.

  Lemma all_stressed_alike :
    (forall e, In e H -> stressed n H e) <-> forall e, In e G -> stressed n G e.
  Proof.
    pose proof Halike as (g & _ & _ & Hsame).
    split; intro Hall.
    - intros [u v] Hedge. apply stressed_alike, Hall; [easy|]. rewrite <- Hsame.
      apply in_map_iff. now exists (u, v).
    - intros e He. rewrite <- Hsame in He. apply in_map_iff in He as ([u v] & <- & Hedge).
      apply stressed_alike; auto.
  Qed.
End Alike.
