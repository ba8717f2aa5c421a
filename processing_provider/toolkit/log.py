"""What a run tells its user (progress, messages and warnings), and the check for Cancel."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingFeedback

from ...algorithms.errors import Cancelled
from ...algorithms.i18n import tr
from ...algorithms.progress import Progress, stage


class RunLog:
    """A wrapper of QGIS's feedback that also keeps the warnings for the report."""

    def __init__(self, feedback: Any) -> None:
        self.feedback = feedback or QgsProcessingFeedback()
        self.warnings: list[str] = []

    def check_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled(tr("The run was cancelled. No result was kept."))

    def progress(self, fraction: float) -> None:
        """Report the fraction done, from 0 to 1, and raise `Cancelled` if the user cancelled."""
        self.check_cancelled()
        self.feedback.setProgress(max(100 * fraction, 0.0))

    def stage(self, start: float, end: float) -> Progress:
        """Return a progress callback for the part of the run between two fractions."""
        return stage(self.progress, start, end)

    def info(self, *messages: str) -> None:
        for message in messages:
            self.feedback.pushInfo(message)

    def warn(self, *messages: str) -> None:
        """Log each warning, unless the same one has been logged already."""
        for message in messages:
            if message not in self.warnings:
                self.warnings.append(message)
                self.feedback.pushWarning(message)
