"""False elevations are found, and steep or low terrain is left alone."""

import numpy as np
import pytest

from self_potential.algorithms.numerics.elevation_outliers import (
    bad_model_elevations,
    bad_station_elevations,
    no_data_codes,
    screen_grid,
    zeros_are_no_data,
)

X = np.arange(0.0, 400, 10)
#: Functions of the distance east of the first station, and north of the line.
TERRAINS = {
    "coast": lambda x, y: np.maximum(0.1 * (x - 150 + 20 * np.sin(y / 40)), 0),
    "sea cliff": lambda x, y: np.where(x > 150, 60 + 0.02 * x, 0),
    "island": lambda x, y: np.maximum(120 - 0.9 * np.hypot(x - 200, y), 0),
    "polder": lambda x, y: np.round(0.02 * x - 4),
    "Dead Sea": lambda x, y: -420 + 0.1 * x,
    "cliff": lambda x, y: 500 + 200.0 * (x > 205) + 0.01 * x,
    "cliff at the end": lambda x, y: 500 - 70.0 * (x > 385) + 0.01 * x,
    "dam": lambda x, y: np.clip(17 - 0.5 * np.abs(x - 200), 0, 15),
    "crater": lambda x, y: np.clip(1.2 * (np.hypot(x - 200, y) - 40), 0, 130),
    "peak": lambda x, y: 3000 - 1.5 * np.hypot(x - 200, y),
    "flat": lambda x, y: 0 * x,
    "mine grid": lambda x, y: 9979 + 0.1 * x,
    "sea floor": lambda x, y: -1019 + 0.1 * x,
}
EAST, NORTH = np.meshgrid(X, X - 200)


@pytest.mark.parametrize("name", TERRAINS)
def test_real_terrain_passes(name):
    grid = TERRAINS[name](EAST, NORTH)
    assert not bad_station_elevations(X, grid[20]).any()
    assert not bad_station_elevations(np.c_[EAST.ravel(), NORTH.ravel()], grid.ravel()).any()
    assert not no_data_codes(grid).any()
    assert not zeros_are_no_data(grid)
    assert np.isfinite(screen_grid(grid, 10)).all()
    assert not bad_model_elevations((grid[20, :, None] - [0, 5, 15, 40, 100, 900]).ravel()).any()


@pytest.mark.parametrize("wrong", [0, -9999, 9999, -32768, -999, -3.4e38, 8120, 81.2, -1])
@pytest.mark.parametrize("rows", [[0], [17], [39], [17, 18], [3, 20, 31]])
def test_wrong_stations_are_found(wrong, rows):
    height = 800 + 30 * np.sin(X / 60)
    height[rows] = wrong
    assert np.flatnonzero(bad_station_elevations(X, height)).tolist() == rows
    twice = bad_station_elevations(np.tile(np.c_[X, X], (3, 1)), np.tile(height, 3))
    assert twice.sum() == 3 * len(rows)


@pytest.mark.parametrize(
    ("level", "rows"), [(12, np.s_[9:10]), (45, np.s_[9:15]), (300, np.s_[15:]), (-400, np.s_[:9])]
)
def test_runs_of_zeros_and_zeros_on_low_ground(level, rows):
    height = level + np.sin(X / 60)
    height[rows] = 0
    assert (bad_station_elevations(X, height) == (height == 0)).all()


@pytest.mark.parametrize(
    ("level", "outside"),
    [
        (800, EAST < 100),
        (800, EAST < NORTH),
        (-400, NORTH > 0),
        (40, np.hypot(EAST - 200, NORTH) > 150),
    ],
)
def test_the_fill_of_a_clipped_dem(level, outside):
    grid = np.where(outside, 0, level + 0.05 * EAST)
    assert zeros_are_no_data(grid)
    assert (np.isnan(screen_grid(grid, 10, True)) == outside).all()


def test_cells_that_were_blended_with_the_fill_go_with_it():
    grid = (800 + 0.3 * NORTH) * np.clip((EAST - 96) / 10, 0, 1)
    assert zeros_are_no_data(grid)
    assert (np.isnan(screen_grid(grid, 10, True)) == (EAST <= 100)).all()


@pytest.mark.parametrize("wrong", [0, 2500, -500])
@pytest.mark.parametrize("cells", [np.s_[0, 0], np.s_[9, 9], np.s_[9:11, 20:22]])
def test_spikes_and_pits_in_a_dem(wrong, cells):
    grid = 800 + 0.6 * EAST
    grid[cells] = wrong
    assert (np.isnan(screen_grid(grid, 10)) == (grid == wrong)).all()


@pytest.mark.parametrize("wrong", [0, 9999, -9999, -999, 7900])
def test_one_wrong_cell_of_a_model(wrong):
    height = np.tile([790.0, 770, 740, 700], 30)
    height[7] = wrong
    assert np.flatnonzero(bad_model_elevations(height)).tolist() == [7]


@pytest.mark.parametrize("levels", [[0, -200], [0, -150, -160], [-1, -999], [500, 250, 0]])
def test_the_layers_of_a_coarse_model_pass(levels):
    assert not bad_model_elevations(np.tile(levels, 20)).any()


@pytest.mark.parametrize("code", [-32767, -32768, -99999, -1e30, -3.4e38])
def test_the_deep_cells_of_a_magnetotelluric_model_are_not_codes(code):
    elevation = np.r_[np.tile([-100.0, -2500, -12_000, -15_000, -400_000], 8), code]
    assert np.flatnonzero(bad_model_elevations(elevation)).tolist() == [40]
