"""Drawn lines, by name and in ground metres."""

from __future__ import annotations

from itertools import count

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, Polyline
from .table import Table


def named_lines(table: Table, parameter: str | None, join: bool) -> dict[str, Polyline]:
    """Return the lines of a layer by name, in ground metres.

    `parameter` may choose the field of names. Lines and parts that share a name are joined end to
    end if `join` is true. Otherwise they are numbered: "West", "West (2)" and so on.
    """
    field = table.find("profile", parameter) or table.find("line") or table.find("name")
    # Names that differ only in letter case take the first spelling.
    spellings: dict[str, str] = {}
    names = [spellings.setdefault(name.casefold(), name) for name in table.texts(field)]
    paths: dict[str, Array] = {}
    empty = []
    for row, path in table.paths():
        name = names[row] or str(row + 1)
        if not len(path) or not np.ptp(path, axis=0).any():
            empty.append(row)
        elif name in paths and join:
            gap_to_start, gap_to_end = np.hypot(*(path[[0, -1]] - paths[name][-1]).T)
            continuation = path if gap_to_start <= gap_to_end else path[::-1]
            paths[name] = np.r_[paths[name], continuation]
        else:
            numbered = (f"{name} ({n})" if n > 1 else name for n in count(1))
            paths[next(text for text in numbered if text not in paths)] = path
    if not paths:
        raise InputError(tr("A line has no length. Draw it with at least two vertices."))
    if empty:
        table.log.warn(
            tr("Skipped lines of no length: {features}.", features=table.describe_in_layer(empty))
        )
    return {name: Polyline(path) for name, path in paths.items()}
