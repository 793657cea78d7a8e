(** SplittingForest.remove cuts one ring in two, and renames a half that is no larger. *)

From Laman Require Export Halves.

Section Remove.
  Variables (n : Z) (up : Z -> Z) (F : py_SplittingForest) (edge : Z).
  Hypotheses (Hsound : sound n up F) (Hedge : 0 <= edge < n) (Hthere : parent F edge <> NOBODY).
  Notation old := (tree F edge).
  Notation inside i := (edge <= i < stop F edge).
  Notation half := (half F edge).
  Notation follows := (follows n (fun i => tree F i)).

  Ltac tests := unfold Halves.half, not_between; by_tests.

  (** Each walk has met [count] vertices of its own half: one from the edge forwards to [last], and
      the other from the edge backwards to [first]. *)
  Definition forwards (last count : Z) : Prop := (tree F last = old /\ inside last) /\
    count = number_of n (fun i => half true i && (i <=? last)).
  Definition backwards (first count : Z) : Prop := (tree F first = old /\ ~ inside first) /\
    count = number_of n (fun i => half false i &&
      ((first <=? i) && (i <? edge) || (edge <=? first) && ((first <=? i) || (i <? edge)))).

  Lemma forwards_start : forwards edge 1.
  Proof.
    pose proof (stop_after _ _ _ (has_subtrees Hsound) edge Hedge) as Hstop. cbv beta in Hstop.
    split; [lia|]. symmetry. apply (number_one _ _ edge); [easy|]. intros i Hi. unfold Halves.half.
    destruct (Z.eq_dec i edge) as [->|]; tests.
  Qed.

  Lemma backwards_start ahead : follows ahead edge -> backwards ahead 1.
  Proof.
    intros [Hends Hnone]. pose proof (edge_in_tree Hsound edge Hedge Hthere) as Habove.
    assert (Hupper : ~ inside ahead)
      by (generalize (Hnone (parent F edge)); unfold not_between, not; by_cases).
    split; [easy|]. symmetry. apply (number_one _ _ ahead); [easy|]. intros i Hi.
    pose proof (proj1 forwards_start) as Hstop. revert Hupper. generalize (Hnone i Hi).
    destruct (Z.eq_dec i ahead) as [->|]; tests.
  Qed.

  Lemma forwards_next last following count : forwards last count -> follows last following ->
    edge < following < stop F edge -> forwards following (count + 1).
  Proof.
    intros [Hlast ->] [Hends Hnone] Hinside. split; [lia|]. symmetry.
    assert (Hlater : last < following) by (generalize (Hnone edge); tests).
    apply (number_next _ _ _ following); [lia | tests |]. intros i Hi. generalize (Hnone i Hi).
    destruct (Z.eqb_spec i following) as [->|]; tests.
  Qed.

  Lemma backwards_next first preceding count : backwards first count -> follows preceding first ->
    ~ inside preceding -> backwards preceding (count + 1).
  Proof.
    intros [Hfirst ->] [Hends Hnone] Houtside. split; [lia|]. symmetry.
    pose proof (proj1 forwards_start) as Hstop.
    apply (number_next _ _ _ preceding); [lia | | intros i Hi; generalize (Hnone i Hi)];
      generalize (Hnone edge Hedge); revert Hfirst Houtside;
      [|destruct (Z.eqb_spec i preceding) as [->|]]; tests.
  Qed.

  Lemma forwards_few last count : forwards last count -> 0 <= count <= number_of n (half true).
  Proof. intros [_ ->]. split; [apply number_bounds|]. apply number_le. now intros i _ []%andb_prop.
  Qed.

  Lemma backwards_few first count : backwards first count -> count <= number_of n (half false).
  Proof. intros [_ ->]. apply number_le. now intros i _ []%andb_prop. Qed.

  Lemma forwards_all last following count : forwards last count -> follows last following ->
    ~ edge < following < stop F edge -> ~ inside following /\ count = number_of n (half true).
  Proof.
    intros [Hlast ->] [Hends Hnone] Hout. split.
    - generalize (edge_in_tree Hsound edge Hedge Hthere) (Hnone (parent F edge)). tests.
    - apply number_ext. intros i Hi. generalize (Hnone i Hi). tests.
  Qed.

  Lemma backwards_all first preceding count : backwards first count -> follows preceding first ->
    inside preceding -> count = number_of n (half false).
  Proof.
    intros [Hfirst ->] [Hends Hnone] Hin. apply number_ext. intros i Hi.
    generalize (Hnone i Hi). revert Hfirst. tests.
  Qed.

  Lemma remove_ok fuel : n < Z.of_nat fuel ->
    takes (py_SplittingForest'remove fuel F edge) (fun '(_, G) steps => removed n up F edge G /\
      potential n G < potential n F /\ steps + 19 * potential n G <= 19 * potential n F).
  Proof.
    intro Hfuel. pose proof (has_sizes Hsound) as Hsizes. pose proof (has_rings Hsound) as Hrings.
    destruct (edge_in_tree Hsound edge Hedge Hthere) as (_ & Habove & Habove_tree & Hmember).
    destruct (name_in_use Hsound edge Hedge) as [Hold Hused].
    assert (Hother : old <> edge) by congruence. destruct (Hrings edge Hedge) as [Hfirst Henter].
    pose proof (backwards_start _ Henter) as Hback. pose proof (proj1 Hback) as Hahead.
    pose proof (proj1 Henter) as Hrange. cbv beta in Hrange.
    pose proof (proj1 forwards_start) as Hstop.
    pose proof (number_bounds n (half true)) as Hfew.
    enter py_SplittingForest'remove. ahead.
    set (ahead := (py_SplittingForest'before F) @ edge) in *.
    apply (cwp_while _ (fun left '(last, first, count, following, preceding) now =>
      left = n - count /\ now = 4 + 3 * count /\ forwards last count /\ backwards first count /\
      follows last following /\ follows preceding first) (n - 1)); [lia | |].
    { parts; [apply forwards_start | now apply Hrings]. }
    clear Hback Hfirst. intros left [[[[last first] count] following] preceding] now
      (-> & -> & Hforwards & Hbackwards & Hfollowing & Hpreceding).
    apply (cwp_weaken _ (fun holds now => now = 4 + 3 * count /\
      (holds = true <-> edge < following < stop F edge /\ ~ inside preceding))).
    { clear. exec; lia. }
    pose proof (proj1 Hfollowing) as Hnext. pose proof (proj1 Hpreceding) as Hprevious.
    cbv beta in Hnext, Hprevious. intros [] ? [-> Hholds].
    { pose proof (forwards_next _ _ _ Hforwards Hfollowing ltac:(lia)) as Hfurther.
      pose proof (forwards_few _ _ Hfurther). exec. exists (n - (count + 1)).
      parts; [apply (backwards_next first); (easy || lia) | now apply Hrings..]. }
    (* One half is counted, and is no larger than the other. Its ring is to begin at [start]. *)
    ahead. apply (cwp_weaken _ (fun is_upper now => now = 4 + 3 * count /\
      (is_upper = true <-> edge < following < stop F edge))); [clear; exec; lia|].
    intros is_upper ? [-> Hupper]. ahead.
    apply (cwp_weaken _ (fun '(G, last, following, start) now => exists lower members,
      G = new_SplittingForest (py_SplittingForest'vertex F) (py_SplittingForest'number F)
        (set (py_SplittingForest'parent F) edge NOBODY) (py_SplittingForest'end F)
        (py_SplittingForest'after F) (py_SplittingForest'before F) (py_SplittingForest'tree F)
        (py_SplittingForest'size F) members /\
      follows last following /\ count = number_of n (half lower) /\
      (now <= 6 + 3 * count /\ 2 * count <= weight F old /\ size members = n /\ 0 <= start < n) /\
      (tree F last = old /\ inside last /\ ~ inside following) /\ half lower start = true /\
      one_in_each n F edge lower members /\
      forall t, t <> edge -> t <> old -> members @ t = member F t)).
    { pose proof (forwards_few _ _ Hforwards) as Hlower.
      pose proof (backwards_few _ _ Hbackwards) as Hhigher.
      pose proof (both_halves n up F edge Hsound Hedge true) as Hboth. cbn [negb] in Hboth.
      pose proof (proj1 Hforwards) as Hlast. pose proof (proj1 Hbackwards) as Hfirst.
      assert (Hmembers : half true edge = true /\ half false (parent F edge) = true)
        by (clear - Hstop Habove Habove_tree; unfold Halves.half; lia).
      destruct Hmembers as [Hlow Hhigh]. destruct is_upper; ahead.
      - pose proof (backwards_all _ _ _ Hbackwards Hpreceding ltac:(lia)) as Hall.
        exists false. eexists. split; [reflexivity|]. unfold one_in_each. arrays.
        rewrite !Z.eqb_refl.
        destruct (Z.eqb_spec old edge); [easy|]. parts; [|intros; items].
        clear - Hfirst. unfold Halves.half. lia.
      - destruct (forwards_all _ _ _ Hforwards Hfollowing ltac:(lia)) as [Hout Hall].
        exists true. eexists. split; [reflexivity|]. unfold one_in_each. arrays.
        rewrite !Z.eqb_refl.
        destruct (Z.eqb_spec edge old); [congruence|]. rewrite Hmember. parts. intros; items. }
    clear last first following preceding Hforwards Hbackwards Hfollowing Hpreceding Hnext Hprevious
      Hholds Hupper Hfew Habove Habove_tree Hmember Hused.
    intros [[[G last] following] start] now
      (lower & members & -> & Hleave & -> & Hbounds & Hends & Hstart & Hmembers & Hothers).
    pose proof (proj1 Hleave) as Hlast. cbv beta in Hlast.
    pose proof (number_positive n _ start ltac:(lia) Hstart) as Hsome.
    ahead. clock before_renaming. set (afters := set _ last edge). set (befores := set _ edge last).
    assert (Hlinks : size afters = n /\ size befores = n) by (subst afters befores; in_bounds).
    assert (Hcut : forall new,
      (forall i, 0 <= i < n -> new i = if half lower i then edge else tree F i) ->
      rings n new afters befores).
    { intros new Hnew. apply (cut_rings n (fun i => tree F i) _ _ (stop F edge)); try easy.
      now apply (same_new_name n up F edge Hsound Hthere lower). }
    destruct (ring_trail _ _ _ _ start (Hcut _ (fun _ _ => eq_refl)))
      as (ring & Htrail & Hdistinct & Hring);
      [lia|].
    assert (Hmoved : forall i, In i ring <-> 0 <= i < n /\ half lower i = true).
    { intro i. rewrite Hring, Hstart. pose proof (name_in_use Hsound i) as Hname.
      clear - Hname Hthere.
      destruct (half lower i); [lia|]. destruct (Z.eqb_spec (tree F i) edge) as [Hsame|];
        [rewrite Hsame in *|]; lia. }
    clear Hring Hends Hahead Hstop Hrange Hlast.
    (* The vertices of the ring are renamed, but for those that are still to come. *)
    apply (cwp_while _ (fun left '(G, count, next) now => exists trees todo,
      G = after_removal n F edge lower afters befores trees members /\ trail afters next todo /\
      (left = count /\ count = size todo /\ size trees = n) /\ incl todo ring /\
      now + 3 * count = before_renaming + 3 * number_of n (half lower) /\
      forall i, 0 <= i < n ->
        if half lower i then trees @ i = edge \/ In i todo else trees @ i = tree F i)
      (number_of n (half lower))).
    { pose proof (number_bounds n (half lower)). lia. }
    { exists (py_SplittingForest'tree F), ring. pose proof (number_listed _ _ _ Hdistinct Hmoved).
      parts; [easy|]. intros i Hi. specialize (Hmoved i). destruct (half lower i); tauto. }
    intros left [[G count] next] later (trees & todo & -> & Hwalk & (-> & -> & Hsize) & Hincl &
      Hlater & Hrenamed).
    destruct todo as [|i todo]; [change (size []) with 0 in * | rewrite size_cons in *].
    - exec. assert (Htrees : forall i, 0 <= i < n ->
        trees @ i = if half lower i then edge else tree F i)
        by (intros i Hi%Hrenamed; destruct (half lower i); [now destruct Hi | easy]).
      split; [apply after_removal_ok; auto; easy|].
      enough (number_of n (half lower) +
        potential n (after_removal n F edge lower afters befores trees members)
        <= potential n F) by lia.
      now apply (smaller_half_pays n up).
    - destruct Hwalk as [<- Hwalk]. apply incl_cons_inv in Hincl as [[Hi Hhalf]%Hmoved Hincl].
      pose proof (size_nonneg todo). unfold after_removal. exec.
      exists (size todo). split; [lia|]. exists (set trees i edge), todo. parts.
      intros j Hj%Hrenamed. arrays. destruct (Z.eqb_spec j i) as [->|]; [rewrite Hhalf; auto|].
      destruct (half lower j); [cbn [In] in Hj; intuition congruence | easy].
  Qed.
End Remove.
