"""One run of an algorithm: its parameter values, its log, its inputs and its outputs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from ...algorithms.i18n import format_list, tr
from .arguments import Arguments
from .inputs.table import Table
from .log import RunLog
from .outputs.writer import Outputs
from .reporting import provenance, titles
from .reporting.figure import MOST_STACKED, FigureSpec, save_figures
from .reporting.page import Page


class Job:
    """Used as a context: a run that fails or is cancelled changes no destination."""

    def __init__(self, args: Arguments, feedback: Any) -> None:
        self.args, self.log = args, RunLog(feedback)
        self.context, self.title = args.context, args.algorithm.title()
        self.log.progress(0)
        titles.typed(self.args)  # A title that is too long is refused before any work.
        self.output = Outputs(self.args, self.log)
        self.results: dict[str, Any] = {}
        self._report: Page | None = None
        #: What is to be done in the project, and so in the main thread, once the run has ended.
        self.afterwards: list[Callable[[], None]] = []

    def __enter__(self) -> Job:
        return self

    def __exit__(self, kind: Any, error: Any, trace: Any) -> None:
        try:
            if error is None:
                self._write_report()
                self.results.update(self.output.deliver())
                self.log.feedback.setProgress(100)
        finally:
            self.output.close()

    def table(
        self, name: str = "INPUT", geometry: str | None = None, or_table: bool = False
    ) -> Table:
        """Read a vector input with features. `or_table` allows none in place of the `geometry`."""
        return Table(self.args, self.log, name, geometry, or_table)

    def optional_table(self, name: str, geometry: str | None = None) -> Table | None:
        return self.table(name, geometry) if self.args.given(name) else None

    def report(self, page: Page) -> None:
        """It is written last, when all the warnings and the CRS of the results are known."""
        self._report = page

    def figure(self, plates: Sequence[FigureSpec], name: str = "FIGURE") -> None:
        """A title that was typed stands alone, unless the plates must be told apart."""
        subject, typed, named = titles.subject(self.args), titles.typed(self.args), []
        for plate in plates:
            own = [plate.kind, plate.name or subject]
            words = [typed, plate.name * (len(plates) > 1)] if typed else own
            named.append(replace(plate, name=" – ".join(filter(None, words))))

        def write(path: Path) -> None:
            width = self.args.number("FIGURE_WIDTH")
            if lacking := save_figures(named, path, width, self.log.check_cancelled):
                self.log.warn(
                    tr(
                        "No installed font has {letters}, so the figure shows “?” instead.",
                        letters=format_list(sorted(lacking)),
                    )
                )
            if path.suffix.lower() != ".pdf" and len(plates) > MOST_STACKED:
                self.log.warn(
                    tr(
                        "Only the first {count} of {total} plots fit one picture. Save a PDF, "
                        "which has a page for each.",
                        count=MOST_STACKED,
                        total=len(plates),
                    )
                )

        self.output.file(name, write)

    def set_numbers(self, **numbers: float) -> None:
        """Return numbers from the algorithm; NaN becomes NULL."""
        for name, number in numbers.items():
            plain = number if isinstance(number, int) else float(number)
            self.results[name] = plain if math.isfinite(plain) else None

    def _write_report(self) -> None:
        if self._report:
            origin, used = provenance.origin(self.output.crs), provenance.settings(self.args)
            subject = titles.subject(self.args)
            self.output.text("REPORT", self._report.html(subject, self.log.warnings, origin, used))
