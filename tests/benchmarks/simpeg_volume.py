"""SimPEG's 3-D inversion of volume.npz, on an octree whose finest cells have the size given.

The last line printed is its time, and the one before its worst forward error on the known poles.
"""

import sys
import time

import numpy as np
from discretize import TreeMesh
from discretize.utils import active_from_xyz
from pymatsolver.solvers import Base
from pypardiso import PyPardisoSolver
from scipy import sparse
from simpeg import (
    data,
    data_misfit,
    directives,
    inverse_problem,
    inversion,
    maps,
    optimization,
    regularization,
)
from simpeg.electromagnetics.static import resistivity, self_potential


class Pardiso(Base):
    """Cholesky by Intel's MKL. With scipy's solver alone, SimPEG would take far longer."""

    def __init__(self, A, **_):
        super().__init__(A, is_symmetric=True, is_positive_definite=True)
        self.upper, self.mkl = sparse.triu(A, format="csr"), PyPardisoSolver(mtype=2)
        self.upper.sort_indices()
        self.mkl.factorize(self.upper)

    def _solve_multiple(self, rhs):
        return self.mkl.solve(self.upper, np.asfortranarray(rhs))

    _solve_single = _solve_multiple


case, cell = np.load("volume.npz"), float(sys.argv[1])
stations, ground, start = case["stations"], case["ground"], time.perf_counter()
mesh = TreeMesh([[(cell, 2 ** int(np.ceil(np.log2(50_000 / cell))))]] * 3, diagonal_balance=True)
mesh.origin = stations.mean(axis=0) - mesh.nodes_x[-1] / 2
low, high = stations.min(axis=0) - 500, stations.max(axis=0) + 500
under = ground[((ground > low) & (ground < high))[:, :2].all(axis=1)]
mesh.insert_cells(under, np.full(len(under), mesh.max_level - 1), finalize=False)
mesh.refine_points(stations, padding_cells_by_level=[4, 4, 4, 4, 4, 4], finalize=False)
mesh.finalize()
rock, centres = active_from_xyz(mesh, ground), mesh.cell_centers
active = rock & ((centres > low - [0, 0, 1000]) & (centres < high)).all(axis=1)
pots = stations - [0, 0, cell / 2]
dipoles = resistivity.receivers.Dipole(pots[1:], pots[[0] * (len(pots) - 1)])
survey = self_potential.Survey([self_potential.sources.StreamingCurrents([dipoles])])
simulation = self_potential.Simulation3DCellCentered(
    mesh,
    survey=survey,
    sigma=np.where(rock, 0.01, 1e-8),
    qMap=maps.InjectActiveCells(mesh, active, 0.0)
    * maps.Weighting(weights=1 / mesh.cell_volumes[active]),
    solver=Pardiso,
    storeJ=True,
)
millivolts = case["value"]
measured = data.Data(
    survey, (millivolts[1:] - millivolts[0]) / 1000, standard_deviation=float(case["noise"]) / 700
)
problem = inverse_problem.BaseInvProblem(
    data_misfit.L2DataMisfit(measured, simulation),
    regularization.WeightedLeastSquares(mesh, active_cells=active),
    optimization.InexactGaussNewton(maxIter=20, maxIterCG=30),
)
steps = [
    directives.UpdateSensitivityWeights(every_iteration=False),
    directives.BetaEstimate_ByEig(beta0_ratio=10, random_seed=0),
    directives.BetaSchedule(coolingFactor=5, coolingRate=1),
    directives.TargetMisfit(),
    directives.UpdatePreconditioner(),
]
model = inversion.BaseInversion(problem, steps).run(np.zeros(active.sum()))
seconds = time.perf_counter() - start

kernel, errors = simulation.getJ(model), []
for pole, wanted in zip(case["poles"], case["potentials"]):
    shares = mesh.get_interpolation_matrix(pole[None, :3], "cell_centers").toarray()[0]
    found = np.r_[0, kernel @ shares[active] * pole[3]]
    errors.append(np.sqrt(np.mean((found - wanted) ** 2)) / np.ptp(wanted))
print(max(errors))
print(seconds)
