"""Copies what ships to build/traffic_ndp and zips it into dist/."""

from __future__ import annotations

import configparser
import shutil
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FOLDER = "traffic_ndp"
SHIPPED = ("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md", "i18n/*.qm")
PACKAGES = ("ndp_engine", "ui")


def stage(parent: Path) -> Path:
    target = parent / FOLDER
    shutil.rmtree(target, ignore_errors=True)
    for package in PACKAGES:
        shutil.copytree(
            ROOT / package, target / package, ignore=shutil.ignore_patterns("__pycache__")
        )
    for path in (path for pattern in SHIPPED for path in ROOT.glob(pattern)):
        copy = target / path.relative_to(ROOT)
        copy.parent.mkdir(exist_ok=True)
        shutil.copyfile(path, copy)
    return target


def write_zip(staged: Path, folder: Path) -> str:
    metadata = configparser.ConfigParser()
    metadata.read(staged / "metadata.txt", encoding="utf-8")
    name = f"{FOLDER}-{metadata['general']['version']}"
    return shutil.make_archive(str(folder / name), "zip", staged.parent, FOLDER)


if __name__ == "__main__":
    base = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT
    print(write_zip(stage(base / "build"), base / "dist"))
