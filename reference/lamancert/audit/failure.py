"""The ways in which a program can fail on a graph, and how its certificates are judged."""

from typing import Literal, NamedTuple, Protocol

from lamancert.audit.case import Case
from lamancert.audit.questions import Answer, Question
from lamanverify import InputError
from lamanverify.checking import in_words, json_file, judge

Kind = Literal["wrong-answer", "invalid-certificate", "no-answer", "crash", "time-out"]


class Failure(NamedTuple):
    """`cause` says nothing of the graph, so failures that share it are taken for one fault."""

    kind: Kind
    cause: str
    detail: str = ""
    rejected: str = ""
    """The program's certificate, if the verifier did not accept it."""

    @property
    def fault(self) -> tuple[Kind, str]:
        """What shrinking must keep."""
        return self.kind, self.cause


class Subject(Protocol):
    """The program under audit."""

    question: Question
    format: str
    """The format whose labels it sees."""
    notes: list[str]
    """What the user should know, though it is no failure."""

    def ask(self, case: Case, timeout: float) -> Answer | Failure:
        """Return its answer, right or wrong, or why there is none."""

    def close(self) -> None:
        """End its processes. It can be asked again, and then starts afresh."""

    def last_words(self) -> str:
        """Return the most telling line of its standard error when it was last asked."""


def longest_output(case: Case) -> int:
    """Return a number of bytes that is ample for any answer or certificate, however indented."""
    return 2**20 + 1000 * case.n + 200 * len(case.edges)


TOO_LONG = Failure("invalid-certificate", "far longer than any certificate of the graph")
ENDLESS = Failure("no-answer", "far longer than any answer for the graph")
TIME_OUT = Failure("time-out", "no answer within the time limit")


def certified_answer(question: Question, text: str, case: Case, format: str) -> bool | Failure:
    """Return the answer that the program's certificate proves, if the verifier accepts it."""
    try:
        verdict = judge(json_file.parse(text, "the output"), case.labelled(format).text)
    except InputError as error:
        return Failure("invalid-certificate", "malformed", str(error), text)
    if not verdict:
        cause = f"claims {in_words(str(verdict.claim))} and breaks the {verdict.rule} rule"
        return Failure("invalid-certificate", cause, verdict.message, text)
    if {question.name, f"not-{question.name}"}.isdisjoint(verdict.proves):
        cause = f"the certificate leaves open whether the graph is {question.words}"
        return Failure("no-answer", cause, f"it proves only: {', '.join(verdict.proves)}")
    return question.name in verdict.proves
