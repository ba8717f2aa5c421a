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

#: A PNG or an SVG has no pages, and holds at most this many plots, one below the other.
MAX_STACKED_PLOTS = 8
_MM_PER_INCH = 25.4
_POINTS_PER_INCH = 72
#: Text has its full size, in points, in a figure of the standard width in mm. In a narrower figure
#: it shrinks in proportion, down to the least size.
_STANDARD_WIDTH = 160
_FULL_TEXT_SIZE = 11
_MIN_TEXT_SIZE = 7
#: The approximate width of a letter and the height of a line, relative to the size of the text.
_LETTER_WIDTH = 0.6
_LINE_HEIGHT = 1.3
#: Chinese, Japanese and Korean characters, which are wide, start at this code point.
_FIRST_WIDE_CHARACTER = 0x2E80


@dataclass(frozen=True)
class FigureSpec:
    """A plot made of rows of panels. The function `draw` is given their axes, row by row."""

    #: The height of each row on a report's page, in inches.
    heights: Sequence[float]
    draw: Callable[[list[Any]], None]
    #: The title and the footnote of a printed figure. A report has headings and captions instead.
    name: str = ""
    note: str = ""
    #: What it shows, such as "Current sources". It goes before the name, if no title is typed.
    kind: str = ""
    columns: int = 1
    #: How many rows, from the top, share an x axis. By default, all do if there is one column.
    shared: int | None = None

    def figure(self) -> Any:
        """Draw the panels as a matplotlib figure for a report."""
        figure = new_figure(sum(self.heights) + 0.3)
        self._fill(figure, figure.add_gridspec(*self._shape(), height_ratios=self.heights))
        return figure

    def _shape(self) -> tuple[int, int]:
        return len(self.heights), self.columns

    def _fill(self, figure: Any, grid: Any, first: int = 0) -> list[Any]:
        """Draw the panels into a grid, from its row `first` down, and return their axes."""
        shared = self.shared
        if shared is None:
            shared = len(self.heights) if self.columns == 1 else 0
        panels: list[Any] = []
        for row, column in np.ndindex(self._shape()):
            sharex = panels[0] if 0 < row < shared else None
            panels.append(figure.add_subplot(grid[first + row, column], sharex=sharex))
            panels[-1].tick_params(labelbottom=row >= shared - 1)
        self.draw(panels)
        return panels


def save_figures(
    specs: Sequence[FigureSpec], path: Path, width: float, check_cancelled: Callable[[], None]
) -> set[str]:
    """Save plots `width` mm wide, as a PDF with a page for each, or stacked in an SVG or PNG.

    Returns the characters that no installed font has.
    """
    size = float(
        np.clip(_FULL_TEXT_SIZE * width / _STANDARD_WIDTH, _MIN_TEXT_SIZE, _FULL_TEXT_SIZE)
    )
    file_format = path.suffix.lower()[1:]
    missing: set[str] = set()

    def draw(page: Sequence[FigureSpec]) -> Any:
        check_cancelled()
        figure = _page(page, width / _MM_PER_INCH, size)
        missing.update(_choose_fonts(figure))
        return figure

    # No `bbox_inches`, whatever another plugin has set: the page must keep its width.
    options = {"format": file_format, "dpi": 300, "bbox_inches": False}
    if file_format == "pdf":
        metadata = {"Title": specs[0].name, "CreationDate": None}
        with backend("pdf").PdfPages(str(path), metadata=metadata) as document:
            for spec in specs:
                backend("pdf").FigureCanvasPdf(draw([spec])).figure.savefig(document, **options)
    elif file_format == "svg":
        canvas = backend("svg").FigureCanvasSVG(draw(specs[:MAX_STACKED_PLOTS]))
        canvas.figure.savefig(str(path), metadata={"Date": None}, **options)
    else:
        draw(specs[:MAX_STACKED_PLOTS]).savefig(str(path), metadata={"Software": None}, **options)
    return missing


