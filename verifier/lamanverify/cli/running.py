"""How a command ends when its workers fail, which `verify` has none of."""

from collections.abc import Callable

from lamanverify.strict import terminal


class NoAnswerError(RuntimeError):
    """The work broke off through no fault of the input."""


def run(command: Callable[[], int]) -> int:
    """Run a command as `terminal.run` does, and give a NoAnswerError its own message."""

    def guarded() -> int:
        try:
            return command()
        except NoAnswerError as error:
            return terminal.fail(str(error), terminal.OUR_FAULT)

    return terminal.run(guarded)
