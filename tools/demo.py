"""Generate the sample survey, tie it and map it, into the folder named on the command line."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import QgsProject

from ..plugin.sample_project import add_layers, make_sample
from .headless import draw, start


def demo(folder: Path) -> dict[str, object]:
    files, project = make_sample(folder), QgsProject()
    layers = add_layers(project, files)
    project.write(str(folder / "sample.qgz"))
    draw(project, [layers[i] for i in (4, 2, 1, 0)], folder / "map.png")
    project.clear()
    return {
        "Readings": files["MEASUREMENTS"],
        "Stations": files["STATIONS"],
        "Residuals": files["RESIDUALS"],
        "Potential": files["MAP"],
        "Contours": files["CONTOURS"],
        "Project": folder / "sample.qgz",
        "Picture": folder / "map.png",
        "Report": files["REPORT"],
    }


if __name__ == "__main__":
    start()
    for title, path in demo(Path(sys.argv[1]).resolve()).items():
        print(f"{title + ':':11}{path}")
