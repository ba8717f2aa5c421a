"""The parameters that several section algorithms have."""

from __future__ import annotations

from ...algorithms.i18n import tr
from ..toolkit import parameters as p
from ..toolkit.parameters import Parameter


def section() -> list[Parameter]:
    """Return the parameters that `read_cell_sizes` and `read_resistivity` read."""
    return [
        p.number("RESISTIVITY", tr("Uniform resistivity (Ω·m)"), 100),
        p.layer("RESISTIVITY_SECTION", tr("Resistivity section"), p.TABLE),
        p.number("DEPTH", tr("Depth of the section (m)")),
        *p.advanced(
            p.number("CELL_WIDTH", tr("Cell width (m)")),
            p.number("CELL_HEIGHT", tr("Cell height (m)")),
        ),
    ]


def flow() -> list[Parameter]:
    """Return the parameters that `aquifers.read_setting` reads, besides those of `section`."""
    # The options are in the order of `Flow`.
    flows = [tr("between two zones"), tr("under rain"), tr("under a water table")]
    return [
        p.added(p.choice("FLOW", tr("Kind of flow (boundary conditions)"), flows)),
        p.number("RAIN", tr("Recharge from rain (mm/year)")),
        p.number("WATER_DEPTH", tr("Depth of the water table (m)"), least=0),
        p.number("PERMEABILITY", tr("Background hydraulic conductivity (m/s)"), 1e-6, decimals=12),
        p.number("COUPLING", tr("Streaming current coefficient (A/m²)"), 1e-4, decimals=9),
        p.number("RECHARGE_FROM", tr("Start of the recharge zone (m)")),
        p.number("RECHARGE_TO", tr("End of the recharge zone (m)")),
        p.number("DISCHARGE_FROM", tr("Start of the discharge zone (m)")),
        p.number("DISCHARGE_TO", tr("End of the discharge zone (m)")),
        *p.advanced(
            p.layer("COUPLING_SECTION", tr("Section of the streaming current coefficient"), p.TABLE)
        ),
    ]


def strike() -> Parameter:
    # The options are in the order of `Strike`.
    kinds = [
        tr("Line sources, long across the profile (2-D)"),
        tr("Point sources, under the profile (3-D)"),
    ]
    return p.added(p.choice("STRIKE", tr("Shape of the sources"), kinds))


def flux() -> Parameter:
    return p.number("FLUX", tr("Flux (m²/s)"), decimals=12)


def noise() -> Parameter:
    return p.number("NOISE", tr("Noise (mV)"))


def wells() -> list[Parameter]:
    return [
        p.layer("WELLS", tr("Wells"), p.TABLE),
        *p.advanced(p.number("WELL_NOISE", tr("Standard deviation of a measured head (m)"), 0.1)),
    ]


def section_raster(create: bool = True) -> list[Parameter]:
    # The options are in the order of `cells.Placement`.
    placements = [tr("on the map, beside the profile"), tr("on distance and elevation axes")]
    return [
        p.choice("PLACEMENT", tr("Placement of the raster"), placements),
        *p.advanced(
            p.number("SECTION_GAP", tr("Gap between the line and the raster (m)"), least=0)
        ),
        p.raster_output("SECTION", tr("Section"), create),
        p.sink("FRAME", tr("Frame of the section"), p.LINES, create),
    ]


def inversion_outputs() -> list[Parameter]:
    cells = p.sink("OUTPUT", tr("Model cells"), p.POINTS)
    return [
        cells,
        *section_raster(),
        p.fit(),
        p.report(),
        *p.figure(),
        p.result("RMS", tr("RMS misfit (mV)")),
    ]
