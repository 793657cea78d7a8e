"""From a path to its graphs: find the format, and hand the text to its reader."""

import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import chain

from lamanverify.build import COMPILED
from lamanverify.reading.account import Account, account
from lamanverify.reading.detection import EXTENSIONS, HEADERS, detect, is_listg
from lamanverify.reading.foreign import MESHES, check_lgl
from lamanverify.reading.formats import plain
from lamanverify.reading.names import doubt_stars
from lamanverify.reading.records import Block, Line, Note, ReadOptions, Record, refuse_table_flags
from lamanverify.reading.source import Source
from lamanverify.reading.text import COMMENTS, first_lines, looks_like_literal
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

FORMATS: tuple[str, ...] = (
    "edgelist",
    "graph6",
    "sparse6",
    "dimacs",
    "integer",
    "matrix",
    "mtx",
    "adjlist",
    "graphml",
    "gml",
    "json",
)
ONE_A_LINE = ("graph6", "sparse6", "integer")
NAMELESS = ("dimacs", "matrix", "mtx")  # an edge has no place for a name of its own


def read_graphs(path: str, options: ReadOptions, note: Note) -> Iterator[TextGraph]:
    """Yield each graph of a file, or of standard input if the path is `-`."""
    for record in read_records(path, options, note):
        yield decode(record, options)


def read_records(
    path: str, options: ReadOptions, note: Note, *, allow_empty: bool = False
) -> Iterator[Record]:
    """Yield each graph of a file, leaving those of a stream for `decode`."""
    source = Source(path, options.lines)
    yield from records_of(source, format_of(source, options), options, note, allow_empty)


def format_of(source: Source, options: ReadOptions) -> str:
    """Return the format that the options name, or else the one that the content shows."""
    # A part of a file need not be in the format that the file's name promises.
    hint = "" if options.lines and source.extension not in EXTENSIONS else source.extension
    format = options.format or detect(source.head, hint, source.name)
    if format in MESHES and not options.format:
        from lamanverify.reading.formats import meshes

        raise meshes.refusal(source.text(), source.name, format)
    if options.columns and not options.format and format == "matrix":
        return "edgelist"
    if format not in ("edgelist", "adjlist", "matrix"):
        refuse_table_flags(options, source.name, f"the format {format}")
    elif format != "edgelist":
        refuse_table_flags(options._replace(header=None), source.name, f"the format {format}")
    return format


def records_of(
    source: Source, format: str, options: ReadOptions, note: Note, allow_empty: bool
) -> Iterator[Record]:
    """Yield each graph of an open source in a known format."""
    record: Record | None = None
    if format in ONE_A_LINE:
        if options.lines:
            note(Account(f"read: {part_taken(options.lines)}"))
        for record in codes_of(source) if format == "integer" else lines_of(source):
            yield record
    elif record := read_whole(source, format, options, note):
        yield record
    if record is None and not allow_empty:
        raise InputError(f"{source.name}: holds no graph, not even a vertex; is it the right file?")


def read_batches(path: str, options: ReadOptions, note: Note) -> Iterator[Block | Record]:
    """Yield the graphs of a file, which may have none: those of nauty many at a time."""
    source = Source(path, options.lines)
    format = format_of(source, options)
    if format in ("graph6", "sparse6") and not options.lines:
        yield from blocks_of(source)
    else:
        yield from records_of(source, format, options, note, allow_empty=True)


def blocks_of(source: Source) -> Iterator[Block]:
    """Yield the lines as they arrive."""
    return (Block(text, source.name, first) for first, text in source.blocks())


def lines_of(source: Source) -> Iterator[Line]:
    """Yield the lines that hold a graph."""
    return chain.from_iterable(map(lines_in, blocks_of(source)))


def lines_in(block: Block) -> Iterator[Line]:
    """Yield those of one block. nauty lets graph6 and sparse6 share a file."""
    name = block.name
    for number, text in enumerate(block.text.split("\n"), block.first):
        if text[:1] >= "?":
            yield Line(text, name, number, "graph6")
            continue
        # An empty file is a header with no newline, so `cat` can put several in a row.
        if headers := ">>" in text and re.match(rf"(?:\s*(?:{'|'.join(HEADERS)}))+", text):
            text = text[headers.end() :]
        code = text.strip()
        if code and not code.startswith(COMMENTS):
            yield Line(text, name, number, "sparse6" if code[0] == ":" else "graph6")


def codes_of(source: Source) -> Iterator[Line]:
    """Yield the integer codes of a file."""
    from lamanverify.reading.formats import integer

    return integer.codes(source)


