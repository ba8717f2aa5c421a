"""One consistent potential for each station, from a network of readings.

Least squares is solved first, which gives the electrode offsets, the noise and the blunders. The
smooth and robust methods start from that solution, with the offsets removed. The published method
itself is `smoothing.minsley.solve_minsley`.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..numerics.arrays import Array
from ..progress import Progress, silent, stage
from .datum import Constraints
from .least_squares import LeastSquares, solve_problem
from .offsets.search import OffsetFit, estimate_offsets
from .offsets.tilt import Tilt, find_tilt
from .problem import Problem, build_problem
from .quality.blunders import BlunderCandidates, locate_blunders
from .quality.noise import Noise, assess_noise
from .quality.snooping import SnoopingResult
from .quality.spikes import Spikes, find_spikes
from .quality.uncertainty import Uncertainty, assess_uncertainty, blunder_errors, spike_errors
from .readings import Readings
from .smoothing.methods import (
    Method,
    Settings,
    Tradeoff,
    check_departure,
    check_unused,
    fit_potentials,
    noise_without_blunders,
)
from .smoothing.minsley import misfit
from .topology import Network

__all__ = ["Adjustment", "Method", "Settings", "Tradeoff", "adjust_network"]


@dataclass(frozen=True)
class Adjustment:
    """The result of `adjust_network`.

    Attributes
    ----------
    problem : Problem
        The equations that were solved, with any electrode offsets removed from the readings.
    least_squares : LeastSquares
        Their least-squares solution, whatever the method.
    noise : Noise
        The noise behind the standard errors. The robust method estimates it without the blunders.
    screening : SnoopingResult
        The blunders that data snooping found, each as the chains that could hold it.
    robust : bool
        Whether the method was `Method.ROBUST`.
    potential : ndarray, shape (stations,)
        The potential of each station, in mV.
    standard_error : ndarray, shape (stations,)
        Its standard error in mV, relative to its part's reference; NaN if the noise is unknown.
    part : ndarray, shape (stations,)
        The connected part of the survey that each station is in, numbered from 1.
    residual : ndarray, shape (readings,)
        The reading less its electrode offset and less the adjusted difference, in mV.
    reading_sigma : ndarray, shape (readings,)
        The standard deviation of each reading in mV, as given or as estimated.
    standardised : ndarray, shape (readings,)
        The least-squares residual over its own standard deviation; NaN for a reading in no loop.
    redundancy : ndarray, shape (readings,)
        The redundancy number under least squares: the fraction of an error in the reading that
        shows in its residual. It is 0 for a reading in no loop.
    misfit : float
        Σ |residual / σ|ᵖ, where p is 1 for `Method.SMOOTH_L1` and otherwise 2.
    smoothing : float
        The λ that was used: in m⁴/mV² for the smooth methods, and in m²/mV² for the robust one.
    curve : ndarray, shape (trials, 3), or None
        The L-curve, if one was traced. Its columns are λ, the misfit and the roughness.
    envelope : ndarray, shape (2, stations), or None
        The lowest and the highest potential of an ensemble, in mV.
    warnings : tuple of str
        What the user should know before trusting the result.
    uncertainty : Uncertainty
        The terms that make up the standard errors.
    offsets : OffsetFit or None
        The electrode offsets that were removed, if any.
    tilt : Tilt or None
        The effect of a common offset, if the loops cannot detect one.
    culprits : tuple of BlunderCandidates
        For each blunder of `screening`, the readings that could be the wrong one.
    spikes : Spikes
        The readings in no loop that differ greatly from their neighbours.
    """

    problem: Problem
    least_squares: LeastSquares
    noise: Noise
    screening: SnoopingResult
    robust: bool
    potential: Array
    standard_error: Array
    part: Array
    residual: Array
    reading_sigma: Array
    standardised: Array
    redundancy: Array
    misfit: float
    smoothing: float
    curve: Array | None
    envelope: Array | None
    warnings: tuple[str, ...]
    uncertainty: Uncertainty
    offsets: OffsetFit | None
    tilt: Tilt | None
    culprits: tuple[BlunderCandidates, ...]
    spikes: Spikes

    @cached_property
    def relative_error(self) -> Array:
        """Each station's standard error in mV, relative to the mean of its part.

        It does not depend on the choice of the reference.
        """
        return np.sqrt(self.uncertainty.against_mean())

    def difference(self, rear: Array, front: Array) -> Array:
        """Give V(front) − V(rear) in mV; NaN where a station is −1 or they share no reference."""
        has_known_potential = np.isin(self.part, self.part[self.problem.datum.known])
        reference = np.where(has_known_potential, 0, self.part)
        comparable = (rear >= 0) & (front >= 0) & (reference[rear] == reference[front])
        return np.where(comparable, self.potential[front] - self.potential[rear], np.nan)


def adjust_network(
    network: Network,
    readings: Readings,
    constraints: Constraints | None = None,
    settings: Settings | None = None,
    progress: Progress = silent,
) -> Adjustment:
    """Give each station one potential in mV, and its standard error.

    The potentials V minimise

        Σ |(reading − offset − (V[front] − V[rear])) / σ|ᵖ + λ ‖W V‖²

    Least squares has p = 2 and λ = 0. The smooth methods of Minsley et al. (2008) have p = 2
    or 1, and W is a second difference along the lines. The offset is that between the electrodes,
    and by default is 0 unless the loops show one. The other errors of the readings are taken as
    independent, and the ground's potential as steady during the survey. The standard errors allow
    for the offsets, for a noise estimated from few loops, and for suspect readings.

    Parameters
    ----------
    network : Network
        The stations, and the two that each reading joins.
    readings : Readings
        The values in mV, and their noise.
    constraints : Constraints, optional
        The reference, known potentials and equipotentials. By default the rear station of the
        first reading is held at 0 mV.
    settings : Settings, optional
        The method and its options. The default is least squares.
    progress : callable, optional
        Receives the fraction done, and may raise an exception to cancel.

    Returns
    -------
    Adjustment
        The potentials, their standard errors and the residuals.

    Examples
    --------
    A triangle with a closure of 3 mV gives each of its readings a third of that:

    >>> network = build_network([(0, 0), (50, 0), (0, 50)], [(50, 0), (0, 50), (0, 0)])
    >>> result = adjust_network(network, Readings([10, 5, -18], sigma=1.0))
    >>> result.potential.round(2).tolist(), result.standard_error.round(2).tolist()
    ([0.0, 11.0, 17.0], [0.0, 0.82, 0.82])
    """
    settings = settings or Settings()
    is_least_squares = settings.method == Method.LEAST_SQUARES
    is_robust = settings.method == Method.ROBUST
    # The fraction of the work that is done after each of the first three stages.
    solved, searched, fitted = (0.5, 0.8, 0.8) if is_least_squares else (0.1, 0.2, 0.95)

    # Least squares, the electrode offsets and the blunders.
    problem = build_problem(
        network, readings, constraints or Constraints(), settings.spread_closure
    )
    datum = problem.datum
    lsq = solve_problem(problem, stage(progress, 0, solved))
    noise = assess_noise(problem, lsq, given=readings.sigma is not None)
    search = estimate_offsets(
        problem, lsq, noise, settings.offsets, stage(progress, solved, searched)
    )
    offsets = search.fit
    snooping = search.snooping
    if offsets:
        problem = problem.without_offsets(offsets.value)
        lsq = lsq.with_redundancy(search.closures.cofactor / lsq.chain_variance)
        lsq = lsq.refit(problem.value)
        noise = assess_noise(problem, lsq, noise.given, offsets.absorbed)
    candidates = locate_blunders(problem, lsq.chains, snooping)

    # The chosen method.
    fit = fit_potentials(
        problem, lsq, noise, snooping, candidates, settings, stage(progress, searched, fitted)
    )
    if is_robust and not noise.given and fit.scale > 0:
        noise = noise_without_blunders(problem, snooping, noise, fit)
    sigma = noise.scale * np.sqrt(problem.variance)
    potential = datum.potentials(fit.potential)
    if is_least_squares:
        fit_residual = lsq.residual
    else:
        fit_residual = problem.value - problem.design @ fit.potential
    residual = fit_residual
    if settings.spread_closure:
        # The fit was to the steps of the walk, but the residuals are those of the readings.
        residual = problem.measured - (potential[network.front] - potential[network.rear])
    envelope = None
    if fit.envelope is not None:
        envelope = np.array([datum.potentials(bound) for bound in fit.envelope])

    # The standard errors.
    unchecked = lsq.redundancy == 0
    spikes = find_spikes(problem, unchecked, snooping.scale)
    if is_robust:
        spikes = spikes.with_corrections(np.where(unchecked, fit_residual, 0.0), sigma)
    suspects = list(blunder_errors(candidates)) if is_robust or snooping.isolated else []
    suspects += spike_errors(spikes)
    departure = np.r_[0.0, fit.potential] - lsq.potential
    uncertainty = assess_uncertainty(
        problem, lsq, noise, search.remaining_error, suspects, departure, stage(progress, fitted, 1)
    )

    tilt = find_tilt(problem, lsq, snooping.scale)
    warnings = [*network.warnings, *datum.warnings, *noise.warnings, *search.warnings]
    warnings += [*fit.warnings, *check_unused(settings)]
    if tilt and tilt.suspected:
        warnings.append(tilt.warning)
    if not is_robust and fit.smoothing > 0:
        lsq_error = noise.scale * np.sqrt(lsq.potential_variance[datum.node])
        warnings += check_departure(network, datum.part, departure[datum.node], lsq_error)
    return Adjustment(
        problem=problem,
        least_squares=lsq,
        noise=noise,
        screening=snooping,
        robust=is_robust,
        potential=potential,
        standard_error=np.sqrt(uncertainty.variance[datum.node]),
        part=datum.part,
        residual=residual,
        reading_sigma=sigma,
        standardised=_standardise(lsq.residual, sigma * np.sqrt(lsq.redundancy)),
        redundancy=lsq.redundancy,
        misfit=misfit(_standardise(fit_residual, sigma), settings.norm),
        smoothing=fit.smoothing,
        curve=fit.curve,
        envelope=envelope,
        warnings=tuple(warnings),
        uncertainty=uncertainty,
        offsets=offsets,
        tilt=tilt,
        culprits=candidates,
        spikes=spikes,
    )


def _standardise(residual: Array, std: Array) -> Array:
    """Divide residuals by their standard deviations; NaN where those are zero or unknown."""
    unknown = np.full(len(residual), np.nan)
    return np.divide(residual, std, out=unknown, where=np.nan_to_num(std) > 0)
