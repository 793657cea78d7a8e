"""A graph with a certificate, and what each of the two checkers says of it."""

import subprocess
from typing import NamedTuple

from lamanverify import verify
from support import ROOT

CHECKER = ROOT / "build" / "coq" / "checker"


class Case(NamedTuple):
    vertices: list
    edges: list
    certificate: dict


def document(kind, **fields):
    return {"format": "laman-certificate", "version": 1, "kind": kind, **fields}


def python_says(case):
    """Return "accepted", or the first rule that fails."""
    verdict = verify(case.certificate, case.edges, case.vertices, repeated="keep")
    return "accepted" if verdict.accepted else verdict.rule


def coq_says(cases):
    """The same from the proved checker, for many cases at once."""
    lines = "".join(f"{encode(case)}\n" for case in cases)
    done = subprocess.run(CHECKER, input=lines, stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout.splitlines()


def lists_the_vertices(case):
    """Coq knows no labels. A hierarchy that lists the wrong ones gives the graph no numbering."""
    if case.certificate["kind"] != "hierarchy":
        return True
    return sorted(map(str, case.certificate["vertices"])) == sorted(map(str, case.vertices))


def encode(case):
    """Write a case as driver.ml reads it. This shares no code with the verifier's numbering."""
    certificate, kind = case.certificate, case.certificate["kind"]
    order = certificate["vertices"] if kind == "hierarchy" else case.vertices
    index = {str(label): i for i, label in enumerate(order)}
    fields = [[len(order)], [index[str(v)] for edge in case.edges for v in edge]]
    if kind == "hierarchy":
        cross_edges = [i for entry in certificate["cross_edges"] for i in entry]
        fields += [certificate["parent"], certificate["leaf"], cross_edges]
    if kind == "overbraced":
        # A stranger gets the first index that is out of range.
        fields.append([index.get(str(label), len(order)) for label in certificate["vertices"]])
    texts = [" ".join("null" if i is None else f"{i:b}" for i in field) for field in fields]
    return ";".join([kind, *texts])
