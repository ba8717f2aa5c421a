"""The fields of a vector input as arrays, and how its features are named in messages."""

from __future__ import annotations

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


class Fields:
    def __init__(
        self, args: Arguments, log: RunLog, name: str, fields: Any, features: list[Any]
    ) -> None:
        self.args, self.log, self.name = args, log, name
        self.fields, self.features = fields, features

    def __len__(self) -> int:
        return len(self.features)

    def find(self, standard: str, parameter: str | None = None) -> str | None:
        """The field that `parameter` names, or else the one with the standard name, if any."""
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
        name = self.find(standard, parameter)
        if name is None:
            raise self._no_field(standard, parameter)
        return name

    def values(self, field: str) -> list[Any]:
        index = self.fields.indexOf(field)
        return [record[index] for record in self._records]

    def texts(self, field: str | None) -> list[str]:
        """A field as text, "" where NULL or where there is no field. 7.0 reads as 7."""
        if field is None:
            return [""] * len(self)
        texts = [v.strip() if type(v) is str else _text(v) for v in self.values(field)]
        return unescape_formulas(texts)

    def numbers(self, field: str | None) -> Array:
        """A field as numbers, NaN where NULL or where there is no field."""
        if field is None:
            return np.full(len(self), np.nan)
        values = self._numbers(field)
        coded = np.flatnonzero(find_placeholders(values))
        if len(coded):
            self.log.warn(no_value(values[coded[0]], field, self.describe(coded)))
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
                    "The field “{field}” holds text that is not a number, such as “{text}”, in "
                    "{features}. Correct or clear those values, or choose another field.",
                    field=field,
                    text=texts[bad[0]],
                    features=self.describe(bad),
                )
            )
        return values

    def times(self, field: str | None, order: DateOrder = DateOrder.DETECT) -> Array:
        """A field as seconds, NaN where NULL or where there is no field."""
        if field is None:
            return np.full(len(self), np.nan)
        texts = self.texts(field)
        seconds, bad = parse_times(texts, order)
        if bad:
            raise InputError(
                tr(
                    "The field “{field}” holds values that are not times, such as “{text}”, in "
                    "{features}. Write them as 2024-02-13 08:05, or as 08:05.",
                    field=field,
                    text=texts[bad[0]],
                    features=self.describe(bad),
                )
            )
        return seconds

    def describe(self, rows: Iterable[int]) -> str:
        """Name features by the ids that the attribute table shows, and by their pages."""
        rows = list(rows)
        ids = [self.features[row].id() for row in rows]
        pages = [self.page([row]) for row in rows[:MOST_LISTED]]
        ids[: len(pages)] = [f"{n} ({page})" if page else n for n, page in zip(ids, pages)]
        if len(ids) == 1:
            return tr("feature {id}", id=ids[0])
        return tr("features {ids}", ids=format_list(ids))

    def page(self, rows: Iterable[int]) -> str:
        """Where features stand in their field books, as in "day2.csv, rows 4–9"; "" if unknown."""
        if not (self.find("book") and self.find("row")):
            return ""
        book, sheet, row = (self.fields.lookupField(name) for name in ("book", "sheet", "row"))
        pages: dict[str, set[int]] = {}
        for record in (self._records[i] for i in rows):
            name = ": ".join(
                filter(None, unescape_formulas([_text(record[i]) for i in (book, sheet) if i >= 0]))
            )
            if name and _text(record[row]).isdecimal():
                pages.setdefault(name, set()).add(int(_text(record[row])))
        return "; ".join(f"{name}, {_spans(sorted(numbers))}" for name, numbers in pages.items())

    @cached_property
    def excluded(self) -> Array:
        """Whether each feature is set aside by its field `exclude`."""
        if not self.find("exclude"):
            return np.zeros(len(self), bool)
        values = self.values(self.require("exclude"))
        ticks = {value: is_ticked(_text(value)) for value in set(values)}
        excluded = np.array([ticks[value] for value in values], bool)
        if excluded.all():
            raise InputError(
                tr(
                    "Every feature of “{layer}” is set aside by its field “exclude”. Put 0 in "
                    "those that are to be used.",
                    layer=self.name,
                )
            )
        if excluded.any():
            self.log.info(
                tr(
                    "Set aside by the field “exclude” ({count}): {features}.",
                    count=int(excluded.sum()),
                    features=self.describe(np.flatnonzero(excluded)),
                )
            )
        return excluded

    def usable(self, field: str, *columns: Array) -> Array:
        """The rows, but for the excluded, in which every column is known. A warning names gaps."""
        known = np.isfinite(np.column_stack(columns)).all(axis=1) & ~self.excluded
        if not known.any():
            raise InputError(
                tr(
                    "No feature of “{layer}” has both a position and a value in “{field}”. "
                    "Choose the field that holds the values, or another layer.",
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
        if (values <= 0).any():
            raise InputError(
                tr(
                    "“{field}” must be above zero, and is not in {features} of “{layer}”. Correct "
                    "it. It must not be a logarithm.",
                    field=field,
                    features=self.describe(np.flatnonzero(values <= 0)),
                    layer=self.name,
                )
            )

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
            "“{layer}” has no field “{field}”. Its fields are: {fields}.",
            layer=self.name,
            field=name,
            fields=format_list(self.fields.names(), 20) or "–",
        )
        if parameter is None:
            return InputError(
                problem + " " + tr("Add that field, or rename the one that holds it.")
            )
        cure = tr("Choose one in {parameter}.", parameter=self.args.label(parameter))
        return InputError(f"{problem} {cure}")


def _spans(numbers: list[int]) -> str:
    if len(numbers) == 1:
        return tr("row {number}", number=numbers[0])
    runs = np.split(numbers, np.flatnonzero(np.diff(numbers) > 1) + 1)
    spans = (f"{run[0]}–{run[-1]}" if len(run) > 1 else run[0] for run in runs)
    return tr("rows {numbers}", numbers=format_list(spans))


def _text(value: Any) -> str:
    if is_null(value):
        return ""
    if isinstance(value, (QDateTime, QDate, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    if isinstance(value, float):
        return "" if value != value else str(int(value)) if value.is_integer() else repr(value)
    return str(value)
