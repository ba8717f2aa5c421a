"""What a tie adjustment found, in plain words, for its log and its report."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....algorithms.i18n import format_list, tr
from ....algorithms.network import Adjustment, Diagnosis, Finding, reading_name
from ...toolkit.inputs.measurements import Measurements
from .offsets import offset_verdict


def named(survey: Measurements, reading: int) -> str:
    """A reading by its stations, and by its place in its book."""
    page = survey.page([reading])
    return reading_name(survey.network, reading) + (f" ({page})" if page else "")


def _finding(survey: Measurements, finding: Finding, diagnosis: Diagnosis) -> str:
    if finding.stretch:
        page = survey.page(finding.readings.tolist())
        return finding.stretch + (f" ({page})" if page else "")
    reading = int(finding.readings[0])
    said = f"{named(survey, reading)}, {diagnosis.reason[reading]}"
    if finding.named == 1:
        return said
    return tr(
        "{likeliest}; repeat it first, though the error may be in {others} instead",
        likeliest=said,
        others=format_list((named(survey, other) for other in finding.readings[1:].tolist()), 3),
    )


def adjustment_warnings(
    survey: Measurements, result: Adjustment, diagnosis: Diagnosis
) -> Iterator[str]:
    if diagnosis.findings:
        places = (
            survey.page(finding.readings[: finding.named if not finding.stretch else None].tolist())
            or finding.stretch
            or reading_name(survey.network, int(finding.readings[0]))
            for finding in diagnosis.findings
        )
        yield tr(
            "Suspect readings: {places}. Check them in the field book, and measure them again or "
            "set their field “exclude” to 1.",
            places=format_list(dict.fromkeys(places)),
        )
    aside = np.flatnonzero(survey.table.excluded)
    ends = survey.stations_of(aside)
    cut = aside[(ends >= 0).all(axis=1) & np.isnan(result.difference(*ends.T))]
    if len(cut):
        yield tr(
            "The survey falls into parts without these readings, which are set aside: {features}. "
            "Measure them again.",
            features=survey.table.describe(cut),
        )


def adjustment_verdict(survey: Measurements, result: Adjustment, diagnosis: Diagnosis) -> list[str]:
    network, noise, loops = result.problem.network, result.noise, result.problem.redundancy
    if not loops:
        said = [tr("There are no loops, so nothing checks the readings.")]
    elif not noise.given:
        said = [tr("The loops imply a noise of {sigma:.3g} mV per reading.", sigma=noise.sigma)]
    elif noise.closes_badly:
        said = [
            tr("The loops close worse than a noise of {sigma:.3g} mV allows.", sigma=noise.sigma)
        ]
    else:
        said = [
            tr("The loops close as well as a noise of {sigma:.3g} mV allows.", sigma=noise.sigma)
        ]
    if diagnosis.findings:
        said[:0] = [
            tr(
                "Some readings look wrong. Places to measure again: {count}. The worst: {what}.",
                count=len(diagnosis.findings),
                what=_finding(survey, diagnosis.findings[0], diagnosis),
            )
        ]
    elif loops and (noise.given or loops > 2):
        said.append(tr("No reading stands out as wrong."))
    said += offset_verdict(survey, result)
    said.append(
        tr(
            "{readings} readings give {stations} stations, from {low:.1f} to {high:.1f} mV. "
            "Independent loops: {loops}.",
            readings=len(network.rear),
            stations=len(network.names),
            low=result.potential.min(),
            high=result.potential.max(),
            loops=loops,
        )
    )
    if np.nan_to_num(result.standard_error).any():
        said.append(
            tr(
                "A typical station is known to ±{typical:.3g} mV (one standard error, relative to "
                "the reference); the worst, {name}, to ±{worst:.3g} mV.",
                typical=np.median(result.standard_error),
                name=network.names[int(np.argmax(result.standard_error))],
                worst=result.standard_error.max(),
            )
        )
    if result.uncertainty.bias.any():
        said.append(
            tr("The errors allow for the suspect readings, and shrink once those are settled.")
        )
    unchecked = int((result.redundancy == 0).sum())
    if loops and unchecked:
        said.append(tr("Readings that no loop checks: {count}.", count=unchecked))
    return said
