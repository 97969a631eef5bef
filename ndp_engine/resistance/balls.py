"""The nodes within distance d of each edge, grown a layer at a time for many edges at once.

Once a layer has been passed it is removed by the star-mesh transform. Only the rim is ever held, and
the cut and the shorted network share all the work inside it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import scipy.sparse as sp

from ..arrays import Floats, Ints
from ..progress import Monitor
from .circuit import Circuit
from .meshes import batches, without_rim

_CHUNK_EDGES = 4096
_CHUNK_ARCS = 1_000_000
_CHUNK_CELLS = 4_000_000
# Work is counted in multiplications. An edge gets its share of the whole, within a range.
_WHOLE_WORK, _LEAST_WORK, _MOST_WORK = 2e10, 1e5, 5e8
_ARC_WORK = 50


@dataclass(frozen=True, eq=False)
class _Balls:
    """Row k of `rim` and `behind` holds the nodes at `distance` from an edge, and one step nearer.

    The values in `rim` are 1 + each node's number in `mesh`; those in `behind` are −1.
    """

    places: Ints
    distance: int
    rim: sp.csr_matrix
    behind: sp.csr_matrix
    mesh: Floats
    work: Floats

    @property
    def size(self) -> Ints:
        """The nodes on each rim, which never counts the edge's own ends."""
        return np.diff(self.rim.indptr) * (self.distance > 0)

    def take(self, rows: Ints) -> _Balls:
        width = 2 + int(self.size[rows].max(initial=0))
        mesh = self.mesh[rows, :width, :width]
        places, rim, behind = self.places[rows], self.rim[rows], self.behind[rows]
        return _Balls(places, self.distance, rim, behind, mesh, self.work[rows])

    def halves(self) -> list[_Balls]:
        return [self.take(rows) for rows in np.array_split(np.argsort(self.size), 2)]


@dataclass(frozen=True, eq=False)
class _Arcs:
    """From node `slot` of the mesh of ball `owner`, to `end`."""

    owner: Ints
    slot: Ints
    end: Ints
    conductance: Floats

    def take(self, arcs: Ints, end: Ints) -> _Arcs:
        return _Arcs(self.owner[arcs], self.slot[arcs], end[arcs], self.conductance[arcs])


def rims(
    circuit: Circuit, edges: Ints, d: int, monitor: Monitor
) -> Iterator[tuple[Ints, Floats, Floats]]:
    """Positions in `edges`, their meshes at distance d, and the conductances to all that is beyond.

    Edges that would take more than their share of work, near a hub or for a large d, are left out.
    """
    search = _Search(circuit, d, monitor)
    done = 0
    for start in range(0, len(edges), _CHUNK_EDGES):
        places = np.arange(start, min(start + _CHUNK_EDGES, len(edges)))
        for balls, outward in search.grown(_seeds(circuit, edges, places)):
            monitor.step(done / len(edges))
            done += len(balls.places)
            for rows, rim, _ in batches(balls.size, 0 * balls.size):
                near = slice(rim + 2)
                yield balls.places[rows], balls.mesh[rows, near, near], outward[rows, near]
        done = start + len(places)


def _seeds(circuit: Circuit, edges: Ints, places: Ints) -> _Balls:
    count, shape = len(places), (len(places), circuit.node_count)
    ends = np.column_stack([circuit.first[edges[places]], circuit.second[edges[places]]]).ravel()
    slots = np.tile(np.array([1, 2], np.int32), count)
    rim = sp.csr_matrix((slots, ends, 2 * np.arange(count + 1)), shape)
    behind = sp.csr_matrix(shape, dtype=np.int32)
    return _Balls(places, 0, rim, behind, np.zeros((count, 2, 2)), np.zeros(count))


