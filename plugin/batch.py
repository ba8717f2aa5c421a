"""A repair to the batch dialog of QGIS, seen on 3.22 and 3.40.

At the end of a run it lists HTML results without the time that the list needs, and fails.
"""

from __future__ import annotations

import time
from typing import Any, Callable


def repair_batch_dialog() -> Callable[[], object]:
    """Returns the function that undoes the repair."""
    from processing.core.ProcessingResults import resultsList

    add = resultsList.addResult

    def with_time(*values: Any, **named: Any) -> Any:
        if not values and set(named) == {"icon", "name", "result"}:
            named["timestamp"] = time.localtime()
        return add(*values, **named)

    resultsList.addResult = with_time
    return lambda: vars(resultsList).pop("addResult", None)
