"""An empty QGIS profile with the plugin installed, driven through qgis_process."""

import os
import shutil
import subprocess
import zipfile

from self_potential.tests.support.shared import ROOT

PROGRAM = shutil.which("qgis_process.bin") or "qgis_process"


class Profile:
    def __init__(self, folder):
        self.folder, self.plugins = folder, folder / "plugins"
        self.plugins.mkdir()
        (folder / "home").mkdir(mode=0o700)
        home = str(folder / "home")
        self.environment = {
            "PATH": "/usr/bin:/bin",
            "LANG": os.environ.get("LANG", "C.UTF-8"),
            "OPENBLAS_NUM_THREADS": os.environ.get("OPENBLAS_NUM_THREADS", ""),
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_PLUGINPATH": str(self.plugins),
            **dict.fromkeys(["HOME", "XDG_RUNTIME_DIR", "QGIS_CUSTOM_CONFIG_PATH"], home),
        }

    def with_clone(self):
        """Install what a clone of the working tree would hold."""
        unwanted = shutil.ignore_patterns(".*", "__pycache__", "demo", "dist", "build", "*.qm")
        shutil.copytree(ROOT, self.plugins / "self_potential", ignore=unwanted)
        return self.enabled()

    def with_zip(self, archive):
        with zipfile.ZipFile(archive) as package:
            package.extractall(self.plugins)
        return self.enabled()

    def enabled(self):
        self.call(PROGRAM, "plugins", "enable", "self_potential")
        return self

    def run(self, name, **parameters):
        return self.call(PROGRAM, "run", name, "--", *(f"{k}={v}" for k, v in parameters.items()))

    def call(self, *command):
        done = subprocess.run(
            command,
            cwd=self.folder,
            env=self.environment,
            capture_output=True,
            text=True,
            timeout=600,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout
