"""`lamancert draw`."""

import argparse
import os
from itertools import islice

from lamancert.answers.picture import of_graph
from lamancert.cli import streams
from lamancert.cli.replacing import replacing
from lamancert.drawing.capacity import (
    FORMATS,
    MAX_EDGES,
    MAX_VERTICES,
    NO_EXTRA,
    check_size,
    has_extra,
)
from lamancert.drawing.scene import of_certificate
from lamanverify import InputError, Verdict, console
from lamanverify.checking import Document, TextGraph, check_shape, judge
from lamanverify.reading import decode, parse_entry, read_entries

DESCRIPTION = f"""Draw a graph beside its proof: at most {MAX_VERTICES} vertices, {MAX_EDGES} edges.

A Laman graph is drawn with its red-black hierarchy; any other with an overbraced set or its rigid
components. Exit 0 for either. With a --certificate from `stress` or `global`, the picture shows
the stressed regions, the bridge or the cut. A rejected one is drawn with its fault: exit 1."""
EXAMPLE = "lamancert draw prism.txt -o prism.svg"
ENDINGS = ", ".join(f".{format}" for format in FORMATS)


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    parser.add_argument("graph", metavar="GRAPH", help="a file of one graph, or -")
    parser.add_argument(
        "-o", "--output", metavar="FILE", required=True, help=f"the picture: {ENDINGS}"
    )
    parser.add_argument("--certificate", metavar="FILE", help="draw this proof, and not our own")
    console.add_reading_flags(parser)


def run(args: argparse.Namespace) -> int:
    """Write the picture, and print the verdict on a certificate that was given."""
    format = os.path.splitext(args.output)[1][1:].lower()
    if format not in FORMATS:
        raise InputError(f"{args.output}: the name must end in one of {ENDINGS}, to say the format")
    if args.graph == args.certificate == "-":
        raise InputError("only one of GRAPH and --certificate can be -; save the other to a file")
    if not has_extra():
        raise InputError(NO_EXTRA)
    record = streams.only(streams.records(args, args.graph), args.graph, "draw")
    graph = decode(record, console.read_options(args))
    check_size(graph, args.graph)
    verdict = None
    if args.certificate is None:
        subject = of_graph(graph)
    else:
        document, verdict = judged(args.certificate, graph)
        subject = of_certificate(graph, document, verdict)

    # On arrays this small, more threads only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from lamancert.drawing.rendering import render

    with replacing(args.output, [args.graph, args.certificate], binary=True) as file:
        file.write(render(subject, format, console.note))
    if subject.remark:
        console.note(subject.remark)
    if verdict is None:
        return console.YES
    print(verdict)
    return console.YES if verdict else console.NO


def judged(path: str, graph: TextGraph) -> tuple[Document, Verdict]:
    """Read a file's one certificate, and check it."""
    entry, *more = islice(read_entries(path), 2)
    if more:
        raise InputError(f"{path}: draw takes one certificate, and here are more; save one alone")
    document = parse_entry(entry)
    try:
        return check_shape(document), judge(document, graph)
    except InputError as error:
        raise InputError(f"{entry.place}: {error}") from None
