"""Generate the sample survey, tie it, map it and draw it, into the folder on the command line."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import QgsProject

from ..plugin.sample_project import add_layers, make_sample, run
from .headless import start


def demo(folder: Path) -> dict[str, object]:
    files, project = make_sample(folder), QgsProject()
    add_layers(project, files)
    project.write(str(folder / "sample.qgz"))
    project.clear()
    sheet, section, profile = (str(folder / f) for f in ("map.png", "section.png", "profile.gpkg"))
    layers = {name: files[name] for name in ("STATIONS", "CONTOURS", "DEM")}
    run("mapsheet", RASTER=files["MAP"], TITLE="The sample volcano", OUTPUT=sheet, **layers)
    del layers["CONTOURS"]
    run("extractprofile", INPUT=files["LINE"], OUTPUT=profile, **layers)
    cells = str(folder / "cells.gpkg")
    run("invertsources", INPUT=profile, NOISE=5, STRIKE=1, METHOD=1, OUTPUT=cells, FIGURE=section)
    return {
        "Readings": files["MEASUREMENTS"],
        "Stations": files["STATIONS"],
        "Residuals": files["RESIDUALS"],
        "Potential": files["MAP"],
        "Contours": files["CONTOURS"],
        "Project": folder / "sample.qgz",
        "Map sheet": sheet,
        "Section": section,
        "Report": files["REPORT"],
    }


if __name__ == "__main__":
    start()
    for title, path in demo(Path(sys.argv[1]).resolve()).items():
        print(f"{title + ':':11}{path}")
