"""The graphical models that ship with the plugin. A file's name is its algorithm id.

The files are edited in the model designer, and saved from QGIS 3.22: later releases give the
outputs of a new model other parameter names.
"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingModelAlgorithm

from ...algorithms.language import translate
from ..toolkit.algorithm import Described, Guarded

if TYPE_CHECKING:
    from ..toolkit.job import Job

FILES = sorted(Path(__file__).parent.glob("*.model3"))


class Workflow(Described, Guarded, QgsProcessingModelAlgorithm):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        self.fromFile(str(path))
        self._title = QgsProcessingModelAlgorithm.name(self)
        for child in self.childAlgorithms().values():
            for name, (source,) in child.parameterSources().items():
                if source.parameterName():
                    self._describe(
                        source.parameterName(), child.algorithm().parameterDefinition(name)
                    )
        for definition in self.parameterDefinitions():
            definition.setDescription(translate(definition.description()))

    def name(self) -> str:
        return self.path.stem

    def displayName(self) -> str:
        return translate(self._title)

    def groupId(self) -> str:
        return "models"

    def createInstance(self) -> Workflow:
        made = Workflow(self.path)
        made.setProvider(self.provider())
        return made

    def execute(self, job: Job) -> None:
        from .run import run

        run(job)

    def editable(self) -> QgsProcessingModelAlgorithm:
        """A plain copy that belongs to no file."""
        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.toVariant())
        return copy

    def _describe(self, name: str, inner: Any) -> None:
        """An input takes the help and the translated options of the parameter that it feeds."""
        outer = self.parameterDefinition(name)
        outer.setHelp(inner.help())
        if inner.type() == "enum":
            outer.setOptions(inner.options())
