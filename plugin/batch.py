"""A repair to QGIS 3.22, whose batch dialog fails at the end of any run that writes HTML.

It lists the page in the Results Viewer without the time that this needs.
"""

from __future__ import annotations

import time
from typing import Any, Callable

from qgis.core import Qgis


def repair_batch_dialog() -> Callable[[], object]:
    """Returns the function that undoes the repair."""
    if Qgis.QGIS_VERSION_INT >= 34000:
        return lambda: None
    from processing.core.ProcessingResults import resultsList

    add = resultsList.addResult

    def with_time(icon: Any, name: str, timestamp: Any = None, result: Any = None) -> None:
        add(icon, name, timestamp or time.localtime(), result)

    resultsList.addResult = with_time
    return lambda: vars(resultsList).pop("addResult", None)
