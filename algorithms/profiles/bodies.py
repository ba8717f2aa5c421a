"""Ideal polarised bodies: their potentials, and what a method says about one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from ..parametric.doubt import is_noise
from ..parametric.significance import CERTAIN, Support
from .profile import Profile


class Model(IntEnum):
    BEST = 0
    FREE = 1
    SPHERE = 2
    HORIZONTAL_CYLINDER = 3
    VERTICAL_CYLINDER = 4
    INCLINED_SHEET = 5

    @property
    def text(self) -> str:
        """What the field `model` holds. It is never translated."""
        return "free shape factor" if self == Model.FREE else self.name.lower().replace("_", " ")

    @property
    def title(self) -> str:
        return [
            tr("free shape factor"), tr("sphere"), tr("horizontal cylinder"),
            tr("vertical cylinder"), tr("inclined sheet"),
        ][self - 1]  # fmt: skip


#: A depth whose limits differ by more than this factor is not known.
_LOOSE = 5.0
SHAPES = {Model.SPHERE: 1.5, Model.HORIZONTAL_CYLINDER: 1.0, Model.VERTICAL_CYLINDER: 0.5}


@dataclass(frozen=True)
class Source:
    """A body under a profile. What does not apply to it is NaN."""

    model: Model
    distance: float
    #: Below the ground above it; for a sheet, that of its centre.
    depth: float
    shape: float
    #: Degrees, from 0 up to 180.
    angle: float
    #: k, in mV·m^(2q−1); in mV for a sheet.
    moment: float
    half_length: float = np.nan
    #: 95% limits of "distance", "depth" and "shape".
    limits: dict[str, tuple[float, float]] = field(default_factory=dict)
    #: Why not to trust it, if there is a reason.
    caution: str = ""


@dataclass(frozen=True)
class Interpretation:
    profile: Profile
    sources: list[Source]
    #: What the sources and the background give at each station.
    predicted: Array
    warnings: list[str]

    @property
    def rms(self) -> float:
        return self.profile.misfit(self.predicted)


def nearest_model(shape: float) -> Model:
    return min(SHAPES, key=lambda model: abs(SHAPES[model] - shape))


def dipole_terms(across: Array, down: Array, shape: Array | float) -> Array:
    """The factors of k cos θ and k sin θ in V = k (x cos θ + z sin θ) / (x² + z²)^q."""
    fall = (across**2 + down**2 + 1e-30) ** -shape
    return np.stack([across * fall, down * fall], axis=-1)


def angle_and_moment(cosine: float, sine: float) -> tuple[float, float]:
    """θ in [0°, 180°) and k, from k cos θ and k sin θ: (k, θ) and (−k, θ + 180°) are one body."""
    turns, angle = divmod(round(float(np.degrees(np.arctan2(sine, cosine))), 6), 180)
    return angle, float(np.hypot(cosine, sine)) * (-1) ** int(turns % 2)


def is_placed(profile: Profile, source: Source) -> bool:
    """Whether a source lies well under the profile."""
    return _room(profile, source.distance) > max(source.depth / 2, profile.spacing)


def _room(profile: Profile, distance: float) -> float:
    return min(distance - profile.distance[0], profile.distance[-1] - distance)


def judge_sources(profile: Profile, sources: Sequence[Source], support: Support) -> list[Source]:
    """Add cautions. Refuse the result if something is surely there, but not under the profile."""
    sure = [source for source, gain in zip(sources, support.gain) if gain > CERTAIN]
    if sure and not any(is_placed(profile, source) for source in sources):
        raise cut_off()
    judged = [
        replace(source, caution=_caution(profile, source, support.reason(i)))
        for i, source in enumerate(sources)
    ]
    return sorted(judged, key=lambda source: source.distance)


def _caution(profile: Profile, source: Source, unsupported: str) -> str:
    if unsupported or source.caution:
        return unsupported if is_noise(unsupported) else source.caution or unsupported
    if source.half_length < source.depth / 20:
        return tr("it is too short to be told from a horizontal cylinder")
    return misplaced(profile, source.distance, source.depth)


def misplaced(profile: Profile, distance: float, depth: float) -> str:
    """Why the stations cannot place a source there, if they cannot."""
    if _room(profile, distance) < max(1.5 * depth, profile.spacing):
        return tr("its anomaly is cut off at the edge of the profile")
    if depth < 0.6 * profile.spacing:
        return tr("it is shallower than the spacing of the stations can resolve")
    return ""


def unbounded(low: float, high: float) -> str:
    """The caution for these limits of a depth, if they need one."""
    return "" if high <= _LOOSE * low else tr("the data hardly constrain its depth")


def cut_off() -> InputError:
    return InputError(
        tr(
            "The anomaly is cut off at the edge of the profile, so its source cannot be placed. "
            "Extend the line until the anomaly dies away on both sides."
        )
    )


def distrust(cautions: Sequence[tuple[float, str]]) -> list[str]:
    """For sources at some distances. To find only noise is a good result, and needs no warning."""
    return [
        tr("Do not trust the source at {distance:.4g} m: {why}.", distance=distance, why=why)
        for distance, why in cautions
        if why and not is_noise(why)
    ]


def doubts(profile: Profile, sources: Sequence[Source], predicted: Array, level: bool) -> list[str]:
    """Warnings about a result. `level` says that the method took the ground to be level."""
    warnings = distrust([(source.distance, source.caution) for source in sources])
    sources = [source for source in sources if not is_noise(source.caution)]
    if not sources:
        return warnings
    misfit = np.std((profile.value - predicted)[profile.spikes() == 0])
    if misfit > max(0.25 * np.std(profile.value), 2 * profile.noise()):
        warnings.append(
            tr(
                "The fit is poor: it misses the data by {rms:.3g} mV. There may be more bodies, "
                "or a regional trend to remove first.",
                rms=misfit,
            )
        )
    near = [np.abs(profile.distance - s.distance) < 2 * s.depth + profile.spacing for s in sources]
    if level and any(
        n.any() and np.ptp(profile.elevation[n]) > s.depth / 3 for n, s in zip(near, sources)
    ):
        warnings.append(
            tr("This method takes the ground as level, and it is not. Use “Fit bodies”.")
        )
    return warnings
