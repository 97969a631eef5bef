"""Coordinate systems and line geometries, turned into what the engine measures with."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsEllipsoidUtils,
    QgsGeometry,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ...ndp_engine.arrays import Floats
from ...ndp_engine.network.ground import Ground
from ...ndp_engine.network.wkb import is_plain, read_line, write_line


def ground_of(crs: QgsCoordinateReferenceSystem) -> Ground:
    """Lengths on the layer's own ellipsoid, whatever the project uses."""
    if not crs.isValid():
        return Ground()
    if crs.authid() == "EPSG:4326":
        return Ground(np.asarray)
    ellipsoid = QgsEllipsoidUtils.ellipsoidParameters(crs.ellipsoidAcronym())
    if ellipsoid.valid:
        transform = QgsCoordinateTransform(crs, ellipsoid.crs, QgsCoordinateTransformContext())
        if transform.isValid():
            return Ground(partial(transformed, transform), ellipsoid.semiMajor, ellipsoid.semiMinor)
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    return Ground(unit_m=QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metres))


def transformed(transform: QgsCoordinateTransform, xy: Floats) -> Floats:
    """Many points in one call. Not finite where a point cannot be transformed."""
    line = from_wkb(write_line(xy))
    try:
        line.transform(transform)
    except QgsCsException:
        return np.full(xy.shape, np.nan)
    return read_line(line.asWkb().data())


def plain_wkb(geometry: QgsGeometry) -> bytes:
    """Straight segments in two dimensions. Empty for anything that is no line."""
    shape = geometry.asWkb().data()
    if not shape or is_plain(shape):
        return shape
    plain = QgsGeometry(geometry.constGet().segmentize())
    plain.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.LineGeometry)
    plain.get().dropZValue()
    plain.get().dropMValue()
    return plain.asWkb().data()


def from_wkb(shape: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if shape:
        geometry.fromWkb(shape)
    return geometry
