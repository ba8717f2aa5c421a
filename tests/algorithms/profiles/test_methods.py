import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.profiles import (
    Background,
    Model,
    fit_bodies,
    local_wavenumber,
    make_profile,
    shape_factor,
)
from self_potential.algorithms.profiles.el_araby import el_araby
from self_potential.algorithms.profiles.extraction import distances_between
from self_potential.algorithms.profiles.local_wavenumber import pham
from support.anomalies import LONG, NINE, SHORT, body, jittered, noisy, sheet

SLOW = pytest.mark.slow


def free_fit(profile):
    return fit_bodies(profile, Model.FREE, 1)


def parameters(source):
    return source.moment, source.depth, source.angle, source.shape


@pytest.mark.parametrize("method", [shape_factor, free_fit])
@pytest.mark.parametrize(("z", "angle", "q"), NINE)
def test_the_nine_clean_models(method, z, angle, q):
    (source,) = method(make_profile(SHORT, body(SHORT, -300, 0, z, angle, q))).sources
    assert parameters(source) == pytest.approx((-300, z, angle, q), rel=1e-3)
    assert source.distance == pytest.approx(0, abs=1e-3)


@pytest.mark.parametrize("method", [shape_factor, free_fit])
@pytest.mark.parametrize(("angle", "k"), [(40, 500), (130, 500), (220, -500), (310, -500)])
def test_angles_in_every_quadrant_off_the_stations_and_on_a_base_level(method, angle, k):
    (source,) = method(make_profile(LONG, body(LONG, 500, 43.3, 7, angle, 1) + 35)).sources
    assert parameters(source) == pytest.approx((k, 7, angle % 180, 1), rel=1e-3)


@pytest.mark.parametrize(("z", "angle", "q"), NINE)
def test_el_arabys_equations_alone_give_the_papers_table_1(z, angle, q):
    value = body(SHORT, -300, 0, z, angle, q)
    at_origin, ahead, behind = np.interp([0, 5, -5], SHORT, value)
    solution = el_araby(SHORT, value, 5.0, at_origin, ahead, behind)
    assert solution == pytest.approx((5, q, z, angle, -300, 0), rel=1e-5, abs=1e-4)
    assert el_araby(SHORT, value, 5.0, at_origin, 2 * at_origin, at_origin) is None


@pytest.mark.parametrize("shape", [0.5, 1, 1.5])
def test_phams_equations_alone_give_the_wavenumbers_of_eqs_7_and_8(shape):
    place = LONG - 40 + 10j
    signal = (3 - 2j) * place ** -(shape + 1)
    slope = -(shape + 1) * signal / place
    windows = [slice(30, 45)]
    kx, kz, (solution,) = pham(LONG, signal.real, signal.imag, slope.real, slope.imag, windows)
    assert kx == pytest.approx((shape + 1) * 10 / np.abs(place) ** 2)
    assert kz == pytest.approx((shape + 1) * (LONG - 40) / np.abs(place) ** 2)
    assert solution == pytest.approx((40, 10, shape))


def test_a_given_origin_and_offset_are_used_as_they_are():
    found = shape_factor(make_profile(SHORT, body(SHORT, -300, 0, 4, 60, 1)), 0.5, 3)
    assert (found.sources[0].distance, found.offset, len(found.trials)) == (0.5, 3, 1)


def test_a_body_polarised_along_the_line_is_left_to_the_fit():
    with pytest.raises(InputError, match="Fit bodies"):
        shape_factor(make_profile(SHORT, body(SHORT, -300, 0, 3, 0.5, 1)))


@pytest.mark.parametrize(("origin", "q"), [(40, 1), (60, 1.5)])
@pytest.mark.parametrize("z", range(5, 16))
def test_wavenumber_depths_of_the_papers_tables(z, origin, q):
    (source,) = local_wavenumber(make_profile(LONG, body(LONG, -2000, origin, z, 30, q))).sources
    assert source.depth == pytest.approx(z, rel=0.02)
    assert source.shape == pytest.approx(q, abs=0.08)


@pytest.mark.parametrize("z", [pytest.param(5, marks=SLOW), 10, pytest.param(15, marks=SLOW)])
def test_wavenumber_on_a_noisy_sphere(z):
    clean = body(LONG, -2000, 60, z, 30, 1.5)
    draws = (local_wavenumber(make_profile(LONG, jittered(clean, 0.1, s))) for s in range(30))
    nearest = [min(draw.sources, key=lambda s: abs(s.distance - 60)) for draw in draws]
    assert np.median([abs(source.depth / z - 1) for source in nearest]) <= 0.1


def test_wavenumber_finds_several_sources():
    x = np.arange(300.0)
    value = body(x, -900, 80, 8, 50, 1) + body(x, 700, 210, 11, 100, 1)
    found = [(s.distance, s.depth) for s in local_wavenumber(make_profile(x, value)).sources]
    assert np.array(found) == pytest.approx(np.array([(80, 8), (210, 11)]), abs=0.5)


@SLOW
def test_depth_limits_cover_the_truth():
    clean = body(LONG, -1200, 55, 8, 35, 1)
    draws = (free_fit(make_profile(LONG, noisy(clean, 4, seed))) for seed in range(50))
    low, high = np.array([draw.sources[0].limits["depth"] for draw in draws]).T
    assert np.mean((low <= 8) & (high >= 8)) >= 0.90
    assert np.median(high - low) < 4 * 1.3 * np.std((high + low) / 2)


def test_two_overlapping_bodies_are_separated():
    value = body(LONG, -900, 42, 8, 70, 1) + body(LONG, -700, 58, 10, 110, 1)
    found = fit_bodies(make_profile(LONG, noisy(value, 0.5, 1))).sources
    places = [(source.distance, source.depth) for source in found]
    assert np.array(places) == pytest.approx(np.array([(42, 8), (58, 10)]), abs=0.7)


def test_a_sheet_on_a_regional_slope_is_recognised():
    value = sheet(LONG, 60, 48, 14, 9, 125) + 20 - 0.4 * LONG
    (found,) = fit_bodies(
        make_profile(LONG, noisy(value, 0.2, 0)), background=Background.LINEAR
    ).sources
    assert found.model == Model.INCLINED_SHEET
    assert (found.depth, found.half_length, found.angle) == pytest.approx((14, 9, 125), rel=0.03)


def test_the_fit_uses_the_terrain():
    height = 200 + 12 * np.sin(LONG / 15)
    below = height - (np.interp(50, LONG, height) - 18)
    value = body(LONG, -900, 50, below, 60, 1)
    assert free_fit(make_profile(LONG, value, height)).sources[0].depth == pytest.approx(18, 1e-3)
    assert "level" in " ".join(shape_factor(make_profile(LONG, value, height)).warnings)


def test_models_that_fit_equally_well_are_named():
    value = noisy(body(LONG, -900, 50, 10, 80, 1.2), 4, 0)
    assert "equally well" in " ".join(fit_bodies(make_profile(LONG, value)).warnings)


@pytest.mark.parametrize("method", [shape_factor, local_wavenumber, fit_bodies])
@pytest.mark.parametrize(
    ("x", "value", "message"),
    [
        (LONG[:4], body(LONG[:4], -300, 2, 1, 60, 1), "too few"),
        (LONG, 0 * LONG + 7, "flat"),
        (LONG, body(LONG, -900, -4, 9, 80, 1), "cut off"),
    ],
)
def test_hopeless_profiles_get_a_message(method, x, value, message):
    with pytest.raises(InputError, match=message):
        method(make_profile(x, value))


def test_distances_follow_a_bend_and_survive_shuffling():
    bend = np.array([(0, 0), (3, 4), (6, 0), (3, -4), (0, -8.0)])
    assert distances_between(bend) == pytest.approx([0, 5, 10, 15, 20])
    steps = np.array([0, 4, 2, 1, 3, 5.0])
    assert distances_between(np.outer(steps, [3, 4])) == pytest.approx(5 * steps)


def test_a_spike_is_named_and_hardly_moves_the_fit():
    value = noisy(body(LONG, -900, 50, 10, 60, 1), 0.5, 0) + 40 * (LONG == 30)
    profile = make_profile(LONG, value)
    assert "little weight: 30." in profile.warnings[0]
    assert free_fit(profile).sources[0].depth == pytest.approx(10, rel=0.02)
    assert len(NINE) == 9
    for z, angle, q in NINE:
        assert not make_profile(SHORT, body(SHORT, -300, 0, z / 2, angle, q)).warnings


def test_rounding_makes_no_sources():
    value = body(LONG, 320, 50, 4, 90, 1.5).round()
    assert len(local_wavenumber(make_profile(LONG, value)).sources) == 1


def test_wavenumber_sources_at_a_gap_are_doubted():
    x = LONG[(LONG < 45) | (LONG > 58)]
    found = local_wavenumber(make_profile(x, body(x, -900, 50, 6, 60, 1))).sources
    assert {source.caution for source in found} == {"it lies at a gap in the stations"}


def test_nine_stations_are_enough_for_a_cylinder():
    x = np.linspace(0, 400, 9)
    found = fit_bodies(
        make_profile(x, body(x, -4000, 200, 40, 30, 1)), Model.HORIZONTAL_CYLINDER, 1
    )
    assert found.sources[0].depth == pytest.approx(40, rel=1e-3)
