"""Volumes in legacy or XML VTK files."""

from __future__ import annotations

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....numerics.arrays import Array, group_mean
from ...vtk.dataset import DAMAGE_ERRORS
from ..section.model import Vertical
from ..section.vtk import chosen_array, open_vtk, points_down, visible_values
from .model import ImportedVolume


def read_vtk(data: bytes, wanted: str, vertical: Vertical) -> ImportedVolume:
    """Read the `wanted` array, or else the model's own, at the centres of cells or at points."""
    notes: list[str] = []
    try:
        file = open_vtk(data)
        array = chosen_array(file.arrays, wanted)
        file.check(array)
        points = file.points()
        kept = visible_values(file, array, notes)
        thickness = None
        if array.on_cells:
            sizes, corners = file.cells()
            # The markers, lines and faces that come with a mesh are no part of it.
            solid = file.solid_cells()
            kept &= solid if solid.any() else sizes >= np.clip(sizes.max(), 1, 4)
            centres, thickness = _centres(points, sizes[kept], corners[np.repeat(kept, sizes)])
        else:
            centres = points[kept]
        values = array.values[kept]
        span = np.ptp(points, axis=0)
        if len(values) != len(centres) or not np.isfinite(centres).all(axis=1).any():
            raise ValueError("No cell has a position.")
    except InputError:
        raise
    except DAMAGE_ERRORS:
        raise InputError(
            tr("The VTK file is cut short or damaged, or holds no 3-D mesh. Export it again.")
        ) from None
    if span.min() <= 1e-9 * span.max():
        raise InputError(
            tr("The mesh is flat. Use “Import a resistivity section” (importsection).")
        )
    note = tr(
        "VTK: read {count} values of the array “{name}”.", count=len(values), name=array.label
    )
    warnings: list[str] = []
    elevation, depth = _heights(centres[:, 2], points[:, 2], vertical, warnings)
    return ImportedVolume(
        centres[:, :2], elevation, depth, values, array.label, [note, *notes], warnings, thickness
    )


def _heights(
    z: Array, corners: Array, vertical: Vertical, warnings: list[str]
) -> tuple[Array, Array]:
    """The elevations and the depths of the cells. One of the two is unknown, and NaN."""
    unknown = np.full(len(z), np.nan)
    if not points_down(z, corners, vertical):
        return (unknown, -z) if vertical == Vertical.DEPTH else (z, unknown)
    if z.min() < 0:
        warnings.append(
            tr(
                "The mesh has negative depths, so they cannot be measured from the ground. They "
                "were taken as depths below sea level, positive down. If z is an elevation, set "
                "VERTICAL."
            )
        )
        return -z, unknown
    if not vertical:
        warnings.append(tr("The mesh's vertical axis was taken to point down. VERTICAL sets this."))
    return unknown, z


def _centres(points: Array, sizes: Array, corners: Array) -> tuple[Array, Array]:
    """The centres and the heights of the cells."""
    cell = np.repeat(np.arange(len(sizes)), sizes)
    starts = np.cumsum(sizes) - sizes
    centres = np.column_stack([group_mean(cell, axis[corners]) for axis in points.T])
    top = np.maximum.reduceat(points[corners, 2], starts)
    return centres.round(9), 2 * (top - centres[:, 2])
