"""Placing the rows of a field book on traverse lines that were drawn or tracked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, factorize
from ..numerics.polyline import Polyline
from ..tables.columns.letter_case import in_one_case
from ..tables.parse.numbers import parse_numbers
from .book import Book
from .pairing import lines_of

# All of these thresholds are empirical.

#: A chainage and a drawn line may disagree by this share of the line's length.
_LENGTH_TOLERANCE = 0.02
#: A point gets a warning if it is moved farther than this many metres, and than the tolerance.
_MAX_PROJECTION = 25
#: A point keeps its neighbour's line unless another is nearer by this many times the median
#: distance of the points from their lines.
_LINE_CHANGE_FACTOR = 4
#: A line of at least this many rows that ends on its first station is a loop.
_MIN_LOOP_ROWS = 4


class PlacementMethod(IntEnum):
    """How readings get their positions on a line. The numbers are the options of PLACING.

    Attributes
    ----------
    DETECT
        By chainage if there is one, by projection if there are positions, and otherwise evenly.
    CHAINAGE
        At their distances from the start of the line.
    EVENLY
        At equal intervals from the start of the line to its end, in the order of the rows.
    PROJECT
        At the point of the line that is nearest to their own positions.
    """

    DETECT = 0
    CHAINAGE = 1
    EVENLY = 2
    PROJECT = 3


def place_along(
    book: Book,
    names: Sequence[str],
    lines: Sequence[Polyline],
    placing: PlacementMethod = PlacementMethod.DETECT,
    stretch: bool = False,
    towed: bool = False,
) -> tuple[Book, str]:
    """Give the rows of a field book positions on traverse lines.

    Parameters
    ----------
    book : Book
        The field book. Any positions that it has must be in the metres of the lines.
    names : sequence of str
        The name of each line, as the field book calls it.
    lines : sequence of Polyline
        The lines in metres, each in the direction in which it was walked.
    placing : PlacementMethod
        How the positions are found.
    stretch : bool
        Whether to scale each line's chainages so that the greatest falls at its end.
    towed : bool
        Whether the readings are those of a towed dipole, which need no station to start from.

    Returns
    -------
    book : Book
        The field book, with positions in the metres of the lines.
    note : str
        The method that was used, in words.

    Examples
    --------
    >>> _ = Path("book.csv").write_text("Chainage,dV\\n0,0\\n20,4.5\\n40,2\\n")
    >>> line = Polyline([(0, 0), (30, 0), (30, 30)])
    >>> book, _ = place_along(read_book(read_table("book.csv")), ["West"], [line])
    >>> book.place[:, :2].tolist()
    [[0.0, 0.0], [20.0, 0.0], [30.0, 10.0]]
    """
    chainage_column = None
    if placing in (PlacementMethod.DETECT, PlacementMethod.CHAINAGE):
        chainage_column = book.sheet.find("distance")
    has_position = np.isfinite(book.place[:, :2]).all(axis=1)
    if placing == PlacementMethod.PROJECT and not has_position.any():
        raise InputError(tr("The readings have no positions to project. Choose another PLACING."))
    book = replace(
        book,
        line=_match_lines(book, names, lines, has_position),
        rear_place=np.full(book.place.shape, np.nan),
    )
    if not has_position.any():
        count = len(book.row)
        spellings = np.array(in_one_case([*book.station, *book.rear]), object)
        book = replace(book, station=spellings[:count], rear=spellings[count:])

    line_by_name = dict(zip(names, lines))
    if placing == PlacementMethod.DETECT:
        if chainage_column is not None:
            placing = PlacementMethod.CHAINAGE
        elif has_position.any():
            placing = PlacementMethod.PROJECT
        else:
            placing = _method_from_names(book, line_by_name)
    if chainage_column is not None and any(book.rear) and not any(book.station):
        book = replace(book, station=np.array(book.sheet.texts(chainage_column), object))
    if placing == PlacementMethod.CHAINAGE:
        chainage, not_numbers = parse_numbers(book.station.tolist())
        if chainage_column is not None or not_numbers or not np.isfinite(chainage).any():
            chainage = book.sheet.metres(book.sheet.require("distance"))
        book = replace(book, distance=chainage)
    if not towed:
        book = _with_start_rows(book, placing)

    place = book.place.copy()
    for entries in lines_of(book):
        line = line_by_name[book.line[entries[0]]]
        if placing == PlacementMethod.CHAINAGE:
            distance = _checked_chainage(book, entries, line, stretch)
        elif placing == PlacementMethod.EVENLY:
            distance = _even_fractions(book, entries) * line.length
        else:
            distance = _projected_distance(book, entries, line)
        place[entries, :2] = line.at(distance)
    notes = {
        PlacementMethod.CHAINAGE: tr("The readings were placed by their chainage."),
        PlacementMethod.EVENLY: tr("The readings were spaced evenly, in the order of their rows."),
        PlacementMethod.PROJECT: tr("The readings were placed by projecting their points."),
    }
    return replace(book, place=place), notes[placing]


def _method_from_names(book: Book, lines: dict[str, Polyline]) -> PlacementMethod:
    """Take the station names as chainages if they are numbers that end at each line's length."""
    numbers, not_numbers = parse_numbers(book.station.tolist())
    if not_numbers or not np.isfinite(numbers).all():
        return PlacementMethod.EVENLY
    by_line = {book.line[entries[0]]: np.unique(numbers[entries]) for entries in lines_of(book)}
    length_errors = (abs(values[-1] / lines[name].length - 1) for name, values in by_line.items())
    if all(error < _LENGTH_TOLERANCE for error in length_errors):
        return PlacementMethod.CHAINAGE
    are_uneven = any(np.diff(values, 2).round(6).any() for values in by_line.values())
    if are_uneven:
        book.sheet.warnings.append(
            tr("The stations were spaced evenly. If their names are chainages, set PLACING.")
        )
    return PlacementMethod.EVENLY


