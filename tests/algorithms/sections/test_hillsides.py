"""Flow under rain and under a water table, and the check of the boundary conditions."""

from dataclasses import replace

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.sections import (
    Flow,
    PermeabilityOptions,
    forward_flow,
    invert_head,
    invert_permeability,
)
from self_potential.algorithms.sections.flow.extremes import find_extremes
from support import hillsides, sections
from support.anomalies import noisy
from support.hillsides import SLOPE, cells, miss, modelled, setting

CASES = [(Flow.RAIN, 0), (Flow.WATER_TABLE, 0), (Flow.WATER_TABLE, 12)]


def test_rain_against_a_boundary_solution():
    model = modelled(Flow.RAIN)
    assert miss(model.potential, hillsides.under_rain()) < 0.01
    assert model.flux == pytest.approx(0.3 * 750 / 3.15576e7, rel=0.002)


@pytest.mark.parametrize("depth", [0, 12])
def test_a_water_table_against_toths_solution(depth):
    elevation, expected = hillsides.under_water_table(depth)
    model = modelled(Flow.WATER_TABLE, elevation, depth)
    assert miss(model.potential, expected) < 0.01
    dry = model.cells.depth < depth - model.cells.height / 2
    assert dry.any() == (depth > 0)
    assert not (model.values["saturated"][dry].any() or model.values["q_ms"][dry].any())


@pytest.mark.parametrize(("flow", "depth"), CASES)
def test_uniform_ground_comes_back_uniform(flow, depth):
    model = modelled(flow, SLOPE, depth, k=2e-6)
    observed = cells(noisy(model.potential, 3, 0), SLOPE)
    options = PermeabilityOptions(flux=model.flux if flow == Flow.WATER_TABLE else None)
    section = invert_permeability(observed, setting(flow, depth), options=options)
    assert section.values["k_ms"] == pytest.approx(2e-6, rel=0.3)
    assert (section.extremes.is_uniform, section.warnings) == (True, [])
    head = invert_head(observed, setting(flow, depth))
    assert np.std(head.values["head_m"] - model.values["head_m"]) < 0.02 * model.head_drop
    assert not head.warnings


@pytest.mark.parametrize(
    ("flow", "depth"), [*CASES[:2], pytest.param(*CASES[2], marks=pytest.mark.slow)]
)
@pytest.mark.parametrize("invert", [invert_head, invert_permeability])
def test_the_right_flow_is_named(flow, depth, invert):
    observed = cells(noisy(modelled(flow, SLOPE, depth, k=2e-6).potential, 3, 0), SLOPE)
    section = invert(observed, setting(Flow.ZONES))
    name = "under rain" if flow == Flow.RAIN else "under a water table"
    assert f"Uniform ground {name}" in " ".join(section.warnings)
    if invert is invert_permeability:
        assert section.extremes.highest is section.extremes.lowest is None
    else:
        assert section.extremes is None


@pytest.mark.parametrize("name", ["uniform", "flat_high", "upright_low"])
def test_flow_between_zones_is_not_taken_for_another(name):
    assert not invert_head(sections.streaming(name, 3), sections.SETTING).warnings
    sloping = cells(noisy(modelled(Flow.ZONES, SLOPE).potential, 3, 0), SLOPE)
    assert not invert_head(sloping, setting(Flow.ZONES)).warnings


def test_a_barrier_under_rain_is_found():
    barrier = sections.with_body((380, 420, 10, 80), 2e-8, 2e-6)
    truth = replace(setting(Flow.RAIN), permeability=barrier)
    value = noisy(forward_flow(cells(0 * SLOPE, SLOPE), truth).potential, 3, 0)
    section = invert_permeability(cells(value, SLOPE), setting(Flow.RAIN))
    assert section.cells.distance[section.extremes.lowest] == pytest.approx(400, abs=30)


def test_a_wrong_coupling_under_a_water_table_is_told():
    observed = cells(3 * modelled(Flow.WATER_TABLE, SLOPE).potential, SLOPE)
    section = invert_permeability(observed, setting(Flow.WATER_TABLE), 3.0)
    assert "3 times the SP that this water table gives" in " ".join(section.warnings)


@pytest.mark.parametrize(
    ("elevation", "depth", "cause"), [(None, 0, "level"), (SLOPE, 79, "bottom")]
)
def test_water_tables_that_cannot_be(elevation, depth, cause):
    with pytest.raises(InputError, match=cause):
        modelled(Flow.WATER_TABLE, elevation, depth)


@pytest.mark.parametrize(
    ("at", "size", "quoted", "warning"),
    [(400, 3, True, ""), (400, 6, False, "bounds near 4"), (795, 3, False, "edge of the model")],
)
def test_an_extreme_at_a_bound_or_at_the_edge_is_not_quoted(at, size, quoted, warning):
    observed = cells(0 * SLOPE)
    contrast = np.minimum(size * np.exp(-(((observed.distance - at - 5) / 12) ** 2)), 5)
    found = find_extremes(observed, contrast, (-5, 5), np.ones(observed.count))
    assert (found.highest is not None, found.lowest, found.is_uniform) == (quoted, None, False)
    assert warning in " ".join(found.warnings)
    assert len(found.warnings) == (not quoted)
