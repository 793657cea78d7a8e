"""JSON at some place in a file, with advice where it is not valid."""

import json
from typing import Any

from lamanverify.strict import json_text
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL

DIGITS_AS_ZERO = bytes.maketrans(b"123456789", b"000000000")


def parse(text: str, name: str, line: int = 1, *, constants: bool = False) -> Any:
    """Parse the text that starts on the given line of a file. `constants` allows NaN."""
    hooks: dict[str, None] = {"parse_constant": None} if constants else {}
    # Checking the length of each integer is slow, and needless where no run of digits is long.
    if b"0" * MAX_LABEL not in text.encode().translate(DIGITS_AS_ZERO):
        hooks["parse_int"] = None
    try:
        return json_text.load(text, **hooks)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        end = len(text.rstrip())
        if error.pos >= end:
            error = json.JSONDecodeError(cause, text, end)
            cause = "it ends too early; was the file cut short?"
        elif cause == "Extra data":
            cause = "more follows the end of the object; start each object on a new line"
        place = f"{name}, line {line + error.lineno - 1}, column {error.colno}"
        raise InputError(f"{place}: not valid JSON: {cause[0].lower()}{cause[1:]}") from None
    except InputError as error:
        raise InputError(f"{name}, line {line}: {error}") from None
