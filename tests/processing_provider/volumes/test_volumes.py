"""The volume algorithms in QGIS: their layers, their CRSs, and what they say of a bad DEM."""

import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis import core

from self_potential.algorithms.formats.vtk.legacy import VtkFile
from self_potential.processing_provider.toolkit.outputs.backends.geotiff import write_geotiff
from self_potential.processing_provider.toolkit.symbology.fading import fade_by_mask
from support import figures, gis
from support.gis import run
from support.volumes import GRID, error, field_noise, half_space

TEMP, CORNER = "TEMPORARY_OUTPUT", np.array([560_000, 1_700_000])
PLACES, SOURCE, MOMENT = GRID + CORNER, np.array([560_090, 1_700_110, 45]), [4000, -3000, 9000]
#: On a plane that rises to the east, the potential is still twice that of a full space.
RISE = 0.3
HEIGHT = 800 + RISE * GRID[:, 0]
_OFFSET = np.c_[PLACES, HEIGHT] - [*SOURCE[:2], 800 + RISE * 90 - 45]
EXACT = 100 / (2 * np.pi) * (_OFFSET @ MOMENT) / np.linalg.norm(_OFFSET, axis=1) ** 3


def dem(folder, blank=None, fill=np.nan, west=-1000, scale=1):
    """Cells of 10 m. `blank` is a slice of rows and columns, and the stations start at 80, 100."""
    height = scale * np.tile(800 + RISE * (west + 5 + 10 * np.arange(220.0)), (220, 1))
    if blank:
        height[blank] = fill
    placement = CORNER[0] + west, 10, 0, CORNER[1] + 1000, 0, -10
    crs = core.QgsCoordinateReferenceSystem("EPSG:32620")
    write_geotiff(folder / "dem.tif", {"elev_m": height}, placement, crs)
    return folder / "dem.tif"


def dipole(depth=45, **more):
    moments = dict(zip(("moment_x", "moment_y", "moment_z"), ([m] for m in MOMENT)))
    return gis.points([SOURCE[:2]], depth_m=[depth], **{**moments, **more})


def modelled(**parameters):
    done = run("forwardvolume", **{"INPUT": gis.points(PLACES), "SOURCES": dipole(), **parameters})
    return error(gis.numbers(done["OUTPUT"], "sp_mv"), EXACT - EXACT[0]), done.warned


@pytest.fixture(scope="module")
def inverted(provider, tmp_path_factory):
    folder = tmp_path_factory.mktemp("volume")
    stations = gis.points(
        PLACES, sp_mv=EXACT + 40 + field_noise("white", GRID, 0) / 6, elev_m=HEIGHT
    )
    files = {"SLICES": "s.tif", "VTK": "v.vtk", "REPORT": "r.html", "FIGURE": "f.pdf"}
    outputs = {"SOURCES": TEMP, "FIT": TEMP, **{key: folder / name for key, name in files.items()}}
    return run("invertvolume", INPUT=stations, DEM=dem(folder), DEPTH=100, **outputs)


def test_the_listed_source_is_the_true_one_and_models_its_own_fit(inverted, tmp_path):
    (source,) = inverted["SOURCES"].getFeatures()
    point = source.geometry().vertexAt(0)
    assert (source["kind"], source["doubt"], inverted.warned) == ("dipole", 0, "")
    assert [point.x(), point.y(), source["depth_m"]] == pytest.approx(SOURCE, abs=2)
    assert point.z() == source["elev_m"] == pytest.approx(782, abs=2)
    assert [source[f"moment_{a}"] for a in "xyz"] == pytest.approx(MOMENT, abs=600)
    for field, true in zip(("east", "north", "depth"), SOURCE):
        assert source[f"{field}_lo"] < true < source[f"{field}_hi"] < true + 5
    again = run(
        "forwardvolume", INPUT=inverted["FIT"], SOURCES=inverted["SOURCES"], DEM=dem(tmp_path)
    )
    listed = gis.numbers(inverted["FIT"], "list_mv")
    assert error(gis.numbers(again["OUTPUT"], "sp_mv"), listed - listed[0]) < 0.01
    assert inverted["RMS"] == pytest.approx(
        np.std(gis.numbers(inverted["FIT"], "resid_mv")), rel=0.01
    )


