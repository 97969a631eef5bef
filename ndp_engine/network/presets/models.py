"""The link tables of transport models: this plugin's own, TNTP, GMNS and AequilibraE."""

from __future__ import annotations

import csv
import math

from ...formats.text import lines_of, read_text
from ...messages import message
from ..options import Direction
from ..records import Records
from ..values import as_speed, as_word, as_words
from .profile import Profile, named_columns

_TRAVEL_OF_DIRECTED = {"true": "FT", "t": "FT", "false": "B", "f": "B"}
# GMNS lets each data set name its own uses, so only a link with nothing but these is closed.
_OTHER_USES = {"walk", "ped", "pedestrian", "foot", "bike", "bicycle", "bus", "transit", "rail"}
_OTHER_USES |= {"railway", "tram", "truck", "none", "w", "b", "p", "t"}


def is_own_output(records: Records) -> bool:
    return records.has("from_node", "to_node", "time0", "capacity")


def own_profile(records: Records) -> Profile:
    columns = named_columns(
        records,
        FROM_FIELD="from_node",
        TO_FIELD="to_node",
        LENGTH="length_m",
        TIME_FIELD="time0",
        CAPACITY_FIELD="capacity",
        BPR_B_FIELD="bpr_b",
        POWER_FIELD="power",
        A_FIELD="delay_a",
        PENALTY_FIELD="penalty",
        FIRST_THRU_NODE="first_thru",
        NAME="road",
    )
    return Profile(message("Traffic NDP output"), columns, direction=Direction.FORWARD)


def is_tntp(records: Records) -> bool:
    return records.has("init_node", "term_node")


def tntp_profile(records: Records) -> Profile:
    """Speeds, lengths and tolls are in a different unit in each TNTP network, so are not read."""
    columns = named_columns(
        records,
        FROM_FIELD="init_node",
        TO_FIELD="term_node",
        TIME_FIELD="free_flow_time",
        CAPACITY_FIELD="capacity",
        BPR_B_FIELD="b",
        POWER_FIELD="power",
    )
    return Profile(message("TNTP columns"), columns, direction=Direction.FORWARD)


def is_gmns(records: Records) -> bool:
    others = records.name_of("directed", "free_speed", "dir_flag", "link_id")
    return records.has("from_node_id", "to_node_id") and others is not None


def gmns_profile(records: Records) -> Profile:
    columns = named_columns(
        records,
        FROM_FIELD="from_node_id",
        TO_FIELD="to_node_id",
        DIRECTION_FIELD="directed",
        DRAWN_BACKWARD="dir_flag",
        SPEED_FIELD="free_speed",
        CAPACITY_FIELD="capacity",
        LANES_FIELD="lanes",
    )
    unit = _gmns_speed_unit(records)
    conversions = {
        "DIRECTION_FIELD": lambda value: _TRAVEL_OF_DIRECTED.get(as_word(value), value),
        "DRAWN_BACKWARD": lambda value: as_word(value) == "-1",
        "SPEED_FIELD": lambda value: _in_kph(value, unit or "km/h"),
    }
    for parameter, column in columns.items():
        column = column.recoded(lambda value: None if str(value).lower() == "nan" else value)
        columns[parameter] = column.recoded(conversions.get(parameter, lambda value: value))
    uses = records.column("allowed_uses")
    closed = uses.given & uses.mapped(lambda value: _OTHER_USES.issuperset(as_words(value)), bool)
    closed |= records.column("lanes").mapped(lambda value: as_word(value) == "0", bool)
    assumptions = [message("GMNS capacities are per lane, and were multiplied by the lanes.")]
    if unit:
        assumptions.append(message("Speeds are in {unit}, as config.csv says.", unit=unit))
    elif "SPEED_FIELD" in columns:
        assumptions.append(
            message(
                "Speeds were taken as km/h. If they are mph, put the GMNS config.csv that says so "
                "beside the layer's file."
            )
        )
    return Profile(
        message("GMNS"),
        columns,
        direction=Direction.FORWARD,
        closed=closed,
        capacity_per_lane=True,
        assumptions=assumptions,
    )


def is_aequilibrae(records: Records) -> bool:
    sided = records.name_of("capacity_ab", "speed_ab", "travel_time_ab", "modes")
    return sided is not None and (records.has("a_node", "b_node") or records.has("direction"))


def aequilibrae_profile(records: Records) -> Profile:
    """`direction` is 1 from A to B, -1 from B to A and 0 for both; the mode of cars is "c"."""
    columns = named_columns(
        records, FROM_FIELD="a_node", TO_FIELD="b_node", DIRECTION_FIELD="direction"
    )
    stems = {
        "TIME_FIELD": "travel_time free_flow_time",
        "SPEED_FIELD": "speed",
        "CAPACITY_FIELD": "capacity",
        "LANES_FIELD": "lanes",
        "BPR_B_FIELD": "alpha b",
        "POWER_FIELD": "beta power",
    }
    sides = [
        named_columns(
            records,
            **{
                parameter: " ".join(f"{stem}_{side} {stem}" for stem in names.split())
                for parameter, names in stems.items()
            },
        )
        for side in ("ab", "ba")
    ]
    modes = records.column("modes")
    cars = modes.mapped(lambda value: value is None or "c" in str(value), bool)
    return Profile(
        message("AequilibraE"),
        columns | sides[0],
        sides[1],
        closed=~cars if cars.any() else None,
        assumptions=[message("AequilibraE times were taken as minutes, and speeds as km/h.")],
    )


def _in_kph(value: object, unit: str) -> object:
    speed = as_speed(value, unit)
    return value if math.isnan(speed) else speed


def _gmns_speed_unit(records: Records) -> str | None:
    if records.folder is None or not (records.folder / "config.csv").is_file():
        return None
    config = next(csv.DictReader(lines_of(read_text(records.folder / "config.csv"))), {})
    unit = as_word(config.get("speed"))
    unit = "mph" if unit.startswith("mi") else "km/h" if unit.startswith("k") else unit
    return None if not unit or math.isnan(as_speed(1, unit)) else unit
