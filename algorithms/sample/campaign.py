"""The sample survey as a crew would keep it, a book to each day, and its repeat a year later."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Array
from .volcano import SUMMIT, SampleSurvey, field_book, offsets

#: The first line of each file, by which it is known as a sample's.
TITLE = "Self-Potential sample"
DAYS = ("day1.csv", "day2.csv", "day3.txt", "day4.csv", "day5.csv", "day6.csv", "day7.csv")
#: The day that is walked in steps, the station whose reading is wrong, and by how many mV.
BLUNDER = ("day4.csv", 21, 300.0)
#: A vent has woken: its place, its radius in metres and its rise in mV. The zero has moved too.
VENT, VENT_RADIUS, VENT_RISE, ZERO_SHIFT = (SUMMIT[0] + 640, SUMMIT[1] - 950), 330.0, 60.0, -85.0


def daily_books(survey: SampleSurvey, seed: int = 0) -> dict[str, str]:
    """Each numbers from 1 and has GPS scatter. The sample's checks correct their drift."""
    rng, books = np.random.default_rng([seed, 1]), dict[str, str]()
    rows = [row.split(",") for row in field_book(survey)[0].splitlines()[1:]]
    for file, line in zip(DAYS, dict.fromkeys(survey.line)):
        own = [row for row in rows if row[0] == line]
        number = {name: n for n, name in enumerate(dict.fromkeys(row[1] for row in own), 1)}
        scatter = dict(zip(number, rng.normal(0, 0.7, (len(number), 2))))
        table = [
            ["Line", "Station", "Reference", "Easting", "Northing", "Elevation", "SP (mV)", "Time"]
        ]
        for _, name, base, x, y, *rest in own:
            place = (f"{value:.1f}" for value in scatter[name] + [float(x), float(y)])
            table.append([line, str(number[name]), str(number[base]), *place, *rest])
        if file == BLUNDER[0]:
            table = _in_steps(table, survey.value[np.array(survey.line) == line], len(books))
        books[file] = _written(file, table, f"{TITLE}, day {len(books) + 1}")
    return books


def _in_steps(table: list[list[str]], steps: Array, day: int) -> list[list[str]]:
    """A gradient book, with the day's drift and one blunder that nobody noticed."""
    read = steps + offsets(day, len(steps) + 1)[1:]
    read[BLUNDER[1] - 2] += BLUNDER[2]
    values = ["dV (mV)", "", *(f"{value:.1f}" for value in read)]
    return [[*row[:2], *row[3:6], value, row[7]] for row, value in zip(table, values)]


def _written(file: str, table: list[list[str]], title: str) -> str:
    """One crew member's spreadsheet has decimal commas, and another saves text with tabs."""
    separator = {"day2.csv": ";", "day3.txt": "\t"}.get(file, ",")
    text = "\n".join(separator.join(row) for row in table)
    return f"# {title}\n{text.replace('.', ',') if separator == ';' else text}\n"


def true_change(points: Array) -> Array:
    return VENT_RISE * np.exp(-((np.hypot(*(points - VENT).T) / VENT_RADIUS) ** 4))


def repeat_survey(survey: SampleSurvey, seed: int = 0) -> str:
    """Finished potentials under new names, with 1.5 m of GPS scatter, and without the Cape."""
    rng, network = np.random.default_rng([seed, 2]), survey.network
    kept = np.unique(network.front[np.array(survey.line) != "Cape"])
    points = network.position[kept]
    value = survey.potential[kept] + true_change(points) + ZERO_SHIFT + rng.normal(0, 2, len(kept))
    rows = (
        f"R{n},{x:.1f},{y:.1f},{v:.1f},2"
        for n, ((x, y), v) in enumerate(zip(points + rng.normal(0, 1.5, points.shape), value), 1)
    )
    heading = "Station,Easting,Northing,SP (mV),Error (mV)"
    return "\n".join([f"# {TITLE}, a year later", heading, *rows, ""])
