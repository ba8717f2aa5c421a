"""What a tie adjustment found, in plain words, for its log and its report."""

from __future__ import annotations

import numpy as np

from ....algorithms.language import tr
from ....algorithms.network import Adjustment, Diagnosis
from ....algorithms.network.readings import describe


def adjustment_verdict(result: Adjustment, diagnosis: Diagnosis) -> list[str]:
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
        worst = diagnosis.findings[0]
        reading = int(worst.readings[0])
        said[:0] = [
            tr(
                "Some readings look wrong. Places to measure again: {count}. The worst: {what}.",
                count=len(diagnosis.findings),
                what=worst.stretch or f"{describe(network, reading)}, {diagnosis.reason[reading]}",
            )
        ]
    elif loops and (noise.given or loops > 2):
        said.append(tr("No reading stands out as wrong."))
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
    unchecked = int((result.redundancy == 0).sum())
    if loops and unchecked:
        said.append(tr("Readings that no loop checks: {count}.", count=unchecked))
    return said
