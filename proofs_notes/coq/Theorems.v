(** The results. `make proofs` requires each to be closed: to rest on no axiom and no gap.
    Kernel.v is the translation of verifier/lamanverify/kernel, and [py_check] is entry.check.
    Builder.v is the translation of red_black_hierarchy, and of all that it calls. *)

From Laman Require Entry Examples Clauses Accepted Construction TwoForests.
From Laman Require Import Statement Questions Paper Python Kernel Builder.

(** * What the kernel accepts is true *)

(** TRUSTED to say what is meant, like each statement and definition of this file. A question is
    about the graph alone if it has no supports, coordinates or anchors. *)
Definition is_plain (question : py_Question) : Prop :=
  py_Question'held question = [] /\ py_Question'xy question = [] /\
  py_Question'anchors question = [].

(** If the kernel accepts, then what the certificate claims is true of the graph. [before] and
    [after] are the array through which it reports a count. *)
Theorem kernel_sound : forall fuel n edges question certificate claim before after,
  is_graph n edges -> is_plain question ->
  py_check fuel n (ends_of edges) question certificate claim before = Return (NoFault, after) ->
  let regions := py_FlatCertificate'regions certificate in
  claim_holds n edges claim /\
  kind_holds n edges (py_FlatCertificate'kind certificate) (py_FlatCertificate'rank certificate)
    (hd 0 after) (py_FlatCertificate'vertices certificate)
    (py_Rows'start regions) (py_Rows'entries regions).
Proof.
  intros fuel n edges question certificate claim before after Hgraph Hplain Haccepts.
  rewrite <- (Edges.pairs_ends_of edges) in Hgraph |- *.
  destruct (Entry.plain_accepted _ _ _ Hgraph _ Hplain _ _ _ _ Haccepts) as (? & ? & _). easy.
Qed.

(** Once the kernel has accepted, whichever claim was [expected], the verdict's `proves` comes from
    [py_follows]. Its `claim` and its headline are among those words, or the expected one. *)
Theorem verdict_sound : forall fuel n edges question certificate expected before after,
  is_graph n edges -> is_plain question ->
  py_check fuel n (ends_of edges) question certificate expected before = Return (NoFault, after) ->
  forall more claim,
    (py_claim_of more n (ends_of edges) certificate = Return claim ->
       (claim = 0 \/ claim = 1) /\ claim_holds n edges claim) /\
    (py_follows more n (ends_of edges) question certificate claim = Return true ->
       claim_holds n edges claim).
Proof.
  intros fuel n edges question certificate expected before after Hgraph Hplain Haccepts more claim.
  rewrite <- (Edges.pairs_ends_of edges) in Hgraph.
  destruct (Entry.plain_accepted _ _ _ Hgraph _ Hplain _ _ _ _ Haccepts)
    as (_ & _ & Hshown & Hproves).
  pose proof (Claims.claim_of_ok _ _ _ Hshown more) as Hclaim.
  rewrite Edges.pairs_ends_of in Hclaim, Hproves. split; [|apply Hproves].
  intro Hreturns. rewrite Hreturns in Hclaim. destruct Hclaim as [[-> ?]|[-> ?]]; auto.
Qed.

(** * The same for supports, coordinates and anchors

    Questions.v has the words. Vertices have the graph's own numbers. *)

Section Structures.
  Variables (n : Z) (edges : list edge) (held xy toward anchors : list Z).
  Variable certificate : py_FlatCertificate.
  Let question := {| py_Question'held := held; py_Question'xy := xy;
                     py_Question'toward := toward; py_Question'anchors := anchors |}.
  Let kind := py_FlatCertificate'kind certificate.
  Let accepted fuel claim before after :=
    py_check fuel n (ends_of edges) question certificate claim before = Return (NoFault, after).
  Let follows fuel claim := py_follows fuel n (ends_of edges) question certificate claim.

  (** A kind is accepted only with its own sort of question. This assumes nothing at all. *)
  Theorem question_suits_kind : forall fuel claim before after,
    accepted fuel claim before after -> suits n held xy anchors kind.
  Proof. intros fuel claim before after. apply (Entry.accepted_suits n _ _ question). Qed.

  Hypothesis Hgraph : is_graph n edges.
  Hypothesis Hquestion : is_question n held anchors.

  (** If the kernel accepts, the claim is true of the structure, and so is what its kind says. *)
  Theorem structure_sound : forall fuel claim before after, accepted fuel claim before after ->
    let vertices := py_FlatCertificate'vertices certificate in
    let regions := py_FlatCertificate'regions certificate in
    let proof := py_FlatCertificate'placed certificate in
    let stresses := py_Placed'stresses proof in
    answers n edges held xy toward anchors claim /\
    structure_holds n edges held xy toward anchors kind (py_FlatCertificate'rank certificate)
      (py_FlatCertificate'located certificate) vertices (py_FlatCertificate'moving certificate)
      (py_Rows'start regions) (py_Rows'entries regions)
      (placed_holds vertices (py_Placed'bars proof)
         (size (py_Elimination'order (py_Placed'plan proof))) (py_Placed'flexes proof)
         (size (py_Rows'start stresses) - 1)
         (py_Rows'start (py_Placed'movers proof)) (py_Rows'entries stresses)).
  Proof.
    intros fuel claim before after Haccepts.
    rewrite <- (Edges.pairs_ends_of edges) in Hgraph |- *.
    now destruct (Entry.accepted _ _ _ Hgraph question Hquestion _ _ _ _ Haccepts) as (? & ? & _).
  Qed.

  (** Each word of the verdict's `proves` is true too. With supports alone, just one of `laman` and
      `not-laman` is among them, and that is its `claim`. *)
  Theorem structure_verdict_sound : forall fuel expected before after,
    accepted fuel expected before after -> forall more,
    (forall claim, follows more claim = Return true ->
       answers n edges held xy toward anchors claim) /\
    (forall yes, 10 <= kind <= 11 -> follows more 0 = Return yes ->
       follows more 1 = Return (negb yes)).
  Proof.
    intros fuel expected before after Haccepts more. split; [|apply Entry.follows_settles_laman].
    rewrite <- (Edges.pairs_ends_of edges) in Hgraph |- *.
    destruct (Entry.accepted _ _ _ Hgraph question Hquestion _ _ _ _ Haccepts) as (_ & _ & Hproves).
    apply Hproves.
  Qed.
End Structures.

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
  exists bound, forall fuel question report, bound < Z.of_nat fuel -> is_plain question ->
    py_check fuel n (ends_of edges) question certificate 0 report = Return (NoFault, report).

(** The kernel accepts every red-black hierarchy. The certificate may list the vertices in any
    order: its vertex i is the graph's vertex [item vertices i]. *)
Theorem kernel_complete : forall n edges H vertices certificate,
  is_graph n edges -> is_hierarchy n edges H ->
  Permutation vertices (range 0 n) -> writes certificate vertices H ->
  accepts n (map (fun '(u, v) => (item vertices u, item vertices v)) edges) certificate.
Proof.
  intros n edges H vertices certificate Hgraph Hpaper Hall (Hkind & Hlisted & Hup & Hleaf & Hcross).
  eexists. intros fuel question report Hfuel Hplain. pose proof (proj1 Hgraph).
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
      none 0 0 none none none none [] [] cross none [] 0 none
      (new_Placed [] (new_Elimination 0 [] [] none) 0 none [] none [])).
    split; [easy | now apply Hresult].
  - intros (certificate & _ & bound & Haccepts).
    pose (plain := new_Question [] [] [] []).
    apply (kernel_sound (Z.to_nat (bound + 1)) n edges plain certificate 0 [] [] Hgraph), Haccepts;
      (easy || Lia.lia).
Qed.

Print Assumptions kernel_sound.
Print Assumptions verdict_sound.
Print Assumptions question_suits_kind.
Print Assumptions structure_sound.
Print Assumptions structure_verdict_sound.
Print Assumptions kernel_complete.
Print Assumptions builder_right.
Print Assumptions builder_fast.
Print Assumptions laman_iff_hierarchy.
Print Assumptions Examples.each_kind_accepted.
Print Assumptions Examples.forged_k4_rejected.
Print Assumptions Examples.each_structure_accepted.
Print Assumptions Examples.forged_structures_rejected.

Print Assumptions Clauses.clauses_are_the_rules.
Print Assumptions Clauses.needed_clauses.
Print Assumptions Clauses.dispensable_clauses.
