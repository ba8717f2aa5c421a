"""Why a source is not to be trusted."""

from __future__ import annotations

from enum import Enum, auto


class Doubt(Enum):
    """The reasons for doubt that the code tells apart."""

    #: The source's anomaly is not significant above the noise.
    NOT_SIGNIFICANT = auto()
    #: A term proportional to elevation explains the anomaly as well as the source does.
    EXPLAINED_BY_TERRAIN = auto()


class Caution(str):
    """A reason for doubt in the user's language. Logic reads its `doubt`, never its words."""

    doubt: Doubt | None

    def __new__(cls, text: str, doubt: Doubt | None = None) -> Caution:
        caution = super().__new__(cls, text)
        caution.doubt = doubt
        return caution


def is_noise(caution: str) -> bool:
    """Whether the reason for doubt is that there need be no source at all."""
    return getattr(caution, "doubt", None) in (Doubt.NOT_SIGNIFICANT, Doubt.EXPLAINED_BY_TERRAIN)
