"""Where water enters and leaves the aquifer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...profiles import Profile
from ..cells import Cells, CellSizes

#: The distances along the profile at which a zone starts and ends, in metres.
Zone = tuple[float, float]

# All of these numbers are empirical.
#: By default the aquifer's depth is this fraction of its length, and holds this many rows.
_DEFAULT_DEPTH_RATIO = 0.1
_DEFAULT_ROWS = 16
#: By default a zone takes this fraction of the profile.
_DEFAULT_ZONE_FRACTION = 1 / 16
#: Each zone, and the gap between them, must be at least this fraction of the profile.
_MIN_ZONE_FRACTION = 1e-4


@dataclass(frozen=True)
class Zones:
    """The two stretches of the ground surface where water enters and leaves the aquifer.

    Attributes
    ----------
    recharge, discharge : tuple of float
        The start and the end of each zone, in metres along the profile.
    """

    recharge: Zone
    discharge: Zone

    def cells(self, profile: Profile, layout: CellSizes | None = None) -> Cells:
        """Build the cells of the aquifer, which spans the stations and both zones."""
        ends = [*self.recharge, *self.discharge, *profile.distance[[0, -1]]]
        span = min(ends), max(ends)
        return (layout or CellSizes()).cells(profile, span, _DEFAULT_DEPTH_RATIO, _DEFAULT_ROWS)


def choose_zones(
    profile: Profile,
    recharge: Sequence[float | None] = (None, None),
    discharge: Sequence[float | None] = (None, None),
    forwards: bool = True,
) -> Zones:
    """Complete and check the zones where water enters and leaves the aquifer.

    A zone that is not given takes a sixteenth of the profile, at the end far from the other zone.

    Parameters
    ----------
    profile : Profile
        The stations.
    recharge, discharge : sequence of two floats or of two None
        The ends of each zone, in metres along the profile and in either order.
    forwards : bool
        Whether the water flows towards greater distances. It is used only if no zone is given.

    Returns
    -------
    Zones

    Raises
    ------
    InputError
        If a zone has one end or no length, lies far off the profile, or overlaps the other.

    Examples
    --------
    >>> choose_zones(make_profile([0, 160], [0, 0]), discharge=(20, 30))
    Zones(recharge=(150.0, 160.0), discharge=(20, 30))
    """
    first, last = profile.distance[[0, -1]].tolist()
    middle = (first + last) / 2
    width = _DEFAULT_ZONE_FRACTION * profile.length
    for zone, sign in ((recharge, 1), (discharge, -1)):
        given = [end for end in zone if end is not None]
        if len(given) == 1:
            raise InputError(tr("A zone has only one end. Give both of its distances, or neither."))
        if given:
            forwards = sign * (middle - sum(given) / 2) > 0
    defaults = [(first, first + width), (last - width, last)]
    if not forwards:
        defaults.reverse()
    chosen = []
    for zone, default in zip((recharge, discharge), defaults):
        low, high = sorted(end for end in zone if end is not None) or default
        if high - low < _MIN_ZONE_FRACTION * profile.length:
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
    if max(chosen)[0] - min(chosen)[1] < _MIN_ZONE_FRACTION * profile.length:
        raise InputError(tr("The recharge and discharge zones overlap. Leave a gap between them."))
    return Zones(*chosen)


def end_to_end_rise(values: Array) -> float:
    """Return the mean of the last eighth of a profile's values less that of the first eighth.

    Parameters
    ----------
    values : ndarray, shape (stations,)
        A quantity such as the SP or the elevation, in order of distance.

    Returns
    -------
    float
        The rise, in the unit of the values.

    Examples
    --------
    >>> end_to_end_rise(np.arange(16.0))
    14.0
    """
    count = max(len(values) // 8, 1)
    return float(values[-count:].mean() - values[:count].mean())
