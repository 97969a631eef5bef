"""The order in which nodes are eliminated: minimum degree, many nodes at a time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from ..arrays import Bools, Ints
from ..errors import LimitError
from ..messages import message
from ..progress import Monitor

_DENSE_NODES = 100  # so few nodes are quicker as one front than in further rounds
_SHARE = 0.7  # of the remaining nodes, those of lowest degree may go in a round
_MOST_CELLS = 120_000_000  # of all the fronts of one round: about 1 GB


@dataclass(frozen=True, eq=False)
class Round:
    """Row f of `pivots` holds nodes that go together, and row f of `boundary` their neighbours.

    Such a group with its neighbours is a front. No front holds a pivot of another in its round.
    """

    pivots: sp.csr_matrix
    boundary: sp.csr_matrix


def elimination_rounds(first: Ints, second: Ints, ground: int, monitor: Monitor) -> list[Round]:
    """Rounds that remove every node of a connected graph but the last, `ground`."""
    size = ground + 1
    nodes = np.arange(size)
    ends = np.concatenate([second, nodes, first]), np.concatenate([first, nodes, second])
    # Nodes with the same neighbours, such as those of one separator, share a vertex of this graph.
    graph = _pattern(*ends, (size, size))
    vertex = nodes
    random = np.random.default_rng(0)
    rounds = []
    while len(nodes) > 1:
        monitor.step(1 - len(nodes) / size)
        count = graph.shape[0]
        reach = graph @ np.bincount(vertex, minlength=count)
        if len(nodes) <= max(_DENSE_NODES, 1.5 * reach[:-1].min()):
            _require_room(len(nodes) ** 2)
            rounds.append(Round(_row(nodes[:-1], size), _row(nodes[-1:], size)))
            break
        vertex = _first_twin(graph, random)[vertex]
        weight = np.bincount(vertex, minlength=count)
        chosen = _independent_set(graph, reach - weight, weight > 0, random)
        _require_room(np.square(reach[chosen], dtype=float).sum())

        members = _pattern(vertex, nodes, (count, size))
        kept = np.flatnonzero((weight > 0) & ~chosen)
        around = graph[np.flatnonzero(chosen)][:, kept]
        rounds.append(Round(members[np.flatnonzero(chosen)], around @ members[kept]))
        graph = graph[kept][:, kept] + around.T.tocsr() @ around
        renumbered = np.empty(count, np.int64)
        renumbered[kept] = np.arange(len(kept))
        stays = ~chosen[vertex]
        nodes, vertex = nodes[stays], renumbered[vertex[stays]]
    return rounds


def _first_twin(graph: sp.csr_matrix, random: np.random.Generator) -> Ints:
    """For each vertex, one that stands for all with its neighbours. The ground has no twin."""
    count = graph.shape[0]
    fingerprint = (graph @ random.integers(2**64, size=count, dtype=np.uint64))[:-1]
    _, group = np.unique(fingerprint, return_inverse=True)
    twin = np.empty(count, np.int64)
    twin[group] = np.arange(count - 1)
    return np.append(twin[group], count - 1)


def _independent_set(
    graph: sp.csr_matrix, degree: Ints, eligible: Bools, random: np.random.Generator
) -> Bools:
    """Vertices of low degree, no two of them neighbours (Luby's method). Never the ground."""
    eligible[-1] = False
    degrees = degree[eligible]
    middle = int(_SHARE * len(degrees))
    undecided = eligible & (degree <= max(np.partition(degrees, middle)[middle], 2))
    priority = degree * len(degree) + random.permutation(len(degree))
    rows = np.flatnonzero(undecided)
    near = graph[rows]
    better, worse = np.repeat(rows, np.diff(near.indptr)), near.indices
    rivals = undecided[worse] & (priority[better] < priority[worse])
    chosen = np.zeros(len(degree), bool)
    while undecided.any():
        better, worse = better[rivals], worse[rivals]
        wins = undecided.copy()
        wins[worse] = False
        chosen |= wins
        undecided &= ~wins
        undecided[worse[wins[better]]] = False
        rivals = undecided[better] & undecided[worse]
    return chosen


def _pattern(rows: Ints, columns: Ints, shape: tuple[int, int]) -> sp.csr_matrix:
    return sp.csr_matrix((np.ones(len(rows), bool), (rows, columns)), shape)


def _row(columns: Ints, size: int) -> sp.csr_matrix:
    return _pattern(np.zeros_like(columns), columns, (1, size))


def _require_room(cells: float) -> None:
    if cells > _MOST_CELLS:
        raise LimitError(
            message(
                "The network is too densely connected to solve exactly in the memory allowed. "
                "Clip it to the study area, or use local bounds with a small d."
            )
        )
