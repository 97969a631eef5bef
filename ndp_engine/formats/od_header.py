"""Which of a table's first rows is its header, and which kind of table it heads."""

from __future__ import annotations

from collections.abc import Sequence

from ..network.demand_ids import id_key
from .decimals import is_number
from .od_names import (
    DESTINATION,
    ORIGIN,
    TRIPS,
    describes_zone,
    fit,
    is_row_number,
    is_total,
    same_heading,
)

# Cells are stripped and trailing empty ones removed. Blank rows are left out.
Row = Sequence[str]
_HEADER_WITHIN = 50
_HEADINGS = 100


def pair_header(rows: Sequence[Row], origin: str, destination: str) -> int | None:
    """The row with one heading for origins and another for destinations, if there is one."""
    found = []
    for index, row in enumerate(rows[:_HEADER_WITHIN]):
        row = row[:_HEADINGS]
        if sum(map(bool, row)) < 3:
            continue
        ids = {other[0] for other in rows[index + 1 :]} - {row[0]}
        origins = _headings(row, origin, ORIGIN, ids)
        destinations = _headings(row, destination, DESTINATION, ids)
        merits = [a + b for i, a in origins.items() for j, b in destinations.items() if i != j]
        if merits:
            found.append((min(merits), index))
    return min(found)[1] if found else None


def _headings(row: Row, given: str, role: str, ids: set[str]) -> dict[int, int]:
    """The columns that may head this role, each with how loosely it fits."""
    if given:
        return {k: 0 for k, cell in enumerate(row) if same_heading(cell, given)}
    # Zones may be called "D" or "West End" too. Those come back among the ids in the first
    # column, or stand beside numbers.
    merits = {
        k: merit[0] for k, cell in enumerate(row) if cell not in ids and (merit := fit(cell, role))
    }
    if any(map(is_number, row)):
        return {k: 0 for k, merit in merits.items() if merit == 0 and len(row[k]) > 3}
    return merits


def first_table_row(rows: Sequence[Row]) -> int:
    """The first row that is no title or note, for a table whose headings say nothing."""
    width = max(map(len, rows))
    ids = {id_key(cell) for row in rows[1:] for cell in row[:2]} - {None}
    for index, row in enumerate(rows[:_HEADER_WITHIN]):
        cells = {cell for cell in row[:_HEADINGS] if cell}
        if row[0].startswith("#") or sum(is_number(c) or id_key(c) in ids for c in cells) < 2:
            continue
        if index and not is_corner(row[id_column(row, rows[index + 1 :])]):
            above = rows[index - 1]
            if len(above) >= width - 1 > 1 and not any(map(is_number, above)):
                return index - 1 if len(above) == width or above[0] == row[0] else index
        return index
    return next(index for index, row in enumerate(rows) if len(row) == width)


def id_column(header: Row, below: Sequence[Row]) -> int:
    """The column of a matrix that holds the origins. Row numbers may stand to its left."""
    for column, cell in enumerate(header[:3]):
        merit = fit(cell, ORIGIN)
        if merit and merit[0] == 0 and len(cell) > 1:
            return column
    for column, cell in enumerate(header[:-1]):
        filled = sum(len(row) > column and bool(row[column]) for row in below)
        if 2 * filled > len(below) and not is_row_number(cell):
            return column
    return 0


def is_corner(cell: str) -> bool:
    return not cell or describes_zone(cell) or any(fit(cell, end) for end in (ORIGIN, DESTINATION))


def heads_matrix(header: Row, origins: Sequence[str]) -> bool:
    """`header` starts at the corner, and `origins` are the cells below that."""
    columns, rows = (
        [id_key(cell) for cell in cells if cell and not is_total(cell)]
        for cells in (header[1:], origins)
    )
    if not columns:
        return False
    if is_number(header[0]):
        shared = min(len(rows), len(columns))
        return shared > 1 and rows[:shared] == columns[:shared]
    if 2 * len(set(columns) & set(rows)) > len(columns):
        return True
    if all(isinstance(column, int) for column in columns):
        return True
    names_trips = any(len(cell) > 1 and (fit(cell, TRIPS) or (1,))[0] == 0 for cell in header[1:])
    return is_corner(header[0]) and not names_trips and len(set(rows)) == len(rows)
