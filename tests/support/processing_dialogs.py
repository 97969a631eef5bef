"""Works Processing's own dialogs inside the QGIS window, and prints what came of it as JSON."""

import json

from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt import sip

from support.dock import no_tasks, wait_until
from support.layers import as_layer, make_layer, rows_of, run
from support.small import example_one


def main(iface):
    opened = []

    def dialog_of(kind, name):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"ndp:{name}")
        opened.append(kind(algorithm, parent=iface.mainWindow()))
        opened[-1].show()
        return opened[-1]

    seen = {
        "toolbox": toolbox(dialog_of(AlgorithmDialog, "rankinterventions")),
        "batch": batch(dialog_of(BatchAlgorithmDialog, "rankinterventions")),
        "preset": preset(dialog_of(AlgorithmDialog, "equilibrium")),
    }
    print("SEEN", json.dumps(seen))
    # QGIS crashes on exit if a dialog with a point parameter is still open.
    for dialog in opened:
        dialog.close()
    wait_until(lambda: all(map(sip.isdeleted, opened)))


def described(output):
    return {"renderer": as_layer(output).renderer().type(), "rows": rows_of(output)}


def in_project(parameters):
    QgsProject.instance().addMapLayer(parameters["INPUT"])
    wait_until(no_tasks)
    return parameters


def toolbox(dialog):
    dialog.setParameters(in_project(example_one()))
    dialog.runButton().click()
    wait_until(lambda: no_tasks() and dialog.wasExecuted())
    (layer,) = QgsProject.instance().mapLayersByName("Ranked links")
    return described(layer)


def batch(dialog):
    parameters, panel, context = in_project(example_one()), dialog.mainWidget(), createContext()
    paths = {alpha: f"{QgsApplication.qgisSettingsDirPath()}{alpha}.gpkg" for alpha in (0, 0.6, 1)}
    panel.addRow(2)
    for row, (alpha, path) in enumerate(paths.items()):
        for name, value in {**parameters, "ALPHA": alpha}.items():
            panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(value, context)
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(path)
    dialog.runButton().click()
    wait_until(lambda: no_tasks() and dialog.runButton().isEnabled())
    return [{"alpha": alpha, **described(path)} for alpha, path in paths.items()]


def preset(dialog):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:32632"))
    tags = {"osm_id": "1", "highway": "motorway", "other_tags": '"lanes"=>"3"'}
    roads = make_layer([{"wkt": "LINESTRING(500000 0, 501000 0)", **tags}], crs="EPSG:32632")
    given = {"INPUT": roads, "ORIGIN": "500000,0", "DESTINATION": "501000,0", "THROUGHPUT": 5000}
    dialog.setParameters(in_project(given))
    sent = {**dialog.createProcessingParameters(), "OUTPUT": "TEMPORARY_OUTPUT"}
    return {
        "gap": sent["GAP"],
        "dialog": rows_of(run("equilibrium", **sent)["OUTPUT"]),
        "script": rows_of(run("equilibrium", **given)["OUTPUT"]),
    }
