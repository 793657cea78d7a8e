import copy

import pytest

from lamanverify.strict import judge
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import Verdict
from support.samples import (
    EDGE,
    K4,
    K4_LESS_ONE,
    K4_WITH_TAIL,
    LARGE,
    TRIANGLE,
    book,
    book_hierarchy,
    certificate,
    flat,
    fresh,
    hierarchy,
)


def verdict(document, labels, edges, *expected):
    return judge.judge(document, TextGraph(list(labels), flat(edges)), fresh(expected))


def hierarchy_of(vertices, shape, edges):
    parent, leaf, cross_edges = hierarchy(shape, edges)
    fields = {"parent": parent, "leaf": leaf, "cross_edges": cross_edges}
    return certificate("hierarchy", vertices=list(vertices), **fields)


def rank_of(vertices, rank, cover):
    """The first `rank` edges of the book are the basis, and the others are braces."""
    parent, leaf, cross_edges = book_hierarchy(len(vertices))
    fields = {"parent": parent, "leaf": leaf, "basis": cross_edges[:rank]}
    fields |= {"braces": cross_edges[rank:], "cover": cover}
    return certificate("rank", vertices=list(vertices), rank=rank, **fields)


def overbraced(vertices):
    return certificate("overbraced", vertices=list(vertices))


ALL_4, ALL_7 = [[0, 1, 2, 3]], [list(range(7))]
TRIANGLE_PROOF = hierarchy_of("abc", ((0, 1), 2), TRIANGLE)
LAMAN = [
    (certificate("single-vertex"), "a", [], "1 vertex, 0 edges; by convention"),
    (TRIANGLE_PROOF, "abc", TRIANGLE, "3 vertices, 3 edges; red-black hierarchy"),
    (
        certificate("henneberg", vertices=["b", "a"], steps=[]),
        "ab",
        EDGE,
        "2 vertices, 1 edge; Henneberg construction",
    ),
    (
        rank_of("abcdefg", 11, ALL_7),
        "abcdefg",
        book(7),
        "7 vertices, 11 edges; rank 11, 0 degrees of freedom",
    ),
]
NOT_LAMAN = [
    (certificate("too-few-edges"), "abcdefg", EDGE, "7 vertices, 1 edge, and 11 are needed"),
    (certificate("too-few-edges"), "abcd", EDGE, "4 vertices, 1 edge, and 5 are needed"),
    (overbraced("ba"), "abc", EDGE * 2, "2 vertices span 2 edges, and at most 1 is allowed: b, a"),
    (
        overbraced("dcba"),
        "abcde",
        K4_WITH_TAIL,
        "4 vertices span 6 edges, and at most 5 are allowed: d, c, b, a",
    ),
    (
        overbraced("abcde"),
        "abcde",
        K4_WITH_TAIL + EDGE,
        "5 vertices span 8 edges, and at most 7 are allowed: a, b, c, d, e",
    ),
    (rank_of("abcd", 5, ALL_4), "abcd", K4, "4 vertices, 6 edges; rank 5, 0 degrees of freedom"),
    (
        rank_of("abcd", 2, [[0, 1], [0, 2]]),
        "abcd",
        book(4)[:2],
        "4 vertices, 2 edges; rank 2, 3 degrees of freedom",
    ),
    (
        rank_of("abcde", 6, [*ALL_4, [0, 4]]),
        "abcde",
        [*K4, (0, 4)],
        "5 vertices, 7 edges; rank 6, 1 degree of freedom",
    ),
]
RIGHT = [("laman", *case) for case in LAMAN] + [("not-laman", *case) for case in NOT_LAMAN]


@pytest.mark.parametrize(("claim", "document", "labels", "edges", "grounds"), RIGHT)
def test_a_right_certificate(claim, document, labels, edges, grounds):
    word, other = ("Laman", "not-laman") if claim == "laman" else ("not Laman", "laman")
    counts = len(labels), len(edges)
    found = verdict(document, labels, edges)
    opening = found._replace(message=found.message.partition("; it is ")[0])
    assert opening == Verdict(True, claim, None, f"{word} ({grounds})", *counts)
    assert verdict(document, labels, edges, claim) == found
    reason = f"the certificate is right, but its claim is {claim}, not {other}"
    rejected = Verdict(False, claim, "expect", f"Expect rule: {reason}", *counts)
    assert verdict(document, labels, edges, other) == rejected


