"""The electrode offsets of an adjustment: for each feature, in words, and in the report."""

from __future__ import annotations

import numpy as np

from ....algorithms.i18n import format_list, tr
from ....algorithms.network import Adjustment, OffsetFit
from ....algorithms.numerics import Array
from ...toolkit.inputs.measurements import Measurements
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish, literal, new_figure
from ...toolkit.symbology.colours import BLUE, INK

_MOST_SAID, _MOST_NAMED, _MOST_ROWS = 30, 30, 2000


def feature_offsets(survey: Measurements, result: Adjustment) -> Array:
    """What the offsets add to each feature's value; NaN if none were solved for."""
    if not result.offsets:
        return np.full(len(survey.table), np.nan)
    offset = survey.electrodes.gain * result.offsets.of(survey.electrodes.pair)
    return np.where(np.isfinite(survey.value), offset, np.nan)


def aside_residuals(survey: Measurements, result: Adjustment, rows: Array) -> Array:
    """The residuals of features that took no part."""
    offset = np.nan_to_num(feature_offsets(survey, result)[rows]) if len(rows) else 0
    return survey.value[rows] - offset - result.difference(*survey.stations_of(rows).T)


def offset_verdict(survey: Measurements, result: Adjustment) -> list[str]:
    said, fit = [], result.offsets
    if fit and fit.differ:
        each = zip(_names(survey, fit), fit.value, fit.error)
        offsets = format_list((f"{name} {_with_error(*mv)}" for name, *mv in each), _MOST_SAID)
        said.append(
            tr(
                "These offsets between the electrodes were removed, with one standard error: "
                "{offsets}.",
                offsets=offsets,
            )
        )
    elif fit:
        said.append(
            tr(
                "An offset of {offset} between the electrodes (one standard error) was removed "
                "from every reading.",
                offset=_with_error(fit.value.mean(), np.sqrt(max(fit.covariance.mean(), 0))),
            )
        )
    if result.tilt and not result.tilt.suspected:
        said.append(result.tilt.text)
    return said


def offset_section(page: Page, survey: Measurements, result: Adjustment) -> None:
    fit = result.offsets
    if not fit:
        return
    names, place = _names(survey, fit), np.arange(1, len(fit.value) + 1)
    page.heading(tr("Electrode offsets"))
    if fit.differ:
        figure = new_figure(3)
        axes = figure.subplots()
        axes.errorbar(place, fit.value, 1.96 * fit.error, fmt="o", ms=4, color=BLUE)
        axes.axhline(0, color=INK, lw=0.6)
        if len(names) <= _MOST_NAMED:
            axes.set_xticks(place)
            axes.set_xticklabels([literal(name[-24:]) for name in names], rotation=40, ha="right")
        finish(axes, "", tr("Offset (mV)"))
        page.figure(figure, tr("Each offset with its 95% limits."))
    page.paragraph(
        tr(
            "An offset adds to every reading, so it opens a loop that has more readings walked "
            "one way than the other. One that no loop measures is judged from the others. The "
            "station errors include what stays unknown."
        )
    )
    counts = np.bincount(result.problem.pairs[1]).tolist()
    headings = [tr("Electrodes"), tr("Readings"), tr("Offset (mV)"), tr("Standard error (mV)")]
    page.table(headings, list(zip(names, counts, fit.value, fit.error)), most=_MOST_ROWS)


def _names(survey: Measurements, fit: OffsetFit) -> list[str]:
    return [survey.electrodes.describe(pair) for pair in fit.label.tolist()]


def _with_error(value: float, error: float) -> str:
    return f"{value:+.2f} ± {max(error, 0.01):.2f} mV"
