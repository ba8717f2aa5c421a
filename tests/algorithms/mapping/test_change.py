import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.mapping import Visit, compare_surveys
from self_potential.algorithms.mapping.matching import match_stations
from support.repeats import GRID, ground, repeated, repeated_network


@pytest.mark.parametrize("radius", [60, 145])
@pytest.mark.parametrize("stated", [True, False])
def test_a_local_change_comes_back_whatever_the_zero(radius, stated):
    found, truth = repeated(0, radius, stated)
    assert found.zeros[0].shift == pytest.approx(-85, abs=0.3)
    assert found.change[truth > 0].mean() == pytest.approx(60, abs=1)
    assert found.changed[truth > 0].sum() == (truth > 0).sum() > 0
    assert np.median(found.sigma) == pytest.approx(np.sqrt(2), rel=0.2)
    assert not found.warnings


@pytest.mark.parametrize(
    "options", [{}, {"stated": False}, {"moved": True}, {"stated": False, "count": 15}]
)
def test_with_no_change_about_one_station_in_twenty_is_marked(options):
    assert np.mean([repeated(seed, **options)[0].changed.mean() for seed in range(20)]) < 0.065


def test_tied_surveys_share_their_errors():
    runs = [repeated_network(seed)[0] for seed in range(20)]
    marked, ratio = (
        np.array([run.changed for run in runs]),
        np.array([run.change / run.sigma for run in runs]),
    )
    assert marked.mean() < 0.06
    assert marked[:, :5].mean() < 0.15  # Beside the reference too.
    assert 0.8 < ratio.std() < 1.1
    found, truth = repeated_network(0, 400)
    assert found.changed[truth > 0].sum() == (truth > 0).sum() > 0


def test_each_pair_of_parts_has_its_own_zero():
    east, north = (GRID > 190).T
    lone = np.where(np.arange(400) == 0, 3, 1 + east)
    later = Visit(GRID, ground(GRID) + 40 * east, part=lone)
    found = compare_surveys(later, Visit(GRID, ground(GRID) + 7 * north, part=1 + north))
    assert found.change[1:] == pytest.approx(0, abs=1e-9)
    assert np.isnan([found.change[0], found.sigma[0]]).all()
    assert "3 (earlier 1)" in found.warnings[0]


def test_a_stable_area_fixes_the_zero_when_most_ground_has_changed():
    stable = GRID[:, 0] < 70
    later, earlier = Visit(GRID, ground(GRID) - 85 + 60 * ~stable), Visit(GRID, ground(GRID))
    found = compare_surveys(later, earlier, stable=stable)
    assert found.change == pytest.approx(60 * ~stable, abs=1e-9)
    assert (found.changed == ~stable).all()
    with pytest.raises(InputError, match="stable area"):
        compare_surveys(later, earlier, stable=stable & False)


def test_matches_are_one_to_one_and_the_best_in_all():
    old = np.c_[[0, 5, 10, 15, 100], np.zeros(5)]
    found = match_stations(np.c_[[2.6, 7.6, 12.6, 15.5, 60], np.zeros(5)], old, 4)
    assert (found.now.tolist(), found.before.tolist()) == ([0, 1, 2, 3], [0, 1, 2, 3])
    crowd = match_stations(np.tile(GRID, (3, 1)), GRID, 25)
    assert sorted(crowd.before) == list(range(400))
    assert not crowd.gap.any()


@pytest.mark.parametrize(("factor", "warned"), [(-1, True), (0.001, True), (1, False)])
def test_a_survey_of_another_sign_or_unit_is_not_called_unchanged(factor, warned):
    noise, level = np.random.default_rng(0).normal(0, 8, (2, 400)), ground(GRID)
    visits = Visit(GRID, factor * level + noise[0]), Visit(GRID, level + noise[1])
    assert any("same sign" in text for text in compare_surveys(*visits).warnings) == warned
