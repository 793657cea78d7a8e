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

Lemma spans_pair n B edges e : is_basis n B edges -> has_pair edges e -> spans n B e.
Proof.
  destruct e as [u v]. intros (_ & _ & _ & Hspans) ([a b] & (X & HX & Hab)%Hspans & [= Hmin Hmax]).
  exists X. split; [easy|].
  assert (Hsame : a = u /\ b = v \/ a = v /\ b = u) by lia.
  destruct Hsame as [[<- <-]|[<- <-]]; [easy|]. unfold holds. now rewrite andb_comm.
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
    intros Hthese Hthose Hu%In_range Hv%In_range Hother Hhere Hthere edges Hspares B Hbasis.
    destruct (Hthese edges Hspares B Hbasis) as (X & HX & HinX).
    destruct (Hthose edges Hspares B Hbasis) as (Y & HY & HinY).
    exists (fun w => X w || Y w). split.
    - apply tight_union; [apply Hbasis | easy.. |].
      apply (how_many_two _ _ u v); [easy.. | |]; rewrite HinX, HinY; auto with datatypes.
    - intros w [->%HinX| ->%HinY]%in_app_or; auto using orb_true_r.
  Qed.

  (** A circuit is firm if each of its virtual arcs lies within a firm set. *)
  Theorem firm_circuit c : 0 <= c < count -> is_circuit n vertex head (start c) (start (c + 1)) ->
    (forall a, In a (arcs c) -> real a = false ->
       exists region, firm region /\ incl [vertex (a / 2); vertex (head a)] region) ->
    firm (map vertex (range (start c) (start (c + 1)))).
  Proof.
    intros Hc Hcircuit Hvirtual edges Hspares B Hbasis.
    assert (Hspans : forall a, In a (arcs c) -> real a = false -> spans n B (arc_edge a)).
    { intros a Ha Hreal. destruct (Hvirtual a Ha Hreal) as (region & Hfirm & Hends).
      destruct (Hfirm edges Hspares B Hbasis) as (X & HX & Hin). exists X. split; [easy|].
      apply andb_true_intro. split; apply Hin, Hends; cbn; auto. }
    apply (circuit_spanned _ _ _ _ _ Hcircuit); [apply Hbasis.. |]. intros a b Ha Hb Hother.
    destruct (real a) eqn:Hreal_a; [|auto]. destruct (real b) eqn:Hreal_b; [|auto].
    destruct (Hspares c a b); eauto using spans_pair.
  Qed.

  (** * Graphs that spare the circuits *)

  (** The real arcs are different copies of edges of the graph. *)
  Definition drawn_from (edges : list edge) : Prop :=
    exists listed, part_of (undirected (map arc_edge listed)) (undirected edges) /\
      forall c a, 0 <= c < count -> In a (arcs c) -> real a = true -> In a listed.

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
    intros (listed & Hpart & Hlisted) Hcircuits Hlarge Hrest c a b Hc Ha Hb Hother Hreal_a Hreal_b.
    assert (Hkept : forall a, In a listed ->
              has_pair rest (arc_edge a) \/ undirected [arc_edge a] = undirected [e]).
    { intros x Hx.
      destruct (list_eq_dec edge_eq_dec (undirected [arc_edge x]) (undirected [e])); [now right|].
      assert (Hedge : has_pair edges (arc_edge x)).
      { apply has_pair_undirected, (part_of_In _ _ _ Hpart), has_pair_undirected.
        exists (arc_edge x). auto using in_map. }
      destruct Hedge as (f & Hf & Hsame). left. exists f. split; [apply Hrest|]; congruence. }
    destruct (Hkept a) as [|Hlost_a]; eauto. destruct (Hkept b) as [|Hlost_b]; eauto.
    destruct (Hlarge c Hc). apply (parallel_arcs _ _ _ _ _ (Hcircuits c Hc) a b); congruence.
  Qed.
End Firm.
