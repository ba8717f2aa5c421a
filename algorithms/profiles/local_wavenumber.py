"""The enhanced local wavenumber method of Pham and others.

Pham, T. L., Vu, D. M. and Oksum, E. (2019). Determination of source parameters of simple-shaped
geologic subsurface structures from self-potential anomalies using enhanced local wavenumber method.
VNU Journal of Science: Mathematics – Physics. doi:10.25073/2588-1124/vnumap.4342

`pham` is the published method, with the paper's symbols and equation numbers. The derivatives of
its eqs. 5 and 6 come from analytic.py. `local_wavenumber` wraps it with our additions: despiking,
the choice of the height, the peaks and the windows, amplitudes, and a test of significance. See
docs/methods-pham.md.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from ..parametric.doubt import Doubt
from .analytic import AnalyticSignal
from .bodies import (
    FREE_SHAPE_BOUNDS,
    Interpretation,
    Source,
    angle_and_moment,
    dipole_terms,
    nearest_model,
)
from .despike import remove_spikes_and_steps
from .profile import Profile, check_anomaly
from .reliability import cut_off_error, result_warnings, with_cautions
from .significance import has_anomaly, validate_sources

# All these values are ours, and empirical.

_MIN_STATIONS = 12
_DEFAULT_MAX_SOURCES = 10
#: The automatic height is the least at which ∂A/∂x has this signal-to-noise ratio at the main peak,
#: or else this fraction of the best ratio. So many heights above 0 are tried.
_MIN_SIGNAL_TO_NOISE = 30.0
_NEAR_BEST_FRACTION = 0.9
_TRIAL_HEIGHTS = 24
#: A peak needs this height and this prominence, as fractions of the highest, and a prominence of
#: this many standard deviations of the noise.
_MIN_PEAK_HEIGHT = 0.04
_MIN_PEAK_PROMINENCE = 0.02
_MIN_PROMINENCE_TO_NOISE = 3
#: The automatic window holds the part of a peak above this fraction of its top, and at least so
#: many samples on each side.
_WINDOW_LEVEL = 0.7
_MIN_HALF_WINDOW = 2
#: A solution is dropped outside the first range of shape factors, and doubtful outside the second.
_POSSIBLE_SHAPES = (0.03, 3)
_PLAUSIBLE_SHAPES = (0.15, 2.2)
#: A step between stations is a gap if it is longer than this many spacings and this many depths.
_GAP_IN_SPACINGS = 3
_GAP_IN_DEPTHS = 0.5


class Solution(NamedTuple):
    """A source's distance and its depth below the observations, in metres, and its shape factor."""

    x0: float
    z0: float
    N: float


def pham(
    x: Array, M_x: Array, M_z: Array, M_xx: Array, M_xz: Array, windows: Sequence[slice]
) -> tuple[Array, Array, list[Solution]]:
    """The method of Pham et al. (2019), for observations at z = 0 with z downwards.

    The local wavenumbers are the derivatives of the phase θ = atan(M_z / M_x) of eq. 1. Over an
    ideal body they follow eqs. 7 and 8, whose ratio gives eq. 9. Two misprints are corrected:

    - Eq. 3 has the opposite sign to ∂θ/∂z, with which eq. 9 would give negative depths.
    - In eqs. 14–16, k_x must multiply the whole of (x − x₀)² + (z − z₀)², as eq. 7 shows.

    Parameters
    ----------
    x : ndarray of shape (samples,)
        The distances along the line, in metres.
    M_x, M_z, M_xx, M_xz : ndarray of shape (samples,)
        The first derivatives of the potential M in mV/m (eqs. 5 and 6), and its second in mV/m².
    windows : sequence of slice
        The samples around each peak of the analytic signal.

    Returns
    -------
    k_x, k_z : ndarray of shape (samples,)
        The local wavenumbers, in 1/m.
    solutions : list of Solution
        One for each window. N is NaN for a source that is not below the observations.

    Examples
    --------
    >>> x = np.arange(30.0, 51)
    >>> A, A_x = 1 / (x - 40 + 10j) ** 2, -2 / (x - 40 + 10j) ** 3  # A cylinder 10 m deep.
    >>> (solution,) = pham(x, A.real, A.imag, A_x.real, A_x.imag, [slice(None)])[2]
    >>> [round(v, 6) for v in solution]
    [40.0, 10.0, 1.0]
    """
    M_zz = -M_xx  # Laplace's equation
    AS_squared = M_x**2 + M_z**2 + 1e-300  # eq. 4
    k_x = (M_xz * M_x - M_xx * M_z) / AS_squared  # eq. 2
    k_z = (M_zz * M_x - M_xz * M_z) / AS_squared  # eq. 3, with its sign corrected

    solutions = []
    for window in windows:
        # Eq. 9 is k_x x₀ + k_z z₀ = k_x x. Least squares minimises eq. 10, and so solves the normal
        # equations 11–13. Distances count from the middle of the window, for precision.
        middle = x[window].mean()
        matrix = np.c_[k_x[window], k_z[window]]
        shift, z0 = np.linalg.lstsq(matrix, k_x[window] * (x[window] - middle), rcond=None)[0]
        x0 = middle + shift
        # Eq. 16, which minimises eq. 14 by way of eq. 15, with its bracket corrected.
        N = np.mean(k_x[window] * ((x[window] - x0) ** 2 + z0**2)) / z0 - 1 if z0 > 0 else np.nan
        solutions.append(Solution(float(x0), float(z0), float(N)))
    return k_x, k_z, solutions


