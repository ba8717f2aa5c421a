"""Soundings along a winding river are one section. The lines of a 3-D survey are not."""

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.formats.resistivity.section.route import along_line
from self_potential.algorithms.numerics.polyline import cumulative_distance


def river(swing, per_meander, meanders=4):
    """A sine-generated curve in steps of 10 m. Its direction swings by `swing` degrees each way."""
    phase = 2 * np.pi * np.arange(per_meander * meanders) / per_meander
    path = np.cumsum(10 * np.exp(1j * np.radians(swing) * np.sin(phase + 0.3)))
    return np.c_[path.real, path.imag]


def survey(lines, count, gap):
    """Parallel lines that are walked to and fro."""
    rows = [[(10 * i, gap * n) for i in range(count)][:: (-1) ** n] for n in range(lines)]
    return np.concatenate(rows).astype(float)


X = np.arange(0, 900, 25.0)
ROUTES = {
    "tight meanders": river(115, 20),
    "few soundings in each bend": river(90, 6),
    "a gap at a weir": np.delete(river(110, 40), range(50, 58), axis=0),
    "long reaches": np.c_[X, 200 * np.sin(X / 30)],
}


@pytest.mark.parametrize("name", ROUTES)
def test_distance_follows_a_river(name):
    warnings = []
    assert along_line(ROUTES[name], warnings) == pytest.approx(cumulative_distance(ROUTES[name]))
    assert not warnings


def test_a_river_sorted_by_easting():
    stops = river(115, 30)
    order = np.argsort(stops[:, 0])
    assert along_line(stops[order], []) == pytest.approx(cumulative_distance(stops)[order])


def test_a_boat_track_with_gps_scatter():
    stops = river(100, 100) + np.random.default_rng(0).normal(0, 4, (400, 2))
    warnings = []
    assert along_line(stops, warnings) == pytest.approx(cumulative_distance(stops))
    assert "GPS scatter" in warnings[0]


@pytest.mark.parametrize("shape", [(4, 8, 10), (5, 20, 30), (3, 30, 60)])
@pytest.mark.parametrize("error", [0, 0.7])
def test_survey_lines_are_still_refused(shape, error):
    stops = survey(*shape)
    with pytest.raises(InputError, match="one line"):
        along_line(stops + np.random.default_rng(0).normal(0, error, stops.shape), [])
