"""The plots that section reports share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.language import tr
from ...algorithms.sections import Cells, Section
from ..toolkit.looks.colours import BLUE, GREY, INK
from ..toolkit.looks.plots import add_halo, colour_key, finish, new_figure
from .style import scale_of

#: A section starts to fade at the first sensitivity, and is palest at the second.
_CLEAR, _FADED = 0.3, 0.03


def stack(panels: int) -> tuple[Any, list[Any]]:
    """A figure with a profile over some panels, on one distance axis."""
    figure = new_figure(2.1 * (panels + 1) + 0.3)
    axes = list(figure.subplots(panels + 1, sharex=True, squeeze=False)[:, 0])
    axes[-1].set_xlabel(tr("Distance (m)"))
    return figure, axes


def draw_section(
    axes: Any, cells: Cells, values: Mapping[str, Array], field: str, title: str, fade: bool = True
) -> None:
    scale, ground = scale_of(field, values[field]), cells.profile.ground(cells.x_edges)
    z = ground - cells.depth_edges[:, None]
    x = np.broadcast_to(cells.x_edges, z.shape)
    key = colour_key(scale.colours, scale.low, scale.high, scale.logarithmic)
    label = f"{title} ({scale.unit})" if scale.unit else title
    axes.figure.colorbar(key, ax=axes, label=label, aspect=12, pad=0.01)
    shades = key.to_rgba(values[field])[:, :3]
    if fade and "sensitiv" in values:
        seen = np.clip(values["sensitiv"] / np.percentile(values["sensitiv"], 95), _FADED, _CLEAR)
        shades += (0.85 - shades) * 0.65 * np.log(_CLEAR / seen)[:, None] / np.log(_CLEAR / _FADED)
    mesh = axes.pcolormesh(x, z, np.zeros(cells.shape), antialiased=False)
    mesh.set_array(None)
    mesh.set_facecolor(shades)
    axes.plot(cells.x_edges, ground, color=INK, lw=1)
    axes.set_ylim(z.min(), z.max() + 0.08 * np.ptp(z))
    axes.set_ylabel(tr("Elevation (m)"))


def draw_contours(axes: Any, cells: Cells, values: Array) -> None:
    if np.ptp(values) > 1e-9:
        grids = (v.reshape(cells.shape) for v in (cells.distance, cells.elevation, values))
        lines = axes.contour(*grids, 10, colors=INK, linewidths=0.6)
        for text in axes.clabel(lines, fontsize=7, fmt="%g"):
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
