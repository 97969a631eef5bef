"""Road layers from literals, and free-flow times through the network that is built from them."""

import networkx as nx
import processing
import pytest
from qgis.core import QgsProcessingException, QgsProject

from .layers import as_layer, make_layer, rows_of, run

TEMPORARY = "TEMPORARY_OUTPUT"
EAST, NORTH = "LINESTRING(0 0, 1000 0)", "LINESTRING(1000 0, 1000 1000)"


def line(points, **attributes):
    return {"wkt": f"LINESTRING({points})", **attributes}


def in_a_row(*attributes):
    """Lines of 1 km from west to east, one for each dict of attributes."""
    return [
        line(f"{1000 * index} 0, {1000 * index + 1000} 0", **row)
        for index, row in enumerate(attributes)
    ]


class Built:
    """ndp:buildnetwork on a layer, or on the rows for one."""

    def __init__(self, roads, **parameters):
        self.result = run("buildnetwork", INPUT=_layer(roads), PROBLEMS=TEMPORARY, **parameters)
        self.log = self.result["log"]
        self.links = rows_of(self.result["OUTPUT"])

    def column(self, name):
        return [link[name] for link in self.links]

    def ways(self):
        """For each source feature of an eastward line: "F", "B" or "FB"."""
        ways = {}
        for link in as_layer(self.result["OUTPUT"]).getFeatures():
            first, *_, last = link.geometry().vertices()
            ways.setdefault(link["src_fid"], []).append("F" if last.x() > first.x() else "B")
        return {fid: "".join(sorted(set(way), reverse=True)) for fid, way in ways.items()}

    def problems(self, kind=None):
        """Rows of PROBLEMS, with the place under "xy"."""
        layer = as_layer(self.result["PROBLEMS"])
        places = [
            tuple(f.geometry().asPoint()) if f.hasGeometry() else None for f in layer.getFeatures()
        ]
        rows = [row | {"xy": xy} for row, xy in zip(rows_of(layer), places)]
        return [row for row in rows if kind in (None, row["kind"])]

    def graph(self):
        graph = nx.MultiDiGraph()
        graph.add_edges_from((link["from_node"], link["to_node"], link) for link in self.links)
        return graph


def trip(roads, origin, destination, **parameters):
    """ndp:equilibrium for one vehicle, whose time is TOTAL_TIME: a minute per 1,000 m."""
    given = {"DEFAULT_SPEED": 60, "THROUGHPUT": 1, "ORIGIN": origin, "DESTINATION": destination}
    return run("equilibrium", INPUT=_layer(roads), **given | parameters)


def minutes(roads, origin, destination, **parameters):
    return trip(roads, origin, destination, **parameters)["TOTAL_TIME"]


def refused(roads, origin="0,0", destination="1000,0", **parameters):
    """The text of the error, which must be a plain one."""
    with pytest.raises(QgsProcessingException) as caught:
        trip(roads, origin, destination, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def saved(layer, path):
    """The path, after writing the layer there in the format of its suffix."""
    return processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": str(path)})["OUTPUT"]


def in_project(layer):
    QgsProject.instance().addMapLayer(layer)
    return layer


def _layer(roads):
    return make_layer(roads) if isinstance(roads, list) else roads
