"""A result's maps with their legends, in the styles that the layer has in QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsFields, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize
from qgis.PyQt.QtGui import QImage

from ...ndp_engine.progress import Monitor
from ..layers.table import Kind, Table, memory_layer
from ..styles.apply import apply_styles
from ..styles.leaders import Leader
from ..styles.render import render_map
from ..styles.rules import Rule, rules_in_use
from ..styles.view import busy_extent, has_size, longer_side, view_of
from ..wording import tr
from .markup import Content, Html, figure, image, tag

_WIDTH = 1800  # pixels
_DPI = 200
_TINY = 1 / 40  # of the overview: a shorter link gets a close-up


def styled_layer(table: Table, kind: Kind, monitor: Monitor) -> QgsVectorLayer:
    own_fields = replace(table, source_fields=QgsFields(), source_attributes=None)
    layer = memory_layer(own_fields, "", monitor.quiet())
    apply_styles(layer, kind)
    return layer


def overview(layer: QgsVectorLayer, caption: Content, style: str | None = None) -> Html:
    """Nothing if the links have no geometry."""
    if not has_size(layer.extent()):
        return Html()
    if style is not None:
        layer.styleManager().setCurrentStyle(style)
    extent = busy_extent(layer)
    view = view_of(layer, extent).extent
    picture = _drawn(layer, extent, min(max(view.height() / view.width(), 0.4), 0.72))
    return tag("div", figure(picture, _legend(layer), caption), css="map")


def close_up(layer: QgsVectorLayer, leaders: Sequence[Leader]) -> Html:
    """Of the first leader, if the overview shows it too small."""
    if not leaders or not has_size(leaders[0].extent):
        return Html()
    extent, whole = QgsRectangle(leaders[0].extent), longer_side(busy_extent(layer))
    if longer_side(extent) > _TINY * whole:
        return Html()
    extent.grow(max(longer_side(extent), _TINY * whole))
    return tag("div", figure(_drawn(layer, extent, 0.4), tr("Close-up of number 1.")), css="map")


def _drawn(layer: QgsVectorLayer, extent: QgsRectangle, shape: float) -> Html:
    drawn = render_map(layer, (_WIDTH, round(_WIDTH * shape)), extent=extent, dpi=_DPI)
    return _png(drawn, layer.styleManager().currentStyle())


def _legend(layer: QgsVectorLayer) -> Html:
    used = rules_in_use(layer)
    groups = (
        tag("div", tag("strong", parent.label()), *map(_entry, classes))
        for parent, classes in used
        if classes
    )
    others = tag("div", *(_entry(rule) for rule, classes in used if not classes))
    return tag("div", *groups, others, css="legend")


def _entry(rule: Rule) -> Html:
    symbol = rule.symbol().clone()
    for index in range(symbol.symbolLayerCount()):
        symbol.symbolLayer(index).setOffset(0)
    return tag("span", _png(symbol.asImage(QSize(40, 14))), rule.label())


def _png(drawn: QImage, alt: str = "") -> Html:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    drawn.save(buffer, "PNG")
    return image(bytes(buffer.data()), "png", alt)
