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


@dataclass(frozen=True)
class ProfilePath:
    """Where a profile runs: along a `line` in the metres of `ground`, or nowhere on the map."""

    line: Polyline | None = None
    ground: MetricFrame | None = None

    @property
    def crs(self) -> Any:
        return self.ground.crs if self.ground else QgsCoordinateReferenceSystem()

    def place(self, distance: Array, elevation: Array) -> Array:
        """Map positions, or, off the map, the distances and elevations themselves."""
        if self.line is None or self.ground is None:
            return np.c_[distance, elevation]
        return self.ground.to_map(self.line.at(distance))

    def route(self, distance: Array) -> str:
        """In words, for a figure: where the first and the last of some distances lie."""
        if self.line is None or self.ground is None:
            return ""
        ends = self.place(distance[[0, -1]], np.zeros(2))
        step = min(np.ptp(distance) / 300, 3.0) / self.ground.scale.max()
        places = max(int(np.ceil(np.log10(3 / step) - 1)), 0)
        start, end = (f"({x:.{places}f}, {y:.{places}f})" for x, y in ends)
        return tr(
            "From {start} to {end}. CRS: {crs}.", start=start, end=end, crs=crs_code(self.crs)
        )


@dataclass(frozen=True)
class Traverse:
    name: str
    profile: Profile
    #: The layer's row for each station of the profile.
    rows: Array
    course: ProfilePath

    def route(self) -> str:
        return self.course.route(self.profile.distance)


class Traverses:
    """Reads `parameters.profile`. Without `with_values`, the stations need no potentials.

    What is odd about the stations, such as a gap, is a warning only if the run `interprets` them.
    """

    def __init__(
        self, args: Arguments, log: RunLog, with_values: bool = True, interprets: bool = True
    ) -> None:
        self._remark = log.warn if interprets else log.info
        self.log, self.table = log, Table(args, log, "INPUT")
        table, self._with_values = self.table, with_values
        if table.kind not in (None, "point"):
            raise InputError(
                tr(
                    "{parameter} needs points or a table. To make them from a line, use "
                    "“Extract profiles”.",
                    parameter=args.label("INPUT"),
                )
            )
        self._value, self._sigma = np.zeros(len(table)), np.full(len(table), np.nan)
        if with_values:
            potential = table.require("sp_mv", "VALUE_FIELD")
            self._value = ranges.field_within(table, potential, ranges.POTENTIAL)
            self._sigma = table.numbers(table.find("sigma_mv"))
        find = table.find if table.kind else table.require
        field = find("dist_m", "DISTANCE_FIELD")
        self._distance = table.numbers(field) if field else None
        self._elevation = table.heights("ELEVATION_FIELD")
        self.mapped = bool(table.kind) and not self._is_on_axes()
        self._points = table.points() if self.mapped else np.zeros((len(table), 2))
        names = table.texts(table.find("profile", "PROFILE_FIELD") or table.find("line"))
        self._rows = group_rows(factorize(name.casefold() for name in names)[0])
        self.names = [names[rows[0]] for rows in self._rows]
        if not table.find("profile", "PROFILE_FIELD") and field and self._share_one_axis():
            self.names, self._rows = [""], [np.arange(len(table))]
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
        done, failures, count = [], [], len(self.names)
        for number, name in enumerate(self.names):
            progress = self.log.stage(0.9 * number / count, 0.9 * (number + 1) / count)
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
            raise InputError("\n".join(failures[:10]))
        self.log.warn(*(tr("No result. {why}", why=text) for text in failures))
        return done

    def single(self) -> Traverse:
        if len(self.names) > 1:
            raise InputError(
                tr(
                    "The layer holds several profiles ({names}), and a section takes one. Select "
                    "its stations, and use selected features only.",
                    names=format_list(self.names),
                )
            )
        return self._read(0)

    def _is_on_axes(self) -> bool:
        """Whether x is the distance. Some formats give a layer with no CRS a geographic one."""
        crs = self.table.crs
        if self._distance is None or (crs.isValid() and crs.authid() and not crs.isGeographic()):
            return False
        return bool(np.allclose(self.table.ends[:, 0, 0], self._distance, equal_nan=True))

    def _share_one_axis(self) -> bool:
        """Whether the survey lines are just stretches of one profile: their distances interlock."""
        distance = np.nan_to_num(self._distance)
        spans = sorted((distance[rows].min(), distance[rows].max()) for rows in self._rows)
        return all(a[1] <= b[0] for a, b in zip(spans, spans[1:]))

    def _split_repeats(self) -> None:
        """Make a profile of each survey of a line that was surveyed more than once."""
        value = np.where(self.table.excluded, np.nan, self._value)
        repeats, lines = RepeatSurveys(self.table, value), list(zip(self.names, self._rows))
        self.names, self._rows = [], []
        for name, rows in lines:
            if self._distance is None:
                places, along = self._points[rows], np.full(len(rows), np.nan)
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
        name, rows = self.names[number], self._rows[number]
        rows = rows[~self.table.excluded[rows]]
        along = np.zeros(len(self._points)) if self._distance is None else self._distance
        if self._with_values:
            rows = self.table.without_strays(rows, far_points(along[rows, None]))
        # A forward model may have a remote station, if its distance says so too.
        slipped = gps_jumps(self._points[rows]) & ~far_points(along[rows, None])
        rows = self.table.without_strays(rows, slipped)
        points = self._points[rows]
        distance = distances_between(points) if self._distance is None else self._distance[rows]
        false = bad_station_elevations(distance, self._elevation[rows]) | self._false_zeros[rows]
        if false.any():
            self.log.warn(about(name, false_elevations(self.table, rows[false])))
        profile = make_profile(
            distance,
            self._value[rows],
            np.where(false, np.nan, self._elevation[rows]),
            self._sigma[rows],
            lambda some: self.table.describe(rows[list(some)].tolist()),
        )
        self._remark(*(about(name, text) for text in profile.warnings))
        course, placed = ProfilePath(), np.isfinite(np.c_[points, distance]).all(axis=1)
        if self.mapped:
            order = np.flatnonzero(placed)[np.argsort(distance[placed], kind="stable")]
            if len(np.unique(distance[order])) < 2:
                raise InputError(tr("There are too few points with a position: two are needed."))
            course = ProfilePath(Polyline(points[order], distance[order]), self.table.ground)
        return Traverse(name, profile, rows[profile.index], course)


def about(name: str, text: str) -> str:
    """A message that names its profile, if that has a name."""
    return tr("Profile “{name}”: {text}", name=name, text=text) if name else text
