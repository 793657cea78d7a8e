"""`lamancert audit`."""

import argparse
import json
import os
import signal
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from typing import Any

from lamancert.audit import summary
from lamancert.audit.case import EXTENSIONS
from lamancert.audit.child import Child
from lamancert.audit.executable import Executable
from lamancert.audit.failure import Subject
from lamancert.audit.function import Function
from lamancert.audit.junit import junit
from lamancert.audit.questions import QUESTIONS, Question
from lamancert.audit.replay import graph_files, launcher, printf, replayed, shell_line
from lamancert.audit.running import Audit, Finding, minimise, try_suite, worth_shrinking
from lamancert.audit.sizes import Sizes
from lamancert.audit.suite import Specimen, suite
from lamancert.cli.audit_folder import Folder
from lamancert.cli.audit_hints import hints
from lamancert.cli.guard import guarded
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
    "count": 1_500,
    "min_size": 1,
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
    add("--count", type=positive, metavar="N", help="the number of graphs; by default, 1500")
    add("--min-size", type=positive, metavar="N", help="the fewest vertices; by default, 1")
    add("--max-size", type=positive, metavar="N", help="the most vertices; by default, 3000")
    add("--timeout", type=seconds, metavar="SECONDS", help="for one graph; by default, 20")
    add("--shrink-time", type=seconds, metavar="SECONDS", help="for one fault; by default, 20")
    add(
        "--replay",
        action="append",
        metavar="GRAPHS",
        help="try this file, folder or -, and not the suite; may be repeated",
    )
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
        entries, own = graphs_to_try(args), inputs(args)
        # A place that cannot be written is better found out before the audit than after it.
        out = None if args.out is None else Folder(args.out, question, args.format, own)
        xml = args.junit and stack.enter_context(replacing(args.junit, own, binary=True))
        folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="lamancert-"))
        child = Child(stack.enter_context(guarded()))
        subject = stack.enter_context(closing(subject_of(args, child, folder)))
        audit = examine(args, subject, entries)
        seed = args.seed if args.replay is None else None
        findings = [recorded(args, finding, out) for finding in audit.findings]
        notes = [*subject.notes, *hints(args, audit)]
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
    if args.min_size > args.max_size and args.replay is None:
        raise InputError(f"--min-size is over the --max-size of {args.max_size}; raise that too")
    if args.junit in ("", "-"):
        raise InputError("--junit needs the name of a file; the summary takes standard output")


def inputs(args: argparse.Namespace) -> list[str]:
    """Return the names that may be the user's own files, which no output may replace."""
    return [*graph_files(args.replay or [], lambda _: None), *args.command]


def subject_of(args: argparse.Namespace, child: Child, folder: str) -> Subject:
    """Return the program under audit."""
    question = QUESTIONS[args.question]
    if args.python is not None:
        return Function(child, args.python, args.answer, folder, question)
    return Executable(child, args.command, args.answer, args.format, folder, question)


def graphs_to_try(args: argparse.Namespace) -> list[Specimen]:
    """Return the suite, or the graphs that are replayed in its place."""
    if args.replay is not None:
        return replayed(args.replay, args.format, args.min_size, console.note)
    sizes = Sizes(args.min_size, args.max_size)
    return suite(args.seed, args.count, sizes, QUESTIONS[args.question].menu)


def examine(args: argparse.Namespace, subject: Subject, entries: list[Specimen]) -> Audit:
    """Try the graphs, and shrink what fails."""
    with progress(desc="auditing", total=len(entries), unit=" graphs") as tick:
        audit = try_suite(subject, entries, args.timeout, tick)
    if args.replay is None or args.shrink_time:
        for finding in worth_shrinking(audit.findings):
            with progress(desc=f"shrinking ({finding.failure.kind})", unit=" runs") as tick:
                minimise(subject, finding, args.timeout, args.shrink_time, args.min_size, tick)
    return audit


@contextmanager
def progress(**options: Any) -> Iterator[Callable[[], object]]:
    """Yield a function that advances a bar, if anyone is watching."""
    if sys.stderr.isatty():
        with bar(miniters=1, **options) as shown:
            yield shown.update
    else:
        yield lambda: None


def recorded(args: argparse.Namespace, finding: Finding, out: Folder | None) -> summary.Data:
    """Return a finding's data with its replay line, and write its files if `--out` asks."""
    question, text = QUESTIONS[args.question], finding.case.text(args.format)
    truth = question.explained(finding.case.labelled(args.format))
    files = out.files(finding.failure, text) if out else {}
    replay = replay_line(args, finding, text, files.get("graph"))
    if out:
        contents = {
            "graph": text,
            "certificate": truth.certificate.to_json() + "\n",
            "rejected": finding.failure.rejected,
            "replay": replay + "\n",
        }
        out.write(files, contents)
    data = summary.finding_data(finding, question, truth, args.format)
    return {**data, "files": files, "replay": replay}


def replay_line(args: argparse.Namespace, finding: Finding, text: str, path: str | None) -> str:
    """Return a shell line that fails again: on the one graph where it can, or the whole suite."""
    names, pipe = ["question", "answer", "format", "timeout", "min_size"], ""
    alone = finding.reproduced is not False
    if alone and path is not None:
        source = [f"--replay={path}"]
    elif args.replay and "-" not in args.replay and not (alone and args.shrink_time):
        source = [f"--replay={given}" for given in args.replay]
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
