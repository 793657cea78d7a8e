(** Sets of vertices that circuits keep rigid, when each circuit loses at most one real arc. *)

From Laman Require Export Circuit Stressed.

Definition has_pair (edges : list edge) (e : edge) : Prop :=
  exists f, In f edges /\ undirected [f] = undirected [e].

Lemma has_pair_undirected edges u v :
  has_pair edges (u, v) <-> In (Z.min u v, Z.max u v) (undirected edges).
Proof.
  unfold has_pair, undirected. rewrite in_map_iff. cbn [map].
  split; [intros ([a b] & Hf & [= <- <-]) | intros ([a b] & [= <- <-] & Hf)]; now exists (a, b).
Qed.

Lemma holds_undirected X e f : undirected [e] = undirected [f] -> holds X e = holds X f.
Proof.
  destruct e as [a b], f as [u v]. intros [= Hmin Hmax].
  assert (Hsame : a = u /\ b = v \/ a = v /\ b = u) by lia.
  destruct Hsame as [[<- <-]|[<- <-]]; [easy | apply andb_comm].
Qed.

Lemma has_pair_adjacent edges u v : has_pair edges (u, v) <-> adjacent edges u v.
Proof.
  split.
  - intros ([a b] & He & [= Hmin Hmax]).
    assert (Hsame : a = u /\ b = v \/ a = v /\ b = u) by lia.
    destruct Hsame as [[<- <-]|[<- <-]]; [now left | now right].
  - intros [He|He]; eexists; (split; [exact He|]); [easy|]. cbn. now rewrite Z.min_comm, Z.max_comm.
Qed.

Lemma spans_pair n B edges e : is_basis n B edges -> has_pair edges e -> spans n B e.
Proof.
  intros (_ & _ & _ & Hspans) (f & (X & HX & Hf)%Hspans & Hsame).
  exists X. now rewrite <- (holds_undirected X f e).
Qed.

(** The vertices lie in one tight set. *)
Definition braces (n : Z) (B : list edge) (vertices : list Z) : Prop :=
  exists X, tight n B X /\ forall v, In v vertices -> X v = true.

Lemma braces_pair n B u v : braces n B [u; v] <-> spans n B (u, v).
Proof.
  split; intros (X & HX & Hin); exists X; (split; [easy|]).
  - apply andb_true_intro. split; apply Hin; cbn; auto.
  - apply andb_prop in Hin. now intros w [<-|[<-|[]]].
Qed.

Lemma braces_incl n B some all : incl some all -> braces n B all -> braces n B some.
Proof. intros Hincl (X & HX & Hall). exists X. auto. Qed.

Lemma braces_union n B : sparse_on (range 0 n) B -> forall these those u v,
  braces n B these -> braces n B those ->
  0 <= u < n -> 0 <= v < n -> u <> v -> incl [u; v] these -> incl [u; v] those ->
  braces n B (these ++ those).
Proof.
  intros Hsparse these those u v (X & HX & HinX) (Y & HY & HinY) Hu%In_range Hv%In_range
    Hother Hhere Hthere. exists (fun w => X w || Y w). split.
  - apply tight_union; [easy.. |].
    apply (how_many_two _ _ u v); [easy.. | |]; rewrite HinX, HinY; auto with datatypes.
  - intros w [->%HinX| ->%HinY]%in_app_or; auto using orb_true_r.
Qed.

