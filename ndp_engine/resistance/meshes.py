"""Star-mesh removal in many small dense networks at once, one for each edge {i, j}.

`mesh[k, x, y]`, for x < y, is the conductance between two nodes of edge k's network. Nodes 0 and 1
are i and j, and the others are its rim. `outward[k, x, z]` leads from those to nodes further out.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Ints
from ..progress import Monitor

_TINY = np.finfo(float).tiny
_BATCH_CELLS = 250_000  # a batch stays in the processor's cache
_FEWEST_IN_BATCH = 32  # fewer make numpy's inner loops too short


def batches(rim: Ints, outer: Ints) -> Iterator[tuple[Ints, int, int]]:
    """Networks with about as many rim and outer nodes as each other, and the most of both."""
    rim_class, outer_class = np.ceil(2 * np.log2(np.maximum([rim, outer], 4))).astype(np.int16)
    group = 64 * rim_class + outer_class
    order = np.argsort(group, kind="stable")
    for alike in np.split(order, np.flatnonzero(np.diff(group[order])) + 1):
        width = 2 + int(rim[alike].max() + outer[alike].max())
        step = max(_BATCH_CELLS // width**2, _FEWEST_IN_BATCH)
        for rows in np.array_split(alike, -(-len(alike) // step)):
            yield rows, int(rim[rows].max()), int(outer[rows].max())


def without_rim(mesh: Floats, outward: Floats, monitor: Monitor) -> Floats:
    """The networks with their rim removed, as `[x, y, k]` for the rim, i, j and the outer nodes.

    After the rim, the part above the diagonal holds the conductances that are left. Below it,
    `[y, x]` is the chance that a random walk from rim node x meets y first among the later nodes.
    """
    mesh, outward = mesh.transpose(1, 2, 0), outward.transpose(1, 2, 0)
    rim = len(mesh) - 2
    width = len(mesh) + outward.shape[1]
    front = np.empty((width, width, mesh.shape[2]))
    front[:rim, :rim] = mesh[2:, 2:]
    front[:rim, rim : rim + 2] = mesh[:2, 2:].swapaxes(0, 1)
    front[:rim, rim + 2 :] = outward[2:]
    front[rim:, rim:] = 0.0
    front[rim, rim + 1] = mesh[0, 1]
    front[rim : rim + 2, rim + 2 :] = outward[:2]
    for node in range(width - 1):
        if node % 64 == 63:
            monitor.check()
        gone = min(node, rim)
        row = front[node, node + 1 :]
        if gone:
            row += np.einsum("xk,xyk->yk", front[node, :gone], front[:gone, node + 1 :])
        if node < rim:
            np.divide(row, row.sum(axis=0) + _TINY, out=front[node + 1 :, node])
    return front


def without_far(front: Floats) -> tuple[Floats, Floats]:
    """For a front that ends with i, j and one far node: the conductance between i and j once that
    node is gone too, and the chance that a walk from it meets i before j."""
    to_first, to_second = front[-3, -1], front[-2, -1]
    chance = to_first / (to_first + to_second + _TINY)
    return front[-3, -2] + chance * to_second, chance
