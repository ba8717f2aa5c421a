"""The parameters that several volume algorithms have."""

from __future__ import annotations

from ...algorithms.i18n import tr
from ..toolkit import parameters as p
from ..toolkit.parameters import Parameter


def ground() -> list[Parameter]:
    """Return the parameters that `read_terrain` and `read_resistivity` read."""
    return [
        p.raster("DEM", tr("DEM")),
        p.number("RESISTIVITY", tr("Uniform resistivity (Ω·m)"), 100),
        p.layer("RESISTIVITY_VOLUME", tr("Resistivity volume"), p.POINTS),
        *p.advanced(
            p.field("ELEVATION_FIELD", tr("Elevation column (m; default elev_m)")),
            p.number("CELL_SIZE", tr("Cell size (m)")),
        ),
    ]
