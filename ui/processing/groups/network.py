"""The road layer, and how its lines and fields become a network.

Numbers that a preset can supply have no default here, because a value that is set wins over it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingParameterMatrix,
    QgsVectorLayer,
)

from ....ndp_engine.errors import InputError
from ....ndp_engine.messages import message
from ....ndp_engine.network import options
from ....ndp_engine.network.options import DelayKind, Direction, Join, Preset, RoadOptions
from ....ndp_engine.network.road_classes import ROAD_CLASSES, read_road_classes
from ...compat import is_null
from ...layers.crs import true_crs
from ...wording import tr, word
from .. import parameters
from ..destinations import input_place
from ..parameters import Parameter
from ..values import Values

_TOPOLOGY_FIELDS = ("DIRECTION_FIELD", "FROM_FIELD", "TO_FIELD", "LEVEL_FIELD")
_ROAD_FIELDS = ("TIME_FIELD", "SPEED_FIELD", "CAPACITY_FIELD", "LANES_FIELD", "CLASS_FIELD")
_COEFFICIENT_FIELDS = ("A_FIELD", "BPR_B_FIELD", "POWER_FIELD", "PENALTY_FIELD")
_FEATURES_TO_DETECT = 300


@dataclass(frozen=True)
class NetworkRequest:
    """`folder` holds the layer's file, if it has one."""

    source: QgsProcessingFeatureSource
    crs: QgsCoordinateReferenceSystem
    options: RoadOptions
    transform_context: QgsCoordinateTransformContext
    folder: Path | None


@dataclass(frozen=True)
class Detection:
    """The preset's name, and the field that it would read for each parameter.

    `suggested` are fields that are not read unless the user chooses them.
    """

    name: str
    fields: dict[str, str]
    suggested: dict[str, str]


def declare(*, topology_only: bool = False) -> list[Parameter]:
    return [
        parameters.source(
            "INPUT",
            tr("Roads"),
            tr("Any line layer. Only its filtered or selected features carry traffic."),
            [parameters.LINES],
        ),
        parameters.choice(
            "PRESET",
            tr("Kind of road layer"),
            tr(
                "Tells which fields hold directions, speeds and capacities. Detection also knows "
                "this plugin's outputs and TNTP columns. Any parameter that you set wins."
            ),
            [tr("Detect"), tr("None"), "OpenStreetMap", "GMNS", "AequilibraE"],
        ),
        *_direction_parameters(),
        *_junction_parameters(),
        *([] if topology_only else [*_road_parameters(), *_delay_parameters()]),
    ]


def read(values: Values, *, topology_only: bool = False) -> NetworkRequest:
    source = values.source("INPUT")
    if source is None:
        raise InputError(message("Choose a road layer."), "INPUT")
    names = (*_TOPOLOGY_FIELDS, *(() if topology_only else (*_ROAD_FIELDS, *_COEFFICIENT_FIELDS)))
    fields = {name: field for name in names if (field := values.field(name, source))}
    if ("FROM_FIELD" in fields) != ("TO_FIELD" in fields):
        text = message("Give the fields of both the from node and the to node, or neither.")
        raise InputError(text, "TO_FIELD" if "FROM_FIELD" in fields else "FROM_FIELD")
    codes = {way: text for way in Direction if (text := values.text(f"VALUE_{way.name}").strip())}
    has_default = values.is_set("DEFAULT_DIRECTION")
    road_options = RoadOptions(
        preset=Preset(values.choice("PRESET")),
        fields=fields,
        direction_values=codes,
        default_direction=Direction(values.choice("DEFAULT_DIRECTION")) if has_default else None,
        join=Join(values.choice("JOIN")),
        tolerance=values.number("TOLERANCE"),
        topology_only=topology_only,
    )
    if not topology_only:
        road_options = _with_delays(road_options, values)
    place = input_place(values, "INPUT", "source")
    folder = None if place is None else place.path.parent
    context = values.context.transformContext()
    return NetworkRequest(source, true_crs(source), road_options, context, folder)


