import numpy as np
import pytest
from scipy.ndimage import map_coordinates

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.mapping import Interpolation, grid_potential
from support import shared, surveys

POINTS = np.random.default_rng(0).uniform(0, 1000, (300, 2))


def at(surface, points, values=None):
    values = surface.value if values is None else values
    return map_coordinates(values, surface.grid.index(points).T, order=1)


def held_out_rms(method):
    x, y, value = shared.columns("tongariro/stations.csv", "easting", "northing", "sp_mv")
    misses = []
    for fold in range(5):
        out = np.arange(len(x)) % 5 == fold
        surface = grid_potential(x[~out], y[~out], value[~out], method, cell_size=20)
        misses += list(at(surface, np.c_[x[out], y[out]]) - value[out])
    return np.sqrt(np.mean(np.square(misses)))


def test_withheld_tongariro_stations_are_predicted():
    assert held_out_rms(Interpolation.MINIMUM_CURVATURE) <= 105


@pytest.mark.parametrize("method", Interpolation)
def test_a_plane_is_reproduced(method):
    surface = grid_potential(*POINTS.T, POINTS @ (0.3, -0.1), method, tension=0)
    probes = np.random.default_rng(1).uniform(200, 800, (50, 2))
    assert at(surface, probes) == pytest.approx(probes @ (0.3, -0.1), abs=0.5)


@pytest.mark.parametrize(
    "method",
    [
        Interpolation.MINIMUM_CURVATURE,
        pytest.param(Interpolation.KRIGING, marks=pytest.mark.slow),
        Interpolation.LINEAR,
    ],
)
def test_line_data_stay_sane_between_the_lines(method):
    network = surveys.crossing_lines(201, range(0, 201, 25))
    truth = surveys.peaks_at(network.position, 201)
    value = truth + np.random.default_rng(0).normal(0, 1, len(truth))
    surface = grid_potential(*network.position.T, value, method, with_error=False)
    probes = np.random.default_rng(1).uniform(5, 195, (400, 2))
    assert np.std(at(surface, probes) - surveys.peaks_at(probes, 201)) < 0.3 * truth.std()
    assert np.nanmax(np.abs(surface.value)) < 1.15 * np.abs(value).max()


def test_kriging_errors_match_the_misses_on_a_random_field():
    points = np.random.default_rng(2).uniform(0, 1000, (700, 2))
    covariance = 900 * np.exp(-np.linalg.norm(points[:, None] - points, axis=2) / 200)
    value = np.linalg.cholesky(covariance) @ np.random.default_rng(3).normal(size=700)
    surface = grid_potential(*points[:400].T, value[:400], Interpolation.KRIGING, max_distance=0)
    scaled = (at(surface, points[400:]) - value[400:]) / at(surface, points[400:], surface.error)
    assert scaled.std() == pytest.approx(1, abs=0.2)


def test_repeats_are_averaged_and_far_cells_blank():
    x, y = np.array([(0, 0), (0, 0), (100, 0), (0, 100), (100, 100)], float).T
    surface = grid_potential(x, y, [0, 20, 10, 10, 10], cell_size=2, max_distance=20)
    assert surface.merged == 1
    assert np.nanmax(np.abs(surface.value - 10)) < 1e-3
    assert np.isnan(at(surface, np.array([[50.0, 50.0]]))).all()


def test_collinear_points_and_huge_grids_are_refused():
    with pytest.raises(InputError, match="collinear"):
        grid_potential([0, 1, 2, 3], [0, 2, 4, 6], [1, 2, 3, 4])
    with pytest.raises(InputError, match="Use cells of"):
        grid_potential(*POINTS.T, POINTS[:, 0], cell_size=0.01)
