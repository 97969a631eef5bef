"""The report of a programme of widenings."""

from __future__ import annotations

from ...ndp_engine.design.plan import Plan
from ..layers.table import Kind
from ..runs.plan import PlanRun
from ..styles.leaders import main_works
from ..styles.symbols import INK
from ..wording import number_text, tr
from .charts import MAIN, SECOND, WIDE, new_chart, picture
from .comparison import rerouting, totals, winners_and_losers
from .convergence import convergence
from .maps import close_up, overview, styled_layer
from .markup import Html, figure, join, section, table
from .page import Report
from .phrases import fixed_trips, heading


def describe(run: PlanRun) -> Report:
    plan = run.plan
    layer = styled_layer(run.table, Kind.PLAN, run.journal.monitor)
    figures = [
        *totals(run),
        (number_text(plan.gain), tr("Confirmed gain (veh·min/h)")),
        (number_text(plan.cost), tr("Cost")),
    ]
    sections = [
        section(tr("Map"), overview(layer, None), close_up(layer, main_works(layer))),
        section(tr("Projects"), _projects(run)),
        section(tr("Gain against budget"), _budget_curve(plan)),
    ]
    if len(plan.order):
        sections += [rerouting(layer), winners_and_losers(run)]
    sections.append(convergence(run.request.demand.gap, *run.equilibria))
    caveat = join([run.caveat, " ", fixed_trips()])
    return Report(tr("A programme of widenings"), run.headline, figures, caveat, sections)


def _projects(run: PlanRun) -> Html:
    head = [tr("Project"), tr("Road"), tr("Direction"), tr("Length (m)")]
    roads = run.study.roads
    rows = (
        [
            str(project.number),
            project.name,
            heading(roads, project.links),
            number_text(roads.length_m[project.links].sum(), ",.0f"),
            number_text(project.cap_pct, ",.1f"),
            number_text(project.u, ",.4g"),
            number_text(project.cost),
        ]
        for project in run.projects()
    )
    return table([*head, tr("Added capacity (%)"), "u", tr("Cost")], rows, (0, 3, 4, 5, 6))


def _budget_curve(plan: Plan) -> Html:
    if len(plan.curve_budget) < 2:
        return Html()
    axes = new_chart(WIDE, tr("Budget"), tr("Confirmed gain (veh·min/h)"))
    axes.plot(plan.curve_budget, plan.curve_gain, "o:", ms=4, color=INK, label=tr("Other budgets"))
    axes.plot(plan.cost, plan.gain, "D", ms=8, color=MAIN, label=tr("This plan"))
    if plan.budget is not None and plan.budget <= 2 * plan.curve_budget[-1]:
        axes.axvline(plan.budget, color=SECOND, lw=1, ls="--", label=tr("Budget"))
    caption = tr(
        "Each point is a plan whose gain was confirmed by solving again. The line between points "
        "only guides the eye, and a full search at another budget may find more."
    )
    rows = [
        [name, *map(number_text, values)]
        for name, values in (
            (tr("Budget"), plan.curve_budget),
            (tr("Gain (veh·min/h)"), plan.curve_gain),
        )
    ]
    values = table(rows[0], rows[1:], range(1, len(rows[0])))
    return join([figure(picture(axes, tr("Gain against budget")), caption), values])
