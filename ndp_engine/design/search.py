"""The search for the true top projects. It is a search, not a proof: see docs/method.md."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Ints
from ..equilibrium.solution import Equilibrium
from ..errors import NotConvergedError
from ..messages import first_few, message
from ..progress import Monitor
from .choice import Settled, best_u, choose, worth_a_solve
from .costs import Works
from .gains import Modes
from .prospects import Prospects
from .ties import TIE
from .trials import Estimate, Trial
from .verify import NOISE, Verifier

MARGIN = 1.5  # a rival is looked at if this many times its hope would do; more, if more is seen
PATIENCE = 40  # rivals in a row that fail to enter the top, before giving up on the rest
CHAIN_PATIENCE = 5  # the same, among links in series
SPARE_WORK = 2_000_000  # origins × links spent on long shots: a small network gets many looks
MOST_TRIALS = 12  # of one project at one α
MOST_FAILURES = 5


@dataclass(frozen=True, eq=False)
class Findings:
    """What solving again has shown so far."""

    reference: Equilibrium
    guide: Modes  # the tangent formula with exact r, whatever the user's formula is
    trials: tuple[Trial, ...] = ()
    settled: Settled | None = None


def search(
    known: Findings, works: Works, formula: Modes, alpha: float, verify: int, monitor: Monitor
) -> Findings:
    """Solve again until the top `verify` projects are confirmed and rivals stop entering them."""
    return _Search(known, works, formula, alpha, verify, monitor).run()


class _Search:
    def __init__(
        self,
        known: Findings,
        works: Works,
        formula: Modes,
        alpha: float,
        verify: int,
        monitor: Monitor,
    ) -> None:
        self.known, self.works, self.formula = known, works, formula
        self.alpha, self.verify, self.monitor = alpha, verify, monitor
        reference = known.reference
        self.noise = NOISE * reference.total_time
        self.verifier = Verifier(reference, works, monitor)
        self.prospects = Prospects(reference, works, known.guide, alpha, monitor)
        self.shown = choose(Estimate(formula), works, alpha, self.noise, None, monitor).net
        self.spare = SPARE_WORK // _work_per_round(reference)
        self.trials = list(known.trials)
        self.net: dict[int, float] = {}  # of the projects whose u is settled
        self.failed: list[int] = []
        self.seen = np.zeros(len(self.prospects.project), bool)
        self.misses: Counter[int] = Counter()  # in a row, per chain
        self.margin, self.progress = MARGIN, 0.0

    @property
    def bar(self) -> float:
        """The net gain that a project must beat to enter the top."""
        nets = sorted(self.net.values(), reverse=True)
        return max(nets[self.verify - 1] if len(nets) >= self.verify else 0.0, self.noise)

    def run(self) -> Findings:
        guide_net, patience = self.prospects.guide_net, PATIENCE + self.verify + self.spare
        self._look_at(lambda: (guide_net > self.noise) & (self.seen.sum() < self.verify), patience)
        self._look_at(self._rivals, patience, by_hope=True)
        last = self.seen.sum() + self.spare
        self._look_at(lambda: self._rivals() | (self.seen.sum() < last), patience, by_hope=True)
        self._look_at(lambda: guide_net > self.bar * (1 + TIE), patience)
        self._report()
        settled = Settled(self.alpha, self.verify, frozenset(self.net), frozenset(self.failed))
        return Findings(self.known.reference, self.known.guide, tuple(self.trials), settled)

    def _rivals(self) -> Bools:
        return self.prospects.stretch(self.bar) < self.margin

    def _waiting(self, wanted: Bools) -> Ints:
        closed = [chain for chain, n in self.misses.items() if n >= CHAIN_PATIENCE + self.spare]
        return np.flatnonzero(wanted & ~self.seen & ~np.isin(self.prospects.chain, closed))

    def _look_at(self, wanted: Callable[[], Bools], patience: int, by_hope: bool = False) -> None:
        misses = 0
        while misses < patience and len(self.failed) < MOST_FAILURES:
            waiting, bar = self._waiting(wanted()), self.bar
            if not len(waiting):
                return
            stretch = self.prospects.stretch(bar)
            least = stretch[waiting] <= stretch[waiting].min() * (1 + TIE)
            column = int(waiting[np.argmax(least) if by_hope else 0])
            self._show_progress(patience - misses)
            entered = self._examine(column, bar, stretch[column]) > bar * (1 + TIE)
            chain = self.prospects.chain[column]
            misses = 0 if entered else misses + 1
            self.misses[chain] = 0 if entered else self.misses[chain] + 1

    def _examine(self, column: int, bar: float, stretch: float) -> float:
        """The project's confirmed net gain, or 0 if it has none."""
        project, self.seen[column] = int(self.prospects.project[column]), True
        factor = max(self.margin, 1.25 * stretch)
        u, hope, needed = self.prospects.first_look(column, bar, factor)
        if self.shown[project] > bar:
            needed = -np.inf  # or its estimate would stand above confirmed rows
        own = [trial for trial in self.trials if trial.project == project]
        try:
            if not any(trial.u >= u for trial in own):
                result = self._try(project, u, hope, needed)
                gain = result.gain if isinstance(result, Trial) else result
                if gain > bar / 2:
                    self.margin = max(self.margin, gain / hope)
                if not isinstance(result, Trial) and not own:
                    return 0.0
            self.net[project] = self._refine(project, bar)
        except NotConvergedError:
            self.failed.append(project)
        return self.net.get(project, 0.0)

    def _refine(self, project: int, bar: float) -> float:
        """Solve at the peak of the curve through the trials, until the peak is a trial."""
        works, guide = self.works.alone(project), self.known.guide.alone(project)
        for done in range(MOST_TRIALS + 1):
            own = [trial.alone() for trial in self.trials if trial.project == project]
            if not self.alpha:
                return next(trial.gain for trial in own if trial.u == works.u_max[0])
            tried, gains = np.array([(trial.u, trial.gain) for trial in own]).T
            net = np.max(gains - self.alpha * works.cost_curve(0, tried))
            curve = Estimate(guide, guide, own)
            u = best_u(curve, works, self.alpha)
            gain = curve.gain(u)[0]
            promised = gain - self.alpha * works.cost(u)[0]
            outsider = 1.1 * promised < bar and net > 0.9 * promised
            if outsider or done == MOST_TRIALS:
                break
            if not worth_a_solve(u[0], promised, tried, net, self.noise):
                break
            self._try(project, float(u[0]), gain, -np.inf)
        return float(net)

    def _try(self, project: int, u: float, expected: float, needed: float) -> Trial | float:
        result = self.verifier.trial(
            project, u, expected=expected, needed=needed, with_slope=self.alpha > 0
        )
        if isinstance(result, Trial):
            self.trials.append(result)
        return result

    def _show_progress(self, most_left: int) -> None:
        done = self.seen.sum()
        left = min(len(self._waiting(self._rivals())), most_left) + 1
        self.progress = max(self.progress, done / (done + left))
        self.monitor.step(self.progress)

    def _report(self) -> None:
        self.monitor.step(1.0)
        self.monitor.info(
            message(
                "Widenings tried by solving again: {seen:,}. Solved to the end: {solved:,}.",
                seen=int(self.seen.sum()),
                solved=len(self.net),
            )
        )
        if self.failed:
            self.monitor.warn(
                message(
                    "Solving again did not converge for links {links}. Their gains stay "
                    "estimates, and the top rows may be incomplete.",
                    links=first_few(self.works.links(project)[0] + 1 for project in self.failed),
                )
            )
        untried = np.count_nonzero(~self.seen & (self.prospects.stretch(self.bar) < 1 - TIE))
        if untried:
            self.monitor.assume(
                message(
                    "The search stopped once rivals no longer entered the top rows. Widenings "
                    "that look as good at first sight but were not tried: {count:,}.",
                    count=untried,
                )
            )


def _work_per_round(reference: Equilibrium) -> int:
    """In links scanned by shortest paths; an interior solve factorises, which is dearer."""
    per_link = reference.origin_support().shape[0] * (100 if reference.method == "interior" else 1)
    return per_link * len(reference.flow) + 20_000
