"""Forged certificates of structures, and right ones that are shown for another question.

A blind change mostly fails the first check that it meets. So the forgers of each kind tell a lie
that is well made in its other parts, and most forgeries are then mended for the changed question.
"""

import json
from collections import Counter
from copy import deepcopy
from itertools import combinations
from math import gcd
from random import Random

import networkx as nx
import pytest
from hypothesis import settings

from evidence.properties import naive, naive_structures
from evidence.properties.forgery import Case, drop_or_double, index, swap
from evidence.properties.structure_cases import KINDS, question_for, structure
from evidence.properties.test_forged_stress import braced, mend_the_circuits
from lamancert import definitions as words
from support.structures import answered, assert_true, in_order, statics, verified

TRIES = 10


class Forgery:
    """A certificate, and the structure that it is shown for."""

    def __init__(self, kind, labels, edges, question):
        self.kind, self.labels, self.edges, self.question = kind, labels, edges, question
        self.fields = self.right_fields()

    def right_fields(self):
        found = answered(self.kind, self.labels, self.edges, self.question)
        return json.loads(found.certificate.to_json())

    def posed(self):
        return naive_structures.posed(self.fields["vertices"], self.edges, self.question)

    def derived(self):
        """Return the size and the edges of the grounded or the anchored graph."""
        if self.kind == "located":
            return len(self.labels), naive_structures.anchored(self.posed())
        return naive_structures.grounded(self.posed())

    def may_join(self, u, v):
        joints = self.question.get("joints")
        return not joints or joints[u] != joints[v]


# Forgers for any kind


def change_the_graph(case, rng):
    if len(case.edges) > 1 and rng.random() < 0.6:
        drop_or_double(case.edges, rng)
    elif pairs := [pair for pair in combinations(case.labels, 2) if case.may_join(*pair)]:
        case.edges.append(rng.choice(pairs))


def change_the_question(case, rng):
    """Ask anew, or move one joint, or let two labels change roles."""
    other, choice = question_for(case.kind, rng, case.labels, case.edges), rng.random()
    u, v = rng.choice(case.labels), rng.choice(case.labels)
    if choice < 0.2:
        case.question = other
    elif "joints" not in other:
        roles = {u: v, v: u}
        case.question = {key: [roles.get(w, w) for w in x] for key, x in case.question.items()}
    elif choice < 0.5:
        case.question = other | {"joints": case.question["joints"]}
    elif other["joints"][v] not in case.question["joints"].values():
        case.question["joints"][v] = other["joints"][v]


def borrow(case, rng):
    """Take some fields from the certificate that is right for the question as it now stands."""
    share = rng.choice([0.5, 0.9])
    case.fields |= {key: x for key, x in case.right_fields().items() if rng.random() < share}


def change_the_list(case, rng):
    rng.choice([swap, swap, drop_or_double])(case.fields["vertices"], rng)


def change_a_field(case, rng):
    name = rng.choice([key for key, x in case.fields.items() if type(x) is list and x])
    row = case.fields[name]
    if name == "vertices":
        return change_the_list(case, rng)
    has_fixed_width = name in ("basis", "braces", "circuit_edges", "bars", "gates")
    if type(row[0]) is list and rng.random() < 0.7:
        row = rng.choice(row)
        if has_fixed_width:
            return change_a_number(row, rng)
    changes = [swap, drop_or_double] + [change_a_number] * 3 * all(type(x) is not list for x in row)
    return rng.choice(changes)(row, rng)


def change_a_number(row, rng):
    if row:
        i = rng.randrange(len(row))
        row[i] = rng.choice([(row[i] or 0) - 1, (row[i] or 0) + 1, index(len(row) + 2, rng)])


def change_a_count(case, rng):
    name = rng.choice([k for k in ("rank", "modulus", "flexes", "located") if k in case.fields])
    case.fields[name] += rng.choice([-1, 1]) * rng.choice([1, 1, 1, 2**32, 2**63 + 99])


# Supports


