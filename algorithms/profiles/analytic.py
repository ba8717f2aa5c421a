"""The analytic signal of a profile and its derivative, continued upwards to any height."""

from __future__ import annotations

import numpy as np
from scipy import fft
from scipy.interpolate import PchipInterpolator, make_interp_spline
from scipy.ndimage import gaussian_filter1d

from ..numerics.arrays import Array
from .profile import Profile

# All these values are empirical.

_MAX_SAMPLES = 20_000
#: The degree of the interpolating splines. A quintic is exact enough for shallow sources.
_DEGREE = 5
#: Stations within this many spacings of each other are averaged, and stations whose steps vary by
#: less than this count as evenly spaced.
_CLOSE_SPACINGS = 0.3
#: A profile is quiet if its noise is below this fraction of its range, and it has no step longer
#: than this many spacings. Below the last fraction it has no noise at all.
_QUIET_FRACTION = 2e-3
_QUIET_MAX_STEP = 3.5
_CLEAN_FRACTION = 1e-4
#: The local noise is smoothed over this many stations, and is at least this many rounding errors.
_NOISE_SMOOTHING = 6.0
_ROUNDING_MULTIPLE = 1.5
#: The slope is smoothed over this many samples to find the centre of the anomaly.
_CENTRE_SMOOTHING = 4.0
#: The profile is extended by this many lengths at each end before it is transformed.
_PADDING = 3


class AnalyticSignal:
    """A = ∂V/∂x + i ∂V/∂z at evenly spaced samples, with z downwards.

    ∂V/∂x is the derivative of a spline, in place of the central differences of eq. 5 of Pham et al.
    (2019). ∂V/∂z is its Hilbert transform, which is their eq. 6.

    Attributes
    ----------
    spacing
        The station spacing in metres, or more on a very long profile.
    x
        The distances of the samples in metres. There are two samples to each spacing.
    """

    def __init__(self, profile: Profile) -> None:
        self.spacing = max(profile.spacing, 2 * profile.length / _MAX_SAMPLES)
        x, value = profile.merged(profile.value, _CLOSE_SPACINGS * self.spacing)
        noise = profile.noise()
        steps = np.diff(x)
        is_quiet = (
            noise < _QUIET_FRACTION * np.ptp(value) and steps.max() < _QUIET_MAX_STEP * self.spacing
        )
        is_even = np.ptp(steps) < _CLOSE_SPACINGS * self.spacing
        even_x = np.linspace(x[0], x[-1], max(round(np.ptp(x) / self.spacing), _DEGREE + 2) + 1)
        if len(x) > _DEGREE and (is_quiet or is_even):
            even_value = make_interp_spline(x, value, _DEGREE)(even_x)
        else:
            # A quintic would swing in gaps, and between noisy stations that lie close together.
            even_value = PchipInterpolator(x, value)(even_x)

        self.x = np.linspace(x[0], x[-1], 2 * len(even_x) - 1)
        self._step = self.x[1] - self.x[0]
        spline = make_interp_spline(even_x, even_value, _DEGREE)
        # Near the ends, differences are steadier than the derivative of the spline.
        slope = np.gradient(spline(self.x), self._step)
        slope[4:-4] = spline(self.x[4:-4], 1)

        # The noise is estimated near each sample, because it often grows with the anomaly.
        distances, differences = profile.roughness()
        variance = gaussian_filter1d(differences**2, _NOISE_SMOOTHING)
        local_noise = np.interp(self.x, distances, np.sqrt(variance))
        if is_quiet and noise < _CLEAN_FRACTION * np.ptp(even_value):
            local_noise = np.minimum(local_noise, noise)
        self._noise = np.maximum(local_noise, _ROUNDING_MULTIPLE * profile.rounding())

        self._padding = _PADDING * len(self.x)
        weight = gaussian_filter1d(slope, _CENTRE_SMOOTHING) ** 2 + 1e-300
        centre = self.x @ weight / weight.sum()
        before = self._tail(even_x, even_value, centre)[::-1]
        after = self._tail(even_x[::-1], even_value[::-1], centre)
        padded = np.r_[before, slope, after]
        size = fft.next_fast_len(len(padded))
        self._wavenumber = 2 * np.pi * fft.fftfreq(size, self._step)
        # Eq. 6: the spectrum of i ∂V/∂z is sign(k) times that of ∂V/∂x.
        self._spectrum = fft.fft(padded, size) * (1 + np.sign(self._wavenumber))

    def at(self, height: float) -> tuple[Array, Array]:
        """A in mV/m and ∂A/∂x in mV/m², after upward continuation by `height` metres."""
        spectrum = self._spectrum * np.exp(-np.abs(self._wavenumber) * height)
        inside = slice(self._padding, self._padding + len(self.x))
        return fft.ifft(spectrum)[inside], fft.ifft(1j * self._wavenumber * spectrum)[inside]

    def noise_std(self, height: float, order: int) -> Array:
        """The standard deviation that white noise gives A (`order` 1) or ∂A/∂x (2) at a height."""
        k = np.linspace(0, np.pi / self.spacing, 400)
        return self._noise * np.sqrt(2 * np.mean(k ** (2 * order) * np.exp(-2 * k * height)))

    def _tail(self, x: Array, value: Array, centre: float) -> Array:
        """The slope beyond the end x[0]. It decays with the squared distance from the `centre`."""
        # The decay is fitted to the last twelfth of the profile.
        near_end = slice(0, max(len(x) // 12, 4))
        to_centre = max(abs(x[0] - centre), np.ptp(x) / 8)
        inward = np.minimum(np.abs(x[near_end] - x[0]), to_centre / 2)
        # In this coordinate a potential that decays as 1/distance is a straight line.
        stretched = inward * to_centre / (to_centre - inward)
        end_slope = np.polyfit(stretched, value[near_end], 1)[0]
        decay = (to_centre / (to_centre + self._step * np.arange(1, self._padding + 1))) ** 2
        return end_slope * np.sign(x[1] - x[0]) * decay
