"""Linear Tikhonov inversion, solved in data space.

The model m that minimises the objective U = ‖d − J m‖² + λ mᵀC⁻¹m is

    m = C Jᵀ (J C Jᵀ + λI)⁻¹ d

where d holds the N data, J is the kernel (or Jacobian), C the prior covariance of the model and λ
the damping. J C Jᵀ is only N × N, and one eigendecomposition of it serves every value of λ.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import brentq

from .arrays import Array, rms
from .blas import product

#: The discrepancy principle seeks ln(λ / largest eigenvalue) in this range. The ends are empirical:
#: in effect no damping, and a model of zero.
_LOG_DAMPING_RANGE = (-30, 14)
#: ABIC is evaluated at these values of λ / largest eigenvalue, ten to a decade (empirical).
_ABIC_DAMPINGS = np.logspace(-12, 4, 161)


class AbicCurve(NamedTuple):
    """Akaike's Bayesian information criterion (ABIC) against the damping λ."""

    dampings: Array
    abic: Array
    #: The λ at which ABIC is lowest.
    best_damping: float


def nuisance_projector(columns: Array) -> Array:
    """Return the matrix that removes nuisance terms, such as an unknown zero, from the data.

    Each of the k `columns` is the pattern of one term in the N data. The result has N − k
    orthonormal rows that are orthogonal to all of them, so white noise stays white.
    """
    unit_columns = columns / (np.linalg.norm(columns, axis=0) + 1e-300)
    return null_space(unit_columns.T).T


def sensitivity(kernel: Array) -> Array:
    """Return the norm of each cell's column of the kernel, as a fraction of the largest norm."""
    norms = np.linalg.norm(kernel, axis=0)
    return norms / (norms.max() + 1e-300)


class DataSpaceSpectrum:
    """The eigendecomposition of the matrix `gram` = J C Jᵀ, and the rules for choosing λ."""

    def __init__(self, gram: Array, data: Array) -> None:
        eigenvalues, self._eigenvectors = np.linalg.eigh(gram)
        self._largest_eigenvalue = float(eigenvalues[-1]) + 1e-300
        self._eigenvalues = np.maximum(eigenvalues, 0)
        #: The data in the basis of the eigenvectors.
        self._coefficients = self._eigenvectors.T @ data

    def inverse(self, damping: float) -> Array:
        """Return (J C Jᵀ + λI)⁻¹."""
        return product(self._eigenvectors / (self._eigenvalues + damping), self._eigenvectors.T)

    def discrepancy_damping(self, noise: float) -> float:
        """Return the λ at which the RMS misfit equals the noise, or comes nearest to it."""

        def excess_variance(log_damping: float) -> float:
            residual = self._coefficients / (1 + self._eigenvalues / np.exp(log_damping))
            return np.mean(residual**2) - noise**2

        low, high = np.log(self._largest_eigenvalue) + np.array(_LOG_DAMPING_RANGE)
        if excess_variance(low) >= 0:
            return float(np.exp(low))
        if excess_variance(high) <= 0:
            return float(np.exp(high))
        return float(np.exp(brentq(excess_variance, low, high, xtol=1e-6)))

    def abic(self, noise: float, is_known: bool) -> AbicCurve:
        """Evaluate ABIC = N ln U + ln det(I + J C Jᵀ/λ) over a range of λ.

        U is the minimum of the objective, and U/N estimates the variance of the noise. If the
        noise `is_known`, that variance is held at `noise`². Otherwise `noise`² is its lower bound.
        """
        dampings = self._largest_eigenvalue * _ABIC_DAMPINGS
        count = len(self._coefficients)
        # Each row holds the eigenvalues of I + J C Jᵀ/λ for one λ.
        eigenvalues = 1 + self._eigenvalues / dampings[:, None]
        objective = (self._coefficients**2 / eigenvalues).sum(axis=1)
        variance = noise**2 if is_known else np.maximum(objective / count, noise**2)
        # This term is N ln U wherever the variance is U/N.
        misfit_term = count * np.log(count * variance) + objective / variance - count
        abic = misfit_term + np.log(eigenvalues).sum(axis=1)
        return AbicCurve(dampings, abic, float(dampings[abic.argmin()]))

    def implied_noise(self, damping: float) -> float:
        """Return √(U/N), the standard deviation of the noise that a value of λ implies."""
        return rms(self._coefficients / np.sqrt(1 + self._eigenvalues / damping))


class DataSpaceSolver(DataSpaceSpectrum):
    """The model and its resolution for any λ.

    `kernel` is J and `weighted_kernel` is J C, both of shape (data, cells). The covariance C itself
    is never formed.
    """

    def __init__(self, kernel: Array, weighted_kernel: Array, data: Array) -> None:
        super().__init__(product(weighted_kernel, kernel.T), data)
        self._kernel = kernel
        self._weighted_kernel = weighted_kernel

    def model(self, damping: float) -> Array:
        """Return m = C Jᵀ (J C Jᵀ + λI)⁻¹ d."""
        multipliers = self._eigenvectors @ (self._coefficients / (self._eigenvalues + damping))
        return multipliers @ self._weighted_kernel

    def resolution(self, damping: float) -> Array:
        """Return the diagonal of the model resolution matrix C Jᵀ (J C Jᵀ + λI)⁻¹ J."""
        solved = product(self.inverse(damping), self._kernel)
        return np.clip(np.einsum("ij,ij->j", self._weighted_kernel, solved), 0, 1)
