"""The TNTP files of the Transportation Networks for Research collection."""

from __future__ import annotations

import os
import re
from pathlib import Path

import numpy as np

from ..equilibrium.delay import BPRDelay
from ..game import Demand, Network, RoutingGame
from ..progress import SILENT, Monitor


def read_tntp(
    net_path: str | os.PathLike[str],
    trips_path: str | os.PathLike[str],
    *,
    distance_weight: float = 0.0,
    toll_weight: float = 0.0,
    monitor: Monitor = SILENT,
) -> RoutingGame:
    """Node k of the files is node k − 1 of the game. The weights are minutes per unit."""
    header, body = Path(net_path).read_text().split("<END OF METADATA>")
    rows = re.sub(r"~.*|;", "", body).splitlines()
    tail, head, capacity, length, time, b, power, _, toll, _ = np.loadtxt(rows).T
    penalty = distance_weight * length + toll_weight * toll
    first_thru = int(header.split("<FIRST THRU NODE>")[1].split()[0])
    delay = BPRDelay(time, capacity, b, power, penalty=penalty)
    network = Network(tail - 1, head - 1, delay, centroids=np.arange(first_thru - 1))
    trips = np.array(
        [
            (block.split()[0], *entry)
            for block in re.sub("~.*", "", Path(trips_path).read_text()).split("Origin")[1:]
            for entry in re.findall(r"(\d+)\s*:\s*([^\s;]+)", block)
        ],
        float,
    )
    origin, destination, volume = trips[trips[:, 2] > 0].T
    return RoutingGame(network, Demand(origin - 1, destination - 1, volume))
