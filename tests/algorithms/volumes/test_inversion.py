"""Sources are found in data that were made another way, and none are found in noise."""

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.volumes import Stations, Terrain, invert_volume
from self_potential.algorithms.volumes import stations as module
from self_potential.algorithms.volumes.stations import BlockMeans
from support.volumes import GRID, cases, field_noise, half_space, matched, noisy

POLE = np.array([90, 110, 45])
ANOMALY = half_space(GRID, POLE, -400)
WHITE = field_noise("white", GRID, 0) / 3
SLOW = pytest.mark.slow


@pytest.fixture(params=[20, pytest.param(None, marks=SLOW)])
def cell_size(request):
    """A coarse mesh for the quick run, and the default one for the slow run."""
    return request.param


def trusted(found):
    return [source for source in found.listing.sources if not source.caution]


def the_pole(found, miss=0.1):
    (pole,) = trusted(found)
    assert pole.kind.value == "pole"
    assert np.linalg.norm([pole.x, pole.y, pole.depth] - POLE) < miss * POLE[2]
    assert pole.strength == pytest.approx(-400, rel=miss)
    return pole


@SLOW
@pytest.mark.parametrize(("folder", "name"), [("hill", "dipole"), ("contact", "pole")])
def test_a_shared_case_with_noise_and_another_zero(folder, name):
    case = cases(folder)[name]
    found = invert_volume(Stations(case.stations, noisy(case, 1)), case.terrain, case.resistivity)
    ((source, miss, covered),) = matched(case, trusted(found))
    assert (len(found.listing.sources), source.kind.value, found.warnings) == (1, name, [])
    assert miss < 0.07
    assert covered.all()
    strength = np.nan_to_num([source.strength * (name == "pole"), *source.moment])
    assert np.linalg.norm(strength - case.strengths) < 0.1 * np.linalg.norm(case.strengths)
    assert found.rms == pytest.approx(0.02 * np.ptp(case.potential), rel=0.2)


@pytest.mark.parametrize(
    ("folder", "name"), [pytest.param("hill", "pole", marks=SLOW), ("layers", "dipole_upper")]
)
def test_in_exact_data_the_error_of_the_mesh_is_no_further_source(folder, name):
    case = cases(folder)[name]
    found = invert_volume(Stations(case.stations, case.potential), case.terrain, case.resistivity)
    ((_, miss, covered),) = matched(case, trusted(found))
    assert (len(found.listing.sources), found.warnings, covered.all()) == (1, [], True)
    assert miss < 0.06


def test_the_image_peaks_at_the_pole_and_fits_to_the_given_noise():
    found = invert_volume(Stations(GRID, ANOMALY + WHITE), noise=1.5, depth=100)
    image = found.image
    assert np.linalg.norm(image.lattice.places()[image.current.argmin()] - POLE) < 15
    assert found.rms == pytest.approx(1.5, rel=0.05)
    assert image.lattice.depth[-1] == pytest.approx(100, abs=7)
    assert (np.diff(image.sensitivity.max(axis=(0, 1))) < 0).all()
    predicted = sum(
        half_space(GRID, place, current)
        for place, current in zip(image.lattice.places(), image.current.ravel())
    )
    assert np.std(predicted - image.predicted) < 0.01 * np.ptp(ANOMALY)


def test_two_opposite_poles_are_not_one_dipole(cell_size):
    value = half_space(GRID, np.array([60, 100, 35]), 300) + half_space(
        GRID, np.array([140, 110, 40]), -350
    )
    found = invert_volume(Stations(GRID, value + WHITE), cell_size=cell_size)
    sources = sorted(trusted(found), key=lambda s: s.x)
    assert [s.kind.value for s in sources] == ["pole", "pole"]
    assert [s.depth for s in sources] == pytest.approx([35, 40], rel=0.1)


@pytest.mark.parametrize(
    "kind",
    [
        "walk",
        *(pytest.param(kind, marks=SLOW) for kind in ("white", "correlated", "offsets", "smooth")),
    ],
)
def test_noise_alone_gives_no_source_and_no_warning(kind):
    found = invert_volume(Stations(GRID, field_noise(kind, GRID, 3)))
    assert len(found.listing.sources) == 1
    assert (trusted(found), found.warnings) == ([], [])


def test_the_errors_of_tied_stations_stay_out_of_the_image(cell_size):
    walk = 2 * field_noise("walk", GRID, 4)
    tied, loose = (
        invert_volume(Stations(GRID, ANOMALY + walk, shared=shared), noise=1, cell_size=cell_size)
        for shared in (np.full(len(GRID), np.std(walk)), np.full(len(GRID), 1e-3))
    )
    the_pole(tied, 0.25)
    errors = [np.std(found.image.predicted - ANOMALY) for found in (tied, loose)]
    assert errors[0] < 0.75 * errors[1]


def test_a_potential_that_follows_the_terrain_is_named(cell_size):
    axis = np.arange(-200, 401, 10.0)
    hill = Terrain(axis, axis, 40 * np.exp(-np.add.outer(*[(axis - 80) ** 2] * 2) / 70**2))
    found = invert_volume(Stations(GRID, WHITE - 2 * hill.at(GRID)), hill, cell_size=cell_size)
    assert (len(found.listing.sources), trusted(found)) == (1, [])
    assert found.listing.gradient == pytest.approx(-2, abs=0.1)
    assert "follows the terrain" in found.warnings[0]


