"""Solve for the Wardrop equilibrium, once or many times over."""

from __future__ import annotations

import numpy as np

from ..errors import NoRouteError, NotConvergedError
from ..game import RoutingGame
from ..messages import first_few, message
from ..progress import SILENT, Monitor
from .balance import Balancer
from .delay import Delay
from .graph import RouteGraph
from .paths import path_rounds
from .routes import Routes
from .shortest import RouteFinder
from .solution import Equilibrium


def solve_equilibrium(
    game: RoutingGame,
    *,
    gap: float = 1e-10,
    start: Equilibrium | None = None,
    method: str = "auto",
    monitor: Monitor = SILENT,
) -> Equilibrium:
    if start is not None:
        return Resolver(start).solve(game.network.delay, gap=gap, monitor=monitor)
    graph = RouteGraph.of(game.network, game.demand, game.demand.assigned)
    finder = RouteFinder(graph)
    times, pairs, links = finder.search(
        game.network.delay.b, np.full(graph.pair_count, np.inf), monitor
    )
    rows = graph.rows[np.isinf(times)[graph.pair_of_row]]
    if len(rows):
        raise NoRouteError(
            message("No route for rows {rows}.", rows=first_few(rows)), rows.tolist()
        )
    return _solve(game, finder, Routes(graph, links, pairs, graph.volume), gap, monitor)


def _solve(game, finder, routes, gap, monitor):
    history = []
    for state, reached in path_rounds(finder, game.network.delay, routes, gap, monitor):
        history.append(reached)
        if reached <= gap:
            return Equilibrium.of(game, state, history, "paths")
        if len(history) > 500:
            raise NotConvergedError(
                message("Not converged."), Equilibrium.of(game, state, history, "paths")
            )


class Resolver:
    def __init__(self, equilibrium: Equilibrium) -> None:
        self.equilibrium = equilibrium
        self._finder = RouteFinder(equilibrium.routes.graph)

    def solve(
        self,
        delay: Delay,
        *,
        gap: float = 1e-10,
        start: Equilibrium | None = None,
        monitor: Monitor = SILENT,
    ) -> Equilibrium:
        start = start or self.equilibrium
        game = self.equilibrium.game.with_delay(delay)
        if not isinstance(start.routes, Routes):
            return solve_equilibrium(game, gap=gap, monitor=monitor)
        return _solve(game, self._finder, start.routes, gap, monitor)

    def screen(self, delay: Delay, *, monitor: Monitor = SILENT) -> float:
        base = self.equilibrium
        if not isinstance(base.routes, Routes):
            return self.solve(delay, monitor=monitor).total_time
        flow = (
            Balancer(delay, monitor)
            .balance(base.routes, base.flow, 1e-9 * base.total_time)
            .link_flow()
        )
        return float(flow @ delay.time(flow))
