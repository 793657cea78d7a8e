"""Every other way to give a graph: read as its author meant it, or refused with the cause."""
