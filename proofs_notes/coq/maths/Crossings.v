(** The cross edges so far, and how a level adds to them. *)

From Laman Require Export Growth.

(** Of the grandchildren of a node, all but one are the end x of one cross edge, and these edges
    lead downhill. So they form a tree. *)
Record crossed (n count : Z) (up low : Z -> Z) (m : Z) (u v x y : Z -> Z) : Prop := {
  above_ends : forall k, 0 <= k < m -> (0 <= u k < n /\ 0 <= v k < n) /\
    ancestor count up (x k) (low (u k)) /\ ancestor count up (y k) (low (v k));
  cousins : forall k, 0 <= k < m ->
    up (x k) <> up (y k) /\ exists g, grandchild count up (x k) g /\ grandchild count up (y k) g;
  one_way_out : forall j k, 0 <= j < m -> 0 <= k < m -> x j = x k -> j = k;
  downhill : exists height : Z -> Z, forall k, 0 <= k < m -> height (y k) < height (x k);
  one_sink : forall g a b, grandchild count up a g -> grandchild count up b g ->
    ~ In a (table m x) -> ~ In b (table m x) -> a = b
}.
Arguments above_ends {n count up low m u v x y}. Arguments cousins {n count up low m u v x y}.
Arguments one_way_out {n count up low m u v x y}. Arguments downhill {n count up low m u v x y}.
Arguments one_sink {n count up low m u v x y}.

