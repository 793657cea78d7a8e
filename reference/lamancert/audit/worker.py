"""The script that calls an audited function: worker.py MODULE FUNCTION FORM GRAPH_FILE.

Each line on standard input asks for a call on the graph now in the file. Each reply is a line of
JSON that ends in a zero byte. It imports nothing of ours, so that it starts again quickly.
"""

import json
import operator
import os
import reprlib
import sys
import traceback
from collections.abc import Callable
from functools import partial, reduce
from importlib import import_module
from typing import Any

Reply = dict[str, Any]


def main(module: str, name: str, form: str, path: str) -> None:
    """Load the function, and serve calls until the audit ends."""
    # What the function reads and prints must not mix with our own messages.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr

    def send(reply: Reply) -> None:
        replies.write(b"\n" + json.dumps(reply).encode() + b"\0")
        replies.flush()

    here = os.path.dirname(os.path.realpath(__file__))
    sys.path[:] = [folder for folder in sys.path if os.path.realpath(folder) != here]
    import networkx

    try:
        function = load(module, name)
    except BaseException as error:
        send({"problem": f"{type(error).__name__}: {str(error)[:300]}"})
        return
    send({})
    for _ in requests:
        with open(path, encoding="ascii") as file:
            n, edges = json.load(file)
        graph: Any = networkx.Graph()
        graph.add_edges_from(edges)
        graph.add_nodes_from(range(n))
        reply = call(function, graph, form)
        same = len(graph) == n and graph.size() == len(edges)
        send({**reply, "changed": not (same and all(graph.has_edge(*edge) for edge in edges))})


def load(module: str, name: str) -> Any:
    """Import from the current folder first. A module may also be given as the path of its file."""
    sys.argv[:] = [module]
    sys.path.insert(0, os.getcwd())
    if module.endswith(".py") and os.path.isfile(module):
        folder, module = os.path.split(os.path.abspath(module.removesuffix(".py")))
        sys.path.insert(0, folder)
    function: Any = reduce(getattr, name.split("."), import_module(module))
    if not callable(function):
        raise TypeError(f"{name} is not a function")
    return function


def call(function: Any, graph: Any, form: str) -> Reply:
    """Return what the function makes of a graph."""
    try:
        return FORMS[form](function(graph))  # a generator runs, and may raise, as it is read
    except SystemExit as error:
        return {"failure": ["crash", "called sys.exit", f"with {reprlib.repr(error.code)}"]}
    except BaseException as error:
        frame, line = list(traceback.walk_tb(error.__traceback__))[-1]
        place = f"{os.path.basename(frame.f_code.co_filename)}, line {line}"
        detail = f"{str(error)[:300]} ({place}, in {frame.f_code.co_name})".lstrip()
        return {"failure": ["crash", f"raised {type(error).__name__}", detail]}


def as_boolean(result: Any) -> Reply:
    """Take a boolean. None or a tuple has a truth value only by accident."""
    return {"answer": bool(result)} if is_boolean(result) else no_answer(result, "True or False")


def is_boolean(value: Any) -> bool:
    """Is this one of Python's booleans, or of numpy's?"""
    return isinstance(value, bool) or (getattr(value, "dtype", None) == "bool" and not value.shape)


def as_integer(result: Any) -> Reply:
    """Take an integer of any library."""
    number = integer(result)
    return no_answer(result, "an integer") if number is None else {"answer": number}


def as_sets(result: Any, size: int | None = None) -> Reply:
    """Take any collection of collections of vertices, each of the given size if there is one."""
    wanted = f"{'pairs' if size else 'sets'} of vertices"
    if (rows := members(result)) is None:
        return no_answer(result, wanted)
    sets = []
    for row in rows:
        found = members(row)
        vertices = list(map(integer, found or []))
        if found is None or None in vertices or size not in (None, len(found)):
            cause = f"returned something other than {wanted}"
            return {"failure": ["no-answer", cause, f"one item is {reprlib.repr(row)}"]}
        sets.append(vertices)
    return {"answer": sets}


def integer(value: Any) -> int | None:
    """Return the value as an int that is short enough to print. A bool is none."""
    try:
        number = operator.index(value)
    except TypeError:
        return None
    return None if is_boolean(value) or abs(number) >= 10**18 else number


def members(value: Any) -> list[Any] | None:
    """Return the items of a collection. A dict is none: its keys or its values may be meant."""
    try:
        items = iter(value)
    except TypeError:
        return None
    return None if isinstance(value, str | bytes | dict) else list(items)


def as_certificate(result: Any) -> Reply:
    """Take JSON text, a dict, or an object with `to_dict`."""
    if hasattr(result, "to_dict"):
        result = result.to_dict()
    if not isinstance(result, str | dict):
        return no_answer(result, "a certificate")
    try:
        text = result if isinstance(result, str) else json.dumps(result)
        text.encode()
    except (TypeError, ValueError) as error:
        return {"failure": ["invalid-certificate", "malformed", str(error)[:300]]}
    return {"certificate": text}


def no_answer(result: Any, wanted: str) -> Reply:
    """Report a result of the wrong type."""
    cause = f"returned {type(result).__name__}, not {wanted}"
    return {"failure": ["no-answer", cause, reprlib.repr(result)]}


FORMS: dict[str, Callable[[Any], Reply]] = {
    "boolean": as_boolean,
    "integer": as_integer,
    "sets": as_sets,
    "pairs": partial(as_sets, size=2),
    "certificate": as_certificate,
}

if __name__ == "__main__":
    main(*sys.argv[1:])
