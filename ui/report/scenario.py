"""The report of a scenario."""

from __future__ import annotations

import numpy as np

from ..layers.table import Kind
from ..runs.naming import link_name
from ..runs.scenario import ScenarioRun
from ..styles.works import change_names
from ..wording import number_text, tr
from .comparison import rerouting, totals, winners_and_losers
from .convergence import convergence
from .maps import styled_layer
from .markup import Html, bullets, section, table
from .page import Report
from .phrases import fixed_trips, heading

_LISTED = 15


def describe(run: ScenarioRun) -> Report:
    layer = styled_layer(run.table, Kind.SCENARIO, run.journal.monitor)
    gain = run.scenario.gain if run.scenario.is_clear else 0.0
    name = tr("Confirmed gain (veh·min/h)") if gain >= 0 else tr("Confirmed loss (veh·min/h)")
    return Report(
        tr("What the scenario changes"),
        run.headline,
        [*totals(run), (number_text(abs(gain)), name)],
        fixed_trips(),
        [
            rerouting(layer),
            section(tr("Works"), bullets(run.changes), _works(run)),
            winners_and_losers(run),
            convergence(run.request.demand.gap, *run.equilibria),
        ],
    )


def _works(run: ScenarioRun) -> Html:
    scenario, roads, names = run.scenario, run.study.roads, change_names()
    change = run.table.columns["change"]
    links = np.flatnonzero(change != "")
    links = links[np.argsort(-np.abs(scenario.flow_diff[links]), kind="stable")]
    rows: list = [
        [
            link_name(roads, link),
            heading(roads, [link]),
            names[change[link]],
            number_text(scenario.cap_pct[link], "+,.1f")
            if change[link] in ("widened", "narrowed")
            else "",
            number_text(scenario.flow[link]),
            number_text(scenario.flow_new[link]),
        ]
        for link in links[:_LISTED].tolist()
    ]
    if len(links) > _LISTED:
        rows.append([tr("and {count:,} more", count=len(links) - _LISTED), *[""] * 5])
    head = [tr("Road"), tr("Direction"), tr("Change"), tr("Added capacity (%)")]
    return table([*head, tr("Flow (veh/h)"), tr("Flow afterwards (veh/h)")], rows, (3, 4, 5))
