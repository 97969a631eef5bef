"""The longest that a click on Cancel can wait, in each algorithm on Berlin-Center.

That is the longest stretch of a whole run in which the plugin does not ask whether to stop.
"""

import tempfile
import time
import traceback
from pathlib import Path

from harness import row

from support.plugin import headless_qgis
from support.shared import tntp_file

TARGET_SECONDS = 2.0


def longest_wait(algorithm, parameters):
    """In seconds, and the place that asked at the end of it."""
    import processing
    from qgis.core import QgsProcessingFeedback

    class Watched(QgsProcessingFeedback):
        longest, asked = (0.0, ""), time.perf_counter()

        def isCanceled(self):
            waited = time.perf_counter() - self.asked
            if waited > self.longest[0]:
                names = [Path(frame.filename).stem for frame in traceback.extract_stack()]
                callers = [name for name in names[:-1] if name not in ("progress", "journal")]
                self.longest = waited, callers[-1]
            self.asked = time.perf_counter()
            return False

    feedback = Watched()
    processing.run(f"ndp:{algorithm}", parameters, feedback=feedback)
    feedback.isCanceled()
    return feedback.longest


def runs(folder):
    roads, trips = str(folder / "roads.gpkg"), str(folder / "trips.gpkg")
    net_file, trips_file = (str(tntp_file("Berlin-Center", kind)) for kind in ("net", "trips"))
    network = {"INPUT": roads, "OUTPUT": str(folder / "out.gpkg")}
    report, times = {"REPORT": str(folder / "out.html")}, {"OD_TIMES": str(folder / "times.gpkg")}
    study = {**network, "OD_TABLE": trips}
    return {
        "importtntp": {
            "NET_FILE": net_file,
            "TRIPS_FILE": trips_file,
            "OUTPUT": roads,
            "OD_TABLE": trips,
        },
        "buildnetwork": {**network, "NODES": "TEMPORARY_OUTPUT", "PROBLEMS": "TEMPORARY_OUTPUT"},
        "effectiveresistance": {**network, **report, "METHOD": 2},
        "equilibrium": {**study, **times},
        "rankinterventions": {**study, **report},
        "evaluatescenario": {**study, **report, **times, "WIDENED": "link_id % 50 = 0"},
        "planinterventions": {**study, **report, "MAX_PROJECTS": 2, "EFFORT": 0.1},
    }


if __name__ == "__main__":
    with headless_qgis(), tempfile.TemporaryDirectory() as scratch:
        for name, given in runs(Path(scratch)).items():
            wait, place = longest_wait(name, given)
            measured = f"{wait:.2f} s, in `{place}`"
            row(f"Cancel `ndp:{name}` on Berlin-Center", "2 s", measured, wait <= TARGET_SECONDS)
