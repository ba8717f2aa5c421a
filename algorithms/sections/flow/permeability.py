"""Ozaki's inversion for permeability: Gauss–Newton on ln k, with λ from ABIC at each step.

The data depend on the contrasts of k and on the head drop, which is solved for with them. The
flux, or else the background permeability, then sets the level of k.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...numerics.tikhonov import DataSpaceSolver, nuisance_projector, sensitivity
from ...progress import Progress, silent, stage
from ..cells import Cells
from ..data import Data
from ..properties import evaluate_property
from ..smoothness import Smoothness
from .boundary_check import check_boundary_conditions
from .boundary_conditions import MM_A_YEAR, Flow
from .darcy import Aquifer, FlowSetting, UnitFlow
from .extremes import find_extremes
from .observations import FlowSection, Observations, Wells

#: No step changes a cell's ln k by more than this.
_LONGEST_STEP = 1.5
#: The prior's correlation length, as a share of the section's length.
_REACH = 0.1
#: The same length for the compact method, and the share of the strongest contrast that it ignores.
_COMPACT_REACH, _FOCUS = 0.05, 0.03
#: Unless bounds are given, k stays within this factor of its background.
_RANGE = 300.0


@dataclass(frozen=True)
class PermeabilityOptions:
    compact: bool = False
    #: The most iterations of the smooth inversion, and again of the compact one that follows it.
    iterations: int = 15
    #: In m²/s.
    flux: float | None = None
    #: Bounds on k in m/s.
    least: float | None = None
    most: float | None = None


class _State:
    """The flow through some contrasts of ln k, and how well it fits."""

    def __init__(self, seen: Observations, contrast: Array) -> None:
        self.contrast = contrast
        self.flow = UnitFlow(seen.aquifer, np.exp(contrast)[seen.aquifer.cell])
        self.unit = seen.observation_matrix @ self.flow.head
        self.drop, self.base, self.residual = seen.fit(self.unit)
        #: A water table is as it lies, so there the fitted `drop` only corrects the coupling.
        self.drive = 1.0 if self.flow.drive.flow == Flow.WATER_TABLE else self.drop


class _Search:
    def __init__(self, seen: Observations, background: float, options: PermeabilityOptions) -> None:
        self.seen, self.background, self.options = seen, background, options
        self.state = _State(seen, np.zeros(seen.aquifer.cells.count))
        self.misfits = [seen.rms(self.state.residual)]
        self.noise = seen.data.known_noise
        #: By how much ABIC prefers the first step to uniform ground.
        self.evidence = 0.0

    def level(self, state: _State) -> float:
        """The ln k of a cell with no contrast."""
        if self.options.flux is None:
            return float(np.log(self.background) - state.contrast.mean())
        return float(np.log(self.options.flux / (state.drive * state.flow.inflow)))

    def bounds(self) -> tuple[float, float]:
        level, options = self.level(self.state), self.options
        low = np.log(options.least) - level if options.least else -np.log(_RANGE)
        high = np.log(options.most) - level if options.most else np.log(_RANGE)
        return min(low, high), high

    def advance(self, prior: Smoothness, scale: Array | float = 1.0) -> float:
        """One step under the prior, scaled cell by cell. Returns the largest change of ln k."""
        seen, state = self.seen, self.state
        blind = nuisance_projector(np.c_[state.unit, seen.offsets])
        self.kernel = (state.drop * blind) @ state.flow.jacobian(seen.observation_matrix)
        wanted = blind @ state.residual + self.kernel @ state.contrast
        self.step = DataSpaceSolver(self.kernel, prior.times(self.kernel * scale) * scale, wanted)
        trials, abic = self.step.abic(*self.noise)
        damping = float(trials[abic.argmin()])
        self.abic = trials, abic, damping
        if not state.contrast.any():
            self.evidence = float(abic[-1] - abic.min())

        def objective(trial: _State) -> float:
            size = trial.contrast / scale
            return trial.residual @ trial.residual + damping * size @ prior.times(size, -1)

        change = self.step.model(damping) - state.contrast
        change *= min(1.0, _LONGEST_STEP / (np.abs(change).max() + 1e-300))
        before, bounds = objective(state), self.bounds()
        for share in 0.4 ** np.arange(5):
            trial = _State(seen, np.clip(state.contrast + share * change, *bounds))
            if trial.drop > 0 and objective(trial) < before:
                self.state = trial
                self.misfits.append(seen.rms(trial.residual))
                return float(np.abs(trial.contrast - state.contrast).max())
        return 0.0


def invert_permeability(
    cells: Cells,
    setting: FlowSetting,
    noise: float | None = None,
    wells: Wells | None = None,
    options: PermeabilityOptions | None = None,
    progress: Progress = silent,
    log: Callable[[str], object] = str,
) -> FlowSection:
    """The hydraulic conductivity k of each cell, in m/s (Ozaki et al. 2014).

    With m = ln k, each Gauss–Newton step minimises

        ‖(d − φ(m)) / noise‖² + λ mᵀC⁻¹m

    where φ is `forward_flow`, C⁻¹ penalises roughness, and λ minimises ABIC. The resistivity and
    the coupling must be known. Only contrasts of k are found, unless the flux or the rain is given,
    and depth is not resolved. `log` hears of every iteration.

    >>> x = np.arange(0, 161, 10)
    >>> zones = choose_zones(flat := make_profile(x, 0 * x))
    >>> model = forward_flow(zones.cells(flat), FlowSetting(zones, 3e-5), head_drop=5.0)
    >>> cells = zones.cells(make_profile(x, model.potential))
    >>> options = PermeabilityOptions(flux=model.flux)
    >>> section = invert_permeability(cells, FlowSetting(zones), 0.5, options=options)
    >>> f"{np.median(section.values['k_ms']):.0e}"
    '3e-05'
    """
    data, options = Data(cells.profile, noise), options or PermeabilityOptions()
    background = float(
        np.exp(np.log(evaluate_property(setting.permeability, cells.distance, cells.depth)).mean())
    )
    aquifer = Aquifer(cells, setting, data.distance)
    if setting.flow == Flow.RAIN and setting.rain:
        fed = aquifer.drive.load[aquifer.drive.inlet].sum()
        options = replace(options, flux=float(setting.rain * MM_A_YEAR * fed))
    _check_bounds(options, background)
    seen = Observations(aquifer, data, wells, aquifer.potentials(stage(progress, 0, 0.1)))
    search, length = _Search(seen, background, options), np.ptp(cells.x_edges)
    rivals = check_boundary_conditions(aquifer, data)
    if not search.state.drop * search.state.flow.fall > 1e-9:
        problem = tr(
            "The potentials do not change along the flow as the coupling demands. Swap "
            "the recharge and discharge zones, or change the sign of the coupling."
        )
        raise InputError(" ".join([problem, *rivals]))
    rounds = options.iterations * (1 + options.compact)

    def iterate(prior: Smoothness, scale: Callable[[Array], Array | float]) -> bool:
        for _ in range(options.iterations):
            progress(0.1 + 0.9 * len(search.misfits) / (rounds + 1))
            change = search.advance(prior, scale(search.state.contrast))
            if change:
                count, rms = len(search.misfits) - 1, search.misfits[-1]
                log(tr("Iteration {count}: RMS {rms:.3g} mV.", count=count, rms=rms))
            if change < 0.03:
                return True
        return bool(np.ptp(search.misfits[-3:]) < 0.03 * search.misfits[-1])

    settled = iterate(Smoothness(cells, _REACH * length), lambda _: 1.0)
    abic, resolution = search.abic, search.step.resolution(search.abic[2])
    # Focusing would make bodies of mere noise, so ABIC must first prefer some contrast to none.
    if options.compact and search.evidence > 2:
        search.state = _State(seen, search.state.contrast - np.median(search.state.contrast))
        # A prior that is drawn from the model flatters it, so ABIC may no longer lower the noise.
        search.noise = max(search.noise[0], search.step.noise_at(abic[2])), True
        settled = iterate(Smoothness(cells, _COMPACT_REACH * length), _focus)
    state, level = search.state, np.exp(search.level(search.state))
    flow = state.flow.on_cells(state.drive, state.base, level)
    warnings = [*rivals, *seen.doubts(state.residual, flow["head_m"])]
    if not 0.7 < state.drop / state.drive < 1.4:
        warnings.append(
            tr(
                "The potentials are {factor:.2g} times those that this water table gives. The "
                "coupling or the resistivity is off by that much, or the table is not as given.",
                factor=state.drop,
            )
        )
    if not settled:
        warnings.append(tr("The section was still changing. Allow more iterations."))
    extremes = find_extremes(
        cells, state.contrast, search.bounds(), aquifer.mean @ aquifer.drive.wet
    )
    warnings += extremes.warnings
    if options.flux is None:
        warnings.append(
            tr(
                "With no flux given, only contrasts of permeability are determined. The mean is "
                "held at {k:.3g} m/s.",
                k=background,
            )
        )
    k = np.clip(level * np.exp(state.contrast), options.least or 0, options.most or np.inf)
    values = {
        "k_ms": k,
        "log_k": np.log10(k),
        **flow,
        "sensitiv": sensitivity(search.kernel),
        "resolution": resolution,
        **aquifer.wetness,
    }
    predicted, heads = seen.predictions(state.residual)
    flux = float(level * state.drive * state.flow.inflow)
    return FlowSection(
        cells,
        values,
        predicted,
        data.noise,
        search.misfits,
        warnings,
        abic,
        state.drive * state.flow.fall,
        flux,
        heads,
        replace(extremes, highest=None, lowest=None) if rivals else extremes,
    )


def _focus(contrast: Array) -> Array:
    """Minimum support: a cell is free to depart from the background as far as it already has."""
    return np.hypot(contrast / (np.abs(contrast).max() + 1e-300), _FOCUS)


def _check_bounds(options: PermeabilityOptions, background: float) -> None:
    low, high = options.least or 0.0, options.most or np.inf
    if low >= high or (options.flux is None and not low <= background <= high):
        raise InputError(
            tr("The bounds on permeability must lie on either side of its background.")
        )