@pytest.mark.parametrize(
    ("document", "rule", "claim"),
    [
        (certificate("single-vertex"), "single-vertex", "laman"),
        (certificate("too-few-edges"), "too-few-edges", "not-laman"),
        (overbraced("abcd"), "overbraced", "not-laman"),
        (hierarchy_of("abcd", (0, (1, 2, 3)), K4), "graph", "laman"),
        (
            certificate("henneberg", vertices=[*"abcd"], steps=[[0, 1], [0, 2]]),
            "henneberg",
            "laman",
        ),
        (rank_of("abcd", 4, [[0, 1, 2], [0, 3]]), "rank", "not-laman"),
        ({**rank_of("abcd", 5, ALL_4), "rank": 6}, "rank", "not-laman"),
        (rank_of("cdab", 5, ALL_4), "rank", "laman"),
    ],
)
def test_a_wrong_certificate_fails_under_its_own_rule_whatever_is_expected(document, rule, claim):
    for expected in [], ["laman"], ["not-laman"]:
        assert verdict(document, "abcd", K4_LESS_ONE, *expected)[:3] == (False, claim, rule)


def test_a_rank_of_all_the_edges_claims_laman_only_at_the_count():
    assert verdict({**rank_of("abcd", 5, ALL_4), "rank": 6}, "abcd", K4).claim == "not-laman"


@pytest.mark.parametrize(
    ("vertices", "reason", "label"),
    [
        (["b", "x y", "a"], '"x y" is listed but is no vertex', "x y"),
        (["c", "b", "c"], "c is listed twice", "c"),
        (["c", "b", "a", "b"], "b is listed twice", "b"),
        (["c", "a"], "the vertex b is not listed", "b"),
    ],
)
def test_the_vertices_must_be_the_graphs(vertices, reason, label):
    expected = Verdict(False, "laman", "graph", f"Graph rule: {reason}", 3, 3, (), (label,))
    assert verdict({**TRIANGLE_PROOF, "vertices": vertices}, "abc", TRIANGLE) == expected


def test_an_overbraced_set_is_told_in_the_graphs_labels():
    assert verdict(overbraced("dbd"), "abcd", K4).labels == ("d",)
    assert verdict(overbraced("abcdx"), "abcd", K4).labels == ("x",)


def test_indices_refer_to_the_certificates_own_list():
    document = hierarchy_of("cdab", (0, (1, 2, 3)), K4_LESS_ONE)
    assert verdict(document, "abcd", K4[1:]).accepted
    assert verdict(document, "abcd", K4_LESS_ONE).labels == ("c", "d")


def test_a_rejection_names_nodes_and_labels():
    reason = "under node 3, the cross edge of b-a closes a cycle"
    expected = Verdict(False, "laman", "tree", f"Tree rule: {reason}", 4, 6, (3, 7, 9), ("b", "a"))
    assert verdict(hierarchy_of("dcba", (0, (1, 2, 3)), K4), "abcd", K4) == expected


def test_a_fault_names_vertices_by_the_certificates_list():
    document = hierarchy_of("cba", ((0, 1), 2), TRIANGLE[1:])
    message = verdict(document, "abc", TRIANGLE).message
    assert message == "Graph rule: the edge c-b lacks a cross edge"


@pytest.mark.parametrize("above", [-1, -2, -3])
def test_only_null_marks_the_root(above):
    document = {**TRIANGLE_PROOF, "parent": [above, *TRIANGLE_PROOF["parent"][1:]]}
    message = verdict(document, "abc", TRIANGLE).message
    assert message == "Hierarchy rule: the parent of node 0 is out of range"


@pytest.mark.parametrize(("expect", "word"), [("laman", "VERIFIED"), ("not-laman", "REJECTED")])
def test_a_verdict_as_a_condition_a_line_and_an_object(expect, word):
    found = verdict(TRIANGLE_PROOF, "abc", TRIANGLE, expect)
    assert bool(found) == (word == "VERIFIED")
    assert str(found) == f"{word}: {found.message}"
    proves = ["laman", "rigid", "not-redundantly-rigid", "globally-rigid"] if found else []
    assert found.to_dict() == dict(zip(found._fields[:6], found), proves=proves)


def test_a_verdict_keeps_what_it_proves_and_its_length():
    found = verdict(TRIANGLE_PROOF, "abc", TRIANGLE)
    assert len(found) == 8
    assert repr(found).endswith(f"labels=(), proves={found.proves!r})")
    assert found._replace(message="other")[3:5] == ("other", 3)
    assert found._replace(message="other").proves == copy.copy(found).proves == found.proves != ()
    assert found._replace(proves=()).proves == Verdict(*found).proves == ()


@pytest.mark.parametrize("expect", ["laman", "not-laman"])
def test_the_counts_are_integers(expect):
    found = verdict(TRIANGLE_PROOF, "abc", TRIANGLE, expect)
    assert type(found.vertices) is type(found.edges) is int


def test_the_shape_is_checked_first():
    with pytest.raises(InputError, match='"leaf" must be'):
        verdict({**TRIANGLE_PROOF, "leaf": [3, 5, 7.0]}, "abc", TRIANGLE)


def test_a_large_rank_with_integer_labels():
    document = rank_of(range(LARGE), 2 * LARGE - 3, [list(range(LARGE))])
    assert verdict(document, map(str, range(LARGE)), book(LARGE))[:2] == (True, "laman")
