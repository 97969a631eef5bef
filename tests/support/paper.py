"""The equilibria of the paper's two examples."""

import ndp_engine as ndp


def example_one():
    """Two parallel links, then one: a = 3, 2, 1 and m = 3."""
    network = ndp.Network([0, 0, 1], [1, 1, 2], ndp.AffineDelay([3, 2, 1], 0))
    return ndp.solve_equilibrium(ndp.RoutingGame(network, ndp.Demand(0, 2, 3)))


def example_two(throughput):
    """Two parallel links with the delays f + 1 and f + 3/2."""
    network = ndp.Network([0, 0], [1, 1], ndp.AffineDelay(1, [1, 1.5]))
    return ndp.solve_equilibrium(ndp.RoutingGame(network, ndp.Demand(0, 1, throughput)))