def read_whole(source: Source, format: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph of a file that holds at most one."""
    name = source.name
    if format not in FORMATS:
        raise InputError(f"there is no format {show(format)}; use one of {', '.join(FORMATS)}")
    if options.has_faces:
        if options.repeated == "keep":
            raise InputError(f"{name}: an edge that faces share counts once; leave out --repeated")
        options = options._replace(repeated="merge")
    said: list[str] = []  # held back, so that a refusal stands alone
    graph = read_text(whole_text(source, said.append), name, format, options, said.append)
    told = [text for text in said if isinstance(text, Account)]
    notes = [text for text in said if not isinstance(text, Account)]
    if graph and options.lines:
        part = "columns 1,2" if format == "edgelist" else f"the format {format}"
        whole = told[0] if told else account(graph, part)
        told = [Account(f"{whole}; {part_taken(options.lines)}")]
    if graph and format not in NAMELESS and (doubt := doubt_stars(graph)):
        notes.append(f"{name}: {doubt}")
    for text in (*told, *notes):
        note(text)
    return graph


def part_taken(lines: tuple[int, int | None]) -> str:
    """Return the words for what `--lines` chose."""
    return f"only lines {lines[0]} to {lines[1] or 'the end'} of the file"


def read_text(
    text: str, name: str, format: str, options: ReadOptions, note: Note
) -> TextGraph | None:
    """Return the graph of a whole text in a known format."""
    # Each reader is imported only for its own files, since a command should start quickly.
    if format == "edgelist":
        return read_edge_list(text, name, options, note)
    if format == "dimacs":
        from lamanverify.reading.formats import dimacs

        return dimacs.read(text, name, options, note)
    if format == "mtx":
        from lamanverify.reading.formats import matrix_market

        return matrix_market.read(text, name, options, note)
    if format in ("graphml", "gml", "json"):
        from lamanverify.reading.formats import gml, graphml, node_link

        read = {"graphml": graphml.read, "gml": gml.read, "json": node_link.read}[format]
        return read(text, name, options, note)
    if format == "adjlist":
        is_dict = looks_like_literal(text) and re.match(r"[^\[:]*\{", first_lines(text, 1)[0])
        if is_dict or (is_listg(text) and options.header is not False):
            return read_edge_list(text, name, options, note)
        from lamanverify.reading.formats import adjlist

        return adjlist.read(text, name, options, note)
    from lamanverify.reading.formats import matrix

    return matrix.read(text, name, options, note)


def read_edge_list(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph of a table, a literal or a listing."""
    if COMPILED and (graph := read_plain_edges(text, name, options, note)):
        return graph
    if text.startswith(plain.DECLARATION) and not (options.header or options.columns):
        return plain.read_declared(text, name, options)
    if looks_like_literal(text):
        from lamanverify.reading.formats import literal

        return literal.read(text, name, options, note)
    if is_listg(text) and not options.columns and options.header is not False:
        from lamanverify.reading.formats import listg

        if graph := listg.read(text, name, options, note):
            return graph
    if text.startswith("# ") and not (options.format or options.columns):
        check_lgl(text, name, note)
    from lamanverify.reading.formats import edgelist

    return edgelist.read(text, name, options, note)


def read_plain_edges(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph of an edge list that needs no general reader."""
    from lamanverify.reading.fast import graphs

    if not (found := graphs.edge_list(text)):
        return None
    graph, lone = found
    if not plain.is_literal(graph, lone, name, options):
        return None
    if lone:
        note(account(graph, "columns 1,2", alone=range(len(graph.labels))[-lone:]))
    return graph


def whole_text(source: Source, note: Note) -> str:
    """Return the text of a file, and say so if its encoding was a guess."""
    text = source.text()
    if source.decoder.legacy:
        note(f"{source.name}: not UTF-8, so read as Windows-1252; save as UTF-8 if that is wrong")
    return text


def decode(record: Record, options: ReadOptions) -> TextGraph:
    """Return the graph of a record."""
    if isinstance(record, TextGraph):
        return record
    return decoder(record.format, options.repeated)(record)


@cache
def decoder(format: str, repeated: str | None) -> Callable[[Line], TextGraph]:
    """Load the reader of a format with one graph a line, once for a whole stream."""
    general = general_decoder(format, repeated)
    if not COMPILED or format == "integer":
        return general
    from lamanverify.reading.fast import graphs

    quick = graphs.graph6 if format == "graph6" else graphs.sparse6
    return lambda line: quick(line.text) or general(line)


def general_decoder(format: str, repeated: str | None) -> Callable[[Line], TextGraph]:
    """Load the reader that takes every line of the format, and words its refusals."""
    if format == "graph6":
        from lamanverify.reading.formats import graph6

        return graph6.decode
    if format == "sparse6":
        from lamanverify.reading.formats import sparse6

        return partial(sparse6.decode, repeated=repeated)
    from lamanverify.reading.formats import integer

    return integer.decode
