"""Readings that stand in two field books, as when a file is copied or a logger is never cleared."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array, factorize, group_rows, last_digit
from ..survey import Survey

#: Values are compared to this many decimals of a mV, which is finer than any meter reads.
_DECIMALS = 4
#: A copy may have been rounded to a last digit of under this many mV. With coarser rounding, a
#: quiet repeat would pass for a copy.
_COARSEST_ROUNDING = 0.5
#: Rounding changes a value by at most half of its last digit. The rest is for floating point.
_ROUNDING_ERROR = 0.501
#: The times of a reading and its copy differ by at most this many seconds, as when one of them
#: has lost its seconds.
_MAX_TIME_DIFFERENCE = 60
#: A part of a field book is a copy if it has this many readings, and this share of the readings of
#: the shorter book (empirical).
_MIN_COPIED_READINGS, _MIN_COPIED_SHARE = 4, 0.8


def without_copies(
    surveys: Mapping[str, Survey], stations: Sequence[Array]
) -> tuple[dict[str, Survey], list[str]]:
    """Leave out the later of two copies, since it would pass for a perfect repeat.

    A line that was really walked again has other values, or other times.

    Parameters
    ----------
    surveys : mapping of str to Survey
        The surveys, by the titles of their field books.
    stations : sequence of ndarray
        For each survey, the number that each of its stations has in the whole campaign.

    Returns
    -------
    surveys : dict of str to Survey
        The surveys that still have readings.
    warnings : list of str
        One for each pair of field books of which one copies the other.
    """
    titles = list(surveys)
    in_order = list(surveys.values())
    sizes = [len(survey.pairs.value) for survey in in_order]
    first_reading = np.cumsum([0, *sizes])
    book = np.repeat(np.arange(len(in_order)), sizes)
    rejected = np.concatenate([survey.book.rejected[survey.pairs.entry] for survey in in_order])
    original, is_copy = _find_originals(in_order, stations, book)

    keep = np.ones(len(book), bool)
    warnings = []
    repeats = np.flatnonzero(book[original] != book)
    for group in group_rows(book[repeats] * len(in_order) + book[original[repeats]]):
        rows = repeats[group]
        earlier, later = int(book[original[rows[0]]]), int(book[rows[0]])
        copied = rows[is_copy[rows]]
        is_whole_copy = len(copied) == sizes[earlier] == sizes[later]
        least = max(_MIN_COPIED_READINGS, _MIN_COPIED_SHARE * min(sizes[earlier], sizes[later]))
        if not is_whole_copy and len(copied) < least:
            continue
        changed = rows[~is_copy[rows] | (rejected[rows] != rejected[original[rows]])]
        if len(changed):
            survey = in_order[later]
            raise InputError(
                tr(
                    "“{book}” is another version of “{other}”: its readings are the same, but for "
                    "{rows}. Give only the version that is right.",
                    book=titles[later],
                    other=titles[earlier],
                    rows=survey.book.describe(survey.pairs.entry[changed - first_reading[later]]),
                )
            )
        keep[copied] = False
        warnings.append(
            tr(
                "“{book}” holds the same readings as “{other}” ({count}). They were read once.",
                book=titles[later],
                other=titles[earlier],
                count=len(copied),
            )
        )
    remaining = {
        title: replace(survey, pairs=survey.pairs.where(kept))
        for title, survey, kept in zip(titles, in_order, np.split(keep, first_reading[1:-1]))
        if kept.any()
    }
    return remaining, warnings


def _find_originals(
    surveys: Sequence[Survey], stations: Sequence[Array], book: Array
) -> tuple[Array, Array]:
    """For each reading, return its counterpart in the earliest book, and whether they are equal.

    Readings are numbered book after book, and `book` holds the survey of each. The nth reading
    between two stations in one book is the counterpart of the nth between them in another.
    """
    rear = np.concatenate([number[s.pairs.rear] for s, number in zip(surveys, stations)])
    front = np.concatenate([number[s.pairs.front] for s, number in zip(surveys, stations)])
    value = np.concatenate([survey.pairs.value for survey in surveys])
    time = np.concatenate([survey.book.time[survey.pairs.entry] for survey in surveys])

    station_pair = factorize(zip(rear.tolist(), front.tolist()))[0]
    counters: dict[tuple[int, int], Iterator[int]] = defaultdict(count)
    occurrence = [next(counters[key]) for key in zip(book.tolist(), station_pair.tolist())]
    counterparts = factorize(zip(station_pair.tolist(), occurrence))[0]
    # A counterpart with the same value is preferred to the first one.
    same_value = factorize(zip(counterparts.tolist(), value.round(_DECIMALS).tolist()))[0]
    original = _first_with_label(same_value)
    is_copy = book[original] != book
    original = np.where(is_copy, original, _first_with_label(counterparts))

    digit = np.array([last_digit(survey.pairs.value, 10.0**-_DECIMALS) for survey in surveys])
    coarser = np.maximum(digit[book], digit[book[original]])
    has_few_exact_copies = np.bincount(book, is_copy) < np.bincount(book) / 2
    may_be_rounded = (digit[book] != digit[book[original]]) & (coarser < _COARSEST_ROUNDING)
    may_be_rounded &= has_few_exact_copies[book]
    is_copy |= may_be_rounded & (np.abs(value - value[original]) <= _ROUNDING_ERROR * coarser)
    is_copy &= ~(np.abs(time - time[original]) > _MAX_TIME_DIFFERENCE)
    return original, is_copy


def _first_with_label(label: Array) -> Array:
    """For each element, return the index of the first that has the same label."""
    return np.unique(label, return_index=True)[1][label]
