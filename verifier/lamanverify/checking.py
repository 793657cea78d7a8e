"""A door for the reference, and not public: graphs, certificates and the judge of both."""

import lamanverify.build  # noqa: F401 (it chooses the build, which must come first)
from lamanverify.kernel.flat import CrossEdges, FlatCertificate, Rows
from lamanverify.kernel.question import Question
from lamanverify.reading import json_file
from lamanverify.reading.certificate_object import as_document
from lamanverify.reading.objects import GraphLike, Repeated, from_objects
from lamanverify.strict.flatten import KIND_OF_NUMBER, flatten, look_up
from lamanverify.strict.judge import judge, judge_flat
from lamanverify.strict.shape import FORMAT, KINDS, VERSION, Document, check_shape, listed_labels
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import CLAIMS, OF_GRAPHS
from lamanverify.strict.wording import grounds, in_words

__all__ = [
    "CLAIMS",
    "FORMAT",
    "KINDS",
    "KIND_OF_NUMBER",
    "OF_GRAPHS",
    "VERSION",
    "CrossEdges",
    "Document",
    "FlatCertificate",
    "GraphLike",
    "Question",
    "Repeated",
    "Rows",
    "TextGraph",
    "as_document",
    "check_shape",
    "flatten",
    "from_objects",
    "grounds",
    "in_words",
    "json_file",
    "judge",
    "judge_flat",
    "listed_labels",
    "look_up",
]
