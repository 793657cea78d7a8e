(** located.py's located_rule: the first `located` vertices are just those that are located. *)

From Laman Require Export Anchored AnchoredEdges Basis GloballyRigid.

Lemma outside_rule_ok fuel n cover region :
  let sets := rows cover (rows_in cover) in (forall Y, In Y sets -> vertex_set n Y) ->
  accepts_only (py_outside_rule fuel cover region)
    (forall Y, In Y sets -> incl [0; 1; 2] Y -> forall v, In v Y -> v < region).
Proof.
  intros sets Hsets. start py_outside_rule.
  (* Each set so far lacks one of the three, or lies within the region. *)
  apply (wp_each _ (fun s => how_many (fun v => v <? 3) (row cover s) = 3 ->
                             forall v, In v (row cover s) -> v < region)).
  - intros s Hs. go.
    pose (before i := map (wrapped (py_Rows'entries cover)) (range (start_in cover s) i)).
    destruct (Hsets (row cover s)) as (_ & _ & Htwo); [now apply in_map, In_below|].
    rewrite size_row in Htwo.
    (* Of the entries before i, `anchors` are below 3, and none is above `last`. *)
    loop (fun i '(anchors, last) => anchors = how_many (fun v => v <? 3) (before i) /\
                                    forall v, In v (before i) -> v <= last).
    + unfold before. now rewrite range_empty.
    + intros i [anchors last] Hi [-> Hlast]. unfold before in *.
      rewrite range_last, map_app, how_many_app by easy. cbn [map]. rewrite how_many_cons.
      change (how_many _ []) with 0.
      go; (split; [cbn [Z.b2z]; lia|]); intros v [Hv%Hlast|[<-|[]]]%in_app_or; lia.
    + intros [anchors last] [Hanchors Hlast]. change (before _) with (row cover s) in *.
      go; intros Hthree v Hv%Hlast; lia.
  - intro Hall. go. intros Y HY Hthree. destruct (Hsets Y HY) as (Hdistinct & Hwithin & _).
    apply in_map_iff in HY as (s & <- & Hs%In_below). apply Hall; [easy|].
    change 3 with (size [0; 1; 2]) at 2.
    apply size_permuted, NoDup_Permutation; [now apply NoDup_filter | apply (NoDup_range 0 3)|].
    intro v. rewrite filter_In, Z.ltb_lt. split; [intros [Hv%Hwithin Hless]; cbn [In]; lia|].
    intro Hv. split; [auto | cbn [In] in Hv; lia].
Qed.

Section Gates.
  Variables (count : Z) (gates : py_Rows).
  (** The gates of v are [gate 0 v] and [gate 1 v]. *)
  Definition gate (i v : Z) : Z := wrapped (py_Rows'entries gates) (start_in gates (v - count) + i).
  Notation behind_gates := (behind_gates count (gate 0) (gate 1)).

  Lemma keeps_within_ok fuel u v : count <= v ->
    gives (py_keeps_within fuel gates count u v) (fun keeps => keeps = true -> behind_gates u v).
  Proof.
    intro Hv. unfold Anchored.behind_gates, gate. rewrite !Z.add_0_r. start py_keeps_within; lia.
  Qed.

  Lemma gates_rule_ok fuel inner : 0 <= count ->
    accepts_only (py_gates_rule fuel inner count gates)
      ((forall i v, gate i v < count) /\ forall u v, In (u, v) (pairs inner) ->
         count <= Z.max u v -> behind_gates (Z.min u v) (Z.max u v)).
  Proof.
    intro Hcount. start py_gates_rule. call first_stranger_ok. intros stranger Hentries. go.
    (* The widths do not matter here: a vertex's gates are the two entries that the rule reads. *)
    apply (wp_each _ (fun _ => True)); [intros r Hr; go; now widths|]. intros _. go.
    (* Each edge so far keeps within the gates. *)
    apply (wp_each _ (fun k => count <= high inner k -> behind_gates (low inner k) (high inner k))).
    - intros k Hk. unfold low, high. go; [|lia].
      call keeps_within_ok. intros keeps Hkeeps. go. auto.
    - intro Hall. go. split.
      + intros i v. unfold gate, wrapped. set (at_ := if _ : bool then _ else _).
        destruct (lookup_cases NOBODY (py_Rows'entries gates) at_) as [[Hat _]|[_ ->]]; [|lia].
        now apply Hentries.
      + intros u v (k & [<- <-]%pair_equal_spec & Hk)%In_pairs. now apply Hall.
  Qed.
End Gates.

(** So many different vertices below that bound are all of them. *)
Lemma first_vertices anchors : all_within (size anchors) anchors -> NoDup anchors ->
  forall u, In u anchors <-> 0 <= u < size anchors.
Proof.
  intros Hwithin Hdistinct u. rewrite <- In_range.
  assert (Hincl : incl anchors (range 0 (size anchors)))
    by (intros v (i & Hi & <-)%In_array; now apply In_range, Hwithin).
  split; [apply Hincl | apply NoDup_length_incl; [easy | | easy]].
  pose proof (size_range 0 (size anchors)). unfold size in *. lia.
Qed.

Lemma located_rule_ok fuel n ends anchors flat : is_graph n (pairs ends) -> 3 <= size anchors ->
  let count := py_FlatCertificate'located flat in
  accepts_only (py_located_rule fuel n ends anchors flat)
    (size anchors <= count <= n /\
     forall v, 0 <= v < n -> located n (pairs ends) anchors v <-> v < count).
Proof.
  intros Hgraph Hthree count. start py_located_rule. fold count.
  call first_stranger_ok. intros stranger Hwithin. go. specialize (Hwithin ltac:(easy)).
  call first_repeat_ok. intros [twice seen] Hseen. go.
  destruct Hseen as [_ Hdistinct%places_distinct]; [easy|].
  pose proof (first_vertices anchors Hwithin Hdistinct) as Hanchors.
  set (region := count + _ - 1) in *.
  assert (Horder : 3 <= size anchors <= count /\ count <= region <= n) by lia.
  call anchored_ok. intros whole Hwhole. go. call edges_below_ok. intros inner Hinner. go.
  pose proof (whole_graph _ _ _ _ _ _ Hgraph Horder Hwhole) as Hends%graph_ends.
  pose proof (inner_graph _ _ _ _ _ _ _ Hgraph Horder Hwhole Hinner) as Hinner_graph.
  rule rank_at_least_ok as [_ Hrank%basis_rank_at_least].
  rule rank_at_most_ok as [Hcover Hsum].
  rewrite <- Hsum in Hrank. rule (outside_rule_ok fuel n) as Houtside; [apply Hcover|].
  call gates_rule_ok; [lia|]. intros verdict Hgates.
  (* The gates settle the later vertices, whether or not there are circuits and fans to check. *)
  assert (Honly : verdict = NoFault -> forall v, located n (pairs ends) anchors v -> v < count).
  { intros [Hless Hbehind]%Hgates v Hv. apply Z.nle_gt. intro Hlater. revert Hv.
    eapply (gates_cut_off n _ count region _ _ _ anchors Hgraph Horder); eauto. }
  go.
  - split; [lia|]. intros v Hv. split; [now apply Honly|]. left. apply Hanchors. lia.
  - rule one_region_rule_ok as (first & [_ _ Hdrawn _ Hknit] & Hlast & _ & Hall).
    rule fan_rule_ok as Hfans; [lia | now apply graph_ends|].
    split; [lia|]. intros v Hv. split; [now apply Honly|]. intro Hless.
    eapply fans_locate; eauto; [|lia]. apply (knit_incl _ _ _ _ _ _ _ _ Hall), Hknit. lia.
Qed.
