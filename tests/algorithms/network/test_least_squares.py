import xml.etree.ElementTree as ET

import numpy as np
import pytest
from scipy import stats

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.network import (
    Constraints,
    Offsets,
    Readings,
    Settings,
    adjust_network,
    build_network,
    find_loops,
)
from support import shared, surveys


def adjust(rows, places=None, sigma=None, settings=None, **constraints):
    places = places or {s: (10.0 * s, s * s % 7) for row in rows for s in row[:2]}
    network, value = surveys.named(rows, places)
    result = adjust_network(network, Readings(value, sigma), Constraints(**constraints), settings)
    return result, dict(zip(map(int, network.names), result.potential))


@pytest.mark.parametrize("reference", range(1, 11))
def test_minsleys_table_1_for_any_order_and_reference(reference):
    rows = [surveys.TABLE_1[i] for i in np.random.default_rng(reference).permutation(13)]
    result, found = adjust(rows, surveys.TABLE_1_PLACES, reference=str(reference))
    expected = np.array(surveys.TABLE_1_POTENTIALS) - surveys.TABLE_1_POTENTIALS[reference - 1]
    assert [found[s] for s in range(1, 11)] == pytest.approx(expected, abs=1e-9)
    assert result.problem.redundancy == 4


def test_a_single_loop_spreads_its_closure_evenly():
    result, _ = adjust([(1, 2, 10), (2, 3, 5), (3, 4, -7), (4, 1, -4)], sigma=2)
    assert result.residual == pytest.approx([1] * 4)
    assert result.redundancy == pytest.approx([0.25] * 4)
    loops = find_loops(result)
    assert (abs(loops.closure[0]), loops.expected[0]) == pytest.approx((4, 4))


