"""The profiles in a layer, and the way from distances along one back to the map."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, TypeVar

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.errors import InputError
from ....algorithms.i18n import format_list, tr
from ....algorithms.numerics import (
    Array,
    Polyline,
    along_axis,
    bad_station_elevations,
    factorize,
    far_points,
    gps_jumps,
    group_rows,
)
from ....algorithms.profiles import Profile, distances_between, make_profile
from ....algorithms.progress import Progress
from ..arguments import Arguments
from ..crs import crs_code
from ..log import RunLog
from . import ranges
from .elevations import false_elevations
from .metric_frame import MetricFrame
from .repeats import RepeatSurveys
from .table import Table

Result = TypeVar("Result")

#: The share of the progress bar that the profiles take. The rest is for writing the outputs.
_PROGRESS_SHARE = 0.9
#: If every profile fails, the error gives the reasons for at most this many.
_MAX_LISTED_FAILURES = 10


@dataclass(frozen=True)
class ProfilePath:
    """The path of a profile: a `line` in the metres of `ground`, or None if it is not mapped."""

    line: Polyline | None = None
    ground: MetricFrame | None = None

    @property
    def crs(self) -> Any:
        return self.ground.crs if self.ground else QgsCoordinateReferenceSystem()

    def place(self, distance: Array, elevation: Array) -> Array:
        """Return map positions, or the distances and elevations if the profile is not mapped."""
        if self.line is None or self.ground is None:
            return np.c_[distance, elevation]
        return self.ground.to_map(self.line.at(distance))

    def route(self, distance: Array) -> str:
        """Return a note for a figure, with the coordinates of the first and the last distance."""
        if self.line is None or self.ground is None:
            return ""
        ends = self.place(distance[[0, -1]], np.zeros(2))
        # The coordinates are rounded to about 1/300 of the profile's length, and at most to 3 m.
        precision = min(np.ptp(distance) / 300, 3.0) / self.ground.scale.max()
        decimals = max(int(np.ceil(np.log10(3 / precision) - 1)), 0)
        start, end = (f"({x:.{decimals}f}, {y:.{decimals}f})" for x, y in ends)
        return tr(
            "From {start} to {end}. CRS: {crs}.", start=start, end=end, crs=crs_code(self.crs)
        )


@dataclass(frozen=True)
class Traverse:
    """One named profile, with its rows in the layer and its path on the map."""

    name: str
    profile: Profile
    #: The layer's row for each station of the profile.
    rows: Array
    course: ProfilePath

    def route(self) -> str:
        return self.course.route(self.profile.distance)


class Traverses:
    """The profiles in the input that `parameters.profile` declares.

    If `with_values` is false, the stations need no SP. Irregularities such as gaps are warnings if
    the run `interprets` the profiles, and plain lines of the log otherwise.
    """

    def __init__(
        self, args: Arguments, log: RunLog, with_values: bool = True, interprets: bool = True
    ) -> None:
        self._remark = log.warn if interprets else log.info
        self._with_values = with_values
        self.log = log
        self.table = table = Table(args, log, "INPUT")
        if table.kind not in (None, "point"):
            raise InputError(
                tr(
                    "{parameter} needs points or a table. To make them from a line, use "
                    "“Extract profiles”.",
                    parameter=args.label("INPUT"),
                )
            )
        self._value = np.zeros(len(table))
        self._sigma = np.full(len(table), np.nan)
        if with_values:
            potential = table.require("sp_mv", "VALUE_FIELD")
            self._value = ranges.field_within(table, potential, ranges.POTENTIAL)
            self._sigma = table.numbers(table.find("sigma_mv"))
        if table.kind:
            field = table.find("dist_m", "DISTANCE_FIELD")
        else:
            field = table.require("dist_m", "DISTANCE_FIELD")
        self._distance = table.numbers(field) if field else None
        self._elevation = table.heights("ELEVATION_FIELD")
        self.mapped = bool(table.kind) and not self._x_is_distance()
        self._points = table.points() if self.mapped else np.zeros((len(table), 2))
        names = table.texts(table.find("profile", "PROFILE_FIELD") or table.find("line"))
        self._rows = group_rows(factorize(name.casefold() for name in names)[0])
        self.names = [names[rows[0]] for rows in self._rows]
        if not table.find("profile", "PROFILE_FIELD") and field and self._lines_form_one_profile():
            self.names = [""]
            self._rows = [np.arange(len(table))]
        # “Extract profiles” has told its surveys apart, and may have put parallel lines together.
        if with_values and not table.find("offset_m"):
            self._split_repeats()
        # A whole line at elevation 0 is seen to be false only beside the other lines.
        self._false_zeros = self._elevation == 0
        if self.mapped and len(self.names) > 1 and self._false_zeros.any():
            self._false_zeros &= bad_station_elevations(self._points, self._elevation)
        else:
            self._false_zeros[:] = False
        self.crs = table.crs if self.mapped else QgsCoordinateReferenceSystem()

    def each(self, method: Callable[[Profile, Progress], Result]) -> list[tuple[Traverse, Result]]:
        """Apply a method to every profile. One that fails is named and does not stop the rest."""
        done, failures = [], []
        count = len(self.names)
        for number, name in enumerate(self.names):
            progress = self.log.stage(
                _PROGRESS_SHARE * number / count, _PROGRESS_SHARE * (number + 1) / count
            )
            progress(0)
            try:
                traverse = self._read(number)
                result = method(traverse.profile, progress)
            except InputError as error:
                failures.append(about(name, str(error)))
                continue
            self.log.warn(*(about(name, text) for text in getattr(result, "warnings", ())))
            done.append((traverse, result))
        if not done:
            raise InputError("\n".join(failures[:_MAX_LISTED_FAILURES]))
        self.log.warn(*(tr("No result. {why}", why=text) for text in failures))
        return done

    def single(self) -> Traverse:
        """Return the layer's only profile, and raise `InputError` if it has several."""
        if len(self.names) > 1:
            raise InputError(
                tr(
                    "The layer holds several profiles ({names}), but a section needs exactly one. "
                    "Select the stations of one profile, and tick “Selected features only”.",
                    names=format_list(self.names),
                )
            )
        return self._read(0)

    def _x_is_distance(self) -> bool:
        """Return whether x is the distance along the profile, and so not a map coordinate.

        A geographic CRS does not rule that out, since some formats assign one by default.
        """
        crs = self.table.crs
        if self._distance is None or (crs.isValid() and crs.authid() and not crs.isGeographic()):
            return False
        return bool(np.allclose(self.table.ends[:, 0, 0], self._distance, equal_nan=True))

    def _lines_form_one_profile(self) -> bool:
        """Return whether the lines are parts of one profile: their distances do not overlap."""
        distance = np.nan_to_num(self._distance)
        spans = sorted((distance[rows].min(), distance[rows].max()) for rows in self._rows)
        return all(a[1] <= b[0] for a, b in zip(spans, spans[1:]))

    def _split_repeats(self) -> None:
        """Make a profile of each survey of a line that was surveyed more than once."""
        value = np.where(self.table.excluded, np.nan, self._value)
        repeats = RepeatSurveys(self.table, value)
        lines = list(zip(self.names, self._rows))
        self.names, self._rows = [], []
        for name, rows in lines:
            if self._distance is None:
                places = self._points[rows]
                along = np.full(len(rows), np.nan)
                placed = np.isfinite(places).all(axis=1)
                if placed.sum() > 1:
                    along[placed] = along_axis(places[placed])
            else:
                along = self._distance[rows]
                places = np.c_[along, np.zeros(len(rows))]
            surveys, warnings = repeats.split(name, rows, places, along)
            self.log.warn(*(about(name, text) for text in warnings))
            self.names += surveys
            self._rows += [rows[some] for some in surveys.values()]

    def _read(self, number: int) -> Traverse:
        """Build one profile, without rejected stations, position outliers or false elevations."""
        name = self.names[number]
        rows = self._rows[number]
        rows = rows[~self.table.excluded[rows]]
        along = np.zeros(len(self._points)) if self._distance is None else self._distance
        if self._with_values:
            rows = self.table.without_strays(rows, far_points(along[rows, None]))
        # A forward model may have a remote station, if its distance says so too.
        is_gps_jump = gps_jumps(self._points[rows]) & ~far_points(along[rows, None])
        rows = self.table.without_strays(rows, is_gps_jump)

        points = self._points[rows]
        distance = distances_between(points) if self._distance is None else self._distance[rows]
        elevation = self._elevation[rows]
        is_false = bad_station_elevations(distance, elevation) | self._false_zeros[rows]
        if is_false.any():
            self.log.warn(about(name, false_elevations(self.table, rows[is_false])))
        profile = make_profile(
            distance,
            self._value[rows],
            np.where(is_false, np.nan, elevation),
            self._sigma[rows],
            lambda indices: self.table.in_layer(self.table.name_stations(rows[list(indices)])),
        )
        self._remark(*(about(name, text) for text in profile.warnings))
        return Traverse(name, profile, rows[profile.index], self._path(points, distance))

    def _path(self, points: Array, distance: Array) -> ProfilePath:
        """Join the stations that have both a position and a distance, in order of distance."""
        if not self.mapped:
            return ProfilePath()
        known = np.isfinite(np.c_[points, distance]).all(axis=1)
        order = np.flatnonzero(known)[np.argsort(distance[known], kind="stable")]
        if len(np.unique(distance[order])) < 2:
            raise InputError(tr("There are too few points with a position: two are needed."))
        return ProfilePath(Polyline(points[order], distance[order]), self.table.ground)


def about(name: str, text: str) -> str:
    """Put the name of a profile, if it has one, before a message."""
    return tr("Profile “{name}”: {text}", name=name, text=text) if name else text
