"""From a certificate and a structure to a verdict, by way of the one judge."""

from collections.abc import Sequence

from lamanverify.kernel.flat import LOCATED, PLACED, FlatCertificate
from lamanverify.strict.flatten import look_up
from lamanverify.strict.judge import judge_flat
from lamanverify.strict.shape import check_shape, listed_labels
from lamanverify.strict.structure.fields import flatten_structure
from lamanverify.strict.structure.findings import facts_of, message_of
from lamanverify.strict.structure.posing import Structure
from lamanverify.strict.verdict import Verdict

OWN_WORDS = {
    PLACED: "; for joints, the words are infinitesimally-rigid and not-infinitesimally-rigid",
    LOCATED: "; for anchors, the words are all-located and not-all-located",
}


def judge_structure(
    document: object, structure: Structure, expected: Sequence[str] = ()
) -> Verdict:
    """Check a parsed certificate against a structure."""
    certificate = check_shape(document)
    listed = listed_labels(certificate)
    flat = flatten_structure(certificate, look_up(listed, structure.graph.labels))
    del document, certificate
    return judge_flat_structure(flat, listed, structure, expected)


def judge_flat_structure(
    flat: FlatCertificate, listed: Sequence[str], structure: Structure, expected: Sequence[str]
) -> Verdict:
    """Ask the judge, and add what an accepted certificate has shown."""
    # A fault may name a vertex of the ground, which comes after all that are listed.
    named = [*listed, *["a support"] * (2 + sum(structure.held))]
    verdict = judge_flat(flat, named, structure.graph, structure.question(), expected)
    if verdict.rule == "expect" and expected:
        return verdict._replace(message=verdict.message + OWN_WORDS.get(flat.kind, ""))
    if not verdict.accepted:
        return verdict
    message = message_of(structure, flat, expected or verdict.proves)
    return verdict._replace(message=message, facts=facts_of(structure, flat))
