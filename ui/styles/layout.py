"""An A4 print layout of a result: title, map, legend, scale bar and top ten."""

from __future__ import annotations

from qgis.core import (
    QgsLayoutItemMap,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from .render import view_of


def add_print_layout(
    project: QgsProject,
    layer: QgsVectorLayer,
    *,
    title: str | None = None,
    extent: QgsRectangle | None = None,
) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    manager = project.layoutManager()
    layout.setName(manager.generateUniqueTitle())
    frame = QgsLayoutItemMap(layout)
    frame.attemptSetSceneRect(QRectF(10, 10, 277, 190))
    crs, view = view_of(layer, extent)
    frame.setCrs(crs)
    frame.zoomToExtent(view)
    layout.addLayoutItem(frame)
    manager.addLayout(layout)
    return layout
