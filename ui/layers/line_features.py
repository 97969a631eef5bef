"""A line layer read once into memory: its attributes and its vertices."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFeatureSource
from qgis.PyQt.QtCore import QVariant

from ...ndp_engine import limits
from ...ndp_engine.network.ground import Ground
from ...ndp_engine.network.lines import Lines, concatenated
from ...ndp_engine.network.records import Records
from ...ndp_engine.network.wkb import read_lines
from ...ndp_engine.progress import SILENT, Monitor
from .geometry import plain_wkb

_FEATURES_PER_CHUNK = 10_000


@dataclass(frozen=True, eq=False)
class LineFeatures:
    """`rows` hold each feature's attributes, with None for NULL."""

    rows: list[tuple[Any, ...]]
    records: Records
    lines: Lines


def read_features(
    source: QgsFeatureSource,
    ground: Ground,
    request: QgsFeatureRequest,
    *,
    folder: Path | None = None,
    monitor: Monitor = SILENT,
) -> LineFeatures:
    expected = source.featureCount()
    features = source.getFeatures(request)
    fid: list[int] = []
    rows: list[tuple[Any, ...]] = []
    parts = []
    while True:
        monitor.step(len(rows) / max(expected, len(rows) + 1))
        first, shapes = len(rows), []
        for feature in islice(features, _FEATURES_PER_CHUNK):
            fid.append(feature.id())
            shapes.append(plain_wkb(feature.geometry()))
            # Tuples of plain values cost the garbage collector nothing.
            rows.append(tuple([None if type(v) is QVariant else v for v in feature.attributes()]))
        limits.LINKS.check(len(rows), "INPUT")
        parts.append(read_lines(shapes, ground, first_feature=first))
        if len(shapes) < _FEATURES_PER_CHUNK:
            break
    names = source.fields().names()

    def fetch(name: str) -> list[Any]:
        monitor.check()
        index = names.index(name)
        return [row[index] for row in rows]

    return LineFeatures(
        rows, Records(np.array(fid, int), names, fetch, folder), concatenated(parts)
    )
