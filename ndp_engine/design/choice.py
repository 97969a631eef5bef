"""Algorithm 1's last two steps: the best u of every project, then the projects in order."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import SILENT, Monitor
from .costs import Works
from .trials import Estimate

# Shares of the largest u / (1 + u) at which a search for the best u starts.
GRID = np.r_[1e-9, 1e-6, 1e-4, 1e-3, 0.01, 0.03, 0.06, np.linspace(0.1, 0.9, 9), 0.96]
# A confirmed u stands unless another promises this much more, as a share of the net gain.
WORTH_ANOTHER_SOLVE = 1e-4


class Curves(Protocol):
    """One function of u per project."""

    def gain(self, u: Floats) -> Floats: ...

    def slope(self, u: Floats) -> Floats: ...


@dataclass(frozen=True, eq=False)
class Choice:
    """Per project. Where nothing is gained, u, gain and net are 0."""

    u: Floats
    gain: Floats  # the best known
    net: Floats
    confirmed: Bools  # re-solved at this u
    order: Ints  # the projects that gain, best first


def choose(
    estimate: Estimate, works: Works, alpha: float, noise: float, monitor: Monitor = SILENT
) -> Choice:
    """Net gains up to `noise` count as none. Of equal projects, the cheaper comes first."""
    u = best_u(estimate, works, alpha, monitor)
    gain, cost = estimate.gain(u), works.cost(u)
    confirmed = np.zeros(works.count, bool)
    for project, trials in estimate.trials.items():
        tried = np.array(
            [(trial.u, trial.gain) for trial in trials if alpha or trial.u == u[project]]
        )
        if not len(tried):
            continue
        costs = works.cost_curve(project, tried[:, 0])
        best = np.argmax(tried[:, 1] - alpha * costs)
        promised = gain[project] - alpha * cost[project]
        close = np.isclose(tried[:, 0], u[project], rtol=1e-3, atol=0).any()
        shortfall = promised - (tried[best, 1] - alpha * costs[best])
        if close or shortfall <= max(WORTH_ANOTHER_SOLVE * promised, noise):
            (u[project], gain[project]), cost[project] = tried[best], costs[best]
            confirmed[project] = True
    net = gain - alpha * cost
    pays = net > noise
    order = np.flatnonzero(pays)
    order = order[np.lexsort((cost[order], -net[order]))]
    u, gain, net = (np.where(pays, values, 0.0) for values in (u, gain, net))
    return Choice(u, gain, net, confirmed & pays, order)


def best_u(curves: Curves, works: Works, alpha: float, monitor: Monitor = SILENT) -> Floats:
    """The u > 0 that maximises gain − α·cost, even if that is a loss. For free, it is u_max."""
    if alpha == 0:
        return works.u_max.copy()
    return _maximise(
        lambda u: curves.gain(u) - alpha * works.cost(u),
        lambda u: curves.slope(u) > alpha * works.cost_slope(u),
        works.u_max,
        monitor,
    )


def break_even(curves: Curves, works: Works, monitor: Monitor = SILENT) -> Floats:
    """The α at which each project stops paying: its best gain per unit of cost.

    NaN where there is none: the project never pays, or a small enough u always does.
    """

    def per_cost(u: Floats) -> Floats:
        cost = works.cost(u)
        return np.divide(curves.gain(u), cost, out=np.zeros(len(u)), where=cost > 0)

    def rising(u: Floats) -> Bools:
        return curves.slope(u) * works.cost(u) > curves.gain(u) * works.cost_slope(u)

    alpha = per_cost(_maximise(per_cost, rising, works.u_max, monitor))
    zero = np.zeros(works.count)
    starts_free = np.bincount(works.project[works.members], works.fixed) == 0
    starts_free &= (works.cost_slope(zero) == 0) & (curves.slope(zero) > 0)
    return np.where((alpha > 0) & ~starts_free, alpha, np.nan)


def _maximise(
    value: Callable[[Floats], Floats],
    rising: Callable[[Floats], Bools],
    u_max: Floats,
    monitor: Monitor,
) -> Floats:
    """For all projects at once: climb by bisection from the best grid point that still rises.

    A grid comes first because a cost per unit of capacity is concave in u, so that the net gain
    can fall before it rises.
    """

    def at(share: Floats | float) -> Floats:
        return share * u_max / (1 + u_max * (1 - share))

    best, start = np.full(len(u_max), -np.inf), np.zeros(len(u_max), int)
    for index, share in enumerate(GRID):
        monitor.check()
        u = at(share)
        here = value(u)
        better = (here > best) & rising(u)
        best[better], start[better] = here[better], index
    low, high = at(GRID[start]), at(np.r_[GRID, 1.0][start + 1])
    for _ in range(32):
        monitor.check()
        middle = np.sqrt(low * high)
        up = rising(middle)
        low, high = np.where(up, middle, low), np.where(up, high, middle)
    return np.where(value(u_max) >= value(low), u_max, low)
