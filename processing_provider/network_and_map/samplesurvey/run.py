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

#: The file of each output.
_FILES = {
    "DEM": "dem.tif",
    "MEASUREMENTS": "measurements.gpkg",
    "FIELD_BOOK": "fieldbook.csv",
    "CHECKS": "checks.csv",
    "LINE": "line.gpkg",
    "TRUTH": "truth.gpkg",
}
#: The text files that begin with the title of the sample, by their outputs.
_TITLED_FILES = {f"DAY_{day}": file for day, file in enumerate(DAYS, 1)}
_TITLED_FILES["REPEAT"] = "repeat.csv"


def run(job: Job) -> None:
    _open_folder(job)
    seed = job.args.count("SEED")
    survey = sample_survey(seed)
    _write_sample(job, survey)
    books = daily_books(survey, seed).values()
    for name, text in zip(_TITLED_FILES, [*books, repeat_survey(survey, seed)]):
        job.output.text(name, text)


def _open_folder(job: Job) -> None:
    """Declare the files, unless they would overwrite those of a real survey.

    An earlier sample is known by its file of true potentials, and by the titles in its text files.
    """
    folder = Path(job.output.destinations["OUTPUT"].place.path)
    in_the_way = []
    if not (folder / _FILES["TRUTH"]).exists():
        in_the_way += [file for file in _FILES.values() if (folder / file).exists()]
    in_the_way += [file for file in _TITLED_FILES.values() if _is_other_file(folder / file)]
    if in_the_way:
        raise InputError(
            tr(
                "The sample would overwrite {files} in {folder}. Choose an empty folder.",
                files=format_list(in_the_way),
                folder=folder,
            )
        )
    titles = {"DEM": tr("DEM"), "MEASUREMENTS": tr("Measurements"), "LINE": tr("Profile line")}
    job.output.folder("OUTPUT", {**_FILES, **_TITLED_FILES}, titles)


def _is_other_file(path: Path) -> bool:
    """Return whether a file exists that does not begin with the title of the sample."""
    try:
        with path.open("rb") as file:
            return TITLE.encode() not in file.read(100)
    except OSError:
        return path.exists()


def _write_sample(job: Job, survey: SampleSurvey) -> None:
    crs = make_crs(CRS)
    network = survey.network
    book, checks = field_book(survey)
    grid = placement(survey.grid, np.ones(2))
    job.output.raster("DEM", {"elev_m": survey.terrain}, grid, crs, rasters.hillshade)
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
    colours = vectors.diverging("sp_mv", survey.potential)
    job.output.layer("TRUTH", POINT, crs, wkb.points(network.position), truth, colours)
