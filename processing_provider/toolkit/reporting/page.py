"""The HTML page of a report. All text is escaped, so none of it can act as markup."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import Any

from ....algorithms.formatting import format_number
from ....algorithms.i18n import tr
from ..symbology.colours import NOTHING

#: By default, a table shows at most this many rows.
MOST_ROWS = 60
#: A number below this keeps all the digits of its integer part. Others have three digits.
_MAX_UNROUNDED = 1e7
_CSS = """
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff;
       max-width: 900px; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.5em } h2 { font-size: 1.15em; margin-top: 1.8em }
.verdict, .warning { padding: .5em 1em; margin: .6em 0; border-left: 5px solid }
.verdict { background: #eaf3f9; border-color: #0072b2; font-size: 1.05em }
.verdict p { margin: .3em 0 } .warning { background: #fdf4e0; border-color: #e69f00 }
figure { margin: 1em 0 } img { max-width: 100% } figcaption { color: #555; font-size: .9em }
table { border-collapse: collapse; font-size: .92em } th { border-bottom: 2px solid #999 }
td { border-bottom: 1px solid #ddd } td, th { padding: .2em .7em; text-align: left }
h1, td { overflow-wrap: break-word } summary { cursor: pointer; font-weight: 600; padding: .3em 0 }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
"""


class Page:
    """A report: the summary `verdict`, the warnings, the added parts, and then the settings."""

    def __init__(self, title: str, verdict: Iterable[str]) -> None:
        self._title = title
        self._verdict = list(verdict)
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    @contextmanager
    def folded(self, summary: str) -> Iterator[None]:
        """Put the parts that are added within this context into a section that opens on a click."""
        self._parts.append(f"<details><summary>{escape(summary)}</summary>")
        yield
        self._parts.append("</details>")

    def figure(self, figure: Any, caption: str) -> None:
        picture = io.BytesIO()
        figure.savefig(picture, format="png", metadata={"Software": None})
        data = base64.b64encode(picture.getvalue()).decode()
        self._parts.append(
            f'<figure><img alt="{escape(caption)}" src="data:image/png;base64,{data}">'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def table(
        self,
        headings: Sequence[str],
        rows: Sequence[Sequence[Any]],
        total: int = 0,
        most: int = MOST_ROWS,
    ) -> None:
        """Add a table of the first `most` rows. If `rows` is only a part, `total` counts all."""
        self._parts.append(_table(headings, rows[:most]))
        self.shown(min(len(rows), most), max(total, len(rows)))

    def shown(self, shown: int, total: int) -> None:
        """Add a note if fewer items are shown than there are."""
        if total > shown:
            self.paragraph(tr("The first {count} of {total} are shown.", count=shown, total=total))

    def html(
        self,
        subject: str,
        warnings: Iterable[str],
        origin: Iterable[tuple[str, str]],
        settings: Iterable[tuple[str, str]],
    ) -> str:
        """Return the whole page. `origin` and `settings` are the rows of its last table."""
        title = escape(" – ".join(filter(None, [self._title, subject])))
        verdict = "".join(f"<p>{escape(text)}</p>" for text in self._verdict)
        return "\n".join(
            [
                '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{title}</title><style>{_CSS}</style></head><body>",
                f'<h1>{title}</h1><div class="verdict">{verdict}</div>',
                *(f'<p class="warning">{escape(text)}</p>' for text in warnings),
                *self._parts,
                f"<h2>{escape(tr('Inputs and settings'))}</h2>",
                _table([tr("Parameter"), tr("Value")], [*origin, *settings]),
                "</body></html>\n",
            ]
        )


def _table(headings: Sequence[str], rows: Sequence[Sequence[Any]]) -> str:
    """Return an HTML table. A column is right-aligned if its first value is not text."""
    classes = [
        ' class="number"' if rows and not isinstance(rows[0][i], str) else ""
        for i in range(len(headings))
    ]
    head = "".join(f"<th{css}>{escape(text)}</th>" for css, text in zip(classes, headings))
    body = (
        "".join(f"<td{css}>{escape(_cell(value))}</td>" for css, value in zip(classes, row))
        for row in rows
    )
    return "<table>" + "\n".join(f"<tr>{row}</tr>" for row in (head, *body)) + "</table>"


def _cell(value: Any) -> str:
    if not isinstance(value, float):
        return str(value)
    size = abs(value)
    if size <= NOTHING:
        return format_number(0.0)
    digits = 3
    if size < _MAX_UNROUNDED:
        digits = max(digits, len(f"{size:.0f}"))
    return format_number(value, digits)
