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
from ..tables.columns.names import JUMP_SPACINGS, read_lines
from ..tables.columns.potentials import KnownArray, read_potentials
from ..tables.columns.visits import split_visits
from ..tables.headings import METRES, heading_role, unit_factor, unit_length
from ..tables.values import SAMPLE

__all__ = ["ProfileTable", "integrate_gradients", "read_profiles"]

#: Under an unknown heading, a distance runs one way in over this share of its steps, and its
#: lower-quartile step exceeds this share of the median step. Both are empirical.
_MIN_ONE_WAY_SHARE = 0.75
_MIN_STEP_RATIO = 0.25


@dataclass(frozen=True)
class ProfileTable:
    """The points of one or more profiles, one for each row of a table. Unknown numbers are NaN.

    Attributes
    ----------
    name : list of str
        The profile that each row belongs to.
    distance : ndarray, shape (rows,), or None
        The distance along the profile in metres, or None if the positions must give it.
    value, sigma : ndarray, shape (rows,)
        The SP and its standard error, in mV.
    place : ndarray, shape (rows, 3)
        x and y in degrees or map units, and the elevation in metres.
    degrees : bool
        Whether x and y are longitude and latitude.
    axes_known : bool
        False if nothing tells which of the two coordinates is x.
    unit_length : float or None
        If the values are gradients, the length in metres that each is the change over.
    line : list of str or None
        The line on the map that each row belongs to, if several visits of a line are profiles.
    """

    name: list[str]
    distance: Array | None
    value: Array
    sigma: Array
    place: Array
    degrees: bool
    axes_known: bool = True
    unit_length: float | None = None
    line: list[str] | None = None


def read_profiles(sheet: Sheet, prefer_degrees: bool = True) -> ProfileTable:
    """Read a table of SP along profiles. Two columns need no headings: the distance is first.

    Parameters
    ----------
    sheet : Sheet
        The table, from `read_table`. Warnings are added to it.
    prefer_degrees : bool
        Whether longitude and latitude are taken if the table has projected coordinates too.

    Returns
    -------
    ProfileTable

    Examples
    --------
    >>> _ = Path("profile.txt").write_text("0 -1.5\\n10 -8.2\\n20 -3.0\\n")
    >>> profiles = read_profiles(read_table("profile.txt"))
    >>> profiles.distance.tolist(), profiles.value.tolist()
    ([0.0, 10.0, 20.0], [-1.5, -8.2, -3.0])
    """
    if "rear_x" in sheet.stated and not sheet.dialect.columns.get("distance"):
        return _from_electrodes(sheet)
    distance_column = sheet.find("distance")
    places = read_places(sheet, prefer_degrees)
    place = places.place
    sheet.find("line")
    has_positions = bool(np.isfinite(place[:, :2]).any())
    is_sp_named = bool(sheet.dialect.columns.get("value")) or any(
        heading_role(sheet.headings[i])[0] == "value" for i in _free_numeric(sheet)
    )
    has_more = is_sp_named or distance_column is not None or _free_numeric(sheet)
    if has_positions and not (places.degrees or has_more):
        # "X, Y" alone is how a plotting program heads distance and SP.
        has_positions = False
        place[:, :2] = np.nan
        distance_column = sheet.taken["distance"] = sheet.taken.pop("x")
        sheet.stated["value"] = sheet.taken.pop("y")
    if distance_column is None and not has_positions:
        distance_column = sheet.find("distance", ["x"])
    sheet.find("sigma")
    if not has_positions and "value" not in sheet.stated:
        distance_column = _assign_by_order(sheet, distance_column, is_sp_named)
    if distance_column is None and not has_positions:
        distance_column = _infer_distance(sheet)

    potentials = read_potentials(sheet, KnownArray.FIXED_BASE)
    distance = None if distance_column is None else sheet.metres(distance_column)
    lines = read_lines(sheet, _restarts(distance, place))
    lines = split_at_titles(sheet, lines, partial(_starts_profile, distance, place), distinct=True)
    positions = place[:, :2] if distance is None else distance[:, None]
    names, note = split_visits(sheet, lines, positions)
    if note:
        sheet.findings.append(note)
    return ProfileTable(
        names.tolist(),
        distance,
        potentials.value,
        potentials.sigma,
        with_elevations(sheet, place, places.degrees, distance),
        places.degrees,
        places.axes_known,
        unit_length(sheet.headings[sheet.taken["value"]]),
        lines.tolist() if note else None,
    )


def _assign_by_order(sheet: Sheet, distance_column: int | None, is_sp_named: bool) -> int | None:
    """Fill the open roles, distance and then SP, if just enough columns of numbers are left.

    Returns the column of distances, or None if it is still unknown.
    """
    free = _free_numeric(sheet)
    open_roles = ["distance"] if distance_column is None else []
    if is_sp_named:
        free = [i for i in free if heading_role(sheet.headings[i])[0] != "value"]
    else:
        open_roles.append("value")
    if len(free) != len(open_roles):
        return distance_column
    if distance_column is None:
        distance_column = sheet.taken["distance"] = free.pop(0)
    if not is_sp_named:
        sheet.stated["value"] = free.pop(0)
    return distance_column


