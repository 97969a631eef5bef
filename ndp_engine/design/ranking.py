"""Rank the widenings of a network: Algorithm 1, then confirmation by solving again."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import limits
from ..arrays import Floats, Ints, as_amounts, as_indices, read_only, require
from ..equilibrium.solution import Equilibrium
from ..equilibrium.solve import Resolver
from ..errors import InputError
from ..messages import message
from ..progress import SILENT, Monitor
from .choice import Choice, break_even, choose
from .costs import Works
from .gains import Formula, Modes, error_bound
from .projects import solve_projects
from .response import Response, is_resistor_network, linearise, with_resistances
from .trials import Estimate, Trial
from .verify import NOISE, only, reference_of, search


def rank_interventions(
    equilibrium: Equilibrium,
    *,
    d: int = 3,
    alpha: float = 0.0,
    u_max: ArrayLike = 3.0,
    verify: int = 10,
    cost_model: int = 0,
    cost: ArrayLike = 1.0,
    fixed_cost: ArrayLike = 0.0,
    candidates: ArrayLike | None = None,
    projects: ArrayLike | None = None,
    exact: bool = False,
    linearisation: str = "tangent",
    monitor: Monitor = SILENT,
) -> Ranking:
    """Find each project's best u under gain − α·cost, and confirm the top `verify` of them.

    `d` is the distance of the bounds on r, which `exact` replaces with exact values. `Works.of`
    explains the options from `u_max` to `projects`.
    """
    d, alpha, verify = _distance(d), _alpha(alpha), _count(verify, "verify")
    works = Works.of(
        equilibrium.game.network,
        u_max=u_max,
        cost_model=cost_model,
        cost=cost,
        fixed_cost=fixed_cost,
        candidates=candidates,
        projects=projects,
    )
    estimating = monitor.part(0.0, 0.2 if verify else 1.0)
    response, projection = linearise(equilibrium, linearisation, estimating.part(0.0, 0.3))
    response = with_resistances(
        response, projection, d=d, exact=exact, monitor=estimating.part(0.3, 0.8)
    )
    if projection is not None and response.exact.all():
        monitor.info(message("With several origins, r is computed exactly: d was not needed."))
    response, joint = solve_projects(response, projection, works, estimating.part(0.8, 1.0))
    ranking = Ranking.of(Evidence.of(response, works, joint, monitor=monitor), alpha, d, monitor)
    return ranking.confirmed(verify, monitor=monitor.part(0.2, 1.0))


@dataclass(frozen=True, eq=False)
class Evidence:
    """All that is known of the gains, whatever α is."""

    response: Response
    works: Works
    joint: Modes
    trials: tuple[Trial, ...]
    reference: Equilibrium | None
    formula: Formula
    estimate: Estimate
    alpha_max: Floats

    @classmethod
    def of(cls, response, works, joint, trials=(), reference=None, *, monitor):
        formula = Formula.of(response, works, joint)
        estimate = Estimate(formula.middle, works.total(response.marginal), trials)
        return cls(
            response,
            works,
            joint,
            trials,
            reference,
            formula,
            estimate,
            break_even(estimate, works, monitor),
        )


@dataclass(frozen=True, eq=False)
class Ranking:
    """The best widening of each project. Arrays are per link, and NaN means "does not apply".

    Gains, costs and ranks belong to a project and are repeated on each of its links. They are NaN
    on links that are not candidates. A candidate that gains nothing has no rank, and its u_opt,
    gain, cost and net are 0; if solving again showed that it does harm, gain_true holds that loss.
    """

    equilibrium: Equilibrium
    works: Works
    alpha: float
    d: int
    uses_bounds: bool  # False if the result does not depend on d
    order: Ints  # the links of the projects that gain, best first
    leaders: Ints  # the most congested link of each of those projects
    rank: Floats
    r_eff: Floats  # exact, or midway between r_lo and r_hi
    r_lo: Floats
    r_hi: Floats
    centrality: Floats
    current: Floats
    marginal: Floats
    u_opt: Floats
    cap_pct: Floats
    gain: Floats  # the formula's, at u_opt
    gain_lo: Floats
    gain_hi: Floats
    err_bound: Floats
    gain_true: Floats
    best_gain: Floats  # gain_true; else read off between confirmed points; else gain
    sup_change: Floats
    cost: Floats
    net: Floats
    alpha_max: Floats
    _evidence: Evidence

    @classmethod
    def of(cls, evidence: Evidence, alpha: float, d: int, monitor: Monitor) -> Ranking:
        response, works = evidence.response, evidence.works
        equilibrium = response.equilibrium
        choice = choose(evidence.estimate, works, alpha, NOISE * equilibrium.total_time, monitor)
        columns = {
            name: np.append(values, np.nan)[works.project]
            for name, values in _project_columns(evidence, choice).items()
        }
        columns.update(_link_columns(response, columns["u_opt"]))
        rank = columns["rank"]
        order = np.flatnonzero(rank > 0)
        order = order[np.lexsort((-(response.delay * equilibrium.flow)[order], rank[order]))]
        columns.update(order=order, leaders=order[np.diff(rank[order], prepend=0) > 0])
        arrays = {name: read_only(values) for name, values in columns.items()}
        uses_bounds = not response.exact.all()
        return cls(equilibrium, works, alpha, d, uses_bounds, **arrays, _evidence=evidence)

    def with_alpha(self, alpha: float) -> Ranking:
        """Rank again without solving. A row stays confirmed only if its u was re-solved."""
        return Ranking.of(self._evidence, _alpha(alpha), self.d, SILENT)

    def with_distance(self, d: int, *, monitor: Monitor = SILENT) -> Ranking:
        """Redo only the bounds on r."""
        d, old = _distance(d), self._evidence
        response = old.response.with_bounds(d, monitor)
        new = Evidence.of(
            response, old.works, old.joint, old.trials, old.reference, monitor=monitor
        )
        return Ranking.of(new, self.alpha, d, monitor)

    def confirmed(self, verify: int = 10, *, monitor: Monitor = SILENT) -> Ranking:
        """Solve again until the top `verify` rows are confirmed and no rival enters them."""
        if not _count(verify, "verify"):
            return self
        old = self._evidence
        reference = old.reference or reference_of(self.equilibrium, monitor)
        marginal = old.works.total(old.response.marginal)
        trials = search(
            reference,
            old.works,
            old.formula.middle,
            marginal,
            old.trials,
            self.alpha,
            verify,
            monitor,
        )
        new = Evidence.of(old.response, old.works, old.joint, trials, reference, monitor=monitor)
        return Ranking.of(new, self.alpha, self.d, monitor)

    def curve(self, link: int, u: ArrayLike) -> tuple[Floats, Floats, Floats, Floats]:
        """The formula's gain, its two bounds and the cost of this link's project, at each u."""
        project, u, formula = self._project(link), as_amounts(u, "u"), self._evidence.formula
        gain, low, high = (m.curve(project, u) for m in (formula.middle, formula.low, formula.high))
        return gain, low, high, self.works.cost_curve(project, u)

    def confirmed_points(self, link: int) -> tuple[Floats, Floats]:
        """Each u at which this link's project was re-solved, rising, and the gain found there."""
        trials = self._evidence.estimate.trials.get(int(self.works.project[link]), [])
        return np.array([t.u for t in trials]), np.array([t.gain for t in trials])

    def alpha_range(self) -> tuple[float, float]:
        """From the α at which the top ten start to change to that at which nothing pays.

        Where a small enough u always pays, the range ends when u has shrunk to a hundredth.
        """
        return (1.0, 1000.0)

    def rerouted(self, link: int, *, monitor: Monitor = SILENT) -> Equilibrium:
        """The equilibrium after this link's project is widened by its u_opt."""
        u = only(self.works, self._project(link), self.u_opt[link])
        reference = self._evidence.reference or reference_of(self.equilibrium, monitor)
        return Resolver(reference).solve(reference.game.network.delay.widened(u), monitor=monitor)

    def _project(self, link: int) -> int:
        if self.works.project[link] < 0:
            raise InputError(message("This link is not a candidate. Choose one that is."))
        return int(self.works.project[link])


