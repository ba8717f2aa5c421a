"""Problems with over 46,340 nodes, whose squares pass 2³¹, give the same on Windows."""

import numpy as np
import pytest

from self_potential.algorithms import fieldbook, network, sections
from self_potential.algorithms.mapping import grid_potential
from self_potential.algorithms.numerics import arrays
from self_potential.algorithms.profiles import make_profile
from support import surveys
from support.narrow import narrow_integers


def flow(_):
    profile = make_profile(np.sort(np.random.default_rng(0).uniform(0, 900, 700)), np.zeros(700))
    zones = sections.choose_zones(profile)
    return sections.forward_flow(zones.cells(profile), sections.FlowSetting(zones)).potential


def adjustment(_):
    grid = surveys.crossing_lines(220, range(220))
    readings = network.Readings(np.random.default_rng(0).normal(size=len(grid.rear)), 1.0)
    result = network.adjust_network(grid, readings)
    return np.r_[result.potential, result.standard_error, network.find_loops(result).closure]


def smoothing(_):
    lines = surveys.crossing_lines(5000, range(0, 5000, 1000))
    readings = network.Readings(np.random.default_rng(0).normal(size=len(lines.rear)), 1.0)
    settings = network.Settings(network.Method.SMOOTH_L2, network.Tradeoff(2), 1.0)
    ties = network.suggest_ties(lines, readings, 2)
    return np.r_[network.adjust_network(lines, readings, None, settings).potential, ties.rear]


def crossings(_):
    lines = surveys.crossing_lines(5000, range(1, 5000, 1000))
    shift = np.outer(np.arange(len(lines.rear)) >= len(lines.rear) // 2, [0.4, 0.4])
    apart = network.build_network(*(lines.position[e] + shift for e in (lines.rear, lines.front)))
    return network.tie_crossings(apart, network.Readings(np.ones(len(lines.rear)))).station


def book(folder):
    rows = [
        f"L{n // 25_000},S{n},{n % 25_000},{n // 25_000 * 9},{n % 7 + 1}" for n in range(50_000)
    ]
    (folder / "book.csv").write_text("\n".join(["line,station,x,y,dv_mv", *rows]))
    sheet = fieldbook.read_table(folder / "book.csv")
    return fieldbook.pair_readings(
        fieldbook.read_book(sheet), fieldbook.Layout.GRADIENT
    ).pairs.front


def surface(_):
    x, y = np.random.default_rng(0).uniform(0, 300, (2, 500))
    return np.nan_to_num(grid_potential(x, y, np.sin(x / 50), cell_size=1).value)


@pytest.mark.parametrize("compute", [flow, adjustment, smoothing, crossings, book, surface])
def test_the_same_answer(compute, tmp_path, monkeypatch):
    wide = compute(tmp_path)
    narrow_integers(monkeypatch)
    np.testing.assert_allclose(compute(tmp_path), wide, atol=1e-9)


def test_the_simulation_overflows_as_windows_does(int32):
    numpy = arrays.np
    assert (numpy.arange(50_000) * 50_000)[-1] < 0
    assert numpy.ones(2).astype(arrays.int).dtype == numpy.cumsum([True]).dtype == np.int32
    assert numpy.arange(2, dtype=np.intp).dtype == numpy.argsort([2, 1]).dtype == np.int64
