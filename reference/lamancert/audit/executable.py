"""A command under audit: one run for each graph."""

import os
from collections.abc import Sequence

from lamancert.audit import traces
from lamancert.audit.case import EXTENSIONS, Case
from lamancert.audit.child import Child, ending, hand_over
from lamancert.audit.failure import (
    ENDLESS,
    TIME_OUT,
    TOO_LONG,
    Failure,
    certified_answer,
    longest_output,
)
from lamancert.audit.printed import NOTHING, printed_answer
from lamancert.audit.questions import LAMAN, Answer, Question
from lamanverify import InputError
from lamanverify.console import show

NOT_STARTED = (126, 127)
"""What a shell, `env` or the dynamic loader exits with when it cannot run the program."""


class Executable:
    """Runs `words` on a file in `folder`, and reads the answer in the way that `answer` names."""

    def __init__(
        self,
        child: Child,
        words: Sequence[str],
        answer: str,
        format: str,
        folder: str,
        question: Question = LAMAN,
    ) -> None:
        self.answer, self.format, self.question = answer, format, question
        self.path = os.path.join(folder, "graph" + EXTENSIONS[format])
        # With {} as a word of its own, other braces are the program's: a script's, for instance.
        if "{}" in words:
            self.words = [self.path if word == "{}" else word for word in words]
        else:
            self.words = [word.replace("{}", self.path) for word in words]
        self.input = self.path if self.words == list(words) else os.devnull
        self.child = child
        self.has_started = False
        self.notes: list[str] = []

    def ask(self, case: Case, timeout: float) -> Answer | Failure:
        """Run the command on a graph."""
        hand_over(self.path, case.text(self.format))
        self.child.out.clear(longest_output(case))
        self.child.err.clear(traces.LONGEST)
        try:
            self.start()
            status = self.child.wait(timeout)
        except TimeoutError:
            return TIME_OUT
        finally:
            self.child.end()
        assert status is not None
        if status in NOT_STARTED and not self.has_started:
            raise self.cannot_start(self.last_words() or ending(status))
        self.has_started = True
        return self.read_answer(status, case)

    def start(self) -> None:
        """Start the command. Its input is the file itself, so no write to it can block."""
        with open(self.input, "rb") as stdin:
            try:
                self.child.start(self.words, stdin)
            except OSError as error:
                raise self.cannot_start(str(error.strerror)) from None

    def cannot_start(self, reason: str) -> InputError:
        """Return the error for a command that does not run at all."""
        program = self.words[0]
        if os.sep not in program and os.path.isfile(program):
            advice = f"for the file in this folder, write ./{program}"
        elif " " in program and not os.path.exists(program):
            advice = "no shell splits the command, so give each word by itself"
        else:
            advice = "check that it runs by itself"
        return InputError(f"cannot start {show(program)} ({reason}); {advice}")

    def read_answer(self, status: int, case: Case) -> Answer | Failure:
        """Return what a finished run has said."""
        if status not in (0, 1):
            return Failure("crash", ending(status))
        if status == 1 and (error := traces.uncaught_error(self.child.err.text())):
            return Failure("crash", f"{error}, with exit status 1")
        if self.answer == "exit":
            return status == 0
        answer = self.output(case)
        # Exit 1 may go with a printed no. With anything else, it means that something broke.
        return Failure("crash", ending(1)) if status == 1 and answer is not False else answer

    def output(self, case: Case) -> Answer | Failure:
        """Return the answer on standard output."""
        printed = self.child.out.text()
        if self.answer != "certificate":
            # A last line is whole even when the start is lost, but a list is not.
            lost = self.child.out.cut and self.question.form in ("sets", "pairs")
            return ENDLESS if lost else printed_answer(self.question, printed)
        if not printed.strip():
            return NOTHING
        return (
            TOO_LONG
            if self.child.out.cut
            else certified_answer(self.question, printed, case, self.format)
        )

    def last_words(self) -> str:
        """Return the line of standard error that names the error."""
        return traces.error_line(self.child.err.text())

    def close(self) -> None:
        """End a run that is under way."""
        self.child.end()