def call_fixed_joints_moving(case, rng):
    """Cover the edges of some fixed joints one by one, and search for an order that hides it."""
    cover, moving, n = case.fields["cover"], case.fields["moving"], len(case.labels)
    fixed = [v for v in cover[0] if v < n] if cover else []
    for v in rng.sample(fixed, min(len(fixed), rng.choice([1, 1, 2, 3, n]))):
        cover[0].remove(v)
        cover += map(list, {edge for edge in case.derived()[1] if {*edge} - {*cover[0]} == {v}})
        moving.insert(rng.randint(0, len(moving)), v)
    choose_owners(case, rng)


def call_a_moving_joint_fixed(case, rng):
    cover, moving = case.fields["cover"], case.fields["moving"]
    if cover and moving:
        cover[0].append(moving.pop(rng.randrange(len(moving))))
        cover[1:] = [members for members in cover[1:] if not set(members) <= set(cover[0])]


def choose_owners(case, rng):
    """Give each entry of the basis to a moving end, and mostly to the one that owns fewer."""
    owned = Counter()
    for entry in rng.sample(case.fields["basis"], len(case.fields["basis"])):
        u, v, x, y = entry
        load = [owned[w] + 2 * rng.random() + 9 * (w not in case.fields["moving"]) for w in (u, v)]
        entry[:] = entry if load[0] < load[1] else (v, u, y, x)
        owned[entry[0]] += 1


def mend_the_rank(case, rng):
    size, edges = case.derived()
    proof = braced(size, edges)
    case.fields |= {key: proof[key] for key in ("rank", "parent", "leaf", "basis", "braces")}
    found = answered("supported", range(size), edges, {}).components
    if rng.random() < 0.5:
        case.fields["cover"] = sorted(found, key=lambda members: size - 1 not in members)
    if "moving" in case.fields:
        choose_owners(case, rng)


# Coordinates


def plan_anew(case, rng):
    """Eliminate modulo a small number, in a random order. Perhaps invent the pivots that lack."""
    asked, modulus = case.posed(), rng.choice([1, 2, 3, 4, 6, 7, 9, 101, 101, 101])
    bars = [*map(list, rng.sample(asked.edges, len(asked.edges)))]
    if rng.random() < 0.5 and words.undirected(case.fields["bars"]) == words.undirected(bars):
        bars = case.fields["bars"]
    matrix, order, inverses = naive_structures.matrix_of(bars, asked), [], []
    unused, invents = list(range(2 * asked.n)), rng.random() < 0.4
    while matrix and unused:
        row = matrix.pop(0)
        units = [j for j in unused if gcd(row[j], modulus) == 1]
        if not (units or invents):
            break
        j = rng.choice(units or unused)
        unused.remove(j)
        order.append(j)
        inverses.append(-pow(row[j], -1, modulus) if units else 1)
        matrix = [[a + r[j] * inverses[-1] * b for a, b in zip(r, row)] for r in matrix]
        matrix = [[a % modulus for a in r] for r in matrix]
    case.fields |= {"bars": bars, "modulus": modulus, "order": order, "inverses": inverses}
    case.fields["pattern"] = [list(range(len(order))) for _ in order]


def drop_a_part(case, rng):
    """Leave out the steps, the flexes or the self-stresses, so that the rest must stand alone."""
    no_steps = {"order": [], "inverses": [], "pattern": []}
    no_flexes = {"flexes": 0, "movers": [[] for _ in 2 * case.labels], "speeds": []}
    case.fields |= rng.choice([no_steps, no_steps, no_flexes, {"stresses": [], "forces": []}])


def list_one_twice(case, rng):
    """Repeat the first flex or the first self-stress, as if it were one more."""
    fields = case.fields
    if rng.random() < 0.5:
        fields["forces"] += fields["forces"][: len(words.joined(fields["stresses"][:1]))]
        fields["stresses"] += deepcopy(fields["stresses"][:1])
    elif naive_structures.has_values(fields["movers"], fields["speeds"]):
        rows = naive_structures.filled(fields["movers"], fields["speeds"])
        rows = [row | {fields["flexes"]: row[0]} if 0 in row else row for row in rows]
        fields["movers"] = [list(row) for row in rows]
        fields["speeds"] = [speed for row in rows for speed in row.values()]
        fields["flexes"] += 1


# Anchors


