"""The sample survey, diagnostics and mapped, as files and as the layers of a project."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis import core

from ..algorithms.i18n import tr
from ..processing_provider.toolkit.symbology.fading import fade_by_mask
from ..processing_provider.toolkit.symbology.legends import set_legend_title


def make_sample(folder: Path) -> dict[str, str]:
    """Write everything into a folder. Returns the files by name."""
    names = {
        "STATIONS": "stations.gpkg",
        "RESIDUALS": "residuals.gpkg",
        "MAP": "potential.tif",
        "CONTOURS": "contours.gpkg",
        "REPORT": "report.html",
    }
    files = {key: str(folder / name) for key, name in names.items()}
    files.update(run("samplesurvey", OUTPUT=str(folder)))
    diagnostics = {key: files[key] for key in ("RESIDUALS", "REPORT")}
    run("adjustnetwork", INPUT=files["MEASUREMENTS"], OUTPUT=files["STATIONS"], **diagnostics)
    run("gridpotential", INPUT=files["STATIONS"], OUTPUT=files["MAP"], CONTOURS=files["CONTOURS"])
    return files


def add_layers(project: Any, files: Mapping[str, str]) -> list[Any]:
    """Add the layers in the styles that their files keep. Returns them from the bottom up."""
    titles = {
        "DEM": tr("DEM"),
        "MAP": tr("SP map"),
        "CONTOURS": tr("Contours"),
        "MEASUREMENTS": tr("Measurements"),
        "STATIONS": tr("Stations"),
        "LINE": tr("Profile line"),
    }
    layers = [
        (core.QgsRasterLayer if key in ("DEM", "MAP") else core.QgsVectorLayer)(files[key], title)
        for key, title in titles.items()
    ]
    project.setCrs(layers[0].crs())
    for layer in layers:
        fade_by_mask(layer)
        project.addMapLayer(layer, False)
        set_legend_title(project.layerTreeRoot().insertLayer(0, layer))
    return layers


def run(name: str, **parameters: object) -> dict[str, Any]:
    """Run one of the plugin's algorithms by its id, and return its results."""
    algorithm = core.QgsApplication.processingRegistry().createAlgorithmById(
        f"selfpotential:{name}"
    )
    return algorithm.run(
        parameters, core.QgsProcessingContext(), core.QgsProcessingFeedback(), {}, False
    )[0]
