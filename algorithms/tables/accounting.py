"""How each column and sheet of a file was used."""

from __future__ import annotations

from ..i18n import format_list, tr
from .sheet import Sheet

#: The log names this many sheets of a workbook, and counts the rest.
_MAX_SHEETS_LISTED = 50


def column_uses(sheet: Sheet) -> list[tuple[str, str]]:
    """Say how each column of a table was used.

    Parameters
    ----------
    sheet : Sheet
        A table whose columns have been given their roles.

    Returns
    -------
    list of (str, str)
        For each column, its title and its use. The use is its role with the evidence for that
        role, or else what became of the column.

    Examples
    --------
    >>> sheet = Sheet("book", ["Station", "Soil"], [["A1"], ["clay"]], np.array([2]))
    >>> _ = sheet.find("station")
    >>> column_uses(sheet)
    [('Station', 'station'), ('Soil', 'kept as a field')]
    """
    roles = {column: role for role, column in sheet.taken.items()}
    uses = []
    for column, cells in enumerate(sheet.columns):
        remark = sheet.remarks.get(column, "")
        if column in roles:
            use = f"{roles[column]} ({remark})" if remark else roles[column]
        elif remark:
            use = remark
        else:
            use = tr("kept as a field") if any(cells) else tr("empty")
        uses.append((sheet.title(column), use))
    return uses


def describe_columns(sheet: Sheet) -> list[str]:
    """Write the lines of the log that say how a file was read.

    Parameters
    ----------
    sheet : Sheet
        A table whose columns have been given their roles.

    Returns
    -------
    list of str
        The use of each column, the sheets that were read, and the table's `findings`.

    Examples
    --------
    >>> describe_columns(Sheet("book", ["Soil"], [["clay", "ash"]], np.array([2, 3])))
    ['Read 2 rows of “book”. Columns: “Soil” → kept as a field.']
    """
    lines = [
        tr(
            "Read {count} rows of “{name}”. Columns: {columns}.",
            count=len(sheet),
            name=sheet.name,
            columns="; ".join(f"“{title}” → {use}" for title, use in column_uses(sheet)),
        )
    ]
    if len(sheet.sheets) > 1:
        read = [name for name, was_read in sheet.sheets.items() if was_read]
        unread = [name for name, was_read in sheet.sheets.items() if not was_read]
        lines.append(
            tr(
                "Sheets read: {read}. Not read: {left}.",
                read=format_list(read, _MAX_SHEETS_LISTED),
                left=format_list(unread, _MAX_SHEETS_LISTED) or "–",
            )
        )
    return lines + sheet.findings
