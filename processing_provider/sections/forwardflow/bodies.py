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

#: The mesh follows at most this many of the vertices' distances, and as many of their depths.
#: The number is empirical.
_MAX_MESH_LINES = 24
#: The column and the valid range of each property of `FlowSetting`.
_PROPERTIES = {
    "permeability": ("k_ms", ranges.HYDRAULIC_CONDUCTIVITY),
    "resistivity": ("rho_ohmm", ranges.RESISTIVITY),
    "coupling": ("l_am2", ranges.COUPLING),
}


def with_bodies(
    job: Job, cells: Cells, setting: FlowSetting
) -> tuple[FlowSetting, tuple[Array, Array]]:
    """Return the setting with the properties of BODIES, and the lines that the mesh should follow.

    Those lines are the distances and the depths of the polygons' vertices, in metres.
    """
    table = job.optional_table("BODIES", "polygon")
    if table is None:
        return setting, (np.zeros(0), np.zeros(0))
    if not any(table.find(column) for column, _ in _PROPERTIES.values()):
        table.require("k_ms")  # This raises the usual error for a missing column.
    properties: dict[str, Any] = {}
    for name, (column, valid_range) in _PROPERTIES.items():
        values = ranges.field_within(table, table.find(column), valid_range)
        properties[name] = _overlay(getattr(setting, name), table, values, cells)
    setting = replace(setting, **properties)

    outlines = [geometry.vertices(feature.geometry()) for feature in table.features]
    distances = [outline[:, 0] for outline in outlines]
    depths = [cells.profile.ground(outline[:, 0]) - outline[:, 1] for outline in outlines]
    outside = [
        row
        for row, (distance, depth) in enumerate(zip(distances, depths))
        if _misses(distance, cells.x_edges) or _misses(depth, cells.depth_edges)
    ]
    if outside:
        text = tr(
            "These bodies of “{layer}” miss the aquifer: {features}. Draw them with x as the "
            "distance along the profile and y as the elevation.",
            features=table.describe(outside),
            layer=table.name,
        )
        if len(outside) == len(table):
            raise InputError(text)
        job.log.warn(text)
    return setting, (_mesh_lines(distances), _mesh_lines(depths))


def _misses(coordinates: Array, edges: Array) -> bool:
    """Say whether a polygon is empty, or lies wholly to one side of the cells along one axis."""
    if not len(coordinates):
        return True
    return coordinates.max() <= edges[0] or coordinates.min() >= edges[-1]


def _mesh_lines(coordinates: list[Array]) -> Array:
    distinct = np.unique(np.concatenate(coordinates))
    stride = 1 + len(distinct) // _MAX_MESH_LINES
    return distinct[::stride]


def _overlay(background: Property, table: Table, values: Array, cells: Cells) -> Property:
    """Return a property with each polygon's value inside it, and the `background` elsewhere."""

    def value_at(distance: Array, depth: Array) -> Array:
        result = evaluate_property(background, distance, depth)
        points = np.c_[distance, cells.profile.ground(distance) - depth]
        for row in np.flatnonzero(np.isfinite(values)).tolist():
            result[geometry.covered(table.features[row].geometry(), points)] = values[row]
        return result

    return value_at
