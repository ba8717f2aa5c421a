"""Copies of all that a run needs from its input layers, taken in the main thread.

A background run reads only these. It therefore sees each layer as it was when the run began,
and finishes even if the layer is edited or removed from the project meanwhile.
"""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from itertools import islice
from typing import Any
from weakref import WeakValueDictionary

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from .dependencies import Use, behind_layer
from .uri import source_of_layer

#: The snapshots that a running model has passed to its steps, by the texts that stand for them.
_passed_on: WeakValueDictionary[str, Snapshot] = WeakValueDictionary()


class Snapshot:
    """What is known of any input layer."""

    def __init__(self, layer: Any) -> None:
        self.name: str = layer.name()
        #: The path or the address that was given, or "" if the layer itself was.
        self.address = ""
        #: Whether the layer belongs to the project or to the caller, who may remove it.
        self.is_loaded = True
        self.crs = layer.crs()
        self.place = source_of_layer(layer)
        #: Every file and table that the layer reads.
        self.places = list(behind_layer(layer))
        self.is_selection = False

    def pass_on(self) -> str:
        """A text that a step of a model can take in place of the layer."""
        text = f"{self.name} [{uuid.uuid4().hex[:8]}]"
        _passed_on[text] = self
        return text


class RasterSnapshot(Snapshot):
    def __init__(self, layer: Any) -> None:
        super().__init__(layer)
        self.provider = layer.dataProvider().clone()
        self.extent = layer.extent()
        self.source: str = layer.source()


class VectorSnapshot(Snapshot):
    """The features of a layer, with its unsaved edits, its filter and its joins.

    `given` is the parameter's value, which may also select, filter or limit the features.
    """

    def __init__(self, layer: Any, given: Any, context: Any) -> None:
        super().__init__(layer)
        self.fields, self.wkb_type = layer.fields(), layer.wkbType()
        self.is_selection = getattr(given, "selectedFeaturesOnly", False)
        keys = {self.fields[index].name().casefold() for index in layer.primaryKeyAttributes()}
        # A temporary layer keeps the key of the table that it was made from, as a plain field.
        has_copied_key = layer.providerType() == "memory"
        #: See `Features.own_ids`.
        self.own_ids = frozenset(set() if has_copied_key else {"fid", "ogc_fid"} - keys)
        self._source = QgsVectorLayerFeatureSource(layer)
        self._selected = set(layer.selectedFeatureIds()) if self.is_selection else None
        self._limit: int = getattr(given, "featureLimit", -1)
        self._request = QgsFeatureRequest()
        condition = getattr(given, "filterExpression", "")
        if condition:
            variables = QgsExpressionContext(context.expressionContext())
            variables.appendScope(QgsExpressionContextUtils.layerScope(layer))
            self._request.setFilterExpression(condition).setExpressionContext(variables)
        elif self._selected is not None:
            self._request.setFilterFids(list(self._selected))
        is_part = self.is_selection or self._limit >= 0 or bool(condition or layer.subsetString())
        has_joined_fields = layer.fields().count() != layer.dataProvider().fields().count()
        #: Whether the layer is all of a table's file and no more, so that the file can be read.
        self.is_plain_table = not (
            is_part or has_joined_fields or layer.isSpatial() or layer.isModified()
        )
        #: The number of features; −1 if it cannot be known without reading them.
        self.count: int = -1 if is_part else layer.featureCount()

    def features(self) -> Iterator[Any]:
        """Geometries are not checked. QGIS would call a reading of no length invalid."""
        iterator = self._source.getFeatures(self._request)
        try:
            rows = iterator
            if self._selected is not None:
                # A selection comes in an order that changes from run to run.
                selected = (row for row in iterator if row.id() in self._selected)
                rows = sorted(selected, key=lambda row: row.id())
            yield from islice(rows, self._limit) if self._limit >= 0 else rows
        finally:
            iterator.close()


def take_snapshot(kind: str, given: Any, value: Any, context: Any) -> Snapshot | None:
    """Of a parameter of the `kind` "source" or "raster"; None if no such layer opens."""
    if isinstance(value, str) and value in _passed_on:
        return _passed_on[value]
    layer = open_layer(kind, value, context)
    if layer is None:
        return None
    snapshot = RasterSnapshot(layer) if kind == "raster" else VectorSnapshot(layer, given, context)
    if loaded_layer(value, context) is None:
        project = context.project()
        snapshot.address = value
        snapshot.is_loaded = project is not None and project.mapLayer(layer.id()) is not None
    return snapshot


def loaded_layer(value: Any, context: Any) -> Any:
    """The layer that a value is, or names by its id; None for a path."""
    if not isinstance(value, str):
        return value if isinstance(value, QgsMapLayer) else None
    stores = [context.project(), context.temporaryLayerStore()]
    layers = (store.mapLayer(value) for store in stores if store is not None)
    return next((layer for layer in layers if layer is not None), None)


def open_layer(kind: str, value: Any, context: Any) -> Any:
    """The valid layer that a value stands for, or None. Call it in the main thread only."""
    hints = QgsProcessingUtils.LayerHint
    hint, wanted = (
        (hints.Raster, QgsRasterLayer) if kind == "raster" else (hints.Vector, QgsVectorLayer)
    )
    layer = value
    if isinstance(value, str):
        layer = QgsProcessingUtils.mapLayerFromString(value, context, False, hint)
        if layer is None:
            # The run's own context may belong to a worker, and could not hold the layer.
            own = main_thread_context(context)
            layer = QgsProcessingUtils.mapLayerFromString(value, own, True, hint)
            layer = None if layer is None else own.takeResultLayer(layer.id())
    return layer if isinstance(layer, wanted) and layer.isValid() else None


def main_thread_context(context: Any) -> Any:
    """A context with the same settings, for a short call in the main thread."""
    own = QgsProcessingContext()
    own.copyThreadSafeSettings(context)
    return own


def layers_being_edited(project: Any) -> list[Use]:
    """The name and the place of each layer that has unsaved edits."""
    layers = project.mapLayers().values() if project is not None else ()
    return [
        (layer.name(), next(behind_layer(layer)))
        for layer in layers
        if isinstance(layer, QgsVectorLayer) and layer.isModified()
    ]
