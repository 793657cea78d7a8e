"""sparse6: a run of steps, each one bit that moves on a vertex and k bits that name another."""

from lamanverify.reading.checks import check_size, numbered, settle_edges
from lamanverify.reading.formats.nauty import damaged, split_size
from lamanverify.reading.records import Line
from lamanverify.strict import limits
from lamanverify.strict.text_graph import TextGraph


def decode(line: Line, repeated: str | None) -> TextGraph:
    """Return the graph of a line."""
    code = line.text.strip()
    if code[:1] != ":":
        raise damaged(line, "it does not start with a colon")
    n, values = split_size(line, code[1:])
    k = (n - 1).bit_length()
    # Every step is an edge, but for the padding and at most one jump to each vertex.
    steps = 6 * len(values) // (k + 1)
    if steps > limits.MAX_EDGES:
        check_size(line.place, edges=steps - n - 6)

    ends: list[int] = []
    v = bits = held = 0
    mask = (1 << k) - 1
    rest = iter(values)
    for value in rest:
        bits = bits << 6 | value
        held += 6
        while held > k:
            held -= k + 1
            step = bits >> held
            bits ^= step << held
            v += step >> k
            x = step & mask
            if x > v:
                v = x
            elif v < n:
                ends += (x, v)
        if v >= n:
            break
    # Padding is shorter than a character. More than that is two lines run together, or damage.
    if next(rest, None) is not None:
        raise damaged(line, "characters follow the end of the graph")
    if v < n and held >= 6:
        raise damaged(line, "it ends in the middle of an edge")
    return settle_edges(TextGraph(numbered(n), ends), repeated, line.place)
