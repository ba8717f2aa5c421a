"""Drawn lines, by name and in ground metres."""

from __future__ import annotations

from itertools import count

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, Polyline
from .table import Table


def named_lines(table: Table, parameter: str | None, join: bool) -> dict[str, Polyline]:
    """Lines and parts with one name are joined end to end with `join`, and else numbered apart."""
    field = table.find("profile", parameter) or table.find("line") or table.find("name")
    paths: dict[str, Array] = {}
    empty = []
    spellings: dict[str, str] = {}
    names = [spellings.setdefault(name.casefold(), name) for name in table.texts(field)]
    for row, path in table.paths():
        name = names[row] or str(row + 1)
        if not len(path) or not np.ptp(path, axis=0).any():
            empty.append(row)
        elif name in paths and join:
            gaps = np.hypot(*(path[[0, -1]] - paths[name][-1]).T)
            paths[name] = np.r_[paths[name], path[:: 1 if gaps[0] <= gaps[1] else -1]]
        else:
            numbered = (f"{name} ({n})" if n > 1 else name for n in count(1))
            paths[next(text for text in numbered if text not in paths)] = path
    if not paths:
        raise InputError(tr("A line has no length. Draw it with at least two vertices."))
    if empty:
        table.log.warn(
            tr("Skipped lines of no length: {features}.", features=table.describe(empty))
        )
    return {name: Polyline(path) for name, path in paths.items()}
