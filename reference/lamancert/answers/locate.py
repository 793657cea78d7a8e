"""The nodes that distances and anchors locate, certified and in the caller's own vertices."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from lamancert.answers.certificate import Certificate, holds, listed
from lamancert.answers.structure_certificate import StructureCertificate
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import UserGraph
from lamanverify.structures import Structure


class Location(NamedTuple):
    """Which nodes of a network have just one position, as `locate` returns it.

    Attributes:
        all_located: Whether every node has.
        located: The nodes whose positions follow from generic distances, the anchors among them.
        not_guaranteed: All other nodes. Some placements may locate them too.
        anchors: The nodes whose positions were known.
        certificate: The proof of all this.

    Example:
        >>> import lamancert
        >>> edges = [("a", "x"), ("b", "x"), ("c", "x"), ("a", "y"), ("x", "y")]
        >>> found = lamancert.locate(edges, anchors=["a", "b", "c"])
        >>> found.located, found.not_guaranteed
        (['a', 'x', 'b', 'c'], ['y'])
    """

    all_located: bool
    located: list[Hashable]
    not_guaranteed: list[Hashable]
    anchors: list[Hashable]
    certificate: Certificate

    def __bool__(self) -> bool:
        return always_true(self, "`.all_located`")


def location_of(objects: Sequence[Hashable], structure: Structure) -> Location:
    """Return the answer, which is read from the certificate that the verifier has accepted."""
    from lamancert.answers.flat_located import flat_located

    flat = flat_located(UserGraph(objects, structure.graph).for_builder(), structure.anchors[:])
    certificate = StructureCertificate(objects, structure, flat)
    order = listed(certificate)
    return Location(
        all_located=holds(certificate, "all-located"),
        located=[objects[v] for v in sorted(order[: flat.located])],
        not_guaranteed=[objects[v] for v in sorted(order[flat.located :])],
        anchors=[objects[v] for v in structure.anchors],
        certificate=certificate,
    )
