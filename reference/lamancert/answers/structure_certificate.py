"""A certificate that the verifier has accepted for a graph with supports, joints or anchors."""

import json
from collections.abc import Hashable, Sequence
from typing import Any

from lamancert.answers.certificate import Certificate, listed
from lamancert.answers.user_graph import UserGraph
from lamancert.errors import SelfCheckError
from lamanverify.checking import FlatCertificate, in_words
from lamanverify.structures import Structure, flatten_structure, judge_flat_structure, reason_of


class StructureCertificate(Certificate):
    """A Certificate that also holds its question. `facts` are those of the verifier's verdict."""

    def __init__(
        self, objects: Sequence[Hashable], structure: Structure, flat: FlatCertificate
    ) -> None:
        self._graph, self._flat = UserGraph(objects, structure.graph), flat
        self.structure = structure
        self._verdict = judge_flat_structure(flat, self._labels(), structure, ())
        if not self._verdict.accepted:
            raise SelfCheckError(f"our own certificate was rejected: {self._verdict.message}")

    @property
    def is_laman(self) -> bool:
        """Whether the grounded graph is Laman: the structure is held and statically determinate."""
        if self._verdict.claim is None:
            raise AttributeError(f"the kind {self.kind} leaves open whether the graph is Laman")
        return self._verdict.claim == "laman"

    @property
    def proves(self) -> tuple[str, ...]:
        """All that this proves, in the words of `verify --expect`."""
        return self._verdict.proves

    @property
    def facts(self) -> dict[str, Any]:
        """The counts that it proves, and the labels of what moves or is located."""
        return self._verdict.facts

    @property
    def reason(self) -> str:
        """What the verifier found, in one line."""
        return reason_of(self.structure, self._flat)

    def named(self, labels: list[str]) -> list[Hashable]:
        """Return the caller's own vertices for labels among the `facts`."""
        objects, text = self._graph
        if objects is text.labels:
            return list(labels)
        object_of = dict(zip(text.labels, objects))
        return [object_of[label] for label in labels]

    def __repr__(self) -> str:
        return f"<Certificate: {in_words(*self.proves)} ({self.reason})>"

    def __reduce__(self) -> tuple[object, ...]:
        return unpickled, (self._graph.objects, self.structure, self.to_json(), listed(self))

    def _repr_svg_(self) -> str | None:
        from lamancert.answers.picture_objects import of_objects
        from lamancert.drawing.notebook import as_svg, is_shown

        return as_svg(of_objects(self)) if is_shown(self.structure.graph) else None


def unpickled(
    objects: Sequence[Hashable], structure: Structure, text: str, vertices: list[int]
) -> StructureCertificate:
    """Make a certificate again, which verifies it again."""
    return StructureCertificate(objects, structure, flatten_structure(json.loads(text), vertices))
