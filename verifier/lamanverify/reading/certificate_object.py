"""Certificates that callers hold as Python objects: JSON data, JSON text, or a Certificate."""

from lamanverify.reading import json_file
from lamanverify.strict.errors import InputError


def as_document(certificate: object) -> object:
    """Return the certificate's JSON value, whatever its shape."""
    if isinstance(certificate, str | bytes):
        return parse(certificate)
    # The verifier cannot import lamancert's Certificate, and trusts it no more than other data.
    return certificate.to_dict() if hasattr(certificate, "to_dict") else certificate


def parse(text: str | bytes) -> object:
    """Parse JSON as strictly as the command does."""
    try:
        text = (text.encode() if isinstance(text, str) else text).decode("utf-8-sig")
    except UnicodeError:
        raise InputError("the certificate is not UTF-8 text; pass its JSON as a str") from None
    if not text.lstrip().startswith("{"):
        raise InputError(
            "the certificate's text is not a JSON object; if it names a file, pass the content"
        )
    return json_file.parse(text, "the certificate")
