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
  rewrite Haccepts in Hsound. now destruct (Hsound eq_refl) as (? & ? & _).
Qed.

(** TRUSTED too: once the kernel has accepted, whichever claim was [expected], the verdict's
    `claim` comes from [py_claim_of], and its `proves` from [py_implies]. Its headline is one of
    those words, or the expected one. *)
Theorem verdict_sound : forall fuel n edges certificate expected before after,
  is_graph n edges ->
  py_check fuel n (ends_of edges) certificate expected before = Return (NoFault, after) ->
  forall more claim,
    (py_claim_of more n (ends_of edges) certificate = Return claim ->
       (claim = 0 \/ claim = 1) /\ claim_holds n edges claim) /\
    (py_implies more n (ends_of edges) certificate claim = Return true ->
       claim_holds n edges claim).
Proof.
  intros fuel n edges certificate expected before after Hgraph Haccepts more claim.
  rewrite <- (Edges.pairs_ends_of edges) in Hgraph.
  pose proof (Entry.check_ok _ _ certificate Hgraph fuel expected before) as Hsound.
  rewrite Haccepts in Hsound. destruct (Hsound eq_refl) as (_ & _ & Hshown).
  pose proof (Claims.claim_of_ok _ _ _ Hshown more) as Hclaim.
  pose proof (Claims.implies_ok _ _ _ Hgraph Hshown more claim) as Hproves.
  rewrite Edges.pairs_ends_of in Hclaim, Hproves. split; intro Hreturns.
  - rewrite Hreturns in Hclaim. destruct Hclaim as [[-> ?]|[-> ?]]; auto.
  - rewrite Hreturns in Hproves. now apply Hproves.
Qed.

Print Assumptions kernel_sound.
Print Assumptions verdict_sound.
Print Assumptions Examples.each_kind_accepted.
Print Assumptions Examples.forged_k4_rejected.

Print Assumptions Clauses.clauses_are_the_rules.
Print Assumptions Clauses.needed_clauses.
Print Assumptions Clauses.dispensable_clauses.
