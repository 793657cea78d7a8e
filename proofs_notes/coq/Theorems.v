(** The results. `make proofs` requires each to be closed: to rest on no axiom and no gap.
    Kernel.v is the translation of verifier/lamanverify/kernel, and [py_check] is entry.check.
    Builder.v is the translation of red_black_hierarchy, and of all that it calls. *)

From Laman Require Entry Examples Clauses Accepted Construction TwoForests.
From Laman Require Import Statement Paper Python Kernel Builder.

(** * What the kernel accepts is true *)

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

(** * The paper's theorems

    TRUSTED, all four, with the definitions between them. Paper.v has the paper's words. Any fuel
    above a bound will do, so the runs of Python end. *)

(** The certificate is of the kind `hierarchy`, and has these lists. *)
Definition writes certificate (vertices : list Z) (H : py_Hierarchy) : Prop :=
  py_FlatCertificate'kind certificate = 0 /\
  py_FlatCertificate'vertices certificate = vertices /\
  py_FlatCertificate'parent certificate = py_Hierarchy'parent H /\
  py_FlatCertificate'leaf certificate = py_Hierarchy'leaf H /\
  py_FlatCertificate'cross_edges certificate =
    new_CrossEdges (py_Hierarchy'u H) (py_Hierarchy'v H) (py_Hierarchy'x H) (py_Hierarchy'y H).

Definition is_hierarchy (n : Z) (edges : list edge) (H : py_Hierarchy) : Prop :=
  hierarchy_in n edges (py_Hierarchy'parent H) (py_Hierarchy'leaf H)
    (py_Hierarchy'u H) (py_Hierarchy'v H) (py_Hierarchy'x H) (py_Hierarchy'y H).

(** Asked whether the graph is Laman, the kernel ends, raises nothing, and finds no fault. *)
Definition accepts (n : Z) (edges : list edge) (certificate : py_FlatCertificate) : Prop :=
  exists bound, forall fuel report, bound < Z.of_nat fuel ->
    py_check fuel n (ends_of edges) certificate 0 report = Return (NoFault, report).

(** The kernel accepts every red-black hierarchy. The certificate may list the vertices in any
    order: its vertex i is the graph's vertex [item vertices i]. *)
Theorem kernel_complete : forall n edges H vertices certificate,
  is_graph n edges -> is_hierarchy n edges H ->
  Permutation vertices (range 0 n) -> writes certificate vertices H ->
  accepts n (map (fun '(u, v) => (item vertices u, item vertices v)) edges) certificate.
Proof.
  intros n edges H vertices certificate Hgraph Hpaper Hall (Hkind & Hlisted & Hup & Hleaf & Hcross).
  eexists. intros fuel report Hfuel. pose proof (proj1 Hgraph).
  apply Accepted.check_complete; try eassumption; [Lia.lia | now rewrite Hup, Hleaf, Hcross].
Qed.

(** red_black_hierarchy(forests), as an outcome and a number of steps. Costs.v says what a step is.
    `scan_all` is False and `steps` is None, as they are by default. *)
Definition build (fuel : nat) (n : Z) (red black : Z -> Z) :=
  py_red_black_hierarchy fuel (new_Forests n (table n red) (table n black)) false.

(** Theorem 2. Given two forests, the builder ends and raises nothing. It returns a red-black
    hierarchy, which the kernel accepts, or else an overbraced set. *)
Theorem builder_right : forall fuel n edges red black,
  two_forests n edges red black -> 3 * n < Z.of_nat fuel ->
  exists result, fst (build fuel n red black) = Return result /\
    match result with
    | inl H => is_hierarchy n edges H /\
        forall certificate, writes certificate (range 0 n) H -> accepts n edges certificate
    | inr X => overbraced n edges (py_Overbraced'vertices X)
    end.
Proof.
  intros fuel n edges red black Hforests Hfuel. unfold build.
  destruct (Construction.red_black_hierarchy_ok fuel n edges red black Hforests Hfuel)
    as (result & steps & -> & Hanswer & _).
  exists result. split; [easy|]. destruct result as [H|]; [|easy]. split; [apply Hanswer|].
  apply TwoForests.two_forests_graph in Hforests. intros certificate Hwrites.
  rewrite <- (Accepted.renamed_in_order n edges Hforests).
  now apply (kernel_complete n edges H); [| apply Hanswer | |].
Qed.

(** Theorem 1. That takes O(n log n) steps, whether the graph is Laman or not. *)
Theorem builder_fast : forall fuel n edges red black,
  two_forests n edges red black -> 3 * n < Z.of_nat fuel ->
  snd (build fuel n red black) <= 70 * (n * Z.log2 n) + 220 * n.
Proof.
  intros fuel n edges red black Hforests Hfuel. unfold build. rewrite (Z.mul_comm n).
  now destruct (Construction.red_black_hierarchy_ok fuel n edges red black Hforests Hfuel)
    as (result & steps & -> & _ & Hsteps).
Qed.

(** A graph is Laman just when the kernel accepts some hierarchy for it. *)
Theorem laman_iff_hierarchy : forall n edges, is_graph n edges -> 2 <= n ->
  laman n edges <->
  exists certificate, py_FlatCertificate'kind certificate = 0 /\ accepts n edges certificate.
Proof.
  intros n edges Hgraph Hn. split.
  - intros Hlaman. pose proof Hlaman as [->|Hcount]; [easy|].
    destruct (TwoForests.laman_two_forests n edges Hgraph Hcount) as (red & black & Hforests).
    destruct (builder_right (Z.to_nat (3 * n + 1)) _ _ _ _ Hforests) as ([H|X] & _ & Hresult);
      [Lia.lia | | destruct Hresult as [HX Hmany%Z.gt_lt];
        destruct (Sparsity.overbraced_not_laman _ _ _ HX Hmany Hlaman)].
    pose (none := new_Rows [] []). pose (cross := new_CrossEdges (py_Hierarchy'u H)
      (py_Hierarchy'v H) (py_Hierarchy'x H) (py_Hierarchy'y H)).
    exists (new_FlatCertificate 0 (range 0 n) (py_Hierarchy'parent H) (py_Hierarchy'leaf H) cross
      none 0 0 none none none none [] [] cross none).
    split; [easy | now apply Hresult].
  - intros (certificate & _ & bound & Haccepts).
    apply (kernel_sound (Z.to_nat (bound + 1)) n edges certificate 0 [] [] Hgraph), Haccepts.
    Lia.lia.
Qed.

Print Assumptions kernel_sound.
Print Assumptions verdict_sound.
Print Assumptions kernel_complete.
Print Assumptions builder_right.
Print Assumptions builder_fast.
Print Assumptions laman_iff_hierarchy.
Print Assumptions Examples.each_kind_accepted.
Print Assumptions Examples.forged_k4_rejected.

Print Assumptions Clauses.clauses_are_the_rules.
Print Assumptions Clauses.needed_clauses.
Print Assumptions Clauses.dispensable_clauses.
