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

#: The most offsets that the verdict lists, that the plot names, and that the table shows.
_MAX_IN_VERDICT = 30
_MAX_TICK_LABELS = 30
_MAX_TABLE_ROWS = 2000


def feature_offsets(survey: Measurements, result: Adjustment) -> Array:
    """Give what the offsets add to each feature's value, in mV; NaN if none were removed."""
    if not result.offsets:
        return np.full(len(survey.table), np.nan)
    offset = survey.electrodes.gain * result.offsets.of(survey.electrodes.pair)
    return np.where(np.isfinite(survey.value), offset, np.nan)


def rejected_residuals(survey: Measurements, result: Adjustment, rows: Array) -> Array:
    """Compute the residuals, in mV, of features that took no part in the adjustment."""
    offset = np.nan_to_num(feature_offsets(survey, result)[rows]) if len(rows) else 0
    return survey.value[rows] - offset - result.difference(*survey.stations_of(rows).T)


def offset_verdict(survey: Measurements, result: Adjustment) -> list[str]:
    """Say which offsets were removed, and what one that the loops cannot detect would do."""
    sentences = []
    fit = result.offsets
    if fit and fit.differ:
        offsets = (
            f"{name} {_with_error(value, error)}"
            for name, value, error in zip(_pair_names(survey, fit), fit.value, fit.error)
        )
        sentences.append(
            tr(
                "These electrode offsets (± one standard error) were removed: {offsets}.",
                offsets=format_list(offsets, _MAX_IN_VERDICT),
            )
        )
    elif fit:
        error_of_mean = np.sqrt(max(fit.covariance.mean(), 0))
        sentences.append(
            tr(
                "An electrode offset of {offset} (± one standard error) was removed from every "
                "reading.",
                offset=_with_error(fit.value.mean(), error_of_mean),
            )
        )
    # A suspected tilt is a warning of the adjustment instead.
    if result.tilt and not result.tilt.suspected:
        sentences.append(result.tilt.text)
    return sentences


def add_offsets(page: Page, survey: Measurements, result: Adjustment) -> None:
    """Add a section on the offsets to the report, if any were removed."""
    fit = result.offsets
    if not fit:
        return
    names = _pair_names(survey, fit)
    page.heading(tr("Electrode offsets"))
    if fit.differ:
        figure = new_figure(3)
        axes = figure.subplots()
        number = np.arange(1, len(names) + 1)
        axes.errorbar(number, fit.value, 1.96 * fit.error, fmt="o", ms=4, color=BLUE)
        axes.axhline(0, color=INK, lw=0.6)
        if len(names) <= _MAX_TICK_LABELS:
            axes.set_xticks(number)
            axes.set_xticklabels([literal(name[-24:]) for name in names], rotation=40, ha="right")
        finish(axes, "", tr("Electrode offset (mV)"))
        page.figure(figure, tr("Each electrode offset with its 95% confidence interval."))
    page.paragraph(
        tr(
            "An electrode offset adds to every reading, so it shows in the closure of any loop "
            "that has more readings walked one way than the other. An offset that no loop measures "
            "is estimated from the other offsets. The standard errors of the stations include the "
            "uncertainty of the offsets."
        )
    )
    counts = np.bincount(result.problem.pairs[1]).tolist()
    headings = [
        tr("Electrode pair or line"),
        tr("Readings"),
        tr("Electrode offset (mV)"),
        tr("Standard error (mV)"),
    ]
    page.table(headings, list(zip(names, counts, fit.value, fit.error)), most=_MAX_TABLE_ROWS)


def _pair_names(survey: Measurements, fit: OffsetFit) -> list[str]:
    return [survey.electrodes.describe(pair) for pair in fit.label.tolist()]


def _with_error(value: float, error: float) -> str:
    return f"{value:+.2f} ± {max(error, 0.01):.2f} mV"
