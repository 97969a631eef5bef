"""The ranking's own style: what each widening saves, and how sure that is."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ..wording import tr
from .expressions import number, road_name, sentence, slot
from .labels import boxed_labels
from .leaders import TOP, best_widenings
from .rules import Rule, Style, bands, group, largest_size, round_limits, rule
from .symbols import HARM, WARM, Pen

GAIN = 'coalesce("gain_true", "gain")'
CONFIRMED = '"gain_true" IS NOT NULL'
_ESTIMATED = '"gain_true" IS NULL'
_WIDTHS = (0.7, 1.0, 1.4, 1.9)
# Of the largest marginal gain. A smaller loss is rounding.
_HARMLESS = 1e-6


def gain_style(layer: QgsVectorLayer, pen: Pen) -> Style:
    best = best_widenings(layer)
    largest = max((row["gain_true"] or row["gain"] or 0 for row in best), default=0.0)
    least, *limits = round_limits(largest, (0.02, 0.1, 0.25, 0.55))
    classes = bands(GAIN, limits)
    pays = f'"rank" IS NOT NULL AND ("rank" <= {TOP} OR {CONFIRMED} OR {GAIN} >= {least!r})'
    confirmed = (
        rule(c.label, c.test, pen.cased(WARM[c.step], _WIDTHS[c.step], 10 + 3 * c.step))
        for c in classes
    )
    estimated = (
        rule(c.label, c.test, pen.line(WARM[c.step], _WIDTHS[c.step], 3 + c.step, dashed=True))
        for c in classes
    )
    gains = [
        group(tr("Confirmed gain (veh·min/h)"), f"{pays} AND {CONFIRMED}", confirmed),
        group(tr("Estimated gain (veh·min/h)"), f"{pays} AND {_ESTIMATED}", estimated),
    ]
    rules = [
        *(gains if best else []),
        _harm(layer, pen),
        rule(tr("Little or no gain"), "ELSE", pen.faint()),
    ]
    return Style(tr("Gain"), rules, boxed_labels(layer, best, _label(), CONFIRMED))


def _harm(layer: QgsVectorLayer, pen: Pen) -> Rule:
    noise = _HARMLESS * largest_size(layer, "marginal")
    return group(
        tr("Widening does harm"),
        '"rank" IS NULL',
        [
            rule(tr("confirmed"), '"gain_true" < 0', pen.ticked(HARM, 1.0, 2, dashed=False)),
            rule(
                tr("estimated"),
                f'{_ESTIMATED} AND "marginal" < {-noise!r}',
                pen.ticked(HARM, 0.35, 1, dashed=True),
            ),
        ],
    )


def _label() -> str:
    gain = slot(number(GAIN))
    name = slot(f"""concat("rank", '. ', {road_name()})""")
    estimate = tr("about {gain} (estimated)", gain=gain)
    return f"if({CONFIRMED}, {sentence(f'{name}: {gain}')}, {sentence(f'{name}: {estimate}')})"
