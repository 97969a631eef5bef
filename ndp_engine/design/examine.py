"""Find out what one project truly nets, with no more solving than it takes to rule it out."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from ..equilibrium.solution import Equilibrium
from ..progress import Monitor
from .choice import best_u, worth_a_solve
from .costs import Works
from .gains import Modes
from .screen import Screen
from .trials import Estimate, Trial
from .verify import NOISE, Verifier

SCREEN_MARGIN = 1.25  # a true gain above its hope is rarely this many times the screen's
MOST_TRIALS = 12  # of one project at one α


class Examiner:
    def __init__(
        self,
        reference: Equilibrium,
        works: Works,
        guide: Modes,
        trials: Iterable[Trial],
        alpha: float,
        monitor: Monitor,
    ) -> None:
        self._works, self._guide, self._alpha, self._monitor = works, guide, alpha, monitor.quiet()
        self._verifier = Verifier(reference, works, monitor)
        self.noise = NOISE * reference.total_time
        self.trials = list(trials)

    def tried(self, project: int) -> list[float]:
        return [trial.u for trial in self.trials if trial.project == project]

    def passes_screen(self, project: int, u: float, needed: float) -> bool:
        gain = self._screen.gain(self._verifier.delay(project, u), precision=0.01 * needed)
        return SCREEN_MARGIN * gain >= needed

    def solve(self, project: int, u: float, expected: float, needed: float = -np.inf) -> float:
        """The gain at u. Only if it may reach `needed` is it solved to the end, as a trial."""
        result = self._verifier.trial(
            project, u, expected=expected, needed=needed, with_slope=self._alpha > 0
        )
        if not isinstance(result, Trial):
            return result
        self.trials.append(result)
        return result.gain

    def settle(self, project: int, bar: float) -> float:
        """The best confirmed net gain, once the peak of the curve through the trials is a trial.

        A project that stays well below `bar` is left as soon as a trial is near its peak.
        """
        works, guide, alpha = self._works.alone(project), self._guide.alone(project), self._alpha
        for done in range(MOST_TRIALS + 1):
            own = [trial.alone() for trial in self.trials if trial.project == project]
            if not alpha:
                return max(own, key=lambda trial: trial.u).gain
            tried, gains = np.array([(trial.u, trial.gain) for trial in own]).T
            net = np.max(gains - alpha * works.cost_curve(0, tried))
            curve = Estimate(guide, guide, own)
            u = best_u(curve, works, alpha)
            gain = curve.gain(u)[0]
            promised = gain - alpha * works.cost(u)[0]
            if done == MOST_TRIALS or (1.1 * promised < bar and net > 0.9 * promised):
                break
            if not worth_a_solve(u[0], promised, tried, net, self.noise):
                break
            self.solve(project, float(u[0]), gain)
        return float(net)

    @cached_property
    def _screen(self) -> Screen:
        return Screen(self._verifier.reference, self._monitor)
