"""The shape of a certificate: which fields it has, and of which types.

A wrong shape is unusable input. Whether the values are true is for the rules to say.
"""

from collections.abc import Callable, Collection
from contextlib import suppress
from itertools import chain
from typing import Any

from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL, MAX_VERTICES

FORMAT = "laman-certificate"
VERSION = 1

Document = dict[str, Any]

BASIS = ("vertices", "rank", "parent", "leaf", "basis", "braces")
CIRCUITS = ("circuits", "arcs", "circuit_parent", "circuit_leaf", "circuit_edges")
PLAN = ("modulus", "order", "inverses", "pattern")
KINDS = {  # in the order in which the kernel numbers them
    "hierarchy": ("vertices", "parent", "leaf", "cross_edges"),
    "single-vertex": (),
    "henneberg": ("vertices", "steps"),
    "too-few-edges": (),
    "overbraced": ("vertices",),
    "rank": (*BASIS, "cover"),
    "stress": (*BASIS, "regions", *CIRCUITS),
    "globally-rigid": ("vertices", *CIRCUITS, "fans"),
    "cut": ("vertices",),
    "bridge": ("vertices", "cover"),
    "supported": (*BASIS, "cover", "moving"),
    "supported-stress": (*BASIS, "cover", "moving", "regions", *CIRCUITS),
    "placed": ("vertices", "bars", *PLAN, "flexes", "movers", "speeds", "stresses", "forces"),
    "located": (*BASIS, "cover", "located", "gates", *CIRCUITS, "fans"),
}
INTEGERS = ("rank", "modulus", "flexes", "located")
LISTS = ("leaf", "circuit_leaf", "moving", "order", "inverses", "speeds", "forces")
TABLES = ("cover", "regions", "circuits", "arcs", "fans", "pattern", "movers", "stresses")
COMMON = ("format", "version", "kind", "producer", "meta")


def is_list(value: Any, *types: type) -> bool:
    """Is this a list of exactly these types? `isinstance` would take True for an integer."""
    return type(value) in (list, tuple) and set(map(type, value)).issubset(types)


def is_table(value: Any, widths: Collection[int] = ()) -> bool:
    """Is this a list of lists of integers, each of one of the `widths` if any are given?"""
    return (
        is_list(value, list, tuple)
        and (not widths or set(map(len, value)).issubset(widths))
        and set(map(type, chain.from_iterable(value))).issubset([int])
    )


CROSS_EDGES = ("a list of [u, v, x, y], four integers each", lambda value: is_table(value, [4]))
PARENTS = ("a list of integers and null", lambda value: is_list(value, int, type(None)))
FIELDS: dict[str, tuple[str, Callable[[Any], bool]]] = {
    "producer": ("a string", lambda value: type(value) is str),
    "meta": ("an object", lambda value: isinstance(value, dict)),
    "vertices": ("a list of strings and integers", lambda value: is_list(value, str, int)),
    "steps": ("a list of two or three integers each", lambda value: is_table(value, [2, 3])),
    **dict.fromkeys(["bars", "gates"], ("a list of two integers each", lambda v: is_table(v, [2]))),
    **dict.fromkeys(INTEGERS, ("an integer", lambda value: type(value) is int)),
    **dict.fromkeys(["parent", "circuit_parent"], PARENTS),
    **dict.fromkeys(LISTS, ("a list of integers", lambda value: is_list(value, int))),
    **dict.fromkeys(["cross_edges", "basis", "braces", "circuit_edges"], CROSS_EDGES),
    **dict.fromkeys(TABLES, ("a list of lists of integers", is_table)),
}


def check_shape(document: object) -> Document:
    """Return the document if it has the shape of a certificate, and raise InputError if not."""
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(f'not a certificate: it must be an object with "format": "{FORMAT}"')
    version = document.get("version")
    if type(version) is not int:
        raise InputError(f'"version" must be an integer; write "version": {VERSION}')
    if version != VERSION:
        raise InputError(
            f'unknown "version": this release reads version {VERSION}; a later one needs an upgrade'
        )
    kind = document.get("kind")
    if type(kind) is not str or kind not in KINDS:
        raise InputError(f'unknown "kind": it must be one of {", ".join(KINDS)}')
    for field in KINDS[kind]:
        if field not in document:
            raise InputError(f'the field "{field}" is missing; the kind {kind} needs it')
    for field, value in document.items():
        if field not in COMMON and field not in KINDS[kind]:
            raise InputError(
                f'the kind {kind} has no field {show(str(field))}; put extra data under "meta"'
            )
        if field in FIELDS:
            wanted, fits = FIELDS[field]
            if not fits(value):
                raise InputError(f'"{field}" must be {wanted} (true and 1.0 are not integers)')
    return document


def listed_labels(document: Document) -> list[str]:
    """Return the certificate's vertices as text, which is how labels are compared."""
    vertices = document.get("vertices", ())
    if len(vertices) > MAX_VERTICES:
        raise InputError(f'"vertices" is past the limit of {MAX_VERTICES:,} vertices')
    with suppress(ValueError):  # Python will not print an integer of thousands of digits
        labels = list(map(str, vertices))
        if max(map(len, labels), default=0) <= MAX_LABEL:
            return labels
    raise InputError(f'a label in "vertices" is past the limit of {MAX_LABEL:,} characters')
