"""The error that ends a command with one message and exit code 2."""


class InputError(ValueError):
    """Unusable input. The message gives the place, the cause and the way out, on one line."""
