(** What supported_rule shows of the renumbered frame, said of the frame itself. *)

From Laman Require Export Supported.

Lemma lookup_range a b i : 0 <= i < b - a -> (range a b) @ i = a + i.
Proof.
  intro Hi. rewrite (range_app a (a + i) b), (range_app (a + i) (a + i + 1) b), range_last by lia.
  rewrite (range_empty (a + i) (a + i)), lookup_app, size_range by lia.
  destruct (Z.ltb_spec i (Z.max 0 (a + i - a))); [lia|].
  now replace (i - Z.max 0 (a + i - a)) with 0 by lia.
Qed.

(** A list of the joints, and then the vertices of the ground under their own names. *)
Lemma lookup_extended names n total v : size names = n -> 0 <= v < total ->
  (names ++ range n total) @ v = if v <? n then names @ v else v.
Proof.
  intros <- Hv. rewrite lookup_app by easy. destruct (Z.ltb_spec v (size names)); [easy|].
  rewrite lookup_range; lia.
Qed.

Lemma undone_extended n total a b : size a = n -> size b = n -> n <= total ->
  undone_by n (lookup NOBODY a) (lookup NOBODY b) ->
  undone_by total (lookup NOBODY (a ++ range n total)) (lookup NOBODY (b ++ range n total)).
Proof.
  intros Ha Hb Hn Hundone v Hv. specialize (Hundone v). rewrite (lookup_extended a) by easy.
  destruct (Z.ltb_spec v n); rewrite lookup_extended by lia;
    [destruct (Z.ltb_spec (a @ v) n) | destruct (Z.ltb_spec v n)]; lia.
Qed.

Lemma matched_all n vertices place :
  matched n vertices place -> size vertices = n -> Permutation vertices (range 0 n).
Proof.
  intros [Hthere _] Hsize. symmetry. apply NoDup_Permutation_bis; [apply NoDup_range | |].
  - pose proof (size_range 0 n). unfold size in *. lia.
  - intros v [Hplace <-]%In_range%Hthere. apply lookup_In. lia.
Qed.

