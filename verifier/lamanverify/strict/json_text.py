"""JSON with only one reading, and with no cost beyond its length."""

import json
from functools import partial
from itertools import accumulate
from typing import Any, NoReturn

from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL, MAX_NESTING

NOT_STRUCTURE = bytes(set(range(256)) - set(b'[]{}"'))
UP_OR_DOWN = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")  # 1 and -1, as signed bytes


def load(text: str, **hooks: Any) -> Any:
    """Return the value, or raise InputError or JSONDecodeError. Only lenient readers give hooks."""
    marks = brackets(text).replace(b"][", b"")  # most of a table, and it changes no depth
    depths = accumulate(memoryview(marks.translate(UP_OR_DOWN)).cast("b"))
    if MAX_NESTING + 1 in depths:  # they go by ones, so this finds the first that is too deep
        raise InputError(f"the JSON is nested past the limit of {MAX_NESTING} levels")
    hooks = {"parse_constant": no_constant, "parse_int": partial(short_integer, {}), **hooks}
    return json.JSONDecoder(object_pairs_hook=unique_keys, **hooks).decode(text)


def brackets(text: str) -> bytes:
    """Return the brackets and braces that stand outside strings."""
    data = text.encode().replace(b"\\\\", b"").replace(b'\\"', b"")
    # Dropping two quotes in a row moves nothing into a string or out of one.
    data = data.translate(None, NOT_STRUCTURE).replace(b'""', b"")
    return b"".join(data.split(b'"')[0::2])


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Build an object. Parsers differ on which of two equal keys counts."""
    result = {}
    for key, value in pairs:
        if key in result:
            raise InputError(f"the key {show(key)} is given twice in one object; remove one")
        result[key] = value
    return result


def no_constant(word: str) -> NoReturn:
    """Refuse the numbers that Python allows and JSON does not."""
    raise InputError(f"{word} is not valid JSON; write null or a string")


def short_integer(seen: dict[int, int], digits: str) -> int:
    """Convert an integer, unless its length would make that slow. Equal ones share memory."""
    if len(digits) > MAX_LABEL:
        raise InputError(f"an integer is past the limit of {MAX_LABEL:,} characters")
    value = int(digits)
    return seen.setdefault(value, value)
