"""The report of a tie adjustment."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.formatting import format_number
from ....algorithms.i18n import format_list, tr
from ....algorithms.network import Adjustment, Diagnosis, Loops
from ....algorithms.numerics import Array
from ...toolkit.inputs.measurements import Measurements
from ...toolkit.reporting.page import MOST_ROWS, Page
from ...toolkit.reporting.plots import draw_segments, finish, finish_map, literal, new_figure
from ...toolkit.symbology.colours import BLUE, GREY, INK, ORANGE, RED, symmetric_limit
from .offsets import add_offsets, rejected_residuals
from .verdict import adjustment_verdict, describe_reading

#: A plot of more marks than this shows an even sample of them, and the `_LARGEST_MARKS` largest.
_MAX_MARKS = 20_000
_LARGEST_MARKS = 200
#: The most fixed stations that the map names, and the most dots that it outlines.
_MAX_FIXED_STATIONS = 30
_MAX_OUTLINED_DOTS = 2000
#: The table of loops has this many rows at most, and names this many stations of each.
_MAX_LOOP_ROWS = MOST_ROWS // 3
_STATIONS_PER_LOOP = 5


def adjustment_page(
    survey: Measurements, result: Adjustment, loops: Loops, diagnosis: Diagnosis
) -> Page:
    """Make the report: the maps of the result, and then the evidence on its reliability."""
    page = Page(tr("Network adjustment"), adjustment_verdict(survey, result, diagnosis))
    _add_maps(page, survey, result, diagnosis)
    if diagnosis.findings:
        _add_findings(page, survey, diagnosis)
    if survey.table.excluded.any():
        _add_rejected(page, survey, result)
    add_offsets(page, survey, result)
    if len(loops):
        page.heading(tr("Loop closures"))
        _add_closure_plot(page, result, loops)
        _add_closure_table(page, result, loops)
    if result.residual.any():
        _add_residuals(page, result)
    if result.curve is not None:
        _add_l_curve(page, result)
    return page


def _sample(size: Array) -> Array:
    """Choose which marks to plot: an even sample, and those of the largest size."""
    even = np.arange(0, len(size), 1 + len(size) // _MAX_MARKS)
    return np.union1d(even, np.argsort(np.nan_to_num(size))[-_LARGEST_MARKS:])


def _add_maps(page: Page, survey: Measurements, result: Adjustment, diagnosis: Diagnosis) -> None:
    network = result.problem.network
    datum = result.problem.datum
    frame = survey.table.ground
    places = frame.unwrapped(survey.places)
    limit = symmetric_limit(result.potential)
    panels: list[tuple[Array, str, dict[str, Any]]] = [
        (result.potential, tr("SP (mV)"), {"cmap": "RdBu_r", "vmin": -limit, "vmax": limit})
    ]
    if np.isfinite(result.standard_error).all():
        panels.append((result.standard_error, tr("Standard error (mV)"), {"vmin": 0}))
    ends = np.c_[network.rear, network.front]
    segments = places[ends[_sample(np.abs(result.residual))]]
    suspect_segments = places[ends[diagnosis.suspect][:_MAX_MARKS]]
    shown = _sample(np.abs(result.potential))
    fixed = np.r_[datum.known, datum.local_zeros][:_MAX_FIXED_STATIONS]
    outline = {"edgecolors": INK, "linewidths": 0.15 if len(shown) < _MAX_OUTLINED_DOTS else 0}

    figure = new_figure(4.3)
    all_axes = figure.subplots(1, len(panels), squeeze=False)[0]
    for axes, (values, title, colours) in zip(all_axes, panels):
        draw_segments(axes, segments, colors=GREY, linewidths=0.6, zorder=1)
        draw_segments(
            axes, suspect_segments, colors=ORANGE, linewidths=9, zorder=1, capstyle="round"
        )
        dots = axes.scatter(*places[shown].T, c=values[shown], s=16, zorder=2, **outline, **colours)
        figure.colorbar(dots, ax=axes, shrink=0.8)
        axes.plot(*places[fixed].T, "^", color=ORANGE, mec=INK, ms=8)
        for station in fixed.tolist():
            name = literal(network.names[station])
            axes.annotate(name, places[station], (5, 5), textcoords="offset points", fontsize=8)
        axes.set_title(title, fontsize=10)
        finish_map(axes, frame)
    page.heading(tr("SP at the stations"))
    page.figure(
        figure,
        tr(
            "Triangles mark the reference and any other stations of fixed potential. Any suspect "
            "readings are outlined in orange."
        ),
    )


def _add_findings(page: Page, survey: Measurements, diagnosis: Diagnosis) -> None:
    lines = survey.reading_lines()
    rows = []
    for rank, finding in enumerate(diagnosis.findings, 1):
        readings = finding.readings.tolist()
        if finding.stretch:
            on_lines = format_list(dict.fromkeys(lines[i] for i in readings if lines[i]), 3)
            where = survey.page(readings) or tr("whole stretch")
            rows.append([rank, finding.error, on_lines, where, finding.stretch])
        for i in readings[: finding.named]:
            name = describe_reading(survey, i)
            rows.append([rank, finding.error, lines[i], name, diagnosis.reason[i]])
    page.heading(tr("What to measure again"))
    page.paragraph(
        tr(
            "The largest suspected blunder comes first. Rows of the same rank are alternative "
            "explanations of one blunder. A stretch is a series of readings between junctions."
        )
    )
    headings = [tr("Rank"), tr("Estimated blunder (mV)"), tr("Line"), tr("Reading"), tr("Why")]
    page.table(headings, rows)


def _add_rejected(page: Page, survey: Measurements, result: Adjustment) -> None:
    rejected = np.flatnonzero(survey.table.excluded)
    shown = rejected[:MOST_ROWS]
    rows = [
        [survey.describe([row]), survey.lines[row], survey.value[row], residual]
        for row, residual in zip(shown.tolist(), rejected_residuals(survey, result, shown))
    ]
    page.heading(tr("Rejected readings"))
    headings = [tr("Reading"), tr("Line"), tr("Observed (mV)"), tr("Residual (mV)")]
    page.table(headings, rows, len(rejected))


def _corrected_closures(loops: Loops) -> tuple[Array, Array]:
    """Give each closure less the offsets: in mV, and as a number of standard deviations."""
    closure = loops.closure - np.nan_to_num(loops.offset)
    return closure, np.abs(closure) / np.where(loops.expected > 0, loops.expected, np.nan)


def _add_closure_plot(page: Page, result: Adjustment, loops: Loops) -> None:
    closure, sigmas = _corrected_closures(loops)
    shown = _sample(np.abs(closure))
    number = shown + 1
    band = 2 * loops.expected[shown]
    width = float(np.clip(300 / len(shown), 1, 14))
    figure = new_figure(3)
    axes = figure.subplots()
    axes.vlines(number, -band, band, "#c9dfee", lw=width, label=tr("Expected from noise (±2σ)"))
    colours = np.where(sigmas[shown] > 3, RED, BLUE)
    axes.scatter(number, closure[shown], 8 + 2 * width, colours, zorder=3)
    if result.offsets:
        label = tr("Before the offsets were removed")
        axes.plot(number, loops.closure[shown], "o", mfc="none", color=GREY, label=label)
    axes.axhline(0, color=INK, lw=0.6)
    axes.locator_params(axis="x", integer=True, min_n_ticks=1)
    finish(axes, tr("Loop"), tr("Loop closure (mV)"), legend=True)
    page.figure(
        figure,
        tr(
            "A loop closure is the sum of the readings around a loop, and should be zero. σ is its "
            "standard deviation from noise alone. Closures beyond 3σ are red. The table starts "
            "with the largest closure relative to σ."
        ),
    )


def _add_closure_table(page: Page, result: Adjustment, loops: Loops) -> None:
    closure, sigmas = _corrected_closures(loops)
    names = result.problem.network.names
    headings = [tr("Loop"), tr("Loop closure (mV)")]
    if result.offsets:
        headings.append(tr("After removing offsets (mV)"))
    headings += ["σ (mV)", tr("Readings"), tr("Length (m)"), tr("Passes through")]
    rows = []
    for loop in np.argsort(-np.nan_to_num(sigmas), kind="stable")[:_MAX_LOOP_ROWS].tolist():
        stations = loops.stations(loop)[:-1]
        stride = 1 + (len(stations) - 1) // _STATIONS_PER_LOOP
        route = format_list(names[station] for station in stations[::stride])
        count = int(loops.start[loop + 1] - loops.start[loop])
        row = [loop + 1, loops.closure[loop]]
        if result.offsets:
            row.append(closure[loop])
        rows.append([*row, loops.expected[loop], count, loops.length[loop], route])
    page.table(headings, rows, len(loops))


def _add_residuals(page: Page, result: Adjustment) -> None:
    figure = new_figure(3)
    left, right = figure.subplots(1, 2, gridspec_kw={"width_ratios": [2, 1]})
    shown = _sample(np.abs(result.residual))
    left.plot(shown + 1, result.residual[shown], ".", color=BLUE, ms=4)
    finish(left, tr("Reading number"), tr("Residual (mV)"))
    chains = result.least_squares.chains
    of_chain = np.abs(result.standardised[chains.reading[chains.start[:-1]]])
    of_chain = of_chain[np.isfinite(of_chain)]
    right.hist(of_chain, np.linspace(0, max(4.0, of_chain.max(initial=0)), 17), color=BLUE)
    right.locator_params(axis="y", integer=True)
    finish(right, tr("|Standardised residual|"), tr("Number of stretches"))
    page.heading(tr("Residuals"))
    page.figure(
        figure,
        tr(
            "A residual is the observed reading minus the adjusted one. A standardised residual is "
            "the least-squares residual divided by its standard deviation. All the readings of a "
            "stretch between two junctions have the same standardised residual. Noise alone rarely "
            "gives a value above 3."
        ),
    )


def _add_l_curve(page: Page, result: Adjustment) -> None:
    figure = new_figure(3.2)
    axes = figure.subplots()
    trial, misfit, roughness = np.maximum(np.asarray(result.curve), 1e-300).T
    axes.loglog(misfit, roughness, ".-", color=BLUE)
    chosen = trial == result.smoothing
    label = f"λ = {format_number(result.smoothing)} m⁴/mV²"
    axes.plot(misfit[chosen], roughness[chosen], "o", color=RED, label=label)
    finish(axes, tr("Data misfit (dimensionless)"), tr("Roughness (mV²/m⁴)"), legend=True)
    page.heading(tr("L-curve"))
    page.figure(
        figure,
        tr(
            "Each point is the solution for one smoothing weight λ. The data misfit is the sum of "
            "the squared (L2) or absolute (L1) residuals, each divided by the noise. More "
            "smoothing lowers the roughness and raises the misfit. The red point, if any, is the "
            "corner that was chosen."
        ),
    )
