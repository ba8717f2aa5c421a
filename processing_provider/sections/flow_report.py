"""The reports and figures of groundwater flow models and of their inversions."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...algorithms.formatting import format_number
from ...algorithms.i18n import tr
from ...algorithms.numerics import Array
from ...algorithms.sections import Cells, Flow, FlowModel, FlowSection, FlowSetting, Wells
from ..toolkit.reporting.cell_plots import fading_legend
from ..toolkit.reporting.figure import FigureSpec
from ..toolkit.reporting.page import Page
from ..toolkit.reporting.plots import finish, new_figure, plot_fit
from ..toolkit.symbology.colours import BLUE, INK, ORANGE, RED
from .plots import (
    draw_contours,
    draw_section,
    misfits_caption,
    plot_misfits,
    resolution_caption,
)

# These settings of the drawing are empirical.
#: The ABIC curve is drawn where it is within this of its minimum, or within so many decades of
#: the chosen λ.
_ABIC_RANGE = 150
_LAMBDA_DECADES = 1.5
#: About so many rows and columns of arrows show the flow.
_ARROW_ROWS = 5
_ARROW_COLUMNS = 24
#: The section is this many times as long as the arrow of the median flux.
_ARROWS_PER_SECTION = 45
#: No arrow is more than this many times as long as that of the median flux.
_MAX_ARROW_RATIO = 1.6
#: A figure narrower than so many inches gets half as many columns of arrows, twice as large.
_NARROW_FIGURE = 4.5
#: The number of vertices of a zone or of the water table.
_VERTICES = 200


def describe_flow(result: FlowModel | FlowSection, setting: FlowSetting) -> str:
    """Give the head drop, and the flux if the method determines it."""
    drop = format_number(result.head_drop)
    if setting.flow == Flow.ZONES:
        text = tr(
            "The hydraulic head drops by {drop} m from the recharge zone to the discharge zone.",
            drop=drop,
        )
    else:
        text = tr("The hydraulic head drops by {drop} m along the line.", drop=drop)
    if np.isnan(result.flux):
        return text
    flux = tr(
        "The flux is {flux} m²/s (m³/s of water for each metre across the profile).",
        flux=format_number(result.flux),
    )
    return f"{text} {flux}"


def inversion_figure(
    section: FlowSection, setting: FlowSetting, wells: Wells | None, with_resolution: bool = False
) -> FigureSpec:
    cells = section.cells
    profile = cells.profile

    def draw(axes: list[Any]) -> None:
        plot_fit(axes[0], profile.distance, profile.value, section.predicted)
        draw_flow(axes[1], cells, section.values, setting)
        if wells:
            z = profile.ground(wells.distance) - wells.depth
            axes[1].plot(wells.distance, z, "o", color=RED, mec="white")
        if with_resolution:
            draw_section(axes[2], cells, section.values, "resolution")
        axes[-1].set_xlabel(tr("Distance (m)"))

    caption = [flow_legend(section.values, setting)]
    if wells:
        caption.append(tr("Dots: wells."))
    caption.append(fading_legend())
    if with_resolution:
        caption.append(resolution_caption())
    kind = tr("Hydraulic conductivity") if "k_ms" in section.values else tr("Hydraulic head")
    panels = 3 if with_resolution else 2
    return FigureSpec([2.2] * panels, draw, note=" ".join(caption), kind=kind)


def inversion_report(
    title: str, summary: list[str], section: FlowSection, setting: FlowSetting, wells: Wells | None
) -> Page:
    page = Page(title, summary)
    figure = inversion_figure(section, setting, wells, with_resolution=True)
    page.figure(figure.figure(), figure.note)
    if wells:
        _add_wells(page, section, wells)
    _add_regularisation(page, section)
    return page


def _add_wells(page: Page, section: FlowSection, wells: Wells) -> None:
    headings = [
        tr("Distance of the well (m)"),
        tr("Depth of the measurement (m)"),
        tr("Observed head (m)"),
        tr("Residual: observed minus modelled (m)"),
    ]
    rows = np.c_[wells.distance, wells.depth, wells.head, wells.head - section.well_heads]
    page.table(headings, rows.tolist())


def _add_regularisation(page: Page, section: FlowSection) -> None:
    """Plot ABIC against λ and, for the iterative inversion, the misfit of each iteration."""
    figure = new_figure(2.8)
    caption = tr(
        "The weight of smoothing λ is chosen to minimise ABIC, Akaike's Bayesian information "
        "criterion. The vertical line marks the chosen λ."
    )
    if "k_ms" in section.values:
        abic_axes, misfit_axes = figure.subplots(1, 2)
        plot_misfits(misfit_axes, section, first_iteration=0)
        last_step = tr("The curve is that of the last smooth iteration.")
        caption = tr(
            "Left: {left} Right: {right}", left=f"{caption} {last_step}", right=misfits_caption()
        )
    else:
        abic_axes = figure.subplots()
    lambdas, abic, chosen = section.abic
    is_near_minimum = abic < abic.min() + _ABIC_RANGE
    is_near_chosen = np.abs(np.log10(lambdas / chosen)) < _LAMBDA_DECADES
    shown = is_near_minimum | is_near_chosen
    abic_axes.semilogx(lambdas[shown], abic[shown], color=BLUE)
    abic_axes.axvline(chosen, color=RED, lw=1)
    finish(abic_axes, tr("Weight of smoothing λ"), "ABIC")
    page.figure(figure, caption)


def flow_legend(values: Mapping[str, Array], setting: FlowSetting) -> str:
    """Return the part of a caption that explains what `draw_flow` draws."""
    sentences = [tr("Contours: hydraulic head (m).")]
    if "q_ms" in values:
        sentences.append(tr("Arrows: groundwater flow."))
    if setting.flow == Flow.WATER_TABLE:
        sentences.append(tr("Thick line: water table."))
    else:
        sentences.append(tr("Recharge at ▼, discharge at ▲."))
    return " ".join(sentences)


def draw_flow(axes: Any, cells: Cells, values: Mapping[str, Array], setting: FlowSetting) -> None:
    """Draw the hydraulic conductivity, or else the head, with contours, boundaries and arrows."""
    draw_section(axes, cells, values, "k_ms" if "k_ms" in values else "head_m")
    draw_contours(axes, cells, values["head_m"])
    whole_line = tuple(cells.x_edges[[0, -1]])
    if setting.flow == Flow.WATER_TABLE:
        x = np.linspace(*whole_line, _VERTICES)
        water_table = cells.profile.ground(x) - setting.water_depth
        axes.plot(x, water_table, color=BLUE, lw=2, solid_capstyle="butt")
    else:
        recharge = setting.zones.recharge if setting.flow == Flow.ZONES else whole_line
        _draw_zone(axes, cells, recharge, BLUE, "v")
        _draw_zone(axes, cells, setting.zones.discharge, ORANGE, "^")
    if "q_ms" in values:
        _draw_arrows(axes, cells, values)


def _draw_zone(axes: Any, cells: Cells, ends: tuple, colour: str, mark: str) -> None:
    x = np.linspace(*ends, _VERTICES)
    z = cells.profile.ground(x)
    axes.plot(x, z, color=colour, lw=5, solid_capstyle="butt")
    middle = _VERTICES // 2
    axes.plot(x[middle], z[middle], mark, color=colour, mec=INK, ms=9, clip_on=False, zorder=5)


def _draw_arrows(axes: Any, cells: Cells, values: Mapping[str, Array]) -> None:
    """Draw the Darcy flux in some of the cells. An arrow grows as the square root of the flux."""
    enlargement = 2 if axes.figure.get_figwidth() < _NARROW_FIGURE else 1
    rows, columns = cells.shape
    row_step = max(rows // _ARROW_ROWS, 1)
    column_step = max(enlargement * columns // _ARROW_COLUMNS, 1)
    index = np.arange(cells.count).reshape(cells.shape)
    shown = index[row_step // 2 :: row_step, column_step // 2 :: column_step].ravel()
    flux = values["q_ms"][shown] + 1e-300  # A dry cell has no flux to divide by.
    ratio = np.minimum(np.sqrt(flux / np.median(flux)), _MAX_ARROW_RATIO)
    length = enlargement * ratio * np.ptp(cells.x_edges) / _ARROWS_PER_SECTION
    axes.quiver(
        cells.distance[shown],
        cells.elevation[shown],
        values["qx_ms"][shown] / flux * length,
        values["qz_ms"][shown] / flux * length,
        angles="xy",
        scale_units="x",
        scale=1,
        pivot="middle",
        width=0.003 * enlargement,
        color=INK,
        ec="white",
        lw=0.3,
    )
