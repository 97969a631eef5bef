"""Shortest routes for all pairs, a chunk of origins at a time."""

from __future__ import annotations

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats, Ints
from ..game import Demand, Network
from ..progress import SILENT, Monitor
from .graph import RouteGraph

_LABELS_PER_CHUNK = 1_000_000


def pair_times(
    network: Network, demand: Demand, cost: Floats, *, monitor: Monitor = SILENT
) -> Floats:
    """The cost of the cheapest route for each row of the demand; inf where there is none."""
    times = np.zeros(len(demand.volume))
    travels = demand.origin != demand.destination
    if travels.any():
        graph = RouteGraph.of(network, demand, travels)
        shortest, _, _ = RouteFinder(graph).search(cost, np.zeros(graph.pair_count), monitor)
        times[graph.rows] = shortest[graph.pair_of_row]
    return times


class RouteFinder:
    def __init__(self, graph: RouteGraph) -> None:
        self.graph = graph
        key = graph.tail * graph.node_count + graph.head
        self.arcs, self.arc_of_link = np.unique(key, return_inverse=True)

    def search(
        self, cost: Floats, to_beat: Floats, monitor: Monitor
    ) -> tuple[Floats, Ints, sp.csr_matrix]:
        graph, size = self.graph, self.graph.node_count
        weight = np.full(len(self.arcs), np.inf)
        np.minimum.at(weight, self.arc_of_link, cost)
        link_of_arc = np.empty(len(self.arcs), int)
        best = np.flatnonzero(cost == weight[self.arc_of_link])
        link_of_arc[self.arc_of_link[best]] = best
        starts = np.searchsorted(self.arcs, np.arange(size + 1) * size)
        matrix = sp.csr_matrix((weight, self.arcs % size, starts), (size, size))
        times = np.empty(graph.pair_count)
        chunk = max(1, _LABELS_PER_CHUNK // size)
        found_pairs, found_links = [np.zeros(0, int)], [np.zeros(0, int)]
        for first in range(0, len(graph.sources), chunk):
            monitor.check()
            distance, before = dijkstra(
                matrix, indices=graph.sources[first : first + chunk], return_predecessors=True
            )
            pair = np.arange(*np.searchsorted(graph.commodity, [first, first + chunk]))
            times[pair] = distance[graph.commodity[pair] - first, graph.target[pair]]
            pair = pair[times[pair] < to_beat[pair]]
            node = graph.target[pair]
            while len(pair):
                previous = before[graph.commodity[pair] - first, node].astype(np.int64)
                going = previous >= 0
                pair, node, previous = pair[going], node[going], previous[going]
                found_pairs.append(pair)
                found_links.append(link_of_arc[np.searchsorted(self.arcs, previous * size + node)])
                node = previous
        better = times < to_beat
        row, link = (
            (np.cumsum(better) - 1)[np.concatenate(found_pairs)],
            np.concatenate(found_links),
        )
        shape = (np.count_nonzero(better), graph.link_count)
        return times, np.flatnonzero(better), sp.csr_matrix((np.ones(len(row)), (row, link)), shape)
