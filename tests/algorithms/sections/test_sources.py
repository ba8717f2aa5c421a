"""The SP of currents in a section, and the inversion for the current in each cell."""

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.profiles import make_profile
from self_potential.algorithms.sections import (
    CellSizes,
    SourceOptions,
    forward_sources,
    invert_sources,
    source_cells,
)
from self_potential.algorithms.sections.conduction import Conduction
from self_potential.algorithms.sections.mesh import Mesh, graded
from self_potential.algorithms.sections.sources.last_kubik import compact_inversion
from support.anomalies import noisy
from support.sections import STATIONS, line_sources, recovered

X = STATIONS
PAIR = [(140, 25, 1), (260, 40, -1)]


def forward(sources, resistivity=100.0, height=None):
    cells = source_cells(make_profile(X, 0 * X, height))
    return forward_sources(cells, *np.array(sources, float).T, resistivity)


def measured(sources, seed=0):
    clean = line_sources(X, sources)
    return noisy(clean, 0.01 * np.ptp(clean), seed)


def invert(value, **options):
    return invert_sources(source_cells(make_profile(X, value)), options=SourceOptions(**options))


@pytest.mark.parametrize("sources", [[(200, 30, 1)], [(123.3, 4, 2)], [(470, 120, -1)], PAIR])
def test_buried_line_sources(sources):
    exact = line_sources(X, sources)
    assert forward(sources) == pytest.approx(exact - exact[0], abs=0.002 * np.ptp(exact))


@pytest.mark.parametrize("beyond", [10.0, 1000.0])
def test_a_vertical_contact_by_images(beyond):
    k = (beyond - 100) / (beyond + 100)
    near, far = line_sources(X, [(160, 25, 1), (280, 25, k)]), line_sources(X, [(160, 25, 1 + k)])
    exact = np.where(X <= 220, near, far)
    found = forward([(160, 25, 1)], lambda x, _: np.where(x < 220, 100, beyond))
    assert found == pytest.approx(exact - exact[0], abs=0.01 * np.ptp(exact))


def test_second_order_convergence():
    errors, x = [], np.arange(120.0, 281, 20)
    for level in (1, 2, 4):
        mesh = Mesh(graded([0, 400], 10 / level), graded([0, 100], 10 / level), np.zeros_like)
        mesh = mesh.padded(1.3 ** (1 / level))
        potential = Conduction(mesh, np.full(len(mesh.area), 100.0)).potential(
            mesh.at([200], [40]).T @ [1.0]
        )
        errors.append(np.std(mesh.at(x, 0 * x) @ potential - line_sources(x, [(200, 40, 1)])))
    assert np.log2(np.divide(errors[:-1], errors[1:])) == pytest.approx([2, 2], abs=0.3)


def test_reciprocity_on_rough_terrain():
    rng = np.random.default_rng(0)
    profile = make_profile(X, 0 * X, np.cumsum(rng.normal(0, 4, len(X))))
    mesh = Mesh(X, graded([0, 100], 4), profile.ground).padded()
    ground = Conduction(mesh, 10 ** rng.uniform(1, 3, len(mesh.area)))
    buried = mesh.at([77.7, 301], [13.3, 58])
    direct = mesh.at(X, 0 * X) @ ground.potential(buried.T.toarray())
    assert ground.at_stations(X, buried) == pytest.approx(direct, rel=1e-9)


def test_a_long_slope_is_a_tilted_half_space():
    far = np.r_[-2e4, X, 2e4]
    mesh = Mesh(
        graded([0, 400], 2.5), graded([0, 100], 2.5), lambda x: 0.3 * np.clip(x, *far[[0, -1]])
    ).padded(1.1)
    potential = Conduction(mesh, np.full(len(mesh.area), 100.0)).potential(
        mesh.at([200], [30]).T @ [1.0]
    )
    exact = -100 / np.pi * np.log(np.hypot(X - 200, 0.3 * (X - 200) + 30))
    assert np.ptp(mesh.at(X, 0 * X) @ potential - exact) < 0.005 * np.ptp(exact)


