"""Widenings that were confirmed by solving again, and the gain curves drawn through them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .gains import Modes


@dataclass(frozen=True)
class Trial:
    project: int
    u: float
    gain: float  # 0 if it cannot be told from the solver's error
    slope: float  # of the gain against u; NaN if it was not needed
    support_change: int


class Estimate:
    """The best known gain of every project at any u: through its trials, else by the formula.

    Between trials it is a cubic that meets their gains and slopes, in the share of congestion
    removed, u / (1 + u). A link that nobody can avoid gains in proportion to that share.
    """

    def __init__(self, formula: Modes, marginal: Floats, trials: tuple[Trial, ...]) -> None:
        self._formula = formula
        by_project: dict[int, list[Trial]] = {}
        for trial in sorted(trials, key=lambda trial: trial.u):
            by_project.setdefault(trial.project, []).append(trial)
        self.trials: Mapping[int, list[Trial]] = by_project
        self._tried = np.array(list(by_project), int)
        width = max(map(len, by_project.values()), default=0) + 1
        # Per project and piece: where it starts, then the four coefficients of its cubic.
        self._pieces = np.full((len(by_project), width, 5), np.inf)
        for row, (project, own) in enumerate(by_project.items()):
            self._pieces[row, : len(own) + 1] = _cubics(own, marginal[project])

    def gain(self, u: Floats) -> Floats:
        gain = self._formula.gain(u)
        x, c0, c1, c2, c3 = self._piece(u)
        gain[self._tried] = c0 + x * (c1 + x * (c2 + x * c3))
        return gain

    def slope(self, u: Floats) -> Floats:
        slope = self._formula.slope(u)
        if len(self._tried):
            x, _, c1, c2, c3 = self._piece(u)
            slope[self._tried] = (c1 + x * (2 * c2 + 3 * x * c3)) / (1 + u[self._tried]) ** 2
        return slope

    def _piece(self, u: Floats) -> Floats:
        share = u[self._tried] / (1 + u[self._tried])
        index = (self._pieces[:, 1:, 0] <= share[:, None]).sum(axis=1)
        piece = self._pieces[np.arange(len(share)), index].T
        piece[0] = share - piece[0]
        return piece


def _cubics(trials: list[Trial], marginal: float) -> Floats:
    points = [(0.0, 0.0, marginal)] + [(trial.u, trial.gain, trial.slope) for trial in trials]
    u, gain, slope = np.array(points).T
    share, slope = u / (1 + u), slope * (1 + u) ** 2
    width = np.maximum(np.diff(share), 1e-12)
    chord = np.diff(gain) / width
    for point in np.flatnonzero(np.isnan(slope)):
        slope[point] = 2 * chord[point - 1] - slope[point - 1]  # that of a parabola
    square = (3 * chord - 2 * slope[:-1] - slope[1:]) / width
    cube = (slope[:-1] + slope[1:] - 2 * chord) / width**2
    return np.c_[share, gain, slope, np.r_[square, 0.0], np.r_[cube, 0.0]]
