"""The plugin from outside the checkout: the zip and a clone, each in a clean profile."""

import configparser
import os
import resource
import shutil
import signal
import subprocess
import sys
import zipfile

import pytest

from support.install import Profile, build_zip, clean_environment
from support.layers import as_layer, rows_of
from support.plugin import ROOT
from support.shared import shared, tntp_file


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return build_zip(tmp_path_factory.mktemp("zip"))


@pytest.fixture(scope="module")
def profile(tmp_path_factory, archive):
    profile = Profile(tmp_path_factory.mktemp("profile") / "Zoë's profil")
    profile.install_zip(archive)
    return profile


def anaheim():
    return {
        "INPUT": shared("data/tntp/Anaheim/anaheim.geojson"),
        "OD_FILE": tntp_file("Anaheim", "trips"),
        "FIRST_THRU_NODE": 39,
    }


def test_the_zip_meets_the_plugin_repository_rules(archive):
    with zipfile.ZipFile(archive) as opened:
        names = [name for name in opened.namelist() if not name.endswith("/")]
        metadata = configparser.ConfigParser()
        metadata.read_string(opened.read("traffic_ndp/metadata.txt").decode())
    assert os.path.getsize(archive) < 25e6
    assert {name.split("/")[0] for name in names} == {"traffic_ndp"}
    assert {"traffic_ndp/LICENSE", "traffic_ndp/__init__.py"} <= set(names)
    assert f"traffic_ndp/{metadata['general']['icon']}" in names
    assert not [name for name in names if "/test" in name or "/." in name]
    allowed = {"", ".py", ".txt", ".md", ".svg", ".qm", ".csv", ".css", ".model3", ".typed"}
    assert {os.path.splitext(name)[1] for name in names} <= allowed
    assert sum(name.endswith(".qm") for name in names) == 3
    assert f'version = "{metadata["general"]["version"]}"' in (ROOT / "pyproject.toml").read_text()


def test_anaheim_through_qgis_process_with_a_decimal_comma_locale(profile, tmp_path):
    outputs = {"OUTPUT": tmp_path / "Übersicht 道.gpkg", "REPORT": tmp_path / "résumé.html"}
    german = {"LANG": "de_DE.UTF-8", "LC_ALL": "de_DE.UTF-8"}
    results = profile.run("rankinterventions", {**anaheim(), **outputs, "U_MAX": "3.0"}, **german)
    assert results["TOTAL_TIME"] == pytest.approx(1_419_913.851, rel=1e-8)
    assert results["BEST_LINK"] == 103
    assert results["BEST_GAIN"] == pytest.approx(21_255.8, abs=0.05)
    layer = as_layer(outputs["OUTPUT"])
    assert layer.renderer().type() != "singleSymbol"
    assert [row["link_id"] for row in rows_of(layer) if row["rank"] == 1] == [103]
    assert "21.25" in outputs["REPORT"].read_text(encoding="utf-8")


def test_bad_input_under_qgis_process_shows_no_traceback(profile, tmp_path):
    parameters = {**anaheim(), "COST_FIELD": "price", "OUTPUT": tmp_path / "out.gpkg"}
    done = profile.attempt("rankinterventions", parameters)
    assert done.returncode != 0
    assert "no field “price”" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_a_full_disk_leaves_no_half_result(profile, tmp_path, suffix):
    def fill_disk_early():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))

    parameters = {**anaheim(), "OUTPUT": tmp_path / f"out.{suffix}"}
    done = profile.attempt("equilibrium", parameters, before=fill_disk_early)
    assert done.returncode != 0
    assert "disk has room" in done.stdout + done.stderr
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("package", ["scipy", "shapely", "networkx"])
def test_a_missing_package_is_explained(profile, tmp_path, package):
    (tmp_path / "sitecustomize.py").write_text(f"import sys\nsys.modules['{package}'] = None\n")
    parameters = {**anaheim(), "OUTPUT": tmp_path / "out.gpkg"}
    done = profile.attempt("equilibrium", parameters, PYTHONPATH=tmp_path)
    assert f"apt-get install python3-{package}" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr


def test_loading_the_plugin_imports_no_scipy():
    script = (
        "import sys\n"
        "from support.plugin import headless_qgis\n"
        "with headless_qgis() as plugin:\n"
        "    import traffic_ndp.ui.dock.launcher\n"
        "    print(len(plugin.provider.algorithms()), {'scipy', 'networkx'} & set(sys.modules))\n"
    )
    environment = clean_environment(PYTHONPATH=ROOT / "tests")
    done = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True
    )
    assert done.stdout.strip() == "8 set()", done.stderr


def test_a_clone_works_under_any_folder_name(tmp_path):
    profile = Profile(tmp_path / "profile")
    not_in_a_clone = shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "*.qm")
    shutil.copytree(ROOT, profile.plugins / "my-roads main", ignore=not_in_a_clone)
    profile.enable("my-roads main")
    results = profile.run("equilibrium", {**anaheim(), "OUTPUT": tmp_path / "out.gpkg"})
    assert results["TOTAL_TIME"] == pytest.approx(1_419_913.851, rel=1e-8)
