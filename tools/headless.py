"""QGIS without a window."""

from __future__ import annotations

import os
import tempfile
from typing import Any

from qgis import core

from ..plugin.shell import SelfPotentialPlugin

_alive: list[Any] = []


def start() -> None:
    """Start QGIS and the plugin, away from the user's own profile."""
    profile = tempfile.TemporaryDirectory()
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile.name
    os.environ.setdefault("XDG_RUNTIME_DIR", profile.name)
    application, plugin = core.QgsApplication([], True), SelfPotentialPlugin(None)
    application.initQgis()
    plugin.initProcessing()
    _alive.extend([profile, application, plugin])
