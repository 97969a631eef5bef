"""Files that ship with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon

PLUGIN_FOLDER = Path(__file__).resolve().parents[1]
ICON_PATH = PLUGIN_FOLDER / "ui" / "icon.svg"


def plugin_icon() -> QIcon:
    return QIcon(str(ICON_PATH))
