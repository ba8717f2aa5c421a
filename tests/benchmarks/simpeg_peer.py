"""SimPEG's sparse inversion of profile.txt on 80 × 20 cells. The last line printed is its time."""

import time

import numpy as np
from discretize import TensorMesh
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

x, millivolts, noise = np.loadtxt("profile.txt").T
start = time.perf_counter()
mesh = TensorMesh([[(5, 12, -1.4), (5, 80), (5, 12, 1.4)], [(5, 12, -1.4), (5, 20)]], "CN")
mesh.origin = mesh.origin + np.array([200, 0])
active = (np.abs(mesh.cell_centers[:, 0] - 200) < 200) & (mesh.cell_centers[:, 1] > -100)
stations = np.c_[x, 0 * x]
dipoles = resistivity.receivers.Dipole(stations[1:], stations[[0] * (len(x) - 1)])
survey = self_potential.Survey([self_potential.sources.StreamingCurrents([dipoles])])
simulation = self_potential.Simulation3DCellCentered(
    mesh,
    survey=survey,
    sigma=np.full(mesh.n_cells, 0.01),
    qMap=maps.InjectActiveCells(mesh, active, 0.0),
)
measured = data.Data(
    survey, (millivolts[1:] - millivolts[0]) / 1000, standard_deviation=noise[1:] / 700
)
problem = inverse_problem.BaseInvProblem(
    data_misfit.L2DataMisfit(measured, simulation),
    regularization.Sparse(mesh, active_cells=active, norms=[0, 2, 2]),
    optimization.InexactGaussNewton(maxIter=40, maxIterCG=30),
)
steps = [
    directives.UpdateIRLS(max_irls_iterations=20),
    directives.BetaEstimate_ByEig(beta0_ratio=10, random_seed=0),
]
inversion.BaseInversion(problem, steps).run(np.zeros(active.sum()))
print(time.perf_counter() - start)
