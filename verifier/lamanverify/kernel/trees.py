"""What the rules need to know of a rooted tree, found with no recursion and in linear time."""

from lamanverify.kernel.arrays import NOBODY, Ints, ints


def count_children(parent: Ints) -> Ints:
    """Return the number of children of each node.

    pre: parents_are_nodes(parent)
    post: _ == list(map(len, families(parent)))
    """
    children = ints(len(parent), 0)
    for p in parent:
        if p != NOBODY:
            children[p] += 1
    return children


def bottom_up(parent: Ints, children: Ints) -> Ints:
    """List the nodes, each after all its children. For those on a cycle, NOBODY fills the end.

    pre: parents_are_nodes(parent) and children == list(map(len, families(parent)))
    post: is_bottom_up(parent, _)
    """
    order = ints(len(parent), NOBODY)
    listed = 0
    for x in range(len(parent)):
        if children[x] == 0:
            order[listed] = x
            listed += 1
    # A node joins the list when the last of its children has had its turn.
    done = ints(len(parent), 0)
    turn = 0
    while turn < listed:
        p = parent[order[turn]]
        turn += 1
        if p != NOBODY:
            done[p] += 1
            if done[p] == children[p]:
                order[listed] = p
                listed += 1
    return order


def first_missing(order: Ints) -> int:
    """Return the first node that an unfinished order lacks.

    pre: NOBODY in order and parents_are_nodes(order)
    post: _ == min(set(range(len(order))).difference(order))
    """
    times = count_children(order)
    x = 0
    while times[x] != 0:
        x += 1
    return x


def preorder_intervals(parent: Ints, order: Ints, first: Ints, after: Ints) -> None:
    """Number the nodes so that x is an ancestor of y just when first[x] <= first[y] < after[x].

    pre: is_tree(parent) and is_bottom_up(parent, order)
    pre: first == [0] * len(parent) and after == [1] * len(parent)
    post[first, after]: tells_ancestors(parent, first, after)
    """
    size = ints(len(parent), 1)
    for x in order:
        p = parent[x]
        if p != NOBODY:
            size[p] += size[x]
    # From the top down, each node takes the next free numbers of its parent's interval.
    for k in reversed(range(len(order))):
        x = order[k]
        p = parent[x]
        if p != NOBODY:
            first[x] = after[p]
            after[x] = first[x] + 1
            after[p] += size[x]


def grandparent(parent: Ints, x: int) -> int:
    """Return the grandparent of x, or NOBODY.

    pre: is_tree(parent) and are_nodes(parent, x)
    post: _ == [*ancestors(parent, x), NOBODY, NOBODY][2]
    """
    p = parent[x]
    return NOBODY if p == NOBODY else parent[p]


def find(leader: Ints, x: int) -> int:
    """Return the leader of x, and halve the way there for the next time.

    pre: are_nodes(leader, x, *leader) and None not in leaders(leader)
    post[leader]: _ == leaders(leader)[x] and leaders(leader) == leaders(__old__.leader)
    """
    while leader[x] != x:
        leader[x] = leader[leader[x]]
        x = leader[x]
    return x
