"""What edge lists, adjacency lists and matrices share: cells, headers and comments."""
