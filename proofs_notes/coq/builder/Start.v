(** start plants the two forests, and makes the root and its two children. *)

From Laman Require Export Level Plant Grandchildren.

Section Planted.
  Context {n given F count} (Hplanted : planted n given F) (Hforest : is_forest n given count).

  Lemma roots_counted : number_of n (fun i => parent F i =? NOBODY) = count.
  Proof.
    destruct Hplanted as [[up Hsound] Hgiven _ _], Hforest as [<- _].
    rewrite <- (number_renamed n _ (fun v => number F v) (fun i => vertex F i))
      by (intro; apply Hsound).
    apply number_ext. intros v Hv. rewrite <- Hgiven by easy. generalize (upper_cases Hsound v Hv).
    lia.
  Qed.

  Lemma planted_edges : forest_edges n (upper F) = forest_edges n given /\
    trees n (upper F) = count.
  Proof.
    pose proof (planted_parents _ _ _ Hplanted) as Hgiven. split.
    - unfold forest_edges. rewrite (filter_ext_in _ (fun v => negb (given v =? NOBODY))).
      + apply map_ext_in. now intros v [->%In_range%Hgiven _]%filter_In.
      + now intros v ->%In_range%Hgiven.
    - rewrite <- (proj1 Hforest). apply number_ext. now intros v ->%Hgiven.
  Qed.

  Lemma few_roots l : NoDup l -> Forall (fun r => 0 <= r < n /\ parent F r = NOBODY) l ->
    size l <= count.
  Proof.
    intros Hdistinct Hall. rewrite <- roots_counted. apply number_at_least; [easy|].
    intros r Hr. rewrite Z.eqb_eq. revert r Hr. now apply Forall_forall.
  Qed.

  Hypothesis Hn : 0 < n.
  Let Hfirst := planted_trees _ _ _ Hplanted 0 (conj (Z.le_refl 0) Hn) (first_root _ _ _ Hplanted).

  Lemma one_tree : count = 1 -> weight F 0 = n /\ forall v, 0 <= v < n -> name F v = 0.
  Proof.
    intro Hone. destruct Hfirst as (Hweight & Hnext & Htree).
    pose proof Hplanted as [[up Hsound] _ Hroot _]. cbn [Z.add] in *.
    assert (Hall : weight F 0 = n).
    { destruct (Z_lt_dec (weight F 0) n); [|lia].
      enough (size [0; weight F 0] <= count) by (cbn in *; lia).
      apply few_roots; repeat constructor; cbn [In]; lia. }
    split; [easy|]. intros v [Hi _]%(vertex_of_number Hsound). apply Htree; lia.
  Qed.

  Lemma two_trees : count = 2 -> let second := weight F 0 in
    0 < second < n /\ second + weight F second = n /\
    incl [0; second] (table n (name F)) /\
    forall v, 0 <= v < n -> name F v = 0 \/ name F v = second.
  Proof.
    intros Htwo second. destruct Hfirst as (Hweight & Hnext & Htree).
    pose proof Hplanted as [[up Hsound] _ Hroot Htrees].
    cbn [Z.add] in *. fold second in Hweight, Hnext, Htree. clearbody second.
    assert (Hmore : second < n).
    { destruct (Z_lt_dec second n); [easy|]. pose proof roots_counted as Hcount.
      rewrite (number_one n _ 0) in Hcount; [lia.. |]. intros i Hi. rewrite Z.eqb_eq.
      split; [|now intros ->]. intro Htop. apply (one_top Hsound); try easy.
      rewrite !(fun i Hi => proj2 (Htree i Hi)); lia. }
    destruct (Htrees second) as (Hrest & Hthird & Hother); [lia..|].
    assert (Hall : second + weight F second = n).
    { destruct (Z_lt_dec (second + weight F second) n); [|lia].
      enough (size [0; second; second + weight F second] <= count) by (cbn in *; lia).
      apply few_roots; repeat constructor; cbn [In]; lia. }
    parts.
    - intros t [<-|[<-|[]]]; apply (names_in_use Hsound); lia.
    - intros v [Hi _]%(vertex_of_number Hsound). unfold name. rewrite Htree, Hother by easy. lia.
  Qed.
