"""Generate the sample survey, tie it and map it, into the folder named on the command line."""

from __future__ import annotations

import sys
from pathlib import Path

from .headless import draw, open_layer, run, start


def demo(folder: Path) -> dict[str, Path]:
    files = {
        "Stations": folder / "stations.gpkg",
        "Residuals": folder / "residuals.gpkg",
        "Potential": folder / "potential.tif",
        "Contours": folder / "contours.gpkg",
        "Picture": folder / "map.png",
        "Report": folder / "report.html",
    }
    sample = run("samplesurvey", OUTPUT=folder)
    run(
        "adjustnetwork",
        INPUT=sample["MEASUREMENTS"],
        OUTPUT=files["Stations"],
        RESIDUALS=files["Residuals"],
        REPORT=files["Report"],
    )
    run(
        "gridpotential",
        INPUT=files["Stations"],
        OUTPUT=files["Potential"],
        CONTOURS=files["Contours"],
    )
    layers = [open_layer(str(files[name]), name) for name in ("Stations", "Contours", "Potential")]
    draw([*layers, open_layer(sample["DEM"], "Terrain")], files["Picture"])
    return {"Readings": Path(sample["MEASUREMENTS"]), **files}


if __name__ == "__main__":
    start()
    for title, path in demo(Path(sys.argv[1]).resolve()).items():
        print(f"{title + ':':11}{path}")
