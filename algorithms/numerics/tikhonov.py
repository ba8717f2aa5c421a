"""One regularised linear step, solved in data space: m = C Jᵀ (J C Jᵀ + λI)⁻¹ d."""

from __future__ import annotations

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import brentq

from .arrays import Array, rms
from .blas import product


def nuisance_projector(columns: Array) -> Array:
    """Orthonormal rows that are blind to some patterns in the data, such as a constant."""
    return null_space((columns / (np.linalg.norm(columns, axis=0) + 1e-300)).T).T


class DataSpaceSpectrum:
    """For the matrix J C Jᵀ, and the data."""

    def __init__(self, gram: Array, data: Array) -> None:
        power, self._axes = np.linalg.eigh(gram)
        self.largest = float(power[-1]) + 1e-300
        self._power, self._data = np.maximum(power, 0), self._axes.T @ data

    def inverse(self, damping: float) -> Array:
        return product(self._axes / (self._power + damping), self._axes.T)

    def damping_for(self, noise: float) -> float:
        """The λ at which the residuals have the variance of the noise, or come nearest to it."""

        def excess(log: float) -> float:
            return np.mean((self._data / (1 + self._power / np.exp(log))) ** 2) - noise**2

        low, high = np.log(self.largest) + np.array([-30, 14])
        if excess(low) >= 0 or excess(high) <= 0:
            return float(np.exp(low if excess(low) >= 0 else high))
        return float(np.exp(brentq(excess, low, high, xtol=1e-6)))

    def abic(self, noise: float, known: bool) -> tuple[Array, Array]:
        """Trial values of λ, and ABIC = N ln U + ln det(I + J C Jᵀ/λ) for each.

        U is the least value of the objective, and U/N estimates the variance of the noise. That
        estimate is held at `noise`² if it is `known`, and otherwise kept from falling below it.
        """
        damping, count = self.largest * np.logspace(-12, 4, 161), len(self._data)
        gain = 1 + self._power / damping[:, None]
        least = (self._data**2 / gain).sum(axis=1)
        variance = noise**2 if known else np.maximum(least / count, noise**2)
        return damping, count * np.log(count * variance) + least / variance - count + np.log(
            gain
        ).sum(axis=1)

    def noise_at(self, damping: float) -> float:
        """√(U/N): the noise that a value of λ implies."""
        return rms(self._data / np.sqrt(1 + self._power / damping))


class DataSpaceSolver(DataSpaceSpectrum):
    """For the `kernel` J, its product `spread` = J C with the prior covariance, and the data."""

    def __init__(self, kernel: Array, spread: Array, data: Array) -> None:
        super().__init__(product(spread, kernel.T), data)
        self._kernel, self._spread = kernel, spread

    def model(self, damping: float) -> Array:
        return self._axes @ (self._data / (self._power + damping)) @ self._spread

    def resolution(self, damping: float) -> Array:
        """The diagonal of the resolution matrix."""
        inverse = self.inverse(damping)
        return np.clip(np.einsum("ij,ij->j", self._spread, product(inverse, self._kernel)), 0, 1)


def sensitivity(kernel: Array) -> Array:
    """How strongly the data respond to each cell, as a share of the strongest response."""
    size = np.linalg.norm(kernel, axis=0)
    return size / (size.max() + 1e-300)
