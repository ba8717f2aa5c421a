"""The values measured on a network, and the order in which its stations were walked."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, ArrayLike
from .topology import Network


@dataclass(frozen=True)
class Readings:
    """V(front) − V(rear) in mV for each reading of a network, and what is known about each."""

    value: ArrayLike
    #: Standard deviation in mV, one for all or one each. None estimates it from the loops.
    sigma: ArrayLike | None = None
    #: Relative variances, used when the noise is estimated.
    variance_factor: ArrayLike | None = None
    #: A number for each traverse.
    line: Array | None = None
    #: Any number that grows with time. It orders a fixed-base walk; the default is row order.
    time: Array | None = None
    #: 1 for a fixed-base reading, 0 for another layout, NaN to judge from the geometry.
    fixed_base: Array | None = None
    #: A number for each pair of electrodes. By default each traverse has its own.
    pair: Array | None = None
    #: What 1 mV between the electrodes adds to each value: 1, or −1 if they had changed places.
    gain: ArrayLike = 1.0


def values_and_variances(network: Network, readings: Readings) -> tuple[Array, Array]:
    """The checked values and their variances, which are relative if the noise is unknown."""
    value = np.asarray(readings.value, float)
    if value.shape != network.rear.shape:
        raise InputError(tr("Give exactly one value for each reading of the network."))
    given = readings.variance_factor if readings.sigma is None else readings.sigma
    spread = np.broadcast_to(np.asarray(1.0 if given is None else given, float), value.shape)
    bad = np.flatnonzero(~(np.isfinite(value) & np.isfinite(spread) & (spread > 0)))
    if len(bad):
        raise InputError(
            tr(
                "Each reading needs a finite value and a noise above zero. Correct or remove "
                "these: {readings}.",
                readings=format_list(reading_name(network, i) for i in bad.tolist()),
            )
        )
    return value, spread.copy() if readings.sigma is None else spread**2


def electrodes(readings: Readings, count: int) -> tuple[Array, Array]:
    """The checked label and gain of each reading's electrodes."""
    named = readings.line if readings.pair is None else readings.pair
    pair, gain = np.asarray(0 if named is None else named), np.asarray(readings.gain, float)
    if {pair.shape, gain.shape} - {(), (count,)} or not np.isfinite(gain).all():
        raise InputError(tr("Give each reading one pair of electrodes, and a finite gain."))
    return np.broadcast_to(pair, count), np.broadcast_to(gain, count)


def reading_name(network: Network, reading: int) -> str:
    """A reading as people name it: rear → front."""
    return f"{network.names[network.rear[reading]]} → {network.names[network.front[reading]]}"


def previous_in_run(network: Network, readings: Readings) -> Array:
    """For each reading of a fixed-base run, the reading at the rover's last station; else −1.

    A run is a series of readings on one line that share their rear station. Where the layout
    is not stated, a few readings that fan out from a junction look the same; they count as a
    run only if walking from front to front is shorter than going out from the base each time.
    """
    count = len(network.rear)
    previous = np.full(count, -1)
    line = np.zeros(count, int) if readings.line is None else readings.line
    timed = readings.time is not None and np.isfinite(readings.time).all()
    order = np.lexsort((readings.time, line) if timed else (line,))
    rear, front = network.rear[order], network.front[order]
    stated = np.full(count, np.nan) if readings.fixed_base is None else readings.fixed_base[order]
    follows = np.r_[False, (np.diff(rear) == 0) & (np.diff(line[order]) == 0)] & (stated != 0)
    if not follows.any():
        return previous
    run = np.cumsum(~follows) - 1
    origin = np.where(follows, np.roll(front, 1), rear)
    moved = ~follows | (origin != front)
    walked = np.bincount(run, np.hypot(*(network.position[front] - network.position[origin]).T))
    radial = np.bincount(run, network.length[order] * moved)
    closes = np.bincount(run, rear == front) > 0
    is_run = (walked < radial) | (np.bincount(run, moved) > 4) | closes
    # A repeat at one station follows the same earlier station as the reading that it repeats.
    arrival = np.maximum.accumulate(np.where(moved, np.arange(count), 0))
    linked = follows[arrival] & (is_run[run] | (stated == 1))
    previous[order[linked]] = order[arrival[linked] - 1]
    return previous


def walked_steps(network: Network, value: Array, previous: Array) -> tuple[Array, Array]:
    """Each reading as a step of the walk: the station that it starts from, and the difference."""
    linked = previous >= 0
    return (
        np.where(linked, network.front[previous], network.rear),
        np.where(linked, value - value[previous], value),
    )
