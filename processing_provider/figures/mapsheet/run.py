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
from .antimeridian import drawable
from .map_raster import Potential
from .overlays import contour_layer, station_layer, terrain_layer
from .sheet import PAPERS, Sheet


def run(job: Job) -> None:
    paper, potential = PAPERS[job.args.choice("PAGE")], Potential(job)
    job.log.progress(0.2)
    is_faded = potential.layer.renderer().alphaBand() > 0
    fading = tr("The colours fade where the data end.") if is_faded else ""
    terrain, _ = terrain_layer(job, potential)
    overlays = [
        (tr("Stations"), *station_layer(job, potential, paper.size)),
        (tr("Contours"), *contour_layer(job, potential, paper.size)),
        (tr("Potential map"), potential.layer, fading),
        (tr("Terrain"), terrain, ""),
    ]
    is_shaded = terrain is not None
    if is_shaded:
        potential.layer.setOpacity(min(potential.layer.opacity(), 0.75))
    layers = []
    for name, layer, _ in overlays:
        if layer is not None:
            layer.setName(name)
            layers.append(drawable(layer, job.context))
    shown = tr("Self-potential") if potential.is_potential else potential.quantity
    title = titles.typed(job.args) or f"{shown} – {titles.subject(job.args)}"
    key = [words for *_, words in overlays if words]
    sheet = Sheet(title, paper, potential, layers, key, is_shaded)
    job.log.progress(0.5)
    job.output.file("OUTPUT", partial(_print, sheet, job.context))
    if job.args.flag("KEEP_LAYOUT") and job.context.project() is not None:
        job.afterwards.append(partial(_keep, sheet, job.context.project()))


def _print(sheet: Sheet, context: Any, path: Path) -> None:
    """From a project of its own, so that a run that fails leaves the user's as it was."""
    project = core.QgsProject()
    project.setTransformContext(context.transformContext())
    project.addMapLayers(sheet.layers, False)
    try:
        _export(sheet.layout(project), path)
    finally:
        for layer in sheet.layers:
            project.takeMapLayer(layer)


def _export(layout: Any, path: Path) -> None:
    exporter, kind = core.QgsLayoutExporter(layout), path.suffix.lower()
    if kind == ".png":
        is_done = exporter.renderPageToImage(0, dpi=300).save(str(path), "PNG")
    else:
        settings = exporter.PdfExportSettings() if kind == ".pdf" else exporter.SvgExportSettings()
        settings.dpi, settings.forceVectorOutput, settings.exportMetadata = 300, True, False
        settings.textRenderFormat = core.Qgis.TextRenderFormat.AlwaysText
        settings.appendGeoreference = False
        export = exporter.exportToPdf if kind == ".pdf" else exporter.exportToSvg
        is_done = export(str(path), settings) == exporter.ExportResult.Success
    if not (is_done and path.is_file()):
        raise RuntimeError(tr("QGIS could not export the layout"))


def _keep(sheet: Sheet, project: Any) -> None:
    manager, start = project.layoutManager(), sheet.title[:60] or tr("Map sheet")
    name, count = start, 1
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
