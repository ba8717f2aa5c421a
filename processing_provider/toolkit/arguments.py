"""The values that a run was given for its parameters."""

from __future__ import annotations

import math
import numbers
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...algorithms.errors import InputError
from ...algorithms.i18n import tr
from .compat import is_null
from .datasources.dependencies import Use
from .datasources.snapshots import (
    RasterSnapshot,
    Snapshot,
    VectorSnapshot,
    layers_being_edited,
    loaded_layer,
    main_thread_context,
    open_layer,
    take_snapshot,
)
from .main_thread import on_main_thread


def plain_values(parameters: Mapping[str, Any]) -> dict[str, Any]:
    """Convert numpy numbers and path objects to plain Python types.

    QGIS would silently use the default in place of a value whose type it does not know.
    """
    return {name: _plain(value) for name, value in parameters.items()}


def _plain(value: Any) -> Any:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, (list, tuple)):
        return [_plain(item) for item in value]
    if getattr(value, "shape", None) == ():
        value = value.item()
    if isinstance(value, bool):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Number) and not isinstance(value, complex):
        return float(value)  # type: ignore[arg-type]
    return value


class Arguments:
    """The parameter values of one run, with a method to read and check each type."""

    def __init__(self, algorithm: Any, parameters: Mapping[str, Any], context: Any) -> None:
        self.algorithm = algorithm
        self.parameters = plain_values(parameters)
        self.context = context
        #: The parameters that play no part in this run, and are left out of its report.
        self.unused: set[str] = set()
        #: What `take_snapshots` texts: the input layers by parameter, and the edited layers.
        self.snapshots: dict[str, Snapshot] = {}
        self.being_edited: list[Use] = []

    def take_snapshots(self) -> None:
        """Copy what the run needs from the project. Call it in the main thread only."""
        for definition in self.definitions():
            name = definition.name()
            kind = definition.type()
            if kind in ("source", "raster") and self.given(name):
                snapshot = take_snapshot(kind, self.parameters[name], self.bare(name), self.context)
                if snapshot is not None:
                    self.snapshots[name] = snapshot
            elif kind in ("crs", "extent") and self.given(name):
                # QGIS caches it now. A model would otherwise build it in its worker, for the log.
                self.value("Crs" if kind == "crs" else "ExtentCrs", name)
        self.being_edited = layers_being_edited(self.context.project())

    def definitions(self) -> list[Any]:
        return self.algorithm.parameterDefinitions()

    def has(self, name: str) -> bool:
        """Whether the algorithm has a parameter at all."""
        return self.algorithm.parameterDefinition(name) is not None

    def label(self, name: str) -> str:
        """Name a parameter in a message, by its label in the dialog and its name in scripts."""
        return f"“{self.algorithm.parameterDefinition(name).description()}” ({name})"

    def bare(self, name: str) -> Any:
        """Return a raw value, without the options that wrap it. An expression is evaluated."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = _plain(value.value(self.context.expressionContext())[0])
        return value

    def given(self, name: str) -> bool:
        """Return whether a parameter has a value, or whether an output was asked for."""
        value = self.bare(name)
        if isinstance(value, (list, tuple)):
            return any(value)
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def needed(self, name: str) -> str:
        """Return `name`, or raise `InputError` if that input layer was not given."""
        if not self.given(name):
            raise InputError(
                tr("{parameter} is empty. Choose a layer for it.", parameter=self.label(name))
            )
        return name

    def value(self, kind: str, name: str, *more: Any) -> Any:
        """Read a parameter with QGIS's method `parameterAs<kind>`."""
        read = getattr(self.algorithm, f"parameterAs{kind}")
        if kind not in ("Crs", "Extent", "ExtentCrs"):
            return read(self.parameters, name, self.context, *more)

        def read_with_layers() -> Any:
            """Read a CRS or an extent. Either builds a CRS, and may be given as a layer."""
            layer = loaded_layer(self.parameters.get(name), self.context)
            parameters = self.parameters if layer is None else {name: layer}
            return read(parameters, name, main_thread_context(self.context), *more)

        return on_main_thread(read_with_layers)

    def number(self, name: str) -> float:
        """Read a finite number. An empty parameter gives its default."""
        if not self.given(name):
            return self.value("Double", name)
        value = self.bare(name)
        try:
            number = float(value) if isinstance(value, (str, int, float)) else math.nan
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            raise InputError(tr("{parameter} is not a number.", parameter=self.label(name)))
        return number

    def optional(self, name: str) -> float | None:
        """Read a finite number, or return None if the parameter is empty."""
        return self.number(name) if self.given(name) else None

    def positive(self, name: str) -> float | None:
        """Read a number above zero, or return None if it is empty and has no default."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None or (not self.given(name) and definition.defaultValue() is None):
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
        """Read a number, rounded to the nearest integer."""
        return math.floor(self.number(name) + 0.5)

    def choice(self, name: str) -> int:
        """Read the number of the chosen option, counted from 0."""
        if not self.given(name):
            return self.value("Enum", name)
        count = len(self.algorithm.parameterDefinition(name).options())
        if self.number(name) not in range(count):
            raise InputError(
                tr(
                    "{parameter} has no such option. Give a whole number from 0 to {last}.",
                    parameter=self.label(name),
                    last=count - 1,
                )
            )
        return self.count(name)

    def flag(self, name: str) -> bool:
        return self.value("Boolean", name)

    def text(self, name: str) -> str:
        return self.value("String", name).strip() if self.given(name) else ""

    def path(self, name: str) -> Path:
        return Path(self.value("File", name))

    def paths(self, name: str) -> list[Path]:
        """Read a list of files. The batch dialog gives it as one text, separated by semicolons."""
        given = self.bare(name) if self.given(name) else []
        if isinstance(given, str) and not os.path.exists(given):
            given = given.split(";")
        texts = self.algorithm.parameterAsFileList({name: given}, name, self.context)
        return [Path(text) for text in texts if text.strip()]

    def layer(self, name: str) -> Any:
        """Open the whole layer behind an input, or return None. Use the main thread only."""
        kind = self.algorithm.parameterDefinition(name).type()
        return open_layer(kind, self.bare(name), self.context)

    def source(self, name: str) -> VectorSnapshot:
        snapshot = self.snapshots.get(name)
        if not isinstance(snapshot, VectorSnapshot):
            raise self._unreadable(name)
        return snapshot

    def raster(self, name: str) -> RasterSnapshot:
        snapshot = self.snapshots.get(name)
        if not isinstance(snapshot, RasterSnapshot):
            raise self._unreadable(name)
        return snapshot

    def leave_unused(self, *names: str) -> None:
        """Keep settings that play no part in this run out of its report."""
        self.unused.update(names)

    def _unreadable(self, name: str) -> InputError:
        return InputError(
            tr(
                "The layer for {parameter} cannot be opened. Check that it exists and is readable.",
                parameter=self.label(name),
            )
        )
