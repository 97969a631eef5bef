"""The paper's local bounds: each edge's resistance with the network cut, or shorted, at d."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .. import limits
from ..arrays import Floats, Ints
from ..errors import InputError
from ..messages import Message, message
from ..progress import SILENT, Monitor
from .balls import FAR, FIRST, SECOND, largest_ball, shorted_balls
from .circuit import Circuit
from .exact import edge_resistances

_TINY = np.finfo(float).tiny


def resistance_bounds(
    tail: ArrayLike,
    head: ArrayLike,
    resistance: ArrayLike = 1.0,
    d: int = 3,
    *,
    monitor: Monitor = SILENT,
) -> tuple[Floats, Floats]:
    """The lower (shorted) and upper (cut) bounds on each edge's r, as in Proposition 2.

    Short circuits add nothing to a distance. Where a hub or a large d makes an edge's surroundings
    cost more than the exact value, both bounds are the exact value, and the monitor is told.
    """
    d = as_distance(d)
    circuit = Circuit.of(tail, head, resistance)
    bounds = edge_bounds(circuit, np.arange(circuit.edge_count), d, monitor.part(0.0, 0.9))
    too_large = np.isnan(bounds[0])
    if too_large.any():
        monitor.info(exact_instead(circuit, int(circuit.per_link(1.0 * too_large).sum())))
        bounds[:, too_large] = edge_resistances(circuit, monitor.part(0.9, 1.0))[too_large]
    return circuit.link_resistances(bounds[0]), circuit.link_resistances(bounds[1])


def as_distance(d: int) -> int:
    if not (isinstance(d, (int, float, np.number)) and d >= 1 and d == np.floor(d)):
        raise InputError(message("d is {d}. It must be a whole number from 1.", d=d), "DISTANCE")
    limits.DISTANCE.check(d, "DISTANCE")
    return int(d)


def exact_instead(circuit: Circuit, count: int) -> Message:
    return message(
        "Edges solved exactly, as more than {most:,} junctions lie around them: {count:,}. "
        "Both their bounds are the exact value.",
        most=largest_ball(circuit.edge_count),
        count=count,
    )


def edge_bounds(circuit: Circuit, edges: Ints, d: int, monitor: Monitor) -> Floats:
    """A row of lower and a row of upper bounds; NaN where the ball is too large."""
    bounds = np.full((2, len(edges)), np.nan)
    for places, shorted in shorted_balls(circuit, edges, d, monitor):
        cut = without_far(shorted)
        remove_inner_nodes(shorted, monitor)
        remove_inner_nodes(cut, monitor)
        upper = 1 / cut[FIRST, SECOND]
        bounds[:, places] = np.minimum(1 / shorted[FIRST, SECOND], upper), upper
    return bounds


def without_far(shorted: Floats) -> Floats:
    """The network cut at the same distance."""
    cut = shorted.copy()
    cut[FAR] = cut[:, FAR] = 0.0
    return cut


def remove_inner_nodes(network: Floats, monitor: Monitor, *, keep: int = 2) -> None:
    """Star-mesh removal, in place, of all but the last `keep` nodes of a batch of networks.

    Each removed node x leaves in `network[y, x]`, for y > x, the chance that a random walk from x
    meets y first among the later nodes.
    """
    width = len(network)
    for node in range(width - 1):
        if node % 128 == 127:
            monitor.check()
        gone = min(node, width - keep)
        row = network[node, node + 1 :]
        row += np.einsum("xk,xyk->yk", network[node, :gone], network[:gone, node + 1 :])
        if node < width - keep:
            np.divide(row, row.sum(axis=0) + _TINY, out=network[node + 1 :, node])
