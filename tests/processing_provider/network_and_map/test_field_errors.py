"""Electrode offsets and station errors, from a book to a map."""

from dataclasses import replace

import numpy as np
import pytest

from support import books, field, gis

WEB = field.web()


def measured(survey, readings, **columns):
    network = survey.network
    names = np.array(network.names)
    columns = {
        "line": [f"L{number}" for number in survey.line],
        "rear": names[network.rear],
        "front": names[network.front],
        "dv_mv": readings.value,
        "polarity": survey.gain,
        **columns,
    }
    return gis.lines(network.position[np.c_[network.rear, network.front]] + 5e5, **columns)


def adjust(layer, **parameters):
    outputs = {"RESIDUALS": "TEMPORARY_OUTPUT", "LOOPS": "TEMPORARY_OUTPUT"}
    return gis.run("adjustnetwork", INPUT=layer, SIGMA=1, **outputs, **parameters)


def test_an_offset_is_in_the_log_the_report_and_the_residuals(tmp_path):
    readings = WEB.readings(1, 1.2)[0]
    readings.value[200] += 300
    layer = measured(WEB, readings, exclude=1 * (np.arange(len(WEB.line)) == 200))
    found = adjust(layer, REPORT=tmp_path / "r.html")
    offset, residual = (gis.numbers(found["RESIDUALS"], f) for f in ("offset_mv", "resid_mv"))
    assert offset == pytest.approx(1.2, abs=0.2)
    potential = gis.numbers(found["OUTPUT"], "sp_mv")
    steps = potential[WEB.network.front] - potential[WEB.network.rear]
    assert offset + residual + steps == pytest.approx(readings.value)
    assert f"An electrode offset of +{offset.mean():.1f}"[:-1] in found.said
    assert "<td>line L9</td>" in (tmp_path / "r.html").read_text("utf-8")
    assert (found["SUSPECTS"], found.warned) == (0, "")
    closure, explained = (gis.numbers(found["LOOPS"], f) for f in ("closure_mv", "offset_mv"))
    assert np.std(closure - explained) < 0.7 * np.std(closure)


@pytest.mark.parametrize(("option", "count"), [(0, 0), (1, 0), (2, 1), (3, 10)])
def test_each_option_on_a_clean_survey(option, count):
    found = adjust(measured(WEB, WEB.readings(0)[0]), OFFSETS=option)
    assert len(set(gis.column(found["RESIDUALS"], "offset_mv")) - {None}) == count
    assert not found.warned


def test_a_leapfrog_offset_changes_sign_with_the_electrodes():
    survey = field.walk(
        [np.c_[25.0 * np.arange(8), np.zeros(8)][::way] for way in (1, -1)] * 3, "leapfrog"
    )
    found = adjust(measured(survey, survey.readings(0, 6)[0]))
    assert gis.numbers(found["RESIDUALS"], "offset_mv") == pytest.approx(6 * survey.gain, abs=1)


def test_a_books_pairs_group_its_offsets(tmp_path):
    turn, rows = np.linspace(0, 2 * np.pi, 41), []
    x, y = 5e5 + 200 * np.cos(turn), 18e5 + 200 * np.sin(turn)
    for line, (pair, offset) in enumerate([("A", 2), ("", 2), ("B", -3)]):
        for i in range(41):
            reading = round(offset + (x[i] - x[i - 1]) / 5, 1) if i else ""
            rows.append([f"L{line}", f"S{i % 40}", x[i], y[i], reading, pair * (i == 0)])
    headings = ["Line", "Station", "Easting", "Northing", "dV (mV)", "Electrode pair"]
    book = books.write(tmp_path / "book.csv", [headings, *rows])
    layer = gis.run("importreadings", INPUT=book, CRS="EPSG:32620", LAYOUT=1)["OUTPUT"]
    found = adjust(layer)
    offset = gis.numbers(found["RESIDUALS"], "offset_mv")
    assert offset == pytest.approx(np.repeat([2, 2, -3], 40), abs=0.05)
    assert "pair A +2.00 ± 0.11 mV, pair B -2.9" in found.said


