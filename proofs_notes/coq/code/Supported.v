(** supported.py: the rank and the regions of the grounded graph, and the joints that move. *)

From Laman Require Export Stress Regions Slack Grounding Numbers.

(** * The grounded graph *)

Lemma reactions_next held v : 0 <= v < size held ->
  reactions held (range 0 (v + 1)) = reactions held (range 0 v) ++ repeat v (Z.to_nat (held @ v)).
Proof.
  intro Hv. unfold reactions. rewrite range_last, flat_map_app by easy. cbn [flat_map].
  now rewrite app_nil_r, item_lookup.
Qed.

Lemma count_reactions_ok fuel held : is_supports held ->
  gives (py_count_reactions fuel held) (eq (size (reactions held (range 0 (size held))))).
Proof.
  intro Hheld. start py_count_reactions.
  (* The total is that of the joints before v. *)
  apply (wp_items _ (fun v => eq (size (reactions held (range 0 v))))); [easy | | now intros; go].
  intros v total Hv <-. go. rewrite reactions_next, size_app by easy. fold (ints (held @ v) v).
  specialize (Hheld _ (lookup_In NOBODY _ _ Hv)). items.
Qed.

Lemma filled_one whole listed k u v : k = 2 * size listed -> k + 1 < size whole ->
  filled whole listed -> filled (set (set whole k u) (k + 1) v) (listed ++ [(u, v)]).
Proof. intros ->. now apply filled_next. Qed.

Lemma filled_leg whole n joints k v g : k = 2 + 6 * size joints -> g = n + 2 + size joints ->
  k + 5 < size whole -> filled whole (grounded n [] joints) ->
  filled (set (set (set (set (set (set whole k g) (k + 1) n) (k + 2) g) (k + 3) (n + 1))
    (k + 4) v) (k + 5) g) (grounded n [] (joints ++ [v])).
Proof.
  intros Hk Hg Hroom Hfilled.
  replace (grounded n [] (joints ++ [v]))
    with (((grounded n [] joints ++ [(g, n)]) ++ [(g, n + 1)]) ++ [(v, g)])
    by (unfold grounded; now rewrite legs_app, <- Hg, <- !app_assoc, !app_nil_r).
  replace (k + 5) with (k + 4 + 1) by lia. replace (k + 3) with (k + 2 + 1) by lia.
  repeat apply filled_one; rewrite ?size_app, ?size_grounded, ?size_cons; try easy;
    change (size []) with 0; sizes; lia.
Qed.

Lemma filled_rest whole listed ends : size whole = 2 * size listed + size ends ->
  filled whole listed ->
  (forall p, 0 <= p < size ends -> whole @ (2 * size listed + p) = ends @ p) ->
  pairs whole = listed ++ pairs ends.
Proof.
  intros Hsize Hfilled Hcopied. pose proof (size_nonneg listed). pose proof (size_nonneg ends).
  unfold pairs. rewrite (range_app 0 (size listed)), map_app, Hfilled by lia. f_equal.
  unfold range. replace (count_of whole - size listed) with (count_of ends - 0) by lia.
  rewrite !map_map. apply map_ext_in. intros k Hk%in_seq. unfold edge_at.
  rewrite <- !Hcopied by lia. do 2 f_equal; lia.
Qed.

Lemma grounded_ok fuel n ends held : is_supports held -> size held = n ->
  gives (py_grounded fuel n ends held) (fun whole =>
    pairs whole = grounded n (pairs ends) (reactions held (range 0 n))).