def test_the_report_gives_the_same_intervals_as_the_layer(inverted):
    (source,) = inverted["SOURCES"].getFeatures()
    with open(inverted["REPORT"], encoding="utf-8") as report:
        cells = re.findall(r"<td>\d{6,}[.\d]* \((\S+) … (\S+)\)</td>", report.read())
    ends = [source[f"{axis}_{end}"] for axis in ("east", "north") for end in ("lo", "hi")]
    assert np.array(cells, float).ravel() == pytest.approx(ends, abs=0.5)


def test_points_slices_and_vtk_hold_the_same_cells(inverted):
    cells = inverted["OUTPUT"]
    places, height, depth, current = (
        gis.places(cells),
        *(gis.numbers(cells, field) for field in ("elev_m", "depth_m", "source_ma")),
    )
    assert core.QgsWkbTypes.hasZ(cells.wkbType())
    assert height + depth == pytest.approx(800 + RISE * (places[:, 0] - CORNER[0]), abs=0.01)
    raster = gdal.Open(inverted["SLICES"].source())
    names = [raster.GetRasterBand(n + 1).GetDescription() for n in range(raster.RasterCount)]
    assert names == [f"{level:g} m" for level in np.unique(depth)]
    fade_by_mask(inverted["SLICES"])
    renderer = inverted["SLICES"].renderer()
    shown = np.unique(depth)[renderer.usesBands()[0] - 1]
    assert shown == pytest.approx(45, abs=7)
    assert renderer.alphaBand() > 0
    peak = np.where(depth == shown, current, 0).argmax()
    sampled = (
        inverted["SLICES"]
        .dataProvider()
        .sample(core.QgsPointXY(*places[peak]), renderer.usesBands()[0])
    )
    assert sampled[0] == pytest.approx(current[peak])
    grid = VtkFile(Path(inverted["VTK"]).read_bytes())
    values = {array.name: array.values for array in grid.arrays}["source_ma"]
    assert grid.points()[values.argmax()] == pytest.approx(
        np.c_[places, height][current.argmax()], abs=0.01
    )


def test_the_report_and_the_figure(inverted):
    page = Path(inverted["REPORT"]).read_text("utf-8")
    assert page.index("Source 1 is a dipole of") < page.index("<img")
    assert page.count("<img") == 3
    # The true moment points 61° above the horizontal, towards azimuth 127°.
    angles = re.search(r"end is (\d+)° \(\1° above the horizontal, towards azimuth (\d+)°", page)
    assert [int(angle) for angle in angles.groups()] == pytest.approx([61, 127], abs=5)
    assert "Direction of the positive end (°)" in page
    text = figures.words(Path(inverted["FIGURE"]))
    for words in (
        "To the east (m)",
        "To the north (m)",
        "Elevation (m)",
        "(mA)",
        "EPSG:32620",
        "RMS",
    ):
        assert words in text


@pytest.mark.slow
@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_stations_in_another_crs_than_the_dem(crs, tmp_path):
    stations = gis.reprojected(gis.points(PLACES, sp_mv=EXACT), crs)
    outputs = {"SOURCES": TEMP, "SLICES": tmp_path / "s.tif", "VTK": tmp_path / "v.vtk"}
    done = run("invertvolume", INPUT=stations, DEM=dem(tmp_path), **outputs)
    assert done["SOURCES"].crs().authid() == done["SLICES"].crs().authid() == crs
    assert gis.places(gis.reprojected(done["SOURCES"], "EPSG:32620"))[0] == pytest.approx(
        SOURCE[:2], abs=1
    )
    assert gis.numbers(done["SOURCES"], "depth_m") == pytest.approx([45], abs=1)
    assert done["SLICES"].extent().contains(stations.extent())
    assert np.ptp(VtkFile((tmp_path / "v.vtk").read_bytes()).points()[:, 0]) == pytest.approx(
        230, abs=20
    )


