"""`lamancert draw`."""

import argparse
import os
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice

from lamancert.answers.picture import scene_of
from lamancert.answers.picture_question import posed_for
from lamancert.cli import streams
from lamancert.cli.replacing import replacing
from lamancert.drawing.capacity import (
    FORMATS,
    MAX_EDGES,
    MAX_JOINTS,
    MAX_VERTICES,
    NO_EXTRA,
    has_extra,
)
from lamanverify import InputError, console
from lamanverify.checking import Document, check_shape
from lamanverify.reading import decode, parse_entry, read_entries

DESCRIPTION = f"""Draw a graph beside its proof: at most {MAX_VERTICES} vertices, {MAX_EDGES} edges.

A Laman graph is drawn with its red-black hierarchy; any other with an overbraced set or its rigid
components. Exit 0 for either. With a --certificate from `stress` or `global`, the picture shows
the stressed regions, the bridge or the cut. A rejected one is drawn with its fault: exit 1.

With --joints, up to {MAX_JOINTS:,} joints stand where they are, and show the answer of `frame`.
With --anchors, they only place the nodes, and the picture shows which of those are located."""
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
    console.add_joint_flags(parser)
    console.add_label_flags(parser)


def run(args: argparse.Namespace) -> int:
    """Write the picture, and print the verdict on a certificate that was given."""
    format = os.path.splitext(args.output)[1][1:].lower()
    if format not in FORMATS:
        raise InputError(f"{args.output}: the name must end in one of {ENDINGS}, to say the format")
    if args.graph == args.certificate == "-":
        raise InputError("only one of GRAPH and --certificate can be -; save the other to a file")
    if not has_extra():
        raise InputError(NO_EXTRA)
    # On arrays this small, more threads only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    console.asks_of_structure(args)  # it refuses flags that describe a file which is not named
    record = streams.only(streams.records(args, args.graph), args.graph, "draw")
    graph = decode(record, console.read_options(args))
    setting = console.read_setting(args, graph)
    verdict = None
    if args.certificate is None:
        subject = scene_of(posed_for(None, graph, setting, args.graph), None)
    else:
        place, document = read_certificate(args.certificate)
        posed = posed_for(document["kind"], graph, setting, args.graph)
        with blaming(place):
            verdict = posed.judge(document)
        subject = scene_of(posed, (document, verdict))

    from lamancert.drawing.rendering import render

    with replacing(args.output, [args.graph, args.certificate, args.joints], binary=True) as file:
        file.write(render(subject, format, console.note))
    if subject.remark:
        console.note(subject.remark)
    if verdict is None:
        return console.YES
    print(verdict)
    return console.YES if verdict else console.NO


def read_certificate(path: str) -> tuple[str, Document]:
    """Return a file's one certificate, and its place for a message."""
    entry, *more = islice(read_entries(path), 2)
    if more:
        raise InputError(f"{path}: draw takes one certificate, and here are more; save one alone")
    document = parse_entry(entry)
    with blaming(entry.place):
        return entry.place, check_shape(document)


@contextmanager
def blaming(place: str) -> Iterator[None]:
    """Open the message of any InputError with a place."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