Section Firm.
  Variables (n count : Z) (start vertex head : Z -> Z) (real : Z -> bool).
  Notation arc_edge := (arc_edge vertex head).
  Notation arcs c := (range (2 * start c + 2) (2 * start (c + 1))).

  (** Of any two real arcs of one circuit, the graph has one. *)
  Definition spares (edges : list edge) : Prop :=
    forall c a b, 0 <= c < count -> In a (arcs c) -> In b (arcs c) -> a <> b ->
      real a = true -> real b = true -> has_pair edges (arc_edge a) \/ has_pair edges (arc_edge b).

  Definition firm (vertices : list Z) : Prop :=
    forall edges, spares edges -> braced_by n edges vertices.

  Lemma firm_incl some all : incl some all -> firm all -> firm some.
  Proof.
    intros Hincl Hfirm edges Hspares B Hbasis.
    destruct (Hfirm edges Hspares B Hbasis) as (X & HX & Hall). eauto.
  Qed.

  Lemma firm_union these those u v : firm these -> firm those ->
    0 <= u < n -> 0 <= v < n -> u <> v -> incl [u; v] these -> incl [u; v] those ->
    firm (these ++ those).
  Proof.
    intros Hthese Hthose Hu Hv Hother Hhere Hthere edges Hspares B Hbasis.
    apply (braces_union n B ltac:(apply Hbasis) _ _ u v);
      [now apply (Hthese edges) | now apply (Hthose edges) | easy..].
  Qed.

  (** A circuit is firm if the ends of each of its virtual arcs are. *)
  Theorem firm_circuit c : 0 <= c < count -> is_circuit n vertex head (start c) (start (c + 1)) ->
    (forall a, In a (arcs c) -> real a = false -> firm [vertex (a / 2); vertex (head a)]) ->
    firm (map vertex (range (start c) (start (c + 1)))).
  Proof.
    intros Hc Hcircuit Hvirtual edges Hspares B Hbasis.
    assert (Hspans : forall a, In a (arcs c) -> real a = false -> spans n B (arc_edge a))
      by (intros a Ha Hreal; now apply braces_pair, (Hvirtual a Ha Hreal edges)).
    apply (circuit_spanned _ _ _ _ _ Hcircuit); [apply Hbasis.. |]. intros a b Ha Hb Hother.
    destruct (real a) eqn:Hreal_a; [|auto]. destruct (real b) eqn:Hreal_b; [|auto].
    destruct (Hspares c a b); eauto using spans_pair.
  Qed.

  (** The sets that these three steps make. Each region is one. *)
  Inductive knit : list Z -> Prop :=
  | knit_incl some all : incl some all -> knit all -> knit some
  | knit_union these those u v : knit these -> knit those ->
      0 <= u < n -> 0 <= v < n -> u <> v -> incl [u; v] these -> incl [u; v] those ->
      knit (these ++ those)
  | knit_circuit c : 0 <= c < count -> is_circuit n vertex head (start c) (start (c + 1)) ->
      (forall a, In a (arcs c) -> real a = false -> knit [vertex (a / 2); vertex (head a)]) ->
      knit (map vertex (range (start c) (start (c + 1)))).

  Theorem knit_firm vertices : knit vertices -> firm vertices.
  Proof. induction 1; eauto using firm_incl, firm_union, firm_circuit. Qed.

  (** * Graphs that spare the circuits *)

  (** The real arcs are different copies of edges of the graph. *)
  Definition drawn_from (edges : list edge) : Prop :=
    exists listed, part_of (undirected (map arc_edge listed)) (undirected edges) /\
      forall c a, 0 <= c < count -> In a (arcs c) -> real a = true -> In a listed.

  Lemma drawn_pair edges c a : drawn_from edges ->
    0 <= c < count -> In a (arcs c) -> real a = true -> has_pair edges (arc_edge a).
  Proof.
    intros (listed & Hpart & Hlisted) Hc Ha Hreal.
    apply has_pair_undirected, (part_of_In _ _ _ Hpart), has_pair_undirected.
    exists (arc_edge a). eauto using in_map.
  Qed.

  Theorem spares_without_copy edges e rest :
    drawn_from edges -> Permutation (e :: rest) edges -> spares rest.
  Proof.
    intros (listed & Hpart & Hlisted) Hall c a b Hc Ha Hb Hother Hreal_a Hreal_b.
    pose (lost f := if in_dec edge_eq_dec f (undirected rest) then false else true).
    (* The graph has at most one edge that is lost, and so have the real arcs. *)
    assert (Hone : how_many lost (undirected (map arc_edge listed)) <= 1).
    { assert (Hsame : same_edges (e :: rest) edges) by now apply Permutation_map.
      rewrite (how_many_part lost _ _ Hpart), <- (how_many_permuted lost _ _ Hsame).
      change (e :: rest) with ([e] ++ rest). unfold undirected. rewrite map_app, how_many_app.
      rewrite (how_many_none lost (map _ rest)) by (intros f Hf; unfold lost; now destruct in_dec).
      rewrite Z.add_0_r. apply (how_many_bounds lost [_]). }
    unfold undirected in Hone. rewrite !how_many_map in Hone.
    unfold Circuit.arc_edge in *. rewrite !has_pair_undirected.
    assert (Hkept : forall f, In f (undirected rest) \/ lost f = true)
      by (intro f; unfold lost; destruct in_dec; auto).
    edestruct Hkept as [Hhas_a|Hlost_a]; [left; exact Hhas_a|].
    edestruct Hkept as [Hhas_b|Hlost_b]; [right; exact Hhas_b|].
    apply Z.le_ngt in Hone. destruct Hone. apply Z.le_succ_l, (how_many_two _ _ a b); eauto.
  Qed.

  Theorem spares_without_pair edges e rest : drawn_from edges ->
    (forall c, 0 <= c < count -> is_circuit n vertex head (start c) (start (c + 1))) ->
    (forall c, 0 <= c < count -> start (c + 1) - start c <> 2) ->
    (forall f, In f edges -> undirected [f] <> undirected [e] -> In f rest) -> spares rest.
  Proof.
    intros Hdrawn Hcircuits Hlarge Hrest c a b Hc Ha Hb Hother Hreal_a Hreal_b.
    assert (Hkept : forall a, In a (arcs c) -> real a = true ->
              has_pair rest (arc_edge a) \/ undirected [arc_edge a] = undirected [e]).
    { intros x Hx Hreal.
      destruct (list_eq_dec edge_eq_dec (undirected [arc_edge x]) (undirected [e])); [now right|].
      destruct (drawn_pair edges c x) as (f & Hf & Hsame); [easy..|].
      left. exists f. split; [apply Hrest|]; congruence. }
    destruct (Hkept a) as [|Hlost_a]; eauto. destruct (Hkept b) as [|Hlost_b]; eauto.
    destruct (Hlarge c Hc). apply (parallel_arcs _ _ _ _ _ (Hcircuits c Hc) a b); congruence.
  Qed.
End Firm.
