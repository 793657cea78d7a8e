"""The algorithms of the paper and the pebble game, on vertices 0..n-1 and with no verifier."""

import lamanverify.build  # noqa: F401 (it chooses the build, which must come first)
