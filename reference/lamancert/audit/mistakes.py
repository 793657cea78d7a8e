"""How an answer differs from the truth. The order of sets, pairs and labels never matters."""

from collections import Counter
from collections.abc import Iterable

from lamancert.answers.rigidity import rigidity_of
from lamancert.answers.user_graph import UserGraph
from lamancert.audit.case import Case
from lamancert.audit.failure import Failure
from lamancert.audit.questions import Answer, Question, Sets, in_order
from lamancert.errors import SelfCheckError
from lamanverify.console import counted

LISTED = 20
STRANGER = "named a vertex that the graph lacks"


def mistake(question: Question, graph: UserGraph, answer: Answer, truth: Answer) -> Failure | None:
    """Return what is wrong with an answer, if anything is."""
    if isinstance(answer, list) and isinstance(truth, list):
        if in_order(answer) == truth:
            return None
        if strangers := {v for listed in answer for v in listed}.difference(graph.objects):
            first, last = graph.objects[0], graph.objects[-1]
            return wrong(STRANGER, f"it named {min(strangers)}; the vertices are {first}..{last}")
        compare = among_components if question.form == "sets" else among_stressed_edges
        return compare(graph, answer, truth)
    assert isinstance(answer, int) and isinstance(truth, int)
    if answer == truth:
        return None
    if question.form == "boolean":
        return wrong(f"answered {question.verdict(bool(answer))}")
    side = "high" if answer > truth else "low"
    return wrong(f"answered too {side} a rank", f"it answered {answer}")


def on_one_vertex(question: Question, failure: Failure) -> Failure:
    """Name the convention, in a failure that may only be a different one."""
    if failure.kind not in ("wrong-answer", "invalid-certificate"):
        return failure
    if question.form in ("sets", "pairs"):
        return failure
    convention = "has rank 0" if question.form == "integer" else f"is {question.words}"
    cause = f"{failure.cause} on a single vertex, which by our convention {convention}"
    return failure._replace(cause=cause)


def wrong(cause: str, detail: str = "") -> Failure:
    """Return a wrong answer."""
    return Failure("wrong-answer", cause, detail)


def among_components(graph: UserGraph, answer: Sets, truth: Sets) -> Failure | None:
    """Compare rigid components. An isolated vertex may be listed as one, or not."""
    listed, true = Counter(map(frozenset, answer)), set(map(frozenset, truth))
    holding: dict[int, list[frozenset[int]]] = {}
    for component in true:
        for v in component:
            holding.setdefault(v, []).append(component)
    for vertices in sorted(listed.keys() - true, key=lambda other: (-len(other), sorted(other))):
        if not vertices:
            return wrong("listed an empty set")
        for component in holding.get(min(vertices), []):
            if vertices < component:
                detail = f"{as_set(vertices)} lies in the rigid set {as_set(component)}"
                return wrong("listed only part of a component", detail)
        if len(vertices) > 1:
            motions = counted(freedom(graph, vertices), "degree")
            detail = f"{as_set(vertices)} has {motions} of freedom"
            return wrong("listed a set that is not rigid", detail)
    if missing := true - listed.keys():
        return wrong("left out a component", f"{as_set(min(map(sorted, missing)))} is missing")
    if repeated := [sorted(vertices) for vertices, times in listed.items() if times > 1]:
        return wrong("listed a component more than once", f"{as_set(min(repeated))} is repeated")
    return None


def freedom(graph: UserGraph, vertices: frozenset[int]) -> int:
    """Prove that a set is not rigid. The graph's certificate shows only that its components are."""
    inside = graph.bare().induced([i for i, v in enumerate(graph.objects) if v in vertices])
    found = rigidity_of(Case.of(inside.n, inside.edges()).labelled())
    if found.rigid:
        raise SelfCheckError(f"the rigid set {as_set(vertices)} is in none of our components")
    return found.degrees_of_freedom


def among_stressed_edges(graph: UserGraph, answer: Sets, truth: Sets) -> Failure | None:
    """Compare stressed edges. One may be listed again, as it is from each of its ends."""
    listed, true = ({(min(pair), max(pair)) for pair in pairs} for pairs in (answer, truth))
    edges = {frozenset((graph.objects[u], graph.objects[v])) for u, v in graph.bare().edges()}
    for cause, pairs in [
        ("listed a pair that is no edge", {p for p in listed if frozenset(p) not in edges}),
        ("called a bridge stressed", listed - true),
        ("left out a stressed edge", true - listed),
    ]:
        if pairs:
            return wrong(cause, f"{counted(len(pairs), 'pair')}: {as_pairs(sorted(pairs))}")
    return None


def as_set(vertices: Iterable[int]) -> str:
    """Write a set, cut short if it is long."""
    return "{" + some(map(str, sorted(vertices)), ", ") + "}"


def as_pairs(pairs: Iterable[Iterable[int]]) -> str:
    """Write edges, cut short if there are many."""
    return some((f"{u}-{v}" for u, v in pairs), " ")


def some(items: Iterable[str], separator: str) -> str:
    """Join the first few items, and count the rest."""
    words = list(items)
    rest = f" and {len(words) - LISTED} more" if len(words) > LISTED else ""
    return separator.join(words[:LISTED]) + rest
