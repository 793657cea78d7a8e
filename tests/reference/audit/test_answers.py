"""How a rank, sets and pairs are read from a command or a function, and held against the truth."""

import os

import networkx as nx
import numpy as np
import pytest

from lamancert.audit import worker
from lamancert.audit.case import Case
from lamancert.audit.child import Child
from lamancert.audit.executable import Executable
from lamancert.audit.failure import Failure
from lamancert.audit.mistakes import as_set, mistake
from lamancert.audit.printed import printed_answer
from lamancert.audit.questions import QUESTIONS
from lamancert.errors import SelfCheckError

SETS, PAIRS = [[0, 1, 2], [2, 3]], [[0, 1], [1, 2]]


@pytest.mark.parametrize(
    ("question", "text", "answer"),
    [
        ("rank", "reading 7 edges\n 5\r\n\n", 5),
        ("rank", "0", 0),
        ("rank", "-1", -1),
        ("rank", "Rank: 5", 5),
        ("rank", "rank = 5", 5),
        ("rank", '{\n "rank": 5,\n "rigid": true\n}', 5),
        ("rigid", '{"rank": 5, "rigid": false}', False),
        ("rigid", "True", True),
        ("components", "0 1 2\r\n\n# a bar\n2\t3\n", SETS),
        ("components", "0,1,2\n2, 3", SETS),
        ("components", "{0, 1, 2}\n{2, 3}", SETS),
        ("components", "[0 1 2]\n[ 2 3 ]", SETS),
        ("components", "[\n [0, 1, 2],\n [2, 3]\n]", SETS),
        ("components", "[{'0', '1', '2'}, {'2', '3'}]", SETS),
        ("components", "{frozenset({0, 1, 2}), frozenset({2, 3})}", SETS),
        ("components", "{{0, 1, 2}, {2, 3}}", SETS),
        ("components", '{"components": [["0", "1", "2"], [2, 3]]}', SETS),
        ("components", "[0, 1, 2]", SETS[:1]),
        ("components", "[(0,)]", [[0]]),
        ("components", "0", [[0]]),
        *(("components", empty, []) for empty in ["", "\n", "[]", "{}", "set()", "# none"]),
        ("stressed", "0 1\n1 2", PAIRS),
        ("stressed", "0-1\n1-2", PAIRS),
        ("stressed", "{(0, 1), (1, 2)}", PAIRS),
        ("stressed", '{"stressed_edges": [[0, 1], [1, 2]], "bridges": [[2, 3]]}', PAIRS),
    ],
)
def test_what_a_command_may_print(question, text, answer):
    found = printed_answer(QUESTIONS[question], text)
    assert (found, type(found)) == (answer, type(answer))


@pytest.mark.parametrize(
    ("question", "text"),
    [
        *(("rank", text) for text in ["", "5 7", "5.5", "dof 5", "yes", "5\ndone", "9" * 5000]),
        ("rank", '{"rank": true}'),
        ("rank", '{"degrees_of_freedom": 0}'),
        ("rigid", '{"rigid": 1}'),
        ("laman", '{"Laman": true}'),
        ("components", "found 2 components\n0 1 2\n2 3"),
        ("components", "0: 0 1 2"),
        ("components", "0-2"),
        ("components", "0,,1"),
        ("components", "{0, 1, 2} {2, 3}"),
        ("components", "[[0, 1, 2], [2, 3]"),
        ("components", "[[[0, 1], [1, 2]]]"),
        ("components", "[[true, 1]]"),
        ("components", "[[0.5, 1]]"),
        ("components", '{"components": 2}'),
        pytest.param("components", "[" * 100_000, id="deep"),
        ("stressed", "2\n0 1\n1 2"),
        ("stressed", "0 1 1 2"),
        ("stressed", "[[0, 1, 2]]"),
    ],
)
def test_what_would_take_a_guess_is_no_answer(question, text):
    assert printed_answer(QUESTIONS[question], text).kind == "no-answer"


