/* A pebble game that answers each question of `lamancert audit`. C99, O(nm) time.
 *
 * Reads an edge list on the vertices 0..n-1 from standard input. A yes is exit status 0, a no is 1,
 * and any other answer is printed.
 *
 *     cc -O2 -o pebble pebble.c
 *     lamancert audit -- ./pebble
 *     lamancert audit --question rank -- ./pebble rank
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NONE = -1, MAX_VERTICES = 100000, MAX_EDGES = 1000000 };

static int n, m;
static int end[2 * MAX_EDGES]; /* edge e joins end[2e] and end[2e + 1] */
static int first[MAX_VERTICES], next[2 * MAX_EDGES]; /* the list of the ends at each vertex */
static int degree[MAX_VERTICES];

static void refuse(const char *reason) {
    fprintf(stderr, "pebble: %s\n", reason);
    exit(2);
}

static void read_graph(void) {
    char line[256];
    while (fgets(line, sizeof line, stdin)) {
        int u = 0, v = 0, labels = sscanf(line, "%d %d", &u, &v);
        int low = u < v ? u : v, high = u < v ? v : u;
        if (labels < 1 || low < 0 || high >= MAX_VERTICES) refuse("a line names no vertex in range");
        if (high >= n) n = high + 1;
        if (labels == 1) continue;
        if (u == v) refuse("an edge is a loop");
        if (m == MAX_EDGES) refuse("too many edges");
        end[2 * m] = u;
        end[2 * m + 1] = v;
        m++;
    }
    if (n == 0) refuse("there is no vertex");
    for (int v = 0; v < n; v++) first[v] = NONE;
    for (int h = 0; h < 2 * m; h++) {
        next[h] = first[end[h]];
        first[end[h]] = h;
        degree[end[h]]++;
    }
}

/* The game. Each vertex has two pebbles, and each accepted edge takes one from an end. */

static int covered[MAX_VERTICES][2], spent[MAX_VERTICES]; /* the edges that a vertex pays for */
static int seen[MAX_VERTICES], stamp;
static int queue[MAX_VERTICES], reached, came_by[MAX_VERTICES];
static bool stressed[MAX_EDGES];

static int across(int e, int v) { return end[2 * e] + end[2 * e + 1] - v; }

/* Let each vertex on the path from w back to the root pay for the edge that led to it. */
static void turn_path(int w, int root) {
    while (w != root) {
        int e = came_by[w], v = across(e, w);
        covered[w][spent[w]++] = e;
        if (covered[v][0] == e) covered[v][0] = covered[v][1];
        spent[v]--;
        w = v;
    }
}

/* Bring a pebble to the root, but not from `other`. A failure leaves its reach in the queue. */
static bool fetch(int root, int other) {
    int head = 0;
    stamp++;
    seen[root] = seen[other] = stamp;
    reached = 0;
    queue[reached++] = root;
    while (head < reached) {
        int v = queue[head++];
        for (int i = 0; i < spent[v]; i++) {
            int e = covered[v][i], w = across(e, v);
            if (seen[w] == stamp) continue;
            seen[w] = stamp;
            came_by[w] = e;
            if (spent[w] < 2) {
                turn_path(w, root);
                return true;
            }
            queue[reached++] = w;
        }
    }
    return false;
}

/* Free all four pebbles of u and v. If that fails, three are free. */
static bool gather(int u, int v) {
    while (spent[u] || spent[v])
        if (!(spent[u] && fetch(u, v)) && !(spent[v] && fetch(v, u))) return false;
    return true;
}

/* Return the rank, and mark the stressed edges. */
static int play(void) {
    int rank = 0;
    for (int e = 0; e < m; e++) {
        int u = end[2 * e], v = end[2 * e + 1];
        if (gather(u, v)) {
            covered[u][spent[u]++] = e;
            rank++;
        } else {
            stressed[e] = true;
            for (int i = 0; i < reached; i++)
                for (int j = 0; j < spent[queue[i]]; j++) stressed[covered[queue[i]][j]] = true;
        }
    }
    return rank;
}

