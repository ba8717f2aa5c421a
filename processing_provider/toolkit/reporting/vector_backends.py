"""matplotlib's PDF and SVG writers, set to keep text as text.

Those settings exist only in matplotlib's `rcParams`, which all threads and all plugins share. So
each writer's module is loaded a second time, and that copy alone is shown other settings.
"""

from __future__ import annotations

import importlib.util
import sys
from collections import ChainMap
from functools import cache
from typing import Any

_SETTINGS = {
    # Journals refuse Type 3 fonts, and outlines are not text.
    "pdf.fonttype": 42,
    "svg.fonttype": "none",
    # The ids in an SVG are otherwise random.
    "svg.hashsalt": "self-potential",
}


class _WithOwnSettings:
    """A stand-in for the module `matplotlib`, in which `_SETTINGS` override `rcParams`."""

    def __init__(self, matplotlib: Any) -> None:
        self._matplotlib = matplotlib
        self.rcParams = ChainMap(_SETTINGS, matplotlib.rcParams)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._matplotlib, name)


@cache
def backend(kind: str) -> Any:
    """Our copy of matplotlib's module for the format "pdf" or "svg"."""
    import matplotlib

    original: Any = importlib.util.find_spec(f"matplotlib.backends.backend_{kind}")
    name = f"{original.name}_of_self_potential"
    spec: Any = importlib.util.spec_from_file_location(name, original.origin)
    module: Any = importlib.util.module_from_spec(spec)
    sys.modules[name] = module
    spec.loader.exec_module(module)
    module.mpl = _WithOwnSettings(matplotlib)
    return module
