"""Gather the layers, print the sheet, and leave its layout in the project."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis import core

from ....algorithms.i18n import tr
from ...toolkit.job import Job
from ...toolkit.reporting import titles
from ...toolkit.symbology.legends import set_legend_title
from ...toolkit.symbology.rasters import MAP_OPACITY
from .antimeridian import drawable
from .map_raster import MapRaster
from .overlays import contour_layer, hillshade_layer, station_layer
from .sheet import PAPERS, Sheet


def run(job: Job) -> None:
    paper = PAPERS[job.args.choice("PAGE")]
    raster = MapRaster(job)
    job.log.progress(0.2)
    is_faded = raster.layer.renderer().alphaBand() > 0
    fading = tr("The colours fade where the data end.") if is_faded else ""
    hillshade, _ = hillshade_layer(job, raster)
    overlays = [
        (tr("Stations"), *station_layer(job, raster, paper.size)),
        (tr("Contours"), *contour_layer(job, raster, paper.size)),
        (tr("SP map"), raster.layer, fading),
        (tr("DEM"), hillshade, ""),
    ]
    is_shaded = hillshade is not None
    if is_shaded:
        raster.layer.setOpacity(min(raster.layer.opacity(), MAP_OPACITY))
    layers = []
    for name, layer, _ in overlays:
        if layer is not None:
            layer.setName(name)
            layers.append(drawable(layer, job.context))
    quantity = tr("Self-potential") if raster.is_potential else raster.quantity
    title = titles.typed(job.args) or f"{quantity} – {titles.subject(job.args)}"
    key = [text for *_, text in overlays if text]
    sheet = Sheet(title, paper, raster, layers, key, is_shaded)
    job.log.progress(0.5)
    job.output.file("OUTPUT", partial(_print, sheet, job.context))
    if job.args.flag("KEEP_LAYOUT") and job.context.project() is not None:
        job.afterwards.append(partial(_add_to_project, sheet, job.context.project()))


def _print(sheet: Sheet, context: Any, path: Path) -> None:
    """Export the sheet from a separate project, so that a failure leaves the user's unchanged."""
    project = core.QgsProject()
    project.setTransformContext(context.transformContext())
    project.addMapLayers(sheet.layers, False)
    try:
        _export(sheet.layout(project), path)
    finally:
        for layer in sheet.layers:
            project.takeMapLayer(layer)


def _export(layout: Any, path: Path) -> None:
    exporter = core.QgsLayoutExporter(layout)
    kind = path.suffix.lower()
    if kind == ".png":
        is_done = exporter.renderPageToImage(0, dpi=300).save(str(path), "PNG")
    else:
        settings = exporter.PdfExportSettings() if kind == ".pdf" else exporter.SvgExportSettings()
        settings.dpi = 300
        settings.forceVectorOutput = True
        settings.exportMetadata = False
        settings.textRenderFormat = core.Qgis.TextRenderFormat.AlwaysText
        settings.appendGeoreference = False
        export = exporter.exportToPdf if kind == ".pdf" else exporter.exportToSvg
        is_done = export(str(path), settings) == exporter.ExportResult.Success
    if not (is_done and path.is_file()):
        raise RuntimeError(tr("QGIS could not export the layout"))


def _add_to_project(sheet: Sheet, project: Any) -> None:
    """Add the layout under an unused name, and its layers as a hidden group of that name."""
    manager = project.layoutManager()
    name = start = sheet.title[:60] or tr("Map sheet")
    count = 1
    while manager.layoutByName(name):
        count += 1
        name = f"{start} {count}"
    project.addMapLayers(sheet.layers, False)
    group = project.layerTreeRoot().addGroup(name)
    for layer in sheet.layers:
        set_legend_title(group.addLayer(layer))
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    layout = sheet.layout(project)
    layout.setName(name)
    manager.addLayout(layout)
