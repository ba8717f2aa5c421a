"""The provider that puts the algorithms in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .field_data.correctdrift import CorrectDrift
from .field_data.importreadings import ImportReadings
from .field_data.readingsalonglines import ReadingsAlongLines
from .field_data.tiecrossings import TieCrossings
from .models import FILES, Workflow
from .network_and_map.adjustnetwork import AdjustNetwork
from .network_and_map.gridpotential import GridPotential
from .network_and_map.removetrend import RemoveTrend
from .network_and_map.samplesurvey import SampleSurvey
from .network_and_map.suggestties import SuggestTies
from .profiles.extractprofile import ExtractProfile
from .profiles.fitbodies import FitBodies
from .profiles.importprofile import ImportProfile
from .profiles.localwavenumber import LocalWavenumber
from .profiles.shapefactor import ShapeFactor
from .sections.forwardflow import ForwardFlow
from .sections.forwardsources import ForwardSources
from .sections.importsection import ImportSection
from .sections.inverthead import InvertHead
from .sections.invertpermeability import InvertPermeability
from .sections.invertsources import InvertSources
from .toolkit.algorithm import ICONS

ALGORITHMS = (
    *(ImportReadings, ReadingsAlongLines, CorrectDrift, TieCrossings),
    *(AdjustNetwork, GridPotential, RemoveTrend, SuggestTies, SampleSurvey),
    *(ImportProfile, ExtractProfile, ShapeFactor, LocalWavenumber, FitBodies),
    *(ImportSection, ForwardSources, InvertSources, ForwardFlow, InvertHead, InvertPermeability),
)


class SelfPotentialProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "selfpotential"

    def name(self) -> str:
        return "Self-Potential"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "self_potential.svg")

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
