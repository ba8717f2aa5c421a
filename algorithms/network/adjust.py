"""One consistent potential per station from a network of readings.

Least squares is solved first, for the electrode offsets, the noise and the stretches that close
badly. The smooth and robust methods start from it, with the offsets removed.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..numerics.arrays import Array
from ..progress import Progress, silent, stage
from .datum import Constraints
from .least_squares import LeastSquares, solve_problem
from .offsets.search import OffsetFit, seek_offsets
from .offsets.tilt import Tilt, find_tilt
from .problem import Problem, pose
from .quality.blunders import Culprits, weigh_faults
from .quality.noise import Noise, assess_noise
from .quality.snooping import Screening
from .quality.spikes import Spikes, find_spikes
from .quality.uncertainty import Uncertainty, assess_uncertainty, fault_doubts, spike_doubts
from .readings import Readings
from .smoothing import tradeoff
from .smoothing.methods import (
    Method,
    Settings,
    Tradeoff,
    check_departure,
    check_unused,
    fit_potentials,
    noise_without_blunders,
)
from .topology import Network

__all__ = ["Adjustment", "Method", "Settings", "Tradeoff", "adjust_network"]


@dataclass(frozen=True)
class Adjustment:
    """The result. Redundancies are those of least squares, whatever the method."""

    #: The readings less any offsets.
    problem: Problem
    least_squares: LeastSquares
    #: The noise behind the errors. A robust fit leaves its blunders out of an estimate of it.
    noise: Noise
    #: The stretches that close badly.
    screening: Screening
    robust: bool
    #: For each station: mV, its standard error relative to the part's zero, and the part.
    potential: Array
    standard_error: Array
    part: Array
    #: For each reading: read minus offset minus adjusted, and the σ, given or estimated.
    residual: Array
    reading_sigma: Array
    #: The least-squares residual over its own standard deviation; NaN in no loop.
    standardised: Array
    redundancy: Array
    misfit: float
    #: λ, and the L-curve (columns of λ, misfit and roughness) if one was traced.
    smoothing: float
    curve: Array | None
    #: An ensemble's lowest and highest potential at each station, shape (2, stations).
    envelope: Array | None
    warnings: tuple[str, ...]
    uncertainty: Uncertainty
    #: The electrode offsets that were removed, if any, and what one that loops cannot see would do.
    offsets: OffsetFit | None
    tilt: Tilt | None
    #: The readings that could have caused each fault of `screening`, and spikes in no loop.
    culprits: tuple[Culprits, ...]
    spikes: Spikes

    @cached_property
    def relative_error(self) -> Array:
        """Each station's standard error against the mean of its part, which no reference moves."""
        return np.sqrt(self.uncertainty.against_mean())

    def difference(self, rear: Array, front: Array) -> Array:
        """V(front) − V(rear); NaN where a station is −1, or the two have no common zero."""
        datum = self.problem.datum
        zero = np.where(np.isin(self.part, self.part[datum.known]), 0, self.part)
        comparable = (rear >= 0) & (front >= 0) & (zero[rear] == zero[front])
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

        Σ |(reading − offset − (V[front] − V[rear])) / σ|^p + λ ‖W V‖²

    Least squares has p = 2 and λ = 0. The smooth methods of Minsley et al. (2008) have p = 2
    or 1, and W is a second difference along the lines. The offset is that between the electrodes,
    and by default is 0 unless the loops show one. The other errors of the readings are taken as
    independent, and the ground's potential as steady during the survey. The standard errors allow
    for the offsets, for a noise estimated from few loops, and for readings that look wrong.

    A triangle that misses by 3 mV gives each of its readings a third of that:

    >>> network = build_network([(0, 0), (50, 0), (0, 50)], [(50, 0), (0, 50), (0, 0)])
    >>> result = adjust_network(network, Readings([10, 5, -18], sigma=1.0))
    >>> result.potential.round(2).tolist(), result.standard_error.round(2).tolist()
    ([0.0, 11.0, 17.0], [0.0, 0.82, 0.82])
    """
    settings = settings or Settings()
    problem = pose(network, readings, constraints or Constraints(), settings.spread_closure)
    datum = problem.datum
    unsmoothed = settings.method == Method.LEAST_SQUARES
    ends = (0, 0.5, 0.8, 0.8, 1) if unsmoothed else (0, 0.1, 0.2, 0.95, 1)
    plain = solve_problem(problem, stage(progress, *ends[:2]))
    noise = assess_noise(problem, plain, given=readings.sigma is not None)
    search = seek_offsets(problem, plain, noise, settings.offsets, stage(progress, *ends[1:3]))
    offsets, screening = search.fit, search.screening
    if offsets:
        problem = problem.without(offsets.value)
        plain = plain.with_redundancy(search.closures.cofactor / plain.chain_variance)
        plain = plain.refit(problem.value)
        noise = assess_noise(problem, plain, noise.given, offsets.absorbed)
    culprits = weigh_faults(problem, plain.chains, screening)
    fit = fit_potentials(
        problem, plain, noise, screening, culprits, settings, stage(progress, *ends[2:4])
    )
    robust = settings.method == Method.ROBUST
    if robust and not noise.given and fit.scale > 0:
        noise = noise_without_blunders(problem, screening, noise, fit)
    sigma = noise.scale * np.sqrt(problem.variance)
    potential = datum.potentials(fit.potential)
    adjusted_residual = (
        plain.residual if unsmoothed else problem.value - problem.design @ fit.potential
    )
    residual = adjusted_residual
    if settings.spread_closure:
        residual = problem.measured - (potential[network.front] - potential[network.rear])
    unchecked = plain.redundancy == 0
    spikes = find_spikes(problem, unchecked, screening.scale)
    if robust:
        spikes = spikes.with_corrections(adjusted_residual * unchecked, sigma)
    doubts = [
        *fault_doubts(culprits if robust or screening.isolated else ()),
        *spike_doubts(spikes),
    ]
    departure = np.r_[0.0, fit.potential] - plain.potential
    uncertainty = assess_uncertainty(
        problem, plain, noise, search.shared, doubts, departure, stage(progress, *ends[3:])
    )
    tilt = find_tilt(problem, plain, screening.scale)
    warnings = [*network.warnings, *datum.warnings, *noise.warnings, *search.warnings]
    warnings += [*fit.warnings, *check_unused(settings)]
    if tilt and tilt.suspected:
        warnings.append(tilt.warning)
    if not robust and fit.smoothing > 0:
        error = noise.scale * np.sqrt(plain.potential_variance[datum.node])
        warnings += check_departure(network, datum.part, departure[datum.node], error)
    return Adjustment(
        problem,
        plain,
        noise,
        screening,
        robust,
        potential,
        np.sqrt(uncertainty.variance[datum.node]),
        datum.part,
        residual,
        sigma,
        standardised=_ratio(plain.residual, sigma * np.sqrt(plain.redundancy)),
        redundancy=plain.redundancy,
        misfit=tradeoff.misfit(_ratio(adjusted_residual, sigma), settings.norm),
        smoothing=fit.smoothing,
        curve=fit.curve,
        envelope=None if fit.envelope is None else np.array([*map(datum.potentials, fit.envelope)]),
        warnings=tuple(warnings),
        uncertainty=uncertainty,
        offsets=offsets,
        tilt=tilt,
        culprits=culprits,
        spikes=spikes,
    )


def _ratio(top: Array, bottom: Array) -> Array:
    return np.divide(top, bottom, out=np.full(len(top), np.nan), where=np.nan_to_num(bottom) > 0)
