import numpy as np
import pytest

from self_potential.algorithms.fieldbook import false_elevation_warnings, false_elevations
from self_potential.algorithms.numerics import bad_station_elevations


def hillside(lines, stations=200):
    """Lines that all climb the same way, so that the elevation jumps at the start of each."""
    line, station = np.divmod(np.arange(lines * stations), stations)
    positions = np.c_[10.0 * station, 25.0 * line]
    return positions, 800 + 2.0 * station + 20 * np.sin(line / 9)


def reported(positions, elevation):
    found = []
    false_elevation_warnings(positions, elevation, found.extend)
    return found


@pytest.mark.parametrize("lines", [3, 150])
def test_the_shortcut_finds_what_the_whole_check_finds(lines):
    positions, elevation = hillside(lines)
    assert reported(positions, elevation) == []
    bad = [0, 50, 51, 130, *range(240, 330), 420, 470]
    elevation[bad] = 0
    elevation[[130, 420]] = -9999, 2500
    elevation[471] = np.nan
    assert reported(positions, elevation) == bad
    assert np.flatnonzero(bad_station_elevations(positions, elevation)).tolist() == bad


@pytest.mark.parametrize(("ground", "false"), [(5.5, 0), (100, 130.5)])
def test_the_least_errors_of_the_whole_check_are_not_passed_over(ground, false):
    elevation = np.full(9, float(ground))
    elevation[4] = false
    assert reported(np.arange(9.0), elevation) == [4]


def test_a_long_table_is_searched_only_near_its_jumps(monkeypatch):
    sizes = []

    def counted(positions, elevation):
        sizes.append(len(elevation))
        return bad_station_elevations(positions, elevation)

    monkeypatch.setattr(false_elevations, "bad_station_elevations", counted)
    positions, elevation = hillside(1, 100_000)
    elevation = 800 + elevation / 1000
    assert reported(positions, elevation) == sizes == []
    elevation[70_000] = 0
    assert reported(positions, elevation) == [70_000]
    assert sizes == [52]


def test_rows_in_no_order_give_the_same_stations():
    positions, elevation = hillside(150)
    elevation[[130, 9000, 9001, 20_020]] = 0, 0, 0, 2500
    order = np.random.default_rng(0).permutation(len(elevation))
    found = reported(positions[order], elevation[order])
    assert sorted(order[found]) == [130, 9000, 9001, 20_020]