class _Search:
    def __init__(self, circuit: Circuit, d: int, monitor: Monitor) -> None:
        self._matrix, self._d, self._monitor = circuit.matrix, d, monitor
        self._degree = np.diff(circuit.matrix.indptr)
        share = _WHOLE_WORK / max(circuit.edge_count, 1)
        self._most_work = min(max(share, _LEAST_WORK), _MOST_WORK)

    def grown(self, seeds: _Balls) -> Iterator[tuple[_Balls, Floats]]:
        waiting = [seeds]
        while waiting:
            self._monitor.check()
            balls = waiting.pop()
            count, width = balls.mesh.shape[:2]
            owner = np.repeat(np.arange(count), np.diff(balls.rim.indptr))
            arc_count = np.bincount(owner, self._degree[balls.rim.indices], count)
            work = _ARC_WORK * arc_count + balls.size**3.0
            # Layers seldom shrink, so a hopeless ball is given up before its share is spent.
            ahead = self._d - balls.distance + 1
            if (
                parts := self._parts(balls, ahead * work, arc_count.sum() / _CHUNK_ARCS)
            ) is not None:
                waiting += parts
                continue
            along, leaving = self._arcs(balls, owner)
            if ahead == 1 or not len(leaving.end):
                balls.mesh[along.owner, along.slot, along.end] += along.conductance
                cells = leaving.owner * width + leaving.slot
                far = np.bincount(cells, leaving.conductance, count * width)
                yield balls, far.reshape(count, width, 1)
                continue
            layer, leaving = _next_layer(leaving, balls.rim.shape)
            size = np.diff(layer.indptr)
            load = count * (width + int(size.max())) ** 2 / _CHUNK_CELLS
            if (parts := self._parts(balls, work + (ahead - 1) * size**3.0, load)) is not None:
                waiting += parts
                continue
            balls.mesh[along.owner, along.slot, along.end] += along.conductance
            waiting.append(self._advanced(replace(balls, work=balls.work + work), layer, leaving))

    def _parts(self, balls: _Balls, work_ahead: Floats, load: float) -> list[_Balls] | None:
        """What to go on with instead, if some balls take too long or all together too much room."""
        affordable = balls.work + work_ahead <= self._most_work
        if not affordable.all():
            return [balls.take(np.flatnonzero(affordable))] if affordable.any() else []
        return balls.halves() if load > 1 and len(balls.places) > 1 else None

    def _arcs(self, balls: _Balls, owner: Ints) -> tuple[_Arcs, _Arcs]:
        """Those along the rim, to a later node of the mesh, and those to a node further out."""
        if not len(owner):
            none = _Arcs(owner, owner, owner, np.zeros(0))
            return none, none
        near = self._matrix[balls.rim.indices]
        degree = np.diff(near.indptr)
        slot = np.repeat(balls.rim.data - 1, degree)
        arcs = _Arcs(np.repeat(owner, degree), slot, near.indices, near.data)
        there = np.asarray((balls.rim + balls.behind)[arcs.owner, arcs.end]).ravel() - 1
        along, leaving = np.flatnonzero(there > slot), np.flatnonzero(there == -1)
        return arcs.take(along, there), arcs.take(leaving, arcs.end)

    def _advanced(self, balls: _Balls, layer: sp.csr_matrix, leaving: _Arcs) -> _Balls:
        size = np.diff(layer.indptr)
        count, width, widest = len(size), balls.mesh.shape[1], int(size.max())
        outward = np.zeros((count, width, widest))
        outward[leaving.owner, leaving.slot, leaving.end] = leaving.conductance
        mesh = np.zeros((count, widest + 2, widest + 2))
        for rows, rim, outer in batches(balls.size, size):
            near = slice(rim + 2)
            front = without_rim(
                balls.mesh[rows, near, near], outward[rows, near, :outer], self._monitor
            )
            mesh[rows, : outer + 2, : outer + 2] = front[rim:, rim:].transpose(2, 0, 1)
        behind = -balls.rim.sign()
        return _Balls(balls.places, balls.distance + 1, layer, behind, mesh, balls.work)


def _next_layer(leaving: _Arcs, shape: tuple[int, int]) -> tuple[sp.csr_matrix, _Arcs]:
    """The next rim, and the arcs with their ends numbered within it."""
    key = leaving.owner * shape[1] + leaving.end
    order = np.argsort(key, kind="stable")
    is_new = np.diff(key[order], prepend=-1) > 0
    first = order[is_new]
    sizes = np.bincount(leaving.owner[first], minlength=shape[0])
    starts = np.append(0, np.cumsum(sizes))
    number = np.empty(len(key), np.int32)
    number[order] = np.cumsum(is_new) - 1 - starts[leaving.owner]
    layer = sp.csr_matrix((number[first] + 3, leaving.end[first], starts), shape)
    return layer, replace(leaving, end=number)
