"""The elevations of stations, model cells and DEMs: in metres, and without false values."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import (
    Array,
    bad_model_elevations,
    bad_station_elevations,
    fits_better_scaled,
    no_data_codes,
    relief_misfit,
    screen_grid,
    zeros_are_no_data,
)
from ..arguments import Arguments
from ..crs import units_of
from ..log import RunLog
from .raster import Raster
from .table import Table
from .vertical_units import FOOT, is_feet, unit_in_metres, vertical_unit

#: A cell is judged by the cells up to two away, which may themselves touch a false zero.
_PADDING = 3
#: The zeros of a DEM are examined within this many cells of the survey's centre, which reads at
#: most two million cells.
_MAX_ZERO_RADIUS = 700
#: The surroundings of the survey are examined by themselves too, within at least this many cells.
#: The number is empirical.
_MIN_ZERO_RADIUS = 30
#: Stations on zero cells confirm the zeros if their own elevations are within the first of these
#: numbers of metres from 0, and refute them beyond the second. GPS errors lie between the two.
_AT_SEA_LEVEL = 3.0
_ABOVE_SEA_LEVEL = 30.0
#: The length of a degree of latitude in metres, which is near enough for the size of a cell.
_METRES_PER_DEGREE = 111e3


def station_elevations(
    table: Table, rows: Array, parameter: str | None = None, used: Array | None = None
) -> Array:
    """Read the elevations of a layer of stations, and blank the false ones.

    Parameters
    ----------
    table
        The stations.
    rows
        The rows that are compared with each other.
    parameter
        The parameter that may name the elevation field.
    used
        The rows whose false elevations are named in a warning. By default, all of `rows`.

    Returns
    -------
    ndarray
        Metres for every row of the table, with NaN where unknown or false.
    """
    height = table.heights(parameter)
    bad = rows[bad_station_elevations(table.points()[rows], height[rows])]
    named = bad if used is None else np.intersect1d(bad, used)
    if len(named):
        table.log.warn(false_elevations(table, named))
    height[bad] = np.nan
    return height


def false_elevations(table: Table, rows: Array) -> str:
    """Return the warning for stations whose elevations were not used."""
    return tr(
        "In “{layer}”, the elevations of these stations are no-data codes, or lie far above or "
        "below those of their neighbours, and were not used: {stations}. Correct or clear them.",
        layer=table.name,
        stations=table.name_stations(rows),
    )


def model_elevations(table: Table, height: Array) -> Array:
    """The elevations of a model's cells, with NaN for the false ones, which a warning names."""
    bad = bad_model_elevations(np.where(table.excluded, np.nan, height))
    if bad.any():
        table.log.warn(
            tr(
                "In “{layer}”, these elevations are no-data codes, or lie far above or below the "
                "rest of the model, and were not used: {features}. Correct them.",
                layer=table.name,
                features=table.describe(np.flatnonzero(bad)),
            )
        )
    return np.where(bad, np.nan, height)


