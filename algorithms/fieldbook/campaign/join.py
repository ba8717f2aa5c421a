"""Several field books as one survey, whose stations are known by their places."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from os.path import splitext

import numpy as np

from ...i18n import format_list, tr
from ...numerics.arrays import Array, group_mean
from ..survey import Survey
from .duplicates import without_copies
from .station_matching import find_meetings


@dataclass(frozen=True)
class Join:
    """A station of one book that an earlier book has too."""

    book: str
    name: str
    earlier_book: str
    earlier_name: str
    #: The station's name in the campaign, and the metres between its two positions.
    station: str
    gap: float


@dataclass(frozen=True)
class Campaign:
    #: By the titles of their books. A station has one name and one place in all of them.
    surveys: Mapping[str, Survey]
    joins: Sequence[Join] = ()
    #: For a book, the new name of each station that had to give up its own.
    renamed: Sequence[tuple[str, Mapping[str, str]]] = ()
    #: What was joined and what was kept apart, in words.
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()


def join_books(surveys: Mapping[str, Survey], tolerance: float | None = None) -> Campaign:
    """Give the stations of several books one set of names. Their metres must share one origin.

    Stations of different books are one if they stand within `tolerance` metres, or by default
    within the scatter of a GPS. Such a station keeps its first name and position. A name that
    recurs at another place gets its book's before it. Readings that one book copies from another
    are left out.

    >>> _ = Path("mon.csv").write_text("Station,X,Y,dV\\n1,0,0,\\n2,20,0,4\\n")
    >>> _ = Path("tue.csv").write_text("Station,X,Y,dV\\n1,21,1,\\n2,40,0,3\\n")
    >>> days = {f: pair_readings(read_book(read_table(f))) for f in ("mon.csv", "tue.csv")}
    >>> join_books(days).surveys["tue.csv"].stations.names.tolist()
    ['2', 'tue:2']
    """
    if len(surveys) < 2:
        return Campaign(surveys)
    titles, every = list(surveys), list(surveys.values())
    meetings, sizes = find_meetings(every, tolerance), [len(s.stations.names) for s in every]
    first, book = meetings.first, np.repeat(np.arange(len(every)), sizes)
    own, place, metres = (
        np.concatenate([getattr(survey.stations, key) for survey in every])
        for key in ("names", "place", "metres")
    )
    gap = np.hypot(*(metres - metres[first]).T)
    place[:, 2] = np.where(
        np.isnan(place[:, 2]), group_mean(first, place[:, 2])[first], place[:, 2]
    )
    spans = np.split(np.arange(len(first)), np.cumsum(sizes)[:-1])
    names, renamed, doubts = _named(titles, spans, own, first)
    shared = {
        title: replace(
            survey,
            stations=replace(
                survey.stations,
                names=names[span],
                place=place[first[span]],
                metres=metres[first[span]],
            ),
        )
        for (title, survey), span in zip(surveys.items(), spans)
    }
    shared, copied = without_copies(shared, [first[span] for span in spans])
    joins = [
        Join(titles[book[n]], own[n], titles[book[first[n]]], own[first[n]], names[n], gap[n])
        for n in np.flatnonzero(first != np.arange(len(first))).tolist()
        if titles[book[n]] in shared
    ]
    beside = format_list(
        f"{titles[a]} – {titles[b]} ({gap:.2g} m)" for a, b, gap in meetings.beside
    )
    if beside:
        doubts.append(
            tr(
                "These books have lines side by side, whose stations were kept apart: {books}. If "
                "they are one line walked twice, give a JOIN_TOLERANCE above that distance.",
                books=beside,
            )
        )
    return Campaign(shared, joins, renamed, list(_notes(joins, renamed)), [*copied, *doubts])


def _named(
    titles: list[str], spans: list[Array], own: Array, first: Array
) -> tuple[Array, list[tuple[str, Mapping[str, str]]], list[str]]:
    """Each station's name, those that changed, and warnings of the ones that may be slips."""
    names, renamed, doubts = own.copy(), list[tuple[str, Mapping[str, str]]](), []
    stems = [splitext(title)[0] for title in titles]
    taken, written, longest = set[str](), set(own.tolist()), 0
    for title, stem, span in zip(titles, stems, spans):
        fresh = span[first[span] == span].tolist()
        again = [n for n in fresh if own[n] in taken]
        afresh = len(again) > min(len(fresh), longest) / 4
        changes = {}
        for n in fresh if afresh else again:
            name = f"{stem if stems.count(stem) == 1 else title}:{own[n]}"
            while name in taken or name in written:
                name += "_"
            names[n] = changes[own[n]] = name
        if changes:
            renamed.append((title, changes))
        if again and not afresh:
            doubts.append(
                tr(
                    "In “{book}”, these names stand elsewhere than in an earlier book, and were "
                    "taken as other stations: {names}. If they are the same, correct their "
                    "coordinates or raise JOIN_TOLERANCE.",
                    book=title,
                    names=format_list(changes),
                )
            )
        taken.update(names[fresh].tolist())
        longest = max(longest, len(fresh))
    return names[first], renamed, doubts


def _notes(joins: list[Join], renamed: list[tuple[str, Mapping[str, str]]]) -> Iterator[str]:
    if joins:
        yield tr(
            "Joined as one station, at most {gap:.2g} m apart ({count}): {stations}.",
            gap=max(join.gap for join in joins),
            count=len(joins),
            stations=format_list(
                f"{j.name} ({j.book}) = {j.earlier_name} ({j.earlier_book})" for j in joins
            ),
        )
    else:
        yield tr(
            "The books have no station in common. “Tie crossing lines” joins lines that cross."
        )
    if renamed:
        yield tr(
            "Names that recur at other places were kept apart, and renamed like “{name}”, in "
            "{books}.",
            name=next(iter(renamed[0][1].values())),
            books=format_list(title for title, _ in renamed),
        )
