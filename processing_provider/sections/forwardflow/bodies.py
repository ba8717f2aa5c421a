"""Polygons that give parts of the aquifer their own properties."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.sections import Cells, FlowSetting, Property, evaluate_property
from ...toolkit.inputs import geometry, ranges
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job

_MOST_EDGES = 24
_RANGES = {
    "permeability": ranges.HYDRAULIC_CONDUCTIVITY,
    "resistivity": ranges.RESISTIVITY,
    "coupling": ranges.COUPLING,
}


def with_bodies(
    job: Job, cells: Cells, setting: FlowSetting
) -> tuple[FlowSetting, tuple[Array, Array]]:
    """The setting with the polygons' properties, and the distances and depths of their corners."""
    table = job.optional_table("BODIES", "polygon")
    if table is None:
        return setting, (np.zeros(0), np.zeros(0))
    fields = {"permeability": "k_ms", "resistivity": "rho_ohmm", "coupling": "l_am2"}
    if not any(map(table.find, fields.values())):
        table.require("k_ms")
    properties: dict[str, Any] = {}
    for name, field in fields.items():
        values = ranges.field_within(table, table.find(field), _RANGES[name])
        properties[name] = _overlaid(getattr(setting, name), table, values, cells)
    setting = replace(setting, **properties)
    outlines = [geometry.vertices(feature.geometry()) for feature in table.features]
    depths = [cells.profile.ground(outline[:, 0]) - outline[:, 1] for outline in outlines]
    spans = cells.x_edges[[0, -1]], cells.depth_edges[[0, -1]]
    missing = [
        row
        for row, (outline, depth) in enumerate(zip(outlines, depths))
        if not len(depth)
        or any(v.max() <= s[0] or v.min() >= s[1] for v, s in zip((outline[:, 0], depth), spans))
    ]
    if missing:
        text = tr(
            "These bodies miss the aquifer: {features}. Draw them with x as the distance along the "
            "profile and y as the elevation.",
            features=table.describe(missing),
        )
        if len(missing) == len(table):
            raise InputError(text)
        job.log.warn(text)
    along, down = (np.unique(np.concatenate(v)) for v in ([o[:, 0] for o in outlines], depths))
    return setting, (along[:: 1 + len(along) // _MOST_EDGES], down[:: 1 + len(down) // _MOST_EDGES])


def _overlaid(background: Property, table: Table, values: Array, cells: Cells) -> Property:
    def value(distance: Array, depth: Array) -> Array:
        result, points = (
            evaluate_property(background, distance, depth),
            np.c_[distance, cells.profile.ground(distance) - depth],
        )
        for row in np.flatnonzero(np.isfinite(values)).tolist():
            result[geometry.covered(table.features[row].geometry(), points)] = values[row]
        return result

    return value
