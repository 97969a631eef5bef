"""Projected Newton steps that move flow between the known routes of each pair."""

from __future__ import annotations

import numpy as np
import scipy.sparse as sp

from ..arrays import Floats
from ..progress import Monitor
from .delay import Delay
from .routes import Routes


class Balancer:
    def __init__(self, delay: Delay, monitor: Monitor) -> None:
        self.delay, self.monitor, self.damping = delay, monitor, 1.0

    def balance(self, routes: Routes, flow: Floats, enough: float) -> Routes:
        rival = np.flatnonzero(np.bincount(routes.pair)[routes.pair] > 1)
        if not len(rival):
            return routes
        rival = rival[np.argsort(routes.pair[rival], kind="stable")]
        opens = np.r_[True, np.diff(routes.pair[rival]) > 0]
        starts, group = np.flatnonzero(opens), np.cumsum(opens) - 1
        links, load = routes.links[rival], routes.flow[rival]
        for _ in range(15):
            self.monitor.check()
            cost = self.delay.time(flow)
            time = links @ cost
            if load @ (time - np.minimum.reduceat(time, starts)[group]) <= enough:
                break
            main = np.lexsort((-load, group))[starts]
            side = (load > 0) | (time < time[main[group]])
            side[main] = False
            owner = group[side]
            swaps = links[side] - links[main[owner]]
            shift = self._shift(swaps, flow, cost, -load[side], load[main[owner]])
            wanted = np.bincount(owner, np.maximum(shift, 0), len(main))
            held = load[main] + wanted - np.bincount(owner, shift, len(main))
            shift = np.where(shift > 0, shift * (held / np.maximum(held, wanted))[owner], shift)
            change = swaps.T @ shift
            descent, step = (swaps @ cost) @ shift, 1.0
            if descent >= 0:
                self.damping *= 10
                continue
            for _ in range(40):
                rise = (self.delay.time(flow + step * change) - cost) @ change
                if rise <= -1.2 * descent:
                    break
                step *= max(0.1, -descent / rise)
            self.damping = max(1e-9, self.damping * (0.25 if step > 0.7 else 2))
            load[side] += step * shift
            load[main] -= step * np.bincount(owner, shift, len(main))
            load, flow = np.maximum(load, 0), flow + step * change
        loads = routes.flow.copy()
        loads[rival] = load
        kept = loads > 0
        return Routes(routes.graph, routes.links[kept], routes.pair[kept], loads[kept])

    def _shift(
        self, swaps: sp.csr_matrix, flow: Floats, cost: Floats, low: Floats, high: Floats
    ) -> Floats:
        slope, gradient, back = self.delay.slope(flow), swaps @ cost, swaps.T
        scale = abs(swaps) @ slope + 1e-12 * cost.max() / flow.max()
        free = gradient < -10 * low * scale * (1 + self.damping)
        free |= gradient <= 0
        shift = np.where(free, 0.0, low)
        for _ in range(4):
            residual = -gradient - swaps @ (slope * (back @ shift)) - self.damping * scale * shift
            residual *= free
            direction = residual / scale
            size = first = residual @ direction
            for _ in range(30):
                if size <= 1e-3 * first:
                    break
                image = swaps @ (slope * (back @ direction)) + self.damping * scale * direction
                length = size / (direction @ image)
                shift += length * direction
                residual -= length * image * free
                size, last = residual @ (residual / scale), size
                direction = residual / scale + size / last * direction
            inside = (shift >= low) & (shift <= high)
            shift, free = np.clip(shift, low, high), free & inside
            if inside.all():
                break
        return shift
