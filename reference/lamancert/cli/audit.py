"""`lamancert audit`."""

import argparse
import json
import os
import signal
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from typing import Any

from lamancert.audit import summary
from lamancert.audit.case import EXTENSIONS
from lamancert.audit.executable import Executable
from lamancert.audit.failure import Subject
from lamancert.audit.function import Function
from lamancert.audit.junit import junit
from lamancert.audit.mistakes import STRANGER
from lamancert.audit.questions import LAMAN, QUESTIONS, Question
from lamancert.audit.replay import launcher, printf, replayed, shell_line
from lamancert.audit.running import Audit, Finding, minimise, try_suite, worth_shrinking
from lamancert.audit.suite import suite
from lamancert.cli.progress import bar
from lamancert.cli.replacing import replacing
from lamancert.cli.streams import positive
from lamancert.signals import on_stop_signals
from lamanverify import InputError, console
from lamanverify.reading import limits

DESCRIPTION = """Test another implementation, and shrink each failure to a small graph with a proof.

COMMAND runs once per graph, with no shell. {} in it stands for the graph's file; without {} the
graph is its standard input. An edge list has a line "u v" for each edge, on the vertices 0..n-1,
and then a line "v" for each isolated vertex. The other formats show n.

answers to a question of yes or no:
  exit         exit status 0 for yes and 1 for no; any other, or a stack trace, is a crash
  word         the last line printed is yes/no, true/false or 1/0
  certificate  a certificate is printed, or with --python returned, and is verified

the other questions, whose answers are printed, or with --python returned:
  rank         an integer, on the last line
  components   the rigid components: one set of vertices per line, or a JSON list of lists
  stressed     the edges that lie in a circuit: one pair per line, or a JSON list of pairs

Exit 0 if nothing failed, 1 if something did, and 2 if the program cannot be started."""
EXAMPLE = "lamancert audit --out failures -- ./pebble {}"

DEFAULTS = {
    "question": "laman",
    "answer": "exit",
    "format": "edgelist",
    "timeout": 20.0,
    "seed": 0,
    "count": 1_000,
    "max_size": 3_000,
    "shrink_time": 20.0,
}
MOST_GRAPHS = 1_000_000
LONGEST_INLINE = 600
"""Characters of a graph that a replay line may hold."""


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    parser.usage = (
        "%(prog)s [options] -- COMMAND...\n       %(prog)s [options] --python MODULE:FUNCTION"
    )
    add = parser.add_argument
    add("command", metavar="COMMAND", nargs="*", help="the program and its arguments")
    add("--python", metavar="MODULE:FUNCTION", help="call a function on networkx graphs instead")
    add("--question", choices=QUESTIONS, help="what the program answers; by default, laman")
    add("--answer", choices=["exit", "word", "certificate"], help="see above; by default, exit")
    add("--format", choices=EXTENSIONS, help="what COMMAND reads; by default, edgelist")
    add("--seed", type=int, metavar="S", help="by default, 0")
    add("--count", type=positive, metavar="N", help="the number of graphs; by default, 1000")
    add("--max-size", type=positive, metavar="N", help="the most vertices; by default, 3000")
    add("--timeout", type=seconds, metavar="SECONDS", help="for one graph; by default, 20")
    add("--shrink-time", type=seconds, metavar="SECONDS", help="for one fault; by default, 20")
    add("--replay", metavar="GRAPH", help="try the graphs of this file, or -, and not the suite")
    add("--out", metavar="DIR", help="write each fault's graph, certificate and replay line")
    add("--junit", metavar="FILE", help="write the result as JUnit XML")
    add("--json", action="store_true", help="print the result as one object")
    parser.set_defaults(**{**DEFAULTS, "answer": None, "shrink_time": None})


def seconds(text: str) -> float:
    """Parse a time."""
    if not 0 <= (value := float(text)) <= 1e6:
        raise argparse.ArgumentTypeError("it must be a number of seconds, from 0 to 1000000")
    return value


