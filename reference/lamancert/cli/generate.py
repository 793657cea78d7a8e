"""`lamancert generate`."""

import argparse
from itertools import chain

from lamancert import files
from lamancert.api import generate
from lamancert.cli.replacing import replacing
from lamancert.cli.streams import positive
from lamancert.families import FAMILIES
from lamanverify import console
from lamanverify.checking import TextGraph
from lamanverify.reading import FORMATS

DESCRIPTION = """Write a Laman graph on the vertices 0..N-1, with labels and edges shuffled.

families:
  henneberg    random Henneberg steps of both types
  henneberg1   of type I only
  henneberg2   of type II only
  thin         of type II, near the newest vertices
  strip        triangles in a row
  fan          a path, and one vertex joined to all of it
  book         triangles on one edge
  grid         a minimally braced square grid
  regular      a random 4-regular graph less three edges
  torus        a grid on a torus, less three edges
  balanced     two halves held by three bars, and so on within each"""
EXAMPLE = "lamancert generate henneberg 1000 --seed 7 > graph.txt"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    parser.add_argument("family", metavar="FAMILY", choices=FAMILIES, help="one of the above")
    parser.add_argument("n", metavar="N", type=positive, help="the number of vertices")
    parser.add_argument("--seed", type=int, default=0, metavar="S", help="by default, 0")
    parser.add_argument(
        "--near-miss", action="store_true", help="move one edge; the graph may still be Laman"
    )
    parser.add_argument("-o", "--output", default="-", metavar="FILE", help="where to write")
    parser.add_argument(
        "--format", choices=FORMATS, help="by default, that of FILE's extension, or edgelist"
    )


def run(args: argparse.Namespace) -> int:
    """Write the graph."""
    edges = generate(args.family, args.n, args.seed, near_miss=args.near_miss)
    graph = TextGraph(list(map(str, range(args.n))), list(chain.from_iterable(edges)))
    del edges  # a tuple for each is most of the memory
    format = args.format or files.format_for(args.output) or "edgelist"
    with replacing(args.output) as output:
        output.write(files.format_graph(graph, format))
    return console.YES
