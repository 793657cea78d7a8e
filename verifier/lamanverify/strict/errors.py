"""The errors that end a command with one message."""


class InputError(ValueError):
    """Unusable input. The message gives the place, the cause and the way out, on one line."""


class NoAnswerError(RuntimeError):
    """The work broke off through no fault of the input, as when a worker is killed."""
