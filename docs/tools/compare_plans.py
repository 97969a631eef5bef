"""Regenerates the table in docs/plans.md. Fails if a usual practice is ahead of a plan."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path[:0] = [str(ROOT), str(ROOT / "tests")]

import ndp_engine as ndp  # noqa: E402
from support.games import reference_equilibrium  # noqa: E402
from support.practices import best_of_practice, by_load, by_single_gain, lengths_km  # noqa: E402

BUDGETS = {"Anaheim": (10, 30, 100), "Berlin-Friedrichshain": (2, 6, 20)}
HEADER = """\
| Network | Budget | Highest volume/capacity | Top single gains | Plan | Links in the plan | Lead |
| --- | ---: | ---: | ---: | ---: | ---: | ---: |
"""


def compare(name, budget):
    base, cost = reference_equilibrium(name), lengths_km(name)
    plan = ndp.plan_interventions(base, budget=budget, cost=cost)
    load = best_of_practice(base, by_load(base), cost, budget)
    singles = max(
        best_of_practice(base, order, cost, budget)
        for order in (by_single_gain(name), by_single_gain(name, cost))
    )
    lead = plan.gain / max(load, singles) - 1
    row = (
        f"| {name} | {budget} | {load:,.0f} | {singles:,.0f} | **{plan.gain:,.0f}** "
        f"| {len(plan.order)} | {100 * lead:+.1f} % |\n"
    )
    print(row, end="", flush=True)
    return row, lead


def main():
    rows, leads = zip(*(compare(name, budget) for name in BUDGETS for budget in BUDGETS[name]))
    page = ROOT / "docs" / "plans.md"
    table = re.compile(r"^\| Network \| Budget .*\n(\|.*\n)*", re.MULTILINE)
    text, count = table.subn(HEADER + "".join(rows), page.read_text("utf-8"))
    if count != 1:
        sys.exit(f"{page} must hold the table's header once.")
    page.write_text(text, "utf-8")
    if min(leads) < 0:
        sys.exit("A usual practice is ahead of the plan.")


if __name__ == "__main__":
    main()
