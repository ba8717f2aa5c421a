"""Features from arrays, and their mapping onto the fields of a layer that they are appended to."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpressionContext,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsRemappingProxyFeatureSink,
    QgsWkbTypes,
)

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ..compat import make_field
from ..crs import is_on_globe, units_of
from ..features import NO_GEOMETRY, Features

#: Values by field name: arrays of numbers, NaN for NULL, or lists of text, "" for NULL.
#: An integer array is NULL where it is masked.
Columns = Mapping[str, Any]


def new_features(wkb_type: Any, crs: Any, shapes: Iterable[bytes], columns: Columns) -> Features:
    """`shapes` are well-known binary, and empty for a feature with no geometry."""
    records = zip(shapes, _values(columns))

    def rows() -> Iterator[QgsFeature]:
        for shape, values in records:
            feature = QgsFeature()
            feature.setGeometry(_geometry(shape))
            feature.setAttributes(list(values))
            yield feature

    return Features(_fields([], columns), wkb_type, crs, rows(), records)


def extended_features(old: Features, shapes: Iterable[bytes] | None, columns: Columns) -> Features:
    """Features with more fields, which replace any of the same name, and maybe new geometries."""
    replaced = {name.casefold() for name in columns}
    dropped = [i for i, field in enumerate(old.fields) if field.name().casefold() in replaced]
    kept = [field for i, field in enumerate(old.fields) if i not in dropped]
    given: Iterable[bytes | None] = repeat(None) if shapes is None else shapes
    added = zip(given, _values(columns))

    def rows() -> Iterator[QgsFeature]:
        # Kept values are never converted to Python, which is faster and cannot change them.
        for source, (shape, values) in zip(old.rows, added):
            feature = QgsFeature(source)
            for index in reversed(dropped):
                feature.deleteAttribute(index)
            feature.resizeAttributes(len(kept) + len(values))
            for index, value in enumerate(values, len(kept)):
                if value is not None:
                    feature.setAttribute(index, value)
            if shape is not None:
                feature.setGeometry(_geometry(shape))
            yield feature

    def records() -> Iterator[tuple[bytes, Sequence]]:
        for (own, before), (shape, values) in zip(old.records or (), added):
            before = [v for i, v in enumerate(before) if i not in dropped] if dropped else before
            yield own if shape is None else shape, (*before, *values)

    plain = None if old.records is None else records()
    return replace(old, fields=_fields(kept, columns), rows=rows(), records=plain)


def mapped_onto(
    features: Features, mapping: Any, target: Any, context: Any, keys: bool = False
) -> Features:
    """In the CRS, the geometry type and the mapped fields of `target`; with `keys`, in all."""
    _check_fit(features, target)
    fields, own = QgsFields(), target.dataProvider().pkAttributeIndexes()
    for index, field in enumerate(target.fields()):
        if keys or (field.name() in mapping.fieldMap() and index not in own):
            fields.append(field)
    mapping.setDestinationFields(fields)
    mapping.setDestinationWkbType(target.wkbType())
    if is_on_globe(features.crs) and is_on_globe(target.crs()):
        mapping.setSourceCrs(features.crs)
        mapping.setDestinationCrs(target.crs())
    expressions = QgsExpressionContext(context.expressionContext())
    expressions.setFields(features.fields)
    mapper = QgsRemappingProxyFeatureSink(mapping, None)
    mapper.setExpressionContext(expressions)
    mapper.setTransformContext(context.transformContext())

    def rows() -> Iterator[QgsFeature]:
        for feature in features.rows:
            feature.setFields(features.fields, False)
            yield from mapper.remapFeature(feature)

    return Features(fields, target.wkbType(), target.crs(), rows())


def _check_fit(features: Features, target: Any) -> None:
    if features.wkb_type == NO_GEOMETRY or not target.isSpatial():
        return
    kinds = QgsWkbTypes.GeometryType
    ours, theirs = units_of(features.crs), units_of(target.crs())
    points = QgsWkbTypes.geometryType(features.wkb_type) == kinds.PointGeometry
    if points and target.geometryType() in (kinds.LineGeometry, kinds.PolygonGeometry):
        raise InputError(
            tr("Points cannot be appended to “{layer}”. Choose a point layer.", layer=target.name())
        )
    if ours.on_globe != theirs.on_globe and (ours.angular or theirs.angular):
        raise InputError(
            tr(
                "Of this result and “{layer}”, one is in degrees and the other has no CRS. Set "
                "that CRS before appending.",
                layer=target.name(),
            )
        )


def _geometry(shape: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    if shape:
        geometry.fromWkb(shape)
    return geometry


def _fields(kept: Sequence[Any], columns: Columns) -> QgsFields:
    fields = QgsFields()
    for field in kept:
        fields.append(field)
    for name, column in columns.items():
        kind = column.dtype.kind if isinstance(column, np.ndarray) else "U"
        fields.append(make_field(name, {"f": float, "U": str, "O": str}.get(kind, int)))
    return fields


def _values(columns: Columns) -> Iterator[tuple]:
    """Row by row. Only some rows at a time are held as Python values."""
    for start in range(0, len(next(iter(columns.values()))), 20_000):
        yield from zip(*(_plain(column[start : start + 20_000]) for column in columns.values()))


def _plain(column: Any) -> list:
    """Python values, with None for NULL: a sink drops features that hold numpy scalars."""
    if not isinstance(column, np.ndarray):
        return [str(text) if text else None for text in column]
    if column.dtype.kind == "f" and not np.isfinite(column).all():
        column = np.ma.masked_invalid(column)
    return (column.astype(int) if column.dtype.kind == "b" else column).tolist()


def joined(parts: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """Sets of columns, end to end. A column is NULL where a set lacks it in any letter case."""
    if len(parts) == 1:
        return dict(parts[0])
    keys = {key.casefold(): key for part in parts[::-1] for key in part}
    folded = [{key.casefold(): column for key, column in part.items()} for part in parts]
    sizes = [len(next(iter(part.values()))) for part in parts]
    return {
        keys[key]: _stacked([part.get(key) for part in folded], sizes)
        for key in dict.fromkeys(key for part in folded for key in part)
    }


def _stacked(columns: list[Any], sizes: list[int]) -> Any:
    """Numbers if all are, and else text."""
    if all(column is None or isinstance(column, np.ndarray) for column in columns):
        return np.concatenate(
            [np.full(size, np.nan) if c is None else c for c, size in zip(columns, sizes)]
        )
    texts: list[str] = []
    for column, size in zip(columns, sizes):
        if isinstance(column, np.ndarray):
            column = ["" if v is None else f"{v:.15g}" for v in _plain(column)]
        texts += [""] * size if column is None else column
    return texts
