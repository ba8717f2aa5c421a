"""Several field books as one survey, whose stations are matched by their positions."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from os.path import splitext

import numpy as np

from ...i18n import format_list, tr
from ...numerics.arrays import Array, group_mean
from ..survey import Survey
from .duplicates import without_copies
from .shared_positions import RENUMBERED_SHARE
from .station_matching import match_across_books

#: The title of a field book, and the new name of each of its stations that was renamed.
Renamed = tuple[str, Mapping[str, str]]


@dataclass(frozen=True)
class Join:
    """A station of one field book that an earlier one has too.

    Attributes
    ----------
    book, name : str
        The title of the later field book, and the station's name in it.
    earlier_book, earlier_name : str
        The same for the first field book that has the station.
    station : str
        The station's name in the campaign.
    gap : float
        The distance between its two positions, in metres.
    """

    book: str
    name: str
    earlier_book: str
    earlier_name: str
    station: str
    gap: float


@dataclass(frozen=True)
class Campaign:
    """The surveys of several field books, in which a station has one name and one position.

    Attributes
    ----------
    surveys : mapping of str to Survey
        The surveys, by the titles of their field books.
    joins : sequence of Join
        The stations that a field book shares with an earlier one.
    renamed : sequence of (str, mapping of str to str)
        The title of each field book whose names clashed with others, and its new names by the old.
    notes : sequence of str
        What was joined and what was kept apart, in words.
    warnings : sequence of str
        Copies that were left out, and decisions that could be wrong.
    """

    surveys: Mapping[str, Survey]
    joins: Sequence[Join] = ()
    renamed: Sequence[Renamed] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()


def join_books(surveys: Mapping[str, Survey], tolerance: float | None = None) -> Campaign:
    """Give the stations of several field books one set of names.

    Stations of different books are one if they stand close together. Such a station keeps its
    first name and position. A name that recurs at another position gets its book's name as a
    prefix. Readings that one book copies from another are left out.

    Parameters
    ----------
    surveys : mapping of str to Survey
        The surveys by their titles, in the order of work. Their metres must share one origin.
    tolerance : float, optional
        The distance in metres within which stations are one. By default it follows from the
        station spacing and the scatter of a GPS.

    Returns
    -------
    Campaign
        The surveys with their common names, and a record of what was joined.

    Examples
    --------
    >>> _ = Path("mon.csv").write_text("Station,X,Y,dV\\n1,0,0,\\n2,20,0,4\\n")
    >>> _ = Path("tue.csv").write_text("Station,X,Y,dV\\n1,21,1,\\n2,40,0,3\\n")
    >>> days = {f: pair_readings(read_book(read_table(f))) for f in ("mon.csv", "tue.csv")}
    >>> join_books(days).surveys["tue.csv"].stations.names.tolist()
    ['2', 'tue:2']
    """
    if len(surveys) < 2:
        return Campaign(surveys)
    titles = list(surveys)
    matches = match_across_books(list(surveys.values()), tolerance)
    first = matches.first

    # The stations of all the books, one book after another.
    stations = [survey.stations for survey in surveys.values()]
    sizes = [len(some.names) for some in stations]
    book = np.repeat(np.arange(len(stations)), sizes)
    spans = np.split(np.arange(len(first)), np.cumsum(sizes)[:-1])
    written = np.concatenate([some.names for some in stations])
    place = np.concatenate([some.place for some in stations])
    metres = np.concatenate([some.metres for some in stations])
    elevation = place[:, 2]
    place[:, 2] = np.where(np.isnan(elevation), group_mean(first, elevation)[first], elevation)

    names, renamed, warnings = _common_names(titles, spans, written, first)
    joined = {}
    for (title, survey), span in zip(surveys.items(), spans):
        common = replace(
            survey.stations, names=names[span], place=place[first[span]], metres=metres[first[span]]
        )
        joined[title] = replace(survey, stations=common)
    joined, copy_warnings = without_copies(joined, [first[span] for span in spans])

    gap = np.hypot(*(metres - metres[first]).T)
    joins = [
        Join(
            book=titles[book[n]],
            name=written[n],
            earlier_book=titles[book[first[n]]],
            earlier_name=written[first[n]],
            station=names[n],
            gap=gap[n],
        )
        for n in np.flatnonzero(first != np.arange(len(first))).tolist()
        if titles[book[n]] in joined
    ]
    if matches.side_by_side:
        warnings.append(
            tr(
                "These field books have lines side by side, whose stations were kept apart: "
                "{books}. If they are one line walked twice, give a JOIN_TOLERANCE above that "
                "distance.",
                books=format_list(
                    f"{titles[earlier]} – {titles[later]} ({distance:.2g} m)"
                    for earlier, later, distance in matches.side_by_side
                ),
            )
        )
    notes = list(_notes(joins, renamed))
    return Campaign(joined, joins, renamed, notes, [*copy_warnings, *warnings])


def _common_names(
    titles: list[str], spans: list[Array], written: Array, first: Array
) -> tuple[Array, list[Renamed], list[str]]:
    """Return each station's name, the names that changed, and warnings of possible typing errors.

    `spans` lists the stations of each book, `written` holds their names in their own books, and
    `first` is as in `Matches`.
    """
    names = written.copy()
    renamed: list[Renamed] = []
    warnings = []
    stems = [splitext(title)[0] for title in titles]
    all_written = set(written.tolist())
    taken: set[str] = set()
    most_stations = 0
    for title, stem, span in zip(titles, stems, spans):
        new_stations = span[first[span] == span].tolist()
        clashing = [n for n in new_stations if written[n] in taken]
        numbers_afresh = len(clashing) > RENUMBERED_SHARE * min(len(new_stations), most_stations)
        prefix = stem if stems.count(stem) == 1 else title
        changes = {}
        for n in new_stations if numbers_afresh else clashing:
            name = f"{prefix}:{written[n]}"
            while name in taken or name in all_written:
                name += "_"
            names[n] = changes[written[n]] = name
        if changes:
            renamed.append((title, changes))
        if clashing and not numbers_afresh:
            warnings.append(
                tr(
                    "In “{book}”, these names stand elsewhere than in an earlier field book, and "
                    "were taken as other stations: {names}. If they are the same, correct their "
                    "coordinates or raise JOIN_TOLERANCE.",
                    book=title,
                    names=format_list(changes),
                )
            )
        taken.update(names[new_stations].tolist())
        most_stations = max(most_stations, len(new_stations))
    return names[first], renamed, warnings


def _notes(joins: list[Join], renamed: list[Renamed]) -> Iterator[str]:
    if joins:
        yield tr(
            "Pairs of stations that were joined across field books ({count}), with positions at "
            "most {gap:.2g} m apart: {stations}.",
            gap=max(join.gap for join in joins),
            count=len(joins),
            stations=format_list(
                f"{join.name} ({join.book}) = {join.earlier_name} ({join.earlier_book})"
                for join in joins
            ),
        )
    else:
        yield tr(
            "The field books have no station in common. “Tie crossing lines” joins lines that "
            "cross."
        )
    if renamed:
        first_changes = renamed[0][1]
        yield tr(
            "Names that recur at other places were kept apart, and renamed like “{name}”, in "
            "{books}.",
            name=next(iter(first_changes.values())),
            books=format_list(title for title, _ in renamed),
        )
