"""The offsets between electrodes, from the loop closures.

An offset b is added to every reading, so a loop misses by b × (readings walked forwards − readings
walked backwards). A bad reading or an understated noise also makes loops miss, so offsets are
taken as shown only where they explain the closures far better than those do.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np
from scipy import sparse, special

from ...i18n import tr
from ...numerics.arrays import Array, last_digit
from ...progress import Progress, silent, stage
from ..least_squares import LeastSquares
from ..problem import Problem
from ..quality.blunders import Prediction, chains_with_outliers, predict_steps, weigh_culprits
from ..quality.closures import Closures, OffsetClosures
from ..quality.noise import Noise
from ..quality.propagation import Response, Shared, covariance_root
from ..quality.snooping import MOST_FAULTS, Fault, Screening, screen
from .model_average import Accounts, Evidence, Models, Offsets

MOST_PAIRS = 2000
#: Offsets are shown if the accounts without any keep less than this share of the weight.
#: With the noise unknown, a few loops can mimic an offset by chance, and more is asked.
_DOUBT, _DOUBT_ESTIMATED = 0.05, 0.01
#: With more than this share, offsets remain a rival account of loops that close badly.
_POSSIBLE = 0.2
#: Beyond this `Response.cost`, a quick test comes before an offset is sought for each pair.
_COSTLY = 5_000_000
#: Every subset of this many outliers is tried as the blunders: 31 hypotheses, which take a few
#: milliseconds each.
_MOST_OUTLIERS = 5


@dataclass(frozen=True)
class OffsetFit:
    """For each pair of electrodes: its label, and its offset in mV with their covariance."""

    label: Array
    value: Array
    covariance: Array
    #: Whether the pairs differ from one another, rather than share one offset.
    differ: bool
    #: How many of the loops went into finding them.
    absorbed: float

    @property
    def error(self) -> Array:
        return np.sqrt(np.maximum(np.diag(self.covariance), 0))

    def of(self, labels: Array) -> Array:
        """The offsets of any pairs. One that took no part gets the mean."""
        place = np.minimum(np.searchsorted(self.label, labels), len(self.label) - 1)
        return np.where(self.label[place] == labels, self.value[place], self.value.mean())


@dataclass(frozen=True)
class Search:
    """`fit` is None if no offsets are to be removed. The rest allows for those that are."""

    fit: OffsetFit | None
    closures: Closures
    screening: Screening
    warnings: tuple[str, ...]
    #: What stays unknown of the offsets.
    shared: Shared | None = None


def seek_offsets(
    problem: Problem,
    plain: LeastSquares,
    noise: Noise,
    choice: Offsets,
    progress: Progress = silent,
) -> Search:
    bare, loops = Closures(plain), problem.redundancy
    if choice == Offsets.NONE or (choice == Offsets.IF_SHOWN and not noise.from_loops > 0):
        return Search(None, bare, screen(bare, loops, noise), ())
    if not (problem.offset_design.nnz and noise.scale > 0):
        unmet = tr("No offset was solved for, as the loops show none and no noise is given.")
        return Search(None, bare, screen(bare, loops, noise), (unmet,) * (choice > Offsets.NONE))
    response, warnings = _response(problem, bare, choice)
    trial = _Trial(problem, response, noise, choice, stage(progress, 0, 0.6))
    if choice != Offsets.IF_SHOWN or trial.information.any():
        trial.try_faults(stage(progress, 0.6, 1))
    weights = trial.weights()
    chance = 1 - weights[:, :, 0, 0].sum()
    if chance < 1 - (_DOUBT if noise.given else _DOUBT_ESTIMATED):
        screening = trial.unaided()
        if not (chance > _POSSIBLE and (screening.faults or noise.closes_badly)):
            return Search(None, bare, screening, warnings)
        unsure = tr(
            "An offset between the electrodes could also explain the closures, but the loops are "
            "too few to tell, and the station errors allow for it. Correct the readings with "
            "tip-to-tip checks, or set OFFSETS to solve for it."
        )
        value, covariance = trial.models.average(trial.accounts, weights)
        shared = Shared(response, covariance_root(covariance + np.outer(value, value)))
        return Search(None, bare, screening, (*warnings, unsure), shared)
    value, covariance = trial.models.average(trial.accounts, weights)
    closures, labels = trial.closures(weights.sum(axis=(0, 1))), problem.pairs[0]
    each = np.arange(len(labels)) % len(value)
    differ = bool(weights[..., 1:].sum() > 0.5)
    fit = OffsetFit(labels, value[each], covariance[np.ix_(each, each)], differ, closures.absorbed)
    shared = Shared(response, covariance_root(covariance))
    return Search(fit, closures, screen(closures, loops, noise), warnings, shared)


def _response(
    problem: Problem, bare: Closures, choice: Offsets
) -> tuple[Response, tuple[str, ...]]:
    """To an offset for each pair, or else to one for all."""
    design, pairs = problem.offset_design, len(problem.pairs[0])
    warnings: tuple[str, ...] = ()
    if choice != Offsets.COMMON:
        each = Response(bare.plain, design)
        cheap = pairs == 1 or (each.cost <= _COSTLY and pairs <= MOST_PAIRS)
        if cheap or choice == Offsets.BY_PAIR or _pairs_differ(each, bare, problem.redundancy):
            if pairs <= MOST_PAIRS:
                return each, ()
            warnings = (
                tr(
                    "There are {count} lines or pairs of electrodes, and at most {most} can each "
                    "have an offset, so one was sought for all. Check the line field.",
                    count=pairs,
                    most=MOST_PAIRS,
                ),
            )
    return Response(bare.plain, sparse.csr_matrix(design.sum(axis=1))), warnings


def _pairs_differ(each: Response, bare: Closures, loops: int) -> bool:
    """The score test of offsets beyond a common one. Random probes give its mean and variance."""
    probes = np.random.default_rng(0).choice([-1.0, 1.0], (each.design.shape[1], 13))
    probes[:, 0] = 1
    answers = np.column_stack([each.evidence(each.misses(probe)) for probe in probes.T])
    score, squares, common = each.evidence(bare.residual), bare.squares, answers[:, 0]
    if common.sum() > 1e-9 * np.abs(answers).sum():
        squares -= score.sum() ** 2 / common.sum()
        score = score - common * score.sum() / common.sum()
        answers = answers - np.outer(common, answers.sum(axis=0) / common.sum())
    traces, square = (probes * answers).sum(axis=0)[1:], (answers**2).sum(axis=0)[1:].mean()
    limit = traces.mean() + 3 * np.sqrt(2 * square + traces.var() / len(traces))
    return bool(score @ score > limit * squares / max(loops, 1))


class _Trial:
    """The accounts of one survey's closures, and the screenings that suggest their bad chains."""

    def __init__(
        self,
        problem: Problem,
        response: Response,
        noise: Noise,
        choice: Offsets,
        progress: Progress,
    ) -> None:
        self.problem, self.response, self.noise = problem, response, noise
        self.bare, self.information = Closures(response.plain), response.information(progress)
        some = np.flatnonzero(problem.gain)[:: 1 + len(problem.gain) // 10_000]
        unit = float(np.median(np.sqrt(problem.variance[some]) / np.abs(problem.gain[some])))
        least = 0.0 if noise.given else (last_digit(problem.measured[some]) / unit) ** 2 / 12
        self.models = Models(self.information, problem.redundancy, noise, unit, least, choice)
        self.accounts = [self.models.weigh(self._evidence([]))]
        self._tried: set[frozenset[int]] = set()
        self._unaided: Screening | None = None

    def weights(self) -> Array:
        """Shape (sets of bad chains, 2, τ₀, τ₁). Those that cannot matter are 0."""
        logs = np.array([account.log_weight for account in self.accounts])
        weights = np.exp(logs - logs.max())
        weights[weights < 1e-5] = 0
        return weights / weights.sum()

    def try_faults(self, progress: Progress) -> None:
        """Add the accounts with bad chains: those found with no offsets, and those left by them."""
        loops = self.problem.redundancy
        most = int(np.clip(400_000 // len(self.bare.residual), 8, MOST_FAULTS))
        self._unaided = screen(self.bare, loops, self.noise, most)
        self._add(self._unaided.faults)
        if not self._unaided.faults and self.weights()[0, :, 0, 0].sum() > _DOUBT:
            return
        # Only offsets that are left nearly free let a bad reading stand out from them.
        logs = self.accounts[0].log_weight[0 if self.noise.given else 1]
        for done, free in enumerate(self.models.free):
            progress(done / 2)
            if np.isfinite(logs[free]).any():
                weight = np.exp(np.where(free, logs - special.logsumexp(logs[free]), -np.inf))
                self._add(screen(self.closures(weight), loops, self.noise, most).faults)
        if 1 - self.weights()[:, :, 0, 0].sum() > _POSSIBLE:
            self._try_outliers()

    def _try_outliers(self) -> None:
        """Add the hypotheses that readings which stand out from their neighbours are blunders.

        Data snooping removes one stretch at a time. With several blunders in few loops it often
        starts with a sound stretch that lies between them, and never reaches the true set. Offsets
        would then win only because their real rival was not weighed.
        """
        chains = chains_with_outliers(
            self.problem, self.bare.plain, self._prediction, _MOST_OUTLIERS
        )
        evidence = self._evidence(chains)
        # Each hypothesis estimates the errors anew, so their sizes here are only placeholders.
        faults = [Fault(np.array([chain]), np.ones(1), np.ones(1), np.zeros(1)) for chain in chains]
        for count in range(1, min(len(chains), self.problem.redundancy) + 1):
            for subset in combinations(range(len(chains)), count):
                self._weigh_once(evidence.of(list(subset)), tuple(faults[i] for i in subset))

    def closures(self, weight: Array) -> Closures:
        """With offsets of the models that have these weights."""
        return OffsetClosures(self.response, self.information, self.models.spread(weight))

    def unaided(self) -> Screening:
        """The screening with no offsets."""
        if self._unaided and self._unaided.complete:
            return self._unaided
        return screen(self.bare, self.problem.redundancy, self.noise)

    def _evidence(self, chains: list[int]) -> Evidence:
        bare, variance = self.bare, self.bare.plain.chain_variance
        cross = [self.response.evidence(bare.residual)]
        gram = [np.r_[bare.squares, bare.residual[chains] / variance[chains]]]
        for place, chain in enumerate(chains, 1):
            column = bare.covariance(chain) / variance[chain]
            cross.append(self.response.evidence(column))
            gram.append(np.r_[gram[0][place], column[chains] / variance[chains]])
        return Evidence(np.column_stack(cross), np.array(gram))

    def _add(self, faults: tuple[Fault, ...]) -> None:
        """An account with the worst of these, one with the two worst, and so on."""
        chains = [int(fault.chain[fault.best]) for fault in faults]
        evidence = self._evidence(chains)
        for count in (c for c in range(1, len(faults) + 1) if c <= 5 or c == len(faults)):
            self._weigh_once(evidence.of(list(range(count))), faults[:count])

    def _weigh_once(self, evidence: Evidence, faults: tuple[Fault, ...]) -> None:
        """Add the hypothesis of these blunders, unless their stretches were weighed before."""
        chains = [int(fault.chain[fault.best]) for fault in faults]
        key = frozenset(self.bare.plain.chains.stretch[chains].tolist())
        if key not in self._tried:
            self._tried.add(key)
            self.accounts.append(self._with_prior(self.models.weigh(evidence), faults))

    def _with_prior(self, account: Accounts, faults: tuple[Fault, ...]) -> Accounts:
        """Add the chance of such errors, which is far greater where a reading stands out."""
        spread = np.sqrt(np.einsum("...ii->...i", account.cofactor) * account.scale[..., None])
        size = np.maximum(np.abs(account.error), 1e-300)
        # An error that is hardly larger than the noise belongs to an account without it.
        large = (size > 2.5 * spread).all(axis=-1)
        logs = np.where(large, account.log_weight - np.log(size).sum(axis=-1), -np.inf)
        best = max(earlier.log_weight.max() for earlier in self.accounts)
        plain = np.zeros(logs.shape, bool)
        plain[:, 0, 0] = True
        for family in (plain, ~plain):
            at = np.unravel_index(np.argmax(np.where(family, logs, -np.inf)), logs.shape)
            if not family[at] or logs[at] < best - 15 - 10 * len(faults):
                logs[family] = -np.inf
                continue
            for fault, error, deviation in zip(faults, account.error[at[1:]], spread[at]):
                logs[family] += self._log_density(fault, error, deviation) + np.log(abs(error))
        return replace(account, log_weight=logs)

    def _log_density(self, fault: Fault, error: float, spread: float) -> float:
        """The prior density of an error in one of the fault's readings, given their neighbours."""
        plain, best = self.bare.plain, fault.best
        resized = replace(
            fault,
            error=fault.error * (error / fault.error[best]),
            spread=fault.spread * (spread / fault.spread[best]),
        )
        odds = weigh_culprits(self.problem, plain.chains, self._prediction, resized).log_odds
        # Three surveys in ten have a bad reading, and large ones have one in a thousand.
        rate = min(max(0.3 / len(plain.residual), 1e-3), 1 / odds.shape[1])
        return float(special.logsumexp(odds) + np.log(rate))

    @cached_property
    def _prediction(self) -> Prediction:
        return predict_steps(self.problem, self.bare.plain.chains, float(self.noise.given))