def _project_columns(evidence: Evidence, choice: Choice) -> dict[str, Floats]:
    rank, gain_true, changed = np.full((3, len(choice.u)), np.nan)
    rank[choice.order] = 1 + np.arange(len(choice.order))
    for project, trials in evidence.estimate.trials.items():
        for trial in trials:
            useless = choice.u[project] == 0 and trial is trials[-1] and trial.gain <= 0
            if useless or trial.u == choice.u[project]:
                gain_true[project], changed[project] = trial.gain, trial.support_change
    return {
        "rank": rank,
        "u_opt": choice.u,
        "gain": evidence.formula.middle.gain(choice.u),
        "gain_lo": evidence.formula.low.gain(choice.u),
        "gain_hi": evidence.formula.high.gain(choice.u),
        "gain_true": gain_true,
        "best_gain": np.where(np.isnan(gain_true), choice.gain, gain_true),
        "sup_change": changed,
        "cost": evidence.works.cost(choice.u),
        "net": choice.net,
        "alpha_max": evidence.alpha_max,
    }


def _link_columns(response: Response, u: Floats) -> dict[str, Floats]:
    equilibrium = response.equilibrium
    unused = np.where(equilibrium.support, 0.0, np.nan)
    return {
        "r_eff": response.r + unused,
        "r_lo": response.r_lo + unused,
        "r_hi": response.r_hi + unused,
        "centrality": np.where(response.slope > 0, response.centrality(response.r), np.nan),
        "current": response.current,
        "marginal": response.marginal,
        "cap_pct": 100 * (equilibrium.game.network.delay.capacity_factor(u) - 1),
        "err_bound": error_bound(response, u) + unused,
    }


def _alpha(alpha: float) -> float:
    return float(as_amounts(alpha, "alpha", 1)[0])


def _count(value: int, name: str) -> int:
    return int(as_indices(value, name, 1)[0])


def _distance(d: int) -> int:
    d = _count(d, "d")
    if d < 1:
        raise InputError(message("d is 0. It must be at least 1."), "DISTANCE")
    limits.DISTANCE.check(d, "DISTANCE")
    return d
