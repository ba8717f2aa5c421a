import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsProcessingException, QgsWkbTypes

from support import shared
from support.gis import numbers, pixels, places, points, reprojected, run, table
from support.sections import STATIONS, line_sources

X, TEMP = STATIONS, "TEMPORARY_OUTPUT"
VALUE = line_sources(X, [(120, 30, 1)])


@pytest.mark.parametrize("crs", [pytest.param("EPSG:32620", marks=pytest.mark.slow), "EPSG:4326"])
def test_cells_and_raster_lie_on_the_map(tmp_path, crs):
    start, along = np.array([5e5, 5e6]), np.array([-0.6, 0.8])
    profile = reprojected(points(start + np.outer(X, along), sp_mv=VALUE, elev_m=0 * X + 700), crs)
    done = run("invertsources", INPUT=profile, SECTION=tmp_path / "s.tif", FIT=TEMP)
    cells, peak = (
        reprojected(done["OUTPUT"], "EPSG:32620"),
        numbers(done["OUTPUT"], "source_mam").argmax(),
    )
    assert QgsWkbTypes.hasZ(cells.wkbType())
    assert places(cells)[peak] == pytest.approx(start + 120 * along, abs=4)
    assert list(cells.getFeatures())[peak].geometry().vertexAt(0).z() == pytest.approx(670, abs=3)
    where, value = pixels(done["SECTION"])
    spot = places(reprojected(points(where[[value.argmax()]], crs), "EPSG:32620"))[0] - start
    assert (spot @ along, spot @ [-0.8, -0.6]) == pytest.approx((120, 34), abs=7)
    assert "source_mam" in done["SECTION"].bandName(1)
    assert done["RMS"] == pytest.approx(np.sqrt(np.mean(numbers(done["FIT"], "resid_mv") ** 2)))
    back = run("forwardsources", INPUT=profile, SOURCES=done["OUTPUT"], REPORT=tmp_path / "f.html")
    assert numbers(back["OUTPUT"], "sp_mv") == pytest.approx(
        VALUE - VALUE[0], abs=0.01 * np.ptp(VALUE)
    )


def test_a_raster_on_axes_is_blank_above_the_ground(tmp_path):
    profile = table(dist_m=X, sp_mv=VALUE, elev_m=X / 4)
    raster = run("invertsources", INPUT=profile, SECTION=tmp_path / "s.tif", METHOD=1)["SECTION"]
    assert not raster.crs().isValid()
    assert [raster.dataProvider().sample(QgsPointXY(100, z), 1)[1] for z in (30, 20)] == [
        False,
        True,
    ]


@pytest.mark.slow
def test_tongariro_inverts_to_its_stated_noise(tmp_path):
    profile = run("importprofile", INPUT=shared.data("tongariro/west_profile.csv"), CRS="EPSG:2193")
    rho = run("importsection", INPUT=shared.data("tongariro/west_resistivity.csv"))["OUTPUT"]
    done = run(
        "invertsources",
        INPUT=profile["OUTPUT"],
        RESISTIVITY_SECTION=rho,
        NOISE=60,
        REPORT=tmp_path / "r.html",
    )
    assert done["RMS"] == pytest.approx(60, rel=0.05)
    assert np.ptp(np.log10(numbers(done["OUTPUT"], "rho_ohmm"))) > 2


def test_a_section_that_misses_or_partly_covers():
    profile = table(dist_m=X, sp_mv=VALUE)
    x, depth = (v.ravel() for v in np.meshgrid(np.arange(5.0, 200, 10), np.arange(5.0, 100, 10)))
    half = table(dist_m=x, depth_m=depth, rho_ohmm=0 * x + 50)
    done = run("invertsources", INPUT=profile, RESISTIVITY_SECTION=half)
    assert "covers only 5" in done.warned
    assert numbers(done["OUTPUT"], "source_mam").sum() == pytest.approx(2, rel=0.03)
    for shift, rho, message in ((900, 50, "misses the profile"), (0, -1, "above zero")):
        with pytest.raises(QgsProcessingException, match=message):
            run(
                "invertsources",
                INPUT=profile,
                RESISTIVITY_SECTION=table(dist_m=x + shift, depth_m=depth, rho_ohmm=0 * x + rho),
            )


@pytest.mark.parametrize("name", ["PERMEABILITY", "RESISTIVITY", "DEPTH", "FLUX"])
def test_properties_must_be_positive(name):
    with pytest.raises(QgsProcessingException, match=f"{name}.*above zero"):
        run("invertpermeability", INPUT=table(dist_m=X, sp_mv=VALUE), **{name: 0})