def integrate_gradients(distance: Array, gradient: Array) -> Array:
    """Sum the gradients along a profile into SP values.

    If the first gradient is missing or 0, each gradient holds over the step that ends at its row.
    Otherwise the gradients are taken to be read at their rows, and the trapezoidal rule is used.

    Parameters
    ----------
    distance : ndarray, shape (rows,)
        The distance along the profile, in metres.
    gradient : ndarray, shape (rows,)
        The gradient in the direction of the walk, in mV/m.

    Returns
    -------
    ndarray, shape (rows,)
        The SP in mV, relative to the first row.

    Examples
    --------
    >>> integrate_gradients(np.array([0, 10, 20]), np.array([np.nan, 0.5, -0.25])).tolist()
    [0.0, 5.0, 2.5]
    """
    is_per_step = np.isnan(gradient[0]) or gradient[0] == 0
    slope = gradient[1:] if is_per_step else (gradient[1:] + gradient[:-1]) / 2
    return np.r_[0.0, np.cumsum(slope * np.abs(np.diff(distance)))]


def _free_numeric(sheet: Sheet) -> list[int]:
    return [i for i in sheet.free() if sheet.is_numeric(i)]


def _infer_distance(sheet: Sheet) -> int:
    """Take the one unknown column of lengths that runs one way as the distance."""
    if not sheet.is_open("distance"):
        raise sheet.missing("distance")
    candidates = [column for column in sheet.unknown() if _runs_one_way(sheet, column)]
    if len(candidates) > 1:
        # A distance starts within a step of zero, and an elevation on a slope does not.
        candidates = [i for i in candidates if _starts_near_zero(sheet.sample(i))] or candidates
    if not candidates:
        raise sheet.missing("distance")
    if len(candidates) > 1:
        raise sheet.several("distance", candidates)
    return sheet.infer("distance", candidates[0], tr("it is a length that grows from row to row"))


def _runs_one_way(sheet: Sheet, column: int) -> bool:
    """Tell whether a column holds lengths that rise, or fall, in fairly even steps."""
    values = sheet.sample(column)
    steps = np.diff(values[np.isfinite(values)])
    if not unit_factor(sheet.headings[column], METRES) or len(steps) < 3:
        return False
    is_even = np.percentile(np.abs(steps), 25) > _MIN_STEP_RATIO * np.median(np.abs(steps))
    return bool(is_even and max((steps > 0).mean(), (steps < 0).mean()) > _MIN_ONE_WAY_SHARE)


def _starts_near_zero(values: Array) -> bool:
    return bool(abs(np.nanmin(values)) < np.nanmax(np.abs(np.diff(values))))


def _restarts(distance: Array | None, place: Array) -> Array:
    """Mark the sampled rows at which the distance turns back, or else the position jumps."""
    if distance is None:
        step = np.hypot(*np.diff(place[:SAMPLE, :2], axis=0).T)
        return np.r_[True, step > JUMP_SPACINGS * np.nanmedian(np.r_[step, np.inf])]
    step = np.nan_to_num(np.diff(distance[:SAMPLE]))
    return np.r_[True, step * np.median(np.r_[step, 0]) <= 0]


def _starts_profile(
    distance: Array | None, place: Array, before: slice, after: slice, alike: bool
) -> bool:
    """Tell whether the rows below a note repeat the distances above it, or lie elsewhere."""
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
    """Read an instrument's V(M) − V(N) as a profile. One of the two electrodes must be fixed."""
    potentials = read_potentials(sheet, KnownArray.FIXED_BASE)
    m_place, n_place = [
        np.nan_to_num(
            np.c_[sheet.numbers(sheet.find(f"{end}x")), sheet.numbers(sheet.find(f"{end}y"))]
        )
        for end in ("", "rear_")
    ]
    m_moves = np.ptp(m_place, axis=0).any()
    n_moves = np.ptp(n_place, axis=0).any()
    if m_moves and n_moves:
        raise InputError(
            tr(
                "Both electrodes move in this file, so its readings are differences between "
                "stations and not SP values against a base. "
                "Read it with “Import a field book”."
            )
        )
    moving, sign = (n_place, -1) if n_moves else (m_place, 1)
    place = np.full((len(sheet), 3), np.nan)
    place[:, 2] = sheet.metres(sheet.find("rear_elevation" if n_moves else "elevation"))
    distance = distances_between(moving) if np.ptp(moving[:, 1]) else moving[:, 0]
    return ProfileTable(
        [""] * len(sheet), distance, sign * potentials.value, potentials.sigma, place, False
    )