def test_a_regional_slope_is_named_and_is_no_source(cell_size):
    stations = Stations(GRID, ANOMALY + WHITE + 0.3 * GRID[:, 0])
    found = invert_volume(stations, depth=30, noise=0.1, cell_size=cell_size)
    the_pole(found)
    assert len(found.listing.sources) == 1
    assert "slope of 300 mV/km" in found.warnings[0]
    assert "Raise it, or clear it" in found.warnings[1]
    assert "Raise DEPTH" in found.warnings[2]


@SLOW
def test_two_crossing_lines_place_a_source_between_them():
    along = np.linspace(-20, 220, 20)
    points = np.r_[np.c_[along, 0 * along + 145], np.c_[0 * along + 160, along]]
    the_pole(invert_volume(Stations(points, half_space(points, POLE, -400) + WHITE[:40] / 2)))


def test_a_pole_too_deep_for_the_survey_is_one_doubtful_pole():
    value = half_space(GRID, np.array([90, 110, 190]), -9000) + WHITE / 2
    (pole,) = invert_volume(Stations(GRID, value)).listing.sources
    assert "too deep" in pole.caution


def test_no_source_is_trusted_on_a_map_that_the_list_does_not_explain():
    """Each line is far off its neighbours, and the anomaly stands out along them all the same."""
    value = 3 * ANOMALY + WHITE + np.repeat([0, 90, -70, 110, -100, 60, -120, 80, -50], 9)
    found = invert_volume(Stations(GRID, value, line=np.arange(81) // 9))
    assert not trusted(found)
    assert "most of the map unexplained" in found.listing.sources[0].caution


def test_each_part_has_its_own_zero_and_a_spike_is_no_source():
    part, value = (GRID[:, 0] > 110).astype(int), ANOMALY + WHITE
    value[16] += 300
    found = invert_volume(Stations(GRID, value + 500 * part, part=part))
    the_pole(found)
    assert np.flatnonzero(found.spikes).tolist() == [16]
    miss = found.image.predicted - ANOMALY - 500 * part
    assert max(abs(miss[16]), np.std(miss)) < 3


def test_a_narrow_anomaly_is_no_spike():
    value = half_space(GRID, np.array([100, 100, 20]), 0, [0, 0, 5000]) + WHITE / 10
    assert not BlockMeans(Stations(GRID, value)).spikes.any()


def test_averaged_stations_are_still_fitted_one_by_one(monkeypatch):
    monkeypatch.setattr(module, "MAX_BLOCKS", 100)
    points = np.random.default_rng(0).uniform(0, 200, (1500, 2))
    exact = half_space(points, POLE, -400)
    found = invert_volume(Stations(points, exact + np.random.default_rng(1).normal(0, 2, 1500)))
    the_pole(found, 0.04)
    assert np.std(found.listing.predicted - exact) < 0.6
    assert found.rms == pytest.approx(2, rel=0.15)


@pytest.mark.parametrize(("start", "cell_size"), [(200, 15), pytest.param(0, None, marks=SLOW)])
def test_the_limits_of_a_source_beside_a_lone_line_reach_both_sides(start, cell_size):
    along = np.arange(0, 400 - start, 10.0)
    points = np.r_[np.c_[start + along, 0 * along], np.c_[0 * along + start - 10, along]]
    value = half_space(points, np.array([300, 12, 18]), -200) + field_noise("white", points, 0) / 3
    (pole,) = invert_volume(Stations(points, value), cell_size=cell_size).listing.sources
    assert pole.limits["y"][0] < -12 < 12 < pole.limits["y"][1]
    assert pole.limits["depth"][0] < 18 < pole.limits["depth"][1]


def test_a_source_outside_the_stations_is_in_doubt():
    value = half_space(GRID, np.array([245, 100, 30]), -900) + WHITE / 3
    assert "outside the stations" in invert_volume(Stations(GRID, value)).listing.sources[0].caution


@pytest.mark.parametrize(
    ("stations", "settings", "message"),
    [
        (Stations(GRID[::7], ANOMALY[::7]), {}, "only 12 positions"),
        (Stations(np.outer(range(81), [3, 4]) + WHITE[:, None] * [1, 0], ANOMALY), {}, "one line"),
        (Stations(GRID, 0 * ANOMALY + 7), {}, "same at all"),
        (Stations(GRID, ANOMALY, part=np.arange(81) // 2), {}, "41 disconnected parts"),
        (Stations(GRID, ANOMALY), {"cell_size": 1}, "Set CELL_SIZE to"),
        (Stations(GRID, ANOMALY), {"cell_size": 90}, "Lower CELL_SIZE"),
        (Stations(GRID, ANOMALY), {"depth": 9000}, "Lower DEPTH"),
    ],
)
def test_what_is_refused_before_any_work(stations, settings, message):
    steps = []
    with pytest.raises(InputError, match=message):
        invert_volume(stations, **settings, progress=steps.append)
    assert not steps