def detect(layer: QgsVectorLayer, preset: int = Preset.DETECT) -> Detection:
    """From the fields and the first few features. A name may be that of an OpenStreetMap tag."""
    from ....ndp_engine.network.ground import Ground
    from ....ndp_engine.network.presets.choice import profile_of, unread_fields
    from ...layers.line_features import read_features

    request = QgsFeatureRequest().setLimit(_FEATURES_TO_DETECT)
    request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    records = read_features(layer, Ground(), request).records
    road_options = RoadOptions(preset=Preset(preset))
    profile = profile_of(records, road_options)
    fields = {key: column.name for key, column in profile.columns.items() if key.endswith("_FIELD")}
    suggested = {} if profile.is_known else unread_fields(records, profile, road_options)
    return Detection(word(profile.name), fields, suggested)


def _with_delays(road_options: RoadOptions, values: Values) -> RoadOptions:
    delay, power = DelayKind(values.choice("DELAY")), values.optional_number("POWER")
    has_power = power is not None or "POWER_FIELD" in road_options.fields
    if delay is DelayKind.BPR and "A_FIELD" in road_options.fields and not has_power:
        text = message("A field for a needs the affine or the power delay. Choose one as DELAY.")
        raise InputError(text, "DELAY")
    cells = []
    if values.is_set("ROAD_CLASSES"):
        cells = values.algorithm.parameterAsMatrix(
            values.parameters, "ROAD_CLASSES", values.context
        )
    return replace(
        road_options,
        default_speed=_above_zero(values, "DEFAULT_SPEED"),
        default_capacity=_above_zero(values, "DEFAULT_CAPACITY"),
        road_classes=read_road_classes(["" if is_null(cell) else str(cell) for cell in cells]),
        delay=delay,
        bpr_b=values.optional_number("BPR_B"),
        power=power,
    )


def _above_zero(values: Values, name: str) -> float | None:
    value = values.optional_number(name)
    if value is not None and value <= 0:
        text = message("{name} must be above 0, or not set.", name=values.label(name))
        raise InputError(text, name)
    return value


def _direction_parameters() -> list[Parameter]:
    value_help = tr("As written in the direction field. Once you give one, only yours count.")
    return [
        parameters.field(
            "DIRECTION_FIELD",
            tr("Direction"),
            tr(
                "Forward, along the line: yes, true, 1, FT, F. Backward: -1, reverse, TF, T. "
                "Both ways: no, false, 0, B."
            ),
        ),
        parameters.text("VALUE_FORWARD", tr("Value for forward"), value_help, advanced=True),
        parameters.text("VALUE_BACKWARD", tr("Value for backward"), value_help, advanced=True),
        parameters.text("VALUE_BOTH", tr("Value for both directions"), value_help, advanced=True),
        parameters.choice(
            "DEFAULT_DIRECTION",
            tr("Default direction"),
            tr("For lines with no direction of their own. If not set: the preset's, else both."),
            [tr("Forward"), tr("Backward"), tr("Both directions")],
            default=None,
            advanced=True,
        ),
    ]


def _junction_parameters() -> list[Parameter]:
    id_help = tr("With both node fields, links join by their ids and not by their geometry.")
    return [
        parameters.field("FROM_FIELD", tr("From node"), id_help, advanced=True),
        parameters.field("TO_FIELD", tr("To node"), id_help, advanced=True),
        parameters.choice(
            "JOIN",
            tr("Join lines"),
            tr("Where lines form a junction. By default, crossing with no vertex is an overpass."),
            [tr("At shared vertices"), tr("At end points only"), tr("At every crossing")],
            advanced=True,
        ),
        parameters.field(
            "LEVEL_FIELD",
            tr("Level"),
            tr("Lines on different levels, such as a bridge and a street, do not join mid-way."),
            advanced=True,
        ),
        parameters.number(
            "TOLERANCE",
            tr("Gap to close (m)"),
            tr("Lines that miss each other by no more than this are joined."),
            options.DEFAULT_TOLERANCE,
            advanced=True,
        ),
    ]


