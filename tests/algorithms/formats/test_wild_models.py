"""Logarithms, impossible resistivities and false elevations in sections and volumes."""

from itertools import product

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.formats.resistivity.section.read import read_section
from self_potential.algorithms.formats.resistivity.volume.read import read_volume

X, Y, DEPTH = np.array(list(product(range(0, 120, 20), range(0, 80, 20), (2, 6, 12))), float).T
RHO = 100 + X + 10 * DEPTH
GROUND = 300 + X / 10


@pytest.fixture(params=["section", "volume"])
def read(request, tmp_path):
    def reading(**columns):
        is_volume = request.param == "volume"
        columns = {**({"x": X, "y": Y} if is_volume else {"distance": X + Y / 4}), **columns}
        rows = np.transpose(list(columns.values()))
        np.savetxt(tmp_path / "m.csv", rows, "%.9g", ",", header=",".join(columns), comments="")
        return (read_volume if is_volume else read_section)(tmp_path / "m.csv")

    return reading


def spoilt(values, wild, cells=40):
    values = values.copy()
    values[cells] = wild
    return values


@pytest.mark.parametrize("logarithm", [np.log, np.log10])
@pytest.mark.parametrize("air", [[], [0, 3]])
def test_logarithms_under_a_plain_heading_are_questioned(read, logarithm, air):
    model = read(depth=DEPTH, rho=logarithm(spoilt(RHO, 1e8, air)))
    assert "may be logarithms" in model.warnings[0]


def test_negative_logarithms_are_refused(read):
    with pytest.raises(InputError, match="logarithms"):
        read(depth=DEPTH, rho_ohmm=np.log10(RHO / 200))


def test_saline_ground_with_its_unit_is_believed(read):
    assert not read(depth=DEPTH, rho_ohmm=RHO / 100).warnings


def test_one_blunder_does_not_turn_logarithms_into_resistivities(read):
    model = read(depth=DEPTH, log10_rho=spoilt(np.log10(RHO), 250))
    assert model.resistivity == pytest.approx(np.delete(RHO, 40))
    assert "impossible" in model.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        "0 -1 2.1\n2 -1 2.2\n0 -3 2.3\n2 -3 2.4",
        "0 2 0 1 2.1\n2 4 0 1 2.2\n0 2 1 3 2.3\n2 4 1 3 2.4",
        "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 96\ncellsize 2\n2.1 2.2\n2.3 2.4\n",
        "Values are log10\nx,depth,rho (ohm.m)\n0,1,2.1\n2,1,2.2\n0,3,2.3\n2,3,2.4",
    ],
)
def test_logarithms_in_other_formats_of_sections(tmp_path, text):
    (tmp_path / "m.mod").write_text(text)
    assert "may be logarithms" in read_section(tmp_path / "m.mod").warnings[0]


def ubc(folder, values, layers="3*10"):
    (folder / "m.msh").write_text(f"6 4 3\n0 0 100\n6*20\n4*20\n{layers}\n")
    np.savetxt(folder / "m.res", values)
    return read_volume(folder / "m.res", folder / "m.msh")


def test_logarithms_under_air_in_a_ubc_model(tmp_path):
    model = ubc(tmp_path, np.where(DEPTH == 2, 1e8, np.log10(RHO)))
    assert "may be logarithms" in model.warnings[0]


@pytest.mark.parametrize("wild", [1e-30, 1e-8, 1e20, 1e30])
def test_an_impossible_resistivity_is_named_and_left_out(read, wild):
    model = read(depth=DEPTH, rho=spoilt(RHO, wild))
    assert model.resistivity.tolist() == np.delete(RHO, 40).tolist()
    assert "impossible resistivity" in model.warnings[0]


@pytest.mark.parametrize("wild", [1e-30, 1e30])
@pytest.mark.parametrize("power", [1, -1])
def test_an_impossible_value_in_a_ubc_model(tmp_path, wild, power):
    model = ubc(tmp_path, spoilt(RHO**power, wild))
    assert model.resistivity == pytest.approx(np.delete(RHO, 40))
    assert "impossible resistivity" in model.warnings[0]


def test_a_possible_but_isolated_resistivity_is_named_and_kept(read):
    model = read(depth=DEPTH, rho=spoilt(RHO, 1e-5))
    assert model.resistivity[40] == 1e-5
    assert "far from all the others" in model.warnings[0]


@pytest.mark.parametrize("heading", ["z", "elevation"])
@pytest.mark.parametrize("wild", [9999, 0, 3100])
def test_a_false_elevation_does_not_change_the_other_depths(read, heading, wild):
    model = read(**{heading: spoilt(GROUND - DEPTH, wild)}, rho=RHO)
    assert model.elevation.tolist() == np.delete(GROUND - DEPTH, 40).tolist()
    assert model.depth.max() < 20
    assert f"such as {wild:,} m" in model.warnings[0]


@pytest.mark.parametrize("wild", [9999, 0])
def test_false_topography_at_one_station(read, wild):
    station = [39, 40, 41]
    model = read(topography=spoilt(GROUND, wild, station), depth=DEPTH, rho=RHO)
    assert model.elevation.tolist() == np.delete(GROUND - DEPTH, station).tolist()
    assert f" {wild:,} m" in model.warnings[0]


def test_a_false_depth(read):
    model = read(depth=spoilt(DEPTH, 9999), rho=RHO)
    assert model.depth.max() == 12
    assert "9,999" in model.warnings[0]


def test_a_magnetotelluric_model_keeps_its_deep_cells(tmp_path):
    model = ubc(tmp_path, RHO, "5000 20000 80000")
    assert (len(model.depth), model.warnings) == (72, [])


def test_depths_of_both_signs_are_not_folded(read):
    model = read(elevation=GROUND - DEPTH, depth=DEPTH - GROUND + 300, rho=RHO)
    assert model.depth == pytest.approx(DEPTH, abs=2)
    assert "both signs" in model.warnings[-1]


@pytest.mark.parametrize("heading", ["x,y,rho", ""])
def test_a_map_is_not_taken_for_false_elevations(tmp_path, heading):
    rows = np.c_[5e5 + X, 4e6 + Y + DEPTH, RHO]
    np.savetxt(tmp_path / "m.csv", rows, "%.9g", ",", header=heading, comments="")
    with pytest.raises(InputError, match="holds a map"):
        read_section(tmp_path / "m.csv")
