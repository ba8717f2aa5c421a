"""Profiles in a table."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from ..profiles.extraction import distances_between
from ..tables import Sheet
from ..tables.columns.blocks import split_at_titles
from ..tables.columns.coordinates import read_places
from ..tables.columns.elevations import with_elevations
from ..tables.columns.names import read_lines
from ..tables.columns.potentials import read_potentials
from ..tables.columns.visits import split_visits
from ..tables.headings import METRES, heading_role, unit_factor, unit_length
from ..tables.values import SAMPLE

__all__ = ["ProfileTable", "integrate_gradients", "read_profiles"]


@dataclass(frozen=True)
class ProfileTable:
    """One entry for each row of a sheet. Numbers are NaN where they are unknown."""

    name: list[str]
    #: None if the positions must give it.
    distance: Array | None
    value: Array
    sigma: Array
    #: x, y and elevation.
    place: Array
    degrees: bool
    #: False if nothing tells which of the two coordinates is x.
    axes_known: bool = True
    #: The metres that each value is the change over, if the values are gradients.
    unit_length: float | None = None
    #: The line on the map that each row belongs to, if several visits of it are profiles.
    line: list[str] | None = None


def read_profiles(sheet: Sheet, prefer_degrees: bool = True) -> ProfileTable:
    """A table of just two columns of numbers needs no headings: distance comes first."""
    if "rear_x" in sheet.stated and not sheet.dialect.columns.get("distance"):
        return _from_electrodes(sheet)
    distance, places = sheet.find("distance"), read_places(sheet, prefer_degrees)
    sheet.find("line")
    place, placed = places.place, bool(np.isfinite(places.place[:, :2]).any())
    named = sheet.dialect.columns.get("value") or any(
        heading_role(sheet.headings[i])[0] == "value" and sheet.is_numeric(i) for i in sheet.free()
    )
    if placed and not (named or places.degrees or distance is not None or _free(sheet)):
        # "X, Y" alone is how a plotting program heads distance and potential.
        placed, place[:, :2] = False, np.nan
        distance = sheet.taken["distance"] = sheet.taken.pop("x")
        sheet.stated["value"] = sheet.taken.pop("y")
    if distance is None and not placed:
        distance = sheet.find("distance", ["x"])
    sheet.find("sigma")
    free = [i for i in _free(sheet) if not named or heading_role(sheet.headings[i])[0] != "value"]
    if not placed and "value" not in sheet.stated and len(free) == (not named) + (distance is None):
        if distance is None:
            distance = sheet.taken["distance"] = free.pop(0)
        if not named:
            sheet.stated["value"] = free.pop(0)
    if distance is None and not placed:
        distance = _rising_lengths(sheet)
    potentials, along = (
        read_potentials(sheet, 2),
        None if distance is None else sheet.metres(distance),
    )
    lines = read_lines(sheet, _restarts(along, place))
    lines = split_at_titles(sheet, lines, partial(_starts_profile, along, place), distinct=True)
    names, note = split_visits(sheet, lines, place[:, :2] if along is None else along[:, None])
    if note:
        sheet.findings.append(note)
    return ProfileTable(
        names.tolist(),
        along,
        potentials.value,
        potentials.sigma,
        with_elevations(sheet, place, places.degrees, along),
        places.degrees,
        places.axes_known,
        unit_length(sheet.headings[sheet.taken["value"]]),
        lines.tolist() if note else None,
    )


def integrate_gradients(distance: Array, gradient: Array) -> Array:
    """Potentials from gradients in mV/m, each over the step that ends at its row.

    If the first row has one too, they are taken to be read at their rows, and are averaged.
    """
    step, first = np.diff(distance), np.isnan(gradient[0]) or gradient[0] == 0
    slope = gradient[1:] if first else (gradient[1:] + gradient[:-1]) / 2
    return np.r_[0.0, np.cumsum(slope * np.abs(step))]


def _free(sheet: Sheet) -> list[int]:
    return [i for i in sheet.free() if sheet.is_numeric(i)]


def _rising_lengths(sheet: Sheet) -> int:
    """The one unknown column of lengths that runs one way."""
    found = []
    for column in sheet.unknown() if sheet.is_open("distance") else ():
        values = sheet.sample(column)
        steps = np.diff(values[np.isfinite(values)])
        if unit_factor(sheet.headings[column], METRES) and len(steps) > 2:
            even = np.percentile(np.abs(steps), 25) > np.median(np.abs(steps)) / 4
            found += [column] if max((steps > 0).mean(), (steps < 0).mean()) > 0.75 and even else []
    if len(found) > 1:
        found = [
            i
            for i in found
            if abs(np.nanmin(sheet.sample(i))) < np.nanmax(np.abs(np.diff(sheet.sample(i))))
        ] or found
    if len(found) != 1:
        raise sheet.several("distance", found) if found else sheet.missing("distance")
    return sheet.infer("distance", found[0], tr("it is a length that grows from row to row"))


def _restarts(distance: Array | None, place: Array) -> Array:
    """Where a profile may start again: its distance turns back, or its place jumps."""
    if distance is None:
        step = np.hypot(*np.diff(place[:SAMPLE, :2], axis=0).T)
        return np.r_[True, step > 2.5 * np.nanmedian(np.r_[step, np.inf])]
    step = np.nan_to_num(np.diff(distance[:SAMPLE]))
    return np.r_[True, step * np.median(np.r_[step, 0]) <= 0]


def _starts_profile(
    distance: Array | None, place: Array, before: slice, after: slice, alike: bool
) -> bool:
    """Whether the rows below a note cover the distances above it again, or else lie elsewhere."""
    if distance is None:
        return alike and bool(_restarts(None, place[before.start : after.start + 1][-SAMPLE:])[-1])
    first, second = (distance[rows][np.isfinite(distance[rows])] for rows in (before, after))
    if min(len(first), len(second)) < 2:
        return False
    overlap = min(first.max(), second.max()) - max(first.min(), second.min())
    # Unless it is worded like a title, a note may introduce a few stations that were read again.
    least = min(np.ptp(first), np.ptp(second)) if alike else np.ptp(first)
    return bool(overlap > least / 2)


def _from_electrodes(sheet: Sheet) -> ProfileTable:
    """An instrument's V(M) − V(N), where one of the two electrodes stays or both advance."""
    potentials = read_potentials(sheet, 2)
    ends = [
        np.nan_to_num(
            np.c_[sheet.numbers(sheet.find(f"{end}x")), sheet.numbers(sheet.find(f"{end}y"))]
        )
        for end in ("", "rear_")
    ]
    still = [not np.ptp(end, axis=0).any() for end in ends]
    if not any(still):
        raise InputError(
            tr(
                "Both electrodes move in this file, so its readings are steps and not potentials. "
                "Read it with “Import a field book”."
            )
        )
    moving, sign = (ends[0], 1) if still[1] else (ends[1], -1)
    place = np.full((len(sheet), 3), np.nan)
    place[:, 2] = sheet.metres(sheet.find("elevation" if still[1] else "rear_elevation"))
    distance = distances_between(moving) if np.ptp(moving[:, 1]) else moving[:, 0]
    return ProfileTable(
        [""] * len(sheet), distance, sign * potentials.value, potentials.sigma, place, False
    )
