"""The fields of a vector input as arrays, and how its features are named in messages."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ....algorithms.errors import InputError
from ....algorithms.i18n import MOST_LISTED, format_list, tr
from ....algorithms.numerics import Array
from ....algorithms.tables import (
    DateOrder,
    find_placeholders,
    is_ticked,
    no_value,
    parse_numbers,
    parse_times,
    unescape_formulas,
)
from ..arguments import Arguments
from ..compat import is_null
from ..log import RunLog

#: The error for a missing column lists at most this many of the layer's columns.
_MAX_LISTED_COLUMNS = 20


class Fields:
    """The attribute table of a vector input. A "row" is a position in the list `features`."""

    def __init__(
        self, args: Arguments, log: RunLog, name: str, fields: Any, features: list[Any]
    ) -> None:
        self.args = args
        self.log = log
        self.name = name
        self.fields = fields
        self.features = features

    def __len__(self) -> int:
        return len(self.features)

    def find(self, standard: str, parameter: str | None = None) -> str | None:
        """Return the field chosen in `parameter`, or else the one named `standard`, or else None.

        Letter case is ignored if no name matches exactly. A chosen field must exist.
        """
        chosen = self.args.text(parameter) if parameter else ""
        names = self.fields.names()
        for fold in (str, str.casefold):
            for name in names:
                if fold(name) == fold(chosen or standard):
                    return name
        if chosen and parameter:
            raise self._no_field(chosen, parameter)
        return None

    def require(self, standard: str, parameter: str | None = None) -> str:
        """Return the field that `find` gives, and raise `InputError` if there is none."""
        name = self.find(standard, parameter)
        if name is None:
            raise self._no_field(standard, parameter)
        return name

    def values(self, field: str) -> list[Any]:
        """Return the raw values of a field, with None for NULL."""
        index = self.fields.indexOf(field)
        return [record[index] for record in self._records]

    def texts(self, field: str | None) -> list[str]:
        """Return a field as text, with "" for NULL or for no field. The number 7.0 gives "7"."""
        if field is None:
            return [""] * len(self)
        texts = [v.strip() if type(v) is str else _text(v) for v in self.values(field)]
        return unescape_formulas(texts)

    def numbers(self, field: str | None) -> Array:
        """Return a field as numbers, with NaN for NULL, for no-data codes or for no field."""
        if field is None:
            return np.full(len(self), np.nan)
        values = self._numbers(field)
        coded = np.flatnonzero(find_placeholders(values))
        if len(coded):
            self.log.warn(no_value(values[coded[0]], field, self.describe_in_layer(coded)))
            values[coded] = np.nan
        return values

    def _numbers(self, field: str) -> Array:
        if self.fields.field(field).isNumeric():
            plain = [v if type(v) in (float, int) else np.nan for v in self.values(field)]
            values = np.array(plain, float)
            return np.where(np.isfinite(values), values, np.nan)
        texts = self.texts(field)
        values, bad = parse_numbers(texts)
        if bad:
            raise InputError(
                tr(
                    "The column “{field}” holds text that is not a number, such as “{text}”, in "
                    "{features}. Correct or clear those values, or choose another column.",
                    field=field,
                    text=texts[bad[0]],
                    features=self.describe_in_layer(bad),
                )
            )
        return values

    def times(self, field: str | None, order: DateOrder = DateOrder.DETECT) -> Array:
        """Return a field of times as seconds, with NaN for NULL or for no field."""
        if field is None:
            return np.full(len(self), np.nan)
        texts = self.texts(field)
        seconds, bad = parse_times(texts, order)
        if bad:
            raise InputError(
                tr(
                    "The column “{field}” holds values that are not times, such as “{text}”, in "
                    "{features}. Write them as 2024-02-13 08:05, or as 08:05.",
                    field=field,
                    text=texts[bad[0]],
                    features=self.describe_in_layer(bad),
                )
            )
        return seconds

    def describe_in_layer(self, rows: Iterable[int]) -> str:
        """Name some features and their layer, as in "stations T12, T31 of “West”"."""
        return self.in_layer(self.describe(rows))

    def in_layer(self, features: str) -> str:
        """Add the name of the layer to a text that names some of its features."""
        return tr("{features} of “{layer}”", features=features, layer=self.name)

    def describe(self, rows: Iterable[int]) -> str:
        """Name some features so that a user can find them, as in "stations T12, T31".

        A reading is named "rear → front", and a station by its name. A feature with no name is
        given by its field book and row, or else by the id that the attribute table shows.
        The message must name the layer too, or else use `describe_in_layer`.
        """
        readings, stations, in_books, numbered = [], [], [], []
        for row in rows:
            if self._reading_names[row]:
                readings.append(row)
            elif self._station_names[row]:
                stations.append(row)
            elif self._book_rows[row]:
                in_books.append(row)
            else:
                numbered.append(row)

        phrases = []
        if readings:
            names = self._list_names(readings, self._reading_names)
            if len(readings) == 1:
                phrases.append(tr("reading {name}", name=names))
            else:
                phrases.append(tr("readings {names}", names=names))
        if stations:
            names = self._list_names(stations, self._station_names)
            if len(stations) == 1:
                phrases.append(tr("station {name}", name=names))
            else:
                phrases.append(tr("stations {names}", names=names))
        if len(in_books) == 1:
            phrases.append(tr("the feature ({rows})", rows=self.page(in_books)))
        elif in_books:
            phrases.append(tr("the features ({rows})", rows=self.page(in_books)))
        if numbered:
            phrases.append(self._feature_ids(numbered))
        return "; ".join(phrases)

    def page(self, rows: Iterable[int]) -> str:
        """Say where features are in their field books, as in "day2.csv, rows 4–9", or return ""."""
        by_book: dict[str, set[int]] = {}
        for row in rows:
            if location := self._book_rows[row]:
                book, number = location
                by_book.setdefault(book, set()).add(number)
        return "; ".join(f"{book}, {_row_ranges(sorted(v))}" for book, v in by_book.items())

    @cached_property
    def excluded(self) -> Array:
        """Whether each feature is rejected by its field `exclude`."""
        if not self.find("exclude"):
            return np.zeros(len(self), bool)
        values = self.values(self.require("exclude"))
        ticks = {value: is_ticked(_text(value)) for value in set(values)}
        excluded = np.array([ticks[value] for value in values], bool)
        if excluded.all():
            raise InputError(
                tr(
                    "Every feature of “{layer}” is rejected by its column “exclude”. Set exclude "
                    "to 0 for the features that are to be used.",
                    layer=self.name,
                )
            )
        if excluded.any():
            self.log.info(
                tr(
                    "Rejected by the column “exclude” ({count}): {features}.",
                    count=int(excluded.sum()),
                    features=self.describe_in_layer(np.flatnonzero(excluded)),
                )
            )
        return excluded

    def usable(self, field: str, *columns: Array) -> Array:
        """Return the rows that are not rejected and are finite in all the `columns`.

        A warning names the rows that lack a value, and calls that value `field`.
        """
        known = np.isfinite(np.column_stack(columns)).all(axis=1) & ~self.excluded
        if not known.any():
            raise InputError(
                tr(
                    "No feature of “{layer}” has both a position and a value in “{field}”. "
                    "Choose the column that holds the values, or another layer.",
                    layer=self.name,
                    field=field,
                )
            )
        lacking = np.flatnonzero(~known & ~self.excluded)
        if len(lacking):
            self.log.warn(
                tr(
                    "Skipped {count} of {total} features of “{layer}” that lack a position or a "
                    "value in “{field}”: {features}.",
                    count=len(lacking),
                    total=len(self),
                    layer=self.name,
                    field=field,
                    features=self.describe(lacking),
                )
            )
        return np.flatnonzero(known)

    def check_positive(self, field: str, values: Array) -> None:
        """Raise `InputError` if any of the `values`, read from `field`, is zero or negative."""
        if (values <= 0).any():
            raise InputError(
                tr(
                    "“{field}” must be above zero, but is zero or negative in {features}. Correct "
                    "those values. The column must hold the quantity itself, not its logarithm.",
                    field=field,
                    features=self.describe_in_layer(np.flatnonzero(values <= 0)),
                )
            )

    def _keep_features(self, features: list[Any]) -> None:
        """Replace the list of features, and forget what was read from the former list."""
        self.features = features
        for cached in ("_records", "_reading_names", "_station_names", "_book_rows", "excluded"):
            vars(self).pop(cached, None)

    def _list_names(self, rows: list[int], names: list[str]) -> str:
        """List the `names` of some rows, each with its field book and row if those are known.

        Otherwise, a name that several features of the layer share is followed by the feature id.
        """
        counts = Counter(names)
        entries = [names[row] for row in rows]
        for position, row in enumerate(rows[:MOST_LISTED]):
            if self._book_rows[row]:
                entries[position] += f" ({self.page([row])})"
            elif counts[names[row]] > 1:
                entries[position] += f" ({self._feature_ids([row])})"
        return format_list(entries)

    def _feature_ids(self, rows: list[int]) -> str:
        ids = [self.features[row].id() for row in rows]
        if len(ids) == 1:
            return tr("feature {id}", id=ids[0])
        return tr("features {ids}", ids=format_list(ids))

    @cached_property
    def _station_names(self) -> list[str]:
        return self.texts(self.find("station"))

    @cached_property
    def _reading_names(self) -> list[str]:
        """The name "rear → front" of each feature, or "" unless both its stations have names."""
        ends = []
        for standard, parameter in (("rear", "REAR_FIELD"), ("front", "FRONT_FIELD")):
            # The parameter may belong to another layer, so its field need not exist here.
            chosen = self.args.text(parameter)
            ends.append(self.texts(self.find(chosen or standard)))
        return [f"{rear} → {front}" if rear and front else "" for rear, front in zip(*ends)]

    @cached_property
    def _book_rows(self) -> list[tuple[str, int] | None]:
        """The field book (with its sheet) and the row that each feature came from, or None."""
        if not (self.find("book") and self.find("row")):
            return [None] * len(self)
        books, sheets, numbers = (self.texts(self.find(name)) for name in ("book", "sheet", "row"))
        locations: list[tuple[str, int] | None] = []
        for book, sheet, number in zip(books, sheets, numbers):
            title = ": ".join(filter(None, [book, sheet]))
            locations.append((title, int(number)) if title and number.isdecimal() else None)
        return locations

    @cached_property
    def _records(self) -> list[list]:
        """The values of each feature, with None for NULL."""
        plain = {str, float, int}
        return [
            [v if type(v) in plain or not is_null(v) else None for v in feature.attributes()]
            for feature in self.features
        ]

    def _no_field(self, name: str, parameter: str | None) -> InputError:
        problem = tr(
            "“{layer}” has no column “{field}”. Its columns are: {fields}.",
            layer=self.name,
            field=name,
            fields=format_list(self.fields.names(), _MAX_LISTED_COLUMNS) or "–",
        )
        if parameter is None:
            cure = tr("Add that column, or rename the column that holds these values.")
        else:
            cure = tr("Choose a column in {parameter}.", parameter=self.args.label(parameter))
        return InputError(f"{problem} {cure}")


def _row_ranges(numbers: list[int]) -> str:
    """Write sorted row numbers with their runs joined, as in "rows 4–9, 12"."""
    if len(numbers) == 1:
        return tr("row {number}", number=numbers[0])
    runs = np.split(numbers, np.flatnonzero(np.diff(numbers) > 1) + 1)
    ranges = (f"{run[0]}–{run[-1]}" if len(run) > 1 else run[0] for run in runs)
    return tr("rows {numbers}", numbers=format_list(ranges))


def _text(value: Any) -> str:
    if is_null(value):
        return ""
    if isinstance(value, (QDateTime, QDate, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    if isinstance(value, float):
        if np.isnan(value):
            return ""
        return str(int(value)) if value.is_integer() else repr(value)
    return str(value)
