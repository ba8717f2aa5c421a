"""Which column holds the potentials.

Every column of numbers is a candidate, unless its unit, its heading or its values show it to be
something else. Columns that agree within their noise are repeats. One that follows from others is
set aside. Of the rest, the one with the best heading is taken, and a tie is refused.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from ...i18n import format_list, tr
from ...numerics.arrays import Array, last_digit, rms
from ..headings import has_foreign_unit, heading_role, tokens
from ..sheet import Sheet
from ..values import SAMPLE
from ..vocabulary import mentions

#: A year or a date in a heading. Columns of two dates are two surveys, however alike.
_WHEN = re.compile(r"(?<!\d)(?:(?:19|20)\d\d(?:[-/.]?\d\d){0,2}|\d\d?[-/.]\d\d?[-/.]\d{2,4})(?!\d)")
#: The ground gives a few volts at most.
_TOO_LARGE = 10_000


@dataclass(frozen=True)
class Potentials:
    """In mV, for each row."""

    value: Array
    sigma: Array
    #: Whether another column shows them to be steps, or to be levels against a base.
    steps: bool = False
    levels: bool = False


def read_potentials(sheet: Sheet, layout: int = 0, steady: bool = False) -> Potentials:
    """`layout` is that of a book, if it is known. A `steady` log may hardly change at all."""
    noise = sheet.find("sigma")
    _spread_merged_headings(sheet)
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
    for number, column in enumerate(columns, 1):
        sheet.taken[f"value {number}".removesuffix(" 1")] = column
    unit = sheet.unit(columns[0]) or 1.0
    read = np.column_stack([sheet.millivolts(column, unit) for column in columns])
    sigma = sheet.millivolts(noise, unit)
    if sheet.unit(columns[0]) is None and _looks_like_volts(read[:SAMPLE, 0]):
        sheet.warnings.append(
            tr(
                "“{column}” has no known unit and was read as mV, but its values are as small as "
                "volts would be. If they are volts, say so with UNIT or in the heading.",
                column=sheet.title(columns[0]),
            )
        )
    size = np.abs(read[:SAMPLE, 0][np.isfinite(read[:SAMPLE, 0])])
    if len(size) and np.percentile(size, 75) > _TOO_LARGE:
        sheet.warnings.append(
            tr(
                "“{column}” gives potentials of up to {volts:.3g} V, far more than the ground "
                "does. Check that it is the right column, and give its UNIT.",
                column=sheet.title(columns[0]),
                volts=size.max() / 1000,
            )
        )
    if len(columns) == 1:
        return Potentials(read[:, 0], sigma, steps, levels)
    sheet.remarks.update(dict.fromkeys(columns, tr("a repeat; the mean is used")))
    mean, error = _mean_of_repeats(read)
    return Potentials(mean, error if noise is None else sigma, steps, levels)


def _spread_merged_headings(sheet: Sheet) -> None:
    """Columns with no heading that follow a potential's stand under its merged cell."""
    for column in range(1, len(sheet.headings)):
        before = sheet.headings[column - 1]
        if not sheet.headings[column] and heading_role(before)[0] == "value":
            pair = [sheet.sample(column - 1), sheet.sample(column)]
            if sheet.is_numeric(column) and _agree(pair[0], pair[1], loosely=True):
                sheet.headings[column] = before


def _candidates(sheet: Sheet, steady: bool) -> dict[int, Array]:
    named = [i for i in sheet.free() if heading_role(sheet.wording(i))[0] == "value"]
    unknown = [i for i in sheet.unknown() if not has_foreign_unit(sheet.headings[i])]
    found = {}
    for column in named + [i for i in unknown if not named or _says(sheet, i, "computed")]:
        if sheet.is_numeric(column):
            found[column] = sheet.sample(column) * (sheet.unit(column) or 1.0)
    likely = {i: v for i, v in found.items() if _varies(v, steady) and not _is_supply(v)}
    if not named:
        # With no word and no unit to go by, only a column that passes through zero will do.
        likely = {i: v for i, v in likely.items() if steady or _looks_measured(v)}
        found = {i: v for i, v in found.items() if sheet.unit(i)}
    best = max((heading_role(sheet.wording(i))[1] for i in likely), default=0)
    kept = {i: v for i, v in found.items() if heading_role(sheet.wording(i))[1] > best}
    likely.update({i: v for i, v in kept.items() if not _is_supply(v)})
    return likely or found


