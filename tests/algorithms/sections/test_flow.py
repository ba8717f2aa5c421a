"""Groundwater flow, its streaming potential, and the inversions for head and conductivity."""

from dataclasses import replace

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.profiles import make_profile
from self_potential.algorithms.sections import (
    PermeabilityOptions,
    Wells,
    Zones,
    choose_zones,
    forward_flow,
    invert_head,
    invert_permeability,
)
from self_potential.algorithms.sections.conduction import Conduction
from self_potential.algorithms.sections.flow.darcy import Aquifer, UnitFlow
from support.anomalies import noisy
from support.sections import AQUIFER, MODELS, SETTING, ZONES, contrast, fluxes, streaming, with_body

X = np.arange(5.0, 800, 10)
BARRIER = MODELS["upright_low"][0]


def cells_of(value=0 * X, height=None):
    return ZONES.cells(make_profile(X, value, height), AQUIFER)


@pytest.fixture(scope="module")
def random_aquifer():
    """An aquifer under hills, and a random ln k for each of its cells."""
    rng, cells = np.random.default_rng(0), cells_of(height=30 * np.sin(X / 150) - X / 10)
    return Aquifer(cells, SETTING, X), rng.normal(0, 1, cells.count)


def test_in_a_closed_uniform_domain_the_potential_mirrors_the_head(random_aquifer):
    aquifer, log_k = random_aquifer
    head = UnitFlow(aquifer, np.exp(log_k)[aquifer.cell]).head
    conduction, loads = aquifer.conduction, aquifer.streaming_sources(aquifer.boundary)
    x, depth = conduction.mesh.centres
    closed = Conduction(conduction.mesh, np.where((x > 0) & (x < 800) & (depth < 80), 100.0, 1e10))
    potential = conduction.mesh.at(aquifer.mesh.node_x, aquifer.mesh.node_depth) @ closed.potential(
        loads.T @ head
    )
    assert np.ptp(potential + 1000 * 1e-4 * 100 * head) < 1e-4


def test_water_is_conserved(random_aquifer):
    aquifer, log_k = random_aquifer
    flow = UnitFlow(aquifer, np.exp(log_k)[aquifer.cell])
    assert flow.outflow == pytest.approx(flow.inflow, rel=1e-9)
    columns = (
        flow.on_cells(1, 0)["qx_ms"].reshape(aquifer.cells.shape).sum(axis=0) * aquifer.cells.height
    )
    assert columns[5:-5] == pytest.approx(flow.inflow, rel=1e-8)


def test_the_jacobian_matches_finite_differences(random_aquifer):
    aquifer, log_k = random_aquifer
    observation_matrix = aquifer.head_to_sp()
    jacobian = UnitFlow(aquifer, np.exp(log_k)[aquifer.cell]).jacobian(observation_matrix)
    for cell in (4, 40, 555, 1279):
        step = 1e-3 * (np.arange(len(log_k)) == cell)
        up, down = (UnitFlow(aquifer, np.exp(log_k + s)[aquifer.cell]).head for s in (step, -step))
        assert np.linalg.norm(
            observation_matrix @ (up - down) / 2e-3 - jacobian[:, cell]
        ) < 1e-5 * np.linalg.norm(jacobian[:, cell])


@pytest.mark.parametrize("name", MODELS)
def test_the_independent_models(name):
    cells, (box, k) = streaming(name), MODELS[name]
    model = forward_flow(cells, replace(SETTING, permeability=with_body(box, k, 1e-6)), 25)
    assert np.std(model.potential - cells.profile.value) < 0.01 * np.ptp(cells.profile.value)
    assert model.flux == pytest.approx(fluxes()[name], rel=0.03)


def draws(name, compact=False, count=10):
    """Invert one reference profile under several draws of 5 mV noise."""
    options = PermeabilityOptions(compact, flux=fluxes()[name])
    sections = [
        invert_permeability(streaming(name, 5, seed), SETTING, options=options)
        for seed in range(count)
    ]
    assert len(sections) == count
    assert all(3.5 < section.rms < 6.5 for section in sections)
    return sections


