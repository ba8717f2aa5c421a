"""Which column holds the SP.

Every column of numbers is a candidate, unless its unit, its heading or its values show it to be
something else. Columns that agree within their noise are repeats. One that follows from others is
left out. Of the rest, the one with the best heading is taken, and a tie is refused.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from itertools import permutations

import numpy as np

from ...i18n import format_list, tr
from ...numerics.arrays import Array, last_digit, rms
from ..headings import Match, has_foreign_unit, heading_mentions, heading_role
from ..sheet import Sheet
from ..values import SAMPLE

#: A year or a date in a heading. Columns of two dates are two surveys, however alike.
_DATE_IN_HEADING = re.compile(
    r"(?<!\d)(?:(?:19|20)\d\d(?:[-/.]?\d\d){0,2}|\d\d?[-/.]\d\d?[-/.]\d{2,4})(?!\d)"
)
#: The ground gives a few volts at most.
_MAX_PLAUSIBLE_MV = 10_000
#: The variance of the whole book counts as this many degrees of freedom in each row's variance.
_POOLED_DEGREES_OF_FREEDOM = 4

# The thresholds below are empirical.
#: A battery stays above this many mV, and its range is under this share of its lowest value.
_MIN_BATTERY_MV = 1100
_MAX_BATTERY_RANGE = 0.25
#: Values with no unit may be volts if their largest and their median size are under these.
_MAX_IF_VOLTS = 0.5
_MEDIAN_IF_VOLTS = 0.05
#: A column that does not fall in over this share of its steps is a counter.
_COUNTER_SHARE = 0.9
#: A positive column that is this many times smaller than the largest is a noise or an offset, and
#: its rank is lowered by this penalty.
_MINOR_RATIO = 5
_MINOR_PENALTY = 0.5
#: The rank of a column that is headed as computed, which is below that of any other.
_COMPUTED_RANK = -1
#: Only this many candidates are tested for being differences or sums of each other.
_MAX_COMPARED = 8
#: Columns are equal if they agree in this share of rows, to their last digit and within this
#: share of their RMS. Steps and their sum need fewer rows, because each line starts afresh.
_EQUAL_SHARE = 0.95
_EQUAL_SHARE_OF_STEPS = 0.7
_MAX_ROUNDING = 0.05
#: A correction changes the steps between rows by at most this share of their RMS.
_MAX_CORRECTION = 0.5
#: The RMS difference of repeats is at most this share of their standard deviation. It is also
#: noise and no drift: the RMS of its steps is at least this share of its own.
_MAX_REPEAT_DIFFERENCE = 0.15
_MIN_ROUGHNESS = 0.8
#: Where the headings suggest repeats, it may be this share of their standard deviation, or else
#: up to this many mV if that is within this share of their RMS.
_LOOSE_REPEAT_DIFFERENCE = 0.25
_LOOSE_REPEAT_MV = 2.0
_LOOSE_REPEAT_SHARE_OF_RMS = 0.3


class KnownArray(IntEnum):
    """The electrode arrays that affect the choice of column, numbered as in `fieldbook.Layout`."""

    UNKNOWN = 0
    FIXED_BASE = 2


@dataclass(frozen=True)
class Potentials:
    """The SP of each row and its standard error, in mV, with NaN where they are unknown."""

    value: Array
    sigma: Array
    #: Whether another column shows the values to be steps, or to be read against a base.
    steps: bool = False
    levels: bool = False


def read_potentials(
    sheet: Sheet, layout: int = KnownArray.UNKNOWN, steady: bool = False
) -> Potentials:
    """Find the SP column, or the columns of its repeats, and read it.

    Parameters
    ----------
    sheet : Sheet
        The table, whose names and coordinates have their roles.
    layout : int
        The number of the electrode array, if it is known. It decides between a column of steps
        and a column of their running sum.
    steady : bool
        Whether the values may hardly change at all, as in a base log.

    Returns
    -------
    Potentials
    """
    sigma_column = sheet.find("sigma")
    _expand_merged_headings(sheet)
    steps = levels = False
    if sheet.dialect.columns.get("value") or "value" in sheet.stated:
        columns = [sheet.require("value")]
        if sheet.dialect.columns.get("value"):
            columns = sheet.chosen("value")
    else:
        values = _candidates(sheet, steady)
        rank = {column: _rank(sheet, column, values) for column in values}
        steps, levels = _drop_derived(sheet, values, rank, layout)
        columns = _choose(sheet, values, rank)
    sheet.taken["value"] = columns[0]
    for number, column in enumerate(columns[1:], 2):
        sheet.taken[f"value {number}"] = column
    unit = sheet.unit(columns[0]) or 1.0
    readings = np.column_stack([sheet.millivolts(column, unit) for column in columns])
    sigma = sheet.millivolts(sigma_column, unit)
    _warn_of_wrong_unit(sheet, columns[0], readings[:SAMPLE, 0])
    if len(columns) == 1:
        return Potentials(readings[:, 0], sigma, steps, levels)
    sheet.remarks.update(dict.fromkeys(columns, tr("a repeat; the mean is used")))
    mean, standard_error = _mean_of_repeats(readings)
    return Potentials(mean, standard_error if sigma_column is None else sigma, steps, levels)


def _warn_of_wrong_unit(sheet: Sheet, column: int, millivolts: Array) -> None:
    """Warn if the values of the SP column are implausibly small or large."""
    size = np.abs(millivolts[np.isfinite(millivolts)])
    is_tiny = (
        len(size) > 4 and 0 < size.max() < _MAX_IF_VOLTS and np.median(size) < _MEDIAN_IF_VOLTS
    )
    if is_tiny and sheet.unit(column) is None:
        sheet.warnings.append(
            tr(
                "“{column}” has no known unit and was read as mV, but its values are as small as "
                "volts would be. If they are volts, say so with UNIT or in the heading.",
                column=sheet.title(column),
            )
        )
    if len(size) and np.percentile(size, 75) > _MAX_PLAUSIBLE_MV:
        sheet.warnings.append(
            tr(
                "“{column}” gives SP values of up to {volts:.3g} V, far more than the ground "
                "produces. Check that it is the right column, and give its UNIT.",
                column=sheet.title(column),
                volts=size.max() / 1000,
            )
        )


def _expand_merged_headings(sheet: Sheet) -> None:
    """Give the heading of an SP column to the repeats that stand under its merged cell."""
    for column in range(1, len(sheet.headings)):
        before = sheet.headings[column - 1]
        if not sheet.headings[column] and heading_role(before)[0] == "value":
            pair = [sheet.sample(column - 1), sheet.sample(column)]
            if sheet.is_numeric(column) and _are_repeats(pair[0], pair[1], loosely=True):
                sheet.headings[column] = before


def _candidates(sheet: Sheet, steady: bool) -> dict[int, Array]:
    """Return the sampled values, in mV, of each column that could be the SP."""
    named = [i for i in sheet.free() if heading_role(sheet.wording(i))[0] == "value"]
    unknown = [i for i in sheet.unknown() if not has_foreign_unit(sheet.headings[i])]
    if named:
        unknown = [i for i in unknown if heading_mentions(sheet.headings[i], "computed")]
    numeric = {
        column: sheet.sample(column) * (sheet.unit(column) or 1.0)
        for column in named + unknown
        if sheet.is_numeric(column)
    }
    likely = {i: v for i, v in numeric.items() if _varies(v, steady) and not _is_battery(v)}
    if not named:
        # With no word and no unit to go by, only a column that passes through zero will do.
        likely = {i: v for i, v in likely.items() if steady or _looks_measured(v)}
        numeric = {i: v for i, v in numeric.items() if sheet.unit(i)}
    # A constant column stays a candidate if its heading is better than any of the others.
    best_match = max((heading_role(sheet.wording(i))[1] for i in likely), default=Match.NONE)
    for column, values in numeric.items():
        if heading_role(sheet.wording(column))[1] > best_match and not _is_battery(values):
            likely[column] = values
    return likely or numeric


def _varies(values: Array, steady: bool) -> bool:
    known = values[np.isfinite(values)]
    return len(known) > 0 and bool(np.ptp(known) > 0 or (steady and known.any()))


def _is_battery(millivolts: Array) -> bool:
    """Tell whether some values are those of a battery: over a volt, and nearly steady."""
    known = millivolts[np.isfinite(millivolts)]
    if not len(known):
        return False
    return bool(known.min() > _MIN_BATTERY_MV and np.ptp(known) < _MAX_BATTERY_RANGE * known.min())


def _looks_measured(values: Array) -> bool:
    """Tell whether some values reach zero, rise and fall, and are not just a few codes."""
    known = values[np.isfinite(values)]
    is_counter = len(known) < 2 or (np.diff(known) >= 0).mean() > _COUNTER_SHARE
    is_varied = len(set(known.tolist())) > min(3, len(known) // 2)
    return bool(known.min() <= 0 and not is_counter and is_varied)


def _rank(sheet: Sheet, column: int, values: dict[int, Array]) -> float:
    """Rank a candidate by its heading. One that looks like a noise or an offset ranks lower."""
    if heading_mentions(sheet.headings[column], "computed"):
        return _COMPUTED_RANK
    candidate = values[column]
    largest = max(np.nanmax(np.abs(np.r_[other, 0])) for other in values.values())
    is_minor = (
        not (candidate <= 0).any()
        and np.nanmax(np.r_[candidate, 0]) < largest / _MINOR_RATIO
        and np.isfinite(candidate).sum() > 5
    )
    match = heading_role(sheet.wording(column))[1]
    return match - _MINOR_PENALTY if is_minor else match


def _drop_derived(
    sheet: Sheet, values: dict[int, Array], rank: dict[int, float], layout: int
) -> tuple[bool, bool]:
    """Remove from `values` the residuals, means and running sums of other columns.

    Returns
    -------
    steps, levels : bool
        Whether steps were kept and their running sum dropped, and whether it was the reverse.
    """

    def drop(column: int, *sources: int) -> None:
        del values[column]
        sheet.remarks[column] = tr(
            "not used: it follows from {columns}", columns=_quoted_titles(sheet, sources)
        )

    for observed, modelled, residual in permutations(list(values)[:_MAX_COMPARED], 3):
        if (
            heading_mentions(sheet.headings[residual], "difference")
            and not heading_mentions(sheet.headings[residual], "potential")
            and {observed, modelled, residual} <= set(values)
            and _are_equal(values[residual], values[observed] - values[modelled])
        ):
            drop(residual, observed, modelled)
    for mean in list(values):
        others = [column for column in values if column != mean]
        if len(others) < 2 or all(_are_equal(values[mean], values[i]) for i in others):
            continue
        repeats = np.column_stack([values[i] for i in others])
        if _are_equal(values[mean], _mean_of_repeats(repeats)[0]):
            drop(mean, *others)
            rank.update(dict.fromkeys(others, Match.USUAL))
    for level, step in permutations(list(values)[:_MAX_COMPARED], 2):
        if _are_equal(values[step][1:], np.diff(values[level]), _EQUAL_SHARE_OF_STEPS):
            if layout == KnownArray.UNKNOWN:
                has_fixed_base = "reference" in sheet.taken or rank[level] > rank[step]
            else:
                has_fixed_base = layout == KnownArray.FIXED_BASE
            if has_fixed_base:
                drop(step, level)
                return False, True
            drop(level, step)
            return True, False
    return False, False


def _choose(sheet: Sheet, values: dict[int, Array], rank: dict[int, float]) -> list[int]:
    """Return the best candidate, or its repeats. A tie between other columns is refused."""
    if not values:
        raise sheet.missing("value")
    top_rank = max(rank[column] for column in values)
    best = [column for column in sorted(values) if rank[column] == top_rank]
    corrected = [
        column for column in values if heading_mentions(sheet.headings[column], "corrected")
    ]
    if len(corrected) == 1 < len(values) and all(
        _have_same_shape(values[corrected[0]], values[i]) for i in best
    ):
        best = corrected
    elif all(sheet.columns[i] == sheet.columns[best[0]] for i in best[1:]):
        best = best[:1]
    else:
        stems = {re.sub(r"\d(st|nd|rd|th)?|\b[IV]+\b", "", sheet.wording(i)) for i in best}
        dates = {tuple(_DATE_IN_HEADING.findall(sheet.headings[i])) for i in best}
        # Once two are known for repeats, a third may have been read only where they differed.
        if len(dates) > 1 or not all(
            _are_repeats(values[best[0]], values[i], loosely=len(stems) == 1 or i != best[1])
            for i in best[1:]
        ):
            raise sheet.several("value", best)
    _warn_of_others(sheet, best, [i for i in values if i not in best and rank[i] >= 0])
    if not (heading_role(sheet.wording(best[0]))[1] or sheet.unit(best[0])):
        sheet.remarks[best[0]] = tr("no other column could be the SP")
        if any(sheet.headings):
            warn_of_unknown_heading(sheet, best)
    return best


def _warn_of_others(sheet: Sheet, used: list[int], left_out: list[int]) -> None:
    """Warn of any columns that could have been the SP, and were left out."""
    if not left_out:
        return
    if len(used) > 1:
        warning = tr(
            "The mean of the repeated readings in {used} was read as the SP, and these "
            "columns were left out: {others}.",
            used=_quoted_titles(sheet, used),
            others=_quoted_titles(sheet, left_out),
        )
    else:
        warning = tr(
            "“{used}” was read as the SP, and these columns were left out: {others}.",
            used=sheet.title(used[0]),
            others=_quoted_titles(sheet, left_out),
        )
    sheet.warnings.append(f"{warning} {sheet.cure('value', '')}".strip())


def warn_of_unknown_heading(sheet: Sheet, columns: list[int]) -> None:
    """Warn that a column, or several repeats, were read as the SP with no heading to say so."""
    if len(columns) > 1:
        warning = tr(
            "The columns {columns} have no known heading or unit. They were read as "
            "repeated SP readings in mV, and the mean of all {count} is used.",
            columns=_quoted_titles(sheet, columns),
            count=len(columns),
        )
    else:
        warning = tr(
            "“{column}” has no known heading or unit, and was read as the SP in mV.",
            column=sheet.title(columns[0]),
        )
    sheet.warnings.append(warning)


def _quoted_titles(sheet: Sheet, columns: Iterable[int]) -> str:
    return format_list(f"“{sheet.title(column)}”" for column in columns)


def _finite_pairs(first: Array, second: Array) -> tuple[Array, Array]:
    known = np.isfinite(first) & np.isfinite(second)
    return first[known], second[known]


def _are_equal(first: Array, second: Array, share: float = _EQUAL_SHARE) -> bool:
    """Tell whether two columns are equal but for rounding, in a `share` of four or more rows."""
    first, second = _finite_pairs(first, second)
    if len(first) < 4 or not first.any():
        return False
    tolerance = min(1.01 * last_digit(first, 1e-3), _MAX_ROUNDING * rms(first))
    return bool((np.abs(first - second) <= tolerance).mean() >= share)


def _have_same_shape(first: Array, second: Array) -> bool:
    """Tell whether two columns differ by something smooth, as raw and corrected values do."""
    first, second = _finite_pairs(first, second)
    return len(first) > 3 and rms(np.diff(first - second)) <= _MAX_CORRECTION * rms(np.diff(first))


def _are_repeats(first: Array, second: Array, loosely: bool) -> bool:
    """Tell whether two columns differ as repeats do: little, and with no drift or offset."""
    first, second = _finite_pairs(first, second)
    if len(first) < (2 if loosely else 6):
        return False
    difference = first - second
    std = float(np.std(first))
    if loosely:
        noise_floor = min(_LOOSE_REPEAT_MV, _LOOSE_REPEAT_SHARE_OF_RMS * rms(first))
        return rms(difference) <= max(_LOOSE_REPEAT_DIFFERENCE * std, noise_floor)
    is_small = rms(difference) <= _MAX_REPEAT_DIFFERENCE * std
    return is_small and rms(np.diff(difference)) >= _MIN_ROUGHNESS * rms(difference)


def _mean_of_repeats(readings: Array) -> tuple[Array, Array]:
    """Return the mean of each row of repeats, and its standard error.

    Three readings say little about their own variance, so it is pooled with that of the whole
    book. That also keeps a row whose readings happen to agree from outweighing all the others.
    """
    count = np.isfinite(readings).sum(axis=1)
    divisor = np.where(count, count, np.nan)
    mean = np.nansum(readings, axis=1) / divisor
    sum_of_squares = np.nansum((readings - mean[:, None]) ** 2, axis=1)
    degrees_of_freedom = np.maximum(count - 1, 0)
    pooled = sum_of_squares.sum() / max(degrees_of_freedom[mean != 0].sum(), 1)
    if not pooled:
        return mean, np.full(len(mean), np.nan)
    weight = _POOLED_DEGREES_OF_FREEDOM
    variance = (sum_of_squares + weight * pooled) / (degrees_of_freedom + weight)
    return mean, np.sqrt(variance / divisor)
