"""The game as the solvers see it: distinct pairs, grouped by origin, on a graph of plain nodes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..game import Demand, Network


@dataclass(frozen=True, eq=False)
class RouteGraph:
    """Links keep their indices. A commodity is all the traffic of one source.

    The exits of a centroid hang on a copy of it, so that no route can pass through. Where there
    are fewer destinations than origins, everything is reversed and sources are destinations.
    """

    tail: Ints
    head: Ints
    node_count: int
    sources: Ints  # node of each commodity
    commodity: Ints  # of each pair, ascending
    target: Ints  # node of each pair
    volume: Floats  # of each pair
    rows: Ints  # the rows of the demand that are included
    pair_of_row: Ints  # the pair of each of those

    @classmethod
    def of(cls, network: Network, demand: Demand, included: Bools) -> RouteGraph:
        rows = np.flatnonzero(included)
        tail, head = network.tail, network.head
        source, target = demand.origin[rows], demand.destination[rows]
        if np.count_nonzero(np.bincount(target)) < np.count_nonzero(np.bincount(source)):
            tail, head, source, target = head, tail, target, source
        node_count = network.node_count + len(network.centroids)
        exit_of = np.arange(network.node_count)
        exit_of[network.centroids] = np.arange(network.node_count, node_count)
        pairs, pair_of_row = np.unique(source * node_count + target, return_inverse=True)
        sources, commodity = np.unique(pairs // node_count, return_inverse=True)
        volume = np.bincount(pair_of_row, demand.volume[rows])
        return cls(
            exit_of[tail],
            head,
            node_count,
            exit_of[sources],
            commodity,
            pairs % node_count,
            volume,
            rows,
            pair_of_row,
        )

    @property
    def link_count(self) -> int:
        return len(self.tail)

    @property
    def pair_count(self) -> int:
        return len(self.target)
