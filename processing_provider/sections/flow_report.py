"""The reports of flow models and of their inversions."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.language import tr
from ...algorithms.sections import Cells, Flow, FlowModel, FlowSection, FlowSetting, Wells
from ..toolkit.looks.colours import BLUE, INK, ORANGE, RED
from ..toolkit.looks.page import Page
from ..toolkit.looks.plots import finish, new_figure, plot_fit
from .plots import draw_contours, draw_section, plot_misfits, stack


def flow_verdict(result: FlowModel | FlowSection, setting: FlowSetting) -> str:
    drop = tr("The head drops by {drop:.4g} m between the zones.", drop=result.head_drop)
    if setting.flow != Flow.ZONES:
        drop = tr("The head drops by {drop:.4g} m along the line.", drop=result.head_drop)
    if np.isnan(result.flux):
        return drop
    return drop + " " + tr("The flux is {flux:.4g} m²/s.", flux=result.flux)


def inversion_report(
    title: str, verdict: list[str], section: FlowSection, setting: FlowSetting, wells: Wells | None
) -> Page:
    page, cells = Page(title, verdict), section.cells
    figure, axes = stack(2)
    plot_fit(axes[0], cells.profile.distance, cells.profile.value, section.predicted)
    draw_flow(axes[1], cells, section.values, setting)
    draw_section(axes[2], cells, section.values, "resolution", tr("Resolution"), fade=False)
    if wells:
        axes[1].plot(
            wells.distance,
            cells.profile.ground(wells.distance) - wells.depth,
            "o",
            color=RED,
            mec="white",
        )
    page.figure(figure, flow_caption(setting) + " " + tr("Grey veils what the data hardly see."))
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
        return tr("Contours give the head in metres. The blue line is the water table.")
    return tr(
        "Contours give the head in metres. Water enters at the blue bar and leaves at the orange."
    )


def draw_flow(axes: Any, cells: Cells, values: Mapping[str, Array], setting: FlowSetting) -> None:
    field, title = ("k_ms", tr("Permeability")) if "k_ms" in values else ("head_m", tr("Head"))
    draw_section(axes, cells, values, field, title)
    draw_contours(axes, cells, values["head_m"])
    inlet = setting.zones.recharge if setting.flow == Flow.ZONES else tuple(cells.x_edges[[0, -1]])
    bars = [(inlet, BLUE, 0.0, 5), (setting.zones.discharge, ORANGE, 0.0, 5)]
    if setting.flow == Flow.WATER_TABLE:
        bars = [(inlet, BLUE, setting.water_depth, 2)]
    for (start, end), colour, depth, width in bars:
        x = np.linspace(start, end, 200)
        axes.plot(x, cells.profile.ground(x) - depth, color=colour, lw=width, solid_capstyle="butt")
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
