"""The sample survey as files in a folder."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import format_list, tr
from ....algorithms.sample import (
    CRS,
    DAYS,
    SECTION_LINE,
    TITLE,
    SampleSurvey,
    daily_books,
    field_book,
    repeat_survey,
    sample_survey,
)
from ...toolkit.crs import make_crs
from ...toolkit.features import LINE, POINT
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.symbology import rasters, vectors
from ..maps import placement
from . import style

_FILES = {
    "DEM": "dem.tif",
    "MEASUREMENTS": "measurements.gpkg",
    "FIELD_BOOK": "fieldbook.csv",
    "CHECKS": "checks.csv",
    "LINE": "line.gpkg",
    "TRUTH": "truth.gpkg",
}
_CAMPAIGN = {f"DAY_{day}": file for day, file in enumerate(DAYS, 1)}
_CAMPAIGN["REPEAT"] = "repeat.csv"


def run(job: Job) -> None:
    open_folder(job)
    seed = job.args.count("SEED")
    survey = sample_survey(seed)
    write_sample(job, survey)
    books = daily_books(survey, seed).values()
    for name, text in zip(_CAMPAIGN, [*books, repeat_survey(survey, seed)]):
        job.output.text(name, text)


def open_folder(job: Job) -> None:
    """A real survey may have files of these names too, but it has no truth, and no such titles."""
    folder = Path(job.output.destinations["OUTPUT"].place.path)
    found = [file for file in _FILES.values() if (folder / file).exists()]
    found = [] if _FILES["TRUTH"] in found else found
    found += [file for file in _CAMPAIGN.values() if _is_foreign(folder / file)]
    if found:
        raise InputError(
            tr(
                "The sample would overwrite {files} in {folder}. Choose an empty folder.",
                files=format_list(found),
                folder=folder,
            )
        )
    titles = {"DEM": tr("Terrain"), "MEASUREMENTS": tr("Measurements"), "LINE": tr("Profile line")}
    job.output.folder("OUTPUT", {**_FILES, **_CAMPAIGN}, titles)


def _is_foreign(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return TITLE.encode() not in file.read(100)
    except OSError:
        return path.exists()


def write_sample(job: Job, survey: SampleSurvey) -> None:
    crs, network = make_crs(CRS), survey.network
    book, checks = field_book(survey)
    terrain, place = {"elev_m": survey.terrain}, placement(survey.grid, np.ones(2))
    job.output.raster("DEM", terrain, place, crs, rasters.hillshade)
    readings = {
        "line": survey.line,
        "rear": [network.names[i] for i in network.rear],
        "front": [network.names[i] for i in network.front],
        "dv_mv": survey.value,
        "rear_elev": survey.elevation[network.rear],
        "front_elev": survey.elevation[network.front],
    }
    lines = wkb.lines(network.position[np.c_[network.rear, network.front]])
    job.output.layer("MEASUREMENTS", LINE, crs, lines, readings, vectors.measurements)
    job.output.text("FIELD_BOOK", book)
    job.output.text("CHECKS", checks)
    line = wkb.lines([SECTION_LINE])
    job.output.layer("LINE", LINE, crs, line, {"profile": ["West"]}, style.drawn_lines)
    truth = {"station": network.names, "sp_mv": survey.potential, "elev_m": survey.elevation}
    points, look = wkb.points(network.position), vectors.diverging("sp_mv", survey.potential)
    job.output.layer("TRUTH", POINT, crs, points, truth, look)