@dataclass(frozen=True)
class Wavenumbers(Interpretation):
    """The result of `local_wavenumber`.

    Attributes
    ----------
    profile, sources, predicted, warnings
        As in `Interpretation`.
    height : float
        The height of the upward continuation, in metres.
    x : ndarray of shape (samples,)
        Evenly spaced distances, in metres.
    signal : ndarray of shape (samples,)
        The amplitude of the analytic signal, in mV/m.
    kx, kz : ndarray of shape (samples,)
        The horizontal and the vertical local wavenumber, in 1/m.
    windows : list of (float, float)
        The first and the last distance of each source's window in metres, strongest peak first.
    """

    height: float
    x: Array
    signal: Array
    kx: Array
    kz: Array
    windows: list[tuple[float, float]]


def local_wavenumber(
    profile: Profile,
    height: float | None = None,
    window: float | None = None,
    most: int | None = None,
) -> Wavenumbers:
    """Find sources from the derivatives of a profile, by the method of Pham et al. (2019).

    The local wavenumbers k_x and k_z are the derivatives of the phase of the analytic signal. In a
    window around each peak of that signal,

        k_x x₀ + k_z z₀ = k_x x

    is solved by least squares for the distance x₀ and the depth z₀. The shape factor is
    mean(k_x r²) / z₀ − 1, where r is the distance to the source. The ground is taken as level, and
    the sources as long across the line. A source that is not significant above the noise and the
    terrain effect gets a caution, and a profile of noise may give none.

    Parameters
    ----------
    profile : Profile
        The stations, with distances in metres and potentials in mV.
    height : float, optional
        The upward continuation in metres, which damps the noise. By default it is the least that
        lifts the main peak clear of the noise. Depths are still measured from the ground.
    window : float, optional
        The width of each window in metres. By default it follows the width of the peak.
    most : int, optional
        The greatest number of sources, which is 10 by default.

    Returns
    -------
    Wavenumbers
        The sources, the analytic signal and the local wavenumbers.

    Raises
    ------
    InputError
        If the profile is flat or too short, or if it has a clear anomaly that is cut off or that
        gives no source below the ground.

    Examples
    --------
    >>> x = np.arange(0.0, 201)
    >>> value = -900 * 10 / ((x - 90) ** 2 + 10**2)
    >>> (body,) = local_wavenumber(make_profile(x, value)).sources
    >>> [round(float(v), 1) for v in (body.distance, body.depth, body.shape)]
    [90.0, 10.0, 1.0]
    """
    check_anomaly(profile, _MIN_STATIONS)
    despiked = remove_spikes_and_steps(profile)
    signal = AnalyticSignal(despiked.profile)
    if height is None:
        height = _choose_height(signal)
    x = signal.x
    analytic, derivative = signal.at(height)
    amplitude = np.abs(analytic)
    peaks = _find_peaks(amplitude, signal.noise_std(height, 1))
    windows = [_window(x, amplitude, peak, window) for peak in peaks]
    kx, kz, solutions = pham(
        x, analytic.real, analytic.imag, derivative.real, derivative.imag, windows
    )

    accepted: list[Solution] = []
    extents = []
    for peak, samples, solution in zip(peaks, windows, solutions):
        is_under_peak = solution.z0 > height and abs(solution.x0 - x[peak]) < solution.z0
        is_possible = _POSSIBLE_SHAPES[0] < solution.N < _POSSIBLE_SHAPES[1]
        if is_under_peak and is_possible and len(accepted) < (most or _DEFAULT_MAX_SOURCES):
            accepted.append(solution._replace(z0=float(solution.z0 - height)))
            extents.append((float(x[samples][0]), float(x[samples][-1])))
    if not accepted and has_anomaly(despiked.profile):
        if not peaks and amplitude.argmax() in (0, len(x) - 1):
            raise cut_off_error()
        raise InputError(
            tr(
                "No peak of the analytic signal gives a source below the ground. Try another "
                "upward continuation or window, or use “Fit bodies”."
            )
        )

    sources, predicted = _fit_amplitudes(despiked.profile, accepted)
    predicted += despiked.steps
    sources, significance = validate_sources(despiked.profile, sources)
    sources = [
        replace(source, caution=_method_caution(profile, source) or source.caution)
        for source in sources
    ]
    sources = with_cautions(profile, sources, significance)
    warnings = [*despiked.warnings, *significance.warnings]
    warnings += result_warnings(profile, sources, predicted, assumes_level_ground=True)
    return Wavenumbers(profile, sources, predicted, warnings, height, x, amplitude, kx, kz, extents)


