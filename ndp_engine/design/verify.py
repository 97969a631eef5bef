"""The search for the true top projects, by solving the equilibrium again."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..equilibrium.solution import Equilibrium
from ..equilibrium.solve import Resolver, solve_equilibrium
from ..progress import Monitor
from .choice import best_u, choose
from .costs import Works
from .gains import Modes
from .response import marginal_gains
from .trials import Estimate, Trial

GAP = 1e-10
NOISE = 1e-9


def reference_of(equilibrium: Equilibrium, monitor: Monitor) -> Equilibrium:
    if equilibrium.method == "observed":
        return solve_equilibrium(equilibrium.game, gap=GAP, monitor=monitor.quiet())
    if equilibrium.gap > GAP:
        return Resolver(equilibrium).solve(equilibrium.game.network.delay, monitor=monitor.quiet())
    return equilibrium


def only(works: Works, project: int, u: float) -> Floats:
    return np.where(works.project == project, u, 0.0)


def search(reference, works, formula, marginal, trials, alpha, verify, monitor):
    resolver, noise = Resolver(reference), NOISE * reference.total_time
    delay, flow = reference.game.network.delay, reference.flow
    still = Modes(
        np.arange(works.count), works.total(flow * delay.congestion(flow)), np.ones(works.count)
    )
    hope_u = best_u(still, works, alpha)
    hope = 1.5 * np.maximum(still.gain(hope_u), formula.gain(hope_u)) - alpha * works.cost(hope_u)
    while True:
        choice = choose(Estimate(formula, marginal, trials), works, alpha, noise)
        top = choice.order[:verify]
        pending = top[~choice.confirmed[top]]
        hope[[t.project for t in trials]] = 0
        if len(pending):
            project, u = pending[0], choice.u[pending[0]]
        elif hope.max() > (choice.net[top[-1]] if len(top) == verify else noise):
            project, u = hope.argmax(), hope_u[hope.argmax()]
        else:
            return trials
        after = resolver.solve(delay.widened(only(works, project, u)), monitor=monitor.quiet())
        gain = reference.total_time - after.total_time
        slope = works.total(marginal_gains(after))[project] / (1 + u) if alpha else np.nan
        changed = np.count_nonzero(after.support != reference.support)
        trials += (
            Trial(int(project), float(u), gain if abs(gain) > noise else 0.0, slope, changed),
        )
