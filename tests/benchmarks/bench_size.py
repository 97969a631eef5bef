"""The size of a regional model: 5 million pairs, and 2 million links, each solved and ranked."""

import sys
import time

import numpy as np
from harness import finish, in_own_process, row

import ndp_engine as ndp
from support.games import grid_game

# The grid's side, the number of zones, and the trips per hour between all of them.
CASES = {"pairs": (60, 2237, 150_000.0), "links": (708, 30, 20_000.0)}


def regional_game(side, zones, trips):
    """A two-way grid of BPR roads with the same demand between every two zones."""
    rng, grid = np.random.default_rng(0), grid_game(side).network
    count = grid.link_count
    delay = ndp.BPRDelay(rng.uniform(0.5, 1.5, count), rng.uniform(1500, 4000, count))
    place = rng.choice(grid.node_count, zones, replace=False)
    demand = ndp.Demand(np.repeat(place, zones), np.tile(place, zones), trips / zones**2)
    return ndp.RoutingGame(grid.with_delay(delay), demand)


def measure(name):
    game, start = regional_game(*CASES[name]), time.perf_counter()
    equilibrium = ndp.solve_equilibrium(game)
    solved = time.perf_counter()
    ndp.rank_interventions(equilibrium, verify=0)
    size = f"{game.network.link_count:,} links and {game.demand.assigned.sum():,} pairs"
    finish(size=size, solve=solved - start, rank=time.perf_counter() - solved)


if __name__ == "__main__":
    if sys.argv[1:]:
        measure(sys.argv[1])
    else:
        for case in CASES:
            result = in_own_process(__file__, case, timeout=3600)
            row(
                f"Solve to 1e-10 and estimate all gains: {result['size']}",
                "finishes",
                "{peak_mb:,.0f} MB ({solve:.0f} s and {rank:.0f} s)".format(**result),
                met=True,
            )
