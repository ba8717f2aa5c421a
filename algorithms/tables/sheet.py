"""A table as the importers see it."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, field

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from .columns.time_columns import read_times
from .roles import Roles


@dataclass
class Sheet(Roles):
    """A table of text, with the roles of its columns and the record of how it was read.

    Attributes
    ----------
    name : str
        What messages call the table.
    headings : list of str
        The heading of each column, or "" where the file has none.
    columns : list of sequence of str
        The cells of each column.
    rows : ndarray of int, shape (rows,)
        The number of each row in its file, from 1.
    dialect : Dialect
        The user's settings.
    warnings : list of str
        The warnings so far. Reading a column may add to them.
    taken : dict of str to int
        The column that has each role.
    stated : dict of str to int
        The columns whose roles the file's format fixes.
    remarks : dict of int to str
        How a column was recognised or used, where its heading does not say so.
    titles : list of str
        The text above the headings.
    notes, comments : dict of int to str
        The notes that were skipped, and the comments among the data, by row number.
    codes : list of float
        The no-data codes that the file declares.
    parts : ndarray of str, shape (rows,), or None
        In a table that is made of several, the name of the part that each row comes from.
    sheets : dict of str to bool
        Whether each sheet of a workbook was read.
    members : dict of str to Sheet
        The tables that this one is made of, by the names in `parts`.
    """

    #: The name of its file, if it has one.
    file: str = field(default="", init=False)
    sheets: dict[str, bool] = field(default_factory=dict)
    members: dict[str, Sheet] = field(default_factory=dict)
    #: Whether the column of line names was made from titles such as "Line B".
    has_line_titles: bool = field(default=False, init=False)
    #: What the log should say about how the rows were understood.
    findings: list[str] = field(default_factory=list, init=False)

    def summary(self) -> str:
        """List the roles in one line. `describe_columns` covers the other columns too."""
        return tr(
            "Read {count} rows of “{name}”. Columns: {columns}.",
            count=len(self),
            name=self.name,
            columns="; ".join(f"{role} = “{self.title(i)}”" for role, i in self.taken.items()),
        )

    def times(self) -> Array:
        """Return the time of each row in seconds, or NaN, from the time and date columns."""
        return read_times(self)[0]

    def others(self) -> dict[str, Array | list[str]]:
        """Return the columns with no role, as numbers if that loses nothing, or else as text."""
        result: dict[str, Array | list[str]] = {}
        # A column that rejects rows is kept, because it may give the reasons too.
        used = {i for role, i in self.taken.items() if role != "exclude" or self.title(i) == role}
        for column in sorted(set(range(len(self.columns))) - used):
            name = self.headings[column] or f"column{column + 1}"
            while name in result:
                name += "_"
            cells = list(self.columns[column])
            result[name] = cells
            # A number would lose a leading zero, a sixteenth digit or a unit.
            if (
                self.is_numeric(column)
                and not any(re.match(r"0\d|\d{16}", cell) for cell in cells)
                and not self._split_unit(column)[1]
            ):
                with suppress(InputError):
                    result[name] = self.numbers(column)
        return result
