"""The provider that puts the algorithms in the Processing toolbox."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .models import FILES, Workflow
from .toolkit.algorithm import Algorithm

ICON = Path(__file__).parent / "icon.svg"
#: Each algorithm's folder, in the order of work.
_FOLDERS = (
    "field_data.importreadings",
    "field_data.importstations",
    "field_data.readingsalonglines",
    "field_data.correctdrift",
    "field_data.tiecrossings",
    "network_and_map.adjustnetwork",
    "network_and_map.gridpotential",
    "network_and_map.removetrend",
    "network_and_map.comparesurveys",
    "network_and_map.suggestties",
    "network_and_map.samplesurvey",
    "profiles.importprofile",
    "profiles.extractprofile",
    "profiles.shapefactor",
    "profiles.localwavenumber",
    "profiles.fitbodies",
    "sections.importsection",
    "sections.forwardsources",
    "sections.invertsources",
    "sections.forwardflow",
    "sections.inverthead",
    "sections.invertpermeability",
    "volumes.importvolume",
    "volumes.forwardvolume",
    "volumes.invertvolume",
    "figures.mapsheet",
    "figures.plotprofiles",
)


def _defined_in(folder: str) -> type[Algorithm]:
    module = import_module(f".{folder}", __package__)
    kind = next(kind for kind in Algorithm.__subclasses__() if kind.__module__ == module.__name__)
    groups = [name.split(".")[0] for name in _FOLDERS]
    place = _FOLDERS.index(folder)
    kind.step = f"{len(set(groups[: place + 1]))}.{place - groups.index(groups[place]) + 1}"
    return kind


ALGORITHMS = tuple(map(_defined_in, _FOLDERS))


class SelfPotentialProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "selfpotential"

    def name(self) -> str:
        return "Self-Potential"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICON)

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks in place of the method above."""
        return [("GTiff", ending) for ending in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        self.add_models()

    def add_models(self) -> None:
        """A model finds its steps in the registry, so it loads only once the provider is there."""
        if QgsApplication.processingRegistry().providerById(self.id()):
            for path in FILES:
                self.addAlgorithm(Workflow(path))
