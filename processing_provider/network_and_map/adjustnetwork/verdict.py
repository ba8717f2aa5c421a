"""What a tie adjustment found, in words, for its log and its report."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....algorithms.i18n import format_list, tr
from ....algorithms.network import Adjustment, Diagnosis, Finding, reading_name
from ...toolkit.inputs.measurements import Measurements
from .offsets import offset_verdict

#: With the noise unknown, fewer loops than this cannot show that there is no blunder.
_MIN_LOOPS_TO_TEST = 3


def describe_reading(survey: Measurements, reading: int) -> str:
    """Name a reading by its stations, and by its row in its field book."""
    return _with_page(reading_name(survey.network, reading), survey, [reading])


def adjustment_verdict(survey: Measurements, result: Adjustment, diagnosis: Diagnosis) -> list[str]:
    """State the result, and then its reliability."""
    network = result.problem.network
    loops = result.problem.redundancy
    sentences = [
        tr(
            "{readings} readings give the SP at {stations} stations, from {low:.1f} to "
            "{high:.1f} mV. Independent loops: {loops}.",
            readings=len(network.rear),
            stations=len(network.names),
            low=result.potential.min(),
            high=result.potential.max(),
            loops=loops,
        )
    ]
    if np.nan_to_num(result.standard_error).any():
        sentences.append(
            tr(
                "The median standard error of a station is {typical:.3g} mV, relative to the "
                "reference. The largest is {worst:.3g} mV, at station {name}.",
                typical=np.median(result.standard_error),
                name=network.names[int(np.argmax(result.standard_error))],
                worst=result.standard_error.max(),
            )
        )
    sentences += offset_verdict(survey, result)
    sentences.append(_closure_verdict(result))
    if diagnosis.findings:
        sentences.append(
            tr(
                "Suspected blunders to measure again: {count}. The list begins with {what}. Until "
                "they are rejected, they distort the SP, and they can inflate the estimated noise "
                "and the standard errors.",
                count=len(diagnosis.findings),
                what=_describe_finding(survey, diagnosis.findings[0], diagnosis),
            )
        )
    elif loops and (result.noise.given or loops >= _MIN_LOOPS_TO_TEST):
        sentences.append(tr("No blunder was detected."))
    if result.uncertainty.bias.any():
        sentences.append(
            tr(
                "The standard errors allow for the suspect readings, and will shrink once those "
                "are corrected or rejected."
            )
        )
    unchecked = int((result.redundancy == 0).sum())
    if loops and unchecked:
        sentences.append(
            tr(
                "Readings that no loop checks: {count}. A blunder in one of them is detected only "
                "if it is a large spike. It shifts one station in a fixed-base array, and all the "
                "stations beyond it in the other arrays.",
                count=unchecked,
            )
        )
    return sentences


def adjustment_warnings(
    survey: Measurements, result: Adjustment, diagnosis: Diagnosis
) -> Iterator[str]:
    """Warn of suspect readings, and of rejected readings whose loss disconnects the survey."""
    if diagnosis.findings:
        places = (_locate_finding(survey, finding) for finding in diagnosis.findings)
        yield tr(
            "Suspect readings: {places}. Check them in the field book. Then measure them again, or "
            "reject them by setting their column “exclude” to 1 in the layer “{layer}”.",
            places=format_list(dict.fromkeys(places)),
            layer=survey.table.name,
        )
    rejected = np.flatnonzero(survey.table.excluded)
    ends = survey.stations_of(rejected)
    disconnecting = rejected[(ends >= 0).all(axis=1) & np.isnan(result.difference(*ends.T))]
    if len(disconnecting):
        yield tr(
            "The survey falls into parts without these readings, which are rejected in the layer "
            "“{layer}”: {features}. Measure them again.",
            layer=survey.table.name,
            features=survey.describe(disconnecting.tolist()),
        )


def _closure_verdict(result: Adjustment) -> str:
    noise = result.noise
    if not result.problem.redundancy:
        return tr("There are no loops, so nothing checks the readings.")
    if not noise.given:
        return tr(
            "The loop closures imply a noise of {sigma:.3g} mV (the standard deviation of one "
            "reading).",
            sigma=noise.sigma,
        )
    if noise.closes_badly:
        return tr("The loops close worse than a noise of {sigma:.3g} mV allows.", sigma=noise.sigma)
    return tr(
        "The loop closures are consistent with the given noise of {sigma:.3g} mV per reading.",
        sigma=noise.sigma,
    )


def _describe_finding(survey: Measurements, finding: Finding, diagnosis: Diagnosis) -> str:
    """Say where a suspected blunder is, and why it is suspected."""
    readings = finding.readings.tolist()
    if finding.stretch:
        return _with_page(finding.stretch, survey, readings)
    likeliest = f"{describe_reading(survey, readings[0])}, {diagnosis.reason[readings[0]]}"
    if finding.named == 1:
        return likeliest
    return tr(
        "{likeliest}; repeat it first, though the error may be in {others} instead",
        likeliest=likeliest,
        others=format_list((describe_reading(survey, other) for other in readings[1:]), 3),
    )


def _locate_finding(survey: Measurements, finding: Finding) -> str:
    """Say where a suspected blunder is: by its stations, and by its rows in the field books."""
    readings = finding.readings.tolist()
    if finding.stretch:
        return _with_page(finding.stretch, survey, readings)
    names = " / ".join(reading_name(survey.network, reading) for reading in readings)
    return _with_page(names, survey, readings)


def _with_page(text: str, survey: Measurements, readings: list[int]) -> str:
    page = survey.page(readings)
    return f"{text} ({page})" if page else text
