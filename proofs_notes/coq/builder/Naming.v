(** name_cross_edges turns the ends that were noted into vertices, and into the nodes above them. *)

From Laman Require Export Vertices.

Section Naming.
  Variables (n : Z) (G : py_SplittingForest) (nodes us vs xs ys : list Z) (first : Z).

  (** The cross edges from [first] to before [last] are named. *)
  Record named (last : Z) (u v x y : list Z) : Prop := {
    named_sizes : size u = size us /\ size v = size vs /\ size x = size xs /\ size y = size ys;
    named_others : forall k, k < first \/ last <= k ->
      u @ k = us @ k /\ v @ k = vs @ k /\ x @ k = xs @ k /\ y @ k = ys @ k;
    named_ends : forall k, first <= k < last ->
      u @ k = vertex G (xs @ k) /\ v @ k = vertex G (ys @ k) /\
      x @ k = nodes @ (tree G (xs @ k)) /\ y @ k = nodes @ (tree G (ys @ k))
  }.

  Lemma name_cross_edges_ok fuel up twins largests parents leaves count last waiting scanned :
    sound n up G -> 0 <= first <= last ->
    size nodes = n /\ last <= size us /\ last <= size vs /\ last <= size xs /\ last <= size ys ->
    (forall k, first <= k < last -> 0 <= xs @ k < n /\ 0 <= ys @ k < n) ->
    takes (py_name_cross_edges fuel
        (new_Levels (new_Hierarchy parents leaves us vs xs ys) count last waiting scanned)
        (new_Colour G twins nodes largests) first)
      (fun '(_, levels) steps => exists u v x y,
        levels = new_Levels (new_Hierarchy parents leaves u v x y) count last waiting scanned /\
        named last u v x y /\ steps <= 13 * (last - first)).
  Proof.
    intros Hsound Hfirst Hroom Hends. pose proof (has_sizes Hsound) as Hsized.
    enter py_name_cross_edges. exec.
    (* The cross edges before k are named. *)
    apply (cwp_range _ (fun k levels now => exists u v x y,
      levels = new_Levels (new_Hierarchy parents leaves u v x y) count last waiting scanned /\
      named k u v x y /\ now <= 13 * (k - first))); [easy | | | intros; now exec].
    - exists us, vs, xs, ys. parts. split; (easy || lia).
    - intros k levels now Hk (u & v & x & y & -> & [Hsizes Hothers Hnamed] & Hnow).
      destruct (Hothers k) as (_ & _ & Hx & Hy); [lia|]. destruct (Hends k Hk) as [Hi Hj].
      pose proof (proj1 (name_in_use Hsound _ Hi)) as Hone.
      pose proof (proj1 (name_in_use Hsound _ Hj)) as Hother.
      rewrite <- Hx in Hi, Hone. rewrite <- Hy in Hj, Hother. exec. rewrite Hx, Hy.
      do 4 eexists. split; [reflexivity|]. split; [|lia].
      split; [in_bounds | |]; intros j Hwhere; arrays;
        destruct (Z.eqb_spec j k) as [->|]; [lia | apply Hothers; lia | easy | apply Hnamed; lia].
  Qed.
End Naming.
