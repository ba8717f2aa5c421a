"""Sections as meshes in VTK files, and the conventions that volumes share."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ....errors import InputError
from ....i18n import format_list, tr
from ....numerics.arrays import Array, group_mean
from ....numerics.polyline import Polyline
from ...vtk.dataset import DAMAGE_ERRORS, Scalars, VtkMesh
from ...vtk.legacy import VtkFile
from ...vtk.xml import VtkXml
from ..options import Options
from ..units import chosen_by_user, sensitivity_among, with_role
from .model import (
    ImportedSection,
    Vertical,
    in_ohm_metres,
    runs_down,
    with_sensitivity_values,
    with_vertical,
)
from .route import along_line, not_a_line

#: Arrays that number the parts of a mesh.
_LABELS = re.compile(r"(?i)^vtk|marker|material|region|zone|(^|[_ ]|cell|point)ids?$")

# The thresholds below are empirical.
#: A mesh starts at zero if its top is within this share of its height from zero.
_NEAR_ZERO = 0.05
#: A mesh's axis points down if the median cell lies within this share of its range from zero.
_MAX_MEDIAN_SHARE = 0.35
#: A solid mesh is no section if the path through its cells exceeds this many of its diagonals.
_MAX_SLAB_LENGTH = 1.5
#: An outer edge is ground, and not a side of the mesh, if its run exceeds this share of its rise.
_MIN_RUN_OVER_RISE = 0.2


def is_vtk(data: bytes) -> bool:
    start = data[:2000].replace(b"\0", b"")
    return b"# vtk" in start[:40].lower() or b"<VTKFile" in start


def open_vtk(data: bytes) -> VtkMesh:
    """Parse a legacy or an XML file. A damaged one raises one of the errors in `DAMAGE_ERRORS`."""
    is_legacy = b"# vtk" in data[:80].replace(b"\0", b"").lower()
    return VtkFile(data) if is_legacy else VtkXml(data)


def read_vtk(data: bytes, options: Options) -> ImportedSection:
    """Read a section. A flat mesh has its elevation in whichever of y and z varies."""
    notes: list[str] = []
    try:
        file = open_vtk(data)
        array = chosen_array(file.arrays, options.columns.get("resistivity", ""))
        file.check(array)
        points = file.points()
        kept, cell, point = _model_cells(file, array, notes)
        corners = points[point]
        values = array.values[kept]
        name = array.label
        if not np.isfinite(corners).all():
            raise ValueError("A point has no position.")
        wanted = options.columns.get("sensitivity", "")
        sensitivity = _sensitivity(file.arrays, wanted, array, kept, cell, point)
        is_solid = file.solid_cells().any()
    except InputError:
        raise
    except DAMAGE_ERRORS:
        raise InputError(
            tr("The VTK file is cut short or damaged, or is not a 2-D section. Export it again.")
        ) from None
    varies = np.ptp(corners, axis=0) > 1e-9 * np.ptp(corners, axis=0).max()
    place = None
    z = corners[:, 2]
    warnings: list[str] = []
    if varies.all():
        place = np.column_stack([group_mean(cell, corners[:, axis]) for axis in (0, 1)])
        plan = options.map_metres(points[:, :2])
        if is_solid:
            centres = np.column_stack([group_mean(cell, axis[point]) for axis in plan.T])
            x = _along_slab(centres, plan[point], array.on_cells)
        else:
            used, corner = np.unique(point, return_inverse=True)
            x = along_line(plan[used], warnings)[corner]
            if x[0] > x[-1]:
                x = x.max() - x
    elif varies.sum() == 2:
        x, z = corners[:, varies].T
    else:
        raise not_a_line()
    note = tr("VTK: read {count} values of the array “{name}”.", count=len(values), name=name)
    distance, height = group_mean(cell, x), group_mean(cell, z)
    model = ImportedSection(distance, values, place=place, notes=[note, *notes], warnings=warnings)
    model = in_ohm_metres(model, name, options.quantity)
    if sensitivity:
        model = with_sensitivity_values(model, *sensitivity)
    if points_down(height, z, options.vertical):
        z, height = -z, -height
        model.warnings.append(
            tr("The mesh's vertical axis was taken to point down. VERTICAL sets this.")
        )
    model = with_vertical(model, height, Vertical.ELEVATION)
    if len(cell) == len(values):
        # The values stand at points, which have no areas and outline no ground surface.
        return model
    area = _areas(cell, x - distance[cell], z - height[cell])
    ground = _ground_above(cell, x, z, distance, height)
    return replace(model, area=area, depth=ground - height)


def points_down(centres: Array, corners: Array, vertical: Vertical) -> bool:
    """Decide whether the vertical coordinate of a mesh grows downwards.

    Parameters
    ----------
    centres, corners : Array
        The vertical coordinates of the values, and those of the mesh's points.
    vertical : Vertical
        What the user has stated.

    Returns
    -------
    bool
        False also for stated depths that start at zero and are negative below it.
    """
    if vertical != Vertical.DEPTH:
        return not vertical and runs_down(centres, _MAX_MEDIAN_SHARE)
    starts_at_zero = corners.max() >= -_NEAR_ZERO * np.ptp(corners)
    if not starts_at_zero and len(levels := np.unique(corners)) > 1:
        # The points may be the centres of cells, half a cell below the surface.
        starts_at_zero = levels[-1] >= levels[-2] - levels[-1] and len(centres) == len(corners)
    return not (centres.max() <= 0 and starts_at_zero)


def visible_values(file: VtkMesh, array: Scalars, notes: list[str]) -> Array:
    """Whether each value of an array belongs to a cell or a point that is not blanked."""
    blanked = file.blanked(array.on_cells)
    if blanked.all():
        raise InputError(
            tr("The whole mesh is blanked in the VTK file. Export the part that holds the model.")
        )
    if blanked.any():
        notes.append(tr("Left out {count} blanked cells or points.", count=int(blanked.sum())))
    return ~blanked


def chosen_array(arrays: list[Scalars], wanted: str) -> Scalars:
    """Choose the model's array: the `wanted` one, one named as such, or the only one there is."""
    # Of two arrays with one label, the later counts.
    arrays = list({array.label: array for array in arrays}.values())
    labels = [array.label for array in arrays]
    if wanted:
        return arrays[chosen_by_user(labels, wanted, "RESISTIVITY_COLUMN")]
    candidates = [
        arrays[n] for n in with_role(labels, "resistivity") or with_role(labels, "conductivity")
    ]
    data_arrays = [array for array in arrays if not array.name.startswith("vtk")]
    if not candidates and len(data_arrays) == 1 and not _LABELS.search(data_arrays[0].name):
        candidates = data_arrays
    if not candidates:
        raise InputError(
            tr(
                "No array of resistivities was recognised among: {names}. Name it in "
                "RESISTIVITY_COLUMN.",
                names=format_list(labels) or "–",
            )
        )
    return candidates[0]


