"""The reports and figures of flow models and of their inversions."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...algorithms.i18n import tr
from ...algorithms.numerics import Array
from ...algorithms.sections import Cells, Flow, FlowModel, FlowSection, FlowSetting, Wells
from ..toolkit.reporting.cell_plots import veil_note
from ..toolkit.reporting.figure import FigureSpec
from ..toolkit.reporting.page import Page
from ..toolkit.reporting.plots import finish, new_figure, plot_fit
from ..toolkit.symbology.colours import BLUE, INK, ORANGE, RED
from .plots import draw_contours, draw_section, plot_misfits


def flow_verdict(result: FlowModel | FlowSection, setting: FlowSetting) -> str:
    drop = tr("The head drops by {drop:.3g} m between the zones.", drop=result.head_drop)
    if setting.flow != Flow.ZONES:
        drop = tr("The head drops by {drop:.3g} m along the line.", drop=result.head_drop)
    if np.isnan(result.flux):
        return drop
    return drop + " " + tr("The flux is {flux:.3g} m²/s.", flux=result.flux)


def inversion_plate(
    section: FlowSection, setting: FlowSetting, wells: Wells | None, whole: bool = False
) -> FigureSpec:
    """The `whole` has the resolution too."""
    cells, profile = section.cells, section.cells.profile

    def draw(axes: list[Any]) -> None:
        plot_fit(axes[0], profile.distance, profile.value, section.predicted)
        draw_flow(axes[1], cells, section.values, setting)
        if wells:
            z = profile.ground(wells.distance) - wells.depth
            axes[1].plot(wells.distance, z, "o", color=RED, mec="white")
        if whole:
            draw_section(axes[2], cells, section.values, "resolution")
        axes[-1].set_xlabel(tr("Distance (m)"))

    notes = [flow_caption(setting), *[tr("Dots are wells.")] * bool(wells), veil_note("head_m")]
    kind = tr("Hydraulic conductivity") if "k_ms" in section.values else tr("Head")
    return FigureSpec([2.2] * (2 + whole), draw, note=" ".join(notes), kind=kind)


def inversion_report(
    title: str, verdict: list[str], section: FlowSection, setting: FlowSetting, wells: Wells | None
) -> Page:
    page, plate = Page(title, verdict), inversion_plate(section, setting, wells, whole=True)
    page.figure(plate.figure(), plate.note)
    figure = new_figure(2.8)
    iterated, (trials, abic, chosen) = "k_ms" in section.values, section.abic
    left, *right = figure.subplots(1, 1 + iterated, squeeze=False)[0]
    near = (abic < abic.min() + 150) | (np.abs(np.log10(trials / chosen)) < 1.5)
    left.semilogx(trials[near], abic[near], color=BLUE)
    left.axvline(chosen, color=RED, lw=1)
    finish(left, "λ", "ABIC")
    caption = tr("The line marks the smoothing λ with the least ABIC.")
    if iterated:
        plot_misfits(right[0], section, 0)
        caption = tr("ABIC in the last smooth step, with the chosen λ, and the misfit.")
    page.figure(figure, caption)
    if wells:
        rows = np.c_[wells.distance, wells.depth, wells.head, wells.head - section.well_heads]
        page.table(
            [tr("Distance (m)"), tr("Depth (m)"), tr("Head (m)"), tr("Residual (m)")], rows.tolist()
        )
    return page


def flow_caption(setting: FlowSetting) -> str:
    if setting.flow == Flow.WATER_TABLE:
        return tr("Contours give the head in metres. The thick line is the water table.")
    return tr("Contours give the head in metres. Water enters at ▼ and leaves at ▲.")


def draw_flow(axes: Any, cells: Cells, values: Mapping[str, Array], setting: FlowSetting) -> None:
    draw_section(axes, cells, values, "k_ms" if "k_ms" in values else "head_m")
    draw_contours(axes, cells, values["head_m"])
    inlet = setting.zones.recharge if setting.flow == Flow.ZONES else tuple(cells.x_edges[[0, -1]])
    bars = [(inlet, BLUE, 0.0, 5), (setting.zones.discharge, ORANGE, 0.0, 5)]
    if setting.flow == Flow.WATER_TABLE:
        bars = [(inlet, BLUE, setting.water_depth, 2)]
    for (start, end), colour, depth, width in bars:
        x = np.linspace(start, end, 200)
        axes.plot(x, cells.profile.ground(x) - depth, color=colour, lw=width, solid_capstyle="butt")
        if setting.flow != Flow.WATER_TABLE:
            look = {"color": colour, "mec": INK, "ms": 9, "clip_on": False, "zorder": 5}
            axes.plot(x[100], cells.profile.ground(x[100]), "v" if colour == BLUE else "^", **look)
    if "q_ms" in values:
        steps = [max(count // most, 1) for count, most in zip(cells.shape, (5, 24))]
        some = (
            np.arange(cells.count)
            .reshape(cells.shape)[steps[0] // 2 :: steps[0], steps[1] // 2 :: steps[1]]
            .ravel()
        )
        speed = values["q_ms"][some] + 1e-300
        length = np.minimum(np.sqrt(speed / np.median(speed)), 1.6) * np.ptp(cells.x_edges) / 45
        u, v = (values[part][some] / speed for part in ("qx_ms", "qz_ms"))
        axes.quiver(
            cells.distance[some],
            cells.elevation[some],
            u * length,
            v * length,
            angles="xy",
            scale_units="x",
            scale=1,
            pivot="middle",
            width=0.003,
            color=INK,
            ec="white",
            lw=0.3,
        )
