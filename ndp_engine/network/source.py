"""One line layer, read as far as it can be before there are nodes: which way cars go, and where."""

from __future__ import annotations

import zlib
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..messages import message
from ..progress import Monitor
from .findings import ProblemKind, Problems
from .lines import Lines
from .options import Direction, RoadOptions
from .presets.choice import profile_of
from .presets.profile import Profile
from .records import Column, Records
from .values import as_direction, as_label, as_word, as_words

_TOPOLOGY = ("DIRECTION_FIELD", "FROM_FIELD", "TO_FIELD", "LEVEL_FIELD")


@dataclass(frozen=True, eq=False)
class Source:
    """The arrays are per feature."""

    records: Records
    profile: Profile
    all_lines: Lines
    is_open: Bools
    direction: Ints
    level: Floats

    @cached_property
    def lines(self) -> Lines:
        """Those of the features that are open to cars."""
        return self.all_lines.take(np.flatnonzero(self.is_open[self.all_lines.feature]))

    @cached_property
    def middle(self) -> Floats:
        """A point on each feature; NaN where it has no line."""
        middle = np.full((len(self.records), 2), np.nan)
        middle[self.all_lines.feature] = self.all_lines.middle
        return middle

    @property
    def end_ids(self) -> tuple[Column, Column] | None:
        columns = self.profile.columns
        if "FROM_FIELD" in columns and "TO_FIELD" in columns:
            return columns["FROM_FIELD"].recoded(as_label), columns["TO_FIELD"].recoded(as_label)
        return None

    def leave_out_undrawn(self, drawn: Ints, monitor: Monitor) -> None:
        """Report the open features that are not among those `drawn`."""
        feature = np.setdiff1d(np.flatnonzero(self.is_open), drawn)
        if len(feature):
            monitor.warn(
                message(
                    "Features left out because they have no line, or one of no length "
                    "({count:,}): {features}.",
                    count=len(feature),
                    features=self.records.first_ids(feature),
                )
            )
            detail = message("This feature has no line, or one of no length, and was left out.")
            self.records.problems.append(Problems(ProblemKind.LEFT_OUT, detail, feature))


def read_source(
    records: Records,
    lines: Lines,
    options: RoadOptions,
    monitor: Monitor,
    *,
    all_roads: bool = False,
) -> Source:
    """With `all_roads`, a line that has no road class is a road all the same."""
    profile = profile_of(records, options)
    monitor.check()
    _log_profile(profile, options, monitor)
    is_open = _open_to_cars(records, profile, options, all_roads)
    if not is_open.all():
        monitor.assume(
            message(
                "Features left out because they are not roads open to cars: {count:,} of {total:,}.",
                count=np.count_nonzero(~is_open),
                total=len(records),
            )
        )
    if len(records) and not is_open.any():
        raise InputError(
            message(
                "The preset {preset} finds no road open to cars. "
                "Choose the preset “none” to use every line.",
                preset=profile.name,
            ),
            "PRESET",
        )
    level = profile.columns.get("LEVEL_FIELD") or records.column()
    return Source(
        records,
        profile,
        lines,
        is_open,
        _directions(records, profile, options, is_open, monitor),
        level.mapped(_as_level),
    )


def _log_profile(profile: Profile, options: RoadOptions, monitor: Monitor) -> None:
    used = [
        f"{parameter} = {column.name}"
        for parameter, column in profile.columns.items()
        if parameter in _TOPOLOGY or (parameter.endswith("_FIELD") and not options.topology_only)
    ]
    monitor.assume(
        message(
            "Preset: {preset}. Fields read: {fields}.",
            preset=profile.name,
            fields=", ".join(used) or message("none"),
        )
    )
    for text in () if options.topology_only else profile.assumptions:
        monitor.assume(text)
    for text in profile.warnings:
        monitor.warn(text)


def _open_to_cars(
    records: Records, profile: Profile, options: RoadOptions, all_roads: bool
) -> Bools:
    shut = {name for name, row in options.road_classes.items() if row.speed_kph == 0}
    road_class = profile.columns.get("CLASS_FIELD") or records.column()
    is_open = road_class.mapped(lambda value: shut.isdisjoint(as_words(value)), bool)
    for closed in (profile.closed, None if all_roads else profile.unclassed):
        if closed is not None:
            is_open &= ~closed
    return is_open


def _directions(
    records: Records, profile: Profile, options: RoadOptions, is_open: Bools, monitor: Monitor
) -> Ints:
    column = profile.columns.get("DIRECTION_FIELD") or records.column()
    own = {as_word(value): way for way, value in options.direction_values.items()}
    read = (lambda value: own.get(as_word(value))) if own else as_direction
    direction = column.mapped(lambda value: -1 if read(value) is None else read(value), int)
    unknown = is_open & column.given & (direction < 0)
    # As in QGIS, a user who names some of the values leaves the others to the default.
    if unknown.any():
        monitor.warn(records.unreadable(column, np.arange(len(records)), unknown))
    words = {as_word(value) for value in column.values} - {""}
    if not own and "t" in words and words <= {"t", "f"} and not records.has("fclass"):
        monitor.warn(
            message(
                "In field “{field}”, F was read as forward and T as backward. If they mean false "
                "and true, give the values for each direction.",
                field=column.name,
            )
        )
    default = profile.direction if options.default_direction is None else options.default_direction
    count = np.count_nonzero(is_open & (direction < 0))
    if count and (default is Direction.BOTH or column.name) and not options.topology_only:
        texts = {
            Direction.FORWARD: message("one-way as drawn"),
            Direction.BACKWARD: message("one-way against the line"),
            Direction.BOTH: message("two-way"),
        }
        text = message(
            "Features with no direction, taken as {way}: {count:,}.",
            way=texts[default],
            count=count,
        )
        monitor.assume(text)
    return np.where(direction < 0, default, direction)


def _as_level(value: object) -> float:
    """Only equality matters, so a word such as "bridge" becomes a number of its own."""
    label = as_label(int(value) if isinstance(value, bool) else value) or 0
    return label if isinstance(label, int) else zlib.crc32(label.casefold().encode()) + 0.5
