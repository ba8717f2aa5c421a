"""What the four methods say and write when nothing is there."""

import numpy as np
import pytest

from support import gis
from support.anomalies import HILL, STATIONS, cylinder, noise

TEMP = "TEMPORARY_OUTPUT"
METHODS = ["shapefactor", "localwavenumber", "fitbodies", "invertsources"]
#: How many doubtful sources each method lists for pure noise, and for a hill with no source.
LISTED_IN_NOISE = {**dict.fromkeys(METHODS, 1), "localwavenumber": 0}
LISTED_ON_HILL = dict.fromkeys(METHODS, 1)


def each_method(*quick):
    """Run a test for all the methods, and mark it slow for all but the `quick` ones."""
    slow = [pytest.param(name, marks=pytest.mark.slow) for name in METHODS if name not in quick]
    return pytest.mark.parametrize("name", [*quick, *slow])


def interpret(name, value, report, **columns):
    layer = gis.points(np.c_[5e5 + STATIONS, 0 * STATIONS], dist_m=STATIONS, sp_mv=value, **columns)
    output = "SOURCES" if name == "invertsources" else "OUTPUT"
    done = gis.run(name, INPUT=layer, REPORT=report, FIT=TEMP, **{output: TEMP})
    verdict = report.read_text("utf-8").split('class="verdict"')[1].split("</div>")[0]
    return done, done[output], verdict


@each_method("invertsources")
def test_nothing_is_a_good_result(name, tmp_path):
    done, sources, verdict = interpret(name, noise("white", 3), tmp_path / "r.html")
    assert "No anomaly is significant above the noise" in verdict
    assert "deep" not in verdict + done.said
    assert "Do not trust" not in done.warned
    assert gis.column(sources, "doubt") == [1] * LISTED_IN_NOISE[name]
    assert sum(map(bool, gis.column(sources, "note"))) == LISTED_IN_NOISE[name]
    assert len(done["FIT"]) == 81


@each_method("shapefactor")
def test_a_hill_points_to_removetrend(name, tmp_path):
    value = noise("white", 0) - 2 * HILL
    done, sources, _ = interpret(name, value, tmp_path / "r.html", elev_m=HILL)
    assert "follows the terrain" in done.warned
    assert "removetrend" in done.warned
    assert gis.column(sources, "doubt") == [1] * LISTED_ON_HILL[name]


@each_method("localwavenumber")
def test_a_reliable_source_leads_and_a_doubtful_one_is_hollow(name, tmp_path):
    _, sources, verdict = interpret(name, 4 * cylinder() + noise("white", 0), tmp_path / "r.html")
    assert gis.numbers(sources, "doubt").min() == 0
    assert "m deep" in verdict.split("</p>")[0]
    rules = sources.renderer().rootRule().children()
    fills = {rule.filterExpression(): rule.symbol().color().alpha() for rule in rules}
    assert fills == {"doubt = 1": 0, "doubt = 0": 255}
