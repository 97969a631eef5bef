"""Labels in boxes, each tied to its link by a line."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSimpleLineCallout,
    QgsTextBackgroundSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor

from .leaders import Leader
from .symbols import FAINT, INK, PAPER


def boxed_labels(
    layer: QgsVectorLayer, leaders: Sequence[Leader], text: str, solid: str = "true"
) -> QgsVectorLayerSimpleLabeling | None:
    """`text` and `solid` are expressions. Solid boxes are dark, the others light.

    Where there is no room for all, the first leaders win.
    """
    if not leaders:
        return None
    links = ", ".join(f"{leader['link_id']:.0f}" for leader in leaders)
    place = f'array_find(array({links}), to_int("link_id"))'
    settings = QgsPalLayerSettings()
    settings.isExpression = True
    settings.fieldName = f'if("link_id" IN ({links}), {text}, NULL)'
    settings.placement = QgsPalLayerSettings.Placement.AroundPoint
    settings.geometryGeneratorEnabled = True
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.geometryGenerator = "line_interpolate_point($geometry, length($geometry) / 2)"
    settings.obstacleSettings().setIsObstacle(False)
    settings.setFormat(_boxed_text())
    settings.setCallout(_callout())
    distances = ", ".join(map(str, _distances(layer, leaders)))
    key = QgsPalLayerSettings.Property
    driven = {
        key.LabelDistance: f"array_get(array({distances}), {place})",
        key.Priority: f"max(10 - {place}, 1)",
        key.Color: f"if({solid}, '{PAPER}', '{INK}')",
        key.ShapeFillColor: f"if({solid}, '{INK}', '{PAPER}')",
    }
    for name, expression in driven.items():
        settings.dataDefinedProperties().setProperty(name, QgsProperty.fromExpression(expression))
    return QgsVectorLayerSimpleLabeling(settings)


def _distances(layer: QgsVectorLayer, leaders: Sequence[Leader]) -> list[float]:
    """The best links often follow one another, so labels of neighbours stand on wider rings."""
    near = max(layer.extent().width(), layer.extent().height()) / 8
    centres = [leader.centre for leader in leaders]
    crowds = (sum(c.distance(other) < near for other in centres[:i]) for i, c in enumerate(centres))
    return [4 + 2.5 * min(crowd, 9) for crowd in crowds]


def _boxed_text() -> QgsTextFormat:
    box = QgsTextBackgroundSettings()
    box.setEnabled(True)
    box.setSize(QSizeF(1.0, 0.4))
    box.setRadii(QSizeF(0.8, 0.8))
    box.setFillColor(QColor(PAPER))
    box.setStrokeColor(QColor(FAINT))
    box.setStrokeWidth(0.2)
    text = QgsTextFormat()
    text.setSize(8.5)
    text.setColor(QColor(INK))
    text.setBackground(box)
    return text


def _callout() -> QgsSimpleLineCallout:
    callout = QgsSimpleLineCallout()
    callout.setEnabled(True)
    line = QgsLineSymbol.createSimple({"color": "255,255,255,170", "width": "0.55"})
    core = QgsLineSymbol.createSimple({"color": INK, "width": "0.2"})
    line.appendSymbolLayer(core.symbolLayer(0).clone())
    callout.setLineSymbol(line)
    return callout