@pytest.mark.parametrize(
    "seed", [*range(5), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(5, 25))]
)
def test_against_the_dense_normal_equations(seed):
    network, value = surveys.random_network(seed, extra=[0, 3, 12, 90, 300][seed % 5])
    sigma = np.random.default_rng(seed).uniform(0.5, 5, len(value))
    result = adjust_network(network, Readings(value, sigma), None, Settings(offsets=Offsets.NONE))
    design = surveys.dense_design(network)[:, 1:] / sigma[:, None]
    covariance = np.linalg.inv(design.T @ design)
    assert result.potential[1:] == pytest.approx(covariance @ design.T @ (value / sigma))
    assert result.standard_error[1:] ** 2 == pytest.approx(np.diag(covariance))
    assert result.redundancy == pytest.approx(1 - np.diag(design @ covariance @ design.T), abs=1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_loops_are_closed_and_independent(seed):
    network, value = surveys.random_network(seed)
    result = adjust_network(network, Readings(value))
    loops = find_loops(result)
    signs = np.zeros((len(loops), len(value)))
    loop = np.repeat(np.arange(len(loops)), np.diff(loops.start))
    signs[loop, loops.reading] = np.where(loops.leaves == network.rear[loops.reading], 1, -1)
    assert not (signs @ surveys.dense_design(network)).any()
    assert np.linalg.matrix_rank(signs) == len(loops) == result.problem.redundancy
    assert loops.closure == pytest.approx(signs @ value)


def test_the_loops_of_a_grid_are_its_meshes():
    network = surveys.crossing_lines(9, range(9))
    loops = find_loops(adjust_network(network, Readings(np.ones(len(network.rear)))))
    assert np.diff(loops.start).tolist() == [4] * 64


@pytest.mark.parametrize("name", ["Krumm_Height_fix", "mikhail-7.4", "stroner-levelling-a"])
def test_published_levelling_networks(name):
    given, answer = (ET.parse(shared.data(f"levelling/{name}.{end}")) for end in ("gkf", "xml"))
    rows = [{k: v.strip() for k, v in dh.attrib.items()} for dh in given.findall(".//{*}dh")]
    unit = float(answer.find(".//{*}apriori").text)
    sigma = np.array([float(r.get("stdev") or unit * float(r["dist"]) ** 0.5) for r in rows])
    place = {s: (i, 0) for i, s in enumerate({r[end] for r in rows for end in ("from", "to")})}
    network, value = surveys.named(
        [(r["from"], r["to"], 1000 * float(r["val"])) for r in rows], place
    )
    a_priori = answer.find(".//{*}used").text == "apriori"
    readings = Readings(value, sigma) if a_priori else Readings(value, variance_factor=sigma**2)
    fixed = answer.find(".//{*}fixed/{*}point")
    result = adjust_network(
        network, readings, Constraints(fixed[0].text, 1000 * float(fixed[1].text))
    )
    points = answer.findall(".//{*}adjusted/{*}point")
    assert len(points) > 1
    order = [network.station(point[0].text) for point in points]
    assert result.potential[order] == pytest.approx(
        [1000 * float(p[1].text) for p in points], abs=1e-3
    )
    covariance = np.zeros((len(order),) * 2)
    covariance[np.triu_indices(len(order))] = [e.text for e in answer.findall(".//{*}flt")]
    # Gama states the unwidened errors, and takes Student's t only for its intervals.
    widening = 1 if a_priori else stats.t.ppf(0.975, result.problem.redundancy) / 1.959964
    unwidened = result.standard_error[order] / widening
    assert unwidened**2 == pytest.approx(np.diag(covariance), rel=1e-5)


def test_known_potentials_and_a_lake():
    line = [(1, 2, 10), (2, 3, 10), (3, 4, 10)]
    assert list(adjust(line, fixed={0: 5, 3: 38})[1].values()) == pytest.approx([5, 16, 27, 38])
    assert list(adjust(line, equipotentials=[[1, 3]])[1].values()) == pytest.approx([0, 10, 10, 10])
    with pytest.raises(InputError, match="one equipotential"):
        adjust(line, fixed={0: 5, 3: 38}, equipotentials=[[0, 3]])


def test_a_fixed_base_closure_is_spread_along_the_walk():
    rows = [(1, 2, 10), (1, 3, 20), (1, 4, 30), (1, 1, 8)]
    _, found = adjust(rows, settings=Settings(spread_closure=True))
    assert list(found.values()) == pytest.approx([0, 8, 16, 24])


def test_disconnected_parts_get_their_own_zeros():
    result, found = adjust([(1, 2, 10), (7, 8, 5)])
    assert found == {1: 0, 2: 10, 7: 0, 8: 5}
    assert result.part.tolist() == [1, 1, 2, 2]
    assert "part 2 (2 stations, 7 = 0 mV)" in result.warnings[0]
    assert np.isnan(result.standard_error).all()


def test_nameless_ends_snap_within_the_tolerance():
    rear, front = [(0, 0), (10.3, 0)], [(10, 0), (20, 0)]
    assert len(build_network(rear, front).names) == 3
    assert len(build_network(rear, front, tolerance=0.1).names) == 4


def test_errors_on_a_long_ladder_that_is_tied_down_everywhere():
    """Far entries of the factor underflow here, and the inverse must not miss them."""
    rungs = [(i, i + 1, 0) for i in range(1, 900)] + [(0, i, 0) for i in range(1, 901)]
    network, value = surveys.named([*rungs, (900, 1, 0)], {i: (i, 0) for i in range(901)})
    sigma = np.r_[np.full(899, 100.0), np.ones(900), 100.0]
    result = adjust_network(network, Readings(value, sigma), Constraints("0"))
    assert np.sort(result.standard_error)[1:] == pytest.approx((1 + 4e-4) ** -0.25)


@pytest.mark.parametrize("seed", range(4))
def test_errors_against_the_mean_are_those_of_the_pseudo_inverse(seed):
    network, value = surveys.random_network(seed)
    sigma = np.random.default_rng(seed).uniform(0.5, 3, len(value))
    design = surveys.dense_design(network) / sigma[:, None]
    found = adjust_network(network, Readings(value, sigma)).relative_error
    assert found == pytest.approx(np.sqrt(np.diag(np.linalg.pinv(design.T @ design))))
