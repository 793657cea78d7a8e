import re

import pytest

from lamancert.definitions import lists, quadruples
from lamanverify.kernel import arrays, flat
from lamanverify.strict import flatten, shape, verdict
from support import ROOT
from support.samples import certificate

pytestmark = pytest.mark.plain


def test_a_list_is_not_copied_and_anything_else_becomes_one():
    values = [1, 2]
    assert arrays.packed(values) is values
    assert arrays.packed((1, 2)) == values


def test_each_kind_of_the_format_has_the_kernels_number():
    assert list(flatten.NUMBER_OF_KIND) == list(shape.KINDS)
    for kind, number in flatten.NUMBER_OF_KIND.items():
        name = "GLOBAL" if kind == "globally-rigid" else kind.upper().replace("-", "_")
        assert getattr(flat, name) == number


def test_the_kernel_numbers_the_claims_in_the_order_of_their_words():
    for number, word in enumerate(verdict.CLAIMS):
        assert getattr(flat, word.upper().replace("-", "_")) == number


def test_the_statement_in_coq_gives_each_number_the_same_word():
    statement = (ROOT / "proofs_notes" / "coq" / "Statement.v").read_text(encoding="utf-8")
    kinds = re.findall(r"\(kind = (\d+) \(\* (\S+) \*\)", statement)
    claims = re.findall(r"\| (\d+) \(\* (\S+) \*\)", statement)
    assert {int(number): kind for number, kind in kinds} == flatten.KIND_OF_NUMBER
    assert [(int(number), word) for number, word in claims] == list(enumerate(verdict.CLAIMS))


def test_the_fields_of_other_kinds_are_empty():
    for made in flat.FlatCertificate(), flatten.flatten(certificate("too-few-edges"), []):
        assert made.rank == made.basis == 0
        assert made.vertices == made.parent == made.leaf == quadruples(made.cross_edges) == []
        assert made.circuit_parent == made.circuit_leaf == quadruples(made.circuit_edges) == []
        for rows in made.steps, made.cover, made.regions, made.circuits, made.arcs, made.fans:
            assert (rows.start, rows.entries) == ([0], [])


def test_rows_of_any_length_are_kept():
    steps = [[0, 1], [2, 1, 0], [3, 0]]
    assert lists(flatten.flatten(certificate("henneberg", steps=steps), []).steps) == steps
