(** matching.py: the certificate's list of vertices is a renaming of the graph's. *)

From Laman Require Export Edges Renaming.

Definition all_within (n : Z) (values : list Z) : Prop :=
  forall i, 0 <= i < size values -> 0 <= values @ i < n.

Lemma all_ends_within n ends : all_within n ends -> ends_within n ends.
Proof. intros Hall k Hk. split; apply Hall; lia. Qed.

Lemma first_stranger_ok fuel n values :
  gives (py_first_stranger fuel n values) (fun i => i = NOBODY -> all_within n values).
Proof.
  start py_first_stranger.
  (* Each value so far is a vertex. *)
  apply (wp_each _ (fun i => 0 <= values @ i < n)).
  - intros i Hi. go; lia.
  - intro Hall. now go.
Qed.

Lemma listing_rule_ok fuel n vertices :
  accepts_only (py_listing_rule fuel n vertices) (all_within n vertices).
Proof. start py_listing_rule. call first_stranger_ok. intros i Hall. go. auto. Qed.

(** [place] says where each vertex stands among the first k of the list, if it does. *)
Definition places (vertices : list Z) (k : Z) (place : list Z) : Prop :=
  (forall i, 0 <= i < k -> place @ (vertices @ i) = i) /\
  (forall v, place @ v <> NOBODY -> 0 <= place @ v < k /\ vertices @ (place @ v) = v).

Lemma places_distinct vertices place : places vertices (size vertices) place -> NoDup vertices.
Proof. intros [Hplace _]. apply NoDup_array. intros i j Hi%Hplace Hj%Hplace. congruence. Qed.

Lemma first_repeat_ok fuel n vertices : all_within n vertices ->
  gives (py_first_repeat fuel vertices (ints n NOBODY)) (fun '(i, place) =>
    i = NOBODY -> size place = Z.max 0 n /\ places vertices (size vertices) place).
Proof.
  intro Hwithin. start py_first_repeat.
  (* The first k vertices have their places, and no other has one. *)
  loop (fun k place => size place = Z.max 0 n /\ places vertices k place).
  - split; [apply size_ints|]. split; [lia|]. intro v. items.
  - intros k place Hk (Hsize & Hplace & Hvertex). specialize (Hwithin k Hk). go; [|lia].
    split; [items|]. split.
    + intros i Hi. specialize (Hplace i). arrays.
      destruct (Z.eqb_spec (vertices @ i) (vertices @ k)) as [Hsame|]; [rewrite Hsame in *; lia|].
      destruct (Z.eq_dec i k); [congruence | lia].
    + intro v. specialize (Hvertex v). items.
  - intros place Hplaces. now go.
Qed.

Definition matched (n : Z) (vertices place : list Z) : Prop :=
  undone_by n (lookup NOBODY place) (lookup NOBODY vertices) /\
  undone_by n (lookup NOBODY vertices) (lookup NOBODY place).

Lemma as_many_as_vertices n vertices place : 0 <= n -> all_within n vertices ->
  places vertices (size vertices) place -> (forall v, 0 <= v < n -> place @ v <> NOBODY) ->
  size vertices = n.
Proof.
  intros Hn Hwithin Hplaces Hall. transitivity (size (range 0 n)); [|rewrite size_range; lia].
  apply size_permuted, NoDup_Permutation; eauto using places_distinct, NoDup_range.
  intro v. rewrite In_range, In_array. split; [intros (i & Hi & <-); auto|].
  intro Hv. exists (place @ v). now apply Hplaces, Hall.
Qed.

Lemma matching_rule_ok fuel n vertices : 0 <= n -> all_within n vertices ->
  gives (py_matching_rule fuel vertices (ints n NOBODY)) (fun '(v, place) =>
    v = NoFault -> matched n vertices place /\ size vertices = n /\ size place = n).
Proof.
  intros Hn Hwithin. start py_matching_rule. call first_repeat_ok. intros [i place] Hfirst. go.
  destruct Hfirst as [Hsize Hplaces]; [easy|]. replace (size place) with n by lia.
  (* Each vertex so far has a place. *)
  apply (wp_each _ (fun v => place @ v <> NOBODY)); [intros v Hv; now go|].
  intro Hall. go. pose proof (as_many_as_vertices _ _ _ Hn Hwithin Hplaces Hall) as Hcount.
  unfold all_within in Hwithin. rewrite Hcount in *. destruct Hplaces as [Hplace Hvertex].
  split; [split; intros v Hv; auto | lia].
Qed.

Lemma renumbered_ok fuel ends place :
  gives (py_renumbered fuel ends place) (fun new => new = map (wrapped place) ends).
Proof.
  start py_renumbered.
  (* The first p ends are renamed. *)
  loop (fun p new => size new = size ends /\
                     forall q, 0 <= q < p -> new @ q = wrapped place (ends @ q)).
  - split; [rewrite size_ints; unfold size|]; lia.
  - intros p new Hp [Hsize Hdone]. go. split; [items|]. intros q Hq. specialize (Hdone q). items.
  - intros new [Hsize Hdone]. go. rewrite <- (tabulate new), <- (tabulate ends), Hsize, map_map.
    apply map_ext_in. intros q Hq%In_range. auto.
Qed.

Lemma pairs_renumbered n ends place : ends_within n ends ->
  pairs (map (wrapped place) ends) = renamed (lookup NOBODY place) (pairs ends).
Proof.
  intro Hends. unfold renamed, pairs. rewrite size_map, map_map.
  apply map_ext_in. intros k Hk%In_range. specialize (Hends k Hk). unfold edge_at.
  now rewrite !(lookup_map _ NOBODY), !wrapped_nonneg by lia.
Qed.
