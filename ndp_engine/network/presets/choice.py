"""Which preset fits a layer, and how the parameters that are set override it."""

from __future__ import annotations

from dataclasses import replace

from ...messages import message
from ..options import DelayKind, Join, Preset, RoadOptions
from ..records import Records
from . import models
from .osm import is_osm, osm_profile
from .profile import Profile, named_columns

_NAME_FIELDS = "name road_name roadname street street_name st_name fullname road nom nombre ref"


def profile_of(records: Records, options: RoadOptions) -> Profile:
    """A parameter that names the preset's own field keeps the preset's reading of that field."""
    profile = _preset(records, options)
    columns = named_columns(records, NAME=_NAME_FIELDS) | profile.columns
    fields = {key: records.name_of(name) for key, name in options.fields.items()}
    for parameter in _displaced(profile, options, {key for key, name in fields.items() if name}):
        columns.pop(parameter, None)
    backward = dict(profile.backward)
    for parameter, name in fields.items():
        own = profile.columns.get(parameter)
        if own and own.name == name:
            columns[parameter] = own
        elif name:
            columns[parameter] = records.column(name)
            backward.pop(parameter, None)
    if options.direction_values and "DIRECTION_FIELD" in columns:
        direction = columns["DIRECTION_FIELD"]
        columns["DIRECTION_FIELD"] = records.find(direction.name) or direction
    same_capacity = columns.get("CAPACITY_FIELD") is profile.columns.get("CAPACITY_FIELD")
    per_lane = profile.capacity_per_lane and same_capacity
    return replace(profile, columns=columns, backward=backward, capacity_per_lane=per_lane)


def _preset(records: Records, options: RoadOptions) -> Profile:
    """Outputs keep the fields of their source, so this plugin's own are looked for first."""
    detect = options.preset is Preset.DETECT
    if detect and models.is_own_output(records):
        return models.own_profile(records)
    if detect and models.is_tntp(records):
        return models.tntp_profile(records)
    if options.preset is Preset.GMNS or (detect and models.is_gmns(records)):
        return models.gmns_profile(records)
    if options.preset is Preset.AEQUILIBRAE or (detect and models.is_aequilibrae(records)):
        return models.aequilibrae_profile(records)
    if options.preset is Preset.OSM or (detect and is_osm(records)):
        return osm_profile(records, options.road_classes)
    return Profile(message("none"), {})


def _displaced(profile: Profile, options: RoadOptions, fields: set[str]) -> list[str]:
    """The preset's columns that would otherwise come before a parameter that is set."""
    bpr = options.bpr_b is not None or "BPR_B_FIELD" in fields
    rules = {
        "TIME_FIELD": "SPEED_FIELD" in fields,
        "BPR_B_FIELD": options.bpr_b is not None,
        "A_FIELD": bpr,
        "POWER_FIELD": options.power is not None or options.delay is DelayKind.AFFINE,
        "FROM_FIELD TO_FIELD FIRST_THRU_NODE": options.join is not Join.VERTICES,
        "CAPACITY_FIELD": "LANES_FIELD" in fields and not profile.capacity_per_lane,
    }
    return [parameter for names, applies in rules.items() if applies for parameter in names.split()]
