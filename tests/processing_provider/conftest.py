import numpy as np
import pytest

from self_potential.algorithms.sample.volcano import terrain
from self_potential.processing_provider.provider import ALGORITHMS
from support.gis import points, run

NAMES = [kind().name() for kind in ALGORITHMS]


@pytest.fixture(autouse=True)
def _with_provider(provider):
    return provider


@pytest.fixture(scope="session")
def inputs(sample, tmp_path_factory):
    """Sound inputs for each algorithm, all in files."""
    folder, x = tmp_path_factory.mktemp("inputs"), np.arange(0.0, 200, 5)
    value = x / 4 - 600 * 15 / ((x - 100) ** 2 + 15**2)
    np.savetxt(folder / "profile.txt", np.c_[x, value])
    (folder / "rho.csv").write_text("x,depth,rho\n0,1,10\n9,1,20\n0,5,30\n9,5,40\n")
    (folder / "steps.csv").write_text("line,chainage,dv_mv\nWest,0,\nWest,50,3\nWest,100,4\n")
    (folder / "currents.csv").write_text("dist_m,depth_m,source_mam\n100,20,1\n")
    profile = run(
        "importprofile", INPUT=folder / "profile.txt", LINE=sample["LINE"], OUTPUT=folder / "p.gpkg"
    )
    paths = {key: v if isinstance(v, str) else v.source() for key, v in sample.items()}
    cases = {name: {"INPUT": profile["OUTPUT"].source()} for name in NAMES}
    for name in ("adjustnetwork", "tiecrossings", "suggestties", "correctdrift"):
        cases[name] = {"INPUT": paths["MEASUREMENTS"]}
    cases["correctdrift"]["DETREND"] = 1
    cases["fitbodies"].update(MODEL=3, BODIES=1)
    cases["invertpermeability"]["ITERATIONS"] = 1
    cases["invertsources"].update(METHOD=1)
    cases["forwardsources"]["SOURCES"] = str(folder / "currents.csv")
    volume = _volume(folder, paths["DEM"])
    return {
        **cases,
        **volume,
        "importreadings": {"INPUT": paths["FIELD_BOOK"], "CRS": "EPSG:32620"},
        "importstations": {"INPUT": paths["REPEAT"], "CRS": "EPSG:32620"},
        "comparesurveys": {"INPUT": paths["STATIONS"], "BEFORE": paths["TRUTH"]},
        "importprofile": {"INPUT": str(folder / "profile.txt")},
        "importsection": {"INPUT": str(folder / "rho.csv")},
        "readingsalonglines": {"INPUT": paths["LINE"], "READINGS": str(folder / "steps.csv")},
        "gridpotential": {"INPUT": paths["STATIONS"], "METHOD": 1, "CELL_SIZE": 100},
        "removetrend": {"INPUT": paths["STATIONS"]},
        "extractprofile": {"INPUT": paths["LINE"], "STATIONS": paths["STATIONS"]},
        "samplesurvey": {},
        "mapsheet": {"RASTER": paths["MAP"], "STATIONS": paths["STATIONS"], "PAGE": 1},
        "fieldbooktomap": {"INPUT": paths["FIELD_BOOK"], "CRS": "EPSG:32620", "CELL_SIZE": 100},
        "maptosources": {"INPUT": paths["LINE"], "RASTER": paths["MAP"], "MODEL": 2, "BODIES": 1},
        "stationstosection": {"INPUT": paths["LINE"], "STATIONS": paths["STATIONS"], "METHOD": 1},
    }


def _volume(folder, dem):
    """A few stations around a pole on the sample's flank, and the coarsest mesh."""
    places = np.add(np.mgrid[0:201:50, 0:201:50].reshape(2, -1).T, [559_000, 1_700_000])
    pole = np.array([559_090, 1_700_110, 60])
    offset = np.c_[places - pole[:2], terrain(places) - terrain(pole[None, :2]) + pole[2]]
    made = {
        "INPUT": points(places, sp_mv=-5000 / np.linalg.norm(offset, axis=1)),
        "SOURCES": points([pole[:2]], depth_m=[150], source_ma=[-300]),
    }
    for key, layer in made.items():
        made[key] = str(folder / f"{key}.gpkg")
        run("native:savefeatures", INPUT=layer, OUTPUT=made[key])
    rows = (f"{x},{y},{z},{50 - z}" for x in (0, 9) for y in (0, 9) for z in (-1, -5))
    (folder / "cube.csv").write_text("\n".join(["x,y,elevation,rho", *rows]))
    survey = {"INPUT": made["INPUT"], "DEM": dem, "CELL_SIZE": 24}
    return {
        "importvolume": {"INPUT": str(folder / "cube.csv"), "CRS": "EPSG:32620"},
        "forwardvolume": {**survey, "SOURCES": made["SOURCES"], "CELL_SIZE": 100},
        "invertvolume": survey,
        "stationstosources": survey,
    }
