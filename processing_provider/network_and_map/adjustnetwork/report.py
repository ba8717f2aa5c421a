"""The report of a tie adjustment."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.formatting import format_number
from ....algorithms.i18n import format_list, tr
from ....algorithms.network import Adjustment, Diagnosis, Loops
from ...toolkit.inputs.measurements import Measurements
from ...toolkit.reporting.page import MOST_ROWS, Page
from ...toolkit.reporting.plots import draw_segments, finish, finish_map, literal, new_figure
from ...toolkit.symbology.colours import BLUE, GREY, INK, ORANGE, RED, symmetric_limit
from .offsets import aside_residuals, offset_section
from .verdict import adjustment_verdict, named

#: A plot of more marks than this shows an even sample of them, and the largest.
_MOST_MARKS = 20_000


def adjustment_page(
    survey: Measurements, result: Adjustment, loops: Loops, diagnosis: Diagnosis
) -> Page:
    page = Page(tr("Network adjustment"), adjustment_verdict(survey, result, diagnosis))
    if diagnosis.findings:
        _to_measure_again(page, survey, diagnosis)
    if survey.table.excluded.any():
        _set_aside(page, survey, result)
    _network(page, survey, result, diagnosis)
    offset_section(page, survey, result)
    if len(loops):
        _closures(page, result, loops)
    if result.residual.any():
        _residuals(page, result)
    if result.curve is not None:
        _l_curve(page, result)
    return page


def _some(size: np.ndarray) -> np.ndarray:
    every = np.arange(0, len(size), 1 + len(size) // _MOST_MARKS)
    return np.union1d(every, np.argsort(np.nan_to_num(size))[-200:])


def _set_aside(page: Page, survey: Measurements, result: Adjustment) -> None:
    every = np.flatnonzero(survey.table.excluded)
    aside = every[:MOST_ROWS]
    residual = aside_residuals(survey, result, aside)
    rows = [
        [survey.table.describe([row]), survey.lines[row], survey.value[row], miss]
        for row, miss in zip(aside.tolist(), residual)
    ]
    page.heading(tr("Set aside"))
    page.table([tr("Reading"), tr("Line"), "dV (mV)", tr("Residual (mV)")], rows, len(every))


def _to_measure_again(page: Page, survey: Measurements, diagnosis: Diagnosis) -> None:
    rows, lines = [], survey.reading_lines()
    for rank, finding in enumerate(diagnosis.findings, 1):
        readings = finding.readings.tolist()
        if finding.stretch:
            on = format_list(dict.fromkeys(lines[i] for i in readings if lines[i]), 3)
            where = survey.page(readings) or tr("whole stretch")
            rows.append([rank, finding.error, on, where, finding.stretch])
        for i in readings[: finding.named]:
            rows.append([rank, finding.error, lines[i], named(survey, i), diagnosis.reason[i]])
    page.heading(tr("What to measure again"))
    page.paragraph(tr("The largest error comes first. Rows of one rank are rival explanations."))
    page.table([tr("Rank"), tr("Error (mV)"), tr("Line"), tr("Reading"), tr("Why")], rows)


def _network(page: Page, survey: Measurements, result: Adjustment, diagnosis: Diagnosis) -> None:
    network, datum = result.problem.network, result.problem.datum
    ground = survey.table.ground
    places = ground.unwrapped(survey.places)
    limit, figure = symmetric_limit(result.potential), new_figure(4.3)
    panels: list[tuple[np.ndarray, str, dict[str, Any]]] = [
        (result.potential, tr("Potential (mV)"), {"cmap": "RdBu_r", "vmin": -limit, "vmax": limit})
    ]
    if np.isfinite(result.standard_error).all():
        panels.append((result.standard_error, tr("Standard error (mV)"), {"vmin": 0}))
    segments = places[np.c_[network.rear, network.front][_some(np.abs(result.residual))]]
    shown, zeros = _some(np.abs(result.potential)), np.r_[datum.known, datum.own_zeros][:30]
    for axes, (values, title, scale) in zip(
        figure.subplots(1, len(panels), squeeze=False)[0], panels
    ):
        draw_segments(axes, segments, colors=GREY, linewidths=0.6, zorder=1)
        doubtful = places[np.c_[network.rear, network.front][diagnosis.suspect][:_MOST_MARKS]]
        draw_segments(axes, doubtful, colors=ORANGE, linewidths=9, zorder=1, capstyle="round")
        edge = {"edgecolors": INK, "linewidths": 0.15 if len(shown) < 2000 else 0}
        dots = axes.scatter(*places[shown].T, c=values[shown], s=16, zorder=2, **edge, **scale)
        figure.colorbar(dots, ax=axes, shrink=0.8)
        axes.plot(*places[zeros].T, "^", color=ORANGE, mec=INK, ms=8)
        for station in zeros.tolist():
            name = literal(network.names[station])
            axes.annotate(name, places[station], (5, 5), textcoords="offset points", fontsize=8)
        axes.set_title(title, fontsize=10)
        finish_map(axes, ground)
    page.heading(tr("The network"))
    page.figure(
        figure, tr("Triangles are the stations held fixed. Suspect readings are edged in orange.")
    )


def _closures(page: Page, result: Adjustment, loops: Loops) -> None:
    figure = new_figure(3)
    left = loops.closure - np.nan_to_num(loops.offset)
    axes, shown = figure.subplots(), _some(np.abs(left))
    ratio = np.abs(left) / np.where(loops.expected > 0, loops.expected, np.nan)
    band = 2 * loops.expected[shown]
    width = float(np.clip(300 / len(shown), 1, 14))
    axes.vlines(shown + 1, -band, band, "#c9dfee", lw=width, label=tr("Expected from noise (±2σ)"))
    colours = np.where(ratio[shown] > 3, RED, BLUE)
    axes.scatter(shown + 1, left[shown], 8 + 2 * width, colours, zorder=3)
    if result.offsets:
        before = tr("Before the offsets were removed")
        axes.plot(shown + 1, loops.closure[shown], "o", mfc="none", color=GREY, label=before)
    axes.axhline(0, color=INK, lw=0.6)
    axes.locator_params(axis="x", integer=True, min_n_ticks=1)
    finish(axes, tr("Loop"), tr("Closure (mV)"), legend=True)
    page.heading(tr("Loop closures"))
    page.figure(figure, tr("The readings around a loop should add up to zero. Red is beyond 3σ."))
    names, rows = result.problem.network.names, []
    kinds = [tr("Closure (mV)"), tr("Less the offsets (mV)")][: 2 if result.offsets else 1]
    for loop in np.argsort(-np.nan_to_num(ratio), kind="stable")[: MOST_ROWS // 3].tolist():
        stations = loops.stations(loop)[:-1]
        route = format_list(names[i] for i in stations[:: 1 + (len(stations) - 1) // 5])
        count = int(loops.start[loop + 1] - loops.start[loop])
        closures = [loops.closure[loop], left[loop]][: len(kinds)]
        rows.append([loop + 1, *closures, loops.expected[loop], count, loops.length[loop], route])
    headings = [tr("Loop"), *kinds, "σ (mV)", tr("Readings"), tr("Length (m)")]
    page.table([*headings, tr("Passes through")], rows, len(loops))


def _residuals(page: Page, result: Adjustment) -> None:
    figure = new_figure(3)
    left, right = figure.subplots(1, 2, gridspec_kw={"width_ratios": [2, 1]})
    shown = _some(np.abs(result.residual))
    left.plot(shown + 1, result.residual[shown], ".", color=BLUE, ms=4)
    finish(left, tr("Reading"), tr("Residual (mV)"))
    chains = result.least_squares.chains
    tested = np.abs(result.standardised[chains.reading[chains.start[:-1]]])
    tested = tested[np.isfinite(tested)]
    right.hist(tested, np.linspace(0, max(4.0, tested.max(initial=0)), 17), color=BLUE)
    right.locator_params(axis="y", integer=True)
    finish(right, tr("|Standardised residual|"), tr("Stretches"))
    page.heading(tr("Residuals"))
    page.figure(
        figure,
        tr(
            "Read minus adjusted. The readings between two junctions share one standardised "
            "residual, which noise alone rarely takes above 3."
        ),
    )


def _l_curve(page: Page, result: Adjustment) -> None:
    figure = new_figure(3.2)
    axes = figure.subplots()
    trial, misfit, roughness = np.maximum(np.asarray(result.curve), 1e-300).T
    axes.loglog(misfit, roughness, ".-", color=BLUE)
    chosen = trial == result.smoothing
    axes.plot(
        misfit[chosen],
        roughness[chosen],
        "o",
        color=RED,
        label=f"λ = {format_number(result.smoothing)}",
    )
    finish(axes, tr("Misfit"), tr("Roughness"), legend=True)
    page.heading(tr("L-curve"))
    page.figure(figure, tr("More smoothing lowers the roughness and raises the misfit."))
