(** edges.py's first_non_edge: if it finds nothing, each of [these] edges is one of [those]. *)

From Laman Require Export Chains.

Lemma adjacent_by_low_high these those k j : 0 <= j < count_of those ->
  low those j = low these k -> high those j = high these k ->
  adjacent (pairs those) (these @ (2 * k)) (these @ (2 * k + 1)).
Proof.
  unfold low, high, adjacent. intros Hj Hlow Hhigh.
  destruct (Z.eq_dec (those @ (2 * j)) (these @ (2 * k))); [left | right];
    apply In_pairs; exists j; (split; [unfold edge_at; f_equal; lia | easy]).
Qed.

Lemma first_non_edge_ok fuel n these those : ends_within n these -> ends_within n those ->
  gives (py_first_non_edge fuel n these those) (fun found => found = NOBODY ->
    forall k, 0 <= k < count_of these ->
      adjacent (pairs those) (these @ (2 * k)) (these @ (2 * k + 1))).
Proof.
  intros Hthese Hthose. start py_first_non_edge.
  call chain_edges_ok. intros [next_here first_here] Hhere. go.
  call chain_edges_ok. intros [next_there first_there] Hthere. go.
  pose (is_there u v := exists j, 0 <= j < count_of those /\ low those j = u /\ high those j = v).
  pose (well_marked other := forall v, other @ v = NOBODY \/ is_there (other @ v) v).
  pose (found k := is_there (low these k) (high these k)).
  (* `those` has the edge from other[v] to v, and each of `these` from a vertex before u. *)
  apply (wp_range _ (fun u other => well_marked other /\
    forall k, 0 <= k < count_of these -> 0 <= low these k < u -> found k)).
  { split; [intro v; items | lia]. }
  2: { intros other [_ Hfound]. go. intros _ k Hk. specialize (Hthese k Hk).
       destruct (Hfound k Hk) as (j & Hj & Hlow & Hhigh); [unfold low; lia|].
       now apply (adjacent_by_low_high _ _ k j). }
  intros u other0 Hu [Hmarked0 Hbefore]. go.
  (* The marks stay right, and the rest of the chain is edges of `those` from u. *)
  apply (wp_while _ (fun '(other, p) => well_marked other /\ exists todo,
    chain those next_there p todo /\ incl todo (edges_from those u (count_of those)))).
  { split; [easy|]. eexists. split; [now apply Hthere | apply incl_refl]. }
  intros [other p] (Hmarked & [|j todo] & Hchain & Hfrom); cbn [chain] in Hchain.
  2: { destruct Hchain as (Hp & Hj & Hend & Hhigh & Hrest).
       apply incl_cons_inv in Hfrom as [Hown%In_edges_from Hfrom]. go; try lia. split; [|eauto].
       intro v. arrays. cases; [right; exists j; lia | auto]. }
  go; try lia.
  (* Each of `these` from u is found, or is still to come in the chain. *)
  apply (wp_while _ (fun q => exists todo, chain these next_here q todo /\
    forall k, 0 <= k < count_of these -> low these k = u -> In k todo \/ found k)).
  { eexists. split; [now apply Hhere|]. intros k Hk Hlow. left. now apply In_edges_from. }
  intros q ([|k todo] & Hits & Hfound); cbn [chain] in Hits.
  - go; try lia. split; [easy|]. intros k Hk Hlow.
    destruct (Z.eq_dec (low these k) u); [now destruct (Hfound k) | apply Hbefore; lia].
  - destruct Hits as (Hq & Hk & Hend & Hhigh & Hrest). go; try lia.
    exists todo. split; [easy|]. intros i Hi Hlow.
    destruct (Hfound i Hi Hlow) as [[<-|]|]; auto. right.
    destruct (Hmarked (these @ q)); [lia | unfold found; congruence].
Qed.
