"""A table of text with its headings, and the meaning and values of its columns."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import listing, tr
from . import headings as vocabulary
from .angles import parse_angle
from .numbers import decimal_marks, is_missing, no_value, parse_numbers, placeholders
from .splitting import VALUE
from .times import DateOrder, parse_times


@dataclass(frozen=True)
class Dialect:
    """What a file may leave open. Messages name these settings in capitals."""

    encoding: str = ""
    sheet: str = ""
    #: "." or ",", or "" to judge from the numbers.
    decimal: str = ""
    date_order: DateOrder = DateOrder.DETECT
    #: mV in one unit of the readings; None takes it from their heading.
    unit: float | None = None
    #: For a role, the heading of its column or the column's number from 1.
    columns: Mapping[str, str] = field(default_factory=dict)
    #: What comes before the names of the settings that choose columns, such as VALUE_COLUMN.
    prefix: str = ""

    def setting(self, role: str) -> str:
        return f"{self.prefix}{role.upper()}_COLUMN"


@dataclass
class Sheet:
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

    def __len__(self) -> int:
        return len(self.rows)

    def title(self, column: int) -> str:
        return self.headings[column] or tr("column {number}", number=column + 1)

    def describe(self, rows: Iterable[int]) -> str:
        numbers = list(dict.fromkeys(self.rows[list(rows)].tolist()))
        if len(numbers) == 1:
            return tr("row {number}", number=numbers[0])
        return tr("rows {numbers}", numbers=listing(numbers))

    def summary(self) -> str:
        return tr(
            "Read {count} rows of “{name}”. Columns: {columns}.",
            count=len(self),
            name=self.name,
            columns="; ".join(f"{role} = “{self.title(i)}”" for role, i in self.taken.items()),
        )

    def find(self, role: str, also: Sequence[str] = ()) -> int | None:
        """The column with a role, or else with one of the roles in `also`, if there is one."""
        setting = self.dialect.setting(role)
        if self.dialect.columns.get(role):
            self.taken[role] = self._named(self.dialect.columns[role], setting)
            return self.taken[role]
        busy = {self._named(v, self.dialect.setting(k)) for k, v in self._chosen}
        busy |= {column for other, column in self.taken.items() if other != role}
        for wanted in ((name, rank) for name in (role, *also) for rank in (2, 1)):
            found = [
                i
                for i, heading in enumerate(self.headings)
                if i not in busy and vocabulary.meaning(heading) == wanted and self._fits(i, role)
            ]
            if len(found) > 1 and any(self.columns[i] != self.columns[found[0]] for i in found):
                cure = tr("Rename or remove all but one.")
                if role in self.dialect.columns:
                    cure = tr("Say which with {setting}.", setting=setting)
                problem = tr(
                    "Several columns of “{name}” could have the role “{role}”: {columns}.",
                    name=self.name,
                    role=role,
                    columns=listing(f"“{self.title(i)}”" for i in found),
                )
                raise InputError(f"{problem} {cure}")
            if found:
                self.taken[role] = found[0]
                return found[0]
        return None

    def require(self, role: str, also: Sequence[str] = ()) -> int:
        column = self.find(role, also)
        if column is None:
            cure = tr("Give that column a usual heading.")
            if role in self.dialect.columns:
                cure = tr("Say which with {setting}.", setting=self.dialect.setting(role))
            problem = tr(
                "No column of “{name}” with values was recognised for the role “{role}”. "
                "Its columns are: {columns}.",
                name=self.name,
                role=role,
                columns=self._titles(),
            )
            raise InputError(f"{problem} {cure}")
        return column

    def texts(self, column: int | None) -> list[str]:
        return [""] * len(self) if column is None else list(self.columns[column])

    def numbers(self, column: int | None) -> Array:
        """A column as numbers, NaN where a value is missing or there is no column."""
        if column is None:
            return np.full(len(self), np.nan)
        values, bad = parse_numbers(self._bare(column)[0], self._decimal(column))
        for row in list(bad) if column == self.taken.get("distance") else ():
            if chainage := re.fullmatch(r"(\d+)\+(\d{2,3}([.,]\d+)?)", self.columns[column][row]):
                values[row] = float(chainage[1] + chainage[2].replace(",", "."))
                bad.remove(row)
        self._refuse(column, bad, tr("a number"))
        coded = placeholders(values) & (column in self.taken.values())
        if coded.any():
            self.warnings.append(
                no_value(values[coded][0], self.title(column), self.describe(coded))
            )
        return np.where(coded, np.nan, values)

    def millivolts(self, column: int | None, otherwise: float = 1.0) -> Array:
        return self.numbers(column) * (self.unit(column) or otherwise)

    def unit(self, column: int | None) -> float | None:
        """mV in one unit of a column, if anything states it."""
        if column is None or (self.dialect.unit and column == self.taken.get("value")):
            return self.dialect.unit
        return vocabulary.factor(
            f"{self.headings[column]} {self._bare(column)[1]}", vocabulary.VOLTS
        )

    def metres(self, column: int | None) -> Array:
        stated = "" if column is None else f"{self.headings[column]} {self._bare(column)[1]}"
        return self.numbers(column) * (vocabulary.factor(stated, vocabulary.METRES) or 1.0)

    def degrees(self, column: int) -> Array:
        """Angles in decimal degrees, or in degrees and minutes with a sign or a hemisphere."""
        values, bad = parse_numbers(self.columns[column], ".")
        if any("," in cell for cell in self.columns[column][:1000]):
            values, bad = parse_numbers(self.columns[column], ",")
        angles = [parse_angle(self.columns[column][row]) for row in bad]
        self._refuse(column, [row for row, a in zip(bad, angles) if a is None], tr("an angle"))
        values[bad] = angles
        side = set(vocabulary.tokens(self.headings[column])) & {"w", "west", "s", "south"}
        return -np.abs(values) if side else values

    def times(self) -> Array:
        """Seconds from the time column, the date column or both; NaN where there is none."""
        clock, date = self.find("time"), self.find("date")
        column = date if clock is None else clock
        if column is None:
            return np.full(len(self), np.nan)
        cells = self.texts(column)
        if clock is not None and date is not None:
            days = [re.sub(r"[ T]00:00(:00)?(\.0+)?$", "", day) for day in self.columns[date]]
            cells = [c if len(c) > 14 else f"{day} {c}".strip() for day, c in zip(days, cells)]
        seconds, bad = parse_times(cells, self.dialect.date_order)
        if len(bad) == sum(not is_missing(cell) for cell in cells) > 0:
            self.warnings.append(
                tr(
                    "“{column}” holds no clock times such as 2024-02-13 08:05, so it is kept as "
                    "an ordinary column.",
                    column=self.title(column),
                )
            )
            self.taken = {k: i for k, i in self.taken.items() if i not in (clock, date)}
            return seconds
        self._refuse(column, bad, tr("a date or a time"), cells)
        if clock is not None:
            seconds[[is_missing(cell) for cell in self.columns[clock]]] = np.nan
        return seconds

    def others(self) -> dict[str, Array | list[str]]:
        """The columns that have no role: numbers where that loses nothing, and else text."""
        result: dict[str, Array | list[str]] = {}
        for i in sorted(set(range(len(self.columns))) - set(self.taken.values())):
            name, cells = self.headings[i] or f"column{i + 1}", list(self.columns[i])
            while name in result:
                name += "_"
            result[name] = cells
            if self.is_numeric(i) and not any(re.match(r"0\d|\d{16}", cell) for cell in cells):
                try:
                    result[name] = self.numbers(i) if not self._bare(i)[1] else cells
                except InputError:
                    continue
        return result

    def is_numeric(self, column: int) -> bool:
        cells = self.columns[column]
        filled = [cell for cell in cells[:: 1 + len(cells) // 500] if not is_missing(cell)]
        return 2 * sum(bool(VALUE.match(cell)) for cell in filled) > len(filled)

    @property
    def _chosen(self) -> list[tuple[str, str]]:
        return [(role, text) for role, text in self.dialect.columns.items() if text]

    def _fits(self, column: int, role: str) -> bool:
        if role in ("value", "sigma", "distance", "elevation", "resistivity", "depth"):
            return self.is_numeric(column)
        return any(self.columns[column])

    def _titles(self) -> str:
        return listing(map(self.title, range(len(self.columns))), 20)

    def _named(self, text: str, setting: str) -> int:
        for fold in (str, vocabulary.plain, lambda h: vocabulary.plain(h.split("(")[0].strip())):
            found = [i for i, heading in enumerate(self.headings) if fold(heading) == fold(text)]
            if len(found) == 1:
                return found[0]
        if text.isdecimal() and 1 <= int(text) <= len(self.columns):
            return int(text) - 1
        raise InputError(
            tr(
                "{setting} is “{text}”, which names no single column. Give a column's number, or "
                "one of: {columns}.",
                setting=setting,
                text=text,
                columns=self._titles(),
            )
        )

    def _bare(self, column: int) -> tuple[Sequence[str], str]:
        """The cells without the unit that they all end with, and that unit."""
        cells = self.columns[column]
        unit = re.search(r"(?<=[\d\s])(mV|V|m|km|ft)$", next(filter(None, cells), ""))
        if not unit or not all(cell.endswith(unit[0]) or is_missing(cell) for cell in cells):
            return cells, ""
        return [cell.removesuffix(unit[0]) for cell in cells], unit[0]

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal marks that the file's columns of numbers show."""
        names = ("station", "line", "rear", "front", "reference", "date", "time")
        numeric = [i for i, h in enumerate(self.headings) if vocabulary.meaning(h)[0] not in names]
        return set().union(*(decimal_marks(self.columns[i][:2000]) for i in numeric))

    def _decimal(self, column: int) -> str:
        cells = self._bare(column)[0]
        joined = "".join(cells)
        if self.dialect.decimal or ("," not in joined and "," not in self._marks):
            return self.dialect.decimal or "."
        marks = decimal_marks(cells) or self._marks
        unsure = next((c for c in cells if re.fullmatch(r"\W?[1-9]\d{0,2}[.,]\d{3}", c)), None)
        if len(marks) != 1 and unsure:
            raise InputError(
                tr(
                    "“{text}” in “{column}”, {rows}, could have a decimal mark or a thousands "
                    "mark. Say which mark is decimal with DECIMAL.",
                    text=unsure,
                    column=self.title(column),
                    rows=self.describe([list(cells).index(unsure)]),
                )
            )
        return "," if marks == {","} else "."

    def _refuse(self, column: int, bad: list[int], kind: str, cells: Sequence[str] = ()) -> None:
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
