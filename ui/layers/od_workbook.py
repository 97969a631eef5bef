"""OD tables in xlsx, xls and ods workbooks."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from osgeo import gdal, ogr

from ...ndp_engine import limits
from ...ndp_engine.formats.decimals import is_number
from ...ndp_engine.formats.od_matrix import ODMatrix
from ...ndp_engine.formats.od_table import Sheet, TableOptions, read_od_table
from ...ndp_engine.formats.text import fault
from ...ndp_engine.messages import message
from ...ndp_engine.progress import SILENT, Monitor
from .od_gdal import choose, gdal_reading, unreadable

_DRIVERS = ("XLSX", "ODS", "XLS")
# Every cell as text and the header as a row, so that the engine sees the sheet as it is.
_AS_IT_IS = {
    f"OGR_{driver}_{option}": value
    for driver in _DRIVERS
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_UNCALCULATED = re.compile(rb"</f>\s*(?:<v\s*/>|<v></v>)?\s*</c>")


def read_workbook(
    path: str, sheet_name: str, options: TableOptions, *, monitor: Monitor = SILENT
) -> ODMatrix:
    name = Path(path).name
    _check_archive(path, monitor)
    with gdal_reading(name, **_AS_IT_IS):
        book = gdal.OpenEx(path, gdal.OF_VECTOR, allowed_drivers=list(_DRIVERS))
        if book is None:
            raise unreadable(name)
        layers = {
            layer.GetName(): layer for layer in map(book.GetLayer, range(book.GetLayerCount()))
        }
        names = [key for key, layer in layers.items() if sheet_name or _has_numbers(layer)]
        chosen = choose(name, sheet_name, names, "OD_MATRIX")
        layer = layers[chosen]
        sheet = Sheet(
            f"{name} ({chosen})", _rows(layer), layer.GetFeatureCount(), plain_points=True
        )
        return read_od_table(sheet, options, monitor=monitor)


def _rows(layer: ogr.Layer) -> Iterator[list[str]]:
    columns = range(layer.GetLayerDefn().GetFieldCount())
    layer.ResetReading()
    while (feature := layer.GetNextFeature()) is not None:
        yield [feature.GetFieldAsString(column) for column in columns]


def _has_numbers(layer: ogr.Layer) -> bool:
    """Sheets that are empty or hold only notes need not be told apart from the table."""
    return any(
        sum(map(bool, row)) > 1 and any(map(is_number, row)) for row in islice(_rows(layer), 200)
    )


def _check_archive(path: str, monitor: Monitor) -> None:
    """GDAL unpacks a whole sheet into memory, and reads a formula with no stored result as empty."""
    if not zipfile.is_zipfile(path):
        return
    name = Path(path).name
    try:
        with zipfile.ZipFile(path) as archive:
            limits.FILE_BYTES.check(sum(member.file_size for member in archive.infolist()))
            for member in archive.namelist():
                monitor.check()
                if member.startswith("xl/worksheets/") and _UNCALCULATED.search(
                    archive.read(member)
                ):
                    problem = message(
                        "Some formulas have no stored result. Open the workbook and save it again."
                    )
                    raise fault(name, problem)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError) as error:
        raise unreadable(name) from error