def _road_parameters() -> list[Parameter]:
    columns = [tr("Class"), tr("Speed (km/h)"), tr("Lanes each way"), tr("Capacity per lane")]
    classes = "; ".join(f"{name} {' / '.join(map(str, row))}" for name, row in ROAD_CLASSES.items())
    return [
        parameters.field(
            "TIME_FIELD",
            tr("Free-flow time (min)"),
            tr("For the whole feature. Where it is empty, length and speed give the time."),
        ),
        parameters.field(
            "SPEED_FIELD",
            tr("Speed (km/h)"),
            tr("A number, or text such as “30 mph” or “50;60”. Empty or 0 takes the default."),
        ),
        parameters.number(
            "DEFAULT_SPEED",
            tr("Default speed (km/h)"),
            tr("If not set: by road class, else {value:g}.", value=options.DEFAULT_SPEED_KPH),
            None,
            advanced=True,
        ),
        parameters.field(
            "CAPACITY_FIELD",
            tr("Capacity (veh/h)"),
            tr("Of one direction, all its lanes together. Where it is empty, lanes give it."),
        ),
        parameters.field(
            "LANES_FIELD",
            tr("Lanes each way"),
            tr("Multiplied by the capacity per lane. Empty or 0 takes the default."),
            advanced=True,
        ),
        parameters.number(
            "DEFAULT_CAPACITY",
            tr("Default capacity per lane (veh/h)"),
            tr("If not set: by road class, else {value:g}.", value=options.DEFAULT_LANE_CAPACITY),
            None,
            advanced=True,
        ),
        parameters.field(
            "CLASS_FIELD",
            tr("Road class"),
            tr("Looked up in the road class table where speed, lanes or capacity is missing."),
            advanced=True,
        ),
        parameters.described(
            QgsProcessingParameterMatrix(
                "ROAD_CLASSES", tr("Changes to the road class table"), 1, False, columns, None, True
            ),
            tr(
                "Each row changes or adds a class. An empty cell keeps its value, and a speed of 0 "
                "closes the class. Built in (speed / lanes / capacity): {classes}.",
                classes=classes,
            ),
            advanced=True,
        ),
    ]


def _delay_parameters() -> list[Parameter]:
    by_road = tr("A value for each road. Where it is empty, the number below is used.")
    return [
        parameters.choice(
            "DELAY",
            tr("Delay function"),
            tr(
                "How time grows with the flow f. The usual BPR function is "
                "b·(1 + B·(f / capacity)^p), where b is the free-flow time."
            ),
            ["BPR", tr("Affine: a·f + b"), tr("Power: a·f^p + b")],
            advanced=True,
        ),
        parameters.field(
            "A_FIELD",
            tr("Delay coefficient a"),
            tr("For the affine or power delay. Without it, a follows from capacity as in BPR."),
            advanced=True,
        ),
        parameters.field("BPR_B_FIELD", tr("BPR coefficient B by road"), by_road, advanced=True),
        parameters.number(
            "BPR_B",
            tr("BPR coefficient B"),
            tr("If not set: the preset's, else {value:g}.", value=options.DEFAULT_BPR_B),
            None,
            advanced=True,
        ),
        parameters.field("POWER_FIELD", tr("Power p by road"), by_road, advanced=True),
        parameters.number(
            "POWER",
            tr("Power p"),
            tr("If not set: the preset's, else {value:g}.", value=options.DEFAULT_POWER),
            None,
            advanced=True,
        ),
        parameters.field(
            "PENALTY_FIELD",
            tr("Penalty (min)"),
            tr("Fixed extra minutes for the whole feature, such as a toll."),
            advanced=True,
        ),
    ]
