"""How each column and sheet of a file was used."""

from __future__ import annotations

from ..i18n import format_list, tr
from .sheet import Sheet


def column_uses(sheet: Sheet) -> list[tuple[str, str]]:
    """Each column's title, and its role with the evidence for it or what else became of it."""
    roles = {column: role for role, column in sheet.taken.items()}
    uses = []
    for column in range(len(sheet.columns)):
        remark = sheet.remarks.get(column, "")
        if column in roles:
            use = f"{roles[column]} ({remark})" if remark else roles[column]
        else:
            use = remark or (tr("kept as a field") if any(sheet.columns[column]) else tr("empty"))
        uses.append((sheet.title(column), use))
    return uses


def describe_columns(sheet: Sheet) -> list[str]:
    """For the log."""
    said = [
        tr(
            "Read {count} rows of “{name}”. Columns: {columns}.",
            count=len(sheet),
            name=sheet.name,
            columns="; ".join(f"“{title}” → {use}" for title, use in column_uses(sheet)),
        )
    ]
    if len(sheet.sheets) > 1:
        read, left = ([n for n, was in sheet.sheets.items() if was == way] for way in (True, False))
        said.append(
            tr(
                "Sheets read: {read}. Not read: {left}.",
                read=format_list(read, 50),
                left=format_list(left, 50) or "–",
            )
        )
    return said + sheet.findings
