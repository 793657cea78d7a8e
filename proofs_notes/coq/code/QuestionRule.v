(** question.py: each kind has its own sort of question. *)

From Laman Require Export Edges Questions Numbers.

Lemma suits_kinds n held xy anchors kind : suits n held xy anchors kind -> 0 <= kind <= LOCATED.
Proof. unfold suits. lia. Qed.

Lemma answers_by_kind n edges held xy toward anchors kind claim :
  1 <= n -> suits n held xy anchors kind ->
  (kind <= BRIDGE -> claim_holds n edges claim) ->
  (SUPPORTED <= kind <= SUPPORTED_STRESS -> supported_claim n edges held claim) ->
  (kind = PLACED -> frame_claim_holds (frame_of n edges held xy toward) claim) ->
  (kind = LOCATED -> network_claim n edges anchors claim) ->
  answers n edges held xy toward anchors claim.
Proof.
  unfold suits, answers, size. rewrite <- !length_zero_iff_nil.
  intros Hn Hsuits Hgraph Hsupported Hframe Hnetwork.
  destruct held, xy, anchors; cbn [length] in Hsuits;
    (apply Hgraph + apply Hsupported + apply Hframe + apply Hnetwork + exfalso); lia.
Qed.

Lemma question_rule_ok fuel n question kind :
  accepts_only (py_question_rule fuel n question kind) (0 <= kind <= LOCATED ->
    suits n (py_Question'held question) (py_Question'xy question) (py_Question'anchors question)
      kind).
Proof.
  unfold suits. start py_question_rule; rewrite <- !length_zero_iff_nil; unfold size in *; lia.
Qed.
