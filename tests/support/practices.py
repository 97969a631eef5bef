"""Two usual ways to spend a budget on a TNTP network, at a cost of u per km, up to u = 3."""

import numpy as np

import ndp_engine as ndp
from support.games import expected
from support.shared import tntp_file

U_MAX = 3.0
LEVELS = (3.0, 2.0, 1.5, 1.0, 0.5, 0.25)
_KM_PER_UNIT = {"Anaheim": 0.0003048, "Berlin-Friedrichshain": 0.001}  # feet and metres


def lengths_km(name):
    table = tntp_file(name, "net").read_text().split("<END OF METADATA>")[1]
    return np.loadtxt(table.splitlines(), comments="~", usecols=3) * _KM_PER_UNIT[name]


def by_load(base):
    """The highest ratio of volume to capacity first, of the links that widening makes faster."""
    delay = base.game.network.delay
    order = np.argsort(-base.flow / delay.capacity, kind="stable")
    return order[delay.congestion(base.flow)[order] > 0]


def by_single_gain(name, cost=None):
    """The highest re-solved gain at u = 3 first; per unit of `cost` if that is given."""
    rows = expected(name)
    rows = rows[rows["gain_u3"] > 1e-3]
    links = rows["link"] - 1
    return links[np.argsort(-rows["gain_u3"] / (1 if cost is None else cost[links]), kind="stable")]


def best_of_practice(base, order, cost, budget):
    """Fund the list from the top at one u, the last link in part. The gain at the best such u."""
    gains = []
    for level in LEVELS:
        whole = level * cost[order]
        u = np.zeros(len(cost))
        u[order] = np.clip((budget - np.cumsum(whole) + whole) / cost[order], 0, level)
        after = ndp.solve_equilibrium(base.game.widened(u), start=base)
        gains.append(base.total_time - after.total_time)
    return max(gains)
