"""GraphML, GML and node-link JSON."""

import json
import sys

import networkx as nx
import pytest

from lamanverify import InputError
from lamanverify.reading.formats import gml
from lamanverify.reading.formats.graphml import prepared
from support import DATA, run
from support.reading import attempt, of_pairs, read, spelled

WRITERS = {
    "GraphML": lambda graph: "\n".join(nx.generate_graphml(graph)),
    "GML": lambda graph: "\n".join(nx.generate_gml(graph)),
    "node-link JSON": lambda graph: json.dumps(nx.node_link_data(graph, edges="edges")),
    "JSON": lambda graph: json.dumps(nx.node_link_data(graph, edges="links"), indent=2),
}
each_writer = pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
BOMB = (
    '<?xml version="1.0"?><!DOCTYPE graphml [<!ENTITY a0 "ha">'
    + "".join(f'<!ENTITY a{k + 1} "{f"&a{k};" * 10}">' for k in range(10))
    + ']><graphml><graph><node id="&a10;"/></graph></graphml>'
)
NODES = '<node id="a"/><node id="b"/>'
GEPHI = (
    "graph\n[\n"
    + "".join(f"node\n[\n  id {id}\n]\n" for id in ("New York", "Pin #1", "Pin #2"))
    + "edge\n[\n  source New York\n  target Pin #2\n]\n]\n"
)


def graphml(body):
    return f'<graphml>\n<graph edgedefault="undirected">\n{body}</graph></graphml>'


@each_writer
def test_reads_what_networkx_writes(write):
    graph = nx.Graph([("Zürich", "a <b>", {"weight": 2.5}), ("a <b>", 7)])
    graph.add_node("alone", size=3)
    assert read(write(graph)) == of_pairs(graph.edges, graph)


@each_writer
def test_a_directed_graph_is_read_with_a_note(write):
    for graph in (nx.DiGraph([(0, 1), (2, 1)]), nx.path_graph(3).to_directed()):
        notes = []
        assert read(write(graph), notes) == spelled("0~1|1~2")
        assert "directions are ignored" in notes[0]
    with pytest.raises(InputError, match="--repeated"):
        read(write(nx.DiGraph([(0, 1), (1, 0), (1, 2)])))


@each_writer
def test_parallel_edges_follow_the_flag(write):
    text = write(nx.MultiGraph([(0, 1), (0, 1)]))
    assert read(text, repeated="keep") == spelled("0~1|0~1")
    assert read(text, repeated="merge") == spelled("0~1")


@each_writer
def test_loops_and_empty_graphs_are_refused(write):
    with pytest.raises(InputError, match="at 1 is a loop"):
        read(write(nx.Graph([(0, 1), (1, 1)])))
    with pytest.raises(InputError, match="no vertex"):
        read(write(nx.Graph()))