Section Level.
  Context {n count more m m' : Z} {up new_up low new_low outer inner pieces : Z -> Z}.
  Context {live : Z -> bool} {above left rank u v x y u' v' x' y' : Z -> Z}.
  Hypothesis Hgrown : grown n count up low outer inner live.
  Hypothesis Hextended : extended n count more up new_up low new_low pieces live.
  Hypothesis Hlevel : nested n outer inner live.
  Hypothesis Hcrossed : crossed n count up low m u v x y.

  (** The forest [above] loses the edges of the new cross edges, and the forest [left] remains. *)
  Hypothesis Habove : named_trees n above outer rank.
  Hypothesis Hleft : named_trees n left pieces rank.
  Hypothesis Hlive_piece : forall a b, 0 <= a < n -> 0 <= b < n -> pieces a = pieces b ->
    live a = live b.
  Hypothesis Hold : 0 <= m <= m' /\
    forall k, 0 <= k < m -> u' k = u k /\ v' k = v k /\ x' k = x k /\ y' k = y k.
  Hypothesis Hnew : forall k, m <= k < m' ->
    (0 <= u' k < n /\ above (u' k) <> NOBODY /\ left (u' k) = NOBODY /\ v' k = above (u' k)) /\
    inner (v' k) <> inner (u' k) /\ x' k = new_low (u' k) /\ y' k = new_low (v' k).
  Hypothesis Honce : forall j k, m <= j < m' -> m <= k < m' -> u' j = u' k -> j = k.
  Hypothesis Hall : forall w, 0 <= w < n -> left w = NOBODY -> above w <> NOBODY ->
    exists k, m <= k < m' /\ u' k = w.

  Let Hchild := new_child Hgrown Hextended.

  Lemma ancestor_kept a w : 0 <= w < n -> ancestor count up a (low w) ->
    ancestor more new_up a (new_low w).
  Proof.
    intros Hw Hancestor. assert (Hstill : ancestor more new_up a (low w))
      by (induction Hancestor; econstructor; [apply Hchild; left|]; eassumption).
    destruct (live w) eqn:Hlive; [|now rewrite (finished_low Hextended)].
    apply (ancestor_child _ _ _ _ (low w)); [apply Hchild; right; eauto | easy].
  Qed.

  Lemma old_grandchild a g : a < count -> grandchild more new_up a g <-> grandchild count up a g.
  Proof.
    intro Ha. destruct (old_nodes Hextended) as [Hmore Hsame].
    assert (Hkept : forall c p, c < count -> child more new_up c p <-> child count up c p).
    { intros c p Hc. rewrite Hchild. split; [|auto]. intros [|(w & Hw & Hlive & <- & _)]; [easy|].
      destruct (new_node Hextended w Hw Hlive). lia. }
    unfold grandchild. rewrite (Hkept a) by easy.
    split; intros [Hone Htwo]; pose proof Hone as (Hnode & Hparent & _); rewrite Hsame in * by easy;
      (split; [|apply Hkept]); easy.
  Qed.

  Lemma new_grandchild w : 0 <= w < n -> live w = true ->
    grandchild more new_up (new_low w) (up (low w)).
  Proof.
    intros Hw Hlive. unfold grandchild. rewrite (proj2 (new_node Hextended w Hw Hlive)), !Hchild.
    split; [right; eauto | left]. destruct (low_is_leaf w Hgrown Hw) as [Hlow _].
    generalize (parents_first Hgrown _ Hlow). unfold child. lia.
  Qed.

  Lemma new_ends k : m <= k < m' -> (0 <= u' k < n /\ 0 <= v' k < n) /\
    (live (u' k) = true /\ live (v' k) = true) /\ outer (v' k) = outer (u' k) /\
    rank (v' k) < rank (u' k).
  Proof.
    intros ((Hu & Hedge & _ & ->) & Hother & _)%Hnew.
    destruct (up_in_tree Habove _ Hu Hedge) as (Hv & Hsame & Hrank).
    rewrite (live_together _ _ Hlevel Hv Hu Hsame).
    enough (live (u' k) = true) by easy. apply (live_if_split Hlevel); eauto.
  Qed.

  Lemma old_ends k : 0 <= k < m -> x' k = x k /\ y' k = y k /\ 0 <= x k < count /\ 0 <= y k < count.
  Proof.
    intro Hk. destruct (cousins Hcrossed k Hk) as (_ & g & [[Hx _] _] & [[Hy _] _]).
    now destruct (proj2 Hold k Hk).
  Qed.

  Lemma new_start k : m <= k < m' -> x' k = new_low (u' k) /\ count <= x' k.
  Proof.
    intro Hk. destruct (Hnew k Hk) as (_ & _ & -> & _), (new_ends k Hk) as ([Hu _] & [Hlive _] & _).
    now destruct (new_node Hextended _ Hu Hlive).
  Qed.

  Lemma root_of_node a : count <= a < more ->
    exists r, 0 <= r < n /\ live r = true /\ left r = NOBODY /\ new_low r = a.
  Proof.
    intros (w & Hw & Hlive & <-)%(piece_a_node Hextended).
    destruct (root_of Hleft w Hw) as (r & Hr & Hroot & Hpiece & _). exists r.
    assert (Halso : live r = true) by now rewrite (Hlive_piece r w).
    now rewrite (node_a_piece Hextended).
  Qed.

  (** A new node is as high as the root of its piece. *)
  Lemma still_downhill : exists height : Z -> Z, forall k, 0 <= k < m' ->
    height (y' k) < height (x' k).
  Proof.
    destruct (downhill Hcrossed) as [old Hdown].
    destruct (finite_choice more (fun a r => count <= a ->
      0 <= r < n /\ live r = true /\ left r = NOBODY /\ new_low r = a)) as [top Htop].
    { intros a Ha. destruct (Z_le_dec count a); [|now exists 0].
      destruct (root_of_node a) as [r Hr]; [lia | eauto]. }
    assert (Hroot : forall w r, 0 <= w < n -> live w = true -> 0 <= r < n -> left r = NOBODY ->
      pieces r = pieces w -> count <= new_low w /\ top (new_low w) = r).
    { intros w r Hw Hlive Hr Hnone Hpiece. destruct (new_node Hextended w Hw Hlive) as [Hnode _].
      pose proof (root_first Hgrown). destruct (Htop (new_low w)) as (Ht & Halso & Hfirst & Hsame);
        [lia..|].
      split; [easy|]. apply Hleft; try easy. rewrite Hpiece. now apply (node_a_piece Hextended). }
    exists (fun a => if a <? count then old a else rank (top a)). intros k Hk.
    destruct (Z_lt_dec k m).
    - destruct (old_ends k) as (-> & -> & [_ ->%Z.ltb_lt] & [_ ->%Z.ltb_lt]); [|apply Hdown]; lia.
    - destruct (Hnew k) as ((_ & _ & Hnone & _) & _ & -> & ->), (new_ends k)
        as ([Hu Hv] & [Hone Hother] & _ & Hrank);
        try lia.
      destruct (root_of Hleft _ Hv) as (r & Hr & Hfirst & Hpiece & Hless).
      destruct (Hroot _ _ Hu Hone Hu Hnone eq_refl) as [->%Z.ltb_ge ->].
      destruct (Hroot _ _ Hv Hother Hr Hfirst Hpiece) as [->%Z.ltb_ge ->]. lia.
  Qed.

  Lemma still_one_sink g a b : grandchild more new_up a g -> grandchild more new_up b g ->
    ~ In a (table m' x') -> ~ In b (table m' x') -> a = b.
  Proof.
    assert (Hsink : forall a, count <= a -> grandchild more new_up a g -> ~ In a (table m' x') ->
      exists r, 0 <= r < n /\ live r = true /\ above r = NOBODY /\ new_low r = a /\ up (low r) = g).
    { clear a b. intros a Hlate Hgrand Hnot. pose proof Hgrand as [[Ha _] (_ & _ & Hg)].
      destruct (root_of_node a) as (r & Hr & Hlive & Hnone & <-); [lia|]. exists r.
      destruct (new_grandchild r Hr Hlive) as [_ (_ & _ & Hsame)].
      destruct (Z.eq_dec (above r) NOBODY) as [|Hedge]; [intuition congruence|].
      destruct (Hall r Hr Hnone Hedge) as (k & Hk & <-), Hnot. apply In_table. exists k.
      split; [lia | now apply new_start]. }
    assert (Hmixed : forall a b, a < count <= b -> grandchild more new_up a g ->
      grandchild more new_up b g -> ~ In b (table m' x') -> False).
    { clear a b. intros a b Hab Ha Hb Hnot. apply old_grandchild in Ha as [Hone Htwo]; [|easy].
      destruct (Hsink b) as (r & Hr & Hlive & _ & _ & <-); [easy..|].
      now apply (low_siblings Hgrown r _ Hr Hlive Htwo) in Hone. }
    intros Ha Hb Hnot_a Hnot_b. destruct (Z_lt_dec a count), (Z_lt_dec b count).
    - assert (Hincl : incl (table m x) (table m' x')).
      { intros ? (k & Hk & <-)%In_table. apply In_table. exists k.
        split; [lia | now apply old_ends]. }
      apply (one_sink Hcrossed g); auto; now apply old_grandchild.
    - destruct (Hmixed a b); (easy || lia).
    - destruct (Hmixed b a); (easy || lia).
    - destruct (Hsink a) as (r & Hr & Hlive_r & Hroot_r & <- & Hg), (Hsink b)
        as (s & Hs & Hlive_s & Hroot_s & <- & <-);
        try (easy || lia).
      f_equal. apply Habove; try easy. now apply (same_parent Hgrown).
  Qed.

  Theorem crossed_next : crossed n more new_up new_low m' u' v' x' y'.
  Proof.
    split; [| | | exact still_downhill | exact still_one_sink].
    - intros k Hk. destruct (Z_lt_dec k m).
      + destruct (proj2 Hold k) as (-> & -> & -> & ->), (above_ends Hcrossed k)
          as ([Hu Hv] & Hx & Hy); try lia.
        auto using ancestor_kept.
      + destruct (Hnew k) as (_ & _ & -> & ->), (new_ends k) as [Hends _]; try lia.
        auto using ancestor_self.
    - intros k Hk. destruct (Z_lt_dec k m).
      + destruct (old_ends k) as (-> & -> & Hx & Hy), (cousins Hcrossed k) as (Hother & g & Hboth);
          try lia.
        rewrite !(proj2 (old_nodes Hextended)) by easy. split; [easy|]. exists g.
        now rewrite !old_grandchild.
      + destruct (Hnew k) as (_ & Hother & -> & ->), (new_ends k)
          as ([Hu Hv] & [Hone Htwo] & Hsame & _); try lia.
        rewrite (proj2 (new_node Hextended _ Hu Hone)), (proj2 (new_node Hextended _ Hv Htwo)).
        split; [rewrite (same_low Hgrown); auto|]. exists (up (low (u' k))).
        split; [now apply new_grandchild|].
        apply (same_parent Hgrown) in Hsame as <-; auto using new_grandchild.
    - intros j k Hj Hk. destruct (Z_lt_dec j m), (Z_lt_dec k m).
      + rewrite (proj1 (old_ends j ltac:(lia))), (proj1 (old_ends k ltac:(lia))).
        apply Hcrossed; lia.
      + generalize (old_ends j) (new_start k). lia.
      + generalize (old_ends k) (new_start j). lia.
      + destruct (Hnew j ltac:(lia)) as ((Hu & _ & Hroot & _) & _ & -> & _).
        destruct (Hnew k ltac:(lia)) as ((Hw & _ & Hfirst & _) & _ & -> & _).
        rewrite (node_a_piece Hextended) by (easy || apply new_ends; lia). intro Hpiece.
        apply Honce; [lia..|]. now apply Hleft.
  Qed.
End Level.
