(** add_grandchildren makes a node of each piece, or finds one that is all of its parent. *)

From Laman Require Export Vertices Largest.

Lemma add_node_ok fuel parents leaves us vs xs ys count m waiting scanned p :
  0 <= count < size parents ->
  takes (py_Levels'add_node fuel
      (new_Levels (new_Hierarchy parents leaves us vs xs ys) count m waiting scanned) p)
    (fun r steps => steps = 1 /\ r = (count,
      new_Levels (new_Hierarchy (set parents count p) leaves us vs xs ys)
        (count + 1) m waiting scanned)).
Proof. intro. enter py_Levels'add_node. exec. now rewrite Z.add_simpl_r. Qed.

Section Grandchildren.
  Variables (n : Z) (G children : py_SplittingForest) (count : Z).
  Variables (twins child_nodes parents leaves pieces : list Z).

  Definition child_of (g : Z) : Z := tree children (twins @ (member G g)).
  Definition is_part (g : Z) : Prop := weight G g <> weight children (child_of g).
  Notation first_vertex g := (vertex G (member G g)).

  (** The first i pieces have their nodes. One that is all of its parent is a leaf. *)
  Record added (i : Z) (new_parents new_leaves nodes largests : list Z) : Prop := {
    added_sizes : size new_parents = size parents /\ size new_leaves = n /\ size nodes = n /\
      size largests = n;
    added_earlier : forall a, a < count -> new_parents @ a = parents @ a;
    added_nodes : forall k, 0 <= k < i -> nodes @ (pieces @ k) = count + k /\
      new_parents @ (count + k) = child_nodes @ (child_of (pieces @ k)) /\
      largests @ (pieces @ k) = NOBODY;
    added_leaves : forall k, 0 <= k < i -> ~ is_part (pieces @ k) ->
      weight G (pieces @ k) = 1 /\ new_leaves @ (first_vertex (pieces @ k)) = count + k;
    added_no_other : forall v, ~ In (name G v) pieces -> new_leaves @ v = leaves @ v
  }.

  Hypothesis Hdistinct : NoDup pieces.
  Hypothesis Hroom : 0 <= count /\ count + size pieces <= size parents.
  Hypothesis Hpieces : forall g, In g pieces ->
    (0 <= g < n /\ 0 <= member G g < n /\ 0 <= first_vertex g < n /\
     name G (first_vertex g) = g /\ 1 <= weight G g) /\
    0 <= twins @ (member G g) < n /\ 0 <= child_of g < n.

  Lemma added_next i new_parents new_leaves nodes largests more_leaves : 0 <= i < size pieces ->
    let g := pieces @ i in added i new_parents new_leaves nodes largests ->
    is_part g /\ more_leaves = new_leaves \/
    weight G g = 1 /\ more_leaves = set new_leaves (first_vertex g) (count + i) ->
    added (i + 1) (set new_parents (count + i) (child_nodes @ (child_of g))) more_leaves
      (set nodes g (count + i)) (set largests g NOBODY).
  Proof.
    intros Hi g [Hsizes Hearlier Hnodes Hleaves Hothers] Hmore.
    assert (Hin : In g pieces) by now apply lookup_In. destruct (Hpieces g Hin) as [Hg _].
    assert (Hnew : forall k, 0 <= k < i -> pieces @ k <> g)
      by (intros k Hk Hsame%lookup_injective; (easy || lia)).
    split.
    - destruct Hmore as [[_ ->]|[_ ->]]; in_bounds.
    - clear Hmore. intros a Ha. arrays. cases; [lia | auto].
    - clear Hmore. intros k Hk. arrays.
      destruct (Z.eq_dec k i) as [->|]; [fold g; now rewrite !Z.eqb_refl|].
      specialize (Hnew k ltac:(lia)). specialize (Hnodes k ltac:(lia)). cases; lia.
    - intros k Hk Hwhole. destruct (Z.eq_dec k i) as [->|].
      + destruct Hmore as [[]|[? ->]]; [easy|]. fold g. arrays. now rewrite Z.eqb_refl.
      + destruct Hmore as [[_ ->]|[_ ->]]; [|arrays; cases]; try (apply Hleaves; [lia | easy]).
        destruct (Hnew k); [lia|]. destruct (Hpieces (pieces @ k)) as [Hits _];
          [apply lookup_In; lia|].
        intuition congruence.
    - intros v Hv. destruct Hmore as [[_ ->]|[_ ->]]; [|arrays; cases]; auto. intuition congruence.
  Qed.

  Lemma add_grandchildren_ok fuel us vs xs ys m nodes largests child_twins child_largests :
    sized n G -> sized n children ->
    size twins = n /\ size nodes = n /\ size largests = n /\ size child_nodes = n /\
      size child_largests = n /\ size leaves = n ->
    (forall g, In g pieces -> child_largests @ (child_of g) = NOBODY) ->
    takes (py_add_grandchildren fuel
        (new_Levels (new_Hierarchy parents leaves us vs xs ys) count m pieces [])
        (new_Colour G twins nodes largests)
        (new_Colour children child_twins child_nodes child_largests))
      (fun '(stuck, levels, own, other) steps => steps <= 16 * size pieces /\
        (In stuck pieces /\ ~ is_part stuck /\ 1 < weight G stuck /\ forest own = G \/
         stuck = NOBODY /\ exists new_parents new_leaves nodes largests kept waiting scanned,
           levels = new_Levels (new_Hierarchy new_parents new_leaves us vs xs ys)
             (count + size pieces) m waiting scanned /\
           own = new_Colour G twins nodes largests /\
           other = new_Colour children child_twins child_nodes kept /\
           size kept = n /\ added (size pieces) new_parents new_leaves nodes largests /\
           sorted_out child_of (fun g => weight G g) is_part (rev pieces) waiting scanned
             (lookup NOBODY kept))).
  Proof.
    intros Hsized Hchildren Hsizes Hnone. enter py_add_grandchildren. exec.
    (* The first i pieces are added and sorted out. The queue holds the others, and then the
       children that wait. *)
    apply (cwp_range _ (fun i '(levels, own, other) now =>
      exists new_parents new_leaves nodes largests kept waiting scanned,
      levels = new_Levels (new_Hierarchy new_parents new_leaves us vs xs ys) (count + i) m
        (map (lookup NOBODY pieces) (range i (size pieces)) ++ waiting) scanned /\
      own = new_Colour G twins nodes largests /\
      other = new_Colour children child_twins child_nodes kept /\
      (size kept = n /\ now <= 16 * i) /\ added i new_parents new_leaves nodes largests /\
      sorted_out child_of (fun g => weight G g) is_part (prefix pieces i) waiting scanned
        (lookup NOBODY kept) /\
      forall g, In g pieces -> ~ In (child_of g) waiting -> kept @ (child_of g) = NOBODY));
      [apply size_nonneg | | |].
    { exists parents, leaves, nodes, largests, child_largests, [], [].
      rewrite tabulate, app_nil_r, Z.add_0_r. parts; auto; split; try easy; try (intros; lia);
        constructor. }
    2: { intros [[levels own] other] now (p & l & a & b & kept & waiting & scanned & -> & -> & ->
           & Hnow & Hadded & Hsorted & _).
         rewrite range_empty by lia. rewrite prefix_all in Hsorted. exec. split; [easy | right].
         split; [easy|]. now exists p, l, a, b, kept, waiting, scanned. }
    assert (Hfixed : size twins = n /\ size child_nodes = n) by easy.
    clear nodes largests Hsizes Hnone.
    intros i [[levels own] other] now Hi
      (new_parents & new_leaves & nodes & largests & kept & waiting & scanned & -> & -> & ->
      & Hnow & Hadded & Hsorted & Hnone).
    rewrite range_first, prefix_next by lia. cbn [map app].
    pose proof (fun more => added_next i _ _ _ _ more Hi Hadded) as Hnext. cbv zeta in Hnext.
    assert (Hnew : ~ In (pieces @ i) (prefix pieces i))
      by (intros (k & Hsame & Hk%In_below)%in_map_iff;
        apply lookup_injective in Hsame; (easy || lia)).
    assert (Hin : In (pieces @ i) pieces) by now apply lookup_In. revert Hnext Hnew Hin.
    generalize (pieces @ i). intros g Hnext Hnew Hin. destruct (Hpieces g Hin) as [Hg Hchild].
    pose proof (added_sizes _ _ _ _ _ Hadded) as Hsizes. unfold child_of in Hchild. exec.
    invoke add_node_ok; [lia|]. intros ? ? [-> ->]. ahead. fold (child_of g) in *.
    assert (Hlargest : In (child_of g) waiting /\ 0 <= kept @ (child_of g) < n \/
      ~ In (child_of g) waiting /\ kept @ (child_of g) = NOBODY).
    { destruct (in_dec Z.eq_dec (child_of g) waiting) as [Hwaits|]; [left | auto]. split; [easy|].
      apply (has_largest _ _ _ _ _ _ _ Hsorted) in Hwaits as [(k & <- & Hk%In_below)%in_map_iff _].
      apply Hpieces, lookup_In. lia. }
    assert (Hupdated : forall d, (set kept (child_of g) g) @ d =
      if d =? child_of g then g else kept @ d)
      by (intro; apply lookup_set; lia).
    destruct (Z.eqb_spec (weight G g) (weight children (child_of g))) as [Hwhole|Hpart].
    - clear Hlargest. exec; [split; [lia | left; unfold is_part; now parts]|].
      rewrite lookup_set, Z.eqb_refl, <- Z.add_assoc by lia. do 7 eexists.
      do 3 (split; [reflexivity|]).
      parts; [apply Hnext; right; split; [lia | easy] | apply sorted_whole;
        [easy | now unfold is_part]].
    - destruct Hlargest as [[Hwaits Hlargest]|[Hwaits Hlargest]]; exec;
        rewrite <- (Z.add_assoc count), <- ?app_assoc; do 7 eexists; do 3 (split; [reflexivity|]);
        parts; auto using sorted_smaller.
      + now apply sorted_larger.
      + intros h Hh Hnot. rewrite Hupdated. cases; [congruence | auto].
      + now apply sorted_first with (largest := lookup NOBODY kept).
      + intros h Hh. rewrite In_appended, Hupdated. cases; [intuition congruence | auto].
  Qed.
End Grandchildren.
