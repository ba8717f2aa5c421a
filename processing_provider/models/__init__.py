"""The graphical models that ship with the plugin. Each has a folder named by its id.

The files are edited in the model designer, and saved from QGIS 3.22: later releases give the
outputs of a new model other parameter names.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm

from ...algorithms.i18n import tr, translate
from ..toolkit.algorithm import Described, Guarded

FILES = sorted(Path(__file__).parent.glob("*/*.model3"))


def title() -> str:
    return tr("Whole workflows")


class Workflow(Described, Guarded, QgsProcessingModelAlgorithm):
    """A model that ships with the plugin, presented and run like one of its algorithms."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        self.fromFile(str(path))
        self._title = QgsProcessingModelAlgorithm.name(self)
        for child in self.childAlgorithms().values():
            for name, (source,) in child.parameterSources().items():
                if source.parameterName():
                    self._inherit_settings(
                        source.parameterName(), child.algorithm().parameterDefinition(name)
                    )
        for definition in self.parameterDefinitions():
            definition.setDescription(translate(definition.description()))

    def folder(self) -> Path:
        return self.path.parent

    def title(self) -> str:
        return translate(self._title)

    def displayName(self) -> str:
        return self.title()

    def createInstance(self) -> Workflow:
        made = Workflow(self.path)
        made.setProvider(self.provider())
        return made

    def editable(self) -> QgsProcessingModelAlgorithm:
        """Return a plain copy of the model, which belongs to no file."""
        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.toVariant())
        return copy

    def _inherit_settings(self, name: str, inner: Any) -> None:
        """Give an input the help, the widget and the options of the parameter that it feeds."""
        outer = self.parameterDefinition(name)
        outer.setHelp(inner.help())
        if inner.type() == "multilayer":
            outer.setMetadata(inner.metadata())
        if inner.type() == "enum":
            outer.setOptions(inner.options())
