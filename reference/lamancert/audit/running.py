"""An audit: try the suite, sort the failures by fault, and shrink an example of each."""

import time
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from lamancert.audit.case import Case
from lamancert.audit.failure import Failure, Kind, Subject
from lamancert.audit.mistakes import mistake, on_one_vertex
from lamancert.audit.questions import LAMAN, Answer
from lamancert.audit.shrinking import shrink
from lamancert.audit.suite import Specimen

IN_A_ROW: dict[Kind, int] = {"time-out": 3, "crash": 20}
"""After so many, the rest of the suite would only say the same, slowly."""
LOST_TIME = 60.0
"""Seconds that time-outs and crashes may cost in all, once there have been three."""
SHRUNK = 3
"""The faults of each kind that are shrunk; exit statuses alone could make hundreds."""


@dataclass
class Finding:
    """One fault: where it was first seen, how often, and the smallest graph that shows it."""

    source: Specimen
    case: Case
    failure: Failure
    stderr: str
    parts: Counter[str] = field(default_factory=Counter)
    only_isolated: bool = True
    """Whether every graph that showed it has an isolated vertex."""
    out_of_time: bool = False
    reproduced: bool | None = None
    """Whether a fresh run failed again; None if that was not tried."""


@dataclass
class Audit:
    """What an audit has seen. `planned` and `tried` count graphs by part of the suite."""

    planned: Counter[str]
    tried: Counter[str] = field(default_factory=Counter)
    sizes: Counter[int] = field(default_factory=Counter)
    """The graphs that were tried, by their number of vertices."""
    answers: list[Answer] = field(default_factory=list)
    """The first two different answers, right or wrong."""
    findings: list[Finding] = field(default_factory=list)
    stopped: str | None = None

    @property
    def failed(self) -> int:
        """The number of graphs that the subject failed on."""
        return sum(finding.parts.total() for finding in self.findings)


def judged(subject: Subject, case: Case, answer: Answer | Failure) -> Failure | None:
    """Return how the subject has failed on a graph, if it has."""
    question = subject.question
    if isinstance(answer, Failure):
        failure: Failure | None = answer
    else:
        graph = case.labelled(subject.format)
        failure = mistake(question, graph, answer, question.solve(graph).answer)
    return on_one_vertex(question, failure) if failure and case.n == 1 else failure


def try_suite(
    subject: Subject,
    suite: list[Specimen],
    timeout: float,
    tick: Callable[[], object] = lambda: None,
) -> Audit:
    """Try each graph. They come smallest first, so a fault's first graph is the one to keep."""
    audit = Audit(Counter(entry.part for entry in suite))
    findings: dict[tuple[Kind, str, bool], Finding] = {}
    patience = Patience()
    for entry in suite:
        if reason := patience.exhausted():
            audit.stopped = reason
            break
        case = entry.build()
        start = time.monotonic()
        answer = subject.ask(case, timeout)
        failure = judged(subject, case, answer)
        patience.record(failure, time.monotonic() - start)
        audit.tried[entry.part] += 1
        audit.sizes[case.n] += 1
        if failure:
            # Many right programs fail on a single vertex, which must not hide another fault.
            key = (*failure.fault, case.n == 1)
            if key not in findings:
                findings[key] = Finding(entry, case, failure, subject.last_words())
            finding = findings[key]
            finding.parts[entry.part] += 1
            finding.only_isolated &= bool(case.isolated())
        if not isinstance(answer, Failure) and answer not in audit.answers:
            audit.answers = [*audit.answers, answer][:2]
        tick()
    audit.findings = list(findings.values())
    return audit


class Patience:
    """Decides when hangs and crashes have made it pointless to go on."""

    def __init__(self) -> None:
        self.kind: Kind | None = None
        self.streak = 0
        self.losses: list[float] = []

    def record(self, failure: Failure | None, seconds: float) -> None:
        """Take note of one run."""
        kind = failure.kind if failure else None
        self.kind, self.streak = kind, self.streak + 1 if kind == self.kind else 1
        if kind in IN_A_ROW:
            self.losses.append(seconds)

    def exhausted(self) -> str | None:
        """Return the reason to stop, if there is one."""
        if self.kind not in IN_A_ROW:
            return None
        if self.streak >= IN_A_ROW[self.kind]:
            return f"{self.streak} {'crashes' if self.kind == 'crash' else 'time-outs'} in a row"
        if len(self.losses) >= 3 and sum(self.losses) >= LOST_TIME:
            return "a minute lost to time-outs and crashes"
        return None


def worth_shrinking(findings: Iterable[Finding]) -> list[Finding]:
    """Return the first few findings of each kind."""
    seen: Counter[Kind] = Counter()
    chosen = []
    for finding in findings:
        seen[finding.failure.kind] += 1
        if seen[finding.failure.kind] <= SHRUNK:
            chosen.append(finding)
    return chosen


def minimise(
    subject: Subject,
    finding: Finding,
    timeout: float,
    seconds: float,
    min_vertices: int,
    tick: Callable[[], object] = lambda: None,
) -> None:
    """Shrink a finding's graph, and make sure that it fails again in a fresh process."""
    original, fault = finding.case, finding.failure.fault

    def same_failure(case: Case, limit: float) -> Failure | None:
        tick()
        failure = judged(subject, case, subject.ask(case, limit))
        return failure if failure and failure.fault == fault else None

    # A graph shrunk to just the time limit would pass on every other replay.
    limit = 2 * timeout if finding.failure.kind == "time-out" else timeout
    small, finished = shrink(
        original,
        lambda case: bool(same_failure(case, limit)),
        seconds,
        keep_answer=subject.question is LAMAN,
        min_vertices=max(min_vertices, 2),  # a single vertex is a finding of its own
    )
    finding.out_of_time = seconds > 0 and not finished
    finding.reproduced = False
    for case in dict.fromkeys([small, original]):
        subject.close()
        if failure := same_failure(case, timeout):
            finding.case, finding.failure, finding.stderr = case, failure, subject.last_words()
            finding.reproduced = True
            return
