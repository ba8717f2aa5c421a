"""Where water enters and leaves the aquifer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...profiles import Profile
from ..cells import Cells, CellSizes

Zone = tuple[float, float]


@dataclass(frozen=True)
class Zones:
    """Two stretches of the ground surface, in metres along the profile. Each has one head."""

    recharge: Zone
    discharge: Zone

    def cells(self, profile: Profile, layout: CellSizes | None = None) -> Cells:
        """The cells of the aquifer, which spans the stations and both zones."""
        ends = [*self.recharge, *self.discharge, *profile.distance[[0, -1]]]
        return (layout or CellSizes()).cells(profile, (min(ends), max(ends)), 0.1, 16)


def choose_zones(
    profile: Profile,
    recharge: Sequence[float | None] = (None, None),
    discharge: Sequence[float | None] = (None, None),
    forwards: bool = True,
) -> Zones:
    """The stretches of the ground, in metres along a profile, where water enters and leaves.

    A zone that is not given is a sixteenth of the profile, at the end far from the other one.
    With neither given, `forwards` says that the water flows towards greater distances.

    >>> choose_zones(make_profile([0, 160], [0, 0]), discharge=(20, 30))
    Zones(recharge=(150.0, 160.0), discharge=(20, 30))
    """
    first, last = profile.distance[[0, -1]].tolist()
    middle, width = (first + last) / 2, profile.length / 16
    for zone, sign in ((recharge, 1), (discharge, -1)):
        given = [end for end in zone if end is not None]
        if len(given) == 1:
            raise InputError(tr("A zone has only one end. Give both of its distances, or neither."))
        if given:
            forwards = sign * (middle - sum(given) / 2) > 0
    usual = [(first, first + width), (last - width, last)][:: 1 if forwards else -1]
    chosen = []
    for zone, otherwise in zip((recharge, discharge), usual):
        low, high = sorted(end for end in zone if end is not None) or otherwise
        if high - low < 1e-4 * profile.length:
            raise InputError(tr("A zone has no length. Give it two different distances."))
        if low < first - profile.length or high > last + profile.length:
            raise InputError(
                tr(
                    "The zone from {low:g} to {high:g} m lies far off the profile, which runs from "
                    "{first:g} to {last:g} m. Give it as distances along the profile.",
                    low=low,
                    high=high,
                    first=first,
                    last=last,
                )
            )
        chosen.append((low, high))
    if max(chosen)[0] - min(chosen)[1] < 1e-4 * profile.length:
        raise InputError(tr("The recharge and discharge zones overlap. Leave a gap between them."))
    return Zones(*chosen)


def end_to_end_rise(values: Array) -> float:
    """How much greater some values are in the last eighth of a profile than in the first."""
    part = max(len(values) // 8, 1)
    return float(values[-part:].mean() - values[:part].mean())