End Planted.

(** The root's children are the trees [smaller] and [larger], which are the nodes 1 and 2. *)
Section First.
  Variables (n smaller larger a b : Z) (outer inner up : Z -> Z).
  Hypothesis Houter : forall v, 0 <= v < n -> outer v = 0.
  Hypothesis Hinner : forall v, 0 <= v < n -> inner v = smaller \/ inner v = larger.
  Hypothesis Hboth : smaller <> larger /\ 0 <= a < n /\ 0 <= b < n /\ inner a = smaller /\
    inner b = larger.

  Lemma first_queued : class_size n inner a <= class_size n inner b ->
    queued n outer inner [0] [smaller].
  Proof.
    intro Hless. assert (Hwithin : forall v w, 0 <= v < n -> 0 <= w < n -> inner v = inner w ->
      outer v = outer w)
      by (intros; now rewrite !Houter).
    split; [split; [easy|..]|..]; try (split; [now repeat constructor | intros t [<-|[]];
      apply In_table; exists a; parts; now apply Houter]).
    - intros v Hv. rewrite Houter by easy. split; [intros _ | easy].
      destruct (Hinner v Hv); [exists b | exists a]; rewrite Houter; lia.
    - intros v w Hv _. now rewrite Houter.
    - intros v Hv [Hsame|[]]. replace (inner v) with (inner a) by lia.
      rewrite (Houter v), <- (Houter a) by easy.
      generalize (two_children n outer inner Hwithin a b). rewrite (Houter a), (Houter b) by easy.
      lia.
    - intros v w Hv%Hinner Hw%Hinner _. cbn [In]. lia.
  Qed.

  Hypothesis Hup : up 0 = NOBODY /\ up 1 = 0 /\ up 2 = 0.
  Definition first_low (v : Z) : Z := if inner v =? smaller then 1 else 2.

  Lemma first_children c p : child 3 up c p <-> p = 0 /\ (c = 1 \/ c = 2).
  Proof.
    unfold child. split; [intros Hc; assert (c = 0 \/ c = 1 \/ c = 2) as [->|[->| ->]] |
      intros [-> [->| ->]]]; lia.
  Qed.

  Lemma first_grown : grown n 3 up first_low outer inner (fun v => mem (outer v) [0]).
  Proof.
    assert (Hleaf : forall c, is_leaf 3 up c <-> c = 1 \/ c = 2).
    { intro c. unfold is_leaf. setoid_rewrite first_children.
      split; [intros [Hc Hnone]; specialize (Hnone 1) | split; intros]; lia. }
    unfold first_low. split; [easy|..].
    - intros c Hc. assert (c = 1 \/ c = 2) as [->| ->]; lia.
    - intro c. rewrite Hleaf. split; [intros [->| ->]; [exists a | exists b] | intros (v & _ & <-)];
        cases; lia.
    - intros v w Hv%Hinner Hw%Hinner. cases; lia.
    - intros v w Hv Hw _ _. rewrite !Houter by easy. cases; lia.
    - intros v c _ _ [_ Hc]%first_children. now apply Hleaf.
    - intros c p [-> Hc]%first_children. setoid_rewrite first_children.
      split; [intro Honly; generalize (Honly 1) (Honly 2); lia|]. intros (v & Hv & Hdone & _).
      now rewrite Houter in Hdone.
  Qed.

  Lemma first_crossed u v x y : crossed n 3 up first_low 0 u v x y.
  Proof.
    split; try (intros; lia); [exists (fun _ => 0); lia|].
    intros g c d [[Hone _]%first_children [_ Htwo]%first_children]. lia.
  Qed.
End First.

Lemma children_few n (up : Z -> Z) :
  0 <= n -> sum_below n (fun i => number_of n (fun j => up j =? i)) <= n.
Proof.
  intro Hn. transitivity (sum_below n (fun j => if mem (up j) (range 0 n) then 1 else 0)).
  - rewrite <- sum_by_class by apply NoDup_range. apply sum_le. intros i _. unfold number_of.
    now rewrite <- sum_counts.
  - etransitivity; [apply (sum_below_le _ _ (fun _ => 1)); intros; now destruct mem|].
    unfold sum_below. rewrite sum_constant, size_range. lia.
Qed.

(** A vertex costs 12 steps to scan, and 5 more for each edge below it. *)
Lemma load_exists {n up_red up_black red black} : 0 <= n -> sound n up_red red ->
  sound n up_black black ->
  exists load, bears n load up_red red /\ bears n load up_black black /\ sum_below n load <= 22 * n.
Proof.
  intros Hn Hred Hblack. pose (below (up : Z -> Z) i := number_of n (fun j => up j =? i)).
  assert (Hsome : forall up i, 0 <= below up i) by (intros; apply number_bounds).
  exists (fun v => 12 + 5 * (below up_red (number red v) + below up_black (number black v))). parts.
  - intros i [_ ->]%(number_of_vertex Hred).
    specialize (Hsome up_black (number black (vertex red i))). unfold below in *. lia.
  - intros i [_ ->]%(number_of_vertex Hblack).
    specialize (Hsome up_red (number red (vertex black i))). unfold below in *. lia.
  - generalize (children_few n up_red Hn) (children_few n up_black Hn).
    fold (below up_red) (below up_black).
    rewrite <- (sum_renamed n (below up_red) (fun v => number red v) (fun i => vertex red i))
      by (intro; apply Hred).
    rewrite <- (sum_renamed n (below up_black) (fun v => number black v) (fun i => vertex black i))
      by (intro; apply Hblack).
    unfold sum_below. rewrite sum_plus, sum_times, sum_plus, sum_constant, size_range. lia.
Qed.

Definition new_colour n := new_Colour (blank n) (ints n NOBODY) (ints n NOBODY) (ints n NOBODY).
Definition new_levels n := let none := ints (2 * n - 3) NOBODY in
  new_Levels (new_Hierarchy (ints (3 * n - 1) NOBODY) (ints n NOBODY) none none none none)
    1 0 [] [].

Lemma new_colour_ok fuel n : 0 <= n ->
  takes (py_Colour'__init__ fuel n)
    (fun colour steps => colour = new_colour n /\ steps = 12 * n + 1).
Proof. intro. enter py_Colour'__init__. exec. invoke new_forest_ok. intros ? ? [-> ->]. exec. parts.
Qed.

Lemma new_levels_ok fuel n : 2 <= n ->
  takes (py_Levels'__init__ fuel n)
    (fun levels steps => levels = new_levels n /\ steps = 12 * n - 12).
Proof.
  intro. enter py_Levels'__init__. exec.
  apply (cwp_call _ _ (fun H steps => H = hierarchy (new_levels n) /\ steps = 12 * n - 13)).
  - enter py_Hierarchy'__init__. exec. parts.
  - intros ? ? [-> ->]. exec. parts.
Qed.

Lemma start_ok fuel n edges red black : 2 <= n -> two_forests n edges red black ->
  takes (py_start fuel (new_levels n) (new_Forests n (table n red) (table n black))
      (new_colour n) (new_colour n))
    (fun '(_, levels, own, other) steps => exists load, level n edges load own other levels /\
      sum_below n load <= 22 * n /\ py_Levels'nodes levels = 3 /\ steps <= 79 * n + 20).
Proof.
  intros Hn (Hred & Hblack & Hedges). enter py_start. unfold new_colour, new_levels. exec.
  invoke plant_ok; [lia|]. intros [[] R] red_steps [HR Hred_steps]. exec.
  invoke plant_ok; [lia|]. intros [[] B] black_steps [HB Hblack_steps]. exec.
  destruct (planted_sound _ _ _ HR) as [up_red Hsound_red], (planted_sound _ _ _ HB)
    as [up_black Hsound_black].
  assert (Hsizes : size (py_SplittingForest'number R) = n /\ size (py_SplittingForest'number B) =
    n /\
    size (py_SplittingForest'size R) = n /\ size (py_SplittingForest'size B) = n)
    by (generalize (has_sizes Hsound_red) (has_sizes Hsound_black); lia).
  (* The vertices before w know their twins. *)
  apply (cwp_range _ (fun w '(own, other) now => exists to_black to_red,
    own = new_Colour R to_black (ints n NOBODY) (ints n NOBODY) /\
    other = new_Colour B to_red (ints n NOBODY) (ints n NOBODY) /\
    (size to_black = n /\ size to_red = n /\ now <= 74 * n + 6 + 5 * w) /\
    forall v, 0 <= v < w ->
      to_black @ (number R v) = number B v /\ to_red @ (number B v) = number R v)); [lia | | |].
  { do 2 eexists. do 2 (split; [reflexivity|]). parts. }
  { intros w [own other] now Hw (to_black & to_red & -> & -> & Hnow & Htwins).
    pose proof (vertex_of_number Hsound_red w Hw). pose proof (vertex_of_number Hsound_black w Hw).
    exec.
    do 2 eexists. do 2 (split; [reflexivity|]). parts. intros v Hv. arrays.
    destruct (Z.eq_dec v w) as [->|]; [now rewrite !Z.eqb_refl|].
    destruct (vertex_of_number Hsound_red v), (vertex_of_number Hsound_black v), (Htwins v);
      try lia.
    cases; split; congruence || intuition congruence. }
  intros [own other] now (to_black & to_red & -> & -> & Hnow & Htwins).
  destruct (one_tree HR Hred ltac:(lia) eq_refl) as [Hall Houter].
  destruct (two_trees HB Hblack ltac:(lia) eq_refl) as (Hsecond & Hrest & Hnames & Hinner).
  ahead. apply (cwp_weaken _ (fun holds later => holds = true /\ later = now + 3)); [exec; lia|].
  intros ? ? [-> ->]. ahead.
  apply (cwp_weaken _ (fun '(smaller, larger) later => later = now + 5 /\
    weight B smaller <= weight B larger /\
    (smaller = 0 /\ larger = weight B 0 \/ smaller = weight B 0 /\ larger = 0))); [exec; lia|].
  intros [smaller larger] ? (-> & Hless & Hwhich).
  assert (Hboth : incl [smaller; larger] (table n (name B)))
    by (intros t Ht; apply Hnames; cbn [In] in *; lia).
  destruct (proj1 (In_table _ _ _) (Hboth smaller ltac:(now left))) as (a & Ha & Hname_a).
  destruct (proj1 (In_table _ _ _) (Hboth larger ltac:(right; now left))) as (b & Hb & Hname_b).
  assert (Heither : forall v, 0 <= v < n -> name B v = smaller \/ name B v = larger)
    by (intros v Hv%Hinner; lia).
  assert (Hrange : 0 <= smaller < n /\ 0 <= larger < n /\ smaller <> larger) by lia. clear Hwhich.
  do 2 (exec; invoke add_node_ok; [in_bounds|]; intros ? ? [-> ->]). exec.
  destruct (load_exists (n := n) ltac:(lia) Hsound_red Hsound_black)
    as (load & Hbears_red & Hbears_black & Hload).
  exists load. parts. destruct (planted_edges HR Hred) as [Hred_edges _], (planted_edges HB Hblack)
    as [Hblack_edges Htrees].
  split; cbv zeta; fields; cbn [app]; try solve [in_bounds].
  - split; fields; [eauto | in_bounds |]. intros i [Hv Hi]%(number_of_vertex Hsound_red).
    rewrite <- Hi at 1. now apply Htwins.
  - split; fields; [eauto | in_bounds |]. intros i [Hv Hi]%(number_of_vertex Hsound_black).
    rewrite <- Hi at 1. now apply Htwins.
  - apply (first_queued n smaller larger a b); try easy.
    now rewrite <- !(weight_of_name Hsound_black), Hname_a, Hname_b.
  - intros. apply lookup_ints. auto.
  - exists (first_low smaller (name B)). split; [|split].
    + intros v Hv. rewrite Houter by easy. unfold first_low. cbn [mem existsb Z.eqb orb].
      specialize (Heither v Hv).
      arrays. cases; lia.
    + apply (first_grown n smaller larger a b); try easy. now arrays.
    + eapply first_crossed. now arrays.
  - now rewrite Hred_edges, Hblack_edges.
  - rewrite Htrees. cbn. lia.
Qed.
