"""The result files of CRTomo and RES2DINV."""

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.formats.resistivity.section.read import read_section
from support.shared import ROOT

MAG, INV = ((ROOT / "tests/cases/exports" / n).read_text() for n in ("rho04.mag", "dyke.INV"))


def read(folder, name, text):
    (folder / name).write_text(text)
    return read_section(folder / name)


def test_crtomo_holds_log10(tmp_path):
    model = read(tmp_path, "rho04.mag", MAG)
    first = model.distance[0], model.elevation[0], model.depth[0], model.resistivity[0]
    assert first == pytest.approx([1, -1, 1, 152.5], abs=0.05)
    assert not model.warnings
    renamed = read(tmp_path, "model.txt", MAG)
    assert renamed.resistivity == pytest.approx(model.resistivity)
    assert "log10" in renamed.warnings[0]


@pytest.mark.parametrize("name", ["rho04.pha", "coverage.mag"])
def test_other_results_of_crtomo_are_refused(tmp_path, name):
    with pytest.raises(InputError, match="holds no resistivities"):
        read(tmp_path, name, MAG)


def test_a_crtomo_file_that_is_cut_short(tmp_path):
    with pytest.raises(InputError, match="should have 24 rows"):
        read(tmp_path, "rho04.mag", "\n".join(MAG.splitlines()[:-2]))


def test_the_last_iteration_of_res2dinv_is_read(tmp_path):
    second = INV[INV.index("ITERATION 1") :].replace("47.000", "40.000").replace("3.200000", "")
    data = "CALCULATED APPARENT RESISTIVITY\n 3.0, 2.0, 60.0\n 2.5\n"
    model = read(tmp_path, "dyke.INV", INV + data + second + data)
    assert model.resistivity[[0, 7, 23]].tolist() == [40, 71.5, 93.5]
    assert model.distance == pytest.approx(np.tile(np.arange(1, 16, 2), 3))
    assert model.depth[::8] == pytest.approx([0.5, 1.525, 2.575])
    assert not model.warnings


def test_topography_that_is_not_read_is_named(tmp_path):
    text = INV + "TOPOGRAPHICAL DATA\n2\n2\n0,100\n16,104\n"
    assert "topography" in read(tmp_path, "dyke.INV", text).warnings[0]


@pytest.mark.parametrize("end", ["LAYER 3", "93.500", "ITERATION"])
def test_an_incomplete_result_of_res2dinv(tmp_path, end):
    with pytest.raises(InputError, match="RES2DINV, and export the model in XYZ"):
        read(tmp_path, "dyke.INV", INV[: INV.index(end)])
