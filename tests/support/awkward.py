"""Random games with everything that real networks bring, and an independent test of a solution."""

import networkx as nx
import numpy as np

import ndp_engine as ndp


def awkward_game(seed, *, largest=60):
    """Parallel links, loops, chains, dead ends, centroids, free and constant links, any units."""
    rng = np.random.default_rng(seed)
    while True:
        tail, head = _links(rng, int(rng.integers(2, largest)))
        nodes = max(tail.max(), head.max()) + 1
        flow_unit, time_unit = 10.0 ** rng.choice([-6, -3, 0, 0, 0, 3, 6], 2)
        network = ndp.Network(
            tail,
            head,
            _delay(rng, len(tail), flow_unit, time_unit),
            centroids=np.flatnonzero(rng.random(nodes) < rng.choice([0, 0, 0.15])),
        )
        count = rng.choice([1, 1, 2, 5, 20, 150])
        ends = [
            rng.choice(rng.integers(nodes, size=rng.choice([1, 3, 99, 99])), count) for _ in "od"
        ]
        volume = rng.lognormal(0, rng.choice([0, 1, 4]), count)
        volume *= flow_unit * rng.choice([0.1, 3, 10, 30, 1000]) / volume.sum()
        routed = np.isfinite(shortest_times(network, *ends, network.delay.b))
        if (routed & (ends[0] != ends[1])).any():
            return ndp.RoutingGame(network, ndp.Demand(*ends, volume * routed))


def _links(rng, nodes):
    if rng.random() < 0.5:
        tail, head = rng.integers(nodes, size=(2, int(nodes * rng.uniform(1, 4))))
    else:
        side = int(np.sqrt(nodes)) + 1
        grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side))
        (tail, head), nodes = np.array(grid.edges).T, side * side
    cut = rng.random(len(tail)) < rng.choice([0, 0.5])
    middle = nodes + np.arange(cut.sum())
    tail, head = np.r_[tail[~cut], tail[cut], middle], np.r_[head[~cut], middle, head[cut]]
    back, twice = rng.random((2, len(tail))) < [[rng.choice([0.5, 0.9, 1])], [0.05]]
    return np.r_[tail, head[back], tail[twice]], np.r_[head, tail[back], head[twice]]


def _delay(rng, links, flow_unit, time_unit):
    tied = rng.random() < 0.3
    a, b = np.ones((2, links)) if tied else rng.lognormal(0, rng.choice([0.3, 2]), (2, links))
    for zeroed in ([a], [b], [a, b]):
        chosen = rng.random(links) < rng.choice([0, 0, 0, 0.1, 0.4])
        for column in zeroed:
            column[chosen] = 0
    powers = [[1], [1], [2], [4], [4], [1, 2, 4], [1.3, 3.5, 6.2], [0.5, 1, 4]][rng.integers(8)]
    power = rng.choice(powers, links).astype(float)
    return ndp.PowerDelay(a * time_unit / flow_unit**power, b * time_unit, power)


def shortest_times(network, origin, destination, cost):
    """By networkx, never through a centroid; inf where there is no route."""
    graph, closed = nx.MultiDiGraph(), set(network.centroids.tolist())
    graph.add_nodes_from(range(network.node_count))
    graph.add_weighted_edges_from(zip(network.tail.tolist(), network.head.tolist(), cost.tolist()))

    def times_from(source):
        def weight(tail, _, links):
            barred = tail in closed and tail != source
            return None if barred else min(link["weight"] for link in links.values())

        return nx.single_source_dijkstra_path_length(graph, source, weight=weight)

    times = {source: times_from(source) for source in set(np.asarray(origin).tolist())}
    return np.array([times[o].get(d, np.inf) for o, d in zip(origin, destination)], float)


def check_equilibrium(equilibrium, gap):
    """Flow is conserved, avoids centroids and loops, and loses at most `gap` on shortest routes."""
    network, demand, flow = equilibrium.game.network, equilibrium.game.demand, equilibrium.flow
    trips, size = demand.volume * demand.assigned, network.node_count
    entering, leaving = (np.bincount(end, flow, size) for end in (network.head, network.tail))
    starting, ending = (
        np.bincount(end, trips, size) for end in (demand.origin, demand.destination)
    )
    rounding = 1e-12 * trips.sum()
    assert 0 <= flow.min() <= flow.max() <= trips.sum() + rounding
    np.testing.assert_allclose(entering + starting, leaving + ending, rtol=0, atol=rounding)
    assert (entering - ending)[network.centroids].max(initial=0) <= rounding
    assert not flow[network.tail == network.head].any()
    assert flow[equilibrium.support].min() > 0
    assert flow[~equilibrium.support].max(initial=0) <= 1e-7 * trips.sum()

    time = network.delay.time(flow)
    shortest = shortest_times(network, demand.origin, demand.destination, time)
    np.testing.assert_allclose(equilibrium.pair_time, shortest, rtol=1e-12)
    total, least = flow @ time, shortest[trips > 0] @ trips[trips > 0]
    assert equilibrium.total_time == total
    assert abs(total - least) <= (gap + 1e-14) * total
    assert abs(total - least - equilibrium.gap * total) <= 1e-13 * total
