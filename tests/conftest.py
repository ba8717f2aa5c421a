"""Import the checkout as `self_potential`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path.append("/usr/share/qgis/python/plugins")

ROOT = Path(__file__).resolve().parents[1]
spec = importlib.util.spec_from_file_location(
    "self_potential", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["self_potential"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["self_potential"])
