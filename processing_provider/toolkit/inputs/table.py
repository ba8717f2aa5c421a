"""A vector input, read once, with its fields as arrays."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import compress, islice
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ....algorithms.arrays import Array, typical_spacing
from ....algorithms.errors import InputError
from ....algorithms.fieldbook.numbers import no_value, parse_numbers, placeholders
from ....algorithms.fieldbook.times import DateOrder, parse_times
from ....algorithms.formulas import as_typed
from ....algorithms.language import listing, tr
from ....algorithms.strays import left_out
from ..arguments import Arguments
from ..compat import is_null
from ..crs import stated, units_of
from ..features import Features
from ..log import RunLog
from . import geometry as shapes
from .ground import Ground, full_turn, outside, reproject

_KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: "point",
    QgsWkbTypes.GeometryType.LineGeometry: "line",
    QgsWkbTypes.GeometryType.PolygonGeometry: "polygon",
}


class Table:
    def __init__(
        self,
        args: Arguments,
        log: RunLog,
        parameter: str,
        geometry: str | None = None,
        or_table: bool = False,
    ) -> None:
        source = args.source(parameter)
        self.args, self.log, self.name = args, log, source.sourceName()
        self.crs, self.fields, self.wkb_type = (
            stated(source.sourceCrs()),
            source.fields(),
            source.wkbType(),
        )
        #: "point", "line", "polygon" or None.
        self.kind = _KINDS.get(QgsWkbTypes.geometryType(self.wkb_type))
        self.features = _read(source, log)
        if getattr(args.parameters.get(parameter), "selectedFeaturesOnly", False):
            # A selection comes in an order that changes from run to run.
            self.features.sort(key=lambda feature: feature.id())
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

    def __len__(self) -> int:
        return len(self.features)

    def some(self, rows: Sequence[int] | None = None) -> Features:
        """Some of the features, or all, to be written again."""
        rows = range(len(self)) if rows is None else rows
        features = (self.features[row] for row in rows)
        records = ((self._shapes[row], self._records[row]) for row in rows)
        return Features(self.fields, self.wkb_type, self.crs, features, records)

    def find(self, standard: str, parameter: str | None = None) -> str | None:
        """The field that `parameter` names, or else the one with the standard name, if any."""
        chosen = self.args.text(parameter) if parameter else ""
        names = self.fields.names()
        for fold in (str, str.casefold):
            for name in names:
                if fold(name) == fold(chosen or standard):
                    return name
        if chosen and parameter:
            raise self._no_field(chosen, parameter)
        return None

    def require(self, standard: str, parameter: str | None = None) -> str:
        name = self.find(standard, parameter)
        if name is None:
            raise self._no_field(standard, parameter)
        return name

    def values(self, field: str) -> list[Any]:
        index = self.fields.indexOf(field)
        return [record[index] for record in self._records]

    def texts(self, field: str | None) -> list[str]:
        """A field as text, "" where NULL or where there is no field. 7.0 reads as 7."""
        if field is None:
            return [""] * len(self)
        texts = [v.strip() if type(v) is str else _text(v) for v in self.values(field)]
        return as_typed(texts)

    def numbers(self, field: str | None) -> Array:
        """A field as numbers, NaN where NULL or where there is no field."""
        if field is None:
            return np.full(len(self), np.nan)
        values = self._numbers(field)
        coded = np.flatnonzero(placeholders(values))
        if len(coded):
            self.log.warn(no_value(values[coded[0]], field, self.describe(coded)))
            values[coded] = np.nan
        return values

    def _numbers(self, field: str) -> Array:
        if self.fields.field(field).isNumeric():
            plain = [v if type(v) in (float, int) else np.nan for v in self.values(field)]
            values = np.array(plain, float)
            return np.where(np.isfinite(values), values, np.nan)
        texts = self.texts(field)
        values, bad = parse_numbers(texts)
        if bad:
            raise InputError(
                tr(
                    "The field “{field}” holds text that is not a number, such as “{text}”, in "
                    "{features}. Correct or clear those values, or choose another field.",
                    field=field,
                    text=texts[bad[0]],
                    features=self.describe(bad),
                )
            )
        return values

    def times(self, field: str | None, order: DateOrder = DateOrder.DETECT) -> Array:
        """A field as seconds, NaN where NULL or where there is no field."""
        if field is None:
            return np.full(len(self), np.nan)
        texts = self.texts(field)
        seconds, bad = parse_times(texts, order)
        if bad:
            raise InputError(
                tr(
                    "The field “{field}” holds values that are not times, such as “{text}”, in "
                    "{features}. Write them as 2024-02-13 08:05, or as 08:05.",
                    field=field,
                    text=texts[bad[0]],
                    features=self.describe(bad),
                )
            )
        return seconds

    def describe(self, rows: Iterable[int]) -> str:
        """Name features by the ids that the attribute table shows."""
        ids = [self.features[row].id() for row in rows]
        if len(ids) == 1:
            return tr("feature {id}", id=ids[0])
        return tr("features {ids}", ids=listing(ids))

    def usable(self, field: str, *columns: Array) -> Array:
        """The rows in which every column is known. The others are counted in a warning."""
        known = np.isfinite(np.column_stack(columns)).all(axis=1)
        if not known.any():
            raise InputError(
                tr(
                    "No feature of “{layer}” has both a position and a value in “{field}”. "
                    "Choose the field that holds the values, or another layer.",
                    layer=self.name,
                    field=field,
                )
            )
        if not known.all():
            self.log.warn(
                tr(
                    "Skipped {count} of {total} features of “{layer}” that lack a position or a "
                    "value in “{field}”: {features}.",
                    count=int((~known).sum()),
                    total=len(self),
                    layer=self.name,
                    field=field,
                    features=self.describe(np.flatnonzero(~known)),
                )
            )
        return np.flatnonzero(known)

    @cached_property
    def ends(self) -> Array:
        """Each feature's first and last vertex in the layer's CRS, shape (features, 2, 2)."""
        return shapes.ends(self._shapes)

    @cached_property
    def ground(self) -> Ground:
        ground = Ground(self.crs, self.ends[:, 0], self.args.context)
        if units_of(self.crs).angular or not self.crs.isValid():
            self._check_units(ground.unwrapped(self.ends.reshape(-1, 2)))
        return ground

    def points(self, ground: Ground | None = None) -> Array:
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
        """Elevations from a field, or else from the first vertex's Z; NaN where unknown."""
        field = self.find("elev_m", parameter) or self.find("ele") or self.find("elevation")
        if field or not QgsWkbTypes.hasZ(self.wkb_type):
            return self.numbers(field)
        heights = np.array([feature.geometry().vertexAt(0).z() for feature in self.features])
        return heights if np.nan_to_num(heights).any() else heights * np.nan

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
            self.log.warn(left_out(listing(each)))
        return rows[~stray]

    @cached_property
    def _shapes(self) -> list[bytes]:
        return [feature.geometry().asWkb().data() for feature in self.features]

    @cached_property
    def _records(self) -> list[list]:
        """The values of each feature, with None for NULL."""
        plain = {str, float, int}
        return [
            [v if type(v) in plain or not is_null(v) else None for v in feature.attributes()]
            for feature in self.features
        ]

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

    def _metres(self, points: Array, ground: Ground) -> Array:
        return ground.to_metres(reproject(points, self.crs, ground.crs, self.args.context))

    def _no_field(self, name: str, parameter: str | None) -> InputError:
        problem = tr(
            "“{layer}” has no field “{field}”. Its fields are: {fields}.",
            layer=self.name,
            field=name,
            fields=listing(self.fields.names(), 20) or "–",
        )
        if parameter is None:
            return InputError(
                problem + " " + tr("Add that field, or rename the one that holds it.")
            )
        cure = tr("Choose one in {parameter}.", parameter=self.args.label(parameter))
        return InputError(f"{problem} {cure}")


def _read(source: Any, log: RunLog) -> list[Any]:
    """Unchecked: QGIS would call a reading of no length invalid, and its way of stopping, a C++
    exception thrown through the interpreter, leaves Python unsound.
    """
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    rows, features = source.getFeatures(QgsFeatureRequest(), unchecked), []
    try:
        while batch := list(islice(rows, 20_000)):
            features += batch
            log.check_cancelled()
    finally:
        rows.close()
    return features


def _text(value: Any) -> str:
    if is_null(value):
        return ""
    if isinstance(value, (QDateTime, QDate, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    if isinstance(value, float):
        return "" if value != value else str(int(value)) if value.is_integer() else repr(value)
    return str(value)
