"""Delay functions τ(f) = b + c(f). An intervention u turns c into c / (1 + u)."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, as_amounts, read_only, require
from ..messages import message


class Delay(ABC):
    """One non-decreasing delay per link. Solvers and gains use nothing but this interface."""

    b: Floats  # time on the empty link
    power: Floats  # u multiplies capacity by (1 + u) ** (1 / power)
    capacity: Floats  # NaN where there is none

    @abstractmethod
    def congestion(self, flow: Floats) -> Floats:
        """c(f), with c(0) = 0."""

    @abstractmethod
    def slope(self, flow: Floats) -> Floats:
        """τ'(f), finite at f = 0."""

    @abstractmethod
    def integral(self, flow: Floats) -> Floats:
        """The integral of τ from 0 to f: each link's part of the Beckmann objective."""

    @abstractmethod
    def widened(self, u: ArrayLike) -> Delay:
        """The delays after an intervention of u (above −1) on each link."""

    @abstractmethod
    def take(self, links: Ints) -> Delay:
        """The delays of some links."""

    def time(self, flow: Floats) -> Floats:
        return self.b + self.congestion(flow)

    def capacity_factor(self, u: ArrayLike) -> Floats:
        return (1.0 + np.asarray(u, dtype=float)) ** (1.0 / self.power)

    def __len__(self) -> int:
        return len(self.b)


class PowerDelay(Delay):
    """a·f^power + b. A power of 0 gives the constant time a + b."""

    def __init__(
        self, a: ArrayLike, b: ArrayLike, power: ArrayLike, *, capacity: ArrayLike = np.nan
    ) -> None:
        size = _common_size(a, b, power)
        a, b = as_amounts(a, "a", size), as_amounts(b, "b", size)
        power = as_amounts(power, "power", size)
        flat = power == 0
        self.a = read_only(np.where(flat, 0.0, a))
        self.b = read_only(b + a * flat)
        self.power = read_only(power + flat)
        self.capacity = read_only(np.broadcast_to(np.asarray(capacity, float), size).copy())

    def congestion(self, flow: Floats) -> Floats:
        return self.a * np.maximum(flow, 0.0) ** self.power

    def slope(self, flow: Floats) -> Floats:
        floor = np.where(self.power < 1, 1e-12, 0.0)
        return self.a * self.power * np.maximum(flow, floor) ** (self.power - 1)

    def integral(self, flow: Floats) -> Floats:
        return flow * (self.b + self.congestion(flow) / (self.power + 1))

    def widened(self, u: ArrayLike) -> PowerDelay:
        capacity = self.capacity * self.capacity_factor(u)
        return PowerDelay(self.a / (1.0 + np.asarray(u)), self.b, self.power, capacity=capacity)

    def take(self, links: Ints) -> PowerDelay:
        return PowerDelay(
            self.a[links], self.b[links], self.power[links], capacity=self.capacity[links]
        )


class AffineDelay(PowerDelay):
    """a·f + b: the paper's case."""

    def __init__(self, a: ArrayLike, b: ArrayLike) -> None:
        super().__init__(a, b, 1.0)


class BPRDelay(PowerDelay):
    """free_time · (1 + b·(f / capacity)^power) + penalty: the Bureau of Public Roads function."""

    def __init__(
        self,
        free_time: ArrayLike,
        capacity: ArrayLike,
        b: ArrayLike = 0.15,
        power: ArrayLike = 4.0,
        *,
        penalty: ArrayLike = 0.0,
    ) -> None:
        size = _common_size(free_time, capacity, b, power, penalty)
        free_time = as_amounts(free_time, "free_time", size)
        capacity = as_amounts(capacity, "capacity", size, positive=True)
        power = as_amounts(power, "power", size)
        with np.errstate(over="ignore", under="ignore"):
            scale = capacity**power
        rule = message("small enough that capacity to this power is a finite number above 0")
        require(np.isfinite(scale) & (scale > 0), "power", power, rule)
        a = free_time * as_amounts(b, "b", size) / scale
        super().__init__(
            a, free_time + as_amounts(penalty, "penalty", size), power, capacity=capacity
        )


def _common_size(*columns: ArrayLike) -> int:
    return max((np.size(column) for column in columns if np.ndim(column)), default=1)
