"""Choose the projects: several starts, then additions, removals and swaps, each solved again."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

import numpy as np

from ...arrays import Bools, Floats, Ints
from .descent import ROUGH, descend
from .forecast import allocate, choose_projects, worth
from .problem import Limits, Problem, Trial

STEPS = 12  # of one descent
PATIENCE = 12  # random starts in a row that may fail


def search(problem: Problem, rankings: Sequence[tuple[Ints, Floats]]) -> None:
    """Leaves its result in `problem.best`. Each ranking lists projects, best first, and their u."""
    limits, single = problem.limits, problem.best
    for order, u in rankings:
        _start_from(problem, _in_turn(order, u, limits))
    reshuffle(problem.nothing, limits)
    reshuffle(problem.best, limits)
    if limits.is_discrete:
        _greedy(single)
    _improve(problem.best, 0.7)
    rng, failures = np.random.default_rng(0), 0
    while failures < PATIENCE and not problem.has_spent(0.8):
        before = problem.best.net
        found = _start_from(problem, _random_plan(problem, rng))
        if found is problem.best:
            _improve(found, 0.8)
        failures = 0 if problem.best.net > _clearly_above(before, problem) else failures + 1


def reshuffle(trial: Trial, limits: Limits, steps: int = STEPS) -> Trial:
    """Open and close many projects at once, ever more warily. `trial` may break the limits."""
    best = trial if limits.allow(trial.u) else trial.problem.nothing
    for trust in (1.0, 0.7, 0.4) if limits.is_discrete else (1.0,):
        found = _settle(trial, limits, best.net, trust=trust, steps=steps)
        if found is not None and found.net > best.net:
            trial = best = found
    return best


def _start_from(problem: Problem, u: Floats) -> Trial:
    limits, start = problem.limits, problem.solve(u, problem.nothing)
    opened = u > 0 if limits.is_discrete else limits.u_max > 0
    found = descend(start, limits, opened, STEPS, problem.best.net)
    return _finish(found, limits, problem.best.net)


def _in_turn(order: Ints, wanted: Floats, limits: Limits) -> Floats:
    """Fund projects in this order until the money or the count runs out."""
    order = order[wanted[order] > 0][: limits.count]
    cost = limits.works.cost(wanted)[order]
    order = order[np.cumsum(cost) - cost + limits.fixed[order] <= limits.budget]
    level = np.zeros(len(wanted))
    level[order] = np.log1p(wanted[order])
    return limits.u_at(level)


def _random_plan(problem: Problem, rng: np.random.Generator) -> Floats:
    """Congested projects are likelier. Lots are drawn in their order, not in that of the links."""
    limits, best = problem.limits, problem.best
    weight = (problem.nothing.congestion + best.congestion) * (limits.u_max > 0)
    order = np.argsort(-weight, kind="stable")[: np.count_nonzero(limits.u_max)]
    luck, share = rng.exponential(size=len(order)), np.zeros(len(weight))
    share[order] = np.minimum(rng.uniform(0.1, 1.5, len(order)), 1.0)
    order = order[np.argsort(luck * (3 + np.arange(len(order))))]
    size = np.count_nonzero(best.u) + rng.integers(2)
    return _in_turn(order[: max(size, 2)], np.expm1(share * limits.top), limits)


def _greedy(trial: Trial) -> None:
    """Add one project at a time: whichever of the most promising really gains most."""
    problem = trial.problem
    while np.count_nonzero(trial.u) < problem.limits.count and not problem.has_spent(0.35):
        limits = replace(problem.limits, count=np.count_nonzero(trial.u) + 1)
        additions, u, _ = _shortlists(trial, limits)
        best = trial
        for project in additions[:3]:
            best = _move(trial, limits, best.net, add=project, u=u[project]) or best
        if best is trial:
            return
        trial = best


def _improve(trial: Trial, share: float) -> None:
    """Try to add, drop or swap one project, until a whole round fails."""
    problem, limits = trial.problem, trial.problem.limits
    while True:
        start = trial
        for add, u, drop in _moves(trial, limits):
            if problem.has_spent(share):
                return
            if (add is not None and trial.u[add] >= u) or (drop is not None and not trial.u[drop]):
                continue
            trial = _move(trial, limits, trial.net, add=add, u=u, drop=drop) or trial
        if trial is start:
            return
        trial = reshuffle(trial, limits)


def _moves(trial: Trial, limits: Limits) -> Iterator[tuple[int | None, float, int | None]]:
    """The project to add, its u, and the project to drop."""
    additions, u, removals = _shortlists(trial, limits)
    width = max(4, trial.problem.allowance // 12)
    additions, removals = additions[:width], removals[: width // 2]
    for add, drop in zip_longest(additions, removals):
        if add is not None:
            yield add, u[add], None
        if drop is not None:
            yield None, 0.0, drop
    if limits.is_discrete or limits.budget < np.inf:
        swaps = [
            (i * j, add, drop)
            for i, add in enumerate(additions, 1)
            for j, drop in enumerate(removals, 1)
        ]
        for _, add, drop in sorted(swaps, key=lambda swap: swap[0])[: width // 2]:
            yield add, u[add], drop


def _shortlists(trial: Trial, limits: Limits) -> tuple[list[int], Floats, list[int]]:
    """Closed projects, the most promising first; the u to try; open ones, the weakest first."""
    opened = trial.u > 0
    price = allocate(trial, limits, opened).price
    # A large widening can change which routes are used, and then gains what no gradient shows.
    hope = np.where(opened, trial.marginal, np.maximum(trial.marginal, trial.congestion))
    u, value = worth(trial, limits, price, hope)
    u = np.where(opened, u, np.maximum(u, np.expm1(0.25 * limits.top)))
    order = np.argsort(-value, kind="stable")
    closed = ~opened & (limits.u_max > 0) & (hope > trial.problem.noise)
    return order[closed[order]].tolist(), u, order[opened[order]][::-1].tolist()


def _move(
    trial: Trial,
    limits: Limits,
    to_beat: float,
    *,
    add: int | None = None,
    u: float = 0.0,
    drop: int | None = None,
) -> Trial | None:
    """The plan that this change leads to once the rest has adapted, if it is clearly better."""
    everyone = np.arange(len(trial.u))
    keep, ban = everyone == add, everyone == drop
    changed = trial.problem.solve(np.where(keep, u, trial.u * ~ban), trial)
    found = _settle(changed, limits, to_beat, keep=keep, ban=ban, trust=0.6)
    return found if found and found.net > _clearly_above(to_beat, trial.problem) else None


def _settle(
    trial: Trial,
    limits: Limits,
    to_beat: float,
    *,
    keep: Bools | None = None,
    ban: Bools | None = None,
    trust: float,
    steps: int = STEPS,
) -> Trial | None:
    """Bring a trial within the limits and tune it. None if that looks hopeless."""
    nobody = np.zeros(len(trial.u), bool)
    opened, proposal = choose_projects(
        trial, limits, nobody if keep is None else keep, nobody if ban is None else ban, trust
    )
    if not limits.allow(trial.u) or (limits.is_discrete and (opened != (trial.u > 0)).any()):
        if trial.net + proposal.promise + 0.3 * proposal.stake < to_beat:
            return trial if limits.allow(trial.u) else None
        moved = trial.problem.solve(proposal.u, trial)
        moved = _finish(descend(moved, limits, opened, steps, to_beat), limits, to_beat)
        return trial if limits.allow(trial.u) and trial.net > moved.net else moved
    return _finish(descend(trial, limits, opened, steps, to_beat), limits, to_beat)


def _finish(trial: Trial, limits: Limits, to_beat: float) -> Trial:
    return trial


def _clearly_above(net: float, problem: Problem) -> float:
    return net + max(0.1 * ROUGH * abs(net), problem.noise)
