"""A door for the reference, and not public: graphs, certificates and the judge of both."""

from lamanverify.lenient.certificate_object import as_document
from lamanverify.lenient.objects import Repeated, from_objects
from lamanverify.strict import json_text
from lamanverify.strict.flatten import look_up
from lamanverify.strict.judge import judge
from lamanverify.strict.shape import FORMAT, VERSION, Document, check_shape, listed_labels
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import WORDS, Claim

__all__ = [
    "FORMAT",
    "VERSION",
    "WORDS",
    "Claim",
    "Document",
    "Repeated",
    "TextGraph",
    "as_document",
    "check_shape",
    "from_objects",
    "json_text",
    "judge",
    "listed_labels",
    "look_up",
]
