"""A door for the reference, and not public: graphs, certificates and the judge of both."""

from lamanverify.kernel.flat import FlatCertificate
from lamanverify.lenient import json_file
from lamanverify.lenient.certificate_object import as_document
from lamanverify.lenient.objects import Repeated, from_objects
from lamanverify.strict.flatten import flatten, look_up
from lamanverify.strict.judge import judge, judge_flat
from lamanverify.strict.shape import FORMAT, VERSION, Document, check_shape, listed_labels
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import WORDS, Claim

__all__ = [
    "FORMAT",
    "VERSION",
    "WORDS",
    "Claim",
    "Document",
    "FlatCertificate",
    "Repeated",
    "TextGraph",
    "as_document",
    "check_shape",
    "flatten",
    "from_objects",
    "json_file",
    "judge",
    "judge_flat",
    "listed_labels",
    "look_up",
]
