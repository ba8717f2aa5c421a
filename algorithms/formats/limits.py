"""The largest model that is read, so that a header cannot claim all the memory."""

from __future__ import annotations

from ..errors import InputError
from ..i18n import tr

#: Over forty times the largest real model tried. So many cells already need gigabytes.
MOST_CELLS = 20_000_000


def check_size(count: int) -> None:
    """Refuse a declared number of cells or points before any memory is given to them.

    Parameters
    ----------
    count : int
        The number that the file's header declares.
    """
    if count > MOST_CELLS:
        raise InputError(
            tr(
                "The file declares {count} cells or points, and at most {limit} can be read. "
                "Export a smaller part of the model, or a coarser mesh.",
                count=count,
                limit=MOST_CELLS,
            )
        )
