"""Which column of a table has which role, by a setting, the format or its heading."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Callable

from ..errors import InputError
from ..i18n import format_list, tr
from .headings import Match, heading_role, is_other
from .values import Values
from .vocabulary import plain

#: The roles that only a column of numbers can have.
_NUMERIC_ROLES = "value sigma distance elevation resistivity depth conductivity sensitivity".split()
#: A message names this many columns, and counts the rest.
_MAX_COLUMNS_LISTED = 20


class Roles(Values):
    """A table whose columns are given roles, such as "station", "x" or "value" (the SP).

    A user's setting comes first, then what the file's format states, and then the heading.
    """

    def free(self) -> list[int]:
        """List the columns that have no role yet, and that no setting has chosen."""
        reserved = {*self._all_chosen(), *self.taken.values()}
        return [i for i in range(len(self.columns)) if i not in reserved]

    def chosen(self, role: str) -> list[int]:
        """List the columns that the setting for a role names. Only the SP may have several."""
        text, setting = self.dialect.columns[role], self.dialect.setting(role)
        try:
            return [self._column_named(text, setting)]
        except InputError:
            if role != "value" or ";" not in text:
                raise
        return list(
            dict.fromkeys(self._column_named(part.strip(), setting) for part in text.split(";"))
        )

    def unknown(self) -> list[int]:
        """List the free columns that are not empty, and whose headings suggest no role."""
        return [
            i
            for i in self.free()
            if heading_role(self.wording(i)) in (("", Match.NONE), ("station", Match.WEAK))
            and not is_other(self.headings[i])
            and any(self.columns[i])
        ]

    def is_open(self, role: str) -> bool:
        """Tell whether a role has neither a column nor a setting. The setting "-" closes it."""
        return role not in self.taken and not self.dialect.columns.get(role)

    def forget_unmet(self) -> set[str]:
        """Drop the settings that name no column of this table, and return their roles.

        Such a setting may be meant for another book of the same import.
        """
        unmet = set()
        for role, _ in self._column_settings:
            try:
                self.chosen(role)
            except InputError:
                unmet.add(role)
        columns = {role: "" if role in unmet else t for role, t in self.dialect.columns.items()}
        self.dialect = replace(self.dialect, columns=columns)
        return unmet

    def infer(self, role: str, column: int, evidence: str) -> int:
        """Give a role to a column, record the evidence for the log, and return the column."""
        self.taken[role] = column
        self.remarks[column] = evidence
        return column

    def cure(self, role: str, otherwise: str) -> str:
        """Return the advice to name a role's column, or `otherwise` if no setting can do so."""
        if role in self.dialect.columns:
            return tr("Name the right column in {setting}.", setting=self.dialect.setting(role))
        return otherwise

    def several(self, role: str, columns: Iterable[int]) -> InputError:
        """Make the error for a role that several columns could have."""
        problem = tr(
            "Several columns of “{name}” could have the role “{role}”: {columns}.",
            name=self.name,
            role=role,
            columns=format_list(f"“{self.title(i)}”" for i in columns),
        )
        return InputError(f"{problem} {self.cure(role, tr('Rename or remove all but one.'))}")

    def missing(self, role: str) -> InputError:
        """Make the error for a role that no column has."""
        problem = tr(
            "No column of “{name}” with values was recognised for the role “{role}”. "
            "Its columns are: {columns}.",
            name=self.name,
            role=role,
            columns=self._list_titles(),
        )
        return InputError(f"{problem} {self.cure(role, tr('Give that column a usual heading.'))}")

    def find(self, role: str, also: Sequence[str] = ()) -> int | None:
        """Give a role to its column and return that column, or None if there is none.

        If no heading names the role, a column headed as one of the roles in `also` is taken.
        """
        if self.dialect.columns.get(role) == "-":
            return None
        if self.dialect.columns.get(role):
            self.taken[role] = self.chosen(role)[0]
            return self.taken[role]
        reserved = self._all_chosen()
        if role in self.stated and self.stated[role] not in reserved:
            self.taken[role] = self.stated[role]
            return self.taken[role]
        reserved |= {column for other, column in self.taken.items() if other != role}
        for wanted in (
            (name, rank) for name in (role, *also) for rank in (Match.USUAL, Match.WEAK)
        ):
            matching = [
                i
                for i in range(len(self.headings))
                if i not in reserved
                and heading_role(self.wording(i)) == wanted
                and self._can_have_role(i, role)
            ]
            if len(matching) > 1 and any(
                self.columns[i] != self.columns[matching[0]] for i in matching
            ):
                raise self.several(role, matching)
            if matching:
                self.taken[role] = matching[0]
                return matching[0]
        return None

    def require(self, role: str, also: Sequence[str] = ()) -> int:
        """Find a role's column as `find` does, but raise an `InputError` if there is none."""
        column = self.find(role, also)
        if column is None:
            raise self.missing(role)
        return column

    @property
    def _column_settings(self) -> list[tuple[str, str]]:
        """The role and the text of each setting that names a column."""
        return [
            (role, text) for role, text in self.dialect.columns.items() if text not in ("", "-")
        ]

    def _all_chosen(self) -> set[int]:
        return {column for role, _ in self._column_settings for column in self.chosen(role)}

    def _can_have_role(self, column: int, role: str) -> bool:
        return self.is_numeric(column) if role in _NUMERIC_ROLES else any(self.columns[column])

    def _list_titles(self) -> str:
        return format_list(map(self.title, range(len(self.columns))), _MAX_COLUMNS_LISTED)

    def _column_named(self, text: str, setting: str) -> int:
        """Find the column that a setting names, by number or by heading. The unit is optional."""

        def without(ending: str) -> Callable[[str], str]:
            return lambda heading: plain(re.sub(ending, "", heading).strip())

        for simplify in (str, plain, without(r" [(\[][^(\[]*$"), without(r"\(.*")):
            matching = [
                i for i, heading in enumerate(self.headings) if simplify(heading) == simplify(text)
            ]
            if len(matching) == 1:
                return matching[0]
        if text.isdecimal() and 1 <= int(text) <= len(self.columns):
            return int(text) - 1
        raise InputError(
            tr(
                "{setting} is “{text}”, which names no single column. Give a column's number, or "
                "one of: {columns}.",
                setting=setting,
                text=text,
                columns=self._list_titles(),
            )
        )
