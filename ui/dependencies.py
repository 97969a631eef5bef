"""Says which Python packages are missing, and how to get them on this platform."""

from __future__ import annotations

import os
import sys
from importlib.util import find_spec

from .wording import tr

_NEEDED = ("numpy", "scipy", "shapely", "networkx", "matplotlib")


def missing_packages_text() -> str:
    """Empty when everything is there."""
    missing = [name for name in _NEEDED if find_spec(name) is None]
    if not missing:
        return ""
    return tr(
        "Traffic NDP needs Python packages that this QGIS lacks: {names}. "
        "Run this in {place}, then restart QGIS: {command}",
        names=", ".join(missing),
        place=tr("the OSGeo4W Shell") if sys.platform == "win32" else tr("a terminal"),
        command=_install_command(missing),
    )


def _install_command(missing: list[str]) -> str:
    names = " ".join(missing)
    if "FLATPAK_ID" in os.environ:
        return f"flatpak run --command=pip3 {os.environ['FLATPAK_ID']} install --user {names}"
    if os.path.isdir(os.path.join(sys.prefix, "conda-meta")):
        return f"conda install -c conda-forge {names}"
    if sys.platform == "win32":
        return f"python -m pip install {names}"
    if sys.platform == "darwin":
        return f'"{os.path.dirname(sys.executable)}/bin/python3" -m pip install --user {names}'
    if os.path.exists("/etc/debian_version"):
        return "sudo apt-get install " + " ".join(f"python3-{name}" for name in missing)
    return f"python3 -m pip install --user {names}"