def _page(specs: Sequence[FigureSpec], width: float, size: float) -> Any:
    """Draw plots one below the other, on a page `width` inches wide, with text of `size` points.

    Titles and notes have rows of their own, so that a long one does not squeeze the panels.
    """
    letters_per_line = width * _POINTS_PER_INCH / size / _LETTER_WIDTH
    line_height = _LINE_HEIGHT * size / _POINTS_PER_INCH
    # A title is bold, so fewer letters fit in its lines. A note is small, so more do.
    titles = [_wrap(spec.name, 0.88 * letters_per_line) for spec in specs]
    notes = [_wrap(spec.note, 1.12 * letters_per_line) for spec in specs]
    heights = []
    for spec, title, note in zip(specs, titles, notes):
        # Panels shrink less in height than in width. The standard width is 6.3 inches.
        panel_heights = [height * 0.95 * (width / 6.3) ** 0.65 for height in spec.heights]
        heights += [line_height * len(title) + 0.01, *panel_heights, line_height * len(note) + 0.01]
    figure = new_figure(sum(heights) + 4 * line_height * len(specs), size)
    figure.set_figwidth(width)
    grid = figure.add_gridspec(len(heights), specs[0].columns, height_ratios=heights)

    row = 0
    for spec, title, note in zip(specs, titles, notes):
        panels = spec._fill(figure, grid, row + 1)
        if len(panels) > 1:
            _letter_panels(panels)
        figure.align_ylabels(panels[:: spec.columns])
        _write(figure, grid[row, :], title, weight="bold", fontsize=size)
        row += len(spec.heights) + 2
        _write(figure, grid[row - 1, :], note, fontsize=text_size(figure, "small"))
    for axes in figure.axes:
        _size_labels(axes, size)
    return figure


def _letter_panels(panels: list[Any]) -> None:
    """Move the title of each panel to the left, after a letter: (a), (b) and so on."""
    for number, axes in enumerate(panels):
        axes.set_title(f"({chr(ord('a') + number)}) {axes.get_title()}", loc="left", pad=3)
        axes.set_title("")


def _size_labels(axes: Any, size: float) -> None:
    """Set the size of the tick labels, axis labels and titles of a panel or a colour bar."""
    axes.tick_params(labelsize=size)
    for axis in (axes.xaxis, axes.yaxis):
        axis.label.set_fontsize(size)
        axis.get_offset_text().set_fontsize(size)
    for place in ("left", "center"):
        if text := axes.get_title(place):
            axes.set_title(text, loc=place, fontsize=size, pad=3 if place == "left" else None)


def _wrap(text: str, letters: float) -> list[str]:
    """Break a text into lines of so many average `letters`, or fewer if many of them are wide."""
    wide_count = sum(ord(letter) > _FIRST_WIDE_CHARACTER or letter.isupper() for letter in text)
    wide_share = wide_count / max(len(text), 1)
    return textwrap.wrap(text, max(int(letters / (1 + 0.7 * wide_share**2)), 8))


def _write(figure: Any, place: Any, lines: list[str], **look: Any) -> None:
    """Write lines of text in one row of the grid, centred on the page."""
    from matplotlib.transforms import blended_transform_factory

    axes = figure.add_subplot(place)
    axes.set_axis_off()
    across = blended_transform_factory(figure.transFigure, axes.transAxes)
    text = "\n".join(map(literal, lines))
    axes.text(0.5, 0.5, text, ha="center", va="center", transform=across, in_layout=False, **look)


def _choose_fonts(figure: Any) -> set[str]:
    """Give a text that its font cannot show, such as Japanese, the first installed font that can.

    Returns the characters that no font has. They are replaced by "?".
    """
    from matplotlib import font_manager
    from matplotlib.text import Text

    def missing(path: str, letters: set[str]) -> set[str]:
        try:
            font = font_manager.get_font(path)
        except (OSError, RuntimeError):
            return letters
        return {letter for letter in letters if not font.get_char_index(ord(letter))}

    unavailable: set[str] = set()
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
            unavailable |= absent
            text.set_text(text.get_text().translate(dict.fromkeys(map(ord, absent), "?")))
    return unavailable
