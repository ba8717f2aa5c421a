"""A table of text, and its columns as numbers in their units."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array
from .files.splitting import VALUE
from .headings import METRES, VOLTS, heading_role, unit_factor
from .parse.angles import parse_angle
from .parse.cells import joined_cells
from .parse.numbers import (
    decimal_marks,
    find_placeholders,
    is_formula_error,
    is_missing,
    is_overload,
    is_remark,
    no_value,
    parse_numbers,
)
from .parse.roman_numerals import without_numerals
from .parse.times import DateOrder

# The sizes of these samples are empirical. They keep a long file quick to read.
#: The number of rows, from the top, from which the roles of columns are judged.
SAMPLE = 5000
#: The number of cells, about, that show whether a column holds numbers.
_CELLS_FOR_TYPE = 500
#: The number of rows that show the decimal mark of a file, and of a column of angles.
_ROWS_FOR_DECIMAL_MARK = 2000
_ROWS_FOR_ANGLE_MARK = 1000
#: Remarks in a column count as missing values only if it has more numbers than remarks, and at
#: least this many. Fewer numbers do not show what the column should hold. The value is empirical.
_MIN_NUMBERS_BESIDE_REMARKS = 3


@dataclass(frozen=True)
class Dialect:
    """The settings that decide what a file leaves open. Messages name them in capitals.

    Attributes
    ----------
    encoding : str
        The code page of a text file, or "" to judge it from the content.
    sheet : str
        The sheet of a workbook, or "" to choose it by its headings.
    decimal : str
        The decimal mark, "." or ",", or "" to judge it from the numbers.
    date_order : DateOrder
        The order of day, month and year.
    unit : float or None
        The mV in one unit of the readings. None takes the unit from their heading.
    columns : mapping of str to str
        For a role, the heading of its column or the column's number from 1. "-" says that no
        column has the role, and "" leaves the choice to the reader.
    prefix : str
        What comes before the names of the settings that choose columns, as in BASE_VALUE_COLUMN.
    settings : mapping of str to str
        For a role, the name of its setting if that does not follow the pattern.
    """

    encoding: str = ""
    sheet: str = ""
    decimal: str = ""
    date_order: DateOrder = DateOrder.DETECT
    unit: float | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    prefix: str = ""
    settings: Mapping[str, str] = field(default_factory=dict)

    def setting(self, role: str) -> str:
        """Return the name of the setting that chooses the column for a role."""
        return self.settings.get(role) or f"{self.prefix}{role.upper()}_COLUMN"


@dataclass
class Values:
    """A table of text whose columns can be read as numbers. `Sheet` describes the attributes."""

    name: str
    #: Empty texts where the file has no headings.
    headings: list[str]
    columns: list[Sequence[str]]
    #: The number of each row in its file.
    rows: Array
    dialect: Dialect = field(default_factory=Dialect)
    warnings: list[str] = field(default_factory=list)
    #: The column that was taken for each role.
    taken: dict[str, int] = field(default_factory=dict)
    #: The columns whose roles the file's format fixes.
    stated: dict[str, int] = field(default_factory=dict)
    #: How a column was recognised or used, where its heading does not say so.
    remarks: dict[int, str] = field(default_factory=dict)
    #: The text above the table; and, by row, the notes that were skipped and the comments.
    titles: list[str] = field(default_factory=list)
    notes: dict[int, str] = field(default_factory=dict)
    comments: dict[int, str] = field(default_factory=dict)
    #: The codes for no value that the file declares.
    codes: list[float] = field(default_factory=list)
    #: For a table made of several: the name of each row's part.
    parts: Array | None = None
    #: The comments above the first row of data that are not among the `titles`.
    preamble: list[str] = field(default_factory=list, init=False)
    #: The numbers of the rows that may lack a cell, in a table whose cells are separated by spaces.
    short_rows: set[int] = field(default_factory=set, init=False)

    def __len__(self) -> int:
        return len(self.rows)

    def title(self, column: int) -> str:
        """Return what messages call a column: its heading, or else its number."""
        return self.headings[column] or tr("column {number}", number=column + 1)

    def wording(self, column: int) -> str:
        """Return a column's heading without the Roman numeral that numbers it as a repeat."""
        return self._headings_without_numerals.get(column, self.headings[column])

    @cached_property
    def _headings_without_numerals(self) -> dict[int, str]:
        return without_numerals(self.headings)

    def describe(self, rows: Iterable[int]) -> str:
        """Name some rows, given as indices or as a mask, by their numbers in the file."""
        chosen = rows if isinstance(rows, Array) else list(rows)
        numbers = self.rows[chosen].tolist()
        if self.parts is not None:
            numbers = [f"{number} ({part})" for number, part in zip(numbers, self.parts[chosen])]
        return self._describe_numbers(list(dict.fromkeys(numbers)))

    def _describe_numbers(self, numbers: list) -> str:
        if len(numbers) == 1:
            return tr("row {number}", number=numbers[0])
        return tr("rows {numbers}", numbers=format_list(numbers))

    def warn_of_notes(self) -> str:
        """Add the warning that notes were skipped, and return it. It is "" if there are none."""
        if not self.notes:
            return ""
        warning = tr(
            "Skipped {rows} of “{name}” as notes or totals, such as “{text}”.",
            rows=self._describe_numbers(list(self.notes)),
            name=self.name,
            text=next(iter(self.notes.values()))[:60],
        )
        self.warnings.append(warning)
        return warning

    def use_notes(self, numbers: Iterable[int]) -> None:
        """Take the notes with these row numbers out of the warning that notes were skipped."""
        stale = self.warn_of_notes()
        self.warnings[:] = [warning for warning in self.warnings if warning != stale]
        for number in set(numbers) & set(self.notes):
            self.comments[number] = self.notes.pop(number)
        self.warn_of_notes()

    def texts(self, column: int | None) -> list[str]:
        """Return the cells of a column, or empty texts if there is no column."""
        return [""] * len(self) if column is None else list(self.columns[column])

    def numbers(self, column: int | None) -> Array:
        """Return a column as numbers, with NaN where a value is missing or there is no column.

        A meter's code, a failed formula or a remark counts as missing, with a warning. Any other
        text raises an `InputError`.
        """
        if column is None:
            return np.full(len(self), np.nan)
        cells = self.columns[column]
        values, bad = parse_numbers(self._split_unit(column)[0], self._decimal_mark(column))
        if column == self.taken.get("distance"):
            for row in list(bad):
                # Surveyors write a chainage of 1,250 m as 1+250.
                if chainage := re.fullmatch(r"(\d+)\+(\d{2,3}([.,]\d+)?)", cells[row]):
                    values[row] = float(chainage[1] + chainage[2].replace(",", "."))
                    bad.remove(row)
        roles = [role for role, taken in self.taken.items() if taken == column]
        is_potential = any(role.startswith("value") for role in roles)
        missing = {row for row in bad if is_formula_error(cells[row])}
        if is_potential:
            missing.update(row for row in bad if is_overload(cells[row]))
        # A column with no role is kept as text instead, so that its remarks are not lost.
        if roles:
            missing.update(self._remark_rows(column, set(bad) - missing, values))
        self._warn_of_missing(column, missing)
        self.refuse(column, sorted(set(bad) - missing), tr("a number"))
        values[np.isin(values, self.codes)] = np.nan
        coded = find_placeholders(values, is_potential)
        if roles and coded.any():
            self.warnings.append(
                no_value(values[coded][0], self.title(column), self.describe(coded))
            )
            values[coded] = np.nan
        return values

    def _remark_rows(self, column: int, unread: Iterable[int], values: Array) -> set[int]:
        """Return those of the `unread` rows that hold a remark, unless the numbers are too few."""
        rows = {row for row in sorted(unread) if is_remark(self.columns[column][row])}
        # In a short row, the remark may have slid left into this column, and a number with it.
        rows = {row for row in rows if self.rows[row] not in self.short_rows}
        count = np.count_nonzero(np.isfinite(values))
        return rows if count > len(rows) and count >= _MIN_NUMBERS_BESIDE_REMARKS else set()

    def _warn_of_missing(self, column: int, missing: Iterable[int]) -> None:
        """Warn that the texts in some rows of a column were read as missing values."""
        rows = sorted(missing)
        if rows:
            texts = dict.fromkeys(f"“{self.columns[column][row]}”" for row in rows)
            warning = no_value(format_list(texts), self.title(column), self.describe(rows))
            self.warnings.append(warning)

    def millivolts(self, column: int | None, otherwise: float = 1.0) -> Array:
        """Return a column in mV. If it states no unit, one unit is `otherwise` mV."""
        return self.numbers(column) * (self.unit(column) or otherwise)

    def unit(self, column: int | None) -> float | None:
        """Return the mV in one unit of a column, or None if no setting, heading or cell says."""
        readings = [i for role, i in self.taken.items() if role.split()[0] == "value"]
        if column is None or (self.dialect.unit and column in readings):
            return self.dialect.unit
        return unit_factor(f"{self.wording(column)} {self._split_unit(column)[1]}", VOLTS)

    def metres(self, column: int | None) -> Array:
        """Return a column in metres. If it states no unit, its values are taken as metres."""
        return self.numbers(column) * (self.length_unit(column) or 1.0)

    def length_unit(self, column: int | None) -> float | None:
        """Return the metres in one unit of a column, or None if no heading or cell says."""
        stated = "" if column is None else f"{self.headings[column]} {self._split_unit(column)[1]}"
        return unit_factor(stated, METRES)

    def degrees(self, column: int) -> Array:
        """Return angles in decimal degrees. The cells may have minutes and hemispheres."""
        cells = self.columns[column]
        has_commas = any(
            "," in cell and not is_remark(cell) for cell in cells[:_ROWS_FOR_ANGLE_MARK]
        )
        values, not_decimal = parse_numbers(cells, "," if has_commas else ".")
        angles = [parse_angle(cells[row]) for row in not_decimal]
        values[not_decimal] = np.array(angles, float)
        bad = {row for row, angle in zip(not_decimal, angles) if angle is None}
        missing = {row for row in bad if is_formula_error(cells[row])}
        missing |= self._remark_rows(column, bad - missing, values)
        self._warn_of_missing(column, missing)
        self.refuse(column, sorted(bad - missing), tr("an angle"))
        return values

    def sample(self, column: int) -> Array:
        """Return the numbers in the first rows, to judge a column by. Any other cell gives NaN."""
        cells = self.columns[column][:SAMPLE]
        unit = self._split_unit(column)[1]
        if unit:
            cells = [cell.removesuffix(unit) for cell in cells]
        mark = self.dialect.decimal or ("," if self._decimal_marks == {","} else None)
        values = parse_numbers(cells, mark)[0]
        is_code = find_placeholders(values, measured=True) | np.isin(values, self.codes)
        return np.where(is_code, np.nan, values)

    def is_numeric(self, column: int) -> bool:
        """Tell whether most of the cells that a column fills start like a number."""
        cells = self.columns[column]
        stride = 1 + min(len(cells), SAMPLE) // _CELLS_FOR_TYPE
        filled = [
            cell for cell in cells[:SAMPLE:stride] if not (is_missing(cell) or is_overload(cell))
        ]
        if not filled:
            filled = [cell for cell in cells if cell][:_CELLS_FOR_TYPE]
        return 2 * sum(bool(VALUE.match(cell)) for cell in filled) > len(filled)

    def _split_unit(self, column: int) -> tuple[Sequence[str], str]:
        """Return the cells without the unit that all their numbers end with, and that unit."""
        cells = self.columns[column]
        first = next((cell for cell in cells if re.search(r"\d", cell)), "")
        unit = re.search(r"(?<=[\d\s])(mV|V|m|km|ft)$", first)
        if not unit or not all(
            cell.endswith(unit[0]) or is_missing(cell) or is_overload(cell) or is_remark(cell)
            for cell in cells
        ):
            return cells, ""
        return [cell.removesuffix(unit[0]) for cell in cells], unit[0]

    @cached_property
    def _decimal_marks(self) -> set[str]:
        """The decimal marks that the file's columns of numbers show."""
        names = ("station", "line", "rear", "front", "reference", "date", "time")
        numeric = [i for i, h in enumerate(self.headings) if heading_role(h)[0] not in names]
        return set().union(
            *(decimal_marks(self.columns[i][:_ROWS_FOR_DECIMAL_MARK]) for i in numeric)
        )

    def _decimal_mark(self, column: int) -> str:
        """Return a column's decimal mark. A number such as 1,234 is refused if nothing tells."""
        cells = self._split_unit(column)[0]
        joined = joined_cells(cells)
        if self.dialect.decimal or ("," not in joined and "," not in self._decimal_marks):
            return self.dialect.decimal or "."
        marks = decimal_marks(cells) or self._decimal_marks
        ambiguous = next((c for c in cells if re.fullmatch(r"\W?[1-9]\d{0,2}[.,]\d{3}", c)), None)
        if len(marks) != 1 and ambiguous:
            raise InputError(
                tr(
                    "“{text}” in “{column}”, {rows}, could have a decimal mark or a thousands "
                    "mark. Choose the decimal mark in DECIMAL.",
                    text=ambiguous,
                    column=self.title(column),
                    rows=self.describe([list(cells).index(ambiguous)]),
                )
            )
        return "," if marks == {","} else "."

    def refuse(self, column: int, bad: list[int], kind: str, cells: Sequence[str] = ()) -> None:
        """Raise an `InputError` if there are `bad` rows, whose cells are not of some `kind`.

        The message quotes from `cells` if they are given, and otherwise from the column.
        """
        if bad:
            raise InputError(
                tr(
                    "“{text}” in the column “{column}” of “{name}” is not {kind}. Correct or "
                    "clear the cells in {rows}.",
                    text=(cells or self.columns[column])[bad[0]],
                    column=self.title(column),
                    name=self.name,
                    kind=kind,
                    rows=self.describe(bad),
                )
            )
