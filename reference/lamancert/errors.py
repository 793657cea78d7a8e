"""The error that means a fault of ours."""


class SelfCheckError(RuntimeError):
    """The verifier did not accept a certificate that we built, so there is no answer."""


class NoAnswerError(RuntimeError):
    """The work broke off through no fault of the input, as when a worker is killed."""
