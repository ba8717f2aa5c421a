"""The plots and sentences that the reports and figures of sections share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...algorithms.formatting import format_number
from ...algorithms.i18n import tr
from ...algorithms.numerics import Array, ArrayLike
from ...algorithms.sections import Cells, Section
from ..toolkit.reporting.cell_plots import draw_cells
from ..toolkit.reporting.plots import add_halo, finish, finish_below_ground, text_size
from ..toolkit.symbology.colours import BLUE, GREY, INK
from ..toolkit.symbology.scales import scale_of, sensitivity_alpha

#: Values with a smaller range than this differ only by rounding, and get no contours.
_MIN_CONTOURED_RANGE = 1e-9


def draw_section(axes: Any, cells: Cells, values: Mapping[str, Array], field: str) -> None:
    """Draw the column `field`. An inverted quantity fades to grey where sensitivity is low."""
    ground = cells.profile.ground(cells.x_edges)
    z = ground - cells.depth_edges[:, None]
    visibility: ArrayLike = 1.0
    if field not in ("rho_ohmm", "resolution"):
        visibility = sensitivity_alpha(values)
    draw_cells(axes, cells.x_edges, z, values[field], scale_of(field, values[field]), visibility)
    axes.plot(cells.x_edges, ground, color=INK, lw=1)
    axes.set_ylim(z.min(), z.max() + 0.08 * np.ptp(z))
    finish_below_ground(axes, cells.profile.has_elevation)


def draw_contours(axes: Any, cells: Cells, values: Array) -> None:
    if not np.ptp(values) > _MIN_CONTOURED_RANGE:
        return
    grids = [array.reshape(cells.shape) for array in (cells.distance, cells.elevation, values)]
    contours = axes.contour(*grids, 7, colors=INK, linewidths=0.6)
    labels = axes.clabel(
        contours, fontsize=text_size(axes, "x-small"), fmt=lambda level: format_number(level, 6)
    )
    for label in labels:
        add_halo(label)


def plot_misfits(axes: Any, section: Section, first_iteration: int) -> None:
    """Plot the RMS misfit after each iteration, with the noise level."""
    iterations = first_iteration + np.arange(len(section.misfits))
    axes.plot(iterations, section.misfits, "o-", color=BLUE, ms=4)
    axes.axhline(section.noise, color=GREY, ls="--", label=tr("Noise"))
    axes.set_ylim(0, 1.15 * max(*section.misfits, section.noise))
    axes.set_xlim(first_iteration - 1, first_iteration + len(section.misfits))
    axes.locator_params(axis="x", integer=True)
    finish(axes, tr("Iteration"), tr("RMS misfit (mV)"), legend=True)


def misfits_caption() -> str:
    return tr("The RMS misfit after each iteration. The dashed line is the assumed noise.")


def resolution_caption() -> str:
    return tr(
        "A resolution of 1 means that the data alone determine a cell. Near 0, its value comes "
        "from the regularisation, which prefers a smooth or a compact model."
    )


def describe_fit(section: Section) -> str:
    rows, columns = section.cells.shape
    return tr(
        "The section of {columns} × {rows} model cells has an RMS misfit of {rms} mV, for an "
        "assumed noise of {noise} mV.",
        columns=columns,
        rows=rows,
        rms=format_number(section.rms),
        noise=format_number(section.noise),
    )
