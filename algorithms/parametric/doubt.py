"""The reasons for which a source is marked as doubtful, and their wording."""

from __future__ import annotations

from enum import Enum, auto

from ..i18n import tr
from .thresholds import MAX_DEPTH_RATIO


class Doubt(Enum):
    """A reason not to trust a source. `caution` holds the text of each."""

    # From the test of significance.
    NOT_SIGNIFICANT = auto()
    EXPLAINED_BY_TERRAIN = auto()
    LARGE_BACKGROUND_VARIATION = auto()
    ANOTHER_BODY_NEEDED = auto()
    # From the position of the source and its confidence intervals.
    DEPTH_UNCONSTRAINED = auto()
    SHALLOWER_THAN_SPACING = auto()
    # Under a profile only.
    CUT_OFF = auto()
    SHORT_SHEET = auto()
    AT_GAP = auto()
    IMPLAUSIBLE_SHAPE = auto()
    NO_USABLE_OFFSET = auto()
    DEPTH_DISAGREES = auto()
    # Under a map only.
    OUTSIDE_STATIONS = auto()
    TOO_DEEP = auto()
    SHALLOWER_THAN_MESH = auto()
    POSITION_UNCONSTRAINED = auto()
    CLOSE_TO_ANOTHER = auto()
    MAP_UNEXPLAINED = auto()

    def caution(self, fitted_depth: float = 0.0) -> Caution:
        """The reason as a clause, for the field `note` and for messages that end in ": {why}."

        Only DEPTH_DISAGREES uses `fitted_depth`, which is in metres.
        """
        texts = {
            Doubt.NOT_SIGNIFICANT: tr("its anomaly is not significant above the noise"),
            Doubt.EXPLAINED_BY_TERRAIN: tr(
                "a terrain effect, proportional to elevation, explains its anomaly equally well"
            ),
            Doubt.LARGE_BACKGROUND_VARIATION: tr(
                "its anomaly is not significant above the large background variation"
            ),
            Doubt.ANOTHER_BODY_NEEDED: tr(
                "the data require a different body from this one, so use “Fit bodies”"
            ),
            Doubt.DEPTH_UNCONSTRAINED: tr("its depth is poorly constrained"),
            Doubt.SHALLOWER_THAN_SPACING: tr(
                "it is shallower than the spacing of the stations can resolve"
            ),
            Doubt.CUT_OFF: tr("its anomaly is cut off at the edge of the profile"),
            Doubt.SHORT_SHEET: tr(
                "the sheet is too short to be distinguished from a horizontal cylinder"
            ),
            Doubt.AT_GAP: tr("it lies at a gap in the stations"),
            Doubt.IMPLAUSIBLE_SHAPE: tr("its shape factor does not match any ideal body"),
            Doubt.NO_USABLE_OFFSET: tr(
                "no pair of points symmetric about the origin gives a solution"
            ),
            Doubt.DEPTH_DISAGREES: tr(
                "a fit that allows for correlated noise gives a depth of {depth:.3g} m instead",
                depth=fitted_depth,
            ),
            Doubt.OUTSIDE_STATIONS: tr(
                "it lies outside the stations, which cover only one flank of its anomaly"
            ),
            Doubt.TOO_DEEP: tr("it is too deep for a survey of this size"),
            Doubt.SHALLOWER_THAN_MESH: tr(
                "it is shallower than the mesh can resolve, so lower CELL_SIZE"
            ),
            Doubt.POSITION_UNCONSTRAINED: tr("its horizontal position is poorly constrained"),
            Doubt.CLOSE_TO_ANOTHER: tr(
                "it lies so close to another source that the two may represent one broad body"
            ),
            Doubt.MAP_UNEXPLAINED: tr("the listed sources leave most of the map unexplained"),
        }
        return Caution(texts[self], self)


class Caution(str):
    """A reason for doubt in the user's language. Logic reads its `doubt`, never its words."""

    doubt: Doubt | None

    def __new__(cls, text: str, doubt: Doubt | None = None) -> Caution:
        caution = super().__new__(cls, text)
        caution.doubt = doubt
        return caution


def is_noise(caution: str) -> bool:
    """Tell whether a source is doubtful because the data need no source at all.

    Parameters
    ----------
    caution : str
        The `caution` of a source, as an inversion returned it.

    Returns
    -------
    bool
        True if noise or a terrain effect explains the anomaly. False if the source is trusted, or
        if there is an anomaly whose source is only poorly constrained.

    Examples
    --------
    >>> x = np.arange(0.0, 200, 5)
    >>> noise = np.random.default_rng(0).normal(0, 1, len(x))
    >>> (body,) = fit_bodies(make_profile(x, noise), Model.SPHERE, 1).sources
    >>> is_noise(body.caution)
    True
    """
    return getattr(caution, "doubt", None) in (Doubt.NOT_SIGNIFICANT, Doubt.EXPLAINED_BY_TERRAIN)


def depth_caution(interval: tuple[float, float]) -> str:
    """The caution for a depth with this confidence interval, or "" if the interval is narrow."""
    low, high = interval
    if high <= MAX_DEPTH_RATIO * low:
        return ""
    return Doubt.DEPTH_UNCONSTRAINED.caution()
