"""Poles and dipoles, long and compact."""

import numpy as np
import pytest

from self_potential.algorithms.parametric.doubt import Doubt
from self_potential.algorithms.profiles import make_profile
from self_potential.algorithms.sections import (
    SourceOptions,
    Strike,
    find_sources,
    forward_sources,
    invert_sources,
    source_cells,
)
from support import anomalies
from support.anomalies import HILL, STATIONS, noisy
from support.currents import beside_contact, half_space, recovery
from support.hillsides import miss

LEVEL = source_cells(make_profile(STATIONS, 0 * STATIONS))
AT = np.array([183.0]), np.array([24.0])
SLOW = pytest.mark.slow


def contact(x, _):
    return np.where(x < 220, 100.0, 700.0)


def found_in(value, strike=Strike.LONG, elevation=None, resistivity=100.0):
    return find_sources(source_cells(make_profile(STATIONS, value, elevation)), resistivity, strike)


def doubts(found):
    """The reason for doubt of each source, or None for one that is trusted."""
    return [source.caution.doubt if source.caution else None for source in found.sources]


@pytest.mark.parametrize("strike", [Strike.LONG, pytest.param(Strike.COMPACT, marks=SLOW)])
def test_the_forward_solution_of_a_dipole_and_across_a_contact(strike):
    found = forward_sources(LEVEL, *AT, np.zeros(1), 100.0, strike, np.array([[0.6, -0.8]]))
    assert miss(found, half_space(STATIONS, strike, 183, 24, 0, (0.6, -0.8))) < 0.002
    found = forward_sources(LEVEL, *AT, np.ones(1), contact, strike)
    assert miss(found, beside_contact(STATIONS, strike, 183, 24, 220, 700)) < 0.002


@SLOW
@pytest.mark.parametrize("strike", list(Strike))
def test_random_poles_and_dipoles_come_back(strike):
    counted, misses, held, other = recovery(strike, range(2))
    assert (counted.tolist(), other.tolist()) == ([True, True], [False, False])
    assert misses.max() < 0.15
    assert held.mean() >= 0.5


@pytest.mark.parametrize("strike", [pytest.param(Strike.LONG, marks=SLOW), Strike.COMPACT])
def test_a_dipoles_strength_and_direction_and_the_wrong_strike(strike):
    size = 30_000 if strike else 60
    clean = half_space(STATIONS, strike, 183, 24, 0, size * np.array([0.6, -0.8]))
    value = noisy(clean, 0.01 * np.ptp(clean), 0)
    (dipole,) = found_in(value, strike).sources
    assert dipole.moment / size == pytest.approx([0.6, -0.8], abs=0.05)
    assert dipole.limits["strength"][0] < size < dipole.limits["strength"][1]
    assert "Set STRIKE to" in found_in(value, Strike(1 - strike)).warnings[-1]


@SLOW
def test_a_compact_pole_beside_a_contact():
    clean = 100 * beside_contact(STATIONS, 1, 183, 24, 220, 700)
    (pole,) = found_in(noisy(clean, 0.5, 0), Strike.COMPACT, resistivity=contact).sources
    assert (pole.distance, pole.depth, pole.strength) == pytest.approx((183, 24, 100), rel=0.04)


def test_a_dipole_under_a_hill():
    hill = source_cells(make_profile(STATIONS, 0 * STATIONS, HILL))
    place, moment = (np.array([150.0]), np.array([25.0])), np.array([[30.0, -50.0]])
    value = noisy(forward_sources(hill, *place, np.zeros(1), moment=moment), 0.5, 0)
    found = found_in(value, elevation=HILL)
    (dipole,) = found.sources
    assert (dipole.distance, dipole.depth, *dipole.moment) == pytest.approx(
        (150, 25, 30, -50), 0.05
    )
    assert not found.warnings


@pytest.mark.parametrize(
    "kind", [pytest.param("white", marks=SLOW), pytest.param("correlated", marks=SLOW), "walk"]
)
def test_noise_lists_no_trusted_source_and_a_cylinder_is_kept(kind):
    noise = anomalies.noise(kind, 1)
    empty = found_in(noise)
    assert doubts(empty) == [Doubt.NOT_SIGNIFICANT]
    assert not empty.warnings
    (body,) = found_in(noise + anomalies.cylinder()).sources
    assert (body.caution, body.distance) == ("", pytest.approx(190, abs=15))


def test_a_hills_own_potential_is_no_source():
    found = found_in(anomalies.noise("white", 0) - 2 * HILL, elevation=HILL)
    assert doubts(found) == [Doubt.EXPLAINED_BY_TERRAIN]
    assert "terrain" in found.sources[0].caution
    assert "removetrend" in found.warnings[0]


def test_the_cell_image_of_a_compact_source():
    value = noisy(half_space(STATIONS, 1, 183, 24, 100), 0.5, 0)
    cells = source_cells(make_profile(STATIONS, value))
    section = invert_sources(cells, options=SourceOptions(strike=Strike.COMPACT))
    current = section.values["source_ma"]
    centre = np.array([cells.distance, cells.depth]) @ current / current.sum()
    assert (*centre, current.sum()) == pytest.approx((183, 24, 100), rel=0.06)


@SLOW
def test_four_sources_do_not_pass_for_noise():
    places = [(80, 1.0), (160, -1.0), (240, 0.8), (320, -0.9)]
    value = sum(half_space(STATIONS, 0, x, 18, 0, (0, 40 * size)) for x, size in places)
    found = found_in(noisy(value, 0.7, 0)).sources
    assert [s.distance for s in found if not s.caution] == pytest.approx([80, 160, 240, 320], abs=2)


@SLOW
def test_many_sources_do_not_make_a_body_of_smooth_noise():
    assert doubts(found_in(anomalies.noise("smooth", 1001))) == [Doubt.NOT_SIGNIFICANT]
