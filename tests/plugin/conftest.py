"""Loads the checkout into real QGIS as the plugin `traffic_ndp`, whatever its folder is called."""

import pytest
from qgis.core import QgsProject

from support.plugin import import_plugin

traffic_ndp = import_plugin()


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    loaded = traffic_ndp.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture(autouse=True)
def project(qgis_app):
    yield QgsProject.instance()
    QgsProject.instance().clear()
