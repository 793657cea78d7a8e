"""A certificate that the verifier has accepted."""

import json
from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import UserGraph
from lamancert.errors import SelfCheckError
from lamanverify import InputError
from lamanverify.checking import FORMAT, VERSION, Claim, judge

ENCODER = json.JSONEncoder(separators=(",", ":"), check_circular=False)
PIECE = 50_000


class Certificate:
    """The proof of an answer. Making one runs the verifier, so none exists unchecked.

    `certify` returns one. The answer is `is_laman`: the object itself is always true, and warns if
    it is used as a condition. In a notebook, a small graph's certificate shows itself as a picture.

    Attributes:
        is_laman: The answer that it proves.
        kind: The kind of proof, as the certificate format names it.
        vertices: The vertices that it lists. For the kind "overbraced", they are the witness.
        reason: What the verifier found, in one line.

    Example:
        >>> import lamancert
        >>> certificate = lamancert.certify([(0, 1), (1, 2)])
        >>> certificate.is_laman, certificate.to_dict()["kind"]
        (False, 'too-few-edges')
    """

    def __init__(
        self,
        graph: UserGraph,
        kind: str,
        claim: Claim,
        listed: Sequence[int] | None = None,
        fields: dict[str, Any] | None = None,
    ) -> None:
        self._graph = graph.text
        self._document: dict[str, Any] = {"format": FORMAT, "version": VERSION, "kind": kind}
        self._vertices = [graph.objects[v] for v in listed or ()]
        if listed is not None:
            self._document["vertices"] = graph.json_labels(listed)
        self._document.update(fields or {})
        try:
            self._verdict = judge(self._document, graph.text, claim)
        except InputError as error:
            raise SelfCheckError(f"our own certificate is malformed: {error}") from None
        if not self._verdict:
            raise SelfCheckError(f"our own certificate was rejected: {self._verdict.message}")

    @property
    def is_laman(self) -> bool:
        """The answer that this proves."""
        return self._verdict.claim == "laman"

    @property
    def kind(self) -> str:
        """The kind of proof, as the certificate format names it."""
        return str(self._document["kind"])

    @property
    def vertices(self) -> list[Hashable]:
        """The vertices that it lists, as the caller's own objects: if `overbraced`, the witness."""
        return self._vertices.copy()

    @property
    def reason(self) -> str:
        """What the verifier found, in one line."""
        return self._verdict.reason

    def to_dict(self) -> dict[str, Any]:
        """Return the certificate as plain JSON data, which the caller is free to change."""
        return {field: plain(value) for field, value in self._document.items()}

    def to_json(self) -> str:
        """Return the certificate as one line of JSON."""
        return "".join(json_pieces(self))

    def __repr__(self) -> str:
        return f"<Certificate: {self._verdict.message}>"

    def __bool__(self) -> bool:
        return always_true(self, "`.is_laman`")

    def _repr_svg_(self) -> str | None:
        """Return the picture that a notebook shows, or None to have it show the repr."""
        from lamancert.drawing.notebook import svg_of

        return svg_of(self._graph, self.to_dict)


def plain(value: Any) -> Any:
    """Copy a field, with lists for tuples."""
    if not isinstance(value, list):
        return value
    return list(map(list, value)) if value and isinstance(value[0], list | tuple) else value.copy()


def json_pieces(certificate: Certificate) -> Iterator[str]:
    """Yield the JSON in pieces, so that a large certificate is never in memory twice."""
    document = certificate._document
    if len(document.get("vertices", ())) <= PIECE:
        yield ENCODER.encode(document)
        return
    for index, (field, value) in enumerate(document.items()):
        yield f'{"," if index else "{"}"{field}":'
        if isinstance(value, list) and value:
            for start in range(0, len(value), PIECE):
                yield ("," if start else "[") + ENCODER.encode(value[start : start + PIECE])[1:-1]
            yield "]"
        else:
            yield ENCODER.encode(value)
    yield "}"
