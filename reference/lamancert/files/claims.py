"""Answers that another program gave: one yes or no a graph."""

from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import TypeVar

from lamanverify import InputError
from lamanverify.console import counted, show
from lamanverify.reading import Source

Item = TypeVar("Item")

WORDS = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}


def parse_answer(word: str) -> bool | None:
    """Read yes/no, true/false or 1/0 in any letter case. Anything else is None."""
    return WORDS.get(word.strip().lower())


def read_claims(path: str) -> Iterator[bool]:
    """Yield one answer a line. Blank lines and comments are skipped; cells may be quoted."""
    source = Source(path)
    for first, block in source.blocks():
        for number, line in enumerate(block.split("\n"), start=first):
            word = line.partition("#")[0].strip().strip(",;").strip('"')
            if not word:
                continue
            claim = parse_answer(word)
            if claim is None:
                raise InputError(
                    f"{source.name}, line {number}: {show(word)} is no answer; give one yes or no "
                    "(true or false, 1 or 0) a line, and start any other line with #"
                )
            yield claim


def with_claims(graphs: Iterable[Item], path: str) -> Iterator[tuple[Item, bool]]:
    """Yield each graph with its claim."""
    for done, (graph, claim) in enumerate(zip_longest(graphs, read_claims(path))):
        if claim is None:
            raise InputError(
                f"{path} has {counted(done, 'claim')}, but there are more graphs; give one for each"
            )
        if graph is None:
            raise InputError(
                f"{path} has more claims than the {counted(done, 'graph')}; give one for each"
            )
        yield graph, claim
