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
from .metric_frame import MetricFrame, full_turn, reproject, wrong_crs_error
from .vertical_units import is_feet, layer_vertical_unit

_KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: "point",
    QgsWkbTypes.GeometryType.LineGeometry: "line",
    QgsWkbTypes.GeometryType.PolygonGeometry: "polygon",
}
#: Features are read in batches of this size, between which the run can be cancelled.
_BATCH_SIZE = 20_000
#: Coordinates in a geographic CRS are really metres if both the station spacing and the extent of
#: the survey exceed these numbers of degrees (about 22 km and 550 km). Both are empirical.
_MAX_SPACING_DEGREES = 0.2
_MAX_EXTENT_DEGREES = 5
#: Coordinates with no CRS look like degrees if the station spacing is below the first number, and
#: the survey lies further from the origin than the second number times its extent. Both are
#: empirical.
_MIN_SPACING_METRES = 0.01
_MIN_ORIGIN_DISTANCE_RATIO = 10


class Table(Fields):
    """The features of the vector input `parameter`.

    If `geometry` is "point", "line" or "polygon", a layer of another kind is refused. With
    `or_table`, a layer that has no geometry is accepted too.
    """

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
        self.crs = stated(source.crs)
        self.wkb_type = source.wkb_type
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
            self._check_polygons(parameter)

    def some(self, rows: Sequence[int] | None = None) -> Features:
        """Return some rows, by default all, as features that can be written to an output."""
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
        """The conversion between the layer's CRS and metres on the ground."""
        ground = MetricFrame(self.crs, self.ends[:, 0], self.args.context)
        if units_of(self.crs).angular or not self.crs.isValid():
            self._check_units(ground.unwrapped(self.ends.reshape(-1, 2)))
        return ground

    def points(self, ground: MetricFrame | None = None) -> Array:
        """Return each feature's first vertex in metres, in the frame `ground` if given."""
        return self._metres(self.ends[:, 0], ground or self.ground)

    def paths(self) -> list[tuple[int, Array]]:
        """Return the row and the vertices, in ground metres, of each unbroken part of each line."""
        parts = [
            (row, part)
            for row, feature in enumerate(self.features)
            for part in shapes.parts(feature.geometry())
        ]
        metres = self._metres(np.concatenate([part for _, part in parts]), self.ground)
        cuts = np.cumsum([len(part) for _, part in parts])[:-1]
        return [(row, part) for (row, _), part in zip(parts, np.split(metres, cuts))]

    def heights(self, parameter: str | None = None) -> Array:
        """Return elevations in metres, from a field or else from Z, with NaN where unknown."""
        field = self.find("elev_m", parameter) or self.find("ele") or self.find("elevation")
        if field or not QgsWkbTypes.hasZ(self.wkb_type):
            unit = unit_factor(field or "", METRES)
            if field and unit is None and is_feet(self._vertical_unit):
                self.log.warn(
                    tr(
                        "The CRS of “{layer}” has elevations in feet, but the column “{field}” "
                        "was taken as metres. If it is in feet, rename it elev_ft and choose it as "
                        "the elevation column, or convert it.",
                        layer=self.name,
                        field=field,
                    )
                )
            return self.numbers(field) * (unit or 1.0)
        heights = np.array([feature.geometry().vertexAt(0).z() for feature in self.features])
        if not np.nan_to_num(heights).any():
            # A Z of zero throughout means that no elevations were recorded.
            return np.full(len(heights), np.nan)
        return self.z_in_metres(heights)

    def z_in_metres(self, z: Array) -> Array:
        """Convert Z from the unit of the CRS's vertical part. No-data codes stay as they are."""
        if self._vertical_unit is None and is_feet(units_of(self.crs).metres):
            self.log.warn(
                tr(
                    "The CRS of “{layer}” is in feet and has no vertical part, so Z was taken as "
                    "metres. If Z is in feet, put Z × 0.3048 into a column named elev_m.",
                    layer=self.name,
                )
            )
        return np.where(no_data_codes(z), z, z * (self._vertical_unit or 1.0))

    def name_stations(self, rows: Array) -> str:
        """List bare station names, for a sentence that already calls them stations.

        The layer is not named. If a station has no name, the result is that of `describe`.
        """
        names = [self._station_names[row] for row in rows.tolist()]
        if not all(names):
            return self.describe(rows.tolist())
        return format_list(dict.fromkeys(names))

    def covering(self, points: Array, crs: Any) -> list[Array]:
        """Return, for each polygon, the indices of the `points` (given in `crs`) that it covers."""
        points = reproject(points, crs, self.crs, self.args.context)
        turn = full_turn(self.crs, self.args.context)
        return [shapes.covered(feature.geometry(), points, turn) for feature in self.features]

    def without_strays(self, rows: Array, stray: Array) -> Array:
        """Drop the position outliers, marked in `stray`, from `rows`. A warning names them."""
        if stray.any():
            outliers = rows[stray].tolist()
            names = (self._station_names[row] or self.describe([row]) for row in outliers)
            advice = tr("The layer to edit is “{layer}”.", layer=self.name)
            self.log.warn(f"{far_points_warning(format_list(names))} {advice}")
        return rows[~stray]

    @cached_property
    def _vertical_unit(self) -> float | None:
        return layer_vertical_unit(self.crs, self._place)

    @cached_property
    def _shapes(self) -> list[bytes]:
        return [feature.geometry().asWkb().data() for feature in self.features]

    def _check_polygons(self, parameter: str) -> None:
        """Refuse, skip or accept invalid polygons, according to the setting in Processing."""
        checks = QgsFeatureRequest.InvalidGeometryCheck
        check = self.args.context.invalidGeometryCheck()
        given = self.args.parameters.get(parameter)
        override = QgsProcessingFeatureSourceDefinition.Flag.FlagOverrideDefaultGeometryCheck
        if isinstance(given, QgsProcessingFeatureSourceDefinition) and given.flags & override:
            check = given.geometryCheck
        if check == checks.GeometryNoCheck:
            return
        valid = [not f.hasGeometry() or f.geometry().isGeosValid() for f in self.features]
        if all(valid):
            return
        problem = tr(
            "“{layer}” has invalid geometry in {features}. Repair it with “Fix geometries”, or "
            "change the Processing setting for invalid features.",
            layer=self.name,
            features=self.describe(row for row, is_valid in enumerate(valid) if not is_valid),
        )
        if check == checks.GeometryAbortOnInvalid or not any(valid):
            raise InputError(problem)
        self.log.warn(problem + " " + tr("The invalid features were skipped."))
        self._keep_features(list(compress(self.features, valid)))

    def _check_units(self, points: Array) -> None:
        """Refuse metres that are labelled as degrees, and warn of degrees that have no CRS.

        GeoJSON files are a usual cause of the first, since they are taken to be in WGS 84.
        """
        points = points[np.isfinite(points).all(axis=1)]
        spacing = typical_spacing(points)
        if not spacing:
            return
        extent = np.ptp(np.percentile(points, [10, 90], axis=0), axis=0).max()
        if self.crs.isValid():
            if spacing > _MAX_SPACING_DEGREES and extent > _MAX_EXTENT_DEGREES:
                largest_first = np.argsort(-np.abs(points).sum(axis=1))
                raise wrong_crs_error(self.crs, points[largest_first])
            return
        largest = np.abs(points).max()
        if spacing < _MIN_SPACING_METRES and _MIN_ORIGIN_DISTANCE_RATIO * extent < largest <= 360:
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
    iterator = source.features()
    features = []
    try:
        while batch := list(islice(iterator, _BATCH_SIZE)):
            features += batch
            log.check_cancelled()
    finally:
        iterator.close()
    return features
