"""How closely the traffic was solved."""

from __future__ import annotations

from ...ndp_engine.equilibrium.solution import Equilibrium
from ..wording import tr
from .charts import convergence_chart
from .markup import Html, figure, section, tag


def convergence(target: float, before: Equilibrium, after: Equilibrium | None = None) -> Html:
    solved = (
        [(tr("Before"), before), (tr("After"), after)] if after else [(tr("Relative gap"), before)]
    )
    text = tr(
        "The relative gap is the share of travel time that drivers could still save by changing "
        "route. Here it is {gap:.1e}.",
        gap=max(equilibrium.gap for _, equilibrium in solved),
    )
    if before.method == "observed":
        return section(
            tr("Convergence"), tag("p", tr("Flows were observed, not solved."), " ", text)
        )
    chart = convergence_chart([(name, one.history) for name, one in solved], target)
    return section(tr("Convergence"), figure(chart, text))
