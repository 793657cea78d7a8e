"""Places for a graph's vertices, in units of a vertex's radius.

Kamada-Kawai alone lets edges run through vertices, where they read as two edges. So its layouts
are polished with a penalty for that, and the clearest of several is kept.
"""

from collections.abc import Sequence
from operator import itemgetter
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize  # type: ignore[import-untyped, unused-ignore]

from lamancert.algorithms.graph import Edge

Array = NDArray[Any]
"""Points are complex numbers throughout."""

SHORTEST_EDGE = 6.0
EDGE_CLEARANCE = 2.0
VERTEX_CLEARANCE = 4.0
PENALTY = 0.5


def place_vertices(n: int, edges: Sequence[Edge], extra: Sequence[Edge] = ()) -> list[complex]:
    """Return a layout that is wider than high. `extra` lines are kept clear, but pull nothing."""
    if n <= 2:
        return [complex(SHORTEST_EDGE * v) for v in range(n)]
    graph: nx.Graph[int] = nx.empty_graph(n)
    graph.add_edges_from(edges)
    distance = nx.floyd_warshall_numpy(graph)
    apart = np.isinf(distance)
    distance[apart] = max(1, distance[~apart].max()) + 0.5
    lines = np.array(sorted({(min(e), max(e)) for e in [*edges, *extra]}), dtype=int).reshape(-1, 2)
    # Each vertex needs its share of the area, however short the paths are.
    ideal = distance * max(SHORTEST_EDGE, (4 + 3.7 * n**0.5) / np.sqrt((distance**2).mean()))

    wanted = {u: dict(enumerate(row)) for u, row in enumerate(distance.tolist())}
    layouts = []
    for seed in range(8 if n <= 25 else 3):
        start = nx.kamada_kawai_layout(graph, wanted, nx.random_layout(graph, seed=seed))
        points = np.array([complex(*start[v]) for v in range(n)])
        gaps = abs(points[:, None] - points)
        layouts.append(polish(points * ideal.sum() / gaps.sum(), ideal, lines))
    first = min(layouts, key=itemgetter(0))
    _, best = min(first, polish(unfolded(graph, first[1]), ideal, lines), key=itemgetter(0))
    # Where an edge still touches a vertex, only more room helps.
    for _ in range(4):
        if (overlaps(best, lines)[0] < EDGE_CLEARANCE - 1.4).all():
            break
        ideal = 1.12 * ideal
        _, best = polish(1.12 * best, ideal, lines)
    return [complex(point) for point in np.round(upright(best, lines), 2)]


def unfolded(graph: "nx.Graph[int]", points: Array) -> Array:
    """Open each edge that is a hinge between two parts, as in a strip. No small move does that."""
    points = points.copy()
    for u, v in graph.edges:
        tips = sorted(graph[u].keys() & graph[v].keys())
        if len(tips) == 2:
            flap = sorted(
                nx.node_connected_component(nx.restricted_view(graph, [u, v], []), tips[0])
            )
            hinge = points[v] - points[u]
            seen = (points - points[u]) / hinge
            if tips[1] not in flap and seen[tips].imag.prod() > 0:
                points[flap] = points[u] + hinge * seen[flap].conj()
    return points


def polish(points: Array, ideal: Array, lines: Array) -> tuple[float, Array]:
    """Move the points to a local minimum of `energy`, and say how bad the result still is."""
    options = {"maxiter": 150}
    found = minimize(
        energy, points.view(float), (ideal, lines), "L-BFGS-B", jac=True, options=options
    )
    points = found.x.view(complex)
    return round(found.fun + 0.3 * crossings(points, lines), 3), points


def energy(flat: Array, ideal: Array, lines: Array) -> tuple[float, Array]:
    """Return the stress plus the penalties for crowding, and the gradient."""
    points = np.ascontiguousarray(flat).view(complex)
    same = np.eye(len(points))
    between = points[:, None] - points
    gap = abs(between) + 1e-9
    strain = (1 - same) * (gap - ideal) / (ideal + same)
    # Two vertices of many edges each, like the ends of a book's spine, need more room.
    degree = np.bincount(lines.ravel(), minlength=len(points))
    clearance = np.maximum(VERTEX_CLEARANCE, 2 * np.minimum.outer(degree, degree) ** 0.7)
    crowding = (1 - same) * np.maximum(0, clearance - gap)
    total = ((strain**2).sum() + PENALTY * (crowding**2).sum()) / 2
    gradient = 2 * ((strain / (ideal + same) - PENALTY * crowding) * between / gap).sum(axis=1)

    u, v = lines.T
    overlap, away, share = overlaps(points, lines)
    push = 2 * PENALTY * overlap * away
    gradient -= push.sum(axis=1)
    np.add.at(gradient, u, (push * (1 - share)).sum(axis=0))
    np.add.at(gradient, v, (push * share).sum(axis=0))
    return total + PENALTY * (overlap**2).sum(), gradient.view(float)


def overlaps(points: Array, lines: Array) -> tuple[Array, Array, Array]:
    """For each point and line: how much too near it is, the way out, and how far along it lies."""
    u, v = lines.T
    along, offset = points[v] - points[u], points[:, None] - points[u]
    share = np.clip((offset * along.conj()).real / (abs(along) ** 2 + 1e-9), 0, 1)
    away = offset - share * along
    gap = abs(away) + 1e-9
    vertex = np.arange(len(points))[:, None]
    return np.maximum(0, EDGE_CLEARANCE - gap) * (vertex != u) * (vertex != v), away / gap, share


def crossings(points: Array, lines: Array) -> int:
    """Count the pairs of lines that cross."""
    start, end = points[lines.T]
    along = (end - start).conj()[:, None]
    straddles = (along * (start - start[:, None])).imag * (along * (end - start[:, None])).imag
    return int(((straddles < -1e-6) & (straddles.T < -1e-6)).sum()) // 2


def upright(points: Array, lines: Array) -> Array:
    """Turn the long axis level. A round layout has none, so there a longest edge is levelled."""
    points = points - points.mean()
    moment = (points**2).sum()
    axis = np.sqrt(moment)
    along = points[lines[:, 1]] - points[lines[:, 0]]
    if abs(moment) < 0.05 * (abs(points) ** 2).sum() and len(lines):
        axis = along[abs(along).round(2).argmax()]
    # Edges that are nearly level look wrong unless they are quite level.
    if len(nearly := along[abs(np.angle(along**2 * axis.conj() ** 2)) < 0.3]):
        axis = np.sqrt((nearly**2).sum())
    points = points * np.exp(-1j * np.angle(axis))
    # The first vertex goes to the upper left, where reading starts.
    points = -points if points[0].real > 0 else points
    return np.asarray(points.conj() if points[0].imag > 0 else points)
