(** flat.py's names for the kinds and the claims. *)

From Laman Require Import Statement.

Notation HIERARCHY := 0 (only parsing).
Notation SINGLE_VERTEX := 1 (only parsing).
Notation HENNEBERG := 2 (only parsing).
Notation TOO_FEW_EDGES := 3 (only parsing).
Notation OVERBRACED := 4 (only parsing).
Notation RANK := 5 (only parsing).
Notation STRESS := 6 (only parsing).
Notation GLOBAL := 7 (only parsing).
Notation CUT := 8 (only parsing).
Notation BRIDGE := 9 (only parsing).
Notation SUPPORTED := 10 (only parsing).
Notation SUPPORTED_STRESS := 11 (only parsing).
Notation PLACED := 12 (only parsing).
Notation LOCATED := 13 (only parsing).

Notation LAMAN := 0 (only parsing).
Notation NOT_LAMAN := 1 (only parsing).
Notation RIGID := 2 (only parsing).
Notation NOT_RIGID := 3 (only parsing).
Notation REDUNDANTLY_RIGID := 4 (only parsing).
Notation NOT_REDUNDANTLY_RIGID := 5 (only parsing).
Notation GLOBALLY_RIGID := 6 (only parsing).
Notation NOT_GLOBALLY_RIGID := 7 (only parsing).
Notation INFINITESIMALLY_RIGID := 8 (only parsing).
Notation NOT_INFINITESIMALLY_RIGID := 9 (only parsing).
Notation ALL_LOCATED := 10 (only parsing).
Notation NOT_ALL_LOCATED := 11 (only parsing).
