"""The sample survey as files in a folder."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext

from ...algorithms import sample
from ...algorithms.language import tr
from ..styles import rasters, vectors
from . import geometry
from .maps import placement
from .outputs import LINE, POINT

if TYPE_CHECKING:
    from ..job import Job


def write_sample(job: Job, survey: sample.SampleSurvey) -> None:
    folder = Path(job.value("FileOutput", "OUTPUT"))
    folder.mkdir(parents=True, exist_ok=True)
    job.results["OUTPUT"] = str(folder)
    crs, network = QgsCoordinateReferenceSystem(sample.CRS), survey.network

    book, checks = sample.field_book(survey)

    def loaded(file: str, title: str) -> Path:
        details = QgsProcessingContext.LayerDetails(title, job.context.project(), title)
        details.forceName = True
        job.context.addLayerToLoadOnCompletion(str(folder / file), details)
        return folder / file

    terrain, place = {"elev_m": survey.terrain}, placement(survey.grid, np.ones(2))
    path = loaded("dem.tif", tr("Terrain"))
    job.output.raster("DEM", terrain, place, crs, rasters.hillshade, path=path)
    readings = {
        "line": survey.line,
        "rear": [network.names[i] for i in network.rear],
        "front": [network.names[i] for i in network.front],
        "dv_mv": survey.value,
        "rear_elev": survey.elevation[network.rear],
        "front_elev": survey.elevation[network.front],
    }
    lines = geometry.lines(network.position[np.c_[network.rear, network.front]])
    path = loaded("measurements.gpkg", tr("Measurements"))
    job.output.layer("MEASUREMENTS", LINE, crs, lines, readings, vectors.plain_lines, path=path)
    job.output.text("FIELD_BOOK", folder / "fieldbook.csv", book)
    job.output.text("CHECKS", folder / "checks.csv", checks)
    line, path = geometry.lines([sample.SECTION_LINE]), loaded("line.gpkg", tr("Profile line"))
    job.output.layer("LINE", LINE, crs, line, {"profile": ["West"]}, vectors.drawn_lines, path=path)
    truth = {"station": network.names, "sp_mv": survey.potential, "elev_m": survey.elevation}
    points, style = geometry.points(network.position), vectors.diverging("sp_mv", survey.potential)
    job.output.layer("TRUTH", POINT, crs, points, truth, style, path=folder / "truth.gpkg")
