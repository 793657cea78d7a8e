"""`verify` without `--strict`: any graph format, and many certificates checked pair by pair."""

import argparse
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from lamanverify.build import COMPILED
from lamanverify.cli.collector import collecting_seldom
from lamanverify.cli.output import telling_files_apart
from lamanverify.cli.parser import Parser
from lamanverify.cli.reading_flags import add_reading_flags, note, read_options
from lamanverify.cli.structure_flags import add_joint_flags, asks_of_structure, read_setting
from lamanverify.cli.ticker import ticking
from lamanverify.reading.certificate_file import Entry, parse_entry, read_entries
from lamanverify.reading.dispatch import decode, read_records
from lamanverify.reading.records import ReadOptions, Record
from lamanverify.strict import invocation
from lamanverify.strict.display import counted
from lamanverify.strict.errors import InputError
from lamanverify.strict.judge import judge
from lamanverify.strict.structure.flags import add_label_flags
from lamanverify.strict.terminal import NO, YES
from lamanverify.strict.verdict import Verdict

DESCRIPTION = """Check a certificate against its graph.

Exit 0: the certificate is right, whichever claim it makes. 1: it is rejected. 2: unusable input.
Without --strict, files of many certificates and as many graphs are checked pair by pair."""
EXAMPLE = "verify prism.json prism.txt --strict --expect laman"


def add_arguments(parser: Parser) -> None:
    """Add all the arguments of `verify`."""
    invocation.add_arguments(parser)
    add_joint_flags(parser)
    add_label_flags(parser)
    add_reading_flags(parser)


def main(words: list[str]) -> int:
    """Check each pair in turn."""
    parser = Parser("verify", DESCRIPTION, EXAMPLE)
    add_arguments(parser)
    args = parser.parse_args(words)
    options = read_options(args)
    with collecting_seldom(), telling_files_apart(), ticking():
        pairs = read_pairs(args, read_records(args.graph, options, note))
        if asks_of_structure(args):
            return report(verify_structures(args, pairs), args.json)
        verdicts = (verify_pair(options, args.expect, pair) for pair in pairs)
        return report(verdicts, args.json)


def read_pairs(
    args: argparse.Namespace, records: Iterable[Record]
) -> Iterator[tuple[Entry, Record]]:
    """Yield each certificate with its graph. Both readers refuse a file that holds none."""
    if args.certificate == args.graph == "-":
        raise InputError("only one of CERTIFICATE and GRAPH can be -; save the other to a file")
    for done, (entry, record) in enumerate(zip_longest(read_entries(args.certificate), records)):
        if entry is None:
            short = f"{args.certificate} has {counted(done, 'certificate')}"
            raise InputError(f"{short}, but {args.graph} has more graphs; give one for each")
        if record is None:
            short = f"{args.graph} has {counted(done, 'graph')}"
            raise InputError(f"{short}, but {args.certificate} has more certificates; give as many")
        yield entry, record


def verify_pair(
    options: ReadOptions, expected: Sequence[str], pair: tuple[Entry, Record]
) -> Verdict:
    """Check one certificate against its graph."""
    entry, record = pair
    if COMPILED:
        from lamanverify.reading.fast import certificate

        if scanned := certificate.scan(entry.text):
            return scanned.judge(decode(record, options), expected)
    document, graph = parse_entry(entry), decode(record, options)
    try:
        return judge(document, graph, expected)
    except InputError as error:
        raise InputError(f"{entry.place}: {error}") from None


def verify_structures(
    args: argparse.Namespace, pairs: Iterable[tuple[Entry, Record]]
) -> Iterator[Verdict]:
    """Check each certificate against its graph, with the same joints, supports or anchors."""
    from lamanverify.strict.structure.judging import judge_structure
    from lamanverify.strict.structure.posing import pose

    setting = None
    for entry, record in pairs:
        document, graph = parse_entry(entry), decode(record, read_options(args))
        setting = setting or read_setting(args, graph)
        structure = pose(graph, setting)
        try:
            yield judge_structure(document, structure, args.expect)
        except InputError as error:
            raise InputError(f"{entry.place}: {error}") from None


def report(verdicts: Iterable[Verdict], as_json: bool) -> int:
    """Print each verdict. The exit code is 0 only if there are some and all accept."""
    codes = {invocation.announce(verdict, as_json) for verdict in verdicts}
    return YES if codes == {YES} else NO
