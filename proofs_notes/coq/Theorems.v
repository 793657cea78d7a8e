(** The results. `make proofs` requires each to be closed: to rest on no axiom and no gap.
    Kernel.v is the translation of verifier/lamanverify/kernel, and [py_check] is entry.check. *)

From Laman Require Entry Examples Clauses.
From Laman Require Import Statement Python Kernel.

(** TRUSTED to say what is meant: if the kernel accepts, then what the certificate claims is true
    of the graph. [before] and [after] are the array through which it reports a count. *)
Theorem kernel_sound : forall fuel n edges certificate claim before after,
  is_graph n edges ->
  py_check fuel n (ends_of edges) certificate claim before = Return (NoFault, after) ->
  let regions := py_FlatCertificate'regions certificate in
  claim_holds n edges claim /\
  kind_holds n edges (py_FlatCertificate'kind certificate) (py_FlatCertificate'rank certificate)
    (hd 0 after) (py_FlatCertificate'vertices certificate)
    (py_Rows'start regions) (py_Rows'entries regions).
Proof.
  intros fuel n edges certificate claim before after Hgraph Haccepts.
  pose proof (Entry.check_ok n (ends_of edges) certificate) as Hsound.
  rewrite Edges.pairs_ends_of in Hsound. specialize (Hsound Hgraph fuel claim before).
  rewrite Haccepts in Hsound. now apply Hsound.
Qed.

Print Assumptions kernel_sound.
Print Assumptions Examples.each_kind_accepted.
Print Assumptions Examples.forged_k4_rejected.

Print Assumptions Clauses.clauses_are_the_rules.
Print Assumptions Clauses.needed_clauses.
Print Assumptions Clauses.dispensable_clauses.
