"""The repeat surveys of a line in a layer, told apart by its dates, times or field books."""

from __future__ import annotations

import re

import numpy as np

from ....algorithms.i18n import format_list, tr
from ....algorithms.numerics import Array
from ....algorithms.profiles import find_surveys
from ....algorithms.tables import heading_role
from .table import Table

_CLOCK = re.compile(r"[T\s]*(\d{1,2}):(\d\d)(?::(\d\d))?.*")
#: Fields that name a survey, besides those whose headings mean a date or a time.
_SURVEY_FIELDS = ("survey", "campaign", "year", "book", "sheet")


class RepeatSurveys:
    """Reads the fields that may tell surveys apart once, and then splits one line at a time."""

    def __init__(self, table: Table, value: Array) -> None:
        self._value = value
        dated = [name for name in table.fields.names() if heading_role(name)[0] in ("date", "time")]
        stamps = [table.texts(name) for name in dated]
        days = [[_CLOCK.sub("", text) for text in column] for column in stamps]
        named = [table.texts(name) for name in map(table.find, _SURVEY_FIELDS) if name]
        self._labels = [np.array(column, object) for column in days + named]
        # The time of day gives the order of the readings only if they were all made on one day.
        self._time = None
        if all(len(set(column)) == 1 for column in days):
            clocks = (np.array([_seconds(text) for text in column]) for column in stamps)
            self._time = next((clock for clock in clocks if np.isfinite(clock).any()), None)

    def split(
        self, name: str, rows: Array, places: Array, along: Array
    ) -> tuple[dict[str, Array], list[str]]:
        """Split the rows of one line into its surveys.

        Parameters
        ----------
        name
            The name of the line, which may be empty.
        rows
            Its rows in the layer.
        places, along
            For each of those rows, x and y, and the distance along the line, in metres.

        Returns
        -------
        dict
            The name of each survey's profile, and its positions in `rows`.
        list of str
            A warning, if any of the line was surveyed more than once.
        """
        labels = [column[rows].tolist() for column in self._labels]
        time = None if self._time is None else self._time[rows]
        surveys = find_surveys(places, along, self._value[rows], labels, time)
        if surveys.overlaps:
            text = tr(
                "A stretch of the line was surveyed more than once, and all its readings were kept "
                "in one profile. If they are different surveys, select the stations of one "
                "survey, and tick “Selected features only”."
            )
            return {name: surveys.rows[0]}, [text]
        if len(surveys.rows) == 1:
            return {name: surveys.rows[0]}, []
        names = [f"{name} ({survey})" if name else survey for survey in surveys.names]
        text = tr(
            "The line was surveyed more than once, so each survey is a profile of its own: "
            "{names}.",
            names=format_list(names),
        )
        return dict(zip(names, surveys.rows)), [text]


def _seconds(text: str) -> float:
    """Return the time of day in a text as seconds since midnight, or NaN if it has none."""
    match = _CLOCK.search(text)
    if not match:
        return np.nan
    hours, minutes, seconds = (int(part or 0) for part in match.groups())
    return 3600.0 * hours + 60 * minutes + seconds
