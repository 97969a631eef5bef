"""The path solver: add each pair's shortest route, balance the known routes, and repeat."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import scipy.sparse as sp

from ..progress import Monitor
from .balance import Balancer
from .delay import Delay
from .routes import Routes
from .shortest import RouteFinder
from .solution import relative_gap


def path_rounds(
    finder: RouteFinder, delay: Delay, routes: Routes, gap: float, monitor: Monitor
) -> Iterator[tuple[Routes, float]]:
    """Ever better routes, each with its measured gap."""
    graph, balancer = finder.graph, Balancer(delay, monitor)
    while True:
        flow = routes.link_flow()
        cost = delay.time(flow)
        known = np.full(graph.pair_count, np.inf)
        np.minimum.at(known, routes.pair, routes.links @ cost)
        shortest, pairs, links = finder.search(cost, known * (1 - 1e-14), monitor)
        total = flow @ cost
        reached = relative_gap(total, shortest @ graph.volume)
        yield routes, reached
        routes = Routes(
            graph,
            sp.vstack([routes.links, links], format="csr"),
            np.r_[routes.pair, pairs],
            np.r_[routes.flow, np.zeros(len(pairs))],
        )
        routes = balancer.balance(routes, flow, 0.02 * reached * total)
