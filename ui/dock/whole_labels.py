"""Keeps labels inside the map canvas while it shows a result."""

from __future__ import annotations

from qgis.core import QgsLabelingEngineSettings, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject

from ..styles.apply import kind_of

_MAY_BE_CUT = QgsLabelingEngineSettings.Flag.UsePartialCandidates


class WholeLabels(QObject):
    """By default QGIS lets a label run off the edge, even the best road's, and no style can
    forbid it. Only the canvas is changed, never the project."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        canvas.layersChanged.connect(self._follow)
        self._follow()

    def shut_down(self) -> None:
        self._canvas.layersChanged.disconnect(self._follow)
        self._keep_whole(False)

    def _follow(self) -> None:
        self._keep_whole(any(kind_of(layer) is not None for layer in self._canvas.layers()))

    def _keep_whole(self, whole: bool) -> None:
        allowed = QgsProject.instance().labelingEngineSettings().testFlag(_MAY_BE_CUT)
        settings = QgsLabelingEngineSettings(self._canvas.labelingEngineSettings())
        settings.setFlag(_MAY_BE_CUT, allowed and not whole)
        self._canvas.setLabelingEngineSettings(settings)
