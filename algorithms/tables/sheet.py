"""A table as the importers see it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from .columns.time_columns import read_times
from .roles import Roles


@dataclass
class Sheet(Roles):
    #: The name of its file, if it has one.
    file: str = field(default="", init=False)
    #: Whether each sheet of a workbook was read.
    sheets: dict[str, bool] = field(default_factory=dict)
    #: The tables that this one is made of, by the names in `parts`.
    members: dict[str, Sheet] = field(default_factory=dict)
    #: Whether the column of line names was made from titles such as "Line B".
    has_line_titles: bool = field(default=False, init=False)
    #: What the log should say about how the rows were understood.
    findings: list[str] = field(default_factory=list, init=False)

    def summary(self) -> str:
        """The roles in one line. `accounting` tells of every column."""
        return tr(
            "Read {count} rows of “{name}”. Columns: {columns}.",
            count=len(self),
            name=self.name,
            columns="; ".join(f"{role} = “{self.title(i)}”" for role, i in self.taken.items()),
        )

    def times(self) -> Array:
        """Seconds from the time column, the date column or both; NaN where there is none."""
        return read_times(self)[0]

    def others(self) -> dict[str, Array | list[str]]:
        """The columns that have no role: numbers where that loses nothing, and else text."""
        result: dict[str, Array | list[str]] = {}
        # A column that rejects rows may give the reasons too.
        used = {i for role, i in self.taken.items() if role != "exclude" or self.title(i) == role}
        for i in sorted(set(range(len(self.columns))) - used):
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
