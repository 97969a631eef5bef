"""Charts as SVG. Users' text stays out of them, in HTML captions, where any script can be shown."""

from __future__ import annotations

import io
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ...ndp_engine.arrays import Floats
from ..styles.symbols import COOL, FAINT, INK, WARM
from ..wording import number_text, tr
from .markup import Html, image

WIDE, HALF, THIRD = (9.0, 3.2), (4.6, 3.0), (3.3, 2.8)  # inches
MAIN, SECOND = WARM[3], COOL[2]


def new_chart(size: tuple[float, float], x_label: str, y_label: str) -> Axes:
    axes = Figure(figsize=size, constrained_layout=True).add_subplot()
    axes.set_xlabel(x_label, fontsize=9, color=INK)
    axes.set_ylabel(y_label, fontsize=9, color=INK)
    axes.tick_params(labelsize=8.5, color=FAINT, labelcolor=INK)
    axes.grid(axis="y", color=FAINT, alpha=0.25, linewidth=0.6)
    axes.set_axisbelow(True)
    for side, spine in axes.spines.items():
        spine.set(visible=side in ("left", "bottom"), color=FAINT)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: number_text(value, ",.10g")))
    return axes


def picture(axes: Axes, alt: str, *, legend: bool = True) -> Html:
    if legend:
        axes.legend(fontsize=8, frameon=False, labelcolor=INK)
    svg = io.BytesIO()
    FigureCanvasSVG(axes.figure).print_figure(svg, format="svg", metadata={"Date": None})
    return image(svg.getvalue(), "svg+xml", alt)


def whole_ticks(axes: Axes) -> None:
    axes.xaxis.set_major_locator(MaxNLocator(10, integer=True, min_n_ticks=1))


def convergence_chart(histories: Sequence[tuple[str, Floats]], target: float) -> Html:
    """A gap of 0 is drawn at the precision of a float."""
    axes = new_chart((WIDE[0], 2.4), tr("Round"), tr("Relative gap"))
    for (name, gaps), colour in zip(histories, (MAIN, SECOND)):
        digits = np.log10(np.maximum(gaps, 1e-16))
        axes.plot(np.arange(1, len(gaps) + 1), digits, "o-", ms=3, color=colour, label=name)
    axes.axhline(np.log10(max(target, 1e-16)), color=INK, lw=0.8, ls=":", label=tr("Target"))
    axes.yaxis.set_major_locator(MaxNLocator(5, integer=True, min_n_ticks=1))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda power, _: f"{10.0**power:.0e}"))
    whole_ticks(axes)
    return picture(axes, tr("Convergence"))
