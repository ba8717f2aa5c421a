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
from .reporting.figure import MAX_STACKED_PLOTS, FigureSpec, save_figures
from .reporting.page import Page


class Job:
    """One run, used as a context manager. A run that fails or is cancelled changes no output."""

    def __init__(self, args: Arguments, feedback: Any) -> None:
        self.args = args
        self.log = RunLog(feedback)
        self.context = args.context
        self.title = args.algorithm.title()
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
        """Read a vector input, which must have features. `Table` explains the arguments."""
        return Table(self.args, self.log, name, geometry, or_table)

    def optional_table(self, name: str, geometry: str | None = None) -> Table | None:
        return self.table(name, geometry) if self.args.given(name) else None

    def report(self, page: Page) -> None:
        """Keep a report. It is written last, when the warnings and the output CRS are known."""
        self._report = page

    def figure(self, specs: Sequence[FigureSpec], name: str = "FIGURE") -> None:
        """Give each plot its title, and write them all to the output `name`.

        A title that the user typed replaces the default one. If there are several plots, the name
        of each is added to it.
        """
        subject = titles.subject(self.args)
        typed_title = titles.typed(self.args)
        titled = []
        for spec in specs:
            if not typed_title:
                parts = [spec.kind, spec.name or subject]
            elif len(specs) > 1:
                parts = [typed_title, spec.name]
            else:
                parts = [typed_title]
            titled.append(replace(spec, name=" – ".join(filter(None, parts))))

        def write(path: Path) -> None:
            width = self.args.number("FIGURE_WIDTH")
            if missing := save_figures(titled, path, width, self.log.check_cancelled):
                self.log.warn(
                    tr(
                        "No installed font has {letters}, so the figure shows “?” instead.",
                        letters=format_list(sorted(missing)),
                    )
                )
            if path.suffix.lower() != ".pdf" and len(specs) > MAX_STACKED_PLOTS:
                self.log.warn(
                    tr(
                        "Only the first {count} of {total} plots fit in one SVG or PNG image. "
                        "Save a PDF, which has a page for each plot.",
                        count=MAX_STACKED_PLOTS,
                        total=len(specs),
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
            origin = provenance.origin(self.output.crs)
            settings = provenance.settings(self.args)
            html = self._report.html(titles.subject(self.args), self.log.warnings, origin, settings)
            self.output.text("REPORT", html)