@each_writer
def test_the_verifier_reads_it_by_itself(write):
    certificate = DATA / "v1" / "good-too-few.json"
    done = run("lamanverify", certificate, "-", stdin=write(nx.path_graph(3)))
    assert done.stdout.startswith("VERIFIED: not Laman")


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        (graphml('<node id="a"/><node id="b"/><edge source="a" target="b"/>'), "a~b"),
        ('Creator "x"\nVersion 1\ngraph\n[\nnode [ id 4 ] node [ id 5 ]\n]', "4|5"),
        ('graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] ]', "1|2"),
        ('{"nodes": [{"name": "a"}, {}], "links": [{"source": 0, "target": 1, "w": NaN}]}', "0~1"),
        ('{"vertices": [0, 1, "a"], "edges": [[0, 1]]}', "0~1|a"),
        ('{"nodes": [{"id": [0, 1]}], "edges": []}', "(0, 1)"),
        ('graph [ node [ id 07 label "&#233;&amp;&x;" ] node [ id 8 label 1.50 ] ]', "é&&x;|1.5"),
        ('graph [ node [ id a ] node [ id "b\n c" ] edge [ source "a" target "b c" ] ]', "a~b c"),
        ('graph [ comment "a\n\n#b" node [ id 1 w 1e5 ] # 3" ]\n]', "1"),
        ("graph [ node [ id 1 isGroup 1 ] node [ id 2 ] node [ id 3 gid 2 ] ]", "2|3"),
        ('a 1 b [ c "graph [" ] d 2.5 graph [ node [ id 1 ] ]', "1"),
        (
            'Creator "Gephi" graph [\nnode [\nid Rio de Janeiro\n]\nnode [\nid 07\n] ]',
            "Rio de Janeiro|7",
        ),
        (GEPHI, "New York~Pin #2|Pin #1"),
        (graphml(f'{NODES}<edge xmlns="urn:x" source="a" target="b"/>'), "a|b"),
        (graphml('<node id="a"/><x:key xmlns:x="urn:x"><node id="b"/></x:key>'), "a"),
        (graphml('<node id="a"><y:Shape/></node><node xmlns="" id="b"/>'), "a|b"),
        ('<g:graphml xmlns:g="urn:g"><g:graph><g:node id="a"/></g:graph></g:graphml>', "a"),
        ('<!DOCTYPE graphml SYSTEM "x.dtd">' + graphml('<node id="a&amp;&#98;"/>'), "a&b"),
        ('{"data": {"nodes": ["a", "b"], "links": [["a", "b"]]}, "v": 1}', "a~b"),
        ('{"nodes": [3, 4.0], "edges": [[3.0, 4]]}', "3~4.0"),
        ('{"joints": [[0, 0], [1, 0], [5, 5]], "bars": [[0, 1.0]]}', "0~1|2"),
        ('{"vertices": [[0, 0], [0, 1]], "edges": [[[0, 0], [0, 1]]]}', "(0, 0)~(0, 1)"),
        ('{"joints": ["members"], "members": ["staff"]}', "joints~members|members~staff"),
        ('{"a": {"b": 2.5}, "b": {"a": 2.5}}', "a~b"),
        ('{"a": {"b": {"weight": 2}, "c": {}}}', "a~b|a~c"),
        (graphml('<edge source="a" target="b"/><node id="a"><port/></node><node id="b"/>'), "a~b"),
        (graphml('<node id="a"><data key="k"><node id="x"/></data></node>'), "a"),
        (
            graphml('<node id="g" yfiles.foldertype="group"><graph><node id="a"/></graph></node>'),
            "a",
        ),
    ],
)
def test_reads_other_programs_spellings(text, meant):
    assert read(text) == spelled(meant)


