"""What a pebble orientation answers and a hierarchy does not: rank, components, stresses."""
