"""Rows of different lengths in one flat array: sparse matrices without their cost per call."""

from __future__ import annotations

import numpy as np

from ..arrays import Ints


def starts_of(counts: Ints) -> Ints:
    """Where rows of these lengths begin, and where the last one ends."""
    starts = np.zeros(len(counts) + 1, np.int64)
    np.cumsum(counts, out=starts[1:])
    return starts


def row_of(starts: Ints) -> Ints:
    """The row of each item. For short rows this is several times quicker than `np.repeat`."""
    return np.bincount(starts[1:-1], minlength=starts[-1] + 1)[:-1].cumsum()


def items_of(starts: Ints, rows: Ints) -> tuple[Ints, Ints, Ints]:
    """The items of some rows in turn, which of `rows` each is from, and where each row begins."""
    first = starts[rows]
    new_starts = starts_of(starts[1:][rows] - first)
    row = row_of(new_starts)
    items = (first - new_starts[:-1]).take(row)
    items += np.arange(len(items))
    return items, row, new_starts
