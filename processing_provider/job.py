"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback, QgsProperty, QgsRasterLayer

from ..algorithms.errors import Cancelled, InputError
from ..algorithms.language import tr
from ..algorithms.progress import Progress, stage
from .compat import is_null
from .layers.destinations import check_destinations
from .layers.outputs import Outputs
from .layers.table import Table


def _cancelled() -> Cancelled:
    return Cancelled(tr("The run was cancelled. No result was kept."))


class Job:
    """Used as a context: a run that fails or is cancelled leaves no half-written file."""

    def __init__(self, algorithm: Any, parameters: dict, context: Any, feedback: Any) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback or QgsProcessingFeedback()
        self.results: dict[str, Any] = {}
        self.warnings: list[str] = []
        self.output = Outputs(self)

    def __enter__(self) -> Job:
        self.progress(0)
        check_destinations(self)
        return self

    def __exit__(self, kind: Any, error: Any, trace: Any) -> None:
        if error is None and not self.feedback.isCanceled():
            self.output.complete()
            self.feedback.setProgress(100)
            return
        self.output.discard()
        if error is None:
            raise _cancelled()

    def progress(self, fraction: float) -> None:
        if self.feedback.isCanceled():
            raise _cancelled()
        self.feedback.setProgress(max(100 * fraction, 0.0))

    def check_cancelled(self) -> None:
        self.progress(self.feedback.progress() / 100)

    def stage(self, start: float, end: float) -> Progress:
        return stage(self.progress, start, end)

    def info(self, *messages: str) -> None:
        for message in messages:
            self.feedback.pushInfo(message)

    def warn(self, *messages: str) -> None:
        for message in messages:
            if message not in self.warnings:
                self.warnings.append(message)
                self.feedback.pushWarning(message)

    def set_numbers(self, **numbers: float) -> None:
        """Return numbers from the algorithm; NaN becomes NULL."""
        for name, number in numbers.items():
            plain = number if isinstance(number, int) else float(number)
            self.results[name] = plain if math.isfinite(plain) else None

    def label(self, name: str) -> str:
        """How a message names a parameter, for users of both the dialog and scripts."""
        return f"“{self.algorithm.parameterDefinition(name).description()}” ({name})"

    def given(self, name: str) -> bool:
        """Whether a parameter has a value. For an output: whether it was asked for."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def value(self, kind: str, name: str, *more: Any) -> Any:
        """What `parameterAs<kind>` gives."""
        read = getattr(self.algorithm, f"parameterAs{kind}")
        return read(self.parameters, name, self.context, *more)

    def number(self, name: str) -> float:
        value = self.value("Double", name)
        if not math.isfinite(value):
            raise InputError(tr("{parameter} is not a number.", parameter=self.label(name)))
        return value

    def optional(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def positive(self, name: str) -> float | None:
        """A number above zero, or None if it is empty and has no default."""
        if not self.given(name) and self.algorithm.parameterDefinition(name).defaultValue() is None:
            return None
        if not self.number(name) > 0:
            raise InputError(
                tr(
                    "{parameter} must be above zero. Correct or clear it.",
                    parameter=self.label(name),
                )
            )
        return self.number(name)

    def count(self, name: str) -> int:
        return self.value("Int", name)

    def choice(self, name: str) -> int:
        return self.value("Enum", name)

    def flag(self, name: str) -> bool:
        return self.value("Boolean", name)

    def text(self, name: str) -> str:
        return self.value("String", name).strip() if self.given(name) else ""

    def needed(self, name: str) -> str:
        """The name of an input that this run cannot do without."""
        if not self.given(name):
            raise InputError(
                tr("{parameter} is empty. Choose a layer for it.", parameter=self.label(name))
            )
        return name

    def has(self, name: str) -> bool:
        """Whether the algorithm has a parameter at all."""
        return self.algorithm.parameterDefinition(name) is not None

    def path(self, name: str) -> Path:
        return Path(self.value("File", name))

    def source(self, name: str) -> Any:
        source = self.value("Source", name)
        if source is None:
            raise self._unreadable(name)
        return source

    def table(
        self, name: str = "INPUT", geometry: str | None = None, or_table: bool = False
    ) -> Table:
        """Read a vector input with features. `or_table` allows none in place of the `geometry`."""
        return Table(self, name, geometry, or_table)

    def optional_table(self, name: str, geometry: str | None = None) -> Table | None:
        return self.table(name, geometry) if self.given(name) else None

    def raster(self, name: str) -> QgsRasterLayer:
        layer = self.value("RasterLayer", name)
        if layer is None or not layer.isValid():
            raise self._unreadable(name)
        return layer

    def settings(self) -> Iterable[tuple[str, str]]:
        """The label and value of each input that has one, for a report."""
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            empty = not self.given(name) and is_null(definition.defaultValue())
            if definition.isDestination() or empty:
                continue
            if kind == "source":
                text = self.source(name).sourceName()
            elif kind == "raster":
                text = self.raster(name).name()
            elif kind == "enum":
                text = definition.options()[self.choice(name)]
            elif kind == "boolean":
                text = tr("yes") if self.flag(name) else tr("no")
            else:
                text = f"{self.number(name):g}" if kind == "number" else self.text(name)
            yield definition.description(), text

    def _unreadable(self, name: str) -> InputError:
        return InputError(
            tr(
                "The layer for {parameter} cannot be opened. Check that it exists and is readable.",
                parameter=self.label(name),
            )
        )
