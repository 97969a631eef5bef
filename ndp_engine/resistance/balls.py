"""The nodes within distance d of each edge {i, j}, found a layer at a time for many edges at once.

Within a layer, i and j have the numbers 0 and 1, its own nodes follow from 2, and those of the next
layer from `OUTER`. All that lies beyond the last layer is the one node `OUTER`.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from ..arrays import Floats, Ints
from ..progress import Monitor
from .circuit import Circuit

OUTER = 1024  # the work allowed keeps layers smaller than this
BITS = 11

_CHUNK_EDGES = 4096
_CHUNK_ARCS = 2_000_000
# Work is counted in multiplications. An edge gets its share of the whole, within a range.
_WHOLE_WORK, _LEAST_WORK, _MOST_WORK = 2e10, 1e5, 5e8
_ARC_WORK = 50


@dataclass(frozen=True, eq=False)
class Balls:
    """Row k of each layer has the conductance from x to y > x in column `x << BITS | y`.

    `sizes[k, n]` counts the nodes at distance n from the edge, without i and j. Where the
    nodes run out before d, it ends with a column of zeros that has no layer.
    """

    places: Ints
    layers: list[sp.csr_matrix]
    sizes: Ints

    def take(self, rows: Ints) -> Balls:
        return Balls(self.places[rows], [layer[rows] for layer in self.layers], self.sizes[rows])


def find_balls(circuit: Circuit, edges: Ints, d: int, monitor: Monitor) -> Iterator[Balls]:
    """`places` are positions in `edges`. Those that would take more than their share of work,
    near a hub or for a large d, are left out."""
    search = _Search(circuit, d)
    for start in range(0, len(edges), _CHUNK_EDGES):
        monitor.step(start / len(edges))
        waiting = [_seeds(circuit, edges[start : start + _CHUNK_EDGES], start)]
        while waiting:
            monitor.check()
            growing = waiting.pop()
            if growing.rim.nnz:
                waiting += search.next_after(growing)
            else:
                yield growing.balls


@dataclass(frozen=True, eq=False)
class _Growing:
    """`rim` holds 1 + the number of each node of the next layer, and `behind` −1 for the last."""

    balls: Balls
    rim: sp.csr_matrix
    behind: sp.csr_matrix
    work: Floats

    def take(self, rows: Ints) -> _Growing:
        return _Growing(self.balls.take(rows), self.rim[rows], self.behind[rows], self.work[rows])


def _seeds(circuit: Circuit, edges: Ints, start: int) -> _Growing:
    count, shape = len(edges), (len(edges), circuit.node_count)
    ends = np.column_stack([circuit.first[edges], circuit.second[edges]]).ravel()
    rim = sp.csr_matrix((np.tile(np.int32([1, 2]), count), ends, 2 * np.arange(count + 1)), shape)
    balls = Balls(start + np.arange(count), [], np.zeros((count, 1), int))
    return _Growing(balls, rim, sp.csr_matrix(shape, dtype=np.int32), np.zeros(count))


class _Search:
    def __init__(self, circuit: Circuit, d: int) -> None:
        self._matrix, self._d = circuit.matrix, d
        self._degree = np.diff(circuit.matrix.indptr)
        share = _WHOLE_WORK / max(circuit.edge_count, 1)
        self._most_work = min(max(share, _LEAST_WORK), _MOST_WORK)

    def next_after(self, growing: _Growing) -> list[_Growing]:
        """The balls a layer wider; or fewer, if some take too long or all too much room."""
        balls, rim = growing.balls, growing.rim
        starts = np.append(0, np.cumsum(self._degree[rim.indices]))[rim.indptr]
        work = _ARC_WORK * np.diff(starts) + balls.sizes[:, -1] ** 3.0
        # Layers seldom shrink, so a hopeless ball is given up long before its share is spent.
        ahead = self._d + 1 - len(balls.layers)
        rows = np.flatnonzero(growing.work + ahead * work <= self._most_work)
        if len(rows) < len(work):
            return [growing.take(rows)] if len(rows) else []
        if starts[-1] + sum(layer.nnz for layer in balls.layers) > _CHUNK_ARCS and len(rows) > 1:
            return [growing.take(half) for half in np.array_split(rows, 2)]
        layer, outer = self._layer(growing, starts, is_last=ahead == 1)
        sizes = balls.sizes if ahead == 1 else np.column_stack([balls.sizes, np.diff(outer.indptr)])
        wider = Balls(balls.places, [*balls.layers, layer], sizes)
        return [_Growing(wider, outer, -rim.sign(), growing.work + work)]

    def _layer(
        self, growing: _Growing, starts: Ints, *, is_last: bool
    ) -> tuple[sp.csr_matrix, sp.csr_matrix]:
        """The arcs from the rim, and the next rim."""
        rim, count = growing.rim, len(starts) - 1
        near = self._matrix[rim.indices]
        owner = np.repeat(np.arange(count, dtype=np.int32), np.diff(starts))
        tail = np.repeat(rim.data - 1, np.diff(near.indptr))
        head = np.asarray((rim + growing.behind)[owner, near.indices]).ravel() - 1
        leaving = np.flatnonzero(head == -1)
        if is_last:
            outer, number = sp.csr_matrix(rim.shape, dtype=np.int32), np.zeros(1, np.int32)
        else:
            outer, number = _numbered(owner[leaving], near.indices[leaving], rim.shape)
        # A number past the range belongs to a ball that the next step gives up.
        head[leaving] = OUTER + np.minimum(number, OUTER - 1)
        kept = np.flatnonzero(head > tail)
        arcs = near.data[kept], tail[kept] << BITS | head[kept], np.searchsorted(kept, starts)
        return sp.csr_matrix(arcs, (count, 1 << 2 * BITS)), outer


def _numbered(owner: Ints, node: Ints, shape: tuple[int, int]) -> tuple[sp.csr_matrix, Ints]:
    """The distinct nodes of each owner as a rim, and the place of each given one in its row."""
    key = owner.astype(np.int64) * shape[1] + node
    order = np.argsort(key, kind="stable")
    is_new = np.diff(key[order], prepend=-1) > 0
    first = order[is_new]
    starts = np.append(0, np.cumsum(np.bincount(owner[first], minlength=shape[0])))
    number = np.empty(len(key), np.int32)
    number[order] = np.cumsum(is_new) - 1 - starts[owner]
    return sp.csr_matrix((number[first] + 3, node[first], starts), shape), number
