"""The error for input that cannot be used."""


class InputError(ValueError):
    """Unusable input. The message gives the place, the cause and the way out, on one line."""
