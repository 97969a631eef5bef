"""The real QGIS window, on a virtual screen, running a script of ours."""

import os
import subprocess
import sys
import traceback

from .install import clean_environment
from .plugin import ROOT

# No question on closing, no font download, and no news feed, whose key differs between versions.
_SETTINGS = """
[qgis]
checkVersion=false
askToSaveProjectChanges=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[fonts]
downloadMissingFonts=false
[app]
askToSaveMemoryLayers=false
news-feed\\items\\httpsfeedqgisorg\\disabled=true
"""


def run_in_desktop(profile, script, function, size=(1366, 768), seconds=240, **environment):
    """Start QGIS with this profile, call function(iface) of the script there, and quit."""
    start, settings = profile.folder / "start.py", profile.folder / "global.ini"
    settings.write_text(_SETTINGS)
    start.write_text(
        f"import sys\nsys.path.append({str(ROOT / 'tests')!r})\n"
        "from support.desktop import begin\n"
        f"begin({str(script)!r}, {function!r}, {size!r})\n",
        encoding="utf-8",
    )
    # QGIS marks every file under the temporary folder as a scratch layer.
    scratch = profile.folder / "scratch"
    scratch.mkdir(exist_ok=True)
    screen = "--server-args=-screen 0 {}x{}x24 -dpi 96".format(*size)
    limit = ["timeout", "--signal=KILL", str(seconds)]
    qgis = ["qgis", "--nologo", "--noversioncheck", "--globalsettingsfile", settings]
    return subprocess.run(
        [
            "xvfb-run",
            "-a",
            screen,
            *limit,
            *qgis,
            "--profiles-path",
            profile.folder,
            "--code",
            start,
        ],
        env=clean_environment(QT_QPA_PLATFORM="xcb", TMPDIR=scratch, **environment),
        cwd=profile.folder,
        capture_output=True,
        text=True,
    )


def begin(script, function, size):
    """Inside QGIS. Any exception, also one in a slot, ends it with a traceback and status 1."""
    import runpy

    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import QTimer
    from qgis.utils import iface

    def fail(*error):
        traceback.print_exception(*error, file=sys.__stderr__)
        sys.__stderr__.flush()
        os._exit(1)

    def work():
        sys.excepthook, sys.stdout = fail, sys.__stdout__
        iface.mainWindow().setGeometry(0, 0, *size)
        runpy.run_path(script)[function](iface)
        sys.stdout.flush()
        QgsProject.instance().setDirty(False)
        iface.actionExit().trigger()

    QTimer.singleShot(0, work)


def open_dock(iface):
    """Inside QGIS: click the toolbar button."""
    from qgis import utils

    from .dock import User, click, pause

    launcher = utils.plugins["traffic_ndp"].launcher
    pause(0.2)
    click(iface.pluginToolBar().widgetForAction(launcher.open_action))
    pause(0.2)
    return User(launcher.panel, iface.mapCanvas())
