"""The verifier's answer."""

from collections.abc import Sequence
from typing import NamedTuple

from lamanverify.strict.display import counted, show_list

# In the order in which the kernel numbers them.
QUESTIONS = ("laman", "rigid", "redundantly-rigid", "globally-rigid")
CLAIMS = tuple(prefix + word for word in QUESTIONS for prefix in ("", "not-"))


class Fields(NamedTuple):
    accepted: bool
    claim: str
    rule: str | None
    message: str
    vertices: int
    edges: int
    nodes: tuple[int, ...] = ()
    labels: tuple[str, ...] = ()


class Verdict(Fields):
    """Whether a certificate is right for a graph. True just when it is `accepted`.

    `claim` is "laman" or "not-laman", and is known to hold only if it is accepted. `proves` is all
    that then holds. `rule` is the first rule that fails. `vertices` and `edges` are the graph's
    counts. `nodes` (of the hierarchy) and `labels` (of vertices) are where a rule fails.
    """

    proves: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.accepted

    def __str__(self) -> str:
        return f"{'VERIFIED' if self.accepted else 'REJECTED'}: {self.message}"

    def to_dict(self) -> dict[str, object]:
        """Return the object that `verify --json` prints."""
        fields = ("accepted", "claim", "rule", "message", "vertices", "edges")
        return {field: getattr(self, field) for field in fields} | {"proves": list(self.proves)}


def in_words(claim: str) -> str:
    """Return `not Laman` for `not-laman`."""
    return claim.replace("-", " ").replace("laman", "Laman")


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
        "stress": f"rank {rank}, {counted(spanned, 'bridge')}",
        "globally-rigid": "3-connected and redundantly rigid",
        "cut": f"the vertices {show_list(listed[:2])} part it",
        "bridge": f"it moves without the edge between {show_list(listed[:2])}",
    }
    return f"{counted(n, 'vertex')}, {counted(m, 'edge')}; {proofs[kind]}"
