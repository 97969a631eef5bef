"""Seeded games, and the reference networks with their equilibria."""

from functools import cache

import numpy as np

import ndp_engine as ndp
from support.shared import shared, tntp_file

# Total time and Beckmann objective at equilibrium.
REFERENCE = {
    "Braess-Example": (552.0, 386.0),
    "SiouxFalls": (7_480_225.345, 4_231_335.287107),
    "Anaheim": (1_419_913.851, 1_286_032.171096),
    "Berlin-Friedrichshain": (728_609.306, 618_038.880728),
    "Winnipeg": (925_828.074, 827_911.494630),
    "Chicago-Sketch": (18_935_450.26, 17_313_018.738748),
    "Berlin-Center": (21_275_603.65, 20_817_213.198610),
}


def distance_weight(name):
    return 0.04 if name == "Chicago-Sketch" else 0.0


@cache
def reference_game(name):
    files = tntp_file(name, "net"), tntp_file(name, "trips")
    return ndp.read_tntp(*files, distance_weight=distance_weight(name))


@cache
def reference_equilibrium(name):
    return ndp.solve_equilibrium(reference_game(name))


def expected(name):
    """Reference results: `["link"] - 1` indexes links; then "flow", "marginal" and "gain_u3"."""
    return np.genfromtxt(shared(f"expected/{name}.csv"), delimiter=",", names=True, dtype=None)


def random_game(seed, *, nodes=8, links=24, pairs=1, bpr=False):
    """A congested multigraph with no loop or tie, strongly connected by a ring. Affine or BPR."""
    rng = np.random.default_rng(seed)
    ring = rng.permutation(nodes)
    extra = rng.integers(nodes, size=links - nodes)
    tail = np.r_[ring, extra]
    head = np.r_[np.roll(ring, 1), (extra + rng.integers(1, nodes, len(extra))) % nodes]
    if bpr:
        delay = ndp.BPRDelay(rng.uniform(1, 3, links), rng.uniform(1, 4, links))
    else:
        delay = ndp.AffineDelay(rng.uniform(0.2, 2, links), rng.uniform(0, 3, links))
    demand = _random_pairs(rng, nodes, rng.uniform(5, 15, pairs) / np.sqrt(pairs))
    return ndp.RoutingGame(ndp.Network(tail, head, delay), demand)


def grid_game(side, *, pairs=None, power=1.0, seed=1):
    """A congested two-way grid with trips between random `pairs`, or from corner to corner."""
    rng = np.random.default_rng(seed)
    node = np.arange(side * side).reshape(side, side)
    one = np.r_[node[:, :-1].ravel(), node[:-1].ravel()]
    other = np.r_[node[:, 1:].ravel(), node[1:].ravel()]
    b, a = rng.uniform(0.5, 1.5, (2, 2 * len(one)))
    network = ndp.Network(np.r_[one, other], np.r_[other, one], ndp.PowerDelay(a, b, power))
    if pairs is None:
        return ndp.RoutingGame(network, ndp.Demand(0, node.size - 1, 10.0 * side))
    volume = np.full(pairs, 10.0 * side / pairs)
    return ndp.RoutingGame(network, _random_pairs(rng, node.size, volume))


def _random_pairs(rng, nodes, volume):
    origin = rng.integers(nodes, size=len(volume))
    return ndp.Demand(origin, (origin + rng.integers(1, nodes, len(volume))) % nodes, volume)
