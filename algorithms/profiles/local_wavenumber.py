"""Pham's (2019) local wavenumber method.

The printed equations have two slips, a sign in eq. 3 and a bracket in eqs. 14–16. The forms used
here follow from A ∝ (x − x₀ + iz)^−(N+1), in `analytic.py`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from .analytic import Signal
from .bodies import (
    Interpretation,
    Source,
    angle_and_moment,
    cut_off,
    dipole_terms,
    doubts,
    judge_sources,
    nearest_model,
)
from .claims import hides_a_body, weigh_claims
from .despike import screen
from .profile import Profile, check_anomaly

#: The ratio of A′ to its noise at which the continuation is high enough.
_CLEAR = 30.0
#: The default window holds the part of a peak above this share of its top.
_WINDOW_LEVEL = 0.7


@dataclass(frozen=True)
class Wavenumbers(Interpretation):
    height: float
    #: Even distances, and there: the analytic signal's amplitude in mV/m, and k_x and k_z in 1/m.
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
    """Find up to `most` sources from the derivatives of a profile (Pham et al. 2019).

    The local wavenumbers k_x and k_z, in 1/m, are the derivatives of the analytic signal's phase.
    In a `window` of metres around each peak of that signal,

        k_x x₀ + k_z z₀ = k_x x

    is solved by least squares for the place x₀ and the depth z₀. The shape is
    N = mean(k_x r²) / z₀ − 1, with r the distance to the source. The profile is first continued
    upwards by `height` metres, to calm its noise. The ground is taken as level and the sources as
    long across the line. One that does not stand out from the noise and the terrain gets a caution,
    and a profile of noise may give none.

    >>> x = np.arange(0.0, 201)
    >>> value = -900 * 10 / ((x - 90) ** 2 + 10**2)
    >>> (body,) = local_wavenumber(make_profile(x, value)).sources
    >>> [round(float(v), 1) for v in (body.distance, body.depth, body.shape)]
    [90.0, 10.0, 1.0]
    """
    from scipy.signal import find_peaks  # Slow to import, and no other method needs it.

    check_anomaly(profile, 12)
    screened = screen(profile)
    mended = screened.profile
    signal = Signal(mended)
    height = _choose_height(signal) if height is None else height
    analytic, slope = signal.at(height)
    x, size, ratio = signal.x, np.abs(analytic), slope / (analytic + 1e-150)
    kx, kz = ratio.imag, -ratio.real
    peaks, found = find_peaks(size, prominence=0.02 * size.max(), height=0.04 * size.max())
    peaks = peaks[found["prominences"] > 3 * signal.scatter(height, 1)[peaks]]
    places: list[tuple[float, float, float]] = []
    windows = []
    for peak in peaks[np.argsort(-size[peaks])].tolist():
        rows = _window(x, size, peak, window)
        (across, depth), *_ = np.linalg.lstsq(
            np.c_[kx[rows], kz[rows]], kx[rows] * (x[rows] - x[peak]), rcond=None
        )
        origin = x[peak] + across
        if depth > height and abs(across) < depth and len(places) < (most or 10):
            shape = np.mean(kx[rows] * ((x[rows] - origin) ** 2 + depth**2)) / depth - 1
            if 0.03 < shape < 3:
                places.append((float(origin), float(depth - height), float(shape)))
                windows.append((float(x[rows][0]), float(x[rows][-1])))
    if not places and hides_a_body(mended):
        raise cut_off() if not len(peaks) and size.argmax() in (0, len(x) - 1) else _no_source()
    # The method gives no amplitudes. A linear fit adds them, and shows how well the sources do.
    terms = [dipole_terms(profile.distance - x0, z, max(q, 0.2)) for x0, z, q in places]
    design = np.hstack([*terms, np.ones((len(profile.distance), 1))])
    scale = np.linalg.norm(design, axis=0)
    amplitudes = np.linalg.lstsq(design / scale, mended.value, rcond=None)[0] / scale
    sources = [
        Source(nearest_model(q), x0, z, q, *angle_and_moment(*pair))
        for (x0, z, q), pair in zip(places, amplitudes[:-1].reshape(-1, 2))
    ]
    sources, support = weigh_claims(mended, sources)
    sources = judge_sources(profile, [_doubted(profile, source) for source in sources], support)
    predicted = design @ amplitudes + screened.steps
    warnings = [*screened.warnings, *support.warnings, *doubts(profile, sources, predicted, True)]
    return Wavenumbers(profile, sources, predicted, warnings, height, x, size, kx, kz, windows)


def _doubted(profile: Profile, source: Source) -> Source:
    x, steps = profile.distance, np.diff(profile.distance)
    beside = (x[1:] > source.distance - source.depth) & (x[:-1] < source.distance + source.depth)
    if (steps[beside] > max(3 * profile.spacing, source.depth / 2)).any():
        return replace(source, caution=tr("it lies at a gap in the stations"))
    if not 0.15 < source.shape < 2.2:
        return replace(source, caution=tr("its shape factor is like no ideal body"))
    return source


def _choose_height(signal: Signal) -> float:
    """The least height at which the main peak is clear of the noise, or else the clearest."""
    heights = np.r_[
        0, np.geomspace(signal.spacing / 4, max(np.ptp(signal.x) / 8, signal.spacing), 24)
    ]
    clearness = []
    for height in heights:
        analytic, slope = signal.at(height)
        peak = np.abs(analytic).argmax()
        clearness.append(abs(slope[peak]) / (signal.scatter(height, 2)[peak] + 1e-300))
    return float(heights[np.argmax(np.array(clearness) >= min(_CLEAR, 0.9 * max(clearness)))])


def _window(x: Array, size: Array, peak: int, width: float | None) -> slice:
    if width is not None:
        reach = max(int(width / 2 / (x[1] - x[0]) + 1e-9), 2)
        return slice(max(peak - reach, 0), peak + reach + 1)
    sides = (size[peak::-1], size[peak:])
    # It stops at a trough, so that a neighbouring source stays out.
    ends = [np.r_[(s[1:] < _WINDOW_LEVEL * s[0]) | (np.diff(s) > 0), True].argmax() for s in sides]
    reach = max(int(min(ends)), 2)
    return slice(max(peak - reach, 0), peak + reach + 1)


def _no_source() -> InputError:
    return InputError(
        tr(
            "No peak of the analytic signal gives a source below the ground. Try another upward "
            "continuation or window, or use “Fit bodies”."
        )
    )
