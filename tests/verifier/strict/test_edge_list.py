"""The strict form of a graph: what it reads, and each thing that it refuses."""

import pytest

from lamanverify.strict import edge_list
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL


def refusal(text, keep_repeats=False):
    with pytest.raises(InputError) as caught:
        edge_list.read(text, "g.txt", keep_repeats)
    return str(caught.value)


@pytest.mark.parametrize(
    ("text", "labels", "ends"),
    [
        ("a", ["a"], []),
        ("b a\nc b\n", ["b", "a", "c"], [0, 1, 2, 0]),
        ("b a\r\n\r\n \t\r\nc\r\n", ["b", "a", "c"], [0, 1]),
        (" \ta \t b\t \n", ["a", "b"], [0, 1]),
        ("#\na b\r\n#\r\n#", ["a", "b"], [0, 1]),
        ("a\na\na b\nb\n", ["a", "b"], [0, 1]),
        ('# one, two; "three" # four\n# \na b\n# the format: none', ["a", "b"], [0, 1]),
        ("1 01\n1.0 +1\n", ["1", "01", "1.0", "+1"], [0, 1, 2, 3]),
        ("\u00e9 e\u0301\nA a\n", ["\u00e9", "e\u0301", "A", "a"], [0, 1, 2, 3]),
        ("source target\n2 1\n", ["source", "target", "2", "1"], [0, 1, 2, 3]),
        ("% a-b\n// {'x'}\n", ["%", "a-b", "//", "{'x'}"], [0, 1, 2, 3]),
        ("x" * MAX_LABEL, ["x" * MAX_LABEL], []),
    ],
)
def test_a_file_is_read_as_it_stands(text, labels, ends):
    assert edge_list.read(text, "g.txt", False) == (labels, ends)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("c,d", "a label may not hold ','"),
        ("c;d", "a label may not hold ';'"),
        ('"c" d', "a label may not hold '\"'"),
        ("c d # why", "a label may not hold '#'"),
        ("#c d", "a label may not hold '#'"),
        ("#\tc", "a label may not hold '#'"),
        (" # c", "a label may not hold '#'"),
        ("# format: adjlist", "this declares another format"),
        ("# \tFormat :edgelist", "this declares another format"),
        ("c d 1", "there are more than two labels"),
        ("a b a b", "there are more than two labels"),
        ("c c", "the edge is a loop"),
        ("a b", "an edge is given twice (--repeated keep counts both)"),
        ("b\ta", "an edge is given twice (--repeated keep counts both)"),
        ("c " + "d" * (MAX_LABEL + 1), "a label is past the limit of 1,000 characters"),
    ],
)
def test_anything_else_is_refused_with_its_line_and_a_way_out(line, cause):
    assert refusal(f"a b\n\n{line}\ny z\n") == f"g.txt, line 3: {cause}; {edge_list.WAY_OUT}"


@pytest.mark.parametrize("character", "\0\r\v\f\x1b\x1c\x7f\x85\xa0\u200b\u2028\u3000\ufeff")
@pytest.mark.parametrize("line", ["a{}b", "# a comment{}a b"])
def test_no_other_character_parts_labels_or_hides_a_line(line, character):
    cause = f"g.txt, line 1: the character {character!a} is not printable; "
    assert refusal(line.format(character)).startswith(cause)


@pytest.mark.parametrize("text", ["", "\n \n", "# a b\n"])
def test_a_file_with_no_vertex(text):
    assert refusal(text).startswith("g.txt: holds no graph")


def test_no_two_edges_are_taken_for_one():
    text = "".join(f"{u} {v}\n" for v in range(40) for u in range(v))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(edge_list, "MAX_VERTICES", 40)
        assert len(edge_list.read(text, "g.txt", False).ends) == 40 * 39


def test_repeats_can_be_kept_but_loops_cannot():
    assert edge_list.read("a b\nb a\na b\n", "g.txt", True) == (["a", "b"], [0, 1, 1, 0, 0, 1])
    assert "the edge is a loop" in refusal("a a\n", keep_repeats=True)


@pytest.mark.parametrize("line", ["d", "a b"])
def test_the_limits_on_vertices_and_edges(line):
    largest = "a b\nb c\n" * 2 + "a c\n"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(edge_list, "MAX_VERTICES", 3)
        patch.setattr(edge_list, "MAX_EDGES", 5)
        assert len(edge_list.read(largest, "g.txt", True).ends) == 10
        message = refusal(largest + line, keep_repeats=True)
    assert message == "g.txt, line 6: the graph is past the limit of 3 vertices or 5 edges"
