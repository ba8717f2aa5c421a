"""Sections: current sources, hydraulic head and hydraulic conductivity under a profile."""

from .cells import Cells, CellSizes
from .data import MAX_STATIONS, Section
from .flow.boundary_conditions import Flow
from .flow.darcy import FlowModel, FlowSetting, forward_flow
from .flow.head import invert_head
from .flow.observations import FlowSection, Wells
from .flow.permeability import PermeabilityOptions, invert_permeability
from .flow.zones import Zones, choose_zones, end_to_end_rise
from .properties import Property, ScatteredProperty, evaluate_property, place_section
from .sources.forward import Strike, forward_sources
from .sources.inversion import SourceOptions, invert_sources, source_cells
from .sources.point_sources import PointSource, PointSources, find_sources, other_strike

__all__ = [
    "MAX_STATIONS",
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
    "Property",
    "Scattered",
    "ScatteredProperty",
    "Section",
    "SourceOptions",
    "Strike",
    "Wells",
    "Zones",
    "choose_zones",
    "end_to_end_rise",
    "evaluate_property",
    "find_sources",
    "forward_flow",
    "forward_sources",
    "hang_section",
    "invert_head",
    "invert_permeability",
    "invert_sources",
    "other_strike",
    "place_section",
    "source_cells",
]

# The names that these had in version 0.1.0.
Scattered = ScatteredProperty
hang_section = place_section
Layout = CellSizes
