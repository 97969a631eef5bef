"""The plugin as users get it: zipped, unpacked into a clean profile, run by qgis_process."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

from .plugin import ROOT


def build_zip(folder):
    done = subprocess.run(
        [sys.executable, ROOT / ".ci" / "package.py", folder],
        capture_output=True,
        text=True,
        check=True,
    )
    return done.stdout.strip()


def clean_environment(**extra):
    kept = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    return {**kept, "QT_QPA_PLATFORM": "offscreen", **{k: str(v) for k, v in extra.items()}}


class Profile:
    def __init__(self, folder):
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)

    def install_zip(self, path):
        with zipfile.ZipFile(path) as archive:
            archive.extractall(self.plugins)
        self.enable("traffic_ndp")

    def enable(self, name):
        done = self.qgis_process("plugins", "enable", name)
        assert done.returncode == 0, done.stdout + done.stderr

    def qgis_process(self, *arguments, before=None, **environment):
        # Debian's wrapper script passes an option that QGIS 3.22 does not know.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return subprocess.run(
            [program, *map(str, arguments)],
            env=clean_environment(QGIS_CUSTOM_CONFIG_PATH=self.folder, **environment),
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=600,
            preexec_fn=before,
        )

    def attempt(self, algorithm, parameters, **options):
        pairs = [f"{name}={value}" for name, value in parameters.items()]
        return self.qgis_process("--json", "run", f"ndp:{algorithm}", "--", *pairs, **options)

    def run(self, algorithm, parameters, **options):
        done = self.attempt(algorithm, parameters, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        assert "Traceback" not in done.stderr
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]
