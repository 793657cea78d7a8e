"""Joints, supports and anchors that callers hold as Python objects."""

from collections.abc import Hashable, Iterable, Mapping, Set, Sized
from fractions import Fraction
from typing import Any

from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.structure.numbers import DECIMAL, FRACTION, MAX_WRITTEN, exact
from lamanverify.strict.structure.setting import ALONG_Y, Joints, Reaction, Setting, Vector, pin

Vertices = Iterable[Hashable]
Rollers = Vertices | Mapping[Any, Iterable[Any]]
JOINTS = "pass a dict such as {'a': (0, 1.5)}, a networkx graph with 'pos', or a PyRigi framework"


def setting_from(
    joints: object, pins: Vertices, rollers: Rollers, anchors: Vertices | None
) -> Setting:
    """Return what the arguments say. Vertices are known by their text, as in a certificate."""
    if isinstance(pins, Mapping):  # a joint whose value is False would be pinned too
        raise InputError("pins must be a collection of vertices, such as ['a', 'b'], and no dict")
    reactions = [one for label in labels_in(pins, "pins") for one in pin(label, "pins")]
    if not isinstance(rollers, Mapping):
        reactions += [
            Reaction(label, ALONG_Y, "rollers") for label in labels_in(rollers, "rollers")
        ]
    elif joints is None:
        raise InputError("rollers: a direction needs joints; or else pass only the vertices")
    else:
        reactions += [
            Reaction(str(v), vector(v, to, "rollers"), "rollers") for v, to in rollers.items()
        ]
    return Setting(
        None if joints is None else joints_from(joints),
        reactions,
        None if anchors is None else labels_in(anchors, "anchors"),
    )


def labels_in(vertices: object, name: str) -> list[str]:
    """Return the text of each vertex. A string would pass for its letters."""
    if isinstance(vertices, str | bytes) or not isinstance(vertices, Iterable):
        raise InputError(f"{name} must be a collection of vertices, such as ['a', 'b']")
    return [str(v) for v in vertices]


def joints_from(source: object) -> Joints:
    """Return the positions that an object has, which must be some."""
    found = positions_in(source)
    if found is None:
        raise InputError(f"joints: found no positions in {type(source).__name__}; {JOINTS}")
    positions = {str(v): vector(v, position, "joints") for v, position in found.items()}
    if len(positions) < len(found):
        raise InputError("joints: two vertices have the same text; relabel one")
    return Joints("joints", positions)


def positions_in(source: Any) -> Mapping[Hashable, Any] | None:
    """Return each vertex's position as the object has it, or None if it has none."""
    if hasattr(source, "realization"):
        return dict(source.realization(as_points=True))
    if hasattr(source, "is_multigraph"):
        found = {v: position_of(data) for v, data in source.nodes(data=True)}
        return {v: position for v, position in found.items() if position is not None} or None
    if isinstance(source, Mapping):
        return source
    if hasattr(source, "iloc"):  # its labels may be in the index, or in any column
        return None
    if isinstance(source, list | tuple) or len(getattr(source, "shape", ())) == 2:
        return dict(enumerate(source))  # rows, for the vertices 0, 1, ...
    return None


def position_of(data: Mapping[str, Any]) -> Any:
    """Return the position among a networkx node's attributes, or None."""
    if "pos" in data:
        return data["pos"]
    return [data[axis] for axis in "xyz" if axis in data] if {"x", "y"} <= set(data) else None


def vector(v: Hashable, pair: Any, name: str) -> Vector:
    """Return the two numbers of a position or a direction."""
    is_row = isinstance(pair, Sized) and not isinstance(pair, str | bytes | Mapping | Set)
    count = len(pair) if is_row and getattr(pair, "shape", None) != () else 0
    try:
        if count > 2:
            raise InputError(f"with {count} numbers, the frame is not plane; give just x and y")
        if count < 2:
            raise InputError("give two numbers, x and y, such as (0, 1.5)")
        x, y = map(as_printed, pair)
    except InputError as error:
        raise InputError(f"{name}, at {show(str(v))}: {error}") from None
    return x, y


def as_printed(number: Any) -> Fraction:
    """Return a number as it prints. So the float 0.1 is 1/10, as it would be in a file."""
    if getattr(number, "is_Float", False) and number == float(number):
        number = float(number)  # sympy would print only 15 of its digits
    try:
        text = str(number)
    except ValueError:  # Python will not print an integer of thousands of digits
        text = "0" * (MAX_WRITTEN + 1)
    is_formula = getattr(number, "is_real", False) and getattr(number, "is_number", False)
    if is_formula and not (DECIMAL.fullmatch(text) or FRACTION.fullmatch(text)):
        cause = f"{show(text)} is no fraction, and irrational coordinates are not read"
        raise InputError(f"{cause}; round it with float(), which may hide a special position")
    return exact(text)