/* The questions */

static bool is_laman(void) { return n == 1 || (m == 2 * n - 3 && play() == m); }

static bool is_rigid(void) { return n == 1 || play() == 2 * n - 3; }

static bool is_redundantly_rigid(void) {
    if (!is_rigid()) return false;
    for (int e = 0; e < m; e++)
        if (!stressed[e]) return false;
    return true;
}

/* Has the graph a cut vertex once `gone` is removed? This is the search by low points. */
static bool has_cut_vertex(int gone) {
    static int depth[MAX_VERTICES], low[MAX_VERTICES], path[MAX_VERTICES], place[MAX_VERTICES];
    int top = 1, met = 1;
    memset(depth, 0, n * sizeof *depth);
    path[1] = gone == 0;
    depth[path[1]] = low[1] = 1;
    place[1] = first[path[1]];
    while (top > 2 || place[top] != NONE) {
        int h = place[top];
        if (h == NONE) {
            if (low[top] >= top - 1) return true;
            if (low[top] < low[top - 1]) low[top - 1] = low[top];
            top--;
            continue;
        }
        int w = end[h ^ 1];
        place[top] = next[h];
        if (w == gone) continue;
        if (depth[w]) {
            if (depth[w] < low[top]) low[top] = depth[w];
        } else {
            path[++top] = w;
            depth[w] = low[top] = top;
            place[top] = first[w];
            met++;
        }
    }
    return met < n - 1; /* the root's first child did not lead to all the rest */
}

static bool is_globally_rigid(void) {
    if (n <= 3) return is_rigid();
    if (!is_redundantly_rigid()) return false;
    for (int gone = 0; gone < n; gone++) {
        if (degree[gone] < 4) continue; /* a lone edge to one side of a cut would be a bridge */
        if (has_cut_vertex(gone)) return false;
    }
    return true;
}

static void print_stressed_edges(void) {
    play();
    for (int e = 0; e < m; e++)
        if (stressed[e]) printf("%d %d\n", end[2 * e], end[2 * e + 1]);
}

static bool pays_for(int v, int e) {
    return (spent[v] > 0 && covered[v][0] == e) || (spent[v] > 1 && covered[v][1] == e);
}

/* Mark each vertex that can get a pebble while three are held on the edge uv. */
static void mark_floppy(int u, int v) {
    int length = 0;
    gather(u, v);
    stamp++;
    for (int w = 0; w < n; w++)
        if (spent[w] < 2 && w != u && w != v) seen[queue[length++] = w] = stamp;
    for (int i = 0; i < length; i++)
        for (int h = first[queue[i]]; h != NONE; h = next[h])
            if (seen[end[h ^ 1]] != stamp && pays_for(end[h ^ 1], h / 2))
                seen[queue[length++] = end[h ^ 1]] = stamp;
}

static void print_components(void) {
    static bool listed[MAX_EDGES];
    play();
    for (int e = 0; e < m; e++) {
        if (listed[e]) continue;
        mark_floppy(end[2 * e], end[2 * e + 1]);
        for (int v = 0; v < n; v++) {
            if (seen[v] == stamp) continue;
            printf("%d ", v);
            for (int h = first[v]; h != NONE; h = next[h])
                if (seen[end[h ^ 1]] != stamp) listed[h / 2] = true;
        }
        puts("");
    }
}

int main(int argc, char **argv) {
    const char *question = argc > 1 ? argv[1] : "laman";
    read_graph();
    if (!strcmp(question, "laman")) return !is_laman();
    if (!strcmp(question, "rigid")) return !is_rigid();
    if (!strcmp(question, "redundantly-rigid")) return !is_redundantly_rigid();
    if (!strcmp(question, "globally-rigid")) return !is_globally_rigid();
    if (!strcmp(question, "rank")) printf("%d\n", play());
    else if (!strcmp(question, "components")) print_components();
    else if (!strcmp(question, "stressed")) print_stressed_edges();
    else refuse("the argument must be a value of --question");
    return 0;
}
