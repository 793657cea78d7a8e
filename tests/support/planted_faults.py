"""Faults that only a large graph shows, each as edits of examples/pebble/pebble.c.

None reads or writes out of bounds, so each behaves alike under every compiler.
"""

POP, PUSH = "int v = queue[head++];", "queue[reached++] = w;"
NEW_EDGE, REJECT = "if (gather(u, v)) {", "stressed[e] = true;"
PLAY, PLAYED = "int rank = 0;", "return rank;"
NEW_COMPONENT = "mark_floppy(end[2 * e], end[2 * e + 1]);"


def before(line, code):
    return {line: f"{code} {line}"}


def gives_up(condition):
    """A search says that there is no pebble."""
    return before(PUSH, f"if ({condition}) return false;")


def drops(condition):
    """The edge e, from u to v, is lost."""
    return before(NEW_EDGE, f"if ({condition}) continue;")


def misses(condition):
    """The edge e closes an overbraced set of reached + 1 vertices, and passes for independent."""
    return before(REJECT, f"if ({condition}) {{ rank++; continue; }}")


def ring_buffer(size):
    return {POP: f"int v = queue[head++ % {size}];", PUSH: f"queue[reached++ % {size}] = w;"}


def full_stack(size, then):
    return STACK | {PUSH: f"if (head == {size}) {then}; {STACK[PUSH]}"}


def bit_set(size):
    return {
        "seen[root] = seen[other] =": f"seen[root % {size}] = seen[other % {size}] =",
        "if (seen[w] == stamp)": f"if (seen[w % {size}] == stamp)",
        "seen[w] = stamp;": f"seen[w % {size}] = stamp;",
    }


def any_vertex(condition, then):
    return before(PLAY, f"for (int v = 0; v < n; v++) if ({condition}) {then};")


def marks_only(condition):
    """Only some of a circuit's vertices, of which this is number i, have their edges stressed."""
    return {"i < reached; i++": f"i < reached && {condition}; i++"}


def sees_bridges(condition):
    return {"if (!stressed[e]) return": f"if (!stressed[e] && {condition}) return"}


def sees_cuts(condition):
    return {"if (has_cut_vertex(gone))": f"if ({condition} && has_cut_vertex(gone))"}


# These three are no faults: other styles of the game, and a record of each search's depth.
STACK = {
    "while (head < reached)": "static int stack[MAX_VERTICES]; stack[head++] = root; while (head)",
    POP: "int v = stack[--head];",
    PUSH: "stack[head++] = queue[reached++] = w;",
}
PAYS_AT_V = {"covered[u][spent[u]++] = e;": "covered[v][spent[v]++] = e;"}
DEPTH = {
    **before("int head = 0;", "static int depth[MAX_VERTICES]; depth[root] = 0;"),
    **before("came_by[w] = e;", "depth[w] = depth[v] + 1;"),
}

