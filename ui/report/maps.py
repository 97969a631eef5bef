"""A result's map with its legend, in the styles that the layer has in QGIS."""

from __future__ import annotations

from qgis.core import QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize
from qgis.PyQt.QtGui import QImage

from ..layers.table import Kind, Table, memory_layer
from ..styles.apply import apply_styles
from ..styles.render import render_map
from ..styles.rules import Rule, rules_in_use
from ..styles.view import view_of
from .markup import Content, Html, figure, image, tag

_WIDTH = 1800  # pixels
_DPI = 200


def styled_layer(table: Table, kind: Kind) -> QgsVectorLayer:
    layer = memory_layer(Table(table.columns, table.geometry, table.wkb_type, table.crs), "")
    apply_styles(layer, kind)
    return layer


def map_figure(layer: QgsVectorLayer, caption: Content, extent: QgsRectangle | None = None) -> Html:
    """The layer's current style. Nothing if the links have no geometry."""
    if layer.extent().width() <= 0 and layer.extent().height() <= 0:
        return Html()
    view = view_of(layer, extent)[1]
    height = round(_WIDTH * min(max(view.height() / view.width(), 0.4), 0.72))
    drawn = render_map(layer, (_WIDTH, height), extent=extent, dpi=_DPI)
    picture = _png(drawn, layer.styleManager().currentStyle())
    return tag("div", figure(picture, _legend(layer), caption), css="map")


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
    return tag("span", _png(rule.symbol().asImage(QSize(40, 14))), rule.label())


def _png(drawn: QImage, alt: str = "") -> Html:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    drawn.save(buffer, "PNG")
    return image(bytes(buffer.data()), "png", alt)
