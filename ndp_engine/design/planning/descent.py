"""Tune u on a given set of projects. Every step keeps the limits and is solved again."""

from __future__ import annotations

import warnings
from contextlib import suppress

import numpy as np
from scipy.optimize import minimize

from ...arrays import Bools, Floats, Ints
from .forecast import allocate
from .problem import Limits, Trial

ROUGH = 1e-4  # share of the net gain that a further step must promise
FINE = 1e-8  # and the share at which the quasi-Newton method stops
STEPS = 12
DENSE_PROJECTS = 80  # the quasi-Newton method works on dense matrices


def descend(
    trial: Trial, limits: Limits, opened: Bools, steps: int, to_beat: float = -np.inf
) -> Trial:
    """Follow the forecasts within a trust region, while there is hope of passing `to_beat`."""
    problem, radius = trial.problem, limits.top
    for _ in range(steps):
        proposal = allocate(trial, limits, opened, radius)
        enough = max(ROUGH * abs(trial.net), problem.noise, (to_beat - trial.net) / 4)
        if proposal.promise <= enough:
            break
        after = problem.solve(proposal.u, trial)
        step = after.level - trial.level
        slope = after.marginal - proposal.price * _cost_slope(limits, after.u)
        radius = np.where(slope * step < 0, 0.6 * abs(step), np.maximum(radius, 2 * abs(step)))
        if after.net > trial.net:
            trial = after
        else:
            radius = np.minimum(radius, 0.4 * abs(step).max())
    return trial


def polish(trial: Trial, limits: Limits, solves: int) -> None:
    """Quasi-Newton steps, which learn how the projects interact, on those that are not settled."""
    proposal = allocate(trial, limits, limits.tunable(trial.u))
    unsettled = (proposal.u != trial.u) | ((trial.u > 0) & (trial.u < limits.u_max))
    slope, further = (_cost_slope(limits, np.expm1(trial.level + step)) for step in (0.0, 0.1))
    curvature = abs(trial.marginal) + 10 * proposal.price * (further - slope)
    free = np.flatnonzero(unsettled & (curvature > 0))
    free = free[np.argsort(-curvature[free], kind="stable")[:DENSE_PROJECTS]]
    if not len(free) or trial.net <= 0:
        return
    space = _Subspace(trial, limits, free, np.sqrt(curvature[free] / trial.net), solves)
    budget = {"type": "ineq", "fun": space.slack, "jac": space.slack_gradient}
    with suppress(_OutOfSolves), warnings.catch_warnings():
        # SLSQP reports each time that it clips a rounding error back into the bounds.
        warnings.filterwarnings("ignore", "Values in x were outside bounds")
        minimize(
            space.loss,
            trial.level[free] * space.scale,
            jac=True,
            method="SLSQP",
            bounds=[(0.0, top) for top in limits.top[free] * space.scale],
            constraints=[budget] if 0 < limits.budget < np.inf else [],
            options={"maxiter": solves, "ftol": FINE},
        )


class _OutOfSolves(Exception):
    pass


class _Subspace:
    """The problem in a few levels, scaled so that its curvature is near 1 whatever the units."""

    def __init__(
        self, start: Trial, limits: Limits, free: Ints, scale: Floats, solves: int
    ) -> None:
        self.scale = scale
        self._start, self._last, self._limits, self._free = start, start, limits, free
        self._solves = solves

    def loss(self, x: Floats) -> tuple[float, Floats]:
        """A point over budget is solved within it, and extrapolated from there."""
        self._solves -= 1
        if self._solves < 0:
            raise _OutOfSolves
        problem, level = self._start.problem, self._level(x)
        trial = self._last = problem.solve(self._limits.u_at(level), self._last)
        gradient = trial.marginal - problem.alpha * _cost_slope(self._limits, trial.u)
        net = trial.gain - problem.alpha * self._cost(trial.u) + gradient @ (level - trial.level)
        return -net / self._start.net, -gradient[self._free] / self.scale / self._start.net

    def slack(self, x: Floats) -> float:
        return 1 - self._cost(np.expm1(self._level(x))) / self._limits.spendable

    def slack_gradient(self, x: Floats) -> Floats:
        slope = _cost_slope(self._limits, np.expm1(self._level(x)))
        return -slope[self._free] / self.scale / self._limits.spendable

    def _cost(self, u: Floats) -> float:
        """Smooth: a project that shrinks to nothing still pays its fixed cost."""
        shut = (u == 0) & (self._start.u > 0)
        return float(self._limits.works.cost(u).sum() + self._limits.fixed[shut].sum())

    def _level(self, x: Floats) -> Floats:
        level = self._start.level.copy()
        level[self._free] = np.clip(x / self.scale, 0.0, self._limits.top[self._free])
        return level


def _cost_slope(limits: Limits, u: Floats) -> Floats:
    """By level."""
    return limits.works.cost_slope(u) * (1 + u)
