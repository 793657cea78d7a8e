(** A row of ends as a list of edges, and edges.py's mapped_ends. *)

From Laman Require Export Logic Sparsity Kernel.

Notation count_of ends := (size ends / 2).
Definition edge_at (ends : list Z) (k : Z) : edge := (ends @ (2 * k), ends @ (2 * k + 1)).
Definition pairs (ends : list Z) : list edge := map (edge_at ends) (range 0 (count_of ends)).

Lemma size_pairs ends : size (pairs ends) = count_of ends.
Proof. unfold pairs. rewrite size_map, size_range. pose proof (size_nonneg ends). lia. Qed.

Lemma In_pairs ends e :
  In e (pairs ends) <-> exists k, edge_at ends k = e /\ 0 <= k < count_of ends.
Proof. unfold pairs. rewrite in_map_iff. now setoid_rewrite In_range. Qed.

Lemma pairs_ends_of edges : pairs (ends_of edges) = edges.
Proof.
  induction edges as [|[u v] edges IH]; [easy|].
  change (ends_of ((u, v) :: edges)) with (u :: v :: ends_of edges). rewrite <- IH at 2.
  generalize (ends_of edges). intro ends. unfold pairs, range. rewrite !size_cons.
  replace (Z.to_nat ((1 + (1 + size ends)) / 2 - 0)) with (S (Z.to_nat (count_of ends - 0)))
    by (unfold size; lia).
  cbn [seq map]. f_equal. rewrite <- seq_shift, !map_map. apply map_ext. intro k.
  unfold edge_at. cbn [lookup]. cases; try lia. do 2 f_equal; lia.
Qed.

(** All ends are vertices. Unlike [is_graph], this allows a loop. *)
Definition ends_within (n : Z) (ends : list Z) : Prop :=
  forall k, 0 <= k < count_of ends -> 0 <= ends @ (2 * k) < n /\ 0 <= ends @ (2 * k + 1) < n.

Lemma graph_ends n ends : is_graph n (pairs ends) -> ends_within n ends.
Proof.
  intros [_ Hedges] k Hk.
  destruct (Hedges (ends @ (2 * k)) (ends @ (2 * k + 1))); [apply In_pairs; now exists k | tauto].
Qed.

Section Cross.
  Variable cross : py_CrossEdges.
  Definition cross_size : Z := size (py_CrossEdges'u cross).
  Definition cross_u k := (py_CrossEdges'u cross) @ k.
  Definition cross_v k := (py_CrossEdges'v cross) @ k.
  Definition mapped (count : Z) : list edge :=
    map (fun k => (cross_u k, cross_v k)) (range 0 count).

  Lemma mapped_ends_ok fuel count : gives (py_mapped_ends fuel cross count) (fun ends =>
    pairs ends = mapped count /\ count <= cross_size).
  Proof.
    start py_mapped_ends.
    (* The first k edges are copied, so there are that many. *)
    apply (wp_range _ (fun k ends => size ends = Z.max 0 (2 * count) /\ k <= cross_size /\
      forall i, 0 <= i < k -> edge_at ends i = (cross_u i, cross_v i))).
    - split; [apply size_ints|]. split; [apply size_nonneg | lia].
    - intros k ends Hk (Hsize & _ & Hcopied). go. unfold cross_size.
      split; [items|]. split; [lia|]. intros i Hi. unfold edge_at in *. arrays.
      cases; try lia; [now replace i with k by lia | apply Hcopied; lia].
    - intros ends (Hsize & Hcount & Hcopied). go. split; [|lia]. unfold pairs, mapped.
      destruct (Z.le_ge_cases count 0); [now rewrite !range_empty by lia|].
      replace (count_of ends) with count by lia. apply map_ext_in. intros i Hi%In_range.
      apply Hcopied. lia.
  Qed.
End Cross.

(** What the rules after the Graph rule rely on. *)
Definition maps_vertices (n : Z) (cross : py_CrossEdges) : Prop :=
  forall k, 0 <= k < cross_size cross -> 0 <= cross_u cross k < n /\ 0 <= cross_v cross k < n.

Lemma mapped_within n cross count ends : pairs ends = mapped cross count ->
  ends_within n ends <->
  forall k, 0 <= k < count -> 0 <= cross_u cross k < n /\ 0 <= cross_v cross k < n.
Proof.
  intro Hpairs. split; intros Hwithin k Hk.
  - assert (Hin : In (cross_u cross k, cross_v cross k) (pairs ends))
      by (rewrite Hpairs; apply in_map_iff; exists k; now rewrite In_range).
    apply In_pairs in Hin as (i & [<- <-]%pair_equal_spec & Hi). auto.
  - assert (Hin : In (edge_at ends k) (pairs ends)) by (apply In_pairs; eauto).
    rewrite Hpairs in Hin. apply in_map_iff in Hin as (i & [<- <-]%pair_equal_spec & Hi%In_range).
    auto.
Qed.
