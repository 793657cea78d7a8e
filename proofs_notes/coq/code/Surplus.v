(** edges.py's surplus: if it finds nothing, [these] edges are a part of [those]. *)

From Laman Require Export Chains.

(** How many of the edges with these numbers have the larger end v. *)
Definition tally (ends numbers : list Z) (v : Z) : Z :=
  size (filter (fun k => high ends k =? v) numbers).
Definition copies (ends : list Z) (u v : Z) : Z := tally ends (edges_from ends u (count_of ends)) v.

Lemma tally_cons ends k numbers v :
  tally ends (k :: numbers) v = (if v =? high ends k then 1 else 0) + tally ends numbers v.
Proof. unfold tally. cbn [filter]. cases; rewrite ?size_cons; lia. Qed.

Lemma copies_counted ends u v :
  copies ends u v = Z.of_nat (count_occ edge_eq_dec (undirected (pairs ends)) (u, v)).
Proof.
  erewrite (proj1 (Permutation_count_occ edge_eq_dec _ _));
    [|symmetry; apply Permutation_map, Permutation_map, below_range].
  unfold copies, edges_from. induction (below _) as [|k numbers IH]; [easy|].
  cbn [filter map edge_at]. fold (low ends k) (high ends k). cbn [count_occ].
  destruct (edge_eq_dec _ _) as [[= Hlow Hhigh]|Hother]; cases; rewrite ?tally_cons; cases;
    (lia || congruence).
Qed.

Lemma part_of_by_copies n these those : ends_within n these ->
  (forall u v, 0 <= u < n -> copies these u v <= copies those u v) ->
  part_of (undirected (pairs these)) (undirected (pairs those)).
Proof.
  intros Hthese Hcopies. apply part_of_by_counting. intros [u v].
  destruct (in_dec edge_eq_dec (u, v) (undirected (pairs these))) as [Hin|Hout].
  - apply Nat2Z.inj_le. rewrite <- !copies_counted. apply Hcopies.
    apply in_map_iff in Hin as (? & Hedge & (k & <- & Hk%Hthese)%In_pairs).
    apply (f_equal fst) in Hedge. cbn [edge_at fst] in Hedge. lia.
  - apply (count_occ_not_In edge_eq_dec) in Hout. unfold edge in *. lia.
Qed.

(** The unused copies of the edge u-v. *)
Definition unused (other spare : list Z) (u v : Z) : Z := if other @ v =? u then spare @ v else 0.

Lemma surplus_ok fuel n these those : ends_within n these -> ends_within n those ->
  gives (py_surplus fuel n these those) (fun k =>
    k = NOBODY -> part_of (undirected (pairs these)) (undirected (pairs those))).
Proof.
  intros Hthese Hthose. start py_surplus.
  call chain_edges_ok. intros [next_here first_here] Hhere. go.
  call chain_edges_ok. intros [next_there first_there] Hthere. go.
  (* The edges from each vertex before u are matched, and `other` names only such vertices. *)
  apply (wp_range _ (fun u '(other, _) => (forall v, other @ v < u) /\
    forall w v, 0 <= w < u -> copies these w v <= copies those w v)).
  { split; intros; items. }
  2: { intros [other spare] [_ Hmatched]. go. intros _. apply (part_of_by_copies n); [easy|].
       intros. apply Hmatched. lia. }
  intros u [other0 spare0] Hu [Hold Hmatched]. go.
  (* Each copy that `those` has of an edge from u is unused, or still to come in the chain. *)
  apply (wp_while _ (fun '(other, spare, p) => exists todo, chain those next_there p todo /\
    forall v, other @ v <= u /\ 0 <= unused other spare u v /\
              unused other spare u v + tally those todo v = copies those u v)).
  { eexists. split; [now apply Hthere|]. intro v. specialize (Hold v). unfold unused, copies.
    items. }
  intros [[other1 spare1] p] ([|k todo] & Hchain & Hcounted); cbn [chain] in Hchain.
  2: { destruct Hchain as (Hp & Hk & Hend & Hhigh & Hrest). go; try lia;
       (exists todo; split; [easy|]); intro v; specialize (Hcounted v);
       rewrite tally_cons, <- Hend in Hcounted; unfold unused in *; items. }
  go; try lia.
  (* Each copy that `these` has is paid for by one that is no longer unused, or is still to come. *)
  apply (wp_while _ (fun '(spare, p) => exists todo, chain these next_here p todo /\
    forall v, 0 <= unused other1 spare u v /\
              copies these u v + unused other1 spare u v = copies those u v + tally these todo v)).
  { eexists. split; [now apply Hhere|]. intro v. specialize (Hcounted v).
    change (tally those [] v) with 0 in Hcounted. unfold copies in *. lia. }
  intros [spare q] ([|k todo] & Hits & Hpaid); cbn [chain] in Hits.
  - go; try lia. split; [intro v; specialize (Hcounted v); lia|].
    intros w v Hw. destruct (Z.eq_dec w u) as [->|]; [|apply Hmatched; lia].
    specialize (Hpaid v). change (tally these [] v) with 0 in Hpaid. lia.
  - destruct Hits as (Hq & Hk & Hend & Hhigh & Hrest). go; try lia.
    exists todo. split; [easy|]. intro v. specialize (Hpaid v).
    rewrite tally_cons, <- Hend in Hpaid. unfold unused in *. items.
Qed.
