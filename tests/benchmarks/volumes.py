"""The inversion of a volume under Tongariro's terrain, against SimPEG's."""

import subprocess
import sys
from pathlib import Path

import numpy as np

from self_potential.algorithms.formats.resistivity.volume.read import read_volume
from self_potential.algorithms.volumes import Stations, Volume, invert_volume
from support import shared
from support.shared import ROOT
from support.volumes import cases, noisy

#: In metres: the finest cells of SimPEG's octree, and ours for a forward error no larger.
PEER_CELL, OWN_CELL = 50, 250


def uniform(_, __):
    case = cases("tongariro")["pair_1"]
    return lambda: invert_volume(
        Stations(case.stations, noisy(case, 0)), case.terrain, cell_size=OWN_CELL
    )


def real(count, _):
    """More stations than were measured lie between those, with their potentials and some noise."""
    case, folder = cases("tongariro")["pair_1"], shared.data("volumes/tongariro")
    model = read_volume(folder / "MT_model_for_SP_inv.con", folder / "Tongariro_SP.msh")
    rows = np.c_[case.stations, shared.columns("tongariro/stations.csv", "sp_mv").T]
    step = np.diff(rows, axis=0, append=rows[-1:])
    step[np.hypot(*step.T[:2]) > 200] *= -0.01
    shares = np.arange(count // len(rows)) / (count // len(rows))
    rows = (rows[:, None] + shares[:, None] * step[:, None]).reshape(-1, 3)
    rows[:, 2] += np.random.default_rng(0).normal(0, 5, len(rows)) * (len(shares) > 1)

    def work():
        volume = Volume(np.c_[model.place, model.elevation], model.resistivity)
        invert_volume(Stations(rows[:, :2], rows[:, 2]), case.terrain, volume)

    return work


def simpeg(_, folder):
    every = cases("tongariro")
    case, poles = every["pair_1"], [every[f"pole_{n}"] for n in range(1, 6)]
    terrain, places = case.terrain, np.concatenate([pole.places for pole in poles])
    x, y = (np.r_[axis[0] - 6e4, axis, axis[-1] + 6e4] for axis in (terrain.x, terrain.y))
    grid = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    currents = [pole.strengths[0, 0] for pole in poles]
    np.savez(
        folder / "volume.npz",
        stations=np.c_[case.stations, terrain.at(case.stations)],
        ground=np.c_[grid, terrain.at(grid)],
        value=noisy(case, 0),
        noise=0.02 * np.ptp(case.potential),
        poles=np.c_[places[:, :2], terrain.at(places) - places[:, 2], currents],
        potentials=[pole.potential for pole in poles],
    )
    script = Path(__file__).with_name("simpeg_volume.py")
    command = [ROOT / "build/peers/bin/python", "-IWignore", script, str(PEER_CELL)]

    def work():
        *_, error, seconds = subprocess.check_output(command, cwd=folder).splitlines()
        print(f"SimPEG's forward error: {100 * float(error):.2g}%", file=sys.stderr)
        return float(seconds)

    return work
