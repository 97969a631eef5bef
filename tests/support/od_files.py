"""A triangle of roads with nodes 10, 20 and 30, and OD tables for it in binary formats."""

import zipfile
from xml.sax.saxutils import escape

import numpy as np
from osgeo import gdal, ogr

from .layers import make_layer, rows_of, run

PLACES = {10: (0, 0), 20: (4000, 0), 30: (0, 3000)}
_SHEET = "xl/worksheets/sheet1.xml"


def triangle(crs=None, corner=(0, 0)):
    """Wide roads at 60 km/h, so that each pair takes its own side: 4, 3 or 5 minutes."""
    place = {node: "{} {}".format(*np.add(corner, xy)) for node, xy in PLACES.items()}
    roads = [
        {"wkt": f"LINESTRING({place[start]}, {place[end]})", "a": start, "b": end}
        for start, end in ((10, 20), (10, 30), (20, 30))
    ]
    return {
        "INPUT": make_layer(roads, crs=crs),
        "FROM_FIELD": "a",
        "TO_FIELD": "b",
        "DEFAULT_SPEED": 60,
        "DEFAULT_CAPACITY": 1e6,
    }


def assign(**parameters):
    """ndp:equilibrium, by default on the triangle. "flows" has the links that carry traffic."""
    result = run("equilibrium", **{**triangle(), "OD_TIMES": "TEMPORARY_OUTPUT", **parameters})
    links = (row for row in rows_of(result["OUTPUT"]) if row["flow"] > 1e-9)
    return {
        **result,
        "flows": {(row["from_node"], row["to_node"]): round(row["flow"], 6) for row in links},
    }


def write_workbook(path, **sheets):
    """Each sheet is a list of rows, the first of which is its header."""
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, (header, *rows) in sheets.items():
        layer = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for heading, *column in zip(header, *rows):
            kind = ogr.OFTString if any(isinstance(v, str) for v in column) else ogr.OFTReal
            layer.CreateField(ogr.FieldDefn(str(heading or "zone"), kind))
        for row in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for index, value in enumerate(row):
                if value is not None:
                    feature.SetField(index, value)
            layer.CreateFeature(feature)
    return str(path)


def write_cells(path, rows):
    """An xlsx file with any value in any cell. Text after = is an uncalculated formula."""

    def cell(value, place):
        if not isinstance(value, str):
            return "" if value is None else f'<c r="{place}"><v>{value}</v></c>'
        if value.startswith("="):
            return f'<c r="{place}"><f>{value[1:]}</f><v></v></c>'
        return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'

    data = ""
    for number, row in enumerate(rows, 1):
        filled = "".join(cell(value, f"{column}{number}") for column, value in zip("ABCDEFG", row))
        data += f'<row r="{number}">{filled}</row>'
    with zipfile.ZipFile(write_workbook(path, Sheet1=[["a"], [1]])) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members[_SHEET] = f"<worksheet><sheetData>{data}</sheetData></worksheet>"
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return str(path)


def write_omx(path, matrix, **lookups):
    """Through netCDF-4, which is HDF5. A lookup is its ids, or a pair of them and their DIM."""
    file = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root, number = file.GetRootGroup(), gdal.ExtendedDataType.Create(gdal.GDT_Float64)

    def add(group, name, values):
        values = np.array(values, float)
        sides = [root.CreateDimension(f"{name}{k}", "", "", n) for k, n in enumerate(values.shape)]
        array = group.CreateMDArray(name, sides, number)
        array.Write(values.tobytes())
        return array

    add(root.CreateGroup("data"), "trips", matrix)
    group = root.CreateGroup("lookup")
    for name, ids in lookups.items():
        array = add(group, name, ids[0] if isinstance(ids, tuple) else ids)
        if isinstance(ids, tuple):
            array.CreateAttribute("DIM", [], number).WriteDouble(ids[1])
    return str(path)
