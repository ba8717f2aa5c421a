"""A vector input, read once, with its fields as arrays."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.fieldbook.numbers import no_value, parse_numbers, placeholders
from ...algorithms.fieldbook.times import DateOrder, parse_times
from ...algorithms.language import listing, tr
from ..compat import is_null
from . import geometry as shapes
from .ground import Ground, reproject

if TYPE_CHECKING:
    from ..job import Job

_KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: "point",
    QgsWkbTypes.GeometryType.LineGeometry: "line",
    QgsWkbTypes.GeometryType.PolygonGeometry: "polygon",
}


class Table:
    def __init__(
        self, job: Job, parameter: str, geometry: str | None = None, or_table: bool = False
    ) -> None:
        source = job.source(parameter)
        self.job, self.name = job, source.sourceName()
        self.crs, self.fields, self.wkb_type = source.sourceCrs(), source.fields(), source.wkbType()
        #: "point", "line", "polygon" or None.
        self.kind = _KINDS.get(QgsWkbTypes.geometryType(self.wkb_type))
        self.features: list[Any] = []
        # QGIS would call a reading of no length invalid, and stop.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
            self.features.append(feature)
            if not len(self.features) % 20000:
                job.check_cancelled()
        if getattr(job.parameters.get(parameter), "selectedFeaturesOnly", False):
            # A selection comes in an order that changes from run to run.
            self.features.sort(key=lambda feature: feature.id())
        if not self.features:
            raise InputError(
                tr(
                    "The layer for {parameter} is empty. Choose one with features, or, if only "
                    "selected features are used, select some.",
                    parameter=job.label(parameter),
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
                    parameter=job.label(parameter),
                    kind=wanted[geometry],
                    layer=self.name,
                )
            )

    def __len__(self) -> int:
        return len(self.features)

    def find(self, standard: str, parameter: str | None = None) -> str | None:
        """The field that `parameter` names, or else the one with the standard name, if any."""
        chosen = self.job.text(parameter) if parameter else ""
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
        return [feature.attribute(index) for feature in self.features]

    def texts(self, field: str | None) -> list[str]:
        """A field as text, "" where NULL or where there is no field. 7.0 reads as 7."""
        if field is None:
            return [""] * len(self)
        return [v.strip() if type(v) is str else _text(v) for v in self.values(field)]

    def numbers(self, field: str | None) -> Array:
        """A field as numbers, NaN where NULL or where there is no field."""
        if field is None:
            return np.full(len(self), np.nan)
        values = self._numbers(field)
        coded = np.flatnonzero(placeholders(values))
        if len(coded):
            self.job.warn(no_value(values[coded[0]], field, self.describe(coded)))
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
            self.job.warn(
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
        return shapes.ends(feature.geometry() for feature in self.features)

    @cached_property
    def ground(self) -> Ground:
        return Ground(self.crs, self.ends[:, 0], self.job.context)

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
        points = reproject(points, crs, self.crs, self.job.context)
        return [shapes.covered(feature.geometry(), points) for feature in self.features]

    def _metres(self, points: Array, ground: Ground) -> Array:
        return ground.to_metres(reproject(points, self.crs, ground.crs, self.job.context))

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
        cure = tr("Choose one in {parameter}.", parameter=self.job.label(parameter))
        return InputError(f"{problem} {cure}")


def _text(value: Any) -> str:
    if is_null(value):
        return ""
    if isinstance(value, (QDateTime, QDate, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    if isinstance(value, float):
        return "" if value != value else str(int(value)) if value.is_integer() else repr(value)
    return str(value)
