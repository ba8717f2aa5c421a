"""Tensor meshes that resemble octrees, and counts that a file does not live up to."""

import tracemalloc

import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.formats.resistivity.volume.read import read_volume


def read(folder, mesh, model):
    (folder / "m.msh").write_text(mesh.replace(" / ", "\n"))
    (folder / "m.res").write_text(model)
    return read_volume(folder / "m.res", folder / "m.msh")


@pytest.mark.parametrize(
    ("mesh", "count", "last"),
    [
        ("40 40 24 / 0 0 100 / 2*100 36*25 2*100 / 40*25 / 24*12.5", 38400, [1250, 987.5, -193.75]),
        ("3 2 3 / 0 0 100 / 1 1 1 / 2*1 / 3*10", 18, [2.5, 1.5, 75]),
        ("4 4 4 / 0 0 100 / 2 2 2 / 2 / 4*5 / 4*10", 64, [7, 17.5, 65]),
    ],
)
def test_a_tensor_mesh_is_no_octree(tmp_path, mesh, count, last):
    model = read(tmp_path, mesh, f"{count}*200")
    assert [*model.place[-1], model.elevation[-1]] == last


@pytest.mark.parametrize(
    ("mesh", "model", "says"),
    [
        ("200 200 200 / 0 0 0 / 200*1 / 200*1 / 200*1", "50 50", "2 values"),
        ("2 2 2 / 0 0 0 / 2*1 / 2*1 / 2*1", "9000000*50", "9000000 values"),
        ("2 2 2 / 0 0 0 / 9000000*1 / 2*1 / 2*1", "8*50", "not a 3-D UBC mesh"),
        ("400 400 400 / 0 0 0 / 400*1 / 400*1 / 400*1", "64000000*50", "declares 64000000"),
    ],
)
def test_a_declared_count_takes_no_memory(tmp_path, mesh, model, says):
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=says):
            read(tmp_path, mesh, model)
        assert tracemalloc.get_traced_memory()[1] < 5e6
    finally:
        tracemalloc.stop()
