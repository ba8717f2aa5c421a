"""How the rows of a field book pair up into readings, in each electrode array.

docs/methods-drift.md gives the equations.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..i18n import format_list, tr
from ..numerics.arrays import Array, factorize, group_mean, group_rows
from .book import Book
from .stations import NO_STATION, Stations

#: A repeated station may have become the base if its second reading is under this share of its
#: first, and under this many mV, so that it could be an electrode offset. Both are empirical.
_NEAR_ZERO_SHARE, _NEAR_ZERO_MV = 0.25, 3.0
#: An electrode offset could explain a towed line if removing the mean reading leaves less than
#: this share of the variance of its potential (empirical).
_OFFSET_VARIANCE_SHARE = 0.5


@dataclass(frozen=True)
class Pairs:
    """Readings V(front) − V(rear). Each array has one element for each reading.

    Attributes
    ----------
    entry : ndarray of int
        The entry of the field book that the reading comes from.
    rear, front : ndarray of int
        The indices of its two stations.
    value : ndarray
        The reading in mV: the meter's value × `polarity` × `gain`.
    polarity : ndarray
        −1 where the electrodes were reversed, and otherwise +1.
    gain : ndarray
        The step's length over the dipole's for a towed dipole or a gradient in mV/m, or else 1.
    warnings : tuple of str
        What was assumed or skipped in the pairing.
    """

    entry: Array
    rear: Array
    front: Array
    value: Array
    polarity: Array
    gain: Array
    warnings: tuple[str, ...] = ()

    def where(self, wanted: Array) -> Pairs:
        """Select readings by a mask or by their indices."""
        arrays = {
            name: value[wanted] for name, value in vars(self).items() if isinstance(value, Array)
        }
        return replace(self, **arrays)


class _LineReadings(NamedTuple):
    """The arrays of `Pairs` for one line."""

    entry: Array
    rear: Array
    front: Array
    value: Array
    polarity: Array | float = 1.0
    gain: Array | float = 1.0


def lines_of(book: Book) -> list[Array]:
    """Return the entries of each line, in the order in which the lines first appear."""
    return group_rows(factorize(book.line.tolist())[0])


def _concatenate(lines: list[_LineReadings], warnings: list[str]) -> Pairs:
    """Put the readings of all lines in the order of the field book."""
    columns = [
        np.concatenate([np.broadcast_to(getattr(line, name), line.entry.shape) for line in lines])
        for name in _LineReadings._fields
    ]
    order = np.argsort(columns[0], kind="stable")
    entry, rear, front, value, polarity, gain = (column[order] for column in columns)
    return Pairs(entry, rear, front, value, polarity, gain, tuple(warnings))


def pair_gradient(book: Book, stations: Stations, leapfrog: bool) -> Pairs:
    """Pair the two stations that each row names, or else successive rows of a line.

    A reading ends at its row's station. If the first row of a line has a reading and the last has
    none, each reading starts at its row's station instead. In leapfrog, the first reading of a
    line has its true sign, and the sign then alternates. A polarity column overrides that.
    """
    lines = []
    without_rear = []
    names_rear = (stations.rear >= 0).any()
    has_polarity = np.isfinite(book.polarity).any()
    for entries in lines_of(book):
        station = stations.front[entries]
        value = book.value[entries]
        if not names_rear and abs(value[0]) > 0 and np.isnan(value[-1]):
            entries = entries[:-1]
            rear, front = station[:-1], station[1:]
        else:
            named_rear = stations.rear[entries]
            rear = np.where(named_rear >= 0, named_rear, _previous_station(station))
            is_nonzero = np.nan_to_num(value) != 0
            without_rear += entries[(rear < 0) & is_nonzero].tolist()
            is_reading = (rear >= 0) & ((rear != station) | is_nonzero)
            entries = entries[is_reading]
            rear, front = rear[is_reading], station[is_reading]

        if has_polarity:
            sign = np.nan_to_num(book.polarity[entries], nan=1.0)
        elif leapfrog:
            # A repeat between the same two stations keeps its sign.
            has_moved = np.r_[False, (np.diff(rear) != 0) | (np.diff(front) != 0)]
            sign = (-1.0) ** np.cumsum(has_moved)[: len(rear)]
        else:
            sign = np.ones(len(rear))
        lines.append(_LineReadings(entries, rear, front, book.value[entries] * sign, sign))

    warnings = []
    if without_rear:
        warnings.append(
            tr(
                "Skipped the readings in {rows}: they start a line, so they have no rear station. "
                "Add a row above each for the station where the line began.",
                rows=book.describe(without_rear),
            )
        )
    return _concatenate(lines, warnings)


def _previous_station(station: Array) -> Array:
    """For each row of a line, return the last station before it that is a different one."""
    is_arrival = station != np.roll(station, 1)
    arrival_row = np.maximum.accumulate(np.where(is_arrival, np.arange(len(station)), 0))
    return np.where(arrival_row > 0, station[arrival_row - 1], NO_STATION)


def repeats_with_zero(book: Book, stations: Stations) -> Array:
    """Mark the entries that repeat the station above with a reading of 0, and so move the base."""
    return _repeats_station(book, stations) & (book.value == 0)


def _repeats_station(book: Book, stations: Stations) -> Array:
    """Mark the entries that repeat the station above, on the same line."""
    return np.r_[False, (np.diff(stations.front) == 0) & (book.line[1:] == book.line[:-1])]


def pair_fixed_base(book: Book, stations: Stations) -> Pairs:
    """Pair each station with the base, following the base as it moves."""
    readings: list[tuple[int, int, float]] = []
    lines_without_base = []
    warnings = []
    is_zero_repeat = repeats_with_zero(book, stations)
    base = NO_STATION
    # The meter's value at the base. It is 0 unless the first station stands in for the base.
    base_value = 0.0
    current_line = None
    last_base_of_line: dict[str, int] = {}

    rows = zip(stations.front.tolist(), stations.rear.tolist(), book.value.tolist(), book.line)
    for entry, (station, named_base, value, line) in enumerate(rows):
        is_empty = not abs(value) > 0  # The reading is 0 or missing.
        if line != current_line:
            current_line = line
            starts_on_base = is_empty and named_base == NO_STATION
            if starts_on_base:
                base = named_base = station
                base_value = 0.0
            elif line in last_base_of_line:
                base = last_base_of_line[line]
            elif named_base == NO_STATION and base != NO_STATION:
                lines_without_base.append(line)
            elif named_base == NO_STATION:
                base = named_base = station
                base_value = value
                is_empty = True
                warnings.append(
                    tr(
                        "The field book does not place its first base, so the readings are taken "
                        "relative to the first station, {name}. To keep them as read, add a first "
                        "row for the base with a reading of 0.",
                        name=stations.names[station],
                    )
                )

        # A row that names its own station as the base is still read against the old base.
        moves_after_reading = named_base == station != base and base != NO_STATION and not is_empty
        if named_base not in (NO_STATION, base) and not moves_after_reading:
            base = named_base
            base_value = 0.0
        only_places_base = (station == base and is_empty) or (
            is_zero_repeat[entry] and named_base == NO_STATION
        )
        if not only_places_base:
            readings.append((entry, base, value - base_value))
        if (book.mark[entry] or moves_after_reading or only_places_base) and station != base:
            base = station
            base_value = 0.0
        last_base_of_line[line] = base

    warnings += _near_zero_warnings(book, stations)
    if lines_without_base:
        warnings.append(
            tr(
                "These lines start with no base of their own, and keep the one before them: "
                "{names}. If that is wrong, start each with its base and a reading of 0.",
                names=format_list(lines_without_base),
            )
        )
    entries, rear, value = np.array(readings).reshape(-1, 3).T
    entries, rear = entries.astype(int), rear.astype(int)
    sign = np.nan_to_num(book.polarity[entries], nan=1.0)
    every = _LineReadings(entries, rear, stations.front[entries], value * sign, sign)
    return _concatenate([every], warnings)


def _near_zero_warnings(book: Book, stations: Stations) -> list[str]:
    """Warn where a station is repeated with nearly 0, which may have been meant as a new base."""
    is_repeat = _repeats_station(book, stations) & (stations.rear < 0) & ~book.mark
    limit = np.minimum(_NEAR_ZERO_SHARE * np.abs(np.roll(book.value, 1)), _NEAR_ZERO_MV)
    is_near_zero = (np.abs(book.value) < limit) & (book.value != 0)
    follows_move = np.roll(book.mark | repeats_with_zero(book, stations), 1)
    doubtful = is_repeat & is_near_zero & ~follows_move
    if not doubtful.any():
        return []
    warning = tr(
        "A station is repeated with a reading near 0 in {rows}, and was taken as a second "
        "reading. If the base moved there, write exactly 0.",
        rows=book.describe(doubtful),
    )
    return [warning]


def pair_towed_dipole(book: Book, stations: Stations, dipole_length: float) -> Pairs:
    """Integrate the gradient along each line by the trapezoid rule.

    Each step is the mean of the readings at its two ends × its length ÷ `dipole_length`, in
    metres. Successive readings at one position are averaged first.
    """
    lines = []
    doubtful = []
    for entries in lines_of(book):
        entries = entries[np.isfinite(book.value[entries])]
        station = stations.front[entries]
        has_moved = np.r_[True, np.diff(station) != 0][: len(station)]
        reading = group_mean(np.cumsum(has_moved) - 1, book.value[entries])
        entries, station = entries[has_moved], station[has_moved]
        gain = np.hypot(*np.diff(stations.metres[station], axis=0).T) / dipole_length
        value = gain * (reading[1:] + reading[:-1]) / 2
        lines.append(_LineReadings(entries[1:], station[:-1], station[1:], value, gain=gain))

        if len(value) > 2 and gain.sum() > 0:
            mean_reading = value.sum() / gain.sum()
            potential = np.cumsum(value)
            without_mean = potential - mean_reading * np.cumsum(gain)
            if np.var(without_mean) < _OFFSET_VARIANCE_SHARE * np.var(potential):
                doubtful.append(
                    tr(
                        "{line} (a mean reading of {mean:.3g} mV adds up to {total:.0f} mV)",
                        line=book.line[entries[0]] or "–",
                        mean=mean_reading,
                        total=potential[-1],
                    )
                )

    warnings = []
    if doubtful:
        warnings.append(
            tr(
                "An electrode offset could explain the trend along these lines, because their mean "
                "reading alone adds up to most of it: {lines}. Do not interpret the trend before "
                "“Correct drift” has removed the offset.",
                lines=format_list(doubtful),
            )
        )
    return _concatenate(lines, warnings)
