"""The algorithms of the paper and the pebble game, on vertices 0..n-1 and with no verifier."""