Section Ungrounding.
  Variables (n : Z) (edges : list edge) (held vertices place : list Z) (flat : py_FlatCertificate).
  Notation rank := (py_FlatCertificate'rank flat).
  Notation moving := (py_FlatCertificate'moving flat).
  Notation regions := (py_FlatCertificate'regions flat).
  Notation total := (n + 2 + size (reactions held (range 0 n))).
  Notation new := (lookup NOBODY (place ++ range n total)).

  (** The grounded graph of the statement, the same with the reactions in the certificate's order,
      and the one that the kernel builds. *)
  Notation whole := (grounded n edges (reactions held (range 0 n))).
  Notation listed := (grounded n edges (reactions held vertices)).
  Notation its_reactions := (reactions (map (wrapped held) vertices) (range 0 n)).
  Notation its_edges := (renamed (lookup NOBODY place) edges).
  Notation built := (grounded n its_edges its_reactions).

  Hypothesis Hgraph : is_graph n edges.
  Hypothesis Hmatched : matched n vertices place.
  Hypothesis Hsizes : size vertices = n /\ size place = n /\ size held = n.

  Lemma reactions_listed : Permutation (reactions held (range 0 n)) (reactions held vertices).
  Proof. symmetry. now apply Permutation_flat_map, (matched_all _ _ place). Qed.

  Lemma reactions_renamed : its_reactions = map (lookup NOBODY place) (reactions held vertices).
  Proof.
    destruct Hsizes as (Hsize & _ & Hheld). rewrite <- (tabulate vertices) at 2. unfold reactions.
    rewrite !flat_map_concat_map, concat_map, !map_map, Hsize. f_equal. apply map_ext_in.
    intros i Hi%In_range. destruct (proj2 Hmatched i Hi) as [Hjoint Hback].
    rewrite !item_lookup, (lookup_map _ NOBODY), wrapped_nonneg by (rewrite ?size_map; lia).
    induction (Z.to_nat _); cbn [repeat map]; congruence.
  Qed.

  Lemma as_many_reactions : size its_reactions = size (reactions held (range 0 n)).
  Proof. now rewrite reactions_renamed, size_map, (size_permuted _ _ reactions_listed). Qed.

  Lemma whole_is_graph : is_graph total whole.
  Proof. apply is_graph_grounded; [easy | now intros v Hv%reaction_has_joint%In_range]. Qed.

  Lemma listed_joints v : In v (reactions held vertices) -> 0 <= v < n.
  Proof. rewrite <- reactions_listed. now intros Hv%reaction_has_joint%In_range. Qed.

  Lemma listed_graph : is_graph total listed.
  Proof.
    rewrite (size_permuted _ _ reactions_listed). now apply is_graph_grounded, listed_joints.
  Qed.

  Lemma all_matched : matched total (vertices ++ range n total) (place ++ range n total).
  Proof. split; apply undone_extended; try apply Hmatched; unfold size in *; lia. Qed.

  Lemma new_joint v : 0 <= v < n -> new v = place @ v.
  Proof.
    intro Hv. rewrite lookup_extended by (unfold size in *; lia).
    now destruct (Z.ltb_spec v n); [|lia].
  Qed.

  Lemma new_ground g : n <= g < total -> new g = g.
  Proof.
    intro Hg. rewrite lookup_extended by (unfold size in *; lia).
    now destruct (Z.ltb_spec g n); [lia|].
  Qed.

  Lemma built_renamed : built = renamed new listed.
  Proof.
    pose proof (size_permuted _ _ reactions_listed).
    pose proof (size_nonneg (reactions held vertices)).
    rewrite renamed_grounded. unfold grounded.
    rewrite renamed_legs, !new_ground, reactions_renamed by (intros; try apply new_ground; lia).
    do 2 f_equal; [f_equal|]; apply map_ext_in.
    - intros v Hv%listed_joints. now rewrite new_joint.
    - intros [u v] Hedge%Hgraph. now rewrite !new_joint.
  Qed.

  Lemma whole_alike : exists f, alike total f whole built /\ f n = n /\ f (n + 1) = n + 1 /\
    forall v, 0 <= v < n -> f v = place @ v.
  Proof.
    destruct (grounded_permuted n edges _ _ Hgraph reactions_listed) as (f & Hkept & Halike).
    { now intros v Hv%reaction_has_joint%In_range. }
    exists (fun v => new (f v)). split.
    - rewrite built_renamed.
      apply (alike_renamed _ _ _ _ _ _ Halike (proj1 all_matched)), all_matched.
    - rewrite !Hkept, !new_ground by (unfold size; lia). do 2 (split; [easy|]).
      intros v Hv. rewrite Hkept by lia. now apply new_joint.
  Qed.

  Hypothesis Hrank : has_rank (n + 2 + size its_reactions) built rank.

  Lemma whole_rank : has_rank total whole rank.
  Proof.
    destruct whole_alike as (f & Halike & _). rewrite as_many_reactions in Hrank.
    now apply (rank_alike _ _ _ _ _ whole_is_graph Halike).
  Qed.

  Lemma supported_before_renaming : moving_shown flat n its_reactions its_edges ->
    supported_holds n edges held rank (map (item vertices) moving).
  Proof.
    intros (Hwithin & Hdistinct & Hmoves). rewrite as_many_reactions in Hmoves.
    destruct whole_alike as (f & Halike & Ha & Hb & Hjoint), Hmatched as [Hthere Hback].
    assert (Hplaces : forall i, In i moving -> 0 <= i < n)
      by (intros i (k & Hk & <-)%In_array; auto).
    rewrite (map_ext_in _ (lookup NOBODY vertices))
      by (intros i Hi%Hplaces; apply item_lookup; lia).
    pose proof (size_nonneg (reactions held (range 0 n))). pose proof (proj1 Hgraph).
    split; [apply whole_rank|].
    split; [apply freedom_by_rank, whole_rank; [apply whole_is_graph | lia]|].
    split; [apply NoDup_map_on; eauto using one_to_one|].
    assert (Hsame : forall v, 0 <= v < n ->
              In (place @ v) moving <-> ~ fixed_to total whole n (n + 1) v).
    { intros v Hv. rewrite <- (fixed_alike _ _ _ _ whole_is_graph Halike), Ha, Hb, Hjoint by lia.
      now apply Hmoves, Hthere. }
    intro v. rewrite in_map_iff. split.
    - intros (i & <- & Hi). destruct (Hback i) as [Hv Hagain]; [auto|].
      now rewrite <- Hsame, Hagain.
    - intros [Hv Hloose]. exists (place @ v). split; [now apply Hthere | now apply Hsame].
  Qed.

  Lemma regions_before_renaming : regions_shown flat n its_reactions its_edges ->
    regions_hold n edges held vertices (py_Rows'start regions) (py_Rows'entries regions) /\
    (forall X, In X (rows regions (rows_in regions)) -> vertex_set total X) /\
    (cover_sum (rows regions (rows_in regions)) = rank <->
     forall e, In e whole -> stressed total whole e).
  Proof.
    unfold regions_shown. rewrite as_many_reactions, built_renamed in *.
    intros (Hsets & Hstressed & Hbridges). pose proof listed_graph as Hlisted.
    pose proof all_matched as Hall. pose proof Hall as [Hthere Hback].
    pose proof (rank_before_renaming _ _ _ _ _ Hthere Hback Hlisted Hrank) as Hits.
    split; [intros u v; eapply stressed_by_regions; eassumption | split; [easy|]].
    destruct (grounded_permuted n edges _ _ Hgraph reactions_listed) as (f & _ & Halike).
    { now intros v Hv%reaction_has_joint%In_range. }
    rewrite <- (all_stressed_alike _ _ _ _ whole_is_graph Halike).
    erewrite <- no_bridge by eassumption. lia.
  Qed.
End Ungrounding.