@pytest.mark.parametrize(
    ("name", "least"),
    [pytest.param("flat_high", 0.45, marks=pytest.mark.slow), ("upright_low", -0.6)],
)
def test_the_two_visible_bodies_are_imaged(name, least):
    assert np.median([contrast(section, MODELS[name][0]) for section in draws(name)]) / least >= 1


def test_uniform_ground_stays_uniform():
    assert np.median([np.abs(s.values["log_k"] + 6).max() for s in draws("uniform")]) < 0.3


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "published"),
    [pytest.param("flat_high", 3.6e-5, marks=pytest.mark.slow), ("upright_low", 1.7e-7)],
)
def test_compact_bodies_reach_the_papers_extremes(name, published):
    box, truth = MODELS[name]
    sign = np.sign(truth - 1e-6)
    for section in draws(name, compact=True, count=3):
        log_k = sign * section.values["log_k"]
        assert sign * np.log10(published) <= log_k.max() <= sign * np.log10(truth) + 1
        assert box[0] <= section.cells.distance[log_k.argmax()] <= box[1]


@pytest.mark.parametrize("case", ["sloping", "varying"])
def test_other_ground_inverts(case):
    height, setting = (200 - X / 8, SETTING) if case == "sloping" else (None, SETTING)
    if case == "varying":
        setting = replace(
            SETTING,
            resistivity=with_body(BARRIER, 1e3, 100),
            coupling=with_body(BARRIER, 4e-5, 1e-4),
        )
    model = forward_flow(
        cells_of(height=height), replace(setting, permeability=with_body(BARRIER, 1e-8, 1e-6)), 25
    )
    section = invert_permeability(cells_of(noisy(model.potential, 3, 0) + 500, height), setting)
    assert contrast(section, BARRIER) < -0.6
    assert section.rms < 4.5
    assert section.values["log_k"].mean() == pytest.approx(-6)
    assert "only contrasts" in " ".join(section.warnings)


def test_the_head_comes_back_and_wells_set_its_level():
    model = forward_flow(
        cells_of(), replace(SETTING, permeability=with_body(BARRIER, 1e-8, 1e-6)), 25
    )
    cells, truth = cells_of(noisy(model.potential, 1, 0)), model.values["head_m"]
    assert np.abs(invert_head(cells, SETTING).values["head_m"] - truth).mean() < 1.5
    some = np.array([660, 700])
    wells = Wells(cells.distance[some], cells.depth[some], truth[some] + 300, np.full(2, 0.05))
    for method in (invert_head, invert_permeability):
        assert (
            np.abs(method(cells, SETTING, wells=wells).values["head_m"] - truth - 300).mean() < 0.5
        )


def test_bounds_hold_and_a_stall_is_reported():
    options = PermeabilityOptions(True, 6, fluxes()["upright_low"], 8e-7, 1.2e-6)
    section = invert_permeability(streaming("upright_low", 1), SETTING, options=options)
    assert 8e-7 <= section.values["k_ms"].min() <= section.values["k_ms"].max() <= 1.2e-6
    assert "stalled" in " ".join(section.warnings)


def test_flow_against_the_potentials_is_refused():
    with pytest.raises(InputError, match="Swap"):
        invert_permeability(
            streaming("uniform"), replace(SETTING, zones=Zones((750, 800), (0, 50)))
        )


@pytest.mark.parametrize(
    ("recharge", "message"),
    [
        ((0, 760), "overlap"),
        ((-5e3, -4e3), "far off"),
        ((0, None), "one end"),
        ((9, 9), "no length"),
    ],
)
def test_bad_zones(recharge, message):
    with pytest.raises(InputError, match=message):
        choose_zones(make_profile(X, 0 * X), recharge, (750, 800))


def test_wells_that_cannot_be_right_are_doubted():
    height = 500 - X / 20
    cells = cells_of(forward_flow(cells_of(height=height), SETTING, 37).potential, height)
    wells = Wells(np.array([200.0, 600]), np.full(2, 20.0), np.array([3.0, 6]), np.full(2, 0.1))
    said = " ".join(invert_head(cells, SETTING, wells=wells).warnings)
    assert "wells disagree" in said
    assert "unlikely" in said