EDGE = '<edge id="e" source="a" target="b"/>'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BOMB, "entities"),
        ('\n<!DOCTYPE graphml SYSTEM "x.dtd">' + graphml("&more;"), "line 4.*not expanded"),
        ('<!DOCTYPE graphml SYSTEM "x.dtd">' + graphml('<node id="a&b;"/>'), "not expanded"),
        (graphml("<!--" + "x\n" * 70_000 + "--><node/>"), "line 70003.*no id"),
        (graphml("<!--" + "x" * 70_000), "line 3: not valid XML"),
        ('{"nodes": [3, 3.0], "edges": []}', "two nodes have the id 3"),
        ('{"joints": [[0, 0], [1, 0]], "members": [[1, 2]]}', "ends at 2"),
        ('{"a": {"x": 0, "y": 0}, "b": {"x": 1, "y": 0}}', "hold objects"),
        ('{"m1": {"from": "a", "to": "b"}, "m2": {"from": "b", "to": "c"}}', "hold objects"),
        ('{"a": {"x": {"y": 1}}}', "hold objects"),
        ('{"a": {"x": [1]}}', "hold objects"),
        ('{"graph": {"nodes": {"a": {}}, "edges": []}}', "one list"),
        (graphml(NODES + '<node id="a"/>'), "line 3.*two nodes"),
        (graphml("<node/>"), "no id"),
        (graphml('<node id="a"/>' + EDGE), "declare every end"),
        (graphml(NODES + EDGE + EDGE), "given twice"),
        (graphml(NODES + EDGE + EDGE.replace('"e"', '"f"')), "--repeated"),
        (graphml(f'<node id="g"><graph>{NODES}</graph></node>'), "nested graph"),
        (graphml(NODES + "<hyperedge/>"), "hyperedge"),
        (graphml("<a>" * 100), "limit of 64 levels"),
        (graphml("<node"), "line 3: not valid XML"),
        ('<?xml version="1.0"?><gexf/>', "gexf, not GraphML"),
        ("graph [ " + "a [ " * 10_000, "limit of 64 levels"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "not valid GML"),
        ("graph [ node [ id 1 ] node [ id 2 ] " + "edge [ source 1 target 2 ] " * 2 + "]", "twice"),
        ("graph [ node [ id 1 ]\nnode [ id 01 ] ]", "line 2.*id of its own"),
        ("graph [ node [ id 1 graph [ node [ id 2 ] ] ] ]", "not directly in the graph"),
        ("graph [ node [ id 1 ] ]\ngraph [ node [ id 2 ] ]", "line 2.*one `graph"),
        ('graph [ node [ id 1 label "a ] ]', "out of place"),
        ("graph [ node [ id 1 ]", "cut short"),
        ('{"nodes": [{"id": 1}, {"id": "1"}], "edges": []}', "both named 1"),
        ('{"nodes": [{"id": 1}, {}], "edges": []}', "node 1.*needs an id"),
        ('{"nodes": [{"id": 1}], "edges": [{"source": 1, "target": 2}]}', "edge 0.*no node's id"),
        ('{"nodes": [{"id": 1}], "edges": [{"from": 1}]}', "edge 0.*source"),
        ('{"nodes": [{"id": 1}], "edges": [], "links": []}', "one list"),
        ('{"name": "g", "bars": [[0, 1]]}', "one list"),
        (json.dumps({"nodes": ["x" * 1001], "edges": []}), "limit of 1,000 characters"),
    ],
    ids=lambda value: value[-24:],
)
def test_refuses(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_an_edge_list_loads_neither_networkx_nor_the_rarer_readers():
    done = run("lamancert", "check", "-", stdin="0 1\n", env={"PYTHONPROFILEIMPORTTIME": "1"})
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "lamanverify.reading.tables" in loaded
    rare = {"networkx", "lamanverify.reading.formats.matrix", "lamanverify.reading.formats.integer"}
    rare |= {
        f"lamanverify.reading.formats.{name}" for name in ("graph6", "sparse6", "listg", "adjlist")
    }
    assert loaded.isdisjoint(rare)


def test_a_group_with_an_edge_stays_a_vertex():
    notes = []
    text = "graph [ node [ id 1 isGroup 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]"
    assert read(text, notes) == spelled("1~2")
    assert "is read as a vertex: 1" in notes[0]


def test_gml_ids_of_one_hash_are_kept_as_text():
    """Python salts the hash of text, and gives these integers one hash."""
    ids = [k * sys.hash_info.modulus for k in range(1, 200)]
    nodes = gml.parse("graph [" + "".join(f" node [ id {k} ]" for k in ids) + "]", "")
    keys = [node.values["id"] for node in nodes.blocks["graph"][0].blocks["node"]]
    assert len(set(map(hash, ids))) == 1
    assert len(set(map(hash, keys))) == len(ids)


@pytest.mark.parametrize(
    ("label", "declared", "used"),
    [
        ("Łódź", "ISO-8859-2", "iso-8859-2"),
        ("東京", "Shift_JIS", "shift_jis"),
        ("Москва", "windows-1251", "cp1251"),
        ("Łódź", "UTF-16", "utf-16"),
        ("Łódź", "UTF-16", "utf-8"),
        ("Łódź", "unicode_escape", "utf-8"),
        ("Łódź", "unheard-of", "utf-8"),
    ],
)
def test_xml_is_decoded_as_it_declares_if_it_can_be(label, declared, used):
    notes = []
    text = f"<?xml version='1.0' encoding='{declared}'?>" + graphml(f'<node id="{label}"/>')
    assert (read(text.encode(used), notes), notes) == (spelled(label), [])


def test_an_edge_of_another_namespace_gets_a_note():
    notes = []
    assert read(graphml(f'{NODES}\n<x:edge source="a" target="b"/>'), notes) == spelled("a|b")
    assert "line 4: a node or an edge of another namespace" in notes[0]


def test_a_long_comment_never_reaches_the_parser():
    """It would start the comment afresh with each megabyte. The same marks in CDATA stay."""
    data = f"<![CDATA[<!--{'y' * 100_000}]]><node/>"
    text = prepared(f"<a><!--{'x' * 100_000}--><?p {'x' * 100_000}?>{data}<!-- z --></a>")
    assert text.endswith(f"<a><!----><!---->{data}<!-- z --></a>")


def test_the_extension_names_gml_whose_first_keys_are_long(tmp_path):
    (tmp_path / "g.gml").write_text('Comment "x"\n' * 5000 + "graph [ node [ id 1 ] ]")
    assert attempt(tmp_path / "g.gml").graphs == [spelled("1")]
