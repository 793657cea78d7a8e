"""Counts of the work done, by which the tests hold the paper's bounds without a clock."""


class Tally:
    """Pass one to a stage to have its work added up. With none, no inner loop counts anything."""

    def __init__(self) -> None:
        self.phases = 0
        """Stage 1: rounds of augmenting paths."""
        self.scans = 0
        """Stage 3: vertices searched for cross edges."""
        self.relabels = 0
        """Stage 3: vertices moved to a new tree."""
        self.walks = 0
        """Stage 3: links of the vertex lists followed, be it to scan, relabel or find a half."""
