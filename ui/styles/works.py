"""Styles of a plan or a scenario: what is built, and where traffic leaves and arrives."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsAbstractVectorLayerLabeling, QgsVectorLayer

from ..wording import tr
from .expressions import number, road_name, sentence, slot
from .labels import boxed_labels
from .leaders import main_works
from .rules import Rule, Style, group, largest_size, matches_any, round_limits, rule
from .symbols import COOL, INK, NEW, PAPER, WARM, Pen
from .traffic import bandwidths

_ON_TOP = 10


def works_style(layer: QgsVectorLayer, pen: Pen) -> Style:
    looks = {
        "widened": pen.cased(WARM[2], 1.5, _ON_TOP),
        "narrowed": pen.cased(COOL[1], 0.7, _ON_TOP),
        "new": pen.cased(NEW, 1.5, _ON_TOP, dashed=True),
        "closed": pen.cased(PAPER, 0.9, _ON_TOP, dashed=True),
    }
    rules = [*_works(layer, looks), rule(tr("No works"), "ELSE", pen.faint())]
    return Style(tr("Works"), rules, _labels(layer, pen))


def difference_style(layer: QgsVectorLayer, pen: Pen) -> Style:
    """The works are a fine line on the road itself, between the bands of its two directions."""
    largest = largest_size(layer, "flow_diff")
    (least,) = round_limits(largest, (0.01,))
    more = bandwidths('"flow_diff"', largest, WARM, pen)
    less = bandwidths('-"flow_diff"', largest, COOL, pen)
    rules = [
        group(tr("More traffic (veh/h)"), f'"flow_diff" >= {least!r}', more),
        group(tr("Less traffic (veh/h)"), f'"flow_diff" <= {-least!r}', less),
        rule(tr("Little or no change"), f'coalesce(abs("flow_diff"), 0) < {least!r}', pen.faint()),
    ]
    if "change" not in layer.fields().names():
        return Style(tr("Flow difference"), rules)
    middle = replace(pen, side=0)
    looks = {
        "widened": middle.cased(INK, 0.4, _ON_TOP),
        "narrowed": middle.cased(COOL[0], 0.4, _ON_TOP),
        "new": middle.cased(NEW, 0.6, _ON_TOP),
        "closed": middle.cased(PAPER, 0.5, _ON_TOP, dashed=True),
    }
    return Style(tr("Flow difference"), [*_works(layer, looks), *rules], _labels(layer, pen))


def _works(layer: QgsVectorLayer, looks: dict) -> list[Rule]:
    tests = {change: f"\"change\" = '{change}'" for change in looks}
    names = change_names()
    return [rule(names[c], test, looks[c]) for c, test in tests.items() if matches_any(layer, test)]


def change_names() -> dict[str, str]:
    """The values of the field `change`, in the user's language."""
    return {
        "widened": tr("Widened"),
        "narrowed": tr("Narrowed"),
        "new": tr("New road"),
        "closed": tr("Closed"),
    }


def change_text() -> str:
    """An expression for what is done to a link."""
    names = change_names()
    added = f"""concat(if("cap_pct" > 0, '+', ''), {number('"cap_pct"')})"""
    capacity = sentence(tr("{added} % capacity", added=slot(added)))
    cases = " ".join(
        f"WHEN \"change\" = '{c}' THEN {sentence(names[c])}" for c in ("new", "closed")
    )
    return f"CASE {cases} ELSE {capacity} END"


def _labels(layer: QgsVectorLayer, pen: Pen) -> QgsAbstractVectorLayerLabeling | None:
    full = brief = f"concat({road_name()}, char(10), {change_text()})"
    if "project_id" in layer.fields().names():
        full, brief = f"""concat("project_id", '. ', {full})""", '"project_id"'
    return boxed_labels(
        layer, pen, main_works(layer), full=full, brief=brief, keep_clear='"change" IS NOT NULL'
    )