def _choose_height(signal: AnalyticSignal) -> float:
    """The least height at which the main peak is clear of the noise, or nearly clearest."""
    # From a quarter of the station spacing to an eighth of the profile.
    highest = max(np.ptp(signal.x) / 8, signal.spacing)
    heights = np.r_[0, np.geomspace(signal.spacing / 4, highest, _TRIAL_HEIGHTS)]
    ratios = np.zeros(len(heights))
    for i, height in enumerate(heights):
        analytic, derivative = signal.at(height)
        peak = np.abs(analytic).argmax()
        ratios[i] = abs(derivative[peak]) / (signal.noise_std(height, 2)[peak] + 1e-300)
    wanted = min(_MIN_SIGNAL_TO_NOISE, _NEAR_BEST_FRACTION * ratios.max())
    return float(heights[np.argmax(ratios >= wanted)])


def _find_peaks(amplitude: Array, noise_std: Array) -> list[int]:
    """The samples at which the analytic signal has a clear peak, strongest first."""
    from scipy.signal import find_peaks  # Slow to import, and no other method needs it.

    top = amplitude.max()
    peaks, properties = find_peaks(
        amplitude, prominence=_MIN_PEAK_PROMINENCE * top, height=_MIN_PEAK_HEIGHT * top
    )
    peaks = peaks[properties["prominences"] > _MIN_PROMINENCE_TO_NOISE * noise_std[peaks]]
    return peaks[np.argsort(-amplitude[peaks])].tolist()


def _window(x: Array, amplitude: Array, peak: int, width: float | None) -> slice:
    """The samples around a peak, over a given `width` in metres or else over its top."""
    if width is None:
        half_width = min(_flank_length(amplitude[peak::-1]), _flank_length(amplitude[peak:]))
    else:
        half_width = int(width / 2 / (x[1] - x[0]) + 1e-9)
    half_width = max(half_width, _MIN_HALF_WINDOW)
    return slice(max(peak - half_width, 0), peak + half_width + 1)


def _flank_length(flank: Array) -> int:
    """How many samples belong to the peak at flank[0]. A trough keeps a neighbouring source out."""
    is_beyond = (flank[1:] < _WINDOW_LEVEL * flank[0]) | (np.diff(flank) > 0)
    return int(np.r_[is_beyond, True].argmax())


def _fit_amplitudes(profile: Profile, solutions: list[Solution]) -> tuple[list[Source], Array]:
    """Add the angles and the moments, which the method does not give, by a linear fit.

    Returns the sources and their potential in mV, with a base level.
    """
    terms = [
        dipole_terms(profile.distance - x0, z0, max(shape, FREE_SHAPE_BOUNDS[0]))
        for x0, z0, shape in solutions
    ]
    design = np.hstack([*terms, np.ones((len(profile.distance), 1))])
    norms = np.linalg.norm(design, axis=0)
    amplitudes = np.linalg.lstsq(design / norms, profile.value, rcond=None)[0] / norms
    sources = [
        Source(nearest_model(shape), x0, z0, shape, *angle_and_moment(*pair))
        for (x0, z0, shape), pair in zip(solutions, amplitudes[:-1].reshape(-1, 2))
    ]
    return sources, design @ amplitudes


def _method_caution(profile: Profile, source: Source) -> str:
    """Why the derivatives over a source are not to be trusted, or "" if they are."""
    x = profile.distance
    is_above = (x[1:] > source.distance - source.depth) & (x[:-1] < source.distance + source.depth)
    longest = max(_GAP_IN_SPACINGS * profile.spacing, _GAP_IN_DEPTHS * source.depth)
    if (np.diff(x)[is_above] > longest).any():
        return Doubt.AT_GAP.caution()
    if not _PLAUSIBLE_SHAPES[0] < source.shape < _PLAUSIBLE_SHAPES[1]:
        return Doubt.IMPLAUSIBLE_SHAPE.caution()
    return ""
