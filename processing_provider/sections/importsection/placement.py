"""The place of an imported section on the map, from its own coordinates or from LINE."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.formats.resistivity import ImportedSection
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, Polyline, typical_spacing
from ....algorithms.tables import Coordinates, Sheet, is_degrees
from ...toolkit.inputs.lines import named_lines
from ...toolkit.inputs.metric_frame import MetricFrame, reproject
from ...toolkit.inputs.positions import in_crs
from ...toolkit.inputs.table import Table
from ...toolkit.inputs.traverses import ProfilePath
from ...toolkit.job import Job

#: A route that is drawn by hand may miss the soundings by this share of its length. Empirical.
_DRAWING_ERROR = 0.005
#: Cells are projected onto LINE if their median offset is under this share of its length.
#: Empirical.
_MAX_OFFSET = 0.2


class SectionPlacement:
    """Converts the coordinates of one file, and finds the path of its section on the map."""

    def __init__(self, job: Job) -> None:
        self._job = job
        #: The CRS of the coordinates. It becomes WGS 84 if none is given and they are degrees.
        self.crs = job.args.value("Crs", "CRS")

    def to_crs(self, sheet: Sheet, coordinates: Coordinates) -> Coordinates:
        """Put a table's coordinates into the CRS, by the same rule as those of stations."""
        may_be_degrees = coordinates.degrees or all(
            is_degrees(sheet, sheet.taken[axis]) for axis in "xy"
        )
        if not (self.crs.isValid() or may_be_degrees):
            return coordinates
        job = self._job
        place, self.crs = in_crs(
            sheet, coordinates.place, coordinates, self.crs, job.context, job.log
        )
        return replace(coordinates, place=place, degrees=self.crs.isGeographic())

    def to_metres(self, places: Array) -> Array:
        """Convert coordinates in the CRS to ground metres."""
        return MetricFrame(self.crs, places, self._job.context).to_metres(places)

    def along_drawn_line(self, places: Array) -> Array | None:
        """Return the distances of soundings along LINE, if it is given and passes through them."""
        drawn = self._drawn_line()
        known = np.isfinite(places).all(axis=1)
        if not drawn or not known.any():
            return None
        table, line = drawn
        metres = self._in_frame_of(table, places[known])
        distance = np.full(len(places), np.nan)
        distance[known], offset = line.extended().project(metres)
        # The soundings of a parallel line lie at least one spacing away, and must not be mixed in.
        tolerance = max(typical_spacing(metres) / 2, _DRAWING_ERROR * line.length)
        return distance if np.percentile(offset, 90) < tolerance else None

    def path(self, model: ImportedSection) -> tuple[ProfilePath, Array]:
        """Return the section's path on the map, and each cell's distance along that path."""
        if drawn := self._drawn_line():
            table, line = drawn
            return ProfilePath(line, table.ground), self._distances_on(table, line, model)
        if model.place is None:
            return ProfilePath(), model.distance
        if not self.crs.isValid():
            self._job.log.warn(
                tr("The file has map coordinates. Give their CRS to put it on the map.")
            )
            return ProfilePath(), model.distance
        frame = MetricFrame(self.crs, model.place, self._job.context)
        order = np.argsort(model.distance)
        order = order[np.isfinite(model.place[order]).all(axis=1)]
        line = Polyline(frame.to_metres(model.place[order]), model.distance[order])
        return ProfilePath(line, frame), model.distance

    def _distances_on(self, table: Table, line: Polyline, model: ImportedSection) -> Array:
        """Project the cells onto LINE if they lie near it. Otherwise keep the file's distances."""
        if model.place is not None and np.isfinite(model.place).all():
            distance, offset = line.extended().project(self._in_frame_of(table, model.place))
            if np.median(offset) < _MAX_OFFSET * line.length:
                return distance
            self._job.log.warn(
                tr("The file's own coordinates lie far from the line, and were not used.")
            )
        if not ((model.distance >= 0) & (model.distance <= line.length)).any():
            raise InputError(
                tr(
                    "The section starts at {start:g} m and misses the line, which is {length:.5g} "
                    "m long. Draw the line from the section's distance 0.",
                    start=model.distance.min(),
                    length=line.length,
                )
            )
        return model.distance

    def _in_frame_of(self, table: Table, places: Array) -> Array:
        """Convert the file's coordinates to the ground metres of a layer."""
        return table.ground.to_metres(reproject(places, self.crs, table.crs, self._job.context))

    def _drawn_line(self) -> tuple[Table, Polyline] | None:
        """Read the layer LINE and its one line, if it is given."""
        table = self._job.optional_table("LINE", "line")
        if table is None:
            return None
        lines = list(named_lines(table, None, join=True).values())
        if len(lines) > 1:
            raise InputError(
                tr(
                    "{parameter} holds {count} lines. Select one, and use selected features only.",
                    parameter=self._job.args.label("LINE"),
                    count=len(lines),
                )
            )
        return table, lines[0]
