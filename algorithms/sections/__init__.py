"""Sections: current sources, water head and permeability under a profile."""

from .cells import Cells, CellSizes
from .data import Section
from .flow import FlowModel, FlowSetting, forward_flow
from .head import invert_head
from .observations import FlowSection, Wells
from .permeability import PermeabilityOptions, invert_permeability
from .properties import Scattered, hang_section
from .sources import SourceOptions, forward_sources, invert_sources, source_cells
from .zones import Zones, choose_zones

#: The first name of `CellSizes`, which scripts may use.
Layout = CellSizes

__all__ = [
    "CellSizes",
    "Cells",
    "FlowModel",
    "FlowSection",
    "FlowSetting",
    "Layout",
    "PermeabilityOptions",
    "Scattered",
    "Section",
    "SourceOptions",
    "Wells",
    "Zones",
    "choose_zones",
    "forward_flow",
    "forward_sources",
    "hang_section",
    "invert_head",
    "invert_permeability",
    "invert_sources",
    "source_cells",
]
