"""The potentials of known sources, against closed forms, images and boundary elements."""

import numpy as np
import pytest
from scipy.sparse.linalg import spsolve

from self_potential.algorithms.errors import Cancelled, InputError
from self_potential.algorithms.volumes import Terrain, Volume, forward_volume
from self_potential.algorithms.volumes.coverage import check_cover
from self_potential.algorithms.volumes.fem.dissection import Solver
from self_potential.algorithms.volumes.fem.elements import stiffness
from self_potential.algorithms.volumes.fem.mesh import build_mesh
from self_potential.algorithms.volumes.terrain import fill_holes, level, terrain_through_stations
from support.volumes import GRID, cases, error, half_space


@pytest.mark.parametrize(
    ("folder", "name"),
    [
        pytest.param("slope", "dipole", marks=pytest.mark.slow),
        ("hill", "pole"),
        ("layers", "pole_upper"),
        ("contact", "dipole"),
    ],
)
def test_shared_cases(folder, name):
    case = cases(folder)[name]
    # `make validate` takes every case, and with the default mesh.
    found = forward_volume(*case[:5], 20 if folder in ("layers", "contact") else None)
    assert error(found.value, case.potential) < 0.006
    assert found.value[0] == 0
    assert not len(found.unresolved)


def test_the_error_falls_as_the_mesh_is_refined():
    case = cases("hill")["dipole"]
    found = (forward_volume(*case[:5], cell).value for cell in (160, 80, 40))
    errors = [error(value, case.potential) for value in found]
    assert errors[0] > 1.8 * errors[1] > 1.8**2 * errors[2]


@pytest.mark.parametrize(
    ("stations", "place"),
    [
        (GRID, [105, 90, 2]),
        pytest.param(GRID, [500, 90, 80], marks=pytest.mark.slow),
        (np.c_[np.arange(0, 400, 5), [0] * 80], [200, 9, 20]),
    ],
    ids=["shallow", "outside", "line"],
)
def test_a_pole_with_a_moment_in_a_half_space(stations, place):
    strength = np.array([-40, 900, -400, 600])
    exact = half_space(stations, np.array(place), strength[0], strength[1:], 250)
    found = forward_volume(stations, [place], [strength], resistivity=250.0).value
    assert error(found, exact - exact[0]) < 0.01


def test_nested_dissection_agrees_with_superlu():
    rng = np.random.default_rng(0)
    hills = Terrain(np.arange(0, 90, 10.0), np.arange(0, 60, 10.0), rng.uniform(0, 6, (9, 6)))
    mesh = build_mesh(hills, np.array([[0, 0, 0], [80, 50, 20.0]]), 20)
    matrix = stiffness(mesh, 10 ** rng.uniform(-4, 0, (3, *np.subtract(mesh.shape, 1))))
    free = np.zeros(mesh.shape, bool)
    free[1:-1, 1:-1, :-1] = True
    free, right = free.ravel(), rng.normal(size=(free.size, 2))
    found = Solver(matrix, mesh.shape).solve(right.astype("f4"))
    wanted = spsolve(matrix[free][:, free].tocsc(), right[free])
    assert np.abs(found[free] - wanted).max() < 1e-4 * np.abs(wanted).max()
    assert not found[~free].any()


@pytest.mark.parametrize(
    ("place", "cell", "message"),
    [
        ([90, 90, -5], None, "above the ground"),
        ([100, 100, 0], None, "at a station"),
        ([90, 90, 50], 0.5, r"GB.*Set CELL_SIZE to \d"),
        ([90, 90, 50], 1e-6, "CELL_SIZE"),
    ],
)
def test_what_is_refused_before_any_work(place, cell, message):
    steps = []
    with pytest.raises(InputError, match=message):
        forward_volume(GRID, [place], [[1, 0, 0, 0]], cell_size=cell, progress=steps.append)
    assert not steps


def test_the_factorisation_can_be_cancelled():
    def progress(fraction):
        if 0.4 < fraction < 0.8:
            raise Cancelled

    with pytest.raises(Cancelled):
        forward_volume(GRID, [[90, 90, 50]], [[1, 0, 0, 0]], progress=progress)


def test_a_hole_in_a_slope_is_filled_with_that_slope():
    plane = np.add.outer(np.arange(30.0), 2 * np.arange(20.0))
    holed = plane.copy()
    holed[8:17, 5:11] = np.nan
    assert fill_holes(holed) == pytest.approx(plane)


@pytest.mark.parametrize("points", [GRID, GRID[:9], GRID[:3]], ids=["map", "line", "three"])
def test_the_ground_passes_through_the_stations(points):
    height = 500 + points @ [0.2, -0.1] + 10 * np.sin(points[:, 1] / 60)
    assert terrain_through_stations(points, height).at(points) == pytest.approx(height, abs=0.3)


@pytest.mark.parametrize(
    ("shift", "refusal", "warning"),
    [
        ([0, 0, 0], "", ""),
        ([5000, 0, 0], "from the nearest station", ""),
        ([200, 0, 0], "", "under only"),
        ([0, 0, 900], "above the ground", ""),
        ([0, 0, -900], "", "same vertical datum"),
    ],
)
def test_a_volume_that_lies_elsewhere(shift, refusal, warning):
    points = np.mgrid[0:201:20, 0:201:20, -95:0:10].reshape(3, -1).T + shift
    volume = Volume(points, np.ones(len(points)))
    if refusal:
        with pytest.raises(InputError, match=refusal):
            check_cover(volume, GRID, level())
    elif warning:
        (text,) = check_cover(volume, GRID, level())
        assert warning in text
    else:
        assert check_cover(volume, GRID, level()) == []
