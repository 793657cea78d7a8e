"""Writers for the formats that know a vertex only by its number."""

from base64 import b64encode

from lamanverify import InputError
from lamanverify.reading import limits

Edges = list[tuple[int, int]]

CHARACTERS = bytes((value + 63) % 256 for value in range(256))
FROM_BASE64 = bytes.maketrans(
    b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", CHARACTERS[:64]
)


def graph6(n: int, edges: Edges) -> str:
    """Return the graph6 line. Here and below, each edge has its smaller end first."""
    length = (n * (n - 1) // 2 + 5) // 6
    check_length(length, "graph6")
    values = bytearray(length)
    for u, v in edges:
        at, bit = divmod(v * (v - 1) // 2 + u, 6)
        values[at] |= 32 >> bit
    return size_prefix(n) + values.translate(CHARACTERS).decode() + "\n"


def sparse6(n: int, edges: Edges) -> str:
    """Return the sparse6 line."""
    k = (n - 1).bit_length()
    moved, width = 1 << k, f"0{k + 1}b"
    steps = []
    at = 0
    for v, u in sorted((v, u) for u, v in edges):
        if v > at + 1:
            steps.append(moved | v)
        steps.append(moved | u if v == at + 1 else u)
        at = v
    bits = "".join([format(step, width) for step in steps])
    spare = -len(bits) % 6
    # Here a padding of ones alone would read as a loop at the last vertex.
    if n == moved and at == n - 2 and spare > k:
        bits += "0"
    bits += "1" * (-len(bits) % 6)
    # Base64 also packs six bits a character, and does it quickly.
    whole = bits + "0" * (-len(bits) % 24)
    packed = b64encode(int(whole or "0", 2).to_bytes(len(whole) // 8, "big"))
    return f":{size_prefix(n)}{packed[: len(bits) // 6].translate(FROM_BASE64).decode()}\n"


def dimacs(n: int, edges: Edges) -> str:
    """Return the DIMACS text."""
    return f"p edge {n} {len(edges)}\n" + "".join([f"e {u + 1} {v + 1}\n" for u, v in edges])


def mtx(n: int, edges: Edges) -> str:
    """Return the lower triangle in Matrix Market's coordinate form."""
    top = f"%%MatrixMarket matrix coordinate pattern symmetric\n{n} {n} {len(edges)}\n"
    return top + "".join([f"{v + 1} {u + 1}\n" for u, v in edges])


def matrix(n: int, edges: Edges) -> str:
    """Return the rows of the adjacency matrix."""
    check_length(2 * n * n, "a matrix")
    text = bytearray(b"0 " * (n - 1) + b"0\n") * n
    for u, v in edges:
        text[2 * (u * n + v)] = text[2 * (v * n + u)] = ord("1")
    # Two rows of two would be read as an edge list.
    return "# format: matrix\n" * (n == 2) + text.decode()


def integer(n: int, edges: Edges) -> str:
    """Return the integer code."""
    from lamanverify.reading import decimal_digits

    if not any(u == 0 for u, _ in edges):
        raise InputError(
            "an integer code would drop the first vertex, which has no edge; write graph6"
        )
    check_length(n * (n - 1) // 2, "an integer code")
    bits = bytearray(b"0") * (n * (n - 1) // 2)
    for u, v in edges:
        bits[u * (2 * n - u - 1) // 2 + v - u - 1] = ord("1")
    return decimal_digits(bits.decode()) + "\n"


def size_prefix(n: int) -> str:
    """Return the number of vertices as graph6 and sparse6 spell it."""
    mark, digits = ("", 1) if n < 63 else ("~", 3) if n < 258048 else ("~~", 6)
    return mark + "".join(chr(63 + (n >> 6 * k & 63)) for k in reversed(range(digits)))


def check_length(length: int, format: str) -> None:
    """Refuse to write what no reader of ours would take."""
    if length >= limits.MAX_BYTES - 8:
        raise InputError(
            f"as {format}, this graph is past the limit of {limits.MAX_BYTES / 1024**3:g} GiB; "
            "write sparse6 or an edge list"
        )


WRITERS = {write.__name__: write for write in (graph6, sparse6, dimacs, matrix, mtx, integer)}
