"""Warnings for traffic so heavy or so light that the input is probably wrong."""

from __future__ import annotations

import numpy as np

from ...ndp_engine.equilibrium.solution import Equilibrium
from ...ndp_engine.messages import amount, first_few, message
from ...ndp_engine.progress import Monitor

# Both compare times, since some networks fold the capacity into the delay and give it as 1.
_GRIDLOCK = 10.0  # times the travel time on empty roads
_EMPTY = 1e-5  # share of the travel time that is lost to congestion


def warn_of_gridlock(equilibrium: Equilibrium, monitor: Monitor) -> None:
    delay, flow = equilibrium.game.network.delay, equilibrium.flow
    lost, free = flow * delay.congestion(flow), float(flow @ delay.b)
    # Textbook games have links with no free-flow time, and no capacity to exceed.
    on_roads = lost * (np.isfinite(delay.capacity) & (delay.b > 0))
    if on_roads.sum() > (_GRIDLOCK - 1) * free:
        worst = np.argsort(-on_roads, kind="stable")[:3]
        monitor.warn(
            message(
                "Trips take {ratio} times as long as on empty roads, with the most delay on links "
                "{links}. Check the demand, the capacities, and where the trips join the roads.",
                ratio=amount(equilibrium.total_time / free),
                links=first_few(worst[on_roads[worst] > 0] + 1),
            )
        )


def warn_of_empty_roads(equilibrium: Equilibrium, monitor: Monitor) -> None:
    delay, flow = equilibrium.game.network.delay, equilibrium.flow
    if flow @ delay.congestion(flow) < _EMPTY * equilibrium.total_time:
        monitor.warn(
            message(
                "There is almost no congestion, so widening can save almost nothing. Check the "
                "demand and the capacities."
            )
        )
