"""Index arithmetic that the solvers share."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Ints


def spans(start: Ints, length: Ints) -> tuple[Ints, Ints]:
    """The ranges from `start[i]` to `start[i] + length[i]`, end to end: each item's i, and it."""
    owner = np.repeat(np.arange(len(length)), length)
    return owner, np.arange(len(owner)) + (start - np.cumsum(length) + length)[owner]


def pair_key(first: Ints, second: Ints, count: int) -> Ints:
    """One number per pair of indices below `count`. scipy's 32-bit indices would overflow."""
    return first.astype(np.int64) * count + second


def offsets(group: Ints, count: int) -> Ints:
    """Where each of `count` groups starts once the items are sorted by group, then their end."""
    return np.concatenate([[0], np.cumsum(np.bincount(group, minlength=count))])


def run_starts(values: Ints) -> Bools:
    """The items that differ from the one before."""
    opens = np.ones(len(values), bool)
    np.not_equal(values[1:], values[:-1], out=opens[1:])
    return opens


def compact(values: Ints, count: int) -> tuple[Ints, Ints]:
    """The distinct values, all below `count`, and the place of each item among them."""
    if count > 50 * len(values):
        return np.unique(values, return_inverse=True)
    present = np.zeros(count, bool)
    present[values] = True
    distinct = np.flatnonzero(present)
    place = np.empty(count, np.int64)
    place[distinct] = np.arange(len(distinct))
    return distinct, place[values]


def fingerprints(count: int) -> Ints:
    """Fixed random numbers, whose sum (modulo 2^64) over a set of links identifies the set."""
    return np.random.default_rng(0).integers(2**62, size=count)