class Dem(Raster):
    """The parameter DEM, in metres, with NaN for no-data codes, false zeros, spikes and pits.

    Parameters
    ----------
    args, log
        The run's arguments and its log.
    points, crs
        Where the survey lies: rows of x and y, and their CRS.
    surveyed
        The elevations in metres that were measured at the points, if any, with NaN where unknown.
        They reveal a DEM in feet that does not state its unit.

    Attributes
    ----------
    metres : float
        The metres in one unit of the file's values.
    without_zeros : bool
        Whether the file's zeros stand for no data.
    codes : set of float
        The undeclared no-data codes, such as −9999, in the cells that have been read.
    """

    def __init__(
        self, args: Arguments, log: RunLog, points: Array, crs: Any, surveyed: Array | None = None
    ) -> None:
        super().__init__(args, "DEM")
        self._log = log
        stated = unit_in_metres(self.unit) or vertical_unit(self.wkt)
        self.metres = stated or 1.0
        self.without_zeros = False
        self.codes: set[float] = set()
        self._is_screening = True
        self._has_blanked = False
        units = units_of(self.crs)
        map_unit = _METRES_PER_DEGREE * units.degrees if units.angular else units.metres
        self._cell_size = float(np.linalg.norm(self.steps, axis=1).max()) * map_unit
        #: The columns and rows between which the zeros have been judged.
        self._examined = np.zeros(2), self.size
        surveyed = np.full(len(points), np.nan) if surveyed is None else surveyed
        placed = np.isfinite(points).all(axis=1)
        if placed.any():
            self._examine_zeros(points[placed], crs, surveyed[placed])
            self._check_unit(stated, self.at(points[placed], crs), surveyed[placed])

    def elevations(
        self,
        points: Array,
        crs: Any,
        name: Callable[[Array], str] | None = None,
        reach: float = 1e-6,
    ) -> Array:
        """Interpolate as `at` does, and warn if false cells lie under any of the points.

        Parameters
        ----------
        points, crs
            Rows of x and y, and their CRS.
        name
            Names the points with the given numbers, for the warning.
        reach
            The edge of the DEM is continued outwards for this many cells.

        Returns
        -------
        ndarray
            Metres, with NaN where the DEM has no usable value.
        """
        self._has_blanked = False
        height = self.at(points, crs, reach)
        if not self._has_blanked:
            return height
        raw = self._unscreened(points, crs, reach)
        changed = ~np.isclose(height, raw, equal_nan=True)
        if not changed.any():
            return height
        if self.without_zeros:
            text = tr(
                "The DEM drops abruptly to cells of exactly 0, as a clipped DEM does, so its zeros "
                "were taken as no data. Set its no-data value to 0. If the zeros are the sea, add "
                "0.01 m to the DEM with the raster calculator."
            )
        else:
            text = tr(
                "Some cells of the DEM hold no-data codes, or lie far above or below their "
                "neighbours, and were not used. Set its no-data value, or correct those cells."
            )
        if name:
            text += " " + tr("This affects: {stations}.", stations=name(np.flatnonzero(changed)))
        self._log.warn(text)
        return height

    def at(self, points: Array, crs: Any, reach: float = 1e-6) -> Array:
        """Bilinear elevations in metres, with NaN in no-data and in false cells."""
        before = self.without_zeros
        height = super().at(points, crs, reach)
        if self.without_zeros != before:
            # In a large DEM, the edge of the zeros may be met only after some of them were read.
            height = super().at(points, crs, reach)
        return height

    def window(self, low: Array, high: Array) -> Array:
        """The cells from the column and row `low` up to `high`, in metres; NaN if false."""
        self._log.check_cancelled()
        if not self._is_screening:
            return super().window(low, high) * self.metres
        start = np.maximum(low - _PADDING, 0)
        end = np.minimum(high + _PADDING, self.size)
        raw = super().window(start, end)
        values = self._without_codes(raw)
        if (low < self._examined[0]).any() or (high > self._examined[1]).any():
            self.without_zeros = self.without_zeros or zeros_are_no_data(values)
        values = screen_grid(values, self._cell_size, self.without_zeros)
        self._has_blanked |= bool((np.isnan(values) & ~np.isnan(raw)).any())
        left, top = low - start
        right, bottom = high - start
        return values[top:bottom, left:right]

    def _without_codes(self, raw: Array) -> Array:
        is_code = no_data_codes(raw)
        self.codes.update(np.unique(raw[is_code]).tolist())
        return np.where(is_code, np.nan, raw) * self.metres

    def _unscreened(self, points: Array, crs: Any, reach: float = 1e-6) -> Array:
        """Interpolate the DEM with its false cells left in."""
        self._is_screening = False
        try:
            return super().at(points, crs, reach)
        finally:
            self._is_screening = True

    def _examine_zeros(self, points: Array, crs: Any, surveyed: Array) -> None:
        """Decide whether the DEM's zeros mean no data, and set `without_zeros`.

        The elevations of stations that stand on zeros decide, or else the outline of the zeros.
        """
        if np.nan_to_num(surveyed).any():
            on_zeros = np.abs(
                surveyed[(self._unscreened(points, crs) == 0) & np.isfinite(surveyed)]
            )
            # A station whose own elevation is exactly 0 may have taken it from this DEM.
            on_zeros = on_zeros[on_zeros > 0]
            if len(on_zeros) and np.median(on_zeros) < _AT_SEA_LEVEL:
                return
            if len(on_zeros) and np.median(on_zeros) > _ABOVE_SEA_LEVEL:
                self.without_zeros = True
                return
        cells = np.clip(self._cells(points, crs), 0, self.size - 1)
        centre = np.median(cells, axis=0).astype(np.int64)
        survey_size = np.ptp(cells, axis=0).max()
        near_radius = int(np.clip(1.5 * survey_size, _MIN_ZERO_RADIUS, _MAX_ZERO_RADIUS))
        for radius in (near_radius, _MAX_ZERO_RADIUS):
            self._examined = np.maximum(centre - radius, 0), np.minimum(centre + radius, self.size)
            if zeros_are_no_data(self._without_codes(super().window(*self._examined))):
                self.without_zeros = True
                return

    def _check_unit(self, stated: float | None, mapped: Array, surveyed: Array) -> None:
        """Compare the DEM with the stations, and convert it if it is in feet without saying so."""
        if self.metres != 1:
            self._log.info(
                tr(
                    "The DEM states its elevations in units of {size:.4g} m (a foot is 0.3048 m), "
                    "and they were converted to metres.",
                    size=self.metres,
                )
            )
        is_too_high = fits_better_scaled(mapped, surveyed, FOOT)
        if is_too_high and stated is None:
            self.metres = FOOT
            self._log.warn(
                tr(
                    "The DEM states no unit, and its values are 3.28 times the stations' "
                    "elevations. It was taken to be in feet, and is used in metres."
                )
            )
        elif is_too_high or fits_better_scaled(mapped, surveyed, 1 / FOOT):
            self._log.warn(
                tr(
                    "The DEM and the stations' elevations differ by a factor of 3.28, so one of "
                    "them is in feet where metres are expected, or the reverse. The DEM was used: "
                    "check the units of both."
                )
            )
        elif misfit := relief_misfit(mapped, surveyed):
            self._log.warn(
                tr(
                    "The DEM's relief differs from the stations' elevations by about {misfit:.3g} "
                    "m. The DEM was used: check that it holds ground elevations, in metres.",
                    misfit=misfit,
                )
            )
        elif stated is None and is_feet(units_of(self.crs).metres) and np.isnan(surveyed).all():
            self._log.warn(
                tr(
                    "The DEM's CRS is in feet, and the DEM does not state the unit of its "
                    "elevations, which were taken as metres. If they are feet, multiply the DEM "
                    "by 0.3048 with the raster calculator."
                )
            )