@pytest.mark.parametrize(
    ("question", "script", "fault"),
    [
        ("rank", "echo 0; exit 1", ("crash", "exit status 1")),
        ("components", "exit 1", ("crash", "exit status 1")),
        (
            "components",
            "yes 0 1 | head -c 2000000",
            ("no-answer", "far longer than any answer for the graph"),
        ),
    ],
)
def test_a_broken_run_is_no_answer(question, script, fault):
    run = Executable(
        Child(), ["sh", "-c", script], "word", "edgelist", os.getcwd(), QUESTIONS[question]
    )
    assert run.ask(Case.of(2, [(0, 1)]), 200).fault == fault


@pytest.mark.parametrize(
    ("form", "result", "answer"),
    [
        ("integer", np.int64(5), 5),
        ("sets", ({0, 1, 2}, np.array([2, 3])), SETS),
        ("sets", [nx.complete_graph(3), range(2, 4)], SETS),
        ("sets", {"a": [0, 1, 2], "b": [2, 3]}.values(), SETS),
        ("pairs", nx.path_graph(3).edges, PAIRS),
        ("pairs", np.array(PAIRS), PAIRS),
        ("pairs", set(), []),
    ],
)
def test_what_a_function_may_return(form, result, answer):
    assert worker.call(lambda graph: result, None, form) == {"answer": answer}


@pytest.mark.parametrize(
    ("form", "result"),
    [
        *(("integer", result) for result in [True, np.True_, 5.0, "5", None, 10**30]),
        *(("sets", result) for result in [None, 2, "", [0, 1], ["01"], [[True]], [[(0, 1)]]]),
        ("pairs", {(0, 1): False}),
        ("pairs", [(0, 1, 2)]),
    ],
)
def test_a_result_of_another_type_is_no_answer(form, result):
    assert worker.call(lambda graph: result, None, form)["failure"][0] == "no-answer"


def test_a_generator_that_raises_has_crashed():
    reply = worker.call(lambda graph: (len(v) for v in [0]), None, "sets")
    assert reply["failure"][:2] == ["crash", "raised TypeError"]


# K4 on 0..3, the bar 3-4, and the isolated vertices 5 and 6.
GRAPH = Case.of(7, [*nx.complete_graph(4).edges, (4, 3)]).labelled()
K4 = [list(edge) for edge in nx.complete_graph(4).edges]


@pytest.mark.parametrize(
    ("question", "answer", "cause"),
    [
        ("components", [[4, 3], [3, 1, 2, 0]], None),
        ("components", [[6], [0, 1, 2, 3], [5], [3, 4]], None),
        ("components", [[0, 1, 2, 3], [3, 4], [4]], "listed only part of a component"),
        ("components", [[0, 1, 2, 3], [3, 4], [0, 1]], "listed only part of a component"),
        ("components", [[0, 1, 2, 3], [3, 4], [5, 6]], "listed a set that is not rigid"),
        ("components", [[0, 1, 2, 3], [3, 4], [4, 3]], "listed a component more than once"),
        ("components", [[0, 1, 2, 3], [3, 4], []], "listed an empty set"),
        ("components", [[0, 1, 2, 3], [3, 4], [7]], "named a vertex that the graph lacks"),
        ("components", [[0, 1, 2, 3], [5]], "left out a component"),
        ("stressed", [edge[::-1] for edge in reversed(K4)], None),
        ("stressed", K4[1:], "left out a stressed edge"),
        ("stressed", [*K4, [3, 4]], "called a bridge stressed"),
        ("stressed", [*K4, [0, 4]], "listed a pair that is no edge"),
        ("stressed", [*K4, [0, 0]], "listed a pair that is no edge"),
        ("stressed", [*K4, [0, -1]], "named a vertex that the graph lacks"),
    ],
)
def test_each_mistake_has_its_cause(question, answer, cause):
    failure = mistake(QUESTIONS[question], GRAPH, answer, QUESTIONS[question].solve(GRAPH).answer)
    assert (failure and failure[:2]) == (cause and Failure("wrong-answer", cause)[:2])


def test_no_program_is_blamed_for_a_set_that_is_rigid():
    with pytest.raises(SelfCheckError, match="none of our components"):
        mistake(QUESTIONS["components"], GRAPH, [[0, 1, 2, 3]], [[0, 1, 2], [3, 4]])


def test_a_long_set_is_cut_short():
    assert as_set(range(3000)).endswith(", 18, 19 and 2980 more}")
