"""Small layers from literals, and algorithm runs that keep their log."""

import processing
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from traffic_ndp.ui.compat import is_null, new_field


def make_layer(rows, geometry="LineString", crs=None):
    """Rows are dicts of attributes with the geometry under "wkt", or plain WKT strings.

    With no CRS, coordinates are metres. Use geometry="None" for a table.
    """
    rows = [{"wkt": row} if isinstance(row, str) else row for row in rows]
    names = [name for name in dict.fromkeys(key for row in rows for key in row) if name != "wkt"]
    layer = QgsVectorLayer(geometry, "test", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    for name in names:
        types = {type(row[name]) for row in rows if row.get(name) is not None}
        holds = str if str in types else int if types == {int} else float
        layer.dataProvider().addAttributes([new_field(name, holds)])
    layer.updateFields()
    for row in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([row.get(name) for name in names])
        if row.get("wkt"):
            feature.setGeometry(QgsGeometry.fromWkt(row["wkt"]))
        assert layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer


def as_layer(output):
    return output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output), "result")


def rows_of(output):
    """A layer or a path as a list of dicts, with None for NULL."""
    layer = as_layer(output)
    names = layer.fields().names()
    return [
        {name: None if is_null(value) else value for name, value in zip(names, feature)}
        for feature in layer.getFeatures()
    ]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.lines.append(text)

    @property
    def text(self):
        return "\n".join(self.lines)


def run(algorithm, log=None, **parameters):
    """processing.run("ndp:…") with a temporary OUTPUT. The Log is returned under "log"."""
    log = log or Log()
    parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    return {**processing.run(f"ndp:{algorithm}", parameters, feedback=log), "log": log}
