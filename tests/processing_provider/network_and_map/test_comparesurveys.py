from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import gis
from support.gis import run
from support.repeats import GRID, ground

ORIGIN = np.array([500_000, 1_700_000])


def surveys(radius=60):
    rng, change = np.random.default_rng(0), 60 * (np.hypot(*(GRID - 200).T) < radius)
    names = [f"N{n}" for n in range(400)]
    later = gis.points(
        (GRID + ORIGIN + rng.normal(0, 1.5, GRID.shape))[10:],
        station=names[10:],
        sp_mv=(ground(GRID) + change - 85 + rng.normal(0, 0.5, 400))[10:],
    )
    old = ground(GRID) + rng.normal(0, 0.5, 400)
    return later, gis.points((GRID + ORIGIN)[:-4], station=names[:3:-1], sp_mv=old[:-4]), change


def test_a_repeat_in_another_crs_gives_a_change_that_can_be_mapped(tmp_path):
    later, earlier, change = surveys()
    earlier = gis.reprojected(earlier, "EPSG:4326")
    done = run("comparesurveys", INPUT=later, BEFORE=earlier, REPORT=tmp_path / "r.html")
    found = done["OUTPUT"]
    assert gis.numbers(found, "change_mv") == pytest.approx(change[10:-4], abs=3)
    assert gis.numbers(found, "changed")[change[10:-4] > 0].all()
    assert (done["MATCHED"], done["UNMATCHED"]) == (386, 4)
    assert "4 of this survey, and 10 of the earlier" in Path(done["REPORT"]).read_text("utf-8")
    assert not done.warned
    places, values = gis.pixels(run("gridpotential", INPUT=found)["OUTPUT"])
    assert values[np.hypot(*(places - ORIGIN - 200).T) < 30] == pytest.approx(60, abs=4)


def test_the_stable_area_is_a_polygon():
    later, earlier, change = surveys(190)
    corner = "Polygon((499990 1700330,500050 1700330,500050 1700400,499990 1700400,499990 1700330))"
    area = gis.layer("Polygon", [corner])
    found = run("comparesurveys", INPUT=later, BEFORE=earlier, STABLE_AREA=area)["OUTPUT"]
    assert gis.numbers(found, "change_mv") == pytest.approx(change[10:-4], abs=3)


def test_surveys_that_do_not_overlap_or_are_one():
    later = surveys()[0]
    far = gis.points(GRID + ORIGIN + [5380, 0], sp_mv=ground(GRID))
    with pytest.raises(QgsProcessingException, match="do not overlap.* 4,99\\d m apart"):
        run("comparesurveys", INPUT=later, BEFORE=far)
    with pytest.raises(QgsProcessingException, match="BEFORE"):
        run("comparesurveys", INPUT=later)
    done = run("comparesurveys", INPUT=later, BEFORE=later)
    assert "same survey" in done.warned
    assert done["CHANGED"] == 0


def test_errors_against_a_reference_are_not_taken_for_small_beside_it():
    rng, marked = np.random.default_rng(0), []
    places, sigma = np.c_[20 * np.arange(60), np.zeros(60)], np.sqrt(np.arange(60.0))
    for _ in range(12):
        walks = (np.r_[0, rng.normal(0, 1, 59).cumsum()] for _ in range(2))
        later, earlier = (gis.points(places, sp_mv=walk, sigma_mv=sigma) for walk in walks)
        marked.append(
            gis.numbers(run("comparesurveys", INPUT=later, BEFORE=earlier)["OUTPUT"], "changed")
        )
    assert np.mean(marked) < 0.05
