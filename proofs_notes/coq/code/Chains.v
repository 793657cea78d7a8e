(** edges.py's chain_edges: each vertex gets the chain of the edges whose smaller end it is. *)

From Laman Require Export Edges.

Section Chains.
  Variable ends : list Z.

  Definition low (k : Z) : Z := Z.min (ends @ (2 * k)) (ends @ (2 * k + 1)).
  Definition high (k : Z) : Z := Z.max (ends @ (2 * k)) (ends @ (2 * k + 1)).
  (** The numbers of u's edges among the first [count], the last one first. *)
  Definition edges_from (u count : Z) : list Z := filter (fun k => low k =? u) (below count).

  Lemma In_edges_from u count k : In k (edges_from u count) <-> 0 <= k < count /\ low k = u.
  Proof. unfold edges_from. now rewrite filter_In, In_below, Z.eqb_eq. Qed.

  (** From position p, the chain leads through the larger ends of these edges, and stops. *)
  Fixpoint chain (following : list Z) (p : Z) (numbers : list Z) : Prop :=
    match numbers with
    | [] => p = NOBODY
    | k :: rest =>
      0 <= p /\ p / 2 = k /\ ends @ p = high k /\ 0 <= high k /\
        chain following (following @ p) rest
    end.

  Lemma chain_kept following q v numbers : 0 <= q < size following -> ~ In (q / 2) numbers ->
    forall p, chain following p numbers -> chain (set following q v) p numbers.
  Proof.
    intro Hq. induction numbers as [|k rest IH]; cbn [chain In]; [easy|].
    intros Hnew p (Hp & Hk & Hend & Hhigh & Hrest). arrays. cases; subst; intuition.
  Qed.

  Definition chained (n count : Z) (first following : list Z) : Prop :=
    forall u, 0 <= u < n -> chain following (first @ u) (edges_from u count).

  Lemma chained_next n k p u first following :
    chained n k first following -> 0 <= k -> 0 <= p < size following -> 0 <= u < size first ->
    p / 2 = k -> u = low k -> ends @ p = high k ->
    chained n (k + 1) (set first u p) (set following p (first @ u)).
  Proof.
    intros Hchained Hk Hp Hu Hnumber Hlow Hhigh w Hw%Hchained.
    apply (chain_kept following p (first @ u)) in Hw; [|easy | rewrite In_edges_from; lia].
    unfold edges_from. rewrite below_next by easy. cbn [filter]. arrays.
    cases; try lia; [|easy]. subst w. cbn [chain]. arrays. rewrite Z.eqb_refl.
    unfold low, high in *. repeat split; (easy || lia).
  Qed.

  Lemma chain_edges_ok fuel n : ends_within n ends ->
    gives (py_chain_edges fuel ends (ints n NOBODY)) (fun '(following, first) =>
      chained n (count_of ends) first following).
  Proof.
    intro Hends. start py_chain_edges.
    (* The chains hold just the first k edges. *)
    loop (fun k '(first, following) => chained n k first following).
    - intros u Hu. change (edges_from u 0) with (@nil Z). cbn [chain]. items.
    - intros k [first following] Hk Hchained. specialize (Hends k Hk).
      go; apply chained_next; unfold low, high; (easy || lia).
    - intros [first following] Hchained. now go.
  Qed.
End Chains.
