"""Registers the Processing provider and the dock."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .ui import wording
from .ui.processing.provider import Provider


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.launcher: Any = None
        wording.load_language()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .ui.dock.launcher import Launcher

        self.initProcessing()
        self.launcher = Launcher(self.iface)

    def unload(self) -> None:
        if self.launcher is not None:
            self.launcher.unload()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.launcher = self.provider = None
