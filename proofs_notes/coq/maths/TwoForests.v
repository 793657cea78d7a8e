(** A Laman graph splits into a spanning tree and two trees. By Henneberg's reverse step, take away
    a vertex of degree at most three, split what is left, and put the vertex back. *)

From Laman Require Export NamedTrees Tight.

Definition isolated (v : Z) (edges : list edge) : Prop :=
  forall a b, In (a, b) edges -> a <> v /\ b <> v.
Definition star (v : Z) (neighbours : list Z) : list edge := map (pair v) neighbours.

Lemma same_edges_In a b u v : same_edges a b -> In (u, v) a -> In (u, v) b \/ In (v, u) b.
Proof.
  intros Hsame Hin. apply (in_map (fun '(u, v) => (Z.min u v, Z.max u v))) in Hin.
  apply (Permutation_in _ Hsame), in_map_iff in Hin as ([p q] & [= Hmin Hmax] & Hin).
  assert (p = u /\ q = v \/ p = v /\ q = u) as [[-> ->]|[-> ->]] by lia; auto.
Qed.

Lemma isolated_same_edges v a b : same_edges a b -> isolated v b -> isolated v a.
Proof. now intros Hsame Halone p q [Hin%Halone|Hin%Halone]%(same_edges_In _ _ _ _ Hsame). Qed.

Lemma isolated_app v a b : isolated v (a ++ b) -> isolated v a /\ isolated v b.
Proof. intro Halone. split; intros p q Hin; apply Halone, in_or_app; auto. Qed.

(** * Forests as lists of edges, each from a vertex to its parent *)

Definition rooted (edges : list edge) : Prop :=
  NoDup (map fst edges) /\ exists depth : Z -> Z, forall a p, In (a, p) edges -> depth p < depth a.

Lemma rooted_permuted a b : Permutation a b -> rooted a -> rooted b.
Proof. intro Hsame. unfold rooted. now setoid_rewrite Hsame. Qed.

Lemma isolated_no_parent v edges : isolated v edges -> ~ In v (map fst edges).
Proof. now intros Halone ([a p] & <- & Hin%Halone)%in_map_iff. Qed.

Lemma rooted_attach v w edges : isolated v edges -> v <> w -> rooted edges ->
  rooted ((v, w) :: edges).
Proof.
  intros Halone Hother [Hone [depth Hdepth]]. split.
  - constructor; [now apply isolated_no_parent | easy].
  - exists (fun a => if a =? v then depth w + 1 else depth a). intros a p [[= <- <-]|Hin].
    + cases; lia.
    + generalize (Halone a p Hin) (Hdepth a p Hin). cases; lia.
Qed.

Lemma rooted_subdivide v a p edges : isolated v ((a, p) :: edges) ->
  rooted ((a, p) :: edges) -> rooted ((v, p) :: (a, v) :: edges).
Proof.
  intros Halone [Hone [depth Hdepth]]. split.
  - constructor; [exact (isolated_no_parent _ _ Halone) | easy].
  - exists (fun b => if b =? v then 2 * depth p + 1 else 2 * depth b).
    pose proof (Halone a p (in_eq _ _)). pose proof (Hdepth a p (in_eq _ _)).
    intros b q [[= <- <-]|[[= <- <-]|Hin%(in_cons (a, p))]]; [cases; lia..|].
    generalize (Halone b q Hin) (Hdepth b q Hin). cases; lia.
Qed.

Lemma rooted_parents n edges : is_graph n edges -> rooted edges ->
  exists up, is_forest n up (trees n up) /\ Permutation (forest_edges n up) edges.
Proof.
  intros [Hn Hgraph] [Hone [depth Hdepth]].
  pose (up a := match find (fun e => fst e =? a) edges with Some e => snd e | None => NOBODY end).
  assert (Hup : forall a, up a = NOBODY /\ (forall p, ~ In (a, p) edges) \/ In (a, up a) edges).
  { intro a. unfold up. destruct find as [[b p]|] eqn:Hfound; [right | left].
    - now apply find_some in Hfound as [Hin <-%Z.eqb_eq].
    - split; [easy|]. now intros p Hin%(find_none _ _ Hfound)%Z.eqb_neq. }
  clearbody up. exists up. split.
  - split; [easy|]. exists depth. intros a _. destruct (Hup a) as [[Hroot _]|Hin]; [now left|].
    generalize (Hgraph _ _ Hin) (Hdepth _ _ Hin). lia.
  - apply NoDup_Permutation; [apply NoDup_forest_edges | now apply NoDup_map_inv in Hone |].
    intros [a p]. rewrite In_forest_edges. split.
    + intros (_ & Hp & <-). now destruct (Hup a).
    + intro Hin. destruct (Hup a) as [[_ Hnone]|Hown]; [now apply Hnone in Hin|].
      injection (NoDup_map_injective fst _ _ _ Hone Hown Hin eq_refl). apply Hgraph in Hin. lia.
Qed.

(** * Putting a vertex back *)

Definition splits (edges : list edge) : Prop :=
  exists red black, rooted red /\ rooted black /\ same_edges (red ++ black) edges.

Lemma splits_same_edges a b : same_edges a b -> splits a -> splits b.
Proof.
  intros Hsame (red & black & Hred & Hblack & Hall). exists red, black.
  do 2 (split; [easy|]). exact (Permutation_trans Hall Hsame).
Qed.

Lemma same_edges_both_ends e f red black edges : same_edges (red ++ black) edges ->
  same_edges ((e :: red) ++ f :: black) (e :: f :: edges).
Proof.
  unfold same_edges, undirected. intro Hall. cbn [map app]. rewrite <- Hall.
  now rewrite <- Permutation_middle.
Qed.

Lemma splits_few v neighbours edges : isolated v edges -> ~ In v neighbours ->
  size neighbours <= 2 -> splits edges -> splits (star v neighbours ++ edges).
Proof.
  intros Halone Hother Hfew (red & black & Hred & Hblack & Hall).
  destruct (isolated_app _ _ _ (isolated_same_edges v _ _ Hall Halone)) as [Hr Hb].
  destruct neighbours as [|i [|j [|k more]]]; cbn [In] in Hother.
  - now exists red, black.
  - exists ((v, i) :: red), black. split; [apply rooted_attach; auto|].
    split; [easy | now apply perm_skip].
  - exists ((v, i) :: red), ((v, j) :: black).
    do 2 (split; [apply rooted_attach; auto|]). now apply same_edges_both_ends.
  - rewrite !size_cons in Hfew. pose proof (size_nonneg more). lia.
Qed.

(** The vertex subdivides the edge i-j in that edge's colour, and hangs from k in the other. *)
Lemma splits_three v i j k edges : isolated v ((i, j) :: edges) -> v <> k ->
  splits ((i, j) :: edges) -> splits (star v [i; j; k] ++ edges).
Proof.
  intros Halone Hother (one & two & Hone & Htwo & Hall).
  assert (exists a p red black, (a = i /\ p = j \/ a = j /\ p = i) /\ rooted ((a, p) :: red) /\
    rooted black /\ same_edges (((a, p) :: red) ++ black) ((i, j) :: edges))
    as (a & p & red & black & Hends & Hred & Hblack & Hboth).
  { assert (exists a p, (a = i /\ p = j \/ a = j /\ p = i) /\ In (a, p) (one ++ two))
      as (a & p & Hends & Hin%in_app_or)
      by (destruct (same_edges_In _ _ i j (Permutation_sym Hall) (in_eq _ _)); eauto 6).
    exists a, p. unfold same_edges, undirected in *. setoid_rewrite <- Hall.
    destruct Hin as [(l & r & ->)%in_split|(l & r & ->)%in_split];
      [exists (l ++ r), two | exists (l ++ r), one];
      (split; [easy|]; split;
      [now apply (rooted_permuted _ _ (Permutation_sym (Permutation_middle _ _ _)))|]);
      (split; [easy|]); apply Permutation_map; rewrite (Permutation_middle l);
      [easy | apply Permutation_app_comm]. }
  destruct (isolated_app _ _ _ (isolated_same_edges v _ _ Hboth Halone)) as [Hr Hb].
  exists ((v, p) :: (a, v) :: red), ((v, k) :: black).
  split; [now apply rooted_subdivide|]. split; [now apply rooted_attach|].
  unfold same_edges, undirected in *. rewrite <- Permutation_middle. cbn [map app star] in *.
  rewrite (Z.min_comm a), (Z.max_comm a) in *.
  destruct Hends as [[-> ->]|[-> ->]]; [rewrite Z.min_comm, Z.max_comm in Hboth|];
    apply Permutation_cons_inv in Hboth as ->.
  - symmetry. apply (Permutation_app_tail _ (Permutation_rev [_; _; _])).
  - apply (Permutation_app_tail _ (Permutation_cons_append [_; _] _)).
Qed.

(** * Taking a vertex away *)

Definition degree (edges : list edge) (v : Z) : Z := how_many (Z.eqb v) (ends_of edges).

Lemma degree_cons a b edges v : degree ((a, b) :: edges) v = Z.b2z (v =? a) + Z.b2z (v =? b) +
  degree edges v.
Proof. unfold degree. cbn [ends_of flat_map app]. rewrite !how_many_cons. unfold ends_of. lia. Qed.

Lemma sum_of_degrees n edges : is_graph n edges -> sum_below n (degree edges) <= 2 * size edges.
Proof.
  intros [_ Hgraph]. induction edges as [|[a b] edges IH].
  { unfold sum_below, degree. cbn [ends_of flat_map]. unfold how_many. cbn [filter].
    now rewrite sum_constant. }
  rewrite (sum_below_le n _ (fun v => Z.b2z (v =? a) + Z.b2z (v =? b) + degree edges v))
    by (intros; now rewrite degree_cons).
  unfold sum_below in *. rewrite !sum_plus, !sum_counts, size_cons.
  assert (Hone : forall c, how_many (fun v => v =? c) (range 0 n) <= 1)
    by (intro c; apply (number_at_most n _ [c]); intros v _ ->%Z.eqb_eq; now left).
  generalize (Hone a) (Hone b) (IH ltac:(auto with datatypes)). unfold edge. lia.
Qed.

Lemma low_degree n edges : is_graph n edges -> sparse_on (range 0 n) edges -> edges <> [] ->
  exists v, 1 <= degree edges v <= 3.
Proof.
  intros Hgraph Hsparse Hsome. pose (touched v := 1 <=? degree edges v).
  assert (Hends : forall a b, In (a, b) edges -> touched a = true /\ touched b = true).
  { intros a b (l & r & ->)%in_split. unfold touched, degree, ends_of.
    rewrite flat_map_app, !Z.leb_le.
    cbn [flat_map app]. rewrite !how_many_app, !how_many_cons, !Z.eqb_refl. unfold how_many, size.
    cases; cbn [Z.b2z]; lia. }
  assert (Hcount : size edges <= 2 * number_of n touched - 3).
  { rewrite <- (how_many_all (holds touched)) by (now intros [a b] [Ha Hb]%Hends;
      apply andb_true_intro).
    apply Hsparse. destruct edges as [|[a b] rest]; [easy|].
    destruct (Hends a b (in_eq _ _)), (proj2 Hgraph a b (in_eq _ _)).
    now apply (number_two n _ a b). }
  destruct (number_more n (fun v => 4 <=? degree edges v) touched)
    as (v & _ & Hlow%Z.leb_gt & Htouched%Z.leb_le); [|exists v; lia].
  enough (4 * number_of n (fun v => 4 <=? degree edges v) <= 2 * size edges) by lia.
  rewrite <- (sum_of_degrees n edges Hgraph). unfold number_of. rewrite <- sum_counts, <- sum_times.
  apply sum_le. intros v _.
  destruct (Z.leb_spec 4 (degree edges v)); [easy | apply how_many_bounds].
Qed.

Lemma take_star v edges : (forall a b, In (a, b) edges -> a <> b) -> exists neighbours rest,
  same_edges (star v neighbours ++ rest) edges /\ size neighbours = degree edges v /\
  isolated v rest.
Proof.
  induction edges as [|[a b] edges IH]; intro Hloops; [exists [], []; split; [constructor | easy]|].
  destruct IH as (neighbours & rest & Hall & Hdegree & Halone); [auto with datatypes|].
  specialize (Hloops a b (in_eq _ _)). rewrite degree_cons, <- Hdegree.
  unfold same_edges, undirected in *. cbn [map]. setoid_rewrite <- Hall. cases; subst; [easy|..].
  - exists (b :: neighbours), rest. now rewrite size_cons.
  - exists (a :: neighbours), rest. now rewrite size_cons, Z.min_comm, Z.max_comm.
  - exists neighbours, ((a, b) :: rest). rewrite <- Permutation_middle. do 2 (split; [easy|]).
    intros p q [[= <- <-]|Hin]; auto.
Qed.

Section Three.
  Variables (n v i j k : Z) (rest : list edge).
  Notation edges := (star v [i; j; k] ++ rest).
  Notation card X := (how_many X (range 0 n)).
  Hypothesis Hgraph : is_graph n edges.
  Hypothesis Hsparse : sparse_on (range 0 n) edges.

  Lemma edges_in_star X : edges_in edges X =
    Z.b2z (X v) * (Z.b2z (X i) + Z.b2z (X j) + Z.b2z (X k)) + edges_in rest X.
  Proof.
    unfold edges_in. cbn [star map app]. rewrite !how_many_cons. unfold holds at 1 2 3.
    cbn [fst snd].
    destruct (X v); cbn [andb Z.b2z]; lia.
  Qed.

  Lemma neighbours_distinct : vertex_set n [i; j; k] /\ 0 <= v < n /\ ~ In v [i; j; k].
  Proof.
    assert (Hends : forall w, In w [i; j; k] -> In (v, w) edges)
      by (intros; now apply in_or_app, or_introl, in_map).
    assert (Honce : forall w, In w [i; j; k] -> Z.b2z (i =? w) + Z.b2z (j =? w) + Z.b2z (k =? w) <=
      1).
    { intros w Hpair%Hends%(pair_is_set n _ _ _ Hgraph)%how_many_vertex_set.
      specialize (Hsparse (fun u => mem u [v; w])). rewrite Hpair, edges_in_star in Hsparse.
      specialize (Hsparse (Z.le_refl 2)). change (size [v; w]) with 2 in Hsparse.
      assert (0 <= edges_in rest (fun u => mem u [v; w])) by apply how_many_bounds.
      cbn [mem existsb] in *. rewrite Z.eqb_refl in Hsparse.
      destruct (i =? w), (j =? w), (k =? w), (i =? v), (j =? v), (k =? v); cbn [orb Z.b2z] in *;
        lia. }
    assert (Hrange : forall w, In w [i; j; k] -> 0 <= v < n /\ 0 <= w < n /\ v <> w)
      by (intros; now apply Hgraph, Hends).
    split; [|split; [now apply (Hrange i), in_eq | now intros Hin%Hrange]].
    split; [|split; [apply Hrange | easy]].
    generalize (Honce i (in_eq _ _)) (Honce j (in_cons _ _ _ (in_eq _ _))). clear.
    cases; cbn [Z.b2z]; try lia. repeat constructor; cbn [In]; lia.
  Qed.

  (** If each pair lay in a tight set, all three would lie in one, and v would overbrace it. *)
  Lemma free_pair : is_graph n rest -> sparse_on (range 0 n) rest ->
    ~ spans n rest (i, j) \/ ~ spans n rest (j, k) \/ ~ spans n rest (k, i).
  Proof.
    intros Hrest Hless. destruct neighbours_distinct as (Hset & Hv & _).
    destruct (spans_dec n rest Hrest (i, j)), (spans_dec n rest Hrest (j, k)),
      (spans_dec n rest Hrest (k, i)); auto. exfalso.
    destruct (spanned_laman n rest Hrest Hless [i; j; k] [(i, j); (j, k); (k, i)])
      as (X & [Htwo Htight] & Hall);
      [easy | | | easy | now intros e [<-|[<-|[<-|[]]]] |].
    { destruct Hset as [[Hi [Hj _]%NoDup_cons_iff]%NoDup_cons_iff _].
      intros a b [[= <- <-]|[[= <- <-]|[[= <- <-]|[]]]]; cbn [In] in *; lia. }
    { intro X. unfold edges_in. rewrite !how_many_cons. unfold holds. cbn [fst snd].
      destruct (X i), (X j), (X k); cbn; lia. }
    pose (Y u := X u || (u =? v)).
    assert (Hcard : card X <= card Y <= card X + 1).
    { split; [apply how_many_le; unfold Y; now intros u _ ->|]. destruct (X v) eqn:Hin.
      - rewrite (how_many_ext Y X); [lia|]. unfold Y. intros u _.
        cases; subst; now rewrite ?Hin, ?orb_false_r.
      - now apply Z.eq_le_incl, (number_next n Y X v). }
    assert (edges_in rest X <= edges_in rest Y)
      by (apply how_many_le; intros e _; apply holds_subset; unfold Y; now intros u ->).
    specialize (Hsparse Y ltac:(lia)). rewrite edges_in_star in Hsparse.
    unfold Y at 1 2 3 4 in Hsparse.
    rewrite Z.eqb_refl, orb_true_r, !Hall in Hsparse by (cbn; auto). cbn [orb Z.b2z] in Hsparse.
    lia.
  Qed.
End Three.

Lemma sparse_splits n edges : is_graph n edges -> sparse n edges -> splits edges.
Proof.
  induction edges as [edges IH] using (induction_ltof1 _ (@length edge)). intros Hgraph Hsparse.
  destruct (list_eq_dec edge_eq_dec edges []) as [->|Hsome].
  { exists [], []. repeat split; try constructor; now exists id. }
  destruct (low_degree n edges) as [v Hlow]; [easy | now apply sparse_on_range | easy |].
  destruct (take_star v edges) as (neighbours & rest & Hall & Hdegree & Halone); [apply Hgraph|].
  apply (splits_same_edges _ _ Hall). rewrite <- Hdegree in Hlow. clear Hdegree Hsome.
  apply (is_graph_same_edges _ _ _ Hall) in Hgraph.
  apply (sparse_same_edges _ _ _ (Permutation_sym Hall)) in Hsparse.
  apply size_same_edges in Hall. rewrite size_app in Hall. unfold star in Hall.
  rewrite size_map in Hall.
  assert (Hpart : part_of rest (star v neighbours ++ rest))
    by (eexists; apply Permutation_app_comm).
  pose proof (is_graph_part _ _ _ Hpart Hgraph) as Hrest.
  pose proof (sparse_part _ _ _ Hpart Hsparse) as Hless.
  destruct (Z_le_dec (size neighbours) 2).
  { apply splits_few; [easy | | easy | apply IH; [unfold ltof, size, edge in *; lia | easy..]].
    now intros Hloop%(in_map (pair v))%(@or_introl _ (In (v, v) rest))%in_or_app%Hgraph. }
  destruct neighbours as [|i [|j [|k [|]]]]; try (unfold size in *; cbn [length] in *; lia).
  apply sparse_on_range in Hsparse, Hless; [|easy..].
  destruct (neighbours_distinct n v i j k rest Hgraph Hsparse)
    as ((Hdistinct & Hrange & _) & _ & Hother).
  assert (Hjoin : forall a b c, Permutation [a; b; c] [i; j; k] -> ~ spans n rest (a, b) ->
    splits (star v [i; j; k] ++ rest)).
  { intros a b c Hsame Hfree. rewrite <- Hsame in Hdistinct, Hother.
    setoid_rewrite <- Hsame in Hrange.
    apply NoDup_cons_iff in Hdistinct as [Hab _]. cbn [In] in Hab, Hother, Hrange.
    apply (splits_same_edges (star v [a; b; c] ++ rest));
      [now apply Permutation_map, Permutation_app_tail, Permutation_map|].
    assert (Hjoined : is_graph n ((a, b) :: rest)).
    { split; [apply Hrest|]. intros p q [[= <- <-]|Hin%Hrest]; [|easy].
      generalize (Hrange a) (Hrange b). lia. }
    apply splits_three; [intros p q [[= <- <-]|Hin%Halone]; lia | lia |].
    apply IH; [unfold ltof, size, edge in *; cbn [length] in *; lia | easy |].
    now apply sparse_on_range, sparse_with. }
  destruct (free_pair n v i j k rest) as [Hfree|[Hfree|Hfree]]; try easy;
    [apply (Hjoin i j k) | apply (Hjoin j k i) | apply (Hjoin k i j)]; try easy.
  - symmetry. apply (Permutation_cons_append [j; k]).
  - apply (Permutation_cons_append [i; j]).
Qed.

Lemma some_root n up count : 1 <= n -> is_forest n up count -> 1 <= trees n up.
Proof.
  intros Hn [_ [depth Hdepth]].
  refine (finite_induction n depth (fun _ => 1 <= trees n up) _ 0 ltac:(lia)).
  intros a Ha IH. destruct (Hdepth a Ha) as [Hroot%Z.eqb_eq|[Hup Hless]]; [|eauto].
  now apply (number_positive n _ a).
Qed.

Lemma two_forests_graph n edges red black : two_forests n edges red black -> is_graph n edges.
Proof.
  intros ([Hone [? Hred]] & [_ [? Hblack]] & Hall).
  apply (is_graph_same_edges _ _ _ (Permutation_sym Hall)).
  split; [change (trees n red = 1) in Hone; generalize (number_bounds n (fun v => red v =? NOBODY));
    lia|].
  intros u v [(Hu & Hv & <-)%In_forest_edges|(Hu & Hv & <-)%In_forest_edges]%in_app_or;
    [destruct (Hred u Hu) as [|[]] | destruct (Hblack u Hu) as [|[]]]; repeat split; try lia;
    intro Hloop; rewrite <- Hloop in *; lia.
Qed.

Theorem laman_two_forests n edges : is_graph n edges -> laman_count n edges ->
  exists red black, two_forests n edges red black.
Proof.
  intros Hgraph [Hsize Hsparse].
  destruct (sparse_splits n edges Hgraph Hsparse) as (one & two & Hone & Htwo & Hall).
  destruct (is_graph_same_edges _ _ _ Hall Hgraph) as [Hn Hends].
  apply (rooted_parents n) in Hone as (red & Hred & Hone), Htwo as (black & Hblack & Htwo);
    [|split; auto with datatypes..].
  unfold same_edges, undirected in Hall. rewrite <- Hone, <- Htwo in Hall.
  pose proof (size_same_edges _ _ Hall) as Hcount.
  rewrite size_app, !size_forest_edges in Hcount by lia.
  pose proof (some_root _ _ _ Hn Hred). pose proof (some_root _ _ _ Hn Hblack).
  assert (trees n red = 1 /\ trees n black = 2 \/ trees n red = 2 /\ trees n black = 1)
    as [[Hr Hb]|[Hr Hb]] by (unfold edge in *; lia); rewrite Hr in Hred; rewrite Hb in Hblack.
  - now exists red, black.
  - exists black, red. rewrite Permutation_app_comm in Hall. easy.
Qed.
