(** A cover bounds the rank from above. *)

From Laman Require Export Sparsity.

Definition sum {A} (f : A -> Z) : list A -> Z := fold_right (fun a total => f a + total) 0.

Lemma sum_cons {A} (f : A -> Z) a l : sum f (a :: l) = f a + sum f l.
Proof. reflexivity. Qed.

Lemma sum_le {A} (f g : A -> Z) l : (forall a, In a l -> f a <= g a) -> sum f l <= sum g l.
Proof.
  induction l as [|a l IH]; intro Hle; [easy|]. rewrite !sum_cons.
  apply Z.add_le_mono; auto with datatypes.
Qed.

Definition cover_sum : list (list Z) -> Z := sum (fun X => 2 * size X - 3).
Definition together (cover : list (list Z)) (u v : Z) : Prop :=
  exists X, In X cover /\ In u X /\ In v X.

Lemma each_edge_counts cover edges :
  (forall u v, In (u, v) edges -> together cover u v) -> size edges <= sum (spanned edges) cover.
Proof.
  induction edges as [|[u v] edges IH]; intro Hcovered; [clear; now induction cover|].
  rewrite size_cons. specialize (IH (fun a b Hab => Hcovered a b (or_intror Hab))).
  enough (1 + sum (spanned edges) cover <= sum (spanned ((u, v) :: edges)) cover)
    by (unfold edge in *; lia).
  destruct (Hcovered u v (or_introl eq_refl)) as (X & HX & Hu%mem_In & Hv%mem_In).
  assert (Hmore : forall Y, spanned edges Y <= spanned ((u, v) :: edges) Y)
    by (intro; rewrite spanned_cons; destruct (_ && _); cbn [Z.b2z]; lia).
  clear Hcovered IH. induction cover as [|Y cover IH]; [easy|]. rewrite !sum_cons.
  destruct HX as [->|Hlater%IH]; [|specialize (Hmore Y); lia].
  pose proof (sum_le _ _ cover (fun Y _ => Hmore Y)) as Hrest.
  rewrite spanned_cons, Hu, Hv. cbn [Z.b2z andb].
  change (sum (spanned edges) cover <= sum (spanned ((u, v) :: edges)) cover) in Hrest. lia.
Qed.

Theorem cover_bound n edges cover some :
  (forall X, In X cover -> vertex_set n X) -> (forall u v, In (u, v) edges -> together cover u v) ->
  part_of some edges -> sparse n some -> size some <= cover_sum cover.
Proof.
  intros Hsets Hcovered Hpart Hsparse. transitivity (sum (spanned some) cover).
  - apply each_edge_counts. eauto using part_of_In.
  - apply sum_le. auto.
Qed.

Definition is_cover (n : Z) (edges : list edge) (cover : list (list Z)) : Prop :=
  (forall X, In X cover -> vertex_set n X) /\ forall u v, In (u, v) edges -> together cover u v.

Lemma rank_at_most_cover n edges cover :
  is_cover n edges cover -> rank_at_most n edges (cover_sum cover).
Proof. intros [Hsets Hcovered] some. now apply cover_bound. Qed.
