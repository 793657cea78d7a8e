"""The verifier's readers, and behind them those for the formats that it leaves out."""

from collections.abc import Iterator

from lamanverify import reading
from lamanverify.checking import TextGraph
from lamanverify.reading import (
    ELSEWHERE,
    Note,
    ReadOptions,
    Record,
    Source,
    decode,
    format_of,
    records_of,
    whole_text,
)

FORMATS: tuple[str, ...] = (*reading.FORMATS, *ELSEWHERE)


def read_graphs(
    path: str, options: ReadOptions, note: Note, *, allow_empty: bool = False
) -> Iterator[TextGraph]:
    """Yield each graph of a file, or of standard input if the path is `-`."""
    for record in read_records(path, options, note, allow_empty=allow_empty):
        yield decode(record, options)


def read_records(
    path: str, options: ReadOptions, note: Note, *, allow_empty: bool = False
) -> Iterator[Record]:
    """Yield each graph of a file, leaving those of a stream for `decode`."""
    source = Source(path)
    format = format_of(source, options)
    if format not in ELSEWHERE:
        yield from records_of(source, format, options, note, allow_empty)
        return
    from lamancert.files import gml, graphml, node_link

    read = {"graphml": graphml.read, "gml": gml.read, "json": node_link.read}[format]
    yield read(whole_text(source, note), source.name, options.repeated, note)