def _match_lines(
    book: Book, names: Sequence[str], lines: Sequence[Polyline], has_position: Array
) -> Array:
    """Return the name of the drawn line to which each entry belongs."""
    if not any(book.line):
        if len(lines) == 1:
            return np.full(len(book.row), names[0], object)
        if has_position.all():
            distances = [line.project(book.place[:, :2])[1] for line in lines]
            return np.array(names, object)[_nearest_lines(np.array(distances))]
    drawn = {name.casefold(): name for name in names} | {name: name for name in names}
    used = list(dict.fromkeys(book.line.tolist()))
    if len(used) == len(lines) == 1:
        drawn[used[0]] = names[0]
    missing = [name for name in used if name not in drawn and name.casefold() not in drawn]
    if missing:
        raise InputError(
            tr(
                "The readings name lines that are not drawn: {lost}. The drawn lines are: {names}. "
                "Make the names agree, or choose LINE_FIELD and LINE_COLUMN.",
                lost=format_list(f"“{name}”" for name in missing),
                names=format_list(f"“{name}”" for name in names),
            )
        )
    return np.array([drawn.get(name) or drawn[name.casefold()] for name in book.line], object)


def _nearest_lines(distance: Array) -> Array:
    """Return the nearest line to each point, except that a walk keeps its line through a crossing.

    `distance` has the shape (lines, points), in metres.
    """
    best = distance.argmin(axis=0)
    margin = _LINE_CHANGE_FACTOR * np.median(distance.min(axis=0)) + 1e-6
    for point in range(len(best)):
        limit = distance[best[point], point] + margin
        for neighbour in (point - 1, point + 1):
            if 0 <= neighbour < len(best) and distance[best[neighbour], point] <= limit:
                best[point] = best[neighbour]
                break
    return best


def _needs_start_row(book: Book, entries: Array, placing: PlacementMethod) -> bool:
    """Return whether the first reading of a line comes from a station that has no row."""
    first = entries[0]
    rear = book.rear[first]
    if rear:
        if rear == book.station[first]:
            return False
        return rear not in book.station[: first + 1] or placing == PlacementMethod.EVENLY
    ends_at_its_row = abs(book.value[first]) > 0 and np.isfinite(book.value[entries[-1]])
    return ends_at_its_row and placing != PlacementMethod.PROJECT and book.distance[first] != 0


def _with_start_rows(book: Book, placing: PlacementMethod) -> Book:
    """Add a row at the start of each line whose first reading comes from there."""
    starts = [entries[0] for entries in lines_of(book) if _needs_start_row(book, entries, placing)]
    entries = np.sort(np.r_[starts, np.arange(len(book.row))].astype(int))
    book = book.take(entries)
    added = np.r_[np.diff(entries) == 0, False]
    book.station[added] = book.rear[added]
    book.value[added] = 0.0
    book.mark[added] = False
    book.place[added] = np.nan
    if "distance" in book.sheet.taken:
        book.distance[added] = 0.0
    else:
        book.distance[added] = np.nan_to_num(parse_numbers(book.rear[added].tolist())[0])
    return book


def _checked_chainage(book: Book, entries: Array, line: Polyline, stretch: bool) -> Array:
    """Return the chainages of a line in metres, either stretched to fit or checked to fit."""
    distance = book.distance[entries]
    if stretch:
        return distance * line.length / np.nanmax(np.r_[distance, 1e-9])
    outside = np.abs(distance - line.length / 2) > (0.5 + _LENGTH_TOLERANCE) * line.length
    if outside.any():
        raise InputError(
            tr(
                "The chainage in {rows} lies off the line “{name}”, which is {length:.1f} m long. "
                "Correct it, draw the line longer, or set STRETCH.",
                rows=book.describe(entries[outside]),
                name=book.line[entries[0]],
                length=line.length,
            )
        )
    return distance


def _even_fractions(book: Book, entries: Array) -> Array:
    """Return fractions of a line's length. A repeat keeps its position, unless it closes a loop."""
    names = book.station[entries]
    if all(names):
        order = factorize(names.tolist())[0].astype(float)
        if len(order) >= _MIN_LOOP_ROWS and order[-1] == 0 and "reference" not in book.sheet.taken:
            order[-1] = order.max() + 1
    else:
        is_repeat = (book.value[entries] == 0) & book.mark[entries]
        is_repeat[0] = False
        order = np.cumsum(~is_repeat) - 1.0
    return order / max(order.max(), 1)


def _projected_distance(book: Book, entries: Array, line: Polyline) -> Array:
    """Return the metres along a line of each projected point. An added start row lies at 0."""
    distance = np.where(book.station[entries] == book.rear[entries], 0.0, np.nan)
    known = np.isfinite(book.place[entries, :2]).all(axis=1)
    if not known.any():
        return distance
    distance[known], moved_by = line.project(book.place[entries[known], :2])
    far = entries[known][moved_by > max(_MAX_PROJECTION, _LENGTH_TOLERANCE * line.length)]
    if len(far):
        book.sheet.warnings.append(
            tr(
                "The points in {rows} were moved up to {gap:.0f} m onto the line “{name}”. "
                "Check that they belong to it.",
                rows=book.describe(far),
                gap=moved_by.max(),
                name=book.line[entries[0]],
            )
        )
    return distance