@pytest.mark.parametrize("seed", [0, *(pytest.param(n, marks=pytest.mark.slow) for n in (1, 2))])
@pytest.mark.parametrize(
    "sources", [[(200, 20, 1)], [(173, 45, -2)], PAIR, [(150, 44, -1), (270, 22, 0.7)]]
)
def test_sources_come_back(sources, seed):
    assert recovered(invert(measured(sources, seed)), sources).max() < 0.15


@pytest.mark.parametrize("compact", [True, False])
def test_the_zero_of_the_profile_does_not_matter(compact):
    first, second = (invert(measured(PAIR) + level, compact=compact) for level in (0, 777))
    assert second.values["source_mam"] == pytest.approx(first.values["source_mam"], abs=1e-9)
    assert second.predicted == pytest.approx(first.predicted + 777, abs=1e-3)


@pytest.mark.parametrize("compact", [True, False])
def test_balanced_currents_sum_to_zero(compact):
    section = invert(measured(PAIR), compact=compact, balanced=True)
    assert section.values["source_mam"].sum() == pytest.approx(0, abs=1e-6)
    assert section.rms < 1.3 * section.noise


def test_the_compact_iteration_follows_sharmas_equations():
    rng = np.random.default_rng(0)
    kernel = rng.normal(size=(8, 30))
    observed = 3 * kernel[:, 4] - kernel[:, 20]
    currents = compact_inversion(kernel, observed, noise_ratio=0.01).currents
    assert len(currents) > 3
    prior = np.eye(30)
    for current in currents:
        gram = kernel @ prior @ kernel.T
        noise_weight = 0.01 * gram.diagonal().mean() * np.eye(8)  # Eq. 3.6
        expected = prior @ kernel.T @ np.linalg.solve(gram + noise_weight, observed)  # Eq. 3.4
        assert current == pytest.approx(expected, abs=1e-8)
        prior = np.diag(expected**2 + 1e-12 * np.max(expected**2))  # Eq. 3.5


def test_the_printed_scheme_puts_sources_too_high():
    section = invert(measured([(200, 30, 1)]), depth_weight=0, noise_ratio=0.01)
    assert section.cells.depth[section.values["source_mam"].argmax()] < 2 / 3 * 30


def test_the_mask_keeps_quiet_ground_empty():
    section = invert(measured([(90, 10, 1), (100, 10, -2), (110, 10, 1)]), compact=False, mask=True)
    quiet = section.values["source_mam"][section.cells.distance > 330]
    assert len(quiet) == 14 * 20
    assert not quiet.any()
    assert section.rms < 1.2 * section.noise


def test_the_true_resistivity_places_a_source_under_a_hill_better():
    height, source = 40 * np.exp(-(((X - 200) / 90) ** 2)), [(210, 40, 1)]

    def layered(_, depth):
        return np.where((depth > 10) & (depth < 25), 10.0, 100.0)

    clean = forward(source, layered, height)
    cells = source_cells(make_profile(X, noisy(clean, 0.01 * np.ptp(clean), 0), height))
    right, wrong = (recovered(invert_sources(cells, rho), source)[0, 0] for rho in (layered, 100.0))
    assert right < min(0.25, wrong / 2)


def test_thousands_of_stations_are_pooled():
    x = np.linspace(0, 400, 3000)
    value = noisy(line_sources(x, PAIR), 1, 0)
    assert recovered(invert_sources(source_cells(make_profile(x, value))), PAIR).max() < 0.15


def test_a_huge_mesh_is_refused_with_a_size_that_fits():
    profile = make_profile(X, 0 * X)
    with pytest.raises(InputError, match="2 × 2 m would fit"):
        source_cells(profile, CellSizes(100, 0.1, 0.1))
    assert source_cells(profile, CellSizes(100, 2, 2)).count == 10_000


def test_a_spike_makes_no_sources():
    section = invert(measured([(200, 30, -1)]) + 20 * (X == 75))
    assert np.abs(section.values["source_mam"]).sum() == pytest.approx(1, rel=0.05)
    assert not section.warnings
