"""Draws layers into an image, on any thread and with no display."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLabelingEngineSettings,
    QgsMapLayer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from .symbols import PAPER

_MARGIN = 0.06  # of the longer side


def render_map(
    layers: QgsMapLayer | Sequence[QgsMapLayer],
    size: tuple[int, int] = (1600, 1200),
    *,
    extent: QgsRectangle | None = None,
    background: str = PAPER,
    dpi: float = 150,
) -> QImage:
    """The first layer lies on top. `extent` is in its coordinates, and by default its own."""
    layers = [layers] if isinstance(layers, QgsMapLayer) else list(layers)
    crs, view = view_of(layers[0], extent)
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(*size))
    settings.setOutputDpi(dpi)
    settings.setExtent(view)
    settings.setBackgroundColor(QColor(background))
    labelling = QgsLabelingEngineSettings()
    labelling.setFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates, False)
    settings.setLabelingEngineSettings(labelling)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    image = QImage(QSize(*size), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDotsPerMeterX(round(dpi / 0.0254))
    image.setDotsPerMeterY(round(dpi / 0.0254))
    painter = QPainter(image)
    try:
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    finally:
        painter.end()
    return image


def view_of(
    layer: QgsMapLayer, extent: QgsRectangle | None = None
) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """A coordinate system true to shape and distance there, and the extent in it, with a margin."""
    crs, view = layer.crs(), QgsRectangle(layer.extent() if extent is None else extent)
    if view.isNull() and view.width() <= 0 and view.height() <= 0:
        return crs, QgsRectangle(0, 0, 1, 1)
    if crs.isGeographic() or crs.authid() == "EPSG:3857":
        crs, view = _in_utm(crs, view)
    view.grow(_MARGIN * max(view.width(), view.height()) or 100)
    return crs, view


def _in_utm(
    crs: QgsCoordinateReferenceSystem, view: QgsRectangle
) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """Coordinates that are nowhere on Earth, or span a continent, are left as they are."""
    context, world = QgsCoordinateTransformContext(), QgsCoordinateReferenceSystem("EPSG:4326")
    try:
        degrees = QgsCoordinateTransform(crs, world, context).transformBoundingBox(view)
        centre = degrees.center()
        if degrees.width() > 20 or abs(centre.x()) >= 180 or abs(centre.y()) > 84:
            return crs, view
        zone = (32601 if centre.y() >= 0 else 32701) + int((centre.x() + 180) // 6)
        utm = QgsCoordinateReferenceSystem(f"EPSG:{zone}")
        return utm, QgsCoordinateTransform(crs, utm, context).transformBoundingBox(view)
    except QgsCsException:
        return crs, view
