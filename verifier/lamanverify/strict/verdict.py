"""The verifier's answer."""

from typing import Literal, NamedTuple

Claim = Literal["laman", "not-laman"]


class Verdict(NamedTuple):
    """Whether a certificate is right for a graph. True just when it is `accepted`.

    `claim` is what the certificate says, and is known to hold only if it is accepted. `rule` is
    the first rule that fails. `vertices` and `edges` are the graph's counts. `nodes` (of the
    hierarchy) and `labels` (of vertices) are the place that a rejection names.
    """

    accepted: bool
    claim: Claim
    rule: str | None
    message: str
    vertices: int
    edges: int
    nodes: tuple[int, ...] = ()
    labels: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.accepted

    def __str__(self) -> str:
        return f"{'VERIFIED' if self.accepted else 'REJECTED'}: {self.message}"

    def to_dict(self) -> dict[str, object]:
        """Return the object that `verify --json` prints."""
        fields = ("accepted", "claim", "rule", "message", "vertices", "edges")
        return {field: getattr(self, field) for field in fields}
