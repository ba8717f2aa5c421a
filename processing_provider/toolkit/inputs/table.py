"""A vector input, read once, with its geometries as coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import compress, islice
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsWkbTypes,
)

from ....algorithms.errors import InputError
from ....algorithms.i18n import format_list, tr
from ....algorithms.numerics import Array, far_points_warning, no_data_codes, typical_spacing
from ....algorithms.tables import METRES, unit_factor
from ..arguments import Arguments
from ..crs import stated, units_of
from ..features import Features
from ..log import RunLog
from . import geometry as shapes
from .fields import Fields
from .metric_frame import MetricFrame, full_turn, outside, reproject
from .vertical_units import is_feet, layer_vertical_unit

_KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: "point",
    QgsWkbTypes.GeometryType.LineGeometry: "line",
    QgsWkbTypes.GeometryType.PolygonGeometry: "polygon",
}


class Table(Fields):
    def __init__(
        self,
        args: Arguments,
        log: RunLog,
        parameter: str,
        geometry: str | None = None,
        or_table: bool = False,
    ) -> None:
        source = args.source(parameter)
        super().__init__(args, log, source.name, source.fields, _read(source, log))
        self.crs, self.wkb_type = stated(source.crs), source.wkb_type
        self._own_ids = source.own_ids
        self._place = source.place
        #: "point", "line", "polygon" or None.
        self.kind = _KINDS.get(QgsWkbTypes.geometryType(self.wkb_type))
        if not self.features:
            raise InputError(
                tr(
                    "The layer for {parameter} is empty. Choose one with features, or, if only "
                    "selected features are used, select some.",
                    parameter=args.label(parameter),
                )
            )
        if self.kind is None:
            first = next((f.geometry() for f in self.features if f.hasGeometry()), None)
            self.kind = None if first is None else _KINDS.get(first.type())
        if geometry and self.kind != geometry and (self.kind or not or_table):
            wanted = {"point": tr("points"), "line": tr("lines"), "polygon": tr("polygons")}
            raise InputError(
                tr(
                    "{parameter} needs a layer of {kind}, and “{layer}” is not one. Choose "
                    "another. CSV and XLSX files keep no geometry: save layers as GeoPackage.",
                    parameter=args.label(parameter),
                    kind=wanted[geometry],
                    layer=self.name,
                )
            )

        if self.kind == "polygon":
            self._check_outlines(parameter)

    def some(self, rows: Sequence[int] | None = None) -> Features:
        """Some of the features, or all, to be written again."""
        rows = range(len(self)) if rows is None else rows
        features = (self.features[row] for row in rows)
        records = ((self._shapes[row], self._records[row]) for row in rows)
        return Features(self.fields, self.wkb_type, self.crs, features, records, self._own_ids)

    @cached_property
    def ends(self) -> Array:
        """Each feature's first and last vertex in the layer's CRS, shape (features, 2, 2)."""
        return shapes.ends(self._shapes)

    @cached_property
    def ground(self) -> MetricFrame:
        ground = MetricFrame(self.crs, self.ends[:, 0], self.args.context)
        if units_of(self.crs).angular or not self.crs.isValid():
            self._check_units(ground.unwrapped(self.ends.reshape(-1, 2)))
        return ground

    def points(self, ground: MetricFrame | None = None) -> Array:
        """Each feature's first vertex, in the metres of `ground` or of this layer."""
        return self._metres(self.ends[:, 0], ground or self.ground)

    def paths(self) -> list[tuple[int, Array]]:
        """The row and the vertices, in ground metres, of each unbroken part of each line."""
        found = [
            (row, part)
            for row, f in enumerate(self.features)
            for part in shapes.parts(f.geometry())
        ]
        metres = self._metres(np.concatenate([part for _, part in found]), self.ground)
        cuts = np.cumsum([len(part) for _, part in found])[:-1]
        return [(row, part) for (row, _), part in zip(found, np.split(metres, cuts))]

    def heights(self, parameter: str | None = None) -> Array:
        """In metres, from a field or else from the first vertex's Z; NaN where unknown."""
        field = self.find("elev_m", parameter) or self.find("ele") or self.find("elevation")
        if field or not QgsWkbTypes.hasZ(self.wkb_type):
            unit = unit_factor(field or "", METRES)
            if field and unit is None and is_feet(self._vertical_unit):
                self.log.warn(
                    tr(
                        "The CRS of “{layer}” has elevations in feet, but the field “{field}” was "
                        "taken as metres. If it is in feet, rename it elev_ft and choose it as the "
                        "elevation field, or convert it.",
                        layer=self.name,
                        field=field,
                    )
                )
            return self.numbers(field) * (unit or 1.0)
        heights = np.array([feature.geometry().vertexAt(0).z() for feature in self.features])
        return self.z_in_metres(heights) if np.nan_to_num(heights).any() else heights * np.nan

    def z_in_metres(self, z: Array) -> Array:
        """Convert Z from the unit of the CRS's vertical part. No-data codes stay as they are."""
        if self._vertical_unit is None and is_feet(units_of(self.crs).metres):
            self.log.warn(
                tr(
                    "The CRS of “{layer}” is in feet and has no vertical part, so Z was taken as "
                    "metres. If Z is in feet, put Z × 0.3048 into a field elev_m.",
                    layer=self.name,
                )
            )
        return np.where(no_data_codes(z), z, z * (self._vertical_unit or 1.0))

    def name_stations(self, rows: Array) -> str:
        """Name some rows by their field `station`, or else by their feature ids."""
        names = self.texts(self.find("station"))
        if not all(names[row] for row in rows.tolist()):
            return self.describe(rows.tolist())
        return format_list(dict.fromkeys(names[row] for row in rows.tolist()))

    def covering(self, points: Array, crs: Any) -> list[Array]:
        """For each polygon, the numbers of the `points`, given in `crs`, that it covers."""
        points = reproject(points, crs, self.crs, self.args.context)
        turn = full_turn(self.crs, self.args.context)
        return [shapes.covered(feature.geometry(), points, turn) for feature in self.features]

    def without_strays(self, rows: Array, stray: Array) -> Array:
        """The `rows` but for those marked as `stray`, which a warning names."""
        if stray.any():
            names = self.texts(self.find("station"))
            each = (names[row] or self.describe([row]) for row in rows[stray].tolist())
            self.log.warn(far_points_warning(format_list(each)))
        return rows[~stray]

    @cached_property
    def _vertical_unit(self) -> float | None:
        return layer_vertical_unit(self.crs, self._place)

    @cached_property
    def _shapes(self) -> list[bytes]:
        return [feature.geometry().asWkb().data() for feature in self.features]

    def _check_outlines(self, parameter: str) -> None:
        """Stop at invalid polygons, skip them or use them, as Processing or this input is set."""
        given, checks = self.args.parameters.get(parameter), QgsFeatureRequest.InvalidGeometryCheck
        check, own = self.args.context.invalidGeometryCheck(), QgsProcessingFeatureSourceDefinition
        if isinstance(given, own) and given.flags & own.Flag.FlagOverrideDefaultGeometryCheck:
            check = given.geometryCheck
        if check == checks.GeometryNoCheck:
            return
        sound = [not f.hasGeometry() or f.geometry().isGeosValid() for f in self.features]
        if all(sound):
            return
        problem = tr(
            "“{layer}” has invalid geometry in {features}. Mend it with “Fix geometries”, or "
            "change the setting for invalid features.",
            layer=self.name,
            features=self.describe(row for row, good in enumerate(sound) if not good),
        )
        if check == checks.GeometryAbortOnInvalid or not any(sound):
            raise InputError(problem)
        self.log.warn(problem + " " + tr("They were skipped."))
        self.features = list(compress(self.features, sound))

    def _check_units(self, points: Array) -> None:
        """Metres that are labelled as degrees, as by a GeoJSON file, and degrees with no label."""
        points = points[np.isfinite(points).all(axis=1)]
        spacing = typical_spacing(points)
        if not spacing:
            return
        size = np.ptp(np.percentile(points, [10, 90], axis=0), axis=0).max()
        if self.crs.isValid() and spacing > 0.2 and size > 5:
            raise outside(self.crs, points[np.argsort(-np.abs(points).sum(axis=1))])
        if not self.crs.isValid() and spacing < 0.01 and 10 * size < np.abs(points).max() <= 360:
            self.log.warn(
                tr(
                    "“{layer}” has no CRS, so it is taken to be in metres, but its coordinates "
                    "look like degrees. If they are, set its CRS.",
                    layer=self.name,
                )
            )

    def _metres(self, points: Array, ground: MetricFrame) -> Array:
        return ground.to_metres(reproject(points, self.crs, ground.crs, self.args.context))


def _read(source: Any, log: RunLog) -> list[Any]:
    rows, features = source.features(), []
    try:
        while batch := list(islice(rows, 20_000)):
            features += batch
            log.check_cancelled()
    finally:
        rows.close()
    return features
