"""The inversions, against SimPEG and against their own linear algebra."""

import subprocess
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.sparse.linalg import splu

from self_potential.algorithms import sections
from self_potential.algorithms.profiles import make_profile
from self_potential.algorithms.sections.flow.darcy import Aquifer
from support.anomalies import noisy
from support.sections import MODELS, SETTING, ZONES, line_sources, with_body
from support.shared import ROOT


def _anomaly():
    x = np.linspace(2.5, 397.5, 80)
    clean = line_sources(x, [(140, 25, 1), (260, 40, -1)])
    return x, noisy(clean, 0.01 * np.ptp(clean), 0), 0.01 * np.ptp(clean)


def sources(cells, _):
    (x, value, noise), scale = _anomaly(), np.sqrt(1600 / cells)
    layout = sections.CellSizes(100, 395 / 80 * scale, 5 * scale)
    return lambda: sections.invert_sources(
        sections.source_cells(make_profile(x, value), layout), 100.0, noise
    )


def simpeg(_, folder):
    x, value, noise = _anomaly()
    np.savetxt(folder / "profile.txt", np.c_[x, value, 0 * x + noise])
    command = [
        ROOT / "build/peers/bin/python",
        "-IWignore",
        Path(__file__).with_name("simpeg_peer.py"),
    ]
    return lambda: float(subprocess.check_output(command, cwd=folder).splitlines()[-1])


def _aquifer(cells):
    x, layout = np.arange(5.0, 800, 10), sections.CellSizes(100, 10, 8000 / cells)
    setting = replace(SETTING, permeability=with_body(*MODELS["flat_high"], 1e-6))
    model = sections.forward_flow(
        ZONES.cells(make_profile(x, 0 * x), sections.CellSizes(100)), setting, 25
    )
    return ZONES.cells(make_profile(x, noisy(model.potential, 5, 0)), layout)


def permeability(size, _):
    cells = _aquifer(size)

    def work():
        start = time.perf_counter()
        section = sections.invert_permeability(cells, SETTING)
        return (time.perf_counter() - start) / (len(section.misfits) - 1)

    return work


def factor(size, _):
    cells = _aquifer(size)
    aquifer = Aquifer(cells, SETTING, cells.profile.distance)
    matrix = aquifer.mesh.stiffness(np.ones(len(aquifer.cell)))[aquifer.boundary.free][
        :, aquifer.boundary.free
    ].tocsc()
    right = np.random.default_rng(0).normal(size=(matrix.shape[0], 80))
    return lambda: splu(matrix).solve(right)
