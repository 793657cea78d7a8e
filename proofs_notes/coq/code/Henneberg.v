(** henneberg.py: the slots hold a Laman graph after each step, and in the end the given one. *)

From Laman Require Export Edges Steps.

Definition in_slot (slot u : Z) : list edge := if u =? NOBODY then [] else [(u, slot / 3)].
Definition held (built : list Z) : list edge :=
  flat_map (fun slot => in_slot slot (built @ slot)) (range 0 (size built)).

Lemma held_nothing built :
  (forall slot, 0 <= slot < size built -> built @ slot = NOBODY) -> held built = [].
Proof.
  intro Hempty. apply incl_l_nil. intros e (slot & Hslot%In_range%Hempty & He)%in_flat_map.
  now rewrite Hslot in He.
Qed.

Lemma held_set built slot u : 0 <= slot < size built ->
  Permutation (in_slot slot (built @ slot) ++ held (set built slot u))
    (in_slot slot u ++ held built).
Proof.
  intro Hslot. unfold held. rewrite size_set.
  destruct (in_split slot (range 0 (size built))) as (before & after & Hsplit);
    [now apply In_range|].
  pose proof (NoDup_range 0 (size built)) as Honce. rewrite Hsplit in *.
  apply NoDup_remove_2 in Honce.
  rewrite <- !Permutation_middle. cbn [flat_map]. arrays.
  rewrite Z.eqb_refl, Permutation_app_swap_app.
  do 2 apply Permutation_app_head. rewrite !flat_map_concat_map. apply Permutation_refl'.
  f_equal. apply map_ext_in. intros other Hother. arrays. cases; [congruence | easy].
Qed.

Lemma held_fill built slot u : 0 <= slot < size built -> built @ slot = NOBODY ->
  Permutation (held (set built slot u)) (in_slot slot u ++ held built).
Proof. intros Hslot Hempty. now rewrite <- held_set, Hempty. Qed.

Lemma in_slot_edge slot u v : 0 <= u -> 3 * v <= slot < 3 * v + 3 -> in_slot slot u = [(u, v)].
Proof. intros. unfold in_slot. cases; [lia|]. do 2 f_equal. lia. Qed.

Definition empty_from (v : Z) (built : list Z) : Prop :=
  forall slot, 3 * v <= slot -> built @ slot = NOBODY.

Lemma take_edge_ok fuel built u v : 0 <= u -> 0 <= v ->
  gives (py_take_edge fuel built u v) (fun '(found, rest) => found = true ->
    Permutation (held built) ((u, v) :: held rest) /\ size rest = size built /\
    forall w, empty_from w built -> empty_from w rest).
Proof.
  intros Hu Hv. start py_take_edge.
  (* Nothing changes before the edge is found. *)
  loop (fun _ same => same = built); [easy | | intros ? ->; now go].
  intros slot ? Hslot ->. go; [|easy]. intros _. split; [|split; [apply size_set|]].
  - pose proof (held_set built slot NOBODY ltac:(lia)) as Htaken.
    replace (built @ slot) with u in Htaken by lia. now rewrite (in_slot_edge slot u v) in Htaken.
  - intros w Hempty other Hother. items.
Qed.

(** The slots hold a Laman graph on the vertices before v. *)
Definition built_before (n v : Z) (built : list Z) : Prop :=
  size built = 3 * n /\ empty_from v built /\ laman_graph v (held built).

Lemma new_vertex n v built i j k :
  size built = 3 * n -> empty_from v built -> 0 <= v < n -> 0 <= i -> 0 <= j ->
  laman_graph (v + 1) (in_slot (3 * v + 2) k ++ (j, v) :: (i, v) :: held built) ->
  built_before n (v + 1) (set (set (set built (3 * v) i) (3 * v + 1) j) (3 * v + 2) k).
Proof.
  intros Hsize Hempty Hv Hi Hj Hlaman. split; [items|]. split.
  - intros slot Hslot. specialize (Hempty slot). items.
  - revert Hlaman. apply laman_graph_permuted.
    rewrite !held_fill by (arrays; cases; (lia || apply Hempty; lia)).
    now rewrite (in_slot_edge _ j v), (in_slot_edge _ i v) by lia.
Qed.

Lemma henneberg_rule_ok fuel n ends steps : ends_within n ends ->
  accepts_only (py_henneberg_rule fuel n ends steps) (laman_count n (pairs ends)).
Proof.
  intro Hends. start py_henneberg_rule.
  (* Before the step that adds v, the slots hold a Laman graph on the earlier vertices. *)
  loop (built_before n).
  { split; [items|]. split; [intros slot Hslot; items|].
    apply (laman_graph_permuted 2 [(0, 1)]); [|apply one_edge_laman].
    rewrite held_fill, held_nothing; (easy || intros; items). }
  { intros v built Hv (Hsize & Hempty & Hlaman). go.
    - apply new_vertex; try (easy || lia). apply type_i; (easy || lia).
    - call take_edge_ok; try lia. intros [found rest] Htaken. go.
      destruct Htaken as (Hless & Hsame & Hstill); [easy|].
      apply new_vertex; auto; try lia. rewrite (in_slot_edge _ _ v) by lia.
      apply type_ii; try lia. now apply (laman_graph_permuted v (held built)). }
  intros whole (Hwhole & _ & _ & Hlaman). go.
  (* The first k edges of the graph and what is left in the slots make up what was built. *)
  loop (fun k built => size built = 3 * n /\
    Permutation (held whole) (undirected (map (edge_at ends) (below k)) ++ held built)).
  { easy. }
  { intros k built Hk [Hsize Hparts]. specialize (Hends k Hk). go.
    call take_edge_ok; try lia. intros [found rest] Htaken. go.
    destruct Htaken as (Hless & Hsame & _); [easy|]. split; [lia|].
    now rewrite below_next, Hparts, Hless, <- Permutation_middle by lia. }
  intros built [Hsize Hparts]. go.
  (* Each slot so far is empty. *)
  apply (wp_each _ (fun slot => built @ slot = NOBODY)); [intros slot Hslot; now go|].
  intro Hnothing. go. rewrite (held_nothing built), app_nil_r in Hparts by now rewrite Hsize.
  revert Hlaman. apply laman_count_same_edges. unfold same_edges, undirected, pairs in *.
  rewrite Hparts, below_range, (map_map _ _ (map _ _)). apply Permutation_refl', map_ext.
  intros [u v]. f_equal; lia.
Qed.
