"""No body where there is none, and limits that hold under every kind of noise."""

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.parametric.doubt import is_noise
from self_potential.algorithms.profiles import (
    Model,
    fit_bodies,
    local_wavenumber,
    make_profile,
    shape_factor,
)
from support import shared
from support.anomalies import HILL, STATIONS, body, cylinder, ideal_width, noise

METHODS = [shape_factor, local_wavenumber, fit_bodies]
SLOW = pytest.mark.slow


def trusted(result):
    return [source for source in result.sources if not source.caution]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("kind", ["white", "correlated", "walk", "smooth", "mapped"])
@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=SLOW)])
def test_noise_is_a_good_result_with_no_source(method, kind, seed):
    result = method(make_profile(STATIONS, noise(kind, seed)))
    assert (trusted(result), result.warnings) == ([], [])


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("elevation", [HILL, 100 + STATIONS / 8])
def test_the_terrains_own_potential_is_named(method, elevation):
    result = method(make_profile(STATIONS, noise("correlated", 0) - 2 * elevation, elevation))
    assert not trusted(result)
    (warning,) = result.warnings
    assert "by -2" in warning.replace("-1.9", "-2")
    assert "removetrend" in warning


def test_a_body_is_found_beside_the_terrains_potential():
    below = HILL - np.interp(120, STATIONS, HILL) + 28
    value = body(STATIONS, -2100, 120, below, 60, 1) - 2 * HILL + noise("white", 0)
    (source,) = trusted(fit_bodies(make_profile(STATIONS, value, HILL)))
    assert source.limits["depth"][0] < 28 < source.limits["depth"][1] < 50


def test_the_depth_interval_holds_under_a_random_walk():
    profile = make_profile(STATIONS, cylinder() + noise("walk", 0))
    (source,) = trusted(fit_bodies(profile, Model.HORIZONTAL_CYLINDER, 1))
    low, high = source.limits["depth"]
    assert low < 28 < high < low + 2 * ideal_width("walk")


@SLOW
@pytest.mark.parametrize("kind", ["white", "correlated", "walk"])
def test_depth_limits_hold_and_are_not_too_wide(kind):
    draws = (make_profile(STATIONS, cylinder() + noise(kind, seed)) for seed in range(40))
    sources = [fit_bodies(draw, Model.HORIZONTAL_CYLINDER, 1).sources[0] for draw in draws]
    low, high = np.array([source.limits["depth"] for source in sources]).T
    assert np.mean((low < 28) & (high > 28)) >= 0.88
    assert np.median(high - low) <= 1.3 * ideal_width(kind)
    assert np.mean([not source.caution for source in sources]) >= 0.9


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", ["Surda", pytest.param("Kalava", marks=SLOW)])
def test_real_ore_bodies_stand_out(method, name):
    profile = make_profile(*np.loadtxt(shared.data(f"profiles/{name}_anomaly.dat")).T)
    assert len(trusted(method(profile))) == 1


@pytest.mark.parametrize("method", METHODS)
def test_spikes_and_steps_are_no_bodies_and_move_none(method):
    slips = 150.0 * (STATIONS == 300) + 120.0 * (STATIONS > 62)
    quiet = 0.3 * noise("white", 2)
    empty = method(make_profile(STATIONS, quiet + slips))
    assert not trusted(empty)
    assert "jumps at 62.5 m" in empty.warnings[0]
    (source,) = trusted(method(make_profile(STATIONS, 3 * cylinder() + quiet + slips)))
    assert (source.distance, source.depth) == pytest.approx((190, 28), abs=4)


def test_two_bodies_stand_out_together():
    value = cylinder(origin=110) - cylinder(origin=290) + noise("walk", 0)
    found = trusted(fit_bodies(make_profile(STATIONS, value)))
    assert [source.distance for source in found] == pytest.approx([110, 290], abs=12)
    assert not is_noise(shape_factor(make_profile(STATIONS, value)).sources[0].caution)


@pytest.mark.parametrize("sizes", [(1, 0.03), (1, -1, 1), (1, 0.7, -0.5, 0.8)])
def test_clean_bodies_are_not_taken_for_a_maps_wiggles(sizes):
    places = np.linspace(0, 400, len(sizes) + 2)[1:-1]
    value = sum(size * cylinder(origin=place, z=18) for size, place in zip(sizes, places))
    found = trusted(fit_bodies(make_profile(STATIONS, value), Model.HORIZONTAL_CYLINDER))
    assert [source.distance for source in found] == pytest.approx(places, abs=0.1)


@pytest.mark.parametrize(
    "method", [pytest.param(shape_factor, marks=SLOW), local_wavenumber, fit_bodies]
)
def test_a_narrow_body_on_a_long_profile_stands_out(method):
    x = np.arange(3000.0)
    value = body(x, -600, 2100, 6, 70, 1) + np.random.default_rng(0).normal(0, 1, len(x))
    (source,) = trusted(method(make_profile(x, value)))
    assert (source.distance, source.depth) == pytest.approx((2100, 6), abs=1)


def test_a_volcanos_volts_are_not_called_noise():
    x, value, height = shared.columns("tongariro/west_profile.csv", "dist_m", "sp_mv", "elev_m")
    profile = make_profile(x, value, height)
    for method in (shape_factor, fit_bodies):
        assert {is_noise(source.caution) for source in method(profile).sources} == {False}
    with pytest.raises(InputError, match="No peak"):
        local_wavenumber(profile)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("size", "scatter"), [(35, 1), (50, 0)])
@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=SLOW)])
def test_a_step_that_is_too_small_to_screen_or_is_all_there_is(method, size, scatter, seed):
    value = size * (STATIONS > 200) + scatter * noise("white", seed)
    assert not trusted(method(make_profile(STATIONS, value)))
