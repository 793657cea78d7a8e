(** remove_cross_edges removes each edge that leaves one child, at the cost of that child's load. *)

From Laman Require Export Cutting.

Section Scan.
  Variables (n : Z) (up load : Z -> Z) (F : py_SplittingForest) (other : py_Colour).
  Variables (twins nodes largests parents leaves us vs xs ys waiting : list Z) (count first : Z).
  Notation children := (forest other).
  Notation side := (side F children).
  Notation parted := (parted n up F children parents leaves us vs xs ys waiting count first).
  Notation own G := (new_Colour G twins nodes largests).
  Hypotheses (Hsound : sound n up F) (Hbears : bears n load up F).
  Hypotheses (Hown : colour n load (own F) other) (Hother : colour n load other (own F)).
  Hypothesis Hready : ready n up F children xs ys waiting first.

  (** The own forest's number for a number of the children's. *)
  Let mine (j : Z) : Z := number F (vertex children j).

  Lemma twin_side i : 0 <= i < n -> 0 <= twins @ i < n /\ tree children (twins @ i) = side i.
  Proof.
    intro Hi. destruct Hother as [(? & Hchildren & _) _ _].
    change twins with (py_Colour'twin (own F)).
    rewrite (twin_number _ _ _ _ Hown i Hi).
    split; [now apply Hchildren, Hsound | easy].
  Qed.

  Lemma child_ring child : In child (table n (name children)) -> exists ring,
    trail (py_SplittingForest'after children) (member children child) ring /\
    weight children child = size ring /\
    tree_load n load children child = sum (fun j => load (vertex F (mine j))) ring /\
    (forall j, In j ring -> 0 <= j < n /\ 0 <= mine j < n /\ side (mine j) = child) /\
    forall i, 0 <= i < n -> side i = child -> In i (map mine ring).
  Proof.
    destruct Hother as [(? & Hchildren & _) _ _]. intros [Hchild Hused]%(names_in_use Hchildren).
    destruct (header Hchildren child Hchild Hused) as (Hmember & Hname & ->).
    destruct (ring_trail _ _ _ _ _ (has_rings Hchildren) Hmember)
      as (ring & Htrail & Hdistinct & Hring).
    rewrite Hname in Hring. exists ring.
    assert (Hmine : forall j, 0 <= j < n -> 0 <= mine j < n /\
      vertex F (mine j) = vertex children j)
      by (intros j Hj; now apply Hsound, Hchildren).
    parts; [now apply number_listed | ..].
    - rewrite (sum_listed _ _ _ _ Hdistinct Hring). unfold tree_load.
      rewrite <- (sum_renamed n _ (fun j => vertex children j) (fun v => number children v))
        by (intro; apply Hchildren).
      apply Z.le_antisymm; apply sum_below_le; intros j Hj; unfold name;
        now rewrite (proj2 (Hmine j Hj)), (proj2 (number_of_vertex Hchildren j Hj)).
    - intros j [Hj <-%Z.eqb_eq]%Hring. unfold Cutting.side, name. destruct (Hmine j Hj) as [? ->].
      now rewrite (proj2 (number_of_vertex Hchildren j Hj)).
    - intros i [Hv Hi]%(number_of_vertex Hsound) Hside.
      apply (vertex_of_number Hchildren) in Hv as [Hj Hv].
      apply in_map_iff. exists (number children (vertex F i)). unfold mine. rewrite Hv, Hring.
      now rewrite Z.eqb_eq.
  Qed.

  Lemma remove_cross_edges_ok fuel done scanned levels G child : n < Z.of_nat fuel ->
    In child (table n (name children)) -> parted done scanned levels G ->
    takes (py_remove_cross_edges fuel levels (own G) other child) (fun '(_, levels, colour) steps =>
      exists H, colour = own H /\
        parted (fun e => done e \/ side e = child \/ side (up e) = child) scanned levels H /\
        3 + steps + 24 * potential n H <= tree_load n load children child + 24 * potential n G).
  Proof.
    intros Hfuel Hchild Hparted.
    destruct (child_ring child Hchild) as (ring & Htrail & Hweight & -> & Hring & Hall).
    pose proof Hother as [(? & Hchildren & _) [Hother_size _] Htwin]. fields_in Htwin.
    pose proof (member_of_name Hchildren child Hchild) as Hmember.
    pose proof (has_subtrees Hsound) as Hsubtrees.
    assert (Hsizes : size twins = n /\ size (py_SplittingForest'tree children) = n /\
      size (py_SplittingForest'after children) = n /\ size (py_SplittingForest'end F) = n)
      by (split; [apply (colour_sizes _ _ _ _ Hown)|];
      generalize (has_sizes Hchildren) (has_sizes Hsound); lia).
    enter py_remove_cross_edges. exec; [pose proof (has_sizes Hchildren); lia..|].
    rewrite Hweight in *. set (cost := fun j => load (vertex F (mine j))).
    (* The edges at the vertices seen are done. *)
    apply (cwp_range _ (fun k '(levels, colour, next) now => exists H seen todo, colour = own H /\
      ring = seen ++ todo /\ trail (py_SplittingForest'after children) next todo /\
      parted (fun e => done e \/ In e (map mine seen) \/ In (up e) (map mine seen))
        scanned levels H /\
      size seen = k /\ now + 5 * k + 24 * potential n H <= 2 + sum cost seen + 24 * potential n G));
      [lia | | |].
    { exists G, [], ring. parts; [|cbn [sum fold_right]; lia].
      eapply parted_weaken; [eassumption | cbn; tauto]. }
    2: { intros [[final colour] next] now (H & seen & todo & -> & -> & _ & Hfinal & Hseen & Hnow).
         rewrite size_app in *.
         destruct todo; [|pose proof (size_nonneg todo); rewrite size_cons in *; lia].
         rewrite app_nil_r in *. exec. exists H. parts. eapply parted_weaken; [eassumption|].
         intros e (He & Hedge%(edge_in_tree Hsound) & _); [|easy]. intros [|[|]]; auto.
         right. right. apply Hall; lia. }
    clear levels Hparted Htrail Hmember Hall Hweight.
    intros k [[levels colour] next] now Hk (H & seen & todo & -> & ->
      & Htrail & Hparted & <- & Hnow).
    destruct todo as [|? todo]; [rewrite app_nil_r in Hk; lia|]. destruct Htrail as [-> Htrail].
    clear Hk.
    destruct (Hring next (in_elt _ _ _)) as (Hnext & Hi & Hside). specialize (Hbears _ Hi) as Hload.
    fold (cost next) in Hload. apply cwp_bind, cwp_get; [lia|]. cbv beta iota.
    rewrite Htwin by easy. fold (mine next).
    remember (mine next) as i eqn:Hmine. set (before := fun e => done e \/ _) in Hparted.
    destruct (parted_forest Hparted) as [Hstill _].
    assert (Hsize : size (py_SplittingForest'parent H) = n) by apply Hstill. ahead.
    (* First the edge above i. *)
    apply (cwp_weaken _ (fun crosses later => later <= now + 5 /\
      if crosses : bool then parent H i <> NOBODY /\ parent H i = up i /\ side (up i) <> side i
      else parent H i = NOBODY \/ side (up i) = side i)).
    { destruct (Z.eq_dec (parent H i) NOBODY) as [|Hedge]; [exec; lia|].
      destruct (edge_in_tree Hstill i Hi Hedge) as (Hup & Hless & _). rewrite Hup in *.
      pose proof (twin_side (up i) ltac:(lia)). exec; cases; cbn [negb]; lia. }
    intros crosses later [Hlater Hcrosses]. ahead.
    apply (cwp_weaken _ (fun '(levels, colour) t => exists K, colour = own K /\
      parted (fun e => before e \/ e = i) scanned levels K /\
      t + 24 * potential n K <= later + 24 * potential n H)).
    { destruct crosses; exec; [|exists H; parts; now apply parted_skip].
      destruct Hcrosses as (Hedge & Hup & Hsides). invoke add_cross_edge_ok; [now rewrite Hup|].
      intros [[[] new] K] steps [Hnew Hsteps]. exec. exists K. parts. }
    clear levels Hparted Hcrosses Hstill Hsize. intros [levels colour] t (K & -> & Hparted & Ht).
    destruct (parted_forest Hparted) as [_ Hend].
    pose proof (stop_after _ _ _ Hsubtrees i Hi) as Hstop. cbv beta in Hstop.
    ahead; rewrite Hend; [lia|].
    (* Then the edges below: those of i's children before j are done. *)
    apply (cwp_while _ (fun left '(levels, colour, j) t => exists K, colour = own K /\
      parted (fun e => before e \/ e = i \/ up e = i /\ e < j) scanned levels K /\
      (j < stop F i -> up j = i) /\ left = n - j /\ i < j <= stop F i /\
      t + 24 * potential n K <=
        1 + later + 24 * potential n H + 5 * number_of n (fun c => (up c =? i) && (c <? j)))
      (n - (i + 1))); [lia | |].
    { exists K. pose proof (number_bounds n (fun c => (up c =? i) && (c <? i + 1))).
      parts; [|now apply (first_child _ _ _ Hsubtrees)]. eapply parted_weaken; [eassumption|].
      intros e [He%(parent_before _ _ _ Hsubtrees) _] [|[|]]; auto. lia. }
    clear levels K t Hparted Ht Hend.
    intros left [[levels colour] j] t (K & -> & Hparted & Hup & -> & Hj & Ht). ahead.
    destruct (Z.ltb_spec j (stop F i)) as [Hmore|Hover].
    2: { clear Hup. exec. exists K, (seen ++ [next]), todo. rewrite <- app_assoc, sum_app, size_app.
         pose proof (number_le n (fun c => (up c =? i) && (c <? j)) (fun c =>
           up c =? i) ltac:(lia)).
         parts; [|cbn [sum fold_right]; lia]. eapply parted_weaken; [eassumption|].
         intros e [He _]. rewrite map_app, !in_app_iff. cbn [map In]. rewrite <- Hmine.
         unfold before.
         intros [|[[|[|[]]]|[|[Hbelow|[]]]]]; auto. do 2 right. split; [easy|].
         generalize (child_inside _ _ _ Hsubtrees e He). rewrite <- Hbelow. lia. }
    specialize (Hup Hmore). assert (Hvertex : 0 <= j < n) by lia.
    destruct (parted_forest Hparted) as [Hstill _].
    assert (Hsize : size (py_SplittingForest'parent K) = n) by apply Hstill.
    pose proof (twin_side j Hvertex) as Htwin_j. ahead.
    apply (cwp_weaken _ (fun crosses s => s <= t + 4 /\
      if crosses : bool then parent K j <> NOBODY /\ side i <> side j
      else parent K j = NOBODY \/ side (up j) = side j));
      [rewrite Hup; exec; cases; cbn [negb]; lia|].
    clear crosses. intros crosses s [Hs Hcrosses]. ahead.
    apply (cwp_weaken _ (fun '(levels, colour) r => exists M, colour = own M /\
      parted (fun e => (before e \/ e = i \/ up e = i /\ e < j) \/ e = j) scanned levels M /\
      r + 24 * potential n M <= s + 24 * potential n K)).
    { destruct crosses; exec; [|exists K; parts; now apply parted_skip]. destruct Hcrosses.
      invoke add_cross_edge_ok. intros [[[] new] M] steps [Hnew Hsteps]. exec. exists M. parts. }
    clear levels Hparted Hcrosses. intros [levels colour] r (M & -> & Hparted & Hr).
    destruct (parted_forest Hparted) as [_ Hend].
    pose proof (stop_after _ _ _ Hsubtrees j Hvertex) as Hlast. cbv beta in Hlast.
    pose proof (subtrees_nested _ _ _ Hsubtrees i j Hi ltac:(cbv beta; lia)) as Hnested.
    cbv beta in Hnested.
    pose proof (number_lt n (fun c => (up c =? i) && (c <? j)) (fun c =>
      (up c =? i) && (c <? stop F j)) j
      ltac:(clear - Hlast; lia) Hvertex ltac:(clear; lia) ltac:(clear - Hup Hlast; lia)).
    ahead; rewrite Hend; [lia|]. exists (n - stop F j). split; [lia|]. exists M. parts.
    - eapply parted_weaken; [eassumption|]. intros e _ [|[|[Hsibling He]]]; auto.
      generalize (no_child_within _ _ _ Hsubtrees j e Hvertex). intro Hnone.
      assert (e < j \/ e = j) by lia. tauto.
    - rewrite <- Hup. apply (next_child _ _ _ Hsubtrees j); lia.
  Qed.
End Scan.
