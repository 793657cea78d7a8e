"""What is asked beside the graph. It comes from the user, and never from a certificate."""

from lamanverify.kernel.arrays import Ints, ints
from lamanverify.kernel.big import Bigs, bigs
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import LOCATED, PLACED, SUPPORTED, SUPPORTED_STRESS


class Question:
    """The supports, coordinates and anchors. An array is empty if that was not given.

    held      for each joint, its reactions: 0, 1 for a roller, or 2 for a pin
    xy        the joint v stands at xy[2v], xy[2v+1]
    toward    a roller at v pushes along toward[2v], toward[2v+1]
    anchors   different vertices, whose positions are known
    """

    def __init__(self) -> None:
        self.held: Ints = ints(0, 0)
        self.xy: Bigs = bigs(0, 0)
        self.toward: Bigs = bigs(0, 0)
        self.anchors: Ints = ints(0, 0)


def question_rule(n: int, question: Question, kind: int) -> Fault | None:
    """The question has what a certificate of this kind speaks of, and nothing else.

    pre: n >= 1
    post: (_ is None) == suits(n, question, kind)
    """
    held, xy, anchors = len(question.held), len(question.xy), len(question.anchors)
    if kind == SUPPORTED or kind == SUPPORTED_STRESS:
        if held != n or xy != 0 or anchors != 0:
            return Fault("question", "supports: give --pin or --roller, and no other such flag")
    elif kind == PLACED:
        if held != n or xy != 2 * n or anchors != 0:
            return Fault("question", "a frame: give --joints, any supports, and no --anchors")
    elif kind == LOCATED:
        if held != 0 or xy != 0 or anchors < 3:
            return Fault("question", "a network: give --anchors, and no joints or supports")
    elif held != 0 or xy != 0 or anchors != 0:
        return Fault("question", "the graph alone: leave out joints, supports and anchors")
    return None


def count_reactions(held: Ints) -> int:
    """Return the number of reactions: one for each roller, and two for each pin.

    post: _ == sum(held)
    """
    total = 0
    for reactions in held:
        total += reactions
    return total
