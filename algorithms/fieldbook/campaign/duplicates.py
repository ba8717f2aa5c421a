"""Readings that stand in two books, as when a file is copied or a logger is never cleared."""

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


def without_copies(
    surveys: Mapping[str, Survey], stations: Sequence[Array]
) -> tuple[dict[str, Survey], list[str]]:
    """Leave out the later of two copies, since it would pass for a perfect repeat.

    `stations` numbers each book's stations in common. A line that was walked again has other
    values, or other times. Returns the books that still have readings, and warnings.
    """
    titles, every = list(surveys), list(surveys.values())
    sizes = [len(survey.pairs.value) for survey in every]
    book, start = np.repeat(np.arange(len(every)), sizes), np.cumsum([0, *sizes])
    rear, front, value, time, rejected = (
        np.concatenate(column)
        for column in zip(
            *(
                (
                    own[s.pairs.rear],
                    own[s.pairs.front],
                    s.pairs.value,
                    s.book.time[s.pairs.entry],
                    s.book.rejected[s.pairs.entry],
                )
                for s, own in zip(every, stations)
            )
        )
    )
    step = factorize(zip(rear.tolist(), front.tolist()))[0]
    turns: dict[tuple[int, int], Iterator[int]] = defaultdict(count)
    turn = [next(turns[key]) for key in zip(book.tolist(), step.tolist())]
    slot = factorize(zip(step.tolist(), turn))[0]
    # Its twin has the same value if any reading has; else it is the first at the same stations.
    twin = _first(factorize(zip(slot.tolist(), value.round(4).tolist()))[0])
    same = book[twin] != book
    twin = np.where(same, twin, _first(slot))
    # A copy may have been rounded, though not so far that a quiet repeat would pass for one.
    digit = np.array([last_digit(survey.pairs.value, 1e-4) for survey in every])
    coarser = np.maximum(digit[book], digit[book[twin]])
    rounded = (digit[book] != digit[book[twin]]) & (coarser < 0.5)
    rounded &= (np.bincount(book, same) < np.bincount(book) / 2)[book]
    same |= rounded & (np.abs(value - value[twin]) <= 0.501 * coarser)
    same &= ~(np.abs(time - time[twin]) > 60)
    later = np.flatnonzero(book[twin] != book)
    keep, warnings = np.ones(len(book), bool), []
    for rows in (later[part] for part in group_rows(book[later] * len(every) + book[twin[later]])):
        a, b, copied = int(book[twin[rows[0]]]), int(book[rows[0]]), rows[same[rows]]
        whole = len(copied) == sizes[a] == sizes[b]
        if not whole and len(copied) < max(4, 0.8 * min(sizes[a], sizes[b])):
            continue
        differ = rows[~same[rows] | (rejected[rows] != rejected[twin[rows]])] - start[b]
        if len(differ):
            raise InputError(
                tr(
                    "“{book}” is another version of “{other}”: its readings are the same, but for "
                    "{rows}. Give only the version that is right.",
                    book=titles[b],
                    other=titles[a],
                    rows=every[b].book.describe(every[b].pairs.entry[differ]),
                )
            )
        keep[copied] = False
        warnings.append(
            tr(
                "“{book}” holds the same readings as “{other}” ({count}). They were read once.",
                book=titles[b],
                other=titles[a],
                count=len(copied),
            )
        )
    return {
        title: replace(survey, pairs=survey.pairs.where(own))
        for title, survey, own in zip(titles, every, np.split(keep, start[1:-1]))
        if own.any()
    }, warnings


def _first(label: Array) -> Array:
    return np.unique(label, return_index=True)[1][label]
