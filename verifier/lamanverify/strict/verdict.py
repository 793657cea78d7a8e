"""The verifier's answer."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from lamanverify.strict.display import counted, show_list

Claim = Literal["laman", "not-laman"]
CLAIMS: tuple[Claim, ...] = ("laman", "not-laman")  # as the kernel numbers them
WORDS = {"laman": "Laman", "not-laman": "not Laman"}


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


def grounds(kind: str, n: int, m: int, rank: int, listed: Sequence[str], spanned: int) -> str:
    """Say what an accepted certificate has shown."""
    if kind == "overbraced":
        k = len(listed)
        allowed = f"at most {2 * k - 3} {'is' if k == 2 else 'are'} allowed"
        return f"{k} vertices span {spanned} edges, and {allowed}: {show_list(listed)}"
    proofs = {
        "hierarchy": "red-black hierarchy",
        "single-vertex": "by convention",
        "henneberg": "Henneberg construction",
        "too-few-edges": f"it takes {2 * n - 3}",
        "rank": f"rank {rank}, {counted(2 * n - 3 - rank, 'degree')} of freedom",
    }
    return f"{counted(n, 'vertex')}, {counted(m, 'edge')}; {proofs[kind]}"
