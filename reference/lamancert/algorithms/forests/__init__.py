"""From 2n-3 edges to a red spanning tree and two black trees, or to an overbraced set."""
