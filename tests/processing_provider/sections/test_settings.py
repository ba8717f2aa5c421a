"""The shape of the sources and the kind of flow, through the dialogs."""

import numpy as np
import pytest

from support import gis, hillsides
from support.anomalies import STATIONS, noisy
from support.currents import half_space
from support.hillsides import SLOPE, X, miss

TEMP = "TEMPORARY_OUTPUT"
AQUIFER = {"DEPTH": 80, "DISCHARGE_FROM": 750, "DISCHARGE_TO": 800}


def test_listed_sources_give_the_profile_back():
    clean = half_space(STATIONS, 1, 130, 25, 0, (900, -2400)) + half_space(
        STATIONS, 1, 290, 30, 100
    )
    profile = gis.table(dist_m=STATIONS, sp_mv=noisy(clean, 0.5, 0))
    done = gis.run("invertsources", INPUT=profile, STRIKE=1, SOURCES=TEMP, SECTION=TEMP)
    sources = done["SOURCES"]
    assert gis.column(sources, "kind") == ["dipole", "pole"]
    assert gis.column(sources, "source_ma") == [None, pytest.approx(100, rel=0.05)]
    assert gis.column(sources, "posdir_deg") == [pytest.approx(290.6, abs=3), None]
    assert gis.column(sources, "moment_z") == [pytest.approx(-2400, rel=0.1), None]
    assert (gis.numbers(sources, "depth_lo") < [25, 30]).all()
    assert (gis.numbers(sources, "depth_hi") > [25, 30]).all()
    assert "source_ma" in done["OUTPUT"].fields().names()
    back = gis.run("forwardsources", INPUT=profile, SOURCES=sources, STRIKE=1)
    assert miss(gis.numbers(back["OUTPUT"], "sp_mv"), clean) < 0.005
    assert not back.warned
    assert (
        "for the other STRIKE" in gis.run("forwardsources", INPUT=profile, SOURCES=sources).warned
    )


def test_cells_alone_name_no_source():
    profile = gis.table(dist_m=STATIONS, sp_mv=noisy(0 * STATIONS, 3, 0))
    assert "Ask for SOURCES" in gis.run("invertsources", INPUT=profile).said


def test_rain_reaches_all_three_algorithms(tmp_path):
    rain = {"FLOW": 1, "RAIN": 300, **AQUIFER}
    # A body that is like its surroundings must not reset the kind of flow.
    body = gis.layer("Polygon", ["Polygon((100 -40,200 -40,200 -20,100 -40))"], "", k_ms=[1e-6])
    model = gis.run("forwardflow", INPUT=gis.table(dist_m=X), BODIES=body, HEAD_DROP=5, **rain)
    value = gis.numbers(model["OUTPUT"], "sp_mv")
    assert miss(value, hillsides.under_rain()) < 0.01
    assert "Not used with this kind of flow" in model.warned
    profile = gis.table(dist_m=X, sp_mv=noisy(value, 3, 0))
    done = gis.run(
        "invertpermeability", INPUT=profile, PERMEABILITY=1e-4, REPORT=tmp_path / "r.html", **rain
    )
    assert gis.numbers(done["OUTPUT"], "k_ms") == pytest.approx(1e-6, rel=0.3)
    assert not done.warned
    assert not gis.run("inverthead", INPUT=profile, **rain).warned
    wrong = gis.run("invertpermeability", INPUT=profile, **AQUIFER)
    assert "Uniform ground under rain" in wrong.warned
    assert "is highest" not in wrong.said


def test_a_water_table_deepens_the_default_aquifer(tmp_path):
    stations = gis.table(dist_m=X, elev_m=SLOPE)
    table = {"FLOW": 2, "WATER_DEPTH": 90}
    done = gis.run("forwardflow", INPUT=stations, CELLS=TEMP, REPORT=tmp_path / "r.html", **table)
    depth, wet = (gis.numbers(done["CELLS"], name) for name in ("depth_m", "saturated"))
    assert (wet[depth < 80].max(), wet[depth > 100].min()) == (0, 1)
    assert np.corrcoef(gis.numbers(done["OUTPUT"], "sp_mv"), SLOPE)[0, 1] < -0.8
    assert not done.warned
