"""From a file's bytes to its text, whichever program saved it."""

import codecs
import io
import re
from collections.abc import Iterator
from itertools import chain

from lamanverify.strict.errors import InputError

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or a workbook; unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "an Office document; save it as CSV or plain text",
    b"\xfd7zXZ\x00": "compressed with xz; unpack it, or use gzip",
    b"\x28\xb5\x2f\xfd": "compressed with zstd; unpack it, or use gzip",
    b"\x1f\x8b": "gzipped twice; unpack it once",
    b"\x89PNG": "a picture; give a text file",
    b"\x93NUMPY": "a numpy array; write it with numpy.savetxt",
    b"%PDF-": "a PDF; give a text file",
    b"{\\rtf": "rich text; save it as plain text",
    **{b"BZh%d1AY&SY" % k: "compressed with bzip2; unpack it, or use gzip" for k in range(1, 10)},
}
XML_ENCODING = rb"""<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)["']"""
CODE_PAGES = r"iso|cp\d|koi8|mac|euc|shift|gb|big5|tis"


def declared(start: bytes) -> str | None:
    """Return the code page that an XML declaration names, if Python knows it."""
    found = start.startswith(b"<?xml") and re.match(XML_ENCODING, start)
    try:
        name = codecs.lookup(found[1].decode()).name if found else ""
    except LookupError:
        return None
    # A file that reads as ASCII so far is not in UTF-16, whatever it says.
    return name if re.match(CODE_PAGES, name) and "<?xml".encode(name) == b"<?xml" else None


class Decoder:
    """Decodes one file. `legacy` tells whether any byte so far was not UTF-8."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.legacy = False

    def decode(self, chunks: Iterator[bytes]) -> Iterator[str]:
        """Yield the text, with every line ending as one newline and no byte-order mark."""
        start = b""
        for chunk in chunks:
            start += chunk
            if len(start) >= 128:
                break
        encoding = self.encoding(start)
        errors = "surrogateescape" if encoding == "utf-8" else "strict"
        decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(errors), True)
        try:
            for chunk in chain([start], chunks):
                yield self.mend(decoder.decode(chunk))
            yield self.mend(decoder.decode(b"", True))
        except UnicodeDecodeError:
            raise InputError(
                f"{self.name}: starts as {encoding.upper()} but is cut short or goes on in "
                "another encoding; save it again as UTF-8"
            ) from None

    def encoding(self, start: bytes) -> str:
        """Return the encoding that the first bytes show."""
        for magic, what in NOT_TEXT.items():
            if start.startswith(magic):
                raise InputError(f"{self.name}: this is {what}")
        for mark, encoding in MARKS.items():
            if start.startswith(mark):
                return encoding
        # With no mark, UTF-16 shows in the zero half of each ASCII character.
        even, odd = start[0:64:2], start[1:64:2]
        if 2 * odd.count(0) > len(odd) and 0 not in even:
            return "utf-16-le"
        if 2 * even.count(0) > len(even) and odd and 0 not in odd:
            return "utf-16-be"
        return declared(start) or "utf-8"

    def mend(self, text: str) -> str:
        """Read stray bytes as Windows-1252, and drop marks, which joined files have midway too."""
        if text.isascii():
            return text
        try:
            text.encode()
        except UnicodeEncodeError:
            # Byte by byte, so that a name is one vertex even in a file of mixed encodings.
            self.legacy = True
            page = (bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(128, 256))
            text = text.translate(dict(enumerate(page, 0xDC80)))
        return text.replace("\ufeff", "")
