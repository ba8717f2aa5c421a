"""A model as one job: its steps write temporary results, which are delivered together."""

from __future__ import annotations

import shutil
from functools import partial
from pathlib import Path

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingUtils,
)

from ..toolkit.features import Features
from ..toolkit.job import Job
from ..toolkit.outputs.stored_styles import qml_for_raster, qml_of, style_from


def run(job: Job) -> None:
    # From QGIS 3.38, a context remembers the steps that ran in it, and skips them the next time.
    context = QgsProcessingContext()
    context.copyThreadSafeSettings(job.context)
    parameters = dict(job.args.parameters)
    for name, snapshot in job.args.snapshots.items():
        # The steps must not look for a layer in the project, which may no longer have it.
        if snapshot.is_loaded:
            parameters[name] = snapshot.pass_on()
    for name, destination in job.output.destinations.items():
        if destination.kind == "fileDestination":
            # A figure's extension chooses its format.
            extension = Path(destination.place.path).suffix
            parameters[name] = QgsProcessingUtils.generateTempFilename(f"result{extension}")
        else:
            parameters[name] = "TEMPORARY_OUTPUT"
    results = QgsProcessingModelAlgorithm.processAlgorithm(
        job.args.algorithm, parameters, context, job.log.feedback
    )
    job.log.check_cancelled()
    for name in job.output.destinations:
        _deliver(job, name, results.pop(name), context)
    # What the steps returned is among the results, and must outlive their context.
    for layer in list(context.temporaryLayerStore().mapLayers()):
        job.context.temporaryLayerStore().addMapLayer(context.takeResultLayer(layer))
    job.results.update(results)


def _deliver(job: Job, name: str, result: str, context: QgsProcessingContext) -> None:
    """Pass a step's temporary result, with its style, to the model's output `name`."""
    kind = job.output.destinations[name].kind
    if kind == "sink":
        layer = QgsProcessingUtils.mapLayerFromString(result, context)
        features = Features(layer.fields(), layer.wkbType(), layer.crs(), layer.getFeatures())
        job.output.features(name, features, style_from(qml_of(layer)))
    elif kind == "rasterDestination":
        style = style_from(qml_for_raster(result))
        job.output.file(name, partial(_copy_raster, Path(result)), style)
    else:
        job.output.file(name, partial(shutil.copyfile, result))


def _copy_raster(source: Path, target: Path) -> None:
    """Copy a raster with its sidecar files, one of which may hold a CRS that GeoTIFF cannot."""
    for file in source.parent.glob(f"{source.name}*"):
        shutil.copyfile(file, f"{target}{file.name.removeprefix(source.name)}")
