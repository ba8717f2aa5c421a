"""The figure of a resistivity model."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ...toolkit.reporting.cell_plots import draw_cells
from ...toolkit.reporting.figure import FigureSpec
from ...toolkit.reporting.plots import finish_below_ground
from ...toolkit.symbology.scales import scale_of
from .. import raster_geometry
from ..cells import Image


def resistivity_figure(image: Image, resistivity: Array, route: str) -> FigureSpec:
    """Describe the one panel of the figure: resistivity against distance and elevation or depth."""

    def draw(axes: list[Any]) -> None:
        cell = image.cells_in(
            raster_geometry.on_axes(image.span, image.heights, tuple(image.pixel))
        )
        x = np.linspace(*image.span, cell.shape[1] + 1)
        z = np.linspace(*image.heights[::-1], len(cell) + 1)[:, None] + 0 * x
        shown = np.append(resistivity, np.nan)[cell]
        draw_cells(axes[0], x, z, shown, scale_of("rho_ohmm", resistivity))
        axes[0].set_ylim(z.min(), z.max() + 0.08 * np.ptp(z))
        axes[0].set_xlabel(tr("Distance (m)"))
        finish_below_ground(axes[0], image.has_elevation)

    return FigureSpec([2.4], draw, note=route, kind=tr("Resistivity"))
