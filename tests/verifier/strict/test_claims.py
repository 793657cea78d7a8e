"""What each kind proves, and that `expect` passes just for those words."""

import pytest

from lamanverify.strict import shape
from support.claims import CASES, WORDS
from verifier.strict.test_judge import verdict


def test_the_cases_have_every_kind_and_prove_every_word():
    assert {case.certificate["kind"] for case in CASES} == set(shape.KINDS)
    assert {word for case in CASES for word in case.proves} == set(WORDS)


@pytest.mark.parametrize("case", CASES)
def test_each_word(case):
    graph = [str(v) for v in range(case.n)], case.edges
    found = verdict(case.certificate, *graph)
    assert (found.accepted, found.claim, found.proves) == (True, case.proves[0], case.proves)
    assert found.message == case.message
    for word, headline in WORDS.items():
        found = verdict(case.certificate, *graph, word)
        assert found.claim == case.proves[0]
        if word in case.proves:
            assert (found.accepted, found.proves) == (True, case.proves)
            assert found.message == f"{headline} ({case.message.partition(' (')[2]}"
        else:
            assert (found.accepted, found.rule, found.proves) == (False, "expect", ())
            ending = f"not {word}" if word.endswith("laman") else f"it does not prove {word}"
            assert found.message.endswith(ending)