def test_an_imported_volume_gives_the_resistivity(tmp_path):
    rows = (f"{x} {y} {z} 0.004" for x, y in PLACES[::4] for z in (600, 700, 780))
    (tmp_path / "rho.txt").write_text(
        "\n".join(["easting northing elevation conductivity(S/m)", *rows])
    )
    done = run("importvolume", INPUT=tmp_path / "rho.txt", CRS="EPSG:32620")
    volume = gis.reprojected(done["OUTPUT"], "EPSG:4326")
    sources = dipole(**{f"moment_{a}": [0.4 * m] for a, m in zip("xyz", MOMENT)})
    found = modelled(DEM=dem(tmp_path), RESISTIVITY_VOLUME=volume, SOURCES=sources, CELL_SIZE=12)
    assert (found[0] < 0.01, found[1], done.warned) == (True, "", "")


@pytest.mark.slow
def test_with_no_dem_the_stations_give_the_ground():
    assert modelled(INPUT=gis.points(PLACES, elev_m=HEIGHT))[0] < 0.01 < 0.03 < modelled()[0]


@pytest.mark.parametrize("fill", [np.nan, pytest.param(-32768, marks=pytest.mark.slow)])
def test_a_hole_is_filled_and_named(tmp_path, fill):
    miss, warned = modelled(DEM=dem(tmp_path, np.s_[87:92, 107:112], fill), CELL_SIZE=12)
    assert miss < 0.01
    assert "holes" in warned


def test_a_dem_in_feet_is_named(tmp_path):
    stations = gis.points(PLACES, elev_m=HEIGHT)
    assert "in metres" in modelled(INPUT=stations, DEM=dem(tmp_path, scale=3.28), CELL_SIZE=30)[1]


@pytest.mark.parametrize(
    ("terrain", "source", "message"),
    [
        ({"west": 40}, {}, "18 stations lie outside the DEM"),
        ({"blank": np.s_[:, :104]}, {}, "no data under 18 stations"),
        ({"blank": np.s_[70:110, 95:115]}, {}, "no data under"),
        ({}, {"depth": -45}, "above the ground.*feature 1"),
    ],
)
def test_refusals(tmp_path, terrain, source, message):
    with pytest.raises(core.QgsProcessingException, match=message):
        modelled(DEM=dem(tmp_path, **terrain), SOURCES=dipole(**source))


def test_the_dipoles_of_a_section_are_not_taken_as_pointing_east():
    listed = gis.points([SOURCE[:2]], dist_m=[90], depth_m=[45], moment_x=[900], moment_z=[300])
    with pytest.raises(core.QgsProcessingException, match="runs along the line"):
        modelled(SOURCES=listed)


def test_tied_parts_from_the_adjustment(tmp_path):
    """Each line is a part with its own zero, and its readings' noise adds up along it."""
    value = half_space(PLACES, SOURCE, -400)
    rear = np.flatnonzero(np.diff(GRID[:, 0]) == 0)
    steps = np.diff(value)[rear] + np.random.default_rng(0).normal(0, 1, len(rear))
    readings = gis.lines(PLACES[np.c_[rear, rear + 1]], dv_mv=steps)
    done = run(
        "invertvolume", INPUT=run("adjustnetwork", INPUT=readings, SIGMA=1)["OUTPUT"], SOURCES=TEMP
    )
    assert gis.numbers(done["SOURCES"], "depth_m") == pytest.approx([45], rel=0.1)
    assert gis.column(done["SOURCES"], "doubt") == [0]
    assert "correlated errors of about" in done.said


def test_a_map_sheet_of_the_slices_shows_their_band_and_their_unit(inverted, tmp_path):
    sheet = run("mapsheet", RASTER=inverted["SLICES"].source(), OUTPUT=tmp_path / "sheet.pdf")
    text = figures.words(Path(sheet["OUTPUT"]))
    assert re.search(r"Current at 4\d.5 m deep \(mA\)", text)
    assert "mV" not in text


def test_elevations_under_another_name_are_named_and_feet_are_converted():
    stations = gis.points(PLACES, elev_ft=HEIGHT / 0.3048)
    assert "If “elev_ft” holds" in modelled(INPUT=stations, CELL_SIZE=40)[1]
    assert modelled(INPUT=stations, ELEVATION_FIELD="elev_ft", CELL_SIZE=12)[0] < 0.01


def test_zeros_that_stand_for_no_data_are_refused(tmp_path):
    with pytest.raises(core.QgsProcessingException, match="no data under 18 stations"):
        modelled(INPUT=gis.points(PLACES, elev_m=HEIGHT), DEM=dem(tmp_path, np.s_[:, :104], 0))
