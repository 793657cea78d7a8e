"""docs/structure-certificates.md read word for word, with none of the verifier.

A question here is as in the conformance vectors: `pins`, `rollers`, `toward`, `joints`, `anchors`.
"""

from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from evidence.properties import naive
from lamancert import definitions as words


class Posed(NamedTuple):
    """A question in the numbering of a certificate."""

    labels: list
    edges: list
    held: list
    anchors: list
    points: list
    toward: list

    @property
    def n(self):
        return len(self.labels)


def scaled(numbers):
    numbers = [Fraction(x) for x in numbers]
    scale = lcm(*(x.denominator for x in numbers))
    common = gcd(*(int(x * scale) for x in numbers)) or 1
    return [int(x * scale) // common for x in numbers]


def posed(labels, edges, question):
    pins, rollers = question.get("pins", []), question.get("rollers", [])
    xy = scaled(x for v in labels for x in question["joints"][v]) if "joints" in question else []
    return Posed(
        labels,
        [(labels.index(u), labels.index(v)) for u, v in edges],
        [2 if v in pins else int(v in rollers) for v in labels],
        [labels.index(v) for v in question.get("anchors", [])],
        words.pairs(xy),
        [scaled(question.get("toward", {}).get(v, (0, 1))) for v in labels],
    )


def suits(kind, question):
    given = {key for key in ("joints", "pins", "rollers", "anchors") if question.get(key)}
    if kind == "placed":
        return "joints" in given and "anchors" not in given
    if kind == "located":
        return given == {"anchors"} and len(question["anchors"]) >= 3
    return bool(given) and given <= {"pins", "rollers"} if kind in STEPS else not given


def reading(certificate, labels, edges, question):
    """Return the first rule that fails or None, and then the words and the facts that follow."""
    listed = [str(label) for label in certificate["vertices"]]
    if sorted(listed) != sorted(labels):
        return "graph", (), {}
    steps, conclusion = STEPS[certificate["kind"]]
    asked = posed(listed, edges, question)
    rule = next((rule for rule, holds in steps(certificate, asked) if not holds), None)
    if rule is not None:
        return rule, (), {}
    proves, facts = conclusion(certificate, asked)
    for key in "moving", "located":
        if facts.get(key) is not None:
            facts[key] = sorted(listed[v] for v in facts[key])
    if bars := facts.get("stressed_edges"):
        facts["stressed_edges"] = sorted(sorted([listed[u], listed[v]]) for u, v in bars)
    return (None, proves, facts) if proves else ("expect", (), {})


def word(name, is_true):
    return name if is_true else f"not-{name}"


# Each `steps_of_` yields a rule and whether a part of it holds, given that the parts before it do.


def grounded(asked):
    """Return the number of vertices of the grounded graph, and its edges."""
    n = asked.n
    reactions = [v for v in range(n) for _ in range(asked.held[v])]
    ground = [(g, end) for g, v in enumerate(reactions, n + 2) for end in (n, n + 1, v)]
    return n + 2 + len(reactions), [(n, n + 1), *ground, *asked.edges]


def steps_of_supported(certificate, asked):
    size, edges = grounded(asked)
    ends, moving = words.joined(edges), certificate["moving"]
    yield "rank", naive.proves_rank(certificate, size, ends)
    if certificate["kind"] == "supported-stress":
        yield from naive.steps_of_stress(certificate, size, ends)
    yield "moving", all(0 <= v < asked.n for v in moving)
    yield "moving", sorted(moving + certificate["cover"][0]) == list(range(size))
    basis = [entry[:2] for entry in certificate["basis"]]
    yield "moving", all(u in moving for u, v in basis if v in moving)
    for turn, joint in enumerate(moving):
        heads = [v for u, v in basis if u == joint]
        yield "moving", len(heads) <= 2 and sum(v not in moving[:turn] for v in heads) <= 1


def conclusion_of_supported(certificate, asked):
    n, reactions = asked.n, sum(asked.held)
    rank = certificate["rank"] - (2 * reactions + 1)
    freedom, spare = 2 * n - rank, len(asked.edges) + reactions - rank
    proves = [word("laman", freedom == spare == 0), word("rigid", freedom == 0)]
    if "regions" in certificate:
        no_bridge = words.cover_sum(certificate["regions"]) == certificate["rank"]
        proves.append(word("redundantly-rigid", freedom == 0 and no_bridge))
    facts = {"degrees_of_freedom": freedom, "redundancies": spare, "moving": certificate["moving"]}
    return tuple(proves), facts


def matrix_of(bars, asked):
    held, toward, points = list(asked.held), list(asked.toward), asked.points
    if not any(held):
        (x0, y0), (x1, y1) = points[:2]
        held[:2], toward[1] = (2, 1), (y0 - y1, x1 - x0)
    rows = [{v: d} for v in range(asked.n) for d in ([], [toward[v]], [(1, 0), (0, 1)])[held[v]]]
    for u, v in bars:
        dx, dy = (p - q for p, q in zip(points[u], points[v]))
        rows.append({u: (dx, dy), v: (-dx, -dy)})
    return [[x for v in range(asked.n) for x in row.get(v, (0, 0))] for row in rows]


def rises(table, bound):
    return all(row == sorted(set(row)) and all(0 <= x < bound for x in row) for row in table)


def follows_the_plan(certificate, matrix):
    modulus, order, solved = certificate["modulus"], certificate["order"], []
    for k, (pattern, inverse) in enumerate(zip(certificate["pattern"], certificate["inverses"])):
        row = [matrix[k][unknown] % modulus for unknown in order]
        terms = [row]
        for j in range(k):
            terms.append([row[j] * x % modulus for x in solved[j]])
            row = [(a + b) % modulus for a, b in zip(row, terms[-1])]
        if any(x and j not in pattern for term in terms for j, x in enumerate(term)):
            return False
        if k not in pattern or (row[k] * inverse + 1) % modulus:
            return False
        solved.append([x * inverse * (j > k) for j, x in enumerate(row)])
    return True


def has_values(table, values):
    return len(values) == len(words.joined(table)) and 0 not in values


def filled(table, values):
    """Return each row as a dict from its entries to their values."""
    rest = iter(values)
    return [{entry: next(rest) for entry in row} for row in table]


def steps_of_placed(certificate, asked):
    unknowns, bars = 2 * asked.n, certificate["bars"]
    yield "bars", words.undirected(bars) == words.undirected(asked.edges)
    yield "bars", any(asked.held) or asked.points[0] != asked.points[1]
    matrix = matrix_of(bars, asked)

    order, pattern = certificate["order"], certificate["pattern"]
    yield "pivot", certificate["modulus"] >= 2
    yield "pivot", len(matrix) >= len(order) == len(certificate["inverses"]) == len(pattern)
    yield "pivot", rises([sorted(order)], unknowns) and rises(pattern, len(order))
    yield "pivot", follows_the_plan(certificate, matrix)

    flexes, movers, speeds = (certificate[key] for key in ("flexes", "movers", "speeds"))
    yield "flex", len(movers) == unknowns and rises(movers, flexes) and has_values(movers, speeds)
    yield "flex", len({row[-1] for row in movers if row}) == flexes
    for flex in range(flexes):
        velocity = [row.get(flex, 0) for row in filled(movers, speeds)]
        yield "flex", all(sum(a * b for a, b in zip(row, velocity)) == 0 for row in matrix)

    stresses, forces = certificate["stresses"], certificate["forces"]
    yield "self-stress", rises(stresses, len(matrix)) and has_values(stresses, forces)
    yield "self-stress", len({row[-1] for row in stresses if row}) == len(stresses)
    for stress in filled(stresses, forces):
        totals = (sum(f * matrix[r][j] for r, f in stress.items()) for j in range(unknowns))
        yield "self-stress", not any(totals)


def conclusion_of_placed(certificate, asked):
    unknowns, rows = 2 * asked.n, len(asked.edges) + (sum(asked.held) or 3)
    least = len(certificate["order"])
    most = min(unknowns - certificate["flexes"], rows - len(certificate["stresses"]))
    is_settled = least == unknowns or most < unknowns
    proves = (word("infinitesimally-rigid", least == unknowns),) if is_settled else ()
    facts = dict.fromkeys(["flexes", "stresses", "moving", "stressed_edges"])
    if least == most:
        facts |= {"flexes": unknowns - least, "stresses": rows - least}
    if least + certificate["flexes"] == unknowns and (any(asked.held) or least == unknowns):
        facts["moving"] = {c // 2 for c, flexes in enumerate(certificate["movers"]) if flexes}
    if least + len(certificate["stresses"]) == rows:
        loaded, bars = words.joined(certificate["stresses"]), certificate["bars"]
        facts["stressed_edges"] = [
            bar for r, bar in enumerate(bars, rows - len(bars)) if r in loaded
        ]
    return proves, facts


def anchored(asked):
    return [(u, v) for v in range(len(asked.anchors)) for u in range(min(v, 3))] + asked.edges


def steps_of_located(certificate, asked):
    n, anchors = asked.n, len(asked.anchors)
    located, gates, fans = (certificate[key] for key in ("located", "gates", "fans"))
    region = located + len(gates)
    yield "located", sorted(asked.anchors) == list(range(anchors))
    yield "located", anchors <= located <= region <= n
    yield "rank", naive.proves_rank(certificate, n, words.joined(anchored(asked)))
    yield "located", all(max(s) < region for s in certificate["cover"] if {0, 1, 2} <= set(s))

    inner = words.within(anchored(asked), range(region))
    yield "gate", all(0 <= gate < located for gate in words.joined(gates))
    for u, v in map(sorted, inner):
        if v >= located:
            pair = gates[v - located]
            yield "gate", u in pair if u < located else gates[u - located] == pair
    if located > anchors:
        ends, circuits, arcs = words.joined(inner), certificate["circuits"], certificate["arcs"]
        yield "circuit", naive.has_circuits(certificate, region, ends)
        yield "globally-rigid", words.span_the_graph(region, circuits, arcs)
        yield "fan", len(fans) == 3 * located
        for v in range(located):
            yield "fan", words.is_fan(region, ends, v, fans[3 * v : 3 * v + 3])


def conclusion_of_located(certificate, asked):
    located = certificate["located"]
    return (word("all-located", located == asked.n),), {"located": range(located)}


STEPS = {
    "supported": (steps_of_supported, conclusion_of_supported),
    "supported-stress": (steps_of_supported, conclusion_of_supported),
    "placed": (steps_of_placed, conclusion_of_placed),
    "located": (steps_of_located, conclusion_of_located),
}