Proof.
  intros Hheld Hn. start py_grounded. call count_reactions_ok. rewrite Hn. intros total Htotal.
  pose proof (size_nonneg (reactions held (range 0 n))). pose proof (size_nonneg ends). go.
  pose (written joints whole k := size whole = 2 + 6 * total + size ends /\
    k = 2 + 6 * size joints /\ filled whole (grounded n [] joints)).
  (* The reactions of the joints before v are written. *)
  loop (fun v '(whole, k, ground) => written (reactions held (range 0 v)) whole k /\
                                     ground = n + 2 + size (reactions held (range 0 v))).
  - split; [|cbn; lia]. split; [items|]. split; [easy|]. apply (filled_one _ [] 0); (easy || items).
  - intros v [[whole0 k0] ground] Hv [Hwritten Hground]. go.
    specialize (Hheld _ (lookup_In NOBODY held v ltac:(lia))). rewrite reactions_next by lia.
    set (before := reactions held (range 0 v)) in *. pose proof (size_nonneg before).
    (* So are those of v, before the vertex g. *)
    loop (fun g '(whole, k) => written (before ++ ints (g - ground) v) whole k).
    + now rewrite Z.sub_diag, app_nil_r.
    + intros g [whole k] Hg (Hsize & Hk & Hfilled).
      pose proof (size_app before (ints (g - ground) v)). sizes. go. unfold ints.
      replace (Z.to_nat (g + 1 - ground)) with (Z.to_nat (g - ground) + 1)%nat by lia.
      rewrite repeat_app, app_assoc. fold (ints (g - ground) v). cbn [repeat]. sizes.
      split; [items|]. split; [rewrite size_app; change (size [v]) with 1; lia|].
      apply filled_leg; (easy || lia).
    + intros [whole k]. rewrite Z.add_simpl_l. intro Hnow. go. split; [easy|].
      fold (ints (held @ v) v). rewrite size_app. items.
  - intros [[whole0 k] ground] [(Hsize0 & Hk & Hfilled) _]. go.
    set (first := grounded n [] (reactions held (range 0 n))) in *.
    assert (Hfirst : k = 2 * size first)
      by (unfold first; rewrite size_grounded; change (size []) with 0; lia).
    (* The first p ends of the bars follow them. *)
    loop (fun p whole => size whole = size whole0 /\ filled whole first /\
                         forall q, 0 <= q < p -> whole @ (k + q) = ends @ q).
    + repeat split; (easy || lia).
    + intros p whole Hp (Hsize & Hkept & Hcopied). go. split; [items|]. split.
      * unfold filled. rewrite <- Hkept at 2. apply map_ext_in. intros i Hi%In_range.
        unfold edge_at. arrays. cases; (easy || lia).
      * intros q Hq. specialize (Hcopied q). arrays. cases; [f_equal|]; lia.
    + intros whole (Hsize & Hkept & Hcopied). go. rewrite Hfirst in Hcopied.
      rewrite (filled_rest whole first ends); [|lia | easy..].
      unfold first, grounded. now rewrite app_nil_r.
Qed.

(** * The joints that move *)

Section Supported.
  Variable flat : py_FlatCertificate.
  Notation kind := (py_FlatCertificate'kind flat).
  Notation rank := (py_FlatCertificate'rank flat).
  Notation cross := (py_FlatCertificate'cross_edges flat).
  Notation basis := (mapped cross (py_FlatCertificate'basis flat)).
  Notation cover := (py_FlatCertificate'cover flat).
  Notation listed := (py_FlatCertificate'regions flat).
  Notation regions := (rows listed (rows_in listed)).
  Notation moving := (py_FlatCertificate'moving flat).

  (** The edges are well owned, and the arrays count them. *)
  Definition tallied (turn all ahead : list Z) (B : list edge) : Prop :=
    well_owned B (lookup NOBODY turn) /\ forall u, turn @ u <> NOBODY ->
      all @ u = how_many (owned u) B /\ ahead @ u = how_many (onward (lookup NOBODY turn) u) B.

  Lemma tallied_next turn all ahead B u v more further : tallied turn all ahead B ->
    (turn @ u = NOBODY -> turn @ v = NOBODY) ->
    (turn @ u <> NOBODY -> more @ u <= 2 /\ further @ u <= 1) ->
    (forall w, turn @ w <> NOBODY -> more @ w = all @ w + Z.b2z (u =? w) /\
       further @ w = ahead @ w + Z.b2z ((u =? w) && negb (in_range (turn @ u) (turn @ v)))) ->
    tallied turn more further (B ++ [(u, v)]).
  Proof.
    intros [[Hfew Hstill] Hcounts] Hfixed Hroom Hadded.
    assert (Hnow : forall w, turn @ w <> NOBODY -> more @ w = how_many (owned w) (B ++ [(u, v)]) /\
              further @ w = how_many (onward (lookup NOBODY turn) w) (B ++ [(u, v)])).
    { intros w Hw. destruct (Hadded w Hw) as [-> ->], (Hcounts w Hw) as [-> ->].
      now rewrite !how_many_app, !how_many_cons, !Z.add_0_r. }
    split; [split | easy].
    - intros w Hw. specialize (Hfew w Hw). specialize (Hcounts w Hw). specialize (Hadded w Hw).
      specialize (Hnow w Hw). cases; subst; cbn [Z.b2z andb] in *; lia.
    - intros x y [Hedge|[[= <- <-]|[]]]%in_app_or; eauto.
  Qed.

  Lemma slack_rule_ok fuel total turn : is_graph total basis ->
    accepts_only (py_slack_rule fuel flat turn) (well_owned basis (lookup NOBODY turn)).
  Proof.
    intros [_ Hgraph]. start py_slack_rule.
    (* The first k edges are tallied. *)
    apply (wp_range _ (fun k '(all, ahead) => tallied turn all ahead (mapped cross k))).
    - split; [now split|]. intros u Hu. destruct (lookup_cases NOBODY turn u); [|tauto].
      now rewrite lookup_ints by lia.
    - intros k [all ahead] Hk Htallied.
      destruct (Hgraph (cross_u cross k) (cross_v cross k)) as (Hu & Hv & _).
      { apply in_map_iff. exists k. now rewrite In_range. }
      replace (mapped cross (k + 1)) with (mapped cross k ++ [(cross_u cross k, cross_v cross k)])
        by (unfold mapped; now rewrite range_last, map_app).
      unfold cross_u, cross_v in *. go; apply (tallied_next _ _ _ _ _ _ _ _ Htallied); try lia;
        intros w Hw; unfold in_range; arrays; cases; subst; try congruence;
        repeat match goal with |- context [Z.b2z ?test] => decide_test test end; cbn; lia.
    - intros [all ahead] [Howned _]. go. unfold mapped in *.
      destruct (Z.max_spec 0 (py_FlatCertificate'basis flat)) as [[_ Hmax]|[Hnone Hmax]];
        rewrite Hmax in Howned; [easy | now rewrite range_empty].
  Qed.

  Lemma moving_rule_ok fuel n total : n <= total -> is_graph total basis -> sparse total basis ->
    0 < rows_in cover -> (forall s, 0 <= s < rows_in cover -> vertex_set total (row cover s)) ->
    accepts_only (py_moving_rule fuel n total flat)
      (all_within n moving /\ NoDup moving /\ has_slack total basis (fun v => In v moving) /\
       forall v, 0 <= v < total -> ~ In v moving -> In v (row cover 0)).
  Proof.
    intros Hn Hgraph Hsparse Hsome Hsets. start py_moving_rule.
    call first_stranger_ok. intros i Hwithin. go. specialize (Hwithin ltac:(easy)).
    call first_repeat_ok; [intros k Hk%Hwithin; lia|]. intros [twice turn] Hturns. go.
    destruct Hturns as [_ Hturns]; [easy|].
    assert (Hmoves : forall v, In v moving <-> turn @ v <> NOBODY).
    { intro v. rewrite In_array. destruct Hturns as [Hturn Hmover].
      split; [intros (k & Hk & <-); rewrite Hturn; lia | eauto]. }
    call (mark_members_ok total); [lia|]. intros [[] fixed] Hfixed. go.
    (* Each vertex so far moves, or has the mark of the first set. *)
    apply (wp_each _ (fun v => turn @ v = NOBODY -> fixed @ v = 1)); [intros v Hv; now go|].
    intro Hmarked. go. rule slack_rule_ok as Howned.
    split; [easy|]. split; [now apply (places_distinct _ turn)|]. split.
    - intros X a b v. rewrite !Hmoves.
      apply (owners_leave_slack _ _ _ _ _ Hgraph (proj2 Hturns)); easy.
    - intros v Hv. rewrite Hmoves. specialize (Hmarked v Hv).
      destruct (Hfixed v) as [Hunmarked|[_ Hin]]; [|easy]. rewrite lookup_ints in Hunmarked; lia.
  Qed.

  (** * The whole rule *)

  Section Whole.
    Variables (n : Z) (joints : list Z) (edges : list edge).
    Notation total := (n + 2 + size joints).
    Notation whole := (grounded n edges joints).

    Definition moving_shown : Prop := all_within n moving /\ NoDup moving /\
      forall v, 0 <= v < n -> In v moving <-> ~ fixed_to total whole n (n + 1) v.

    Definition regions_shown : Prop := (forall X, In X regions -> vertex_set total X) /\
      (forall u v rest, Permutation ((u, v) :: rest) whole ->
         has_rank total rest rank <-> together regions u v) /\
      rank - cover_sum regions = how_many (outside regions) whole.

    Lemma moving_joints fuel : 1 <= n -> is_graph total whole -> lists_basis total whole flat ->
      is_cover total whole (rows cover (rows_in cover)) ->
      cover_sum (rows cover (rows_in cover)) = rank ->
      accepts_only (py_moving_rule fuel n total flat) (has_rank total whole rank /\ moving_shown).
    Proof.
      intros Hn Hgraph Hbasis Hcover Hsum. pose proof (size_nonneg joints).
      assert (Hrank : has_rank total whole rank).
      { apply rank_between; [now apply basis_rank_at_least|]. rewrite <- Hsum.
        now apply rank_at_most_cover. }
      destruct Hbasis as (B & Hpart & Hsparse & Hsize & Hsame).
      destruct (proj2 Hcover n (n + 1) (in_eq _ _)) as (? & (s & _ & Hs%In_below)%in_map_iff & _).
      eapply gives_weaken; [apply moving_rule_ok; try lia|].
      - eauto using is_graph_same_edges, is_graph_part.
      - now apply (sparse_same_edges _ B); [apply Permutation_sym|].
      - intros r Hr. now apply Hcover, in_map, In_below.
      - intros verdict Hshown (Hwithin & Hdistinct & Hslack & Hfirst)%Hshown.
        do 3 (split; [easy|]). intros v Hv.
        assert (Hground : forall g, n <= g -> ~ In g moving)
          by (intros g Hg (k & Hk%Hwithin & Hit)%In_array; lia).
        split.
        + intros Hmoves Hfixed.
          destruct (fixed_is_tight total rank n (n + 1) v whole Hgraph Hrank B)
            as (X & [_ Htight] & Ha & Hb & HXv); [now left | (easy || lia).. |].
          rewrite <- (edges_in_same_edges _ _ X Hsame) in Htight. revert Htight.
          apply Z.lt_neq, (Hslack X n (n + 1) v); try apply two_vertices; try apply Hground;
            (easy || lia).
        + intro Hloose. destruct (in_dec Z.eq_dec v moving) as [|Hstill]; [easy|]. destruct Hloose.
          apply (fixed_in_a_set _ _ _ _ _ _ Hrank _ (row cover 0) Hcover Hsum);
            [apply in_map, In_below | apply Hfirst; auto with zarith..]; lia.
    Qed.
  End Whole.

  Lemma supported_rule_ok fuel n ends held :
    is_graph n (pairs ends) -> is_supports held -> size held = n ->
    let joints := reactions held (range 0 n) in
    accepts_only (py_supported_rule fuel n ends held flat)
      (has_rank (n + 2 + size joints) (grounded n (pairs ends) joints) rank /\
       moving_shown n joints (pairs ends) /\
       (kind <> SUPPORTED -> regions_shown n joints (pairs ends))).
  Proof.
    intros Hgraph Hheld Hn joints. pose proof (proj1 Hgraph) as Hsome.
    apply (is_graph_grounded _ _ joints) in Hgraph; [|now intros v Hv%reaction_has_joint%In_range].
    start py_supported_rule. call grounded_ok. fold joints. intros whole Hwhole. go.
    call count_reactions_ok. rewrite Hn. fold joints. intros ? <-. go.
    pose proof Hgraph as Hwhole_graph. rewrite <- Hwhole in Hwhole_graph.
    pose proof (graph_ends _ _ Hwhole_graph) as Hends.
    rule rank_at_most_ok as [Hcover Hsum]; rewrite Hwhole in Hcover.
    - rule rank_at_least_ok as [_ Hbasis]. rewrite Hwhole in Hbasis.
      rule moving_joints as Hshown. tauto.
    - call stress_rule_ok. rewrite Hwhole. intros [v after] Hstress. go.
      destruct Hstress as (_ & Hbasis & _ & Hsets & Hstressed & -> & Hbridges); [easy|].
      rule moving_joints as Hshown. unfold regions_shown. tauto.
  Qed.
End Supported.
