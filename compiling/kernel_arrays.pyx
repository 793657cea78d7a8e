"""lamanverify.kernel.arrays in the compiled build."""

include "ints.pxi"

NOBODY = -1
