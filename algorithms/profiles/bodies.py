"""Ideal polarised bodies: their models, their potential, and the result of an interpretation."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ..i18n import tr
from ..numerics.arrays import Array
from .profile import Profile


class Model(IntEnum):
    """The model of a polarised body.

    Attributes
    ----------
    BEST
        Automatic: `fit_bodies` tries all the others, and chooses by the information criterion.
    FREE
        A body whose shape factor q is fitted.
    SPHERE
        q = 1.5.
    HORIZONTAL_CYLINDER
        q = 1. The cylinder runs across the line.
    VERTICAL_CYLINDER
        q = 0.5. The cylinder has no lower end.
    INCLINED_SHEET
        A thin sheet that runs across the line, with opposite poles along its two edges.
    """

    BEST = 0
    FREE = 1
    SPHERE = 2
    HORIZONTAL_CYLINDER = 3
    VERTICAL_CYLINDER = 4
    INCLINED_SHEET = 5

    @property
    def text(self) -> str:
        """The value of the field `model`, which is never translated."""
        return "free shape factor" if self == Model.FREE else self.name.lower().replace("_", " ")

    @property
    def title(self) -> str:
        """The name of a body's model in the user's language."""
        titles = {
            Model.BEST: tr("Automatic"),
            Model.FREE: tr("free shape factor"),
            Model.SPHERE: tr("sphere"),
            Model.HORIZONTAL_CYLINDER: tr("horizontal cylinder"),
            Model.VERTICAL_CYLINDER: tr("vertical cylinder"),
            Model.INCLINED_SHEET: tr("inclined sheet"),
        }
        return titles[self]


#: The shape factor q of each ideal body.
SHAPE_FACTORS = {Model.SPHERE: 1.5, Model.HORIZONTAL_CYLINDER: 1.0, Model.VERTICAL_CYLINDER: 0.5}
#: The range within which a free shape factor is fitted. Empirical.
FREE_SHAPE_BOUNDS = (0.2, 2.5)


@dataclass(frozen=True)
class Source:
    """A polarised body under a profile. A value that does not apply to its model is NaN.

    Attributes
    ----------
    model : Model
        The fitted model, or the ideal body that is nearest to an estimated shape factor.
    distance : float
        The position along the line, in metres.
    depth : float
        In metres below the ground above the body. For a sheet it is the depth of the centre.
    shape : float
        The shape factor q.
    angle : float
        The polarisation angle θ, or the inclination of a sheet, from 0° up to 180°. With 0° along
        the line and 90° up, the positive end of a body points to θ if `moment` is positive, and to
        θ + 180° otherwise. For a sheet it is the other way round.
    moment : float
        The electric dipole moment k in mV·m^(2q−1). For a sheet it is in mV.
    half_length : float
        Half the length of a sheet along its dip, in metres.
    limits : dict of str to (float, float)
        The 95% confidence intervals of "distance", "depth" and, if it was fitted, "shape". Only
        `fit_bodies` gives them.
    caution : str
        Why the body is doubtful, or "" if it is not.
    """

    model: Model
    distance: float
    depth: float
    shape: float
    angle: float
    moment: float
    half_length: float = np.nan
    limits: dict[str, tuple[float, float]] = field(default_factory=dict)
    caution: str = ""


@dataclass(frozen=True)
class Interpretation:
    """The bodies that a method found under a profile.

    Attributes
    ----------
    profile : Profile
        The data.
    sources : list of Source
        The bodies in order of distance, including the doubtful ones.
    predicted : ndarray of shape (stations,)
        The modelled potential in mV, with the regional trend and any steps.
    warnings : list of str
        What limits the reliability of the result.
    """

    profile: Profile
    sources: list[Source]
    predicted: Array
    warnings: list[str]

    @property
    def rms(self) -> float:
        """The RMS misfit in mV."""
        return self.profile.misfit(self.predicted)


def nearest_model(shape: float) -> Model:
    """The ideal body whose shape factor is nearest to `shape`."""
    return min(SHAPE_FACTORS, key=lambda model: abs(SHAPE_FACTORS[model] - shape))


def dipole_terms(x: Array, z: Array, q: Array | float) -> Array:
    """The factors of k cos θ and k sin θ in V = k (x cos θ + z sin θ) / (x² + z²)^q.

    The two are stacked along a new last axis.
    """
    decay = (x**2 + z**2 + 1e-30) ** -q
    return np.stack([x * decay, z * decay], axis=-1)


def angle_and_moment(cosine: float, sine: float) -> tuple[float, float]:
    """θ in [0°, 180°) and k, from k cos θ and k sin θ: (k, θ) and (−k, θ + 180°) are one body."""
    half_turns, angle = divmod(round(float(np.degrees(np.arctan2(sine, cosine))), 6), 180)
    moment = float(np.hypot(cosine, sine))
    if half_turns % 2:
        return angle, -moment
    return angle, moment
