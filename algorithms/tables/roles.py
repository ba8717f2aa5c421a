"""Which column of a table has which role, by a setting, the format or its heading."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Callable

from ..errors import InputError
from ..i18n import format_list, tr
from . import headings as vocabulary
from .values import Values
from .vocabulary import plain

_NUMERIC = "value sigma distance elevation resistivity depth conductivity sensitivity".split()


class Roles(Values):
    def free(self) -> list[int]:
        """The columns that have no role yet, and that no setting has chosen."""
        busy = {*self._all_chosen(), *self.taken.values()}
        return [i for i in range(len(self.columns)) if i not in busy]

    def chosen(self, role: str) -> list[int]:
        """The columns that the setting for a role names. Only readings may have several."""
        text, setting = self.dialect.columns[role], self.dialect.setting(role)
        try:
            return [self._named(text, setting)]
        except InputError:
            if role != "value" or ";" not in text:
                raise
        return list(dict.fromkeys(self._named(part.strip(), setting) for part in text.split(";")))

    def unknown(self) -> list[int]:
        """The free columns that hold something, and whose headings say nothing of what."""
        return [
            i
            for i in self.free()
            if vocabulary.heading_role(self.wording(i)) in (("", 0), ("station", 1))
            and not vocabulary.is_other(self.headings[i])
            and any(self.columns[i])
        ]

    def is_open(self, role: str) -> bool:
        """Whether a role is still to be filled. A user closes one with "-"."""
        return role not in self.taken and not self.dialect.columns.get(role)

    def forget_unmet(self) -> set[str]:
        """Drop the settings that name no column here, as if made for another book. Returns them."""
        unmet = set()
        for role, _ in self._chosen:
            try:
                self.chosen(role)
            except InputError:
                unmet.add(role)
        columns = {role: "" if role in unmet else t for role, t in self.dialect.columns.items()}
        self.dialect = replace(self.dialect, columns=columns)
        return unmet

    def infer(self, role: str, column: int, evidence: str) -> int:
        self.taken[role], self.remarks[column] = column, evidence
        return column

    def cure(self, role: str, otherwise: str) -> str:
        if role in self.dialect.columns:
            return tr("Say which with {setting}.", setting=self.dialect.setting(role))
        return otherwise

    def several(self, role: str, columns: Iterable[int]) -> InputError:
        problem = tr(
            "Several columns of “{name}” could have the role “{role}”: {columns}.",
            name=self.name,
            role=role,
            columns=format_list(f"“{self.title(i)}”" for i in columns),
        )
        return InputError(f"{problem} {self.cure(role, tr('Rename or remove all but one.'))}")

    def missing(self, role: str) -> InputError:
        problem = tr(
            "No column of “{name}” with values was recognised for the role “{role}”. "
            "Its columns are: {columns}.",
            name=self.name,
            role=role,
            columns=self._titles(),
        )
        return InputError(f"{problem} {self.cure(role, tr('Give that column a usual heading.'))}")

    def find(self, role: str, also: Sequence[str] = ()) -> int | None:
        """The column with a role, or else with one of the roles in `also`, if there is one."""
        if self.dialect.columns.get(role) == "-":
            return None
        if self.dialect.columns.get(role):
            self.taken[role] = self.chosen(role)[0]
            return self.taken[role]
        busy = self._all_chosen()
        if role in self.stated and self.stated[role] not in busy:
            self.taken[role] = self.stated[role]
            return self.taken[role]
        busy |= {column for other, column in self.taken.items() if other != role}
        for wanted in ((name, rank) for name in (role, *also) for rank in (2, 1)):
            found = [
                i
                for i in range(len(self.headings))
                if i not in busy
                and vocabulary.heading_role(self.wording(i)) == wanted
                and self._fits(i, role)
            ]
            if len(found) > 1 and any(self.columns[i] != self.columns[found[0]] for i in found):
                raise self.several(role, found)
            if found:
                self.taken[role] = found[0]
                return found[0]
        return None

    def require(self, role: str, also: Sequence[str] = ()) -> int:
        column = self.find(role, also)
        if column is None:
            raise self.missing(role)
        return column

    @property
    def _chosen(self) -> list[tuple[str, str]]:
        return [
            (role, text) for role, text in self.dialect.columns.items() if text not in ("", "-")
        ]

    def _all_chosen(self) -> set[int]:
        return {column for role, _ in self._chosen for column in self.chosen(role)}

    def _fits(self, column: int, role: str) -> bool:
        return self.is_numeric(column) if role in _NUMERIC else any(self.columns[column])

    def _titles(self) -> str:
        return format_list(map(self.title, range(len(self.columns))), 20)

    def _named(self, text: str, setting: str) -> int:
        def without(ending: str) -> Callable[[str], str]:
            return lambda heading: plain(re.sub(ending, "", heading).strip())

        for fold in (str, plain, without(r" [(\[][^(\[]*$"), without(r"\(.*")):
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
