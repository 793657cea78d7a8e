"""The largest input that is read, for each graph or certificate."""

MAX_VERTICES = 10_000_000
MAX_EDGES = 30_000_000
MAX_BYTES = 2 * 1024**3
MAX_LABEL = 1_000
MAX_NESTING = 64
