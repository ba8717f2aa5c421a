"""Drawn lines, by name and in ground metres."""

from __future__ import annotations

from itertools import count
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import Array
from ....algorithms.errors import InputError
from ....algorithms.language import tr
from ....algorithms.polyline import Polyline
from .table import Table

if TYPE_CHECKING:
    from ..job import Job


def named_lines(table: Table, parameter: str | None, join: bool) -> dict[str, Polyline]:
    """Lines and parts with one name are joined end to end with `join`, and else numbered apart."""
    field = table.find("profile", parameter) or table.find("line") or table.find("name")
    paths: dict[str, Array] = {}
    empty = []
    names = table.texts(field)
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


def single_line(job: Job, name: str) -> tuple[Table, Polyline] | None:
    """The one line that places a section, if it is given."""
    table = job.optional_table(name, "line")
    if table is None:
        return None
    lines = list(named_lines(table, None, join=True).values())
    if len(lines) > 1:
        raise InputError(
            tr(
                "{parameter} holds {count} lines. Select one, and use selected features only.",
                parameter=job.args.label(name),
                count=len(lines),
            )
        )
    return table, lines[0]


def laid_along(job: Job, line: Polyline, distance: Array) -> Polyline:
    """The line with the chainage of a profile: its start is 0, or the first distance if need be."""
    first, last = float(distance.min()), float(distance.max())
    slack = 0.02 * line.length
    start = first if first < -slack or (last > line.length + slack and first > slack) else 0.0
    if start:
        job.log.info(
            tr("The start of the line was taken as the distance {start:g} m.", start=start)
        )
    if last - start > line.length + slack:
        job.log.warn(
            tr(
                "The data run {beyond:.4g} m beyond the end of the line, which was extended "
                "straight on. Check that it is the right line.",
                beyond=last - start - line.length,
            )
        )
    if last - start < line.length / 2:
        job.log.warn(
            tr("The data end before the middle of the line. Check that they are in metres.")
        )
    return Polyline(line.vertices, line.distance + start)