def run(args: argparse.Namespace) -> int:
    """Audit the program and report."""
    question = QUESTIONS[args.question]
    check_usage(args, question)
    args.answer = args.answer or default_answer(args)
    if args.shrink_time is None:
        args.shrink_time = DEFAULTS["shrink_time"] if args.replay is None else 0
    with ExitStack() as stack:
        # The child has its own process group, so a signal to ours must unwind as Ctrl-C does.
        stack.enter_context(on_stop_signals(signal.default_int_handler))
        # A place that cannot be written is better found out before the audit than after it.
        if args.out is not None:
            make_folder(args.out)
        xml = args.junit and stack.enter_context(replacing(args.junit, inputs(args), binary=True))
        folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="lamancert-"))
        subject = stack.enter_context(closing(subject_of(args, folder)))
        audit = examine(args, subject)
        seed = args.seed if args.replay is None else None
        findings = list(recorded(args, audit.findings))
        notes = subject.notes + hints(args, audit)
        result = summary.audit_data(audit, question, seed, findings, notes)
        if xml:
            xml.write(junit(result).encode())
    print(json.dumps(result) if args.json else summary.summary(result), flush=True)
    for note in result["notes"]:
        console.note(note)
    return console.YES if result["passed"] else console.NO


def default_answer(args: argparse.Namespace) -> str:
    """Return the value that `--answer` has when it is not given."""
    return "word" if args.command and QUESTIONS[args.question].form != "boolean" else "exit"


def check_usage(args: argparse.Namespace, question: Question) -> None:
    """Refuse flags that do not go together."""
    if os.name != "posix":
        raise InputError("an audit needs process groups; run it on Linux, macOS or WSL")
    if bool(args.command) == (args.python is not None):
        raise InputError("name one program: either -- COMMAND... or --python MODULE:FUNCTION")
    if args.python is not None and (args.answer == "word" or args.format != "edgelist"):
        raise InputError(
            "a function takes a networkx graph and returns its answer, so --python goes with "
            "neither --format nor --answer word"
        )
    if question.form != "boolean" and args.answer == "certificate":
        raise InputError(f"--question {question.name} takes no certificate; leave --answer out")
    if question.form != "boolean" and args.command and args.answer == "exit":
        raise InputError(
            f"an exit status cannot answer --question {question.name}; print the answer, and "
            "leave --answer out"
        )
    if args.timeout == 0:
        raise InputError("--timeout must be more than 0")
    if args.count > MOST_GRAPHS:
        raise InputError(f"--count must be at most {MOST_GRAPHS:,}; for more, change the --seed")
    if args.max_size > limits.MAX_VERTICES:
        raise InputError(f"--max-size must be at most {limits.MAX_VERTICES:,}")
    if args.junit in ("", "-"):
        raise InputError("--junit needs the name of a file; the summary takes standard output")


def inputs(args: argparse.Namespace) -> list[str | None]:
    """Return the names that may be the user's own files, which no output may replace."""
    return [args.replay, *args.command]


def make_folder(path: str) -> None:
    """Make sure of a folder to write in."""
    try:
        os.makedirs(path, exist_ok=True)
        tempfile.TemporaryFile(dir=path).close()
    except OSError as error:
        raise InputError(
            f"{path}: cannot write a folder there ({error.strerror}); name another"
        ) from None


def subject_of(args: argparse.Namespace, folder: str) -> Subject:
    """Return the program under audit."""
    question = QUESTIONS[args.question]
    if args.python is not None:
        return Function(args.python, args.answer, folder, question)
    return Executable(args.command, args.answer, args.format, folder, question)


def examine(args: argparse.Namespace, subject: Subject) -> Audit:
    """Try the graphs, and shrink what fails."""
    if args.replay is None:
        entries = suite(args.seed, args.count, args.max_size, subject.question.menu)
    else:
        entries = replayed(args.replay, args.format, console.note)
    with progress(desc="auditing", total=len(entries), unit=" graphs") as tick:
        audit = try_suite(subject, entries, args.timeout, tick)
    if args.replay is None or args.shrink_time:
        for finding in worth_shrinking(audit.findings):
            with progress(desc=f"shrinking ({finding.failure.kind})", unit=" runs") as tick:
                minimise(subject, finding, args.timeout, args.shrink_time, tick)
    return audit


@contextmanager
def progress(**options: Any) -> Iterator[Callable[[], object]]:
    """Yield a function that advances a bar, if anyone is watching."""
    if sys.stderr.isatty():
        with bar(miniters=1, **options) as shown:
            yield shown.update
    else:
        yield lambda: None


