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
    QgsRemappingProxyFeatureSink,
)

from ..compat import make_field
from ..crs import is_on_globe
from ..features import Features

#: Values by field name: arrays of numbers, NaN for NULL, or lists of text, "" for NULL.
#: An integer array is NULL where it is masked.
Columns = Mapping[str, Any]


def new_features(wkb_type: Any, crs: Any, geometries: Iterable[Any], columns: Columns) -> Features:
    def rows() -> Iterator[QgsFeature]:
        feature = QgsFeature()
        set_geometry, set_attributes = feature.setGeometry, feature.setAttributes
        for geometry, row in zip(geometries, map(list, _values(columns))):
            set_geometry(geometry)
            set_attributes(row)
            yield feature

    return Features(_fields([], columns), wkb_type, crs, rows())


def extended_features(
    old: Features, geometries: Iterable[Any] | None, columns: Columns
) -> Features:
    """Features with more fields, which replace any of the same name, and maybe new geometries."""
    replaced = {name.casefold() for name in columns}
    dropped = [i for i, field in enumerate(old.fields) if field.name().casefold() in replaced]
    kept = [field for i, field in enumerate(old.fields) if i not in dropped]

    def rows() -> Iterator[QgsFeature]:
        # Kept values are never converted to Python, which is faster and cannot change them.
        for source, geometry, values in zip(old.rows, geometries or repeat(None), _values(columns)):
            feature = QgsFeature(source)
            for index in reversed(dropped):
                feature.deleteAttribute(index)
            feature.resizeAttributes(len(kept) + len(values))
            for index, value in enumerate(values, len(kept)):
                if value is not None:
                    feature.setAttribute(index, value)
            if geometry is not None:
                feature.setGeometry(geometry)
            yield feature

    return replace(old, fields=_fields(kept, columns), rows=rows())


def mapped_onto(
    features: Features, mapping: Any, target: Any, context: Any, keys: bool = False
) -> Features:
    """In the CRS, the geometry type and the mapped fields of `target`; with `keys`, in all."""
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


def _fields(kept: Sequence[Any], columns: Columns) -> QgsFields:
    fields = QgsFields()
    for field in kept:
        fields.append(field)
    for name, column in columns.items():
        kind = column.dtype.kind if isinstance(column, np.ndarray) else "U"
        fields.append(make_field(name, {"f": float, "U": str, "O": str}.get(kind, int)))
    return fields


def _values(columns: Columns) -> Iterator[tuple]:
    return zip(*map(_plain, columns.values()))


def _plain(column: Any) -> list:
    """Python values, with None for NULL: a sink drops features that hold numpy scalars."""
    if not isinstance(column, np.ndarray):
        return [text or None for text in column]
    if column.dtype.kind == "f" and not np.isfinite(column).all():
        column = np.ma.masked_invalid(column)
    return (column.astype(int) if column.dtype.kind == "b" else column).tolist()
