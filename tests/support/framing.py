"""Ask `frame_of` about a shape, and make small frames by hand."""

from benchmarks.frame_shapes import Shape

from lamancert.answers.frame import frame_of
from lamanverify.checking import TextGraph
from lamanverify.structures import pose, setting_from


def structure_of(shape):
    graph = TextGraph(list(map(str, range(len(shape.joints)))), [v for e in shape.bars for v in e])
    return pose(graph, setting_from(dict(enumerate(shape.joints)), shape.pins, shape.rollers, None))


def answer(shape):
    return frame_of(range(len(shape.joints)), structure_of(shape))


def hanging(middle, far=(3, 1), near=(0, 0)):
    """The joint 1, on two bars from the pins 0 and 2."""
    return Shape([(0, 1), (1, 2)], [near, middle, far], [0, 2], [])


def beside(shape, other):
    """Both shapes as one frame, in which they share no joint."""
    n = len(shape.joints)
    return Shape(
        shape.bars + [(u + n, v + n) for u, v in other.bars],
        shape.joints + other.joints,
        shape.pins + [v + n for v in other.pins],
        shape.rollers + [v + n for v in other.rollers],
    )


def on_two_pins(shape):
    return shape._replace(pins=shape.pins + shape.rollers, rollers=[])
