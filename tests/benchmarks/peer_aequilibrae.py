"""AequilibraE's biconjugate Frank-Wolfe on a game saved by bench_equilibrium.py, on all cores."""

import os
import sys
import time

os.environ["AEQ_SHOW_PROGRESS"] = "FALSE"

import numpy as np
import pandas as pd
from aequilibrae.matrix import AequilibraeMatrix
from aequilibrae.paths import Graph, TrafficAssignment, TrafficClass
from harness import finish


def assignment_of(game, gap):
    zones = np.arange(max(game["origin"].max(), game["destination"].max()) + 1) + 1
    free = np.maximum(game["b"], 1e-9)
    graph = Graph()
    # With a capacity of 1, its BPR function is b + k·f^p.
    graph.network = pd.DataFrame(
        {
            "link_id": np.arange(len(free)) + 1,
            "a_node": game["tail"] + 1,
            "b_node": game["head"] + 1,
            "direction": 1,
            "free": free,
            "capacity": 1.0,
            "alpha": game["k"] / free,
            "beta": game["p"],
        }
    )
    graph.prepare_graph(zones)
    graph.set_graph("free")
    graph.set_blocked_centroid_flows(bool(game["centroids"]))
    trips = AequilibraeMatrix()
    trips.create_empty(zones=len(zones), matrix_names=["trips"], memory_only=True)
    trips.index[:] = zones
    trips.matrices[:] = 0
    trips.matrices[game["origin"], game["destination"], 0] = game["volume"]
    trips.computational_view(["trips"])

    assignment = TrafficAssignment()
    assignment.set_classes([TrafficClass("car", graph, trips)])
    assignment.set_vdf("BPR")
    assignment.set_vdf_parameters({"alpha": "alpha", "beta": "beta"})
    assignment.set_capacity_field("capacity")
    assignment.set_time_field("free")
    assignment.set_algorithm("bfw")
    assignment.max_iter, assignment.rgap_target = 5000, gap
    return assignment


if __name__ == "__main__":
    assignment = assignment_of(np.load(sys.argv[1]), float(sys.argv[2]))
    started = time.perf_counter()
    assignment.execute()
    spent, links = time.perf_counter() - started, assignment.results()
    total = float((links["PCE_AB"] * links["Congested_Time_AB"]).sum())
    finish(seconds=spent, gap=float(assignment.assignment.rgap), total_time=total)
