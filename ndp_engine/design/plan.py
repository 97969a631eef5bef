"""Plan many widenings together: the paper's Problem 1, under a budget and a count of projects."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, as_amounts, as_indices, read_only
from ..equilibrium.solution import Equilibrium
from ..errors import Cancelled
from ..progress import SILENT, Monitor
from .costs import Works
from .planning.descent import polish
from .planning.problem import Limits, Problem, Trial
from .planning.search import reshuffle, search
from .ranking import Ranking, rank_interventions
from .verify import reference_of

CURVE_SHARES = (0.75, 0.5, 0.25, 0.1)  # of the plan's cost
BEYOND = 1.5


@dataclass(frozen=True, eq=False)
class Plan:
    """The best plan that a search found. Every figure in it comes from a solved equilibrium."""

    before: Equilibrium
    after: Equilibrium
    works: Works
    alpha: float
    budget: float | None
    max_projects: int | None
    u: Floats  # per project
    order: Ints  # the projects that are widened, by their estimated part in the gain
    cost: float
    single_gain: float  # that of the best single project within the same limits
    curve_budget: Floats  # rising budgets, from 0
    curve_gain: Floats  # the gain of the best plan found within each
    solves: int
    complete: bool  # False if the search was cancelled, and this is the best plan until then

    @property
    def gain(self) -> float:
        return self.before.total_time - self.after.total_time

    @property
    def objective(self) -> float:
        return self.after.total_time + self.alpha * self.cost

    @property
    def u_opt(self) -> Floats:
        """Per link, like `cap_pct` and `link_cost`. They are 0 on links that stay as they are."""
        return self.works.link_u(self.u)

    @property
    def cap_pct(self) -> Floats:
        return 100 * (self.before.game.network.delay.capacity_factor(self.u_opt) - 1)

    @property
    def link_cost(self) -> Floats:
        return self.works.link_cost(self.u)


def plan_interventions(
    equilibrium: Equilibrium,
    *,
    alpha: float = 0.0,
    budget: float | None = None,
    max_projects: int | None = None,
    u_max: ArrayLike = 3.0,
    cost_model: int = 0,
    cost: ArrayLike = 1.0,
    fixed_cost: ArrayLike = 0.0,
    candidates: ArrayLike | None = None,
    projects: ArrayLike | None = None,
    effort: float = 1.0,
    d: int = 3,
    verify: int = 10,
    exact: bool = False,
    linearisation: str = "tangent",
    monitor: Monitor = SILENT,
) -> Plan:
    """Search for the u that minimises total time + α·cost. The result is a local optimum.

    `Works.of` explains the options from `u_max` to `projects`. `effort` scales the number of
    solves that the search may use. It starts from a ranking, which takes the options from `d` to
    `linearisation`. If the monitor cancels the search, the best plan so far is returned.
    """
    alpha = float(as_amounts(alpha, "alpha", 1)[0])
    effort = float(as_amounts(effort, "effort", 1, positive=True)[0])
    prices = {
        "cost_model": cost_model,
        "cost": cost,
        "fixed_cost": fixed_cost,
        "candidates": candidates,
        "projects": projects,
    }
    works = Works.of(equilibrium.game.network, u_max=u_max, **prices)
    limits = Limits(
        works,
        np.inf if budget in (None, np.inf) else float(as_amounts(budget, "budget", 1)[0]),
        works.count
        if max_projects is None
        else int(as_indices(max_projects, "max_projects", 1)[0]),
    )
    base = reference_of(equilibrium, monitor)
    problem = Problem(base, limits, alpha, _allowance(base, effort), monitor.part(0.1, 1.0))
    single, budgets, complete = problem.nothing, [], True
    try:
        if limits.count and limits.u_max.any():
            ranking = rank_interventions(
                base,
                alpha=alpha,
                u_max=works.link_u(limits.u_max),
                d=d,
                verify=max(verify, 10),
                exact=exact,
                linearisation=linearisation,
                monitor=monitor.quiet(),
                **prices,
            )
            rankings = _usual_orders(ranking, limits)
            order, u = rankings[0]
            problem.solve(np.where(np.isin(np.arange(len(u)), order[:1]), u, 0.0), problem.nothing)
            single = problem.best
            search(problem, rankings)
            polish(problem.best, limits, max(10, problem.allowance // 8), 1e-8)
            budgets = _trace_curve(problem)
        best = _confirmed(problem)
    except Cancelled:
        best, complete = problem.best, False
    spent = min(best.cost, limits.budget)
    curve = _curve(problem, best, budgets)
    order = np.argsort(
        -best.marginal * best.u if complete else -best.congestion * best.u, kind="stable"
    )
    return Plan(
        base,
        best.equilibrium,
        works,
        alpha,
        budget,
        max_projects,
        read_only(best.u),
        read_only(order[best.u[order] > 0]),
        spent,
        single.gain,
        *curve,
        problem.solves,
        complete,
    )


def _allowance(base: Equilibrium, effort: float) -> int:
    """How many solves the search may use: fewer where each takes longer. No clock is read."""
    game = base.game
    sources = min(len(np.unique(game.demand.origin)), len(np.unique(game.demand.destination)))
    size = game.network.link_count * max(sources, 30)
    return int(np.ceil(effort * np.clip(1.5e5 / np.sqrt(size), 60, 1500)))


def _usual_orders(ranking: Ranking, limits: Limits) -> list[tuple[Ints, Floats]]:
    """Projects by their own gain, and by their highest ratio of volume to capacity."""
    works, base = limits.works, ranking.equilibrium
    owner = works.project[works.members]
    u, load = np.zeros((2, works.count))
    u[owner] = ranking.u_opt[works.members]
    ratio = np.nan_to_num(base.flow / base.game.network.delay.capacity)
    np.maximum.at(load, owner, ratio[works.members])
    by_load = np.argsort(-load, kind="stable")[: np.count_nonzero(load)]
    return [(works.project[ranking.leaders], u), (by_load, limits.u_max)]


def _trace_curve(problem: Problem) -> list[float]:
    """Search briefly at other budgets, each from the plan for the one before."""
    plan, limits = problem.best, problem.limits
    budgets = [share * plan.cost for share in CURVE_SHARES]
    trial = plan
    for budget in budgets if plan.cost else ():
        trial = reshuffle(trial, replace(limits, budget=budget), 3)
    if 0 < limits.budget < BEYOND * plan.cost:
        budgets += [limits.budget, BEYOND * limits.budget]
        reshuffle(plan, replace(limits, budget=budgets[-1]), 3)
    return budgets


def _confirmed(problem: Problem) -> Trial:
    """Solve once more, from the network as given, as a scenario would."""
    u = problem.best.u
    if not u.any():
        return problem.nothing
    return problem.record(u, problem.equilibrium_at(u, problem.nothing))


def _curve(problem: Problem, best: Trial, budgets: list[float]) -> tuple[Floats, Floats]:
    cost, gain = np.array(problem.outcomes).T
    net = gain - problem.alpha * cost
    points = {0.0: 0.0}
    for budget in budgets:
        points[budget] = gain[np.argmax(np.where(cost <= budget, net, -np.inf))]
    points[best.cost] = best.gain
    budget, gain = np.array(sorted(points.items())).T
    return read_only(budget), read_only(gain)
