"""From two forests to the red-black hierarchy."""
