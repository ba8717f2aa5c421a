"""Sections: current sources, water head and permeability under a profile."""

from .cells import Cells, CellSizes
from .data import Section
from .flow.boundary_conditions import Flow
from .flow.darcy import FlowModel, FlowSetting, forward_flow
from .flow.head import invert_head
from .flow.observations import FlowSection, Wells
from .flow.permeability import PermeabilityOptions, invert_permeability
from .flow.zones import Zones, choose_zones
from .properties import ScatteredProperty, place_section
from .sources.forward import Strike, forward_sources
from .sources.last_kubik import SourceOptions, invert_sources, source_cells
from .sources.point_sources import PointSource, PointSources, find_sources

#: The first name of `CellSizes`, which scripts may use.
Layout = CellSizes

__all__ = [
    "CellSizes",
    "Cells",
    "Flow",
    "FlowModel",
    "FlowSection",
    "FlowSetting",
    "Layout",
    "PermeabilityOptions",
    "PointSource",
    "PointSources",
    "Scattered",
    "ScatteredProperty",
    "Section",
    "SourceOptions",
    "Strike",
    "Wells",
    "Zones",
    "choose_zones",
    "find_sources",
    "forward_flow",
    "forward_sources",
    "hang_section",
    "place_section",
    "invert_head",
    "invert_permeability",
    "invert_sources",
    "source_cells",
]

# The names that these had in version 0.1.0.
Scattered = ScatteredProperty
hang_section = place_section
