"""A drawing that serves both as a report's plot and as a figure for print."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

import numpy as np

from .plots import literal, new_figure, text_size
from .vector_backends import backend

#: A PNG or an SVG has no pages, and holds so many plates under each other.
MOST_STACKED = 8
_INCH = 25.4


@dataclass(frozen=True)
class FigureSpec:
    """Rows of panels. `draw` is given their axes, row by row."""

    #: In inches, on a report's page.
    heights: Sequence[float]
    draw: Callable[[list[Any]], None]
    #: What a figure prints above and below them. A report has headings and captions instead.
    name: str = ""
    note: str = ""
    #: What it shows, such as "Current sources". It goes before the name, if no title is typed.
    kind: str = ""
    columns: int = 1
    #: How many rows, from the top, have one x axis. By default, all of a single column.
    shared: int | None = None

    def figure(self) -> Any:
        figure = new_figure(sum(self.heights) + 0.3)
        self._fill(figure, figure.add_gridspec(*self._shape(), height_ratios=self.heights))
        return figure

    def _shape(self) -> tuple[int, int]:
        return len(self.heights), self.columns

    def _fill(self, figure: Any, grid: Any, first: int = 0) -> list[Any]:
        shared = len(self.heights) * (self.columns == 1) if self.shared is None else self.shared
        panels: list[Any] = []
        for row, column in np.ndindex(self._shape()):
            sharex = panels[0] if 0 < row < shared else None
            panels.append(figure.add_subplot(grid[first + row, column], sharex=sharex))
            panels[-1].tick_params(labelbottom=row >= shared - 1)
        self.draw(panels)
        return panels


def save_figures(
    plates: Sequence[FigureSpec], path: Path, width: float, tick: Callable[[], None]
) -> set[str]:
    """As a PDF with a page for each, or as an SVG or PNG, `width` mm wide.

    Returns the characters that no font has.
    """
    size = float(np.clip(11 * width / 160, 7, 11))
    kind, lacking = path.suffix.lower()[1:], set()
    pages = [[plate] for plate in plates] if kind == "pdf" else [list(plates[:MOST_STACKED])]

    def drawn(page: list[FigureSpec]) -> Any:
        tick()
        figure = _page(page, width / _INCH, size)
        lacking.update(_choose_fonts(figure))
        return figure

    # No `bbox_inches`, whatever another plugin has set: the page must keep its width.
    saving = {"format": kind, "dpi": 300, "bbox_inches": False}
    if kind == "pdf":
        about = {"Title": plates[0].name, "CreationDate": None}
        with backend("pdf").PdfPages(str(path), metadata=about) as book:
            for page in pages:
                backend("pdf").FigureCanvasPdf(drawn(page)).figure.savefig(book, **saving)
    elif kind == "svg":
        canvas = backend("svg").FigureCanvasSVG(drawn(pages[0]))
        canvas.figure.savefig(str(path), metadata={"Date": None}, **saving)
    else:
        drawn(pages[0]).savefig(str(path), metadata={"Software": None}, **saving)
    return lacking


def _page(plates: list[FigureSpec], width: float, size: float) -> Any:
    """Titles and notes have rows of their own, so that no length of them squeezes the panels."""
    letters, line, heights = width * 72 / size / 0.6, 1.3 * size / 72, []
    texts = [(_wrap(p.name, 0.88 * letters), _wrap(p.note, 1.12 * letters)) for p in plates]
    for plate, (title, note) in zip(plates, texts):
        own = [height * 0.95 * (width / 6.3) ** 0.65 for height in plate.heights]
        heights += [line * len(title) + 0.01, *own, line * len(note) + 0.01]
    figure = new_figure(sum(heights) + 4 * line * len(plates), size)
    figure.set_figwidth(width)
    grid, row = figure.add_gridspec(len(heights), plates[0].columns, height_ratios=heights), 0
    for plate, (title, note) in zip(plates, texts):
        panels = plate._fill(figure, grid, row + 1)
        for number, axes in enumerate(panels if len(panels) > 1 else ()):
            axes.set_title(f"({chr(ord('a') + number)}) {axes.get_title()}", loc="left", pad=3)
            axes.set_title("")
        figure.align_ylabels(panels[:: plate.columns])
        _write(figure, grid[row, :], title, weight="bold", fontsize=size)
        row += len(plate.heights) + 2
        _write(figure, grid[row - 1, :], note, fontsize=text_size(figure, "small"))
    for axes in figure.axes:
        _size_labels(axes, size)
    return figure


def _size_labels(axes: Any, size: float) -> None:
    """The ticks, the axis labels and the titles; for a colour bar too."""
    axes.tick_params(labelsize=size)
    for axis in (axes.xaxis, axes.yaxis):
        axis.label.set_fontsize(size)
        axis.get_offset_text().set_fontsize(size)
    for place in ("left", "center"):
        if text := axes.get_title(place):
            axes.set_title(text, loc=place, fontsize=size, pad=3 if place == "left" else None)


def _wrap(text: str, letters: float) -> list[str]:
    wide = sum(ord(letter) > 0x2E80 or letter.isupper() for letter in text) / max(len(text), 1)
    return textwrap.wrap(text, max(int(letters / (1 + 0.7 * wide**2)), 8))


def _write(figure: Any, place: Any, lines: list[str], **look: Any) -> None:
    from matplotlib.transforms import blended_transform_factory

    axes = figure.add_subplot(place)
    axes.set_axis_off()
    across = blended_transform_factory(figure.transFigure, axes.transAxes)
    text = "\n".join(map(literal, lines))
    axes.text(0.5, 0.5, text, ha="center", va="center", transform=across, in_layout=False, **look)


def _choose_fonts(figure: Any) -> set[str]:
    """The usual font has no Japanese, say. A text takes the first installed one that serves it."""
    from matplotlib import font_manager
    from matplotlib.text import Text

    def missing(path: str, letters: set[str]) -> set[str]:
        try:
            font = font_manager.get_font(path)
        except (OSError, RuntimeError):
            return letters
        return {letter for letter in letters if not font.get_char_index(ord(letter))}

    lacking: set[str] = set()
    for text in figure.findobj(Text):
        letters = {letter for letter in text.get_text() if letter.isprintable()}
        usual = font_manager.findfont(text.get_fontproperties())
        if text.get_text().isascii() or not (absent := missing(usual, letters)):
            continue
        files = sorted({font.fname for font in font_manager.fontManager.ttflist})
        other = next((f for f in files if "LastResort" not in f and not missing(f, letters)), None)
        if other:
            text.get_fontproperties().set_file(other)
        else:
            lacking |= absent
            text.set_text(text.get_text().translate(dict.fromkeys(map(ord, absent), "?")))
    return lacking
