"""Elevations that are not terrain: no-data codes, zeros that stand for no data, and outliers.

There is one check for each arrangement of elevations: `bad_station_elevations` for scattered
stations and profiles, `bad_model_elevations` for the cells of a section or a volume, and
`zeros_are_no_data` with `screen_grid` for a DEM. All of them leave steep but real terrain alone.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from .arrays import Array, ArrayLike, components, group_rows

#: Values beyond these limits are not elevations. The upper limit admits Everest in feet, and the
#: lower one excludes −9999.
LOWEST, HIGHEST = -9990.0, 30_000.0
#: Common no-data codes that can also be true elevations: on the sea floor, in feet, or on a mine
#: grid whose datum is lowered by 10,000 m.
_CODES = (-8888.0, -999.99, -999.9, -999.25, -999.0, 8888.0, 9999.0, 9999.9, 9999.99)
#: Such a code is a true elevation if another value lies within this many metres of it.
_CODE_CLEARANCE = 100.0
#: The no-data codes below `LOWEST`, where the cells of a magnetotelluric model may also lie.
_DEEP_CODES = (-9999.0, -9999.9, -9999.99, -32767.0, -32768.0, -99999.0, -999999.0)
#: Such a code is a true elevation if another cell's differs from it by less than this share.
#: Empirical: the layers of a model thicken with depth.
_DEEP_CODE_CLEARANCE = 0.5
#: In metres. No model reaches deeper than this.
_EARTH_RADIUS = 6.371e6
#: A drop to exactly 0 of up to this many metres may be a sea cliff. Few cliffs are both higher
#: and vertical, whereas most clipped DEMs of hills end at a greater height.
_HIGHEST_SEA_CLIFF = 100.0
#: Zeros with sheer walls of this many metres on every side are not a bay or a river. It is more
#: than the height of a quay, a levee or a river bank.
_HIGHEST_BANK = 20.0
#: A single zero must differ from its neighbours by this many metres, which is more than a ditch.
DEEPEST_DITCH = 5.0
#: Any other outlier must differ by this many metres, which is more than the error of a handheld
#: GPS or the height of most trees and buildings.
LEAST_OUTLIER = 30.0
#: An outlier also differs by this many times the usual step between neighbouring elevations.
_USUAL_STEPS = 5.0
#: The gradient, about 63°, that no pit or pinnacle has on all of its sides.
_STEEPEST = 2.0
#: The gradient, about 17°, of a hillside that may lead down to a remote base at a local zero.
_HILLSIDE = 0.3
#: Each station is compared with this many others: three on either side along a line.
_NEIGHBOURS = 6
#: Fewer cells than this at one elevation share it by chance, and are not a layer of a model.
_SMALLEST_LAYER = 4
#: A DEM and a survey in one unit agree to this share of their elevations, and to this many metres
#: of their relief. Both allow for a handheld GPS and a DEM of 30 m cells.
_LEVEL_TOLERANCE, _RELIEF_TOLERANCE = 0.08, 15.0


def no_data_codes(elevation: ArrayLike) -> Array:
    """Find no-data codes, such as −9999, 9999 and −32768, among elevations.

    Parameters
    ----------
    elevation
        Elevations of any shape, in the unit of their file. NaN is unknown, and is not a code.

    Returns
    -------
    ndarray of bool
        Whether each value is a code.

    Examples
    --------
    >>> no_data_codes([812, -9999, 9999, 0, -32768]).tolist()
    [False, True, True, False, True]
    """
    values = np.asarray(elevation, float)
    coded = (values < LOWEST) | (values > HIGHEST)
    # The tolerance admits a code that was stored in single precision.
    matches = {code: np.abs(values - code) < 1e-3 for code in _CODES}
    others = values[~coded & ~np.logical_or.reduce(list(matches.values()))]
    for code, match in matches.items():
        if match.any() and not (np.abs(others - code) < _CODE_CLEARANCE).any():
            coded |= match
    return coded


def bad_station_elevations(positions: ArrayLike, elevation: ArrayLike) -> Array:
    """Find the stations whose elevations are codes, false zeros or outliers.

    Parameters
    ----------
    positions
        Metres: one distance for each station of a profile, or a row of x and y for each station.
    elevation
        Metres. NaN is unknown, and is not reported.

    Returns
    -------
    ndarray of bool
        Whether each elevation is bad. Of a station with no position, only a code is found.

    Examples
    --------
    >>> bad = bad_station_elevations([0, 20, 40, 60, 80, 100], [800, 801, 0, 803, -9999, 805])
    >>> np.flatnonzero(bad).tolist()
    [2, 4]
    >>> bool(bad_station_elevations([0, 20, 40, 60, 80, 100], [0, 0, 0, 45, 46, 48]).any())
    False
    """
    height = np.asarray(elevation, float)
    points = np.asarray(positions, float)
    if points.ndim == 1:
        points = points[:, None]
    bad = no_data_codes(height)
    for check in (_false_zeros, _outliers):
        rows = np.flatnonzero(np.isfinite(points).all(axis=1) & np.isfinite(height) & ~bad)
        if len(rows) < 3 or not np.ptp(height[rows]):
            break
        # A station that was read several times must not be its own neighbour.
        distinct, inverse = np.unique(np.c_[points, height][rows], axis=0, return_inverse=True)
        bad[rows] = check(distinct[:, :-1], distinct[:, -1])[inverse.ravel()]
    return bad


def bad_model_elevations(elevation: ArrayLike) -> Array:
    """Find the cells of a section or a volume whose elevations are codes, false zeros or outliers.

    Cells lie at many depths, so they are compared with the whole model and not with their
    neighbours. A cell far below the others may be padding, and is bad only if it is a code or 0.
    That holds at any depth within the Earth, since magnetotelluric models reach the mantle.

    Parameters
    ----------
    elevation
        Metres, one for each cell. NaN is unknown, and is not reported.

    Returns
    -------
    ndarray of bool
        Whether each elevation is bad.

    Examples
    --------
    >>> elevation = np.r_[np.tile([800.0, 790, 770], 8), 0, 9999, 2500]
    >>> np.flatnonzero(bad_model_elevations(elevation)).tolist()
    [24, 25, 26]
    >>> bad_model_elevations([-500, -2500, -30_000, -65_000, -9999]).tolist()
    [False, False, False, False, True]
    """
    height = np.asarray(elevation, float)
    return _bad_by_terrain_limits(height) & ~_are_deep_cells(height)


def _are_deep_cells(height: Array) -> Array:
    """Find the cells that lie below any terrain, and whose elevations are not no-data codes."""
    # The tolerance admits a code that was stored in single precision.
    matches = {code: np.abs(height - code) < 1e-3 for code in _DEEP_CODES}
    others = height[~np.logical_or.reduce(list(matches.values()))]
    is_deep = (height < LOWEST) & (height > -_EARTH_RADIUS)
    for code, match in matches.items():
        if match.any() and not (np.abs(others / code - 1) < _DEEP_CODE_CLEARANCE).any():
            is_deep &= ~match
    return is_deep


def _bad_by_terrain_limits(height: Array) -> Array:
    """Find a model's codes, false zeros and high outliers, taking all below `LOWEST` as codes."""
    bad = no_data_codes(height)
    # A whole layer of a model may lie at −999 m, far from the next layer.
    levels = np.unique(height[np.isfinite(height) & ~bad], return_counts=True)[1]
    layer_size = np.median(levels) if len(levels) else 0
    for code in np.unique(height[bad & (height > LOWEST) & (height < 0)]):
        if np.sum(height == code) >= layer_size >= _SMALLEST_LAYER:
            bad &= height != code
    usable = np.isfinite(height) & ~bad
    others = np.sort(height[usable & (height != 0)])
    if len(others) < 4:
        return bad
    # At most a tenth of the cells can be outliers, above a gap of twice the model's thickness.
    first = len(others) - 1 - max(len(others) // 10, 1)
    thickness = others[first:-1] - others[0]
    wide = np.diff(others[first:]) > np.maximum(2 * thickness, _HIGHEST_SEA_CLIFF)
    top = others[first + wide.argmax()] if wide.any() else others[-1]
    bad |= usable & (height > top) & (height != 0)
    zero = height == 0
    clearance = max(others[0], -top)
    if clearance > max(top - others[0], _HIGHEST_BANK):
        # Zeros as many as the cells of a layer are a layer, unless the model is far from them.
        is_far = clearance > max(2 * (top - others[0]), _HIGHEST_SEA_CLIFF) and np.ptp(others) > 0
        if zero.sum() < layer_size / 2 or (is_far and zero.mean() < 0.2):
            bad |= zero
    return bad


def zeros_are_no_data(grid: ArrayLike) -> bool:
    """Decide whether the zeros of a DEM are the fill that clipping or warping left.

    Real ground slopes down to the sea, or ends in a cliff of modest height. Fill meets the ground
    in a wall that is higher than a sea cliff, or that runs all the way round.

    Parameters
    ----------
    grid
        Elevations in metres, in rows and columns, with NaN for no data.

    Returns
    -------
    bool
        Whether the zeros stand for no data.

    Examples
    --------
    >>> coast = np.tile(np.maximum(np.arange(-10.0, 10), 0), (20, 1))
    >>> zeros_are_no_data(coast), zeros_are_no_data(np.where(coast > 0, coast + 800, 0))
    (False, True)
    """
    values = np.asarray(grid, float)
    if not (values == 0).any():
        return False
    walls = [_wall_heights(np.rot90(values, turn)) for turn in range(4)]
    every = np.concatenate(walls)
    if not len(every):
        return False
    # A clip may cut across a coast, so that only a part of the zeros' outline is a high wall.
    if np.mean(every > _HIGHEST_SEA_CLIFF) > 0.25:
        return True
    is_closed = min(len(wall) for wall in walls) > 0.1 * len(every)
    return bool(is_closed and np.mean(every > _HIGHEST_BANK) > 0.9)


def screen_grid(grid: ArrayLike, cell_size: float, without_zeros: bool = False) -> Array:
    """Blank the false zeros of a DEM, and its spikes and pits of up to 2 × 2 cells.

    Parameters
    ----------
    grid
        Elevations in metres, in rows and columns, with NaN for no data and for `no_data_codes`.
    cell_size
        The width of a cell in metres.
    without_zeros
        Whether the zeros stand for no data, as `zeros_are_no_data` decides for the whole area.

    Returns
    -------
    ndarray
        A copy of the grid, with NaN in the bad cells.

    Examples
    --------
    >>> grid = np.full((7, 7), 800.0)
    >>> grid[3, 3] = 1800
    >>> np.argwhere(np.isnan(screen_grid(grid, 10))).tolist()
    [[3, 3]]
    """
    values = np.array(grid, float)
    if without_zeros:
        zero = values == 0
        # Resampling blends the fill into the cells that touch it, which then lie far below the
        # cells behind them.
        size = np.nan_to_num(np.abs(values))
        drop = ndimage.maximum_filter(size, 3) - size
        blended = drop > max(_HIGHEST_BANK, _STEEPEST * cell_size)
        values[zero | (blended & ndimage.maximum_filter(zero, 3))] = np.nan
    known = np.isfinite(values)
    # Most tiles of a fine DEM have no step that could belong to a spike, and need no filtering.
    least_step = (DEEPEST_DITCH if (values == 0).any() else LEAST_OUTLIER) / 2
    if not any((np.abs(np.diff(values, axis=axis)) > least_step).any() for axis in (0, 1)):
        return values
    ring = np.pad(np.zeros((3, 3), bool), 1, constant_values=True)
    outside = {"footprint": ring, "mode": "constant", "cval": -np.inf}
    highest = ndimage.maximum_filter(np.where(known, values, -np.inf), **outside)
    lowest = -ndimage.maximum_filter(np.where(known, -values, -np.inf), **outside)
    # A corner cell has five cells of its ring. Fewer than that are too few to judge by.
    judged = ndimage.correlate(known.astype(np.uint8), ring, mode="constant") >= 5
    excess = np.maximum(values - highest, lowest - values)
    steepest = max(LEAST_OUTLIER, _STEEPEST * cell_size)
    least = np.where(values == 0, DEEPEST_DITCH, steepest)
    # On a hillside the ring's own range is large, so a sheer pit or spike needs no such margin.
    margin = np.minimum(_USUAL_STEPS * (highest - lowest), _USUAL_STEPS * steepest)
    values[judged & (excess > np.maximum(least, margin))] = np.nan
    return values


def fits_better_scaled(mapped: Array, surveyed: Array, factor: float) -> bool:
    """Decide whether a DEM matches the stations only when it is multiplied by a factor.

    Parameters
    ----------
    mapped, surveyed
        The DEM's elevation and the measured elevation at each station, with NaN where unknown.
    factor
        The conversion to be tested, such as 0.3048 for a DEM in feet.

    Returns
    -------
    bool
        Whether the factor explains the elevations or, if the datums differ, the relief.

    Examples
    --------
    >>> surveyed = np.array([800.0, 812, 831, 845])
    >>> fits_better_scaled(surveyed / 0.3048, surveyed, 0.3048)
    True
    >>> fits_better_scaled(surveyed + 1875, surveyed, 0.3048)
    False
    """
    known = np.isfinite(mapped) & np.isfinite(surveyed)
    if not known.any():
        return False
    mapped, surveyed = mapped[known], surveyed[known]
    unscaled, scaled = _robust_std(surveyed - mapped), _robust_std(surveyed - factor * mapped)
    level = np.median(np.abs(surveyed))
    if np.median(np.abs(surveyed - factor * mapped)) < _LEVEL_TOLERANCE * level:
        # A local datum can give the same ratio by chance, but then the relief fits unscaled.
        return bool(level > DEEPEST_DITCH and scaled <= 1.5 * unscaled + 1e-3)
    return (
        len(mapped) >= 5
        and unscaled > DEEPEST_DITCH
        and scaled < 0.1 * min(unscaled, _robust_std(surveyed))
    )


def relief_misfit(mapped: Array, surveyed: Array) -> float:
    """Measure by how much the relief of a DEM contradicts the stations' elevations.

    Parameters
    ----------
    mapped, surveyed
        The DEM's elevation and the measured elevation at each station, with NaN where unknown.

    Returns
    -------
    float
        The scatter of their difference in metres, or 0 if ordinary errors explain it.

    Examples
    --------
    >>> surveyed = np.array([800.0, 850, 900, 950])
    >>> relief_misfit(surveyed + 40, surveyed), relief_misfit(surveyed[::-1], surveyed)
    (0.0, 150.0)
    """
    known = np.isfinite(mapped) & np.isfinite(surveyed)
    if known.sum() < 4 or not np.ptp(surveyed[known]):
        return 0.0
    misfit = _robust_std((surveyed - mapped)[known])
    return misfit if misfit > max(_RELIEF_TOLERANCE, 0.4 * np.std(mapped[known])) else 0.0


def _robust_std(values: Array) -> float:
    """Estimate a standard deviation as the 68th percentile of the deviations from the median."""
    return float(np.percentile(np.abs(values - np.median(values)), 68))


def _wall_heights(grid: Array) -> Array:
    """The height of the wall wherever a row passes from zero to ground; 0 where it is a slope."""
    row, column = np.nonzero((grid[:, :-1] == 0) & (np.abs(grid[:, 1:]) > 0))
    # The first cell of ground may be blended with the zeros, so the second gives the height.
    second, fourth = (grid[row, np.minimum(column + n, grid.shape[1] - 1)] for n in (2, 4))
    is_wall = np.abs(second) > _USUAL_STEPS * np.abs(fourth - second)
    return np.where(is_wall, np.abs(second), 0.0)[np.isfinite(second + fourth)]


def _neighbours(points: Array) -> tuple[Array, Array]:
    """The distances to each point's nearest others, and their numbers."""
    count = min(_NEIGHBOURS + 1, len(points))
    distance, near = cKDTree(points, balanced_tree=False).query(points, count)
    # Among points that coincide, a point itself need not come first.
    order = np.argsort(near == np.arange(len(points))[:, None], axis=1, kind="stable")[:, :-1]
    return np.take_along_axis(distance, order, 1), np.take_along_axis(near, order, 1)


def _usual_step(height: Array, near: Array) -> float:
    """The median difference in elevation between a station and its two nearest neighbours."""
    return float(np.median(np.abs(height[near[:, :2]] - height[:, None])))


def _are_opposed(offsets: Array) -> bool:
    """Whether any two of some vectors are more than 120° apart."""
    offsets = offsets[:: 1 + len(offsets) // 200]
    lengths = np.linalg.norm(offsets, axis=1)
    return bool((offsets @ offsets.T < -0.5 * np.outer(lengths, lengths)).any())


def _false_zeros(points: Array, height: Array) -> Array:
    """Judge each group of neighbouring zeros by the least drop from the ground around it."""
    bad = np.zeros(len(height), bool)
    zeros, ground = np.flatnonzero(height == 0), np.flatnonzero(height != 0)
    if not len(zeros) or len(ground) < 2:
        return bad
    step = _usual_step(height[ground], _neighbours(points[ground])[1])
    tree = cKDTree(points[ground], balanced_tree=False)
    distance, nearest = tree.query(points[zeros], min(_NEIGHBOURS, len(ground)))
    near = _neighbours(points)[1][zeros]
    linked = height[near] == 0
    label = components(len(height), np.repeat(zeros, linked.sum(axis=1)), near[linked])
    for members in group_rows(label[zeros]):
        around = ground[np.unique(nearest[members])]
        drop, gap = np.abs(height[around]).min(), distance[members, 0].min()
        is_crossing = height[around].min() < 0 < height[around].max()
        if is_crossing or drop <= _USUAL_STEPS * step:
            continue
        if len(members) == 1:
            is_between = _are_opposed(points[around] - points[zeros[members]])
            least = DEEPEST_DITCH if is_between else _HIGHEST_BANK
        else:
            is_between = _are_opposed(points[ground[nearest[members, 0]]] - points[zeros[members]])
            least = _HIGHEST_BANK if is_between else _HIGHEST_SEA_CLIFF
        is_steep = drop > _HILLSIDE * gap or (is_between and drop > _HIGHEST_BANK)
        bad[zeros[members]] = drop > least and is_steep
    return bad


def _outliers(points: Array, height: Array) -> Array:
    """Find the stations that lie, alone or in pairs, far above or below all their neighbours."""
    if len(height) < 5:
        return np.zeros(len(height), bool)
    distance, near = _neighbours(points)
    # The second smallest difference ignores one neighbour that shares the error. Beside a cliff,
    # at least two neighbours are on the station's own level.
    difference = np.sort(np.abs(height[near] - height[:, None]), axis=1)[:, 1]
    least = max(LEAST_OUTLIER, 2 * _USUAL_STEPS * _usual_step(height, near))
    bad = difference > np.maximum(least, _STEEPEST * distance[:, 1])
    for row in np.flatnonzero(bad & (difference <= _HIGHEST_SEA_CLIFF)):
        # The last station of a line may well stand at the foot of a cliff.
        others = near[row][np.abs(height[near[row]] - height[row]) >= difference[row]]
        bad[row] = _are_opposed(points[others] - points[row])
    return bad
