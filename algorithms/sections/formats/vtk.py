"""Sections as meshes in legacy VTK files."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...arrays import Array, group_mean
from ...errors import InputError
from ...language import listing, tr
from ...polyline import Polyline
from .model import Imported, Vertical, in_ohm_metres, keeping, runs_down, with_vertical
from .quantities import named
from .route import along_line, not_a_line
from .vtk_file import Scalars, VtkFile

#: Arrays that number the parts of a mesh.
_LABELS = re.compile(r"(?i)^vtk|marker|material|region|zone|(^|[_ ]|cell|point)ids?$")


def read_vtk(data: bytes, wanted: str, vertical: Vertical) -> Imported:
    """`wanted` names the array. A flat model has its elevation in whichever of y and z varies."""
    try:
        file = VtkFile(data)
        points, array = file.points(), chosen_array(file.arrays, wanted)
        kept, cell, point = _cells(file, array)
        corners, values, name = points[point], array.values[kept], array.label
        seen = _sensitivity(file.arrays, array, kept, cell, point)
    except InputError:
        raise
    except (ValueError, KeyError, IndexError):
        raise InputError(
            tr("The VTK file is cut short, or is not a 2-D section. Export it again as legacy VTK.")
        ) from None
    varies = np.ptp(corners, axis=0) > 1e-9 * np.ptp(corners, axis=0).max()
    place, z = None, corners[:, 2]
    warnings: list[str] = []
    if varies.all():
        place = np.column_stack([group_mean(cell, corners[:, axis]) for axis in (0, 1)])
        if file.is_solid():
            x = _along_slab(place, corners[:, :2], array.on_cells)
        else:
            used, corner = np.unique(point, return_inverse=True)
            x = along_line(points[used, :2], warnings)[corner]
            x = x.max() - x if x[0] > x[-1] else x
    elif varies.sum() == 2:
        x, z = corners[:, varies].T
    else:
        raise not_a_line()
    note = tr("VTK: read {count} values of the array “{name}”.", count=len(values), name=name)
    distance, height = group_mean(cell, x), group_mean(cell, z)
    model = Imported(distance, values, place=place, notes=[note], warnings=warnings)
    model = in_ohm_metres(model, name)
    if seen:
        model = keeping(model, *seen)
    if vertical == Vertical.DEPTH or (not vertical and runs_down(height, 0.35)):
        z, height = -z, -height
        model.warnings.append(
            tr("The mesh's vertical axis was taken to point down. VERTICAL sets this.")
        )
    model = with_vertical(model, height, Vertical.ELEVATION)
    if len(cell) == len(values):
        return model
    area, top = (
        _areas(cell, x - distance[cell], z - height[cell]),
        _top(cell, x, z, distance, height),
    )
    return replace(model, area=area, depth=top - height)


def chosen_array(arrays: list[Scalars], wanted: str) -> Scalars:
    # Of two arrays with one label, the later counts.
    arrays = list({array.label: array for array in arrays}.values())
    labels = [array.label for array in arrays]
    if wanted:
        found = [a for a in arrays if wanted.casefold() in (a.name.casefold(), a.label.casefold())]
    else:
        found = [arrays[n] for n in named(labels, "resistivity") or named(labels, "conductivity")]
        found = found or [a for a in arrays if len(arrays) == 1 and not _LABELS.search(a.name)]
    if not found:
        raise InputError(
            tr(
                "No array of resistivities was recognised among: {names}. Name it in "
                "RESISTIVITY_COLUMN.",
                names=listing(labels) or "–",
            )
        )
    return found[0]


def _cells(file: VtkFile, array: Scalars) -> tuple[Array, Array, Array]:
    """Which values count, and for each corner of their cells: the cell, and the point."""
    count = len(file.points())
    sizes, point = file.cells() if array.on_cells else (np.ones(count, int), np.arange(count))
    if len(sizes) != len(array.values) or not len(sizes):
        raise ValueError
    # The markers and the lines that come with a mesh are no part of it.
    kept = sizes >= min(3, sizes.max())
    return kept, np.repeat(np.arange(kept.sum()), sizes[kept]), point[np.repeat(kept, sizes)]


def _sensitivity(
    arrays: list[Scalars], model: Scalars, kept: Array, cell: Array, point: Array
) -> tuple[Array, str] | None:
    """Sensitivities that lie where the model's values do, or else at the corners of its cells."""
    for on_cells in (model.on_cells, False):
        there = [array for array in arrays if array.on_cells == on_cells]
        for n in named([array.label for array in there], "sensitivity"):
            values = there[n].values
            return values[kept] if on_cells else group_mean(cell, values[point]), there[n].label
    return None


def _along_slab(centres: Array, corners: Array, has_cells: bool) -> Array:
    """A solid mesh is a section only if it is one cell thick, so that its cells make one row."""
    distance = along_line(centres, [])
    order = np.argsort(distance)
    line = Polyline(centres[order], distance[order])
    if not has_cells or line.length > 1.5 * np.hypot(*np.ptp(centres, axis=0)):
        raise not_a_line()
    along = line.extended().project(corners)[0]
    return along - along.min()


def _ring(cell: Array, x: Array, z: Array) -> tuple[Array, Array]:
    """Each corner and the next one anticlockwise, for coordinates from the middle of its cell."""
    order = np.lexsort((np.arctan2(z, x), cell))
    following = np.arange(1, len(cell) + 1)
    starts = np.flatnonzero(np.diff(cell, prepend=-1))
    following[np.r_[starts[1:], len(cell)] - 1] = starts
    return order, order[following]


def _areas(cell: Array, x: Array, z: Array) -> Array:
    a, b = _ring(cell, x, z)
    return np.bincount(cell[a], x[a] * z[b] - x[b] * z[a]) / 2


def _top(cell: Array, x: Array, z: Array, distance: Array, height: Array) -> Array:
    """The ground above each cell: the upward edges that belong to no other cell."""
    a, b = _ring(cell, x - distance[cell], z - height[cell])
    middle = ((x[a] + x[b]) + 1j * (z[a] + z[b])).round(3)
    _, edge, uses = np.unique(middle, return_inverse=True, return_counts=True)
    upward = (uses[edge] == 1) & (x[a] - x[b] > 0.2 * np.abs(z[a] - z[b]))
    ends = np.r_[a[upward], b[upward]]
    stops, stop = np.unique(x[ends].round(3), return_inverse=True)
    highest = np.full(len(stops), -np.inf)
    np.maximum.at(highest, stop, z[ends])
    return np.maximum(np.interp(distance, stops, highest), height)
