(** Which nodes are located does not depend on how the vertices are numbered. *)

From Laman Require Export Anchors Renaming.

Theorem located_renamed n f g edges anchors v : undone_by n f g -> undone_by n g f ->
  is_graph n edges -> (forall u, In u anchors -> 0 <= u < n) -> 0 <= v < n ->
  located n (renamed f edges) (map f anchors) (f v) <-> located n edges anchors v.
Admitted.
