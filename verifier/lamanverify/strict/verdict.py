"""The verifier's answer."""

from typing import Any, NamedTuple

# In the order in which the kernel numbers them.
OF_GRAPHS = ("laman", "rigid", "redundantly-rigid", "globally-rigid")
QUESTIONS = (*OF_GRAPHS, "infinitesimally-rigid", "all-located")
CLAIMS = tuple(prefix + word for word in QUESTIONS for prefix in ("", "not-"))


class Fields(NamedTuple):
    accepted: bool
    claim: str | None
    rule: str | None
    message: str
    vertices: int
    edges: int
    nodes: tuple[int, ...] = ()
    labels: tuple[str, ...] = ()


class Verdict(Fields):
    """Whether a certificate is right for a graph. True just when it is `accepted`.

    `claim` is "laman" or "not-laman", or None for joints or anchors. It is known to hold only if it
    is accepted. `proves` is all that then holds, and `facts` what is then known of a structure.
    `rule` is the first rule that fails. `vertices` and `edges` are the graph's counts. `nodes` (of
    the hierarchy) and `labels` (of vertices) are where a rule fails.
    """

    # No fields of the tuple, since callers may unpack that.
    proves: tuple[str, ...] = ()
    facts: dict[str, Any]

    def __new__(cls, *fields: Any, proves: Any = (), facts: Any = (), **named: Any) -> "Verdict":
        verdict = super().__new__(cls, *fields, **named)
        verdict.proves, verdict.facts = proves, dict(facts)
        return verdict

    def _replace(self, /, **changes: Any) -> "Verdict":
        return Verdict(**{**self._asdict(), **vars(self), **changes})

    __replace__ = _replace

    def __repr__(self) -> str:
        return f"{super().__repr__().removesuffix(')')}, proves={self.proves!r})"

    def __bool__(self) -> bool:
        return self.accepted

    def __str__(self) -> str:
        return f"{'VERIFIED' if self.accepted else 'REJECTED'}: {self.message}"

    def to_dict(self) -> dict[str, object]:
        """Return the object that `verify --json` prints."""
        fields = ("accepted", "claim", "rule", "message", "vertices", "edges")
        found = {field: getattr(self, field) for field in fields}
        return {**found, "proves": list(self.proves), **self.facts}
