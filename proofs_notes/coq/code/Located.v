(** located.py's located_rule: the first `located` vertices are just those that are located. *)

From Laman Require Export Anchors Basis GloballyRigid.

Lemma located_rule_ok fuel n ends anchors flat : is_graph n (pairs ends) -> 3 <= size anchors ->
  let count := py_FlatCertificate'located flat in
  accepts_only (py_located_rule fuel n ends anchors flat)
    (size anchors <= count <= n /\
     forall v, 0 <= v < n -> located n (pairs ends) anchors v <-> v < count).
Admitted.
