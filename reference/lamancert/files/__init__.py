"""A writer for each graph format that the verifier reads."""

from lamancert.files.outputs import format_for, format_graph

__all__ = ["format_for", "format_graph"]
