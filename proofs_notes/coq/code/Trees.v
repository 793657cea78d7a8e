(** The arrays of a hierarchy as maths/Rules.v takes them, and trees.py's count_children and
    grandparent. *)

From Laman Require Export Edges Ancestors.

Notation node parent x := (0 <= x < size parent).

Definition tree_of (parent : list Z) : parents :=
  map (fun p => if p =? NOBODY then None else Some p) parent.

Definition cross_x cross k := (py_CrossEdges'x cross) @ k.
Definition cross_y cross k := (py_CrossEdges'y cross) @ k.
(** The first k cross edges. The last one comes first, as the union-find of Rules.v wants. *)
Definition quadruples cross (k : Z) : list cross_edge :=
  map (fun i => (cross_u cross i, cross_v cross i, cross_x cross i, cross_y cross i)) (below k).
Notation all_cross_edges cross := (quadruples cross (cross_size cross)).

Definition parents_are_nodes (parent : list Z) : Prop :=
  forall x, parent @ x = NOBODY \/ node parent (parent @ x).
Definition joins_nodes (parent : list Z) cross : Prop :=
  forall k, 0 <= k < cross_size cross ->
    node parent (cross_x cross k) /\ node parent (cross_y cross k).

Lemma each_link test cross k :
  (forall i, 0 <= i < k -> test (cross_x cross i, cross_y cross i) = true) ->
  forallb test (links (quadruples cross k)) = true.
Proof.
  intro Hall. unfold links, quadruples. rewrite map_map. apply forallb_map. intros i Hi%In_below.
  auto.
Qed.

Section Trees.
  Variable parent : list Z.
  Notation tree := (tree_of parent).

  Lemma size_tree : size tree = size parent.
  Proof. apply size_map. Qed.

  Lemma In_tree x : In x (nodes tree) <-> node parent x.
  Proof. now rewrite In_nodes, size_tree. Qed.

  Lemma nodes_of_tree : Permutation (nodes tree) (below (size parent)).
  Proof.
    rewrite below_range. apply NoDup_Permutation; [apply NoDup_nodes | apply NoDup_range|].
    intro x. now rewrite In_tree, In_range.
  Qed.

  Lemma parent_in_tree x :
    parent_of tree x = if parent @ x =? NOBODY then None else Some (parent @ x).
  Proof.
    unfold parent_of, tree_of. revert x. induction parent as [|p rest IH]; intro x; [easy|].
    cbn [map lookup]. now destruct (x =? 0).
  Qed.

  Lemma is_parent x p : parent_of tree x = Some p <-> parent @ x = p /\ p <> NOBODY.
  Proof. rewrite parent_in_tree. cases; intuition congruence. Qed.

  Lemma is_root_in_tree x : is_root tree x = (parent @ x =? NOBODY).
  Proof. unfold is_root. rewrite parent_in_tree. now cases. Qed.

  Lemma parent_or_nobody x : or_nobody (parent_of tree x) = parent @ x.
  Proof. rewrite parent_in_tree. now cases. Qed.

  Lemma grandparent_or_nobody x : or_nobody (grandparent tree x) = parent @ (parent @ x).
  Proof.
    unfold grandparent. rewrite parent_in_tree.
    destruct (Z.eqb_spec (parent @ x) NOBODY) as [->|]; [|apply parent_or_nobody].
    now rewrite lookup_outside by lia.
  Qed.

  (** The sum of f over the children of p that are in the list. *)
  Fixpoint total (f : Z -> Z) (p : Z) (l : list Z) : Z :=
    match l with [] => 0 | c :: rest => (if parent @ c =? p then f c else 0) + total f p rest end.
  Definition children_among : Z -> list Z -> Z := total (fun _ => 1).

  Lemma total_ext f g p l : (forall c, In c l -> f c = g c) -> total f p l = total g p l.
  Proof.
    induction l as [|c l IH]; intro Hsame; cbn [total]; [|rewrite Hsame, IH]; auto with datatypes.
  Qed.

  Lemma children_filtered p l : 0 <= p ->
    children_among p l = size (filter (fun c => is_some_of p (parent_of tree c)) l).
  Proof.
    intro Hp. unfold children_among. induction l as [|c l IH]; [easy|]. cbn [total filter].
    rewrite parent_in_tree. destruct (Z.eqb_spec (parent @ c) NOBODY); cbn [is_some_of];
      cases; rewrite ?size_cons; lia.
  Qed.

  Lemma at_most_all_children p l : 0 <= p -> NoDup l ->
    children_among p l <= size (children tree p).
  Proof.
    intros Hp Hdistinct. rewrite children_filtered by easy.
    apply inj_le, NoDup_incl_length; [now apply NoDup_filter|].
    now intros c [_ Hchild%is_some_of_spec%In_children]%filter_In.
  Qed.

  Definition counts (number : list Z) : Prop :=
    size number = size parent /\ forall p, node parent p -> number @ p = size (children tree p).

  Lemma count_children_ok fuel : parents_are_nodes parent ->
    gives (py_count_children fuel parent) counts.
  Proof.
    intro Hparents. pose proof (size_nonneg parent) as Hnodes. start py_count_children.
    (* The children among the first k nodes are counted. *)
    apply (wp_items _ (fun k number => size number = size parent /\
      forall p, node parent p -> number @ p = children_among p (below k))).
    - split; [items|]. intros p Hp. now rewrite lookup_ints by lia.
    - intros k number Hk [Hsize Hcounted]. specialize (Hparents k). rewrite below_next by easy.
      go; (split; [items|]); intros p Hp; specialize (Hcounted p Hp);
        unfold children_among in *; cbn [total]; items.
    - intros number [Hsize Hcounted]. go. split; [easy|]. intros p Hp.
      rewrite Hcounted, children_filtered by easy.
      apply (f_equal Z.of_nat), length_filter_permuted. symmetry. apply nodes_of_tree.
  Qed.

  Lemma grandparent_ok fuel x : parents_are_nodes parent -> 0 <= x ->
    gives (py_grandparent fuel parent x) (fun g => g = parent @ (parent @ x)).
  Proof.
    intros Hparents Hx. specialize (Hparents x). start py_grandparent; [|easy].
    now rewrite (lookup_outside parent (parent @ x)) by lia.
  Qed.
End Trees.