def test_a_grid_walked_one_way_is_warned_of_and_given_a_reverse_walk():
    grid = field.grid()
    grid = replace(grid, truth=0 * grid.truth)
    clean, tilted = (measured(grid, grid.readings(0, offset)[0]) for offset in (0, 1.2))
    found = adjust(clean)
    assert not found.warned
    assert "Each mV of offset would tilt the map by 40 mV" in found.said
    assert "The mean reading is 1.2 mV" in adjust(tilted).warned
    ties = gis.run("suggestties", INPUT=tilted, COUNT=2, WALK="TEMPORARY_OUTPUT")
    back, out = (
        set(zip(gis.column(layer, a), gis.column(layer, b)))
        for layer, a, b in ((ties["WALK"], "rear", "front"), (tilted, "front", "rear"))
    )
    assert (len(ties["OUTPUT"]), len(back), back <= out) == (2, 20, True)
    assert "walk in reverse from" in ties.warned
    assert not gis.run("suggestties", INPUT=clean).warned
    web = gis.run("suggestties", INPUT=measured(WEB, WEB.readings(0)[0]), WALK="TEMPORARY_OUTPUT")
    assert len(web["WALK"]) == 0


@pytest.mark.parametrize("draws", [2, pytest.param(6, marks=pytest.mark.slow)])
def test_the_kriged_error_holds_the_error_that_stations_share(tmp_path, draws):
    covered = []
    for seed in range(draws):
        stations = adjust(measured(WEB, WEB.readings(seed, 0, 1.2)[0]))["OUTPUT"]
        files = {name: tmp_path / f"{name}{seed}.tif" for name in ("OUTPUT", "ERROR")}
        grids = gis.run("gridpotential", INPUT=stations, METHOD=1, CELL_SIZE=20, **files)
        (places, value), error = gis.pixels(grids["OUTPUT"]), gis.pixels(grids["ERROR"])[1]
        truth = field.hill(places - 5e5) - field.hill(WEB.network.position[:1])
        covered.append(np.mean(np.abs(value - truth) < 1.96 * error))
        nearest = [np.hypot(*(places - place).T).argmin() for place in gis.places(stations)]
        assert np.median(error[nearest] / np.maximum(gis.numbers(stations, "sigma_mv"), 1)) > 0.99
    assert np.mean(covered) > 0.88


@pytest.mark.slow
def test_the_kriged_error_counts_independent_errors_once_and_only_for_a_potential(tmp_path):
    rng = np.random.default_rng(0)
    places = rng.uniform(0, 500, (300, 2))
    value = field.hill(places) + rng.normal(0, 5, 300)

    def error(name, **columns):
        files = {key: tmp_path / f"{key}{rng.integers(1e9)}.tif" for key in ("OUTPUT", "ERROR")}
        layer = gis.points(places + 5e5, **{name: value}, **columns)
        found = gis.run("gridpotential", INPUT=layer, METHOD=1, VALUE_FIELD=name, **files)
        return np.median(gis.pixels(found["ERROR"])[1])

    without_errors = error("sp_mv")
    assert error("sp_mv", sigma_mv=np.full(300, 5.0)) == pytest.approx(without_errors, rel=0.12)
    assert error("sp_mv", sigma_mv=np.full(300, 14.0)) == pytest.approx(14.3, rel=0.05)
    assert error("elev_m", sigma_mv=np.full(300, 14.0)) == without_errors


@pytest.mark.parametrize("tie", [-1, -2])
@pytest.mark.parametrize("error", [40, pytest.param(-40, marks=pytest.mark.slow)])
def test_the_report_says_which_of_two_ties_to_repeat(tmp_path, tie, error):
    survey = field.two_ties()
    readings = survey.readings(5)[0]
    readings.value[tie] += error
    adjust(measured(survey, readings), METHOD=3, REPORT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    verdict = page.split('class="verdict"')[1].split("</div>")[0].split("</p>")
    assert "50 readings give the SP at 26 stations" in verdict[0]
    (blunders,) = [paragraph for paragraph in verdict if "Suspected blunders" in paragraph]
    assert all(words in blunders for words in ("S11 → S24", "S3 → S16", "repeat", "first"))
