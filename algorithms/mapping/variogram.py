"""A variogram fitted by maximum likelihood.

A binned variogram of line data has many pairs at short lags along the lines and few across
them, so its fit depends on the bins. The likelihood needs no bins.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from ..numerics.arrays import Array, typical_spacing
from ..numerics.covariance import exponential, matern32
from ..progress import Progress, silent
from .vecchia import earlier_neighbours, innovations

#: The values of Matérn's ν that are tried: the exponential model, and a smoother one.
_SMOOTHNESSES = (0.5, 1.5)

# The rest are empirical.
#: In Vecchia's approximation of the likelihood, each point is conditioned on this many others.
_NEIGHBOURS = 16
#: Above the first number of points, the likelihood has at most the second number of terms.
_ALL_TERMS_UP_TO = 800
_MAX_TERMS = 1200
#: The range of the nugget as a share of the sill, and the natural logarithms of its trial values.
_NUGGET_RATIO_BOUNDS = (1e-9, 10.0)
_TRIAL_LOG_NUGGET_RATIOS = (-12.0, -7.0, -2.0)


@dataclass(frozen=True)
class Variogram:
    """The variogram γ(h) = nugget + sill × (1 − correlation(h)), with a Matérn correlation.

    Attributes
    ----------
    smoothness : float
        Matérn's ν: 0.5 is the exponential model, and 1.5 a smoother one.
    scale : float
        The correlation length, in metres.
    sill : float
        The variance of the correlated part, in mV².
    nugget : float
        The variance of the uncorrelated part, in mV².
    """

    smoothness: float
    scale: float
    sill: float
    nugget: float

    def correlation(self, distance: Array) -> Array:
        """Return the correlation, from 1 to 0, at distances in metres."""
        lag = distance / self.scale
        return matern32(lag) if self.smoothness > 1 else exponential(lag)


def fit_variogram(points: Array, value: Array, progress: Progress = silent) -> Variogram:
    """Fit a variogram of each smoothness to distinct points, and return the likelier one.

    `points` has the shape (n, 2) and is in metres, and `value` holds n potentials in mV.
    """
    order = np.random.default_rng(0).permutation(len(points))
    points = points[order]
    value = value[order] - value.mean()
    sets = earlier_neighbours(points, _NEIGHBOURS)
    if len(sets) > _ALL_TERMS_UP_TO:
        # Early points constrain the long lags and late ones the short lags: keep some of each.
        sets = sets[np.unique(np.geomspace(1, len(sets), _MAX_TERMS).astype(int) - 1)]
    diagonal = float(np.hypot(*np.ptp(points, axis=0)))
    # The unknowns are the logarithms of the correlation length and of the nugget over the sill.
    bounds = np.log([(typical_spacing(points) / 2, 3 * diagonal), _NUGGET_RATIO_BOUNDS])
    if not value.any():
        return Variogram(0.5, diagonal, 0.0, 0.0)

    def deviance_and_sill(unknowns: Array, smoothness: float) -> tuple[float, float]:
        """Return −2 ln L for each point, with the mean and the sill at their best values."""
        scale, nugget_ratio = np.exp(unknowns)
        correlation = Variogram(smoothness, scale, 1, 0).correlation
        weights = innovations(points, sets, correlation, nugget_ratio)
        whitened = (weights * value[sets]).sum(axis=1)
        constant = weights.sum(axis=1)
        residual = whitened - constant * (constant @ whitened) / (constant @ constant)
        sill = float(np.mean(residual**2))
        return float(np.log(sill) - 2 * np.log(weights[:, 0]).mean()), sill

    def deviance(unknowns: Array, smoothness: float) -> float:
        progress(smoothness / 2)
        return deviance_and_sill(unknowns, smoothness)[0]

    trials = [
        (log_scale, log_nugget_ratio)
        for log_scale in np.linspace(*bounds[0], 5)[1:-1]
        for log_nugget_ratio in _TRIAL_LOG_NUGGET_RATIOS
    ]
    options = {"eps": 1e-3, "ftol": 1e-6, "maxiter": 30}
    fits = []
    for smoothness in _SMOOTHNESSES:
        start = min(trials, key=lambda unknowns: deviance(np.array(unknowns), smoothness))
        best = minimize(deviance, start, (smoothness,), "L-BFGS-B", bounds=bounds, options=options)
        scale, nugget_ratio = np.exp(best.x).tolist()
        sill = deviance_and_sill(best.x, smoothness)[1]
        fits.append((best.fun, Variogram(smoothness, scale, sill, nugget_ratio * sill)))
    return min(fits, key=lambda fit: fit[0])[1]
