"""A variogram fitted by maximum likelihood.

A binned variogram of line data has many pairs at short lags along the lines and few across
them, so its fit depends on the bins. The likelihood needs no bins.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from ..numerics.arrays import Array, typical_spacing
from ..progress import Progress, silent
from .vecchia import earlier_neighbours, innovations


@dataclass(frozen=True)
class Variogram:
    """γ(h) = nugget + sill × (1 − correlation(h)), in mV², with a Matérn correlation."""

    #: Matérn's ν: 0.5 is the exponential model, and 1.5 a smoother one.
    smoothness: float
    scale: float
    sill: float
    nugget: float

    def correlation(self, distance: Array) -> Array:
        lag = distance / self.scale
        return np.exp(-lag) * (1 + lag) if self.smoothness > 1 else np.exp(-lag)


def fit_variogram(points: Array, value: Array, progress: Progress = silent) -> Variogram:
    """Fit both models to distinct points, and keep the likelier."""
    order = np.random.default_rng(0).permutation(len(points))
    points, value = points[order], value[order] - value.mean()
    sets = earlier_neighbours(points, 16)
    if len(sets) > 800:
        # Early points tell of long lags and late ones of short lags: keep some of each.
        sets = sets[np.unique(np.geomspace(1, len(sets), 1200).astype(int) - 1)]
    size = float(np.hypot(*np.ptp(points, axis=0)))
    bounds = np.log([(typical_spacing(points) / 2, 3 * size), (1e-9, 10.0)])
    if not value.any():
        return Variogram(0.5, size, 0.0, 0.0)

    def cost_and_sill(logs: Array, smoothness: float) -> tuple[float, float]:
        scale, share = np.exp(logs)
        weights = innovations(points, sets, Variogram(smoothness, scale, 1, 0).correlation, share)
        error, level = (weights * value[sets]).sum(axis=1), weights.sum(axis=1)
        sill = float(np.mean((error - level * (level @ error) / (level @ level)) ** 2))
        return float(np.log(sill) - 2 * np.log(weights[:, 0]).mean()), sill

    def cost(logs: Array, smoothness: float) -> float:
        progress(smoothness / 2)
        return cost_and_sill(logs, smoothness)[0]

    fits = []
    for smoothness in (0.5, 1.5):
        trials = [(a, b) for a in np.linspace(*bounds[0], 5)[1:-1] for b in (-12.0, -7.0, -2.0)]
        start = min(trials, key=lambda logs: cost(np.array(logs), smoothness))
        options = {"eps": 1e-3, "ftol": 1e-6, "maxiter": 30}
        best = minimize(cost, start, (smoothness,), "L-BFGS-B", bounds=bounds, options=options)
        scale, share = np.exp(best.x).tolist()
        sill = cost_and_sill(best.x, smoothness)[1]
        fits.append((best.fun, Variogram(smoothness, scale, sill, share * sill)))
    return min(fits, key=lambda fit: fit[0])[1]
