import pytest

from lamanverify.strict import shape
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL, MAX_VERTICES
from support.samples import certificate

TREE = {"vertices": ["a", 1], "parent": [None, 0], "leaf": [1]}
ROWS = [[0, 1, 2, 3]]
BASIS = {**TREE, "rank": -5, "basis": ROWS, "braces": []}
CIRCUITS = {"circuits": [[]], "arcs": [[], [1, 2, 3, 4, 5]], "circuit_edges": ROWS}
CIRCUITS |= {"circuit_parent": [None, 0], "circuit_leaf": [1]}
PLAN = {"modulus": 0, "order": [9], "inverses": [], "pattern": [[], [3, 2, 1]]}
VECTORS = {"flexes": -1, "movers": [[]], "speeds": [10**50], "stresses": [[0]], "forces": [0]}
GOOD = {
    "hierarchy": {**TREE, "cross_edges": ROWS},
    "single-vertex": {},
    "henneberg": {"vertices": [], "steps": [[0, 1], [0, 1, 2]]},
    "too-few-edges": {},
    "overbraced": {"vertices": [0]},
    "rank": {**BASIS, "cover": [[], [1, 2, 3, 4, 5]]},
    "stress": {**BASIS, "regions": [[0]], **CIRCUITS},
    "globally-rigid": {"vertices": [], **CIRCUITS, "fans": [[], [-1]]},
    "cut": {"vertices": ["a"]},
    "bridge": {"vertices": [], "cover": []},
    "supported": {**BASIS, "cover": [], "moving": [-1]},
    "supported-stress": {**BASIS, "cover": [], "moving": [], "regions": [], **CIRCUITS},
    "placed": {"vertices": [], "bars": [[0, 0]], **PLAN, **VECTORS},
    "located": {**BASIS, "cover": [], "located": -1, "gates": [[5, 5]], **CIRCUITS, "fans": []},
}
BAD_INTEGERS = [True, 1.0, "1", None, [1]]
BAD_LISTS = [1, [None], [True], ["1"], [0.5], [[1]]]
BAD_PAIRS = [[[0]], [[0, 1], [0, 1, 2]], [[0, 1.0]], [0, 1]]
BAD_ROWS = [[[0, 1, 2]], [[0, 1, 2, 3, 4]], [[0, 1, 2, True]], [0, 1, 2, 3], ["abcd"], {}]
BAD_TABLES = [[0, 1], [[0, None]], [{}], "a"]
BAD = {
    ("hierarchy", "producer"): [None, 1, ["a"]],
    ("hierarchy", "meta"): [None, [], "a"],
    ("hierarchy", "vertices"): ["ab", [None], [True], [1.0], [["a"]], {"a": 1}],
    ("hierarchy", "parent"): [None, [False], ["0"], [0.0]],
    ("hierarchy", "leaf"): BAD_LISTS,
    ("hierarchy", "cross_edges"): BAD_ROWS,
    ("henneberg", "steps"): [[[0]], [[0, 1], [0, 1, 2, 3]], [[0, 1.0]], [[]]],
    ("rank", "rank"): BAD_INTEGERS,
    ("rank", "basis"): BAD_ROWS,
    ("rank", "braces"): BAD_ROWS,
    ("rank", "cover"): BAD_TABLES,
    ("stress", "regions"): BAD_TABLES,
    ("stress", "circuits"): BAD_TABLES,
    ("stress", "arcs"): BAD_TABLES,
    ("stress", "circuit_parent"): [None, [False], [[0]]],
    ("stress", "circuit_leaf"): [[None], [True]],
    ("stress", "circuit_edges"): BAD_ROWS,
    ("globally-rigid", "fans"): BAD_TABLES,
    ("supported", "moving"): BAD_LISTS,
    ("placed", "bars"): BAD_PAIRS,
    **{("placed", field): BAD_INTEGERS for field in ("modulus", "flexes")},
    **{("placed", field): BAD_LISTS for field in ("order", "inverses", "speeds", "forces")},
    **{("placed", field): BAD_TABLES for field in ("pattern", "movers", "stresses")},
    ("located", "located"): BAD_INTEGERS,
    ("located", "gates"): BAD_PAIRS,
}


def refusal(document, check="check_shape"):
    with pytest.raises(InputError) as caught:
        getattr(shape, check)(document)
    return str(caught.value)


@pytest.mark.parametrize("kind", GOOD)
def test_each_kind_passes_whatever_its_values_say(kind):
    for extra in {}, {"producer": "x", "meta": {"any": [1.5]}}:
        document = certificate(kind, **GOOD[kind], **extra)
        assert shape.check_shape(document) is document


def test_tuples_pass_for_lists():
    document = {**certificate("henneberg"), "vertices": ("a",), "steps": ((0, 1),)}
    assert shape.check_shape(document) is document


@pytest.mark.parametrize("document", [None, [], {}, {"format": "a"}, {"format": "z"}])
def test_what_is_no_certificate(document):
    assert refusal(document).startswith("not a certificate: ")


@pytest.mark.parametrize("version", [None, True, 1.0, "1"])
def test_a_version_that_is_no_integer(version):
    message = '"version" must be an integer; write "version": 1'
    assert refusal(certificate("single-vertex", version=version)) == message


@pytest.mark.parametrize("version", [0, 2])
def test_another_version(version):
    assert refusal(certificate("single-vertex", version=version)).startswith('unknown "version"')


@pytest.mark.parametrize("kind", [None, [], "laman"])
def test_an_unknown_kind(kind):
    assert refusal(certificate(kind)) == f'unknown "kind": it must be one of {", ".join(GOOD)}'


def test_each_field_is_needed():
    for kind, fields in GOOD.items():
        for field in fields:
            document = certificate(kind, **fields)
            del document[field]
            assert refusal(document) == f'the field "{field}" is missing; the kind {kind} needs it'


@pytest.mark.parametrize("field", ["note", "leaf"])
def test_a_field_that_the_kind_lacks(field):
    message = f'the kind overbraced has no field {field}; put extra data under "meta"'
    assert refusal(certificate("overbraced", vertices=[], **{field: []})) == message


@pytest.mark.parametrize(("kind", "field"), BAD)
def test_a_field_of_the_wrong_type(kind, field):
    for value in BAD[kind, field]:
        document = certificate(kind, **{**GOOD[kind], field: value})
        assert refusal(document).startswith(f'"{field}" must be a')


def test_each_field_of_each_kind_has_a_type_that_is_tried():
    assert {field for _, field in BAD} == set(shape.FIELDS)
    assert {field for fields in shape.KINDS.values() for field in fields} <= set(shape.FIELDS)


def test_labels_are_text():
    assert shape.listed_labels({"vertices": [7, "07", -1]}) == ["7", "07", "-1"]
    assert shape.listed_labels({}) == []


def test_the_longest_label():
    assert shape.listed_labels({"vertices": ["a" * MAX_LABEL]}) == ["a" * MAX_LABEL]
    for label in "a" * (MAX_LABEL + 1), 10**MAX_LABEL, 10**5000:
        message = refusal({"vertices": ["z", label]}, "listed_labels")
        assert message == 'a label in "vertices" is past the limit of 1,000 characters'


def claiming(length):
    """An empty list that gives this length, to spare the memory."""
    return type("Long", (list,), {"__len__": lambda self: length})()


def test_the_most_vertices():
    assert shape.listed_labels({"vertices": claiming(MAX_VERTICES)}) == []
    message = refusal({"vertices": claiming(MAX_VERTICES + 1)}, "listed_labels")
    assert message == '"vertices" is past the limit of 10,000,000 vertices'
