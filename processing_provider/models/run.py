"""A model as one job: its steps write temporary results, which are delivered together."""

from __future__ import annotations

import shutil
from functools import partial
from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingUtils, QgsRasterLayer

from ..job import Job
from ..toolkit.features import Features
from ..toolkit.outputs.stored_styles import qml_of, style_from


def run(job: Job) -> None:
    destinations = job.output.destinations
    kept = [name for name, d in destinations.items() if d.place.provider != "memory"]
    parameters = {**job.args.parameters, **dict.fromkeys(kept, "TEMPORARY_OUTPUT")}
    loads = job.context.layersToLoadOnCompletion()
    try:
        results = QgsProcessingModelAlgorithm.processAlgorithm(
            job.args.algorithm, parameters, job.context, job.log.feedback
        )
        job.log.check_cancelled()
        for name in kept:
            _deliver(job, name, results.pop(name))
    except BaseException:
        job.context.setLayersToLoadOnCompletion(loads)
        raise
    job.results.update(results)


def _deliver(job: Job, name: str, result: str) -> None:
    kind = job.output.destinations[name].kind
    if kind == "sink":
        layer = QgsProcessingUtils.mapLayerFromString(result, job.context)
        features = Features(layer.fields(), layer.wkbType(), layer.crs(), layer.getFeatures())
        job.output.features(name, features, style_from(qml_of(layer)))
    elif kind == "rasterDestination":
        style = style_from(qml_of(QgsRasterLayer(result)))
        job.output.file(name, partial(_copy_raster, Path(result)), style)
    else:
        job.output.file(name, partial(shutil.copyfile, result))


def _copy_raster(source: Path, target: Path) -> None:
    """With the file beside it that holds a CRS which GeoTIFF cannot."""
    for file in source.parent.glob(f"{source.name}*"):
        shutil.copyfile(file, f"{target}{file.name.removeprefix(source.name)}")
