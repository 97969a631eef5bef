"""Imports the checkout as a plugin, in tests, benchmarks and the documentation's scripts."""

import importlib.util
import os
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def import_plugin():
    if "traffic_ndp" not in sys.modules:
        spec = importlib.util.spec_from_file_location("traffic_ndp", ROOT / "__init__.py")
        sys.modules["traffic_ndp"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["traffic_ndp"])
    return sys.modules["traffic_ndp"]


@contextmanager
def headless_qgis():
    """QGIS with a clean profile, Processing and the plugin, for scripts that run outside pytest."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication, QgsProject

    with tempfile.TemporaryDirectory() as profile:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        app = QgsApplication([], True, profile)
        app.initQgis()
        sys.path.append(str(Path(app.pkgDataPath()) / "python" / "plugins"))
        from processing.core.Processing import Processing

        Processing.initialize()
        plugin = import_plugin().classFactory(None)
        plugin.initProcessing()
        # Qt crashes if the application is collected before the layers that a script still holds.
        headless_qgis.app = app
        try:
            yield plugin
        finally:
            QgsProject.instance().clear()
            plugin.unload()
