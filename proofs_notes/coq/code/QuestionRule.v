(** question.py: each kind has its own sort of question. *)

From Laman Require Export Edges Covers Questions.

Lemma size_zero {A} (l : list A) : size l = 0 <-> l = [].
Proof. destruct l; [easy|]. split; [unfold size; cbn [length]; lia | easy]. Qed.

Lemma question_rule_ok fuel n question kind :
  accepts_only (py_question_rule fuel n question kind) (0 <= kind <= 13 ->
    suits n (py_Question'held question) (py_Question'xy question) (py_Question'anchors question)
      kind).
Proof. unfold suits. start py_question_rule; rewrite <- !size_zero; lia. Qed.
