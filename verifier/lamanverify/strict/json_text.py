"""JSON with only one reading, and with no cost beyond its length."""

import json
from itertools import accumulate
from typing import Any, NoReturn

from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL, MAX_NESTING

NOT_STRUCTURE = bytes(set(range(256)) - set(b'[]{}"'))
STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")
DIGITS_AS_ZERO = bytes.maketrans(b"123456789", b"000000000")


def load(text: str, constants: bool = False) -> Any:
    """Return the value, or raise InputError or JSONDecodeError. `constants` allows NaN."""
    if text.count("[") + text.count("{") > MAX_NESTING and depth(text) > MAX_NESTING:
        raise InputError(f"the JSON is nested past the limit of {MAX_NESTING} levels")
    # A hook on every integer is slow, so it runs only where a long one may be.
    wary = b"0" * MAX_LABEL in text.encode().translate(DIGITS_AS_ZERO)
    return json.JSONDecoder(
        object_pairs_hook=unique_keys,
        parse_constant=None if constants else no_constant,
        parse_int=short_integer if wary else None,
    ).decode(text)


def brackets(text: str) -> bytes:
    """Return the brackets and braces that stand outside strings."""
    data = text.encode()
    if b"\\" in data:
        data = data.replace(b"\\\\", b"").replace(b'\\"', b"")
    # Dropping two quotes in a row moves nothing into a string or out of one.
    data = data.translate(None, NOT_STRUCTURE).replace(b'""', b"")
    return b"".join(data.split(b'"')[0::2])


def depth(text: str) -> int:
    """Return the deepest nesting."""
    return max(accumulate(memoryview(brackets(text).translate(STEPS)).cast("b")), default=0)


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


def short_integer(digits: str) -> int:
    """Convert an integer, unless its length would make that slow."""
    if len(digits) > MAX_LABEL:
        raise InputError(f"an integer is past the limit of {MAX_LABEL:,} characters")
    return int(digits)
