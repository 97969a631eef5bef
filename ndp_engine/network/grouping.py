"""Group-by on arrays: equal rows, connected items and the best row of each group."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix, csr_matrix
from scipy.sparse.csgraph import breadth_first_order, connected_components

from ..arrays import Bools, Ints


def group_ids(*keys: NDArray[Any]) -> Ints:
    """Rows with equal keys share a number. Numbers run from 0 in the order of the keys."""
    order = np.lexsort(keys[::-1])
    group = np.empty(len(order), np.int64)
    group[order] = np.cumsum(_changes([key[order] for key in keys])) - 1
    return group


def best_of(group: Ints, *keys: NDArray[Any]) -> Ints:
    """The row with the smallest keys in each group, in the order of the groups."""
    order = np.lexsort((*keys[::-1], group))
    return order[_changes([group[order]])]


def rank_within(group: Ints) -> Ints:
    """0 for the first row of each group, 1 for its second, and so on."""
    order = np.argsort(group, kind="stable")
    rank = np.empty(len(order), np.int64)
    rank[order] = np.arange(len(order)) - np.searchsorted(group[order], group[order])
    return rank


def starts(count: Ints) -> Ints:
    """Where runs of these lengths begin, and where the last one ends."""
    return np.concatenate([[0], np.cumsum(count, dtype=np.int64)])


def ranges(count: Ints) -> tuple[Ints, Ints]:
    """For runs of these lengths: the run that each item is in, and its place in the run."""
    owner = np.repeat(np.arange(len(count)), count)
    return owner, np.arange(len(owner)) - starts(count)[owner]


def matches(wanted: Ints, keys: Ints) -> tuple[Ints, Ints]:
    """Every pair of a row of `wanted` and a row of `keys` that are equal."""
    order = np.argsort(keys, kind="stable")
    first = np.searchsorted(keys[order], wanted)
    row, offset = ranges(np.searchsorted(keys[order], wanted, side="right") - first)
    return row, order[first[row] + offset]


def adjacency(count: int, tail: Ints, head: Ints) -> csr_matrix:
    places = (tail.astype(np.int32), head.astype(np.int32))
    return coo_matrix((np.ones(len(tail)), places), shape=(count, count)).tocsr()


def components(count: int, tail: Ints, head: Ints, *, strong: bool = False) -> Ints:
    """The component of each of `count` items, numbered in the order of their first items."""
    graph = adjacency(count, tail, head)
    label = connected_components(graph, connection="strong" if strong else "weak")[1]
    first = np.unique(label, return_index=True)[1]
    return np.argsort(np.argsort(first))[label]


def reachable(count: int, tail: Ints, head: Ints, source: int) -> Bools:
    found = np.zeros(count, bool)
    found[breadth_first_order(adjacency(count, tail, head), source, True, False)] = True
    return found


def _changes(keys: list[NDArray[Any]]) -> Bools:
    changes = np.ones(len(keys[0]), bool)
    changes[1:] = np.any([key[1:] != key[:-1] for key in keys], axis=0)
    return changes
