"""What a styled layer shows: its pixels, its legend classes and its labels."""

import numpy as np
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage

from .layers import make_layer


def pixels(image):
    """Rows × columns × (red, green, blue)."""
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    data = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    return data.reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def coloured(image, colour):
    """The rows and the columns of the pixels that have this colour."""
    return np.nonzero(np.abs(pixels(image) - QColor(colour).getRgb()[:3]).max(axis=2) <= 6)


def classes(layer):
    """For each feature, the legend entries that draw it, as "group: class"."""
    root, context = layer.renderer().clone(), QgsRenderContext()
    names = {}
    for parent in root.rootRule().children():
        if parent.symbol() is not None:
            names[parent.ruleKey()] = parent.label()
        names.update({c.ruleKey(): f"{parent.label()}: {c.label()}" for c in parent.children()})
    root.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = root.legendKeysForFeature(feature, context)
        found.append(" + ".join(name for key, name in names.items() if key in keys))
    root.stopRender(context)
    return found


def labels(layer, size=(1200, 900)):
    """The texts that a map of the whole layer really places, sorted."""
    settings, extent = QgsMapSettings(), layer.extent()
    extent.grow(extent.width() / 3)
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(*size))
    settings.setExtent(extent)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    placed = results.labelsWithinRect(settings.visibleExtent())
    return sorted(" ".join(label.labelText.split()) for label in placed)


def braess():
    """Parameters for Braess's network, where widening the Shortcut does harm."""
    roads = [
        ("West Lane", "0 0, 1000 600", 10.0, 0.0),
        ("South Road", "0 0, 1000 -600", 1.0, 50.0),
        ("North Road", "1000 600, 2000 0", 1.0, 50.0),
        ("Shortcut", "1000 600, 1000 -600", 1.0, 10.0),
        ("East Lane", "1000 -600, 2000 0", 10.0, 0.0),
    ]
    rows = [{"wkt": f"LINESTRING({xy})", "name": n, "slope": a, "free": b} for n, xy, a, b in roads]
    return {
        "INPUT": make_layer(rows, crs="EPSG:32632"),
        "DEFAULT_DIRECTION": 0,
        "DELAY": 1,
        "A_FIELD": "slope",
        "TIME_FIELD": "free",
        "ORIGIN": "0,0 [EPSG:32632]",
        "DESTINATION": "2000,0 [EPSG:32632]",
        "THROUGHPUT": 6,
    }
