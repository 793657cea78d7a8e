"""Graph files: the verifier's formats, three more for `lamancert`, and a writer for each."""

from lamancert.files.inputs import FORMATS, read_graphs, read_records
from lamancert.files.outputs import format_for, format_graph

__all__ = ["FORMATS", "format_for", "format_graph", "read_graphs", "read_records"]