def move_the_borders(case, rng):
    """Call more or fewer nodes located, with the best gates and fans that there are."""
    n, edges = case.derived()
    anchors, fields = len(case.question["anchors"]), case.fields
    region = rng.choice([fields["located"] + len(fields["gates"])] * 2 + [n, n, anchors])
    region = min(max(region, anchors), n)
    located = fields["located"] = rng.choice([anchors, region, rng.randint(anchors, region)])
    inner = nx.Graph(words.within(edges, range(region)))
    inner.add_nodes_from(range(region))
    fields["gates"] = []
    for v in range(located, region):
        piece = nx.node_connected_component(inner.subgraph(range(located, region)), v)
        fields["gates"].append([*sorted(nx.node_boundary(inner, piece)), 0, 0][:2])
    fields["fans"] = [[(v + 1) % 3] for v in range(3) for _ in range(3)]
    for v in range(3, located):
        network = nx.Graph([*inner.edges, *((u, "earlier") for u in range(v))])
        is_joined = v in network and nx.has_path(network, v, "earlier")
        paths = [*nx.node_disjoint_paths(network, v, "earlier")] if is_joined else [[v, 0, 0]]
        fields["fans"] += [path[1:-1] for path in (paths * 3)[:3]]


def hide_the_circuits(case, rng):
    """Cover each edge by itself, as if the anchors located nothing."""
    cover = list(map(list, set(words.undirected(case.derived()[1]))))
    case.fields |= {"cover": cover, "located": len(case.question["anchors"]), "gates": []}
    case.fields["rank"] = rng.choice([len(cover), case.fields["rank"]])


def mend_the_arcs(case, rng):
    """Brace the arcs anew, and give the network the real ones that it lacks."""
    numbered = Case(case.fields, [])
    numbered.edges = list(map(list, case.derived()[1]))
    known = len(numbered.edges)
    mend_the_circuits(numbered)
    case.edges += numbered.labelled_edges()[known:]


OF_ANY = [change_the_graph, change_the_question, borrow, change_a_field] * 2
OF_ANY += [change_a_count, change_the_list]
OF_SUPPORTS = [call_fixed_joints_moving] * 3 + [call_a_moving_joint_fixed, choose_owners]
FORGERS = {
    "supported": (OF_SUPPORTS, [mend_the_rank]),
    "supported-stress": (OF_SUPPORTS, [mend_the_rank]),
    "placed": ([plan_anew, drop_a_part, list_one_twice] * 2, [plan_anew, drop_a_part]),
    "located": ([move_the_borders] * 6 + [hide_the_circuits], [mend_the_arcs, mend_the_rank]),
}
RULES = {
    "supported": "rank moving",
    "supported-stress": "rank circuit stress moving",
    "placed": "bars pivot flex self-stress expect",
    "located": "located rank gate circuit globally-rigid fan",
}


def forged(good, rng):
    case = deepcopy(good)
    lies, mends = FORGERS[case.kind]
    forgers = rng.choices(OF_ANY + lies, k=rng.choice([1, 1, 2, 3]))
    for forge in forgers + [mend for mend in mends if rng.random() < 0.25]:
        if sorted(case.fields["vertices"]) == sorted(case.labels):
            forge(case, rng)
    return case


def judged(case):
    """Check one verdict against the naive reading and the oracles, and return its rule."""
    asked = case.labels, case.edges, case.question
    verdict = verified(case.fields, *asked)
    if verdict.accepted:
        assert_true(verdict.proves, verdict.facts, *asked)
        assert verdict.claim == (verdict.proves[0] if "supported" in case.kind else None)
    if verdict.accepted and "regions" in case.fields:
        regions, posed = case.fields["regions"], case.posed()
        within = [e for e in posed.edges if any(set(e) <= set(region) for region in regions)]
        true = statics(posed.labels, case.edges, case.question)
        assert naive.bag(within) == naive.bag(true.stressed_edges)
    found = verdict.rule, verdict.proves, in_order(verdict.facts)
    assert found == naive_structures.reading(case.fields, *asked), vars(case)
    return verdict.rule or "accepted"


@pytest.mark.parametrize("kind", KINDS)
def test_whatever_is_accepted_is_true(kind):
    rng, met = Random(0), Counter()
    for _ in range(settings().max_examples // 2):
        good = Forgery(kind, *structure(kind, rng, most=7))
        met.update(judged(forged(good, rng)) for _ in range(TRIES))
    assert set(met) == {"accepted", "graph", *RULES[kind].split()}, met
