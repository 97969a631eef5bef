"""Wording that several reports use."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...ndp_engine.arrays import Ints
from ..layers.roads import RoadLayer
from ..wording import tr

_ARROWS = "→↗↑↖←↙↓↘"


def fixed_trips() -> str:
    return tr(
        "The number of trips is fixed: traffic that faster roads attract from other times, places "
        "or modes is not counted."
    )


def heading(roads: RoadLayer, links: Ints | Sequence[int]) -> str:
    """The direction of travel on the map, as an arrow. Empty unless all the links agree."""
    arrows = {_arrow(roads, link) for link in links}
    return arrows.pop() if len(arrows) == 1 else ""


def _arrow(roads: RoadLayer, link: int) -> str:
    line = roads.geometry(link)
    if line.isNull():
        return ""
    start, *_, end = line.asPolyline()
    shrink = math.cos(math.radians(start.y())) if roads.crs.isGeographic() else 1.0
    east, north = (end.x() - start.x()) * shrink, end.y() - start.y()
    return _ARROWS[round(math.atan2(north, east) / (math.pi / 4)) % 8] if east or north else ""
