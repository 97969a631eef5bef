"""The nodes within distance d of each edge, as small dense networks, a few at a time."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import scipy.sparse as sp

from ..arrays import Floats, Ints
from ..progress import Monitor
from .circuit import Circuit

FAR, FIRST, SECOND = -3, -2, -1  # the last three nodes of each dense network

_CHUNK_EDGES = 16_384
_CHUNK_ENTRIES = 4_000_000
_BATCH_CELLS = 600_000
_FEWEST_IN_BATCH = 24


def largest_ball(edge_count: int) -> int:
    """The most nodes a ball may hold. Each costs their cube, so big networks get small balls."""
    return int(np.clip(7_000 / np.cbrt(max(edge_count, 1)), 100, 1_100))


def shorted_balls(
    circuit: Circuit, edges: Ints, d: int, monitor: Monitor
) -> Iterator[tuple[Ints, Floats]]:
    """Positions k in `edges`, and the network shorted at distance d from each of those edges.

    `network[x, y, k]` is the conductance between nodes x < y; the rest of the square is not to be
    read. Node FAR stands for all the nodes beyond d. Edges whose ball is too large are left out.
    """
    search = _Search(circuit, monitor)
    for start in range(0, len(edges), _CHUNK_EDGES):
        places = np.arange(start, min(start + _CHUNK_EDGES, len(edges)))
        ends = np.column_stack([circuit.first[edges[places]], circuit.second[edges[places]]])
        pair = (np.ones(ends.size, bool), ends.ravel(), np.arange(0, ends.size + 1, 2))
        seeds = sp.csr_matrix(pair, (len(places), circuit.node_count))
        for found, balls in search.grow(places, seeds, d):
            for rows in _batches(np.diff(balls.indptr)):
                monitor.step(start / len(edges))
                yield found[rows], _dense(circuit, edges[found[rows]], balls[rows])


class _Search:
    def __init__(self, circuit: Circuit, monitor: Monitor) -> None:
        self._reach = circuit.matrix.astype(bool) + sp.identity(circuit.node_count, bool, "csr")
        self._degree = np.diff(self._reach.indptr)
        self._largest = largest_ball(circuit.edge_count)
        self._monitor = monitor

    def grow(
        self, places: Ints, balls: sp.csr_matrix, steps: int
    ) -> Iterator[tuple[Ints, sp.csr_matrix]]:
        """Widen the balls. Those that get too large, or touch a hub, are dropped."""
        while len(places):
            self._monitor.check()
            degree = self._degree[balls.indices]
            widest = np.maximum.reduceat(degree, balls.indptr[:-1])
            fits = np.maximum(widest, np.diff(balls.indptr)) <= self._largest
            if not fits.all():
                places, balls = places[fits], balls[fits]
            elif degree.sum() > _CHUNK_ENTRIES and len(places) > 1:
                half = len(places) // 2
                yield from self.grow(places[:half], balls[:half], steps)
                places, balls = places[half:], balls[half:]
            elif steps:
                wider = balls @ self._reach
                steps = steps - 1 if wider.nnz > balls.nnz else 0
                balls = wider
            else:
                balls.sort_indices()
                yield places, balls
                return


def _batches(sizes: Ints) -> Iterator[Ints]:
    """Balls of about one size go together, as many as the processor's cache holds."""
    group = np.ceil(6 * np.log2(np.maximum(sizes, 8))).astype(np.int16)
    order = np.argsort(group, kind="stable")
    for alike in np.split(order, np.flatnonzero(np.diff(group[order])) + 1):
        cells = int(sizes[alike].max()) ** 2
        step = max(_BATCH_CELLS // cells, min(_FEWEST_IN_BATCH, 8 * _BATCH_CELLS // cells), 1)
        for at in range(0, len(alike), step):
            yield alike[at : at + step]


def _dense(circuit: Circuit, edges: Ints, balls: sp.csr_matrix) -> Floats:
    count, sizes, nodes = len(edges), np.diff(balls.indptr), balls.indices
    width = int(sizes.max()) + 1
    owner = np.repeat(np.arange(count), sizes)
    first, second = circuit.first[edges][owner], circuit.second[edges][owner]
    slot = np.arange(len(nodes)) - balls.indptr[owner] - (nodes > first) - (nodes > second)
    slot[nodes == first], slot[nodes == second] = width + FIRST, width + SECOND

    near = circuit.matrix[nodes]
    degree = np.diff(near.indptr)
    ball = np.repeat(owner, degree)
    # Stored less FAR's slot, which is thus what a node outside the ball reads as.
    slots = sp.csr_matrix((slot - (width + FAR), nodes, balls.indptr), balls.shape)
    there = np.asarray(slots[ball, near.indices]).ravel() + (width + FAR)
    cell = np.repeat(slot * (width * count) + owner, degree) + there * count
    network = np.bincount(cell, near.data, width * width * count).reshape(width, width, count)
    network[FAR, FIRST:] = network[FIRST:, FAR]
    return network
