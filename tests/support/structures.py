"""Put one question about a structure to the builders, the verifier and the oracles.

A question is as in the conformance vectors: `pins`, `rollers`, `toward`, `joints` and `anchors`.
"""

from fractions import Fraction

import lamancert
import lamanverify
from lamancert import oracles

BUILDERS = {
    "supported": lamancert.rigidity,
    "supported-stress": lamancert.stress,
    "placed": lamancert.frame,
    "located": lamancert.locate,
}


def as_arguments(question):
    """Return the keywords of `lamanverify.verify`."""
    arguments = {key: value for key, value in question.items() if key != "toward"}
    if "toward" in question:
        arguments["rollers"] = {v: question["toward"].get(v, (0, 1)) for v in question["rollers"]}
    return arguments


def as_flags(question, folder):
    """Return the flags of `verify`. Joints are saved in the strict form, with their supports."""
    flags = {"--pin": "pins", "--roller": "rollers", "--anchors": "anchors"}
    words = []
    if "joints" in question:
        support = dict.fromkeys(question.get("pins", ()), ("pin",))
        for v in question.get("rollers", ()):
            support[v] = "roller", *question.get("toward", {}).get(v, "01")
        lines = [[v, *point, *support.get(v, ())] for v, point in question["joints"].items()]
        path = folder / "joints.txt"
        path.write_text("".join(" ".join(line) + "\n" for line in lines), encoding="utf-8")
        words, flags = ["--joints", str(path)], {"--anchors": "anchors"}
    for flag, key in flags.items():
        if question.get(key):
            words += [flag, ",".join(question[key])]
    return words


def verified(certificate, labels, edges, question, expect=None):
    arguments = as_arguments(question)
    return lamanverify.verify(
        certificate, edges, labels, expect=expect, repeated="keep", **arguments
    )


def answered(kind, labels, edges, question):
    """Return the answer of the builder that writes this kind."""
    return BUILDERS[kind](edges, vertices=labels, repeated="keep", **as_arguments(question))


def in_order(facts):
    """Sort the lists of labels, whose order is that of the graph's file."""
    return {key: deeply_sorted(x) for key, x in facts.items()}


def deeply_sorted(value):
    return sorted(map(deeply_sorted, value)) if isinstance(value, list) else value


def statics(labels, edges, question):
    """Return the oracle's answer for a frame, with the joints numbered as the labels are."""
    n, pairs = len(labels), [(labels.index(u), labels.index(v)) for u, v in edges]
    pins, rollers = ([*map(labels.index, question.get(key, ()))] for key in ("pins", "rollers"))
    if "joints" not in question:
        return oracles.supports_at_random(n, pairs, pins, rollers)
    reactions = [(v, toward) for v in pins for toward in [(1, 0), (0, 1)]]
    for v in rollers:
        reactions.append((v, [*map(Fraction, question.get("toward", {}).get(labels[v], (0, 1)))]))
    points = [[*map(Fraction, question["joints"][v])] for v in labels]
    found = oracles.frame_by_fractions(n, pairs, points, reactions)
    return found if reactions else found._replace(flexes=found.flexes - 3)


def truth(labels, edges, question):
    """Return the words that are true of a structure, and its facts."""
    if "anchors" in question:
        pairs = [(labels.index(u), labels.index(v)) for u, v in edges]
        anchors = map(labels.index, question["anchors"])
        located = [labels[v] for v in oracles.located_by_stress(len(labels), pairs, anchors)]
        answers, facts = {"all-located": len(located) == len(labels)}, {"located": located}
    elif "joints" in question:
        found = statics(labels, edges, question)
        answers = {"infinitesimally-rigid": found.flexes == 0}
        facts = {"flexes": found.flexes, "stresses": found.stresses}
        if question.get("pins") or question.get("rollers"):
            facts["moving"] = [labels[v] for v in found.moving]
        else:
            facts["moving"] = None if found.flexes else []
        facts["stressed_edges"] = [[labels[u], labels[v]] for u, v in found.stressed_edges]
    else:
        found = statics(labels, edges, question)
        rows = 2 * len(labels) - found.flexes + found.stresses
        stressed = len(found.stressed_edges) + len(found.stressed_supports)
        answers = {
            "laman": found.flexes == found.stresses == 0,
            "rigid": found.flexes == 0,
            "redundantly-rigid": found.flexes == 0 and stressed == rows,
        }
        facts = {"degrees_of_freedom": found.flexes, "redundancies": found.stresses}
        facts["moving"] = [labels[v] for v in found.moving]
    return {word if yes else f"not-{word}" for word, yes in answers.items()}, in_order(facts)


def assert_true(proves, facts, labels, edges, question):
    """Hold all that a verdict says against the oracles. A count that is None says nothing."""
    true_words, true_facts = truth(labels, edges, question)
    assert set() < set(proves) <= true_words
    assert facts.keys() == true_facts.keys()
    assert all(x is None or x == true_facts[key] for key, x in in_order(facts).items())
