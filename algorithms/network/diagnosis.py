"""Which readings to measure again, and why."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..i18n import format_list, tr
from ..numerics.arrays import Array
from .adjust import Adjustment
from .quality.blunders import SLIPS, Culprits
from .quality.snooping import MOST_FAULTS, Fault
from .quality.spikes import corrected
from .readings import reading_name

_MOST_SINGLED, _MOST_HINTS = 3, 10
#: The readings of a stretch are listed if they are no more than this.
_MOST_LISTED = 4


@dataclass(frozen=True)
class Finding:
    """One thing to measure again: a reading, a few candidates, or a whole stretch."""

    #: Reading numbers, the likeliest first, and how many of them have a reason of their own.
    readings: Array
    named: int
    #: The size of the error in mV.
    error: float
    #: What is known of a stretch, or "" if the named readings are all that is suspected.
    stretch: str


@dataclass(frozen=True)
class Diagnosis:
    #: For each reading: "", "unchecked", "stretch", "reversed", "decimal" or "spike";
    #: the same as a sentence; and whether to measure it again.
    cause: Array
    reason: Array
    suspect: Array
    #: The largest error first.
    findings: tuple[Finding, ...]
    warnings: tuple[str, ...]


def diagnose(result: Adjustment) -> Diagnosis:
    """Say which readings of an adjustment to measure again, and why.

    Each stretch between junctions is tested by its standardised residual, r / (σ √redundancy), as
    in Baarda's (1968) data snooping. Within a stretch that fails, one reading is named only if a
    reversed sign, a slipped decimal point or a spike both closes the loops and fits its
    neighbours. A reading in no loop is suspected only if it is far out of step with its
    neighbours.

    >>> ring = [(0, 0), (50, 0), (50, 50), (0, 50)]
    >>> network = build_network(ring, ring[1:] + ring[:1])
    >>> result = adjust_network(network, Readings([12, -40, -23, -29], sigma=1.0))
    >>> diagnose(result).cause.tolist()
    ['stretch', 'reversed', 'stretch', 'stretch']
    """
    unchecked = result.redundancy == 0
    cause, reason = np.full((2, len(unchecked)), "", object)
    cause[unchecked], reason[unchecked] = "unchecked", tr("no loop checks this reading")
    screening = result.screening
    findings = [
        _blame(result, fault, culprits, cause, reason)
        for fault, culprits in zip(screening.faults, result.culprits)
    ]
    if result.robust:
        removed = corrected(result.residual, result.reading_sigma)
        for reading in np.flatnonzero(removed & ((cause == "") | unchecked)).tolist():
            error = float(abs(result.residual[reading]))
            cause[reading], reason[reading] = (
                "spike",
                tr(
                    "a step of {error:.3g} mV that the robust method removed, on the evidence of "
                    "its neighbours alone",
                    error=error,
                ),
            )
            findings.append(Finding(np.array([reading]), 1, error, ""))
    for reading, error in zip(result.spikes.reading.tolist(), np.abs(result.spikes.error).tolist()):
        if cause[reading] == "unchecked":
            cause[reading] = "spike"
            reason[reading] = tr(
                "a spike: {error:.3g} mV out of step with its neighbours, and no loop checks it",
                error=error,
            )
            findings.append(Finding(np.array([reading]), 1, error, ""))
    warnings = []
    datum = result.problem.datum
    if screening.faults and np.ptp(datum.offset[datum.node == 0]):
        warnings.append(
            tr("A wrong known potential would look like a bad reading. Check those too.")
        )
    if not screening.complete:
        warnings.append(
            tr(
                "The search for bad readings stopped after {count}. If the stated noise is right, "
                "correct these and run again.",
                count=MOST_FAULTS,
            )
        )
    findings.sort(key=lambda finding: -finding.error)
    suspect = (cause != "") & (cause != "unchecked")
    return Diagnosis(cause, reason, suspect, tuple(findings), tuple(warnings))


def _blame(
    result: Adjustment, fault: Fault, culprits: Culprits, cause: Array, reason: Array
) -> Finding:
    problem = result.problem
    reading, error, stands_out = culprits.reading, culprits.error, culprits.stands_out
    table = np.exp(culprits.log_odds - culprits.log_odds.max())
    share, kind = culprits.share, table.argmax(axis=0)
    order = np.argsort(-share, kind="stable")
    needed = int(np.searchsorted(np.cumsum(share[order]), 0.97)) + 1
    amount, stretch = float(np.abs(fault.error).min()), ""
    named = order[:needed]
    has_sign, reversible = (kind > 0) | stands_out, np.isfinite(culprits.log_odds[1])
    if len(order) > 1 and (needed > _MOST_SINGLED or not has_sign[named].all()):
        table[0, ~stands_out] = 0
        table[table < 0.02] = 0
        hint = table.max(axis=0) + reversible * (1 + share)
        kind = np.where(reversible, 1, table.argmax(axis=0))
        named = np.argsort(-hint, kind="stable")[:_MOST_HINTS]
        named = named[hint[named] > 0]
        order = np.r_[named, order[~np.isin(order, named)]]
        stretch = _describe_stretch(result, fault, reading[order], amount)
        fresh = reading[cause[reading] == ""]
        cause[fresh], reason[fresh] = "stretch", stretch
    else:
        # A slip that fits is worth a look in the field book, even if it is not the likeliest cause.
        rivals = order[needed:][(reversible & (share > 1e-3))[order[needed:]]]
        kind[reversible] = 1
        named = np.r_[named, rivals][:_MOST_HINTS]
    for i in named.tolist():
        cause[reading[i]], reason[reading[i]] = _explain(
            int(kind[i]), problem.measured[reading[i]], abs(error[i])
        )
    return Finding(reading[order if stretch else named], len(named), amount, stretch)


def _describe_stretch(result: Adjustment, fault: Fault, readings: Array, error: float) -> str:
    """`readings` has the likeliest first."""
    problem, chains = result.problem, result.least_squares.chains
    if len(readings) <= _MOST_LISTED:
        each = [reading_name(problem.network, reading) for reading in readings.tolist()]
        return tr(
            "about {error:.3g} mV is wrong in one of {readings}, and the loops cannot tell which: "
            "repeat {first} first",
            error=error,
            readings=format_list(each),
            first=each[0],
        )
    names, spans = problem.network.names, []
    for chain in fault.chain.tolist():
        first, last = chains.start[chain], chains.start[chain + 1] - 1
        start = (problem.rear if chains.sign[first] > 0 else problem.network.front)[
            chains.reading[first]
        ]
        end = (problem.network.front if chains.sign[last] > 0 else problem.rear)[
            chains.reading[last]
        ]
        spans.append(f"{names[start]}–{names[end]}")
    return tr(
        "about {error:.3g} mV is wrong somewhere in the stretch {spans}; the loops cannot tell "
        "which of its {count} readings",
        error=error,
        spans=format_list(spans, 3),
        count=len(readings),
    )


def _explain(kind: int, value: float, error: float) -> tuple[str, str]:
    if not kind:
        return "spike", tr(
            "a spike: an error of {error:.3g} mV here would close this loop", error=error
        )
    name, _, factor = SLIPS[kind - 1]
    if name == "reversed":
        return name, tr("reversed leads would close this loop")
    return name, tr(
        "a slipped decimal point, or a spike: {value:.4g} mV would close this loop",
        value=factor * value,
    )
