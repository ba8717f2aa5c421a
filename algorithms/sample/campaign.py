"""The sample survey as a crew would keep it, in daily field books, and its repeat a year later."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Array
from .volcano import NOISE_MV, SUMMIT, SampleSurvey, electrode_offsets, field_book

#: The first row of each file, by which it is known as a sample's.
TITLE = "Self-Potential sample"
#: The file of each day's field book.
DAYS = ("day1.csv", "day2.csv", "day3.txt", "day4.csv", "day5.csv", "day6.csv", "day7.csv")
#: One crew member's spreadsheet has semicolons and decimal commas, and another saves with tabs.
_SEPARATORS = {"day2.csv": ";", "day3.txt": "\t"}
_HEADINGS = ["Line", "Station", "Reference", "Easting", "Northing", "Elevation", "SP (mV)", "Time"]
#: The field book that has the gradient array, the station whose reading is wrong, and its error.
_BLUNDER_FILE, _BLUNDER_STATION, _BLUNDER_MV = "day4.csv", 21, 300.0
#: The standard deviation of each coordinate in the daily books and in the repeat survey, in metres.
_DAILY_GPS_STD, _REPEAT_GPS_STD = 0.7, 1.5
#: A vent has become active in the year: its position and radius in metres, and its rise in mV.
VENT, VENT_RADIUS, VENT_RISE = (SUMMIT[0] + 640, SUMMIT[1] - 950), 330.0, 60.0
#: The repeat survey has another reference, which shifts all its potentials by this many mV.
ZERO_SHIFT = -85.0


def daily_books(survey: SampleSurvey, seed: int = 0) -> dict[str, str]:
    """Write the survey as seven field books, each of which numbers its stations from 1.

    The positions have GPS scatter, the formats differ, and the fourth book has a blunder. The
    checks of `field_book` correct their drift.

    Parameters
    ----------
    survey : SampleSurvey
        The survey.
    seed : int
        The seed of the GPS scatter.

    Returns
    -------
    dict of str to str
        The text of each file, by its name in `DAYS`.

    Examples
    --------
    >>> daily_books(sample_survey())["day2.csv"].splitlines()[0]
    '# Self-Potential sample, day 2'
    """
    rng = np.random.default_rng([seed, 1])
    all_rows = [row.split(",") for row in field_book(survey)[0].splitlines()[1:]]
    books = {}
    for day, (file, line) in enumerate(zip(DAYS, dict.fromkeys(survey.line))):
        rows = [row for row in all_rows if row[0] == line]
        number = {name: n for n, name in enumerate(dict.fromkeys(row[1] for row in rows), 1)}
        gps_error = dict(zip(number, rng.normal(0, _DAILY_GPS_STD, (len(number), 2))))
        table = [_HEADINGS]
        for _, name, base, x, y, *rest in rows:
            position = (f"{value:.1f}" for value in gps_error[name] + [float(x), float(y)])
            table.append([line, str(number[name]), str(number[base]), *position, *rest])
        if file == _BLUNDER_FILE:
            table = _as_gradient_book(table, survey.value[np.array(survey.line) == line], day)
        books[file] = _file_text(file, table, f"{TITLE}, day {day + 1}")
    return books


def _as_gradient_book(table: list[list[str]], steps: Array, day: int) -> list[list[str]]:
    """Rewrite a table as a gradient book, with the day's drift and one unnoticed blunder."""
    readings = steps + electrode_offsets(day, len(steps) + 1)[1:]
    readings[_BLUNDER_STATION - 2] += _BLUNDER_MV  # The first reading ends at station 2.
    column = ["dV (mV)", "", *(f"{value:.1f}" for value in readings)]
    return [
        [line, station, x, y, elevation, value, time]
        for (line, station, _, x, y, elevation, _, time), value in zip(table, column)
    ]


def _file_text(file: str, table: list[list[str]], title: str) -> str:
    separator = _SEPARATORS.get(file, ",")
    text = "\n".join(separator.join(row) for row in table)
    if separator == ";":
        text = text.replace(".", ",")
    return f"# {title}\n{text}\n"


def true_change(points: Array) -> Array:
    """Return the rise of the SP in the year, in mV, at rows of x and y."""
    return VENT_RISE * np.exp(-((np.hypot(*(points - VENT).T) / VENT_RADIUS) ** 4))


def repeat_survey(survey: SampleSurvey, seed: int = 0) -> str:
    """Write a table of finished potentials from a year later, when a vent has become active.

    The stations have new names, another zero and 1.5 m of GPS scatter. The line Cape is missing.

    Parameters
    ----------
    survey : SampleSurvey
        The first survey.
    seed : int
        The seed of the noise and the GPS scatter.

    Returns
    -------
    str
        The table as CSV, with positions in metres and potentials in mV.

    Examples
    --------
    >>> repeat_survey(sample_survey()).splitlines()[1]
    'Station,Easting,Northing,SP (mV),Error (mV)'
    """
    rng = np.random.default_rng([seed, 2])
    stations = np.unique(survey.network.front[np.array(survey.line) != "Cape"])
    points = survey.network.position[stations]
    noise = rng.normal(0, NOISE_MV, len(stations))
    potentials = survey.potential[stations] + true_change(points) + ZERO_SHIFT + noise
    positions = points + rng.normal(0, _REPEAT_GPS_STD, points.shape)
    rows = (
        f"R{number},{x:.1f},{y:.1f},{potential:.1f},{NOISE_MV:g}"
        for number, ((x, y), potential) in enumerate(zip(positions, potentials), 1)
    )
    heading = "Station,Easting,Northing,SP (mV),Error (mV)"
    return "\n".join([f"# {TITLE}, a year later", heading, *rows, ""])