LAMAN = {
    "a queue of 64": gives_up("reached == 64"),
    "a queue of 2800": PAYS_AT_V | gives_up("reached == 2800"),
    "a frontier of 1024": gives_up("reached - head == 1024"),
    "a ring buffer of 512": ring_buffer(512),
    "a stack of 256 that drops the rest": full_stack(256, "continue"),
    "a stack of 512 that then says no": full_stack(512, "return false"),
    "a stack of 512 that then says yes": full_stack(512, "exit(m != 2 * n - 3)"),
    "a depth of 2500": DEPTH | gives_up("depth[w] > 2500"),
    "a million steps": before(POP, "static int steps; if (++steps > 1000000) exit(1);"),
    "a stamp of 8 bits": {"static int seen[": "static unsigned char seen["},
    "a bit set of 2048": bit_set(2048),
    "a rank of 12 bits": {PLAYED: "return rank % 4096;"},
    "an edge count of 8 bits": {"m == 2 * n - 3 &&": "(m - (2 * n - 3)) % 256 == 0 &&"},
    "a degree of 2990": any_vertex("degree[v] > 2990", "return 0"),
    "a degree of 8 bits": any_vertex("degree[v] && degree[v] % 256 == 0", "return 0"),
    "four hubs": any_vertex("degree[v] > 100", "{ static int k; if (++k > 4) return 0; }"),
    "the last whole word is lost": drops("n % 64 == 0 && u >= n - 64"),
    "a word of one vertex is lost": drops("n > 1000 && n % 64 == 1 && u == n - 1"),
    "an odd size near the largest": drops("n > 2500 && n % 2"),
    "a size of 1000": drops("n == 1000"),
    "a late isolated vertex is lost": before(
        "if (high >= n)", "if (labels == 1 && n > 1024) break;"
    ),
    "a miss at multiples of 384": misses("n % 384 == 0"),
    "a miss one short of 2048": misses("n == 2047"),
    "a miss of a tiny set among 2500": misses("reached < 8 && n > 2500"),
    "a miss of a set from 8 to 64 among 1000": misses("reached >= 8 && reached < 64 && n > 1000"),
    "a miss of a set from 200 to 400": misses("reached > 200 && reached < 400"),
    "a miss of a set over 2900": misses("reached > 2900"),
    "a miss of a set that fills 256 bits": misses("(reached + 1) % 256 == 0"),
    "a miss at a hub": misses("degree[u] > 2048 || degree[v] > 2048"),
    "a miss in the first 20 edges": misses("m > 1000 && e < 20"),
    "a miss in the middle third": misses("m > 1000 && e > m / 3 && e < 2 * m / 3"),
    "a miss at the last edge": misses("m > 1000 && e == m - 1"),
    "a miss of a set from 64 to 128 among 2000": misses("reached / 64 == 1 && n > 2000"),
    "a miss of a set of 65": misses("reached == 64"),
    "a miss of a large set that closes early": misses("reached > 500 && e < m / 2"),
    "a miss of a tiny set past edge 4096": misses("reached < 8 && e > 4096 && e < m - 1"),
    "a miss at multiples of 256 past 2048": misses("n > 2048 && n % 256 == 0"),
    "a word of one edge is lost past 4200": drops("m > 4200 && m % 64 == 1 && e == m - 1"),
    "a count of rejections of 8 bits": {PLAYED: "return m - (m - rank) % 256;"},
    "an isolated vertex passes among 2048": any_vertex("n > 2048 && !degree[v]", "return m"),
}
RIGID = {
    "a miss of a set over 1000": misses("reached > 1000"),
    "8192 edges": drops("e >= 8192"),
    "dense passes for rigid": before(PLAY, "if (n > 500 && m > 3 * n) return 2 * n - 3;"),
}
RANK = {
    "a queue of 2048": gives_up("reached == 2048"),
    "a count of rejections of 8 bits": {PLAYED: "return m - (m - rank) % 256;"},
    "4096 degrees of freedom": before(PLAYED, "if (2 * n - 3 - rank > 4096) rank++;"),
}
COMPONENTS = {
    "4096 components": before(NEW_COMPONENT, "static int k; if (++k > 4096) return;"),
    "256 components at a vertex": before(
        NEW_COMPONENT, "static unsigned char at[MAX_VERTICES]; if (!++at[end[2 * e]]) continue;"
    ),
    "a queue of 1024 floppy vertices": {"i < length; i++": "i < length && i < 1024; i++"},
}
STRESSED = {
    "a circuit of 2048": marks_only("i < 2048"),
    "1024 circuits": marks_only("e - rank < 1024"),
    "a tiny circuit among 1000": marks_only("(n < 1000 || reached > 5)"),
}
REDUNDANTLY_RIGID = {
    "bridges are sought in 4096 edges": sees_bridges("e < 4096"),
    "bridges are not sought at the start": sees_bridges("(m < 2000 || e > 0)"),
    "bridges are not sought in the middle": sees_bridges("(m < 999 || abs(2 * e - m) > m / 3)"),
    "a depth of 1024": DEPTH | gives_up("depth[w] > 1024"),
}
GLOBALLY_RIGID = {
    "cuts are sought in 2048 vertices": sees_cuts("gone < 2048"),
    "cuts are not sought at hubs": sees_cuts("degree[gone] < 256"),
    "a path of 1024": before("path[++top] = w;", "if (top == 1024) return true;"),
}

FAULTS = {
    "laman": LAMAN,
    "rigid": RIGID,
    "rank": RANK,
    "components": COMPONENTS,
    "stressed": STRESSED,
    "redundantly-rigid": REDUNDANTLY_RIGID,
    "globally-rigid": GLOBALLY_RIGID,
}
