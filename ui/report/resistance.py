"""The report of effective resistances."""

from __future__ import annotations

import numpy as np

from ..layers.table import Kind
from ..runs.naming import link_name
from ..runs.resistance import ResistanceRun
from ..styles.symbols import INK
from ..wording import number_text, tr
from .charts import MAIN, SECOND, WIDE, new_chart, picture, whole_numbers
from .maps import overview, styled_layer
from .markup import Html, figure, join, section, table, tag
from .page import Report


def describe(run: ResistanceRun) -> Report:
    survey = run.survey
    layer = styled_layer(run.table, Kind.RESISTANCE, run.journal.monitor)
    figures = [
        (number_text(len(run.links), ","), tr("Edges")),
        (number_text(int(survey.is_bridge.sum()), ","), tr("No other way (centrality 1)")),
        (number_text(run.component_count, ","), tr("Separate parts of the network")),
    ]
    sections = [
        section(tr("Map"), overview(layer, None)),
        section(tr("The weakest roads"), _weakest(run)),
        section(tr("Gap against d"), _gap_curve(run)),
    ]
    if run.request.bounds:
        mean = f"{number_text(100 * survey.mean_gap, '.3g')} %"
        figures.append((mean, tr("Mean relative gap between the bounds")))
        sections.append(section(tr("Bound gap"), overview(layer, None, tr("Bound gap"))))
    explanation = tr(
        "Centrality is a road's effective resistance over its own resistance. It is 1 where no "
        "other route joins the road's ends, and falls as short detours multiply. It describes the "
        "layout of the network, not its traffic."
    )
    return Report(
        tr("Where the network has no spare route"), run.summary, figures, explanation, sections
    )


def _weakest(run: ResistanceRun) -> Html:
    """Bridges are listed apart: a town has so many dead ends that they would fill any list."""
    survey, order = run.survey, run.weakest(len(run.links))
    is_bridge = survey.is_bridge[order]
    lists = (
        (tr("The longest roads with no other way:"), order[is_bridge][:10]),
        (tr("The roads with the poorest detours:"), order[~is_bridge][:10]),
    )
    head = (tr("Road"), tr("Length (m)"), tr("Effective resistance"), tr("Centrality"))
    return join(
        join([tag("p", title), table(head, (_row(run, row) for row in rows), (1, 2, 3))])
        for title, rows in lists
        if len(rows)
    )


def _row(run: ResistanceRun, row: int) -> list:
    survey, link = run.survey, int(run.links[row])
    low, high = survey.r_lo[row], survey.r_hi[row]
    if np.isfinite(survey.r_eff[row]):
        low = high = survey.r_eff[row]
    is_exact = survey.is_bridge[row] or low == high
    return [
        link_name(run.roads, link),
        number_text(run.roads.length_m[link], ",.0f"),
        number_text(high) if is_exact else f"{number_text(low)} – {number_text(high)}",
        ("" if is_exact else "≈ ") + number_text(survey.centrality[row], ".3f"),
    ]


def _gap_curve(run: ResistanceRun) -> Html:
    curve = run.gap_curve
    if not len(curve.d):
        return Html()
    axes = new_chart(WIDE, "d", tr("Gap between the bounds (% of r)"))
    axes.plot(curve.d, 100 * curve.worst, "s--", ms=4, color=SECOND, label=tr("Largest"))
    axes.plot(curve.d, 100 * curve.mean, "o-", ms=4, color=MAIN, label=tr("Mean"))
    if run.request.target_gap:
        axes.axhline(100 * run.request.target_gap, color=INK, lw=0.8, ls=":", label=tr("Target"))
    axes.set_ylim(bottom=0)
    whole_numbers(axes)
    caption = tr(
        "The bounds use only the roads within d steps of an edge, and close in as d grows. "
        "Measured on {count:,} of {total:,} edges.",
        count=curve.edge_count,
        total=len(run.links),
    )
    rows = [
        [f"{name} (%)", *(number_text(100 * gap, ".3g") for gap in gaps)]
        for name, gaps in ((tr("Mean"), curve.mean), (tr("Largest"), curve.worst))
    ]
    values = table(["d", *map(str, curve.d)], rows, range(1, len(curve.d) + 1))
    return join([figure(picture(axes, tr("Gap against d")), caption), values])