def recorded(args: argparse.Namespace, findings: list[Finding]) -> Iterator[summary.Data]:
    """Yield each finding's data with its replay line, and write its files if `--out` asks."""
    question = QUESTIONS[args.question]
    # Audits of several questions may share a folder.
    prefix = "" if question is LAMAN else f"{question.name}-"
    numbers: Counter[str] = Counter()
    for finding in findings:
        kind = finding.failure.kind
        numbers[kind] += 1
        files = {}
        if args.out is not None:
            stem = os.path.join(args.out, f"{prefix}{kind}-{numbers[kind]}")
            graph = stem + EXTENSIONS[args.format]
            files = {"graph": graph, "certificate": stem + ".json", "replay": stem + ".sh"}
        truth = question.explained(finding.case.labelled(args.format))
        proof, text = truth.certificate, finding.case.text(args.format)
        replay = replay_line(args, finding, text, files.get("graph"))
        for path, content in zip(files.values(), [text, proof.to_json() + "\n", replay + "\n"]):
            with replacing(path, inputs(args)) as file:
                file.write(content)
        yield {
            **summary.finding_data(finding, question, truth, args.format),
            "files": files,
            "replay": replay,
        }


def replay_line(args: argparse.Namespace, finding: Finding, text: str, path: str | None) -> str:
    """Return a shell line that fails again: on the one graph where it can, or the whole suite."""
    names, pipe = ["question", "answer", "format", "timeout"], ""
    alone = finding.reproduced is not False
    if alone and path is not None:
        source = [f"--replay={path}"]
    elif args.replay not in (None, "-") and not (alone and args.shrink_time):
        source = [f"--replay={args.replay}"]
    elif args.replay is not None or (alone and len(text) <= LONGEST_INLINE):
        source, pipe = ["--replay=-"], printf(text) + " | "
    else:
        names, source = list(DEFAULTS), []
    defaults = {**DEFAULTS, "answer": default_answer(args)}
    flags = [
        f"--{name.replace('_', '-')}={value}"
        for name in names
        if (value := getattr(args, name)) != defaults[name]
    ]
    program = ["--", *args.command] if args.command else [f"--python={args.python}"]
    return pipe + shell_line([*launcher(), "audit", *source, *flags, *program])


def hints(args: argparse.Namespace, audit: Audit) -> list[str]:
    """Return advice for the failures that are more likely a misunderstanding than a bug."""
    advice = []
    question, findings = QUESTIONS[args.question], audit.findings
    wrong = [finding for finding in findings if finding.failure.kind == "wrong-answer"]
    # A program that never sees the graph gives no answer, or the same one for every graph.
    if args.command and findings and len(audit.answers) < min(2, audit.tried.total()):
        advice.append(
            "with {} in the command, standard input is empty; if the program reads the graph "
            "from there, leave {} out"
            if any("{}" in word for word in args.command)
            else "the command has no {}, so the graph went to standard input; if the program "
            "takes a file name, put {} in its place"
        )
    if args.command and args.format == "edgelist" and any(f.only_isolated for f in findings):
        advice.append(
            "a fault shows only on graphs with an isolated vertex, which an edge list gives as a "
            "line with one label; --format dimacs, graph6, sparse6 and matrix show n instead"
        )
    if args.command and args.answer == "exit" and audit.tried.total() > 1:
        if audit.answers == [True] and findings:
            advice.append("every answer was exit status 0; if it is printed, use --answer word")
        if any(f.stderr and f.failure.cause.startswith("answered not") for f in wrong):
            advice.append(
                f"exit status 1 counts as not {question.words}, but may be an error here: see "
                "stderr above; --answer word keeps the two apart"
            )
    if any(f.case.n == 1 for f in wrong) and question.form in ("boolean", "integer"):
        advice.append(
            "a single vertex is Laman by convention, though it has not 2n-3 edges"
            if question is LAMAN
            else "a single vertex has rank 0, and by convention is rigid in every sense"
        )
    if any(f.failure.cause == STRANGER for f in wrong):
        advice.append("answer in the graph's own labels, which start at 0, or at 1 in DIMACS")
    if any(finding.failure.kind == "time-out" for finding in findings):
        advice.append("if the program is only slow, raise --timeout or lower --max-size")
    if findings and args.out is None and args.replay is None and not args.json:
        advice.append("--out DIR saves each graph with its certificate")
    return advice
