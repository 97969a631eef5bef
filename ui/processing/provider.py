"""The `ndp` provider. It offers every algorithm class defined in this package."""

from __future__ import annotations

import inspect
import pkgutil
from importlib import import_module
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..dependencies import missing_packages_text
from ..resources import ICON_PATH, plugin_icon
from .algorithm import NdpAlgorithm


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "ndp"

    def name(self) -> str:
        return "Traffic NDP"

    def icon(self) -> QIcon:
        return plugin_icon()

    def svgIconPath(self) -> str:
        return str(ICON_PATH)

    def warningMessage(self) -> str:
        return missing_packages_text()

    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules([str(Path(__file__).parent)]):
            module = import_module(f".{found.name}", __package__)
            for _, member in inspect.getmembers(module, inspect.isclass):
                if issubclass(member, NdpAlgorithm) and "key" in vars(member):
                    self.addAlgorithm(member())
