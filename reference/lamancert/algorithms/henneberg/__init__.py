"""Henneberg constructions, found backwards: by hierarchies while that pays, then by pebbles."""
