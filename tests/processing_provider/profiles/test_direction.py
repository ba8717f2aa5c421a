"""Every method gives one dipole the same direction of its positive end."""

import re

import numpy as np
import pytest

from self_potential.processing_provider.toolkit.reporting.sources import describe_direction
from support import gis
from support.anomalies import STATIONS, noisy, sheet
from support.currents import half_space
from support.figures import report_text

METHODS = ["shapefactor", "localwavenumber", "fitbodies", "invertsources"]
SETTINGS = {"fitbodies": {"MODEL": 3, "BODIES": 1}, "invertsources": {"METHOD": 1}}


def dipole_sources(name, direction, **outputs):
    """Interpret a line dipole 30 m deep, whose moment points `direction` degrees up from ahead."""
    moment = 80 * np.array([np.cos(np.radians(direction)), np.sin(np.radians(direction))])
    value = noisy(half_space(STATIONS, 0, 200, 30, moment=moment), 0.05, 0)
    output = "SOURCES" if name == "invertsources" else "OUTPUT"
    outputs[output] = "TEMPORARY_OUTPUT"
    profile = gis.table(dist_m=STATIONS, sp_mv=value)
    return gis.run(name, INPUT=profile, **SETTINGS.get(name, {}), **outputs)[output]


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize(
    "direction", [300, *(pytest.param(d, marks=pytest.mark.slow) for d in (40, 130, 220))]
)
def test_one_dipole_has_one_direction(name, direction):
    sources = dipole_sources(name, direction)
    assert gis.column(sources, "posdir_deg") == pytest.approx([direction], abs=2)
    # The released column keeps its two meanings.
    if name == "invertsources":
        assert gis.column(sources, "angle_deg") == gis.column(sources, "posdir_deg")
    else:
        assert gis.column(sources, "angle_deg") == pytest.approx([direction % 180], abs=2)
        assert np.sign(gis.column(sources, "moment")).tolist() == [1 if direction < 180 else -1]


@pytest.mark.parametrize(
    "name", ["fitbodies", pytest.param("invertsources", marks=pytest.mark.slow)]
)
def test_reports_give_the_direction_under_one_name(name, tmp_path):
    dipole_sources(name, 348, REPORT=tmp_path / "r.html")
    text = report_text(tmp_path / "r.html")
    assert "positive end is 348° (12° below the horizontal, towards increasing distance)" in text
    assert re.search(r"Direction of the positive end \(°\).*\n.* 348 ", text)
    assert "restricted maximum likelihood" in text
    assert "Angle (°)" not in text
    if name == "fitbodies":
        assert re.search(r"Polarisation angle θ \(°\).*\n.* 168 ", text)


@pytest.mark.parametrize(("amplitude", "direction"), [(-60, 50), (60, 230)])
def test_a_sheet_has_the_direction_of_the_dipole_that_it_resembles(amplitude, direction):
    profile = gis.table(dist_m=STATIONS, sp_mv=sheet(STATIONS, amplitude, 200, 40, 15, 50))
    as_sheet, as_cylinder = (
        gis.run("fitbodies", INPUT=profile, MODEL=model, BODIES=1)["OUTPUT"] for model in (5, 3)
    )
    assert gis.column(as_sheet, "angle_deg") == pytest.approx([50], abs=0.5)
    assert gis.column(as_sheet, "posdir_deg") == pytest.approx([direction], abs=0.5)
    assert gis.column(as_cylinder, "posdir_deg") == pytest.approx([direction], abs=10)


@pytest.mark.parametrize(
    ("direction", "azimuth", "words"),
    [
        (359.7, None, "0° (horizontal, towards increasing distance)"),
        (90, None, "90° (straight up)"),
        (130, None, "130° (50° above the horizontal, towards decreasing distance)"),
        (180, None, "180° (horizontal, towards decreasing distance)"),
        (220, None, "220° (40° below the horizontal, towards decreasing distance)"),
        (270, 15, "270° (straight down)"),
        (300, 127, "300° (60° below the horizontal, towards azimuth 127°)"),
    ],
)
def test_a_direction_in_words(direction, azimuth, words):
    assert words in describe_direction(direction, azimuth)
