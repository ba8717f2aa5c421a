"""Impossible numbers are refused by name, and the advice of a refusal works."""

import re

import numpy as np
import pytest
from qgis import core

from self_potential.algorithms.profiles import make_profile
from self_potential.algorithms.sections import Strike, conduction, forward_sources, source_cells
from support import gis
from support.gis import run

X = np.arange(0.0, 200, 10)
GRID = np.mgrid[0:201:50, 0:201:50].reshape(2, -1).T


def given(name):
    if name.endswith("volume"):
        value = -5000 / np.hypot(np.linalg.norm(GRID - [90, 110], axis=1), 60)
        layers = {"INPUT": gis.points(GRID, sp_mv=value)}
        sources = gis.points([(90, 110)], depth_m=[60], source_ma=[100])
    else:
        layers = {"INPUT": gis.table(dist_m=X, sp_mv=X / 4 - 9000 / ((X - 100) ** 2 + 225))}
        sources = gis.table(dist_m=[100], depth_m=[20], source_ma=[1])
    if name in ("forwardvolume", "forwardsources"):
        layers["SOURCES"] = sources
    if name.endswith("sources"):
        layers["STRIKE"] = 1
    return layers


def refusal(name, **parameters):
    with pytest.raises(core.QgsProcessingException) as caught:
        run(name, **{**given(name), **parameters})
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize(
    "name",
    [
        pytest.param("invertsources", marks=pytest.mark.slow),
        pytest.param("forwardsources", marks=pytest.mark.slow),
        "forwardflow",
    ],
)
def test_a_depth_out_of_proportion(name):
    (advice,) = {
        re.search(r"Set DEPTH to about (\S+) m", refusal(name, DEPTH=depth))[1]
        for depth in (1e6, 1e30, 1e-3)
    }
    assert run(name, **given(name), DEPTH=float(advice))["OUTPUT"]


@pytest.mark.parametrize(
    "size",
    [
        pytest.param(1e-300, marks=pytest.mark.slow),
        1e-3,
        pytest.param(0.03, marks=pytest.mark.slow),
        1e6,
    ],
)
@pytest.mark.parametrize("names", [["CELL_WIDTH"], ["CELL_HEIGHT"], ["CELL_WIDTH", "CELL_HEIGHT"]])
def test_the_advised_cells_of_a_section_work(names, size):
    text = refusal("forwardflow", **dict.fromkeys(names, size))
    width, height = map(float, re.findall(r"ells of (\S+) × (\S+) m", text)[-1])
    assert run("forwardflow", **given("forwardflow"), CELL_WIDTH=width, CELL_HEIGHT=height)[
        "OUTPUT"
    ]


@pytest.mark.parametrize(
    "name", [pytest.param("forwardvolume", marks=pytest.mark.slow), "invertvolume"]
)
def test_the_advised_cells_of_a_volume_work(name):
    (advice,) = {
        re.search(r"Set CELL_SIZE to (\S+) m", refusal(name, CELL_SIZE=size))[1]
        for size in (1e-300, 1e-3, 0.3)
    }
    assert run(name, **given(name), CELL_SIZE=float(advice))["OUTPUT"]


@pytest.mark.parametrize(
    ("name", "parameter", "value"),
    [
        ("invertvolume", "RESISTIVITY", 1e30),
        ("invertvolume", "RESISTIVITY", 1e-30),
        ("invertvolume", "NOISE", 1e-30),
        ("invertvolume", "DEPTH", 1e-3),
        ("forwardvolume", "CELL_SIZE", 1e30),
        ("forwardflow", "HEAD_DROP", 1e30),
        ("forwardflow", "FLUX", 1e6),
        ("forwardflow", "COUPLING", -1e6),
        ("inverthead", "COUPLING", 1e-300),
        ("invertpermeability", "PERMEABILITY", 1e30),
    ],
)
def test_an_impossible_parameter_is_named(name, parameter, value):
    assert parameter in refusal(name, **{parameter: value})


@pytest.mark.parametrize(
    ("name", "parameter", "field", "value"),
    [
        ("invertsources", "RESISTIVITY_SECTION", "rho_ohmm", 1e-30),
        ("inverthead", "RESISTIVITY_SECTION", "rho_ohmm", 1e30),
        ("inverthead", "RESISTIVITY_SECTION", "dist_m", 1e30),
        ("invertvolume", "RESISTIVITY_VOLUME", "rho_ohmm", 1e-30),
        ("forwardflow", "COUPLING_SECTION", "l_am2", 1e30),
        ("inverthead", "WELLS", "head_m", 1e30),
        ("forwardsources", "SOURCES", "source_ma", 1e300),
        ("forwardvolume", "SOURCES", "depth_m", 1e30),
    ],
)
def test_an_impossible_value_in_a_layer_is_named(name, parameter, field, value):
    usual = {"dist_m": 90, "depth_m": 9, "rho_ohmm": 50, "l_am2": 1e-4, "head_m": 1, "source_ma": 1}
    columns = {key: [one, value if key == field else one] for key, one in usual.items()}
    text = refusal(name, **{parameter: gis.points([(50, 50), (90, 90)], **columns)})
    assert re.search(f"“{field}”.* not physically possible.* feature 2", text)


def test_factors_that_are_not_kept_give_the_same_potentials(monkeypatch):
    cells, found = source_cells(make_profile(X, 0 * X)), []
    for most in (0, np.inf):
        monkeypatch.setattr(conduction, "_MOST_KEPT_NODES", most)
        found.append(forward_sources(cells, *np.array([[90.0], [40], [1]]), strike=Strike.COMPACT))
    assert found[0] == pytest.approx(found[1])
