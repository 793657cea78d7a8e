"""What each kind proves, and that `expect` passes just for those words."""

import pytest

from lamanverify.strict import shape
from lamanverify.strict.verdict import CLAIMS
from support.claims import CASES, WORDS
from support.posed import POSED_CASES
from support.samples import K4, certificate
from support.wheels import EARED
from verifier.strict.test_judge import verdict


def test_the_cases_have_every_kind_and_prove_every_word():
    """structure/test_judging.py tries each word on those that need more than a graph."""
    documents = [case.certificate for case in CASES + [case.posed for case in POSED_CASES]]
    assert {document["kind"] for document in documents} == set(shape.KINDS)
    proofs = [case.proves for case in CASES] + [case.proves.split() for case in POSED_CASES]
    assert {word for words in proofs for word in words} == set(WORDS) == set(CLAIMS)


@pytest.mark.parametrize("case", CASES)
def test_each_word(case):
    graph = [str(v) for v in range(case.n)], case.edges
    found = verdict(case.certificate, *graph)
    assert (found.accepted, found.claim, found.proves) == (True, case.proves[0], case.proves)
    assert found.message == case.message
    grounds = case.message.partition(" (")[2].partition(")")[0]
    for word, headline in WORDS.items():
        found = verdict(case.certificate, *graph, word)
        assert found.claim == case.proves[0]
        if word in case.proves:
            assert (found.accepted, found.proves) == (True, case.proves)
            assert found.message.startswith(f"{headline} ({grounds})")
        else:
            assert (found.accepted, found.rule, found.proves) == (False, "expect", ())
            ending = f"not {word}" if word.endswith("laman") else f"it does not prove {word}"
            assert found.message.endswith(ending)


@pytest.mark.parametrize(
    ("expected", "message"),
    [
        (["not-laman"], "not Laman (); it is not rigid and not globally rigid"),
        (["not-rigid"], "not rigid (); it is not globally rigid"),
        (["not-globally-rigid", "not-rigid"], "not globally rigid and not rigid ()"),
    ],
)
def test_the_ending_adds_only_what_the_headline_lacks(expected, message):
    [case] = [c for c in CASES if (c.certificate["kind"], c.answers) == ("rank", "nnnn")]
    found = verdict(case.certificate, "01234", case.edges, *expected)
    assert found.message == message.replace(
        "()", "(5 vertices, 7 edges; rank 6, 1 degree of freedom)"
    )


@pytest.mark.parametrize("expected", [["not-laman", "rigid"], ["rigid", "not-laman"]])
def test_every_word_that_is_expected_must_be_proved(expected):
    found = verdict(certificate("overbraced", vertices=[*"abcd"]), "abcd", K4, *expected)
    assert (found.rule, found.message.endswith("does not prove rigid")) == ("expect", True)


def test_a_bridge_that_is_no_edge_is_not_called_one():
    _, edges, document = EARED
    found = verdict(document, "01234", [*edges[1:], edges[1]])
    assert (0, 1) not in edges[1:]
    assert found.message.endswith("; it moves if no edge joins 0 and 1)")


def test_a_single_missing_edge():
    found = verdict(certificate("too-few-edges"), "ab", [])
    assert found.message == "not Laman (2 vertices, 0 edges, and 1 is needed)"
