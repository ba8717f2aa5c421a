"""The plots that the reports and figures of sections share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...algorithms.formatting import format_number
from ...algorithms.i18n import tr
from ...algorithms.numerics import Array
from ...algorithms.sections import Cells, Section
from ..toolkit.reporting.cell_plots import draw_cells
from ..toolkit.reporting.plots import add_halo, finish, finish_below_ground, text_size
from ..toolkit.symbology.colours import BLUE, GREY, INK
from ..toolkit.symbology.scales import scale_of, sensitivity_alpha


def draw_section(axes: Any, cells: Cells, values: Mapping[str, Array], field: str) -> None:
    """Values that come from the data are veiled where those hardly see the ground."""
    ground = cells.profile.ground(cells.x_edges)
    z = ground - cells.depth_edges[:, None]
    seen = sensitivity_alpha(values) if field not in ("rho_ohmm", "resolution") else 1.0
    draw_cells(axes, cells.x_edges, z, values[field], scale_of(field, values[field]), seen)
    axes.plot(cells.x_edges, ground, color=INK, lw=1)
    axes.set_ylim(z.min(), z.max() + 0.08 * np.ptp(z))
    finish_below_ground(axes, cells.profile.has_elevation)


def draw_contours(axes: Any, cells: Cells, values: Array) -> None:
    if np.ptp(values) > 1e-9:
        grids = (v.reshape(cells.shape) for v in (cells.distance, cells.elevation, values))
        lines = axes.contour(*grids, 7, colors=INK, linewidths=0.6)
        for text in axes.clabel(
            lines, fontsize=text_size(axes, "x-small"), fmt=lambda level: format_number(level, 6)
        ):
            add_halo(text)


def plot_misfits(axes: Any, section: Section, first: int) -> None:
    axes.plot(first + np.arange(len(section.misfits)), section.misfits, "o-", color=BLUE, ms=4)
    axes.axhline(section.noise, color=GREY, ls="--", label=tr("Noise"))
    axes.set_ylim(0, 1.15 * max(*section.misfits, section.noise))
    axes.set_xlim(first - 1, first + len(section.misfits))
    axes.locator_params(axis="x", integer=True)
    finish(axes, tr("Iteration"), "RMS (mV)", legend=True)


def fit_verdict(section: Section) -> str:
    rows, columns = section.cells.shape
    return tr(
        "A section of {columns} × {rows} cells fits the profile to {rms:.3g} mV. The noise was "
        "taken as {noise:.3g} mV.",
        columns=columns,
        rows=rows,
        rms=section.rms,
        noise=section.noise,
    )
