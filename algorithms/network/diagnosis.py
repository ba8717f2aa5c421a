"""Which readings to measure again, and why."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..i18n import format_list, tr
from ..numerics.arrays import Array
from .adjust import Adjustment
from .quality.blunders import CORRECTION_FACTOR, BlunderCandidates, Mistake
from .quality.snooping import MAX_BLUNDERS, Blunder
from .quality.spikes import is_large_correction
from .readings import reading_name

# These thresholds are empirical.
#: Readings are singled out, and their stretch cleared, if this few hold this much probability.
_MAX_SINGLED_OUT = 3
_CREDIBLE_PROBABILITY = 0.97
#: Beside them, a reading whose reversal would close the loops is named from this probability.
_MIN_REVERSAL_PROBABILITY = 1e-3
#: In a suspect stretch, a mistake is named if it has these odds relative to the likeliest.
_MIN_HINT_ODDS = 0.02
#: The most readings of one blunder that get a reason of their own.
_MAX_NAMED = 10
#: A stretch of up to this many readings is described by listing them.
_MAX_LISTED = 4


@dataclass(frozen=True)
class Finding:
    """One thing to measure again: a reading, a few candidates, or a whole stretch.

    Attributes
    ----------
    readings : ndarray of int
        The numbers of the suspect readings, the likeliest first.
    named : int
        How many of the first of them have a reason of their own in `Diagnosis.reason`.
    error : float
        The size of the error, in mV.
    stretch : str
        A description of the suspect stretch, or "" if only the named readings are suspect.
    """

    readings: Array
    named: int
    error: float
    stretch: str


@dataclass(frozen=True)
class Diagnosis:
    """The result of `diagnose`.

    Attributes
    ----------
    cause : ndarray of str, shape (readings,)
        "" for a good reading, "unchecked" for one in no loop, "stretch" for one in a suspect
        stretch, or the likely mistake: "reversed", "decimal" or "spike". These are not translated.
    reason : ndarray of str, shape (readings,)
        The cause in words, in the user's language.
    suspect : ndarray of bool, shape (readings,)
        Whether to measure the reading again.
    findings : tuple of Finding
        What to measure again, the largest error first.
    warnings : tuple of str
        The limits of this diagnosis.
    """

    cause: Array
    reason: Array
    suspect: Array
    findings: tuple[Finding, ...]
    warnings: tuple[str, ...]


def diagnose(result: Adjustment) -> Diagnosis:
    """Say which readings of an adjustment to measure again, and why.

    Each stretch between junctions is tested by its standardised residual, r / (σ √redundancy), as
    in Baarda's (1968) data snooping. Within a stretch that fails, one reading is named only if a
    reversed sign, a misplaced decimal point or a spike both closes the loops and fits its
    neighbours. A reading in no loop is suspected only if it differs greatly from its neighbours.

    Parameters
    ----------
    result : Adjustment
        The result of `adjust_network`, by any method.

    Returns
    -------
    Diagnosis
        A cause for each reading, and the list of what to measure again.

    Examples
    --------
    >>> ring = [(0, 0), (50, 0), (50, 50), (0, 50)]
    >>> network = build_network(ring, ring[1:] + ring[:1])
    >>> result = adjust_network(network, Readings([12, -40, -23, -29], sigma=1.0))
    >>> diagnose(result).cause.tolist()
    ['stretch', 'reversed', 'stretch', 'stretch']
    """
    unchecked = result.redundancy == 0
    cause = np.full(len(unchecked), "", object)
    reason = np.full(len(unchecked), "", object)
    cause[unchecked] = "unchecked"
    reason[unchecked] = tr("no loop checks this reading")
    snooping = result.screening
    findings = [
        _diagnose_blunder(result, blunder, candidates, cause, reason)
        for blunder, candidates in zip(snooping.blunders, result.culprits)
    ]
    if result.robust:
        removed = is_large_correction(result.residual, result.reading_sigma)
        for reading in np.flatnonzero(removed & ((cause == "") | unchecked)).tolist():
            error = float(abs(result.residual[reading]))
            cause[reading] = "spike"
            reason[reading] = tr(
                "a step of {error:.3g} mV that the robust method removed, on the evidence of "
                "its neighbours alone",
                error=error,
            )
            findings.append(Finding(np.array([reading]), 1, error, ""))
    for reading, error in zip(result.spikes.reading.tolist(), np.abs(result.spikes.error).tolist()):
        if cause[reading] == "unchecked":
            cause[reading] = "spike"
            reason[reading] = tr(
                "a spike: it differs by {error:.3g} mV from what its neighbours predict, and no "
                "loop checks it",
                error=error,
            )
            findings.append(Finding(np.array([reading]), 1, error, ""))
    warnings = []
    datum = result.problem.datum
    known_potentials_differ = np.ptp(datum.fixed_potential[datum.node == 0]) > 0
    if snooping.blunders and known_potentials_differ:
        warnings.append(
            tr("A wrong known potential looks like a blunder. Check the known potentials too.")
        )
    if not snooping.complete:
        warnings.append(
            tr(
                "The search for blunders stopped after finding {count}. If the stated noise is "
                "right, correct these and run again.",
                count=MAX_BLUNDERS,
            )
        )
    findings.sort(key=lambda finding: -finding.error)
    suspect = (cause != "") & (cause != "unchecked")
    return Diagnosis(cause, reason, suspect, tuple(findings), tuple(warnings))


def _diagnose_blunder(
    result: Adjustment, blunder: Blunder, candidates: BlunderCandidates, cause: Array, reason: Array
) -> Finding:
    """Single out a few readings or else the whole stretch, and fill in `cause` and `reason`."""
    reading = candidates.reading
    probability = candidates.probability
    size = float(np.abs(blunder.error).min())
    odds = np.exp(candidates.log_odds - candidates.log_odds.max())
    mistake = odds.argmax(axis=0)
    may_be_reversed = np.isfinite(candidates.log_odds[Mistake.REVERSED_SIGN])
    has_evidence = (mistake != Mistake.SPIKE) | candidates.is_outlier
    order = np.argsort(-probability, kind="stable")
    credible_count = int(np.searchsorted(np.cumsum(probability[order]), _CREDIBLE_PROBABILITY)) + 1
    credible, others = order[:credible_count], order[credible_count:]

    if len(order) == 1 or (credible_count <= _MAX_SINGLED_OUT and has_evidence[credible].all()):
        # A reversed sign that fits is worth a look in the field book, even if it is less likely.
        worth_a_look = may_be_reversed & (probability > _MIN_REVERSAL_PROBABILITY)
        named = np.r_[credible, others[worth_a_look[others]]][:_MAX_NAMED]
        finding = Finding(reading[named], len(named), size, "")
    else:
        # The whole stretch is suspect. Readings with a hint of their own come first, and among
        # them the possible reversals.
        odds[Mistake.SPIKE, ~candidates.is_outlier] = 0
        odds[odds < _MIN_HINT_ODDS] = 0
        mistake = odds.argmax(axis=0)
        priority = odds.max(axis=0) + np.where(may_be_reversed, 1 + probability, 0)
        named = np.argsort(-priority, kind="stable")[:_MAX_NAMED]
        named = named[priority[named] > 0]
        order = np.r_[named, order[~np.isin(order, named)]]
        description = _describe_stretch(result, blunder, reading[order], size)
        undiagnosed = reading[cause[reading] == ""]
        cause[undiagnosed] = "stretch"
        reason[undiagnosed] = description
        finding = Finding(reading[order], len(named), size, description)

    mistake[may_be_reversed] = Mistake.REVERSED_SIGN
    for i in named.tolist():
        cause[reading[i]], reason[reading[i]] = _explain(
            Mistake(mistake[i]), result.problem.measured[reading[i]], abs(candidates.error[i])
        )
    return finding


def _describe_stretch(result: Adjustment, blunder: Blunder, readings: Array, error: float) -> str:
    """Describe a suspect stretch by its readings, the likeliest first, or else by its ends."""
    problem = result.problem
    network = problem.network
    if len(readings) <= _MAX_LISTED:
        names = [reading_name(network, reading) for reading in readings.tolist()]
        return tr(
            "one of the readings {readings} is wrong by about {error:.3g} mV, and the loops cannot "
            "tell which: repeat {first} first",
            error=error,
            readings=format_list(names),
            first=names[0],
        )
    chains = result.least_squares.chains
    spans = []
    for chain in blunder.chain.tolist():
        first, last = chains.start[chain], chains.start[chain + 1] - 1
        leaves = problem.rear if chains.sign[first] > 0 else network.front
        reaches = network.front if chains.sign[last] > 0 else problem.rear
        start, end = leaves[chains.reading[first]], reaches[chains.reading[last]]
        spans.append(f"{network.names[start]}–{network.names[end]}")
    return tr(
        "the stretch {spans} has an error of about {error:.3g} mV, and the loops cannot tell which "
        "of its {count} readings is wrong",
        error=error,
        spans=format_list(spans, 3),
        count=len(readings),
    )


def _explain(mistake: Mistake, value: float, error: float) -> tuple[str, str]:
    """Give the cause and the reason for a mistake in a reading of this value."""
    if mistake == Mistake.SPIKE:
        return "spike", tr(
            "a spike: an error of {error:.3g} mV here would explain the loop closure", error=error
        )
    if mistake == Mistake.REVERSED_SIGN:
        return "reversed", tr("reversed leads: the opposite sign would close the loop")
    return "decimal", tr(
        "a misplaced decimal point, or a spike: a reading of {value:.4g} mV would close the loop",
        value=CORRECTION_FACTOR[mistake] * value,
    )
