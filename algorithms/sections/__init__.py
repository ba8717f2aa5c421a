"""Sections: current sources, water head and permeability under a profile."""

from .cells import Cells, CellSizes
from .currents import Strike, forward_sources
from .data import Section
from .drives import Flow
from .flow import FlowModel, FlowSetting, forward_flow
from .head import invert_head
from .observations import FlowSection, Wells
from .permeability import PermeabilityOptions, invert_permeability
from .points import PointSource, PointSources, find_sources
from .properties import Scattered, hang_section
from .sources import SourceOptions, invert_sources, source_cells
from .zones import Zones, choose_zones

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
    "invert_head",
    "invert_permeability",
    "invert_sources",
    "source_cells",
]
