"""Resistor networks with known answers, and oracles that share nothing with the engine."""

from fractions import Fraction

import networkx as nx
import numpy as np
from hypothesis import strategies as st

from support.lattices import read_oldenburg
from support.shared import shared

WILD = [0.0, 1e-60, 3e-30, 1e-12, 7e-12, 1e-6, 1e-2, 0.5, 1.0, 1e2]


def networks(resistances=WILD, most_nodes=9, most_edges=18):
    """Multigraphs with loops and several components, as (tail, head, resistance)."""
    node = st.integers(0, most_nodes - 1)
    edges = st.lists(
        st.tuples(node, node, st.sampled_from(resistances)), min_size=1, max_size=most_edges
    )
    return edges.map(lambda rows: tuple(np.array(column) for column in zip(*rows)))


def ends_of(graph):
    return np.array(nx.convert_node_labels_to_integers(graph).edges()).T


def rational_voltages(tail, head, resistance, injections):
    """Exact voltages, a row per node and a column per injection. 0 Ω is taken as 1e-120 Ω."""
    size = len(injections)
    rows = np.full((size, size + injections.shape[1]), Fraction(0))
    rows[:, size:] += injections.astype(object)
    for i, j, a in zip(tail, head, resistance):
        for x, y in ((i, j), (j, i)):
            rows[x, x] += 1 / rational(a)
            rows[x, y] -= 1 / rational(a)
    for node in range(size):
        # The last node of each component has a zero pivot, and is its ground.
        rows[node] = rows[node] / rows[node, node] if rows[node, node] else 0 * rows[node]
        for other in np.flatnonzero(rows[:, node]):
            if other != node:
                rows[other] -= rows[other, node] * rows[node]
    return rows[:, size:]


def rational(resistance):
    return Fraction(resistance) or Fraction(1, 10**120)


def rational_resistances(tail, head, resistance):
    edges = np.arange(len(tail))
    injections = incidence(tail, head).astype(int)
    voltage = rational_voltages(tail, head, resistance, injections)
    return (voltage[tail, edges] - voltage[head, edges]).astype(float)


def incidence(tail, head):
    nodes = np.arange(max(max(tail), max(head)) + 1)[:, None]
    return 1.0 * (nodes == tail) - (nodes == head)


def dense_resistances(tail, head, resistance):
    nodes_by_edges = incidence(tail, head)
    inverse = np.linalg.pinv(nodes_by_edges / resistance @ nodes_by_edges.T, 1e-12, hermitian=True)
    return np.einsum("ne,ne->e", nodes_by_edges, inverse @ nodes_by_edges)


def distances_from(tail, head, edge):
    """The distance of each node from an edge."""
    graph = nx.Graph(list(zip(tail.tolist(), head.tolist())))
    reached = nx.multi_source_dijkstra_path_length(graph, {int(tail[edge]), int(head[edge])})
    return np.array([reached.get(node, np.inf) for node in range(max(graph) + 1)])


def bounds_by_definition(tail, head, resistance, d, solve=dense_resistances):
    lower, upper = [], []
    for edge in range(len(tail)):
        near = distances_from(tail, head, edge) <= d
        node = np.where(near, np.arange(len(near)), len(near))
        lower.append(solve(node[tail], node[head], resistance)[edge])
        kept = near[tail] & near[head]
        upper.append(solve(tail[kept], head[kept], resistance[kept])[kept[:edge].sum()])
    return np.array(lower), np.array(upper)


def oldenburg():
    """Its 7,029 distinct edges."""
    return read_oldenburg(shared("data/oldenburg/OL.cedge"))
