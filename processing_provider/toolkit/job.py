"""One run of an algorithm: its parameter values, its log, its inputs and its outputs."""

from __future__ import annotations

import math
from typing import Any

from . import provenance, titles
from .arguments import Arguments
from .inputs.table import Table
from .log import RunLog
from .looks.page import Page
from .outputs.writer import Outputs


class Job:
    """Used as a context: a run that fails or is cancelled changes no destination."""

    def __init__(self, algorithm: Any, parameters: dict, context: Any, feedback: Any) -> None:
        self.args, self.log = Arguments(algorithm, parameters, context), RunLog(feedback)
        self.context, self.title = context, algorithm.title()
        self.log.progress(0)
        self.output = Outputs(self.args, self.log)
        self.results: dict[str, Any] = {}
        self._report: Page | None = None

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