def _says(sheet: Sheet, column: int, *kinds: str) -> bool:
    return mentions(" ".join(tokens(sheet.headings[column])), *kinds)


def _varies(values: Array, steady: bool) -> bool:
    known = values[np.isfinite(values)]
    return len(known) > 0 and bool(np.ptp(known) > 0 or (steady and known.any()))


def _is_supply(values: Array) -> bool:
    """Whether mV are those of a battery: some volts, and nearly steady."""
    known = values[np.isfinite(values)]
    return bool(len(known) and known.min() > 1100 and np.ptp(known) < 0.25 * known.min())


def _looks_like_volts(values: Array) -> bool:
    known = np.abs(values[np.isfinite(values)])
    return bool(len(known) > 4 and 0 < known.max() < 0.5 and np.median(known) < 0.05)


def _looks_measured(values: Array) -> bool:
    known = values[np.isfinite(values)]
    counts = (np.diff(known) >= 0).mean() > 0.9 if len(known) > 1 else True
    return bool(
        known.min() <= 0 and not counts and len(set(known.tolist())) > min(3, len(known) // 2)
    )


def _rank(sheet: Sheet, column: int, values: dict[int, Array]) -> float:
    heading, own = sheet.wording(column), values[column]
    if _says(sheet, column, "computed"):
        return -1
    # A noise or an offset, beside the reading: small, and never negative.
    widest = max(np.nanmax(np.abs(np.r_[other, 0])) for other in values.values())
    minor = (
        not (own <= 0).any()
        and np.nanmax(np.r_[own, 0]) < widest / 5
        and np.isfinite(own).sum() > 5
    )
    return heading_role(heading)[1] - 0.5 * minor


def _drop_derived(
    sheet: Sheet, values: dict[int, Array], rank: dict[int, float], layout: int
) -> tuple[bool, bool]:
    """Returns whether what is left are steps beside their sum, or levels beside their steps."""

    def drop(column: int, *sources: int) -> None:
        del values[column]
        names = format_list(f"“{sheet.title(source)}”" for source in sources)
        sheet.remarks[column] = tr("not used: it follows from {columns}", columns=names)

    for a, b, c in permutations(list(values)[:8], 3):
        is_misfit = _says(sheet, c, "difference") and not _says(sheet, c, "potential")
        if is_misfit and {a, b, c} <= set(values) and _equal(values[c], values[a] - values[b]):
            drop(c, a, b)
    for mean in list(values):
        others = [column for column in values if column != mean]
        if len(others) < 2 or all(_equal(values[mean], values[i]) for i in others):
            continue
        if _equal(values[mean], _mean_of_repeats(np.column_stack([values[i] for i in others]))[0]):
            drop(mean, *others)
            rank.update(dict.fromkeys(others, 2))
    for level, step in permutations(list(values)[:8], 2):
        if _equal(values[step][1:], np.diff(values[level]), share=0.7):
            fixed = layout == 2 or (
                not layout and ("reference" in sheet.taken or rank[level] > rank[step])
            )
            drop(*((step, level) if fixed else (level, step)))
            return not fixed, fixed
    return False, False


def _choose(sheet: Sheet, values: dict[int, Array], rank: dict[int, float]) -> list[int]:
    if not values:
        raise sheet.missing("value")
    best = [i for i in sorted(values) if rank[i] == max(rank[j] for j in values)]
    first = values[best[0]]
    corrected = [i for i in values if _says(sheet, i, "corrected")]
    if len(corrected) == 1 < len(values) and all(
        _alike(values[corrected[0]], values[i]) for i in best
    ):
        best = corrected
    elif all(sheet.columns[i] == sheet.columns[best[0]] for i in best[1:]):
        best = best[:1]
    else:
        numbered = (
            len({re.sub(r"\d(st|nd|rd|th)?|\b[IV]+\b", "", sheet.wording(i)) for i in best}) == 1
        )
        dated = len({tuple(_WHEN.findall(sheet.headings[i])) for i in best}) > 1
        # Once two are known for repeats, a third may have been read only where they differed.
        if dated or not all(_agree(first, values[i], numbered or i != best[1]) for i in best[1:]):
            raise sheet.several("value", best)
    rivals = [i for i in values if i not in best and rank[i] >= 0]
    if rivals:
        if len(best) > 1:
            left = tr(
                "The mean of the repeated readings in {used} was read as the SP, and these "
                "columns were left out: {others}.",
                used=_quoted_titles(sheet, best),
                others=_quoted_titles(sheet, rivals),
            )
        else:
            left = tr(
                "“{used}” was read as the SP, and these columns were left out: {others}.",
                used=sheet.title(best[0]),
                others=_quoted_titles(sheet, rivals),
            )
        sheet.warnings.append(f"{left} {sheet.cure('value', '')}".strip())
    if not (heading_role(sheet.wording(best[0]))[1] or sheet.unit(best[0])):
        sheet.remarks[best[0]] = tr("no other column could be the potential")
        if any(sheet.headings) and len(best) > 1:
            sheet.warnings.append(
                tr(
                    "The columns {columns} have no known heading or unit. They were read as "
                    "repeated SP readings in mV, and the mean of all {count} is used.",
                    columns=_quoted_titles(sheet, best),
                    count=len(best),
                )
            )
        elif any(sheet.headings):
            sheet.warnings.append(
                tr(
                    "“{column}” has no known heading or unit, and was read as the potential in mV.",
                    column=sheet.title(best[0]),
                )
            )
    return best


def _quoted_titles(sheet: Sheet, columns: Iterable[int]) -> str:
    return format_list(f"“{sheet.title(column)}”" for column in columns)


def _both(first: Array, second: Array) -> tuple[Array, Array]:
    known = np.isfinite(first) & np.isfinite(second)
    return first[known], second[known]


def _equal(first: Array, second: Array, share: float = 0.95) -> bool:
    """But for rounding, in a `share` of at least four rows."""
    first, second = _both(first, second)
    if len(first) < 4 or not first.any():
        return False
    slack = min(1.01 * last_digit(first, 1e-3), 0.05 * rms(first))
    return bool((np.abs(first - second) <= slack).mean() >= share)


def _alike(first: Array, second: Array) -> bool:
    first, second = _both(first, second)
    return len(first) > 3 and rms(np.diff(first - second)) <= 0.5 * rms(np.diff(first))


def _agree(first: Array, second: Array, loosely: bool) -> bool:
    """Whether two columns differ as repeats do: little, and with no drift or offset between."""
    first, second = _both(first, second)
    if len(first) < (2 if loosely else 6):
        return False
    apart, spread = first - second, float(np.std(first))
    if loosely:
        return rms(apart) <= max(0.25 * spread, min(2.0, 0.3 * rms(first)))
    return rms(apart) <= 0.15 * spread and rms(np.diff(apart)) >= 0.8 * rms(apart)


def _mean_of_repeats(read: Array) -> tuple[Array, Array]:
    """The mean and its standard error.

    Three readings say little about their own scatter, so that of the whole book counts as four
    more. It also keeps a row whose readings happen to agree from outweighing all the others.
    """
    count = np.isfinite(read).sum(axis=1)
    mean = np.nansum(read, axis=1) / np.where(count, count, np.nan)
    squares, freedom = np.nansum((read - mean[:, None]) ** 2, axis=1), np.maximum(count - 1, 0)
    pooled = squares.sum() / max(freedom[mean != 0].sum(), 1)
    variance = (squares + 4 * pooled) / (freedom + 4) / np.where(count, count, np.nan)
    return mean, np.sqrt(variance) if pooled else mean * np.nan
