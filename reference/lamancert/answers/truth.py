"""What `if result:` does, for results that are true whatever the answer."""

import warnings


def always_true(result: object, instead: str) -> bool:
    """Return True as for any object, and warn the caller of `__bool__` that this is no answer."""
    message = f"a {type(result).__name__} is always true, whatever the graph; test {instead}"
    warnings.warn(message, stacklevel=3)
    return True
