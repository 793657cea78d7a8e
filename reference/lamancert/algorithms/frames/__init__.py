"""A frame at its own coordinates: its rank, its flexes and self-stresses, and its margin."""