def _model_cells(file: VtkMesh, array: Scalars, notes: list[str]) -> tuple[Array, Array, Array]:
    """Which values count, and for each corner of their cells: the cell, and the point."""
    count = len(array.values)
    sizes, point = file.cells() if array.on_cells else (np.ones(count, int), np.arange(count))
    kept = visible_values(file, array, notes)
    # The markers, lines and faces that come with a mesh are no part of it.
    if array.on_cells and (kept & file.solid_cells()).any():
        kept &= file.solid_cells()
    kept &= sizes >= np.clip(sizes[kept].max(), 1, 3)
    if not kept.any():
        raise ValueError("No cell has a corner.")
    return kept, np.repeat(np.arange(kept.sum()), sizes[kept]), point[np.repeat(kept, sizes)]


def _sensitivity(
    arrays: list[Scalars], wanted: str, model: Scalars, kept: Array, cell: Array, point: Array
) -> tuple[Array, str] | None:
    """Sensitivities that lie where the model's values do, or else at the corners of its cells."""
    candidates = [arrays[n] for n in sensitivity_among([array.label for array in arrays], wanted)]
    for on_cells in (model.on_cells, False):
        for array in candidates:
            if array.on_cells == on_cells:
                values = array.values[kept] if on_cells else group_mean(cell, array.values[point])
                return values, array.label
    return None


def _along_slab(centres: Array, corners: Array, has_cells: bool) -> Array:
    """A solid mesh is a section only if it is one cell thick, so that its cells make one row."""
    distance = along_line(centres, [])
    order = np.argsort(distance)
    line = Polyline(centres[order], distance[order])
    if not has_cells or line.length > _MAX_SLAB_LENGTH * np.hypot(*np.ptp(centres, axis=0)):
        raise not_a_line()
    along = line.extended().project(corners)[0]
    return along - along.min()


def _edges(cell: Array, x: Array, z: Array) -> tuple[Array, Array]:
    """Each corner and the next one anticlockwise, for coordinates from the middle of its cell."""
    order = np.lexsort((np.arctan2(z, x), cell))
    following = np.arange(1, len(cell) + 1)
    starts = np.flatnonzero(np.diff(cell, prepend=-1))
    following[np.r_[starts[1:], len(cell)] - 1] = starts
    return order, order[following]


def _areas(cell: Array, x: Array, z: Array) -> Array:
    """Compute each cell's area by the shoelace formula, from corners relative to its centre."""
    start, end = _edges(cell, x, z)
    return np.bincount(cell[start], x[start] * z[end] - x[end] * z[start]) / 2


def _ground_above(cell: Array, x: Array, z: Array, distance: Array, height: Array) -> Array:
    """The ground above each cell: the upward edges that belong to no other cell."""
    start, end = _edges(cell, x - distance[cell], z - height[cell])
    middle = ((x[start] + x[end]) + 1j * (z[start] + z[end])).round(3)
    _, edge, uses = np.unique(middle, return_inverse=True, return_counts=True)
    is_outer = uses[edge] == 1
    upward = is_outer & (x[start] - x[end] > _MIN_RUN_OVER_RISE * np.abs(z[start] - z[end]))
    order = np.argsort(distance)
    sorted_distance, top = distance[order], height[order]
    # Edges may lie one above another, as at the floor of a blanked cell. The highest counts.
    for left, right in zip(end[upward], start[upward]):
        ends = x[[left, right]].round(3)
        under = slice(
            np.searchsorted(sorted_distance, ends[0]),
            np.searchsorted(sorted_distance, ends[1], "right"),
        )
        top[under] = np.maximum(
            top[under], np.interp(sorted_distance[under], ends, z[[left, right]])
        )
    return top[np.argsort(order)]
