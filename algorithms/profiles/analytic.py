"""The analytic signal of a profile and its local wavenumbers, at any height."""

from __future__ import annotations

import numpy as np
from scipy import fft
from scipy.interpolate import PchipInterpolator, make_interp_spline
from scipy.ndimage import gaussian_filter1d

from ..numerics.arrays import Array
from .profile import Profile

_MOST_SAMPLES = 20_000


class Signal:
    """A = ∂V/∂x + i H(∂V/∂x) on even samples, where H is the Hilbert transform.

    Over a 2-D source A ∝ (x − x₀ + iz)^−(N+1). The wavenumbers come from A′/A = −k_z + i k_x.
    """

    def __init__(self, profile: Profile) -> None:
        self.spacing = max(profile.spacing, 2 * profile.length / _MOST_SAMPLES)
        x, value = profile.merged(profile.value, 0.3 * self.spacing)
        even = np.linspace(x[0], x[-1], max(round(np.ptp(x) / self.spacing), 7) + 1)
        # A quintic is exact enough for shallow sources, but swings in gaps and between noisy pairs.
        steps = np.diff(x)
        noise = profile.noise()
        calm = noise < 2e-3 * np.ptp(value) and steps.max() < 3.5 * self.spacing
        smooth = len(x) > 5 and (calm or np.ptp(steps) < 0.3 * self.spacing)
        value = (make_interp_spline(x, value, 5) if smooth else PchipInterpolator(x, value))(even)
        self.x = np.linspace(x[0], x[-1], 2 * len(even) - 1)
        self.step = self.x[1] - self.x[0]
        curve = make_interp_spline(even, value, 5)
        slope = np.gradient(curve(self.x), self.step)
        slope[4:-4] = curve(self.x[4:-4], 1)
        places, rough = profile.roughness()
        #: The noise near each sample. It often grows with the anomaly.
        self.noise = np.interp(self.x, places, np.sqrt(gaussian_filter1d(rough**2, 6.0)))
        if calm and noise < 1e-4 * np.ptp(value):
            self.noise = np.minimum(self.noise, noise)
        self.noise = np.maximum(self.noise, 1.5 * profile.rounding())
        self._pad = 3 * len(self.x)
        weight = gaussian_filter1d(slope, 4.0) ** 2 + 1e-300
        centre = self.x @ weight / weight.sum()
        tails = [self._tail(even[::way], value[::way], centre) for way in (1, -1)]
        padded = np.r_[tails[0][::-1], slope, tails[1]]
        size = fft.next_fast_len(len(padded))
        self._wavenumber = 2 * np.pi * fft.fftfreq(size, self.step)
        self._spectrum = fft.fft(padded, size) * (1 + np.sign(self._wavenumber))

    def at(self, height: float) -> tuple[Array, Array]:
        """A and A′ after upward continuation."""
        spectrum = self._spectrum * np.exp(-np.abs(self._wavenumber) * height)
        inside = slice(self._pad, self._pad + len(self.x))
        return fft.ifft(spectrum)[inside], fft.ifft(1j * self._wavenumber * spectrum)[inside]

    def scatter(self, height: float, order: int) -> Array:
        """The noise in A (`order` 1) or in A′ (2) at a height."""
        k = np.linspace(0, np.pi / self.spacing, 400)
        return self.noise * np.sqrt(2 * np.mean(k ** (2 * order) * np.exp(-2 * k * height)))

    def _tail(self, x: Array, value: Array, centre: float) -> Array:
        """The slope beyond the end x[0], dying away with the square of the distance."""
        near = slice(0, max(len(x) // 12, 4))
        reach = max(abs(x[0] - centre), np.ptp(x) / 8)
        inward = np.minimum(np.abs(x[near] - x[0]), reach / 2)
        slope = np.polyfit(inward * reach / (reach - inward), value[near], 1)[0]
        fall = (reach / (reach + self.step * np.arange(1, self._pad + 1))) ** 2
        return slope * np.sign(x[1] - x[0]) * fall
