"""The values measured on a network, and the order in which its stations were walked."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, ArrayLike
from .topology import Network

#: More readings than this from one rear station are a fixed-base run, whatever their geometry.
#: The value is empirical.
_MAX_FAN = 4


@dataclass(frozen=True)
class Readings:
    """The value of each reading of a network, and what is known about it.

    Attributes
    ----------
    value : array_like, shape (readings,)
        V(front) − V(rear), in mV.
    sigma : float or array_like, optional
        The standard deviation in mV, for all readings or for each. If it is None, the noise is
        estimated from the loop closures.
    variance_factor : float or array_like, optional
        Relative variances, which are used when the noise is estimated.
    line : ndarray of int, shape (readings,), optional
        A number that the readings of one line share.
    time : ndarray, shape (readings,), optional
        Any number that grows with time. It orders a fixed-base run; the default is row order.
    fixed_base : ndarray, shape (readings,), optional
        1 for a fixed-base reading, 0 for another electrode array, NaN to judge from the geometry.
    pair : ndarray of int, shape (readings,), optional
        A number for each pair of electrodes. By default each line has its own pair.
    gain : float or array_like
        What an electrode offset of 1 mV adds to each value: 1, or −1 if the electrodes had changed
        places.
    """

    value: ArrayLike
    sigma: ArrayLike | None = None
    variance_factor: ArrayLike | None = None
    line: Array | None = None
    time: Array | None = None
    fixed_base: Array | None = None
    pair: Array | None = None
    gain: ArrayLike = 1.0


def values_and_variances(network: Network, readings: Readings) -> tuple[Array, Array]:
    """Check the values and give their variances, which are relative if the noise is unknown."""
    value = np.asarray(readings.value, float)
    if value.shape != network.rear.shape:
        raise InputError(tr("Give exactly one value for each reading of the network."))
    stated = readings.variance_factor if readings.sigma is None else readings.sigma
    noise = np.broadcast_to(np.asarray(1.0 if stated is None else stated, float), value.shape)
    invalid = np.flatnonzero(~(np.isfinite(value) & np.isfinite(noise) & (noise > 0)))
    if len(invalid):
        raise InputError(
            tr(
                "Each reading needs a finite value and a noise above zero. Correct or remove "
                "these: {readings}.",
                readings=format_list(reading_name(network, i) for i in invalid.tolist()),
            )
        )
    variance = noise.copy() if readings.sigma is None else noise**2
    return value, variance


def pairs_and_gains(readings: Readings, count: int) -> tuple[Array, Array]:
    """Check and return the label of each reading's electrode pair, and its gain."""
    labels = readings.line if readings.pair is None else readings.pair
    pair = np.asarray(0 if labels is None else labels)
    gain = np.asarray(readings.gain, float)
    shapes_fit = {pair.shape, gain.shape} <= {(), (count,)}
    if not (shapes_fit and np.isfinite(gain).all()):
        raise InputError(tr("Give each reading one pair of electrodes, and a finite gain."))
    return np.broadcast_to(pair, count), np.broadcast_to(gain, count)


def reading_name(network: Network, reading: int) -> str:
    """Name a reading by its stations.

    Parameters
    ----------
    network : Network
        The stations and readings.
    reading : int
        The number of the reading, from 0.

    Returns
    -------
    str
        The rear station, an arrow and the front station.

    Examples
    --------
    >>> reading_name(build_network([(0, 0)], [(50, 0)], ["A"], ["B"]), 0)
    'A → B'
    """
    return f"{network.names[network.rear[reading]]} → {network.names[network.front[reading]]}"


def previous_in_run(network: Network, readings: Readings) -> Array:
    """Find, for each reading of a fixed-base run, the reading at the rover's previous station.

    A run is a series of readings on one line that share their rear station. Where the electrode
    array is not stated, a few readings that fan out from a junction look the same. They count as a
    run only if walking from front to front is shorter than going out from the base each time.

    Parameters
    ----------
    network : Network
        The stations and readings.
    readings : Readings
        Its `line`, `time` and `fixed_base` are used.

    Returns
    -------
    ndarray of int, shape (readings,)
        Reading numbers; −1 for the first reading of a run, and for a reading in no run.

    Examples
    --------
    >>> network = build_network([(0, 0)] * 3, [(10, 0), (20, 0), (30, 0)])
    >>> previous_in_run(network, Readings([1, 2, 3])).tolist()
    [-1, 0, 1]
    """
    count = len(network.rear)
    previous = np.full(count, -1)
    line = np.zeros(count, int) if readings.line is None else readings.line
    has_times = readings.time is not None and np.isfinite(readings.time).all()
    order = np.lexsort((readings.time, line) if has_times else (line,))
    rear, front = network.rear[order], network.front[order]
    stated = np.full(count, np.nan) if readings.fixed_base is None else readings.fixed_base[order]
    same_base = np.r_[False, (np.diff(rear) == 0) & (np.diff(line[order]) == 0)]
    follows = same_base & (stated != 0)
    if not follows.any():
        return previous

    run = np.cumsum(~follows) - 1
    origin = np.where(follows, np.roll(front, 1), rear)
    moved = ~follows | (origin != front)
    step_length = np.hypot(*(network.position[front] - network.position[origin]).T)
    walked_length = np.bincount(run, step_length)
    radial_length = np.bincount(run, np.where(moved, network.length[order], 0))
    returns_to_base = np.bincount(run, rear == front) > 0
    is_long = np.bincount(run, moved) > _MAX_FAN
    is_run = (walked_length < radial_length) | is_long | returns_to_base

    # A repeat at one station follows the same earlier station as the reading that it repeats.
    arrival = np.maximum.accumulate(np.where(moved, np.arange(count), 0))
    linked = follows[arrival] & (is_run[run] | (stated == 1))
    previous[order[linked]] = order[arrival[linked] - 1]
    return previous


def walked_steps(network: Network, value: Array, previous: Array) -> tuple[Array, Array]:
    """Express each reading as a step of the walk: its starting station, and its value in mV."""
    linked = previous >= 0
    return (
        np.where(linked, network.front[previous], network.rear),
        np.where(linked, value - value[previous], value),
    )
