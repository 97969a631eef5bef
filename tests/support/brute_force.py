"""True gains by solving again for every project: the yardstick for formulas and searches."""

import numpy as np

import ndp_engine as ndp


def widened(before, links, u):
    """The equilibrium after these links are widened by u."""
    per_link = np.zeros(len(before.flow))
    per_link[links] = u
    return ndp.solve_equilibrium(before.game.widened(per_link), gap=1e-11, start=before)


def true_gain(before, links, u):
    return before.total_time - widened(before, links, u).total_time


def true_gains(before, u=3.0):
    """Per link. Widening an empty link changes nothing."""
    u = np.broadcast_to(u, len(before.flow))
    return np.array(
        [true_gain(before, link, u[link]) if before.flow[link] else 0.0 for link in range(len(u))]
    )


def same_routes(before, after):
    """Assumption 1, for every origin."""
    return (before.origin_support() != after.origin_support()).nnz == 0
