(** located.py's anchored and edges_below: the two graphs that its rules speak of. *)

From Laman Require Export Filling.

Lemma anchored_ok fuel ends k : 3 <= k ->
  gives (py_anchored fuel ends k) (fun whole => forall u v,
    In (u, v) (pairs whole) <-> In (u, v) (pairs ends) \/ 0 <= u < Z.min v 3 /\ v < k).
Proof.
  intro Hk. start py_anchored. pose proof (size_nonneg ends) as Hends.
  (* The anchors before v are joined to the first three, and v to those before u. *)
  pose (joined := fun v u '(whole, at_) => exists listed,
    size whole = 6 * k - 12 + size ends /\ at_ = 2 * size listed /\ filled whole listed /\
    size listed = Z.max (Z.max 0 (v - 1)) (3 * v - 6) + u /\
    forall a b, In (a, b) listed <-> 0 <= a < Z.min b 3 /\ b < v \/ 0 <= a < u /\ b = v).
  loop (fun v => joined v 0).
  - exists []. rewrite size_ints. cbn [In]. repeat split; (easy || lia).
  - intros v [whole0 at0] Hv Hjoined. go. loop (joined v); [easy | |].
    + intros u [whole at_] Hu (listed & Hsize & -> & Hfilled & Hcount & Hlisted).
      pose proof (size_nonneg listed). go. exists (listed ++ [(u, v)]). sizes.
      rewrite size_app. change (size [_]) with 1. split; [easy|]. split; [lia|].
      split; [now apply filled_next|]. split; [lia|].
      intros a b. rewrite in_app_iff, Hlisted. cbn [In]. rewrite pair_equal_spec. lia.
    + intros [whole at_] (listed & Hsize & Hat & Hfilled & Hcount & Hlisted). go.
      exists listed. do 3 (split; [easy|]). split; [lia|]. intros a b. rewrite Hlisted. lia.
  - intros [front at_] (listed & Hsize & Hat & Hfilled & Hcount & Hlisted). go.
    (* Those edges stay, and the first p ends follow them. *)
    loop (fun p whole => size whole = size front /\
      (forall q, q < at_ -> whole @ q = front @ q) /\
      forall q, 0 <= q < p -> whole @ (at_ + q) = ends @ q); [easy || (repeat split; lia) | |].
    + intros p whole Hp (Hsame & Hfront & Hback). go. split; [items|].
      split; intros q Hq; specialize (Hfront q); specialize (Hback q); arrays; cases; try lia.
      f_equal. lia.
    + intros whole (Hsame & Hfront & Hback). go. intros u v.
      enough (Hpairs : pairs whole = listed ++ pairs ends)
        by (rewrite Hpairs, in_app_iff, Hlisted; intuition lia).
      unfold pairs. rewrite (range_app 0 (size listed)), map_app by lia. f_equal.
      * rewrite <- Hfilled at 2. apply map_ext_in. intros i Hi%In_range. unfold edge_at.
        now rewrite !Hfront by lia.
      * unfold range. replace (count_of whole - size listed) with (count_of ends - 0) by lia.
        rewrite !map_map. apply map_ext_in. intros i Hi%in_seq. unfold edge_at.
        rewrite <- !Hback by lia. do 2 f_equal; lia.
Qed.

Lemma edges_below_ok fuel ends bound :
  gives (py_edges_below fuel ends bound) (fun inner => forall u v,
    In (u, v) (pairs inner) <-> In (u, v) (pairs ends) /\ u < bound /\ v < bound).
Proof.
  start py_edges_below.
  pose (kept k := filter (fun '(u, v) => (u <? bound) && (v <? bound))
                         (map (edge_at ends) (range 0 k)) : list edge).
  assert (Hnext : forall k, 0 <= k -> kept (k + 1) = kept k ++
    if (ends @ (2 * k) <? bound) && (ends @ (2 * k + 1) <? bound) then [edge_at ends k] else [])
    by (intros k Hk; unfold kept; now rewrite range_last, map_app, filter_app).
  (* The edges before k that are kept are counted. *)
  loop (fun k count => count = size (kept k)); [easy | |].
  { intros k count Hk ->. rewrite Hnext, size_app by easy.
    go; cbn [andb]; (easy || apply Zplus_0_r_reverse). }
  intros count ->. go.
  (* And now they are filled in. *)
  loop (fun k '(inner, at_) => size inner = 2 * size (kept (count_of ends)) /\
                               at_ = 2 * size (kept k) /\ filled inner (kept k)).
  - split; [rewrite size_ints; unfold size; lia | easy].
  - intros k [inner at_] Hk (Hsize & -> & Hfilled). pose proof (size_nonneg (kept k)).
    rewrite Hnext by easy. go; cbn [andb]; rewrite ?app_nil_r; try easy. sizes.
    rewrite size_app. change (size [_]) with 1.
    split; [easy|]. split; [lia | now apply filled_next].
  - intros [inner at_] (Hsize & _ & Hinner%filled_all); [|easy]. go. intros u v.
    rewrite Hinner. unfold kept. now rewrite filter_In, andb_true_iff, !Z.ltb_lt.
Qed.
