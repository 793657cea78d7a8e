"""The two checks on the result: vertices left behind, and names taken for vertices."""

import re

import pytest

from support.reading import attempt, offered, spelled

MESH = "1,2,4\n2,3,4\n3,1,4\n"
K4 = "1~2|2~3|1~3|1~4|2~4|3~4"
TRIANGLE = "1~2|2~3|1~3"
OWN = "1,2,3\n2,3,1\n3,1,1\n"  # the third column has only the graph's own vertices
CONTINUED = [
    "v1,v2,v3",
    "Node 1,Node 2,Node 3",
    "i,j,k",
    "A,B,C",
    "Joint A,Joint B,Joint C",
    "corner1,corner2,corner3",
    "source,target,target2",
    "# n0,n1,n2",
]


@pytest.mark.parametrize("names", CONTINUED)
def test_a_name_that_goes_on_from_the_ends_is_refused_with_the_faces_offered(names, saved):
    path = saved(f"{names}\n{MESH}")
    graphs, messages = attempt(path)
    assert graphs is None
    assert "named as the ends are" in messages[0]
    assert "--columns 1,2,3" in offered(messages)
    assert attempt(path, "--columns 1,2,3") == ([spelled(K4)], [])
    assert attempt(path, "--columns 1,2") == ([spelled(TRIANGLE)], [])


@pytest.mark.parametrize(
    "text",
    [
        *(f"from,to,{name}\n{OWN}" for name in ("capacity", "Bar type", "ID", "w", "Member No.")),
        "from,to,via\n1,2,7\n2,3,1\n3,1,9\n",
        "from,to,via\n1,2,\n2,3,\n3,1,x\n",
        "via,from,to,w\n,1,2,3\n,2,3,3\n,3,1,3\n",
        "i,j,k\n1,2,100\n2,3,200\n3,1,100\n",
        "v1,v2,v3\n1,2,0.5\n2,3,1.5\n3,1,2\n",
        "1 2 7\n2 3 9\n1 3 9\n",
    ],
)
def test_weights_types_and_numbers_are_only_told(text, saved):
    assert attempt(saved(text)) == ([spelled(TRIANGLE)], [])


@pytest.mark.parametrize(
    ("text", "column"),
    [
        (f"from,to,via\n{OWN}", "via"),
        (f"from,to,apex\n{MESH}", "apex"),
        (f"i,j,k\n{OWN}", "k"),
        ("i,j,w,k\n1,2,9,4\n2,3,9,4\n3,1,9,4\n", "k"),
        ("node,n1,n2\n1,2,3\n2,1,3\n3,1,2\n", "node"),
        ("1 2 1\n2 3 1\n3 1 1\n", "3"),
        ("[(1, 2, 1), (2, 3, 1), (3, 1, 1)]", "3"),
    ],
)
def test_a_skipped_column_of_vertices_is_noted(text, column, saved):
    graphs, (note,) = attempt(saved(text))
    assert graphs == [spelled(TRIANGLE)]
    assert f"column {column} is skipped, but may hold vertices" in note


@pytest.mark.parametrize(
    ("text", "flags", "name"),
    [
        ("AB = 6\nBC = 7\nCA = 8\n", "", "AB"),
        ("AB,6\nBC,6\nCA,8\n", "", "AB"),
        ("T AB\nT BC\nC CA\n", "", "AB"),
        ('member,nodes\n1,"1,2"\n2,"2,3"\n3,"1,3"\n', "--columns 1,2", "1"),
        ("[('m1', 'ab'), ('m2', 'bc'), ('m3', 'ac')]", "", "m1"),
        ("{'left': ['a', 'b'], 'right': ['b', 'c']}", "", "left"),
        ("{'AB': ['x'], 'BC': ['y'], 'CA': ['x']}", "", "AB"),
        ("m1 a b\nm2 b c\nm3 a c\n", "--format adjlist", "m1"),
        ('{"nodes": ["o", "a", "b", "c"], "edges": [["o", "a"], ["o", "b"], ["o", "c"]]}', "", "a"),
    ],
)
def test_names_that_are_taken_for_vertices_are_noted(text, flags, name, saved):
    graphs, (note,) = attempt(saved(text), flags)
    assert name in graphs[0][0]
    assert re.search(rf"(such as|but) {name}\b.*names of edges", note)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("a b\na c\n", "a~b|a~c"),
        ("a b\nb c\nc d\n", "a~b|b~c|c~d"),
        ("p edge 4 3\ne 1 2\ne 1 3\ne 1 4\n", "1~2|1~3|1~4"),
        ("{0: [2, 3], 1: [2, 3], 2: []}", "0~2|0~3|1~2|1~3"),
    ],
)
def test_other_graphs_are_not(text, meant, saved):
    assert attempt(saved(text)) == ([spelled(meant)], [])
