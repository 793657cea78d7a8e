"""The questions that have a yes or a no, each answered from a verified certificate."""

from lamancert.answers.certifying import prove
from lamancert.answers.user_graph import UserGraph


def is_true(claim: str, graph: UserGraph) -> bool:
    """Does a word such as "rigid" or "not-laman" hold? Only the code that it needs is loaded."""
    question = claim.removeprefix("not-")
    if question == "laman":
        answer = prove(graph).is_laman
    elif question == "rigid":
        from lamancert.answers.rigidity import rigidity_of

        answer = rigidity_of(graph).rigid
    elif question == "redundantly-rigid":
        from lamancert.answers.stress import stress_of

        answer = stress_of(graph).redundantly_rigid
    else:
        from lamancert.answers.global_rigidity import global_rigidity_of

        answer = global_rigidity_of(graph).globally_rigid
    return answer == (claim == question)
