"""A certificate that the verifier has accepted."""

import json
from collections.abc import Hashable, Iterator
from typing import Any

from lamancert.algorithms.arrays import unpacked
from lamancert.algorithms.graph import NONE
from lamancert.answers.flat_answers import GRAPH_ALONE, claim_follows, laman_claim, self_check
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import UserGraph
from lamancert.answers.writing import pieces_of
from lamancert.errors import SelfCheckError
from lamanverify.checking import (
    CLAIMS,
    KIND_OF_NUMBER,
    FlatCertificate,
    flatten,
    grounds,
    in_words,
    judge_flat,
)


class Certificate:
    """The proof of an answer. Making one runs the verifier, so none exists unchecked.

    `certify` returns one. The answer is `is_laman`: the object itself is always true, and warns if
    it is used as a condition. In a notebook, a small graph's certificate shows itself as a picture.

    Attributes:
        is_laman: The answer that it proves.
        proves: All that it proves, in the words of `verify --expect`.
        kind: The kind of proof, as the certificate format names it.
        vertices: The vertices that it lists. For the kind "overbraced", they are the witness.
        reason: What the verifier found, in one line.

    Example:
        >>> import lamancert
        >>> certificate = lamancert.certify([(0, 1), (1, 2)])
        >>> certificate.is_laman, certificate.to_dict()["kind"]
        (False, 'too-few-edges')
    """

    def __init__(self, graph: UserGraph, flat: FlatCertificate, claim: str | None = None) -> None:
        bare = graph.bare()
        self._graph, self._flat, self._claim = graph, flat, CLAIMS[laman_claim(bare, flat)]
        claim = claim or self._claim
        self._spanned = self_check(bare.n, bare.ends, flat, CLAIMS.index(claim))
        if self._spanned == NONE:
            verdict = judge_flat(flat, self._labels(), graph.text, GRAPH_ALONE, [claim])
            raise SelfCheckError(f"our own certificate was rejected: {verdict.message}")

    @property
    def is_laman(self) -> bool:
        """The answer that this proves."""
        return self._claim == "laman"

    @property
    def proves(self) -> tuple[str, ...]:
        """All that this proves, in the words of `verify --expect`."""
        bare = self._graph.bare()
        return tuple(word for k, word in enumerate(CLAIMS) if claim_follows(bare, self._flat, k))

    @property
    def kind(self) -> str:
        """The kind of proof, as the certificate format names it."""
        return KIND_OF_NUMBER[self._flat.kind]

    @property
    def vertices(self) -> list[Hashable]:
        """The vertices that it lists, as the caller's own objects: if `overbraced`, the witness."""
        objects = self._graph.objects
        return [objects[v] for v in listed(self)]

    @property
    def reason(self) -> str:
        """What the verifier found, in one line."""
        labels, ends = self._graph.text
        witness = self._labels() if self.kind in ("overbraced", "cut", "bridge") else []
        return grounds(self._flat, len(labels), len(ends) // 2, witness, self._spanned)

    def to_dict(self) -> dict[str, Any]:
        """Return the certificate as plain JSON data, which the caller is free to change."""
        document: dict[str, Any] = json.loads(self.to_json())
        return document

    def to_json(self) -> str:
        """Return the certificate as one line of JSON."""
        return "".join(json_pieces(self))

    def _labels(self) -> list[str]:
        """Return the labels that it lists. A rejected one may list what is no vertex."""
        labels = self._graph.text.labels
        return [labels[v] if 0 <= v < len(labels) else "?" for v in listed(self)]

    def __repr__(self) -> str:
        return f"<Certificate: {in_words(self._claim)} ({self.reason})>"

    def __bool__(self) -> bool:
        return always_true(self, "`.is_laman`")

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle plain data, which either build can load."""
        return unpickled, (self._graph, self.to_json(), listed(self), self._claim)

    def _repr_svg_(self) -> str | None:
        """Return the picture that a notebook shows, or None to have it show the repr."""
        from lamancert.drawing.notebook import svg_of

        return svg_of(self._graph.text, self.to_dict)


def unpickled(graph: UserGraph, text: str, vertices: list[int], claim: str) -> Certificate:
    """Make a certificate again, which verifies it again."""
    return Certificate(graph, flatten(json.loads(text), vertices), claim)


def listed(certificate: Certificate) -> list[int]:
    """Return the vertices that a certificate lists, by their numbers in the graph."""
    return unpacked(certificate._flat.vertices)


def rank_and_freedom(certificate: Certificate) -> tuple[int, int]:
    """Return the rank and the degrees of freedom that a certificate proves."""
    full = max(0, 2 * len(certificate._graph.objects) - 3)
    if certificate.kind in ("rank", "stress"):
        return certificate._flat.rank, full - certificate._flat.rank
    if "rigid" not in certificate.proves:
        raise SelfCheckError("our own certificate leaves the rank open")
    return full, 0


def holds(certificate: Certificate, question: str) -> bool:
    """Return the answer that a certificate proves to a question such as "rigid"."""
    proves = certificate.proves
    if question not in proves and f"not-{question}" not in proves:
        raise SelfCheckError(f"our own certificate leaves open whether the graph is {question}")
    return question in proves


def json_pieces(certificate: Certificate) -> Iterator[str]:
    """Yield the JSON in pieces."""
    return pieces_of(certificate._flat, certificate._graph)
