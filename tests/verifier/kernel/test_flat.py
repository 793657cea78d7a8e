import re

import pytest

from lamancert.definitions import lists, quadruples
from lamanverify.kernel import arrays, flat
from lamanverify.strict import flatten, shape, verdict
from lamanverify.strict.structure import fields
from support import ROOT
from support.samples import certificate

pytestmark = pytest.mark.plain


def test_a_list_is_not_copied_and_anything_else_becomes_one():
    values = [1, 2]
    assert arrays.packed(values) is values
    assert arrays.packed((1, 2)) == values


def test_each_kind_of_the_format_has_the_kernels_number():
    assert list(flatten.KIND_OF_NUMBER) == list(shape.KINDS)
    for number, kind in enumerate(flatten.KIND_OF_NUMBER):
        name = "GLOBAL" if kind == "globally-rigid" else kind.upper().replace("-", "_")
        assert getattr(flat, name) == number


def test_the_kernel_numbers_the_claims_in_the_order_of_their_words():
    for number, word in enumerate(verdict.CLAIMS):
        assert getattr(flat, word.upper().replace("-", "_")) == number


def test_the_statement_in_coq_gives_each_number_the_same_word():
    files = (ROOT / "proofs_notes" / "coq").glob("*.v")
    statement = "".join(path.read_text(encoding="utf-8") for path in files)
    kinds = re.findall(r"\(kind = (\d+) \(\* (\S+) \*\)", statement)
    claims = re.findall(r"\| (\d+) \(\* (\S+) \*\)", statement)
    assert {(int(number), kind) for number, kind in kinds} == set(enumerate(shape.KINDS))
    assert {(int(number), word) for number, word in claims} == set(enumerate(verdict.CLAIMS))


def test_the_fields_of_other_kinds_are_empty():
    for made in flat.FlatCertificate(), flatten.flatten(certificate("too-few-edges"), []):
        assert made.rank == made.basis == 0
        assert made.vertices == made.parent == made.leaf == quadruples(made.cross_edges) == []
        assert made.circuit_parent == made.circuit_leaf == quadruples(made.circuit_edges) == []
        for rows in made.steps, made.cover, made.regions, made.circuits, made.arcs, made.fans:
            assert (rows.start, rows.entries) == ([0], [])


def test_so_are_those_of_structures():
    other = certificate("too-few-edges")
    for made in flat.FlatCertificate(), fields.flatten_structure(other, []):
        proof, plan = made.placed, made.placed.plan
        assert made.located == proof.flexes == plan.modulus == 0
        assert made.moving == proof.bars == proof.speeds == proof.forces == []
        assert plan.order == plan.inverses == []
        for rows in made.gates, proof.movers, proof.stresses, plan.pattern:
            assert (rows.start, rows.entries) == ([0], [])


def test_rows_of_any_length_are_kept():
    steps = [[0, 1], [2, 1, 0], [3, 0]]
    assert lists(flatten.flatten(certificate("henneberg", steps=steps), []).steps) == steps
