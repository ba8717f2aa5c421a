"""A map of the potential from its values at stations."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import label
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, ArrayLike, typical_spacing
from ..progress import Progress, silent, stage
from . import grid as grids
from .curvature import minimum_curvature
from .grid import Extent, Grid
from .kriging import krige
from .variogram import Variogram, fit_variogram

#: The usual tension, which damps the overshoot of a plate between lines.
DEFAULT_TENSION = 0.25

# The rest are empirical.
#: The automatic blanking distance is at least this many cells.
_MIN_BLANKING_CELLS = 1.5
#: The margin around the stations is at most the survey's size divided by this.
_MARGIN_DIVISOR = 7
#: An enclosed blank is filled if its area is under this share of the squared blanking distance.
_MAX_HOLE_AREA = 0.3
#: Stations are repeats if they lie within the station spacing divided by this.
_REPEAT_DIVISOR = 10
#: Stations are collinear if their width is at most this share of their length.
_MIN_WIDTH_RATIO = 1e-3
#: The plate extends to this many nearest points, unless they lie over the second number of cells
#: outside the map.
_MIN_PLATE_POINTS = 30
_MAX_PLATE_MARGIN = 1500
#: The rows of cells that are interpolated linearly between two reports of progress.
_BATCH_ROWS = 100


class Interpolation(IntEnum):
    """A method of gridding. The numbers are the options of the parameter METHOD.

    Attributes
    ----------
    MINIMUM_CURVATURE
        An elastic plate under tension.
    KRIGING
        Ordinary kriging with a fitted variogram, which also gives a standard error.
    LINEAR
        Flat triangles between the stations.
    """

    MINIMUM_CURVATURE = 0
    KRIGING = 1
    LINEAR = 2


@dataclass(frozen=True)
class Surface:
    """A gridded map.

    Attributes
    ----------
    grid : Grid
        The cells.
    value : ndarray, shape (rows, columns)
        The potential in mV at each cell's centre, NaN where blank.
    error : ndarray, shape (rows, columns), or None
        Its standard error in mV. Only kriging gives one.
    variogram : Variogram or None
        The variogram that kriging fitted.
    max_distance : float
        The blanking distance that was used, in metres. 0 means that nothing was blanked.
    merged : int
        The number of stations that were averaged into a close neighbour.
    """

    grid: Grid
    value: Array
    error: Array | None
    variogram: Variogram | None
    max_distance: float
    merged: int


def grid_potential(
    easting: ArrayLike,
    northing: ArrayLike,
    value: ArrayLike,
    method: Interpolation = Interpolation.MINIMUM_CURVATURE,
    *,
    tension: float = DEFAULT_TENSION,
    cell_size: float | None = None,
    max_distance: float | None = None,
    extent: Extent | None = None,
    with_error: bool = True,
    sigma: ArrayLike | None = None,
    tied: bool = False,
    progress: Progress = silent,
) -> Surface:
    """Interpolate the potentials of stations onto square cells.

    Minimum curvature solves (1 − T) ∇⁴u − T ∇²u = 0 between the stations (Smith and Wessel 1990).
    Kriging takes the potential as a stationary random field with a Matérn variogram. Linear
    interpolation joins the stations by flat triangles. None of them can recover an anomaly that
    lies between the lines.

    Parameters
    ----------
    easting, northing : array_like, shape (n,)
        The positions of the stations, in metres.
    value : array_like, shape (n,)
        Their potentials, in mV.
    method : Interpolation
        The method of gridding.
    tension : float
        T of minimum curvature, from 0 for a stiff plate to 1 for a membrane.
    cell_size : float, optional
        In metres. By default it is about a quarter of the station spacing.
    max_distance : float, optional
        Cells further than this many metres from every station are blank, and 0 blanks nothing. By
        default the usual gaps between lines are filled.
    extent : tuple of float, optional
        West, south, east and north, in metres. By default it holds the stations and a margin.
    with_error : bool
        Whether kriging computes its standard error.
    sigma : array_like, shape (n,), optional
        The stations' standard errors in mV, which enter that of kriging.
    tied : bool
        Whether the potentials were summed along lines. Their errors are then correlated, and count
        in full. Otherwise only the variance in excess of the variogram's nugget counts.
    progress : callable, optional
        Receives the share of the work that is done.

    Returns
    -------
    Surface
        The grid and its values.

    Raises
    ------
    InputError
        If the stations are too few or collinear, or the grid is empty or too large.

    Examples
    --------
    >>> x, y = np.array([0, 40, 0, 40]), np.array([0, 0, 20, 20])
    >>> surface = grid_potential(x, y, x / 10, cell_size=10, extent=(0, 0, 40, 20))
    >>> surface.value[0].round(3).tolist()
    [0.5, 1.5, 2.5, 3.5]
    """
    points = np.column_stack([easting, northing]).astype(float)
    value = np.asarray(value, float)
    _check_inputs(points, value, tension)
    spacing = typical_spacing(points)
    grid, wanted, blanking_distance = _choose_cells(
        points, spacing, cell_size, max_distance, extent
    )

    # Only a plate needs the points of a cell as one. The other methods need only repeats merged.
    if method == Interpolation.MINIMUM_CURVATURE:
        merging_distance = grid.cell
    else:
        merging_distance = min(grid.cell, spacing / _REPEAT_DIVISOR)
    places, means = grids.merge_points(points, value, merging_distance)
    if len(places) < 3:
        raise InputError(
            tr("The stations fall into fewer than three cells. Use a smaller cell size.")
        )
    if not wanted.any():
        raise _empty_map()

    error = None
    variogram = None
    if method == Interpolation.MINIMUM_CURVATURE:
        on_plate = _points_on_plate(grid, places)
        result = minimum_curvature(places[on_plate], means[on_plate], grid, tension, progress)
    elif method == Interpolation.KRIGING:
        variogram = fit_variogram(places, means, stage(progress, 0, 0.3))
        station_error = _station_errors(points, sigma, places, 0.0 if tied else variogram.nugget)
        kriging_progress = stage(progress, 0.3, 1)
        result, error = krige(
            places, means, grid, wanted, variogram, with_error, kriging_progress, station_error
        )
    else:
        result = _linear(places, means, grid, wanted, progress)
    result[~wanted] = np.nan
    if np.isnan(result).all():
        raise _empty_map()
    return Surface(grid, result, error, variogram, blanking_distance, len(points) - len(places))


def _choose_cells(
    points: Array,
    spacing: float,
    cell_size: float | None,
    max_distance: float | None,
    extent: Extent | None,
) -> tuple[Grid, Array, float]:
    """Return the grid, which of its cells are not blank, and the blanking distance in metres."""
    size = np.ptp(points, axis=0) if extent is None else np.subtract(extent[2:], extent[:2])
    cell = cell_size or grids.default_cell(np.maximum(size, 1e-9), spacing)
    if max_distance is None:
        radius = max(grids.default_reach(points, spacing), _MIN_BLANKING_CELLS * cell)
    else:
        radius = max_distance
    margin = max(min(radius, size.max() / _MARGIN_DIVISOR), cell)
    grid = grids.cover(extent or grids.padded_extent(points, margin, cell), cell)
    wanted = grids.cells_within(grid, points, radius) if radius else np.ones(grid.shape, bool)
    if max_distance is None:
        wanted = _fill_small_holes(wanted, radius / cell)
    return grid, wanted, radius


def _linear(points: Array, value: Array, grid: Grid, wanted: Array, progress: Progress) -> Array:
    """Interpolate on Delaunay triangles. Cells outside the convex hull are NaN."""
    result = np.full(grid.shape, np.nan)
    triangles = LinearNDInterpolator(grid.index(points), value)
    for first_row in range(0, grid.rows, _BATCH_ROWS):
        progress(first_row / grid.rows)
        rows, columns = np.nonzero(wanted[first_row : first_row + _BATCH_ROWS])
        result[rows + first_row, columns] = triangles(rows + first_row, columns)
    return result


def _station_errors(points: Array, sigma: ArrayLike, places: Array, nugget: float) -> Array | None:
    """Give each place the nearest stated error in mV, less the variance that the `nugget` holds."""
    stated = np.broadcast_to(np.asarray(np.nan if sigma is None else sigma, float), len(points))
    known = np.isfinite(stated)
    if not known.any():
        return None
    nearest = cKDTree(points[known], balanced_tree=False).query(places)[1]
    return np.sqrt(np.maximum(stated[known][nearest] ** 2 - nugget, 0))


def _fill_small_holes(wanted: Array, radius: float) -> Array:
    """Fill the enclosed blanks that are small beside the blanking `radius`, which is in cells."""
    hole = label(~wanted)[0]
    is_small = np.bincount(hole.ravel()) < _MAX_HOLE_AREA * radius**2
    at_border = np.r_[hole[[0, -1]].ravel(), hole[:, [0, -1]].ravel()]
    is_small[at_border] = False
    return wanted | is_small[hole]


def _check_inputs(points: Array, value: Array, tension: float) -> None:
    if not (np.isfinite(points).all() and np.isfinite(value).all()):
        raise InputError(tr("Some positions or values are not numbers. Remove those stations."))
    if not 0 <= tension <= 1:
        raise InputError(tr("The tension must be between 0 and 1. The usual value is 0.25."))
    if len(points) < 3:
        raise InputError(
            tr("A map needs at least three stations, and there are {count}.", count=len(points))
        )
    along, across = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    if across <= _MIN_WIDTH_RATIO * along:
        raise InputError(
            tr(
                "The stations are collinear: one straight line says nothing about the ground "
                "on either side. Add a second line, or interpret these stations as a profile."
            )
        )


def _points_on_plate(grid: Grid, points: Array) -> Array:
    """Find the points on the map or close enough to shape it. The plate must extend to them all."""
    index = grid.index(points)
    cells_outside = np.maximum(-index, index - grid.shape).max(axis=1)
    for_enough_points = np.sort(cells_outside)[min(_MIN_PLATE_POINTS, len(cells_outside) - 1)]
    margin = max(max(grid.shape) / 4, min(for_enough_points, _MAX_PLATE_MARGIN))
    on_plate = cells_outside <= margin
    if not on_plate.any():
        raise _empty_map()
    return on_plate


def _empty_map() -> InputError:
    return InputError(
        tr(
            "No cell of the map is near a station. Check the extent and its CRS, or raise the "
            "blanking distance."
        )
    )
