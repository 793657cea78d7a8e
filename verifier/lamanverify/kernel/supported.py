"""The kinds `supported` and `supported-stress`: a frame on pins and rollers, in general position.

They are the kinds `rank` and `stress` of the *grounded* graph, and also say which joints move.
"""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import SUPPORTED, FlatCertificate
from lamanverify.kernel.matching import first_repeat, first_stranger
from lamanverify.kernel.question import count_reactions
from lamanverify.kernel.rank import mark_members, rank_at_least, rank_at_most
from lamanverify.kernel.stress import stress_rule


def supported_rule(n: int, ends: Ints, held: Ints, flat: FlatCertificate) -> Fault | None:
    """The grounded graph has the rank and the regions that are claimed, and just `moving` moves.

    pre: is_graph(n, ends) and are_supports(n, held) and is_well_shaped(flat)
    post: (_ is None) == shows_supports(n, ends, held, flat)
    post: _ is not None or sorted(flat.moving) == moving_joints(n, ends, held)
    """
    whole = grounded(n, ends, held)
    size = n + 2 + count_reactions(held)
    fault = rank_at_most(size, whole, flat.rank, flat.cover)
    if fault is not None:
        return fault
    if flat.kind == SUPPORTED:
        fault = rank_at_least(size, whole, flat)
    else:
        bridges = ints(1, 0)
        fault = stress_rule(size, whole, flat, bridges)
    return fault or moving_rule(n, size, flat)


def grounded(n: int, ends: Ints, held: Ints) -> Ints:
    """Return the edge from n to n+1, three edges for each reaction, and then the bars.

    A reaction is a new vertex, which is joined to n, to n+1 and to its joint.

    pre: are_supports(n, held)
    post: _ == grounded_graph(n, ends, held)[1]
    """
    whole = ints(2 + 6 * count_reactions(held) + len(ends), 0)
    whole[0] = n
    whole[1] = n + 1
    at, ground = 2, n + 2
    for v in range(n):
        for g in range(ground, ground + held[v]):
            whole[at] = g
            whole[at + 1] = n
            whole[at + 2] = g
            whole[at + 3] = n + 1
            whole[at + 4] = v
            whole[at + 5] = g
            at += 6
        ground += held[v]
    for p in range(len(ends)):
        whole[at + p] = ends[p]
    return whole


def moving_rule(n: int, size: int, flat: FlatCertificate) -> Fault | None:
    """`moving` lists the joints outside the cover's first set, and no larger set is rigid.

    pre: n <= size and is_graph(size, ends_of(basis_of(flat)))
    pre: lists(flat.cover) and is_vertex_set(size, lists(flat.cover)[0])
    post: (_ is None) == shows_moving(n, size, flat)
    """
    if first_stranger(n, flat.moving) != NOBODY:
        return Fault("moving", "a moving joint has an index that is out of range")
    turn = ints(size, NOBODY)
    i = first_repeat(flat.moving, turn)
    if i != NOBODY:
        return Fault("moving", "{v[0]} is listed twice as moving", (), (flat.moving[i],))
    fixed = ints(size, 0)
    mark_members(flat.cover, 0, fixed, 1)
    for v in range(size):
        if (fixed[v] == 1) == (turn[v] != NOBODY):
            return Fault("moving", "{v[0]} must either move or be in the first set", (), (v,))
    return slack_rule(flat, turn)


def slack_rule(flat: FlatCertificate, turn: Ints) -> Fault | None:
    """Any k moving joints have fewer than 2k edges of the basis among them and to what is fixed.

    Each such edge is *owned* by its first end, which must move. A joint owns at most two, and at
    most one that does not lead to a joint with an earlier turn. So the earliest of the k has slack.

    pre: is_graph(len(turn), ends_of(basis_of(flat))) and all(i >= NOBODY for i in turn)
    post: (_ is None) == are_owned(basis_of(flat), turn)
    post: _ is not None or has_slack(basis_of(flat), turn)
    """
    owned, onward = ints(len(turn), 0), ints(len(turn), 0)
    for k in range(flat.basis):
        u, v = flat.cross_edges.u[k], flat.cross_edges.v[k]
        if turn[u] != NOBODY:
            owned[u] += 1
            if not 0 <= turn[v] < turn[u]:
                onward[u] += 1
            if owned[u] > 2 or onward[u] > 1:
                return Fault("moving", "{v[0]} owns too many edges to be shown to move", (), (u,))
        elif turn[v] != NOBODY:
            return Fault("moving", "{v[0]} is fixed, but owns an edge to {v[1]}", (), (u, v))
    return None
