"""The one place that knows how QGIS versions differ."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsLegendStyle, QgsMapLayerProxyModel, QgsTask, QgsTextFormat
from qgis.PyQt.QtCore import QMetaType, QVariant

if Qgis.QGIS_VERSION_INT >= 33800:
    _FIELD_TYPES = {
        int: QMetaType.Type.LongLong,
        float: QMetaType.Type.Double,
        str: QMetaType.Type.QString,
    }
else:
    _FIELD_TYPES = {
        int: QVariant.Type.LongLong,
        float: QVariant.Type.Double,
        str: QVariant.Type.String,
    }

LEGEND_PART = Qgis.LegendComponent if hasattr(Qgis, "LegendComponent") else QgsLegendStyle.Style

# From QGIS 3.26 a task can end without a notification from the system.
QUIET_TASK = getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel)


def new_field(name: str, holds: type) -> QgsField:
    """A field of int, float or str."""
    return QgsField(name, _FIELD_TYPES[holds])


def layer_filters(names: list[str]) -> Any:
    """The kinds of layer that a combo box offers. Their enum moved in QGIS 3.34."""
    if Qgis.QGIS_VERSION_INT >= 33400:
        kinds, flags = Qgis.LayerFilter, Qgis.LayerFilters
    else:
        kinds, flags = QgsMapLayerProxyModel.Filter, QgsMapLayerProxyModel.Filters
    return flags(sum(int(getattr(kinds, name)) for name in names))


def is_null(value: Any) -> bool:
    """QGIS 3 gives NULL as a QVariant, QGIS 4 as None."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def set_layout_text(item: Any, text: QgsTextFormat) -> None:
    """Layout labels take a text format from QGIS 3.24, legend styles from 3.30; before, a font."""
    if hasattr(item, "setTextFormat"):
        item.setTextFormat(text)
    else:
        item.setFont(text.toQFont())


def stores_styles(provider: Any) -> bool:
    """Whether a data provider keeps styles with its data. QGIS 3.34 changed how to ask."""
    if hasattr(provider, "styleStorageCapabilities"):
        wanted = Qgis.ProviderStyleStorageCapability.SaveToDatabase
        return bool(provider.styleStorageCapabilities() & wanted)
    return provider.isSaveAndLoadStyleToDatabaseSupported()
