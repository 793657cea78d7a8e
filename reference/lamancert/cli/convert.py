"""`lamancert convert`."""

import argparse
from functools import cache

from lamancert import files
from lamancert.cli.replacing import replacing
from lamancert.cli.streams import only
from lamanverify import InputError, console
from lamanverify.reading import FORMATS, ONE_A_LINE, read_graphs

DESCRIPTION = """Write a graph in another format, which the extension of OUT names.

extensions:
  .txt .edges .edgelist .csv .tsv    edge list (also the format of OUT -)
  .g6 .s6 .int                       graph6, sparse6, integer code: any number of graphs
  .col .dimacs .mtx                  DIMACS, Matrix Market
  .adjlist .graphml .gml .json       adjacency list, GraphML, GML, node-link JSON
  any of these with .gz              gzipped"""
EXAMPLE = "lamancert convert truss.graphml truss.txt"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    parser.add_argument("input", metavar="IN", help="a graph file, or -")
    parser.add_argument("output", metavar="OUT", help="where to write, or -")
    targets = (*FORMATS, "csv", "tsv")
    parser.add_argument(
        "--to",
        choices=targets,
        metavar="FORMAT",
        help=f"the format to write, whatever the extension: {', '.join(targets)}",
    )
    console.add_reading_flags(parser)


def run(args: argparse.Namespace) -> int:
    """Write each graph of the input."""
    implied = "edgelist" if args.output == "-" else files.format_for(args.output)
    format = args.to or implied
    if format is None:
        raise InputError(f"{args.output}: the extension names no format; use --to FORMAT")
    note = cache(console.note)  # once for a stream, and not once for each of its graphs
    graphs = read_graphs(args.input, console.read_options(args), note)
    if format not in ONE_A_LINE:
        way_out = "write graph6 or sparse6, or pick one line of the file"
        graphs = iter([only(graphs, args.input, f"the format {format}", way_out)])
    with replacing(args.output, [args.input], binary=True) as output:
        for graph in graphs:
            output.write(files.format_graph(graph, format, note).encode())
    if format == "integer" != implied:
        note("read what is written with --format integer, or from a file whose name ends in .int")
    return console.YES
